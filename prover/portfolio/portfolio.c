/* Workers take the schedule's slices in turn. In each later round, a strategy with a long slice
 * goes on for as long again, and every other lane runs a new one (draw.h).
 *
 * Between slices, and within long ones, the plain strategies get their shares (shares.h). These too
 * go on from round to round. They start again only if their memory was needed. */
#include "portfolio/portfolio.h"

#include <assert.h>
#include <stdio.h>

#include "base/stack.h"
#include "portfolio/attempt.h"
#include "portfolio/draw.h"

enum {
  MAX_WORKERS = 64,
  LONG_TICKS = 50000000,  /* a strategy that is tuned to so many is never replaced */
  GRACE_TICKS = 500000,   /* how long a strategy may go on after its last slice, to reach a pause */
  GROWTH_NODES = 100000,  /* each so many nodes of the input add its tuned length to a slice */
  LEAST_STRIDE = 4000000, /* a long slice is run in strides, with the shares paid in between */
};

/* The state of one strategy of the schedule. A busy lane belongs to one worker, and the others may
 * change only its `owed`. An exhausted lane has no attempt, and gets none again. */
typedef struct {
  Attempt *attempt; /* at work or paused, or NULL */
  bool is_busy, is_exhausted, is_plain;
  bool goes_on;   /* from round to round */
  bool is_drawn;  /* its strategy is no longer the schedule's */
  uint64_t spent; /* ticks, by all its attempts */
  uint64_t owed;  /* the last turn at which one of its slices came up */
} Lane;

typedef struct {
  const PortfolioRequest *request;
  PortfolioResult *result;
  Schedule schedule;
  Lane lanes[SCHEDULE_MAX_SLICES];
  Context shared; /* holds the relevance index */
  const RelevanceIndex *relevance;
  pthread_mutex_t lock; /* guards all of this, and is released only while an attempt works */
  atomic_bool is_over;
  InputSize input;
  uint64_t taken; /* slices, over all rounds */
  uint64_t draws;
  double next_progress;
  Statistics caller_start; /* of the calling thread's attempt, when its slice began */
} Portfolio;

static void end_with(Portfolio *portfolio, Halt halt) {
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

static void drop_attempt(Lane *lane) {
  assert(!lane->is_busy);
  attempt_free(lane->attempt);
  lane->attempt = NULL;
}

static bool is_crowded(const Budget *budget) {
  return budget->memory_limit && budget->memory_used > budget->memory_limit / 3;
}

/* Paused attempts save work, but must not crowd out the one that runs. */
static void make_room(Portfolio *portfolio, const Lane *needed) {
  for (unsigned i = 0; i < portfolio->schedule.count; i++) {
    Lane *lane = &portfolio->lanes[i];
    if (lane != needed && !lane->is_busy && is_crowded(portfolio->request->budget))
      drop_attempt(lane);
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
  uint64_t share = (request->ticks - total->ticks - 1) / (request->cores ? request->cores : 1) + 1;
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
    end_with(portfolio, halt);
    return;
  }
  take_failure(portfolio, lane); /* another strategy may need less */
  result->halt = halt;
}

static bool parse_strategy(Portfolio *portfolio, const char *line, Strategy *strategy) {
  const PortfolioRequest *request = portfolio->request;
  PortfolioResult *result = portfolio->result;
  *strategy = request->strategy ? *request->strategy : strategy_default();
  StrategyError error;
  if (!strategy_parse(strategy, line, &error)) {
    snprintf(result->message, sizeof result->message, "%.200s", error.cause);
    end_with(portfolio, HALT_FAULT);
    return false;
  }
  if (request->adapt)
    request->adapt(strategy);
  return true;
}

static void run_slice(Portfolio *portfolio, const Slice *slice, const Strategy *strategy,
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
    end_with(portfolio, HALT_NONE);
  else if (lane->attempt->is_finished)
    take_failure(portfolio, lane);
  if (request->ticks && result->statistics.ticks >= request->ticks)
    end_with(portfolio, HALT_TICKS);
  if (halt || slice->ticks == slice->final_ticks || !lane->attempt || lane->attempt->is_finished)
    drop_attempt(lane);
}

static uint64_t multiply_ticks(uint64_t ticks, uint64_t factor) {
  return ticks < UINT64_MAX / factor ? ticks * factor : UINT64_MAX;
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
    if (!lane->is_plain || lane->is_busy || lane->is_exhausted || lane->spent >= share)
      continue;
    slice.ticks = ticks_so_far(lane) + share + share / 4 - lane->spent;
    slice.final_ticks = UINT64_MAX;
    Strategy strategy;
    if (parse_strategy(portfolio, slice.strategy, &strategy))
      run_slice(portfolio, &slice, &strategy, is_caller);
  }
}

static void run_in_strides(Portfolio *portfolio, const Slice *slice, const Strategy *strategy,
                           bool is_caller) {
  Lane *lane = &portfolio->lanes[slice->lane];
  Slice stride = *slice;
  do {
    uint64_t pause = ticks_so_far(lane) + LEAST_STRIDE + portfolio->result->statistics.ticks / 4;
    stride.ticks = pause < slice->ticks && !portfolio->request->strategy ? pause : slice->ticks;
    run_slice(portfolio, &stride, strategy, is_caller);
    if (!lane->attempt || stride.ticks == slice->ticks)
      return;
    lane->is_busy = true; /* it stays with this worker */
    if (!is_crowded(portfolio->request->budget))
      pay_shares(portfolio, is_caller);
    lane->is_busy = false;
  } while (!portfolio->is_over);
}

