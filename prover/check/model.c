/* A finite model gives every symbol of the problem a total table over the elements 1 to `size`,
 * which in a typed problem each sort has for itself. arithmetic/model.h adds numbers to that.
 * It shows that the assumptions have a model, in which the conjectures are not all true. */
#include <string.h>

#include "check/arithmetic/model.h"

typedef struct {
  Checker *checker;
  uint32_t size;       /* with sorts, that of the largest but $o */
  Map size_of_sort;    /* by the id of its expression */
  SymbolTable *tables; /* by symbol */
  bool *has_table;
  Map by_name; /* one more than the symbol */
  bool has_numbers;
  NumberModel numbers;
} Structure;

/* The key under which `by_name` holds such a symbol, or would hold it. */
static uint64_t symbol_key(const Structure *structure, const char *name, uint32_t arity,
                           bool is_predicate) {
  uint64_t key = hash_mix(hash_string(name), key_pair(is_predicate, arity));
  tick(structure->checker->context, 4);
  for (uint32_t place; (place = map_get(&structure->by_name, key)); key++) {
    const TptpSymbol *symbol = &structure->checker->problem->symbols[place - 1];
    if (!strcmp(symbol->name, name) && symbol->arity == arity &&
        (symbol->kind == TPTP_PREDICATE) == is_predicate)
      break;
  }
  return key;
}

static const Expression *built_in_sort(Checker *checker, uint32_t symbol) {
  return expression_make(checker, TPTP_APPLY, symbol, 0, NULL);
}

/* NULL stands for $i. */
static const Expression *written_sort(Checker *checker, const TptpNode *sort) {
  return sort ? expression_from_syntax(checker, sort)
              : built_in_sort(checker, checker->problem->individuals);
}

static bool is_numeric(const Checker *checker, const Expression *sort) {
  return sort_domain(checker, sort) < TPTP_DOMAIN_COUNT;
}

/* 0 for a sort of numbers. */
static uint32_t size_of(const Structure *structure, const Expression *sort) {
  Checker *checker = structure->checker;
  if (is_numeric(checker, sort))
    return 0;
  uint32_t size = map_get(&structure->size_of_sort, sort->id);
  check_require(checker, size, "the model has no domain for the sort %s",
                check_quote(checker, sort));
  return size;
}

/* Any other sort has a meaning of its own, or stands for many: no model may give it a domain. */
static bool may_have_domain(Checker *checker, const Expression *sort) {
  const TptpProblem *problem = checker->problem;
  context_check_stack(checker->context);
  if (sort->kind != TPTP_APPLY || sort->value >= checker->problem_symbols ||
      problem->symbols[sort->value].kind != TPTP_SORT)
    return false;
  for (uint32_t i = 0; i < sort->count; i++)
    if (!is_numeric(checker, sort->children[i]) && !may_have_domain(checker, sort->children[i]))
      return false;
  return problem->symbols[sort->value].type || sort->value == problem->individuals ||
         sort->value == problem->booleans;
}

static void read_sorts(Structure *structure, const cJSON *model) {
  Checker *checker = structure->checker;
  const Expression *booleans = built_in_sort(checker, checker->problem->booleans);
  uint32_t largest = 1;
  for (const cJSON *item = field_array(checker, model, "sorts")->child; item; item = item->next) {
    const char *name = field_string(checker, item, "name");
    const Expression *sort = expression_parse(checker, TPTP_A_SORT, name);
    check_require(checker, may_have_domain(checker, sort), "%s cannot be given a domain", name);
    uint32_t size = field_number(checker, field_optional(item, "size"), INT32_MAX, "a sort's size");
    check_require(checker, size, "the sort %s has no elements", name);
    check_require(checker, sort != booleans || size == 2, "$o has 2 elements, not %u", size);
    uint32_t *known = map_at(checker->context, &structure->size_of_sort, sort->id);
    check_require(checker, !*known, "the sort %s has two domains", name);
    *known = size;
    largest = sort != booleans && size > largest ? size : largest;
  }
  size_of(structure, booleans);
  check_require(checker, structure->size == largest,
                "the model's size is not that of its largest sort, %u", largest);
}

