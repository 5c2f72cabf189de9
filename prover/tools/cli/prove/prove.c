/* Reads, proves and reports. The status goes out first, and only then is the evidence built. */
#include "tools/cli/prove/prove.h"

#include <stdlib.h>
#include <sys/resource.h>

#include "evidence/render/format.h"
#include "evidence/render/szs.h"
#include "tools/cli/allowance.h"
#include "tools/cli/message.h"
#include "tools/cli/progress.h"
#include "tools/cli/prove/further.h"
#include "tools/cli/prove/run.h"
#include "tools/cli/watch.h"

/* Seconds past the deadline: for building the evidence of a verdict that came in time, for the
 * prover to end, and for the same when it has counters or a trace file to write afterwards. */
static const double EVIDENCE_GRACE = 0.04, SLACK = 0.06, PATIENT_SLACK = 1;

/* The search for a model ends this much early, so that the saturation can still be shown. */
static const double MODEL_MARGIN = 0.05;

_Static_assert((int)RESOLVENT_REFUTATION == EVIDENCE_REFUTATION &&
                   (int)RESOLVENT_MODEL == EVIDENCE_MODEL &&
                   (int)RESOLVENT_SATURATION == EVIDENCE_SATURATION,
               "the library's kinds of evidence are those of a report");

static void on_strategy(void *run, const char *line, uint64_t ticks) {
  char share[48] = "";
  if (ticks && ticks != UINT64_MAX)
    snprintf(share, sizeof share, " for %llu ticks", (unsigned long long)ticks);
  progress_erase();
  fprintf(stderr, "%% %.3f s: %s%s\n", clock_seconds() - ((ProveRun *)run)->began, line, share);
}

static bool configure(ProveRun *run) {
  const ProveSettings *settings = run->settings;
  Resolvent *prover = run->prover;
  if (!settings->quiet)
    resolvent_on_warning(prover, message_library_hook, NULL);
  if (!settings->quiet && progress_is_welcome())
    resolvent_on_progress(prover, progress_show, NULL);
  if (settings->verbose)
    resolvent_on_strategy(prover, on_strategy, run);
  keep_freed_memory(settings->megabytes, settings->cores);
  return resolvent_set_name(prover, settings->name) &&
         resolvent_set_memory_limit(prover, memory_allowance(settings->megabytes)) &&
         resolvent_set_tick_limit(prover, settings->ticks) &&
         resolvent_set_cores(prover, settings->cores) &&
         resolvent_set_strategy(prover, settings->strategy) &&
         resolvent_set_include_dir(prover, settings->include_dir) &&
         resolvent_set_strict(prover, settings->strict) &&
         resolvent_set_any_conjecture(prover, settings->any_conjecture) &&
         resolvent_set_check(prover, settings->check && !settings->certify);
}

static void allow_remaining_time(const ProveRun *run, double extra) {
  allow_time(run->prover, run->settings->seconds, clock_seconds() - run->began - extra);
}

static void write_bare_trace(Text *text, const void *report) {
  trace_write(text, report);
}

/* Prints a trace that the library had no part in. False if there was no memory for it. */
static bool print_bare_trace(const ProveSettings *settings, FILE *stream, Report report) {
  char *trace = text_detached(write_bare_trace, &report);
  if (!trace)
    return false;
  print_trace(settings, stream, trace);
  free(trace);
  return true;
}

static Report bare_report(const ProveRun *run, ResolventStatus status, const char *note) {
  return (Report){.problem = run->settings->name,
                  .status = resolvent_status_name(status),
                  .strategy = resolvent_strategy(run->prover),
                  .note = note,
                  .conjecture = run->conjecture};
}

static void write_last_line(Text *text, const void *argument) {
  const Report *report = argument;
  if (report->note)
    text_format(text, "%% Note: %s\n", report->note);
  else
    text_format(text, SZS_STATUS, report->status, report->problem);
}

/* The rest of standard output, for a run that ends without another word from the library. There is
 * a note once the verdict is out. */
static char *last_words(const ProveRun *run, ResolventStatus status, const char *note) {
  Report report = bare_report(run, status, note);
  char *words = text_detached(run->is_only_json ? write_bare_trace : write_last_line, &report);
  if (words && run->settings->each_conjecture)
    join_lines(words);
  return words;
}

