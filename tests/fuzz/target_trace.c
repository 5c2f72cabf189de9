/* Any bytes as a trace, and after a form feed its problem. The checker never verifies a status that
 * the search contradicts. A trace that `show` reads can be written in every format. */
#include <string.h>

#include "base/utf8.h"
#include "check/check.h"
#include "evidence/render/format.h"
#include "evidence/trace/trace.h"
#include "tests/fuzz/target.h"

typedef struct {
  Context *context;
  const char *json;
  size_t length;
  Report report;
} Reading;

static void read_trace(void *argument) {
  Reading *reading = argument;
  reading->report = trace_read(reading->context, reading->json, reading->length, &(JsonPlace){0});
}

static void write_formats(Context *context, const Report *report) {
  static const char *const names[] = {"tstp", "text", "full-text", "dot", "html", "used", "json"};
  Text text = {.context = context};
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
    text_free(&text);
    format_write(&text, format_named(names[i]), report);
  }
  promise(utf8_is_valid(text_string(&text)));
  Reading again = {context, text.bytes, .length = text.length};
  promise(context_run(context, read_trace, &again) != HALT_INPUT);
}

void target_test(const Input *input) {
  Context *context = input->context;
  const char *feed = memchr(input->bytes, '\f', input->count);
  size_t length = feed ? (size_t)(feed - input->bytes) : input->count;
  Reading reading = {context, memory_copy(context, input->bytes, length), .length = length};
  TptpProblem *problem = feed ? target_read(context, feed + 1, input->count - length - 1) : NULL;
  CheckResult check = {.reason = "there is no problem"};
  if (problem)
    check = check_trace_text(problem, reading.json, length, context->budget);
  promise(check.reason[0] && utf8_is_valid(check.reason) && check.halt != HALT_FAULT);
  Halt halt = context_run(context, read_trace, &reading);
  promise(halt != HALT_FAULT);
  if (halt)
    return;
  if (check.outcome == CHECK_VERIFIED) {
    Strategy strategy = strategy_default();
    Outcome outcome = target_prove(context, problem, &strategy);
    promise(!outcome || !strcmp(target_status(problem, outcome), reading.report.status));
  }
  write_formats(context, &reading.report);
}
