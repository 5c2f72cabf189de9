/* What the checker needs beside the clauses of a saturated set, to see that they describe a model
 * of the problem. docs/checking.md says what each part means. The clauses count from 1. */
#ifndef PROVER_LOGIC_PROOF_CERTIFICATE_H
#define PROVER_LOGIC_PROOF_CERTIFICATE_H

#include "logic/proof/proof.h"

typedef VEC(Numbers) NumberLists;

/* Why the conclusion of an inference, or a clause of a step, follows from the set. */
typedef struct {
  const char *rule;
  NumberLists premises; /* each a clause, a literal, and a side or a path */
  NumberLists rewrites; /* each a unit equation, its side, a literal and a path */
  uint32_t subsumer;    /* 0 if the rewrites leave a tautology */
  NumberLists onto;     /* for each literal of the subsumer: a literal, and a side and a path */
} RedundancyWitness;

typedef struct {
  const char *name, *kind;
  uint32_t arity, weight, level;
} PrecedenceEntry;

/* For the existential variables of a step, in the order of their quantifiers. */
typedef struct {
  StepId step;
  SyntaxTrees terms;
} SkolemTerms;

typedef struct Certificate {
  Proof derivation; /* from the problem to normal forms; it has the syntax of the clauses */
  VEC(SkolemTerms) skolems;
  bool is_lpo;
  VEC(PrecedenceEntry) precedence; /* least first */
  NumberLists selection;           /* each a clause and a literal */
  VEC(RedundancyWitness) witnesses;
  bool is_rewrite_system; /* there are only disequations, and equations that decrease as written */
} Certificate;

static inline void number_lists_add(Context *context, NumberLists *lists, const uint32_t *numbers,
                                    uint32_t count) {
  Numbers list = {memory_copy(context, numbers, count * sizeof *numbers), count, count};
  vec_push(context, lists, list);
}

#endif
