/* The tables of a finite interpretation as a SAT problem. A cell is one tuple of one relation, and
 * is true or false. A cell that a unit clause fixes never reaches the solver. */
#ifndef PROVER_SAT_CELLS_H
#define PROVER_SAT_CELLS_H

#include "sat/flat.h"
#include "sat/solver.h"

/* Cells count from 1, and a negative number is a negated cell. A relation's cells are consecutive,
 * with the last column varying fastest. So are the values of a function at one row of arguments. */
typedef int Cell;
typedef VEC(Cell) CellList;

typedef struct {
  Context *context;
  const FlatSet *set;
  const uint32_t *sizes; /* by sort */
  SatSolver *solver;
  CellList first;          /* by relation, and one more entry for the end */
  VEC(int8_t) fixed;       /* by cell: 1, -1, or 0 for open */
  SatLiterals variables;   /* by cell; 0 until a clause has it */
  uint32_t used, reserved; /* variables of the solver */
  SatLiterals clause;
} Cells;

/* How many tuples there are over these sorts. */
double tuple_count(const uint32_t *sizes, const Sort *sorts, uint32_t columns);

/* The cells of all relations. */
double cell_count(const FlatSet *set, const uint32_t *sizes);

/* There must be fewer than INT32_MAX cells. */
Cells cells_new(const FlatSet *set, const uint32_t *sizes, int seed);
void cells_free(Cells *cells);

/* A further cell, of no relation. */
Cell cells_add(Cells *cells);

/* 1 if the signed cell is fixed as true, -1 if as false, else 0. */
static inline int cells_fixed(const Cells *cells, Cell cell) {
  return cell < 0 ? -cells->fixed.items[-cell] : cells->fixed.items[cell];
}

SatLiteral cells_literal(Cells *cells, Cell cell);

/* Requires one of the signed cells to be true. */
void cells_require(Cells *cells, const Cell *clause, uint32_t length);

/* After the solver has found a model. */
bool cells_value(const Cells *cells, Cell cell);

#endif