static void watch_search(const ProveRun *run) {
  watch_release((LastWords){last_words(run, RESOLVENT_TIMEOUT, NULL),
                            last_words(run, RESOLVENT_USER, NULL), EXIT_NO});
}

static bool is_uncertified(const ProveRun *run) {
  return run->settings->certify && resolvent_unchecked(run->prover);
}

static int exit_status(const ProveRun *run, ResolventStatus status) {
  return is_uncertified(run) && resolvent_is_verdict(status) ? EXIT_NO : exit_status_of(status);
}

static void watch_evidence(const ProveRun *run, ResolventStatus verdict) {
  watch_release(
      (LastWords){last_words(run, verdict, "the evidence is left out: the time ran out"),
                  last_words(run, verdict, "the evidence is left out: the work was interrupted"),
                  exit_status(run, verdict)});
}

static double processor_seconds(void) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
         (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) * 1e-6;
}

static void print_statistics(const ProveRun *run, FILE *stream) {
  const char *name;
  for (size_t i = 0; (name = resolvent_statistic_name(i)); i++) {
    unsigned long long value = resolvent_statistic(run->prover, name);
    if (value || i == 0)
      fprintf(stream, "%% %-24s %12llu  %s\n", name, value, resolvent_statistic_help(i));
  }
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  double processor = processor_seconds() - run->processor_began;
  fprintf(stream, "%% %-24s %12.3f  wall clock\n", "seconds", clock_seconds() - run->began);
  fprintf(stream, "%% %-24s %12.3f  processor time\n", "cpu_seconds", processor);
  fprintf(stream, "%% %-24s %12.1f  peak resident memory\n", "megabytes",
          (double)usage.ru_maxrss / 1024);
}

/* What is rendered is then written whole, however slowly it is read. */
static const char *render(const ProveRun *run, const char *format) {
  const char *text = resolvent_render(run->prover, format);
  watch_hold();
  if (!text)
    message_print_library(resolvent_error(run->prover));
  return text;
}

/* The runs of --each-conjecture share the file, which is committed after the last. */
static bool finish_output(ProveRun *run) {
  run->has_written = true;
  return run->conjecture.number || destination_commit(&run->destination);
}

/* The library knows only that it was cancelled, not that the cause was a limit on time. */
static bool write_trace(ProveRun *run, ResolventStatus status) {
  const char *trace =
      status == resolvent_status(run->prover) ? render(run, run->settings->format) : NULL;
  const char *note = "the rest is left out: a limit was reached";
  if (trace) {
    print_trace(run->settings, run->destination.stream, trace);
  } else if (!print_bare_trace(run->settings, run->destination.stream,
                               bare_report(run, status, note))) {
    message_error("out of memory");
    return false;
  }
  return finish_output(run);
}

static bool print_rendered(const ProveRun *run, const char *format) {
  const char *text = render(run, format);
  if (text)
    fputs(prove_skip_streamed(run->settings, text), stdout);
  return text != NULL;
}

/* Without evidence to replace it, a file stays as it was. */
static bool write_evidence(ProveRun *run, ResolventStatus status) {
  const ProveSettings *settings = run->settings;
  const Format *format = format_named(settings->format);
  FILE *stream = run->destination.stream;
  if (!resolvent_is_verdict(status) && !resolvent_note(run->prover))
    return true;
  if (!format->shows_evidence || (stream == stdout && !format->is_document))
    return print_rendered(run, format->name);
  const char *text = render(run, format->name);
  if (!text)
    return false;
  Evidence evidence = (Evidence)resolvent_evidence(run->prover);
  if (evidence && stream == stdout) {
    printf(SZS_OUTPUT_START, evidence_form(evidence), settings->name);
    fputs(text, stdout);
    printf(SZS_OUTPUT_END, evidence_form(evidence), settings->name);
  } else if (evidence) {
    if (!format->is_document)
      fprintf(stream, SZS_STATUS, resolvent_status_name(status), settings->name);
    fputs(text, stream);
  }
  resolvent_set_time_limit(run->prover, 0);
  resolvent_resume(run->prover);
  return (!evidence || finish_output(run)) && print_rendered(run, "used");
}

