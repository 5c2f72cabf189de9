#include "tests/fuzz/finding.h"

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tptp/tptp.h"

enum { WRONG_EXIT = 40 }; /* exit statuses from here on are not a sanitizer's */

static bool lacks_core(Resolvent *prover, const Finding *finding) {
  Finding core = *finding;
  trial_keep_used(prover, core.problem);
  return is_satisfiable(trial_run(prover, core.problem, &finding->witness));
}

static Wrong repeat(Resolvent *prover, const Finding *finding) {
  TrialAnswer answer = trial_run(prover, finding->problem, &finding->settings);
  if (answer == ANSWER_FAULT)
    return WRONG_FAULT;
  if (answer == ANSWER_REFUSED)
    return WRONG_REFUSAL;
  if (answer == ANSWER_REFUTED && finding->wrong == WRONG_CORE && lacks_core(prover, finding))
    return WRONG_CORE;
  if (is_satisfiable(answer) && finding->wrong == WRONG_DISAGREEMENT &&
      trial_run(prover, finding->problem, &finding->witness) == ANSWER_REFUTED)
    return WRONG_DISAGREEMENT;
  if (answer == ANSWER_NONE)
    return WRONG_UNDECIDED;
  Wrong by_judge = answer == ANSWER_REFUTED ? WRONG_REFUTATION : WRONG_BY_JUDGE;
  if (finding->wrong == by_judge &&
      contradicts(answer, judge_ask(finding->judge, finding->problem)))
    return by_judge;
  return WRONG_NOTHING;
}

static bool goes_wrong(const Finding *finding) {
  fflush(NULL);
  pid_t child = fork();
  if (!child) {
    close(STDERR_FILENO);
    _exit(WRONG_EXIT + (int)repeat(resolvent_new(), finding));
  }
  int status;
  if (child < 0 || waitpid(child, &status, 0) < 0)
    return false;
  if (!WIFEXITED(status) || WEXITSTATUS(status) < WRONG_EXIT)
    return finding->wrong == WRONG_CRASH;
  return WEXITSTATUS(status) - WRONG_EXIT == (int)finding->wrong;
}

/* Puts `middle` in the place of the problem's bytes from `start` to `end`, if it stays wrong. */
static bool try_text(Finding *finding, size_t start, size_t end, const char *middle) {
  Finding smaller = *finding;
  int length = snprintf(smaller.problem + start, MAX_PROBLEM - start, "%s%s", middle,
                        finding->problem + end);
  if (start + (size_t)length >= MAX_PROBLEM || !goes_wrong(&smaller))
    return false;
  *finding = smaller;
  return true;
}

static bool shrink_options(Finding *finding) {
  bool has_shrunk = false;
  for (unsigned row = 0; row < option_count() && !finding->settings.is_schedule; row++) {
    int *value = (int *)((char *)&finding->settings.strategy + option_at(row)->offset);
    int drawn = *value;
    if (drawn == option_at(row)->fallback)
      continue;
    *value = option_at(row)->fallback;
    if (goes_wrong(finding))
      has_shrunk = true;
    else
      *value = drawn;
  }
  return has_shrunk;
}

/* Copies a tree with `part` in the place of `whole`. Without a part, `whole` is left out of the
 * conjunction or disjunction that it is in. Returns the end of the copy. */
static TptpNode *copy_replacing(TptpNode *copy, const TptpNode *node, const TptpNode *whole,
                                const TptpNode *part) {
  if (node == whole)
    return part ? copy_replacing(copy, part, NULL, NULL) : copy;
  TptpNode *end = copy + 1;
  *copy = *node;
  tptp_each_child (child, node) {
    end = copy_replacing(end, child, whole, part);
    copy->value -= child == whole && !part;
  }
  copy->size = (uint32_t)(end - copy);
  return end;
}

static void write_to(void *stream, const char *text, size_t length) {
  fwrite(text, 1, length, stream);
}

