#include "portfolio/attempt.h"

#include <stdlib.h>

#include "ground/instances/instances.h"
#include "ground/models/finder.h"
#include "logic/clause/replay.h"
#include "logic/clause/steps.h"
#include "prepare/clausify/clausify.h"
#include "prepare/preprocess/confirm.h"
#include "prepare/preprocess/repair.h"
#include "saturate/heuristics/premises.h"

enum { TICKS_BETWEEN_REPORTS = 1 << 21, LEMMA_LITERALS = 4 };

Attempt *attempt_new(const TptpProblem *problem, const RelevanceIndex *relevance,
                     const Strategy *strategy, Budget *budget) {
  Attempt *attempt = malloc(sizeof *attempt);
  if (!attempt)
    return NULL;
  *attempt = (Attempt){.problem = problem, .relevance = relevance, .strategy = *strategy};
  context_open(&attempt->context, budget);
  return attempt;
}

void attempt_free(Attempt *attempt) {
  if (!attempt)
    return;
  attempt->is_abandoned = true; /* a paused coroutine unwinds at its next poll */
  attempt->context.superseded = &attempt->is_abandoned;
  context_limit_ticks(&attempt->context, 0);
  if (attempt->coroutine.is_alive)
    coroutine_resume(&attempt->coroutine);
  context_close(&attempt->context);
  free(attempt);
}

/* A short saturation, whose short active clauses join the input. True if it refutes that. */
static bool add_lemmas(Attempt *attempt) {
  ClauseSet *set = &attempt->set;
  /* The input stays whole, so what the saturation drops costs only this copy its completeness. */
  ClauseSet *copy = memory_copy(&attempt->context, set, sizeof *set);
  uint32_t first_new = set->store->clauses.count;
  Saturation *saturation = saturation_new(copy, &attempt->strategy);
  Finding found = {0};
  saturation_run(saturation,
                 attempt->context.ticks + (uint64_t)attempt->strategy.trigger_lemmas * 1000,
                 &found);
  attempt->finding.refutation = found.refutation;
  Clauses active = {0};
  saturation_clauses(saturation, &active);
  uint32_t inputs = set->clauses.count;
  vec_each (Clause *, clause, &active)
    if ((*clause)->id >= first_new && !(*clause)->assumptions &&
        (*clause)->length <= LEMMA_LITERALS)
      vec_push(&attempt->context, &set->clauses, *clause);
  attempt->context.statistics.trigger_lemmas += set->clauses.count - inputs;
  vec_free(&attempt->context, &active);
  return found.refutation;
}

static bool run_engine(Attempt *attempt) {
  ClauseSet *set = &attempt->set;
  const Strategy *strategy = &attempt->strategy;
  if (strategy->engine == ENGINE_SATURATION) {
    if (!attempt->saturation)
      attempt->saturation = saturation_new(set, strategy);
    return saturation_run(attempt->saturation, attempt->pause_at, &attempt->finding);
  }
  if (strategy->engine == ENGINE_TRIGGERS) {
    if (!attempt->triggers && strategy->trigger_lemmas && add_lemmas(attempt))
      return true;
    if (!attempt->triggers)
      attempt->triggers = triggers_new(set, strategy);
    return triggers_run(attempt->triggers, attempt->pause_at, &attempt->finding);
  }
  if (strategy->engine == ENGINE_MODELS)
    attempt->finding = find_finite_model(set, strategy);
  if (strategy->engine != ENGINE_MODELS || attempt->finding.sizes_exhausted)
    attempt->finding = find_by_instances(set, strategy);
  return true;
}

static ClauseSet prepare_clauses(Attempt *attempt) {
  Strategy strategy = attempt->strategy;
  bool seeks_numbers = confirm_arrange(&attempt->context, attempt->problem, &strategy);
  ClauseSet set = prepare_keeping(&attempt->context, attempt->problem, attempt->relevance,
                                  &strategy, attempt->kept);
  set.seeks_numbers = seeks_numbers;
  set.complete &= !attempt->excerpt;
  if (strategy.premises < 100)
    select_premises(&set, &strategy);
  return set;
}

