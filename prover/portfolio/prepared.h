/* Many queries of the same axioms. What is learnt about the axioms is kept from query to query, so
 * that an easy one costs only the formulas near it. Call this on a deep stack. Nothing unwinds. */
#ifndef PROVER_PORTFOLIO_PREPARED_H
#define PROVER_PORTFOLIO_PREPARED_H

#include "portfolio/portfolio.h"
#include "prepare/clausify/kept.h"
#include "prepare/premises/index.h"

/* No conclusion is kept: the index proposes formulas, the favourite a strategy, and the clauses
 * of an axiom depend on no other formula. */
typedef struct {
  TptpProblem *problem;
  Context context; /* holds the index */
  PremiseIndex index;
  KeptClauses clauses;
  char favourite[STRATEGY_MAX_LINE]; /* the latest strategy that the schedule was slow to reach */
  uint64_t favourite_ticks;          /* what it took by itself; 0 if there is none */
} Prepared;

/* This does no work yet. The problem may change between queries. */
void prepared_open(Prepared *prepared, TptpProblem *problem, Budget *budget);
void prepared_close(Prepared *prepared);

/* Does what portfolio_run does, for the same problem and budget. The formulas from `first_local` on
 * were added for this query. */
void prepared_run(Prepared *prepared, const PortfolioRequest *request, uint32_t first_local,
                  PortfolioResult *result);

#endif
