/* The attempts are made again as Prolog would, clause by clause and from left to right. The
 * finished tables say which atoms hold, so only those that fail are opened, and each just once. */
#include "tools/datalog/failure.h"

#include "logic/term/unify.h"
#include "tools/tutor/solution.h"

enum { MOST_NODES = 1000, MOST_MISFITS = 5 };

typedef enum { UNSEEN, OPEN, CLOSED } Progress;

typedef struct {
  const Program *program;
  Workspace *workspace;
  Explanation *explanation;
  Tabling *tabling;
  const char *prefix;
  JsonPart *nodes;
  uint32_t count;
  Map progress; /* by call that fails */
} Failure;

typedef struct {
  const char *outcome;
  Term atom;
  const DefiniteClause *clause;
  const char *reason;
} Node;

static bool is_cut_short(const Failure *failure) {
  return failure->count > MOST_NODES;
}

static void show(Failure *failure, uint32_t depth, Node node) {
  Explanation *explanation = failure->explanation;
  if (++failure->count > MOST_NODES)
    return;
  const char *clause = node.clause ? program_cite(failure->program, node.clause) : NULL;
  const char *atom = node.atom ? program_show(failure->program, node.atom, failure->prefix) : NULL;
  JsonPart *object = explanation_tree_node(explanation, depth);
  explanation_string(explanation, object, "atom", atom);
  explanation_string(explanation, object, "clause", clause);
  explanation_string(explanation, object, "outcome", node.outcome);
  explanation_string(explanation, object, "reason", node.reason);
  if (atom || clause)
    text_format(&explanation->text, "%s  %s%s", atom ? atom : clause, node.outcome,
                node.reason ? ": " : "");
  explanation_line(explanation, "%s", node.reason ? node.reason : "");
  explanation_accept_draft(explanation, failure->nodes, NULL);
}

/* Why two terms do not unify. The left one is in bank 0. */
static const char *why_apart(Workspace *workspace, Term left, Term right, uint32_t right_bank) {
  Substitution *substitution = &workspace->substitution;
  bool is_cyclic = unify_without_occurs_check(substitution, left, 0, right, right_bank);
  substitution_undo(substitution, 0);
  if (is_cyclic)
    return "the occurs check fails";
  return solution_symbols_clash(workspace, substitution->clash[0].term,
                                substitution->clash[1].term);
}

/* The instance of a tuple of atoms, in bank 0. Empties the substitution. */
static const TermCell *take_instance(Workspace *workspace, const Term *atoms, uint32_t count) {
  Term tuple = workspace_instance(workspace, workspace_tuple(workspace, atoms, count));
  substitution_undo(&workspace->substitution, 0);
  return term_cell(workspace->terms, tuple);
}

static void show_conjunction(Failure *failure, const TermCell *atoms, uint32_t depth);

static void show_clauses(Failure *failure, Term call, uint32_t depth) {
  Workspace *workspace = failure->workspace;
  Symbol predicate = term_cell(workspace->terms, call)->symbol;
  uint32_t misfits = 0;
  vec_each (const DefiniteClause, clause, &failure->program->clauses) {
    tick(workspace->context, 1);
    if (is_cut_short(failure))
      return;
    if (term_cell(workspace->terms, clause->head)->symbol != predicate)
      continue;
    if (unify(&workspace->substitution, clause->head, 0, call, 1)) {
      const TermCell *body = take_instance(workspace, clause->body, clause->length);
      show(failure, depth, (Node){"fits", .clause = clause});
      show_conjunction(failure, body, depth + 1);
    } else if (++misfits <= MOST_MISFITS) {
      show(failure, depth,
           (Node){"does not fit", .clause = clause,
                  .reason = why_apart(workspace, clause->head, call, 1)});
    }
  }
  if (misfits > MOST_MISFITS)
    show(failure, depth,
         (Node){"does not fit", .reason = string_format(workspace->context,
                                                        "and %u more with a head that does not fit",
                                                        misfits - MOST_MISFITS)});
}

/* NULL if its clauses have to be shown. */
static const char *short_reason(Failure *failure, Term call) {
  const TermCell *cell = term_cell(failure->workspace->terms, call);
  if (cell->symbol == EQUALITY)
    return why_apart(failure->workspace, cell->arguments[0], cell->arguments[1], 0);
  if (!program_defines(failure->program, cell->symbol))
    return "its predicate has no clause";
  Progress progress = map_get(&failure->progress, call);
  if (progress == UNSEEN)
    return NULL;
  return progress == OPEN ? "it needs itself" : "as above";
}

static void show_failing_call(Failure *failure, Term call, uint32_t depth) {
  Context *context = failure->workspace->context;
  const char *reason = short_reason(failure, call);
  show(failure, depth, (Node){"fails", call, .reason = reason});
  if (reason)
    return;
  *map_at(context, &failure->progress, call) = OPEN;
  show_clauses(failure, call, depth + 1);
  *map_at(context, &failure->progress, call) = CLOSED;
}

/* Below each answer to the first atom comes the failure of the others. */
static void show_conjunction(Failure *failure, const TermCell *atoms, uint32_t depth) {
  Workspace *workspace = failure->workspace;
  context_check_stack(workspace->context);
  if (!atoms->arity)
    context_fail(workspace->context, HALT_FAULT, "the search has missed an answer");
  Term call = atoms->arguments[0];
  const Terms *answers = tabling_answers_to(failure->tabling, call);
  if (!answers->count)
    show_failing_call(failure, call, depth);
  for (uint32_t i = 0; i < answers->count && !is_cut_short(failure); i++) {
    if (!match(&workspace->substitution, call, answers->items[i]))
      context_fail(workspace->context, HALT_FAULT, "an answer is no instance of its call");
    const TermCell *others = take_instance(workspace, atoms->arguments + 1, atoms->arity - 1);
    show(failure, depth, (Node){"holds", .atom = answers->items[i]});
    show_conjunction(failure, others, depth + 1);
  }
}

void failure_explain(const Program *program, Explanation *explanation, Tabling *tabling,
                     const DefiniteClause *question, const char *prefix) {
  Failure failure = {
      program,     program->workspace,
      explanation, tabling,
      prefix,      .nodes = explanation_list(explanation, explanation->root, "failure")};
  show_conjunction(&failure, take_instance(failure.workspace, question->body, question->length), 1);
  if (is_cut_short(&failure)) {
    explanation_line(explanation, "the steps end here, after %d lines", MOST_NODES);
    explanation_boolean(explanation, explanation->root, "steps_cut_short", true);
  }
}
