/* Gives a verdict a certificate if it has none, and has the checker verify it. */
#include <stdio.h>

#include "library/prover.h"
#include "portfolio/certify.h"

/* The verdict stands, with the latest error as the reason why it is not certified. */
static void leave_uncertified(Resolvent *prover, const char *opening) {
  Result *result = &prover->result;
  snprintf(result->uncertified, sizeof result->uncertified, "the verdict is uncertified: %s%.300s",
           opening, prover->error.text.cause);
  snprintf(result->note, sizeof result->note, "%s", result->uncertified);
  result->unchecked = prove_warn(prover, result->uncertified);
}

/* Returns whether the result now has the evidence of another search. */
static bool find_certificate(Resolvent *prover) {
  Result *result = &prover->result;
  uint64_t limit = prover->options.ticks, used = result->search.statistics.ticks;
  PortfolioRequest request = prover_request(prover, NULL, limit ? limit - used : 0);
  PortfolioResult found = {.halt = HALT_TICKS};
  if (!limit || used < limit)
    portfolio_certify(&request, &result->search, &found);
  statistics_add(&result->search.statistics, &found.statistics);
  if (found.outcome == OUTCOME_MODEL || found.outcome == OUTCOME_SATURATED) {
    found.statistics = result->search.statistics;
    result_replace_search(prover, &found);
    result_build_evidence(prover);
    return true;
  }
  portfolio_release(&found);
  if (found.outcome == OUTCOME_REFUTED)
    prover_fail(prover, RESOLVENT_FAULT, "the search for a certificate refutes the problem");
  else
    prover_fail_halted(prover, found.halt, found.message);
  if (prover->error.view.status == RESOLVENT_FAULT)
    result_take_error(prover);
  else
    leave_uncertified(prover, "no finite model or certified saturation was found: ");
  return false;
}

static void verify(Resolvent *prover) {
  Result *result = &prover->result;
  CheckResult verdict = prove_replay(prover);
  result->is_certified = verdict.outcome == CHECK_VERIFIED;
  if (verdict.outcome == CHECK_HALTED) {
    prover_fail_halted(prover, verdict.halt, verdict.reason);
    leave_uncertified(prover, "its evidence was not checked: ");
  } else if (!result->is_certified) {
    prover_fail(prover, RESOLVENT_FAULT, "the checker rejects the evidence: %s", verdict.reason);
    result_take_error(prover);
  }
}

/* The evidence at hand is written out first, because the search may use up the time. */
static void certify(void *argument) {
  Resolvent *prover = argument;
  Result *result = &prover->result;
  result->unchecked = NULL;
  result_build_evidence(prover);
  bool is_bare = result->evidence == EVIDENCE_NONE ||
                 (result->evidence == EVIDENCE_SATURATION && !result->proof->certificate);
  if (is_bare && result->search.outcome != OUTCOME_REFUTED && !find_certificate(prover))
    return;
  result->note[0] = '\0';
  verify(prover);
}

bool resolvent_certify(Resolvent *prover) {
  Result *result = &prover->result;
  if (resolvent_is_verdict(result->status) && !result->is_certified) {
    prover_start_clock(prover);
    if (!prover_run_deep(prover, certify, prover))
      leave_uncertified(prover, "");
  }
  return resolvent_is_verdict(result->status) && result->is_certified;
}
