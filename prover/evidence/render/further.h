/* The comment lines on answers, and on the formulas that matter. */
#ifndef PROVER_EVIDENCE_RENDER_FURTHER_H
#define PROVER_EVIDENCE_RENDER_FURTHER_H

#include "evidence/report.h"
#include "evidence/skolems.h"

/* How the lines of an answer start. */
#define SZS_ANSWER "% SZS answers Tuple "
#define SKOLEM_LINE "% Where: "

/* Tuple [[a,b]|_], or [([a]|[b])|_] for a disjunction; then a line for each of the Skolems. */
void szs_write_answer(Text *text, const Report *report, uint32_t index, const Skolems *skolems);

/* Every answer, and whether there are more if that was asked. */
void szs_write_answers(Text *text, const Report *report);

/* That the goal is not used, and what minimizing has shown. */
void szs_write_what_matters(Text *text, const Further *further);

#endif