static void refuse_polymorphism(Checker *checker) {
  const TptpProblem *problem = checker->problem;
  for (uint32_t i = 0; i < checker->problem_symbols; i++)
    check_require(checker,
                  !problem->symbols[i].type || problem->symbols[i].type->kind != TPTP_FORALL,
                  "%s is polymorphic, so no finite model interprets it", problem->symbols[i].name);
}

/* The sizes of the symbol's arguments and result. The table must name their declared sorts. */
static const uint32_t *read_columns(const Structure *structure, uint32_t index,
                                    const cJSON *table) {
  Checker *checker = structure->checker;
  TptpSymbol symbol = checker->problem->symbols[index]; /* parsing may move the symbols */
  uint32_t *sizes = memory_new(checker->context, uint32_t, symbol.arity + 1);
  const cJSON *item = field_array(checker, table, "sorts")->child;
  const TptpNode *declared = symbol.type ? symbol.type + 1 : NULL;
  for (uint32_t i = 0; i <= symbol.arity; i++, item = item->next) {
    const Expression *sort = i == symbol.arity && symbol.kind == TPTP_PREDICATE
                                 ? built_in_sort(checker, checker->problem->booleans)
                                 : written_sort(checker, declared);
    check_require(checker,
                  item && cJSON_IsString(item) && !item->next == (i == symbol.arity) &&
                      expression_parse(checker, TPTP_A_SORT, item->valuestring) == sort,
                  "the table of %s does not have the sorts of its type", symbol.name);
    sizes[i] = size_of(structure, sort);
    declared = declared ? declared + declared->size : NULL;
  }
  return sizes;
}

static uint32_t column_size(const Structure *structure, uint32_t index, uint32_t column) {
  const uint32_t *sizes = structure->tables[index].sizes;
  return sizes ? sizes[column] : structure->size;
}

static uint32_t read_value(const Structure *structure, uint32_t index, const cJSON *value) {
  Checker *checker = structure->checker;
  const TptpSymbol *symbol = &checker->problem->symbols[index];
  tick(checker->context, 1);
  if (symbol->kind == TPTP_PREDICATE) {
    check_require(checker, cJSON_IsBool(value),
                  "the table of %s has a value that is neither true nor false", symbol->name);
    return cJSON_IsTrue(value);
  }
  uint32_t size = column_size(structure, index, symbol->arity);
  double number = cJSON_IsNumber(value) ? value->valuedouble : 0;
  check_require(checker, number >= 1 && number <= size && number == (uint32_t)number,
                "the table of %s has a value that is no element from 1 to %u", symbol->name, size);
  return (uint32_t)number - 1;
}

static const uint32_t *read_values(const Structure *structure, uint32_t index, const cJSON *array) {
  Checker *checker = structure->checker;
  const TptpSymbol *symbol = &checker->problem->symbols[index];
  Numbers values = {0};
  for (const cJSON *value = array->child; value; value = value->next) {
    uint32_t number = read_value(structure, index, value);
    vec_push(checker->context, &values, number);
  }
  uint64_t rows = 1;
  for (uint32_t i = 0; i < symbol->arity && rows <= values.count; i++)
    rows *= column_size(structure, index, i);
  check_require(checker, rows == values.count || !checker->problem->is_typed,
                "the table of %s has %u values, not one for each choice of its arguments",
                symbol->name, values.count);
  check_require(checker, rows == values.count, "the table of %s has %u values, not %u^%u",
                symbol->name, values.count, structure->size, symbol->arity);
  return values.items;
}

static bool has_points(const Structure *structure, uint32_t index, const cJSON *table) {
  for (uint32_t i = 0; i <= structure->checker->problem->symbols[index].arity; i++)
    if (!column_size(structure, index, i))
      return true;
  return field_optional(table, "points");
}

