/* What the files of the engine share. */
#ifndef PROVER_GROUND_TRIGGERS_STATE_H
#define PROVER_GROUND_TRIGGERS_STATE_H

#include "ground/arithmetic/solver.h"
#include "ground/triggers/enumerate.h"
#include "ground/triggers/match.h"
#include "ground/triggers/shift.h"
#include "ground/triggers/triggers.h"

/* A clause with variables. */
typedef struct {
  const Clause *clause;
  const Shift *shift; /* if the clause is a shifted one */
  Terms sorts;
  VEC(Program) programs;
  Numbers bounded;  /* the variables that are bare somewhere */
  Numbers solvable; /* those that are bare everywhere */
  bool lists_cases;
  uint32_t matches;
  uint64_t effort; /* ticks for each of its triggers when it catches up */
  bool is_behind;  /* it ran out of those, so old matches may be missing */
} Quantified;

/* An instance that has not been made yet. */
typedef struct {
  const Quantified *quantified;
  const Node *values;
  uint32_t generation; /* of the terms that it would bring */
  uint32_t delay;      /* in generations, because its clause has matched often */
} Proposal;

struct Triggers {
  Context *context;
  ClauseSet *set;
  Strategy strategy;
  Core *core;
  Solver *arithmetic; /* or NULL */
  View view;
  Domains domains;
  VEC(Quantified) quantified;
  Nodes values; /* scratch, with room for any clause's variables */

  VEC(Proposal) proposals;
  Heap queue;      /* of costs and proposals */
  Numbers dormant; /* proposals that were true or irrelevant when their turn came */
  Numbers batch;   /* proposals to make in this round */
  Map known;       /* by a hash of the clause and the values: whether it is proposed or made */
  Map in_batch;    /* by a hash of the clause and the values' classes */

  uint32_t generation;  /* the highest that has been made */
  uint64_t effort;      /* ticks that enumeration may spend on one clause */
  uint64_t next_waking; /* in ticks, like the next two */
  uint64_t next_enumeration, next_catching_up, next_solving, next_bounds;
};

/* triggers.c. These two work on the engine's `values`: the first takes away the value of each of
 * the clause's variables, and the second enumerates values for those that have none. */
Node *values_clear(Triggers *engine, const Quantified *quantified);
bool values_fill(Triggers *engine, const Quantified *quantified, uint64_t give_up,
                 bool (*found)(void *), void *user);

/* counterexamples.c */
void propose_counterexamples(Triggers *engine);
void propose_bounds(Triggers *engine);
bool all_hold_by_arithmetic(Triggers *engine);

/* proposals.c */
void propose(Triggers *engine, Quantified *quantified, const Node *values, uint32_t generation);
/* Puts an instance that is not true straight into the batch. False if it was made before. */
bool propose_at_once(Triggers *engine, const Quantified *quantified, const Node *values);
void proposals_wake(Triggers *engine);
void proposals_choose(Triggers *engine); /* adds the best to the batch */
void proposals_make(Triggers *engine);   /* gives the batch to the core */

#endif
