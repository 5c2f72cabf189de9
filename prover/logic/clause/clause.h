/* Clauses, and the store that numbers them and remembers where each came from.
 *
 * A clause's literals never change. Its variables are 0, 1, ... in order of first occurrence.
 * Everything lives in the store's context.
 */
#ifndef PROVER_LOGIC_CLAUSE_CLAUSE_H
#define PROVER_LOGIC_CLAUSE_CLAUSE_H

#include "logic/clause/inference.h"
#include "logic/clause/literal.h"
#include "logic/proof/proof.h"
#include "logic/term/substitution.h"

enum { CLAUSE_MAX_LITERALS = 1000000 }; /* a longer clause unwinds with HALT_LIMIT */

typedef struct Clause Clause;
typedef VEC(Clause *) Clauses;

/* Explains the clauses that come from outside the calculus, when a proof needs one. `justify` gets
 * the steps of the parents in the clause's derivation. It appends steps, the last of which states
 * the clause (see steps.h), and returns that one. Embed it in its owner. */
typedef struct Justifier {
  StepId (*justify)(struct Justifier *self, Proof *proof, const Clause *clause,
                    const StepId *parents);
} Justifier;

/* Either a justifier with a tag and parents, or a chain of inferences, in which each after the
 * first takes the conclusion of the one before as its main premise. */
typedef struct {
  Justifier *justifier;
  uint32_t tag, count;
  union {
    ClauseId *parents;
    Inference *chain;
  };
} Derivation;

struct Clause {
  ClauseId id;
  uint32_t length, variables;
  uint32_t size;        /* symbols and variables, as written out; at most TERM_HUGE */
  uint32_t age;         /* generating inferences on the longest path from the input */
  uint32_t assumptions; /* splitting: the set of names that the clause depends on; 0 is empty */
  uint16_t relevance;   /* steps from the goal to the nearest input ancestor; 0 if unknown */
  bool from_goal;       /* descends from the negated conjecture */
  bool from_hypothesis;
  bool is_referenced; /* as a parent, or by the search; such a clause is never freed */
  Derivation derivation;
  struct ClauseProperties *properties; /* what the search knows of it; NULL outside the search */
  Literal literals[];
};

typedef struct {
  Context *context;
  TermBank *terms;
  Substitution substitution; /* has room for every clause's variables; empty between uses */
  Clauses clauses;           /* by id */
  Literals conclusion;       /* scratch: what the last inference concluded */
  Map seen;                  /* scratch for one pass over a long clause */
  struct Subsumer *subsumer; /* scratch for inferences that match one clause to another */
  Map assumption_index;      /* from a set's hash to the set */
  Numbers assumption_sets;   /* set s is the count at [s], then that many Literals, ascending */
} ClauseStore;

/* A store with a new term bank. */
ClauseStore *clause_store_new(Context *context, const TptpProblem *problem);

static inline Clause *clause_by_id(const ClauseStore *store, ClauseId id) {
  return store->clauses.items[id];
}

static inline LiteralSpan clause_span(const Clause *clause) {
  return (LiteralSpan){clause->literals, clause->length};
}

static inline Literal literal_apply(Substitution *substitution, Literal literal, uint32_t bank) {
  return literal_make(substitution_apply(substitution, literal_atom(literal), bank),
                      literal_is_negative(literal));
}

/* The sorts by variable, in a new vector; it is empty in an untyped bank. */
Terms literals_variable_sorts(TermBank *bank, const Literal *literals, uint32_t length);
bool clause_has_type_variable(TermBank *bank, const Clause *clause);

/* Renames the variables to 0, 1, ... in place, and returns their number. The substitution must be
 * empty, and its round of renaming stays open. */
uint32_t literals_rename(ClauseStore *store, Literal *literals, uint32_t length);

/* Both constructors rename the variables, keep the order of the literals, and inherit age,
 * relevance, from_goal and from_hypothesis from the parents. A derived clause also inherits their
 * assumptions; a justified one starts with none. They need the substitution empty. */
Clause *clause_new_justified(ClauseStore *store, const Literal *literals, uint32_t length,
                             Justifier *justifier, uint32_t tag, const ClauseId *parents,
                             uint32_t parent_count);
Clause *clause_new_derived(ClauseStore *store, const Literal *literals, uint32_t length,
                           const Inference *chain, uint32_t count);

/* Appends the clauses that this one was made from; some may be repeated. */
void clause_parents(const ClauseStore *store, const Clause *clause, Numbers *parents);

/* Frees a clause that nothing refers to, not even as a parent. */
void clause_free(ClauseStore *store, Clause *clause);

#endif
