/* differential LOGIC PAIRS SEED FOLDER: runs random problems under random strategies, and writes
 * what goes wrong, shrunk, into the folder. docs/reliability.md describes the method.
 *
 * One child process runs all the trials. Before each it notes the trial in shared memory, so that
 * after a crash the parent has the finding, and starts another child at the next problem.
 */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/fuzz/finding.h"
#include "tests/fuzz/generate.h"
#include "tests/fuzz/reach.h"
#include "tests/fuzz/typed.h"

enum {
  TRIALS_EACH = 25,
  MAX_DRAWS = 36, /* of an axiom, for one problem */
  MAX_FAMILIES = 32,
  MAX_FINDINGS = 10,
  PROBE_TICKS = 60000,
};

typedef struct {
  uint64_t answers[ANSWER_COUNT], generated;
} Tally;

typedef struct {
  Logic logic;
  uint64_t seed, problem, problems;
  Tally tallies[MAX_FAMILIES];
  uint64_t opinions[JUDGE_COUNT][ANSWER_COUNT];
  Reach reach;
  Finding latest;
} Campaign;

typedef struct {
  Campaign *campaign;
  Resolvent *prover;
  const Family *family;
  Random random;
  Context context;
} Round;

static _Noreturn void report(Round *round, Wrong wrong) {
  round->campaign->latest.wrong = wrong;
  _exit(EXIT_FAILURE);
}

static void note(Round *round, const char *problem, const Settings *settings) {
  Finding *latest = &round->campaign->latest;
  latest->wrong = WRONG_CRASH;
  latest->settings = *settings;
  snprintf(latest->problem, sizeof latest->problem, "%s", problem);
}

static TrialAnswer run(Round *round, const char *problem, const Settings *settings) {
  note(round, problem, settings);
  TrialAnswer answer = trial_run(round->prover, problem, settings);
  if (answer < ANSWER_REFUSED)
    return answer;
  fprintf(stderr, "%s\n", resolvent_error(round->prover)->cause);
  report(round, answer == ANSWER_FAULT ? WRONG_FAULT : WRONG_REFUSAL);
}

static uint64_t work_done(const Resolvent *prover) {
  return resolvent_statistic(prover, "generated") + resolvent_statistic(prover, "instances") +
         resolvent_statistic(prover, "sat_conflicts");
}

/* Most random sets are trivial. So axioms are added one at a time, and one that allows a short
 * refutation is taken back. That leaves sets that are barely unsatisfiable, or barely not. */
static void grow_problem(Round *round, Text *problem) {
  Random *random = &round->random;
  Logic logic = round->campaign->logic;
  Settings probe = {strategy_default(), .ticks = PROBE_TICKS, .megabytes = 256, .format = "none"};
  uint64_t least_work = chance(random, 20) ? UINT64_MAX : UINT64_C(2) << random_below(random, 6);
  bool must_end = chance(random, logic == LOGIC_ARITHMETIC ? 0 : 70);
  if (logic == LOGIC_ARITHMETIC && chance(random, 75))
    probe.strategy.engine = ENGINE_TRIGGERS;
  Generator untyped = generator_new(random, round->family, problem);
  TypedGenerator typed;
  if (logic == LOGIC_UNTYPED)
    generate_goals(&untyped);
  else
    typed = typed_begin(random, round->family, problem);
  for (uint32_t draws = MAX_DRAWS / 3 + random_below(random, 2 * MAX_DRAWS / 3); draws--;) {
    size_t before = problem->length;
    if (logic == LOGIC_UNTYPED)
      generate_axiom(&untyped);
    else
      typed_axiom(&typed);
    TrialAnswer answer = run(round, text_string(problem), &probe);
    if (answer == ANSWER_REFUTED && work_done(round->prover) >= least_work)
      return;
    if ((answer == ANSWER_REFUTED && draws) || (answer == ANSWER_NONE && must_end))
      problem->bytes[problem->length = before] = '\0';
  }
}

static TrialAnswer run_counted(Round *round, const char *problem, const Settings *settings) {
  Tally *tally =
      &round->campaign->tallies[round->family - families_of(round->campaign->logic)->rows];
  TrialAnswer answer = run(round, problem, settings);
  tally->answers[answer]++;
  tally->generated += resolvent_statistic(round->prover, "generated");
  reach_note(&round->campaign->reach, round->prover, settings, answer);
  return answer;
}

static _Noreturn void report_disagreement(Round *round, const char *problem,
                                          const Settings *settings, const Settings *witness) {
  note(round, problem, settings);
  round->campaign->latest.witness = *witness;
  report(round, WRONG_DISAGREEMENT);
}

