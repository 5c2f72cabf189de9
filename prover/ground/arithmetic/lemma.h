/* Clauses that hold in arithmetic, and their steps in a proof.
 *
 * A linear lemma is false only if the negations of its literals have a solution. By Farkas's lemma
 * they have none when a weighted sum of them is plainly false, with monomials read as unknowns and
 * bounds on integers rounded. The weights are found by the simplex method when the proof is
 * written, so a search need not keep them. One positive equation may be needed too. Literals that
 * compare no numbers are allowed, and play no part. */
#ifndef PROVER_GROUND_ARITHMETIC_LEMMA_H
#define PROVER_GROUND_ARITHMETIC_LEMMA_H

#include "logic/clause/clause.h"

typedef enum {
  LEMMA_LINEAR,
  LEMMA_AXIOM /* just what schema_instance gave */
} LemmaKind;

/* Appends steps of which the last states the literals, with their variables as they are. Unwinds
 * with HALT_FAULT if they are no linear lemma. */
StepId lemma_write(Proof *proof, ClauseStore *store, LemmaKind kind, LiteralSpan literals);

/* The lemma as a clause without parents. Its variables are renamed, as in any new clause. */
Clause *lemma_clause(ClauseStore *store, LemmaKind kind, LiteralSpan literals);

#endif
