/* resolvent batch: runs a regression set, or merges the results of earlier runs, and reports. */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/options/strategy.h"
#include "tools/batch/escape.h"
#include "tools/batch/hosts.h"
#include "tools/batch/keep.h"
#include "tools/batch/reports/report.h"
#include "tools/batch/resume.h"
#include "tools/batch/runner.h"
#include "tools/batch/script.h"
#include "tools/batch/sources.h"
#include "tools/cli/command.h"
#include "tools/cli/destination.h"
#include "tools/cli/message.h"
#include "tools/cli/progress.h"

/* The flags up to FLAG_OVERWRITE are about running, and those from FLAG_JUNIT on name reports. */
enum {
  FLAG_TIME,
  FLAG_MEMORY,
  FLAG_TICKS,
  FLAG_STRATEGY,
  FLAG_CHECK,
  FLAG_CERTIFY,
  FLAG_MODEL,
  FLAG_KEEP,
  FLAG_PROGRAM,
  FLAG_PROVER,
  FLAG_JOBS,
  FLAG_ROOT,
  FLAG_SHARD,
  FLAG_HOSTS,
  FLAG_JOB,
  FLAG_RESUME,
  FLAG_OVERWRITE,
  FLAG_OUTPUT,
  FLAG_MERGE,
  FLAG_BASELINE,
  FLAG_COMPARE,
  FLAG_QUIET,
  FLAG_VERBOSE,
  FLAG_JUNIT,
  FLAG_CSV,
  FLAG_HTML,
  FLAG_PLOT,
  FLAGS
};

static const Flag flags[FLAGS] = {
    [FLAG_TIME] = {"time-limit", 't', VALUE_SECONDS, "SECONDS",
                   "wall clock; 0 is none, as is the default with --ticks", .fallback = "60",
                   .heading = "For each problem"},
    [FLAG_MEMORY] = {"memory-limit", 'm', VALUE_COUNT, "MB", "memory; 0 is none",
                     .fallback = "4096", .most = UINT32_MAX},
    [FLAG_TICKS] = {"ticks", 0, VALUE_COUNT, "N", "a limit on work, the same on every machine",
                    .most = 999999999999999},
    [FLAG_STRATEGY] = {"strategy", 0, VALUE_TEXT, "LINE", "prove with this one strategy"},
    [FLAG_CHECK] = {.name = "check", .help = "verify each proof and model"},
    [FLAG_CERTIFY] = {.name = "certify", .help = "--check, and a saturation needs a certificate"},
    [FLAG_MODEL] = {.name = "model", .help = "after a saturation, look for a finite model"},
    [FLAG_KEEP] = {"keep", 0, VALUE_FOLDER, "FOLDER", "write each problem's trace there"},
    [FLAG_PROGRAM] = {"program", 0, VALUE_FILE, "FILE",
                      "the Resolvent that proves: another build, or its path on the hosts"},
    [FLAG_PROVER] = {"prover", 0, VALUE_TEXT, "COMMAND",
                     "run another prover; {file}, {limit} and {memory} are filled in"},
    [FLAG_JOBS] = {"jobs", 'j', VALUE_COUNT, "N", "problems at a time; 0 is one for each core",
                   .fallback = "1", .most = 4096, .heading = "The set"},
    [FLAG_ROOT] = {"root", 0, VALUE_FOLDER, "FOLDER", "where the paths in lists start; sets $TPTP"},
    [FLAG_SHARD] = {"shard", 0, VALUE_TEXT, "I/N", "run part I of N, counting from 1"},
    [FLAG_HOSTS] = {"hosts", 0, VALUE_FILE, "FILE", "run on these SSH hosts, through GNU parallel"},
    [FLAG_JOB] = {.name = "job", .help = "PATH is one job, as --hosts ships it to a host"},
    [FLAG_RESUME] = {.name = "resume",
                     .help = "run only what has changed, or has no result",
                     .heading = "Results"},
    [FLAG_OVERWRITE] = {.name = "overwrite", .help = "start the results file anew"},
    [FLAG_OUTPUT] = {"output", 'o', VALUE_FILE, "FILE", "the results file, in JSON Lines"},
    [FLAG_MERGE] = {.name = "merge", .help = "run nothing: each PATH is a results file"},
    [FLAG_BASELINE] = {"baseline", 0, VALUE_FILE, "FILE",
                       "list what was gained, lost and slowed against these results",
                       .heading = "Reports"},
    [FLAG_COMPARE] = {"compare", 0, VALUE_FILE, "FILE", "show these results too; may be repeated"},
    [FLAG_QUIET] = {"quiet", 'q', .help = "show no progress bar"},
    [FLAG_VERBOSE] = {"verbose", 'v', .help = "print each result as it arrives"},
    [FLAG_JUNIT] = {"junit", 0, VALUE_FILE, "FILE", "write JUnit XML"},
    [FLAG_CSV] = {"csv", 0, VALUE_FILE, "FILE", "write a table for spreadsheets"},
    [FLAG_HTML] = {"html", 0, VALUE_FILE, "FILE", "write a page with a plot and a sortable table"},
    [FLAG_PLOT] = {"plot", 0, VALUE_FILE, "FILE", "write the plot of solved against time as SVG"},
};

