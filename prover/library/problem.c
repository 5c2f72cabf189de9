/* Adding to the problem, and going back to an earlier state of it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "library/prover.h"

enum { MOST_KEPT_WARNINGS = 100 };

typedef struct {
  Resolvent *prover;
  const char *source, *text; /* a file, if there is no text */
  bool read;
} Reading;

void problem_warn(void *argument, const TptpMessage *warning) {
  Resolvent *prover = argument;
  prover_announce_warning(prover, warning);
  uint32_t number = prover->warnings ? prover->warnings->number + 1 : 1;
  if (number > MOST_KEPT_WARNINGS)
    return;
  char text[sizeof *warning];
  int length = warning->line ? snprintf(text, sizeof text, "%s:%u:%u: %s", warning->file,
                                        warning->line, warning->column, warning->cause)
                             : snprintf(text, sizeof text, "%s", warning->cause);
  Warning *kept = prover_keep(prover, sizeof *kept + (size_t)length + 1);
  if (!kept)
    return;
  *kept = (Warning){prover->warnings, number};
  memcpy(kept->text, text, (size_t)length);
  prover->warnings = kept;
}

static Scope here(const Resolvent *prover) {
  return (Scope){prover->scope, tptp_mark(prover->problem), prover->kept, prover->warnings};
}

/* What was built meanwhile stays, and with it the text of the warnings, until a pop. */
static void take_back(Resolvent *prover, const Scope *scope) {
  tptp_roll_back(prover->problem, scope->mark);
  prover->warnings = scope->warnings;
}

static void read_source(void *argument) {
  Reading *reading = argument;
  Resolvent *prover = reading->prover;
  TptpSearchPath search = {prover->options.include_dir, getenv("TPTP")};
  TptpMessage error;
  reading->read = reading->text ? tptp_read_text(prover->problem, reading->source, reading->text,
                                                 strlen(reading->text), &search, &error)
                                : tptp_read_file(prover->problem, reading->source, &search, &error);
  if (!reading->read)
    prover_fail_reading(prover, &error);
}

static bool add(Resolvent *prover, const char *source, const char *text) {
  Reading reading = {prover, source, text, false};
  Scope before = here(prover);
  prover_start_clock(prover);
  if (prover_run_deep(prover, read_source, &reading) && reading.read)
    return true;
  prover->warnings = before.warnings;
  prover_release(prover, before.kept);
  return result_take_error(prover);
}

static bool refuse_null(Resolvent *prover, const char *what) {
  prover_fail(prover, RESOLVENT_INPUT_ERROR, "the %s is NULL", what);
  return result_take_error(prover);
}

bool resolvent_add_file(Resolvent *prover, const char *path) {
  result_drop(prover);
  return path ? add(prover, path, NULL) : refuse_null(prover, "path");
}

bool resolvent_add_text(Resolvent *prover, const char *source, const char *text) {
  result_drop(prover);
  return text ? add(prover, source ? source : "text", text) : refuse_null(prover, "text");
}

bool resolvent_push(Resolvent *prover) {
  result_drop(prover);
  Scope before = here(prover);
  Scope *scope = prover_keep(prover, sizeof *scope);
  if (!scope)
    return false;
  *scope = before;
  prover->scope = scope;
  return true;
}

bool resolvent_pop(Resolvent *prover) {
  if (!prover->scope)
    return prover_fail(prover, RESOLVENT_INPUT_ERROR, "there is no push to match this pop");
  result_drop(prover);
  Scope scope = *prover->scope;
  take_back(prover, &scope);
  prover_release(prover, scope.kept);
  prover->scope = scope.outer;
  return true;
}

/* The formula is first parsed alone, so that it can be nothing but one formula. Then it is read
 * again inside an annotated one, starting on the second line so that its columns stay. */
static bool read_goal(Resolvent *prover, const char *role, const char *formula) {
  TptpMessage error;
  size_t size = strlen(formula) + strlen(role) + sizeof "fof(goal,,\n\n).";
  if (!tptp_parse(prover->problem, TPTP_A_FORMULA, "goal", formula, strlen(formula), &error))
    return prover_fail_reading(prover, &error);
  char *text = malloc(size);
  if (!text)
    return prover_fail_halted(prover, HALT_MEMORY, "");
  snprintf(text, size, "fof(goal,%s,\n%s\n).", role, formula);
  bool read =
      tptp_read_text(prover->problem, "goal", text, strlen(text), &(TptpSearchPath){0}, &error);
  free(text);
  if (!read && error.line > 1)
    error.line--;
  return read || prover_fail_reading(prover, &error);
}

bool problem_add_goal(Resolvent *prover, const char *role, const char *formula) {
  Result *result = &prover->result;
  result->before_goal = here(prover);
  result->has_goal = true;
  bool read = read_goal(prover, role, formula);
  result->after_goal = prover->kept;
  return read;
}

void problem_drop_goal(Resolvent *prover) {
  Result *result = &prover->result;
  take_back(prover, &result->before_goal);
  if (prover->kept == result->after_goal)
    prover_release(prover, result->before_goal.kept);
}
