/* One goal of several as the only one. The goals leave the table of formulas once, so going from
 * one to the next costs nothing for the axioms. */
#include <assert.h>

#include "tptp/storage.h"

const TptpFormula *tptp_goal(const TptpProblem *problem, uint32_t number) {
  TptpGoals *goals = &problem->storage->goals;
  if (!number)
    return NULL;
  if (problem->single_goal)
    return number <= goals->aside.count ? &goals->aside.items[number - 1].formula : NULL;
  if (number <= goals->passed)
    goals->passed = goals->cursor = 0;
  for (; goals->cursor < problem->formula_count; goals->cursor++) {
    if (!tptp_is_goal(problem->formulas[goals->cursor].role))
      continue;
    if (goals->passed + 1 == number)
      return &problem->formulas[goals->cursor];
    goals->passed++;
  }
  return NULL;
}

void tptp_note_change(TptpProblem *problem, uint32_t first) {
  TptpGoals *goals = &problem->storage->goals;
  if (first < problem->unchanged)
    problem->unchanged = first;
  if (first < goals->cursor)
    goals->passed = goals->cursor = 0;
}

/* Other symbols do no harm by being there. */
static bool is_object(const TptpSymbol *symbol) {
  return symbol->kind == TPTP_OBJECT || (symbol->kind == TPTP_NUMERAL && !symbol->operation);
}

static void count_uses(TptpProblem *problem, const TptpFormula *formula, int change) {
  uint32_t *uses = problem->storage->goals.uses.items;
  const TptpNode *root = formula->root;
  for (const TptpNode *node = root; node < root + root->size; node++) {
    if (node->kind != TPTP_APPLY || !is_object(&problem->symbols[node->value]))
      continue;
    uses[node->value] += (uint32_t)change;
    problem->symbols[node->value].is_left_out = !uses[node->value];
  }
}

static bool set_goals_aside(TptpProblem *problem) {
  const TptpHooks *hooks = &problem->storage->hooks;
  TptpGoals *goals = &problem->storage->goals;
  uint32_t count = 0;
  for (uint32_t i = 0; i < problem->formula_count; i++)
    count += tptp_is_goal(problem->formulas[i].role);
  if (!tptp_array_reserve(hooks, goals->aside, count) ||
      !tptp_array_reserve(hooks, goals->uses, problem->symbol_count))
    return false;
  for (uint32_t i = 0; i < problem->symbol_count; i++) {
    goals->uses.items[i] = 0;
    problem->symbols[i].is_left_out = is_object(&problem->symbols[i]);
  }
  uint32_t kept = 0;
  for (uint32_t i = 0; i < problem->formula_count; i++) {
    TptpFormula formula = problem->formulas[i];
    if (tptp_is_goal(formula.role)) {
      goals->aside.items[goals->aside.count++] = (TptpAside){formula, i};
    } else {
      problem->formulas[kept++] = formula;
      count_uses(problem, &formula, 1);
    }
  }
  problem->formula_count = kept;
  tptp_note_change(problem, goals->aside.items[0].place);
  return true;
}

static void take_back_single_goal(TptpProblem *problem) {
  count_uses(problem, &problem->formulas[--problem->formula_count], -1);
  tptp_note_change(problem, problem->formula_count);
}

bool tptp_single_out(TptpProblem *problem, uint32_t number) {
  assert(tptp_goal(problem, number));
  if (problem->single_goal)
    take_back_single_goal(problem);
  else if (!set_goals_aside(problem))
    return false;
  const TptpFormula *goal = &problem->storage->goals.aside.items[number - 1].formula;
  problem->formulas[problem->formula_count++] = *goal;
  count_uses(problem, goal, 1);
  problem->single_goal = number;
  return true;
}

void tptp_restore_goals(TptpProblem *problem) {
  if (!problem->single_goal)
    return;
  TptpGoals *goals = &problem->storage->goals;
  take_back_single_goal(problem);
  problem->formula_count += goals->aside.count;
  tptp_note_change(problem, goals->aside.items[0].place);
  for (uint32_t place = problem->formula_count; goals->aside.count;) {
    const TptpAside *last = &goals->aside.items[goals->aside.count - 1];
    if (--place == last->place) {
      problem->formulas[place] = last->formula;
      goals->aside.count--;
    } else {
      problem->formulas[place] = problem->formulas[place - goals->aside.count];
    }
  }
  for (uint32_t i = 0; i < problem->symbol_count; i++)
    problem->symbols[i].is_left_out = false;
  problem->single_goal = 0;
  tptp_release_goals(problem->storage);
}

void tptp_release_goals(TptpStorage *storage) {
  tptp_array_release(&storage->hooks, storage->goals.aside);
  tptp_array_release(&storage->hooks, storage->goals.uses);
}
