/* Where a refutation starts: formulas of the problem, and definitions of new symbols. */
#include <string.h>

#include "check/formula/shared.h"

/* The two hashes agree on a formula and its variants. */

static uint64_t hash_syntax(uint64_t hash, const TptpNode *root) {
  for (const TptpNode *node = root; node < root + root->size; node++)
    hash = hash_mix(hash, key_pair(node->kind, node->kind == TPTP_APPLY ? node->value : 0));
  return hash;
}

static uint64_t hash_expression(Checker *checker, uint64_t hash, const Expression *expression) {
  context_check_stack(checker->context);
  hash = hash_mix(
      hash, key_pair(expression->kind, expression->kind == TPTP_APPLY ? expression->value : 0));
  for (uint32_t i = 0; i < expression->count; i++)
    hash = hash_expression(checker, hash, expression->children[i]);
  return hash;
}

/* Names need not be unique, so the key is the name and the shape. The formulas of one key form a
 * chain, in the order of the problem. */
static void index_inputs(Checker *checker) {
  const TptpProblem *problem = checker->problem;
  checker->next_of_shape = memory_new(checker->context, uint32_t, problem->formula_count + 1);
  for (uint32_t i = problem->formula_count; i-- > 0;) {
    const TptpFormula *formula = &problem->formulas[i];
    tick(checker->context, 4 + formula->root->size / 4);
    uint32_t *first = map_at(checker->context, &checker->by_shape,
                             hash_syntax(hash_string(formula->name), formula->root));
    checker->next_of_shape[i] = *first;
    *first = i + 1;
  }
}

/* The index of the first such formula of the problem. */
static uint32_t find_input(Checker *checker, const char *name, const char *role, bool is_clause,
                           const Expression *expression) {
  if (!checker->next_of_shape)
    index_inputs(checker);
  uint32_t place =
      map_get(&checker->by_shape, hash_expression(checker, hash_string(name), expression));
  for (; place; place = checker->next_of_shape[place - 1]) {
    const TptpFormula *formula = &checker->problem->formulas[place - 1];
    tick(checker->context, 2);
    if (!strcmp(formula->name, name) && !strcmp(formula->role_name, role) &&
        formula->is_clause == is_clause &&
        expression_is_variant(checker, expression_from_syntax(checker, formula->root), expression))
      return place - 1;
  }
  check_reject(checker, "the problem has no %s formula %s with the role %s that reads %s",
               is_clause ? "cnf" : "fof", name, role, check_quote(checker, expression));
}

void rule_input(Checker *checker, TraceStep *step) {
  require_parents(checker, step, 0);
  const char *name = field_string(checker, field_optional(step->json, "source"), "name");
  const char *role = field_string(checker, step->json, "role");
  step->input_index = find_input(checker, name, role, step->is_clause, step->formula);
  for (const Expression *rest = step->closure; rest != step->formula; rest = rest->children[0])
    check_require(checker, quantifier_sort(checker, rest) == checker->individuals,
                  "the variables of a cnf formula have the sort $i");
  step->input = &checker->problem->formulas[step->input_index];
  step->is_goal = step->needs_goal = tptp_is_goal(step->input->role);
}

const TptpFormula *first_missing_input(Checker *checker, const Map *taken, bool of_goals) {
  tick(checker->context, checker->problem->formula_count / 4);
  for (uint32_t i = 0; i < checker->problem->formula_count; i++) {
    const TptpFormula *formula = &checker->problem->formulas[i];
    if (tptp_is_goal(formula->role) != of_goals || map_get(taken, i))
      continue;
    uint32_t twin = find_input(checker, formula->name, formula->role_name, formula->is_clause,
                               expression_from_syntax(checker, formula->root));
    if (!map_get(taken, twin))
      return formula;
  }
  return NULL;
}

