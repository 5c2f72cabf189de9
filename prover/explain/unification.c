/* The result comes from the prover's unifier. The derivation beside it is for the reader. */
#include "explain/unification.h"

#include "explain/solution.h"
#include "term/unify.h"

enum {
  LARGEST_SYSTEM_SHOWN = 2000, /* symbols */
  SMALL_UNIFIER = 2000,        /* a solved form of this size is always written out ... */
  TOLERABLE_GROWTH = 4,        /* ... and so is one that is this many times the equations */
};

/* An equation goes on past a line break before or after its `=`. */
static void read_equation(Workspace *workspace, Source *rest, Equations *equations) {
  Source left = *rest, right;
  left.end = source_find(rest, "=!,&");
  if (left.end == rest->end || rest->text[left.end] != '=') {
    source_split(rest, "!,&\n", &left);
    source_term(workspace, &left);
    source_refuse(workspace, rest, left.end, "expected `=`: an equation is written 'S = T'");
  }
  Equation equation = {.left = source_term(workspace, &left)};
  rest->start = left.end + 1;
  if (!source_split(rest, ",&\n", &right))
    source_refuse(workspace, rest, left.end + 1, "expected a term after `=`");
  equation.right = source_term(workspace, &right);
  vec_push(workspace->context, equations, equation);
}

void unification_read(Workspace *workspace, Source source, Equations *equations) {
  uint32_t before = equations->count;
  while ((source.start = source_skip_blanks(&source, source.start)) < source.end)
    read_equation(workspace, &source, equations);
  if (equations->count == before)
    source_refuse(workspace, &source, source.end, "expected an equation, such as 'f(X) = f(a)'");
}

static const char *show_equation(Workspace *workspace, Equation equation) {
  return workspace_format(workspace, "%s=%s", workspace_show(workspace, equation.left),
                          workspace_show(workspace, equation.right));
}

/* One line of the derivation. `system` is NULL after a failure, and `chosen` at the start. */
static void show_step(Workspace *workspace, Report *report, cJSON *steps, const char *rule,
                      const Equation *chosen, System *system) {
  cJSON *step = report_draft(report);
  report_string(report, step, "rule", rule);
  if (chosen)
    report_string(report, step, "equation", show_equation(workspace, *chosen));
  const char *acting =
      workspace_format(workspace, "%s %s", rule, chosen ? show_equation(workspace, *chosen) : "");
  text_format(&report->text, "%-32s  %s", acting, system ? "{" : "fail");
  if (system) {
    cJSON *list = report_list(report, step, "system");
    vec_each (Equation, equation, &system->equations) {
      const char *shown = show_equation(workspace, *equation);
      text_format(&report->text, "%s%s", equation == system->equations.items ? "" : ", ", shown);
      report_string(report, list, NULL, shown);
    }
    Measure measure = martelli_measure(system);
    text_format(&report->text, "}  (%u,%u,%u)", measure.unsolved, measure.left_symbols,
                measure.equations);
    list = report_list(report, step, "measure");
    report_number(report, list, NULL, measure.unsolved);
    report_number(report, list, NULL, measure.left_symbols);
    report_number(report, list, NULL, measure.equations);
  }
  report_end_line(report);
  report_accept_draft(report, steps, NULL);
}

static void show_derivation(Workspace *workspace, Report *report, System *system,
                            bool occurs_check) {
  cJSON *steps = report_list(report, report->root, "steps");
  report_line(report, "measure: (unsolved variables, function symbols on left sides, equations)");
  MartelliRule rule = MARTELLI_SOLVED;
  Equation chosen;
  for (bool started = false; martelli_size(system) <= LARGEST_SYSTEM_SHOWN; started = true) {
    show_step(workspace, report, steps, started ? martelli_rule_name(rule) : "start",
              started ? &chosen : NULL, system);
    rule = martelli_step(system, &chosen);
    if (rule == MARTELLI_CLASH || rule == MARTELLI_OCCURS_CHECK)
      show_step(workspace, report, steps, martelli_rule_name(rule), &chosen, NULL);
    if (rule == MARTELLI_OCCURS_CHECK && !occurs_check)
      report_line(report,
                  "the rules end here; without the check, the binding is made all the same");
    if (rule >= MARTELLI_CLASH)
      return;
  }
  report_line(report, "the steps end here, as the system has more than %d symbols",
              LARGEST_SYSTEM_SHOWN);
  report_boolean(report, report->root, "steps_cut_short", true);
}

static bool show_cyclic(Workspace *workspace, Report *report, Term variable) {
  TptpMessage warning = {.status = TPTP_WARNING};
  snprintf(warning.cause, sizeof warning.cause,
           "leaving out the occurs check is unsound: %s; the prover never leaves it out",
           solution_cycle(workspace, variable));
  workspace_warn(workspace, &warning);
  Assignments bindings = solution_triangular(workspace);
  report_yes(report, workspace, "cyclic bindings, which no finite terms satisfy", &bindings);
  report_string(report, report->root, "form", "cyclic");
  report_string(report, report->root, "warning", warning.cause);
  return true;
}

static bool show_unifier(Workspace *workspace, Report *report, UnifierForm form,
                         uint64_t input_size) {
  const char *heading = "most general unifier, in shared (triangular) form";
  if (form == FORM_AUTOMATIC &&
      solution_size(workspace) > SMALL_UNIFIER + TOLERABLE_GROWTH * input_size) {
    heading = workspace_format(workspace, "%s, as the solved form is far larger", heading);
  } else if (form != FORM_TRIANGULAR) {
    if (form == FORM_SOLVED)
      workspace_require_printable(workspace, solution_size(workspace));
    Assignments bindings = solution_solved(workspace);
    return report_yes(report, workspace, "most general unifier", &bindings);
  }
  Assignments bindings = solution_triangular(workspace);
  report_yes(report, workspace, heading, &bindings);
  report_string(report, report->root, "form", "triangular");
  return true;
}

bool unification_explain(Workspace *workspace, Report *report, const Equations *equations,
                         UnifierForm form, bool occurs_check) {
  System system = {.terms = workspace->terms};
  Terms lefts = {0}, rights = {0};
  vec_each (const Equation, equation, equations) {
    vec_push(workspace->context, &system.equations, *equation);
    vec_push(workspace->context, &lefts, equation->left);
    vec_push(workspace->context, &rights, equation->right);
  }
  uint64_t input_size = martelli_size(&system);
  if (report->steps)
    show_derivation(workspace, report, &system, occurs_check);

  Substitution *substitution = &workspace->substitution;
  Term left = workspace_tuple(workspace, lefts.items, lefts.count);
  Term right = workspace_tuple(workspace, rights.items, rights.count);
  if (!unify_without_occurs_check(substitution, left, 0, right, 0))
    return report_no(
        report, "no unifier",
        solution_clash(workspace, substitution->clash[0].term, substitution->clash[1].term));
  Bound on_cycle;
  if (!unify_find_cycle(substitution, 0, &on_cycle))
    return show_unifier(workspace, report, form, input_size);
  if (!occurs_check)
    return show_cyclic(workspace, report, on_cycle.term);
  return report_no(report, "no unifier",
                   workspace_format(workspace, "the occurs check fails: %s",
                                    solution_cycle(workspace, on_cycle.term)));
}
