/* --each-conjecture: one run for each conjecture, each with a clock of its own.
 *
 * The prover keeps each run's deadline. The watch must not end the process for one run that is
 * late, so its deadline is that of all runs to come, and its last words speak for them all. */
#include <stdlib.h>
#include <string.h>

#include "evidence/render/szs.h"
#include "tools/cli/message.h"
#include "tools/cli/prove/run.h"
#include "tools/cli/watch.h"

/* Seconds that a run may be late, or take to end after a signal. */
static const double SLACK = 1;

/* What is said of the conjectures that get no run, one line each. */
typedef struct {
  char *lines;
  const char *rest; /* those after the present conjecture's */
} Unreached;

typedef struct {
  ProveRun *run;
  const char *problem; /* its name */
  size_t count;
  Unreached timeout, user;
  int status; /* for the exit, so far */
} Series;

typedef struct {
  const Series *series;
  size_t first, end;
  ResolventStatus status;
  bool as_traces;
} Lines;

/* JSON has no raw line break within a string. */
void join_lines(char *trace) {
  for (char *end = strchr(trace, '\n'); end && end[1]; end = strchr(end, '\n'))
    *end = ' ';
}

void print_trace(const ProveSettings *settings, FILE *stream, const char *trace) {
  const char *end;
  for (; settings->each_conjecture && (end = strchr(trace, '\n')) && end[1]; trace = end + 1)
    fwrite(trace, 1, (size_t)(end - trace), stream);
  fputs(trace, stream);
}

static void write_name(Text *text, const void *argument) {
  const Lines *lines = argument;
  text_format(text, "%s:%s", lines->series->problem,
              resolvent_conjecture(lines->series->run->prover, lines->first));
  szs_keep_to_line(text->bytes);
}

static void write_lines(Text *text, const void *argument) {
  const Lines *all = argument;
  Text name = {.context = text->context}, trace = name;
  for (Lines one = *all; one.first < all->end; one.first++) {
    name.length = trace.length = 0;
    write_name(&name, &one);
    Report report = {text_string(&name), resolvent_status_name(all->status), .strategy = ""};
    if (!all->as_traces) {
      text_format(text, SZS_STATUS, report.status, report.problem);
      continue;
    }
    report.conjecture = (ReportConjecture){
        resolvent_conjecture(all->series->run->prover, one.first), (uint32_t)one.first + 1};
    trace_write(&trace, &report);
    join_lines(trace.bytes);
    text_add(text, trace.bytes);
  }
}

static Unreached list_unreached(const Series *series, ResolventStatus status) {
  char *lines = text_detached(
      write_lines, &(Lines){series, 0, series->count, status, series->run->is_only_json});
  return (Unreached){lines, lines};
}

static void pass_line(Unreached *unreached) {
  unreached->rest = strchr(unreached->rest, '\n') + 1;
}

static int graver(int first, int second) {
  return first > second ? first : second;
}

static int fail_for_memory(void) {
  message_error("out of memory");
  return EXIT_BAD_INPUT;
}

/* After a signal. The file of -o is still written, with all that was found. */
static int leave_the_rest(const Series *series, size_t first) {
  ProveRun *run = series->run;
  bool is_late = watch_saw_cpu_limit();
  fputs(is_late ? series->timeout.rest : series->user.rest, stdout);
  if (!run->settings->json || run->is_only_json)
    return EXIT_NO;
  ResolventStatus status = is_late ? RESOLVENT_TIMEOUT : RESOLVENT_USER;
  char *traces = text_detached(write_lines, &(Lines){series, first, series->count, status, true});
  if (!traces)
    return fail_for_memory();
  fputs(traces, run->destination.stream);
  free(traces);
  run->has_written = true;
  return EXIT_NO;
}

static int prove_one(Series *series, size_t index) {
  ProveRun *run = series->run;
  const ProveSettings *all = run->settings;
  char *name = text_detached(write_name, &(Lines){series, .first = index});
  if (!name)
    return fail_for_memory();
  ProveSettings settings = *all;
  settings.name = name;
  run->settings = &settings;
  run->conjecture =
      (ReportConjecture){resolvent_conjecture(run->prover, index), (uint32_t)index + 1};
  pass_line(&series->timeout);
  pass_line(&series->user);
  size_t left = series->count - index;
  watch_renew(settings.seconds * (double)left, SLACK,
              (Sequel){series->timeout.rest, series->user.rest,
                       left > 1 ? graver(series->status, EXIT_NO) : series->status});
  int status = prove_anew(run);
  run->settings = all;
  free(name);
  return standard_output_flush() || run->destination.stream != stdout ? status : EXIT_BAD_INPUT;
}

static int prove_all(Series *series) {
  for (size_t i = 0; i < series->count; i++) {
    bool is_last = watch_saw_signal();
    int status = is_last ? leave_the_rest(series, i) : prove_one(series, i);
    series->status = graver(series->status, status);
    if (is_last || status == EXIT_BAD_INPUT)
      break;
  }
  return series->status;
}

int prove_each(ProveRun *run) {
  Series series = {run, .problem = run->settings->name};
  watch_hold();
  while (resolvent_conjecture(run->prover, series.count))
    series.count++;
  series.timeout = list_unreached(&series, RESOLVENT_TIMEOUT);
  series.user = list_unreached(&series, RESOLVENT_USER);
  int status = series.timeout.lines && series.user.lines ? prove_all(&series) : fail_for_memory();
  watch_renew(0, SLACK, (Sequel){"", "", status});
  free(series.timeout.lines);
  free(series.user.lines);
  if (status != EXIT_BAD_INPUT && run->has_written && !destination_commit(&run->destination))
    return graver(status, EXIT_BAD_INPUT);
  return status;
}
