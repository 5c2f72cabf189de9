#include "ground/models/cells.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum { VARIABLES_AT_ONCE = 32 };

double tuple_count(const uint32_t *sizes, const InferredSort *sorts, uint32_t columns) {
  const double beyond_any_memory = 1e30;
  double count = 1;
  for (uint32_t i = 0; i < columns && count < beyond_any_memory; i++)
    count *= sizes[sorts[i]];
  return count;
}

static double relation_cells(const Relation *relation, const uint32_t *sizes) {
  return relation->sorts ? tuple_count(sizes, relation->sorts, relation->columns) : 0;
}

double cell_count(const FlatSet *set, const uint32_t *sizes) {
  double count = 0;
  vec_each (Relation, relation, &set->relations)
    count += relation_cells(relation, sizes);
  tick(set->context, set->relations.count);
  return count;
}

Cells cells_new(const FlatSet *set, const uint32_t *sizes, SatPurpose purpose, int seed) {
  Context *context = set->context;
  Cells cells = {.context = context, .set = set, .sizes = sizes};
  Cell next = 1;
  vec_each (Relation, relation, &set->relations) {
    vec_push(context, &cells.first, next);
    next += (Cell)relation_cells(relation, sizes);
  }
  vec_push(context, &cells.first, next);
  tick(context, (uint64_t)next / 8);
  cells.count = (uint32_t)next;
  cells.room = cells.count + set->sorts->sorts.count;
  cells.fixed = memory_new(context, int8_t, cells.room);
  cells.truth = memory_new(context, bool, cells.room);
  cells.variables = memory_new(context, SatLiteral, cells.room);
  cells.solver = sat_new(context, purpose, seed);
  return cells;
}

void cells_free(Cells *cells) {
  sat_free(cells->solver);
  memory_free(cells->context, cells->fixed, cells->room * sizeof *cells->fixed);
  memory_free(cells->context, cells->truth, cells->room * sizeof *cells->truth);
  memory_free(cells->context, cells->variables, cells->room * sizeof *cells->variables);
  vec_free(cells->context, &cells->first);
  vec_free(cells->context, &cells->of_variable);
  vec_free(cells->context, &cells->touched);
  vec_free(cells->context, &cells->clause);
}

static void *enlarge(const Cells *cells, void *array, size_t item_size, uint32_t room) {
  char *larger = memory_resize(cells->context, array, cells->room * item_size, room * item_size);
  memset(larger + cells->room * item_size, 0, (room - cells->room) * item_size);
  return larger;
}

Cell cells_add(Cells *cells) {
  if (cells->count == cells->room) {
    uint32_t room = cells->room + cells->room / 4 + 1;
    if (room > INT32_MAX)
      context_halt(cells->context, HALT_MEMORY);
    cells->fixed = enlarge(cells, cells->fixed, sizeof *cells->fixed, room);
    cells->truth = enlarge(cells, cells->truth, sizeof *cells->truth, room);
    cells->variables = enlarge(cells, cells->variables, sizeof *cells->variables, room);
    cells->room = room;
  }
  return (Cell)cells->count++;
}

SatLiteral cells_literal(Cells *cells, Cell cell) {
  assert(cell && (uint32_t)abs(cell) < cells->count);
  SatLiteral *variable = &cells->variables[abs(cell)];
  if (!*variable) {
    vec_push(cells->context, &cells->of_variable, abs(cell));
    vec_push(cells->context, &cells->touched, abs(cell));
    *variable = (SatLiteral)cells->of_variable.count;
    if (cells->of_variable.count > cells->reserved)
      cells->reserved += VARIABLES_AT_ONCE;
    sat_reserve(cells->solver, cells->reserved);
  }
  return cell < 0 ? -*variable : *variable;
}

void cells_require(Cells *cells, const Cell *clause, uint32_t length) {
  vec_reserve(cells->context, &cells->clause, length + 1);
  SatLiteral *open = cells->clause.items;
  uint32_t count = 0;
  tick(cells->context, 1 + length / 4);
  for (uint32_t i = 0; i < length; i++) {
    if (cells_fixed(cells, clause[i]) > 0)
      return;
    if (!cells_fixed(cells, clause[i]) && !(count && open[0] == clause[i]))
      open[count++] = clause[i];
  }
  if (count == 1) {
    Cell cell = abs(*open);
    cells->fixed[cell] = *open < 0 ? -1 : 1;
    cells->truth[cell] = *open > 0;
    if (!cells->variables[cell]) {
      vec_push(cells->context, &cells->touched, cell);
      return;
    }
  }
  for (uint32_t i = 0; i < count; i++)
    open[i] = cells_literal(cells, open[i]);
  sat_add(cells->solver, open, count);
}

void cells_take_model(Cells *cells) {
  const uint8_t *model = sat_model(cells->solver);
  for (uint32_t i = 0; i < cells->of_variable.count; i++)
    cells->truth[cells->of_variable.items[i]] = model[i + 1];
  tick(cells->context, cells->of_variable.count / 4);
}
