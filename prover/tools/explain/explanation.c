#include "tools/explain/explanation.h"

#include <assert.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/json.h"

enum { BUFFERED = 1 << 16, MOST_JSON_MEGABYTES = 256, DEEPEST_INDENT = 40 };

/* What it takes to write a byte to a slow file, and to free its memory. */
static const double seconds_a_byte = 4e-9;

static void write_complete_lines(Explanation *explanation) {
  if (!explanation->complete)
    return;
  Text *text = &explanation->text;
  fwrite(text->bytes, 1, explanation->complete, explanation->stream);
  text->length -= explanation->complete;
  memmove(text->bytes, text->bytes + explanation->complete, text->length + 1);
  explanation->complete = 0;
}

/* A search may go on for long after an answer, which its reader should not have to wait for. */
static void keep_reader_informed(Explanation *explanation, const Context *context) {
  if (!explanation->complete || explanation->complete != explanation->text.length)
    return;
  write_complete_lines(explanation);
  if (fflush(explanation->stream))
    context->budget->interrupted = true;
}

/* The work ends early enough for the JSON that is still held to be written by the deadline. */
static void on_poll(void *argument, const Context *context) {
  Explanation *explanation = argument;
  double held = (double)(explanation->json_size - explanation->json_written);
  if (explanation->deadline > 0)
    context->budget->deadline = explanation->deadline - held * seconds_a_byte;
  keep_reader_informed(explanation, context);
}

void explanation_open(Explanation *explanation, Context *context, FILE *stream, bool json,
                      bool steps) {
  *explanation = (Explanation){.context = context, .stream = stream, .steps = steps};
  explanation->text.context = context;
  explanation->members = (JsonPart){.text.context = context, .ending = ""};
  explanation->root = json ? &explanation->members : NULL;
  explanation->first = explanation->root;
  explanation->deadline = context->budget->deadline;
  context->on_poll = on_poll;
  context->poll_user = explanation;
}

/* Turns the links round, and returns the first part. */
static JsonPart *reverse(JsonPart *part) {
  JsonPart *following = NULL;
  while (part) {
    JsonPart *before = part->link;
    part->link = following;
    following = part;
    part = before;
  }
  return following;
}

typedef struct {
  const char *stopped;
  const TptpMessage *error;
} Closing;

static void write_closing(Text *text, const void *argument) {
  const Closing *closing = argument;
  const TptpMessage *error = closing->error;
  json_string(text, "stopped", closing->stopped);
  if (error) {
    json_open_object(text, "error");
    json_string(text, "message", error->cause);
    json_string(text, "file", error->file[0] ? error->file : NULL);
    if (error->line) {
      json_count(text, "line", error->line);
      json_count(text, "column", error->column);
    }
    json_close_object(text);
  }
}

bool explanation_close(Explanation *explanation, const char *stopped, const TptpMessage *error) {
  write_complete_lines(explanation);
  if (!explanation->root)
    return true;
  /* The limits may have run out. */
  char *closing = text_detached(write_closing, &(Closing){stopped, error});
  if (!closing)
    return false;
  bool is_alone = error && !explanation->json_written;
  JsonPart last = {is_alone ? NULL : explanation->root, {.bytes = closing}, strlen(closing), "}\n"};
  FILE *stream = explanation->stream;
  const char *comma = "";
  if (!explanation->json_written)
    fputc('{', stream);
  for (const JsonPart *part = reverse(&last); part; part = part->link) {
    if (part->complete) {
      fputs(comma, stream);
      fwrite(part->text.bytes, 1, part->complete, stream);
      comma = ",";
    }
    fputs(part->ending, stream);
  }
  free(closing);
  return true;
}

void explanation_end_line(Explanation *explanation) {
  if (explanation->root) {
    explanation->text.length = 0;
    return;
  }
  text_append(&explanation->text, "\n", 1);
  explanation->complete = explanation->text.length;
  if (explanation->complete < BUFFERED)
    return;
  write_complete_lines(explanation);
  if (ferror(explanation->stream))
    context_halt(explanation->context, HALT_INTERRUPT);
}

void explanation_line(Explanation *explanation, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  if (!explanation->root)
    text_format_list(&explanation->text, format, arguments);
  va_end(arguments);
  explanation_end_line(explanation);
}

/* The last byte stays, since it decides whether a comma comes next. */
static void write_first_part(Explanation *explanation) {
  JsonPart *part = explanation->first;
  size_t length = part->complete - 1;
  if (!explanation->json_written)
    fputc('{', explanation->stream);
  fwrite(part->text.bytes, 1, length, explanation->stream);
  explanation->json_written += length;
  memmove(part->text.bytes, part->text.bytes + length, 2);
  part->complete = 1;
  part->text.length = 1;
  if (ferror(explanation->stream))
    context_halt(explanation->context, HALT_INTERRUPT);
}

static void count_as_complete(Explanation *explanation, JsonPart *part) {
  explanation->json_size += part->text.length - part->complete;
  if (explanation->json_size >> 20 >= MOST_JSON_MEGABYTES)
    context_fail(explanation->context, HALT_LIMIT, "the JSON would be longer than %d MB",
                 MOST_JSON_MEGABYTES);
  part->complete = part->text.length;
}

