/* The result of the latest search or failure. Its evidence is built only when it is asked for, so
 * that a status never waits for a proof. */
#include <stdio.h>
#include <string.h>

#include "library/prover.h"

void result_clear(Resolvent *prover) {
  Result *result = &prover->result;
  if (!result->status)
    return;
  context_close(&result->context);
  if (result->searched)
    portfolio_release(&result->search);
  context_close(&result->lasting);
  if (result->has_goal)
    tptp_roll_back(prover->problem, result->before_goal);
  memset(result, 0, sizeof *result);
  context_open(&result->context, &prover->budget);
  context_open(&result->lasting, &prover->budget);
}

void result_drop(Resolvent *prover) {
  result_clear(prover);
  if (prover->problem)
    tptp_restore_goals(prover->problem);
}

static void forget_evidence(Result *result) {
  result->evidence_tried = true;
  result->evidence = EVIDENCE_NONE;
  result->proof = NULL;
  result->model = NULL;
  vec_free(&result->context, &result->steps);
  vec_free(&result->context, &result->answer);
  vec_free(&result->context, &result->used);
  vec_free(&result->context, &result->symbols);
  vec_free(&result->context, &result->sorts);
  vec_free(&result->context, &result->points);
  vec_free(&result->context, &result->first_points);
  vec_free(&result->context, &result->choices);
}

void result_replace_search(Resolvent *prover, const PortfolioResult *search) {
  Result *result = &prover->result;
  forget_evidence(result);
  context_close(&result->context);
  portfolio_release(&result->search);
  result->search = *search;
  result->evidence_tried = result->viewed = result->is_certified = false;
  result->unchecked = NULL;
  result->note[0] = '\0';
}

void result_note_error(Resolvent *prover, const char *opening) {
  snprintf(prover->result.note, sizeof prover->result.note, "%s%.300s", opening,
           prover->error.text.cause);
}

void result_leave_out_evidence(Resolvent *prover) {
  forget_evidence(&prover->result);
  result_note_error(prover, "the evidence is left out: ");
}

bool result_take_error(Resolvent *prover) {
  Result *result = &prover->result;
  result->status = prover->error.view.status;
  forget_evidence(result);
  result->warning = NULL;
  result->note[0] = '\0';
  if (result->status >= RESOLVENT_INAPPROPRIATE)
    result->error = prover->error.text;
  else if (result->status == RESOLVENT_GAVE_UP && result->search.halt != HALT_NONE)
    result_note_error(prover, "");
  return false;
}

void result_build_evidence(void *argument) {
  Resolvent *prover = argument;
  Result *result = &prover->result;
  PortfolioResult *search = &result->search;
  if (result->evidence_tried || !result->searched)
    return;
  result->evidence_tried = true;
  if (search->outcome == OUTCOME_REFUTED)
    result->proof = portfolio_proof(search);
  else if (search->outcome == OUTCOME_MODEL)
    result->model = portfolio_model(search);
  else if (search->outcome == OUTCOME_SATURATED)
    result->proof = portfolio_saturation(search);
  if (result->model) {
    result->evidence = EVIDENCE_MODEL;
  } else if (result->proof && search->outcome == OUTCOME_REFUTED) {
    result->evidence = EVIDENCE_REFUTATION;
  } else if (result->proof) {
    result->evidence = EVIDENCE_SATURATION;
    if (!result->proof->certificate)
      snprintf(result->note, sizeof result->note,
               "a saturation is no certificate: the checker can verify it under --certify only");
  } else {
    prover_fail_halted(prover, search->halt, search->message);
    result_leave_out_evidence(prover);
  }
}

ResolventEvidence resolvent_evidence(Resolvent *prover) {
  static const ResolventEvidence public[] = {[EVIDENCE_NONE] = RESOLVENT_NO_EVIDENCE,
                                             [EVIDENCE_REFUTATION] = RESOLVENT_REFUTATION,
                                             [EVIDENCE_MODEL] = RESOLVENT_MODEL,
                                             [EVIDENCE_SATURATION] = RESOLVENT_SATURATION};
  if (prover->result.searched && !prover->result.evidence_tried) {
    prover_start_clock(prover);
    prover_run_deep(prover, result_build_evidence, prover);
  }
  return public[prover->result.evidence];
}

ResolventStatus resolvent_status(const Resolvent *prover) {
  return prover->result.status;
}

const char *resolvent_strategy(const Resolvent *prover) {
  return prover->result.search.strategy;
}

const char *resolvent_note(const Resolvent *prover) {
  return prover->result.note[0] ? prover->result.note : NULL;
}

const char *resolvent_unchecked(const Resolvent *prover) {
  return prover->result.unchecked;
}

const char *resolvent_statistic_name(size_t index) {
  return index < statistics_count() ? statistics_name((unsigned)index) : NULL;
}

const char *resolvent_statistic_help(size_t index) {
  return index < statistics_count() ? statistics_help((unsigned)index) : NULL;
}

uint64_t resolvent_statistic(const Resolvent *prover, const char *name) {
  for (unsigned row = 0; name && row < statistics_count(); row++)
    if (!strcmp(statistics_name(row), name))
      return statistics_value(&prover->result.search.statistics, row);
  return 0;
}
