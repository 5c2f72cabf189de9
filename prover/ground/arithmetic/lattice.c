/* Sums to branch on, from the Hermite normal form (Dillig, Dillig and Aiken). If x - 2y = 0 and
 * x - 2z = 1 are asserted, no bound can be rounded and branching on x, y or z never ends, but y - z
 * is bounded and one split does. A change of basis that keeps the integers finds such sums: after
 * it, the first constraint has only the first coordinate, the second only the first two, and so on.
 * So when the constraints with two bounds come first, the first coordinates are bounded. Earlier
 * splits do not count as constraints, so the basis stays the same. */
#include <stdlib.h>

#include "base/order.h"
#include "ground/arithmetic/state.h"

enum { MOST_COLUMNS = 32, MOST_ROWS = 48 };

typedef Number Vector[MOST_COLUMNS];

typedef struct {
  Solver *solver;
  uint32_t width, height;
  bool is_too_large;
  Unknown columns[MOST_COLUMNS];
  Vector rows[MOST_ROWS];     /* each constraint as a sum of coordinates */
  Vector basis[MOST_COLUMNS]; /* each coordinate as a sum of the columns' unknowns */
} Lattice;

/* The order in which constraints are taken. */
typedef enum { FIXED, TWO_BOUNDS, AT_A_BOUND, LOOSE } Tightness;

static Tightness tightness(const Simplex *simplex, Unknown unknown) {
  const UnknownState *state = unknown_state(simplex, unknown);
  if (state->bounds[LOWER].reason && state->bounds[UPPER].reason)
    return simplex_is_fixed(simplex, unknown) ? FIXED : TWO_BOUNDS;
  const SimplexBound *bound = &state->bounds[state->bounds[LOWER].reason ? LOWER : UPPER];
  return bound->reason && !delta_compare(bound->value, state->value) ? AT_A_BOUND : LOOSE;
}

/* The width if it has none. */
static uint32_t column_of(const Lattice *lattice, Unknown unknown) {
  uint32_t column = 0;
  while (column < lattice->width && lattice->columns[column] != unknown)
    column++;
  return column;
}

/* Takes the constraint if it shares an unknown with those taken. */
static void add_row(Lattice *lattice, Unknown constraint) {
  const Meaning *meaning = &lattice->solver->meanings.items[constraint];
  Entries sum =
      meaning->monomial ? (Entries){&(Entry){constraint, number_of(1)}, 1, 1} : meaning->sum;
  uint32_t known = 0;
  tick(lattice->solver->context, 2 + (uint64_t)sum.count * lattice->width / 8);
  vec_each (const Entry, entry, &sum)
    known += column_of(lattice, entry->unknown) < lattice->width;
  lattice->is_too_large |=
      known && (lattice->height == MOST_ROWS || lattice->width + sum.count - known > MOST_COLUMNS);
  if (!known || lattice->is_too_large)
    return;
  Number *row = lattice->rows[lattice->height++];
  for (uint32_t column = 0; column < MOST_COLUMNS; column++)
    row[column] = number_of(0);
  vec_each (const Entry, entry, &sum) {
    uint32_t column = column_of(lattice, entry->unknown);
    lattice->width += column == lattice->width;
    lattice->columns[column] = entry->unknown;
    row[column] = entry->coefficient;
  }
}

static void add_rows(Lattice *lattice, Tightness wanted) {
  const Solver *solver = lattice->solver;
  tick(solver->context, solver->meanings.count / 2);
  for (Unknown unknown = 0; unknown < solver->meanings.count && !lattice->is_too_large; unknown++) {
    const Meaning *meaning = &solver->meanings.items[unknown];
    if (meaning->is_constrained && tightness(&solver->simplex, unknown) == wanted)
      add_row(lattice, unknown);
  }
}

/* a*u + b*v is a*(u + q*v) + (b - q*a)*v, so u + q*v becomes a coordinate in place of u. */
static void shear(Lattice *lattice, uint32_t u, uint32_t v, Number q) {
  Context *context = lattice->solver->context;
  tick(context, 2 * (uint64_t)(lattice->height + lattice->width));
  for (uint32_t row = 0; row < lattice->height; row++) {
    Number *entries = lattice->rows[row];
    entries[v] = number_subtract(context, entries[v], number_multiply(context, q, entries[u]));
  }
  for (uint32_t column = 0; column < lattice->width; column++)
    lattice->basis[u][column] = number_add(context, lattice->basis[u][column],
                                           number_multiply(context, q, lattice->basis[v][column]));
}

static bool is_whole_coordinate(const Lattice *lattice, uint32_t coordinate) {
  return lattice->solver->meanings.items[lattice->columns[coordinate]].is_integer;
}