static void consult_judges(Round *round, const char *problem, const Settings *settings,
                           TrialAnswer verdict) {
  note(round, problem, settings);
  for (Judge judge = 0; judge < JUDGE_COUNT; judge++) {
    TrialAnswer answer = judge_ask(judge, problem);
    round->campaign->opinions[judge][answer]++;
    round->campaign->latest.judge = judge;
    if (contradicts(verdict, answer))
      report(round, verdict == ANSWER_REFUTED ? WRONG_REFUTATION : WRONG_BY_JUDGE);
    if (answer == ANSWER_REFUSED || answer == ANSWER_FAULT)
      report(round, WRONG_REFUSAL);
  }
}

static _Noreturn void report_no_core(Round *round, const char *problem, const Settings *refuter,
                                     const Settings *satisfier) {
  note(round, problem, refuter);
  round->campaign->latest.witness = *satisfier;
  report(round, WRONG_CORE);
}

/* The core is what the latest refutation uses, and must be enough. With nothing to spare in it, one
 * lost inference also makes a search saturate. */
static void test_problem(Round *round, const char *problem) {
  Settings satisfier = {0}, refuter = {0};
  Logic logic = round->campaign->logic;
  char *core = NULL;
  for (unsigned i = 0; i < TRIALS_EACH; i++) {
    bool must_decide = !i && round->family->is_decided;
    Settings settings =
        must_decide ? settings_deciding() : settings_draw(&round->random, logic, round->family);
    const char *text = core && i % 2 ? core : problem;
    TrialAnswer answer = run_counted(round, text, &settings);
    if (must_decide && answer == ANSWER_NONE)
      report(round, WRONG_UNDECIDED);
    if (is_satisfiable(answer) && text == core && run(round, core, &refuter) != ANSWER_REFUTED)
      report_no_core(round, problem, &refuter, &settings);
    if (is_satisfiable(answer) && core)
      report_disagreement(round, text, &settings, &refuter);
    if (answer == ANSWER_REFUTED && satisfier.ticks)
      report_disagreement(round, text, &satisfier, &settings);
    if (is_satisfiable(answer))
      satisfier = settings;
    if (answer != ANSWER_REFUTED || text != problem)
      continue;
    refuter = settings;
    core = memory_string(&round->context, problem);
    trial_keep_used(round->prover, core);
    if (is_satisfiable(run(round, core, &refuter)))
      report_no_core(round, problem, &refuter, &refuter);
  }
  if (satisfier.ticks)
    consult_judges(round, problem, &satisfier, ANSWER_SATURATED);
  else if (core && logic != LOGIC_UNTYPED)
    consult_judges(round, core, &refuter, ANSWER_REFUTED);
}

static void run_problems(Campaign *campaign) {
  const Families *families = families_of(campaign->logic);
  Budget budget = {0};
  Round round = {campaign, .prover = resolvent_new()};
  for (; campaign->problem < campaign->problems; campaign->problem++) {
    round.random.state = campaign->seed << 32 | campaign->problem;
    round.random.state = random_next(&round.random);
    context_open(&round.context, &budget);
    Text problem = {.context = &round.context};
    round.family = &families->rows[campaign->problem % families->count];
    grow_problem(&round, &problem);
    test_problem(&round, text_string(&problem));
    context_close(&round.context);
  }
  resolvent_free(round.prover);
}

static bool ends_well(Campaign *campaign) {
  fflush(NULL);
  pid_t child = fork();
  if (!child) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    run_problems(campaign);
    exit(EXIT_SUCCESS);
  }
  int status;
  return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

static void save_finding(Campaign *campaign, const char *folder) {
  char path[4096];
  snprintf(path, sizeof path, "%s/%s%llu_%llu.p", folder, families_of(campaign->logic)->name,
           (unsigned long long)campaign->seed, (unsigned long long)campaign->problem);
  Finding finding = campaign->latest;
  finding_shrink(&finding);
  printf("%s:\n", path);
  finding_print(stdout, &finding);
  FILE *file = fopen(path, "w");
  if (file)
    finding_print(file, &finding);
  if (!file || fclose(file))
    perror(path);
}

static uint64_t pairs_of(const Tally *tally) {
  return tally->answers[ANSWER_REFUTED] + tally->answers[ANSWER_MODEL] +
         tally->answers[ANSWER_SATURATED] + tally->answers[ANSWER_NONE];
}

