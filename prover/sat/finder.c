/* The finite model finder, after Paradox (Claessen and Sörensson).
 *
 * For given domain sizes, "these flat clauses have a model" is a SAT problem over the cells of the
 * tables. That a sort has no further elements is an assumption of the solver, so a refutation says
 * which sorts are too small (Reger, Suda and Voronkov).
 */
#include "sat/encode.h"
#include "sat/engines.h"
#include "sat/sizes.h"
#include "sat/tables.h"

enum { BYTES_PER_CELL = 10, MAX_CELLS = 1 << 30 };

typedef struct {
  Context *context;
  const Strategy *strategy;
  Sorts sorts;
  FlatSet flat;
  SortConstants *plan;
  Sizes sizes;

  /* The current attempt. */
  Cells cells;
  Map closed;
  Numbers open;   /* the sorts that a further element might help */
  Cell *complete; /* by sort: the assumption that there is none, or 0 if that is simply stated */
  Numbers blamed;
} Finder;

static bool fits(const Context *context, double ticks, double bytes) {
  const Budget *budget = context->budget;
  return (double)context->ticks + ticks < (double)context->tick_limit &&
         (!budget->memory_limit ||
          (double)budget->memory_used + bytes < (double)budget->memory_limit);
}

static bool is_function(const Relation *relation) {
  return relation->sorts && relation->is_function;
}

static Sort value_sort(const Relation *relation) {
  return relation->sorts[relation->columns - 1];
}

static void find_open_sorts(Finder *finder) {
  Cells *cells = &finder->cells;
  finder->open.count = 0;
  for (Sort sort = 0; sort < finder->sorts.sorts.count; sort++)
    finder->complete[sort] = 0;
  for (uint32_t i = 0; i < finder->flat.relations.count; i++) {
    if (!is_function(&finder->flat.relations.items[i]))
      continue;
    Sort sort = value_sort(&finder->flat.relations.items[i]);
    Cell row = cells->first.items[i], end = cells->first.items[i + 1];
    while (row < end && map_get(&finder->closed, row))
      row += (Cell)cells->sizes[sort];
    if (row < end && !finder->complete[sort]) {
      finder->complete[sort] = cells_add(cells);
      vec_push(finder->context, &finder->open, sort);
    }
  }
  if (finder->open.count == 1)
    finder->complete[finder->open.items[0]] = 0;
}

/* Such a clause is likely to fix cells, which spares instances of the others. */
static bool is_fact(const FlatSet *set, const FlatClause *clause) {
  uint32_t others = 0;
  for (uint32_t i = 0; i < clause->length; i++)
    others +=
        !flat_binds_constant(set, clause->literals[i]) && clause->literals[i].relation != EQUALITY;
  return others <= 1;
}

static bool grounding_fits(Finder *finder, Encoder *encoder, bool facts) {
  double clauses = 0, literals = 0;
  vec_each (FlatClause, clause, &finder->flat.clauses) {
    if (is_fact(&finder->flat, clause) != facts)
      continue;
    double count = encode_estimate(encoder, clause);
    clauses += count;
    literals += count * clause->length;
  }
  if (facts)
    return fits(finder->context, clauses, 0);
  return fits(finder->context, sat_loading_ticks(0, clauses, literals),
              sat_loading_bytes(0, clauses, literals));
}

static bool encode_clauses(Finder *finder, Encoder *encoder, bool facts) {
  if (!grounding_fits(finder, encoder, facts))
    return false;
  vec_each (FlatClause, clause, &finder->flat.clauses) {
    if (is_fact(&finder->flat, clause) == facts)
      encode_clause(encoder, clause);
  }
  return true;
}

/* False if the grounding cannot fit the memory or the ticks. */
static bool encode_attempt(Finder *finder) {
  double cells = cell_count(&finder->flat, finder->sizes.of_sort);
  if (cells > MAX_CELLS || !fits(finder->context, cells / 4, cells * BYTES_PER_CELL))
    return false;
  finder->cells = cells_new(&finder->flat, finder->sizes.of_sort, finder->strategy->seed);
  map_clear(&finder->closed);
  symmetry_break(&finder->cells, finder->plan, &finder->closed);
  find_open_sorts(finder);
  vec_each (uint32_t, sort, &finder->open) {
    if (finder->complete[*sort]) /* the solver must hear of it if the cell gets fixed */
      cells_literal(&finder->cells, finder->complete[*sort]);
  }
  Encoder encoder = {.cells = &finder->cells};
  bool fitted = encode_clauses(finder, &encoder, true);
  for (uint32_t i = 0; fitted && i < finder->flat.relations.count; i++) {
    const Relation *relation = &finder->flat.relations.items[i];
    if (is_function(relation))
      encode_function(&encoder, i, &finder->closed, finder->complete[value_sort(relation)]);
  }
  fitted = fitted && encode_clauses(finder, &encoder, false);
  encoder_free(&encoder);
  return fitted;
}