/* A coordinate that need not be whole takes up the whole row, if the row has one that is not
 * `done`. */
static bool absorb_row(Lattice *lattice, const Number *row, bool *done) {
  uint32_t pivot = 0;
  while (pivot < lattice->width &&
         (done[pivot] || is_whole_coordinate(lattice, pivot) || !number_sign(row[pivot])))
    pivot++;
  if (pivot == lattice->width)
    return false;
  for (uint32_t column = 0; column < lattice->width; column++)
    if (column != pivot && number_sign(row[column]))
      shear(lattice, pivot, column,
            number_divide(lattice->solver->context, row[column], row[pivot]));
  done[pivot] = true;
  return true;
}

/* Euclid's algorithm on the row's entries in the coordinates that are not `done`. Returns the one
 * that is left with an entry, or the width if none is. */
static uint32_t reduce_row(Lattice *lattice, const Number *row, const bool *done) {
  Context *context = lattice->solver->context;
  uint32_t pivot = lattice->width;
  for (uint32_t column = 0; column < lattice->width; column++) {
    uint32_t other = column;
    while (!done[other] && number_sign(row[other])) {
      if (pivot < lattice->width)
        shear(lattice, other, pivot,
              number_floor(context, number_divide(context, row[pivot], row[other])));
      uint32_t remainder = pivot;
      pivot = other;
      other = remainder;
      if (other == lattice->width)
        break;
    }
  }
  return pivot;
}

/* This keeps the new coordinate's coefficients near those of the constraints. */
static void reduce_earlier(Lattice *lattice, const Number *row, uint32_t pivot, const bool *done) {
  Context *context = lattice->solver->context;
  for (uint32_t column = 0; column < lattice->width; column++)
    if (done[column] && is_whole_coordinate(lattice, column))
      shear(lattice, pivot, column,
            number_floor(context, number_divide(context, row[column], row[pivot])));
}

static Number coordinate_value(const Lattice *lattice, uint32_t coordinate) {
  Context *context = lattice->solver->context;
  Number value = number_of(0);
  for (uint32_t column = 0; column < lattice->width; column++)
    value = number_add(context, value,
                       number_multiply(context, lattice->basis[coordinate][column],
                                       unknown_value(lattice->solver, lattice->columns[column])));
  return value;
}

/* The values are not all whole, so in no basis are they. */
static uint32_t first_fractional(Lattice *lattice) {
  bool done[MOST_COLUMNS] = {false};
  for (uint32_t row = 0; row < lattice->height; row++) {
    if (absorb_row(lattice, lattice->rows[row], done))
      continue;
    uint32_t pivot = reduce_row(lattice, lattice->rows[row], done);
    if (pivot == lattice->width)
      continue;
    reduce_earlier(lattice, lattice->rows[row], pivot, done);
    if (!number_is_integer(coordinate_value(lattice, pivot)))
      return pivot;
    done[pivot] = true;
  }
  uint32_t coordinate = 0;
  while (!is_whole_coordinate(lattice, coordinate) ||
         number_is_integer(coordinate_value(lattice, coordinate)))
    coordinate++;
  return coordinate;
}

/* A looser constraint may bring the unknowns of a tighter one, which must come before it. The
 * columns are sorted, so that the basis does not depend on the unknown from which the search began.
 */
static void gather(Lattice *lattice) {
  for (uint32_t before = 0; before != lattice->width;) {
    before = lattice->width;
    lattice->height = 0;
    qsort(lattice->columns, lattice->width, sizeof(Unknown), order_uint32);
    for (Tightness wanted = FIXED; wanted < LOOSE; wanted++)
      add_rows(lattice, wanted);
  }
  for (uint32_t row = 0; row < lattice->width; row++)
    for (uint32_t column = 0; column < lattice->width; column++)
      lattice->basis[row][column] = number_of(row == column);
}

Entries lattice_split(Solver *solver, Unknown fractional) {
  Lattice *lattice = memory_new(solver->context, Lattice, 1);
  lattice->solver = solver;
  lattice->columns[lattice->width++] = fractional;
  tick(solver->context, 200);
  gather(lattice);
  Entries sum = {0};
  const Number *coordinate =
      lattice->is_too_large ? NULL : lattice->basis[first_fractional(lattice)];
  for (uint32_t column = 0; coordinate && column < lattice->width; column++)
    if (number_sign(coordinate[column]))
      vec_push(solver->context, &sum, (Entry){lattice->columns[column], coordinate[column]});
  memory_free(solver->context, lattice, sizeof *lattice);
  return sum;
}
