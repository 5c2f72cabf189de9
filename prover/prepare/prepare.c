#include "prepare/prepare.h"

#include "prepare/clausify/clausify.h"
#include "prepare/preprocess/preprocess.h"
#include "prepare/preprocess/relevance.h"
#include "prepare/preprocess/unused.h"

bool prepare_needs_relevance(const Strategy *strategy) {
  return strategy->sine || strategy->levels;
}

/* The techniques that remove clauses. Each may leave predicates pure. */
static void eliminate(ClausePool *pool, const Strategy *strategy) {
  bool herbrand = strategy->herbrand && strategy->engine == ENGINE_SATURATION;
  if (strategy->pure)
    remove_pure_predicates(pool);
  if (strategy->unused || strategy->unfold)
    remove_function_definitions(pool, strategy);
  if (strategy->monomorphise)
    monomorphise(pool, strategy);
  if (strategy->pure)
    remove_pure_predicates(pool);
  if (strategy->blocked)
    remove_blocked_clauses(pool, herbrand);
  if (strategy->eliminate)
    eliminate_predicates(pool, strategy->eliminate_growth, herbrand);
  if (strategy->pure)
    remove_pure_predicates(pool);
}

/* The techniques that bring in new symbols come last, or the others would take them out again. */
static void reshape(ClausePool *pool, const Strategy *strategy) {
  if (strategy->name_goal)
    name_goal_terms(pool, strategy->name_goal == NAME_GOAL_UNITS);
  if (strategy->split_inequalities)
    split_inequalities(pool, strategy->split_inequalities);
  if (strategy->split_general)
    split_general(pool);
  if (strategy->equality_proxy)
    replace_equality(pool, strategy->equality_proxy);
  if (strategy->seed)
    shuffle_clauses(pool, strategy->seed);
}

ClauseSet prepare(Context *context, const TptpProblem *problem, const RelevanceIndex *relevance,
                  const Strategy *strategy) {
  return prepare_keeping(context, problem, relevance, strategy, NULL);
}

ClauseSet prepare_keeping(Context *context, const TptpProblem *problem,
                          const RelevanceIndex *relevance, const Strategy *strategy,
                          struct KeptClauses *kept) {
  uint16_t *levels = memory_new(context, uint16_t, problem->formula_count);
  uint32_t dropped = 0;
  if (prepare_needs_relevance(strategy))
    dropped = relevance_select(context, relevance, strategy, levels);
  const Unused *unused = strategy->unused ? unused_find(context, problem, levels) : NULL;
  ClauseSet set = clausify_keeping(clause_store_new(context, problem), strategy, levels, kept);
  set.complete &= !dropped;

  uint64_t start = context->ticks;
  ClausePool pool;
  pool_open(&pool, &set);
  if (unused)
    unused_remove(unused, &pool);
  eliminate(&pool, strategy);
  reshape(&pool, strategy);
  pool_close(&pool);
  context->statistics.preprocessing_ticks += context->ticks - start;
  return set;
}
