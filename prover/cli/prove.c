/* Reads, proves and reports. The status goes out first, and only then is the evidence built. */
#include "cli/prove.h"

#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "cli/allowance.h"
#include "cli/destination.h"
#include "cli/message.h"
#include "cli/progress.h"
#include "cli/watch.h"
#include "output/format.h"
#include "output/szs.h"

/* Seconds past the deadline: for the prover to end, for the same when its counters were asked for,
 * and for writing out the evidence of a verdict that came in time. */
static const double SLACK = 0.06, PATIENT_SLACK = 1, EVIDENCE_GRACE = 2;

_Static_assert((int)RESOLVENT_REFUTATION == EVIDENCE_REFUTATION &&
                   (int)RESOLVENT_MODEL == EVIDENCE_MODEL &&
                   (int)RESOLVENT_SATURATION == EVIDENCE_SATURATION,
               "the library's kinds of evidence are those of a report");

typedef struct {
  const ProveSettings *settings;
  Resolvent *prover;
  double began;
  Destination destination;
  char *last_words[2]; /* the output for Timeout and for User */
} Run;

static void print_message(const ResolventMessage *message) {
  TptpMessage text = {.status = message->status ? TPTP_INPUT_ERROR : TPTP_WARNING,
                      .line = message->line,
                      .column = message->column,
                      .caret = message->caret};
  snprintf(text.file, sizeof text.file, "%s", message->file);
  snprintf(text.cause, sizeof text.cause, "%s", message->cause);
  snprintf(text.excerpt, sizeof text.excerpt, "%s", message->excerpt);
  progress_erase();
  message_print(&text);
}

static void on_warning(void *unused, const ResolventMessage *warning) {
  (void)unused;
  print_message(warning);
}

static void on_strategy(void *run, const char *line, uint64_t ticks) {
  char share[48] = "";
  if (ticks && ticks != UINT64_MAX)
    snprintf(share, sizeof share, " for %llu ticks", (unsigned long long)ticks);
  progress_erase();
  fprintf(stderr, "%% %.3f s: %s%s\n", clock_seconds() - ((Run *)run)->began, line, share);
}

static bool configure(Run *run) {
  const ProveSettings *settings = run->settings;
  Resolvent *prover = run->prover;
  if (!settings->quiet)
    resolvent_on_warning(prover, on_warning, NULL);
  if (!settings->quiet && progress_is_welcome())
    resolvent_on_progress(prover, progress_show, NULL);
  if (settings->verbose)
    resolvent_on_strategy(prover, on_strategy, run);
  return resolvent_set_name(prover, settings->name) &&
         resolvent_set_memory_limit(prover, memory_allowance(settings->megabytes)) &&
         resolvent_set_tick_limit(prover, settings->ticks) &&
         resolvent_set_cores(prover, settings->cores) &&
         resolvent_set_strategy(prover, settings->strategy) &&
         resolvent_set_include_dir(prover, settings->include_dir) &&
         resolvent_set_want_model(prover, settings->model) &&
         resolvent_set_check(prover, settings->check);
}

/* The library times each call on its own, so each is given what is left. */
static void allow_remaining_time(const Run *run, double extra) {
  double left = run->settings->seconds + extra - (clock_seconds() - run->began);
  resolvent_set_time_limit(run->prover, run->settings->seconds == 0 ? 0 : left > 0 ? left : 1e-9);
}

static bool is_only_json(const Run *run) {
  return run->settings->json && run->destination.stream == stdout;
}

static char *bare_output(const Run *run, ResolventStatus status) {
  const char *word = resolvent_status_name(status), *name = run->settings->name;
  if (is_only_json(run))
    return prove_bare_trace(name, word, NULL);
  char *line;
  return asprintf(&line, SZS_STATUS, word, name) < 0 ? NULL : line;
}

static bool begin_watch(Run *run) {
  const ProveSettings *settings = run->settings;
  run->last_words[0] = bare_output(run, RESOLVENT_TIMEOUT);
  run->last_words[1] = bare_output(run, RESOLVENT_USER);
  if (!run->last_words[0] || !run->last_words[1])
    return false;
  bool patient = settings->stats || (settings->json && !is_only_json(run));
  watch_begin(&(Watch){.prover = run->prover,
                       .seconds = settings->seconds,
                       .slack = patient ? PATIENT_SLACK : SLACK,
                       .timeout = run->last_words[0],
                       .user = run->last_words[1],
                       .erase = !settings->quiet && progress_is_welcome() ? PROGRESS_ERASE : ""});
  return true;
}

