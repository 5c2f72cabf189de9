/* The search for all answers to a question that is known to have one. Call it on a deep stack. */
#ifndef PROVER_PORTFOLIO_ANSWERS_H
#define PROVER_PORTFOLIO_ANSWERS_H

#include "logic/proof/further.h"
#include "portfolio/portfolio.h"

typedef struct {
  PortfolioRequest search; /* its strategy, if it has one, is the only one used */
  const char *winner;      /* the strategy that found the first answer */
  bool knows_plain;        /* that answer is one tuple, without Skolem terms */
  size_t most;
  /* Gets a proof of all answers so far, of which those from `first` on are new. A halt refuses
   * them and ends the search. */
  Halt (*deliver)(void *user, const Proof *proof, uint32_t first);
  void *user;
} AnswerRequest;

/* The result is a refutation with the last proof that was delivered, if one was. It has the
 * statistics in any case, and HALT_FAULT with a message after a fault. */
Ending portfolio_answers(const AnswerRequest *request, PortfolioResult *result);

#endif
