/* The search for a certificate, after a satisfiable verdict that has none. */
#ifndef PROVER_PORTFOLIO_CERTIFY_H
#define PROVER_PORTFOLIO_CERTIFY_H

#include "portfolio/portfolio.h"

/* Like portfolio_run, for the problem that `verdict` is about, on the calling thread and with
 * strategies of its own. With OUTCOME_SATURATED, the saturated set has a certificate. */
void portfolio_certify(const PortfolioRequest *request, const PortfolioResult *verdict,
                       PortfolioResult *result);

#endif
