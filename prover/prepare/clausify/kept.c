#include "prepare/clausify/kept.h"

#include <string.h>

enum { MEMORY_SHARE = 16 }; /* of the limit; the rest is the searches' */

/* The clauses of a formula under one choice of options. */
typedef struct Version {
  struct Version *next;
  KeptKey key;
  bool has_names;
  Numbers words; /* its items are `room` */
  uint32_t room[];
} Version;

typedef struct {
  KeptClauses *kept;
  const Version *version;
} Addition;

static size_t size_of(const Version *version) {
  return sizeof *version + version->words.count * sizeof *version->room;
}

static bool has_room_for(const KeptClauses *kept, size_t bytes) {
  size_t limit = kept->context.budget->memory_limit;
  return !limit || kept->bytes + bytes <= limit / MEMORY_SHARE;
}

void kept_open(KeptClauses *kept, Budget *budget) {
  *kept = (KeptClauses){.lock = PTHREAD_MUTEX_INITIALIZER};
  context_open(&kept->context, budget);
}

void kept_close(KeptClauses *kept) {
  context_close(&kept->context);
  pthread_mutex_destroy(&kept->lock);
}

/* A later formula can make the problem typed, and so give each earlier equation a sort. */
static bool same_logic(const TptpProblem *one, const TptpProblem *other) {
  return one->is_typed == other->is_typed && one->has_arithmetic == other->has_arithmetic &&
         one->individuals == other->individuals && one->booleans == other->booleans &&
         one->types == other->types && !memcmp(one->numbers, other->numbers, sizeof one->numbers);
}

static void forget_last_formula(KeptClauses *kept) {
  for (Version *version = vec_pop(&kept->versions), *next; version; version = next) {
    next = version->next;
    kept->bytes -= size_of(version);
    memory_free(&kept->context, version, size_of(version));
  }
}

void kept_update(KeptClauses *kept, const TptpProblem *problem) {
  if (!same_logic(&kept->logic, problem) || !has_room_for(kept, 0)) {
    Budget *budget = kept->context.budget;
    kept_close(kept);
    kept_open(kept, budget);
  }
  kept->logic = *problem;
  while (kept->versions.count > problem->unchanged)
    forget_last_formula(kept);
}

static bool serves(const Version *version, KeptKey key) {
  uint32_t own = version->key.naming_threshold;
  return version->key.miniscoping == key.miniscoping &&
         (version->has_names ? own == key.naming_threshold : own <= key.naming_threshold);
}

const Numbers *kept_find(KeptClauses *kept, KeptKey key) {
  pthread_mutex_lock(&kept->lock);
  const Version *version =
      key.formula < kept->versions.count ? kept->versions.items[key.formula] : NULL;
  while (version && !serves(version, key))
    version = version->next;
  pthread_mutex_unlock(&kept->lock);
  return version ? &version->words : NULL;
}

static void add_version(void *argument) {
  const Addition *addition = argument;
  KeptClauses *kept = addition->kept;
  const Version *given = addition->version;
  vec_extend(&kept->context, &kept->versions, (size_t)given->key.formula + 1);
  Version *version = memory_allocate(&kept->context, size_of(given));
  *version = *given;
  version->words.items = version->room;
  version->words.capacity = version->words.count;
  for (uint32_t i = 0; i < given->words.count; i++)
    version->room[i] = given->words.items[i];
  version->next = kept->versions.items[given->key.formula];
  kept->versions.items[given->key.formula] = version;
  kept->bytes += size_of(version);
}

void kept_add(KeptClauses *kept, KeptKey key, bool has_names, const Numbers *words) {
  Version version = {.key = key, .has_names = has_names, .words = *words};
  pthread_mutex_lock(&kept->lock);
  if (has_room_for(kept, size_of(&version)))
    context_run(&kept->context, add_version, &(Addition){kept, &version});
  pthread_mutex_unlock(&kept->lock);
}
