#include "tools/tutor/matching.h"

#include <assert.h>

#include "logic/term/unify.h"
#include "logic/term/walk.h"
#include "tools/tutor/solution.h"

/* The bindings in the substitution, which is left empty. */
static Assignments take_matcher(Workspace *workspace) {
  Assignments matcher = {0};
  for (uint32_t i = 0; i < workspace->names.names.count; i++) {
    Assignment binding = {term_variable(i), workspace_value(workspace, term_variable(i))};
    if (binding.value && binding.value != binding.variable)
      vec_push(workspace->context, &matcher, binding);
  }
  substitution_undo(&workspace->substitution, 0);
  return matcher;
}

/* Finds the first place at which a match that is known to fail does so. The matcher itself gives
 * up sooner, on sizes and on ground terms, which would make a poor reason. */
static const char *mismatch(Workspace *workspace, Map *values, Term pattern, Term subject) {
  tick(workspace->context, 1);
  if (term_is_variable(pattern)) {
    Term *value = map_at(workspace->context, values, pattern);
    if (*value && *value != subject)
      return string_format(workspace->context, "%s would have to be both %s and %s",
                           workspace_name(workspace, pattern),
                           workspace_show_briefly(workspace, *value),
                           workspace_show_briefly(workspace, subject));
    *value = subject;
    return NULL;
  }
  if (term_is_variable(subject))
    return string_format(workspace->context, "%s clashes with the variable %s, which is frozen",
                         workspace_show_briefly(workspace, pattern),
                         workspace_name(workspace, subject));
  const TermCell *first = term_cell(workspace->terms, pattern);
  const TermCell *second = term_cell(workspace->terms, subject);
  const char *reason =
      first->symbol == second->symbol ? NULL : solution_clash(workspace, pattern, subject);
  for (uint32_t i = 0; !reason && i < first->arity; i++)
    reason = mismatch(workspace, values, first->arguments[i], second->arguments[i]);
  return reason;
}

Matching matching_find(Workspace *workspace, Term pattern, Term subject) {
  assert(!workspace->substitution.trail.count);
  if (match(&workspace->substitution, pattern, subject))
    return (Matching){.found = true, .matcher = take_matcher(workspace)};
  const char *reason = mismatch(workspace, &(Map){0}, pattern, subject);
  if (!reason)
    context_fail(workspace->context, HALT_FAULT, "the matcher has missed a match");
  return (Matching){.reason = reason};
}

typedef struct {
  Workspace *workspace;
  Assignments constants;
  Map thawed; /* by subterm of the frozen term: the subterm that it was */
} Freezer;

/* X becomes #X, which is no TPTP name, and so is new. */
static Term freeze(Freezer *freezer, Term term) {
  Workspace *workspace = freezer->workspace;
  Terms parts = {0}, frozen_parts = {0};
  Term *constants = memory_new(workspace->context, Term, workspace->names.names.count);
  term_collect(workspace->terms, &term, 1, &parts);
  vec_each (Term, part, &parts) {
    if (!term_is_variable(*part))
      continue;
    const char *name = string_format(workspace->context, "#%s", workspace_name(workspace, *part));
    Term constant = term_make(workspace->terms, workspace_symbol(workspace, name, 0), NULL);
    vec_push(workspace->context, &freezer->constants, (Assignment){*part, constant});
    constants[variable_index(*part)] = constant;
  }
  Term frozen = term_instantiate(workspace->terms, term, constants);
  term_collect(workspace->terms, &frozen, 1, &frozen_parts);
  assert(frozen_parts.count == parts.count); /* different subterms stay different */
  for (uint32_t i = 0; i < parts.count; i++)
    *map_at(workspace->context, &freezer->thawed, frozen_parts.items[i]) = parts.items[i];
  return frozen;
}

static void show_freezing(Freezer *freezer, Explanation *explanation, const char *frozen) {
  Workspace *workspace = freezer->workspace;
  explanation_step(explanation, "freeze",
                   string_format(workspace->context, "%s gives %s",
                                 assignments_show(workspace, &freezer->constants), frozen));
}

