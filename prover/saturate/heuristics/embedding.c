#include "saturate/heuristics/embedding.h"

#include "logic/term/sort.h"

enum { MOST_TERMS = 4096 }; /* the vectors of so many stay in the processor's cache */

static const Vector *symbol_vector(const Embedder *embedder, Symbol symbol) {
  return symbol < embedder->symbol_count ? &embedder->symbols[symbol] : &embedder->numeral;
}

static Vector *new_term_vector(Embedder *embedder, Term term) {
  Context *context = embedder->store->context;
  if (embedder->terms.count == embedder->term_vectors.count) {
    Vector *spare = memory_new(context, Vector, 1);
    vec_push(context, &embedder->term_vectors, spare);
  }
  vec_push(context, &embedder->terms, term);
  *map_at(context, &embedder->term_places, term) = embedder->terms.count;
  return embedder->term_vectors.items[embedder->terms.count - 1];
}

static void push_term(Embedder *embedder, Term term) {
  const Vector *vector = embed_term(embedder, term);
  vec_push(embedder->store->context, &embedder->stack, vector);
}

/* The lists are the symbol, the first operand, and the others. An equation's larger side is first.
 */
static const Vector *embed_application(Embedder *embedder, Term term) {
  const TermBank *terms = embedder->store->terms;
  const TermCell *cell = term_cell(terms, term);
  const Term *operands = cell->arguments + symbol_info(terms, cell->symbol)->type_arguments;
  uint32_t count = symbol_operands(terms, cell->symbol), base = embedder->stack.count;
  bool swaps =
      cell->symbol == EQUALITY && term_size(terms, operands[0]) < term_size(terms, operands[1]);
  uint32_t in_first = 0, in_rest = 0;
  vec_push(terms->context, &embedder->stack, symbol_vector(embedder, cell->symbol));
  for (uint32_t i = 0; i < count; i++) {
    push_term(embedder, operands[i ^ swaps]);
    *(i ? &in_rest : &in_first) |= term_variable_mask(terms, operands[i ^ swaps]);
  }
  const float features[] = {logarithm(cell->size),
                            (float)!cell->variables,
                            (float)!!(cell->flags & TERM_IN_GOAL),
                            (float)(count > 1 && operands[0] == operands[1]),
                            logarithm_of_bits(in_first & in_rest),
                            logarithm_of_bits(in_first & ~in_rest),
                            logarithm_of_bits(in_rest & ~in_first)};
  const Vector *const *list = embedder->stack.items + base;
  const Slot slots[] = {
      {list, 1}, {list + 1, count > 0}, {list + 1 + (count > 0), count - (count > 0)}};
  Vector *result = new_term_vector(embedder, term);
  layer_apply(embedder->evaluator, LAYER_TERM, features, slots, result);
  embedder->stack.count = base;
  return result;
}

const Vector *embed_term(Embedder *embedder, Term term) {
  if (term_is_variable(term))
    return &embedder->variable;
  uint32_t place = map_get(&embedder->term_places, term);
  return place ? embedder->term_vectors.items[place - 1] : embed_application(embedder, term);
}

void embedder_forget_terms(Embedder *embedder) {
  map_clear(&embedder->term_places);
  embedder->terms.count = 0;
}

static uint32_t push_atoms(Embedder *embedder, LiteralSpan literals, bool negative) {
  uint32_t base = embedder->stack.count;
  for (uint32_t i = 0; i < literals.count; i++)
    if (literal_is_negative(literals.items[i]) == negative)
      push_term(embedder, literal_atom(literals.items[i]));
  return embedder->stack.count - base;
}

/* The lists are the positive atoms, the negative ones, all of several, and each premise. A clause
 * that is too large to walk shows no atom. */
void embed_clause(Embedder *embedder, LayerKind kind, const float *features, LiteralSpan literals,
                  const Vector *const premises[2], Vector *result) {
  if (literals_size(embedder->store->terms, literals) > MOST_WALKED)
    literals.count = 0;
  uint32_t positive = push_atoms(embedder, literals, false);
  uint32_t negative = push_atoms(embedder, literals, true);
  const Vector *const *atoms = embedder->stack.items;
  const Slot slots[] = {{atoms, positive},
                        {negative ? atoms + positive : NULL, negative},
                        {atoms, literals.count > 1 ? literals.count : 0},
                        {premises, 1},
                        {premises + 1, premises[1] != NULL}};
  layer_apply(embedder->evaluator, kind, features, slots, result);
  embedder->stack.count = 0;
}

static const Vector *embed_premise(Embedder *embedder, ClauseId id);

/* A clause that has no premise descends from the problem. */
static void find_premises(Embedder *embedder, Inference origin, const Vector *premises[2]) {
  origin = inference_behind(embedder->store, origin);
  premises[0] =
      origin.rule == RULE_COPY ? &embedder->problem : embed_premise(embedder, origin.main);
  premises[1] = origin.partner ? embed_premise(embedder, origin.partner) : NULL;
}

static void embed_conclusion(Embedder *embedder, Inference origin, LiteralSpan literals,
                             float features[CLAUSE_FEATURES], Vector *result) {
  const Vector *premises[2];
  find_premises(embedder, origin, premises);
  if (embedder->terms.count > MOST_TERMS)
    embedder_forget_terms(embedder);
  clause_features(embedder->extractor, origin, literals, features);
  embed_clause(embedder, LAYER_CLAUSE, features, literals, premises, result);
}

static const Vector *embed_premise(Embedder *embedder, ClauseId id) {
  Context *context = embedder->store->context;
  vec_extend(context, &embedder->premises, id + 1);
  if (embedder->premises.items[id])
    return embedder->premises.items[id];
  context_check_stack(context);
  Vector *result = memory_new(context, Vector, 1);
  float features[CLAUSE_FEATURES];
  embed_conclusion(embedder, inference_copy(id), clause_span(clause_by_id(embedder->store, id)),
                   features, result);
  embedder->premises.items[id] = result;
  return result;
}

static float score_of(Embedder *embedder, LayerKind kind, const float *features,
                      const Slot *slots) {
  layer_apply(embedder->evaluator, kind, features, slots, &embedder->last);
  return layer_score(embedder->evaluator->network, kind, &embedder->last);
}

float embedder_score(Embedder *embedder, Inference origin, LiteralSpan literals) {
  float features[CLAUSE_FEATURES];
  const Vector *clause = &embedder->last;
  embed_conclusion(embedder, origin, literals, features, &embedder->last);
  return score_of(embedder, LAYER_SCORE, features, (const Slot[]){{&clause, 1}});
}

float embedder_estimate(Embedder *embedder, Inference origin, uint32_t size, uint32_t length) {
  const Vector *premises[2];
  float features[ESTIMATE_FEATURES];
  find_premises(embedder, origin, premises);
  estimate_features(embedder->extractor, origin, size, length, features);
  return score_of(embedder, LAYER_ESTIMATE, features,
                  (const Slot[]){{premises, 1}, {premises + 1, premises[1] != NULL}});
}
