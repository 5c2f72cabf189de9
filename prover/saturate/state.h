/* The state of the given-clause loop, and the steps that its files share. */
#ifndef PROVER_SATURATE_STATE_H
#define PROVER_SATURATE_STATE_H

#include "saturate/arithmetic/reasoner.h"
#include "saturate/heuristics/weights.h"
#include "saturate/infer/active.h"
#include "saturate/saturation.h"
#include "saturate/simplify/backward.h"
#include "saturate/simplify/wide_conflict.h"
#include "saturate/splitting.h"

enum { SIZE_CLASSES = 256 };

/* A passive clause that stays out of the queues until so many entries have been selected. */
typedef struct {
  ClauseId clause;
  uint32_t until;
} Resting;

struct Saturation {
  ClauseSet *set;
  ClauseStore *store;
  Context *context;
  const Strategy *strategy;
  Ordering ordering;
  Active active;
  Passive passive;
  VEC(Resting) resting; /* oldest first; see rest_clause */
  uint32_t woken;       /* how many of those have left */
  ClauseWeights weights;
  Simplifier *simplifier;
  Backward backward;
  WideConflict wide_conflict;
  Draft draft;
  Literals rebuilt;
  Splitter *splitter;   /* NULL without splitting */
  GroundSolver *ground; /* NULL without `ground_check` and `global_subsumption` */
  Reasoner *reasoner;   /* NULL without numbers */
  bool has_moved;       /* the branch has changed since the reasoner checked it */
  Clause *refutation;
  uint32_t activations;
  uint64_t deferral_credit; /* in hundredths of a conclusion; see make_deferred */

  /* Resources; see resources.c. */
  uint32_t collected; /* terms that the last collection left */
  bool is_short_of_memory;
  double given_size;                        /* a moving average */
  uint32_t size_limit;                      /* the limited loop drops larger conclusions */
  uint64_t started, next_estimate;          /* in ticks */
  uint32_t selections, sizes[SIZE_CLASSES]; /* how many entries were taken, and added by size */
};

/* What has become of a clause or a conclusion. */
typedef enum {
  FATE_KEPT,      /* it is a clause, perhaps a simpler one, for which the caller finds a place */
  FATE_REDUNDANT, /* a tautology, or subsumed */
  FATE_SPLIT,     /* the splitter has its components */
  FATE_REFUTED,   /* it became empty, which ends the search or the current branch */
  FATE_QUEUED,    /* only its inference is kept, in the passive set */
  FATE_DROPPED,   /* the limited loop would never reach it */
} Fate;

typedef struct {
  Fate fate;
  Clause *clause; /* if it is kept */
} Simplified;

/* admission.c: the ways into the passive set. */
void admit_input(Saturation *saturation, Clause *clause);
void admit_conclusion(Saturation *saturation, Inference inference, LiteralSpan literals);
void admit_deferred(Saturation *saturation, const Deferred *deferred);

/* Refutes the search or its branch if the clause is wide, and in conflict with the units. */
void try_wide_conflict(Saturation *saturation, const Clause *clause);

/* Whether arithmetic refutes the search or its branch. `is_last` says that nothing is passive. */
bool try_theory_conflict(Saturation *saturation, bool is_last);

/* Puts a clause that is neither active nor passive back, as it is. */
void reinsert_clause(Saturation *saturation, Clause *clause);

/* The passive entry whose turn it is. False if there is none. */
bool take_entry(Saturation *saturation, Inference *entry);

/* Makes the conclusion of an inference again; it holds until the next one is made. False if a
 * premise is no longer in use. */
bool rebuild_conclusion(Saturation *saturation, Inference inference, LiteralSpan *literals);

/* Simplifies with every rule. If the result is not the clause copied, that clause is removed. */
Simplified forward_simplify(Saturation *saturation, Inference inference, LiteralSpan literals);

/* Simplifies an active clause again, and makes what is left of it passive if it changed. */
void backward_simplify(Saturation *saturation, Clause *clause);

/* Lets the clause simplify others. */
void add_simplifier(Saturation *saturation, Clause *clause);

/* Takes the clause out of every index. An entry for it in the passive set is then ignored. */
void remove_clause(Saturation *saturation, Clause *clause);

/* resources.c */
void resources_init(Saturation *saturation);
void manage_resources(Saturation *saturation);
void make_passive_room(Saturation *saturation);

/* The size beyond which the conclusions of this given clause are deferred; 0 is none. */
uint32_t deferral_size(Saturation *saturation, const Clause *given);

#endif
