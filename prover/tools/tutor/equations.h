/* The operands of `unify` and `match`: two terms, or any number of texts with equations. */
#ifndef PROVER_TOOLS_TUTOR_EQUATIONS_H
#define PROVER_TOOLS_TUTOR_EQUATIONS_H

#include "tools/explain/workspace.h"
#include "tools/tutor/martelli.h"

/* Commas, `&` or line breaks separate equations. The operand "-", or none, is standard input.
 * Messages call two terms by `term_names`. There is at least one equation. */
Equations equations_read(Workspace *workspace, const char *const *operands, unsigned count,
                         const char *const term_names[2]);

/* One equation that says what they all do: that of the tuples of their sides. */
Equation equations_join(Workspace *workspace, const Equations *equations);

#endif
