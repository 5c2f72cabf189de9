/* The passive set. It holds inferences, not clauses: twenty bytes each, from which the conclusion
 * is made again if its turn ever comes. A clause that is kept whole is held as a copy of itself.
 * Every entry is in every queue that has turns, and the queues take those in order. */
#ifndef PROVER_SATURATE_PASSIVE_H
#define PROVER_SATURATE_PASSIVE_H

#include "base/heap.h"
#include "base/options/strategy.h"
#include "logic/clause/inference.h"

typedef enum {
  QUEUE_WEIGHT,
  QUEUE_GOAL,
  QUEUE_AGE,
  QUEUE_ORDER,
  QUEUE_SUPPORT,
  QUEUE_LEVEL,
  QUEUE_LENGTH,
  QUEUE_ADVICE,
  QUEUE_DEFERRED, /* has no turns, and only the entries whose priority in it is not 0 */
  QUEUE_COUNT
} QueueKind;

/* The least goes first, and of equals the oldest. */
typedef struct {
  uint32_t of[QUEUE_COUNT];
} Priorities;

typedef struct {
  QueueKind kind;
  int turns, credit;
  Heap heap; /* priority, then the entry's place */
} Queue;

typedef struct {
  Context *context;
  VEC(Inference) entries; /* `main` is 0 once it is taken */
  uint32_t count;         /* not taken */
  Queue queues[QUEUE_COUNT];
  uint32_t queue_count, current;
} Passive;

void passive_init(Passive *passive, Context *context, const Strategy *strategy);
void passive_add(Passive *passive, Inference inference, const Priorities *priorities);

/* The first of the queue whose turn it is. False if the set is empty. */
bool passive_take(Passive *passive, Inference *inference);
void passive_end_turn(Passive *passive);

/* The first of QUEUE_DEFERRED. False if it is empty, or not in use. */
bool passive_take_deferred(Passive *passive, Inference *inference);

/* The memory that the next passive_add takes. */
size_t passive_growth(const Passive *passive);

/* Keeps the whole clauses, and about `count` entries that come early in some queue.
 * Returns how many it dropped. */
uint32_t passive_evict(Passive *passive, uint32_t count);

#endif
