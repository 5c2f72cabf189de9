/* The tables of a finite interpretation as a SAT problem. A cell is one tuple of one relation, and
 * is true or false. A cell that a unit clause fixes never reaches the solver. */
#ifndef PROVER_GROUND_MODELS_CELLS_H
#define PROVER_GROUND_MODELS_CELLS_H

#include "ground/models/flat.h"
#include "ground/sat/solver.h"

/* Cells count from 1, and a negative number is a negated cell. A relation's cells are consecutive,
 * with the last column varying fastest. So are the values of a function at one row of arguments. */
typedef int Cell;
typedef VEC(Cell) CellList;

typedef struct {
  Context *context;
  const FlatSet *set;
  const uint32_t *sizes; /* by sort */
  SatSolver *solver;
  CellList first;        /* by relation, and one more entry for the end */
  uint32_t count, room;  /* cells, with cell 0 */
  int8_t *fixed;         /* by cell: 1, -1, or 0 for open */
  bool *truth;           /* by cell: its value in the last model, or as fixed since */
  SatLiteral *variables; /* by cell; 0 until a clause has it */
  CellList of_variable;  /* from variable 1 on */
  uint32_t reserved;     /* variables of the solver */
  CellList touched;      /* newly fixed or given a variable; for the caller to empty */
  SatLiterals clause;
} Cells;

/* How many tuples there are over these sorts. */
double tuple_count(const uint32_t *sizes, const InferredSort *sorts, uint32_t columns);

/* The cells of all relations. */
double cell_count(const FlatSet *set, const uint32_t *sizes);

/* There must be fewer than INT32_MAX cells. */
Cells cells_new(const FlatSet *set, const uint32_t *sizes, SatPurpose purpose, int seed);
void cells_free(Cells *cells);

/* A further cell, of no relation. */
Cell cells_add(Cells *cells);

/* 1 if the signed cell is fixed as true, -1 if as false, else 0. */
static inline int cells_fixed(const Cells *cells, Cell cell) {
  return cell < 0 ? -cells->fixed[-cell] : cells->fixed[cell];
}

SatLiteral cells_literal(Cells *cells, Cell cell);

/* Requires one of the signed cells to be true. */
void cells_require(Cells *cells, const Cell *clause, uint32_t length);

/* Brings `truth` up to date after the solver has found a model. */
void cells_take_model(Cells *cells);

static inline bool cells_true(const Cells *cells, Cell cell) {
  return cells->truth[sat_variable(cell)] == (cell > 0);
}

#endif
