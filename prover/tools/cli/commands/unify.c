/* resolvent unify 'S = T'..., or resolvent unify S T */
#include <unistd.h>

#include "tools/cli/explaining.h"
#include "tools/tutor/unification.h"

enum { FLAG_NO_OCCURS_CHECK = EXPLAINING_OWN, FLAG_FORM };

static const Flag flags[] = {
    EXPLAINING_FLAGS("show the Martelli-Montanari derivation"),
    [FLAG_NO_OCCURS_CHECK] = {.name = "no-occurs-check",
                              .help = "allow cyclic bindings, as Prolog does; this is unsound"},
    [FLAG_FORM] = {"form", 0, VALUE_CHOICE, "auto|solved|triangular",
                   "of the unifier; auto is solved unless that is far larger", .fallback = "auto"},
};

static bool explain(Workspace *workspace, Explanation *explanation, const Arguments *arguments) {
  Equations equations = equations_read(workspace, arguments->operands, arguments->operand_count,
                                       (const char *[]){"<term 1>", "<term 2>"});
  return unification_explain(workspace, explanation, &equations,
                             arguments->values[FLAG_FORM].choice,
                             !arguments->values[FLAG_NO_OCCURS_CHECK].given);
}

static int run(const Arguments *arguments) {
  if (!arguments->operand_count && isatty(STDIN_FILENO))
    return usage_error(arguments->command, "unify needs an equation, such as 'f(X) = f(a)'");
  return explaining_run(arguments);
}

const Command unify_command = {
    .name = "unify",
    .operands = "'S = T'... or S T",
    .optional_operands = ANY_NUMBER,
    .summary = "find the most general unifier of a system of equations",
    .description = "With - or a pipe, the equations come from standard input, one a line.\n"
                   "Terms may have lists, such as [a,b|T], and _ for a new variable.\n"
                   "Example: resolvent unify --steps 'p(X,Y,Y) = p(a,Z,b)'\n",
    COMMAND_FLAGS(flags),
    .run = run,
    .refuse = explaining_refuse,
    .explain = explain,
};
