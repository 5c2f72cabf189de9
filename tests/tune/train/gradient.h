/* The loss of a network on one recorded search, and its gradient. */
#ifndef TESTS_TUNE_TRAIN_GRADIENT_H
#define TESTS_TUNE_TRAIN_GRADIENT_H

#include "saturate/heuristics/network.h"
#include "tests/tune/recording.h"

/* The compiler's own vector type, so that the trainer reads as algebra. */
typedef float Row __attribute__((vector_size(sizeof(Vector))));

/* Laid out as a Network. The weights are in their true units, and apply to scaled features. */
typedef struct {
  Row rows[NETWORK_ROWS];
} Weights;

typedef struct {
  const RecordingHeader *header;
  const Example *examples;
  const Word *words;
} Recording;

typedef struct {
  Weights weights;
  Weights transposed;                               /* of each slot's matrix */
  float means[NETWORK_ROWS], spreads[NETWORK_ROWS]; /* of the features, by their rows */
  Row *values, *errors;                             /* by node, with room for any recording */
  const Word **starts;
} Learner;

typedef struct {
  double score, estimate; /* each is 0 for a network that picks at random, and less if better */
} Loss;

/* The words of the next node. */
const Word *node_end(const Word *node);

/* Call it when the weights have changed. */
void learner_transpose(Learner *learner);

Loss learner_loss(Learner *learner, const Recording *recording);

/* These two follow learner_loss. The gradient is that of the score's loss, plus ESTIMATE_SHARE of
 * the estimate's; it is added. */
float learner_score(const Learner *learner, const Example *example);
void learner_add_gradient(Learner *learner, const Recording *recording, Weights *gradient);

#define ESTIMATE_SHARE 0.3F

#endif
