#include "sat/cells.h"

enum { VARIABLES_AT_ONCE = 32 };

double tuple_count(const uint32_t *sizes, const Sort *sorts, uint32_t columns) {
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

Cells cells_new(const FlatSet *set, const uint32_t *sizes, int seed) {
  Context *context = set->context;
  Cells cells = {.context = context, .set = set, .sizes = sizes};
  Cell next = 1;
  vec_each (Relation, relation, &set->relations) {
    vec_push(context, &cells.first, next);
    next += (Cell)relation_cells(relation, sizes);
  }
  vec_push(context, &cells.first, next);
  tick(context, (uint64_t)next / 4);
  vec_extend(context, &cells.fixed, next);
  vec_extend(context, &cells.variables, next);
  cells.solver = sat_new(context, SAT_MODELS, seed);
  return cells;
}

void cells_free(Cells *cells) {
  sat_free(cells->solver);
  vec_free(cells->context, &cells->first);
  vec_free(cells->context, &cells->fixed);
  vec_free(cells->context, &cells->variables);
  vec_free(cells->context, &cells->clause);
}

Cell cells_add(Cells *cells) {
  vec_push(cells->context, &cells->fixed, 0);
  vec_push(cells->context, &cells->variables, 0);
  return (Cell)cells->fixed.count - 1;
}

SatLiteral cells_literal(Cells *cells, Cell cell) {
  SatLiteral *variable = &cells->variables.items[sat_variable(cell)];
  if (!*variable) {
    *variable = (SatLiteral)++cells->used;
    if (cells->used > cells->reserved)
      sat_reserve(cells->solver, cells->reserved += VARIABLES_AT_ONCE);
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
    cells->fixed.items[sat_variable(*open)] = *open < 0 ? -1 : 1;
    if (!cells->variables.items[sat_variable(*open)])
      return;
  }
  for (uint32_t i = 0; i < count; i++)
    open[i] = cells_literal(cells, open[i]);
  sat_add(cells->solver, open, count);
}

bool cells_value(const Cells *cells, Cell cell) {
  SatLiteral variable = cells->variables.items[cell];
  return variable ? sat_model(cells->solver)[variable] : cells->fixed.items[cell] > 0;
}
