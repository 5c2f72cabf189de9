/* Reads what a model with numbers adds to a finite one: points, divisions by zero and choices. */
#include <string.h>

#include "check/arithmetic/arithmetic.h"
#include "check/arithmetic/model.h"

Value value_of_number(NumberModel *model, TptpDomain domain, Number number) {
  Context *context = model->checker->context;
  uint64_t key = hash_mix(number_hash(number), domain);
  for (uint32_t place; (place = map_get(&model->number_places, key)); key++)
    if (model->numbers.items[place - 1].domain == domain &&
        number_equal(model->numbers.items[place - 1].number, number))
      return place - 1;
  vec_push(context, &model->numbers, (SortedNumber){number, domain});
  *map_at(context, &model->number_places, key) = model->numbers.count;
  return model->numbers.count - 1;
}

uint64_t trie_make(Context *context, Map *trie, uint32_t root, const uint32_t *path,
                   uint32_t count) {
  uint64_t key = key_pair(0, root);
  for (uint32_t i = 0; i < count; i++) {
    uint32_t *branch = map_at(context, trie, key);
    *branch = *branch ? *branch : trie->count;
    key = key_pair(*branch, path[i]);
  }
  return key;
}

uint64_t trie_find(const Map *trie, uint32_t root, const uint32_t *path, uint32_t count) {
  uint64_t key = key_pair(0, root);
  for (uint32_t i = 0; i < count; i++) {
    uint32_t branch = map_get(trie, key);
    if (!branch)
      return NO_LEAF;
    key = key_pair(branch, path[i]);
  }
  return key;
}

static const Expression *read_sort(Checker *checker, const cJSON *name) {
  check_require(checker, cJSON_IsString(name), "the model has a sort that is not a string");
  return expression_parse(checker, TPTP_A_SORT, name->valuestring);
}

static Value read_number(NumberModel *model, TptpDomain domain, const cJSON *value,
                         const char *owner) {
  Checker *checker = model->checker;
  check_require(checker, cJSON_IsString(value), "%s has a number that is not a string", owner);
  const Expression *numeral = expression_parse(checker, TPTP_A_TERM, value->valuestring);
  check_require(checker, expression_operation(checker, numeral) == TPTP_NUMBER,
                "%s has %s where a number is due", owner, check_quote(checker, numeral));
  Number number = numeral_value(checker, numeral);
  check_require(checker, domain != TPTP_INT || number_is_integer(number),
                "%s has %s where an integer is due", owner, check_quote(checker, numeral));
  return value_of_number(model, domain, number);
}

static Value read_value(NumberModel *model, const Expression *sort, const cJSON *value,
                        const char *owner) {
  Checker *checker = model->checker;
  tick(checker->context, 4);
  if (sort_domain(checker, sort) < TPTP_DOMAIN_COUNT)
    return read_number(model, sort_domain(checker, sort), value, owner);
  if (sort == checker->booleans) {
    check_require(checker, cJSON_IsBool(value), "%s has a value that is neither true nor false",
                  owner);
    return cJSON_IsTrue(value);
  }
  uint32_t size = map_get(model->size_of_sort, sort->id);
  uint32_t element = field_number(checker, value, size + 1, "an element");
  check_require(checker, element, "%s has a value that is no element from 1 to %u", owner, size);
  return element - 1;
}

static Expressions read_sorts(Checker *checker, const cJSON *table) {
  Expressions sorts = {0};
  for (const cJSON *item = field_array(checker, table, "sorts")->child; item; item = item->next)
    vec_push(checker->context, &sorts, read_sort(checker, item));
  check_require(checker, sorts.items, "a table has no sorts");
  return sorts;
}

static void read_point(NumberModel *model, uint32_t root, const Expressions *sorts,
                       const cJSON *point, const char *name) {
  Checker *checker = model->checker;
  uint32_t arity = sorts->count - 1;
  check_require(checker,
                arity && cJSON_IsArray(point) && (uint32_t)cJSON_GetArraySize(point) == arity + 1,
                "a point of %s does not have its arguments and a value", name);
  Numbers *values = &model->stack;
  for (const cJSON *item = point->child; item; item = item->next) {
    Value value = read_value(model, sorts->items[values->count], item, name);
    vec_push(checker->context, values, value);
  }
  check_require(checker,
                root < checker->problem_symbols ||
                    !number_sign(model->numbers.items[values->items[1]].number),
                "a point of %s has a divisor other than zero", name);
  uint64_t key = trie_make(checker->context, &model->points, root, values->items, arity);
  uint32_t *leaf = map_at(checker->context, &model->points, key);
  check_require(checker, !*leaf, "two points of %s have the same arguments", name);
  *leaf = vec_last(values) + 1;
  values->count = 0;
}