typedef void ReportWriter(Text *text, const BatchReport *report);
static ReportWriter *const writers[FLAGS] = {
    [FLAG_OUTPUT] = report_results, [FLAG_JUNIT] = report_junit, [FLAG_CSV] = report_csv,
    [FLAG_HTML] = report_html,      [FLAG_PLOT] = report_plot,
};

typedef struct {
  const Arguments *arguments;
  Batch batch;
  unsigned shard, shards;
  VEC(Run) runs; /* this run, then the baseline, then those to compare */
  Destination destinations[FLAGS];
  int status;
} Invocation;

static bool parse_shard(const char *text, unsigned *shard, unsigned *shards) {
  char *end;
  unsigned long first = strtoul(text, &end, 10),
                second = *end == '/' ? strtoul(end + 1, &end, 10) : 0;
  *shard = (unsigned)first;
  *shards = (unsigned)second;
  return !*end && first >= 1 && first <= second && second <= UINT32_MAX;
}

/* The report that would replace a file which the run also reads or writes; or 0. */
static int clashing_report(const Arguments *arguments) {
  const Value *values = arguments->values;
  for (int report = FLAG_JUNIT; report < FLAGS; report++) {
    for (int other = 0; values[report].given && other < report; other++)
      for (unsigned i = 0; flags[other].kind == VALUE_FILE && i < values[other].given; i++)
        if (is_same_file(values[report].text, values[other].all[i]))
          return report;
    for (unsigned i = 0; values[report].given && i < arguments->operand_count; i++)
      if (is_same_file(values[report].text, arguments->operands[i]))
        return report;
  }
  return 0;
}

/* Returns EXIT_YES, or reports the first mistake. */
static int check_usage(Invocation *invocation) {
  const Command *command = invocation->arguments->command;
  const Value *values = invocation->arguments->values;
  for (int flag = 0; flag <= FLAG_RESUME; flag++)
    if (values[FLAG_MERGE].given && values[flag].given)
      return usage_error(command, "--merge runs nothing, so --%s has no meaning", flags[flag].name);
  for (int flag = FLAG_TICKS; flag <= FLAG_PROGRAM; flag++)
    if (values[FLAG_PROVER].given && values[flag].given &&
        !(flag == FLAG_PROGRAM && values[FLAG_HOSTS].given))
      return usage_error(command, "--%s is for Resolvent, not for --prover", flags[flag].name);
  if (values[FLAG_PROVER].given && !strstr(values[FLAG_PROVER].text, "{file}"))
    return usage_error(command, "the command of --prover needs {file} where the problem goes");
  if (values[FLAG_RESUME].given && (!values[FLAG_OUTPUT].given || values[FLAG_OVERWRITE].given))
    return usage_error(command, "--resume needs -o FILE, and no --overwrite");
  if (values[FLAG_SHARD].given &&
      !parse_shard(values[FLAG_SHARD].text, &invocation->shard, &invocation->shards))
    return usage_error(command, "--shard takes I/N with I from 1 to N, such as 2/8");
  int report = clashing_report(invocation->arguments);
  if (report)
    return usage_error(command, "--%s would replace %s, which this command also uses",
                       flags[report].name, values[report].text);
  Strategy strategy = strategy_default();
  StrategyError error;
  if (values[FLAG_STRATEGY].given && !values[FLAG_PROGRAM].given &&
      !strategy_parse(&strategy, values[FLAG_STRATEGY].text, &error))
    return usage_error(command, "--strategy, column %u: %s", error.column, error.cause);
  return EXIT_YES;
}

