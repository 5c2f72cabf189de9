/* One structure of each isomorphism class. An isomorphism renames the elements within each sort,
 * and leaves the values of distinct constants, and so of $false and $true, in place. */
#ifndef PROVER_GROUND_MODELS_ISOMORPHISM_H
#define PROVER_GROUND_MODELS_ISOMORPHISM_H

#include "ground/models/entries.h"

/* Start from {.entries = e}. */
typedef struct {
  const Entries *entries;
  Numbers kept; /* structure after structure */
  uint32_t count;
  Map by_colours; /* one more than the place; structures with one hash take the keys after it */
} IsomorphismClasses;

/* Keeps the structure and returns true, unless one that is isomorphic to it is kept already. */
bool classes_add(IsomorphismClasses *classes, const Numbers *structure);

void classes_free(IsomorphismClasses *classes);

#endif
