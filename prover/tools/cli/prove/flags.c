/* The options of `resolvent prove`, with the spellings of E and Vampire that mean the same. */
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "evidence/render/format.h"
#include "evidence/render/szs.h"
#include "tools/cli/allowance.h"
#include "tools/cli/prove/prove.h"

enum {
  FLAG_TIME,
  FLAG_MEMORY,
  FLAG_TICKS,
  FLAG_CORES,
  FLAG_INCLUDE_DIR,
  FLAG_STRICT,
  FLAG_STRATEGY,
  FLAG_LIST_OPTIONS,
  FLAG_EACH_CONJECTURE,
  FLAG_MODEL,
  FLAG_ANSWERS,
  FLAG_MINIMIZE,
  FLAG_CHECK,
  FLAG_CERTIFY,
  FLAG_PROOF,
  FLAG_JSON,
  FLAG_OUTPUT,
  FLAG_STATS,
  FLAG_QUIET,
  FLAG_VERBOSE,
  FLAG_AUTO_SCHEDULE,
  FLAG_MODE,
  FLAG_INTENT,
  FLAG_ANY_CONJECTURE,
  FLAG_SOFT_TIME,
  FLAG_INPUT_FILE,
  FLAG_PROOF_OBJECT,
  FLAG_PRINT_VERSION,
};

enum { MOST_CORES = 1024 };

#define DEFAULT_MEGABYTES "4096"
#define ALWAYS "changes nothing: this is always so"
#define SAME_AS(name) .help = "the same as --" name, .same_as = (name)

static const Synonym vampire_proofs[] = {{"tptp", "tstp"}, {"on", "tstp"}, {"off", "none"}, {0}};
static const Synonym automatic_memory[] = {{"Auto", DEFAULT_MEGABYTES}, {0}};
static const Synonym all_answers[] = {{"all", "4294967295"}, {0}};
static const Synonym automatic_cores[] = {{"Auto", "0"}, {0}};