static Settings settings_from(const Value *values) {
  bool by_ticks_alone = values[FLAG_TICKS].count && !values[FLAG_TIME].given;
  return (Settings){.prover = values[FLAG_PROVER].text,
                    .program = values[FLAG_PROGRAM].text,
                    .strategy = values[FLAG_STRATEGY].text,
                    .seconds = by_ticks_alone ? 0 : values[FLAG_TIME].seconds,
                    .megabytes = values[FLAG_MEMORY].count,
                    .ticks = values[FLAG_TICKS].count,
                    .check = values[FLAG_CHECK].given || values[FLAG_CERTIFY].given,
                    .certify = values[FLAG_CERTIFY].given,
                    .model = values[FLAG_MODEL].given,
                    .keeps_traces = values[FLAG_KEEP].given};
}

/* A run is named after its file, with the folder only where two would have one name. */
static void add_run(Invocation *invocation, const char *path) {
  Context *context = invocation->batch.context;
  char *name = printable(context, path), *slash = strrchr(name, '/'), *dot = strrchr(name, '.');
  if (dot && !strcmp(dot, ".jsonl"))
    *dot = '\0';
  Run run = {.name = slash ? slash + 1 : name};
  vec_each (const Run, other, &invocation->runs)
    if (!strcmp(other->name, run.name))
      run.name = name;
  vec_push(context, &invocation->runs, run);
}

static void load_runs(Invocation *invocation) {
  const Arguments *arguments = invocation->arguments;
  const Value *values = arguments->values;
  bool of_one_file = values[FLAG_MERGE].given && arguments->operand_count == 1;
  add_run(invocation, values[FLAG_OUTPUT].given ? values[FLAG_OUTPUT].text
                      : of_one_file             ? arguments->operands[0]
                                                : "this run");
  for (unsigned i = 0; values[FLAG_MERGE].given && i < arguments->operand_count; i++)
    journal_load(&invocation->batch, arguments->operands[i], invocation->runs.items);
  for (unsigned i = !values[FLAG_BASELINE].given; i <= values[FLAG_COMPARE].given; i++) {
    const char *path = i ? values[FLAG_COMPARE].all[i - 1] : values[FLAG_BASELINE].text;
    add_run(invocation, path);
    journal_load(&invocation->batch, path, &vec_last(&invocation->runs));
  }
}

/* A baseline that names its problems otherwise could never show a loss. */
static void require_overlap(Invocation *invocation, bool overlaps) {
  const Value *baseline = &invocation->arguments->values[FLAG_BASELINE];
  if (baseline->given && !overlaps)
    batch_fail(&invocation->batch, "the baseline %s has no problem of this set", baseline->text);
}

static bool is_in_baseline(const Invocation *invocation, const char *problem) {
  return invocation->runs.count > 1 && run_find(&invocation->runs.items[1], problem);
}

static void note_output(Batch *batch, Map *outputs, const char *path, int flag) {
  uint64_t identity = file_identity(path);
  if (identity)
    *map_at(batch->context, outputs, identity) = (uint32_t)flag;
}

static void refuse_if_output(Batch *batch, const Map *outputs, const char *path) {
  uint32_t flag = map_get(outputs, file_identity(path));
  if (flag)
    batch_fail(batch, "--%s would replace %s, which this command also uses", flags[flag].name,
               printable(batch->context, path));
}

/* No output may replace a list, a problem or an included file. */
static void protect_inputs(Invocation *invocation, const ProblemSet *set) {
  Batch *batch = &invocation->batch;
  const Arguments *arguments = invocation->arguments;
  const Value *values = arguments->values;
  Map outputs = {0}; /* from each file that exists to the flag that writes it */
  for (int flag = 0; flag < FLAGS; flag++)
    if (writers[flag] && values[flag].given)
      note_output(batch, &outputs, values[flag].text, flag);
  for (uint32_t i = 0; values[FLAG_KEEP].given && i < set->count; i++)
    note_output(batch, &outputs, keep_path(batch, values[FLAG_KEEP].text, set->items[i].name),
                FLAG_KEEP);
  if (!outputs.count)
    return;
  for (unsigned i = 0; i < arguments->operand_count; i++)
    refuse_if_output(batch, &outputs, arguments->operands[i]);
  if (values[FLAG_HOSTS].given)
    refuse_if_output(batch, &outputs, values[FLAG_HOSTS].text);
  Sources sources = {.batch = batch};
  vec_each (const Entry, entry, set) {
    sources_visit(&sources, entry->path);
    for (uint32_t i = 0; i < sources.paths.count; i++)
      refuse_if_output(batch, &outputs, sources.paths.items[i]);
  }
}

