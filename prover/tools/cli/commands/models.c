/* `resolvent models FILE`: a smallest model, or all of a size, each written as it is found. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/json.h"
#include "evidence/render/szs.h"
#include "tools/cli/allowance.h"
#include "tools/cli/destination.h"
#include "tools/cli/message.h"
#include "tools/cli/progress.h"
#include "tools/cli/prove/prove.h"
#include "tools/cli/watch.h"

enum {
  FLAG_SIZE,
  FLAG_MAX_SIZE,
  FLAG_ALL,
  FLAG_CHECK,
  FLAG_INCLUDE_DIR,
  FLAG_STRICT,
  FLAG_TIME,
  FLAG_MEMORY,
  FLAG_TICKS,
  FLAG_PROOF,
  FLAG_JSON,
  FLAG_OUTPUT,
  FLAG_QUIET,
};

/* Seconds past the deadline for the prover to end by itself. */
static const double SLACK = 1;

static const Flag flags[] = {
    [FLAG_SIZE] = {"size", 0, VALUE_COUNT, "N", "this size only", .most = RESOLVENT_LARGEST_SIZE,
                   .heading = "Search"},
    [FLAG_MAX_SIZE] = {"max-size", 0, VALUE_COUNT, "N", "the sizes from 1 to this one",
                       .most = RESOLVENT_LARGEST_SIZE},
    [FLAG_ALL] = {.name = "all", .help = "every model, up to isomorphism"},
    [FLAG_CHECK] = {.name = "check", .help = "have the checker confirm each model"},
    [FLAG_INCLUDE_DIR] = {"include-dir", 0, VALUE_FOLDER, "FOLDER",
                          .help = "look for included files here, before $TPTP"},
    [FLAG_STRICT] = {.name = "strict", .help = "refuse input that is not standard TPTP"},
    [FLAG_TIME] = {"time-limit", 't', VALUE_SECONDS, "SECONDS",
                   "wall clock, reading included; 0 is none", "60", .heading = "Limits"},
    [FLAG_MEMORY] = {"memory-limit", 'm', VALUE_COUNT, "MB", "for the whole process; 0 is none",
                     "4096", .most = MOST_MEGABYTES},
    [FLAG_TICKS] = {"ticks", 0, VALUE_COUNT, "N",
                    .help = "limit the work, the same on every machine"},
    [FLAG_PROOF] = {"proof", 0, VALUE_CHOICE, "text|tstp|html|none",
                    "how to write the models; none only counts them", "text", .heading = "Output"},
    [FLAG_JSON] = {.name = "json",
                   .help = "write one JSON object and nothing else, for errors too"},
    [FLAG_OUTPUT] = {"output", 'o', VALUE_FILE, "FILE",
                     .help = "write the models there, whole or not at all"},
    [FLAG_QUIET] = {"quiet", 'q', .help = "leave out warnings and progress"},
};

typedef struct {
  const Value *values;
  char name[NAME_MAX + 1];
  const char *format; /* of one model; NULL if they are only counted */
  bool json, all;
  double began;
  Resolvent *prover;
  Destination destination;
  uint64_t count;       /* of the models that are out */
  uint32_t least, most; /* their sizes */
} Listing;

/* How a listing ends. */
typedef struct {
  const Listing *listing;
  ResolventStatus status;
  bool is_exhausted;
  const char *note;              /* may be NULL */
  const ResolventMessage *error; /* may be NULL */
} Closing;

static void write_json_closing(Text *text, const void *argument) {
  const Closing *closing = argument;
  const Listing *listing = closing->listing;
  const ResolventModels *models = listing->prover ? resolvent_models(listing->prover) : NULL;
  text_add(text, listing->count ? "]" : "{\"models\": []");
  json_field(text, "exhausted");
  json_boolean(text, NULL, closing->is_exhausted);
  json_count(text, "count", listing->count);
  json_count(text, "none_up_to", models ? models->none_up_to : 0);
  json_string(text, "problem", listing->name);
  json_string(text, "status", resolvent_status_name(closing->status));
  json_string(text, "note", closing->note);
  if (closing->error) {
    json_open_object(text, "error");
    json_string(text, "message", closing->error->cause);
    if (closing->error->line) {
      json_string(text, "file", closing->error->file);
      json_count(text, "line", closing->error->line);
      json_count(text, "column", closing->error->column);
    }
    json_close_object(text);
  }
  text_add(text, "\n}\n");
}

