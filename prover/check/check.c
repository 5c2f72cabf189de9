/* The way in and out of the checker: JSON text, the budget, and the wording of a result. */
#include "check/check.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/parse_json.h"
#include "base/stack.h"
#include "check/checker.h"
#include "tptp/encoding.h"

/* A reason quotes the trace, which must not get to write lines or control sequences of its own. */
static void write_reason(Checker *checker, CheckOutcome outcome, const char *format,
                         va_list arguments) {
  CheckResult *result = checker->result;
  const TraceStep *step = checker->current;
  int start = 0;
  if (step)
    start = snprintf(result->reason, sizeof result->reason, "step %u (%.60s): ", step->id,
                     step->rule ? step->rule : "no rule");
  else if (outcome == CHECK_VERIFIED && checker->problem->single_goal)
    start = snprintf(result->reason, sizeof result->reason, "for the conjecture %.200s alone: ",
                     tptp_goal(checker->problem, checker->problem->single_goal)->name);
  vsnprintf(result->reason + start, sizeof result->reason - start, format, arguments);
  unsigned char *byte = (unsigned char *)result->reason, *end = byte + strlen(result->reason);
  while (byte < end) {
    uint32_t code = 0;
    size_t length = tptp_decode(TPTP_UTF8, byte, (size_t)(end - byte), &code);
    if (length == 1 ? *byte < ' ' || *byte > '~' : code < 0xa0)
      memset(byte, '?', length);
    byte += length;
  }
  result->outcome = outcome;
  result->step = step ? step->id : 0;
}

void check_conclude(Checker *checker, CheckOutcome outcome, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  write_reason(checker, outcome, format, arguments);
  va_end(arguments);
}

void check_reject(Checker *checker, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  write_reason(checker, CHECK_REJECTED, format, arguments);
  va_end(arguments);
  checker->rejected = true;
  context_halt(checker->context, HALT_FAULT);
}

typedef struct {
  Checker checker;
  const cJSON *trace; /* or NULL, and then the text */
  const char *text;
  size_t length;
  JsonPlace place;
} Job;

/* A trace about one conjecture is held against the problem without the other goals. */
static void single_out_goal(Checker *checker, const cJSON *trace) {
  TptpProblem *problem = checker->problem;
  const cJSON *field = field_optional(trace, "conjecture");
  if (!field)
    return;
  const char *name = field_string(checker, field, "name");
  uint32_t number =
      field_number(checker, field_optional(field, "number"), UINT32_MAX, "the conjecture's number");
  const TptpFormula *goal = tptp_goal(problem, number);
  check_require(checker, goal && !strcmp(goal->name, name),
                "the problem has no conjecture %s with the number %u", name, number);
  check_require(checker, !problem->single_goal || problem->single_goal == number,
                "the trace is about another conjecture");
  if (!problem->single_goal && !tptp_single_out(problem, number))
    context_halt(checker->context, HALT_MEMORY);
}

static void run_job(void *argument) {
  Job *job = argument;
  Checker *checker = &job->checker;
  const cJSON *trace =
      job->text ? parse_json(checker->context, "the trace", job->text, job->length, &job->place)
                : job->trace;
  single_out_goal(checker, trace);
  checker->problem_symbols = checker->problem->symbol_count;
  for (uint32_t i = 0; i < checker->problem->formula_count; i++)
    checker->goal_count += tptp_is_goal(checker->problem->formulas[i].role);
  check_verdict(checker, trace);
}

static void report_halt(Checker *checker, Halt halt) {
  checker->current = NULL;
  checker->result->halt = halt;
  check_conclude(checker, CHECK_HALTED, "the check did not finish: %s",
                 halt == HALT_TIME        ? "it ran out of time"
                 : halt == HALT_MEMORY    ? "it ran out of memory"
                 : halt == HALT_INTERRUPT ? "it was interrupted"
                                          : checker->context->message);
}

static void run_guarded(void *argument) {
  Job *job = argument;
  Halt halt = context_run(job->checker.context, run_job, job);
  if (halt == HALT_INPUT)
    check_conclude(&job->checker, CHECK_REJECTED, "%s", job->checker.context->message);
  else if (halt && !job->checker.rejected)
    report_halt(&job->checker, halt);
}

static CheckResult run(Job job, TptpProblem *problem, Budget *budget) {
  CheckResult result = {0};
  Context context;
  context_open(&context, budget);
  job.checker = (Checker){.context = &context, .problem = problem, .result = &result};
  TptpMark mark = tptp_mark(problem);
  bool has_all_goals = !problem->single_goal;
  if (!stack_run_deep(run_guarded, &job))
    report_halt(&job.checker, HALT_MEMORY);
  if (has_all_goals)
    tptp_restore_goals(problem);
  tptp_roll_back(problem, mark);
  context_close(&context);
  result.line = job.place.line;
  result.column = job.place.column;
  return result;
}

CheckResult check_trace(TptpProblem *problem, const cJSON *trace, Budget *budget) {
  return run((Job){.trace = trace}, problem, budget);
}

CheckResult check_trace_text(TptpProblem *problem, const char *text, size_t length,
                             Budget *budget) {
  return run((Job){.text = length ? text : "", .length = length}, problem, budget);
}
