/* A problem read from text and prepared under a strategy, for tests of the preprocessor. */
#ifndef TESTS_SUPPORT_PREPARED_H
#define TESTS_SUPPORT_PREPARED_H

#include "base/random.h"
#include "prepare/prepare.h"
#include "tests/support/test.h"

typedef struct {
  Budget budget;
  Context context;
  const char *text, *options;
  TptpProblem *problem;
  ClauseSet set;
} Prepared;

/* The options apply on top of a strategy with every preprocessing technique off. */
Prepared *prepared_new(const char *text, const char *options);

/* The same, but through kept clauses, none of which are forgotten. */
Prepared *prepared_keeping(const char *text, const char *options, struct KeptClauses *kept);
void prepared_free(Prepared *prepared);

/* The clauses in their order, separated by "; ". */
const char *prepared_show(Prepared *prepared);

/* Fails the test unless the checker accepts every step that leads to any of the clauses. */
void prepared_check_derivations(Prepared *prepared);

/* Some model of the clauses with that many elements, by plain backtracking; NULL if none exists.
 * Every sort has that size. Type variables range over the elements too, and sorts that are declared
 * one after the other are different ones. */
Model *prepared_find_model(Prepared *prepared, uint32_t size, Random *random);

/* Fails the test unless the checker accepts the repaired model as one of the problem. */
void prepared_check_repair(Prepared *prepared, Model *interpretation);

#endif