/* False if nobody reads on. */
static bool print_status(const ProveRun *run, ResolventStatus status) {
  progress_erase();
  if (status >= RESOLVENT_INAPPROPRIATE)
    message_print_library(resolvent_error(run->prover));
  if (run->is_only_json)
    return true;
  printf(SZS_STATUS, resolvent_status_name(status), run->settings->name);
  if (run->settings->print_version)
    puts("% Version: Resolvent " RESOLVENT_VERSION);
  bool is_brief = format_named(run->settings->format)->verbose != NULL;
  if (!run->settings->quiet && !is_brief && *resolvent_strategy(run->prover))
    printf("%% Strategy: %s\n", resolvent_strategy(run->prover));
  return standard_output_flush() || run->destination.stream != stdout;
}

/* The status stays, unless the model turns out to be at fault. */
static ResolventStatus look_for_model(const ProveRun *run) {
  allow_remaining_time(run, -MODEL_MARGIN);
  resolvent_find_model(run->prover);
  progress_erase();
  return resolvent_status(run->prover);
}

/* The same holds of further answers and of fewer formulas. */
static ResolventStatus go_further(const ProveRun *run) {
  allow_remaining_time(run, -MODEL_MARGIN);
  prove_go_further(run->settings, run->prover);
  return resolvent_status(run->prover);
}

/* The status line has not gone out yet. */
static char *uncertified_words(const ProveRun *run, const char *note) {
  char *status = run->is_only_json ? NULL : last_words(run, resolvent_status(run->prover), NULL);
  char *rest = last_words(run, resolvent_status(run->prover), note), *words = NULL;
  if (!rest || asprintf(&words, "%s%s", status ? status : "", rest) < 0)
    words = NULL;
  free(status);
  free(rest);
  return words;
}

/* Like --check, it comes before the verdict. But it cannot take the verdict away by being late. */
static void certify(const ProveRun *run) {
  watch_release((LastWords){
      uncertified_words(run, "the verdict is uncertified: the time ran out"),
      uncertified_words(run, "the verdict is uncertified: the work was interrupted"), EXIT_NO});
  allow_remaining_time(run, -MODEL_MARGIN);
  resolvent_certify(run->prover);
  watch_hold();
  resolvent_set_check(run->prover, true); /* for the searches that go further */
}

static int report(ProveRun *run) {
  const ProveSettings *settings = run->settings;
  if (settings->certify && resolvent_is_verdict(resolvent_status(run->prover)))
    certify(run);
  ResolventStatus status = resolvent_status(run->prover);
  if (status == RESOLVENT_USER && watch_saw_cpu_limit())
    status = RESOLVENT_TIMEOUT;
  if (!print_status(run, status))
    return EXIT_BAD_INPUT;
  bool had_verdict = resolvent_is_verdict(status);
  if (had_verdict)
    watch_evidence(run, status);
  if (had_verdict && settings->model && !is_uncertified(run)) /* then it was sought already */
    status = look_for_model(run);
  if (had_verdict && (settings->answers || settings->minimize))
    status = go_further(run);
  /* Silence would pass for a check. Without -q, this was among the warnings. */
  if (settings->quiet && resolvent_unchecked(run->prover))
    message_warning("%s", resolvent_unchecked(run->prover));
  allow_remaining_time(run, EVIDENCE_GRACE);
  bool written = settings->json ? write_trace(run, status) : write_evidence(run, status);
  if (settings->stats && status < RESOLVENT_INAPPROPRIATE)
    print_statistics(run, run->is_only_json ? stderr : stdout);
  const ResolventMessage *error = resolvent_error(run->prover);
  if (had_verdict && error && error->status == RESOLVENT_FAULT) {
    message_print_library(error);
    return EXIT_FAULT;
  }
  return written || status == RESOLVENT_FAULT ? exit_status(run, status) : EXIT_BAD_INPUT;
}

