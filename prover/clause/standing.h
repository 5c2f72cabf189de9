/* What the search knows of a clause that it keeps whole. */
#ifndef PROVER_CLAUSE_STANDING_H
#define PROVER_CLAUSE_STANDING_H

#include "clause/clause.h"

typedef enum { STATE_OUT, STATE_PASSIVE, STATE_ACTIVE } State;

enum {
  MARK_SIDES = 3,    /* of an eligible equation: bit i unless side i is the smaller */
  MARK_ELIGIBLE = 4, /* generating rules may use the literal */
};

typedef struct Standing {
  uint32_t symbols; /* a bit for each symbol; see literals_symbol_mask */
  uint8_t state;    /* a State */
  uint8_t rules;    /* of a unit equation that simplifies: bit i if side i is rewritten */
  bool simplifies;  /* it is in the simplifier's indexes */
  bool was_given;   /* it has been selected, at some time */
  bool has_rivals;  /* several literals are eligible because they are maximal */
  uint8_t marks[];  /* by literal, while it is active */
} Standing;

static inline size_t standing_size(const Clause *clause) {
  return sizeof(Standing) + clause->length;
}

static inline Standing *clause_standing(ClauseStore *store, Clause *clause) {
  if (!clause->standing)
    clause->standing = memory_zeroed(store->context, standing_size(clause));
  return clause->standing;
}

static inline State clause_state(const Clause *clause) {
  return clause->standing ? (State)clause->standing->state : STATE_OUT;
}

static inline bool literal_is_eligible(const Clause *clause, uint32_t literal) {
  return clause->standing->marks[literal] & MARK_ELIGIBLE;
}

static inline uint32_t literal_leading_sides(const Clause *clause, uint32_t literal) {
  return clause->standing->marks[literal] & MARK_SIDES;
}

#endif