static void print_statistics(const Run *run, FILE *stream) {
  const char *name;
  for (size_t i = 0; (name = resolvent_statistic_name(i)); i++) {
    unsigned long long value = resolvent_statistic(run->prover, name);
    if (value || i == 0)
      fprintf(stream, "%% %-24s %12llu  %s\n", name, value, resolvent_statistic_help(i));
  }
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  double processor = (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                     (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) * 1e-6;
  fprintf(stream, "%% %-24s %12.3f  wall clock\n", "seconds", clock_seconds() - run->began);
  fprintf(stream, "%% %-24s %12.3f  processor time\n", "cpu_seconds", processor);
  fprintf(stream, "%% %-24s %12.1f  peak resident memory\n", "megabytes",
          (double)usage.ru_maxrss / 1024);
}

static const char *render(const Run *run, const char *format) {
  allow_remaining_time(run, EVIDENCE_GRACE);
  const char *text = resolvent_render(run->prover, format);
  if (!text)
    print_message(resolvent_error(run->prover));
  return text;
}

/* The library knows only that it was cancelled, not that the cause was a limit on time. */
static bool write_trace(Run *run, ResolventStatus status) {
  char *bare = NULL;
  const char *trace = status == resolvent_status(run->prover)
                          ? resolvent_render(run->prover, run->settings->format)
                          : NULL;
  if (!trace)
    trace = bare = prove_bare_trace(run->settings->name, resolvent_status_name(status), NULL);
  if (trace)
    fputs(trace, run->destination.stream);
  bool written = trace && destination_commit(&run->destination);
  free(bare);
  return written;
}

static bool print_rendered(const Run *run, const char *format, FILE *stream) {
  const char *text = render(run, format);
  if (text)
    fputs(text, stream);
  return text != NULL;
}

/* Without evidence to replace it, a file stays as it was. */
static bool write_evidence(Run *run, ResolventStatus status) {
  const ProveSettings *settings = run->settings;
  const Format *format = format_named(settings->format);
  FILE *stream = run->destination.stream;
  if (stream == stdout && !format->is_document)
    return print_rendered(run, format->name, stdout);
  const char *text = format->shows_evidence ? render(run, format->name) : NULL;
  if (format->shows_evidence && !text)
    return false;
  Evidence evidence = text ? (Evidence)resolvent_evidence(run->prover) : EVIDENCE_NONE;
  if (evidence && stream == stdout) {
    printf(SZS_OUTPUT_START, evidence_form(evidence), settings->name);
    fputs(text, stdout);
    printf(SZS_OUTPUT_END, evidence_form(evidence), settings->name);
  } else if (evidence) {
    if (!format->is_document)
      fprintf(stream, SZS_STATUS, resolvent_status_name(status), settings->name);
    fputs(text, stream);
  }
  return (!evidence || destination_commit(&run->destination)) &&
         print_rendered(run, "none", stdout);
}

static int exit_status(ResolventStatus status) {
  if (status == RESOLVENT_FAULT)
    return EXIT_FAULT;
  if (status >= RESOLVENT_INAPPROPRIATE)
    return EXIT_BAD_INPUT;
  return resolvent_is_verdict(status) ? EXIT_YES : EXIT_NO;
}

static int report(Run *run) {
  const ProveSettings *settings = run->settings;
  ResolventStatus status = resolvent_status(run->prover);
  if (status == RESOLVENT_USER && watch_saw_cpu_limit())
    status = RESOLVENT_TIMEOUT;
  progress_erase();
  if (status >= RESOLVENT_INAPPROPRIATE)
    print_message(resolvent_error(run->prover));
  if (!is_only_json(run)) {
    printf(SZS_STATUS, resolvent_status_name(status), settings->name);
    if (!settings->quiet && *resolvent_strategy(run->prover))
      printf("%% Strategy: %s\n", resolvent_strategy(run->prover));
    if (!standard_output_flush() && run->destination.stream == stdout)
      return EXIT_BAD_INPUT;
  }
  allow_remaining_time(run, EVIDENCE_GRACE);
  bool written = settings->json ? write_trace(run, status) : write_evidence(run, status);
  if (settings->stats && status < RESOLVENT_INAPPROPRIATE)
    print_statistics(run, is_only_json(run) ? stderr : stdout);
  const ResolventMessage *error = resolvent_error(run->prover);
  if (status != RESOLVENT_FAULT && error && error->status == RESOLVENT_FAULT) {
    print_message(error);
    return EXIT_FAULT;
  }
  return written || status == RESOLVENT_FAULT ? exit_status(status) : EXIT_BAD_INPUT;
}

static int prove(Run *run) {
  const ProveSettings *settings = run->settings;
  if (!configure(run))
    return prove_refuse(settings, resolvent_error(run->prover)->cause);
  if (destination_is_input(settings->output, settings->path))
    return prove_refuse(settings, "-o names the problem's own file");
  if (!destination_open(&run->destination, settings->output)) {
    if (settings->json)
      prove_print_refusal(settings->name, "the file that -o names cannot be written");
    return EXIT_BAD_INPUT;
  }
  if (!begin_watch(run)) {
    message_error("out of memory");
    return EXIT_NO;
  }
  allow_remaining_time(run, 0);
  if (resolvent_add_file(run->prover, settings->path)) {
    allow_remaining_time(run, 0);
    resolvent_prove(run->prover);
  }
  watch_claim_status();
  int status = report(run);
  standard_output_flush();
  watch_end();
  return status;
}

int prove_run(const ProveSettings *settings) {
  /* The prover is not freed: the system takes gigabytes back much faster than free() does. */
  static Run run;
  run = (Run){.settings = settings, .began = clock_seconds(), .prover = resolvent_new()};
  if (!run.prover) {
    message_error("out of memory");
    return EXIT_NO;
  }
  int status = prove(&run);
  destination_abandon(&run.destination);
  run.settings = NULL;
  return status;
}
