#include "ground/models/leader.h"

#include "base/heap.h"

/* A shorter comparison, or fewer exchanges, only let more copies through. */
enum { MOST_COMPARED = 1000, FARTHEST_EXCHANGE = 32 };

typedef struct {
  Entries *entries;
  Numbers order;    /* of the entries */
  Numbers ranks;    /* by entry: its place in that order */
  Numbers renaming; /* the exchange at hand */
  Cell equal;       /* true if all pairs so far are equal; 0 before the first */
  uint32_t compared;
} Leader;

/* Entries with small arguments come first, so that the least number heuristic follows. */
static void order_entries(Leader *leader) {
  const Entries *entries = leader->entries;
  Context *context = entries->cells->context;
  Heap queue = {0};
  for (uint32_t place = 0; place < entries->all.count; place++) {
    const Entry *entry = &entries->all.items[place];
    const InferredSort *sorts = entries->cells->set->relations.items[entry->relation].sorts;
    uint32_t level = 0;
    for (uint32_t i = 0; i < entry->arity; i++) {
      uint32_t element =
          entry_arguments(entries, entry)[i] - entries->first_element.items[sorts[i]];
      level = element >= level ? element + 1 : level;
    }
    heap_push(context, &queue, key_pair(level, place));
    tick(context, 8 + entry->arity);
  }
  vec_extend(context, &leader->ranks, entries->all.count);
  while (queue.count) {
    uint32_t place = (uint32_t)heap_pop(&queue);
    leader->ranks.items[place] = leader->order.count;
    vec_push(context, &leader->order, place);
  }
  vec_free(context, &queue);
}

/* If all earlier pairs are equal, the cell is at least as true as its image. */
static void compare(Leader *leader, Cell cell, Cell image) {
  Cells *cells = leader->entries->cells;
  Cell next = cells_add(cells);
  uint32_t length = leader->equal ? 3 : 2;
  cells_require(cells, (Cell[]){cell, -image, -leader->equal}, length);
  cells_require(cells, (Cell[]){cell, next, -leader->equal}, length);
  cells_require(cells, (Cell[]){-image, next, -leader->equal}, length);
  leader->equal = next;
  leader->compared++;
}

/* An exchange is its own inverse, so a cell whose image came earlier is known to equal it. */
static void compare_entry(Leader *leader, uint32_t place) {
  const Entry *entry = &leader->entries->all.items[place];
  const uint32_t *renaming = leader->renaming.items;
  uint32_t other = entry_renamed(leader->entries, entry, renaming);
  Cell image = leader->entries->all.items[other].cell;
  tick(leader->entries->cells->context, 1 + entry->arity + entry->values / 8);
  if (leader->ranks.items[other] < leader->ranks.items[place])
    return;
  if (!entry->values && other != place)
    compare(leader, entry->cell, image);
  for (uint32_t value = 0; value < entry->values; value++) {
    uint32_t renamed = renaming[entry->first_value + value] - entry->first_value;
    if (other != place || renamed > value)
      compare(leader, entry->cell + (Cell)value, image + (Cell)renamed);
  }
}

static void require_for_exchange(Leader *leader, uint32_t first, uint32_t second) {
  uint32_t *renaming = leader->renaming.items;
  assert(renaming && second < leader->renaming.count);
  renaming[first] = second;
  renaming[second] = first;
  leader->equal = 0;
  leader->compared = 0;
  tick(leader->entries->cells->context, 1);
  for (uint32_t i = 0; i < leader->order.count && leader->compared < MOST_COMPARED; i++)
    compare_entry(leader, leader->order.items[i]);
  renaming[first] = first;
  renaming[second] = second;
}

void leader_require(Entries *entries) {
  Context *context = entries->cells->context;
  Leader leader = {.entries = entries};
  order_entries(&leader);
  for (uint32_t element = 0; element < entries_element_count(entries); element++)
    vec_push(context, &leader.renaming, element);
  for (InferredSort sort = 0; sort < entries->named.count; sort++) {
    const uint32_t *bounds = &entries->first_element.items[sort];
    for (uint32_t first = bounds[0] + entries->named.items[sort]; first < bounds[1]; first++)
      for (uint32_t second = first + 1; second < bounds[1] && second - first <= FARTHEST_EXCHANGE;
           second++)
        require_for_exchange(&leader, first, second);
  }
  vec_free(context, &leader.order);
  vec_free(context, &leader.ranks);
  vec_free(context, &leader.renaming);
}
