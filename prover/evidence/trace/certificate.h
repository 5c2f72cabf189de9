/* The `certificate` of a trace. Its steps are read and written like those of a refutation. */
#ifndef PROVER_EVIDENCE_TRACE_CERTIFICATE_H
#define PROVER_EVIDENCE_TRACE_CERTIFICATE_H

#include "evidence/trace/reader.h"
#include "logic/proof/certificate.h"

void trace_write_certificate(Text *text, const Certificate *certificate);

/* Comes before the clauses, since the steps declare their new symbols. */
const Certificate *trace_read_certificate(Reader *reader, const cJSON *object);

/* The entries of an array of steps (write.c, read.c). */
void trace_write_steps(Text *text, const Proof *proof);
void trace_read_steps(Reader *reader, const cJSON *first);

/* A term, or in a typed trace a sort (read.c). */
SyntaxTree trace_read_term_or_sort(Reader *reader, const cJSON *value, const char *what);

#endif
