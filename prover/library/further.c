#include "library/further.h"

#include "check/check.h"
#include "evidence/render/words.h"
#include "evidence/trace/further.h"

_Static_assert((int)RESOLVENT_END_GAVE_UP == ENDING_GAVE_UP &&
                   (int)RESOLVENT_END_MODEL == ENDING_MODEL,
               "the library's endings are those of a report");

const char *resolvent_ending_name(ResolventEnding ending) {
  return ending_name((unsigned)ending < ENDING_COUNT ? (Ending)ending : ENDING_NONE);
}

/* The proof has the last word: it may need a goal just for the distinct objects in it. */
static bool ignores_goal(const Result *result) {
  if (result->status != RESOLVENT_THEOREM)
    return false;
  if (!result->proof)
    return !result->search.uses_goal;
  vec_each (const Step, step, &result->proof->steps)
    if (step_is_goal(step))
      return false;
  return true;
}

bool resolvent_ignores_goal(const Resolvent *prover) {
  return ignores_goal(&prover->result);
}

Further result_further(const Result *result) {
  Further further = resolvent_is_verdict(result->status) ? result->further : (Further){0};
  further.ignores_goal = ignores_goal(result);
  return further;
}

PortfolioRequest further_request(Resolvent *prover) {
  const Options *options = &prover->options;
  uint64_t limit = options->ticks, spent = prover->result.search.statistics.ticks;
  uint64_t left = spent < limit ? limit - spent : 1;
  return prover_request(prover, options->has_strategy ? &options->strategy : NULL,
                        limit ? left : 0);
}

Report further_report(const Resolvent *prover, Context *context, const Proof *proof) {
  Report whole = result_report(prover, context);
  vec_free(context, &whole.statistics);
  vec_free(context, &whole.warnings);
  return (Report){whole.problem,  whole.status,
                  whole.strategy, .evidence = EVIDENCE_REFUTATION,
                  .proof = proof, .conjecture = whole.conjecture};
}

void further_verify(Resolvent *prover, Context *context, const Report *report) {
  Text trace = {.context = context};
  trace_write(&trace, report);
  CheckResult verdict =
      check_trace_text(prover->problem, trace.bytes, trace.length, &prover->budget);
  text_free(&trace);
  if (verdict.outcome == CHECK_HALTED)
    context_fail(context, verdict.halt, "%s", verdict.reason);
  if (verdict.outcome != CHECK_VERIFIED)
    context_fail(context, HALT_FAULT, "the checker rejects the evidence: %s", verdict.reason);
}

void further_take_search(Resolvent *prover, PortfolioResult *search, const char *fault) {
  Result *result = &prover->result;
  statistics_add(&result->search.statistics, &search->statistics);
  if (search->winner) {
    search->statistics = result->search.statistics;
    result_replace_search(prover, search);
    result_build_evidence(prover);
    result_warn_of_unused_goal(prover);
  }
  if (fault) {
    prover_fail(prover, RESOLVENT_FAULT, "%s", fault);
    result_take_error(prover);
  }
}
