/* Models by size. Each in turn is the result's evidence, so that all that reads, writes or checks a
 * model serves for it. */
#include <stdio.h>

#include "base/stack.h"
#include "ground/models/enumerate.h"
#include "library/prover.h"

enum {
  TICKS_FOR_SMALLER = 100000000, /* and as many again as the sizes that were asked for took */
  TICKS_FOR_SHRINKING = 100000000,
};
static const double SECONDS_BETWEEN_REPORTS = 0.1;

typedef struct ModelSearch {
  Resolvent *prover;
  ModelRequest request;
  Enumerator *enumerator;
  const Model *model;
  ModelTally tally;
  ModelTally below; /* of the sizes below the request's, if that has no model; else all zero */
  bool has_ended;
  double reported;
  ResolventModels view;
} ModelSearch;

/* The last of the request's sizes before the first that has a model, or may have one. */
static uint32_t last_without_model(const ModelSearch *search) {
  const ModelTally *tally = &search->tally;
  if (tally->smallest)
    return tally->smallest - 1;
  if (!tally->is_exhausted)
    return tally->size - 1;
  return search->request.most ? search->request.most : tally->size;
}

static void update_view(ModelSearch *search) {
  const ModelTally *tally = &search->tally;
  bool starts_at_one = search->request.least == 1 || search->below.is_exhausted;
  search->view = (ResolventModels){.count = tally->count,
                                   .size = tally->size,
                                   .none_up_to = starts_at_one ? last_without_model(search) : 0,
                                   .exhausted = tally->is_exhausted};
}

static void report_progress(void *argument, const Context *context) {
  ModelSearch *search = argument;
  Resolvent *prover = search->prover;
  double now = clock_seconds();
  if (now - search->reported < SECONDS_BETWEEN_REPORTS)
    return;
  search->reported = now;
  update_view(search);
  prover->callbacks.progress(prover->callbacks.progress_user,
                             &(ResolventProgress){.seconds = now - prover->result.began,
                                                  .memory = prover->budget.memory_used,
                                                  .ticks = context->ticks});
}

static void find_next(void *argument) {
  ModelSearch *search = argument;
  Resolvent *prover = search->prover;
  Context *context = &prover->result.lasting;
  context_poll(context);
  if (!stack_has_room_for(prover->problem))
    context_halt(context, HALT_MEMORY);
  if (!search->enumerator)
    search->enumerator = enumerator_new(context, prover->problem, search->request, &search->tally);
  if (search->enumerator)
    search->model = enumerator_next(search->enumerator);
}

static void search_below(void *argument) {
  ModelSearch *search = argument;
  Resolvent *prover = search->prover;
  ModelRequest request = {1, search->request.least - 1, .all = false};
  enumerator_next(
      enumerator_new(&prover->result.lasting, prover->problem, request, &search->below));
}

static void shrink(void *argument) {
  ModelSearch *search = argument;
  enumerator_shrink(search->enumerator);
}

static void take_shrunk(void *argument) {
  ModelSearch *search = argument;
  context_poll(&search->prover->result.lasting);
  search->model = enumerator_model(search->enumerator);
}

/* With one sort beside $o, the smaller sizes have all been tried. */
static bool may_shrink(const ModelSearch *search) {
  return search->model && model_sort_count(search->model) > 2 && !search->request.all &&
         search->request.least == 1;
}

/* No limit that strikes here costs the model: half of the time is kept for reading and checking the
 * best one so far, and if even that fails, the first one stands. */
static void shrink_sorts(ModelSearch *search) {
  Context *context = &search->prover->result.lasting;
  Budget *budget = &search->prover->budget;
  double deadline = budget->deadline;
  if (deadline > 0)
    budget->deadline = (clock_seconds() + deadline) / 2;
  context_run_briefly(context, TICKS_FOR_SHRINKING, shrink, search);
  budget->deadline = deadline;
  context_run(context, take_shrunk, search);
}

/* Says no more than was shown. */
static void note_absence(const ModelSearch *search, Result *result) {
  const ModelTally *tally = &search->tally;
  uint32_t least = search->request.least;
  uint32_t last = last_without_model(search);
  char sizes[64] = "";
  if (search->view.none_up_to)
    snprintf(sizes, sizeof sizes, "%u or less", search->view.none_up_to);
  else if (tally->is_exhausted && !search->request.most)
    snprintf(sizes, sizeof sizes, "%u or more", least);
  else if (last > least)
    snprintf(sizes, sizeof sizes, "%u to %u", least, last);
  else if (last == least)
    snprintf(sizes, sizeof sizes, "%u", least);
  else
    return;
  char smallest[64] = "";
  if (search->below.count)
    snprintf(smallest, sizeof smallest, "; the smallest has size %u", search->below.smallest);
  snprintf(result->note, sizeof result->note, "no model of size %s%s", sizes,
           tally->has_no_finite || search->below.has_no_finite ? ", nor of any other finite size"
                                                               : smallest);
}

