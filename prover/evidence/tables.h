/* The tables of a model, as every format walks and labels them. */
#ifndef PROVER_EVIDENCE_TABLES_H
#define PROVER_EVIDENCE_TABLES_H

#include "base/text.h"
#include "logic/proof/model.h"

/* Whether to write the table row by row, rather than as one value everywhere. */
bool table_is_listed(const Model *model, const ModelTable *table);

/* A grid has a column for each value of the last argument, and a line for each choice of the
 * others. Any other table is shown as its points, if it has some, and its one other value. */
static inline bool table_needs_grid(const ModelTable *table) {
  return table->arity && table->values;
}

/* What the elements are called: 1, 2, ... in an untyped model. Otherwise nat_1, nat_2, ... after
 * their sort, with as many underscores as keep them apart from all other names; or false and true.
 * A number is written as 3 or -1/2, whatever its sort. */
typedef struct {
  const Model *model;
  const char **stems;   /* by sort */
  const char **objects; /* by element, if an untyped model's are to be called otherwise */
} ElementNames;

ElementNames element_names(Context *context, const Model *model);

/* These write it to the right of a field of that width. */
void element_write(Text *text, const ElementNames *names, uint32_t sort, uint32_t element,
                   int width);
void table_write_value(Text *text, const ElementNames *names, const ModelTable *table,
                       uint32_t value, int width);

/* The width of the longest name in the sort. */
int element_width(const ElementNames *names, uint32_t sort);

/* f(1,2,_), or f(_,_,_) without `arguments`; for a division, $quotient(_,0). */
void table_write_label(Text *text, const ElementNames *names, const ModelTable *table,
                       const uint32_t *arguments, bool is_aligned);

/* f(3,nat_1), at a point of the table. */
void point_write_label(Text *text, const ElementNames *names, const ModelTable *table,
                       const uint32_t *point);

/* Whether the sort's elements are listed: it is neither $o nor one of numbers. */
static inline bool sort_is_described(const Model *model, uint32_t sort) {
  return !model_is_typed(model) ||
         !(model->sorts.items[sort].is_boolean || model_sort_is_numeric(model, sort));
}

/* Such as "X = 3, Y = 5", for the variables of the conjectures, between `before` and `after`.
 * Without any, nothing is written. */
void choices_describe(Text *text, const ElementNames *names, const char *before, const char *after);

/* Such as "the elements 1 to 3". */
void elements_describe(Text *text, const ElementNames *names, uint32_t sort);

#endif