/* Opening a named pipe waits for its reader, so the watch is on by then. */
static bool open_destination(ProveRun *run) {
  const ProveSettings *settings = run->settings;
  watch_search(run);
  bool opened = destination_open(&run->destination, settings->output);
  watch_hold();
  if (!opened && settings->json)
    prove_print_refusal(settings, "the file that -o names cannot be written");
  run->is_only_json = settings->json && run->destination.stream == stdout; /* say, by -o - */
  return opened;
}

/* A reading that fails leaves no list of its files, and a trace is written even so. */
static bool may_replace_input(const ProveRun *run, bool was_read) {
  const char *output = run->settings->output;
  if (run->destination.stream == stdout)
    return false;
  if (was_read)
    return destination_is_in_problem(output, run->prover);
  return run->settings->json && (destination_is_input(output, resolvent_error(run->prover)->file) ||
                                 destination_holds_tptp(output));
}

static int search_and_report(ProveRun *run) {
  allow_remaining_time(run, 0);
  if (run->conjecture.number)
    resolvent_prove_alone(run->prover, run->conjecture.number - 1);
  else
    resolvent_prove(run->prover);
  watch_hold();
  return report(run);
}

int prove_anew(ProveRun *run) {
  run->began = clock_seconds();
  run->processor_began = run->settings->stats ? processor_seconds() : 0;
  if (run->settings->certify)
    resolvent_set_check(run->prover, false); /* certify() has left it on */
  watch_search(run);
  int status = search_and_report(run);
  watch_hold();
  return status;
}

static int prove(ProveRun *run) {
  const ProveSettings *settings = run->settings;
  if (settings->output && !open_destination(run))
    return EXIT_BAD_INPUT;
  watch_search(run);
  allow_remaining_time(run, 0);
  bool was_read = resolvent_add_file(run->prover, settings->path);
  if (may_replace_input(run, was_read)) {
    watch_hold();
    if (!was_read)
      message_print_library(resolvent_error(run->prover));
    return prove_refuse(settings, was_read ? DESTINATION_IS_INCLUDED
                                           : "-o names a file that the problem may include");
  }
  if (was_read && settings->each_conjecture && resolvent_conjecture(run->prover, 0))
    return prove_each(run);
  if (was_read)
    return search_and_report(run);
  watch_hold();
  return report(run);
}

void prove_print_refusal(const ProveSettings *settings, const char *cause) {
  print_bare_trace(settings, stdout,
                   (Report){settings->name, "InputError", .strategy = "", .error.message = cause});
}

int prove_refuse(const ProveSettings *settings, const char *cause) {
  if (settings->json)
    prove_print_refusal(settings, cause);
  return usage_error(settings->command, "%s", cause);
}

static int refuse_for_memory(const ProveRun *run) {
  const char *name = run->settings->name;
  if (run->is_only_json)
    print_bare_trace(run->settings, stdout, (Report){name, "MemoryOut", .strategy = ""});
  else
    printf(SZS_STATUS, "MemoryOut", name);
  message_error("out of memory");
  return EXIT_NO;
}

int prove_run(const ProveSettings *settings) {
  /* The prover is not freed: the system takes gigabytes back much faster than free() does. */
  static ProveRun run;
  run = (ProveRun){.settings = settings,
                   .began = clock_seconds(),
                   .prover = resolvent_new(),
                   .destination.stream = stdout,
                   .is_only_json = settings->json && !settings->output};
  if (!run.prover)
    return refuse_for_memory(&run);
  if (!configure(&run)) {
    const ResolventMessage *error = resolvent_error(run.prover);
    return error->status == RESOLVENT_MEMORY_OUT ? refuse_for_memory(&run)
                                                 : prove_refuse(settings, error->cause);
  }
  if (destination_is_input(settings->output, settings->path))
    return prove_refuse(settings, "-o names the problem's own file");
  bool patient = settings->stats || (settings->json && settings->output);
  watch_begin(&(Watch){.prover = run.prover,
                       .seconds = settings->seconds,
                       .slack = patient ? PATIENT_SLACK : SLACK,
                       .erase = !settings->quiet && progress_is_welcome() ? PROGRESS_ERASE : ""});
  int status = prove(&run);
  watch_hold();
  destination_abandon(&run.destination);
  return status;
}