static void write_summary(Text *text, const void *argument) {
  const Closing *closing = argument;
  const Listing *listing = closing->listing;
  const ResolventModels *models = resolvent_models(listing->prover);
  if (!listing->count) {
    text_format(text, SZS_STATUS, resolvent_status_name(closing->status), listing->name);
  } else if (listing->all) {
    text_format(text, "%% %" PRIu64 " model%s of size %u", listing->count,
                listing->count == 1 ? "" : "s", listing->least);
    if (listing->most > listing->least)
      text_format(text, " to %u", listing->most);
    text_add(text, ", up to isomorphism");
    if (!closing->is_exhausted)
      text_format(text, "; there may be more (%s)", resolvent_status_name(closing->status));
    text_add(text, ".\n");
  } else if (models->none_up_to) {
    text_format(text, "%% It is a smallest one: there is no model of size %u or less.\n",
                models->none_up_to);
  }
  if (closing->note)
    szs_write_comment(text, "Note", closing->note);
}

static bool is_only_json(const Listing *listing) {
  return listing->json && listing->destination.stream == stdout;
}

static char *last_words(const Listing *listing, ResolventStatus status) {
  Closing closing = {listing, .status = status};
  return text_detached(is_only_json(listing) ? write_json_closing : write_summary, &closing);
}

/* Gives the library's next call the time that is left. Hold the watch after it. It stays held while
 * models wait in a file, which the last words would abandon. */
static void release_watch(const Listing *listing) {
  allow_time(listing->prover, listing->values[FLAG_TIME].seconds, clock_seconds() - listing->began);
  if (listing->count && listing->destination.stream != stdout)
    return;
  watch_release((LastWords){last_words(listing, RESOLVENT_TIMEOUT),
                            last_words(listing, RESOLVENT_USER), EXIT_NO});
}

static bool print(FILE *stream, void (*write)(Text *, const void *), const Closing *closing) {
  char *text = text_detached(write, closing);
  if (!text) {
    message_error("out of memory");
    return false;
  }
  fputs(text, stream);
  free(text);
  return true;
}

static void show_progress(void *prover, const ResolventProgress *progress) {
  const ResolventModels *models = resolvent_models(prover);
  char line[160];
  snprintf(line, sizeof line, "%% %.1f s, size %u: %" PRIu64 " found, %zu MB", progress->seconds,
           models->size, models->count, progress->memory >> 20);
  progress_show_line(line);
}

static void show_warning(void *unused, const ResolventMessage *warning) {
  progress_erase();
  message_library_hook(unused, warning);
}

static void print_model(const Listing *listing, const char *text, uint32_t size) {
  FILE *stream = listing->destination.stream;
  if (listing->json) {
    fputs(!listing->count ? "{\"models\": [" : text ? "," : "", stream);
    fprintf(stream, "%s%s", text ? "\n " : "", text ? text : "");
  } else if (text && !strcmp(listing->format, "html") && stream == stdout) {
    printf(SZS_OUTPUT_START "%s" SZS_OUTPUT_END, "FiniteModel", listing->name, text, "FiniteModel",
           listing->name);
  } else if (text) {
    if (listing->all)
      fprintf(stream, "%% Model %" PRIu64 ", of size %u\n", listing->count + 1, size);
    fputs(text, stream);
  }
}

/* A model that was found in time is written however long that takes, and after a signal if that is
 * soon done. False if it is not, or does not fit in memory, or if nobody reads on. */
