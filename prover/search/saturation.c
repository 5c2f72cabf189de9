#include "search/saturation.h"

struct Saturation {
  ClauseSet *set;
};

Saturation *saturation_new(ClauseSet *set, const Strategy *strategy) {
  (void)strategy;
  Saturation *saturation = memory_new(set->store->context, Saturation, 1);
  saturation->set = set;
  return saturation;
}

bool saturation_run(Saturation *saturation, uint64_t until, Finding *finding) {
  (void)until;
  vec_each (Clause *, clause, &saturation->set->clauses)
    if (!(*clause)->length)
      finding->refutation = *clause;
  return true;
}

void saturation_clauses(const Saturation *saturation, Clauses *clauses) {
  (void)saturation, (void)clauses;
}
