#include "prepare/clausify/witness.h"

enum { LEAST_LEVELS = 24, MOST_ROWS = 4096 };

typedef struct {
  Symbol symbol;
  Witness witness; /* without its values */
} Skolem;

typedef struct Skolems {
  VEC(Skolem) all;
  VEC(const char *) universals; /* names, by number in the sentence at hand */
} Skolems;

static void note(ClauseSet *set, uint32_t input, const Formula *formula) {
  Context *context = set->store->context;
  Skolems *skolems = set->skolems;
  if (formula->kind == FORMULA_FORALL) {
    vec_extend(context, &skolems->universals, variable_index(formula->instance) + 1);
    skolems->universals.items[variable_index(formula->instance)] = formula->name;
  } else if (formula->kind == FORMULA_EXISTS) {
    const TermCell *cell = term_cell(set->store->terms, formula->instance);
    Skolem skolem = {cell->symbol, {.formula = input, .variable = formula->name}};
    for (uint32_t i = 0; i < cell->arity; i++)
      vec_push(context, &skolem.witness.arguments,
               skolems->universals.items[variable_index(cell->arguments[i])]);
    vec_push(context, &skolems->all, skolem);
  }
  for (uint32_t i = 0; i < formula->count; i++)
    note(set, input, formula->children[i]);
}

void witnesses_note(ClauseSet *set, uint32_t input, const Translation *translation) {
  if (translation->levels < LEAST_LEVELS && !set->store->terms->arithmetic)
    return;
  if (!set->skolems)
    set->skolems = memory_new(set->store->context, Skolems, 1);
  vec_each (const Sentence, sentence, &translation->sentences)
    note(set, input, sentence->scoped);
}

bool witnesses_are_noted(const ClauseSet *set, uint32_t input) {
  const Skolems *skolems = set->skolems;
  return skolems && skolems->all.count && vec_last(&skolems->all).witness.formula == input;
}

void witnesses_add(const ClauseSet *set, const Model *by_symbol, Model *model) {
  Context *context = set->store->context;
  if (!set->skolems || model->size == 1 || set->seeks_numbers)
    return;
  vec_each (const Skolem, skolem, &set->skolems->all) {
    const ModelTable *table = &by_symbol->tables.items[skolem->symbol];
    Witness witness = skolem->witness;
    witness.arguments.count = table->values ? table->arity : 0;
    uint64_t rows = table->values ? model_rows(by_symbol, table) : 1;
    if (rows > MOST_ROWS)
      continue;
    for (uint32_t row = 0; row < rows; row++)
      vec_push(context, &witness.values, table->values ? table->values[row] : table->constant);
    tick(context, witness.values.count);
    vec_push(context, &model->witnesses, witness);
  }
}

ModelChoices witnesses_as_choices(const ClauseSet *set, const Model *by_symbol) {
  Context *context = set->store->context;
  const TptpFormula *inputs = by_symbol->input->formulas;
  ModelChoices choices = {0};
  if (!set->skolems)
    return choices;
  vec_each (const Skolem, skolem, &set->skolems->all) {
    const ModelTable *table = &by_symbol->tables.items[skolem->symbol];
    uint32_t input = skolem->witness.formula;
    ModelChoice choice = {tptp_is_goal(inputs[input].role) ? MODEL_GOAL : input,
                          skolem->witness.variable, .sort = table->sorts[table->arity]};
    for (uint32_t i = 0; i < model_point_count(table); i++)
      vec_push(context, &choice.values, model_point(table, i)[table->arity]);
    for (uint64_t row = table->values ? model_rows(by_symbol, table) : 1; row--;)
      vec_push(context, &choice.values, model_entry(table, row));
    tick(context, choice.values.count);
    vec_push(context, &choices, choice);
  }
  return choices;
}
