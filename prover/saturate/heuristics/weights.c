#include "saturate/heuristics/weights.h"

#include <stdlib.h>

#include "logic/term/interpreted.h"
#include "logic/term/sort.h"
#include "saturate/heuristics/inherited.h"

enum {
  MAX_WALK = 4000, /* a larger term is weighed by its size alone */
  MINOR_BITS = 22, /* a priority with two keys has the second in these low bits */
  DIGIT_COST = 30, /* for each binary digit of a numeral after the first */
  MAX_MAJOR = 1000,
  MAX_WEIGHT = 1 << 30,
};

/* `rarity` goes from 0 for the commonest symbol to 100 for one that occurs once. */
static uint32_t plain_cost(const Strategy *strategy, uint32_t operands, uint32_t rarity) {
  switch (strategy->costs) {
  case COSTS_RARE:
    return 50 + 3 * rarity / 2;
  case COSTS_COMMON:
    return 150 - rarity;
  case COSTS_ARITY:
    return operands < 3 ? 60 + 40 * operands : 180;
  case COSTS_LEAVES:
    return operands ? 40 : 130;
  default:
    return SYMBOL_WEIGHT;
  }
}

static uint32_t digits_cost(int64_t number) {
  return number ? DIGIT_COST * (63 - (uint32_t)__builtin_clzll((uint64_t)llabs(number))) : 0;
}

/* A numeral grows heavier with its length, which keeps the search from counting for ever. */
static uint32_t numeral_cost(const ClauseWeights *weights, Symbol symbol) {
  Number value = weights->store->terms->arithmetic->values.items[symbol];
  return (uint32_t)weights->strategy->operator_cost +
         (value.denominator ? digits_cost(value.numerator) + digits_cost(value.denominator)
                            : 128 * DIGIT_COST);
}

void clause_weights_add_numerals(ClauseWeights *weights) {
  const TermBank *terms = weights->store->terms;
  for (Symbol symbol = weights->costs.count; symbol < terms->signature.symbols.count; symbol++) {
    bool is_numeral = symbol_info(terms, symbol)->operation == TPTP_NUMBER;
    uint16_t cost = (uint16_t)(is_numeral ? numeral_cost(weights, symbol) : SYMBOL_WEIGHT);
    vec_push(terms->context, &weights->costs, (SymbolCost){.plain = cost, .goal = cost});
  }
  if (weights->embedder)
    feature_extractor_add_numerals(weights->embedder->extractor);
}

void clause_weights_init(ClauseWeights *weights, const ClauseSet *set, const SymbolUse *uses,
                         const Strategy *strategy) {
  ClauseStore *store = set->store;
  uint32_t count = store->terms->signature.symbols.count, most = highest_use(store->terms, uses, 2);
  *weights = (ClauseWeights){store, strategy, .random = {(uint64_t)strategy->seed}};
  vec_extend(store->context, &weights->costs, count);
  for (Symbol symbol = 0; symbol < count; symbol++) {
    uint32_t rarity =
        100 * (bit_length(most) - bit_length(uses[symbol].count)) / (bit_length(most) - 1);
    uint32_t plain = plain_cost(strategy, symbol_operands(store->terms, symbol), rarity);
    uint32_t operation = strategy->arithmetic ? symbol_info(store->terms, symbol)->operation : 0;
    if (operation && operation <= TPTP_PRODUCT)
      plain = (uint32_t)strategy->operator_cost;
    uint32_t goal = uses[symbol].in_goal ? 1 + plain * (uint32_t)strategy->goal_cost / 100 : plain;
    weights->costs.items[symbol] = (SymbolCost){(uint16_t)plain, (uint16_t)goal,
                                                symbol_info(store->terms, symbol)->type_arguments};
  }
  if (strategy->by_advice || (strategy->defer && strategy->undefer)) {
    weights->evaluator = (Evaluator){&NETWORKS[strategy->advisor], .context = store->context};
    weights->embedder = embedder_new(&weights->evaluator, store, uses, &set->clauses);
  }
  tick(store->context, count);
}

static inline Weight sum(Weight first, Weight second) {
  return (Weight){first.plain + second.plain, first.goal + second.goal};
}

static inline Weight uniform(uint64_t weight) {
  return (Weight){weight, weight};
}

static Weight weigh_cell(ClauseWeights *weights, Term term);

static inline Weight weigh_term(ClauseWeights *weights, Term term) {
  return term_is_variable(term) ? uniform((uint64_t)weights->strategy->variable_cost)
                                : weigh_cell(weights, term);
}

/* The symbol's own weight, and that of its arguments from `first` on. */
static inline __attribute__((always_inline)) Weight
weigh_application(ClauseWeights *weights, Term term, const TermCell *cell, uint32_t first) {
  if (weights->strategy->shared && first < cell->arity && !seen_terms_add(&weights->seen, term))
    return uniform((uint64_t)weights->strategy->variable_cost);
  Weight weight = {weights->costs.items[cell->symbol].plain,
                   weights->costs.items[cell->symbol].goal};
  for (uint32_t i = first; i < cell->arity; i++)
    weight = sum(weight, weigh_term(weights, cell->arguments[i]));
  if (cell->flags & TERM_IN_GOAL && first < cell->arity)
    weight.goal = weight.goal * 2 / 3;
  return weight;
}