/* Without a model, leaves the sorts that may be too small in `blamed`. */
static SatResult solve_attempt(Finder *finder) {
  SatLiterals assumptions = {0};
  vec_each (uint32_t, sort, &finder->open) {
    if (finder->complete[*sort])
      vec_push(finder->context, &assumptions,
               cells_literal(&finder->cells, finder->complete[*sort]));
  }
  int patience = finder->strategy->model_patience;
  SatResult result = sat_solve(finder->cells.solver, assumptions.items, assumptions.count,
                               patience && finder->open.count ? patience : -1);
  finder->blamed.count = 0;
  for (uint32_t i = 0; result != SAT_SATISFIABLE && i < finder->open.count; i++)
    if (result == SAT_UNKNOWN || !assumptions.count ||
        sat_failed(finder->cells.solver, assumptions.items[i]))
      vec_push(finder->context, &finder->blamed, finder->open.items[i]);
  vec_free(finder->context, &assumptions);
  return result;
}

static uint32_t *read_table(const Cells *cells, Symbol symbol) {
  const Relation *relation = &cells->set->relations.items[symbol];
  if (!relation->sorts)
    return NULL;
  Cell first = cells->first.items[symbol], count = cells->first.items[symbol + 1] - first;
  Cell width = relation->is_function ? (Cell)cells->sizes[value_sort(relation)] : 1;
  uint32_t *values = memory_new(cells->context, uint32_t, count / width);
  tick(cells->context, (uint64_t)count / 4);
  for (Cell offset = count; offset-- > 0;)
    if (cells_value(cells, first + offset))
      values[offset / width] = relation->is_function ? offset % width : 1;
  return values;
}

static Interpretation *read_model(Finder *finder, const TermBank *terms) {
  uint32_t **tables = memory_new(finder->context, uint32_t *, terms->signature.symbols.count);
  for (Symbol symbol = 0; symbol < terms->signature.symbols.count; symbol++)
    tables[symbol] = read_table(&finder->cells, symbol);
  cells_free(&finder->cells);
  return tables_widen(terms, &finder->sorts, finder->sizes.of_sort, tables);
}

static void prepare_finder(Finder *finder, const ClauseSet *set) {
  const Strategy *strategy = finder->strategy;
  Clauses clauses = {0};
  vec_each (Clause *, clause, &set->clauses)
    vec_push(finder->context, &clauses, *clause);
  if (set->answer_denial)
    vec_push(finder->context, &clauses, set->answer_denial);
  finder->sorts = sorts_infer(set->store, &clauses);
  if (!strategy->model_sorts)
    sorts_merge_all(&finder->sorts);
  finder->flat = flatten(set->store, &clauses, &finder->sorts);
  flat_split(&finder->flat, (uint32_t)strategy->model_split);
  finder->plan = symmetry_plan(&finder->flat);
  finder->sizes = sizes_start(&finder->flat, finder->plan, (uint32_t)strategy->model_start);
  finder->complete = memory_new(finder->context, Cell, finder->sorts.sorts.count);
}

Finding find_finite_model(ClauseSet *set, const Strategy *strategy) {
  Context *context = set->store->context;
  Finder finder = {.context = context, .strategy = strategy};
  prepare_finder(&finder, set);
  for (;;) {
    uint64_t start = context->ticks;
    if ((strategy->model_limit && finder.sizes.largest > (uint32_t)strategy->model_limit) ||
        !encode_attempt(&finder))
      return (Finding){0};
    context->statistics.model_sizes++;
    if (solve_attempt(&finder) == SAT_SATISFIABLE)
      return (Finding){.satisfiable = true,
                       .interpretation = read_model(&finder, set->store->terms)};
    cells_free(&finder.cells);
    /* No larger domain can help. That is no proof yet, so instantiation looks for one. */
    if (!finder.blamed.count)
      return find_by_instances(set, strategy);
    sizes_grow(&finder.sizes, &finder.blamed, context->ticks - start);
  }
}