static const Flag flags[] = {
    [FLAG_TIME] = {"time-limit", 't', VALUE_SECONDS, "SECONDS",
                   "wall clock, reading included; 0 is none", "60", .heading = "Limits"},
    [FLAG_MEMORY] = {"memory-limit", 'm', VALUE_COUNT, "MB", "for the whole process; 0 is none",
                     DEFAULT_MEGABYTES, .most = MOST_MEGABYTES, .synonyms = automatic_memory},
    [FLAG_TICKS] = {"ticks", 0, VALUE_COUNT, "N",
                    "limit the work, the same on every machine; a tick is about 10 ns"},
    [FLAG_CORES] = {"cores", 'j', VALUE_COUNT, "N", "strategies to run at once; 0 is all cores",
                    "1", .most = MOST_CORES},
    [FLAG_INCLUDE_DIR] = {"include-dir", 0, VALUE_FOLDER, "FOLDER",
                          "look for included files here, before $TPTP", .heading = "Search"},
    [FLAG_STRICT] = {.name = "strict", .help = "refuse input that is not standard TPTP"},
    [FLAG_STRATEGY] = {"strategy", 0, VALUE_TEXT, "LINE",
                       "run one strategy, such as engine=models,seed=3, and not the schedule"},
    [FLAG_LIST_OPTIONS] = {.name = "list-options", .help = "list what a strategy can set"},
    [FLAG_EACH_CONJECTURE] = {.name = "each-conjecture",
                              .help = "give each conjecture its own verdict and limits"},
    [FLAG_MODEL] = {.name = "model", .help = "after a saturation, look for a finite model"},
    [FLAG_ANSWERS] = {"answers", 0, VALUE_COUNT, "N|all",
                      "go on after the first answer to a question", .most = UINT32_MAX,
                      .synonyms = all_answers},
    [FLAG_MINIMIZE] = {.name = "minimize", .help = "shrink the formulas used until none can go"},
    [FLAG_CHECK] = {.name = "check", .help = "replay the proof or model before giving the verdict"},
    [FLAG_CERTIFY] = {.name = "certify",
                      .help = "--check, and find a certificate for a saturation too"},
    [FLAG_PROOF] = {"proof", 0, VALUE_CHOICE, PROOF_FORMATS, "how to write the proof or model",
                    "tstp", .heading = "Output", .synonyms = vampire_proofs},
    [FLAG_JSON] = {.name = "json", .help = "write one JSON trace and nothing else, for errors too"},
    [FLAG_OUTPUT] = {"output", 'o', VALUE_FILE, "FILE",
                     "write the proof or trace there, whole or not at all"},
    [FLAG_STATS] = {.name = "stats", .help = "print the search's counters, time and memory"},
    [FLAG_QUIET] = {"quiet", 'q', .help = "leave out warnings, progress and the strategy"},
    [FLAG_VERBOSE] = {"verbose", 'v',
                      .help = "name each strategy as it starts; with --proof text, every step"},
    [FLAG_AUTO_SCHEDULE] = {"auto-schedule", 0, VALUE_COUNT, "N", "run the schedule, on N cores",
                            .most = MOST_CORES, .value_optional = true,
                            .heading = "For scripts written for E or Vampire",
                            .synonyms = automatic_cores},
    [FLAG_MODE] = {"mode", 0, VALUE_CHOICE, "casc|casc_sat|portfolio|vampire",
                   "run the schedule; casc_sat is --model"},
    [FLAG_INTENT] = {"intent", 0, VALUE_CHOICE, "unsat|sat", "sat is --model"},
    [FLAG_ANY_CONJECTURE] = {.name = "any-conjecture",
                             .help = "of several conjectures, prove any one and not all"},
    [FLAG_SOFT_TIME] = {"soft-cpu-limit", 0, VALUE_SECONDS, "SECONDS",
                        "a time limit; beside another, the smaller applies"},
    [FLAG_INPUT_FILE] = {"input_file", 0, VALUE_FILE, "FILE", "the problem"},
    [FLAG_PROOF_OBJECT] = {"proof-object", 'p', VALUE_COUNT, "N",
                           "print the proof, as is the default; 0 is --proof none",
                           .value_optional = true},
    [FLAG_PRINT_VERSION] = {.name = "print-version", .help = "print the version after the status"},
    {.name = "auto", .help = "run the schedule"},
    {"cpu-limit", 0, VALUE_SECONDS, "SECONDS", SAME_AS("time-limit")},
    {"time_limit", 0, VALUE_SECONDS, "SECONDS", SAME_AS("time-limit")},
    {"memory_limit", 0, VALUE_COUNT, "MB", SAME_AS("memory-limit")},
    {"include", 0, VALUE_FOLDER, "FOLDER", SAME_AS("include-dir")},
    {"silent", 's', SAME_AS("quiet")},
    {.name = "print-statistics", SAME_AS("stats")},
    {"resources-info", 'R', SAME_AS("stats")},
    {"output-file", 0, VALUE_FILE, "FILE", SAME_AS("output")},
    {.name = "tstp-in", .help = ALWAYS},
    {.name = "tstp-out", .help = ALWAYS},
    {.name = "tstp-format", .help = ALWAYS},
    {.name = "tptp3-in", .help = ALWAYS},
    {.name = "tptp3-out", .help = ALWAYS},
    {.name = "tptp3-format", .help = ALWAYS},
    {"input_syntax", 0, VALUE_CHOICE, "tptp", .help = ALWAYS},
    {"output_mode", 0, VALUE_CHOICE, "szs", .help = ALWAYS},
    {"output_axiom_names", 0, VALUE_CHOICE, "on", .help = ALWAYS},
};

void name_problem(char *name, size_t size, const char *path) {
  const char *slash = strrchr(path, '/');
  snprintf(name, size, "%s", !strcmp(path, "-") ? "stdin" : slash && slash[1] ? slash + 1 : path);
  char *dot = strrchr(name, '.');
  if (dot && dot > name && !strcmp(dot, ".gz")) {
    *dot = '\0';
    dot = strrchr(name, '.');
  }
  if (dot && dot > name && (!strcmp(dot, ".p") || !strcmp(dot, ".ax") || !strcmp(dot, ".tptp")))
    *dot = '\0';
  if (!*name)
    snprintf(name, size, "problem");
  szs_keep_to_line(name);
}

static bool has_word(const Value *value, const char *word) {
  return value->text && !strcmp(value->text, word);
}

static const char *problem_path(const Arguments *arguments) {
  if (arguments->operand_count)
    return arguments->operands[0];
  const char *named = arguments->values[FLAG_INPUT_FILE].text;
  return named ? named : "-";
}

static double time_limit(const Value *hard, const Value *soft) {
  if (!soft->given)
    return hard->seconds;
  if (!hard->given || hard->seconds == 0)
    return soft->seconds;
  return soft->seconds > 0 && soft->seconds < hard->seconds ? soft->seconds : hard->seconds;
}

static const char *proof_format(const Value *format, const Value *level) {
  if (!format->text) /* the arguments were refused before the flags got their defaults */
    return "none";
  bool is_level_zero = level->given && level->all[level->given - 1] && !level->count;
  return is_level_zero && !format->given ? "none" : format->text;
}