static bool put_model(Listing *listing) {
  Resolvent *prover = listing->prover;
  resolvent_resume(prover);
  resolvent_set_time_limit(prover, watch_saw_signal() ? SLACK / 2 : 0);
  const char *text = listing->format ? resolvent_render(prover, listing->format) : NULL;
  if (watch_saw_signal())
    resolvent_cancel(prover);
  if (listing->format && (!text || resolvent_note(prover)))
    return false;
  uint32_t size = resolvent_models(prover)->size;
  if (!listing->count || (text && listing->destination.stream == stdout))
    progress_erase();
  if (!listing->count && !is_only_json(listing))
    printf(SZS_STATUS, resolvent_status_name(resolvent_status(prover)), listing->name);
  print_model(listing, text, size);
  listing->least = listing->count++ ? listing->least : size;
  listing->most = size;
  return standard_output_flush() && !ferror(listing->destination.stream);
}

/* False if a model could not be put out. */
static bool list_models(Listing *listing) {
  uint32_t size = (uint32_t)listing->values[FLAG_SIZE].count;
  uint32_t most = size ? size : (uint32_t)listing->values[FLAG_MAX_SIZE].count;
  release_watch(listing);
  bool has_model = resolvent_is_verdict(
      resolvent_find_models(listing->prover, size ? size : 1, most, listing->all));
  for (watch_hold(); has_model; watch_hold()) {
    if (!put_model(listing))
      return false;
    if (!listing->all)
      break;
    release_watch(listing);
    has_model = resolvent_next_model(listing->prover);
  }
  return true;
}

/* Without models to replace it, a file stays as it was, unless it is to hold JSON. */
static int finish(Listing *listing, bool is_whole) {
  Resolvent *prover = listing->prover;
  const ResolventModels *models = resolvent_models(prover);
  Closing closing = {listing, resolvent_status(prover), is_whole && models && models->exhausted,
                     .note = resolvent_note(prover)};
  progress_erase();
  if (!standard_output_flush())
    return EXIT_BAD_INPUT;
  if (!is_whole)
    closing.status = watch_saw_signal() ? RESOLVENT_USER : RESOLVENT_MEMORY_OUT;
  if (closing.status == RESOLVENT_USER && watch_saw_cpu_limit())
    closing.status = RESOLVENT_TIMEOUT;
  if (closing.status >= RESOLVENT_INAPPROPRIATE) {
    closing.error = resolvent_error(prover);
    message_print_library(closing.error);
  }
  FILE *stream = listing->destination.stream;
  bool written = !listing->json || print(stream, write_json_closing, &closing);
  if (written && !listing->json && stream != stdout && listing->count && listing->all)
    written = print(stream, write_summary, &closing);
  if (written && (listing->json || listing->count))
    written = destination_commit(&listing->destination);
  if (written && !(listing->json && stream == stdout))
    written = print(stdout, write_summary, &closing);
  return written || closing.status == RESOLVENT_FAULT ? exit_status_of(closing.status)
                                                      : EXIT_BAD_INPUT;
}

static void print_refusal(const Arguments *arguments, const char *cause) {
  Listing listing = {0};
  name_problem(listing.name, sizeof listing.name,
               arguments->operand_count ? *arguments->operands : "-");
  if (arguments->values[FLAG_JSON].given)
    print(
        stdout, write_json_closing,
        &(Closing){&listing, RESOLVENT_INPUT_ERROR, .error = &(ResolventMessage){.cause = cause}});
}

static void repeat_refusal(const Arguments *arguments) {
  print_refusal(arguments, arguments->error);
}

static int refuse(const Arguments *arguments, const char *cause) {
  print_refusal(arguments, cause);
  return usage_error(arguments->command, "%s", cause);
}

/* NULL if there is none. */
static const char *usage_mistake(const Arguments *arguments) {
  const Value *values = arguments->values;
  if (values[FLAG_SIZE].given && values[FLAG_MAX_SIZE].given)
    return "give --size or --max-size, not both";
  if ((values[FLAG_SIZE].given || values[FLAG_MAX_SIZE].given) && !values[FLAG_SIZE].count &&
      !values[FLAG_MAX_SIZE].count)
    return "a model has at least one element";
  if (values[FLAG_ALL].given && !values[FLAG_JSON].given &&
      !strcmp(values[FLAG_PROOF].text, "html"))
    return "a page shows one model: leave out --all";
  if (destination_is_input(values[FLAG_OUTPUT].text, arguments->operands[0]))
    return "-o names the problem's own file";
  return NULL;
}

