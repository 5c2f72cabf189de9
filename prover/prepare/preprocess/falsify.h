/* The values of the conjecture's variables at which it is false in a finite model. */
#ifndef PROVER_PREPARE_PREPROCESS_FALSIFY_H
#define PROVER_PREPARE_PREPROCESS_FALSIFY_H

#include "logic/proof/model.h"

/* Gives `model` the choices for the first goal that is false in `by_symbol`, which has no numbers.
 * It gets none if finding them takes too long. */
void falsify_goal(TermBank *bank, Model *by_symbol, Model *model);

#endif
