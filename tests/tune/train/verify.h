/* The trainer's own tests, on recordings that were made with the advisor `general`. */
#ifndef TESTS_TUNE_TRAIN_VERIFY_H
#define TESTS_TUNE_TRAIN_VERIFY_H

#include "tests/tune/train/course.h"

/* Whether the trainer scores as the prover did, and each layer's gradient is the slope of the loss.
 * It prints the differences. */
bool verify(Learner *learner, const Course *course);

#endif
