/* Learned clause selection: a small neural network that says how likely a clause is to be in the
 * proof. It sees counts and proportions only, never a name. `make learn` trains it. */
#ifndef PROVER_SEARCH_ADVISOR_H
#define PROVER_SEARCH_ADVISOR_H

#include "clause/census.h"
#include "clause/subsume.h"

/* The features of the clause come first, then those of the problem. */
enum { CLAUSE_FEATURES = 30, FEATURE_COUNT = 38, HIDDEN_UNITS = 32 };

typedef struct Advisor Advisor;

Advisor *advisor_new(ClauseStore *store, const SymbolUse *uses, const Clauses *inputs);

/* The literals are what `origin` concludes, perhaps simplified. */
void advisor_describe(Advisor *advisor, Inference origin, LiteralSpan literals,
                      float features[FEATURE_COUNT]);

/* Never 0; the most promising clause gets the least. */
uint32_t advisor_priority(Advisor *advisor, Inference origin, LiteralSpan literals);

#endif
