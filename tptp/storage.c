/* A problem's memory. Everything grows like a stack, so a mark is a few counts and rolling back
 * pops down to them. */
#include "tptp/storage.h"

#include <assert.h>
#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_CHUNK = 512, CHUNK_DOUBLINGS = 9, FIRST_SLOTS = 64, LARGE_WORK_SPACE = 1 << 14 };

typedef struct TptpChunk {
  struct TptpChunk *older;
  size_t size;
  char bytes[];
} TptpChunk;

static bool charge(const TptpHooks *hooks, ptrdiff_t bytes) {
  return !hooks->charge || hooks->charge(hooks->user, bytes);
}

static void *enlarge(const TptpHooks *hooks, void *memory, size_t old_size, size_t size) {
  ptrdiff_t more = (ptrdiff_t)(size - old_size);
  if (!charge(hooks, more))
    return NULL;
  void *larger = realloc(memory, size);
  if (!larger)
    charge(hooks, -more);
  return larger;
}

void *tptp_allocate(const TptpHooks *hooks, size_t size) {
  return enlarge(hooks, NULL, 0, size);
}

void tptp_release(const TptpHooks *hooks, void *memory, size_t size) {
  if (!memory)
    return;
  free(memory);
  charge(hooks, -(ptrdiff_t)size);
}

bool tptp_grow(const TptpHooks *hooks, void *items_address, uint32_t *capacity, size_t needed,
               size_t item_size) {
  if (needed > TPTP_MAX_VALUE)
    return false;
  size_t larger = needed + needed / 2 + 16;
  if (larger > TPTP_MAX_VALUE)
    larger = TPTP_MAX_VALUE;
  void *items;
  memcpy(&items, items_address, sizeof items);
  items = enlarge(hooks, items, *capacity * item_size, larger * item_size);
  if (!items)
    return false;
  memcpy(items_address, &items, sizeof items);
  *capacity = (uint32_t)larger;
  return true;
}

static bool add_chunk(TptpStorage *storage, size_t needed) {
  size_t doublings = storage->chunk_count;
  size_t size = (size_t)FIRST_CHUNK << (doublings < CHUNK_DOUBLINGS ? doublings : CHUNK_DOUBLINGS);
  if (size < needed)
    size = needed;
  TptpChunk *chunk = tptp_allocate(&storage->hooks, sizeof *chunk + size);
  if (!chunk)
    return false;
  chunk->older = storage->chunk;
  chunk->size = size;
  storage->chunk = chunk;
  storage->chunk_count++;
  storage->chunk_used = 0;
  return true;
}

static void drop_chunks(TptpStorage *storage, size_t kept) {
  for (; storage->chunk_count > kept; storage->chunk_count--) {
    TptpChunk *chunk = storage->chunk;
    storage->chunk = chunk->older;
    tptp_release(&storage->hooks, chunk, sizeof *chunk + chunk->size);
  }
}

void *tptp_keep(TptpStorage *storage, size_t size) {
  size = (size + alignof(TptpNode) - 1) & ~(alignof(TptpNode) - 1);
  bool fits = storage->chunk && size <= storage->chunk->size - storage->chunk_used;
  if (!fits && !add_chunk(storage, size))
    return NULL;
  void *memory = storage->chunk->bytes + storage->chunk_used;
  storage->chunk_used += size;
  return memory;
}

const char *tptp_keep_text(TptpStorage *storage, const char *text, size_t length) {
  char *copy = tptp_keep(storage, length + 1);
  if (copy) {
    memcpy(copy, text, length);
    copy[length] = '\0';
  }
  return copy;
}

/* FNV-1a, with the high bits folded into the low ones that pick the slot. */
static uint32_t hash_text(const char *text, size_t length) {
  uint32_t hash = 2166136261U;
  for (size_t i = 0; i < length; i++)
    hash = (hash ^ (unsigned char)text[i]) * 16777619U;
  return hash ^ (hash >> 15);
}

/* The slot that holds this name, or the empty one where it belongs. */
static inline uint32_t *find_slot(const TptpStorage *storage, const char *text, size_t length,
                                  uint32_t hash) {
  for (uint32_t probe = hash;; probe++) {
    uint32_t *slot = &storage->slots[probe & (storage->slot_count - 1)];
    if (*slot == TPTP_NONE)
      return slot;
    assert(*slot < storage->names.count);
    const TptpName *name = &storage->names.items[*slot];
    if (name->hash == hash && name->length == length && !memcmp(name->text, text, length))
      return slot;
  }
}

static uint32_t *slot_of(const TptpStorage *storage, uint32_t index) {
  const TptpName *name = &storage->names.items[index];
  return find_slot(storage, name->text, name->length, name->hash);
}

