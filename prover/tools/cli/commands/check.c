/* `resolvent check PROBLEM TRACE.json`: verifies a trace against the problem. */
#include "check/check.h"

#include <stdlib.h>
#include <string.h>

#include "base/json.h"
#include "base/utf8.h"
#include "tools/cli/allowance.h"
#include "tools/cli/command.h"
#include "tools/cli/message.h"
#include "tools/cli/trace_file.h"
#include "tools/cli/watch.h"

enum { FLAG_TIME, FLAG_MEMORY, FLAG_INCLUDE, FLAG_JSON, FLAG_QUIET };

static const double SLACK = 0.04; /* seconds past the deadline, for the checker to end by itself */

static const Flag flags[] = {
    [FLAG_TIME] = {"time-limit", 't', VALUE_SECONDS, "SECONDS", "wall clock; 0 is no limit",
                   .fallback = "0"},
    [FLAG_MEMORY] = {"memory-limit", 'm', VALUE_COUNT, "MB", "memory; 0 is no limit",
                     .fallback = "4096", .most = SIZE_MAX >> 21},
    [FLAG_INCLUDE] = {"include-dir", 0, VALUE_FOLDER, "FOLDER",
                      .help = "where to look for included files"},
    [FLAG_JSON] = {.name = "json", .help = "print the result as one JSON object"},
    [FLAG_QUIET] = {"quiet", 'q', .help = "print nothing for a verified trace, and no warnings"},
};

static const char *const outcome_words[] = {
    [CHECK_REJECTED] = "rejected",
    [CHECK_VERIFIED] = "verified",
    [CHECK_NO_CERTIFICATE] = "unverified",
    [CHECK_HALTED] = "halted",
};

typedef struct {
  bool json;
  int status;
  const char *outcome, *reason;
  uint32_t step;
} Finding;

static void write_finding(Text *text, const void *argument) {
  const Finding *finding = argument;
  if (!finding->json) {
    text_format(text, "%s: %s\n", finding->outcome, finding->reason);
    return;
  }
  json_open_object(text, NULL);
  json_boolean(text, "result", finding->status == EXIT_YES);
  json_string(text, "outcome", finding->outcome);
  if (finding->step)
    json_count(text, "step", finding->step);
  json_string(text, "reason", finding->reason);
  text_add(text, "}\n");
}

static int print_finding(Finding finding) {
  char *line = text_detached(write_finding, &finding);
  if (!line) {
    message_error("out of memory");
    return EXIT_FAULT;
  }
  fputs(line, stdout);
  free(line);
  return finding.status;
}

/* cJSON cannot be stopped while it parses or frees, nor zlib while it waits for a pipe. */
static char *last_words(bool json, const char *reason) {
  return text_detached(write_finding,
                       &(Finding){json, EXIT_NO, outcome_words[CHECK_HALTED], .reason = reason});
}

static int report(const Arguments *arguments, const CheckResult *result) {
  watch_hold();
  bool json = arguments->values[FLAG_JSON].given;
  int status = result->outcome == CHECK_VERIFIED ? EXIT_YES
               : result->halt == HALT_FAULT      ? EXIT_FAULT
                                                 : EXIT_NO;
  if (!json && status == EXIT_YES && arguments->values[FLAG_QUIET].given)
    return status;
  return print_finding(
      (Finding){json, status, outcome_words[result->outcome], result->reason, result->step});
}

/* For a file that could not be read, whether it is bad or the budget ran out. */
static int report_unread(const Arguments *arguments, const TptpMessage *error) {
  watch_hold();
  if (error->status == TPTP_NO_MEMORY)
    return report(arguments, &(CheckResult){CHECK_HALTED, HALT_MEMORY,
                                            .reason = "reading the files ran out of memory"});
  if (error->status == TPTP_STOPPED)
    return report(arguments, &(CheckResult){CHECK_HALTED, HALT_TIME,
                                            .reason = "reading the files ran out of time"});
  message_print(error);
  if (arguments->values[FLAG_JSON].given)
    return print_finding((Finding){true, EXIT_BAD_INPUT, "error", .reason = error->cause});
  return EXIT_BAD_INPUT;
}

typedef struct {
  const char *path;
  Context context;
  Text contents;
} Reading;

static void read_trace(void *argument) {
  Reading *reading = argument;
  reading->contents = trace_file_read(&reading->context, reading->path);
  text_narrow(&reading->contents);
}

static int check_file(const Arguments *arguments, TptpProblem *problem, Budget *budget) {
  Reading reading = {.path = arguments->operands[1]};
  context_open(&reading.context, budget);
  Halt halt = context_run(&reading.context, read_trace, &reading);
  const Text *trace = &reading.contents;
  CheckResult result = {0};
  if (!halt)
    result = check_trace_text(problem, text_string(trace), trace->length, budget);
  context_close(&reading.context);
  if (!halt && !result.line)
    return report(arguments, &result);
  TptpMessage error = {TPTP_INPUT_ERROR, result.line, .column = result.column};
  if (halt && halt != HALT_INPUT)
    error.status = halt == HALT_MEMORY ? TPTP_NO_MEMORY : TPTP_STOPPED;
  snprintf(error.file, sizeof error.file, "%s", reading.path);
  snprintf(error.cause, sizeof error.cause, "%s", halt ? reading.context.message : result.reason);
  return report_unread(arguments, &error);
}

static int run(const Arguments *arguments) {
  const Value *values = arguments->values;
  if (!strcmp(arguments->operands[0], "-") && !strcmp(arguments->operands[1], "-"))
    return usage_error(arguments->command, "only one of the two files can be standard input");
  double seconds = values[FLAG_TIME].seconds;
  Budget budget = {.deadline = seconds > 0 ? clock_seconds() + seconds : 0,
                   .memory_limit = memory_allowance(values[FLAG_MEMORY].count)};
  keep_freed_memory(values[FLAG_MEMORY].count, 1);
  TptpHooks hooks = budget_hooks(&budget);
  hooks.warn = values[FLAG_QUIET].given ? NULL : message_hook;
  TptpSearchPath search = {values[FLAG_INCLUDE].text, getenv("TPTP")};
  TptpMessage error = {.status = TPTP_NO_MEMORY};
  TptpProblem *problem = tptp_new(&hooks);
  if (!problem)
    return report_unread(arguments, &error);
  tptp_allow_types(problem);
  tptp_allow_arithmetic(problem);
  watch_begin(&(Watch){.seconds = seconds, .slack = SLACK, .erase = ""});
  bool json = values[FLAG_JSON].given;
  watch_release((LastWords){last_words(json, "the check did not finish: it ran out of time"),
                            last_words(json, "the check did not finish: it was interrupted"),
                            EXIT_NO});
  int status = tptp_read_file(problem, arguments->operands[0], &search, &error)
                   ? check_file(arguments, problem, &budget)
                   : report_unread(arguments, &error);
  tptp_free(problem);
  return status;
}

const Command check_command = {
    .name = "check",
    .operands = "PROBLEM TRACE.json",
    .required_operands = 2,
    .summary = "verify a JSON trace against the problem",
    .description = "The trace is what `resolvent --json` prints; `-` is standard input.\n"
                   "Exit status 0 means that its evidence shows its status. A saturation has\n"
                   "a certificate only under --certify; without one it gives exit status 1.\n",
    COMMAND_FLAGS(flags),
    .run = run,
};
