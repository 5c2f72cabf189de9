/* The algebra of substitutions. One is written {X/a, Y/f(Z)}, and replaces its variables all at
 * once. Each operation reports its result, and says whether that is a yes. */
#ifndef PROVER_EXPLAIN_ALGEBRA_H
#define PROVER_EXPLAIN_ALGEBRA_H

#include "explain/report.h"
#include "explain/source.h"

/* The braces are optional, and `=`, `:=` or `->` may stand for `/`. Bindings X/X are dropped. */
Assignments algebra_read(Workspace *workspace, Source source);

/* `target` is a term or a clause. */
bool algebra_apply(Workspace *workspace, Report *report, const Assignments *bindings,
                   Source target);

/* The substitution that does what the first does and then what the second does. */
bool algebra_compose(Workspace *workspace, Report *report, const Assignments *first,
                     const Assignments *second);

/* `variables` is a list such as X,Y or {X,Y}. */
bool algebra_restrict(Workspace *workspace, Report *report, const Assignments *bindings,
                      Source variables);

/* Whether the first is at least as general: the second is the first, composed with some third. */
bool algebra_compare(Workspace *workspace, Report *report, const Assignments *first,
                     const Assignments *second);

#endif