/* Names go back in oldest first. So no probe passes over a newer name, and the newest can always
 * be removed by emptying its slot. */
static bool rehash(TptpStorage *storage, uint32_t slot_count) {
  uint32_t *slots = tptp_allocate(&storage->hooks, slot_count * sizeof *slots);
  if (!slots)
    return false;
  memset(slots, 0xff, slot_count * sizeof *slots);
  tptp_release(&storage->hooks, storage->slots, storage->slot_count * sizeof *slots);
  storage->slots = slots;
  storage->slot_count = slot_count;
  for (uint32_t i = 0; i < storage->names.count; i++)
    *slot_of(storage, i) = i;
  return true;
}

uint32_t tptp_intern(TptpStorage *storage, const char *text, size_t length) {
  uint32_t hash = hash_text(text, length);
  uint32_t index = *find_slot(storage, text, length, hash);
  if (index != TPTP_NONE)
    return index;
  index = storage->names.count;
  if (2 * index >= storage->slot_count && !rehash(storage, 2 * storage->slot_count))
    return TPTP_NONE;
  const char *copy = tptp_keep_text(storage, text, length);
  if (!copy || !tptp_array_reserve(&storage->hooks, storage->names, index + 1))
    return TPTP_NONE;
  storage->names.items[storage->names.count++] = (TptpName){
      .text = copy, .length = length, .hash = hash, .symbol = TPTP_NONE, .variable = TPTP_NONE};
  *slot_of(storage, index) = index;
  return index;
}

uint32_t tptp_variable_of_name(TptpProblem *problem, uint32_t name) {
  TptpStorage *storage = problem->storage;
  TptpName *entry = &storage->names.items[name];
  if (entry->variable != TPTP_NONE)
    return entry->variable;
  if (!tptp_reserve(&storage->hooks, problem->variables, storage->variable_capacity,
                    problem->variable_count + 1))
    return TPTP_NONE;
  entry->variable = problem->variable_count++;
  problem->variables[entry->variable] = entry->text;
  return entry->variable;
}

uint32_t tptp_add_symbol(TptpProblem *problem, TptpSymbol symbol, TptpOrigin origin) {
  TptpStorage *storage = problem->storage;
  uint32_t index = problem->symbol_count;
  if (!tptp_reserve(&storage->hooks, problem->symbols, storage->symbol_capacity, index + 1) ||
      !tptp_array_reserve(&storage->hooks, storage->origins, index + 1))
    return TPTP_NONE;
  TptpName *name = &storage->names.items[origin.name];
  origin.namesake = name->symbol;
  name->symbol = index;
  storage->origins.items[index] = origin;
  problem->symbols[index] = symbol;
  storage->origins.count = ++problem->symbol_count;
  return index;
}

bool tptp_has_name(const TptpProblem *problem, const char *name) {
  if (*name && strchr("+-0123456789", *name)) { /* numerals are filed by value, not by name */
    for (uint32_t i = 0; i < problem->symbol_count; i++)
      if (!strcmp(problem->symbols[i].name, name))
        return true;
    return false;
  }
  const TptpStorage *storage = problem->storage;
  size_t length = strlen(name);
  uint32_t index = *find_slot(storage, name, length, hash_text(name, length));
  return index != TPTP_NONE && storage->names.items[index].symbol != TPTP_NONE;
}

typedef struct {
  TptpProblem problem;
  TptpStorage storage;
} Whole;

static bool add_equality(TptpProblem *problem) {
  TptpOrigin origin = {.name = tptp_intern(problem->storage, "=", 1), .file = TPTP_NONE};
  return origin.name != TPTP_NONE &&
         tptp_add_symbol(problem, (TptpSymbol){.name = "=", .arity = 2, .kind = TPTP_PREDICATE},
                         origin) == TPTP_EQUALITY;
}

TptpProblem *tptp_new(const TptpHooks *hooks) {
  TptpHooks copy = hooks ? *hooks : (TptpHooks){0};
  Whole *whole = tptp_allocate(&copy, sizeof *whole);
  if (!whole)
    return NULL;
  *whole = (Whole){.problem.storage = &whole->storage, .storage.hooks = copy};
  whole->storage.builder.hooks = &whole->storage.hooks;
  if (rehash(&whole->storage, FIRST_SLOTS) && add_equality(&whole->problem))
    return &whole->problem;
  tptp_free(&whole->problem);
  return NULL;
}

void tptp_set_strict(TptpProblem *problem, bool strict) {
  problem->storage->is_strict = strict;
}

void tptp_allow_types(TptpProblem *problem) {
  problem->storage->allows_types = true;
}

