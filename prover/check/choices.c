/* The choices of a finite model: the values of the goal's variables at which it is false.
 *
 * From the goal down through its connectives, a `!` that is to be false and a `?` that is to be
 * true range over their choice alone. Every other part is evaluated as it stands. Of the goals, the
 * operands and the values, the first that serves is taken, and no value may be left over. */
#include <string.h>

#include "check/checker.h"
#include "check/evaluate.h"

typedef struct {
  Numbers values;
  uint32_t variable, size;
} Choice;

typedef struct {
  Checker *checker;
  Evaluator *evaluator;
  VEC(Choice) choices;
  Map places; /* by variable and sort: one more than the place in `choices` */
  uint32_t goal;
  Assignments scope;
  VEC(uint64_t) used; /* pairs of a place in `choices` and a place in its values */
} Chooser;

static bool shows(Chooser *chooser, const TptpNode *node, bool truth);
static bool shows_instance(Chooser *chooser, const TptpNode *clause, bool truth);

/* NULL stands for $i. */
static uint32_t sort_id(Checker *checker, const TptpNode *sort) {
  if (!checker->problem->is_typed)
    return 0;
  return sort ? expression_from_syntax(checker, sort)->id
              : expression_make(checker, TPTP_APPLY, checker->problem->individuals, 0, NULL)->id;
}

static bool some_value_shows(Chooser *chooser, uint32_t variable, const TptpNode *sort,
                             const TptpNode *body, bool truth) {
  Checker *checker = chooser->checker;
  bool is_clause = checker->problem->formulas[chooser->goal].is_clause;
  uint32_t place = map_get(&chooser->places, key_pair(variable, sort_id(checker, sort)));
  const Choice *choice = place ? &chooser->choices.items[place - 1] : NULL;
  for (uint32_t i = 0, mark = chooser->used.count; choice && i < choice->values.count; i++) {
    vec_push(checker->context, &chooser->used, key_pair(place - 1, i));
    vec_push(checker->context, &chooser->scope,
             (Assignment){variable, choice->size, choice->values.items[i]});
    bool serves = (is_clause ? shows_instance : shows)(chooser, body, truth);
    chooser->scope.count--;
    if (serves)
      return true;
    chooser->used.count = mark;
  }
  return false;
}

/* For a connective that has the value `whole` just if its first operand has the value `first`, or
 * a later one `later`. */
static bool operands_show(Chooser *chooser, const TptpNode *node, bool truth, bool whole,
                          bool first, bool later) {
  uint32_t mark = chooser->used.count;
  tptp_each_child (child, node) {
    bool deciding = child == node + 1 ? first : later;
    if (truth == whole && shows(chooser, child, deciding))
      return true;
    if (truth != whole && !shows(chooser, child, !deciding)) {
      chooser->used.count = mark;
      return false;
    }
  }
  return truth != whole;
}

static bool shows(Chooser *chooser, const TptpNode *node, bool truth) {
  TptpKind kind = node->kind;
  tick(chooser->checker->context, 1);
  context_check_stack(chooser->checker->context);
  if (kind == (truth ? TPTP_EXISTS : TPTP_FORALL))
    return some_value_shows(chooser, node->value, tptp_quantifier_sort(node), node + 1, truth);
  if (kind == TPTP_NOT || kind == TPTP_NAND || kind == TPTP_AND)
    return operands_show(chooser, node, truth, kind != TPTP_AND, false, false);
  if (kind == TPTP_OR || kind == TPTP_NOR)
    return operands_show(chooser, node, truth, kind == TPTP_OR, true, true);
  if (kind == TPTP_IMPLIES || kind == TPTP_IMPLIED)
    return operands_show(chooser, node, truth, true, kind == TPTP_IMPLIED, kind == TPTP_IMPLIES);
  return evaluator_satisfies_part(chooser->evaluator, chooser->goal, node, &chooser->scope) ==
         truth;
}

