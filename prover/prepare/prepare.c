#include "prepare/prepare.h"

#include "prepare/clausify.h"

RelevanceIndex *relevance_index_new(Context *context, const TptpProblem *problem) {
  (void)context, (void)problem;
  return NULL;
}

bool prepare_needs_relevance(const Strategy *strategy) {
  (void)strategy;
  return false;
}

ClauseSet prepare(Context *context, const TptpProblem *problem, const RelevanceIndex *relevance,
                  const Strategy *strategy) {
  (void)relevance;
  return clausify(clause_store_new(context, problem), strategy, NULL);
}
