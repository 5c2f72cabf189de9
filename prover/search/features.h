/* A clause as numbers, for the advisor: sizes, counts and proportions of the clause, its derivation
 * and the problem. None depends on a name. */
#ifndef PROVER_SEARCH_FEATURES_H
#define PROVER_SEARCH_FEATURES_H

#include "clause/census.h"
#include "clause/subsume.h"

enum { CLAUSE_FEATURES = 42, PROBLEM_FEATURES = 8, FEATURE_COUNT = 50 };

typedef struct Describer Describer;

Describer *describer_new(ClauseStore *store, const SymbolUse *uses, const Clauses *inputs);

const float *describe_problem(const Describer *describer);

/* The literals are what `origin` concludes, perhaps simplified. */
void describe_clause(Describer *describer, Inference origin, LiteralSpan literals,
                     float features[CLAUSE_FEATURES]);

#endif