static void complete(Explanation *explanation, JsonPart *part) {
  count_as_complete(explanation, part);
  if (part == explanation->first && part->complete >= BUFFERED)
    write_first_part(explanation);
}

static JsonPart *new_part(Explanation *explanation, JsonPart *parent, const char *key,
                          const char *opening, const char *ending) {
  if (!parent)
    return NULL;
  JsonPart *part = memory_new(explanation->context, JsonPart, 1);
  json_raw(&parent->text, key, opening);
  count_as_complete(explanation, parent);
  if (explanation->first == parent)
    explanation->first = part;
  *part = (JsonPart){parent->link, parent->text, parent->complete, ending};
  *parent = (JsonPart){part, .text.context = explanation->context, .ending = parent->ending};
  return part;
}

JsonPart *explanation_object(Explanation *explanation, JsonPart *parent, const char *key) {
  return new_part(explanation, parent, key, "{", "}");
}

JsonPart *explanation_list(Explanation *explanation, JsonPart *parent, const char *key) {
  return new_part(explanation, parent, key, "[", "]");
}

JsonPart *explanation_boolean(Explanation *explanation, JsonPart *parent, const char *key,
                              bool value) {
  assert(key);
  return new_part(explanation, parent, key, "", value ? "true" : "false");
}

void explanation_affirm(JsonPart *boolean) {
  if (boolean)
    boolean->ending = "true";
}

void explanation_string(Explanation *explanation, JsonPart *parent, const char *key,
                        const char *string) {
  if (!parent)
    return;
  json_string(&parent->text, key, string);
  complete(explanation, parent);
}

void explanation_number(Explanation *explanation, JsonPart *parent, const char *key,
                        uint64_t number) {
  if (!parent)
    return;
  json_count(&parent->text, key, number);
  complete(explanation, parent);
}

JsonPart *explanation_draft(Explanation *explanation) {
  explanation->draft = (JsonPart){.text.context = explanation->context, .ending = "}"};
  return explanation->root ? &explanation->draft : NULL;
}

void explanation_accept_draft(Explanation *explanation, JsonPart *parent, const char *key) {
  if (!parent)
    return;
  json_open_object(&parent->text, key);
  for (JsonPart *part = reverse(&explanation->draft), *next; part; part = next) {
    if (part->complete)
      json_raw(&parent->text, NULL, part->text.bytes);
    text_add(&parent->text, part->ending);
    explanation->json_size -= part->complete; /* it now counts as the parent's */
    next = part->link;
    text_free(&part->text);
    if (next)
      memory_free(explanation->context, part, sizeof *part);
  }
  complete(explanation, parent);
}

JsonPart *explanation_tree_node(Explanation *explanation, uint32_t depth) {
  text_format(&explanation->text, "%*s", 2 * (int)(depth < DEEPEST_INDENT ? depth : DEEPEST_INDENT),
              "");
  if (depth > DEEPEST_INDENT)
    text_format(&explanation->text, "[%u] ", depth);
  JsonPart *node = explanation_draft(explanation);
  explanation_number(explanation, node, "depth", depth);
  return node;
}

bool explanation_no(Explanation *explanation, const char *verdict, const char *reason) {
  explanation_line(explanation, "%s: %s", verdict, reason);
  explanation_boolean(explanation, explanation->root, "result", false);
  explanation_string(explanation, explanation->root, "reason", reason);
  return false;
}

bool explanation_yes(Explanation *explanation, Workspace *workspace, const char *heading,
                     const Assignments *bindings) {
  explanation_line(explanation, "%s:%s", heading,
                   bindings->count ? "" : " {} (the empty substitution)");
  JsonPart *object = explanation_draft(explanation);
  vec_each (const Assignment, binding, bindings) {
    const char *name = workspace_name(workspace, binding->variable);
    const char *value = workspace_show(workspace, binding->value);
    explanation_line(explanation, "  %s = %s", name, value);
    explanation_string(explanation, object, name, value);
  }
  if (explanation->root) /* this is complete only when the substitution is */
    json_boolean(&explanation->root->text, "result", true);
  explanation_accept_draft(explanation, explanation->root, "substitution");
  return true;
}

void assignments_drop_anonymous(const Workspace *workspace, Assignments *bindings) {
  uint32_t kept = 0;
  vec_each (const Assignment, binding, bindings)
    if (!notation_is_anonymous(&workspace->notation, binding->variable))
      bindings->items[kept++] = *binding;
  bindings->count = kept;
}

const char *assignments_show(Workspace *workspace, const Assignments *bindings) {
  Text text = {.context = workspace->context};
  text_add(&text, "{");
  vec_each (const Assignment, binding, bindings)
    text_format(&text, "%s%s/%s", binding == bindings->items ? "" : ", ",
                workspace_name(workspace, binding->variable),
                workspace_show(workspace, binding->value));
  text_add(&text, "}");
  return text_string(&text);
}

void explanation_step(Explanation *explanation, const char *rule, const char *text) {
  explanation_line(explanation, "%s: %s", rule, text);
  if (!explanation->step_list)
    explanation->step_list = explanation_list(explanation, explanation->root, "steps");
  JsonPart *step = explanation_draft(explanation);
  explanation_string(explanation, step, "rule", rule);
  explanation_string(explanation, step, "text", text);
  explanation_accept_draft(explanation, explanation->step_list, NULL);
}
