/* The fields of a trace on answers, and on the formulas that matter. */
#ifndef PROVER_EVIDENCE_TRACE_FURTHER_H
#define PROVER_EVIDENCE_TRACE_FURTHER_H

#include "evidence/trace/reader.h"

const char *ending_name(Ending ending);

void trace_write_further(Text *text, const Report *report);

/* All but the answers themselves. `as_remark` makes a name safe to show. */
Further trace_read_further(Reader *reader, const char *(*as_remark)(char *text));

#endif
