/* Deletion: leave one formula out, and search the rest. A refutation replaces the set by the
 * formulas that it uses. A model shows that the formula is needed, in this set and in every subset.
 *
 * Either may take for ever. So the formula whose trial has had the fewest ticks is always next.
 */
#include "portfolio/minimize.h"

typedef struct {
  Minimizer *minimizer;
  const Proof *proof;
} Start;

static const TptpFormula *formula_of(const Minimizer *minimizer, const Member *member) {
  return &minimizer->trials.request.problem->formulas[member->formula];
}

/* The goal is the conjunction of the conjectures, so they stay or go together. */
static bool goes_with(const Minimizer *minimizer, const Member *member, const Member *other) {
  return member == other || (tptp_is_goal(formula_of(minimizer, member)->role) &&
                             tptp_is_goal(formula_of(minimizer, other)->role));
}

static Member new_member(uint32_t formula) {
  return (Member){formula, ENDING_TICKS, FIRST_TRIAL_TICKS};
}

/* Nothing unwinds between the change of the proof and that of the members. */
void minimizer_adopt(Minimizer *minimizer, const Numbers *used) {
  trials_keep(&minimizer->trials);
  Member *members = minimizer->members.items;
  uint32_t shared = 0;
  vec_each (const Member, member, &minimizer->members)
    if (shared < used->count && member->formula == used->items[shared])
      members[shared++] = *member;
  bool is_subset = shared == used->count;
  for (uint32_t i = 0; i < used->count; i++)
    if (!is_subset)
      members[i] = new_member(used->items[i]);
    else if (!ending_is_satisfiable(members[i].without))
      members[i].without = ENDING_TICKS;
  minimizer->members.count = used->count;
}

static Member *next_open(const Minimizer *minimizer) {
  Member *next = NULL;
  tick(minimizer->trials.context, minimizer->members.count);
  vec_each (Member, member, &minimizer->members)
    if (member->without == ENDING_TICKS && (!next || member->ticks < next->ticks))
      next = member;
  return next;
}

static void try_without(Minimizer *minimizer, const Member *left_out) {
  Trials *trials = &minimizer->trials;
  Numbers rest = {0};
  vec_each (const Member, member, &minimizer->members)
    if (!goes_with(minimizer, member, left_out))
      vec_push(trials->context, &rest, member->formula);
  Ending ending = trials_run(trials, &rest, left_out->ticks);
  if (ending == ENDING_CONTRADICTION) {
    Numbers used = trials_used(trials, &rest, portfolio_proof(&trials->latest));
    minimizer_adopt(minimizer, &used);
    vec_free(trials->context, &used);
  } else {
    vec_each (Member, member, &minimizer->members)
      if (goes_with(minimizer, member, left_out))
        *member = (Member){member->formula, ending, member->ticks * TRIAL_GROWTH};
  }
  vec_free(trials->context, &rest);
}

void minimizer_shrink(Minimizer *minimizer) {
  for (const Member *member; (member = next_open(minimizer));)
    try_without(minimizer, member);
}

static bool has_only_axioms(const Minimizer *minimizer) {
  vec_each (const Member, member, &minimizer->members)
    if (!formula_is_axiom(formula_of(minimizer, member)))
      return false;
  return true;
}

static void work(void *argument) {
  const Start *start = argument;
  Minimizer *minimizer = start->minimizer;
  Minimality *minimality = minimizer->minimality;
  Context *context = minimizer->trials.context;
  Numbers all = {0};
  for (uint32_t i = 0; i < minimizer->trials.request.problem->formula_count; i++)
    vec_push(context, &all, i);
  Numbers used = trials_used(&minimizer->trials, &all, start->proof);
  vec_each (const uint32_t, formula, &used)
    vec_push(context, &minimizer->members, new_member(*formula));
  vec_reserve(context, &minimality->needs, used.count);
  minimality->before = used.count;
  minimizer_shrink(minimizer);
  if (has_only_axioms(minimizer))
    minimality->smaller = find_smallest_conflict(minimizer);
}

Halt minimize(Minimizer *minimizer, const Proof *proof, Minimality *minimality) {
  *minimality = (Minimality){0};
  minimizer->minimality = minimality;
  Halt halt = context_run(minimizer->trials.context, work, &(Start){minimizer, proof});
  trials_end(&minimizer->trials);
  if (!minimality->before)
    return halt;
  vec_each (const Member, member, &minimizer->members)
    minimality->needs.items[minimality->needs.count++] =
        (Need){formula_of(minimizer, member)->name,
               member->without == ENDING_TICKS ? ending_of_halt(halt) : member->without};
  if (halt && has_only_axioms(minimizer))
    minimality->smaller = ending_of_halt(halt);
  return halt;
}
