/* The output of an explaining command: lines of text, or one JSON object.
 *
 * A command says everything both ways, and the way that was not asked for does nothing. A limit may
 * end the work at any moment; what was complete by then is kept, and nothing half-made is shown. */
#ifndef PROVER_EXPLAIN_REPORT_H
#define PROVER_EXPLAIN_REPORT_H

#include <cjson/cJSON.h>
#include <stdio.h>

#include "explain/workspace.h"

typedef struct {
  Context *context;
  FILE *stream;
  bool steps;      /* the work is to be shown */
  bool has_answer; /* the result is a yes, even if a limit ends the work */
  cJSON *root;     /* NULL for text */
  size_t json_size;
  cJSON *draft;    /* an object that joins its list only when it is complete */
  Text text;       /* append here, then call report_end_line */
  size_t complete; /* bytes of `text` that are whole lines */
} Report;

/* False when out of memory. These three never unwind. */
bool report_open(Report *report, Context *context, FILE *stream, bool json, bool steps);
void report_error(Report *report, const TptpMessage *error);

/* Writes what is left, with `stopped` as the reason for an early end unless it is NULL. */
bool report_close(Report *report, const char *stopped);

void report_end_line(Report *report);
void report_line(Report *report, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* These add to an object, or with a NULL key to a list. They do nothing when `parent` is NULL.
 * A key must live as long as the context; a string is copied. */
cJSON *report_object(Report *report, cJSON *parent, const char *key);
cJSON *report_list(Report *report, cJSON *parent, const char *key);
void report_string(Report *report, cJSON *parent, const char *key, const char *string);
void report_number(Report *report, cJSON *parent, const char *key, double number);
cJSON *report_boolean(Report *report, cJSON *parent, const char *key, bool value);

/* Sets a member that report_boolean made false. */
void report_affirm(cJSON *boolean);

cJSON *report_draft(Report *report);
void report_accept_draft(Report *report, cJSON *parent, const char *key);

/* The answer no: "verdict: reason", or {"result": false, "reason": reason}. Returns false. */
bool report_no(Report *report, const char *verdict, const char *reason);

typedef struct {
  Term variable, value;
} Assignment;
typedef VEC(Assignment) Assignments;

/* The answer yes: the heading and a line for each binding, or
 * {"result": true, "substitution": {...}}. Returns true. */
bool report_yes(Report *report, Workspace *workspace, const char *heading,
                const Assignments *bindings);

/* "{X/a, Y/b}". */
const char *assignments_show(Workspace *workspace, const Assignments *bindings);

/* A step that is one sentence: "rule: text", or {"rule", "text"} in the list "steps". */
void report_step(Report *report, const char *rule, const char *text);

#endif
