/* Runs one strategy, or a schedule of them, on a parsed problem. This is the search's only door.
 * Call everything here on a deep stack (base/stack.h). Nothing here unwinds. */
#ifndef PROVER_PORTFOLIO_PORTFOLIO_H
#define PROVER_PORTFOLIO_PORTFOLIO_H

#include "base/options/strategy.h"
#include "logic/proof/model.h"
#include "logic/proof/proof.h"
#include "tptp/tptp.h"

typedef enum {
  OUTCOME_UNKNOWN,   /* `halt` says why; HALT_NONE means that every strategy gave up */
  OUTCOME_REFUTED,   /* the axioms and the negated conjecture have no model */
  OUTCOME_SATURATED, /* they have one; only portfolio_certify (--certify) adds a certificate */
  OUTCOME_MODEL,     /* they have the model that portfolio_model returns */
} Outcome;

typedef struct {
  const TptpProblem *problem; /* it and the budget must outlive the result */
  Budget *budget;
  const Strategy *strategy; /* NULL: the schedule for the problem's shape */
  uint64_t ticks;           /* for the whole run; 0 is no limit */
  unsigned cores;           /* at least 1 */
  /* Optional. The clauses that earlier runs made of this problem's axioms; this one adds more. */
  struct KeptClauses *kept;
  /* Optional. May change each strategy before it runs. */
  void (*adapt)(Strategy *strategy);
  /* Optional. Called from the calling thread, about ten times a second. */
  void (*progress)(void *user, const Statistics *so_far);
  /* Optional. Called before each strategy, from any of the threads but one at a time. */
  void (*announce)(void *user, const char *strategy, uint64_t ticks);
  void *user;
} PortfolioRequest;

typedef struct {
  Outcome outcome;
  Halt halt;
  char message[256];                /* for HALT_LIMIT and the halts after it */
  char strategy[STRATEGY_MAX_LINE]; /* the one that gave the verdict, else the last one tried */
  bool uses_goal;                   /* the refutation depends on a conjecture, negated or not */
  Statistics statistics;            /* of all strategies together */
  struct Attempt *winner;           /* private */
} PortfolioResult;

/* Fills `result`, which portfolio_release must free whatever the outcome. */
void portfolio_run(const PortfolioRequest *request, PortfolioResult *result);
void portfolio_release(PortfolioResult *result);

/* The evidence is built on demand, under the request's budget, and belongs to the result.
 * NULL comes with `halt` and `message` set, say for a proof too long to write out. */
const Proof *portfolio_proof(PortfolioResult *result);
const Model *portfolio_model(PortfolioResult *result);

/* The saturated set: steps of the rule "saturation", without parents. */
const Proof *portfolio_saturation(PortfolioResult *result);

#endif
