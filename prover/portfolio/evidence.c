/* The winner of a run writes its proof, model or saturated set only when it is asked to. */
#include <stdio.h>

#include "portfolio/attempt.h"

static bool write_evidence(PortfolioResult *result, Outcome needed, void (*write)(void *)) {
  if (result->outcome != needed || !result->winner)
    return false;
  Attempt *winner = result->winner;
  if (winner->has_evidence)
    return true;
  context_limit_ticks(&winner->context, UINT64_MAX);
  result->halt = context_run(&winner->context, write, winner);
  snprintf(result->message, sizeof result->message, "%s", winner->context.message);
  winner->has_evidence = !result->halt;
  return winner->has_evidence;
}

const Proof *portfolio_proof(PortfolioResult *result) {
  return write_evidence(result, OUTCOME_REFUTED, attempt_write_refutation) ? &result->winner->proof
                                                                           : NULL;
}

const Model *portfolio_model(PortfolioResult *result) {
  return write_evidence(result, OUTCOME_MODEL, attempt_write_model) ? result->winner->model : NULL;
}

const Proof *portfolio_saturation(PortfolioResult *result) {
  return write_evidence(result, OUTCOME_SATURATED, attempt_write_saturation)
             ? &result->winner->proof
             : NULL;
}