/* Several goals mean their conjunction, so negating fewer than all would prove too little. */
void require_all_goals(Checker *checker, const TraceStep *step) {
  check_require(checker, checker->goal_count, "the problem has no conjecture");
  Map taken = {0};
  vec_each (const TraceStep *, parent, &step->parents)
    *map_at(checker->context, &taken, (*parent)->input_index) = 1;
  const TptpFormula *missing = first_missing_input(checker, &taken, true);
  check_require(checker, !missing, "the conjecture %s is not among the parents", missing->name);
  map_free(checker->context, &taken);
}

/* The key under which `names` holds the place of an input step of this name, or would hold it. */
static uint64_t name_key(const Checker *checker, const Map *names, const char *name) {
  uint64_t key = hash_string(name);
  for (uint32_t place; (place = map_get(names, key)); key++)
    if (!strcmp(checker->steps[place - 1].input->name, name))
      break;
  return key;
}

void check_used(Checker *checker, const cJSON *used) {
  Map names = {0}, listed = {0};
  for (uint32_t i = 0; i < checker->step_count; i++) {
    const TptpFormula *input = checker->steps[i].input;
    if (input)
      *map_at(checker->context, &names, name_key(checker, &names, input->name)) = i + 1;
  }
  for (const cJSON *item = used->child; item; item = item->next) {
    tick(checker->context, 4);
    check_require(checker, cJSON_IsString(item), "`used` has an entry that is not a string");
    uint64_t key = name_key(checker, &names, item->valuestring);
    check_require(checker, map_get(&names, key), "`used` has %s, which is no input step",
                  item->valuestring);
    *map_at(checker->context, &listed, key) = 1;
  }
  for (uint32_t i = 0; i < checker->step_count; i++) {
    const TptpFormula *input = checker->steps[i].input;
    check_require(checker, !input || map_get(&listed, name_key(checker, &names, input->name)),
                  "`used` lacks %s", input->name);
  }
}

void check_goal_use(Checker *checker, const cJSON *uses_goal) {
  check_require(checker, cJSON_IsFalse(uses_goal) && checker->goal_count,
                "`uses_goal` can only be false, and needs a problem with a conjecture");
  for (uint32_t i = 0; i < checker->step_count; i++) {
    const TptpFormula *input = checker->steps[i].input;
    check_require(checker, !input || !tptp_is_goal(input->role),
                  "`uses_goal` is false, but the steps have %s", input->name);
  }
}

void check_minimized(Checker *checker, const cJSON *minimized) {
  VEC(const char *) names = {0};
  Map places = {0};
  for (const cJSON *item = field_array(checker, minimized, "formulas")->child; item;
       item = item->next) {
    const char *name = field_string(checker, item, "name");
    tick(checker->context, 4);
    uint64_t key = map_name_key(&places, name, (const void *)names.items, sizeof name);
    vec_push(checker->context, &names, name);
    *map_at(checker->context, &places, key) = names.count;
  }
  for (uint32_t i = 0; i < checker->step_count; i++) {
    const char *name = checker->steps[i].input ? checker->steps[i].input->name : NULL;
    uint64_t key = name ? map_name_key(&places, name, (const void *)names.items, sizeof name) : 0;
    check_require(checker, !name || map_get(&places, key), "`minimized` lacks %s", name);
  }
}

/* Any model can be extended to the new symbol by reading its value off the right side. */
void rule_definition(Checker *checker, TraceStep *step) {
  require_parents(checker, step, 0);
  const Expression *body = under_universals(step->formula);
  check_require(checker, body->kind == TPTP_IFF || is_equation(body),
                "a definition is an equivalence or an equation");
  const Expression *head = body->children[0], *meaning = body->children[1];
  require_new_symbol(checker, head);
  check_require(checker, !expression_has_symbol(checker, meaning, head->value),
                "the new symbol occurs on the right side");
  const char *missing = missing_argument(checker, head, meaning);
  check_require(checker, !missing, "%s is free on the right side only", missing);
}
