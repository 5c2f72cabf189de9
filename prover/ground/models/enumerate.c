#include "ground/models/enumerate.h"

#include "ground/models/domains.h"
#include "ground/models/grounding.h"
#include "ground/models/isomorphism.h"
#include "ground/models/leader.h"
#include "ground/models/sizes.h"
#include "prepare/clausify/clausify.h"
#include "prepare/preprocess/repair.h"

enum { EAGER_INSTANCES = 300000 }; /* refinement would be repeated for every model */

struct Enumerator {
  Context *context;
  ModelRequest request;
  ModelTally *tally;
  Strategy strategy;
  ClauseSet set;
  InferredSorts sorts;
  FlatSet flat;
  SortConstants *plan;
  Domains domains;
  uint32_t *sizes; /* by inferred sort */
  Grounding grounding;
  Model *by_symbol, *model;

  /* Only for all models. */
  bool is_open; /* the sizes at hand have a grounding */
  Entries entries;
  IsomorphismClasses classes;
  Numbers structure;
};

/* Inferred sorts can be renamed apart, which breaks more symmetry but mixes up different models. */
static void flatten_clauses(Enumerator *enumerator) {
  ClauseSet *set = &enumerator->set;
  if (set->answer_denial)
    vec_push(enumerator->context, &set->clauses, set->answer_denial);
  enumerator->sorts = enumerator->request.all
                          ? declared_sorts(set->store, &set->clauses, enumerator->by_symbol)
                          : infer_sorts(set->store, &set->clauses);
  enumerator->flat = flatten(set->store, &set->clauses, &enumerator->sorts, 0);
  flat_split(&enumerator->flat, (uint32_t)enumerator->strategy.model_split);
  /* An entry that could have several values would stand for several structures at once. */
  for (Symbol symbol = 0; enumerator->request.all && symbol < enumerator->by_symbol->tables.count;
       symbol++)
    enumerator->flat.relations.items[symbol].occurs_positively = true;
}

Enumerator *enumerator_new(Context *context, const TptpProblem *problem, ModelRequest request,
                           ModelTally *tally) {
  *tally = (ModelTally){.size = request.least};
  ClauseStore *store = clause_store_new(context, problem);
  if (store->terms->arithmetic || !model_can_interpret(store->terms))
    return NULL;
  Enumerator *enumerator = memory_new(context, Enumerator, 1);
  *enumerator = (Enumerator){context, request, tally, .strategy = strategy_default()};
  enumerator->strategy.engine = ENGINE_MODELS;
  if (request.all) {
    enumerator->strategy.model_eager = EAGER_INSTANCES;
    /* Stable mode's decisions cost more, and most calls are easy. */
    enumerator->strategy.model_stable = false;
  }
  enumerator->set = clausify(store, &enumerator->strategy, NULL);
  assert(enumerator->set.complete);
  enumerator->by_symbol = model_for_bank(store->terms);
  flatten_clauses(enumerator);
  enumerator->plan = symmetry_plan(&enumerator->flat);
  const uint32_t *bounds = sizes_bounds(store->terms, &enumerator->set.clauses, &enumerator->sorts);
  enumerator->domains =
      domains_new(&enumerator->flat, enumerator->plan, bounds, enumerator->by_symbol);
  enumerator->sizes = memory_new(context, uint32_t, enumerator->sorts.sorts.count);
  grounding_init(&enumerator->grounding, &enumerator->flat, &enumerator->strategy);
  return enumerator;
}

static void begin_sizes(Enumerator *enumerator) {
  enumerator->context->statistics.model_sizes++;
  domains_spread(&enumerator->domains, enumerator->sizes);
  grounding_begin(&enumerator->grounding, enumerator->sizes);
}

static bool solve(Enumerator *enumerator) {
  return grounding_solve(&enumerator->grounding, &(SatLiterals){0}, 0) == SAT_SATISFIABLE;
}

/* Every inferred sort is as large as its domain, so the tables need no widening. */
static void read_tables(Enumerator *enumerator, Model *model) {
  vec_each (ModelTable, table, &model->tables) {
    if (table->values)
      memory_free(enumerator->context, table->values, model_rows(model, table) * sizeof(uint32_t));
    table->values = NULL;
  }
  for (uint32_t sort = 0; sort < enumerator->domains.all.count; sort++)
    if (!enumerator->domains.all.items[sort].is_boolean)
      model_resize_sort(model, sort, enumerator->domains.all.items[sort].size);
  grounding_read(&enumerator->grounding, model);
}

