/* From a model with a domain for each sort to an interpretation with one domain: a smaller sort's
 * missing elements are copies of its element 0. */
#ifndef PROVER_SAT_TABLES_H
#define PROVER_SAT_TABLES_H

#include "clause/interpretation.h"
#include "sat/sorts.h"

/* An interpretation with more values in its tables than this is not written out. */
enum { TABLES_MAX_VALUES = 1 << 23 };

/* `tables` has, for each symbol, its values over the tuples of its own sorts, or NULL for 0
 * everywhere. Returns NULL if the interpretation would be too large. */
Interpretation *tables_widen(const TermBank *terms, const Sorts *sorts, const uint32_t *sizes,
                             uint32_t *const *tables);

#endif
