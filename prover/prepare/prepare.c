#include "prepare/prepare.h"

#include "prepare/clausify.h"
#include "prepare/preprocess.h"
#include "prepare/relevance.h"

bool prepare_needs_relevance(const Strategy *strategy) {
  return strategy->sine || strategy->levels;
}

static void remove_what_is_idle(Pool *pool, const Strategy *strategy) {
  if (strategy->pure)
    remove_pure_predicates(pool);
}

static void preprocess(ClauseSet *set, const Strategy *strategy) {
  Context *context = set->store->context;
  uint64_t start = context->ticks;
  Pool pool;
  pool_open(&pool, set);
  remove_what_is_idle(&pool, strategy);
  if (strategy->unused || strategy->unfold)
    remove_function_definitions(&pool, strategy);
  remove_what_is_idle(&pool, strategy);
  if (strategy->blocked)
    remove_blocked_clauses(&pool, strategy->herbrand);
  if (strategy->eliminate)
    eliminate_predicates(&pool, strategy->eliminate_growth, strategy->herbrand);
  remove_what_is_idle(&pool, strategy);
  pool_close(&pool);
  context->statistics.preprocessing_ticks += context->ticks - start;
}

ClauseSet prepare(Context *context, const TptpProblem *problem, const RelevanceIndex *relevance,
                  const Strategy *strategy) {
  uint16_t *levels = memory_new(context, uint16_t, problem->formula_count);
  uint32_t dropped = 0;
  if (prepare_needs_relevance(strategy))
    dropped = relevance_select(context, relevance, strategy, levels);
  ClauseSet set = clausify(clause_store_new(context, problem), strategy, levels);
  set.complete &= !dropped;
  preprocess(&set, strategy);
  return set;
}
