/* The ground instances of flat clauses, as clauses over cells. */
#ifndef PROVER_SAT_ENCODE_H
#define PROVER_SAT_ENCODE_H

#include "base/random.h"
#include "sat/cells.h"

/* Start from {.cells = c}. */
typedef struct {
  Cells *cells;
  Random random;
  const FlatClause *clause;
  Numbers values;        /* by variable */
  Numbers order;         /* the variables, in the order in which they get values */
  Numbers depths;        /* by variable: its place in `order`, from 1 */
  FlatLiterals literals; /* in the order in which they become ground */
  Numbers ends;          /* by depth: how many of those are ground */
  CellList instance;
} Encoder;

/* Requires every instance of the clause. */
void encode_clause(Encoder *encoder, const FlatClause *clause);

/* About how many instances the fixed cells leave unsatisfied, by sampling. */
double encode_estimate(Encoder *encoder, const FlatClause *clause);

/* Requires a value in each row, and where it matters only one. The rows that are not `closed` are
 * excused when the cell `complete` is false; 0 is no such cell. */
void encode_function(Encoder *encoder, uint32_t function, const Map *closed, Cell complete);

void encoder_free(Encoder *encoder);

#endif