static void work(void *argument) {
  Attempt *attempt = argument;
  if (!attempt->set.store) {
    attempt->context.statistics.strategies++;
    attempt->set = prepare_clauses(attempt);
    attempt->set.keeps_answers = attempt->keeps_answers;
    attempt->context.statistics.initial += attempt->set.clauses.count;
  }
  attempt->is_finished = run_engine(attempt);
  const Finding *finding = &attempt->finding;
  if (finding->refutation) {
    attempt->outcome = OUTCOME_REFUTED;
    attempt->uses_goal = finding->refutation->from_goal;
  } else if (finding->confirmed) {
    attempt->outcome = OUTCOME_MODEL;
  } else if (finding->satisfiable && attempt->set.complete) {
    attempt->outcome = finding->model ? OUTCOME_MODEL : OUTCOME_SATURATED;
  }
}

static void work_as_coroutine(void *argument) {
  Attempt *attempt = argument;
  if (!attempt->is_abandoned)
    context_run(&attempt->context, work, attempt);
}

void attempt_pause_anywhere(Attempt *attempt) {
  attempt->pause_at = UINT64_MAX;
  coroutine_start(&attempt->coroutine, work_as_coroutine, attempt);
}

/* An engine lifts the limit on ticks to finish a verdict, and is not paused then either. */
static void yield_when_due(void *argument, const Context *context) {
  Attempt *attempt = argument;
  if (context->ticks >= attempt->yield_at && context->tick_limit != UINT64_MAX)
    coroutine_yield(&attempt->coroutine);
}

/* The caller's own hook must be called on the caller's thread, so the work comes back for it. */
static Halt run_coroutine(Attempt *attempt, uint64_t pause_at, uint64_t halt_at) {
  Context *context = &attempt->context;
  void (*report)(void *, const Context *) = context->on_poll;
  void *user = context->poll_user;
  context->on_poll = yield_when_due;
  context->poll_user = attempt;
  context->tick_limit = halt_at < UINT64_MAX ? halt_at : UINT64_MAX - 1;
  while (attempt->coroutine.is_alive && context->ticks < pause_at) {
    uint64_t report_at = context->ticks + TICKS_BETWEEN_REPORTS;
    attempt->yield_at = report && report_at < pause_at ? report_at : pause_at;
    coroutine_resume(&attempt->coroutine);
    if (report)
      report(user, context);
  }
  context->on_poll = report;
  context->poll_user = user;
  return attempt->coroutine.is_alive ? HALT_NONE : context->halt;
}

Halt attempt_run(Attempt *attempt, uint64_t pause_at, uint64_t halt_at) {
  if (attempt->coroutine.is_alive)
    return run_coroutine(attempt, pause_at, halt_at);
  attempt->pause_at = pause_at;
  int engine = attempt->strategy.engine;
  bool can_pause = engine == ENGINE_SATURATION || engine == ENGINE_TRIGGERS;
  context_limit_ticks(&attempt->context, can_pause || halt_at < pause_at ? halt_at : pause_at);
  return context_run(&attempt->context, work, attempt);
}

void attempt_write_refutation(void *argument) {
  Attempt *attempt = argument;
  Proof *proof = &attempt->proof;
  *proof = *proof_new(&attempt->context, attempt->problem);
  proof_trim(proof, replay_derivation(attempt->set.store, proof, attempt->finding.refutation));
  clausify_complete_proof(&attempt->set, proof);
  if (attempt->excerpt)
    excerpt_restore_proof(attempt->excerpt, proof);
}

void attempt_write_saturation(void *argument) {
  Attempt *attempt = argument;
  Proof *proof = &attempt->proof;
  *proof = *proof_new(&attempt->context, attempt->problem);
  if (!attempt->saturation)
    context_fail(&attempt->context, HALT_LIMIT,
                 "the model that was found has no small finite table");
  Clauses active = {0};
  saturation_clauses(attempt->saturation, &active);
  vec_each (Clause *, clause, &active) {
    Step step = literals_step(proof, "saturation", attempt->set.store, (*clause)->literals,
                              (*clause)->length, 0);
    proof_add(proof, &step);
  }
}

void attempt_write_model(void *argument) {
  Attempt *attempt = argument;
  const Finding *finding = &attempt->finding;
  attempt->model =
      finding->confirmed ? finding->confirmed : repair_model(&attempt->set, finding->model);
}
