/* An interpretation. It lives in the context that found it.
 *
 * An engine's model is "by symbol": tables.items[s] belongs to symbol s, and that of equality is
 * unused. repair_model turns it into one with the tables of the input's symbols alone.
 *
 * A typed model has a domain for each sort. An untyped one lists no sorts, and its one domain
 * serves as sort 0 in the functions here, which work for both.
 *
 * All domains are finite, but those of numbers. An element of those is a place in `numbers`. */
#ifndef PROVER_LOGIC_PROOF_MODEL_H
#define PROVER_LOGIC_PROOF_MODEL_H

#include "base/number/number.h"
#include "logic/term/term.h"

/* The elements of $o are false and true, in that order. */
typedef struct {
  const char *name; /* ready to print, such as list(nat) */
  Term term;        /* NO_TERM in a model that was read from a trace */
  uint32_t size;    /* 0 for a sort of numbers */
  bool is_boolean;
  TptpDomain domain; /* of a sort of numbers */
} ModelSort;

typedef struct {
  Number value;
  TptpDomain domain;
} ModelNumber;

/* Elements count from 0 here and from 1 in every output. A predicate's values are 0 and 1.
 * Distinct objects and numerals are constants with pairwise different values. */
typedef struct {
  const char *name; /* ready to print */
  uint32_t arity;
  bool is_predicate;
  bool is_distinct;  /* a distinct object or a numeral */
  bool is_division;  /* of an operator: it says only what a divisor of zero gives */
  uint32_t *values;  /* one for each row, the last argument varying fastest; or NULL */
  uint32_t constant; /* the value everywhere but at the points, when `values` is NULL */
  /* Of the arguments, then of the result, as places in the model's `sorts`. NULL in an untyped
   * model, and in a model by symbol for equality and for the symbols that are sorts. */
  const uint32_t *sorts;

  /* Only in a model with numbers, where a table with a column of those never has `values`. */
  Numbers points;   /* for each, its arguments and then its value */
  Map point_places; /* from a hash of the arguments to the place of the value */
} ModelTable;

/* The value of an existential variable, for each choice of the universal ones that it depends on.
 */
typedef struct {
  uint32_t formula; /* its place in the input */
  const char *variable;
  VEC(const char *) arguments;
  Numbers values;
} Witness;

/* The values by which a quantified variable decides its quantifier. A model with numbers needs them
 * for every formula. A finite one has those that make the conjecture false. */
#define MODEL_GOAL UINT32_MAX
typedef struct {
  uint32_t formula; /* its place in the input, or MODEL_GOAL for all conjectures */
  const char *variable;
  uint32_t sort;
  Numbers values;
} ModelChoice;

typedef struct {
  uint32_t size; /* in a typed model, that of the largest finite sort other than $o */
  VEC(ModelTable) tables;
  VEC(Witness) witnesses;   /* hints for the checker */
  VEC(ModelSort) sorts;     /* $o is among them, if there are any */
  Map sort_of_term;         /* one more than the place */
  const TptpProblem *input; /* where the sorts are declared, if there are any */
  VEC(ModelNumber) numbers; /* those that it mentions */
  Map number_places;        /* from a hash to one more than the place */
  VEC(ModelChoice) choices;
} Model;

/* A model by symbol, in which every table is 0 everywhere. */
Model *model_new(const Signature *signature, uint32_t size);

/* False for a problem that speaks of all sorts, or of numbers. */
bool model_can_interpret(TermBank *bank);

/* A model by symbol for a bank without polymorphism. Each finite sort has one element, but $o has
 * two. Every table is everywhere the first element or the number 0, but that of $true. */
Model *model_for_bank(TermBank *bank);

static inline bool model_is_typed(const Model *model) {
  return model->sorts.count > 0;
}

static inline uint32_t model_sort_count(const Model *model) {
  return model_is_typed(model) ? model->sorts.count : 1;
}

static inline const char *model_sort_name(const Model *model, uint32_t sort) {
  return model_is_typed(model) ? model->sorts.items[sort].name : "$i";
}

/* The place of a ground sort of the problem. */
uint32_t model_find_sort(const Model *model, Term sort);

static inline uint32_t model_sort_size(const Model *model, uint32_t sort) {
  return model_is_typed(model) ? model->sorts.items[sort].size : model->size;
}

static inline bool model_sort_is_numeric(const Model *model, uint32_t sort) {
  return !model_sort_size(model, sort);
}

/* Keeps the model's `size` up to date, and leaves the tables to the caller. */
void model_resize_sort(Model *model, uint32_t sort, uint32_t size);

/* A column is an argument, or the result if it is the arity. */
static inline uint32_t model_column_sort(const ModelTable *table, uint32_t column) {
  return table->sorts ? table->sorts[column] : 0;
}

static inline uint32_t model_column_size(const Model *model, const ModelTable *table,
                                         uint32_t column) {
  return model_sort_size(model, model_column_sort(table, column));
}

/* How many tuples of arguments the table has; at most 2^32. */
uint64_t model_rows(const Model *model, const ModelTable *table);

/* The row of a tuple of arguments, in a table that has `values`. */
size_t model_row(const Model *model, const ModelTable *table, const uint32_t *arguments);

/* Steps to the arguments of the next row, and from the last row to the first. */
void model_next_row(const Model *model, const ModelTable *table, uint32_t *arguments);

static inline uint32_t model_entry(const ModelTable *table, uint64_t row) {
  return table->values ? table->values[row] : table->constant;
}

/* ---- Numbers and points */

/* The element that is this number. */
uint32_t model_number(Context *context, Model *model, TptpDomain domain, Number value);

/* Whether an argument or the result is a number. */
bool model_has_number_column(const Model *model, const ModelTable *table);

static inline uint32_t model_point_count(const ModelTable *table) {
  return table->points.count / (table->arity + 1);
}

/* Its arguments, and then its value. */
static inline const uint32_t *model_point(const ModelTable *table, uint32_t index) {
  return table->points.items + (size_t)index * (table->arity + 1);
}

/* False, and nothing changes, if the table has a point at these arguments already. */
bool model_add_point(Context *context, ModelTable *table, const uint32_t *arguments,
                     uint32_t value);

/* The value of a table that has no `values`. */
uint32_t model_value_at(const ModelTable *table, const uint32_t *arguments);

static inline bool operation_divides(TptpOperation operation) {
  return operation >= TPTP_QUOTIENT && operation <= TPTP_REMAINDER_F;
}

#endif
