/* The tables of the input's symbols as one list of entries, for given sizes of the declared sorts.
 * A structure is a value for each entry. Here the elements of all sorts are numbered together, sort
 * after sort, so that a renaming of elements is one array. */
#ifndef PROVER_GROUND_MODELS_ENTRIES_H
#define PROVER_GROUND_MODELS_ENTRIES_H

#include "ground/models/cells.h"

typedef struct {
  uint32_t relation, arity;
  uint32_t arguments;           /* their place in `arguments` */
  uint32_t first_entry;         /* of the relation */
  Cell cell;                    /* a predicate's only one, and a function's first */
  uint32_t first_value, values; /* the elements that a function may give; none for a predicate */
} Entry;

typedef struct {
  Cells *cells;
  VEC(Entry) all;
  Numbers arguments;
  Numbers first_element; /* by sort, and one more for the end */
  Numbers named; /* by sort: its first elements are the values of that many distinct constants */
} Entries;

/* The cells' sorts must be the declared ones. This fixes the values of the distinct constants. */
Entries entries_new(Cells *cells, const TermBank *terms);
void entries_free(Entries *entries);

static inline uint32_t entries_element_count(const Entries *entries) {
  return vec_last(&entries->first_element);
}

static inline const uint32_t *entry_arguments(const Entries *entries, const Entry *entry) {
  return entries->arguments.items + entry->arguments;
}

/* The place of the same relation's entry at the renamed arguments. */
uint32_t entry_renamed(const Entries *entries, const Entry *entry, const uint32_t *renaming);

/* The structure that the solver has found: an element or a truth value for each entry. */
void entries_read(const Entries *entries, Numbers *structure);

/* Keeps the solver from finding that structure again, whatever the other symbols are. */
void entries_exclude(Entries *entries, const Numbers *structure);

#endif
