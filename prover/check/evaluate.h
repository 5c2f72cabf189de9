/* The truth of the problem's formulas in a finite model. */
#ifndef PROVER_CHECK_EVALUATE_H
#define PROVER_CHECK_EVALUATE_H

#include "base/map.h"
#include "base/vec.h"
#include "tptp/tptp.h"

/* Elements count from 0, and a predicate's values are 0 and 1. */
typedef struct {
  const uint32_t *values; /* one for each row, the last argument varying fastest; or NULL */
  uint32_t constant;      /* the value everywhere, when `values` is NULL */
  const uint32_t *sizes;  /* of the arguments' sorts; NULL if they are all $i */
} SymbolTable;

typedef struct Evaluator Evaluator;

/* `tables` has one for each symbol of the problem; that of equality is not read. `size` is that of
 * $i. */
Evaluator *evaluator_new(Context *context, const TptpProblem *problem, uint32_t size,
                         const SymbolTable *tables);

/* Says how large the sort is that is written at this node. It is needed for the sorts of all
 * quantifiers and of all that `$let` binds. */
void evaluator_size_sort(Evaluator *evaluator, const TptpNode *sort, uint32_t size);

/* Which element to try first for a variable, given the values of others. */
typedef struct {
  Numbers arguments; /* variables */
  Numbers values;    /* as in a table */
} Guide;

void evaluator_guide(Evaluator *evaluator, uint32_t formula, uint32_t variable, Guide guide);

/* The formula at that place in the problem. The free variables of a clause are universal. */
bool evaluator_satisfies(Evaluator *evaluator, uint32_t place);

typedef struct {
  uint32_t variable, size, value;
} Assignment;

typedef VEC(Assignment) Assignments;

/* A part of that formula, whose free variables have these values. Of two for one, the later counts.
 */
bool evaluator_satisfies_part(Evaluator *evaluator, uint32_t place, const TptpNode *root,
                              const Assignments *assignments);

#endif
