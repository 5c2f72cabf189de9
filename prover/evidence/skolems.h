/* What the Skolem functions in an answer stand for. The steps tell, so a stored trace needs nothing
 * else for it, and what is told has been checked with them. */
#ifndef PROVER_EVIDENCE_SKOLEMS_H
#define PROVER_EVIDENCE_SKOLEMS_H

#include "logic/proof/further.h"

typedef struct {
  const Step *step; /* the Skolemization */
  const char *variable, *formula;
} Skolem;

typedef VEC(Skolem) Skolems;

/* Made once for a proof. It lives in its context. */
typedef struct {
  Context *context;
  const Proof *proof;
  Map step_of_symbol;
  StepId *roots; /* by step: where its first parents lead */
  StepId *users; /* by definition: the first step that rewrites a formula with it */
  Map listed;
} SkolemIndex;

SkolemIndex skolem_index(Context *context, const Proof *proof);
void skolem_index_free(SkolemIndex *index);

/* Those in the proof's answers from `first` to before `end`, each once, in a new vector. */
Skolems skolems_of_answers(SkolemIndex *index, uint32_t first, uint32_t end);

#endif
