#include "tests/tune/train/verify.h"

#include <math.h>
#include <stdio.h>

static const double STEP = 2e-4, SCORE_TOLERANCE = 1e-3, SLOPE_TOLERANCE = 0.05;

static double total_loss(Learner *learner, const Course *course) {
  double total = 0;
  for (uint32_t i = 0; i < course->count; i++) {
    Loss loss = learner_loss(learner, &course->recordings[i]);
    total += loss.score + ESTIMATE_SHARE * loss.estimate;
  }
  return total;
}

/* Moves one layer's weights along its gradient. Returns the length of that. */
static double move(Learner *learner, LayerKind kind, const Weights *gradient, double distance) {
  uint32_t first = LAYERS[kind].first_row;
  uint32_t end = kind + 1 < LAYER_COUNT ? LAYERS[kind + 1].first_row : NETWORK_ROWS;
  double squares = 0;
  for (uint32_t row = first; row < end; row++)
    for (uint32_t unit = 0; unit < WIDTH; unit++)
      squares += gradient->rows[row][unit] * gradient->rows[row][unit];
  for (uint32_t row = first; row < end && squares > 0; row++)
    learner->weights.rows[row] += gradient->rows[row] * (float)(distance / sqrt(squares));
  return sqrt(squares);
}

bool verify(Learner *learner, const Course *course) {
  static Weights gradient;
  learner_start_from(learner, &NETWORKS[0]);
  learner_transpose(learner);
  double worst = 0;
  for (const Recording *recording = course->recordings;
       recording < course->recordings + course->count; recording++) {
    learner_loss(learner, recording);
    for (const Example *example = recording->examples;
         example < recording->examples + recording->header->examples; example++)
      worst = fmax(worst, fabsf(learner_score(learner, example) - example->score));
    learner_add_gradient(learner, recording, &gradient);
  }
  printf("scores differ by %g at most\n", worst);
  bool holds = worst < SCORE_TOLERANCE;
  for (LayerKind kind = 0; kind < LAYER_COUNT; kind++) {
    double expected = move(learner, kind, &gradient, STEP), after = total_loss(learner, course);
    move(learner, kind, &gradient, -2 * STEP);
    double slope = (after - total_loss(learner, course)) / (2 * STEP);
    move(learner, kind, &gradient, STEP);
    printf("layer %u: gradient %g, slope %g\n", kind, expected, slope);
    holds &= fabs(slope - expected) < SLOPE_TOLERANCE * expected;
  }
  return holds;
}