static __attribute__((noinline)) Weight weigh_polymorphic(ClauseWeights *weights, Term term) {
  const TermCell *cell = term_cell(weights->store->terms, term);
  uint32_t count = weights->costs.items[cell->symbol].type_arguments;
  uint64_t size = 0;
  for (uint32_t i = 0; i < count; i++)
    size += term_size(weights->store->terms, cell->arguments[i]);
  return sum(weigh_application(weights, term, cell, count),
             uniform(size * (uint64_t)weights->strategy->sort_cost));
}

static Weight weigh_cell(ClauseWeights *weights, Term term) {
  const TermCell *cell = term_cell(weights->store->terms, term);
  if (cell->size > MAX_WALK)
    return uniform((uint64_t)cell->size * SYMBOL_WEIGHT);
  return weights->costs.items[cell->symbol].type_arguments
             ? weigh_polymorphic(weights, term)
             : weigh_application(weights, term, cell, 0);
}

static Weight scaled(Weight weight, int percent) {
  return (Weight){weight.plain * (uint64_t)percent / 100, weight.goal * (uint64_t)percent / 100};
}

static Weight weigh_literal(ClauseWeights *weights, Literal literal) {
  const TermCell *cell = literal_cell(weights->store->terms, literal);
  tick(weights->store->context, 1 + (cell->size < MAX_WALK ? cell->size : MAX_WALK) / 3);
  if (cell->symbol != EQUALITY)
    return weigh_cell(weights, literal_atom(literal));
  Weight sides[2];
  for (uint32_t i = 0; i < 2; i++)
    sides[i] = weigh_term(weights, cell->arguments[i]);
  bool larger = sides[1].plain > sides[0].plain;
  Weight weight = scaled(sides[larger], weights->strategy->larger_factor);
  return sum(sum(weight, sides[!larger]), uniform(SYMBOL_WEIGHT / 2));
}

static uint32_t one_key(uint64_t weight) {
  return weight < MAX_WEIGHT ? (uint32_t)weight + 1 : MAX_WEIGHT;
}

static uint32_t two_keys(uint32_t major, uint64_t weight) {
  uint64_t most = (1U << MINOR_BITS) - 2;
  return (major < MAX_MAJOR ? major : MAX_MAJOR) << MINOR_BITS |
         one_key(weight < most ? weight : most);
}

static void set_priorities(ClauseWeights *weights, Inference origin, Weight weight, uint32_t length,
                           uint64_t depth, Priorities *priorities) {
  const Strategy *strategy = weights->strategy;
  Inherited inherited = inherited_from(weights->store, origin);
  uint64_t extra = (uint64_t)strategy->literal_cost * length +
                   (uint64_t)strategy->depth_cost * depth +
                   (uint64_t)strategy->age_cost * inherited.age +
                   (uint64_t)strategy->assumption_cost * inherited.assumptions +
                   (strategy->seed ? random_below(&weights->random, SYMBOL_WEIGHT / 2) : 0);
  weight = sum(weight, uniform(extra));
  if (!inherited.from_goal)
    weight = scaled(weight, strategy->axiom_factor);
  uint32_t support = inherited.from_goal ? 0 : inherited.from_hypothesis ? 1 : 2;
  *priorities =
      (Priorities){{[QUEUE_WEIGHT] = one_key(weight.plain),
                    [QUEUE_GOAL] = one_key(weight.goal),
                    [QUEUE_AGE] = two_keys(inherited.age, weight.plain),
                    [QUEUE_ORDER] = 1,
                    [QUEUE_SUPPORT] = two_keys(support, weight.goal),
                    [QUEUE_LEVEL] = two_keys(inherited.distance + inherited.age, weight.goal),
                    [QUEUE_LENGTH] = two_keys(length, weight.plain),
                    [QUEUE_ADVICE] = UINT32_MAX}};
}

void weigh(ClauseWeights *weights, Inference origin, LiteralSpan literals, Priorities *priorities) {
  Weight weight = {0};
  uint32_t depth = 0;
  uint64_t size = 0;
  weights->seen.round++;
  for (uint32_t i = 0; i < literals.count; i++) {
    Literal literal = literals.items[i];
    const TermCell *cell = literal_cell(weights->store->terms, literal);
    Weight own = weigh_literal(weights, literal);
    if (!literal_is_negative(literal))
      own = scaled(own, weights->strategy->positive_factor);
    weight = sum(weight, own);
    depth = cell->depth > depth ? cell->depth : depth;
    size += cell->size;
  }
  if (size < MAX_WALK) {
    weights->total_size += size;
    weights->total_depth += depth;
    weights->total = sum(weights->total, weight);
  }
  set_priorities(weights, origin, weight, literals.count, depth, priorities);
  if (weights->strategy->by_advice)
    priorities->of[QUEUE_ADVICE] =
        score_priority(embedder_score(weights->embedder, origin, literals));
}

void weigh_deferred(ClauseWeights *weights, Inference origin, uint32_t size, uint32_t length,
                    Priorities *priorities) {
  double share = (double)size / (double)(weights->total_size + 1);
  Weight weight = {(uint64_t)(share * (double)weights->total.plain),
                   (uint64_t)(share * (double)weights->total.goal)};
  set_priorities(weights, origin, weight, length, (uint64_t)(share * (double)weights->total_depth),
                 priorities);
  if (weights->strategy->undefer && weights->embedder)
    priorities->of[QUEUE_DEFERRED] =
        score_priority(embedder_estimate(weights->embedder, origin, size, length));
}
