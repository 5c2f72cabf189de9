#include "saturate/passive.h"

void passive_init(Passive *passive, Context *context, const Strategy *strategy) {
  const int turns[QUEUE_COUNT] = {
      [QUEUE_WEIGHT] = strategy->by_weight,   [QUEUE_GOAL] = strategy->by_goal,
      [QUEUE_AGE] = strategy->by_age,         [QUEUE_ORDER] = strategy->by_order,
      [QUEUE_SUPPORT] = strategy->by_support, [QUEUE_LEVEL] = strategy->by_level,
      [QUEUE_LENGTH] = strategy->by_length,   [QUEUE_ADVICE] = strategy->by_advice};
  *passive = (Passive){.context = context};
  for (QueueKind kind = 0; kind < QUEUE_COUNT; kind++)
    if (turns[kind])
      passive->queues[passive->queue_count++] = (Queue){.kind = kind, .turns = turns[kind]};
  if (!passive->queue_count)
    passive->queues[passive->queue_count++] = (Queue){.kind = QUEUE_ORDER, .turns = 1};
  if (strategy->undefer)
    passive->queues[passive->queue_count++] = (Queue){.kind = QUEUE_DEFERRED};
}

void passive_add(Passive *passive, Inference inference, const Priorities *priorities) {
  for (uint32_t i = 0; i < passive->queue_count; i++) {
    Queue *queue = &passive->queues[i];
    if (queue->turns || priorities->of[queue->kind])
      heap_push(passive->context, &queue->heap,
                key_pair(priorities->of[queue->kind], passive->entries.count));
  }
  vec_push(passive->context, &passive->entries, inference);
  passive->count++;
  passive->context->statistics.kept++;
  tick(passive->context, 2 + 2 * passive->queue_count);
}

static bool take_from(Passive *passive, Heap *heap, Inference *inference) {
  while (heap->count) {
    Inference *entry = &passive->entries.items[(uint32_t)heap_pop(heap)];
    tick(passive->context, 10);
    if (entry->main) {
      *inference = *entry;
      entry->main = 0;
      passive->count--;
      return true;
    }
  }
  return false;
}

bool passive_take(Passive *passive, Inference *inference) {
  return passive->count && take_from(passive, &passive->queues[passive->current].heap, inference);
}

bool passive_take_deferred(Passive *passive, Inference *inference) {
  Queue *last = &passive->queues[passive->queue_count - 1];
  return last->kind == QUEUE_DEFERRED && take_from(passive, &last->heap, inference);
}

/* Smooth weighted round robin: each queue's turns are spread evenly. */
void passive_end_turn(Passive *passive) {
  int total = 0;
  passive->current = 0;
  for (uint32_t i = 0; i < passive->queue_count; i++) {
    Queue *queue = &passive->queues[i];
    queue->credit += queue->turns;
    total += queue->turns;
    if (queue->turns && queue->credit > passive->queues[passive->current].credit)
      passive->current = i;
  }
  passive->queues[passive->current].credit -= total;
}

size_t passive_growth(const Passive *passive) {
  size_t bytes = 0;
  if (passive->entries.count == passive->entries.capacity)
    bytes += passive->entries.capacity * sizeof(Inference);
  for (uint32_t i = 0; i < passive->queue_count; i++)
    if (passive->queues[i].heap.count == passive->queues[i].heap.capacity)
      bytes += passive->queues[i].heap.capacity * sizeof(uint64_t);
  return bytes;
}

/* A bit for each entry, and for each word the number of bits set before it. */
typedef struct {
  uint64_t bits;
  uint32_t before;
} Survivors;

static bool survives(const Survivors *survivors, uint32_t place) {
  return survivors[place / 64].bits >> place % 64 & 1;
}

/* Moves the first keys to the end of the heap's array, where they stay part of it. */
static void mark_first(Passive *passive, Heap *heap, uint32_t count, Survivors *survivors) {
  uint32_t size = heap->count;
  while (count && heap->count) {
    uint64_t key = heap_pop(heap);
    uint32_t place = (uint32_t)key;
    heap->items[heap->count] = key;
    tick(passive->context, 10);
    if (passive->entries.items[place].main) {
      survivors[place / 64].bits |= UINT64_C(1) << place % 64;
      count--;
    }
  }
  heap->count = size;
}

static void renumber(Passive *passive, Heap *heap, const Survivors *survivors) {
  uint32_t kept = 0;
  vec_each (uint64_t, key, heap) {
    uint32_t place = (uint32_t)*key;
    const Survivors *word = &survivors[place / 64];
    uint32_t earlier =
        (uint32_t)__builtin_popcountll(word->bits & ((UINT64_C(1) << place % 64) - 1));
    if (survives(survivors, place))
      heap->items[kept++] = key_pair((uint32_t)(*key >> 32), word->before + earlier);
    tick(passive->context, 1);
  }
  heap->count = kept;
  heap_restore(heap);
}

uint32_t passive_evict(Passive *passive, uint32_t count) {
  uint32_t words = passive->entries.count / 64 + 1, kept = 0, before = passive->count;
  Survivors *survivors = memory_new(passive->context, Survivors, words);
  for (uint32_t i = 0; i < passive->queue_count; i++)
    mark_first(passive, &passive->queues[i].heap, count / passive->queue_count, survivors);
  for (uint32_t place = 0; place < passive->entries.count; place++) {
    Inference entry = passive->entries.items[place];
    if (place % 64 == 0)
      survivors[place / 64].before = kept;
    if (entry.main && entry.rule == RULE_COPY)
      survivors[place / 64].bits |= UINT64_C(1) << place % 64;
    if (survives(survivors, place))
      passive->entries.items[kept++] = entry;
    tick(passive->context, 1);
  }
  passive->entries.count = passive->count = kept;
  for (uint32_t i = 0; i < passive->queue_count; i++)
    renumber(passive, &passive->queues[i].heap, survivors);
  memory_free(passive->context, survivors, words * sizeof *survivors);
  return before - kept;
}
