/* Examples for learning which clauses to select. */
#ifndef TESTS_TUNE_EXAMPLES_H
#define TESTS_TUNE_EXAMPLES_H

#include "portfolio/attempt.h"

/* Writes the recording (recording.h) of a search that found a proof: the selected clauses that the
 * proof uses, and samples of the other selected ones and of the passive ones. */
void examples_write(Attempt *attempt, const char *path);

#endif
