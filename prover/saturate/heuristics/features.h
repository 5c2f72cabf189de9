/* A clause as numbers, for the network: sizes, counts and proportions of the clause, its derivation
 * and the problem. None depends on a name. */
#ifndef PROVER_SATURATE_HEURISTICS_FEATURES_H
#define PROVER_SATURATE_HEURISTICS_FEATURES_H

#include <string.h>

#include "saturate/heuristics/symbol_use.h"

enum {
  LITERAL_FEATURES = 22,
  ORIGIN_FEATURES = 20,
  PROBLEM_FEATURES = 8,
  CLAUSE_FEATURES = LITERAL_FEATURES + ORIGIN_FEATURES + PROBLEM_FEATURES,
  ESTIMATE_FEATURES = 2 + ORIGIN_FEATURES + PROBLEM_FEATURES,
  MOST_WALKED = 2000, /* the symbols of a larger clause are not looked at */
};

/* About log2(1 + number): the bits of a float, read as an integer. */
static inline float logarithm(uint32_t number) {
  float value = (float)number + 1;
  int32_t bits;
  memcpy(&bits, &value, sizeof bits);
  return (float)bits * 0x1p-23F - 127;
}

static inline float logarithm_of_bits(uint32_t mask) {
  return logarithm((uint32_t)__builtin_popcount(mask));
}

/* The terms met in one clause, nearly: of two with the same hash, the earlier is forgotten. */
typedef struct {
  uint32_t round; /* raise it for the next clause */
  uint64_t slots[256];
} SeenTerms;

/* Whether the term is new. */
static inline bool seen_terms_add(SeenTerms *seen, Term term) {
  uint64_t *slot = &seen->slots[term * 0x9e3779b1U >> 24], before = *slot;
  *slot = key_pair(seen->round, term);
  return before != *slot;
}

typedef struct FeatureExtractor FeatureExtractor;

FeatureExtractor *feature_extractor_new(ClauseStore *store, const SymbolUse *uses,
                                        const Clauses *inputs);

/* Takes the symbols that the search has added since for constants that are near the goal. */
void feature_extractor_add_numerals(FeatureExtractor *extractor);

const float *problem_features(const FeatureExtractor *extractor);
uint32_t symbol_distance(const FeatureExtractor *extractor, Symbol symbol);

/* The literals are what `origin` concludes, perhaps simplified. */
void clause_features(FeatureExtractor *extractor, Inference origin, LiteralSpan literals,
                     float features[CLAUSE_FEATURES]);

/* For a conclusion that has not been made. */
void estimate_features(FeatureExtractor *extractor, Inference origin, uint32_t size,
                       uint32_t length, float features[ESTIMATE_FEATURES]);

/* The inference that made a clause which is kept whole. A clause of the input, or a component,
 * stays a copy of itself. */
Inference inference_behind(const ClauseStore *store, Inference origin);

#endif
