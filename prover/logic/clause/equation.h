/* What both the simplifier and the certifier of a saturation ask of an equation. */
#ifndef PROVER_LOGIC_CLAUSE_EQUATION_H
#define PROVER_LOGIC_CLAUSE_EQUATION_H

#include "logic/clause/clause.h"

/* Whether that side of a unit equation can be the left side of a rule: it has all the variables,
 * and is none itself. So each left side shows its sort, and matches only terms of it. */
bool equation_side_can_rewrite(TermBank *terms, const Clause *equation, uint32_t side);

/* Goes down to the only pair of arguments in which the sides differ, if there is one and it is no
 * pair of sorts. Returns the equation between the two and sets `argument`, or returns NO_TERM. */
Term equation_narrow(TermBank *terms, Literal equation, uint32_t *argument);

#endif
