/* Workers take the schedule's slices in turn. In each later round, a strategy with a long slice
 * goes on for as long again, and every other lane runs a new one (draw.h).
 *
 * Between slices, and within long ones, the plain strategies get their shares (shares.h). These too
 * go on from round to round. They start again only if their memory was needed. */
#include "portfolio/portfolio.h"

#include <assert.h>
#include <stdio.h>

#include "base/stack.h"
#include "portfolio/draw.h"
#include "portfolio/lanes.h"

enum {
  MAX_WORKERS = 64,
  LONG_TICKS = 50000000,  /* a strategy that is tuned to so many goes on while it has its memory */
  GROWTH_NODES = 100000,  /* each so many nodes of the input add its tuned length to a slice */
  FIRST_NODE_TICKS = 100, /* what the first strategy gets beyond that, for each node */
  LEAST_STRIDE = 4000000, /* a long slice is run in strides, with the shares paid in between */
};

static bool parse_strategy(Portfolio *portfolio, const char *line, Strategy *strategy) {
  const PortfolioRequest *request = portfolio->request;
  PortfolioResult *result = portfolio->result;
  *strategy = strategy_default();
  StrategyError error;
  if (!strategy_parse(strategy, line, &error)) {
    snprintf(result->message, sizeof result->message, "%.200s", error.cause);
    portfolio_end_with(portfolio, HALT_FAULT);
    return false;
  }
  if (request->adapt)
    request->adapt(strategy);
  return true;
}

static uint64_t ticks_so_far(const Lane *lane) {
  return lane->attempt ? lane->attempt->context.ticks : 0;
}

/* A strategy that is behind gets a quarter more than it is owed, so that its turns are few. */
static void pay_shares(Portfolio *portfolio, bool is_caller) {
  for (PlainStrategy plain = 0; plain < PLAIN_COUNT && !portfolio->is_over; plain++) {
    Slice slice = portfolio->schedule.slices[portfolio->schedule.plain_lanes[plain]];
    const Lane *lane = &portfolio->lanes[slice.lane];
    uint64_t share = share_owed(plain, portfolio->input, portfolio->result->statistics.ticks);
    if (lane->is_busy || lane->is_exhausted || lane->spent >= share)
      continue;
    slice.ticks = ticks_so_far(lane) + share + share / 4 - lane->spent;
    slice.final_ticks = UINT64_MAX;
    Strategy strategy;
    if (parse_strategy(portfolio, slice.strategy, &strategy))
      lane_run_slice(portfolio, &slice, &strategy, is_caller);
  }
}

static void run_in_strides(Portfolio *portfolio, const Slice *slice, const Strategy *strategy,
                           bool is_caller) {
  Lane *lane = &portfolio->lanes[slice->lane];
  Slice stride = *slice;
  do {
    uint64_t pause = ticks_so_far(lane) + LEAST_STRIDE + portfolio->result->statistics.ticks / 4;
    stride.ticks = pause < slice->ticks ? pause : slice->ticks;
    lane_run_slice(portfolio, &stride, strategy, is_caller);
    if (!lane->attempt || stride.ticks == slice->ticks)
      return;
    lane->is_busy = true; /* it stays with this worker */
    if (!lanes_are_crowded(portfolio))
      pay_shares(portfolio, is_caller);
    lane->is_busy = false;
  } while (!portfolio->is_over);
}

/* A slice grows with the input, unless its strategy filters that. */
static uint64_t grown(const Portfolio *portfolio, const Strategy *strategy, uint64_t ticks) {
  return strategy->sine ? ticks : ticks * (1 + portfolio->input.nodes / GROWTH_NODES);
}

/* Where a run that goes on is halted. A plain strategy can pause anywhere, but another saturation
 * only between given clauses, and one of those may take seconds. */
static uint64_t overrun_limit(const Lane *lane, uint64_t ticks) {
  return lane->is_plain ? UINT64_MAX : ticks + LONG_TICKS;
}

static void run_listed(Portfolio *portfolio, Slice slice, bool is_caller) {
  const Lane *lane = &portfolio->lanes[slice.lane];
  Strategy strategy;
  if (!parse_strategy(portfolio, slice.strategy, &strategy))
    return;
  /* A problem that is merely long should not be loaded by one strategy after another. */
  uint64_t head_start = slice.lane || strategy.sine ? 0 : portfolio->input.nodes * FIRST_NODE_TICKS;
  slice.ticks = head_start + grown(portfolio, &strategy, slice.ticks);
  slice.final_ticks = lane->goes_on ? overrun_limit(lane, slice.ticks)
                                    : head_start + grown(portfolio, &strategy, slice.final_ticks);
  if (ticks_so_far(lane) < slice.ticks) /* its share may have taken it further */
    run_in_strides(portfolio, &slice, &strategy, is_caller);
}

/* For as long again as the schedule gave it. One that must start anew gets further than it did. */
static void run_longer(Portfolio *portfolio, Slice slice, bool is_caller) {
  const Lane *lane = &portfolio->lanes[slice.lane];
  Strategy strategy;
  if (!parse_strategy(portfolio, slice.strategy, &strategy))
    return;
  uint64_t reached = lane->attempt ? ticks_so_far(lane) : lane->spent;
  slice.ticks = reached + grown(portfolio, &strategy, slice.final_ticks);
  slice.final_ticks = overrun_limit(lane, slice.ticks);
  run_in_strides(portfolio, &slice, &strategy, is_caller);
}

