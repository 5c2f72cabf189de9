#include "portfolio/draw.h"

#include <assert.h>
#include <math.h>

enum { UNIT_TICKS = 10000000, PARTNERS = 2, MOST_TRIES = 10, SEEDS = 1000000 };

/* 1, 1, 2, 1, 1, 2, 4, 1, ... for `number` from 1: each length gets as much time as the others. */
static uint64_t luby(uint64_t number) {
  uint64_t power = 1;
  while (2 * power <= number)
    power *= 2;
  return number == 2 * power - 1 ? power : luby(number - power + 1);
}

/* The longer its slices, the likelier a strategy is to be a parent. */
static uint32_t lane_weight(const Schedule *schedule, const bool *is_parent, unsigned lane) {
  const Slice *slice = &schedule->slices[lane];
  return slice->lane == lane && is_parent[lane] ? (uint32_t)sqrt((double)slice->final_ticks) : 0;
}

static Strategy draw_parent(const Schedule *schedule, const bool *is_parent, Random *random) {
  uint32_t total = 0;
  for (unsigned lane = 0; lane < schedule->count; lane++)
    total += lane_weight(schedule, is_parent, lane);
  assert(total);
  unsigned lane = 0;
  for (uint32_t point = random_below(random, total);
       point >= lane_weight(schedule, is_parent, lane); lane++)
    point -= lane_weight(schedule, is_parent, lane);
  Strategy strategy = strategy_default();
  StrategyError error;
  strategy_parse(&strategy, schedule->slices[lane].strategy, &error); /* the first round did too */
  return strategy;
}

Draw draw_strategy(const Schedule *schedule, const bool *is_parent, uint64_t number) {
  Random random = {number};
  Draw draw = {draw_parent(schedule, is_parent, &random), UNIT_TICKS * luby(number)};
  for (unsigned tries = 0, partners = 0; tries < MOST_TRIES && partners < PARTNERS; tries++) {
    Strategy partner = draw_parent(schedule, is_parent, &random);
    if (partner.engine != draw.strategy.engine)
      continue;
    strategy_cross(&draw.strategy, partner, &random);
    partners++;
  }
  draw.strategy.seed = 1 + (int)random_below(&random, SEEDS - 1);
  return draw;
}
