#include "ground/models/grounding.h"

enum {
  MAX_CELLS = 1 << 30,
  FACT_ALLOWANCE = 20, /* instances that only fix a cell cost a fraction of others */
  LEAST_BATCH = 100,   /* of instances of a held clause in one round */
  BATCH_FRACTION = 4,
};

void grounding_init(Grounding *grounding, const FlatSet *flat, const Strategy *strategy) {
  *grounding = (Grounding){.flat = flat, .strategy = strategy};
  grounding->rows = (Rows){.cells = &grounding->cells,
                           .complete = memory_new(flat->context, Cell, flat->sorts->sorts.count),
                           .most_cells = strategy->model_eager};
}

void grounding_begin(Grounding *grounding, const uint32_t *sizes) {
  const Strategy *strategy = grounding->strategy;
  if (cell_count(grounding->flat, sizes) > MAX_CELLS)
    context_halt(grounding->flat->context, HALT_MEMORY);
  grounding->cells =
      cells_new(grounding->flat, sizes, strategy->model_stable ? SAT_MODELS_STABLE : SAT_MODELS,
                strategy->seed);
  grounding->encoder = (Encoder){.cells = &grounding->cells};
  grounding->held.count = 0;
}

/* Such a clause is likely to fix cells, which spares instances of the others. */
static bool is_fact(const FlatSet *set, const FlatClause *clause) {
  uint32_t others = 0;
  for (uint32_t i = 0; i < clause->length; i++)
    others +=
        !flat_binds_constant(set, clause->literals[i]) && clause->literals[i].relation != EQUALITY;
  return others <= 1;
}

static void encode_clauses(Grounding *grounding, bool facts) {
  double most = grounding->strategy->model_eager * (facts ? FACT_ALLOWANCE : 1.0);
  vec_each (FlatClause, clause, &grounding->flat->clauses) {
    if (is_fact(grounding->flat, clause) != facts)
      continue;
    if (encode_estimate(&grounding->encoder, clause) > most)
      vec_push(grounding->flat->context, &grounding->held, (HeldClause){.clause = clause});
    else
      encode_clause(&grounding->encoder, clause);
  }
}

void grounding_encode(Grounding *grounding) {
  encode_clauses(grounding, true);
  rows_require_small(&grounding->rows);
  encode_clauses(grounding, false);
}

/* False if the held clauses are all true in the solver's model. A clause that keeps failing gets
 * more instances each time. */
static bool refine(Grounding *grounding) {
  bool is_refined = false;
  cells_take_model(&grounding->cells);
  vec_each (HeldClause, held, &grounding->held) {
    uint64_t added = encode_false_instances(&grounding->encoder, held->clause,
                                            LEAST_BATCH + held->added / BATCH_FRACTION);
    held->added += added;
    is_refined |= added > 0;
  }
  return is_refined;
}

SatResult grounding_solve(Grounding *grounding, const SatLiterals *assumptions, uint64_t patience) {
  SatSolver *solver = grounding->cells.solver;
  SatResult result;
  do {
    rows_require_touched(&grounding->rows);
    uint64_t spent = sat_conflicts(solver);
    result = sat_solve(solver, assumptions->items, assumptions->count,
                       patience ? (int)(patience > spent ? patience - spent : 0) : -1);
  } while (result == SAT_SATISFIABLE && refine(grounding));
  return result;
}

static void read_table(const Cells *cells, Symbol symbol, ModelTable *table) {
  const Relation *relation = &cells->set->relations.items[symbol];
  if (!relation->sorts)
    return;
  Cell first = cells->first.items[symbol], count = cells->first.items[symbol + 1] - first;
  Cell width = relation->is_function ? (Cell)cells->sizes[relation_value_sort(relation)] : 1;
  uint32_t *values = memory_new(cells->context, uint32_t, count / width);
  tick(cells->context, (uint64_t)count / 4);
  for (Cell offset = count; offset-- > 0;)
    if (cells_true(cells, first + offset))
      values[offset / width] = relation->is_function ? offset % width : 1;
  if (!relation_is_constant(relation)) {
    table->values = values;
    return;
  }
  table->constant = values[0]; /* it may have lost its arguments */
  memory_free(cells->context, values, sizeof *values);
}

void grounding_read(const Grounding *grounding, Model *model) {
  for (Symbol symbol = 0; symbol < model->tables.count; symbol++)
    read_table(&grounding->cells, symbol, &model->tables.items[symbol]);
}

void grounding_end(Grounding *grounding) {
  encoder_free(&grounding->encoder);
  rows_free(&grounding->rows);
  cells_free(&grounding->cells);
}
