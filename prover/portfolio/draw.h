/* New strategies, for when a schedule is used up. Another strategy gains more than more time does,
 * so most draws are short; but their lengths follow Luby's sequence, which has no bound. */
#ifndef PROVER_PORTFOLIO_DRAW_H
#define PROVER_PORTFOLIO_DRAW_H

#include "base/options/strategy.h"
#include "portfolio/schedule.h"

typedef struct {
  Strategy strategy;
  uint64_t ticks;
} Draw;

/* A cross of three strategies of one engine, with a seed of its own. They are taken from the lanes
 * that `is_parent` marks, which are at least one. `number` counts the draws from 1, and decides. */
Draw draw_strategy(const Schedule *schedule, const bool *is_parent, uint64_t number);

#endif
