/* Trains one network. Each line of input names a recording:
 *
 *     importance SPACE path
 *
 * An importance of 0 holds the recording out, to show whether the network generalises.
 *
 *     train STEPS SEED [START]   writes the network, as network.def holds it
 *     train --verify             holds the scores to the prover's, and the gradient to the loss
 *
 * START is a network to go on from. The method is AdamW. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/tune/train/course.h"
#include "tests/tune/train/verify.h"

enum { BATCH = 8, WARM_UP = 100, REPORTS = 5, STEEP = 10 };
static const float RATE = 0.004F, DECAY = 0.25F;

typedef struct {
  Learner learner;
  Weights gradient, first_moment, second_moment;
  Course course;
} Training;

static void start_at_random(Training *training) {
  for (const Layer *layer = LAYERS; layer < LAYERS + LAYER_COUNT; layer++) {
    uint32_t inputs = layer->features + layer->slots * WIDTH;
    for (uint32_t row = SCORE_ROW; row < FEATURE_ROWS + inputs; row++)
      for (uint32_t unit = 0; unit < WIDTH; unit++)
        training->learner.weights.rows[layer->first_row + row][unit] =
            (float)((2 * course_uniform(&training->course) - 1) * sqrt(3.0 / inputs));
  }
}

/* One search with a steep slope must not undo the work of many. */
static void add_clipped(Weights *sum, const Weights *gradient) {
  Row squares = {0};
  for (uint32_t row = 0; row < NETWORK_ROWS; row++)
    squares += gradient->rows[row] * gradient->rows[row];
  float norm = 0;
  for (uint32_t unit = 0; unit < WIDTH; unit++)
    norm += squares[unit];
  for (uint32_t row = 0; row < NETWORK_ROWS && isfinite(norm); row++)
    sum->rows[row] += gradient->rows[row] * (1 / sqrtf(1 + norm / (STEEP * STEEP)));
}

static void descend(Training *training, float rate) {
  float *weights = (float *)&training->learner.weights;
  const float *gradient = (const float *)&training->gradient;
  float *first = (float *)&training->first_moment, *second = (float *)&training->second_moment;
  for (uint32_t i = 0; i < NETWORK_ROWS * WIDTH; i++) {
    first[i] += 0.1F * (gradient[i] - first[i]);
    second[i] += 0.01F * (gradient[i] * gradient[i] - second[i]);
    weights[i] -= rate * (first[i] / (sqrtf(second[i]) + 1e-4F) + DECAY * weights[i]);
  }
}

static void report(Training *training, double seen) {
  Loss sum = {0};
  uint32_t count = 0;
  for (uint32_t i = 0; i < training->course.count; i++)
    if (course_holds_out(&training->course, i)) {
      Loss loss = learner_loss(&training->learner, &training->course.recordings[i]);
      sum = (Loss){sum.score + loss.score, sum.estimate + loss.estimate};
      count++;
    }
  (void)fprintf(stderr, "loss %.3f; on %u held out %.3f, and of estimates %.3f\n", seen, count,
                sum.score / (count + !count), sum.estimate / (count + !count));
}

static void train(Training *training, uint32_t steps) {
  static Weights one;
  double seen = 0;
  for (uint32_t step = 1; step <= steps; step++) {
    learner_transpose(&training->learner);
    memset(&training->gradient, 0, sizeof training->gradient);
    for (uint32_t i = 0; i < BATCH; i++) {
      const Recording *recording = course_draw(&training->course);
      seen += (learner_loss(&training->learner, recording).score - seen) / 1000;
      memset(&one, 0, sizeof one);
      learner_add_gradient(&training->learner, recording, &one);
      add_clipped(&training->gradient, &one);
    }
    descend(training, RATE * fminf((float)step / WARM_UP, 1 - (float)step / (float)steps));
    if (step * REPORTS / steps != (step - 1) * REPORTS / steps)
      report(training, seen);
  }
}

int main(int count, char **arguments) {
  static Training training;
  bool verifies = count == 2 && !strcmp(arguments[1], "--verify");
  if (!verifies && count != 3 && count != 4)
    refuse("these arguments: give STEPS SEED [START], or --verify");
  training.course.random.state = verifies ? 0 : strtoull(arguments[2], NULL, 10);
  course_read(&training.course, &training.learner);
  if (verifies)
    return !verify(&training.learner, &training.course);
  if (count == 4)
    learner_start_from(&training.learner, network_read(arguments[3]));
  else
    start_at_random(&training);
  train(&training, (uint32_t)strtoul(arguments[1], NULL, 10));
  learner_print(&training.learner);
  return fflush(stdout) ? 2 : 0;
}
