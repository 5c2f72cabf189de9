/* Clauses that answer a question, and one proof for many of them. */
#ifndef PROVER_PREPARE_CLAUSIFY_ANSWER_H
#define PROVER_PREPARE_CLAUSIFY_ANSWER_H

#include "logic/clause/problem.h"

/* A refutation by the first of these clauses of answer literals. Its steps derive the others too,
 * and it lists them all as its answers. */
Proof *prove_answers(const ClauseSet *set, const Clauses *answers);

#endif