static ProblemSet gather(Invocation *invocation) {
  const Arguments *arguments = invocation->arguments;
  const char *root = arguments->values[FLAG_ROOT].text;
  ProblemSet set =
      set_gather(&invocation->batch, arguments->operands, arguments->operand_count, root);
  bool overlaps = false;
  vec_each (const Entry, entry, &set)
    overlaps |= is_in_baseline(invocation, entry->name);
  require_overlap(invocation, overlaps);
  if (root)
    setenv("TPTP", root, true);
  protect_inputs(invocation, &set);
  script_require_safe(&invocation->batch, &set);
  if (arguments->values[FLAG_KEEP].given)
    keep_prepare(&invocation->batch, arguments->values[FLAG_KEEP].text, &set);
  if (invocation->shards)
    set_shard(&set, invocation->shard, invocation->shards);
  return set;
}

static void tell_of_resumption(Resumption resumption) {
  if (resumption.dropped)
    message_warning("problems that have changed, and are run again: %u", resumption.dropped);
  if (resumption.trusted)
    message_warning("results that are kept, but have no fingerprint to show that their problem "
                    "is unchanged: %u",
                    resumption.trusted);
}

static void run_set(Invocation *invocation) {
  Batch *batch = &invocation->batch;
  const Value *values = invocation->arguments->values;
  ProblemSet set = gather(invocation);
  Plan plan = {.hosts = values[FLAG_HOSTS].text,
               .keep = values[FLAG_KEEP].text,
               .width = (unsigned)values[FLAG_JOBS].count,
               .shows_progress = !values[FLAG_QUIET].given && stderr_is_terminal(),
               .shows_results = values[FLAG_VERBOSE].given};
  if (plan.hosts)
    hosts_require(batch, plan.hosts);
  Run earlier = {0}, *run = invocation->runs.items;
  Journal journal;
  if (values[FLAG_OUTPUT].given) {
    JournalMode mode = values[FLAG_RESUME].given      ? JOURNAL_RESUME
                       : values[FLAG_OVERWRITE].given ? JOURNAL_OVERWRITE
                                                      : JOURNAL_NEW;
    journal = journal_open(batch, values[FLAG_OUTPUT].text, mode, &earlier);
    tell_of_resumption(resume_drop_stale(batch, &journal, &set, &earlier));
    plan.journal = &journal;
  }
  runner_run(batch, &plan, &set, &earlier, run);
  if (plan.journal)
    journal_close(batch, plan.journal);
  if (run->results.count < set.count) {
    message_error("%u of %u problems were not run%s", set.count - run->results.count, set.count,
                  plan.journal ? "; --resume goes on from here" : "");
    invocation->status = EXIT_NO;
  }
}

static void accept_merged(Invocation *invocation) {
  const Arguments *arguments = invocation->arguments;
  const Value *output = &arguments->values[FLAG_OUTPUT];
  bool overlaps = false, may_replace = !output->given || arguments->values[FLAG_OVERWRITE].given;
  if (!invocation->runs.items->results.count)
    batch_fail(&invocation->batch, "there is no result to merge");
  vec_each (const ProblemResult, result, &invocation->runs.items->results)
    overlaps |= is_in_baseline(invocation, result->problem);
  require_overlap(invocation, overlaps);
  for (unsigned i = 0; !may_replace && i < arguments->operand_count; i++)
    may_replace = is_same_file(output->text, arguments->operands[i]);
  struct stat file;
  if (!may_replace && !stat(output->text, &file) && S_ISREG(file.st_mode) && file.st_size)
    batch_fail(&invocation->batch, "%s exists: merge it too, or give --overwrite", output->text);
}

/* In `--csv a.p b.p` the name of the report is forgotten, and a.p is no part of the set. */
static void protect_other_problems(Invocation *invocation) {
  const Value *values = invocation->arguments->values;
  for (int flag = 0; flag < FLAGS; flag++)
    if (writers[flag] && values[flag].given && destination_holds_tptp(values[flag].text))
      batch_fail(&invocation->batch, "--%s would replace %s, which looks like a problem",
                 flags[flag].name, printable(invocation->batch.context, values[flag].text));
}

static bool open_reports(Invocation *invocation) {
  const Value *values = invocation->arguments->values;
  for (int flag = 0; flag < FLAGS; flag++)
    if (writers[flag] && values[flag].given && (flag != FLAG_OUTPUT || values[FLAG_MERGE].given) &&
        !destination_open(&invocation->destinations[flag], values[flag].text))
      return false;
  return true;
}

static void print_report(FILE *stream, ReportWriter *write, const BatchReport *report) {
  Text text = {.context = report->batch->context};
  write(&text, report);
  fputs(text_string(&text), stream);
  text_free(&text);
}

