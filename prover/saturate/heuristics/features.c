#include "saturate/heuristics/features.h"

#include "logic/term/sort.h"
#include "saturate/heuristics/inherited.h"

/* What is summed over a clause's symbols: sixteen bits each, so one addition counts all four. */
enum { IN_GOAL = 0, INTRODUCED = 16, CONSTANT = 32, RARITY = 48 };

/* What a clause has from its derivation. */
typedef struct {
  float goal_share; /* of the leaves, each weighted by half its depth */
  float distance;   /* of the leaves from the goal, likewise */
  float size;       /* the logarithm of the ancestors' sizes, likewise */
  uint32_t steps;   /* in the derivation written out as a tree */
} Ancestry;

struct FeatureExtractor {
  ClauseStore *store;
  uint64_t *packed;         /* by symbol */
  uint8_t *distances;       /* by symbol */
  uint32_t symbols;         /* how many those two have room for */
  VEC(Ancestry) ancestries; /* by clause; `steps` is 0 until it is known */
  Numbers sizes;            /* by typed clause, without sorts; 0 until known */
  float problem[PROBLEM_FEATURES];
  SeenTerms seen;
};

static uint32_t typed_clause_size(FeatureExtractor *extractor, const Clause *clause) {
  vec_extend(extractor->store->context, &extractor->sizes, clause->id + 1);
  uint32_t *size = &extractor->sizes.items[clause->id];
  for (uint32_t i = *size ? 0 : clause->length; i--;) {
    Outline atom = term_outline(extractor->store->terms, literal_atom(clause->literals[i]));
    *size = at_most_huge((uint64_t)*size + atom.size);
  }
  return *size;
}

/* The networks learnt from untyped clauses, so no feature sees a sort. */
static inline uint32_t clause_size(FeatureExtractor *extractor, const Clause *clause) {
  return extractor->store->terms->is_typed ? typed_clause_size(extractor, clause) : clause->size;
}

static void set_problem_features(FeatureExtractor *extractor, const Clauses *inputs,
                                 uint32_t symbols, uint32_t goal_symbols) {
  const TermBank *terms = extractor->store->terms;
  uint64_t size = 0, literals = 1, equations = 0, units = 0, horn = 0, from_goal = 0;
  vec_each (Clause *, clause, inputs) {
    uint32_t positive = 0;
    for (uint32_t i = 0; i < (*clause)->length; i++) {
      positive += !literal_is_negative((*clause)->literals[i]);
      equations += literal_is_equation(terms, (*clause)->literals[i]);
    }
    size += clause_size(extractor, *clause);
    literals += (*clause)->length;
    units += (*clause)->length == 1;
    horn += positive <= 1;
    from_goal += (*clause)->from_goal;
  }
  float count = (float)inputs->count + 1;
  const float features[] = {logarithm(inputs->count),
                            logarithm((uint32_t)(size / literals)),
                            logarithm(symbols),
                            (float)goal_symbols / (float)(symbols + 1),
                            (float)equations / (float)literals,
                            (float)units / count,
                            (float)horn / count,
                            (float)from_goal / count};
  _Static_assert(sizeof features == sizeof extractor->problem, "one value for each feature");
  memcpy(extractor->problem, features, sizeof features);
}

FeatureExtractor *feature_extractor_new(ClauseStore *store, const SymbolUse *uses,
                                        const Clauses *inputs) {
  FeatureExtractor *extractor = memory_new(store->context, FeatureExtractor, 1);
  uint32_t count = store->terms->signature.symbols.count, used = 0, in_goal = 0;
  uint32_t most = highest_use(store->terms, uses, 1);
  extractor->store = store;
  extractor->symbols = count;
  extractor->packed = memory_new(store->context, uint64_t, count);
  extractor->distances = symbol_distances(store, uses, inputs);
  for (Symbol symbol = 0; symbol < count; symbol++) {
    const SymbolInfo *info = symbol_info(store->terms, symbol);
    uint32_t operands = symbol_operands(store->terms, symbol);
    uint64_t rarity = (uint64_t)(16 * (1 - logarithm(uses[symbol].count) / logarithm(most)));
    extractor->packed[symbol] = (uint64_t)uses[symbol].in_goal << IN_GOAL |
                                (uint64_t)(info->origin != SYMBOL_INPUT && operands) << INTRODUCED |
                                (uint64_t)!operands << CONSTANT | rarity << RARITY;
    used += uses[symbol].count > 0;
    in_goal += uses[symbol].in_goal;
  }
  set_problem_features(extractor, inputs, used, in_goal);
  tick(store->context, 2 * (uint64_t)count + 2 * (uint64_t)inputs->count);
  return extractor;
}

