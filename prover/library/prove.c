/* Runs the search, names its outcome, and has the evidence checked if that was asked for. */
#include <stdio.h>

#include "base/stack.h"
#include "check/check.h"
#include "evidence/trace/trace.h"
#include "library/prover.h"

typedef struct {
  Resolvent *prover;
  TptpFormula heading;
  const char *goal; /* NULL if the problem is to be proved as it is */
} Proving;

typedef struct {
  Resolvent *prover;
  Context context;
  CheckResult verdict;
} Checking;

static void pass_progress(void *argument, const Statistics *so_far) {
  Resolvent *prover = argument;
  ResolventProgress progress = {.seconds = clock_seconds() - prover->result.began,
                                .memory = prover->budget.memory_used,
                                .ticks = so_far->ticks,
                                .strategies = so_far->strategies,
                                .given = so_far->given,
                                .generated = so_far->generated,
                                .kept = so_far->kept};
  pthread_mutex_lock(&prover->callbacks.turn);
  prover->callbacks.progress(prover->callbacks.progress_user, &progress);
  pthread_mutex_unlock(&prover->callbacks.turn);
}

static void pass_strategy(void *argument, const char *line, uint64_t ticks) {
  Callbacks *callbacks = &((Resolvent *)argument)->callbacks;
  pthread_mutex_lock(&callbacks->turn);
  callbacks->strategy(callbacks->strategy_user, line, ticks);
  pthread_mutex_unlock(&callbacks->turn);
}

const char *prove_warn(Resolvent *prover, const char *cause) {
  TptpMessage warning = {.status = TPTP_WARNING};
  snprintf(warning.cause, sizeof warning.cause, "%s", cause);
  prover_announce_warning(prover, &warning);
  return cause;
}

static bool has_goal_role(const TptpProblem *problem, TptpRole role) {
  uint32_t first = problem->single_goal ? problem->formula_count - 1 : 0; /* that is the last */
  for (uint32_t i = first; i < problem->formula_count; i++)
    if (problem->formulas[i].role == role)
      return true;
  return false;
}

void result_warn_of_unused_goal(Resolvent *prover) {
  Result *result = &prover->result;
  if (result->status == RESOLVENT_THEOREM && !result->search.uses_goal && !result->warning)
    result->warning = prove_warn(
        prover, "the axioms contradict each other: the proof does not use the conjecture");
}

static void name_outcome(Resolvent *prover) {
  Result *result = &prover->result;
  const PortfolioResult *search = &result->search;
  result->has_question = has_goal_role(prover->problem, TPTP_QUESTION);
  bool has_conjecture = result->has_question || has_goal_role(prover->problem, TPTP_CONJECTURE);
  if (search->outcome == OUTCOME_REFUTED) {
    result->status = has_conjecture ? RESOLVENT_THEOREM : RESOLVENT_UNSATISFIABLE;
    result_warn_of_unused_goal(prover);
  } else if (search->outcome != OUTCOME_UNKNOWN) {
    result->status = has_conjecture ? RESOLVENT_COUNTER_SATISFIABLE : RESOLVENT_SATISFIABLE;
  } else {
    prover_fail_halted(prover, search->halt, search->message);
    result_take_error(prover);
  }
  if (has_conjecture && search->outcome != OUTCOME_REFUTED && result->status < RESOLVENT_USER)
    result_warn_of_unmentioned(prover);
}

/* The checker gets the very text that a user would get, and nothing of the search. */
static void replay(void *argument) {
  Checking *checking = argument;
  Resolvent *prover = checking->prover;
  Text trace = {.context = &checking->context};
  Report report = result_report(prover, trace.context);
  trace_write(&trace, &report);
  checking->verdict = check_trace_text(prover->problem, trace.bytes, trace.length, &prover->budget);
}

CheckResult prove_replay(Resolvent *prover) {
  const Result *result = &prover->result;
  Checking checking = {.prover = prover};
  context_open(&checking.context, &prover->budget);
  Halt halt =
      result->evidence ? context_run(&checking.context, replay, &checking) : result->search.halt;
  if (halt || !result->evidence) {
    checking.verdict = (CheckResult){.outcome = CHECK_HALTED, .halt = halt};
    snprintf(checking.verdict.reason, sizeof checking.verdict.reason, "%s",
             result->evidence ? checking.context.message : result->search.message);
  }
  context_close(&checking.context);
  return checking.verdict;
}

void result_check(Resolvent *prover) {
  Result *result = &prover->result;
  if (result->search.outcome == OUTCOME_SATURATED) {
    result->unchecked =
        prove_warn(prover, "the verdict is not checked: a saturation is no certificate");
    return;
  }
  result_build_evidence(prover);
  if (!result->evidence && result->search.halt == HALT_LIMIT) {
    result->unchecked = prove_warn(prover, "the verdict is not checked: its evidence is too large");
    return;
  }
  CheckResult verdict = prove_replay(prover);
  if (verdict.outcome == CHECK_VERIFIED)
    return;
  if (verdict.outcome == CHECK_HALTED)
    prover_fail(prover, status_of_halt(verdict.halt), "a verdict was found, but not checked: %s",
                halt_cause(verdict.halt, verdict.reason));
  else
    prover_fail(prover, RESOLVENT_FAULT, "the checker rejects the evidence: %s", verdict.reason);
  result_take_error(prover);
  if (!result->error.cause[0])
    result_note_error(prover, "");
}