static void commit_report(Invocation *invocation, int flag, const BatchReport *report) {
  Destination *destination = &invocation->destinations[flag];
  if (!destination->stream)
    return;
  print_report(destination->stream, writers[flag], report);
  if (!destination_commit(destination))
    invocation->status = EXIT_BAD_INPUT;
}

static void write_reports(Invocation *invocation) {
  vec_each (Run, run, &invocation->runs)
    run_sort(&invocation->batch, run);
  bool has_baseline = invocation->arguments->values[FLAG_BASELINE].given;
  Run *runs = invocation->runs.items;
  BatchReport report = {&invocation->batch, runs, invocation->runs.count};
  FILE *screen = stdout;
  for (int flag = 0; flag < FLAGS; flag++)
    if (invocation->destinations[flag].stream == stdout)
      screen = stderr;
  /* What is stored must not depend on the runs that it was compared with. */
  commit_report(invocation, FLAG_OUTPUT, &report);
  for (unsigned i = 1; i < report.count; i++)
    run_compare(&invocation->batch, runs, &runs[i], has_baseline && i == 1);
  report_summary(screen, &report);
  Tally tally = tally_of(runs->results.items, runs->results.count);
  unsigned failures = tally.judged[JUDGED_WRONG] + tally.judged[JUDGED_ERROR];
  if (has_baseline)
    failures += report_baseline(screen, runs, runs + 1);
  if (failures && invocation->status == EXIT_YES)
    invocation->status = EXIT_NO;
  for (int flag = FLAG_JUNIT; flag < FLAGS; flag++)
    commit_report(invocation, flag, &report);
}

/* Any result is a success here: a failure would have GNU parallel run the job again. */
static void run_job(Invocation *invocation) {
  Batch *batch = &invocation->batch;
  const Arguments *arguments = invocation->arguments;
  bool lacks_copy = arguments->operand_count > 1 && access(arguments->operands[0], F_OK);
  Entry entry = hosts_enter_job(batch, arguments->operands[lacks_copy]);
  ProblemSet set = {&entry, 1, 1};
  script_require_safe(batch, &set);
  Run earlier = {0}, run = {0};
  runner_run(batch, &(Plan){.width = 1, .is_job = true}, &set, &earlier, &run);
  char host[256] = "";
  gethostname(host, sizeof host - 1);
  vec_each (ProblemResult, result, &run.results)
    result->host = printable(batch->context, host);
  print_report(stdout, report_results, &(BatchReport){batch, &run, 1});
  invocation->status = run.results.count ? EXIT_YES : EXIT_NO;
}

static void work(void *argument) {
  Invocation *invocation = argument;
  const Value *values = invocation->arguments->values;
  if (values[FLAG_JOB].given) {
    run_job(invocation);
    return;
  }
  protect_other_problems(invocation);
  load_runs(invocation);
  if (!open_reports(invocation)) {
    invocation->status = EXIT_BAD_INPUT;
    return;
  }
  (values[FLAG_MERGE].given ? accept_merged : run_set)(invocation);
  write_reports(invocation);
}

static int run_batch(const Arguments *arguments) {
  Budget budget = {0};
  Context context;
  Invocation invocation = {arguments,
                           .batch = {&context, .settings = settings_from(arguments->values)}};
  if (check_usage(&invocation) != EXIT_YES)
    return EXIT_BAD_INPUT;
  context_open(&context, &budget);
  if (context_run(&context, work, &invocation) != HALT_NONE) {
    const TptpMessage *error = &invocation.batch.error;
    if (error->line)
      message_print(error);
    else
      message_error("%s", error->status ? error->cause : "out of memory");
    invocation.status = error->status ? EXIT_BAD_INPUT : EXIT_FAULT;
  }
  for (int flag = 0; flag < FLAGS; flag++)
    destination_abandon(&invocation.destinations[flag]);
  context_close(&context);
  return invocation.status;
}

const Command batch_command = {
    .name = "batch",
    .operands = "PATH...",
    .required_operands = 1,
    .optional_operands = ANY_NUMBER,
    .summary = "run a regression set, and report on it",
    .description =
        "A PATH is a problem, a folder of problems, or a list (.tsv, .csv, .txt) with a path and\n"
        "perhaps a status on each line. Otherwise the `% Status` header says what is expected.\n"
        "The exit status is 1 after a wrong verdict, a rejected proof, a crash or other error, a\n"
        "loss against the baseline, or opposite verdicts in two runs.\n",
    COMMAND_FLAGS(flags),
    .run = run_batch,
};