void feature_extractor_add_numerals(FeatureExtractor *extractor) {
  Context *context = extractor->store->context;
  uint32_t old = extractor->symbols, needed = extractor->store->terms->signature.symbols.count;
  if (needed <= old)
    return;
  extractor->symbols = 2 * needed;
  extractor->packed = memory_resize(context, extractor->packed, old * sizeof(uint64_t),
                                    extractor->symbols * sizeof(uint64_t));
  extractor->distances = memory_resize(context, extractor->distances, old, extractor->symbols);
  for (Symbol symbol = old; symbol < extractor->symbols; symbol++) {
    extractor->packed[symbol] = UINT64_C(1) << CONSTANT;
    extractor->distances[symbol] = 0;
  }
}

const float *problem_features(const FeatureExtractor *extractor) {
  return extractor->problem;
}

uint32_t symbol_distance(const FeatureExtractor *extractor, Symbol symbol) {
  return extractor->distances[symbol];
}

typedef struct {
  uint64_t packed;
  uint32_t symbols, distinct, in_goal_terms, distance, farthest;
  uint32_t size, largest, depth, variables, ground, smaller_sides, bare_sides;
  uint32_t unshared;       /* variables that occur in one literal, or one side of a unit, only */
  uint32_t literals[2][2]; /* by being an equation, and being negative */
} ClauseCounts;

static inline void count_symbol(FeatureExtractor *extractor, Term term, Symbol symbol,
                                bool in_goal_term, ClauseCounts *counts) {
  uint32_t distance = extractor->distances[symbol];
  counts->packed += extractor->packed[symbol];
  counts->symbols++;
  counts->distinct += seen_terms_add(&extractor->seen, term);
  counts->in_goal_terms += in_goal_term;
  counts->distance += distance;
  counts->farthest = distance > counts->farthest ? distance : counts->farthest;
}

static void count_term(FeatureExtractor *extractor, Term term, bool in_goal_term,
                       ClauseCounts *counts) {
  const TermCell *cell = term_cell(extractor->store->terms, term);
  in_goal_term |= cell->flags & TERM_IN_GOAL && cell->arity;
  count_symbol(extractor, term, cell->symbol, in_goal_term, counts);
  for (uint32_t i = 0; i < cell->arity; i++)
    if (!term_is_variable(cell->arguments[i]))
      count_term(extractor, cell->arguments[i], in_goal_term, counts);
}

/* A walk of its own, so that untyped clauses pay nothing for it. */
static void count_typed_term(FeatureExtractor *extractor, Term term, bool in_goal_term,
                             ClauseCounts *counts) {
  const TermBank *terms = extractor->store->terms;
  const TermCell *cell = term_cell(terms, term);
  const Term *operands = cell->arguments + symbol_info(terms, cell->symbol)->type_arguments;
  uint32_t count = symbol_operands(terms, cell->symbol);
  in_goal_term |= cell->flags & TERM_IN_GOAL && count;
  count_symbol(extractor, term, cell->symbol, in_goal_term, counts);
  for (uint32_t i = 0; i < count; i++)
    if (!term_is_variable(operands[i]))
      count_typed_term(extractor, operands[i], in_goal_term, counts);
}

static void count_equation(const TermBank *terms, const Term *sides, bool is_unit,
                           ClauseCounts *counts) {
  Outline left = term_outline(terms, sides[0]), right = term_outline(terms, sides[1]);
  counts->smaller_sides += left.size < right.size ? left.size : right.size;
  counts->bare_sides += term_is_variable(sides[0] | sides[1]);
  if (is_unit)
    counts->unshared = left.variables ^ right.variables;
}

