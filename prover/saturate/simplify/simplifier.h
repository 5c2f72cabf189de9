/* Forward simplification: the clauses that may simplify others, and the order of the rules. */
#ifndef PROVER_SATURATE_SIMPLIFY_SIMPLIFIER_H
#define PROVER_SATURATE_SIMPLIFY_SIMPLIFIER_H

#include "base/options/strategy.h"
#include "logic/clause/properties.h"
#include "logic/index/fingerprint.h"
#include "logic/index/subsumers.h"
#include "saturate/simplify/rewriting.h"

typedef struct {
  ClauseStore *store;
  const Strategy *strategy;
  bool is_reading_input, lost_completeness;
  Rewriter rewriter;
  DiscriminationTree units, clauses; /* by length: one literal, or more */
  DiscriminationTree conditional_rules;
  FingerprintIndex unit_atoms[2]; /* the units again, positive and negative, for unit conflicts */
  Numbers laws;                   /* by symbol: which of associativity and commutativity it has */
  uint32_t ac_symbols;            /* how many have both */
  Subsumer subsumer;
  SubsumerWalk walk;
  Postings found;
} Simplifier;

Simplifier *simplifier_new(ClauseStore *store, Ordering *ordering, const Strategy *strategy);

/* Both do nothing if the clause is in already, or out. */
void simplifier_add(Simplifier *simplifier, Clause *clause);
void simplifier_remove(Simplifier *simplifier, Clause *clause);

/* Adds a unit equation for good, only to subsume others. */
void simplifier_add_subsumer(Simplifier *simplifier, Clause *equation);

/* Each returns false if the draft is redundant. A clause never simplifies itself.
 * The first uses only the draft and unit clauses. The second follows it, and uses the rest. */
bool simplify_with_units(Simplifier *simplifier, Draft *draft);
bool simplify_with_clauses(Simplifier *simplifier, Draft *draft);

#endif