static Draw draw_for(Portfolio *portfolio, Lane *lane) {
  bool is_parent[SCHEDULE_MAX_SLICES];
  for (unsigned i = 0; i < portfolio->schedule.count; i++)
    is_parent[i] = !portfolio->lanes[i].is_exhausted;
  Draw draw = draw_strategy(&portfolio->schedule, is_parent, ++portfolio->draws);
  if (portfolio->request->adapt)
    portfolio->request->adapt(&draw.strategy);
  drop_attempt(lane);
  lane->is_drawn = true;
  return draw;
}

/* Runs the slice of this turn. It grows with the input unless it filters it. After the first round,
 * a lane has only its first turn. */
static void run_turn(Portfolio *portfolio, uint64_t turn, bool is_caller) {
  Slice slice = portfolio->schedule.slices[turn % portfolio->schedule.count];
  Lane *lane = &portfolio->lanes[slice.lane];
  bool is_later = turn >= portfolio->schedule.count;
  Strategy strategy;
  if ((is_later && turn % portfolio->schedule.count != slice.lane) ||
      !parse_strategy(portfolio, slice.strategy, &strategy))
    return;
  lane->goes_on &= !is_later || lane->attempt || lane->is_plain; /* it would only repeat itself */
  if (is_later && !lane->goes_on) {
    Draw draw = draw_for(portfolio, lane);
    strategy = draw.strategy;
    slice.final_ticks = draw.ticks;
  }
  uint64_t factor = strategy.sine ? 1 : 1 + portfolio->input.nodes / GROWTH_NODES;
  slice.final_ticks = multiply_ticks(slice.final_ticks, factor);
  slice.ticks = multiply_ticks(slice.ticks, factor);
  if (is_later) /* a plain strategy that starts again gets further than it did */
    slice.ticks =
        slice.final_ticks + (lane->attempt || lane->is_drawn ? ticks_so_far(lane) : lane->spent);
  if (lane->goes_on)
    slice.final_ticks = UINT64_MAX;
  if (ticks_so_far(lane) < slice.ticks) /* its share may have taken it further */
    run_in_strides(portfolio, &slice, &strategy, is_caller);
}

/* A worker leaves when every strategy is exhausted or with another worker. */
static void work(Portfolio *portfolio, bool is_caller) {
  const Schedule *schedule = &portfolio->schedule;
  pthread_mutex_lock(&portfolio->lock);
  for (unsigned passed = 0; !portfolio->is_over && passed < schedule->count;) {
    uint64_t turn = portfolio->taken++;
    Lane *lane = &portfolio->lanes[schedule->slices[turn % schedule->count].lane];
    lane->owed = turn;
    passed++;
    if (lane->is_busy || lane->is_exhausted)
      continue;
    do { /* a slice that comes up while its strategy is at work falls to the same worker */
      turn = lane->owed;
      run_turn(portfolio, turn, is_caller);
    } while (lane->owed != turn && !lane->is_exhausted && !portfolio->is_over);
    pay_shares(portfolio, is_caller);
    passed = 0;
  }
  pthread_mutex_unlock(&portfolio->lock);
}

static void *work_on_thread(void *portfolio) {
  work(portfolio, false);
  return NULL;
}

void portfolio_run(const PortfolioRequest *request, PortfolioResult *result) {
  *result = (PortfolioResult){0};
  Portfolio portfolio = {request, result, .lock = PTHREAD_MUTEX_INITIALIZER};
  context_open(&portfolio.shared, request->budget);
  if (request->strategy)
    portfolio.schedule = (Schedule){{{"", UINT64_MAX, UINT64_MAX, 0}}, .count = 1};
  else
    schedule_for(shape_of(request->problem), &portfolio.schedule);
  for (PlainStrategy plain = 0; plain < PLAIN_COUNT && !request->strategy; plain++)
    portfolio.lanes[portfolio.schedule.plain_lanes[plain]].is_plain = true;
  for (unsigned i = 0; i < portfolio.schedule.count; i++)
    portfolio.lanes[i].goes_on =
        portfolio.lanes[i].is_plain || portfolio.schedule.slices[i].final_ticks >= LONG_TICKS;
  for (uint32_t i = 0; i < request->problem->formula_count; i++)
    portfolio.input.nodes += request->problem->formulas[i].root->size;
  portfolio.input.has_function =
      portfolio.input.nodes >= LARGE_NODES && shape_has_function(request->problem);
  portfolio.input.is_typed = request->problem->is_typed;
  pthread_t threads[MAX_WORKERS];
  unsigned others = 0; /* workers besides the calling thread */
  while (others + 1 < request->cores && others < MAX_WORKERS &&
         others + 1 < portfolio.schedule.count &&
         stack_start_thread(&threads[others], work_on_thread, &portfolio))
    others++;
  work(&portfolio, true);
  for (unsigned i = 0; i < others; i++)
    pthread_join(threads[i], NULL);
  for (unsigned i = 0; i < portfolio.schedule.count; i++)
    drop_attempt(&portfolio.lanes[i]);
  assert(!result->winner == (result->outcome == OUTCOME_UNKNOWN));
  context_close(&portfolio.shared);
  pthread_mutex_destroy(&portfolio.lock);
}

void portfolio_release(PortfolioResult *result) {
  attempt_free(result->winner);
  result->winner = NULL;
}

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