static ClauseCounts count_clause(FeatureExtractor *extractor, LiteralSpan literals) {
  const TermBank *terms = extractor->store->terms;
  ClauseCounts counts = {0};
  extractor->seen.round++;
  for (uint32_t i = 0; i < literals.count && counts.size < TERM_HUGE; i++) {
    const TermCell *cell = literal_cell(terms, literals.items[i]);
    Term term = literal_atom(literals.items[i]);
    Outline atom = cell_outline(terms, term);
    counts.size += atom.size;
    if (counts.size <= MOST_WALKED)
      (terms->is_typed ? count_typed_term : count_term)(extractor, term, false, &counts);
    counts.largest = atom.size > counts.largest ? atom.size : counts.largest;
    counts.depth = atom.depth > counts.depth ? atom.depth : counts.depth;
    counts.unshared = (counts.unshared & ~atom.variables) | (atom.variables & ~counts.variables);
    counts.variables |= atom.variables;
    counts.ground += !atom.variables;
    counts.literals[cell->symbol == EQUALITY][literal_is_negative(literals.items[i])]++;
    if (cell->symbol == EQUALITY)
      count_equation(terms, cell->arguments, literals.count == 1, &counts);
  }
  tick(terms->context, 10 + literals.count + counts.symbols / 2);
  return counts;
}

static Ancestry ancestry_of_inference(FeatureExtractor *extractor, Inference origin);

/* Inputs and components are the leaves. */
static Ancestry ancestry_of(FeatureExtractor *extractor, const Clause *clause) {
  vec_extend(extractor->store->context, &extractor->ancestries, clause->id + 1);
  Ancestry ancestry = extractor->ancestries.items[clause->id];
  if (ancestry.steps)
    return ancestry;
  context_check_stack(extractor->store->context);
  if (clause->derivation.justifier || !clause->age) {
    ancestry =
        (Ancestry){clause->from_goal, (float)count_clause(extractor, clause_span(clause)).farthest,
                   logarithm(clause_size(extractor, clause)), 1};
  } else {
    ancestry = ancestry_of_inference(extractor, clause->derivation.chain[0]);
    ancestry.size = (ancestry.size + logarithm(clause_size(extractor, clause))) / 2;
  }
  extractor->ancestries.items[clause->id] = ancestry;
  return ancestry;
}

static Ancestry ancestry_of_inference(FeatureExtractor *extractor, Inference origin) {
  Ancestry first = ancestry_of(extractor, clause_by_id(extractor->store, origin.main));
  if (!origin.partner)
    return first;
  Ancestry second = ancestry_of(extractor, clause_by_id(extractor->store, origin.partner));
  return (Ancestry){(first.goal_share + second.goal_share) / 2,
                    (first.distance + second.distance) / 2, (first.size + second.size) / 2,
                    at_most_huge(first.steps + second.steps)};
}

Inference inference_behind(const ClauseStore *store, Inference origin) {
  while (origin.rule == RULE_COPY) {
    const Clause *clause = clause_by_id(store, origin.main);
    if (!clause->age || clause->derivation.justifier)
      break;
    origin = clause->derivation.chain[0];
  }
  return origin;
}

/* The two terms that the inference unified. Small, open ones unify with everything. */
static void find_unified(const ClauseStore *store, Inference origin, Term unified[2]) {
  unified[0] = unified[1] = term_variable(0);
  if (!origin.partner)
    return;
  Literal other = clause_by_id(store, origin.partner)->literals[origin.partner_literal];
  if (origin.rule == RULE_SUPERPOSITION) {
    unified[0] = origin.at;
    unified[1] = literal_side(store->terms, other, origin.partner_side);
  } else if (origin.rule == RULE_RESOLUTION) {
    unified[!literal_is_negative(other)] = literal_atom(other);
    unified[literal_is_negative(other)] =
        literal_atom(clause_by_id(store, origin.main)->literals[origin.literal]);
  }
}

