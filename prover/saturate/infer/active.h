/* The active set: the clauses between which all inferences have been made, indexed by their
 * eligible literals. A rule appends what it concludes to `conclusions`. */
#ifndef PROVER_SATURATE_INFER_ACTIVE_H
#define PROVER_SATURATE_INFER_ACTIVE_H

#include "logic/clause/conclude.h"
#include "logic/index/fingerprint.h"
#include "saturate/heuristics/selection.h"

typedef struct {
  Inference inference;
  uint32_t first, length; /* its literals, in Active.literals */
} Conclusion;

/* An inference whose conclusion is too large to be worth making now. */
typedef struct {
  Inference inference;
  uint32_t size, length; /* estimates */
} Deferred;

/* A subterm that superposition may replace. */
typedef struct {
  Term term;
  Occurrence occurrence;
} Site;

typedef struct Active {
  ClauseStore *store;
  const Strategy *strategy;
  Selector selector;
  bool has_equations; /* false promises that no clause will have a positive equation */

  FingerprintIndex atoms[2];  /* eligible atoms other than equations, positive and negative */
  FingerprintIndex sides;     /* leading sides of eligible positive equations */
  FingerprintIndex sites;     /* subterms of eligible literals */
  FingerprintIndex nuclei[2]; /* for the option `nuclei`: all literals of the clauses it resolves */
  FingerprintIndex electrons[2]; /* ... and the literals that it resolves them with */
  FingerprintIndex equations[2]; /* for the option `extensionality`: the equations it resolves */

  bool (*is_reducible)(void *rewriter, Term term); /* for the option `prime` */
  void *rewriter;

  VEC(Conclusion) conclusions;
  Literals literals;
  uint32_t size_limit; /* larger conclusions are deferred; 0 is no limit */
  VEC(Deferred) deferred;

  VEC(Site) own_sites; /* of the clause last added or removed */
  Postings found;      /* scratch */
  Map seen;            /* scratch */
} Active;

void active_init(Active *active, ClauseStore *store, Ordering *ordering, const SymbolUse *uses,
                 const Strategy *strategy);

/* Adds a clause whose literals have been selected, or removes it. */
void active_change(Active *active, Clause *clause, bool add);

/* Replaces the conclusions by those of all inferences between the clause last added and the set. */
void active_infer(Active *active, Clause *given);

static inline LiteralSpan conclusion_span(const Active *active, const Conclusion *conclusion) {
  return (LiteralSpan){active->literals.items + conclusion->first, conclusion->length};
}

#endif
