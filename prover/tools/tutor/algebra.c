#include "tools/tutor/algebra.h"

#include <string.h>

#include "logic/term/walk.h"
#include "tools/tutor/matching.h"

static InputText inside_braces(Workspace *workspace, InputText input) {
  input.start = input_skip_blanks(&input, input.start);
  if (input.start == input.end || input.text[input.start] != '{')
    return input;
  input.start++;
  size_t closing = input_find(&input, "}");
  if (closing == input.end)
    input_refuse(workspace, &input, closing, "expected `}`, or a `)` before it");
  size_t after = input_skip_blanks(&input, closing + 1);
  if (after < input.end)
    input_refuse(workspace, &input, after, "expected nothing after `}`");
  input.end = closing;
  return input;
}

static Term read_variable(Workspace *workspace, const InputText *input) {
  Term variable = input_term(workspace, input);
  if (!term_is_variable(variable))
    input_refuse(workspace, input, input->start,
                 "expected a variable, which starts with a capital letter; X/a puts a for X");
  if (notation_is_anonymous(&workspace->notation, variable))
    input_refuse(workspace, input, input->start,
                 "expected a variable with a name: `_` is a new one, which occurs nowhere else");
  return variable;
}

static Assignment read_binding(Workspace *workspace, InputText piece) {
  static const char *const arrows[] = {"/", "=", ":=", "->"};
  InputText left = piece;
  left.end = input_find(&piece, "/=:-");
  for (size_t i = 0; i < sizeof arrows / sizeof *arrows; i++) {
    size_t length = strlen(arrows[i]);
    if (length > piece.end - left.end || memcmp(piece.text + left.end, arrows[i], length) != 0)
      continue;
    piece.start = left.end + length;
    Term variable = read_variable(workspace, &left);
    return (Assignment){variable, input_term(workspace, &piece)};
  }
  input_refuse(workspace, &piece, piece.start, "expected a binding, such as X/f(a)");
}

Assignments algebra_read(Workspace *workspace, InputText input) {
  Assignments bindings = {0};
  Map seen = {0};
  input = inside_braces(workspace, input);
  for (InputText piece; input_split(&input, ",", &piece);) {
    Assignment binding = read_binding(workspace, piece);
    if ((*map_at(workspace->context, &seen, binding.variable))++)
      input_refuse(workspace, &piece, piece.start, "%.200s is bound twice",
                   workspace_name(workspace, binding.variable));
    if (binding.value != binding.variable)
      vec_push(workspace->context, &bindings, binding);
  }
  return bindings;
}

/* The values go in the other bank, so that nothing is replaced in them. */
static void load(Workspace *workspace, const Assignments *bindings) {
  substitution_undo(&workspace->substitution, 0);
  vec_each (const Assignment, binding, bindings)
    substitution_bind(&workspace->substitution, binding_slot(binding->variable, 0),
                      (Bound){binding->value, 1});
}

static void show_binding(Workspace *workspace, Explanation *explanation, const char *rule,
                         Assignment binding, const char *remark) {
  if (explanation->steps)
    explanation_step(explanation, rule,
                     string_format(workspace->context, "%s/%s%s",
                                   workspace_name(workspace, binding.variable),
                                   workspace_show(workspace, binding.value), remark));
}

static bool show_result(Workspace *workspace, Explanation *explanation,
                        const Assignments *bindings) {
  if (explanation->root)
    return explanation_yes(explanation, workspace, "", bindings);
  explanation_line(explanation, "%s", assignments_show(workspace, bindings));
  return true;
}

/* Adds the subterms of `term` to `occurs`, and returns its instance. */
static Term apply_noting(Workspace *workspace, Term term, Map *occurs) {
  Terms parts = {0};
  term_collect(workspace->terms, &term, 1, &parts);
  vec_each (Term, part, &parts)
    *map_at(workspace->context, occurs, *part) = 1;
  return substitution_apply_match(&workspace->substitution, term);
}

