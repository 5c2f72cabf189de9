#include "tools/datalog/answers.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

#include "logic/term/unify.h"
#include "logic/term/walk.h"
#include "tools/datalog/failure.h"
#include "tools/datalog/tabling.h"

typedef struct {
  const Program *program;
  Workspace *workspace;
  Explanation *explanation;
  VEC(const char *) names; /* of the goal's variables that are shown */
  const char *prefix;      /* of the free variables in answers */
  Map proved;              /* the atoms whose proofs are in this tree */
  uint32_t unused;         /* the first variable that this tree does not have */
  JsonPart *tree;
} Answers;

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
  assert(!substitution->trail.count);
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
  Explanation *explanation = answers->explanation;
  const char *citation = program_cite(answers->program, support->clause);
  const char *shown = program_show(answers->program, atom, answers->prefix);
  JsonPart *node = explanation_tree_node(explanation, depth);
  explanation_line(explanation, "%s  %s%s", shown, is_repeat ? "as above" : "by ",
                   is_repeat ? "" : citation);
  explanation_string(explanation, node, "atom", shown);
  explanation_string(explanation, node, "clause", is_repeat ? NULL : citation);
  explanation_accept_draft(explanation, answers->tree, NULL);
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

static void show_answer(Answers *answers, JsonPart *list, Term answer) {
  Explanation *explanation = answers->explanation;
  const Term *values = term_cell(answers->workspace->terms, answer)->arguments;
  JsonPart *object = explanation_draft(explanation);
  for (uint32_t i = 0; i < answers->names.count; i++) {
    const char *value = program_show(answers->program, values[i], answers->prefix);
    explanation_string(explanation, object, answers->names.items[i], value);
    text_add(&explanation->text, i ? ", " : "");
    text_add(&explanation->text, answers->names.items[i]);
    text_add(&explanation->text, " = ");
    text_add(&explanation->text, value);
  }
  if (!answers->names.count)
    text_add(&explanation->text, "true");
  explanation_end_line(explanation);
  explanation_accept_draft(explanation, list, NULL);
}

/* The goal as a clause, whose head is the tuple of its named variables. */
static DefiniteClause question_of(Answers *answers, const Goal *goal) {
  Workspace *workspace = answers->workspace;
  Terms shown = {0};
  substitution_reserve(&workspace->substitution, goal->names.count);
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

bool answers_explain(const Program *program, Explanation *explanation, const Goal *goal,
                     uint64_t most) {
  Workspace *workspace = program->workspace;
  Answers answers = {.program = program, .workspace = workspace, .explanation = explanation};
  answers.prefix = unused_prefix(workspace, goal);
  JsonPart *list = explanation_list(explanation, explanation->root, "answers");
  JsonPart *exhausted = explanation_boolean(explanation, explanation->root, "exhausted", false);
  JsonPart *trees =
      explanation->steps ? explanation_list(explanation, explanation->root, "steps") : NULL;
  DefiniteClause question = question_of(&answers, goal);
  Tabling *tabling = tabling_new(program, &question, explanation->steps);
  for (uint64_t count = 0; !most || count < most; count++) {
    const Support *support;
    Term answer = tabling_next(tabling, &support);
    if (!answer)
      break;
    show_answer(&answers, list, answer);
    explanation->has_answer = true;
    if (!support)
      continue;
    answers.tree = explanation_list(explanation, trees, NULL);
    answers.unused = term_variable_limit(workspace->terms, answer);
    map_clear(&answers.proved);
    show_subtrees(&answers, support, answer, 1);
  }
  if (tabling_is_exhausted(tabling))
    explanation_affirm(exhausted);
  if (explanation->has_answer)
    return true;
  explanation_line(explanation, "no answers");
  if (explanation->steps)
    failure_explain(program, explanation, tabling, &question, answers.prefix);
  return false;
}
