/* Some formulas of a problem as a problem of their own. It has only their symbols, numbered anew,
 * so a search of it costs nothing for the rest. Its refutations refute the whole; its models say
 * nothing. */
#ifndef PROVER_PREPARE_PREMISES_EXCERPT_H
#define PROVER_PREPARE_PREMISES_EXCERPT_H

#include "logic/proof/proof.h"

typedef struct {
  TptpProblem problem; /* only to be read; its names and files are those of the whole */
  const TptpProblem *whole;
  Numbers symbols, formulas; /* their numbers in the whole */
} Excerpt;

/* There is at least one formula. It lives in the context, and needs the whole to stay as it is. */
const Excerpt *excerpt_new(Context *context, const TptpProblem *whole, const Numbers *formulas);

/* Makes a finished proof from the excerpt one from the whole, with that one's symbols and trees. */
void excerpt_restore_proof(const Excerpt *excerpt, Proof *proof);

#endif
