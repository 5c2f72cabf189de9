/* A smallest conflict, by hitting sets.
 *
 * A correction is a set of axioms without which the rest have a model. Every conflict has a member
 * of every correction. So if no fewer axioms than those of the conflict in hand hit all the known
 * corrections, it is a smallest one. If fewer do, other axioms are taken away until the rest have a
 * model. That gives a correction which they miss, or a smaller conflict on the way.
 *
 * Where a trial decides nothing, the correction is a guess. Guesses lead on to other conflicts,
 * but show nothing, and are tried again with more ticks.
 */
#include "portfolio/minimize.h"

enum { CHOSEN = 1, REMOVED = 2, BARRED = 4 };

typedef struct {
  Numbers axioms;
  Ending without; /* how the search of the rest ended */
} Correction;

typedef struct {
  Minimizer *minimizer;
  Context *context;
  VEC(Correction) corrections;
  uint8_t *marks; /* by formula */
  Numbers rest;   /* the axioms of the latest trial */
  uint64_t ticks;
} Conflicts;

/* The correction without a chosen axiom that leaves the fewest choices; NULL if all are hit. */
static const Correction *tightest_missed(const Conflicts *conflicts) {
  const Correction *tightest = NULL;
  uint32_t fewest = UINT32_MAX;
  vec_each (const Correction, correction, &conflicts->corrections) {
    uint32_t choices = 0;
    bool is_hit = false;
    tick(conflicts->context, 1 + correction->axioms.count / 2);
    vec_each (const uint32_t, axiom, &correction->axioms) {
      is_hit |= conflicts->marks[*axiom] & CHOSEN;
      choices += !(conflicts->marks[*axiom] & BARRED);
    }
    if (!is_hit && choices < fewest) {
      tightest = correction;
      fewest = choices;
    }
  }
  return tightest;
}

/* Chooses at most so many more axioms, so that all corrections are hit. An axiom that has failed is
 * barred for the later choices beside it. */
static bool hit_all(Conflicts *conflicts, uint32_t most) {
  const Correction *missed = tightest_missed(conflicts);
  if (!missed || !most)
    return !missed;
  context_check_stack(conflicts->context);
  Numbers failed = {0};
  bool is_found = false;
  for (uint32_t i = 0; i < missed->axioms.count && !is_found; i++) {
    uint32_t axiom = missed->axioms.items[i];
    if (conflicts->marks[axiom])
      continue;
    conflicts->marks[axiom] = CHOSEN;
    is_found = hit_all(conflicts, most - 1);
    if (!is_found) {
      conflicts->marks[axiom] = BARRED;
      vec_push(conflicts->context, &failed, axiom);
    }
  }
  vec_each (const uint32_t, axiom, &failed)
    conflicts->marks[*axiom] = 0;
  vec_free(conflicts->context, &failed);
  return is_found;
}

static Ending try_rest(Conflicts *conflicts) {
  Trials *trials = &conflicts->minimizer->trials;
  const TptpProblem *problem = trials->request.problem;
  conflicts->rest.count = 0;
  for (uint32_t i = 0; i < problem->formula_count; i++)
    if (formula_is_axiom(&problem->formulas[i]) && conflicts->marks[i] != REMOVED)
      vec_push(conflicts->context, &conflicts->rest, i);
  return trials_run(trials, &conflicts->rest, conflicts->ticks);
}

/* A smaller correction rules out more. The last axiom is known to be needed in it. */
static void put_back(Conflicts *conflicts, Numbers *removed) {
  uint32_t kept = 0;
  vec_each (const uint32_t, axiom, removed) {
    conflicts->marks[*axiom] = 0;
    if (axiom != &vec_last(removed) && ending_is_satisfiable(try_rest(conflicts)))
      continue;
    conflicts->marks[*axiom] = REMOVED;
    removed->items[kept++] = *axiom;
  }
  removed->count = kept;
}

/* A conflict has more axioms than are chosen, so one of its own can be taken away. */
static void remove_one(Conflicts *conflicts, const Numbers *conflict, Numbers *removed) {
  const uint32_t *axiom = conflict->items;
  while (conflicts->marks[*axiom] == CHOSEN)
    axiom++;
  conflicts->marks[*axiom] = REMOVED;
  vec_push(conflicts->context, removed, *axiom);
}

static void correct_or_improve(Conflicts *conflicts) {
  Minimizer *minimizer = conflicts->minimizer;
  Trials *trials = &minimizer->trials;
  Numbers conflict = {0};
  vec_each (const Member, member, &minimizer->members)
    vec_push(conflicts->context, &conflict, member->formula);
  Correction correction = {.without = ENDING_CONTRADICTION};
  while (correction.without == ENDING_CONTRADICTION && conflict.count >= minimizer->members.count) {
    remove_one(conflicts, &conflict, &correction.axioms);
    vec_free(conflicts->context, &conflict);
    correction.without = try_rest(conflicts);
    if (correction.without == ENDING_CONTRADICTION)
      conflict = trials_used(trials, &conflicts->rest, portfolio_proof(&trials->latest));
  }
  if (correction.without == ENDING_CONTRADICTION) {
    minimizer_adopt(minimizer, &conflict);
    minimizer_shrink(minimizer);
    return;
  }
  if (ending_is_satisfiable(correction.without))
    put_back(conflicts, &correction.axioms);
  vec_push(conflicts->context, &conflicts->corrections, correction);
}

/* Returns ENDING_COMPLETE if there were none, and ENDING_TICKS if more ticks may settle one. */
static Ending drop_guesses(Conflicts *conflicts) {
  Ending ending = ENDING_COMPLETE;
  uint32_t kept = 0;
  vec_each (const Correction, correction, &conflicts->corrections)
    if (ending_is_satisfiable(correction->without))
      conflicts->corrections.items[kept++] = *correction;
    else if (ending != ENDING_TICKS)
      ending = correction->without;
  conflicts->corrections.count = kept;
  return ending;
}

/* No axioms at all have a model, so one alone is a smallest conflict. */
static bool may_be_smaller(Conflicts *conflicts) {
  uint32_t size = conflicts->minimizer->members.count;
  for (uint32_t i = 0; i < conflicts->minimizer->trials.request.problem->formula_count; i++)
    conflicts->marks[i] = 0;
  return size > 1 && hit_all(conflicts, size - 1);
}

Ending find_smallest_conflict(Minimizer *minimizer) {
  Context *context = minimizer->trials.context;
  uint32_t formulas = minimizer->trials.request.problem->formula_count;
  Conflicts conflicts = {minimizer, context, .marks = memory_new(context, uint8_t, formulas)};
  Ending ending = ENDING_TICKS;
  for (conflicts.ticks = FIRST_TRIAL_TICKS; ending == ENDING_TICKS;
       conflicts.ticks *= TRIAL_GROWTH) {
    while (may_be_smaller(&conflicts))
      correct_or_improve(&conflicts);
    ending = drop_guesses(&conflicts);
    if (!may_be_smaller(&conflicts))
      return ENDING_COMPLETE;
  }
  return ending;
}
