/* A finite model gives every symbol of the problem a total table over the elements 1 to `size`.
 * It shows that the assumptions have a model, in which the conjectures are not all true. */
#include <string.h>

#include "check/checker.h"
#include "check/evaluate.h"

typedef struct {
  Checker *checker;
  uint32_t size;
  SymbolTable *tables; /* by symbol */
  bool *has_table;
  Map by_name; /* one more than the symbol */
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

static uint32_t read_value(const Structure *structure, const TptpSymbol *symbol,
                           const cJSON *value) {
  Checker *checker = structure->checker;
  tick(checker->context, 1);
  if (symbol->kind == TPTP_PREDICATE) {
    check_require(checker, cJSON_IsBool(value),
                  "the table of %s has a value that is neither true nor false", symbol->name);
    return cJSON_IsTrue(value);
  }
  double number = cJSON_IsNumber(value) ? value->valuedouble : 0;
  check_require(checker, number >= 1 && number <= structure->size && number == (uint32_t)number,
                "the table of %s has a value that is no element from 1 to %u", symbol->name,
                structure->size);
  return (uint32_t)number - 1;
}

static const uint32_t *read_values(const Structure *structure, const TptpSymbol *symbol,
                                   const cJSON *array) {
  Checker *checker = structure->checker;
  Numbers values = {0};
  for (const cJSON *value = array->child; value; value = value->next) {
    uint32_t number = read_value(structure, symbol, value);
    vec_push(checker->context, &values, number);
  }
  uint64_t rows = 1;
  for (uint32_t i = 0; i < symbol->arity && rows <= values.count; i++)
    rows *= structure->size;
  check_require(checker, rows == values.count, "the table of %s has %u values, not %u^%u",
                symbol->name, values.count, structure->size, symbol->arity);
  return values.items;
}

static void read_table(Structure *structure, const cJSON *table) {
  Checker *checker = structure->checker;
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

  const TptpSymbol *symbol = &checker->problem->symbols[index];
  const cJSON *constant = field_optional(table, "constant");
  check_require(checker, !constant != !field_optional(table, "values"),
                "the table of %s must have either `values` or `constant`", name);
  if (constant)
    structure->tables[index].constant = read_value(structure, symbol, constant);
  else
    structure->tables[index].values =
        read_values(structure, symbol, field_array(checker, table, "values"));
}

static void require_total_and_distinct(const Structure *structure) {
  Checker *checker = structure->checker;
  const TptpSymbol *symbols = checker->problem->symbols;
  Map owners = {0};
  for (uint32_t i = TPTP_EQUALITY + 1; i < checker->problem_symbols; i++) {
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

static void require_formulas(const Structure *structure, const cJSON *model) {
  Checker *checker = structure->checker;
  const TptpProblem *problem = checker->problem;
  Evaluator *evaluator =
      evaluator_new(checker->context, problem, structure->size, structure->tables);
  read_witnesses(checker, model, structure->size, evaluator);
  bool goals_hold = checker->goal_count > 0;
  for (uint32_t i = 0; i < problem->formula_count; i++) {
    const TptpFormula *formula = &problem->formulas[i];
    if (input_is_goal(formula))
      goals_hold = goals_hold && evaluator_satisfies(evaluator, i);
    else
      check_require(checker, evaluator_satisfies(evaluator, i),
                    "the formula %s (%s:%u) is false in the model", formula->name,
                    problem->files[formula->file], formula->line);
  }
  check_require(checker, !goals_hold, "the conjecture is true in the model");
}

void check_model(Checker *checker, const cJSON *model) {
  Context *context = checker->context;
  Structure structure = {
      .checker = checker,
      .size = field_number(checker, field_optional(model, "size"), INT32_MAX, "the model's size"),
      .tables = memory_new(context, SymbolTable, checker->problem_symbols),
      .has_table = memory_new(context, bool, checker->problem_symbols),
  };
  check_require(checker, structure.size, "the model has no elements");
  for (uint32_t i = TPTP_EQUALITY + 1; i < checker->problem_symbols; i++) {
    const TptpSymbol *symbol = &checker->problem->symbols[i];
    uint64_t key =
        symbol_key(&structure, symbol->name, symbol->arity, symbol->kind == TPTP_PREDICATE);
    *map_at(context, &structure.by_name, key) = i + 1;
  }
  const cJSON *tables = field_array(checker, model, "tables");
  for (const cJSON *table = tables->child; table; table = table->next)
    read_table(&structure, table);
  require_total_and_distinct(&structure);
  require_formulas(&structure, model);
}
