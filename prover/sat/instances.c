/* The instantiation engine. By Herbrand's theorem a set is unsatisfiable exactly when finitely many
 * of its ground instances are. Where there are few, the solver gets them all. */
#include "sat/engines.h"
#include "sat/equality.h"
#include "sat/instgen.h"
#include "sat/universe.h"

static bool is_ground(const Clauses *clauses) {
  vec_each (Clause *, clause, clauses) {
    if ((*clause)->variables)
      return false;
  }
  return true;
}

static Clause *solve_ground(const Universe *universe, const Clauses *clauses, int seed,
                            Literals *true_atoms) {
  GroundSolver *solver = ground_solver_new_for_one_call(universe->store, seed);
  universe_add_instances(universe, clauses, solver);
  Clause *refutation = ground_solver_refute(solver, -1);
  if (!refutation)
    ground_solver_true_atoms(solver, true_atoms);
  return refutation;
}

Finding find_by_instances(ClauseSet *set, const Strategy *strategy) {
  if (set->answer_denial) /* answers are read off resolutions, which this engine does not make */
    return (Finding){0};
  ClauseStore *store = set->store;
  Clauses clauses = {0};
  vec_each (Clause *, clause, &set->clauses)
    vec_push(store->context, &clauses, *clause);
  Sorts sorts = sorts_infer(store, &clauses);
  if (sorts.has_equality) {
    equality_add_axioms(store, &sorts, &clauses);
    sorts = sorts_infer(store, &clauses);
    sorts_merge_all(&sorts);
  }
  Universe universe = universe_new(store, &sorts);
  Literals literals = {0};
  Finding finding = {0};
  if (is_ground(&clauses) ||
      (!sorts.has_functions &&
       universe_count_instances(&universe, &clauses) <= strategy->grounding_limit))
    finding.refutation = solve_ground(&universe, &clauses, strategy->seed, &literals);
  else
    finding.refutation =
        instgen_saturate(store, &clauses, strategy, sorts.has_functions ? NULL : &literals);
  finding.satisfiable = !finding.refutation;
  if (finding.satisfiable && !sorts.has_functions)
    finding.interpretation = universe_interpret(&universe, &literals);
  return finding;
}
