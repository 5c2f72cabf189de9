/* What answers.c and minimize.c share: both go on from a refutation, and replace its search. */
#ifndef PROVER_LIBRARY_FURTHER_H
#define PROVER_LIBRARY_FURTHER_H

#include "library/prover.h"

/* What a report has of it. */
Further result_further(const Result *result);

/* The search with the ticks that the result has left, of which there is at least one. */
PortfolioRequest further_request(Resolvent *prover);

/* The report of the result with this refutation for its evidence, and nothing further. */
Report further_report(const Resolvent *prover, Context *context, const Proof *proof);

/* Has the checker replay the report against the prover's problem. Unwinds in the context with
 * HALT_FAULT if it is rejected, or with the halt that kept it from finishing. */
void further_verify(Resolvent *prover, Context *context, const Report *report);

/* Adds the statistics, and takes over the search if it has a winner. A fault, which comes with its
 * cause, becomes the result. */
void further_take_search(Resolvent *prover, PortfolioResult *search, const char *fault);

#endif
