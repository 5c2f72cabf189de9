/* The packed clauses of the axioms, kept from one search to the next. All strategies and threads
 * of a query may find and add at once. Nothing here unwinds. */
#ifndef PROVER_PREPARE_CLAUSIFY_KEPT_H
#define PROVER_PREPARE_CLAUSIFY_KEPT_H

#include <pthread.h>

#include "base/vec.h"
#include "tptp/tptp.h"

/* A formula, and the options that its clauses depend on. */
typedef struct {
  uint32_t formula, naming_threshold;
  bool miniscoping;
} KeptKey;

typedef struct KeptClauses {
  pthread_mutex_t lock;
  Context context;
  VEC(struct Version *) versions; /* a list for each formula */
  size_t bytes;                   /* in those lists */
  TptpProblem logic;              /* the problem at the last update; its tables are not read */
} KeptClauses;

void kept_open(KeptClauses *kept, Budget *budget);
void kept_close(KeptClauses *kept);

/* Before each query, and before `problem->unchanged` is raised: forgets what no longer holds. */
void kept_update(KeptClauses *kept, const TptpProblem *problem);

/* NULL if there are none. The words last until the next update. */
const Numbers *kept_find(KeptClauses *kept, KeptKey key);

/* Copies the words, if there is room. Clauses that needed no names serve any higher threshold. */
void kept_add(KeptClauses *kept, KeptKey key, bool has_names, const Numbers *words);

#endif
