/* What the rules on full formulas share. */
#ifndef PROVER_CHECK_FORMULA_SHARED_H
#define PROVER_CHECK_FORMULA_SHARED_H

#include "check/checker.h"

/* The AND or OR of the operands that were pushed since the stack had `base`, which it pops.
 * $true and $false are computed away, and a single operand stands for itself. */
const Expression *join_operands(Checker *checker, TptpKind kind, uint32_t base);

/* The name of a free variable of the formula that is no argument of the application, or NULL.
 * Rejects unless the arguments are different variables. */
const char *missing_argument(Checker *checker, const Expression *application,
                             const Expression *formula);

/* The parent's `head <=> meaning`, under its universal quantifiers. Rejects any other formula. */
const Expression *read_equivalence(Checker *checker, const TraceStep *parent);

/* The direction of its first parent that an `implication` states, or 0. */
enum { NAME_IMPLIES_MEANING = 1, MEANING_IMPLIES_NAME = 2 };
uint32_t implication_direction(Checker *checker, const TraceStep *step);

/* Rejects unless a checked `fold` implies its first parent, given for each further parent i only
 * the directions in directions[i]. */
void require_unfolding(Checker *checker, const TraceStep *step, const uint32_t *directions);

/* Rejects unless the two are one expression, and shows the place where they part. */
void require_same_formula(Checker *checker, const Expression *stated, const Expression *expected);

/* G1 & ... & Gn, with clauses closed universally, or the one goal. Frees the vector. */
const Expression *conjoin_goals(Checker *checker, Expressions *goals);

/* The atom sA(X..), if the formula defines it as the answer to the conjoined goals; else NULL.
 * `unknowns` says how many variables each goal asks for. NULL allows any numbers. */
const Expression *answer_head(Checker *checker, const Expression *formula, const Expression *goals,
                              const Numbers *unknowns);

#endif
