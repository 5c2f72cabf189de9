/* The forward rules, one to a file. */
#ifndef PROVER_SATURATE_SIMPLIFY_RULES_H
#define PROVER_SATURATE_SIMPLIFY_RULES_H

#include "saturate/simplify/simplifier.h"

/* Subsumption and subsumption resolution. False if the draft is subsumed. */
bool subsume_with_units(Simplifier *simplifier, Draft *draft);
bool subsume_with_clauses(Simplifier *simplifier, Draft *draft);

/* A unit that subsumes the literal, or if `may_cut` one that subsumes its complement. */
SubsumerFound find_unit(Simplifier *simplifier, const Draft *draft, Literal literal, bool may_cut);

/* Records and carries out a subsumption resolution. */
void cut_literal(Draft *draft, uint32_t index, const Clause *partner);

/* Adds the conditional rules of a clause of several literals, or removes them. */
void conditional_change(Simplifier *simplifier, Clause *rule, bool add);

/* Whether it changed the draft. */
bool rewrite_conditionally(Simplifier *simplifier, Draft *draft);
bool resolve_variable_disequation(Simplifier *simplifier, Draft *draft);
bool condense(Simplifier *simplifier, Draft *draft);

/* Turns a unit into the empty clause if it resolves with another. */
void find_unit_conflict(Simplifier *simplifier, Draft *draft);

/* Takes note if the unit equation says that a symbol is associative or commutative. */
void ac_learn(Simplifier *simplifier, const Clause *equation);
bool ac_is_tautology(Simplifier *simplifier, const Draft *draft);

/* Whether the clause is a unit equation whose ground instances all rewrite to t = t. */
bool is_ground_joinable(Simplifier *simplifier, const Clause *clause);

#endif
