/* To show that ![X]: F is false, or that ?[X]: F is true, is to name a value for X. The search
 * follows connectives and such quantifiers down from the goal, and evaluates whatever else it
 * meets. A variable below any other quantifier gets no value, since no single one need serve.
 *
 * The values are the least that do, and a value is dropped as soon as the atoms that it completes
 * rule it out. */
#include "prepare/preprocess/falsify.h"

#include "logic/term/syntax.h"
#include "prepare/clausify/clausifier.h"
#include "prepare/preprocess/evaluate.h"

enum { MOST_TICKS = 10000000 };
#define NO_VALUE UINT32_MAX

typedef struct {
  uint32_t variable, sort, value;
} Assignment;

typedef struct {
  Context *context;
  const TptpProblem *problem;
  Valuation valuation; /* a variable that has no value yet has NO_VALUE */
  VEC(Assignment) trail;
} Falsifier;

/* A connective has the truth value `whole` just if its first operand has `first`, or a later one
 * has `later`. */
static const struct {
  bool is_listed, whole, first, later;
} connectives[TPTP_LOCAL + 1] = {
    [TPTP_NOT] = {true, true, false, false},    [TPTP_AND] = {true, false, false, false},
    [TPTP_NAND] = {true, true, false, false},   [TPTP_OR] = {true, true, true, true},
    [TPTP_NOR] = {true, false, true, true},     [TPTP_IMPLIES] = {true, true, false, true},
    [TPTP_IMPLIED] = {true, true, true, false},
};

typedef bool Test(Falsifier *falsifier, const TptpNode *node, bool truth);

/* Whether the test passes on enough operands to give the connective that truth value. */
static bool operands_pass(Falsifier *falsifier, const TptpNode *node, bool truth, Test *test) {
  bool one_is_enough = truth == connectives[node->kind].whole;
  tptp_each_child (child, node) {
    bool decides =
        child == node + 1 ? connectives[node->kind].first : connectives[node->kind].later;
    if (test(falsifier, child, decides == one_is_enough) == one_is_enough)
      return one_is_enough;
  }
  return !one_is_enough;
}

/* False only if no values of the open variables give the formula that truth value. */
static bool may_be(Falsifier *falsifier, const TptpNode *node, bool truth) {
  Valuation *valuation = &falsifier->valuation;
  tick(falsifier->context, 1);
  context_check_stack(falsifier->context);
  if (connectives[node->kind].is_listed)
    return operands_pass(falsifier, node, truth, may_be);
  if (tptp_is_quantifier(node->kind)) {
    uint32_t outer = *valuation_at(valuation, node->value);
    *valuation_at(valuation, node->value) = NO_VALUE;
    bool is_possible = may_be(falsifier, node + 1, truth);
    *valuation_at(valuation, node->value) = outer;
    return is_possible;
  }
  tick(falsifier->context, node->size / 4);
  for (const TptpNode *part = node; part < node + node->size; part++)
    if (part->kind == TPTP_VARIABLE && *valuation_at(valuation, part->value) == NO_VALUE)
      return true;
  return evaluate_tree(valuation, node) == truth;
}

static bool show(Falsifier *falsifier, const TptpNode *node, bool truth);

/* Looks for a value of the variable under which `rest` passes on the body. */
static bool choose(Falsifier *falsifier, uint32_t variable, const TptpNode *written_sort,
                   const TptpNode *body, bool truth, Test *rest) {
  Valuation *valuation = &falsifier->valuation;
  Term term = written_sort ? term_from_syntax(valuation->terms, written_sort, &(VariableNames){0})
                           : valuation->terms->individuals;
  uint32_t sort = model_find_sort(valuation->interpretation, term);
  uint32_t outer = *valuation_at(valuation, variable), mark = falsifier->trail.count;
  uint32_t size = model_sort_size(valuation->interpretation, sort);
  bool found = false;
  for (uint32_t value = 0; value < size && !found; value++) {
    *valuation_at(valuation, variable) = value;
    vec_push(falsifier->context, &falsifier->trail, (Assignment){variable, sort, value});
    found = (size == 1 || may_be(falsifier, body, truth)) && rest(falsifier, body, truth);
    if (!found)
      falsifier->trail.count = mark;
  }
  *valuation_at(valuation, variable) = outer;
  return found;
}

