#include "portfolio/lanes.h"

#include <assert.h>
#include <stdio.h>

enum { GRACE_TICKS = 500000 }; /* how long a strategy may go on after its last slice, to pause */

void portfolio_end_with(Portfolio *portfolio, Halt halt) {
  if (!portfolio->is_over)
    portfolio->result->halt = halt;
  portfolio->is_over = true;
}

/* An attempt's counters run on over all its slices, since its engine may rely on them. */
static void add_since(Statistics *total, const Statistics *now, const Statistics *before) {
#define STATISTIC(name, help) total->name += now->name - before->name;
#include "base/statistics.def"
#undef STATISTIC
}

static void report_progress(void *argument, const Context *context) {
  Portfolio *portfolio = argument;
  double now = clock_seconds();
  if (now < portfolio->next_progress || pthread_mutex_trylock(&portfolio->lock))
    return;
  portfolio->next_progress = now + 0.1;
  Statistics so_far = portfolio->result->statistics;
  pthread_mutex_unlock(&portfolio->lock);
  Statistics running = context->statistics;
  running.ticks = context->ticks; /* the statistics get them only when the slice ends */
  add_since(&so_far, &running, &portfolio->caller_start);
  portfolio->request->progress(portfolio->request->user, &so_far);
}

static void build_relevance(void *argument) {
  Portfolio *portfolio = argument;
  portfolio->relevance = relevance_index_new(&portfolio->shared, portfolio->request->problem);
}

static Halt start_attempt(Portfolio *portfolio, const Slice *slice, Strategy strategy) {
  const PortfolioRequest *request = portfolio->request;
  Lane *lane = &portfolio->lanes[slice->lane];
  if (prepare_needs_relevance(&strategy) && !portfolio->relevance) {
    Halt halt = context_run(&portfolio->shared, build_relevance, portfolio);
    portfolio->result->statistics.ticks += portfolio->shared.ticks;
    if (halt)
      return halt;
  }
  lane->attempt = attempt_new(request->problem, portfolio->relevance, &strategy, request->budget);
  if (!lane->attempt)
    return HALT_MEMORY;
  lane->attempt->kept = request->kept;
  if (lane->is_plain || (strategy.engine != ENGINE_SATURATION && slice->ticks < slice->final_ticks))
    attempt_pause_anywhere(lane->attempt);
  return HALT_NONE;
}

void lane_drop_attempt(Lane *lane) {
  assert(!lane->is_busy);
  attempt_free(lane->attempt);
  lane->attempt = NULL;
}

bool lanes_are_crowded(const Portfolio *portfolio) {
  const Budget *budget = portfolio->request->budget;
  return budget->memory_limit && budget->memory_used > budget->memory_limit / 3;
}

/* Paused attempts save work, but must not crowd out the one that runs. */
static void make_room(Portfolio *portfolio, const Lane *needed) {
  for (unsigned i = 0; i < portfolio->schedule.count; i++) {
    Lane *lane = &portfolio->lanes[i];
    if (lane != needed && !lane->is_busy && lanes_are_crowded(portfolio))
      lane_drop_attempt(lane);
  }
}

static Halt run_unlocked(Portfolio *portfolio, Lane *lane, uint64_t ticks, uint64_t final_ticks,
                         bool is_caller) {
  const PortfolioRequest *request = portfolio->request;
  Statistics *total = &portfolio->result->statistics;
  Context *context = &lane->attempt->context;
  uint64_t start = context->ticks;
  Statistics before = context->statistics;
  if (is_caller)
    portfolio->caller_start = before;
  uint64_t halt_at = final_ticks < UINT64_MAX / 2 ? final_ticks + GRACE_TICKS : UINT64_MAX;
  uint64_t share = (request->ticks - total->ticks - 1) / portfolio->workers + 1;
  if (request->ticks && share < halt_at - start)
    halt_at = start + share;
  context->superseded = &portfolio->is_over;
  context->on_poll = is_caller && request->progress ? report_progress : NULL;
  context->poll_user = portfolio;
  lane->is_busy = true;
  pthread_mutex_unlock(&portfolio->lock);
  Halt halt = attempt_run(lane->attempt, ticks, halt_at);
  pthread_mutex_lock(&portfolio->lock);
  assert(lane->is_busy && context == &lane->attempt->context);
  lane->is_busy = false;
  context->superseded = NULL;
  context->on_poll = NULL;
  context->statistics.ticks = context->ticks;
  lane->spent += context->ticks - start;
  add_since(total, &context->statistics, &before);
  return halt;
}

static void take_verdict(Portfolio *portfolio, Lane *lane) {
  PortfolioResult *result = portfolio->result;
  if (result->winner)
    return;
  result->winner = lane->attempt;
  lane->attempt = NULL;
  result->outcome = result->winner->outcome;
  result->uses_goal = result->winner->uses_goal;
  result->halt = HALT_NONE;
  strategy_print(&result->winner->strategy, result->strategy);
  portfolio->is_over = true;
}

/* Another draw may do better, so a drawn strategy ends its lane only once no plain one is left. */
static void take_failure(const Portfolio *portfolio, Lane *lane) {
  lane->is_exhausted = true;
  for (PlainStrategy plain = 0; plain < PLAIN_COUNT && lane->is_drawn; plain++)
    lane->is_exhausted &= portfolio->lanes[portfolio->schedule.plain_lanes[plain]].is_exhausted;
}

static void take_halt(Portfolio *portfolio, Lane *lane, Halt halt) {
  PortfolioResult *result = portfolio->result;
  if (halt == HALT_TICKS || portfolio->is_over)
    return;
  if (lane->attempt && halt >= HALT_LIMIT)
    snprintf(result->message, sizeof result->message, "%s", lane->attempt->context.message);
  if (halt != HALT_MEMORY && halt != HALT_LIMIT) {
    portfolio_end_with(portfolio, halt);
    return;
  }
  take_failure(portfolio, lane); /* another strategy may need less */
  result->halt = halt;
}

void lane_run_slice(Portfolio *portfolio, const Slice *slice, const Strategy *strategy,
                    bool is_caller) {
  const PortfolioRequest *request = portfolio->request;
  PortfolioResult *result = portfolio->result;
  Lane *lane = &portfolio->lanes[slice->lane];
  assert(pthread_mutex_trylock(&portfolio->lock) != 0); /* it is held */
  assert(!lane->is_busy && !lane->is_exhausted);
  make_room(portfolio, lane);
  Halt halt = lane->attempt ? HALT_NONE : start_attempt(portfolio, slice, *strategy);
  if (!halt && request->ticks && result->statistics.ticks >= request->ticks)
    halt = HALT_TICKS;
  if (!halt) {
    strategy_print(&lane->attempt->strategy, result->strategy);
    if (request->announce)
      request->announce(request->user, result->strategy, request->strategy ? 0 : slice->ticks);
    halt = run_unlocked(portfolio, lane, slice->ticks, slice->final_ticks, is_caller);
  }
  if (halt)
    take_halt(portfolio, lane, halt);
  else if (lane->attempt->outcome)
    take_verdict(portfolio, lane);
  else if (lane->is_plain && lane->attempt->finding.is_irrefutable) /* it has seen all formulas */
    portfolio_end_with(portfolio, HALT_NONE);
  else if (lane->attempt->is_finished)
    take_failure(portfolio, lane);
  if (request->ticks && result->statistics.ticks >= request->ticks)
    portfolio_end_with(portfolio, HALT_TICKS);
  if (halt || slice->ticks == slice->final_ticks || !lane->attempt || lane->attempt->is_finished)
    lane_drop_attempt(lane);
}
