/* The sorts in a goal for a typed program. The search ignores sorts, which is sound because the
 * unifier of well-sorted atoms is well-sorted. The reader checks the program, and this the goal. */
#ifndef PROVER_TOOLS_DATALOG_GOAL_SORTS_H
#define PROVER_TOOLS_DATALOG_GOAL_SORTS_H

#include "tools/explain/input.h"

/* `declared` maps variables to their sorts; the others get theirs from their places. Refuses an
 * ill-sorted goal, pointing to `input`. */
void goal_check_sorts(Workspace *workspace, const InputText *input, const Terms *atoms,
                      Map *declared);

/* The sort of a quantifier's variable. */
Term goal_declared_sort(Workspace *workspace, const TptpNode *quantifier);

#endif
