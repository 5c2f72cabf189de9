#include "sat/engines.h"
#include "sat/ground.h"

Finding find_by_instances(ClauseSet *set, const Strategy *strategy) {
  if (set->answer_denial)
    return (Finding){0};
  GroundSolver *solver = ground_solver_new_for_one_call(set->store, strategy->seed);
  for (uint32_t i = 0; i < set->clauses.count; i++)
    ground_solver_add(solver, set->clauses.items[i], true);
  return (Finding){.refutation = ground_solver_refute(solver, -1)};
}
