/* A quantifier that is existential in effect can only become truer when it ranges over more. So an
 * input that is true when those over numbers range over a few Skolem values is true. */
#include "prepare/preprocess/confirm.h"

#include <string.h>

#include "logic/term/interpreted.h"
#include "prepare/clausify/witness.h"
#include "prepare/prepare.h"
#include "prepare/preprocess/evaluate.h"
#include "prepare/preprocess/repair.h"

static bool is_number_sort(const TptpProblem *problem, const TptpNode *sort) {
  for (TptpDomain domain = 0; domain < TPTP_DOMAIN_COUNT; domain++)
    if (sort->value == problem->numbers[domain])
      return true;
  return false;
}

/* The polarities of a child, by those of its parent. Within a term they are both. */
static unsigned polarities_of(const TptpNode *parent, const TptpNode *child, unsigned polarities) {
  unsigned opposite = polarities == BOTH_POLARITIES ? polarities : polarities ^ BOTH_POLARITIES;
  bool is_first = child == parent + 1;
  switch (parent->kind) {
  case TPTP_AND:
  case TPTP_OR:
  case TPTP_FORALL:
  case TPTP_EXISTS:
  case TPTP_LET:
    return polarities;
  case TPTP_NOT:
  case TPTP_NAND:
  case TPTP_NOR:
    return opposite;
  case TPTP_IMPLIES:
    return is_first ? opposite : polarities;
  case TPTP_IMPLIED:
    return is_first ? polarities : opposite;
  case TPTP_ITE:
    return is_first ? BOTH_POLARITIES : polarities;
  default:
    return BOTH_POLARITIES;
  }
}

static bool can_evaluate(Context *context, const TptpProblem *problem, const TptpNode *node,
                         unsigned polarities) {
  tick(context, 1);
  context_check_stack(context);
  const TptpNode *sort = tptp_is_quantifier(node->kind) ? tptp_quantifier_sort(node) : NULL;
  if (sort && (sort->kind != TPTP_APPLY || sort->value == problem->types))
    return false;
  if (sort && is_number_sort(problem, sort) &&
      polarities != (node->kind == TPTP_EXISTS ? POSITIVE : NEGATIVE))
    return false;
  tptp_each_child (child, node)
    if (!can_evaluate(context, problem, child, polarities_of(node, child, polarities)))
      return false;
  return true;
}

/* Miniscoping goes too: it would give one variable a Skolem constant in each part of a goal. */
bool confirm_arrange(Context *context, const TptpProblem *problem, Strategy *strategy) {
  if (!problem->has_arithmetic || strategy->engine != ENGINE_TRIGGERS || strategy->sine)
    return false;
  for (uint32_t i = 0; i < problem->symbol_count; i++)
    if (problem->symbols[i].type && problem->symbols[i].type->kind == TPTP_FORALL)
      return false;
  for (uint32_t i = 0; i < problem->formula_count; i++)
    if (!can_evaluate(context, problem, problem->formulas[i].root,
                      tptp_is_goal(problem->formulas[i].role) ? NEGATIVE : POSITIVE))
      return false;
  strategy->pure = strategy->unused = strategy->blocked = strategy->eliminate = false;
  strategy->unfold = UNFOLD_OFF;
  strategy->miniscoping = false;
  return true;
}

/* Lifting renames an X that hides another to X_ and a number. */
static void offer_skolem_values(Valuation *valuation, const ClauseSet *set) {
  Context *context = set->store->context;
  ModelChoices choices = witnesses_as_choices(set, valuation->interpretation);
  vec_each (ModelChoice, choice, &choices) {
    valuation_offer(valuation, choice);
    const char *suffix = strrchr(choice->variable, '_');
    if (suffix && suffix[1] && !suffix[1 + strspn(suffix + 1, "0123456789")]) {
      Text stem = {.context = context};
      text_append(&stem, choice->variable, (size_t)(suffix - choice->variable));
      choice->variable = text_finish(&stem);
      valuation_offer(valuation, choice);
    }
    vec_free(context, &choice->values);
  }
  vec_free(context, &choices);
}

/* Whether the clause is true for all individuals in the place of its first `count` variables. */
static bool closure_holds(Valuation *valuation, const TptpNode *clause, const Numbers *variables,
                          uint32_t count) {
  Context *context = valuation->terms->context;
  const Model *model = valuation->interpretation;
  context_check_stack(context);
  if (!count)
    return evaluate_tree(valuation, clause);
  uint32_t size = model_sort_size(model, model_find_sort(model, valuation->terms->individuals));
  for (uint32_t element = 0; element < size && context->ticks < valuation->give_up; element++) {
    *valuation_at(valuation, variables->items[count - 1]) = element;
    if (!closure_holds(valuation, clause, variables, count - 1))
      return false;
  }
  return true;
}

static bool formula_holds(Valuation *valuation, const TptpFormula *formula) {
  Context *context = valuation->terms->context;
  const TptpNode *root = formula->root;
  Numbers variables = {0};
  Map seen = {0};
  for (const TptpNode *node = root; formula->is_clause && node < root + root->size; node++)
    if (node->kind == TPTP_VARIABLE && !(*map_at(context, &seen, node->value))++)
      vec_push(context, &variables, node->value);
  bool holds = closure_holds(valuation, root, &variables, variables.count);
  map_free(context, &seen);
  vec_free(context, &variables);
  return holds;
}

/* Every assumption must be true, and one goal false if there are any. */
static bool input_holds(Valuation *valuation, const TptpProblem *problem) {
  bool has_goal = false, denies_goal = false;
  for (uint32_t i = 0; i < problem->formula_count; i++) {
    const TptpFormula *formula = &problem->formulas[i];
    bool is_goal = tptp_is_goal(formula->role);
    valuation->formula = is_goal ? MODEL_GOAL : i;
    has_goal |= is_goal;
    if (!is_goal && !formula_holds(valuation, formula))
      return false;
    if (is_goal && !denies_goal) {
      valuation_forget(valuation);
      denies_goal = !formula_holds(valuation, formula);
    }
  }
  return has_goal == denies_goal && valuation->terms->context->ticks < valuation->give_up;
}

/* The axioms of a quotient bring in its remainder, of which the input may say nothing. */
static void forget_unused_divisions(const TermBank *bank, Model *guess) {
  bool is_used[TPTP_OPERATION_COUNT] = {0};
  for (uint32_t i = 0; i < guess->input->symbol_count; i++)
    is_used[guess->input->symbols[i].operation] = true;
  for (TptpOperation operation = TPTP_QUOTIENT; operation_divides(operation); operation++)
    for (TptpDomain domain = 0; !is_used[operation] && domain < TPTP_DOMAIN_COUNT; domain++)
      guess->tables.items[bank->arithmetic->operators[domain][operation]].points.count = 0;
}

Model *confirm_model(const ClauseSet *set, Model *guess, uint64_t effort) {
  Context *context = set->store->context;
  assert(set->seeks_numbers && !set->repairs);
  if (!guess)
    return NULL;
  Valuation valuation = {.terms = set->store->terms, .interpretation = guess};
  offer_skolem_values(&valuation, set);
  valuation.give_up = effort < UINT64_MAX - context->ticks ? context->ticks + effort : UINT64_MAX;
  if (!input_holds(&valuation, guess->input))
    return NULL;
  vec_each (const Offer, offer, &valuation.offers)
    if (offer->decided.values.count)
      vec_push(context, &guess->choices, offer->decided);
  forget_unused_divisions(valuation.terms, guess);
  return repair_model(set, guess);
}
