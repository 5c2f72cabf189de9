#include "prepare/preprocess/repair.h"

#include <assert.h>

#include "logic/term/sort.h"
#include "logic/term/walk.h"
#include "prepare/clausify/witness.h"
#include "prepare/preprocess/evaluate.h"
#include "prepare/preprocess/falsify.h"
#include "prepare/preprocess/partners.h"

enum { LARGEST_TABLE = 20000000 };

typedef enum { BY_CONSTANT, BY_FLIPPING, BY_TERM, BY_FORMULA, BY_QUOTIENT } RepairKind;

typedef struct {
  RepairKind kind;
  union {
    struct {
      Symbol predicate;
      bool value;
    } constant;
    struct {
      const Literal *literals;
      uint32_t length, variables, flipped;
    } clause;
    struct {
      Term head, body;
    } term;
    struct {
      const TptpNode *head, *body;
      bool raise, lower;
    } formula;
    Symbol congruence;
  };
} Repair;

typedef struct Repairs {
  VEC(Repair) steps;
  bool given_up;
} Repairs;

static Repairs *repairs_of(ClauseSet *set) {
  if (!set->repairs)
    set->repairs = memory_new(set->store->context, Repairs, 1);
  return set->repairs;
}

static void record(ClauseSet *set, Repair repair) {
  Repairs *repairs = repairs_of(set);
  vec_push(set->store->context, &repairs->steps, repair);
}

void repair_by_constant(ClauseSet *set, Symbol predicate, bool value) {
  record(set, (Repair){BY_CONSTANT, .constant = {predicate, value}});
}

void repair_by_flipping(ClauseSet *set, const Clause *clause, uint32_t literal) {
  record(set, (Repair){BY_FLIPPING,
                       .clause = {clause->literals, clause->length, clause->variables, literal}});
}

void repair_by_term(ClauseSet *set, Term head, Term body) {
  record(set, (Repair){BY_TERM, .term = {head, body}});
}

void repair_by_formula(ClauseSet *set, const TptpNode *head, const TptpNode *body, bool raise,
                       bool lower) {
  record(set, (Repair){BY_FORMULA, .formula = {head, body, raise, lower}});
}

void repair_by_quotient(ClauseSet *set, Symbol congruence) {
  record(set, (Repair){BY_QUOTIENT, .congruence = congruence});
}

void repair_give_up(ClauseSet *set) {
  repairs_of(set)->given_up = true;
}

static uint32_t table_length(const Valuation *valuation, Symbol symbol) {
  const ModelTable *table = &valuation->interpretation->tables.items[symbol];
  uint64_t rows = model_rows(valuation->interpretation, table);
  if (rows > LARGEST_TABLE)
    context_fail(valuation->terms->context, HALT_LIMIT,
                 "the model's table for %.100s would have more than %d entries", table->name,
                 LARGEST_TABLE);
  return (uint32_t)rows;
}

/* A constant table is written out only when an entry has to differ. */
static void set_entry(Valuation *valuation, Symbol symbol, size_t entry, uint32_t value) {
  Context *context = valuation->terms->context;
  ModelTable *table = &valuation->interpretation->tables.items[symbol];
  if (!table->values) {
    if (table->constant == value)
      return;
    uint32_t length = table_length(valuation, symbol);
    tick(context, length / 8);
    table->values = memory_allocate(context, sizeof(uint32_t) * length);
    for (uint32_t i = 0; i < length; i++)
      table->values[i] = table->constant;
  }
  assert(entry < model_rows(valuation->interpretation, table));
  table->values[entry] = value;
}

/* Gives the variables the arguments of a table's entry. */
static void assign_entry(Valuation *valuation, Symbol symbol, const Numbers *variables,
                         uint32_t entry) {
  const Model *model = valuation->interpretation;
  for (uint32_t i = variables->count; i--;) {
    uint32_t size = model_column_size(model, &model->tables.items[symbol], i);
    *valuation_at(valuation, variables->items[i]) = entry % size;
    entry /= size;
  }
}

static void apply_term(Valuation *valuation, Term head, Term body) {
  const TermCell *cell = term_cell(valuation->terms, head);
  Numbers variables = {0};
  for (uint32_t i = 0; i < cell->arity; i++)
    vec_push(valuation->terms->context, &variables, variable_index(cell->arguments[i]));
  for (uint32_t entry = table_length(valuation, cell->symbol); entry--;) {
    assign_entry(valuation, cell->symbol, &variables, entry);
    set_entry(valuation, cell->symbol, entry, evaluate_term(valuation, body));
  }
  vec_free(valuation->terms->context, &variables);
}

