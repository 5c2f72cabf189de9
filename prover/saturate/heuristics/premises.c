#include "saturate/heuristics/premises.h"

#include "base/heap.h"
#include "saturate/heuristics/embedding.h"

void select_premises(ClauseSet *set, const Strategy *strategy) {
  ClauseStore *store = set->store;
  Clauses *clauses = &set->clauses;
  Evaluator evaluator = {&NETWORKS[strategy->advisor], .context = store->context};
  Embedder *embedder = embedder_new(&evaluator, store, count_symbol_uses(store, clauses), clauses);
  Heap worst_first = {0};
  for (uint32_t i = 0; i < clauses->count; i++) {
    const Clause *clause = clauses->items[i];
    if (clause->from_goal || !clause->length)
      continue;
    float score = embedder_score(embedder, inference_copy(clause->id), clause_span(clause));
    heap_push(store->context, &worst_first, key_pair(~score_priority(score), i));
  }
  uint64_t dropped = (uint64_t)worst_first.count * (uint32_t)(100 - strategy->premises) / 100;
  set->complete &= !dropped;
  store->context->statistics.unselected_premises += dropped;
  while (dropped--)
    clauses->items[(uint32_t)heap_pop(&worst_first)] = NULL;
  uint32_t kept = 0;
  vec_each (Clause *, clause, clauses)
    if (*clause)
      clauses->items[kept++] = *clause;
  clauses->count = kept;
  vec_free(store->context, &worst_first);
}
