/* What a model must satisfy to be one of the problem: every clause of every formula, tautologies
 * too, and what distinct objects and truth values mean. For the certificate of a saturation. */
#ifndef PROVER_PREPARE_CLAUSIFY_OBLIGATIONS_H
#define PROVER_PREPARE_CLAUSIFY_OBLIGATIONS_H

#include "logic/clause/problem.h"
#include "logic/proof/certificate.h"

typedef struct {
  StepId step;
  uint32_t number; /* among the step's clauses, from 0 */
  LiteralSpan literals;
} Obligation;

typedef VEC(Obligation) Obligations;

/* Fills the certificate's derivation, which must be empty, and its Skolem terms. The set was made
 * from all formulas of a problem without questions. */
Obligations obligations_write(const ClauseSet *set, Certificate *certificate);

#endif