static float share(uint64_t packed, int field, float per_symbol) {
  return (float)(uint16_t)(packed >> field) * per_symbol;
}

static void literal_features(FeatureExtractor *extractor, LiteralSpan literals, float *features) {
  ClauseCounts counts = count_clause(extractor, literals);
  float per_symbol = 1 / (float)(counts.symbols + !counts.symbols);
  /* clang-format off */
  const float values[] = {
      /* their shape */
      logarithm(counts.size), logarithm(counts.symbols), logarithm(counts.distinct),
      logarithm(counts.largest), logarithm(counts.depth), logarithm(literals.count),
      logarithm(counts.literals[0][0]), logarithm(counts.literals[0][1]),
      logarithm(counts.literals[1][0]), logarithm(counts.literals[1][1]),
      logarithm_of_bits(counts.variables), logarithm_of_bits(counts.unshared),
      logarithm(counts.ground), logarithm(counts.smaller_sides), logarithm(counts.bare_sides),
      /* their symbols */
      share(counts.packed, IN_GOAL, per_symbol), share(counts.packed, INTRODUCED, per_symbol),
      share(counts.packed, CONSTANT, per_symbol), share(counts.packed, RARITY, per_symbol),
      (float)counts.in_goal_terms * per_symbol, (float)counts.distance * per_symbol,
      (float)counts.farthest};
  /* clang-format on */
  _Static_assert(sizeof values == LITERAL_FEATURES * sizeof(float), "one value for each feature");
  memcpy(features, values, sizeof values);
}

/* The problem's features follow those of the inference. */
static void origin_features(FeatureExtractor *extractor, Inference origin, float *features) {
  const ClauseStore *store = extractor->store;
  origin = inference_behind(store, origin);
  Inherited inherited = inherited_from(store, origin);
  Ancestry ancestry = ancestry_of_inference(extractor, origin);
  const Clause *main = clause_by_id(store, origin.main);
  const Clause *other = origin.partner ? clause_by_id(store, origin.partner) : main;
  uint32_t main_size = clause_size(extractor, main), other_size = clause_size(extractor, other);
  Term unified[2];
  find_unified(store, origin, unified);
  Outline first = term_outline(store->terms, unified[0]);
  Outline second = term_outline(store->terms, unified[1]);
  /* clang-format off */
  const float values[] = {
      /* the derivation */
      logarithm(inherited.age), logarithm(inherited.assumptions), (float)inherited.from_goal,
      (float)inherited.from_hypothesis, ancestry.goal_share, ancestry.distance, ancestry.size,
      logarithm(ancestry.steps),
      /* its last inference */
      (float)(main->from_goal && other->from_goal), (float)(origin.rule == RULE_COPY),
      (float)(origin.rule == RULE_SUPERPOSITION), (float)!origin.partner,
      logarithm(main_size > other_size ? main_size : other_size),
      logarithm(main_size < other_size ? main_size : other_size),
      logarithm(main->age < other->age ? main->age : other->age),
      logarithm(main->length < other->length ? main->length : other->length),
      logarithm(first.size), logarithm_of_bits(first.variables),
      logarithm(second.size), logarithm_of_bits(second.variables)};
  /* clang-format on */
  _Static_assert(sizeof values == ORIGIN_FEATURES * sizeof(float), "one value for each feature");
  memcpy(features, values, sizeof values);
  memcpy(features + ORIGIN_FEATURES, extractor->problem, sizeof extractor->problem);
}

void clause_features(FeatureExtractor *extractor, Inference origin, LiteralSpan literals,
                     float features[CLAUSE_FEATURES]) {
  origin_features(extractor, origin, features + LITERAL_FEATURES);
  literal_features(extractor, literals, features);
}

void estimate_features(FeatureExtractor *extractor, Inference origin, uint32_t size,
                       uint32_t length, float features[ESTIMATE_FEATURES]) {
  features[0] = logarithm(size);
  features[1] = logarithm(length);
  origin_features(extractor, origin, features + 2);
  tick(extractor->store->context, 4);
}
