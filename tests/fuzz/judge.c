#include "tests/fuzz/judge.h"

#include <spawn.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "logic/term/syntax.h"
#include "tests/fuzz/generate.h"
#include "tests/fuzz/translate.h"

enum { GUARDED_TICKS = 1500000 };

const char *judge_name(Judge judge) {
  static const char *const names[] = {"E", "Resolvent with guards", "z3", "cvc5"};
  return names[judge];
}

/* Where the line's formula begins, if it is a goal. */
static const char *goal_in(const char *line) {
  const char *role = strchr(line, ',') + strlen(", ");
  bool is_goal = !strncmp(role, "conjecture,", strlen("conjecture,")) ||
                 !strncmp(role, "question,", strlen("question,"));
  return is_goal ? strchr(role, ',') + 1 : NULL;
}

/* E would be content with any one of several goals, so it gets their conjunction. Each is closed
 * over all the generator's variables, in case it is a clause. */
static void join_goals(Text *text, const char *problem) {
  unsigned goals = 0;
  for (const char *line = problem; *line; line = strchr(line, '\n') + 1)
    if (!goal_in(line))
      text_format(text, "%.*s\n", (int)strcspn(line, "\n"), line);
  for (const char *line = problem; *line; line = strchr(line, '\n') + 1) {
    const char *goal = goal_in(line);
    if (!goal)
      continue;
    text_format(text, "%s(", goals++ ? " & " : "fof(goals, conjecture, ");
    for (unsigned i = 0; *line == 'c' && i < MAX_SCOPE; i++)
      text_format(text, "![X%u]: ", i);
    text_format(text, "(%.*s))", (int)(strcspn(goal, "\n") - strlen(").")), goal);
  }
  if (goals)
    text_format(text, ").\n");
}

/* False if the problem is not for this judge. */
static bool write_input(Text *text, Judge judge, const char *source) {
  TptpProblem *problem = syntax_new_problem(text->context, (TptpHooks){0});
  tptp_allow_types(problem);
  tptp_allow_arithmetic(problem);
  if (!tptp_read_text(problem, "random.p", source, strlen(source), &(TptpSearchPath){0},
                      &(TptpMessage){0}))
    return false;
  if (problem->is_typed)
    return (judge >= JUDGE_Z3 ? translate_to_smtlib : translate_to_guards)(text, problem);
  join_goals(text, source);
  return judge == JUDGE_E;
}

static bool run_program(Judge judge, int input, int output) {
  static char *const commands[JUDGE_COUNT][10] = {
      [JUDGE_E] = {"eprover", "--auto", "--silent", "--tstp-format",
                   "--processed-clauses-limit=400", "--generated-limit=3000", "--cpu-limit=1",
                   "--memory-limit=1024"},
      [JUDGE_Z3] = {"z3", "-in", "-T:1", "-memory:1024", "rlimit=100000"},
      [JUDGE_CVC5] = {"cvc5", "--lang=smt2", "--finite-model-find", "--e-matching",
                      "--rlimit-per=10000", "--tlimit-per=500", "--tlimit=2000"}};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
  pid_t child;
  bool has_run =
      !posix_spawnp(&child, commands[judge][0], &actions, NULL, commands[judge], environ) &&
      waitpid(child, NULL, 0) == child;
  posix_spawn_file_actions_destroy(&actions);
  return has_run;
}

static TrialAnswer answer_of_e(const char *said) {
  if (strstr(said, "SZS status Theorem") || strstr(said, "SZS status Unsatisfiable") ||
      strstr(said, "SZS status ContradictoryAxioms"))
    return ANSWER_REFUTED;
  if (strstr(said, "SZS status Satisfiable") || strstr(said, "SZS status CounterSatisfiable"))
    return ANSWER_SATURATED;
  return strstr(said, "(just read") ? ANSWER_REFUSED : ANSWER_NONE;
}

static TrialAnswer answer_of_solver(const char *said) {
  if (!strncmp(said, "unsat\n", strlen("unsat\n")))
    return ANSWER_REFUTED;
  if (!strncmp(said, "sat\n", strlen("sat\n")))
    return ANSWER_SATURATED;
  bool is_refusal =
      strstr(said, "(error") &&
      (strstr(said, "\nsat\n") || strstr(said, "\nunsat\n") || strstr(said, "Parse Error"));
  return is_refusal ? ANSWER_REFUSED : ANSWER_NONE;
}

static TrialAnswer ask_program(Judge judge, const char *text) {
  int input = memfd_create("problem", MFD_CLOEXEC), output = memfd_create("output", MFD_CLOEXEC);
  char said[8192] = "";
  bool has_run = pwrite(input, text, strlen(text), 0) == (ssize_t)strlen(text) &&
                 run_program(judge, input, output) && pread(output, said, sizeof said - 1, 0) >= 0;
  close(input);
  close(output);
  if (!has_run)
    return ANSWER_FAULT;
  TrialAnswer answer = judge == JUDGE_E ? answer_of_e(said) : answer_of_solver(said);
  if (answer == ANSWER_REFUSED)
    fputs(said, stderr);
  return answer;
}

static TrialAnswer ask_prover(const char *text) {
  Resolvent *prover = resolvent_new();
  Settings schedule = {strategy_default(), true, GUARDED_TICKS, .megabytes = 256, .format = "none"};
  TrialAnswer answer = trial_run(prover, text, &schedule);
  resolvent_free(prover);
  return answer;
}

TrialAnswer judge_ask(Judge judge, const char *problem) {
  Budget budget = {0};
  Context context;
  context_open(&context, &budget);
  Text text = {.context = &context};
  TrialAnswer answer = ANSWER_UNASKED;
  if (write_input(&text, judge, problem))
    answer = judge == JUDGE_GUARDS ? ask_prover(text_string(&text))
                                   : ask_program(judge, text_string(&text));
  context_close(&context);
  return answer;
}
