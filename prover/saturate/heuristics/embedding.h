/* Shows the network the structure of a search. Each symbol gets a vector from its place in the
 * input (input_graph.c), each term one from its symbol and its arguments, and each clause one from
 * its literals and its premises. A shared term or premise is embedded once. No name is seen.
 * Everything lives in the store's context. */
#ifndef PROVER_SATURATE_HEURISTICS_EMBEDDING_H
#define PROVER_SATURATE_HEURISTICS_EMBEDDING_H

#include "saturate/heuristics/network.h"

typedef VEC(const Vector *) VectorList;

typedef struct {
  ClauseStore *store;
  Evaluator *evaluator;
  FeatureExtractor *extractor;
  Vector *symbols; /* by symbol */
  uint32_t symbol_count;
  Vector variable, numeral; /* the second stands for every symbol that the search adds */
  Vector problem;
  VEC(Vector *) premises;     /* by clause; NULL until it is needed */
  Map term_places;            /* from a term to its place in `term_vectors`, counting from 1 */
  Terms terms;                /* those that have a vector, in the order of their places */
  VEC(Vector *) term_vectors; /* those beyond the terms' count are spare */
  VectorList stack;           /* lists under construction */
  Vector last;                /* the result of the latest score or estimate */
} Embedder;

/* Reads the input, and gives its symbols their vectors. The evaluator must outlive the embedder. */
Embedder *embedder_new(Evaluator *evaluator, ClauseStore *store, const SymbolUse *uses,
                       const Clauses *inputs);

/* How likely a proof is to need these literals, which `origin` concludes, perhaps simplified. */
float embedder_score(Embedder *embedder, Inference origin, LiteralSpan literals);

/* The same for a conclusion that has not been made, on a scale of its own. */
float embedder_estimate(Embedder *embedder, Inference origin, uint32_t size, uint32_t length);

/* Call it when terms have been collected. */
void embedder_forget_terms(Embedder *embedder);

/* For input_graph.c. A term's vector holds until the terms are forgotten. */
const Vector *embed_term(Embedder *embedder, Term term);
void embed_clause(Embedder *embedder, LayerKind kind, const float *features, LiteralSpan literals,
                  const Vector *const premises[2], Vector *result);

#endif
