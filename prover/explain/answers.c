#include "explain/answers.h"

#include <ctype.h>
#include <string.h>

#include "explain/tabling.h"
#include "term/unify.h"
#include "term/walk.h"

enum { DEEPEST_INDENT = 40 };

typedef struct {
  const Program *program;
  Workspace *workspace;
  Report *report;
  VEC(const char *) names; /* of the goal's variables that are shown */
  const char *prefix;      /* of the free variables in answers */
  Text text;
  Map proved;      /* the atoms whose proofs are in this tree */
  uint32_t unused; /* the first variable that this tree does not have */
  cJSON *tree;
} Answers;

static const char *show(Answers *answers, Term term) {
  answers->text.length = 0;
  program_print(&answers->text, answers->program, term, answers->prefix);
  return text_string(&answers->text);
}

/* V0, V1, ..., or VV0, VV1, ... if the goal has such names, and so on. */
static const char *unused_prefix(Workspace *workspace, const Goal *goal) {
  size_t longest = 0;
  for (uint32_t i = 0; i < goal->names.count; i++) {
    const char *name = goal->names.items[i] ? goal->names.items[i] : "";
    size_t length = strspn(name, "V");
    if (length > longest && isdigit((unsigned char)name[length]))
      longest = length;
  }
  return memset(memory_zeroed(workspace->context, longest + 2), 'V', longest + 1);
}

/* The body of the support's clause, in the instance that proves `atom`. Tables hold answers as
 * general as they come, so the clause is unified with them again. */
static const Term *body_instance(Answers *answers, const Support *support,
                                 const Support *const *children, Term atom) {
  Workspace *workspace = answers->workspace;
  Substitution *substitution = &workspace->substitution;
  const DefiniteClause *clause = support->clause;
  Term *parts = memory_new(workspace->context, Term, clause->length + 1);
  uint32_t next = 0;
  bool fits = true;
  for (uint32_t i = 0; i < clause->length; i++) {
    parts[i + 1] = clause->body[i];
    Term answer = workspace_shift(workspace, children[i]->atom, &next);
    fits &= unify(substitution, clause->body[i], 0, answer, 1);
  }
  parts[0] = clause->head;
  Term whole = workspace_instance(workspace, workspace_tuple(workspace, parts, clause->length + 1));
  substitution_undo(substitution, 0);
  if (!fits || !match(substitution, term_cell(workspace->terms, whole)->arguments[0], atom))
    context_fail(workspace->context, HALT_FAULT, "a proof does not fit its answer");
  for (uint32_t i = 0; i < substitution->fresh; i++)
    if (!workspace_value(workspace, term_variable(i)))
      substitution_bind(substitution, binding_slot(term_variable(i), 0),
                        (Bound){term_variable(answers->unused++), 1});
  whole = substitution_apply_match(substitution, whole);
  substitution_undo(substitution, 0);
  memory_free(workspace->context, parts, (clause->length + 1) * sizeof(Term));
  return term_cell(workspace->terms, whole)->arguments + 1;
}

static void show_node(Answers *answers, const Support *support, Term atom, uint32_t depth,
                      bool is_repeat) {
  Report *report = answers->report;
  const char *citation = program_cite(answers->program, support->clause);
  const char *shown = show(answers, atom);
  text_format(&report->text, "%*s", 2 * (int)(depth < DEEPEST_INDENT ? depth : DEEPEST_INDENT), "");
  if (depth > DEEPEST_INDENT)
    text_format(&report->text, "[%u] ", depth);
  report_line(report, "%s  %s%s", shown, is_repeat ? "as above" : "by ", is_repeat ? "" : citation);
  report->text.length = report->complete;
  cJSON *node = report_draft(report);
  report_number(report, node, "depth", depth);
  report_string(report, node, "atom", shown);
  if (!is_repeat)
    report_string(report, node, "clause", citation);
  report_accept_draft(report, answers->tree, NULL);
}

/* An atom is proved once in a tree, which might otherwise be of exponential size. */
static void show_subtrees(Answers *answers, const Support *support, Term atom, uint32_t depth) {
  Context *context = answers->workspace->context;
  context_check_stack(context);
  uint32_t length = support->clause->length;
  const Support **children = memory_new(context, const Support *, length);
  const Support *link = support;
  for (uint32_t i = length; i--; link = link->earlier)
    children[i] = link->last;
  const Term *body = body_instance(answers, support, children, atom);
  for (uint32_t i = 0; i < length; i++) {
    bool is_rule = children[i]->clause->length;
    bool is_repeat = is_rule && map_get(&answers->proved, body[i]);
    show_node(answers, children[i], body[i], depth, is_repeat);
    if (is_rule && !is_repeat) {
      show_subtrees(answers, children[i], body[i], depth + 1);
      *map_at(context, &answers->proved, body[i]) = 1;
    }
  }
  memory_free(context, (void *)children, length * sizeof *children);
}

static void show_answer(Answers *answers, cJSON *list, Term answer) {
  Report *report = answers->report;
  const Term *values = term_cell(answers->workspace->terms, answer)->arguments;
  if (report->root) {
    cJSON *object = report_draft(report);
    for (uint32_t i = 0; i < answers->names.count; i++)
      report_string(report, object, answers->names.items[i], show(answers, values[i]));
    report_accept_draft(report, list, NULL);
    return;
  }
  if (!answers->names.count)
    text_add(&report->text, "true");
  for (uint32_t i = 0; i < answers->names.count; i++) {
    if (i)
      text_append(&report->text, ", ", 2);
    text_add(&report->text, answers->names.items[i]);
    text_append(&report->text, " = ", 3);
    program_print(&report->text, answers->program, values[i], answers->prefix);
  }
  report_end_line(report);
}

/* The goal as a clause, whose head is the tuple of its named variables. */
static DefiniteClause question_of(Answers *answers, const Goal *goal) {
  Workspace *workspace = answers->workspace;
  Terms shown = {0};
  for (uint32_t i = 0; i < goal->names.count; i++)
    if (goal->names.items[i]) {
      vec_push(workspace->context, &shown, term_variable(i));
      vec_push(workspace->context, &answers->names, goal->names.items[i]);
    }
  return (DefiniteClause){.head = workspace_tuple(workspace, shown.items, shown.count),
                          .body = goal->atoms.items,
                          .length = goal->atoms.count,
                          .variables = goal->names.count};
}

bool answers_explain(const Program *program, Report *report, const Goal *goal, uint64_t most) {
  Workspace *workspace = program->workspace;
  Answers answers = {.program = program, .workspace = workspace, .report = report};
  answers.prefix = unused_prefix(workspace, goal);
  answers.text.context = workspace->context;
  cJSON *list = report_list(report, report->root, "answers");
  cJSON *exhausted = report_boolean(report, report->root, "exhausted", false);
  cJSON *trees = report->steps ? report_list(report, report->root, "steps") : NULL;
  DefiniteClause question = question_of(&answers, goal);
  Tabling *tabling = tabling_new(program, &question, report->steps);
  const Support *support;
  Term answer;
  for (uint64_t count = 0; (!most || count < most) && (answer = tabling_next(tabling, &support));
       count++) {
    show_answer(&answers, list, answer);
    report->has_answer = true;
    if (!support)
      continue;
    answers.tree = report_list(report, trees, NULL);
    answers.unused = term_variable_limit(workspace->terms, answer);
    map_clear(&answers.proved);
    show_subtrees(&answers, support, answer, 1);
  }
  if (tabling_is_exhausted(tabling))
    report_affirm(exhausted);
  if (!report->has_answer)
    report_line(report, "no answers");
  return report->has_answer;
}
