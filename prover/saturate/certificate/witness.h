/* Finds out why a clause follows from the members of a saturated set: it is rewritten, one recorded
 * step at a time, until it is a tautology or a member subsumes it. */
#ifndef PROVER_SATURATE_CERTIFICATE_WITNESS_H
#define PROVER_SATURATE_CERTIFICATE_WITNESS_H

#include "logic/clause/literal_order.h"
#include "logic/index/generalizations.h"
#include "logic/index/subsumers.h"
#include "logic/proof/certificate.h"

#define NO_LITERAL UINT32_MAX

typedef struct {
  Generalizations walk; /* first, so that its callback finds the rest */
  ClauseStore *store;
  Ordering *ordering;
  ClauseId before_first; /* the members' ids follow this one, without gaps */
  DiscriminationTree rules, members;
  Subsumer subsumer;
  SubsumerWalk subsumer_walk;
  Map irreducible;

  /* The clause in hand, which the caller fills. Its literals keep their places. */
  Literals clause;
  bool is_conclusion; /* then only what is smaller than `premise` may be used */
  Literals premise;   /* the main one, after the unifier */
  uint32_t lowered;   /* a literal whose terms are all below one of the premise, or NO_LITERAL */

  /* The rewrite in hand. */
  Numbers place;
  bool needs_comparison, was_refused;
  Term result;
} WitnessFinder;

void witness_finder_init(WitnessFinder *finder, ClauseStore *store, Ordering *ordering);
void witness_finder_add(WitnessFinder *finder, Clause *member);

static inline uint32_t member_number(const WitnessFinder *finder, ClauseId id) {
  return id - finder->before_first;
}

/* Appends to the witness's rewrites, and sets its subsumer if it needs one. False if the clause,
 * which is then in normal form, is not redundant. */
bool witness_find(WitnessFinder *finder, RedundancyWitness *witness);

#endif