static Halt run_search(ModelSearch *search) {
  Resolvent *prover = search->prover;
  Context *context = &prover->result.lasting;
  context_limit_ticks(context, prover->options.ticks ? prover->options.ticks : UINT64_MAX);
  context->on_poll = prover->callbacks.progress ? report_progress : NULL;
  context->poll_user = search;
  search->model = NULL;
  Halt halt = context_run(context, find_next, search);
  if (may_shrink(search))
    shrink_sorts(search);
  if (search->tally.is_exhausted && !search->tally.count && search->request.least > 1)
    context_run_briefly(context, TICKS_FOR_SMALLER + context->ticks, search_below, search);
  context->on_poll = NULL;
  context_limit_ticks(context, UINT64_MAX);
  return halt;
}

static void take_model(ModelSearch *search) {
  Resolvent *prover = search->prover;
  Result *result = &prover->result;
  result->status =
      tptp_goal(prover->problem, 1) ? RESOLVENT_COUNTER_SATISFIABLE : RESOLVENT_SATISFIABLE;
  result->search.outcome = OUTCOME_MODEL;
  result->model = search->model;
  result->evidence = EVIDENCE_MODEL;
  if (search->tally.count == 1)
    result_warn_of_unmentioned(prover);
  if (prover->options.check)
    result_check(prover);
  if (result->model)
    return;
  search->view.count--;
  search->has_ended = true;
}

static void take_end(ModelSearch *search, Halt halt) {
  Resolvent *prover = search->prover;
  Result *result = &prover->result;
  search->has_ended = true;
  if (!halt && !search->enumerator)
    prover_fail(prover, RESOLVENT_INAPPROPRIATE, "%s",
                prover->problem->has_arithmetic
                    ? "a problem with arithmetic has no finite models, since its sorts of numbers "
                      "are infinite; proving it may give a model with numbers"
                    : "a polymorphic problem has no finite models, since it speaks of all sorts");
  else if (halt || !search->tally.count)
    prover_fail_halted(prover, halt, result->lasting.message);
  else
    return;
  result->search.halt = halt;
  result_take_error(prover);
  if (!search->tally.count && !result->error.cause[0] && !result->note[0])
    note_absence(search, result);
}

static void advance(void *argument) {
  ModelSearch *search = argument;
  Resolvent *prover = search->prover;
  Result *result = &prover->result;
  result_replace_search(prover, &(PortfolioResult){0});
  result->evidence_tried = true;
  Halt halt = run_search(search);
  result->search.statistics = result->lasting.statistics;
  result->search.statistics.ticks = result->lasting.ticks;
  update_view(search);
  if (search->model)
    take_model(search);
  else
    take_end(search, halt);
}

static void create_search(void *argument) {
  Result *result = argument;
  result->models = memory_new(&result->lasting, ModelSearch, 1);
}

ResolventStatus resolvent_find_models(Resolvent *prover, uint32_t least, uint32_t most, bool all) {
  Result *result = &prover->result;
  result_drop(prover);
  if (!least || least > RESOLVENT_LARGEST_SIZE || most > RESOLVENT_LARGEST_SIZE ||
      (most && most < least)) {
    prover_fail(prover, RESOLVENT_INPUT_ERROR, "%u to %u is no range of sizes from 1 to %d", least,
                most, RESOLVENT_LARGEST_SIZE);
  } else if (context_run(&result->lasting, create_search, result)) {
    prover_fail_halted(prover, result->lasting.halt, "");
  } else {
    result->began = clock_seconds();
    *result->models =
        (ModelSearch){prover, {least, most, all}, .tally.size = least, .reported = result->began};
    resolvent_next_model(prover);
    return result->status;
  }
  result_take_error(prover);
  return result->status;
}

bool resolvent_next_model(Resolvent *prover) {
  ModelSearch *search = prover->result.models;
  if (!search || search->has_ended)
    return false;
  prover_start_clock(prover);
  if (!prover_run_deep(prover, advance, search)) {
    search->has_ended = true;
    result_take_error(prover);
  }
  return !search->has_ended;
}

const ResolventModels *resolvent_models(const Resolvent *prover) {
  return prover->result.models ? &prover->result.models->view : NULL;
}
