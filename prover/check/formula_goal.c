/* The negation of the goals, and what it says of a question's answer predicate:
 *
 *     G1  ...  Gn               ~?[X..]: F     ![X..]: (sA(X..) <=> F)
 *     ----------------          --------------------------------------
 *     ~(G1 & ... & Gn)                        ~sA(X..)
 */
#include "check/formula_trees.h"

/* A clause means its universal closure. */
static const Tree *closure(Checker *checker, const Tree *formula) {
  Numbers variables = {0};
  tree_free_variables(checker, formula, &variables);
  while (variables.count)
    formula = tree_make(checker, TPTP_FORALL, vec_pop(&variables), 1, &formula);
  vec_free(checker->context, &variables);
  return formula;
}

void rule_negate_conjecture(Checker *checker, TraceStep *step) {
  Trees goals = {0};
  vec_each (const TraceStep *, parent, &step->parents) {
    const Tree *goal = closure(checker, (*parent)->formula);
    vec_push(checker->context, &goals, goal);
  }
  const Tree *all =
      goals.count == 1 ? goals.items[0] : tree_make(checker, TPTP_AND, 0, goals.count, goals.items);
  vec_free(checker->context, &goals);
  const Tree *negation = tree_not(checker, all);
  if (!tree_is_variant(checker, step->formula, negation))
    require_same_formula(checker, step->formula, negation);
}

/* Whether the goal is the condition with existential quantifiers before it, up to names. */
static bool is_condition_of(Checker *checker, const Tree *condition, const Tree *goal) {
  const Tree *matrix = goal;
  for (const Tree *own = condition; own->kind == TPTP_EXISTS; own = own->children[0])
    if (matrix->kind == TPTP_EXISTS)
      matrix = matrix->children[0];
  for (; matrix->kind == TPTP_EXISTS; matrix = matrix->children[0])
    goal = goal->children[0];
  return tree_is_variant(checker, condition, goal);
}

/* The same for one goal, or for several, each with its part of the condition. */
static bool implies_goals(Checker *checker, const Tree *condition, const Tree *goals) {
  if (goals->kind != TPTP_AND)
    return is_condition_of(checker, condition, goals);
  bool implies = condition->kind == TPTP_AND && condition->count == goals->count;
  for (uint32_t i = 0; i < goals->count && implies; i++)
    implies = is_condition_of(checker, condition->children[i], goals->children[i]);
  return implies;
}

void rule_deny_answer(Checker *checker, TraceStep *step) {
  require_parents(checker, step, 2);
  const Tree *negation = step->parents.items[0]->formula;
  const Tree *definition = read_equivalence(checker, step->parents.items[1]);
  check_require(checker,
                negation->kind == TPTP_NOT &&
                    implies_goals(checker, definition->children[1], negation->children[0]),
                "the first parent does not deny what the second defines");
  const Tree *denial = tree_not(checker, definition->children[0]);
  if (!tree_is_variant(checker, step->formula, denial))
    require_same_formula(checker, step->formula, denial);
}
