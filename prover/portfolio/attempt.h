/* One strategy at work on one problem, in a context of its own. */
#ifndef PROVER_PORTFOLIO_ATTEMPT_H
#define PROVER_PORTFOLIO_ATTEMPT_H

#include "ground/triggers/triggers.h"
#include "portfolio/coroutine.h"
#include "portfolio/portfolio.h"
#include "prepare/premises/excerpt.h"
#include "prepare/prepare.h"
#include "saturate/saturation.h"

typedef struct Attempt {
  Context context;
  const TptpProblem *problem;
  const Excerpt *excerpt; /* that `problem` belongs to; or NULL */
  const RelevanceIndex *relevance;
  struct KeptClauses *kept; /* or NULL */
  Strategy strategy;
  bool keeps_answers; /* for the set */
  uint64_t pause_at;  /* for an engine that can pause by itself */
  Coroutine coroutine;
  uint64_t yield_at; /* for the coroutine */
  atomic_bool is_abandoned;
  ClauseSet set;
  Saturation *saturation;
  Triggers *triggers;
  Finding finding;
  bool is_finished;
  Outcome outcome;
  bool uses_goal, has_evidence;
  Proof proof;
  const Model *model;
} Attempt;

/* NULL when out of memory. */
Attempt *attempt_new(const TptpProblem *problem, const RelevanceIndex *relevance,
                     const Strategy *strategy, Budget *budget);
void attempt_free(Attempt *attempt);

/* Before the first attempt_run: lets the attempt pause wherever it polls its limits, in any engine.
 * It then does just the work of one that never pauses. It costs a thread; if none can be had, the
 * attempt stays as it is. */
void attempt_pause_anywhere(Attempt *attempt);

/* Works until it is finished, or pauses at the first chance after `pause_at` ticks in all, or is
 * halted at `halt_at`. An attempt that has no way to pause is halted at `pause_at`; by itself,
 * only the given-clause loop and the trigger engine have one. A halted attempt cannot go on. */
Halt attempt_run(Attempt *attempt, uint64_t pause_at, uint64_t halt_at);

/* For context_run, with the attempt. These fill `proof` or `model` from the finding. */
void attempt_write_refutation(void *argument);
void attempt_write_saturation(void *argument);
void attempt_write_model(void *argument);

#endif
