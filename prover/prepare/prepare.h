/* Everything between the parsed problem and an engine: the relevance filter, clausification and
 * preprocessing, as the strategy asks. */
#ifndef PROVER_PREPARE_PREPARE_H
#define PROVER_PREPARE_PREPARE_H

#include "base/options/strategy.h"
#include "logic/clause/problem.h"

/* The values of the options `unfold`, `name_goal` and `equality_proxy`. */
enum { UNFOLD_OFF, UNFOLD_SHRINKING, UNFOLD_ALL };
enum { NAME_GOAL_OFF, NAME_GOAL_UNITS, NAME_GOAL_ALL };
enum { PROXY_OFF, PROXY_REFLEXIVE, PROXY_EQUIVALENCE, PROXY_CONGRUENCE };

/* Which formulas each symbol occurs in. Built once for a problem, in the context given, and then
 * only read, so all strategies and threads share it. */
typedef struct RelevanceIndex RelevanceIndex;
RelevanceIndex *relevance_index_new(Context *context, const TptpProblem *problem);

/* Whether `prepare` needs the index for this strategy. */
bool prepare_needs_relevance(const Strategy *strategy);

/* `relevance` may be NULL when the strategy does not need it. */
ClauseSet prepare(Context *context, const TptpProblem *problem, const RelevanceIndex *relevance,
                  const Strategy *strategy);

/* The same for one of many searches of the same axioms: see clausify/kept.h. `kept` may be NULL. */
struct KeptClauses;
ClauseSet prepare_keeping(Context *context, const TptpProblem *problem,
                          const RelevanceIndex *relevance, const Strategy *strategy,
                          struct KeptClauses *kept);

#endif
