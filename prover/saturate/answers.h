/* The answers in a search that keeps them (ClauseSet.keeps_answers).
 *
 * There a clause of answer literals stays like any other: it is rewritten, factored and subsumed,
 * and subsumes what could only lead to it again. The pool looks on between two given clauses.
 */
#ifndef PROVER_SATURATE_ANSWERS_H
#define PROVER_SATURATE_ANSWERS_H

#include "base/options/strategy.h"
#include "logic/clause/problem.h"
#include "logic/clause/subsume.h"

/* Best first. A plain answer is one tuple, made of the problem's own symbols. */
typedef enum {
  ANSWER_PLAIN,
  ANSWER_WITH_SKOLEM,
  ANSWER_DISJUNCTIVE,
  ANSWER_DISJUNCTIVE_WITH_SKOLEM,
  ANSWER_UNFIT, /* it has a defined name, which would tell the user nothing, or is huge */
} AnswerRank;

typedef struct {
  Clause *clause;
  AnswerRank rank;
} WaitingAnswer;

/* Start from {.set = set}. It lives in the set's context. */
typedef struct {
  const ClauseSet *set;
  ClauseId next_unseen;
  VEC(WaitingAnswer) waiting;
  uint32_t plain_waiting;
  Clauses taken;
  Map ground_tuples; /* the literals of the taken answers that are one tuple without variables */
  Clauses others;    /* the rest of them */
  Subsumer subsumer;
  bool has_everything; /* every tuple is an instance of a taken one */
} AnswerPool;

/* Lets the answers wait that the search has made since the last call. */
void answers_collect(AnswerPool *pool);

/* Drops the waiting answers that the search has replaced by better ones, and sorts the rest. */
void answers_sort(AnswerPool *pool);

/* After sorting: the best waiting answer that no taken one subsumes, or NULL. */
const WaitingAnswer *answers_peek(AnswerPool *pool);
void answers_take(AnswerPool *pool);

/* Once a complete search has run dry: whether the axioms have a model in which the question holds
 * of nothing but the tuples of the answers. */
bool answers_are_all(const AnswerPool *pool, const Strategy *strategy);

#endif
