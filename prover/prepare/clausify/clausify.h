/* From the input's formulas and clauses to a set of clauses, with the conjecture negated. */
#ifndef PROVER_PREPARE_CLAUSIFY_CLAUSIFY_H
#define PROVER_PREPARE_CLAUSIFY_CLAUSIFY_H

#include "base/options/strategy.h"
#include "logic/clause/problem.h"

enum { LEVEL_DROPPED = UINT16_MAX };

/* `levels` has each input formula's relevance level, which its clauses inherit, or LEVEL_DROPPED
 * to leave it out; NULL takes all. Whether that loses completeness is for the caller to say. The
 * problem is the one that the store was made for. */
ClauseSet clausify(ClauseStore *store, const Strategy *strategy, const uint16_t *levels);

/* The same, but an axiom's clauses are taken from `kept`, or else added to it. It may be NULL. */
struct KeptClauses;
ClauseSet clausify_keeping(ClauseStore *store, const Strategy *strategy, const uint16_t *levels,
                           struct KeptClauses *kept);

/* The index of the formula that clausify made this clause of; UINT32_MAX for any other clause. */
uint32_t clausify_source(const Clause *clause);

/* Completes a trimmed refutation: lists the inputs that its distinct objects come from, and fills
 * proof->answer if the problem has a question. */
void clausify_complete_proof(const ClauseSet *set, Proof *proof);

#endif
