#include "tools/tutor/equations.h"

#include <string.h>

#include "tools/explain/input.h"

/* An equation goes on past a line break before or after its `=`. */
static void read_equation(Workspace *workspace, InputText *rest, Equations *equations) {
  rest->start = input_skip_blanks(rest, rest->start);
  InputText left = *rest, right;
  left.end = input_find(rest, "=!,&");
  if (left.end == rest->end || rest->text[left.end] != '=') {
    input_split(rest, "!,&\n", &left);
    input_term(workspace, &left);
    input_refuse(workspace, rest, left.end, "expected `=`: an equation is written 'S = T'");
  }
  Equation equation = {.left = input_term(workspace, &left)};
  rest->start = left.end + 1;
  if (!input_split(rest, ",&\n", &right))
    input_refuse(workspace, rest, left.end + 1, "expected a term after `=`");
  equation.right = input_term(workspace, &right);
  vec_push(workspace->context, equations, equation);
}

static void read_equations(Workspace *workspace, InputText input, Equations *equations) {
  uint32_t before = equations->count;
  while (input_skip_blanks(&input, input.start) < input.end)
    read_equation(workspace, &input, equations);
  if (equations->count == before)
    input_refuse(workspace, &input, input.end, "expected an equation, such as 'f(X) = f(a)'");
}

static bool is_term(const char *operand) {
  InputText input = input_of_string("", operand);
  return strcmp(operand, "-") != 0 && input_find(&input, "=") == input.end;
}

Equations equations_read(Workspace *workspace, const char *const *operands, unsigned count,
                         const char *const term_names[2]) {
  Equations equations = {0};
  if (count == 2 && is_term(operands[0]) && is_term(operands[1])) {
    InputText left = input_of_string(term_names[0], operands[0]);
    InputText right = input_of_string(term_names[1], operands[1]);
    Equation equation = {.left = input_term(workspace, &left)};
    equation.right = input_term(workspace, &right);
    vec_push(workspace->context, &equations, equation);
    return equations;
  }
  if (!count)
    read_equations(workspace, input_of_file(workspace, "-"), &equations);
  for (unsigned i = 0; i < count; i++) {
    const char *name = string_format(workspace->context, "<equation %u>", i + 1);
    read_equations(workspace,
                   strcmp(operands[i], "-") ? input_of_string(name, operands[i])
                                            : input_of_file(workspace, "-"),
                   &equations);
  }
  return equations;
}

Equation equations_join(Workspace *workspace, const Equations *equations) {
  Terms lefts = {0}, rights = {0};
  vec_each (const Equation, equation, equations) {
    vec_push(workspace->context, &lefts, equation->left);
    vec_push(workspace->context, &rights, equation->right);
  }
  Equation joined = {.left = workspace_tuple(workspace, lefts.items, lefts.count)};
  joined.right = workspace_tuple(workspace, rights.items, rights.count);
  return joined;
}
