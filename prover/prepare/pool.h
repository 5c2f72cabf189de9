/* The clauses while they are preprocessed, indexed by predicate and sign. A clause is known by its
 * slot in the set; removing it leaves a hole until the pool is closed.
 *
 * Here and in every technique, a clause's size as written out is polynomial in the input's.
 */
#ifndef PROVER_PREPARE_POOL_H
#define PROVER_PREPARE_POOL_H

#include "clause/problem.h"

typedef struct {
  Numbers slots;     /* of the clauses with such a literal, each once; some may be holes */
  uint32_t literals; /* in the clauses that are left */
} Occurrences;

typedef struct {
  Context *context;
  ClauseSet *set;
  ClauseStore *store;
  TermBank *terms;
  VEC(Occurrences) occurrences;  /* at 2 * predicate + negative */
  Numbers touched;               /* predicates that may have become pure */
  uint64_t size;                 /* of the clauses at the start */
  uint64_t tick_limit;           /* of the technique at work */
  struct Introducer *introducer; /* outlives the pool, to explain its clauses */
} Pool;

void pool_open(Pool *pool, ClauseSet *set);

/* Closes the holes, and frees the index. */
void pool_close(Pool *pool);

static inline uint32_t pool_slots(const Pool *pool) {
  return pool->set->clauses.count;
}

/* NULL for a hole. */
static inline Clause *pool_clause(const Pool *pool, uint32_t slot) {
  return pool->set->clauses.items[slot];
}

/* Adds the clause in a new slot, as if it came from the input. */
void pool_add(Pool *pool, Clause *clause);
void pool_remove(Pool *pool, uint32_t slot);

/* Adds the clause and removes the slot's, unless they are the same. */
void pool_replace(Pool *pool, uint32_t slot, Clause *clause);

/* How many literals have this predicate and sign. */
uint32_t pool_count(const Pool *pool, Symbol predicate, bool negative);

/* The slots of their clauses, without holes. The list holds until a clause is added. */
Numbers pool_list(Pool *pool, Symbol predicate, bool negative);

/* Whether preprocessing may choose the predicate's meaning. Equality has its own, and the answer
 * predicate occurs in a clause outside the pool. */
bool pool_is_free_predicate(const Pool *pool, Symbol symbol);

/* A technique whose work could be more than linear starts an allowance of ticks, in proportion to
 * the size of the clauses, and stops when it is spent. */
void pool_start_allowance(Pool *pool);

static inline bool pool_has_allowance(const Pool *pool) {
  return pool->context->ticks < pool->tick_limit;
}

#endif
