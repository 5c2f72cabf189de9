/* An inference among the members, in the terms of the checker: the premises that name it, and its
 * conclusion with all literals, repeated and trivial ones too, in the checker's order. */
#ifndef PROVER_SATURATE_CERTIFICATE_CLAIM_H
#define PROVER_SATURATE_CERTIFICATE_CLAIM_H

#include "logic/clause/inference.h"
#include "saturate/certificate/witness.h"

/* Makes the conclusion the finder's clause in hand. */
void claim_inference(WitnessFinder *finder, Inference inference);

/* Sets the witness's rule and premises. */
void claim_name(WitnessFinder *finder, Inference inference, RedundancyWitness *witness);

/* Two unit equations that overlap at their tops are superposed one way by the search, and both ways
 * by the checker. Gives the other way for such an inference. */
bool claim_mirror(const ClauseStore *store, Inference inference, Inference *mirror);

#endif