static bool try_tree(Finding *finding, size_t start, size_t end, const TptpProblem *line,
                     const TptpNode *whole, const TptpNode *part) {
  const TptpFormula *formula = &line->formulas[line->formula_count - 1];
  TptpNode *copy = calloc(formula->root->size, sizeof *copy);
  char *text = NULL;
  size_t length;
  FILE *stream = open_memstream(&text, &length);
  if (!copy || !stream)
    abort();
  copy_replacing(copy, formula->root, whole, part);
  fprintf(stream, "%.3s(%s, %s, ", finding->problem + start, formula->name, formula->role_name);
  tptp_print(line, copy, write_to, stream);
  fputs(").\n", stream);
  fclose(stream);
  bool has_shrunk = try_text(finding, start, end, text);
  free(text);
  free(copy);
  return has_shrunk;
}

/* In the last formula, a node gives way to one of its children, or loses one. */
static bool shrink_tree(Finding *finding, size_t start, size_t end, const TptpProblem *line) {
  const TptpNode *root = line->formulas[line->formula_count - 1].root;
  for (const TptpNode *node = root; node < root + root->size; node++) {
    if (node->kind == TPTP_ARROW)
      node += node->size + node[node->size].size - 1; /* past a binding's type and head */
    if (node->kind == TPTP_BINDING ||
        (node->kind == TPTP_APPLY && line->symbols[node->value].kind == TPTP_PREDICATE))
      continue;
    bool is_long = (node->kind == TPTP_AND || node->kind == TPTP_OR) && node->value > 2;
    tptp_each_child (child, node) {
      if (child->kind != TPTP_BINDING &&
          try_tree(finding, start, end, line, is_long ? child : node, is_long ? NULL : child))
        return true;
    }
  }
  return false;
}

static bool shrink_line(Finding *finding, size_t start) {
  size_t end = start + strcspn(finding->problem + start, "\n") + 1;
  if (try_text(finding, start, end, ""))
    return true;
  if (trial_is_declaration(finding->problem + start))
    return false;
  TptpProblem *line = tptp_new(NULL);
  if (!line)
    abort();
  tptp_allow_types(line);
  tptp_allow_arithmetic(line);
  TptpMessage error;
  bool has_shrunk =
      tptp_read_text(line, "line", finding->problem, end, &(TptpSearchPath){0}, &error) &&
      shrink_tree(finding, start, end, line);
  tptp_free(line);
  return has_shrunk;
}

void finding_shrink(Finding *finding) {
  for (bool has_shrunk = finding->wrong != WRONG_REFUSAL && goes_wrong(finding); has_shrunk;) {
    has_shrunk = finding->wrong != WRONG_UNDECIDED && shrink_options(finding);
    for (size_t start = 0; finding->problem[start];) {
      if (shrink_line(finding, start))
        has_shrunk = true;
      else
        start += strcspn(finding->problem + start, "\n") + 1;
    }
  }
}

void finding_print(FILE *stream, const Finding *finding) {
  static const char *const causes[] = {
      [WRONG_CRASH] = "a crash, a hang or a sanitizer's report",
      [WRONG_FAULT] = "an internal fault, or evidence that the checker rejects",
      [WRONG_REFUSAL] = "the prover or a judge cannot read the problem",
      [WRONG_UNDECIDED] = "no verdict on a ground linear problem",
      [WRONG_REFUTATION] = "refuted, but satisfiable for ",
      [WRONG_CORE] = "refuted in the first run, but the second satisfies the formulas used",
      [WRONG_DISAGREEMENT] = "satisfiable in the first run, refuted in the second",
      [WRONG_BY_JUDGE] = "satisfiable, but refuted by "};
  bool is_judged = finding->wrong == WRONG_REFUTATION || finding->wrong == WRONG_BY_JUDGE;
  fprintf(stream, "%% Found: %s%s\n%% Run: ", causes[finding->wrong],
          is_judged ? judge_name(finding->judge) : "");
  settings_print(stream, &finding->settings);
  if (finding->wrong == WRONG_CORE || finding->wrong == WRONG_DISAGREEMENT) {
    fputs("\n% Run: ", stream);
    settings_print(stream, &finding->witness);
  }
  if (finding->wrong >= WRONG_CORE)
    fputs("\n% Refutable", stream);
  else if (finding->wrong >= WRONG_UNDECIDED)
    fputs(is_judged ? "\n% Satisfiable" : "\n% Decidable", stream);
  fprintf(stream, "\n%s", finding->problem);
}
