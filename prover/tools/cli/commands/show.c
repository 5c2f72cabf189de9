/* `resolvent show TRACE.json`: writes a stored trace in any format. */
#include <string.h>

#include "base/stack.h"
#include "base/utf8.h"
#include "evidence/render/format.h"
#include "evidence/render/szs.h"
#include "evidence/trace/trace.h"
#include "tools/cli/command.h"
#include "tools/cli/destination.h"
#include "tools/cli/message.h"
#include "tools/cli/trace_file.h"

enum { FLAG_PROOF, FLAG_JSON, FLAG_OUTPUT, FLAG_MEMORY, FLAG_QUIET, FLAG_VERBOSE };

static const Flag flags[] = {
    [FLAG_PROOF] = {"proof", 0, VALUE_CHOICE, PROOF_FORMATS, "how to write the proof or model",
                    .fallback = "tstp"},
    [FLAG_JSON] = {.name = "json",
                   .help = "write a trace; with --proof none, without its evidence"},
    [FLAG_OUTPUT] = {"output", 'o', VALUE_FILE, "FILE", .help = "write there, whole or not at all"},
    [FLAG_MEMORY] = {"memory-limit", 'm', VALUE_COUNT, "MB", "memory; 0 is no limit",
                     .fallback = "4096", .most = SIZE_MAX >> 21},
    [FLAG_QUIET] = {"quiet", 'q', .help = "leave out the trace's warnings and strategy"},
    [FLAG_VERBOSE] = {"verbose", 'v', .help = "with --proof text, every step and the strategy"},
};

typedef struct {
  const Value *values;
  const char *path;
  Context context;
  Halt halt;
  JsonPlace place;
  Text output;
} Showing;

static const Format *chosen_format(const Value *values) {
  const char *name = values[FLAG_PROOF].text;
  if (values[FLAG_JSON].given)
    name = strcmp(name, "none") ? "json" : "brief-json";
  return format_chosen(name, values[FLAG_VERBOSE].given);
}

/* What the run itself printed before its evidence. A document has all this in it. */
static void write_opening(Text *text, const Format *format, const Report *report, bool quiet) {
  text_format(text, SZS_STATUS, report->status, report->problem);
  if (!quiet && !format->verbose && *report->strategy)
    szs_write_comment(text, "Strategy", report->strategy);
  if (report->error.message)
    szs_write_comment(text, "Error", report->error.message);
  for (uint32_t i = 0; !quiet && i < report->warnings.count; i++)
    message_warning("%s", report->warnings.items[i]);
}

static void render(void *argument) {
  Showing *showing = argument;
  Text contents = trace_file_read(&showing->context, showing->path);
  text_narrow(&contents);
  Report report =
      trace_read(&showing->context, text_string(&contents), contents.length, &showing->place);
  text_free(&contents);
  const Format *format = chosen_format(showing->values);
  if (!format->is_document)
    write_opening(&showing->output, format, &report, showing->values[FLAG_QUIET].given);
  format_write(&showing->output, format, &report);
}

static void render_guarded(void *argument) {
  Showing *showing = argument;
  showing->halt = context_run(&showing->context, render, showing);
}

static int report_failure(const Showing *showing) {
  if (showing->halt == HALT_MEMORY) {
    message_error("out of memory; --memory-limit is %s MB", showing->values[FLAG_MEMORY].text);
    return EXIT_NO;
  }
  TptpMessage error = {TPTP_INPUT_ERROR, showing->place.line, .column = showing->place.column};
  snprintf(error.file, sizeof error.file, "%s", showing->path);
  snprintf(error.cause, sizeof error.cause, "%s", showing->context.message);
  message_print(&error);
  return showing->halt == HALT_FAULT ? EXIT_FAULT : EXIT_BAD_INPUT;
}

static int run(const Arguments *arguments) {
  Showing showing = {.values = arguments->values, .path = arguments->operands[0]};
  const char *output = showing.values[FLAG_OUTPUT].text;
  if (destination_is_input(output, showing.path))
    return usage_error(arguments->command, "-o names the trace's own file");
  Destination destination;
  if (!destination_open(&destination, output))
    return EXIT_BAD_INPUT;
  Budget budget = {.memory_limit = showing.values[FLAG_MEMORY].count << 20};
  context_open(&showing.context, &budget);
  showing.output.context = &showing.context;
  if (!stack_run_deep(render_guarded, &showing))
    showing.halt = HALT_MEMORY;
  int status = showing.halt ? report_failure(&showing) : EXIT_YES;
  if (!showing.halt) {
    fputs(text_string(&showing.output), destination.stream);
    status = destination_commit(&destination) ? EXIT_YES : EXIT_BAD_INPUT;
  }
  destination_abandon(&destination);
  context_close(&showing.context);
  return status;
}

const Command show_command = {
    .name = "show",
    .operands = "TRACE.json",
    .required_operands = 1,
    .summary = "write a stored trace as TSTP, text, a DOT graph or an HTML page",
    .description = "The trace is what `resolvent --json` prints; `-` is standard input.\n"
                   "DOT and HTML come without SZS lines, ready for a pipe. Nothing is verified:\n"
                   "`resolvent check` does that.\n",
    COMMAND_FLAGS(flags),
    .run = run,
};