static void apply_formula(Valuation *valuation, const Repair *repair) {
  const TptpNode *head = repair->formula.head;
  Numbers variables = {0};
  tptp_each_child (argument, head)
    vec_push(valuation->terms->context, &variables, argument->value);
  for (uint32_t entry = table_length(valuation, head->value); entry--;) {
    assign_entry(valuation, head->value, &variables, entry);
    bool before = evaluate_tree(valuation, head);
    if (before ? repair->formula.lower : repair->formula.raise)
      set_entry(valuation, head->value, entry, evaluate_tree(valuation, repair->formula.body));
  }
  vec_free(valuation->terms->context, &variables);
}

/* The search for a clause's false instances. Variables get their values in order, and a literal is
 * tested as soon as all of its own have one. */
typedef struct {
  Valuation *valuation;
  const Repair *repair;
  uint32_t *limits; /* by literal: how many variables it waits for */
  bool changed;
  Terms sorts; /* by variable; empty in an untyped bank */
} Flipping;

static void flip_false_instances(Flipping *flipping, uint32_t assigned) {
  Valuation *valuation = flipping->valuation;
  Context *context = valuation->terms->context;
  const Literal *literals = flipping->repair->clause.literals;
  context_check_stack(context);
  tick(context, 1 + flipping->repair->clause.length / 4);
  for (uint32_t i = 0; i < flipping->repair->clause.length; i++)
    if (flipping->limits[i] == assigned &&
        evaluate_term(valuation, literal_atom(literals[i])) != literal_is_negative(literals[i]))
      return;
  if (assigned < flipping->repair->clause.variables) {
    const Model *model = valuation->interpretation;
    uint32_t sort =
        flipping->sorts.items ? model_find_sort(model, flipping->sorts.items[assigned]) : 0;
    for (uint32_t value = 0; value < model_sort_size(model, sort); value++) {
      *valuation_at(valuation, assigned) = value;
      flip_false_instances(flipping, assigned + 1);
    }
    return;
  }
  /* An earlier flip may have made a literal true since it was tested. */
  for (uint32_t i = 0; flipping->changed && i < flipping->repair->clause.length; i++)
    if (evaluate_term(valuation, literal_atom(literals[i])) != literal_is_negative(literals[i]))
      return;
  Literal flipped = literals[flipping->repair->clause.flipped];
  set_entry(valuation, literal_cell(valuation->terms, flipped)->symbol,
            evaluate_entry(valuation, literal_atom(flipped)), !literal_is_negative(flipped));
  flipping->changed = true;
}

/* If the clause has the predicate with both signs, a flip may falsify another instance. All flips
 * go the same way, so repeating them comes to an end. */
static void apply_flipping(Valuation *valuation, const Repair *repair) {
  TermBank *bank = valuation->terms;
  uint32_t length = repair->clause.length;
  Literal flipped = repair->clause.literals[repair->clause.flipped];
  Flipping flipping = {valuation, repair, memory_new(bank->context, uint32_t, length),
                       .changed = false};
  bool recursive = false;
  for (uint32_t i = 0; i < length; i++) {
    Literal literal = repair->clause.literals[i];
    flipping.limits[i] = term_variable_limit(bank, literal_atom(literal));
    if (bank->is_typed)
      term_variable_sorts(bank, literal_atom(literal), &flipping.sorts);
    recursive |= literal_has(bank, literal, literal_cell(bank, flipped)->symbol,
                             !literal_is_negative(flipped));
  }
  do {
    flipping.changed = false;
    flip_false_instances(&flipping, 0);
  } while (recursive && flipping.changed);
  vec_free(bank->context, &flipping.sorts);
  memory_free(bank->context, flipping.limits, sizeof(uint32_t) * length);
}

/* A sort whose elements have been merged. Its element i stands for members[i]. */
typedef struct {
  uint32_t sort, old_size;
  uint32_t *members; /* the first of each class */
  uint32_t *classes; /* by old element */
} Quotient;

static void shrink_table(Valuation *valuation, Symbol symbol, const Quotient *quotient) {
  Context *context = valuation->terms->context;
  const Model *model = valuation->interpretation;
  ModelTable *table = &model->tables.items[symbol];
  bool maps_values =
      !table->is_predicate && model_column_sort(table, table->arity) == quotient->sort;
  if (!table->values) {
    table->constant = maps_values ? quotient->classes[table->constant] : table->constant;
    return;
  }
  uint32_t length = table_length(valuation, symbol);
  uint32_t *values = memory_new(context, uint32_t, length);
  for (uint32_t entry = 0; entry < length; entry++) {
    size_t old_entry = 0, scale = 1;
    tick(context, 1 + table->arity);
    for (uint32_t i = table->arity, rest = entry; i--;) {
      uint32_t size = model_column_size(model, table, i);
      bool is_merged = model_column_sort(table, i) == quotient->sort;
      old_entry += scale * (is_merged ? quotient->members[rest % size] : rest % size);
      scale *= is_merged ? quotient->old_size : size;
      rest /= size;
    }
    values[entry] =
        maps_values ? quotient->classes[table->values[old_entry]] : table->values[old_entry];
  }
  table->values = values;
}

