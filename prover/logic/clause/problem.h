/* A set of clauses on its way from the input to an engine, and what an engine makes of it. */
#ifndef PROVER_LOGIC_CLAUSE_PROBLEM_H
#define PROVER_LOGIC_CLAUSE_PROBLEM_H

#include "logic/clause/clause.h"
#include "logic/proof/model.h"

typedef struct {
  ClauseStore *store;
  Clauses clauses;
  /* Whether a model of the clauses implies a model of the input. Whatever may lose that clears
   * the flag, and a search that runs dry without it gives up. */
  bool complete;
  bool seeks_numbers; /* it was prepared for a model with numbers: see preprocess/confirm.h */
  /* With a question: the unit ~answer(X0,...), which is not among the clauses. An engine keeps
   * positive answer literals until nothing else is left, then resolves them with this. */
  Clause *answer_denial;
  bool keeps_answers;      /* an answer is then a clause like any other: see saturate/answers.h */
  struct Repairs *repairs; /* how to extend a model of the clauses to what preprocessing removed */
  struct Skolems *skolems; /* see prepare/clausify/witness.h */
  struct Clausifier *clausifier; /* see prepare/clausify/obligations.h */
} ClauseSet;

/* Without a refutation or `satisfiable`, the engine has seen that it cannot decide. */
typedef struct {
  Clause *refutation;   /* the empty clause, if it was derived */
  bool satisfiable;     /* the clauses have a model; the caller still consults `complete` */
  bool is_irrefutable;  /* they have a model, though perhaps none that can be checked */
  bool sizes_exhausted; /* no domain size gives a model; that is no proof yet */
  Model *model;         /* a finite one, by symbol, if the engine has it */
  Model *confirmed;     /* one with numbers, in which the input itself was evaluated */
} Finding;

#endif
