/* Premise selection: a problem's formulas in the order of their promise for a goal. The order is
 * found as far as it is asked for, and what is never reached costs nothing. */
#ifndef PROVER_PREPARE_PREMISES_RANK_H
#define PROVER_PREPARE_PREMISES_RANK_H

#include "prepare/premises/index.h"

typedef struct Ranking Ranking;

/* The `seeds` are different formulas, and come first. The index must be up to date. */
Ranking *ranking_new(Context *context, const PremiseIndex *index, const TptpProblem *problem,
                     const Numbers *seeds);

/* The seeds, and the best formulas up to about so many nodes together. The list is the ranking's,
 * and a later call for more nodes may make it longer. */
const Numbers *ranking_extend(Ranking *ranking, uint64_t nodes);

#endif
