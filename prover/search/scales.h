/* Weighs a clause for the passive queues. Weights are in hundredths of a symbol. */
#ifndef PROVER_SEARCH_SCALES_H
#define PROVER_SEARCH_SCALES_H

#include "base/random.h"
#include "clause/problem.h"
#include "search/advisor.h"
#include "search/passive.h"

enum { SYMBOL_WEIGHT = 100, SEEN_SLOTS = 256 };

typedef struct {
  uint16_t plain, goal;
} SymbolCost;

typedef struct {
  ClauseStore *store;
  const Strategy *strategy;
  SymbolCost *costs;                                         /* by symbol */
  Advisor advisor;                                           /* only if its queue is in use */
  uint64_t total_size, total_depth, total_plain, total_goal; /* of the clauses weighed so far */
  Random random;
  uint32_t round;
  uint64_t seen[SEEN_SLOTS]; /* for `shared`: the round and a term, by its hash */
} Scales;

void scales_init(Scales *scales, const ClauseSet *set, const SymbolUse *uses,
                 const Strategy *strategy);

/* The literals are what `origin` concludes, perhaps simplified. */
void weigh(Scales *scales, Inference origin, LiteralSpan literals, Priorities *priorities);

/* For a conclusion of which only the size and the number of literals are known. Its symbols are
 * taken to weigh the average. */
void weigh_unseen(Scales *scales, Inference origin, uint32_t size, uint32_t length,
                  Priorities *priorities);

#endif
