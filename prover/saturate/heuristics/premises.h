/* Learned premise selection: the network that ranks a search's clauses also ranks its input. */
#ifndef PROVER_SATURATE_HEURISTICS_PREMISES_H
#define PROVER_SATURATE_HEURISTICS_PREMISES_H

#include "base/options/strategy.h"
#include "logic/clause/problem.h"

/* Keeps the goal's clauses, and the best `premises` percent of the others, in their order. */
void select_premises(ClauseSet *set, const Strategy *strategy);

#endif
