/* Counts the trials whose verdict rests on a part of the prover that random problems could miss. */
#ifndef TESTS_FUZZ_REACH_H
#define TESTS_FUZZ_REACH_H

#include "tests/fuzz/trial.h"

enum { MAX_PARTS = 24 };

typedef struct {
  uint64_t trials[MAX_PARTS];
} Reach;

/* The prover still holds the trial's result. */
void reach_note(Reach *reach, Resolvent *prover, const Settings *settings, TrialAnswer answer);

/* False if a part that serves this logic was never reached. */
bool reach_print(const Reach *reach, Logic logic);

#endif
