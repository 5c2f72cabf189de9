/* Shrinks the formulas of a refutation until none can go; among contradictory axioms, looks for a
 * smallest conflict. */
#ifndef PROVER_PORTFOLIO_MINIMIZE_H
#define PROVER_PORTFOLIO_MINIMIZE_H

#include "portfolio/trials.h"

/* A trial gets these ticks at first, and so many times more whenever it is tried again. */
enum { FIRST_TRIAL_TICKS = 400000, TRIAL_GROWTH = 3 };

/* A formula of the best refutation so far. */
typedef struct {
  uint32_t formula;
  Ending without; /* how the last search without it ended */
  uint64_t ticks; /* for the next */
} Member;

typedef struct {
  Trials trials;
  VEC(Member) members; /* in the problem's order */
  Minimality *minimality;
} Minimizer;

/* The caller has filled in the trials' first fields. Afterwards `trials.kept` is the refutation
 * from the formulas in `minimality`, if it has a winner; else the given one still is. The halt is
 * that which ended the work early. This does not unwind. */
Halt minimize(Minimizer *minimizer, const Proof *proof, Minimality *minimality);

/* ---- For conflict.c ---- */

/* Takes the latest refutation, which uses these formulas and has fewer than the members. */
void minimizer_adopt(Minimizer *minimizer, const Numbers *used);

/* Goes on until each member is needed, or nothing can tell. */
void minimizer_shrink(Minimizer *minimizer);

/* For members that are axioms, and have been shrunk. */
Ending find_smallest_conflict(Minimizer *minimizer);

static inline bool formula_is_axiom(const TptpFormula *formula) {
  return !tptp_is_goal(formula->role) && formula->role != TPTP_NEGATED_CONJECTURE;
}

#endif