static void run_drawn(Portfolio *portfolio, Slice slice, bool is_caller) {
  bool is_parent[SCHEDULE_MAX_SLICES];
  for (unsigned i = 0; i < portfolio->schedule.count; i++)
    is_parent[i] = !portfolio->lanes[i].is_exhausted;
  Draw draw = draw_strategy(&portfolio->schedule, is_parent, ++portfolio->draws);
  if (portfolio->request->adapt)
    portfolio->request->adapt(&draw.strategy);
  Lane *lane = &portfolio->lanes[slice.lane];
  lane_drop_attempt(lane);
  lane->is_drawn = true;
  slice.ticks = slice.final_ticks = grown(portfolio, &draw.strategy, draw.ticks);
  run_in_strides(portfolio, &slice, &draw.strategy, is_caller);
}

/* A tuned strategy that has lost its attempt would only repeat itself, so it gives way too. */
static void run_later_round(Portfolio *portfolio, unsigned index, bool is_caller) {
  Lane *lane = &portfolio->lanes[index];
  lane->goes_on &= lane->attempt || lane->is_plain;
  if (lane->goes_on)
    run_longer(portfolio, portfolio->schedule.slices[index], is_caller);
  else
    run_drawn(portfolio, portfolio->schedule.slices[index], is_caller);
}

/* Notes the next slice as owed to its lane, and returns that. After the first round, only a lane's
 * first slice counts. */
static unsigned take_turn(Portfolio *portfolio) {
  const Schedule *schedule = &portfolio->schedule;
  uint64_t turn = portfolio->taken++;
  const Slice *slice = &schedule->slices[turn % schedule->count];
  Lane *lane = &portfolio->lanes[slice->lane];
  if (turn < schedule->count)
    lane->owed = slice;
  else if (turn % schedule->count == slice->lane)
    lane->is_owed_round = true;
  return slice->lane;
}

/* What comes up while the lane is at work falls to the same worker. The listed slices go first. */
static void run_owed(Portfolio *portfolio, unsigned index, bool is_caller) {
  Lane *lane = &portfolio->lanes[index];
  while ((lane->owed || lane->is_owed_round) && !lane->is_exhausted && !portfolio->is_over) {
    const Slice *slice = lane->owed;
    if (slice) {
      lane->owed = NULL;
      run_listed(portfolio, *slice, is_caller);
    } else {
      lane->is_owed_round = false;
      run_later_round(portfolio, index, is_caller);
    }
  }
}

/* A worker leaves when every strategy is exhausted or with another worker. */
static void work(Portfolio *portfolio, bool is_caller) {
  pthread_mutex_lock(&portfolio->lock);
  for (unsigned passed = 0; !portfolio->is_over && passed < portfolio->schedule.count;) {
    unsigned index = take_turn(portfolio);
    passed++;
    if (portfolio->lanes[index].is_busy || portfolio->lanes[index].is_exhausted)
      continue;
    run_owed(portfolio, index, is_caller);
    pay_shares(portfolio, is_caller);
    passed = 0;
  }
  pthread_mutex_unlock(&portfolio->lock);
}

static void *work_on_thread(void *portfolio) {
  work(portfolio, false);
  return NULL;
}

static InputSize measure_input(const TptpProblem *problem) {
  InputSize input = {.is_typed = problem->is_typed};
  for (uint32_t i = 0; i < problem->formula_count; i++)
    input.nodes += problem->formulas[i].root->size;
  input.has_function = input.nodes >= LARGE_NODES && shape_has_function(problem);
  return input;
}

static void run_schedule(Portfolio *portfolio) {
  const PortfolioRequest *request = portfolio->request;
  Schedule *schedule = &portfolio->schedule;
  schedule_for(shape_of(request->problem), schedule);
  for (PlainStrategy plain = 0; plain < PLAIN_COUNT; plain++)
    portfolio->lanes[schedule->plain_lanes[plain]].is_plain = true;
  for (unsigned i = 0; i < schedule->count; i++)
    portfolio->lanes[i].goes_on =
        portfolio->lanes[i].is_plain || schedule->slices[i].final_ticks >= LONG_TICKS;
  portfolio->input = measure_input(request->problem);
  portfolio->workers = request->cores ? request->cores : 1;
  pthread_t threads[MAX_WORKERS];
  unsigned others = 0; /* workers besides the calling thread */
  while (others + 1 < request->cores && others < MAX_WORKERS && others + 1 < schedule->count &&
         stack_start_thread(&threads[others], work_on_thread, portfolio))
    others++;
  work(portfolio, true);
  for (unsigned i = 0; i < others; i++)
    pthread_join(threads[i], NULL);
}

/* The caller's own strategy runs once, with all the ticks, however many cores there are. */
static void run_alone(Portfolio *portfolio) {
  portfolio->schedule = (Schedule){{{"", UINT64_MAX, UINT64_MAX, 0}}, .count = 1};
  portfolio->workers = 1;
  Strategy strategy = *portfolio->request->strategy;
  if (portfolio->request->adapt)
    portfolio->request->adapt(&strategy);
  pthread_mutex_lock(&portfolio->lock);
  lane_run_slice(portfolio, portfolio->schedule.slices, &strategy, true);
  pthread_mutex_unlock(&portfolio->lock);
}

void portfolio_run(const PortfolioRequest *request, PortfolioResult *result) {
  *result = (PortfolioResult){0};
  Portfolio portfolio = {request, result, .lock = PTHREAD_MUTEX_INITIALIZER};
  context_open(&portfolio.shared, request->budget);
  if (request->strategy)
    run_alone(&portfolio);
  else
    run_schedule(&portfolio);
  for (unsigned i = 0; i < portfolio.schedule.count; i++)
    lane_drop_attempt(&portfolio.lanes[i]);
  assert(!result->winner == (result->outcome == OUTCOME_UNKNOWN));
  context_close(&portfolio.shared);
  pthread_mutex_destroy(&portfolio.lock);
}

void portfolio_release(PortfolioResult *result) {
  attempt_free(result->winner);
  result->winner = NULL;
}
