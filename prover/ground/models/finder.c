/* The finite model finder, after Paradox (Claessen and Sörensson).
 *
 * For given domain sizes, "these flat clauses have a model" is a SAT problem over the cells of the
 * tables. That a sort has no further elements is an assumption of the solver, so a refutation says
 * which sorts are too small (Reger, Suda and Voronkov).
 */
#include "ground/models/finder.h"

#include "ground/models/grounding.h"
#include "ground/models/sizes.h"
#include "ground/models/tables.h"

typedef struct {
  Context *context;
  const Strategy *strategy;
  InferredSorts sorts;
  FlatSet flat;
  SortConstants *plan;
  Sizes sizes;

  /* The current attempt. */
  Grounding grounding;
  Numbers open; /* the sorts that a further element might help */
  Numbers blamed;
} Finder;

static void find_open_sorts(Finder *finder) {
  Cells *cells = &finder->grounding.cells;
  finder->open.count = 0;
  for (InferredSort sort = 0; sort < finder->sorts.sorts.count; sort++)
    finder->grounding.rows.complete[sort] = 0;
  for (uint32_t i = 0; i < finder->flat.relations.count; i++) {
    if (!relation_is_used_function(&finder->flat.relations.items[i]))
      continue;
    InferredSort sort = relation_value_sort(&finder->flat.relations.items[i]);
    if (sizes_is_final(&finder->sizes, sort))
      continue;
    Cell row = cells->first.items[i], end = cells->first.items[i + 1];
    while (row < end && map_get(&finder->grounding.rows.closed, row))
      row += (Cell)cells->sizes[sort];
    if (row < end && !finder->grounding.rows.complete[sort]) {
      finder->grounding.rows.complete[sort] = cells_add(cells);
      vec_push(finder->context, &finder->open, sort);
    }
  }
  if (finder->open.count == 1)
    finder->grounding.rows.complete[finder->open.items[0]] = 0;
}

static void encode_attempt(Finder *finder) {
  grounding_begin(&finder->grounding, finder->sizes.branch.of_sort);
  symmetry_break(&finder->grounding.cells, finder->plan, &finder->grounding.rows.closed);
  find_open_sorts(finder);
  vec_each (uint32_t, sort, &finder->open) {
    if (finder->grounding.rows
            .complete[*sort]) /* the solver must hear of it if the cell gets fixed */
      cells_literal(&finder->grounding.cells, finder->grounding.rows.complete[*sort]);
  }
  grounding_encode(&finder->grounding);
}

/* Without a model, leaves the sorts that may be too small in `blamed`. */
static SatResult solve_attempt(Finder *finder) {
  SatSolver *solver = finder->grounding.cells.solver;
  SatLiterals assumptions = {0};
  vec_each (uint32_t, sort, &finder->open) {
    if (finder->grounding.rows.complete[*sort])
      vec_push(finder->context, &assumptions,
               cells_literal(&finder->grounding.cells, finder->grounding.rows.complete[*sort]));
  }
  uint64_t patience = finder->open.count ? (uint64_t)finder->strategy->model_patience : 0;
  SatResult result = grounding_solve(&finder->grounding, &assumptions, patience);
  finder->blamed.count = 0;
  for (uint32_t i = 0; result != SAT_SATISFIABLE && i < finder->open.count; i++)
    if (result == SAT_UNKNOWN || !assumptions.count || sat_failed(solver, assumptions.items[i]))
      vec_push(finder->context, &finder->blamed, finder->open.items[i]);
  vec_free(finder->context, &assumptions);
  return result;
}

static Model *read_model(Finder *finder, TermBank *terms) {
  Model *model = model_for_bank(terms);
  grounding_read(&finder->grounding, model);
  grounding_end(&finder->grounding);
  return tables_widen(finder->context, model, &finder->sorts, finder->sizes.branch.of_sort);
}

static void prepare_finder(Finder *finder, const ClauseSet *set) {
  const Strategy *strategy = finder->strategy;
  Clauses clauses = {0};
  vec_each (Clause *, clause, &set->clauses)
    vec_push(finder->context, &clauses, *clause);
  if (set->answer_denial)
    vec_push(finder->context, &clauses, set->answer_denial);
  finder->sorts = infer_sorts(set->store, &clauses);
  if (!strategy->model_sorts)
    inferred_sorts_merge(&finder->sorts);
  finder->flat = flatten(set->store, &clauses, &finder->sorts, (uint32_t)strategy->model_arity);
  flat_split(&finder->flat, (uint32_t)strategy->model_split);
  finder->plan = symmetry_plan(&finder->flat);
  grounding_init(&finder->grounding, &finder->flat, strategy);
}

/* Whether the attempts that failed leave no model untried. */
static bool is_exhaustive(const Strategy *strategy) {
  return strategy->model_start == 1 && !strategy->model_growth && !strategy->model_patience &&
         !strategy->model_arity;
}

static bool is_beyond_limit(const Finder *finder, const TermBank *terms) {
  uint32_t limit = (uint32_t)finder->strategy->model_limit;
  for (uint32_t i = 0; limit && i < finder->sorts.domains.count; i++)
    if (finder->sizes.of_domain[i] > limit &&
        !(terms->is_typed && finder->sorts.domains.items[i] == terms->booleans))
      return true;
  return false;
}

Finding find_finite_model(ClauseSet *set, const Strategy *strategy) {
  Context *context = set->store->context;
  Finder finder = {.context = context, .strategy = strategy};
  if (!model_can_interpret(set->store->terms))
    return (Finding){0};
  prepare_finder(&finder, set);
  uint32_t *bounds = sizes_bounds(set->store->terms, &set->clauses, &finder.sorts);
  bool is_limited = false;
  bool has_sizes = sizes_start(&finder.sizes, &finder.flat, finder.plan, bounds, strategy);
  while (has_sizes) {
    uint64_t start = context->ticks;
    if (is_beyond_limit(&finder, set->store->terms)) {
      is_limited = true;
      finder.blamed.count = 0;
    } else {
      encode_attempt(&finder);
      context->statistics.model_sizes++;
      if (solve_attempt(&finder) == SAT_SATISFIABLE)
        return (Finding){.satisfiable = true, .model = read_model(&finder, set->store->terms)};
      grounding_end(&finder.grounding);
    }
    has_sizes = sizes_next(&finder.sizes, &finder.blamed, context->ticks - start);
  }
  return (Finding){.sizes_exhausted = !is_limited && is_exhaustive(strategy)};
}