/* The variables of a clause are universal, and enter the scope in the order in which they occur. */
static bool shows_instance(Chooser *chooser, const TptpNode *clause, bool truth) {
  context_check_stack(chooser->checker->context);
  for (const TptpNode *node = clause; node < clause + clause->size; node++) {
    bool is_open = node->kind == TPTP_VARIABLE;
    tick(chooser->checker->context, 1 + chooser->scope.count / 8);
    vec_each (const Assignment, assigned, &chooser->scope)
      is_open &= assigned->variable != node->value;
    if (is_open)
      return some_value_shows(chooser, node->value, NULL, clause, truth);
  }
  return shows(chooser, clause, truth);
}

static void read_choice(Chooser *chooser, const cJSON *item, uint32_t size, const Map *sizes) {
  Checker *checker = chooser->checker;
  const char *name = field_string(checker, item, "variable");
  const char *sort_name = field_string(checker, item, "sort");
  const Expression *variable = expression_parse(checker, TPTP_A_TERM, name);
  const Expression *sort = sizes ? expression_parse(checker, TPTP_A_SORT, sort_name) : NULL;
  check_require(checker, variable->kind == TPTP_VARIABLE, "a choice's %s is no variable", name);
  check_require(checker, !field_optional(item, "formula"),
                "a finite model has choices for the conjecture alone");
  Choice choice = {.variable = variable->value, .size = sort ? map_get(sizes, sort->id) : size};
  check_require(checker, sort ? choice.size : !strcmp(sort_name, "$i"),
                "the model has no domain for the sort %s", sort_name);
  bool is_boolean = sort && sort->value == checker->problem->booleans;
  for (const cJSON *value = field_array(checker, item, "values")->child; value;
       value = value->next) {
    uint32_t element = is_boolean ? (uint32_t)(cJSON_IsBool(value) + cJSON_IsTrue(value))
                                  : field_number(checker, value, choice.size + 1, "an element");
    check_require(checker, element, "%s has a value that is not of its sort", name);
    vec_push(checker->context, &choice.values, element - 1);
  }
  check_require(checker, choice.values.count, "the choice for %s has no values", name);
  uint32_t *place =
      map_at(checker->context, &chooser->places, key_pair(choice.variable, sort ? sort->id : 0));
  check_require(checker, !*place, "%s has two choices", name);
  vec_push(checker->context, &chooser->choices, choice);
  *place = chooser->choices.count;
}

static void require_all_used(const Chooser *chooser) {
  Checker *checker = chooser->checker;
  Map used = {0};
  vec_each (const uint64_t, pair, &chooser->used)
    *map_at(checker->context, &used, *pair) = true;
  for (uint32_t place = 0; place < chooser->choices.count; place++) {
    const Choice *choice = &chooser->choices.items[place];
    for (uint32_t i = 0; i < choice->values.count; i++)
      check_require(checker, map_get(&used, key_pair(place, i)),
                    "%s has a value that plays no part in making the conjecture false",
                    checker->problem->variables[choice->variable]);
  }
}

void check_choices(Checker *checker, const cJSON *model, Evaluator *evaluator, uint32_t size,
                   const Map *sizes) {
  if (!field_is_stated(model, "choices"))
    return;
  Chooser chooser = {.checker = checker, .evaluator = evaluator};
  for (const cJSON *item = field_array(checker, model, "choices")->child; item; item = item->next)
    read_choice(&chooser, item, size, sizes);
  for (; chooser.goal < checker->problem->formula_count; chooser.goal++) {
    const TptpFormula *formula = &checker->problem->formulas[chooser.goal];
    if (tptp_is_goal(formula->role) &&
        (formula->is_clause ? shows_instance : shows)(&chooser, formula->root, false)) {
      require_all_used(&chooser);
      return;
    }
  }
  check_reject(checker, "the model's choices do not make the conjecture false");
}
