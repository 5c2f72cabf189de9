/* The state of a run, and how one slice is run in its lane. portfolio.c decides which is next.
 * Call everything here with the lock held. */
#ifndef PROVER_PORTFOLIO_LANES_H
#define PROVER_PORTFOLIO_LANES_H

#include <pthread.h>

#include "portfolio/attempt.h"
#include "portfolio/schedule.h"

/* The state of one strategy of the schedule. A busy lane belongs to one worker, and the others may
 * change only what it is owed. An exhausted lane has no attempt, and gets none again. */
typedef struct {
  Attempt *attempt; /* at work or paused, or NULL */
  bool is_busy, is_exhausted, is_plain;
  bool goes_on;       /* from round to round */
  bool is_drawn;      /* its strategy is no longer the schedule's */
  uint64_t spent;     /* ticks, by all its attempts */
  const Slice *owed;  /* the latest of its slices that came up in the first round and has not run */
  bool is_owed_round; /* its turn in a later round has come up */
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
  unsigned workers; /* among whom the ticks that are left are divided */
  InputSize input;
  uint64_t taken; /* slices, over all rounds */
  uint64_t draws;
  double next_progress;
  Statistics caller_start; /* of the calling thread's attempt, when its slice began */
} Portfolio;

/* The first cause that ends a run is the one that is reported. */
void portfolio_end_with(Portfolio *portfolio, Halt halt);

/* Whether paused attempts must give way to the one that runs. */
bool lanes_are_crowded(const Portfolio *portfolio);

void lane_drop_attempt(Lane *lane);

/* Goes on with the lane's attempt, or starts one with the strategy, and notes what comes of it. The
 * attempt is kept if it can go on and the slice is not its last. `is_caller` says that this is the
 * thread which called portfolio_run. */
void lane_run_slice(Portfolio *portfolio, const Slice *slice, const Strategy *strategy,
                    bool is_caller);

#endif