Value read_points(NumberModel *model, uint32_t root, const cJSON *table) {
  Checker *checker = model->checker;
  const char *name = field_string(checker, table, "name");
  check_require(checker, field_optional(table, "constant") && !field_optional(table, "values"),
                "the table of %s must have `constant`, and no `values`", name);
  Expressions sorts = read_sorts(checker, table);
  if (field_optional(table, "points"))
    for (const cJSON *item = field_array(checker, table, "points")->child; item; item = item->next)
      read_point(model, root, &sorts, item, name);
  Value constant = read_value(model, vec_last(&sorts), field_optional(table, "constant"), name);
  vec_free(checker->context, &sorts);
  return constant;
}

bool read_division(NumberModel *model, const cJSON *table) {
  Checker *checker = model->checker;
  const char *name = field_string(checker, table, "name");
  TptpOperation operation = TPTP_QUOTIENT;
  while (strcmp(name, tptp_operation_name(operation)) != 0)
    if (++operation > TPTP_REMAINDER_F)
      return false;
  Expressions sorts = read_sorts(checker, table);
  TptpDomain domain = sorts.count == 3 ? sort_domain(checker, sorts.items[0]) : TPTP_DOMAIN_COUNT;
  check_require(checker,
                domain < TPTP_DOMAIN_COUNT && sorts.items[1] == sorts.items[0] &&
                    sort_domain(checker, sorts.items[2]) == tptp_result_domain(operation, domain) &&
                    cJSON_GetNumberValue(field_optional(table, "arity")) == 2 &&
                    !strcmp(field_string(checker, table, "kind"), "function"),
                "the table of %s does not have the sorts of its type", name);
  check_require(checker, !model->by_zero[domain][operation], "%s has two tables for one sort",
                name);
  model->by_zero[domain][operation] =
      read_points(model, division_root(model, domain, operation), table) + 1;
  vec_free(checker->context, &sorts);
  return true;
}

/* The goals share their choices, under a place that no formula has. */
void add_range(NumberModel *model, uint32_t formula, const TptpNode *quantifier,
               const Expression *sort) {
  Context *context = model->checker->context;
  const TptpProblem *problem = model->checker->problem;
  uint32_t root = tptp_is_goal(problem->formulas[formula].role) ? problem->formula_count : formula;
  uint64_t key =
      trie_make(context, &model->range_places, root, (uint32_t[]){quantifier->value, sort->id}, 2);
  uint32_t *place = map_at(context, &model->range_places, key);
  if (!*place) {
    vec_push(context, &model->ranges, (Range){.size = map_get(model->size_of_sort, sort->id)});
    *place = model->ranges.count;
  }
  *map_at(context, &model->range_at, (uintptr_t)quantifier) = *place;
}

static void read_choice(NumberModel *model, const cJSON *choice) {
  Checker *checker = model->checker;
  uint32_t root = checker->problem->formula_count;
  if (field_optional(choice, "formula"))
    root = field_number(checker, field_optional(choice, "formula"), root, "a choice's formula");
  const char *name = field_string(checker, choice, "variable");
  const Expression *variable = expression_parse(checker, TPTP_A_TERM, name);
  const Expression *sort = read_sort(checker, field_optional(choice, "sort"));
  uint32_t place =
      map_get(&model->range_places,
              trie_find(&model->range_places, root, (uint32_t[]){variable->value, sort->id}, 2));
  check_require(checker, variable->kind == TPTP_VARIABLE && place,
                "the formula of a choice has no variable %s of the sort %s", name,
                check_quote(checker, sort));
  Numbers *values = &model->ranges.items[place - 1].choices;
  check_require(checker, !values->count, "%s has two choices", name);
  for (const cJSON *item = field_array(checker, choice, "values")->child; item; item = item->next)
    vec_push(checker->context, values, read_value(model, sort, item, name));
  check_require(checker, values->count, "the choice for %s has no values", name);
}

void read_choices(NumberModel *model, const cJSON *choices) {
  for (const cJSON *choice = choices->child; choice; choice = choice->next)
    read_choice(model, choice);
}
