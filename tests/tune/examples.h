/* Examples for learning which clauses to select. */
#ifndef TESTS_TUNE_EXAMPLES_H
#define TESTS_TUNE_EXAMPLES_H

#include "search/attempt.h"

/* Appends a row of floats for each of some clauses of a search that found a proof: 2 if the proof
 * uses the clause, 1 if it was selected in vain, 0 if it was still passive; then its features. */
void examples_append(Attempt *attempt, const char *path);

#endif
