/* Keeps the search within its means: collects terms, evicts passive entries when memory is short,
 * and works out the limited loop's size limit. */
#include "logic/term/collect.h"
#include "saturate/state.h"

enum {
  YOUNG_TERMS = 50000,     /* new terms between two collections, at least */
  ESTIMATE_TICKS = 200000, /* between two estimates of what can be reached */
  AVERAGED = 100,          /* given clauses in the moving average of their size */
  MIN_DEFERRING = 2000,    /* with a smaller passive set, every conclusion may matter soon */
  MIN_EVICTING = 4096,     /* a smaller passive set is not what fills the memory */
};

void resources_init(Saturation *saturation) {
  term_bank_pin(saturation->store->terms);
  saturation->size_limit = SIZE_CLASSES;
  saturation->started = saturation->context->ticks;
  saturation->next_estimate = saturation->started + (uint64_t)saturation->strategy->horizon * 50000;
  saturation->collected = saturation->store->terms->count;
}

/* Whether that many more bytes would take the run beyond this percentage of its limit. */
static bool would_exceed(const Saturation *saturation, size_t bytes, size_t percent) {
  const Budget *budget = saturation->context->budget;
  return budget->memory_limit && budget->memory_used + bytes > budget->memory_limit / 100 * percent;
}

void make_passive_room(Saturation *saturation) {
  Passive *passive = &saturation->passive;
  size_t growth = passive_growth(passive);
  if (!growth || passive->entries.count < MIN_EVICTING || !would_exceed(saturation, growth, 70))
    return;
  uint32_t dropped = passive_evict(passive, passive->entries.count / 2);
  saturation->context->statistics.dropped += dropped;
  saturation->set->complete &= !dropped;
}

static void collect_terms(Saturation *saturation) {
  ClauseStore *store = saturation->store;
  vec_each (Clause *, clause, &store->clauses) {
    for (uint32_t i = 0; *clause && i < (*clause)->length; i++)
      term_keep(store->terms, literal_atom((*clause)->literals[i]));
    tick(store->context, 1);
  }
  if (saturation->splitter)
    ground_solver_each_term(saturation->splitter->solver, term_keep);
  if (saturation->ground)
    ground_solver_each_term(saturation->ground, term_keep);
  if (saturation->reasoner)
    reasoner_keep_terms(saturation->reasoner);
  term_bank_sweep(store->terms);
  if (saturation->weights.embedder)
    embedder_forget_terms(saturation->weights.embedder);
  saturation->collected = store->terms->count;
  store->context->statistics.collections++;
}

static bool is_collection_due(const Saturation *saturation) {
  size_t young = YOUNG_TERMS, limit = saturation->context->budget->memory_limit;
  if (limit && limit / 512 < young)
    young = limit / 512;
  size_t old = saturation->collected;
  return saturation->store->terms->count >
         old + (saturation->is_short_of_memory ? old / 4 : old) + young;
}

/* At the rate so far, so many more entries will be taken before the horizon, smallest first. */
static void estimate_size_limit(Saturation *saturation) {
  uint64_t spent = saturation->context->ticks - saturation->started;
  uint64_t horizon = (uint64_t)saturation->strategy->horizon * 1000000;
  while (horizon < spent + spent / 4)
    horizon *= 2;
  uint64_t reachable = (uint64_t)((double)saturation->selections * (double)horizon / (double)spent);
  uint32_t size = 0;
  for (; size < SIZE_CLASSES && saturation->sizes[size] <= reachable; size++)
    reachable -= saturation->sizes[size];
  saturation->size_limit = size;
  saturation->next_estimate = saturation->context->ticks + ESTIMATE_TICKS;
}

void manage_resources(Saturation *saturation) {
  saturation->is_short_of_memory |= would_exceed(saturation, 0, 55);
  if (is_collection_due(saturation))
    collect_terms(saturation);
  if (saturation->strategy->loop == LOOP_LIMITED &&
      saturation->context->ticks >= saturation->next_estimate)
    estimate_size_limit(saturation);
}

uint32_t deferral_size(Saturation *saturation, const Clause *given) {
  double size = given->size < SIZE_CLASSES ? given->size : SIZE_CLASSES;
  uint32_t memory = saturation->activations < AVERAGED ? saturation->activations : AVERAGED;
  saturation->given_size += (size - saturation->given_size) / memory;
  uint32_t limit = 0, reach = saturation->size_limit;
  if (saturation->strategy->defer && saturation->passive.count > MIN_DEFERRING)
    limit = 2 + (uint32_t)(saturation->given_size * saturation->strategy->defer / 100);
  if (reach >= SIZE_CLASSES)
    return limit;
  /* Simplification may yet bring a conclusion within the limited loop's reach. */
  reach += saturation->simplifier->rewriter.rules.root.node ? reach : reach / 4;
  return limit && limit < reach ? limit : reach;
}
