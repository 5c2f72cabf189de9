/* Chooses the precedence and the weights of an ordering from how the symbols are used. */
#ifndef PROVER_CLAUSE_PRECEDENCE_H
#define PROVER_CLAUSE_PRECEDENCE_H

#include "clause/census.h"
#include "strategy/strategy.h"
#include "term/ordering.h"

/* Changes the weights in the bank, so it comes before the first collection. */
Ordering ordering_choose(TermBank *terms, const SymbolUse *uses, const Strategy *strategy);

#endif