/* Whether the formula has that truth value. If so, the values that show it are on the trail. */
static bool show(Falsifier *falsifier, const TptpNode *node, bool truth) {
  context_check_stack(falsifier->context);
  if (node->kind == (truth ? TPTP_EXISTS : TPTP_FORALL))
    return choose(falsifier, node->value, tptp_quantifier_sort(node), node + 1, truth, show);
  if (!connectives[node->kind].is_listed)
    return evaluate_tree(&falsifier->valuation, node) == truth;
  uint32_t mark = falsifier->trail.count;
  if (operands_pass(falsifier, node, truth, show))
    return true;
  falsifier->trail.count = mark;
  return false;
}

/* The variables of a clause are universal. */
static bool show_instance(Falsifier *falsifier, const TptpNode *clause, bool truth) {
  tick(falsifier->context, 1 + clause->size / 4);
  context_check_stack(falsifier->context);
  for (const TptpNode *node = clause; node < clause + clause->size; node++)
    if (node->kind == TPTP_VARIABLE &&
        *valuation_at(&falsifier->valuation, node->value) == NO_VALUE)
      return choose(falsifier, node->value, NULL, clause, truth, show_instance);
  return show(falsifier, clause, truth);
}

static void search(void *argument) {
  Falsifier *falsifier = argument;
  const TptpProblem *problem = falsifier->problem;
  for (uint32_t variable = 0; variable < problem->variable_count; variable++)
    *valuation_at(&falsifier->valuation, variable) = NO_VALUE;
  for (uint32_t i = 0; i < problem->formula_count; i++) {
    const TptpFormula *formula = &problem->formulas[i];
    if (tptp_is_goal(formula->role) &&
        (formula->is_clause ? show_instance : show)(falsifier, formula->root, false))
      return;
  }
}

/* The list stays ascending, so that the checker comes upon the values as the search did. */
static void add_value(Context *context, Numbers *values, uint32_t value) {
  vec_each (const uint32_t, listed, values)
    if (*listed == value)
      return;
  vec_push(context, values, value);
  for (uint32_t i = values->count - 1; i && values->items[i - 1] > value; i--) {
    values->items[i] = values->items[i - 1];
    values->items[i - 1] = value;
  }
}

static void add_choices(const Falsifier *falsifier, Model *model) {
  Context *context = falsifier->context;
  Map places = {0};
  vec_each (const Assignment, assigned, &falsifier->trail) {
    uint32_t *place = map_at(context, &places, key_pair(assigned->variable, assigned->sort));
    if (!*place) {
      vec_push(context, &model->choices,
               (ModelChoice){MODEL_GOAL, falsifier->problem->variables[assigned->variable],
                             .sort = assigned->sort});
      *place = model->choices.count;
    }
    add_value(context, &model->choices.items[*place - 1].values, assigned->value);
  }
  map_free(context, &places);
}

void falsify_goal(TermBank *bank, Model *by_symbol, Model *model) {
  Context *context = bank->context;
  Falsifier falsifier = {context, bank->signature.problem,
                         .valuation = {.terms = bank, .interpretation = by_symbol}};
  Halt halt = context_run_briefly(context, MOST_TICKS, search, &falsifier);
  if (!halt)
    add_choices(&falsifier, model);
  else if (halt == HALT_FAULT) /* a limit costs the explanation, and not the model */
    context_halt(context, halt);
  vec_free(context, &falsifier.trail);
  vec_free(context, &falsifier.valuation.values);
}
