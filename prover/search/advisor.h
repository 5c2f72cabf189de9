/* Learned clause selection: a small neural network that says how likely a clause is to be in the
 * proof. `make learn` trains it. */
#ifndef PROVER_SEARCH_ADVISOR_H
#define PROVER_SEARCH_ADVISOR_H

#include "search/features.h"

enum { HIDDEN_UNITS = 32 };

typedef struct {
  Context *context;
  Describer *describer;
  const struct Network *network;
  float biases[HIDDEN_UNITS]; /* with the problem's features added in */
} Advisor;

/* `network` is a value of the option `advisor`. */
void advisor_init(Advisor *advisor, Context *context, Describer *describer, int network);

/* The literals are what `origin` concludes, perhaps simplified. The most promising clause gets the
 * least priority, which is never 0. */
uint32_t advisor_priority(Advisor *advisor, Inference origin, LiteralSpan literals);

#endif
