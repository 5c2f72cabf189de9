/* resolvent query FILE GOAL, and resolvent least-model FILE */
#include <stdlib.h>

#include "tools/cli/explaining.h"
#include "tools/datalog/answers.h"
#include "tools/datalog/fixpoint.h"
#include "tools/datalog/load.h"

enum { FLAG_MOST = EXPLAINING_OWN, FLAG_LANGUAGE, FLAG_INCLUDE_DIR };

/* clang-format off */
#define PROGRAM_FLAGS(most)                                                                        \
  [FLAG_MOST] = {(most), 'n', VALUE_COUNT, "N", "stop after so many; 0 is no limit",               \
                 .fallback = "0"},                                                                 \
  [FLAG_LANGUAGE] = {"language", 0, VALUE_CHOICE, "auto|tptp|prolog",                              \
                     "of the file; auto goes by its ending or first word", .fallback = "auto"},    \
  [FLAG_INCLUDE_DIR] = INCLUDE_DIR_FLAG
/* clang-format on */

static Program read_program(Workspace *workspace, const Arguments *arguments) {
  const Value *values = arguments->values;
  TptpSearchPath search = {values[FLAG_INCLUDE_DIR].text, getenv("TPTP")};
  return load_program(workspace, arguments->operands[0], values[FLAG_LANGUAGE].choice, &search);
}

static const Flag query_flags[] = {
    EXPLAINING_FLAGS("print each answer's proof tree, or where each attempt fails"),
    PROGRAM_FLAGS("max-answers")};

static bool query(Workspace *workspace, Explanation *explanation, const Arguments *arguments) {
  Program program = read_program(workspace, arguments);
  Goal goal = load_goal(&program, arguments->operands[1]);
  return answers_explain(&program, explanation, &goal, arguments->values[FLAG_MOST].count);
}

const Command query_command = {
    .name = "query",
    .operands = "FILE GOAL",
    .required_operands = 2,
    .summary = "answer a goal over definite clauses, by backchaining with tables",
    .description = "FILE is TPTP, pure Prolog or Datalog; - is standard input.\n"
                   "Example: resolvent query docs/examples/flights.pl 'connection(frankfurt,X)'\n",
    COMMAND_FLAGS(query_flags),
    EXPLAINED_BY(query),
};

static const Flag model_flags[] = {
    EXPLAINING_FLAGS("show each round, and the reason for each atom"), PROGRAM_FLAGS("max-rounds")};

static bool model(Workspace *workspace, Explanation *explanation, const Arguments *arguments) {
  Program program = read_program(workspace, arguments);
  return fixpoint_explain(&program, explanation, arguments->values[FLAG_MOST].count);
}

const Command least_model_command = {
    .name = "least-model",
    .operands = "FILE",
    .required_operands = 1,
    .summary = "compute the least Herbrand model of definite clauses, bottom-up",
    .description = "FILE is TPTP, pure Prolog or Datalog; - is standard input.\n"
                   "Example: resolvent least-model --steps docs/examples/flights.pl\n",
    COMMAND_FLAGS(model_flags),
    EXPLAINED_BY(model),
};
