/* Clauses as the SAT solver sees them: each atom is a propositional variable, and the variables
 * X0, X1, ... in it are constants. What follows propositionally then follows in first-order logic.
 * The solver lives in the store's context. */
#ifndef PROVER_SAT_GROUND_H
#define PROVER_SAT_GROUND_H

#include "clause/subsume.h"

typedef struct GroundSolver GroundSolver;

GroundSolver *ground_solver_new(ClauseStore *store);

/* Adds the clause, with its assumptions negated as further literals. With `collapse` it adds the
 * instance in which every variable is X0 instead. The clause must never be freed. */
void ground_solver_add(GroundSolver *solver, Clause *clause, bool collapse);

/* The empty clause if what was added is unsatisfiable, else NULL. It gives up, with NULL, after
 * that many conflicts; a negative number is no limit. The lemmas are found when a proof asks. */
Clause *ground_solver_refute(GroundSolver *solver, int conflicts);

/* After an unlimited ground_solver_refute that gave NULL: the atom's value in the model found. */
bool ground_solver_value(GroundSolver *solver, Term atom);

/* The value that the solver tries first for the atom. */
void ground_solver_prefer(GroundSolver *solver, Term atom, bool value);

/* Global subsumption: a proper part of the clause that follows from what was added by unit
 * propagation, under the clause's own assumptions; or NULL. */
Clause *ground_solver_shorten(GroundSolver *solver, Clause *clause);

/* Calls `keep` on every term that the solver refers to, apart from those in its clauses. */
void ground_solver_each_term(const GroundSolver *solver, void (*keep)(TermBank *, Term));

#endif
