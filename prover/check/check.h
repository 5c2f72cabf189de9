/* The checker: replays a JSON trace against the problem that it claims to settle.
 * It shares no code with the search, and never searches. docs/checking.md says what it trusts. */
#ifndef PROVER_CHECK_CHECK_H
#define PROVER_CHECK_CHECK_H

#include <cjson/cJSON.h>

#include "base/budget.h"
#include "tptp/tptp.h"

typedef enum {
  CHECK_REJECTED,       /* the trace is malformed, or does not show its status */
  CHECK_VERIFIED,       /* the refutation, model or certified saturation shows the status */
  CHECK_NO_CERTIFICATE, /* a bare saturation, a proof left out, or no verdict */
  CHECK_HALTED,         /* the budget ran out first */
} CheckOutcome;

typedef struct {
  CheckOutcome outcome;
  Halt halt;             /* why, under CHECK_HALTED */
  uint32_t step;         /* the id of the rejected step; 0 if the fault is in no step */
  uint32_t line, column; /* from 1, where a text stops being JSON; otherwise 0 */
  char reason[512]; /* always set: plain words in valid UTF-8 that name the step, if there is one */
} CheckResult;

/* Parses the trace's formulas into `problem` and rolls them back before it returns, so no other
 * thread may use the problem meanwhile. It moves to a deep stack by itself. */
CheckResult check_trace(TptpProblem *problem, const cJSON *trace, Budget *budget);

/* The same for JSON text. Text that is not exactly one JSON value is rejected. */
CheckResult check_trace_text(TptpProblem *problem, const char *text, size_t length, Budget *budget);

#endif