static void print_tally(const char *name, const Tally *tally) {
  printf("%-24s %8llu %8llu %8llu %9llu %8llu %12.0f\n", name, (unsigned long long)pairs_of(tally),
         (unsigned long long)tally->answers[ANSWER_REFUTED],
         (unsigned long long)tally->answers[ANSWER_MODEL],
         (unsigned long long)tally->answers[ANSWER_SATURATED],
         (unsigned long long)tally->answers[ANSWER_NONE],
         (double)tally->generated / (double)(pairs_of(tally) + !pairs_of(tally)));
}

static void print_opinions(Judge judge, const uint64_t *answers) {
  uint64_t satisfiable = answers[ANSWER_MODEL] + answers[ANSWER_SATURATED];
  if (answers[ANSWER_REFUTED] + satisfiable + answers[ANSWER_NONE])
    printf("%s finds %llu problems refutable and %llu satisfiable, and leaves %llu open.\n",
           judge_name(judge), (unsigned long long)answers[ANSWER_REFUTED],
           (unsigned long long)satisfiable, (unsigned long long)answers[ANSWER_NONE]);
}

/* False if a kind of verdict or a rule is so rare that the run shows little. */
static bool summarize(const Campaign *campaign) {
  const Families *families = families_of(campaign->logic);
  Tally all = {0};
  printf("%-24s %8s %8s %8s %9s %8s %12s\n", "family", "pairs", "refuted", "model", "saturated",
         "open", "clauses/pair");
  for (unsigned row = 0; row < families->count; row++) {
    print_tally(families->rows[row].name, &campaign->tallies[row]);
    all.generated += campaign->tallies[row].generated;
    for (TrialAnswer answer = 0; answer < ANSWER_COUNT; answer++)
      all.answers[answer] += campaign->tallies[row].answers[answer];
  }
  print_tally("all", &all);
  for (Judge judge = 0; judge < JUDGE_COUNT; judge++)
    print_opinions(judge, campaign->opinions[judge]);
  bool has_reached_all = reach_print(&campaign->reach, campaign->logic);
  bool needs_saturations = campaign->logic != LOGIC_ARITHMETIC;
  return pairs_of(&all) < 2000 ||
         (has_reached_all && all.answers[ANSWER_REFUTED] > pairs_of(&all) / 10 &&
          (!needs_saturations || all.answers[ANSWER_SATURATED] > pairs_of(&all) / 20) &&
          all.answers[ANSWER_MODEL] > pairs_of(&all) / 100);
}

static bool parse_count(const char *text, uint64_t *count) {
  char *end;
  *count = strtoull(text, &end, 10);
  return *text && !*end && *count <= UINT32_MAX;
}

static bool parse_logic(const char *text, Logic *logic) {
  for (*logic = 0; *logic < LOGIC_COUNT; ++*logic)
    if (!strcmp(text, families_of(*logic)->name))
      return true;
  return false;
}

static bool judges_run(Logic logic) {
  const char *problem = logic == LOGIC_UNTYPED ? "cnf(a, axiom, p).\ncnf(b, axiom, ~p).\n"
                                               : "tff(a, axiom, ![X: $o]: X).\n";
  for (Judge judge = 0; judge < JUDGE_COUNT; judge++) {
    TrialAnswer answer = judge_ask(judge, problem);
    if (answer != ANSWER_REFUTED && answer != ANSWER_UNASKED)
      return false;
  }
  return true;
}

static int refuse(const char *cause) {
  fprintf(stderr, "differential: %s\n", cause);
  return 2;
}

int main(int count, char **arguments) {
  Campaign *campaign =
      mmap(NULL, sizeof *campaign, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  uint64_t pairs;
  if (campaign == MAP_FAILED)
    return refuse("no room for the tallies");
  if (count != 5 || !parse_logic(arguments[1], &campaign->logic) ||
      !parse_count(arguments[2], &pairs) || !pairs || !parse_count(arguments[3], &campaign->seed))
    return refuse("write: differential untyped|typed|arithmetic PAIRS SEED FOLDER");
  if (families_of(campaign->logic)->count > MAX_FAMILIES)
    return refuse("no room for the tallies");
  if (!judges_run(campaign->logic))
    return refuse("a judge does not run: install eprover, z3 and cvc5, or run 'make ci-deps'");
  campaign->problems = (pairs + TRIALS_EACH - 1) / TRIALS_EACH;
  unsigned findings = 0;
  for (; findings < MAX_FINDINGS && campaign->problem < campaign->problems && !ends_well(campaign);
       campaign->problem++, findings++)
    save_finding(campaign, arguments[4]);
  bool is_balanced = summarize(campaign);
  printf("%u findings%s\n", findings,
         is_balanced ? "" : ", but a kind of verdict or a rule is too rare");
  return findings || !is_balanced;
}