static void read_table(Structure *structure, const cJSON *table) {
  Checker *checker = structure->checker;
  if (structure->has_numbers && read_division(&structure->numbers, table))
    return;
  const char *name = field_string(checker, table, "name");
  const char *kind = field_string(checker, table, "kind");
  uint32_t arity = field_number(checker, field_optional(table, "arity"), UINT32_MAX, "an arity");
  bool is_predicate = !strcmp(kind, "predicate");
  check_require(checker, is_predicate || !strcmp(kind, "function"),
                "the kind of %s is neither function nor predicate", name);
  uint32_t place = map_get(&structure->by_name, symbol_key(structure, name, arity, is_predicate));
  check_require(checker, place, "the problem has no %s %s/%u", kind, name, arity);
  uint32_t index = place - 1;
  check_require(checker, !structure->has_table[index], "%s/%u has two tables", name, arity);
  structure->has_table[index] = true;

  if (checker->problem->is_typed)
    structure->tables[index].sizes = read_columns(structure, index, table);
  if (checker->problem->is_typed && has_points(structure, index, table)) {
    check_require(checker, structure->has_numbers, "only a model with numbers has `points`");
    structure->tables[index].constant = read_points(&structure->numbers, index, table);
    return;
  }
  const cJSON *constant = field_optional(table, "constant");
  check_require(checker, !constant != !field_optional(table, "values"),
                "the table of %s must have either `values` or `constant`", name);
  if (constant)
    structure->tables[index].constant = read_value(structure, index, constant);
  else
    structure->tables[index].values =
        read_values(structure, index, field_array(checker, table, "values"));
}

static void require_total_and_distinct(const Structure *structure) {
  Checker *checker = structure->checker;
  const TptpSymbol *symbols = checker->problem->symbols;
  Map owners = {0};
  for (uint32_t i = TPTP_EQUALITY + 1; i < checker->problem_symbols; i++) {
    if (symbols[i].kind == TPTP_SORT || symbols[i].operation || symbols[i].is_left_out)
      continue;
    check_require(checker, structure->has_table[i], "the model has no table for %s/%u",
                  symbols[i].name, symbols[i].arity);
    if (!symbol_is_distinct(checker, i))
      continue;
    const SymbolTable *table = &structure->tables[i];
    uint32_t *owner =
        map_at(checker->context, &owners, table->values ? table->values[0] : table->constant);
    check_require(checker, !*owner, "%s and %s are distinct, but the model makes them equal",
                  symbols[*owner].name, symbols[i].name);
    *owner = i;
  }
}

/* Requires a domain for each sort that the formula writes, and tells the evaluator its size.
 * A model with numbers has no such evaluator, and gets a range for each quantifier. */
static void size_written_sorts(Structure *structure, uint32_t place, Evaluator *evaluator) {
  Checker *checker = structure->checker;
  const TptpFormula *formula = &checker->problem->formulas[place];
  const TptpNode *root = formula->root;
  tick(checker->context, root->size);
  for (const TptpNode *node = root; node < root + root->size; node++) {
    if (node->kind == TPTP_VARIABLE && formula->is_clause)
      size_of(structure, written_sort(checker, NULL));
    if (node->kind == TPTP_ARROW && evaluator)
      tptp_each_child (sort, node)
        evaluator_size_sort(evaluator, sort, size_of(structure, written_sort(checker, sort)));
    if (!tptp_is_quantifier(node->kind))
      continue;
    const Expression *sort = written_sort(checker, tptp_quantifier_sort(node));
    check_require(checker, is_numeric(checker, sort) || may_have_domain(checker, sort),
                  "the formula %s is polymorphic, so no finite model interprets it", formula->name);
    uint32_t size = size_of(structure, sort);
    if (evaluator)
      evaluator_size_sort(evaluator, tptp_quantifier_sort(node), size);
    else
      add_range(&structure->numbers, place, node, sort);
  }
}

static uint32_t individuals_of(const Structure *structure) {
  return map_get(&structure->size_of_sort, written_sort(structure->checker, NULL)->id);
}

static Evaluator *typed_evaluator(Structure *structure, const cJSON *model) {
  Checker *checker = structure->checker;
  const TptpProblem *problem = checker->problem;
  Evaluator *evaluator =
      evaluator_new(checker->context, problem, individuals_of(structure), structure->tables);
  for (uint32_t i = 0; i < problem->formula_count; i++)
    size_written_sorts(structure, i, evaluator);
  read_witnesses(checker, model, structure->size > 2 ? structure->size : 2, evaluator);
  return evaluator;
}

