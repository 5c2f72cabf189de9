/* The SAT problem "these flat clauses have a model of these sizes".
 *
 * A clause with very many instances is held back. The solver finds a model of the rest, the
 * instances that are false in it are added, and so on until there are none. */
#ifndef PROVER_GROUND_MODELS_GROUNDING_H
#define PROVER_GROUND_MODELS_GROUNDING_H

#include "base/options/strategy.h"
#include "ground/models/encode.h"
#include "ground/models/rows.h"
#include "logic/proof/model.h"

typedef struct {
  const FlatClause *clause;
  uint64_t added; /* instances */
} HeldClause;

/* It points into itself, so it must stay in place. */
typedef struct {
  const FlatSet *flat;
  const Strategy *strategy;
  Cells cells;
  Encoder encoder;
  Rows rows;
  VEC(HeldClause) held;
} Grounding;

void grounding_init(Grounding *grounding, const FlatSet *flat, const Strategy *strategy);

/* Makes the cells for sizes by sort. Symmetry is broken between this and grounding_encode. */
void grounding_begin(Grounding *grounding, const uint32_t *sizes);
void grounding_encode(Grounding *grounding);

/* SAT_UNKNOWN once the solver has had `patience` conflicts, unless that is 0. It may be called
 * again after more has been required of the cells. */
SatResult grounding_solve(Grounding *grounding, const SatLiterals *assumptions, uint64_t patience);

/* Fills the tables of a model by symbol, over the tuples of their own sorts, with what was found.
 */
void grounding_read(const Grounding *grounding, Model *model);

void grounding_end(Grounding *grounding);

#endif
