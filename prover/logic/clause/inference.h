/* An inference names a rule, its premises and the places used. That determines the conclusion and
 * the substitutions, so both are computed again when they are needed (logic/clause/conclude.h). */
#ifndef PROVER_LOGIC_CLAUSE_INFERENCE_H
#define PROVER_LOGIC_CLAUSE_INFERENCE_H

#include "logic/term/term.h"

/* Clauses count from 1. */
typedef uint32_t ClauseId;

/* `main` and `partner` are the premises; i and j are `literal` and `partner_literal`. */
typedef enum {
  RULE_COPY,                /* main itself */
  RULE_RESOLUTION,          /* main[i] with partner[j], which have opposite signs */
  RULE_FACTORING,           /* main[j] merges into main[i] */
  RULE_EQUALITY_RESOLUTION, /* main[i] is s != t */
  RULE_EQUALITY_FACTORING,  /* `side` of main[i] with `partner_side` of main[j] */
  RULE_SUPERPOSITION,       /* `partner_side` of partner[j] into every occurrence of the term
                               `at` in main, one of which is in main[i] */
  RULE_REWRITING, /* `partner_side` of partner[j], at the place `at` of main[i]; the partner's other
                     literals are appended */
  RULE_SUBSUMPTION_RESOLUTION, /* partner deletes main[i] */
  RULE_CONDENSATION,           /* an instance of main without main[i] */
  RULE_SIMPLIFICATION,         /* main without its repeated and its plainly false literals */
} Rule;

static inline bool rule_generates(Rule rule) {
  return rule >= RULE_RESOLUTION && rule <= RULE_SUPERPOSITION;
}

/* `partner` is 0 for a rule with one premise.
 * Resolution and factoring unify equations crosswise when `partner_side` is 1. */
typedef struct {
  ClauseId main, partner;
  uint32_t at;
  uint32_t literal : 20, rule : 8, side : 1, partner_side : 1;
  uint32_t partner_literal;
} Inference;

static inline Inference inference_copy(ClauseId clause) {
  return (Inference){clause, .rule = RULE_COPY};
}

#endif