PortfolioRequest prover_request(Resolvent *prover, const Strategy *strategy, uint64_t ticks) {
  prover->result.began = clock_seconds();
  return (PortfolioRequest){
      .problem = prover->problem,
      .budget = &prover->budget,
      .strategy = strategy,
      .ticks = ticks,
      .cores = prover->options.cores,
      .progress = prover->callbacks.progress ? pass_progress : NULL,
      .announce = prover->callbacks.strategy ? pass_strategy : NULL,
      .user = prover,
  };
}

static void search(Resolvent *prover, const Strategy *strategy, uint64_t ticks,
                   PortfolioResult *found) {
  PortfolioRequest request = prover_request(prover, strategy, ticks);
  const TptpProblem *problem = prover->problem;
  if (prover->scope) /* there may be more queries of the same axioms */
    prepared_run(&prover->prepared, &request, prover->scope->mark.formulas, found);
  else if (prover->result.has_goal || problem->single_goal)
    prepared_run(&prover->prepared, &request, problem->formula_count, found);
  else
    portfolio_run(&request, found);
}

static void prove(void *argument) {
  const Proving *proving = argument;
  Resolvent *prover = proving->prover;
  Result *result = &prover->result;
  const Options *options = &prover->options;
  if (proving->goal && !problem_add_goal(prover, proving->heading, proving->goal)) {
    result_take_error(prover);
    return;
  }
  if (!stack_has_room_for(prover->problem)) {
    prover_fail(prover, RESOLVENT_MEMORY_OUT,
                "a formula is nested too deeply for the stack that the limit on addresses allows");
    result_take_error(prover);
    result_note_error(prover, "");
    return;
  }
  search(prover, options->has_strategy ? &options->strategy : NULL, options->ticks,
         &result->search);
  result->searched = true;
  name_outcome(prover);
  if (options->check && resolvent_is_verdict(result->status))
    result_check(prover);
}

static ResolventStatus prove_with(Resolvent *prover, TptpRole role, const char *role_name,
                                  const char *goal) {
  Proving proving = {prover, {"goal", role_name, .role = role}, goal};
  prover_start_clock(prover);
  bool ran = false;
  if (role_name && !goal)
    prover_fail(prover, RESOLVENT_INPUT_ERROR, "the %s is NULL", role_name);
  else if (prover->budget.interrupted)
    prover_fail_halted(prover, HALT_INTERRUPT, "");
  else
    ran = prover_run_deep(prover, prove, &proving);
  if (!ran)
    result_take_error(prover);
  return prover->result.status;
}

ResolventStatus resolvent_prove(Resolvent *prover) {
  result_drop(prover);
  return prove_with(prover, TPTP_AXIOM, NULL, NULL);
}

ResolventStatus resolvent_prove_conjecture(Resolvent *prover, const char *formula) {
  result_drop(prover);
  return prove_with(prover, TPTP_CONJECTURE, "conjecture", formula);
}

ResolventStatus resolvent_ask_question(Resolvent *prover, const char *formula) {
  result_drop(prover);
  return prove_with(prover, TPTP_QUESTION, "question", formula);
}

const char *resolvent_conjecture(Resolvent *prover, size_t index) {
  const TptpProblem *problem = prover->problem;
  const TptpFormula *goal = index < UINT32_MAX ? tptp_goal(problem, (uint32_t)index + 1) : NULL;
  const Result *result = &prover->result;
  if (!goal || (result->has_goal && goal >= problem->formulas + result->before_goal.formulas))
    return NULL;
  return goal->name;
}

ResolventStatus resolvent_prove_alone(Resolvent *prover, size_t index) {
  result_clear(prover);
  if (!resolvent_conjecture(prover, index))
    prover_fail(prover, RESOLVENT_INPUT_ERROR, "there is no conjecture with the index %zu", index);
  else if (!tptp_single_out(prover->problem, (uint32_t)index + 1))
    prover_fail_halted(prover, HALT_MEMORY, "");
  else
    return prove_with(prover, TPTP_AXIOM, NULL, NULL);
  tptp_restore_goals(prover->problem);
  result_take_error(prover);
  return prover->result.status;
}

static const char NO_MODEL[] = "no finite model was found: ";

/* The saturated set is written out first, because the search may use up the time. */
static void find_model(void *argument) {
  Resolvent *prover = argument;
  Result *result = &prover->result;
  result_build_evidence(prover);
  Strategy strategy = prover->options.strategy;
  strategy.engine = ENGINE_MODELS;
  uint64_t limit = prover->options.ticks, used = result->search.statistics.ticks;
  PortfolioResult found = {.halt = HALT_TICKS};
  if (!limit || used < limit)
    search(prover, &strategy, limit ? limit - used : 0, &found);
  statistics_add(&result->search.statistics, &found.statistics);
  if (found.outcome == OUTCOME_MODEL) {
    found.statistics = result->search.statistics;
    result_replace_search(prover, &found);
    if (prover->options.check)
      result_check(prover);
    return;
  }
  portfolio_release(&found);
  if (found.outcome == OUTCOME_REFUTED) {
    prover_fail(prover, RESOLVENT_FAULT, "the model finder refutes a problem that saturated");
    result_take_error(prover);
  } else {
    prover_fail_halted(prover, found.halt, found.message);
    result_note_error(prover, NO_MODEL);
  }
}

bool resolvent_find_model(Resolvent *prover) {
  Result *result = &prover->result;
  if (resolvent_is_verdict(result->status) && result->search.outcome == OUTCOME_SATURATED) {
    prover_start_clock(prover);
    if (!prover_run_deep(prover, find_model, prover))
      result_note_error(prover, NO_MODEL);
  }
  return resolvent_is_verdict(result->status) && result->search.outcome == OUTCOME_MODEL;
}