static bool configure(const Listing *listing) {
  const Value *values = listing->values;
  Resolvent *prover = listing->prover;
  if (!values[FLAG_QUIET].given)
    resolvent_on_warning(prover, show_warning, NULL);
  if (!values[FLAG_QUIET].given && progress_is_welcome())
    resolvent_on_progress(prover, show_progress, prover);
  return resolvent_set_name(prover, listing->name) &&
         resolvent_set_include_dir(prover, values[FLAG_INCLUDE_DIR].text) &&
         resolvent_set_memory_limit(prover, memory_allowance(values[FLAG_MEMORY].count)) &&
         resolvent_set_tick_limit(prover, values[FLAG_TICKS].count) &&
         resolvent_set_strict(prover, values[FLAG_STRICT].given) &&
         resolvent_set_check(prover, values[FLAG_CHECK].given);
}

/* A reading that fails leaves no list of its files, and JSON is written even so. */
static bool may_replace_input(const Listing *listing, bool was_read) {
  const char *output = listing->values[FLAG_OUTPUT].text;
  if (listing->destination.stream == stdout)
    return false;
  return was_read ? destination_is_in_problem(output, listing->prover)
                  : listing->json && destination_holds_tptp(output);
}

/* Opening a named pipe waits for its reader, so the watch is on by then. */
static int read_and_list(Listing *listing, const Arguments *arguments) {
  release_watch(listing);
  bool opened = destination_open(&listing->destination, listing->values[FLAG_OUTPUT].text);
  watch_hold();
  if (!opened) {
    print_refusal(arguments, "the file that -o names cannot be written");
    return EXIT_BAD_INPUT;
  }
  release_watch(listing);
  bool was_read = resolvent_add_file(listing->prover, arguments->operands[0]);
  watch_hold();
  if (!may_replace_input(listing, was_read))
    return finish(listing, !was_read || list_models(listing));
  if (!was_read)
    message_print_library(resolvent_error(listing->prover));
  return refuse(arguments, was_read ? DESTINATION_IS_INCLUDED
                                    : "-o names a file that the problem may include");
}

static int run(const Arguments *arguments) {
  const Value *values = arguments->values;
  if (usage_mistake(arguments))
    return refuse(arguments, usage_mistake(arguments));
  static Listing listing; /* the watch needs the prover for as long as the process lasts */
  listing = (Listing){.values = values,
                      .json = values[FLAG_JSON].given,
                      .all = values[FLAG_ALL].given,
                      .began = clock_seconds(),
                      .prover = resolvent_new(),
                      .destination.stream = values[FLAG_OUTPUT].text ? NULL : stdout};
  if (strcmp(values[FLAG_PROOF].text, "none") != 0)
    listing.format = listing.json ? "model-json" : values[FLAG_PROOF].text;
  name_problem(listing.name, sizeof listing.name, arguments->operands[0]);
  if (!listing.prover) {
    message_error("out of memory");
    return EXIT_NO;
  }
  if (!configure(&listing))
    return refuse(arguments, resolvent_error(listing.prover)->cause);
  bool shows_progress = !values[FLAG_QUIET].given && progress_is_welcome();
  watch_begin(&(Watch){listing.prover, values[FLAG_TIME].seconds, SLACK,
                       .erase = shows_progress ? PROGRESS_ERASE : ""});
  int status = read_and_list(&listing, arguments);
  destination_abandon(&listing.destination);
  return status;
}

const Command models_command = {
    .name = "models",
    .operands = "FILE",
    .required_operands = 1,
    .summary = "find a smallest finite model or counter-model, or all up to isomorphism",
    .description =
        "A model makes the axioms true and the conjecture, if there is one, false. With sorts,\n"
        "its size is that of the largest. --all without a size lists those of the smallest size.\n"
        "`-` is standard input. Exit status 1 means that there is no such model, or that a limit\n"
        "was reached.\n",
    COMMAND_FLAGS(flags),
    .run = run,
    .refuse = repeat_refusal,
};
