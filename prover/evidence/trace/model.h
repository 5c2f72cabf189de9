/* The `model` of a trace. */
#ifndef PROVER_EVIDENCE_TRACE_MODEL_H
#define PROVER_EVIDENCE_TRACE_MODEL_H

#include "evidence/trace/reader.h"

void trace_write_model(Text *text, const Model *model);

/* That field's value as a document of its own; null if the report has no model. */
void trace_write_bare_model(Text *text, const Report *report);

const Model *trace_read_model(Reader *reader, const cJSON *object);

#endif