/* The frozen term is ground, so the unifier binds variables only to its subterms. */
static void show_thawing(Freezer *freezer, Explanation *explanation) {
  Assignments unifier = take_matcher(freezer->workspace);
  vec_each (Assignment, binding, &unifier)
    binding->value = map_get(&freezer->thawed, binding->value);
  explanation_step(explanation, "thaw", assignments_show(freezer->workspace, &unifier));
}

/* Extends the unifier, and shows what it has added. */
static bool show_unifying(Workspace *workspace, Explanation *explanation, Term pattern,
                          Term frozen) {
  Substitution *substitution = &workspace->substitution;
  uint32_t mark = substitution->trail.count;
  bool unified = unify(substitution, pattern, 0, frozen, 0);
  Assignments added = {0};
  for (uint32_t i = mark; i < substitution->trail.count; i++) {
    Term variable = term_variable(substitution->trail.items[i] / 2);
    vec_push(workspace->context, &added,
             (Assignment){variable, workspace_value(workspace, variable)});
  }
  const char *result =
      unified ? assignments_show(workspace, &added)
              : solution_clash(workspace, substitution->clash[0].term, substitution->clash[1].term);
  explanation_step(
      explanation, "unify",
      string_format(workspace->context, "%s with %s %s %s", workspace_show(workspace, pattern),
                    workspace_show(workspace, frozen), unified ? "gives" : "fails:", result));
  return unified;
}

static void require_agreement(Workspace *workspace, bool agreed) {
  if (!agreed)
    context_fail(workspace->context, HALT_FAULT, "the matcher and the unifier disagree");
}

void matching_show_steps(Workspace *workspace, Explanation *explanation, Term pattern,
                         Term subject) {
  Freezer freezer = {.workspace = workspace};
  Term frozen = freeze(&freezer, subject);
  show_freezing(&freezer, explanation, workspace_show(workspace, frozen));
  bool unified = show_unifying(workspace, explanation, pattern, frozen);
  if (unified)
    show_thawing(&freezer, explanation);
  require_agreement(workspace, unified == matching_find(workspace, pattern, subject).found);
}

bool matching_explain(Workspace *workspace, Explanation *explanation, Term pattern, Term subject) {
  if (explanation->steps)
    matching_show_steps(workspace, explanation, pattern, subject);
  Matching matching = matching_find(workspace, pattern, subject);
  if (!matching.found)
    return explanation_no(explanation, "no match", matching.reason);
  bool variants = workspace_instance(workspace, pattern) == workspace_instance(workspace, subject);
  assignments_drop_anonymous(workspace, &matching.matcher);
  explanation_yes(explanation, workspace, "match", &matching.matcher);
  explanation_boolean(explanation, explanation->root, "variants", variants);
  if (variants)
    explanation_line(explanation, "the two are variants: each is a renaming of the other");
  return true;
}

static Literals freeze_clause(Freezer *freezer, LiteralSpan clause) {
  Workspace *workspace = freezer->workspace;
  Literals frozen = {0};
  for (uint32_t i = 0; i < clause.count; i++)
    vec_push(workspace->context, &frozen, literal_atom(clause.items[i]));
  Term tuple = freeze(freezer, workspace_tuple(workspace, frozen.items, frozen.count));
  for (uint32_t i = 0; i < clause.count; i++)
    frozen.items[i] = literal_make(term_cell(workspace->terms, tuple)->arguments[i],
                                   literal_is_negative(clause.items[i]));
  return frozen;
}

/* The textbook search: each literal in turn is unified with a frozen one that is still free. */
typedef struct {
  Workspace *workspace;
  Explanation *explanation;
  LiteralSpan general;
  Literals frozen;
  bool *taken;
  uint32_t patience; /* attempts that may still be shown */
} Pairer;

static bool pair_from(Pairer *pairer, uint32_t next);

