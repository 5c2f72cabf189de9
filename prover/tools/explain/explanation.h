/* The output of an explaining command: lines of text, or one JSON object.
 *
 * A command says everything both ways, and the way that was not asked for does nothing. A limit may
 * end the work at any moment; what was complete by then is kept, and nothing half-made is shown. */
#ifndef PROVER_TOOLS_EXPLAIN_EXPLANATION_H
#define PROVER_TOOLS_EXPLAIN_EXPLANATION_H

#include <stdio.h>

#include "tools/explain/workspace.h"

/* The place where a JSON object or list grows. Several may grow side by side, so the output is a
 * chain of parts: a new object or list takes over the text that its parent has so far. */
typedef struct JsonPart {
  struct JsonPart *link; /* the part before this one */
  Text text;
  size_t complete;    /* bytes of `text` that a halt has not cut short */
  const char *ending; /* follows the text: a closing bracket, or a boolean */
} JsonPart;

typedef struct Explanation {
  Context *context;
  FILE *stream;
  bool steps;      /* the work is to be shown */
  bool has_answer; /* the result is a yes, even if a limit ends the work */
  Text text;       /* append here, then call explanation_end_line */
  size_t complete; /* bytes of `text` that are whole lines */
  JsonPart *root;  /* the outermost object; NULL for text */
  JsonPart *step_list;
  JsonPart members, draft;
  JsonPart *first; /* of the chain. Nothing can come before it, so it is written as it grows */
  size_t json_size, json_written;
  double deadline; /* for the work and the writing together; 0 is none */
} Explanation;

/* These two never unwind. Closing writes what is left, with `stopped` as the reason for an early
 * end, or for JSON the `error`, alone unless JSON has been written; both may be NULL. It returns
 * false when out of memory. */
void explanation_open(Explanation *explanation, Context *context, FILE *stream, bool json,
                      bool steps);
bool explanation_close(Explanation *explanation, const char *stopped, const TptpMessage *error);

void explanation_end_line(Explanation *explanation);
void explanation_line(Explanation *explanation, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* These add to an object, or with a NULL key to a list. They do nothing when `parent` is NULL. */
JsonPart *explanation_object(Explanation *explanation, JsonPart *parent, const char *key);
JsonPart *explanation_list(Explanation *explanation, JsonPart *parent, const char *key);
void explanation_string(Explanation *explanation, JsonPart *parent, const char *key,
                        const char *string);
void explanation_number(Explanation *explanation, JsonPart *parent, const char *key,
                        uint64_t number);
JsonPart *explanation_boolean(Explanation *explanation, JsonPart *parent, const char *key,
                              bool value);

/* Sets a member that explanation_boolean made false. */
void explanation_affirm(JsonPart *boolean);

/* An object that joins its parent only when it is complete. There is one at a time. */
JsonPart *explanation_draft(Explanation *explanation);
void explanation_accept_draft(Explanation *explanation, JsonPart *parent, const char *key);

/* Indents a line of a tree, and returns a draft that has the "depth". */
JsonPart *explanation_tree_node(Explanation *explanation, uint32_t depth);

/* The answer no: "verdict: reason", or {"result": false, "reason": reason}. Returns false. */
bool explanation_no(Explanation *explanation, const char *verdict, const char *reason);

typedef struct {
  Term variable, value;
} Assignment;
typedef VEC(Assignment) Assignments;

/* The answer yes: the heading and a line for each binding, or
 * {"result": true, "substitution": {...}}. Returns true. */
bool explanation_yes(Explanation *explanation, Workspace *workspace, const char *heading,
                     const Assignments *bindings);

/* Leaves out the bindings of `_`, which no one asked for. */
void assignments_drop_anonymous(const Workspace *workspace, Assignments *bindings);

/* "{X/a, Y/b}". */
const char *assignments_show(Workspace *workspace, const Assignments *bindings);

/* A step that is one sentence: "rule: text", or {"rule", "text"} in the list "steps". */
void explanation_step(Explanation *explanation, const char *rule, const char *text);

#endif