static void apply_quotient(Valuation *valuation, Symbol congruence) {
  Context *context = valuation->terms->context;
  Model *model = valuation->interpretation;
  const ModelTable *related = &model->tables.items[congruence];
  uint32_t sort = model_column_sort(related, 0), old_size = model_sort_size(model, sort), size = 1;
  if (model_is_typed(model) && model->sorts.items[sort].is_boolean)
    return; /* its two elements must stay apart */
  Quotient quotient = {sort, old_size, memory_new(context, uint32_t, old_size),
                       memory_new(context, uint32_t, old_size)};
  /* Element 0 opens the first class. */
  for (uint32_t element = 1; element < old_size; element++) {
    uint32_t found = 0;
    tick(context, 1 + size);
    while (found < size && related->values &&
           !related->values[(size_t)element * old_size + quotient.members[found]])
      found++;
    quotient.classes[element] = found;
    if (found == size)
      quotient.members[size++] = element;
  }
  model_resize_sort(model, sort, size);
  for (Symbol symbol = EQUALITY + 1; symbol < congruence; symbol++)
    shrink_table(valuation, symbol, &quotient);
}

static void apply(Valuation *valuation, const Repair *repair) {
  ModelTable *tables = valuation->interpretation->tables.items;
  switch (repair->kind) {
  case BY_CONSTANT:
    tables[repair->constant.predicate].values = NULL;
    tables[repair->constant.predicate].constant = repair->constant.value;
    break;
  case BY_FLIPPING:
    apply_flipping(valuation, repair);
    break;
  case BY_TERM:
    apply_term(valuation, repair->term.head, repair->term.body);
    break;
  case BY_FORMULA:
    apply_formula(valuation, repair);
    break;
  case BY_QUOTIENT:
    apply_quotient(valuation, repair->congruence);
    break;
  }
}

/* The clauses need not mention every distinct object, so an engine could overlook one. */
static void require_distinct_objects_differ(TermBank *bank, const Model *model) {
  Map taken = {0};
  vec_each (const ModelTable, table, &model->tables) {
    if (!table->is_distinct)
      continue;
    uint32_t *is_taken =
        map_at(bank->context, &taken, table->values ? table->values[0] : table->constant);
    if (*is_taken)
      context_fail(bank->context, HALT_FAULT, "a model gives %.100s another object's value",
                   table->name);
    *is_taken = true;
  }
  map_free(bank->context, &taken);
}

static bool is_shown(const TermBank *bank, Symbol symbol, const ModelTable *table) {
  const SymbolInfo *info = symbol_info(bank, symbol);
  if (info->operation)
    return table->points.count > 0;
  return info->origin == SYMBOL_INPUT && !info->is_sort &&
         !bank->signature.problem->symbols[symbol].is_left_out;
}

Model *repair_model(const ClauseSet *set, Model *interpretation) {
  Context *context = set->store->context;
  TermBank *bank = set->store->terms;
  if (set->repairs && set->repairs->given_up)
    context_fail(context, HALT_LIMIT, "the option herbrand does not keep finite models");
  assert(interpretation->tables.count == bank->signature.symbols.count || set->seeks_numbers);
  assert(model_is_typed(interpretation) == bank->is_typed);
  require_distinct_objects_differ(bank, interpretation);
  Valuation valuation = {.terms = bank, .interpretation = interpretation};
  for (uint32_t i = set->repairs ? set->repairs->steps.count : 0; i--;)
    apply(&valuation, &set->repairs->steps.items[i]);
  vec_free(context, &valuation.values);

  Model *model = memory_new(context, Model, 1);
  *model = *interpretation;
  model->tables.items = NULL;
  model->tables.count = model->tables.capacity = 0;
  for (Symbol symbol = EQUALITY + 1; symbol < interpretation->tables.count; symbol++)
    if (is_shown(bank, symbol, &interpretation->tables.items[symbol]))
      vec_push(context, &model->tables, interpretation->tables.items[symbol]);
  witnesses_add(set, interpretation, model);
  if (!set->seeks_numbers)
    falsify_goal(bank, interpretation, model);
  return model;
}