static void read_ranges(Structure *structure, const cJSON *model) {
  Checker *checker = structure->checker;
  check_require(checker, !field_optional(model, "witnesses"),
                "a model with numbers has `choices`, not `witnesses`");
  for (uint32_t i = 0; i < checker->problem->formula_count; i++)
    size_written_sorts(structure, i, NULL);
  if (field_optional(model, "choices"))
    read_choices(&structure->numbers, field_array(checker, model, "choices"));
}

static Evaluator *untyped_evaluator(const Structure *structure, const cJSON *model) {
  Checker *checker = structure->checker;
  Evaluator *evaluator =
      evaluator_new(checker->context, checker->problem, structure->size, structure->tables);
  read_witnesses(checker, model, structure->size, evaluator);
  return evaluator;
}

static Value truth_of(Structure *structure, Evaluator *evaluator, uint32_t place) {
  if (evaluator)
    return evaluator_satisfies(evaluator, place);
  return formula_truth(&structure->numbers, &structure->checker->problem->formulas[place],
                       individuals_of(structure));
}

static void require_formulas(Structure *structure, Evaluator *evaluator) {
  Checker *checker = structure->checker;
  const TptpProblem *problem = checker->problem;
  Value goals = checker->goal_count > 0;
  for (uint32_t i = 0; i < problem->formula_count; i++) {
    const TptpFormula *formula = &problem->formulas[i];
    if (tptp_is_goal(formula->role) && !goals)
      continue;
    Value truth = truth_of(structure, evaluator, i);
    if (tptp_is_goal(formula->role))
      goals = truth == true ? goals : truth;
    else
      check_require(checker, truth == true, "the formula %s (%s:%u) is %s in the model",
                    formula->name, problem->files[formula->file], formula->line,
                    truth ? "not shown to be true" : "false");
  }
  check_require(checker, !goals, "the conjecture is %s in the model",
                goals == true ? "true" : "not shown to be false");
}

/* Whether the problem has them. A number that only the trace has does not count. */
static bool has_numbers(const Checker *checker) {
  return checker->problem->has_arithmetic &&
         checker->problem->numbers[TPTP_INT] < checker->problem_symbols;
}

void check_model(Checker *checker, const cJSON *model) {
  Context *context = checker->context;
  Structure structure = {
      .checker = checker,
      .size = field_number(checker, field_optional(model, "size"), INT32_MAX, "the model's size"),
      .tables = memory_new(context, SymbolTable, checker->problem_symbols),
      .has_table = memory_new(context, bool, checker->problem_symbols),
      .has_numbers = has_numbers(checker),
  };
  structure.numbers =
      (NumberModel){checker, structure.tables, .size_of_sort = &structure.size_of_sort};
  check_require(checker, structure.size, "the model has no elements");
  bool is_typed = checker->problem->is_typed;
  check_require(checker, is_typed || !field_optional(model, "sorts"),
                "the model has sorts, but the problem has none");
  if (is_typed) {
    refuse_polymorphism(checker);
    read_sorts(&structure, model);
  }
  for (uint32_t i = TPTP_EQUALITY + 1; i < checker->problem_symbols; i++) {
    const TptpSymbol *symbol = &checker->problem->symbols[i];
    if (symbol->kind == TPTP_SORT || symbol->operation)
      continue;
    uint64_t key =
        symbol_key(&structure, symbol->name, symbol->arity, symbol->kind == TPTP_PREDICATE);
    *map_at(context, &structure.by_name, key) = i + 1;
  }
  const cJSON *tables = field_array(checker, model, "tables");
  for (const cJSON *table = tables->child; table; table = table->next)
    read_table(&structure, table);
  require_total_and_distinct(&structure);
  if (structure.has_numbers) {
    read_ranges(&structure, model);
    require_formulas(&structure, NULL);
  } else {
    Evaluator *evaluator =
        is_typed ? typed_evaluator(&structure, model) : untyped_evaluator(&structure, model);
    require_formulas(&structure, evaluator);
    check_choices(checker, model, evaluator, structure.size,
                  is_typed ? &structure.size_of_sort : NULL);
  }
}
