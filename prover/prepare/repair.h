/* Turns an interpretation of the preprocessed clauses into a model of the input. */
#ifndef PROVER_PREPARE_REPAIR_H
#define PROVER_PREPARE_REPAIR_H

#include "clause/interpretation.h"
#include "clause/problem.h"

/* Undoes the preprocessing steps, last first, by changing the tables. The result has a table for
 * every symbol of the input but equality, and no other. */
Model *repair_model(const ClauseSet *set, Interpretation *interpretation);

#endif