bool algebra_apply(Workspace *workspace, Explanation *explanation, const Assignments *bindings,
                   InputText target) {
  Map occurs = {0};
  const char *shown;
  load(workspace, bindings);
  if (input_find(&target, "|~=") < target.end) {
    Literals literals = input_clause(workspace, &target);
    vec_each (Literal, literal, &literals)
      *literal = literal_make(apply_noting(workspace, literal_atom(*literal), &occurs),
                              literal_is_negative(*literal));
    shown = workspace_show_clause(workspace, literals.items, literals.count);
  } else {
    shown =
        workspace_show(workspace, apply_noting(workspace, input_term(workspace, &target), &occurs));
  }
  vec_each (const Assignment, binding, bindings) {
    bool used = map_get(&occurs, binding->variable);
    show_binding(workspace, explanation, used ? "replace" : "skip", *binding,
                 used ? "" : ", as the variable does not occur");
  }
  explanation_line(explanation, "%s", shown);
  explanation_string(explanation, explanation->root, "term", shown);
  explanation_boolean(explanation, explanation->root, "result", true);
  return true;
}

bool algebra_compose(Workspace *workspace, Explanation *explanation, const Assignments *first,
                     const Assignments *second) {
  Assignments result = {0};
  Map in_first = {0};
  load(workspace, second);
  vec_each (const Assignment, old, first) {
    Assignment binding = {old->variable,
                          substitution_apply_match(&workspace->substitution, old->value)};
    *map_at(workspace->context, &in_first, old->variable) = 1;
    if (explanation->steps)
      show_binding(workspace, explanation, "apply", *old,
                   string_format(workspace->context, " becomes %s/%s",
                                 workspace_name(workspace, binding.variable),
                                 workspace_show(workspace, binding.value)));
    if (binding.value == binding.variable)
      show_binding(workspace, explanation, "drop", binding, ", as it changes nothing");
    else
      vec_push(workspace->context, &result, binding);
  }
  vec_each (const Assignment, binding, second) {
    if (map_get(&in_first, binding->variable)) {
      show_binding(workspace, explanation, "drop", *binding, ", as the first binds that variable");
      continue;
    }
    show_binding(workspace, explanation, "add", *binding, "");
    vec_push(workspace->context, &result, *binding);
  }
  return show_result(workspace, explanation, &result);
}

bool algebra_restrict(Workspace *workspace, Explanation *explanation, const Assignments *bindings,
                      InputText variables) {
  Map wanted = {0};
  variables = inside_braces(workspace, variables);
  for (InputText piece; input_split(&variables, ",", &piece);) {
    Term variable = read_variable(workspace, &piece);
    *map_at(workspace->context, &wanted, variable) = 1;
  }
  Assignments result = {0};
  vec_each (const Assignment, binding, bindings) {
    bool kept = map_get(&wanted, binding->variable);
    show_binding(workspace, explanation, kept ? "keep" : "drop", *binding, "");
    if (kept)
      vec_push(workspace->context, &result, *binding);
  }
  return show_result(workspace, explanation, &result);
}

/* To compare is to match the images of all the variables that either substitution mentions. Those
 * that occur only in values count too: {X/a} leaves Y alone, so {X/Y} is not more general. */
bool algebra_compare(Workspace *workspace, Explanation *explanation, const Assignments *first,
                     const Assignments *second) {
  Terms variables = {0};
  for (uint32_t i = 0; i < workspace->names.names.count; i++)
    vec_push(workspace->context, &variables, term_variable(i));
  Term all = workspace_tuple(workspace, variables.items, variables.count);
  load(workspace, first);
  Term pattern = substitution_apply_match(&workspace->substitution, all);
  load(workspace, second);
  Term subject = substitution_apply_match(&workspace->substitution, all);
  substitution_undo(&workspace->substitution, 0);
  if (explanation->steps && variables.count) {
    explanation_step(
        explanation, "apply",
        string_format(workspace->context, "%s becomes %s under the first, and %s under the second",
                      workspace_show(workspace, all), workspace_show(workspace, pattern),
                      workspace_show(workspace, subject)));
    matching_show_steps(workspace, explanation, pattern, subject);
  }
  Matching forth = matching_find(workspace, pattern, subject);
  bool back = matching_find(workspace, subject, pattern).found;
  explanation_string(explanation, explanation->root, "relation",
                     forth.found ? (back ? "equivalent" : "more general")
                                 : (back ? "less general" : "incomparable"));
  if (!forth.found)
    return explanation_no(explanation,
                          back ? "the first is less general than the second"
                               : "neither is more general than the other",
                          forth.reason);
  return explanation_yes(explanation, workspace,
                         back ? "the two are equally general; the second is the first, followed by"
                              : "the first is more general; the second is the first, followed by",
                         &forth.matcher);
}
