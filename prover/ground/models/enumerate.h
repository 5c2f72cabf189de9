/* The models of a problem by size: the first, or one of each isomorphism class.
 *
 * The clauses are not preprocessed, so their models of a size are just the problem's own, each with
 * some tables for the symbols that clausification brings in. Those never tell two models apart. */
#ifndef PROVER_GROUND_MODELS_ENUMERATE_H
#define PROVER_GROUND_MODELS_ENUMERATE_H

#include "logic/proof/model.h"

/* Without a `most`, the search ends with the first size that has a model. */
typedef struct {
  uint32_t least, most;
  bool all;
} ModelRequest;

typedef struct {
  uint64_t count;
  uint32_t smallest;  /* the size of the first model; 0 before there is one */
  uint32_t size;      /* the one at hand; all before it are done */
  bool is_exhausted;  /* so is that one, and no model that was asked for is left */
  bool has_no_finite; /* there is no finite model at all */
} ModelTally;

typedef struct Enumerator Enumerator;

/* NULL if the problem has numbers or is polymorphic. The tally must outlive the enumerator. */
Enumerator *enumerator_new(Context *context, const TptpProblem *problem, ModelRequest request,
                           ModelTally *tally);

/* NULL if there is no further model. One holds until the next call. There must be no next call
 * after one has unwound. */
const Model *enumerator_next(Enumerator *enumerator);

/* After a single model of a request from size 1: looks for one in which the sorts that do not
 * decide the size are smaller. It may unwind at any point, and keeps the best so far. */
void enumerator_shrink(Enumerator *enumerator);

/* The last model that was found. The one handed out before holds only if this unwinds. */
const Model *enumerator_model(Enumerator *enumerator);

#endif
