/* Which formulas each symbol occurs in, and for a predicate with which sign. The index lasts from
 * query to query and follows its problem like a stack, so an update costs only what has changed.
 * What it holds depends on the formulas alone, not on the way in which they came. */
#ifndef PROVER_PREPARE_PREMISES_INDEX_H
#define PROVER_PREPARE_PREMISES_INDEX_H

#include "base/vec.h"
#include "tptp/tptp.h"

/* A symbol and a sign. Equality, sorts and the operators of arithmetic have no keys. */
typedef uint32_t PremiseKey;

static inline PremiseKey premise_key(uint32_t symbol, bool negative) {
  return 2 * symbol + negative;
}

/* The key by which another formula can connect: a predicate's other sign, or the function. */
static inline PremiseKey premise_partner(const TptpProblem *problem, PremiseKey key) {
  return problem->symbols[key / 2].kind == TPTP_PREDICATE ? key ^ 1 : key;
}

typedef struct {
  PremiseKey key;
  uint32_t formula;
  uint32_t earlier; /* the key's previous occurrence, counted from 1; or 0 */
} PremiseOccurrence;

typedef struct {
  uint32_t latest; /* counted from 1; or 0 */
  uint32_t count;
} PremiseList;

/* All zero is an empty one. A goal is indexed as its negation. */
typedef struct {
  VEC(PremiseOccurrence) occurrences; /* formula after formula, each key once */
  Numbers ends;                       /* by formula: where its occurrences end */
  VEC(PremiseList) lists;             /* by key */
  Numbers goals;                      /* conjectures, negated or not, and questions */
} PremiseIndex;

static inline uint32_t premise_index_start(const PremiseIndex *index, uint32_t formula) {
  return formula ? index->ends.items[formula - 1] : 0;
}

/* Brings the index up to date, and sets `problem->unchanged`. Always pass the same context and
 * problem. If this unwinds, the next call goes on from the last whole formula. */
void premise_index_update(Context *context, PremiseIndex *index, TptpProblem *problem);

#endif
