/* Why a goal has no answer: each attempt at it, down to the place where that fails. */
#ifndef PROVER_TOOLS_DATALOG_FAILURE_H
#define PROVER_TOOLS_DATALOG_FAILURE_H

#include "tools/datalog/tabling.h"
#include "tools/explain/explanation.h"

/* The search must have been exhausted without an answer. Variable i is shown as `prefix` and i. */
void failure_explain(const Program *program, Explanation *explanation, Tabling *tabling,
                     const DefiniteClause *question, const char *prefix);

#endif