static ProveSettings read_settings(const Arguments *arguments) {
  const Value *values = arguments->values;
  bool scheduled_cores = values[FLAG_AUTO_SCHEDULE].text && !values[FLAG_CORES].given;
  ProveSettings settings = {
      .command = arguments->command,
      .path = problem_path(arguments),
      .output = values[FLAG_OUTPUT].text,
      .include_dir = values[FLAG_INCLUDE_DIR].text,
      .strategy = values[FLAG_STRATEGY].text,
      .format = proof_format(&values[FLAG_PROOF], &values[FLAG_PROOF_OBJECT]),
      .seconds = time_limit(&values[FLAG_TIME], &values[FLAG_SOFT_TIME]),
      .megabytes = values[FLAG_MEMORY].count,
      .ticks = values[FLAG_TICKS].count,
      .cores = (unsigned)values[scheduled_cores ? FLAG_AUTO_SCHEDULE : FLAG_CORES].count,
      .json = values[FLAG_JSON].given,
      .model = values[FLAG_MODEL].given || has_word(&values[FLAG_MODE], "casc_sat") ||
               has_word(&values[FLAG_INTENT], "sat"),
      .answers = values[FLAG_ANSWERS].count,
      .minimize = values[FLAG_MINIMIZE].given,
      .check = values[FLAG_CHECK].given,
      .certify = values[FLAG_CERTIFY].given,
      .any_conjecture = values[FLAG_ANY_CONJECTURE].given,
      .each_conjecture = values[FLAG_EACH_CONJECTURE].given,
      .strict = values[FLAG_STRICT].given,
      .print_version = values[FLAG_PRINT_VERSION].given,
      .stats = values[FLAG_STATS].given,
      .quiet = values[FLAG_QUIET].given,
      .verbose = values[FLAG_VERBOSE].given,
  };
  if (settings.json)
    settings.format = strcmp(settings.format, "none") ? "json" : "brief-json";
  static char name[NAME_MAX + 1];
  name_problem(name, sizeof name, settings.path);
  settings.name = name;
  const Format *format = format_chosen(settings.format, settings.verbose);
  settings.format = format ? format->name : settings.format; /* a usage error has any word here */
  return settings;
}

static void refuse(const Arguments *arguments) {
  ProveSettings settings = read_settings(arguments);
  if (settings.json)
    prove_print_refusal(&settings, arguments->error);
}

static bool input_is_redirected(void) {
  struct stat input;
  return !fstat(STDIN_FILENO, &input) && !S_ISCHR(input.st_mode);
}

static int run(const Arguments *arguments) {
  if (arguments->values[FLAG_LIST_OPTIONS].given) {
    help_print_strategy_options();
    return EXIT_YES;
  }
  ProveSettings settings = read_settings(arguments);
  unsigned problems = arguments->operand_count + arguments->values[FLAG_INPUT_FILE].given;
  if (problems > 1)
    return prove_refuse(&settings, "name one problem: as FILE, or with --input_file");
  if (!problems && !input_is_redirected())
    return prove_refuse(&settings, "name a problem file, or - for standard input");
  if (settings.any_conjecture && settings.json)
    return prove_refuse(&settings, "a trace cannot record --any-conjecture: leave out --json");
  if (arguments->values[FLAG_ANSWERS].given && !settings.answers)
    return prove_refuse(&settings, "--answers takes a number from 1, or all");
  if (settings.answers && settings.minimize)
    return prove_refuse(&settings, "--minimize is for one proof: leave out --answers");
  if (settings.each_conjecture && settings.any_conjecture)
    return prove_refuse(&settings, "give --each-conjecture or --any-conjecture, not both");
  if (settings.each_conjecture && settings.output && !strcmp(settings.format, "html"))
    return prove_refuse(&settings, "a page shows one verdict: with --each-conjecture, write --json "
                                   "and give a line of it to `resolvent show`");
  for (unsigned i = 0; i < arguments->ignored_count && !settings.quiet; i++)
    fprintf(stderr, "resolvent: note: %s is ignored: it tunes E or Vampire\n",
            arguments->ignored[i]);
  return prove_run(&settings);
}

const Command prove_command = {
    .name = "prove",
    .operands = "FILE",
    .optional_operands = 1,
    .summary = "prove or refute a TPTP problem in CNF, FOF or TFF; - or a pipe is standard input",
    .description = "Flags that only tune the search of E or Vampire are ignored, with a note.\n"
                   "Exit status: 0 for a verdict, 1 for none, 2 for bad input or usage, 3 for a\n"
                   "fault of the prover's own.\n",
    COMMAND_FLAGS(flags),
    .run = run,
    .refuse = refuse,
    .respell = prove_respell,
};
