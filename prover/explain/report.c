#include "explain/report.h"

#include <stdarg.h>
#include <string.h>

#include "output/utf8.h"

enum { BUFFERED = 1 << 16, MOST_JSON_MEGABYTES = 256 };

static void write_complete_lines(Report *report) {
  if (!report->complete)
    return;
  Text *text = &report->text;
  fwrite(text->bytes, 1, report->complete, report->stream);
  text->length -= report->complete;
  memmove(text->bytes, text->bytes + report->complete, text->length + 1);
  report->complete = 0;
}

/* A search may go on for long after an answer, which its reader should not have to wait for. */
static void keep_reader_informed(void *argument, const Context *context) {
  Report *report = argument;
  if (!report->complete || report->complete != report->text.length)
    return;
  write_complete_lines(report);
  if (fflush(report->stream))
    context->budget->interrupted = true;
}

bool report_open(Report *report, Context *context, FILE *stream, bool json, bool steps) {
  *report = (Report){.context = context, .stream = stream, .steps = steps};
  report->text.context = context;
  context->on_poll = keep_reader_informed;
  context->poll_user = report;
  report->root = json ? cJSON_CreateObject() : NULL;
  return !json || report->root;
}

/* A message may quote any bytes of the command line. This works when the limits have run out. */
static void add_as_utf8(cJSON *object, const char *key, const char *bytes) {
  Context spare;
  context_open(&spare, &(Budget){0});
  Text text = {.context = &spare};
  text_add_utf8(&text, bytes);
  cJSON_AddStringToObject(object, key, text_string(&text));
  context_close(&spare);
}

void report_error(Report *report, const TptpMessage *error) {
  if (!report->root)
    return;
  while (report->root->child)
    cJSON_DeleteItemFromArray(report->root, 0);
  cJSON *object = cJSON_AddObjectToObject(report->root, "error");
  add_as_utf8(object, "message", error->cause);
  if (error->file[0])
    add_as_utf8(object, "file", error->file);
  if (error->line) {
    cJSON_AddNumberToObject(object, "line", error->line);
    cJSON_AddNumberToObject(object, "column", error->column);
  }
}

bool report_close(Report *report, const char *stopped) {
  write_complete_lines(report);
  if (!report->root)
    return true;
  if (stopped)
    cJSON_AddStringToObject(report->root, "stopped", stopped);
  char *json = cJSON_PrintUnformatted(report->root);
  cJSON_Delete(report->root);
  cJSON_Delete(report->draft);
  if (!json)
    return false;
  fprintf(report->stream, "%s\n", json);
  cJSON_free(json);
  return true;
}

void report_end_line(Report *report) {
  if (report->root) {
    report->text.length = 0;
    return;
  }
  text_append(&report->text, "\n", 1);
  report->complete = report->text.length;
  if (report->complete < BUFFERED)
    return;
  write_complete_lines(report);
  if (ferror(report->stream))
    context_halt(report->context, HALT_INTERRUPT);
}

void report_line(Report *report, const char *format, ...) {
  if (report->root)
    return;
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&report->text, format, arguments);
  va_end(arguments);
  report_end_line(report);
}

/* cJSON has its own memory. This charges for a node, its string, and their part of the final
 * text, whose buffer doubles as it grows. */
static bool has_room(Report *report, const cJSON *parent, size_t bytes) {
  if (!parent)
    return false;
  report->json_size += bytes + 4;
  if (report->json_size >> 20 >= MOST_JSON_MEGABYTES)
    context_fail(report->context, HALT_LIMIT, "the JSON would be longer than %d MB",
                 MOST_JSON_MEGABYTES);
  tick(report->context, 8 + bytes / 4);
  memory_charge(report->context, (ptrdiff_t)(2 * sizeof(cJSON) + 3 * bytes));
  return true;
}

static cJSON *attach(Report *report, cJSON *parent, const char *key, cJSON *item) {
  if (!item)
    context_halt(report->context, HALT_MEMORY);
  if (key)
    cJSON_AddItemToObjectCS(parent, key, item);
  else
    cJSON_AddItemToArray(parent, item);
  return item;
}

cJSON *report_object(Report *report, cJSON *parent, const char *key) {
  return has_room(report, parent, 0) ? attach(report, parent, key, cJSON_CreateObject()) : NULL;
}

cJSON *report_list(Report *report, cJSON *parent, const char *key) {
  return has_room(report, parent, 0) ? attach(report, parent, key, cJSON_CreateArray()) : NULL;
}

void report_string(Report *report, cJSON *parent, const char *key, const char *string) {
  if (has_room(report, parent, strlen(string) + (key ? strlen(key) : 0)))
    attach(report, parent, key, cJSON_CreateString(string));
}

void report_number(Report *report, cJSON *parent, const char *key, double number) {
  if (has_room(report, parent, sizeof number))
    attach(report, parent, key, cJSON_CreateNumber(number));
}

cJSON *report_boolean(Report *report, cJSON *parent, const char *key, bool value) {
  return has_room(report, parent, 0) ? attach(report, parent, key, cJSON_CreateBool(value)) : NULL;
}

void report_affirm(cJSON *boolean) {
  if (boolean)
    boolean->type = (boolean->type & ~cJSON_False) | cJSON_True;
}

cJSON *report_draft(Report *report) {
  if (has_room(report, report->root, 0) && !(report->draft = cJSON_CreateObject()))
    context_halt(report->context, HALT_MEMORY);
  return report->draft;
}

void report_accept_draft(Report *report, cJSON *parent, const char *key) {
  if (report->draft)
    attach(report, parent, key, report->draft);
  report->draft = NULL;
}

bool report_no(Report *report, const char *verdict, const char *reason) {
  report_line(report, "%s: %s", verdict, reason);
  report_boolean(report, report->root, "result", false);
  report_string(report, report->root, "reason", reason);
  return false;
}

bool report_yes(Report *report, Workspace *workspace, const char *heading,
                const Assignments *bindings) {
  report_line(report, "%s:%s", heading, bindings->count ? "" : " {} (the empty substitution)");
  cJSON *object = report_draft(report);
  vec_each (const Assignment, binding, bindings) {
    const char *name = workspace_name(workspace, binding->variable);
    const char *value = workspace_show(workspace, binding->value);
    report_line(report, "  %s = %s", name, value);
    report_string(report, object, name, value);
  }
  report_boolean(report, report->root, "result", true);
  report_accept_draft(report, report->root, "substitution");
  return true;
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

void report_step(Report *report, const char *rule, const char *text) {
  report_line(report, "%s: %s", rule, text);
  cJSON *steps = cJSON_GetObjectItemCaseSensitive(report->root, "steps");
  if (!steps)
    steps = report_list(report, report->root, "steps");
  cJSON *step = report_draft(report);
  report_string(report, step, "rule", rule);
  report_string(report, step, "text", text);
  report_accept_draft(report, steps, NULL);
}
