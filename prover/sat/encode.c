#include "sat/encode.h"

#include "base/heap.h"

enum { SAMPLES = 32 };

/* 1 if the literal is already true under the current values, -1 if false, else 0 and its cell. */
static inline int evaluate(const Encoder *encoder, FlatLiteral literal, Cell *cell) {
  const Cells *cells = encoder->cells;
  const uint32_t *values = encoder->values.items;
  if (literal.relation == EQUALITY)
    return values[literal.variables[0]] == values[literal.variables[1]] ? 1 : -1;
  const Relation *relation = &cells->set->relations.items[literal.relation];
  uint32_t offset = 0;
  for (uint32_t i = 0; i < relation->columns; i++)
    offset = offset * cells->sizes[relation->sorts[i]] + values[literal.variables[i]];
  *cell = (cells->first.items[literal.relation] + (Cell)offset) * (literal.negative ? -1 : 1);
  return cells_fixed(cells, *cell);
}

/* Gives the literal's new variables the next depths, and returns the depth that makes it ground. */
static uint32_t place_variables(Encoder *encoder, FlatLiteral literal) {
  uint32_t deepest = 0;
  for (uint32_t i = 0; i < flat_columns(encoder->cells->set, literal); i++) {
    uint32_t *depth = &encoder->depths.items[literal.variables[i]];
    if (!*depth) {
      vec_push(encoder->cells->context, &encoder->order, literal.variables[i]);
      *depth = encoder->order.count;
    }
    deepest = *depth > deepest ? *depth : deepest;
  }
  return deepest;
}

/* Narrow literals come first: they are the likeliest to be fixed, and cut off most. */
static void plan_clause(Encoder *encoder, const FlatClause *clause) {
  Context *context = encoder->cells->context;
  Heap by_width = {0}, by_depth = {0};
  encoder->clause = clause;
  encoder->order.count = encoder->depths.count = encoder->literals.count = encoder->ends.count = 0;
  vec_extend(context, &encoder->values, clause->variables);
  vec_extend(context, &encoder->depths, clause->variables);
  vec_reserve(context, &encoder->instance, clause->length + 1);
  tick(context, 6 * (uint64_t)clause->length);
  for (uint32_t i = 0; i < clause->length; i++)
    heap_push(context, &by_width,
              key_pair(flat_columns(encoder->cells->set, clause->literals[i]), i));
  while (by_width.count) {
    uint32_t i = (uint32_t)heap_pop(&by_width);
    heap_push(context, &by_depth, key_pair(place_variables(encoder, clause->literals[i]), i));
  }
  for (uint32_t depth = 0; depth <= encoder->order.count; depth++) {
    while (by_depth.count && by_depth.items[0] >> 32 == depth)
      vec_push(context, &encoder->literals, clause->literals[(uint32_t)heap_pop(&by_depth)]);
    vec_push(context, &encoder->ends, encoder->literals.count);
  }
  vec_free(context, &by_width);
  vec_free(context, &by_depth);
}

/* The first `depth` variables have values, and `length` cells of the instance are known. */
static void extend(Encoder *encoder, uint32_t depth, uint32_t length) {
  Cells *cells = encoder->cells;
  uint32_t start = depth ? encoder->ends.items[depth - 1] : 0, end = encoder->ends.items[depth];
  tick(cells->context, 1 + (end - start) / 2);
  for (uint32_t i = start; i < end; i++) {
    int value = evaluate(encoder, encoder->literals.items[i], &encoder->instance.items[length]);
    if (value > 0)
      return;
    length += !value;
  }
  if (depth == encoder->order.count) {
    cells_require(cells, encoder->instance.items, length);
    return;
  }
  context_check_stack(cells->context);
  uint32_t variable = encoder->order.items[depth];
  for (uint32_t value = 0; value < cells->sizes[encoder->clause->sorts[variable]]; value++) {
    encoder->values.items[variable] = value;
    extend(encoder, depth + 1, length);
  }
}

void encode_clause(Encoder *encoder, const FlatClause *clause) {
  plan_clause(encoder, clause);
  extend(encoder, 0, 0);
}

double encode_estimate(Encoder *encoder, const FlatClause *clause) {
  const Cells *cells = encoder->cells;
  double all = tuple_count(cells->sizes, clause->sorts, clause->variables);
  if (all <= SAMPLES)
    return all;
  uint32_t open = 0;
  vec_extend(cells->context, &encoder->values, clause->variables);
  for (uint32_t sample = 0; sample < SAMPLES; sample++) {
    for (uint32_t i = 0; i < clause->variables; i++)
      encoder->values.items[i] = random_below(&encoder->random, cells->sizes[clause->sorts[i]]);
    uint32_t i = 0;
    while (i < clause->length && evaluate(encoder, clause->literals[i], &(Cell){0}) <= 0)
      i++;
    open += i == clause->length;
    tick(cells->context, 1 + (clause->variables + i) / 2);
  }
  return all * open / SAMPLES;
}

static void require_at_most_one(Cells *cells, Cell row, Cell size) {
  for (Cell first = row; first < row + size; first++)
    for (Cell second = first + 1; second < row + size && cells_fixed(cells, first) >= 0; second++)
      cells_require(cells, (Cell[]){-first, -second}, 2);
}

void encode_function(Encoder *encoder, uint32_t function, const Map *closed, Cell complete) {
  Cells *cells = encoder->cells;
  const Relation *relation = &cells->set->relations.items[function];
  Cell size = (Cell)cells->sizes[relation->sorts[relation->columns - 1]];
  CellList *clause = &encoder->instance;
  for (Cell row = cells->first.items[function]; row < cells->first.items[function + 1];
       row += size) {
    if (relation->occurs_positively)
      require_at_most_one(cells, row, size);
    clause->count = 0;
    for (Cell value = 0; value < size; value++)
      vec_push(cells->context, clause, row + value);
    if (complete && !map_get(closed, row))
      vec_push(cells->context, clause, -complete);
    cells_require(cells, clause->items, clause->count);
  }
}

void encoder_free(Encoder *encoder) {
  Context *context = encoder->cells->context;
  vec_free(context, &encoder->values);
  vec_free(context, &encoder->order);
  vec_free(context, &encoder->depths);
  vec_free(context, &encoder->literals);
  vec_free(context, &encoder->ends);
  vec_free(context, &encoder->instance);
}