void tptp_allow_arithmetic(TptpProblem *problem) {
  problem->storage->allows_arithmetic = true;
}

static void release_work_space(TptpStorage *storage) {
  tptp_builder_release(&storage->builder);
  tptp_array_release(&storage->hooks, storage->frames);
  tptp_array_release(&storage->hooks, storage->stash);
  tptp_release_typing(&storage->hooks, &storage->typing);
  tptp_array_release(&storage->hooks, storage->scratch);
}

void tptp_trim(TptpStorage *storage) {
  if (storage->builder.nodes.capacity + storage->frames.capacity + storage->scratch.capacity >
      LARGE_WORK_SPACE)
    release_work_space(storage);
}

void tptp_free(TptpProblem *problem) {
  if (!problem)
    return;
  TptpStorage *storage = problem->storage;
  TptpHooks hooks = storage->hooks;
  drop_chunks(storage, 0);
  release_work_space(storage);
  tptp_release_goals(storage);
  tptp_array_release(&hooks, storage->origins);
  tptp_array_release(&hooks, storage->late);
  tptp_array_release(&hooks, storage->names);
  tptp_release(&hooks, storage->slots, storage->slot_count * sizeof *storage->slots);
  tptp_release(&hooks, problem->formulas, storage->formula_capacity * sizeof *problem->formulas);
  tptp_release(&hooks, problem->symbols, storage->symbol_capacity * sizeof *problem->symbols);
  tptp_release(&hooks, problem->variables, storage->variable_capacity * sizeof(const char *));
  tptp_release(&hooks, problem->files, storage->file_capacity * sizeof(const char *));
  tptp_release(&hooks, problem, sizeof(Whole));
}

TptpMark tptp_mark(const TptpProblem *problem) {
  const TptpStorage *storage = problem->storage;
  return (TptpMark){.formulas = problem->formula_count,
                    .symbols = problem->symbol_count,
                    .variables = problem->variable_count,
                    .files = problem->file_count,
                    .chunks = storage->chunk_count,
                    .chunk_used = storage->chunk_used,
                    .names = storage->names.count,
                    .late = storage->late.count};
}

/* Undoes what typed input has done to the symbols and names that are older than the mark. */
static void roll_back_types(TptpProblem *problem, TptpMark mark) {
  TptpStorage *storage = problem->storage;
  while (storage->late.count > mark.late) {
    const TptpLate *late = &storage->late.items[--storage->late.count];
    problem->symbols[late->symbol].type = NULL;
    storage->origins.items[late->symbol] = late->origin;
  }
  for (uint32_t i = mark.variables; i < problem->variable_count; i++) {
    const char *text = problem->variables[i]; /* a `$let` may bind the name of an older symbol */
    size_t length = strlen(text);
    storage->names.items[*find_slot(storage, text, length, hash_text(text, length))].variable =
        TPTP_NONE;
  }
  if (mark.symbols <= problem->numbers[0]) {
    problem->has_arithmetic = false;
    memset(problem->numbers, 0, sizeof problem->numbers);
  }
  if (mark.symbols <= problem->individuals) {
    problem->is_typed = false;
    problem->individuals = problem->booleans = problem->types = 0;
  }
}

void tptp_roll_back(TptpProblem *problem, TptpMark mark) {
  TptpStorage *storage = problem->storage;
  /* A mark dies when the problem is rolled back past it. */
  assert(mark.formulas <= problem->formula_count && mark.symbols <= problem->symbol_count);
  assert(mark.variables <= problem->variable_count && mark.files <= problem->file_count);
  assert(mark.names <= storage->names.count && mark.chunks <= storage->chunk_count);
  assert(mark.chunks < storage->chunk_count || mark.chunk_used <= storage->chunk_used);
  if (problem->is_typed)
    roll_back_types(problem, mark);
  if (mark.symbols <= storage->plain_numeral)
    storage->plain_numeral = 0;
  while (storage->origins.count > mark.symbols) {
    const TptpOrigin *origin = &storage->origins.items[--storage->origins.count];
    assert(storage->names.items[origin->name].symbol == storage->origins.count);
    storage->names.items[origin->name].symbol = origin->namesake;
  }
  for (; storage->names.count > mark.names; storage->names.count--)
    *slot_of(storage, storage->names.count - 1) = TPTP_NONE;
  drop_chunks(storage, mark.chunks);
  storage->chunk_used = mark.chunk_used;
  tptp_note_change(problem, mark.formulas);
  problem->formula_count = mark.formulas;
  problem->symbol_count = mark.symbols;
  problem->variable_count = mark.variables;
  problem->file_count = mark.files;
}
