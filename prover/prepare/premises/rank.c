/* Spreading activation. Each seed has a weight of 1. A formula that is taken divides its weight
 * among the partners of its keys, and a key divides what it has got among the formulas that have
 * it. The heaviest formula is taken next; one with many keys, which is hit more easily, needs more.
 *
 * So the selection runs far along a chain of rules, stays short where a symbol is common, and
 * favours a formula on which several paths meet. A key waits until the share of one formula would
 * be the heaviest thing in sight, so the long list of a common symbol is seldom read.
 */
#include "prepare/premises/rank.h"

#include "base/heap.h"
#include "base/map.h"

enum { FULL_WEIGHT = 1 << 30, KEYS_OF_A_RULE = 4, LIST_PER_NODE = 4 };
static const uint32_t DONE = UINT32_MAX; /* in place of a weight */

/* Twice a formula, or twice a key and 1. */
typedef uint32_t Item;

struct Ranking {
  Context *context;
  const PremiseIndex *index;
  const TptpProblem *problem;
  Map weights; /* by item */
  Heap queue;  /* heaviest first; an item is there once for each weight that it has had */
  Numbers taken;
  uint64_t nodes; /* of those taken, but for the seeds */
};

/* The item's place in the queue is by its whole weight over `divisor`. */
static void add_weight(Ranking *ranking, Item item, uint32_t weight, uint32_t divisor) {
  tick(ranking->context, 4);
  uint32_t *sum = map_at(ranking->context, &ranking->weights, item);
  if (*sum == DONE)
    return;
  *sum = weight < FULL_WEIGHT - *sum ? *sum + weight : FULL_WEIGHT;
  heap_push(ranking->context, &ranking->queue, key_pair(FULL_WEIGHT - *sum / divisor, item));
}

/* Returns the weight that the item had. */
static uint32_t finish(Ranking *ranking, Item item) {
  uint32_t *sum = map_at(ranking->context, &ranking->weights, item);
  uint32_t weight = *sum;
  *sum = DONE;
  return weight;
}

static void take_formula(Ranking *ranking, uint32_t formula, uint32_t weight) {
  const PremiseIndex *index = ranking->index;
  vec_push(ranking->context, &ranking->taken, formula);
  uint32_t start = premise_index_start(index, formula), end = index->ends.items[formula];
  for (uint32_t at = start; at < end; at++) {
    PremiseKey partner = premise_partner(ranking->problem, index->occurrences.items[at].key);
    uint32_t sharers = index->lists.items[partner].count;
    if (sharers)
      add_weight(ranking, 2 * partner + 1, weight / (end - start), sharers);
  }
}

static void follow_key(Ranking *ranking, PremiseKey key, uint32_t weight) {
  const PremiseIndex *index = ranking->index;
  PremiseList list = index->lists.items[key];
  for (uint32_t at = list.latest; at; at = index->occurrences.items[at - 1].earlier) {
    uint32_t formula = index->occurrences.items[at - 1].formula;
    uint32_t keys = index->ends.items[formula] - premise_index_start(index, formula);
    add_weight(ranking, 2 * formula, weight / list.count, 1 + (keys - 1) / KEYS_OF_A_RULE);
  }
}

Ranking *ranking_new(Context *context, const PremiseIndex *index, const TptpProblem *problem,
                     const Numbers *seeds) {
  Ranking *ranking = memory_new(context, Ranking, 1);
  *ranking = (Ranking){context, index, .problem = problem};
  vec_each (uint32_t, seed, seeds) {
    finish(ranking, 2 * *seed);
    take_formula(ranking, *seed, FULL_WEIGHT);
  }
  return ranking;
}

/* A list far longer than the selection would cost more to read than the selection to search. */
static bool next_is_in_reach(const Ranking *ranking, uint64_t nodes) {
  if (!ranking->queue.count)
    return false;
  Item item = (Item)ranking->queue.items[0];
  return item % 2 == 0 || ranking->index->lists.items[item / 2].count <= LIST_PER_NODE * nodes;
}

const Numbers *ranking_extend(Ranking *ranking, uint64_t nodes) {
  while (ranking->nodes < nodes && next_is_in_reach(ranking, nodes)) {
    tick(ranking->context, 6);
    Item item = (Item)heap_pop(&ranking->queue);
    uint32_t weight = finish(ranking, item);
    if (weight == DONE)
      continue;
    if (item % 2) {
      follow_key(ranking, item / 2, weight);
    } else {
      ranking->nodes += ranking->problem->formulas[item / 2].root->size;
      take_formula(ranking, item / 2, weight);
    }
  }
  return &ranking->taken;
}
