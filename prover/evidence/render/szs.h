/* The lines of the SZS ontology that surround the evidence. Each is a TPTP comment. */
#ifndef PROVER_EVIDENCE_RENDER_SZS_H
#define PROVER_EVIDENCE_RENDER_SZS_H

#include "evidence/report.h"

/* For printf, with the status or the evidence's form, and the problem's name. */
#define SZS_STATUS "%% SZS status %s for %s\n"
#define SZS_OUTPUT_START "%% SZS output start %s for %s\n"
#define SZS_OUTPUT_END "%% SZS output end %s for %s\n"

/* "% Used: a, b": the names of the input formulas in the proof. */
void szs_write_used(Text *text, const Proof *proof);

/* "% label: words", kept to one line. */
void szs_write_comment(Text *text, const char *label, const char *words);

/* Replaces control characters, which would break a line in two, with spaces. */
void szs_keep_to_line(char *string);

#endif
