/* resolvent match PATTERN TERM, and the same for clauses: resolvent subsumes CLAUSE CLAUSE */
#include "tools/cli/explaining.h"
#include "tools/explain/input.h"
#include "tools/tutor/equations.h"
#include "tools/tutor/matching.h"

static const Flag flags[] = {EXPLAINING_FLAGS("show the reduction: freeze, unify, thaw")};

static bool explain_match(Workspace *workspace, Explanation *explanation,
                          const Arguments *arguments) {
  Equations equations = equations_read(workspace, arguments->operands, arguments->operand_count,
                                       (const char *[]){"<pattern>", "<term>"});
  Equation all = equations.count == 1 ? equations.items[0] : equations_join(workspace, &equations);
  return matching_explain(workspace, explanation, all.left, all.right);
}

const Command match_command = {
    .name = "match",
    .operands = "PATTERN TERM or 'PATTERN = TERM'...",
    .required_operands = 1,
    .optional_operands = ANY_NUMBER,
    .summary = "find the substitution that turns a pattern into a term",
    .description = "Terms and equations are written as for unify; - is standard input.\n"
                   "Example: resolvent match --steps 'f(X,Y)' 'f(g(Z),X)'\n",
    COMMAND_FLAGS(flags),
    EXPLAINED_BY(explain_match),
};

static LiteralSpan read_clause(Workspace *workspace, const char *name, const char *text) {
  InputText input = input_of_string(name, text);
  Literals literals = input_clause(workspace, &input);
  return (LiteralSpan){literals.items, literals.count};
}

static bool explain_subsumes(Workspace *workspace, Explanation *explanation,
                             const Arguments *arguments) {
  LiteralSpan general = read_clause(workspace, "<clause 1>", arguments->operands[0]);
  LiteralSpan special = read_clause(workspace, "<clause 2>", arguments->operands[1]);
  return subsumption_explain(workspace, explanation, general, special);
}

const Command subsumes_command = {
    .name = "subsumes",
    .operands = "CLAUSE CLAUSE",
    .required_operands = 2,
    .summary = "decide whether an instance of the first clause is part of the second",
    .description = "Clauses are multisets: each literal needs a partner of its own.\n"
                   "Example: resolvent subsumes --steps 'p(X) | q(X)' 'p(a) | p(b) | q(b)'\n",
    COMMAND_FLAGS(flags),
    EXPLAINED_BY(explain_subsumes),
};
