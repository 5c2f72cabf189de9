/* The answers to a goal, each once, and their proof trees. */
#ifndef PROVER_EXPLAIN_ANSWERS_H
#define PROVER_EXPLAIN_ANSWERS_H

#include "explain/program.h"
#include "explain/report.h"

/* Reports each answer as it is found, and says whether there was one. `most` may be 0 for all. */
bool answers_explain(const Program *program, Report *report, const Goal *goal, uint64_t most);

#endif