/* Whether the sizes at hand have a model. The last one found stays whole if this unwinds. */
static bool find_any(Enumerator *enumerator) {
  Grounding *grounding = &enumerator->grounding;
  begin_sizes(enumerator);
  symmetry_break(&grounding->cells, enumerator->plan, &grounding->rows.closed);
  grounding_encode(grounding);
  bool found = solve(enumerator);
  if (found) {
    Model *model = model_for_bank(enumerator->set.store->terms);
    read_tables(enumerator, model);
    enumerator->by_symbol = model;
  }
  grounding_end(grounding);
  return found;
}

/* Whether the sizes at hand have a model that is isomorphic to none before it. */
static bool find_another(Enumerator *enumerator) {
  if (!enumerator->is_open) {
    begin_sizes(enumerator);
    enumerator->entries = entries_new(&enumerator->grounding.cells, enumerator->set.store->terms);
    enumerator->classes = (IsomorphismClasses){.entries = &enumerator->entries};
    grounding_encode(&enumerator->grounding);
    leader_require(&enumerator->entries);
    enumerator->is_open = true;
  }
  while (solve(enumerator)) {
    entries_read(&enumerator->entries, &enumerator->structure);
    bool is_new = classes_add(&enumerator->classes, &enumerator->structure);
    if (is_new)
      read_tables(enumerator, enumerator->by_symbol);
    entries_exclude(&enumerator->entries, &enumerator->structure);
    if (is_new)
      return true;
  }
  classes_free(&enumerator->classes);
  entries_free(&enumerator->entries);
  grounding_end(&enumerator->grounding);
  enumerator->is_open = false;
  return false;
}

/* The domains that are not rigid were taken as large as the size allows. */
void enumerator_shrink(Enumerator *enumerator) {
  assert(!enumerator->request.all && enumerator->request.least == 1 && enumerator->model);
  vec_each (Domain, domain, &enumerator->domains.all) {
    uint32_t known = domain->size;
    domain->size = domain->is_rigid ? known : domain->least;
    while (domain->size < known && !find_any(enumerator))
      domain->size++;
  }
}

static bool is_last_size(Enumerator *enumerator) {
  const ModelRequest *request = &enumerator->request;
  ModelTally *tally = enumerator->tally;
  tally->has_no_finite = request->least == 1 && !tally->count &&
                         tally->size >= domains_limit(&enumerator->domains, true);
  return tally->has_no_finite || tally->size >= domains_limit(&enumerator->domains, false) ||
         (request->most ? tally->size == request->most : tally->count > 0);
}

static bool find(Enumerator *enumerator) {
  Domains *domains = &enumerator->domains;
  ModelTally *tally = enumerator->tally;
  for (;; tally->size++) {
    for (bool has_sizes = enumerator->is_open || domains_first(domains, tally->size); has_sizes;
         has_sizes = domains_next(domains, tally->size))
      if (enumerator->request.all ? find_another(enumerator) : find_any(enumerator))
        return true;
    if (is_last_size(enumerator))
      return false;
  }
}

/* Its tables' values belong to the model by symbol. */
static void free_model(Context *context, Model *model) {
  vec_each (ModelChoice, choice, &model->choices)
    vec_free(context, &choice->values);
  vec_each (Witness, witness, &model->witnesses)
    vec_free(context, &witness->values);
  vec_free(context, &model->choices);
  vec_free(context, &model->witnesses);
  vec_free(context, &model->tables);
  memory_free(context, model, sizeof *model);
}

const Model *enumerator_model(Enumerator *enumerator) {
  Model *model = repair_model(&enumerator->set, enumerator->by_symbol);
  if (enumerator->model)
    free_model(enumerator->context, enumerator->model);
  enumerator->model = model;
  return model;
}

const Model *enumerator_next(Enumerator *enumerator) {
  const ModelRequest *request = &enumerator->request;
  ModelTally *tally = enumerator->tally;
  if (tally->is_exhausted || (tally->count && !request->all))
    return NULL;
  tally->is_exhausted = !find(enumerator);
  if (tally->is_exhausted)
    return NULL;
  if (!tally->count)
    tally->smallest = tally->size;
  const Model *model = enumerator_model(enumerator);
  tally->count++;
  return model;
}
