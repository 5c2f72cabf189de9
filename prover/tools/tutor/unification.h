/* The most general unifier of a system of equations, or the reason why there is none. */
#ifndef PROVER_TOOLS_TUTOR_UNIFICATION_H
#define PROVER_TOOLS_TUTOR_UNIFICATION_H

#include "tools/explain/explanation.h"
#include "tools/tutor/equations.h"

/* FORM_AUTOMATIC is the solved form, unless that is far larger than the equations. */
typedef enum { FORM_AUTOMATIC, FORM_SOLVED, FORM_TRIANGULAR } UnifierForm;

/* Whether there is a unifier. Without the occurs check, it may be cyclic. */
bool unification_explain(Workspace *workspace, Explanation *explanation, const Equations *equations,
                         UnifierForm form, bool occurs_check);

#endif
