/* Weighs a clause for the passive queues. Weights are in hundredths of a symbol. */
#ifndef PROVER_SATURATE_HEURISTICS_WEIGHTS_H
#define PROVER_SATURATE_HEURISTICS_WEIGHTS_H

#include "base/random.h"
#include "logic/clause/problem.h"
#include "saturate/heuristics/embedding.h"
#include "saturate/passive.h"

enum { SYMBOL_WEIGHT = 100 };

typedef struct {
  uint16_t plain, goal;
  uint32_t type_arguments; /* as in SymbolInfo, but at hand */
} SymbolCost;

typedef struct {
  uint64_t plain, goal;
} Weight;

typedef struct {
  ClauseStore *store;
  const Strategy *strategy;
  VEC(SymbolCost) costs; /* by symbol */
  Evaluator evaluator;
  Embedder *embedder;               /* NULL unless the network is in use */
  uint64_t total_size, total_depth; /* of the clauses weighed so far */
  Weight total;
  Random random;
  SeenTerms seen; /* for the option `shared` */
} ClauseWeights;

void clause_weights_init(ClauseWeights *weights, const ClauseSet *set, const SymbolUse *uses,
                         const Strategy *strategy);

/* Gives costs to the symbols that the search has added since. */
void clause_weights_add_numerals(ClauseWeights *weights);

/* The literals are what `origin` concludes, perhaps simplified. */
void weigh(ClauseWeights *weights, Inference origin, LiteralSpan literals, Priorities *priorities);

/* For a conclusion of which only the size and the number of literals are known. Its symbols are
 * taken to weigh the average. */
void weigh_deferred(ClauseWeights *weights, Inference origin, uint32_t size, uint32_t length,
                    Priorities *priorities);

#endif
