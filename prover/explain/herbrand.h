/* Herbrand's theorem on a refutation: the ground instances behind it, and their ground proof.
 * As text, the instances are TPTP clauses and all else is comment, so a prover can read it. */
#ifndef PROVER_EXPLAIN_HERBRAND_H
#define PROVER_EXPLAIN_HERBRAND_H

#include "explain/report.h"
#include "strategy/strategy.h"

/* Whether the workspace's problem was refuted. `strategy` may be NULL for the schedule. */
bool herbrand_explain(Workspace *workspace, Report *report, const Strategy *strategy);

#endif
