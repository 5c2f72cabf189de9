/* The result comes from the prover's unifier. The derivation beside it is for the reader. */
#include "tools/tutor/unification.h"

#include "logic/term/unify.h"
#include "tools/tutor/solution.h"

enum {
  LARGEST_SYSTEM_SHOWN = 2000, /* symbols */
  SMALL_UNIFIER = 2000,        /* a solved form of this size is always written out ... */
  TOLERABLE_GROWTH = 4,        /* ... and so is one that is this many times the equations */
};

static const char *show_equation(Workspace *workspace, Equation equation) {
  return string_format(workspace->context, "%s=%s", workspace_show(workspace, equation.left),
                       workspace_show(workspace, equation.right));
}

/* One line of the derivation. `system` is NULL after a failure, and `chosen` at the start. */
static void show_step(Workspace *workspace, Explanation *explanation, JsonPart *steps,
                      const char *rule, const Equation *chosen, System *system) {
  JsonPart *step = explanation_draft(explanation);
  explanation_string(explanation, step, "rule", rule);
  const char *equation = chosen ? show_equation(workspace, *chosen) : "";
  if (chosen)
    explanation_string(explanation, step, "equation", equation);
  const char *acting = string_format(workspace->context, "%s %s", rule, equation);
  text_format(&explanation->text, "%-32s  %s", acting, system ? "{" : "fail");
  if (system) {
    JsonPart *list = explanation_list(explanation, step, "system");
    vec_each (Equation, member, &system->equations) {
      const char *shown = show_equation(workspace, *member);
      text_format(&explanation->text, "%s%s", member == system->equations.items ? "" : ", ", shown);
      explanation_string(explanation, list, NULL, shown);
    }
    Measure measure = martelli_measure(system);
    text_format(&explanation->text, "}  (%u,%u,%u)", measure.unsolved, measure.left_symbols,
                measure.equations);
    list = explanation_list(explanation, step, "measure");
    explanation_number(explanation, list, NULL, measure.unsolved);
    explanation_number(explanation, list, NULL, measure.left_symbols);
    explanation_number(explanation, list, NULL, measure.equations);
  }
  explanation_end_line(explanation);
  explanation_accept_draft(explanation, steps, NULL);
}

static const char *occurs_check_fails(Workspace *workspace, const char *occurrence) {
  return string_format(workspace->context, "the occurs check fails: %s", occurrence);
}

/* Returns the reason, if the steps show that there is no unifier. */
static const char *show_derivation(Workspace *workspace, Explanation *explanation, System *system,
                                   bool occurs_check) {
  JsonPart *steps = explanation_list(explanation, explanation->root, "steps");
  explanation_line(explanation,
                   "measure: (unsolved variables, function symbols on left sides, equations)");
  MartelliRule rule = MARTELLI_SOLVED;
  Equation chosen;
  for (bool started = false; martelli_size(system) <= LARGEST_SYSTEM_SHOWN; started = true) {
    show_step(workspace, explanation, steps, started ? martelli_rule_name(rule) : "start",
              started ? &chosen : NULL, system);
    rule = martelli_step(system, &chosen);
    if (rule == MARTELLI_CLASH || rule == MARTELLI_OCCURS_CHECK)
      show_step(workspace, explanation, steps, martelli_rule_name(rule), &chosen, NULL);
    if (rule == MARTELLI_CLASH)
      return solution_clash(workspace, chosen.left, chosen.right);
    if (rule == MARTELLI_OCCURS_CHECK && occurs_check)
      return occurs_check_fails(workspace,
                                solution_occurrence(workspace, chosen.left, chosen.right));
    if (rule == MARTELLI_OCCURS_CHECK)
      explanation_line(explanation,
                       "the rules end here; without the check, the binding is made all the same");
    if (rule >= MARTELLI_CLASH)
      return NULL;
  }
  explanation_line(explanation, "the steps end here, as the system has more than %d symbols",
                   LARGEST_SYSTEM_SHOWN);
  explanation_boolean(explanation, explanation->root, "steps_cut_short", true);
  return NULL;
}

static bool show_cyclic(Workspace *workspace, Explanation *explanation, Term variable) {
  TptpMessage warning = {.status = TPTP_WARNING};
  snprintf(warning.cause, sizeof warning.cause,
           "leaving out the occurs check is unsound: %s; the prover never leaves it out",
           solution_cycle(workspace, variable));
  workspace_warn(workspace, &warning);
  Assignments bindings = solution_triangular(workspace);
  explanation_yes(explanation, workspace, "cyclic bindings, which no finite terms satisfy",
                  &bindings);
  explanation_string(explanation, explanation->root, "form", "cyclic");
  explanation_string(explanation, explanation->root, "warning", warning.cause);
  return true;
}

static bool show_unifier(Workspace *workspace, Explanation *explanation, UnifierForm form,
                         uint64_t input_size) {
  const char *heading = "most general unifier, in shared (triangular) form";
  if (form == FORM_AUTOMATIC &&
      solution_size(workspace) > SMALL_UNIFIER + TOLERABLE_GROWTH * input_size) {
    heading = string_format(workspace->context, "%s, as the solved form is far larger", heading);
  } else if (form != FORM_TRIANGULAR) {
    if (form == FORM_SOLVED)
      workspace_require_printable(workspace, solution_size(workspace));
    Assignments bindings = solution_solved(workspace);
    assignments_drop_anonymous(workspace, &bindings);
    return explanation_yes(explanation, workspace, "most general unifier", &bindings);
  }
  Assignments bindings = solution_triangular(workspace);
  explanation_yes(explanation, workspace, heading, &bindings);
  explanation_string(explanation, explanation->root, "form", "triangular");
  return true;
}

/* The two may fail in different places. A reader needs the one that the steps lead to, while the
 * `reason` of JSON is the same with and without steps. */
static bool show_failure(Explanation *explanation, const char *of_steps, const char *of_unifier) {
  return explanation_no(explanation, "no unifier",
                        of_steps && !explanation->root ? of_steps : of_unifier);
}

bool unification_explain(Workspace *workspace, Explanation *explanation, const Equations *equations,
                         UnifierForm form, bool occurs_check) {
  System system = {.terms = workspace->terms};
  vec_each (const Equation, equation, equations)
    vec_push(workspace->context, &system.equations, *equation);
  uint64_t input_size = martelli_size(&system);
  const char *failure =
      explanation->steps ? show_derivation(workspace, explanation, &system, occurs_check) : NULL;

  Substitution *substitution = &workspace->substitution;
  Equation all = equations_join(workspace, equations);
  if (!unify_without_occurs_check(substitution, all.left, 0, all.right, 0))
    return show_failure(
        explanation, failure,
        solution_clash(workspace, substitution->clash[0].term, substitution->clash[1].term));
  Bound on_cycle;
  if (!unify_find_cycle(substitution, 0, &on_cycle))
    return show_unifier(workspace, explanation, form, input_size);
  if (!occurs_check)
    return show_cyclic(workspace, explanation, on_cycle.term);
  return show_failure(explanation, failure,
                      occurs_check_fails(workspace, solution_cycle(workspace, on_cycle.term)));
}
