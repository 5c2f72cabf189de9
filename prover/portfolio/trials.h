/* Searches on parts of a problem. Everything here unwinds in the context of the trials, when the
 * limits of the whole run out. Call it on a deep stack. */
#ifndef PROVER_PORTFOLIO_TRIALS_H
#define PROVER_PORTFOLIO_TRIALS_H

#include "logic/proof/further.h"
#include "portfolio/portfolio.h"

/* The caller fills in the first four fields, and calls trials_end whatever happens. */
typedef struct {
  Context *context;         /* it must outlive any proof that is kept */
  PortfolioRequest request; /* for the whole problem, with the ticks for all trials together */
  /* Optional. Gets each model of a part, and each proof that is kept. It unwinds to refuse one. */
  void (*verify)(void *user, const TptpProblem *part, const Proof *proof, const Model *model);
  void *user;

  TptpProblem part;
  const char *hint; /* a strategy that has refuted a similar part; or NULL */
  PortfolioResult latest, kept;
  Statistics statistics;
} Trials;

/* Searches the formulas with these indexes, in ascending order, for about so many ticks.
 * ENDING_CONTRADICTION comes with a proof in `latest`, and ENDING_TICKS says that more may help. */
Ending trials_run(Trials *trials, const Numbers *formulas, uint64_t ticks);

/* Moves the latest refutation to `kept`. */
void trials_keep(Trials *trials);

/* Those of the formulas that are inputs of the proof, in a new vector. A goal brings the others. */
Numbers trials_used(Trials *trials, const Numbers *formulas, const Proof *proof);

/* Frees all but `kept`. It does not unwind. */
void trials_end(Trials *trials);

#endif
