/* Reads a result off the workspace's substitution, after the unifier has run in bank 0. */
#ifndef PROVER_TOOLS_TUTOR_SOLUTION_H
#define PROVER_TOOLS_TUTOR_SOLUTION_H

#include "tools/explain/explanation.h"

/* The symbols in the solved form, found without building it; it stops growing at TERM_HUGE.
 * The bindings must have no cycle. */
uint64_t solution_size(Workspace *workspace);

/* The solved form: no bound variable occurs on a right side. The bindings must have no cycle. */
Assignments solution_solved(Workspace *workspace);

/* The triangular form, which is no larger than the equations were: a right side mentions bound
 * variables only if they come earlier, or lie on a cycle. */
Assignments solution_triangular(Workspace *workspace);

/* In words, why two terms that are not variables differ at the top. */
const char *solution_clash(Workspace *workspace, Term left, Term right);

/* The same without showing the terms, so their variables need no names. */
const char *solution_symbols_clash(Workspace *workspace, Term left, Term right);

/* In words, the term that a variable on a cycle occurs in and must equal. */
const char *solution_cycle(Workspace *workspace, Term variable);

/* The same for a term that has the variable in it as it stands. */
const char *solution_occurrence(Workspace *workspace, Term variable, Term term);

#endif