static bool try_pair(Pairer *pairer, uint32_t next, uint32_t target, Term atom) {
  Workspace *workspace = pairer->workspace;
  uint32_t mark = workspace->substitution.trail.count;
  if (pairer->patience)
    pairer->patience--;
  if (!pairer->patience || !show_unifying(workspace, pairer->explanation,
                                          literal_atom(pairer->general.items[next]), atom))
    return false;
  pairer->taken[target] = true;
  if (pair_from(pairer, next + 1))
    return true;
  pairer->taken[target] = false;
  substitution_undo(&workspace->substitution, mark);
  if (pairer->patience)
    explanation_step(
        pairer->explanation, "backtrack",
        string_format(workspace->context, "%s needs another partner",
                      workspace_show_clause(workspace, pairer->general.items + next, 1)));
  return false;
}

static bool pair_from(Pairer *pairer, uint32_t next) {
  if (next == pairer->general.count)
    return true;
  TermBank *terms = pairer->workspace->terms;
  Literal pattern = pairer->general.items[next];
  tick(terms->context, pairer->frozen.count);
  for (uint32_t target = 0; target < pairer->frozen.count; target++) {
    Literal subject = pairer->frozen.items[target];
    const TermCell *cell = literal_cell(terms, subject);
    if (pairer->taken[target] || literal_is_negative(pattern ^ subject) ||
        cell->symbol != literal_cell(terms, pattern)->symbol)
      continue;
    if (try_pair(pairer, next, target, literal_atom(subject)) ||
        (cell->symbol == EQUALITY &&
         try_pair(pairer, next, target,
                  term_equation(terms, cell->arguments[1], cell->arguments[0]))))
      return true;
  }
  return false;
}

static void show_pairing(Workspace *workspace, Explanation *explanation, LiteralSpan general,
                         LiteralSpan special, bool expected) {
  enum { MOST_ATTEMPTS = 1000 };
  Freezer freezer = {.workspace = workspace};
  Pairer pairer = {workspace,
                   explanation,
                   general,
                   freeze_clause(&freezer, special),
                   memory_new(workspace->context, bool, special.count),
                   MOST_ATTEMPTS};
  show_freezing(&freezer, explanation,
                workspace_show_clause(workspace, pairer.frozen.items, special.count));
  bool paired = pair_from(&pairer, 0);
  if (paired)
    show_thawing(&freezer, explanation);
  assert(!workspace->substitution.trail.count);
  if (pairer.patience)
    require_agreement(workspace, paired == expected);
  else
    explanation_step(explanation, "stop", "the further attempts are too many to show");
}

static const char *why_not_subsumed(Workspace *workspace, LiteralSpan general,
                                    LiteralSpan special) {
  Subsumer subsumer = {.substitution = &workspace->substitution};
  for (uint32_t i = 0; i < general.count; i++) {
    LiteralSpan one = {general.items + i, 1};
    bool has_match = subsumes(&subsumer, one, special);
    substitution_undo(&workspace->substitution, 0);
    if (!has_match)
      return string_format(workspace->context, "%s matches no literal of the second clause",
                           workspace_show_clause(workspace, one.items, 1));
  }
  if (general.count > special.count)
    return "the first clause has more literals, and each needs a partner of its own";
  return "each literal has a match, but no one substitution gives each a partner of its own";
}

bool subsumption_explain(Workspace *workspace, Explanation *explanation, LiteralSpan general,
                         LiteralSpan special) {
  bool found = subsumes(&(Subsumer){.substitution = &workspace->substitution}, general, special);
  Assignments matcher = take_matcher(workspace);
  if (explanation->steps)
    show_pairing(workspace, explanation, general, special, found);
  if (!found)
    return explanation_no(explanation, "does not subsume",
                          why_not_subsumed(workspace, general, special));
  assignments_drop_anonymous(workspace, &matcher);
  return explanation_yes(explanation, workspace, "subsumes", &matcher);
}
