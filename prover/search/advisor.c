#include "search/advisor.h"

#include <string.h>

#include "search/descent.h"

enum { MAX_WALK = 2000, SEEN_SLOTS = 256, SCORE_RANGE = 4096 };

/* One hidden layer of rectified linear units. */
static const struct {
  float weights[FEATURE_COUNT][HIDDEN_UNITS], biases[HIDDEN_UNITS], outputs[HIDDEN_UNITS];
} NETWORK =
#include "search/advisor.def"
    ;

/* What is counted in a clause: sixteen bits each, so that one addition counts all four. */
enum { IN_GOAL = 0, INTRODUCED = 16, CONSTANT = 32, RARITY = 48 };

struct Advisor {
  ClauseStore *store;
  uint64_t *counts; /* by symbol */
  float problem[FEATURE_COUNT - CLAUSE_FEATURES];
  float biases[HIDDEN_UNITS]; /* with the problem's features added in */
  uint32_t round;
  uint64_t seen[SEEN_SLOTS];
};

/* About log2(1 + number): the bits of a float, read as an integer. */
static inline float logarithm(uint32_t number) {
  float value = (float)number + 1;
  int32_t bits;
  memcpy(&bits, &value, sizeof bits);
  return (float)bits * 0x1p-23F - 127;
}

static void describe_problem(Advisor *advisor, const Clauses *inputs, uint32_t symbols,
                             uint32_t goal_symbols) {
  const TermBank *terms = advisor->store->terms;
  uint64_t size = 0, literals = 1, equations = 0, units = 0, horn = 0, from_goal = 0;
  vec_each (Clause *, clause, inputs) {
    uint32_t positive = 0;
    for (uint32_t i = 0; i < (*clause)->length; i++) {
      positive += !literal_is_negative((*clause)->literals[i]);
      equations += literal_is_equation(terms, (*clause)->literals[i]);
    }
    size += (*clause)->size, literals += (*clause)->length;
    units += (*clause)->length == 1, horn += positive <= 1, from_goal += (*clause)->from_goal;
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
  _Static_assert(sizeof features == sizeof advisor->problem, "one value for each feature");
  memcpy(advisor->problem, features, sizeof features);
}

Advisor *advisor_new(ClauseStore *store, const SymbolUse *uses, const Clauses *inputs) {
  Advisor *advisor = memory_new(store->context, Advisor, 1);
  uint32_t count = store->terms->signature.symbols.count, most = 1, used = 0, in_goal = 0;
  advisor->store = store;
  advisor->counts = memory_new(store->context, uint64_t, count);
  for (Symbol symbol = 0; symbol < count; symbol++)
    most = uses[symbol].count > most ? uses[symbol].count : most;
  for (Symbol symbol = 0; symbol < count; symbol++) {
    const SymbolInfo *info = symbol_info(store->terms, symbol);
    uint64_t rarity = (uint64_t)(16 * (1 - logarithm(uses[symbol].count) / logarithm(most)));
    advisor->counts[symbol] = (uint64_t)uses[symbol].in_goal << IN_GOAL |
                              (uint64_t)(info->origin != SYMBOL_INPUT && info->arity)
                                  << INTRODUCED |
                              (uint64_t)!info->arity << CONSTANT | rarity << RARITY;
    used += uses[symbol].count > 0, in_goal += uses[symbol].in_goal;
  }
  describe_problem(advisor, inputs, used, in_goal);
  for (uint32_t unit = 0; unit < HIDDEN_UNITS; unit++) {
    advisor->biases[unit] = NETWORK.biases[unit];
    for (uint32_t i = CLAUSE_FEATURES; i < FEATURE_COUNT; i++)
      advisor->biases[unit] += advisor->problem[i - CLAUSE_FEATURES] * NETWORK.weights[i][unit];
  }
  tick(store->context, 2 * (uint64_t)count + 2 * (uint64_t)inputs->count);
  return advisor;
}

typedef struct {
  uint64_t counts;
  uint32_t symbols, distinct, in_goal_terms;
} Tally;

static void tally_term(Advisor *advisor, Term term, bool in_goal_term, Tally *tally) {
  const TermCell *cell = term_cell(advisor->store->terms, term);
  uint64_t *slot = &advisor->seen[term * 0x9e3779b1U >> 24], key = key_pair(advisor->round, term);
  in_goal_term |= cell->flags & TERM_IN_GOAL && cell->arity;
  tally->counts += advisor->counts[cell->symbol];
  tally->symbols++, tally->distinct += *slot != key, tally->in_goal_terms += in_goal_term;
  *slot = key;
  for (uint32_t i = 0; i < cell->arity; i++)
    if (!term_is_variable(cell->arguments[i]))
      tally_term(advisor, cell->arguments[i], in_goal_term, tally);
}

typedef struct {
  Tally tally;
  uint32_t size, largest, depth, variables, ground, smaller_sides, bare_sides;
  uint32_t literals[2][2]; /* by being an equation, and being negative */
} Survey;

static Survey survey_clause(Advisor *advisor, LiteralSpan literals) {
  const TermBank *terms = advisor->store->terms;
  Survey survey = {0};
  advisor->round++;
  for (uint32_t i = 0; i < literals.count && survey.size < TERM_HUGE; i++) {
    const TermCell *cell = literal_cell(terms, literals.items[i]);
    survey.size += cell->size;
    if (survey.size <= MAX_WALK)
      tally_term(advisor, literal_atom(literals.items[i]), false, &survey.tally);
    survey.largest = cell->size > survey.largest ? cell->size : survey.largest;
    survey.depth = cell->depth > survey.depth ? cell->depth : survey.depth;
    survey.variables |= cell->variables, survey.ground += !cell->variables;
    survey.literals[cell->symbol == EQUALITY][literal_is_negative(literals.items[i])]++;
    if (cell->symbol != EQUALITY)
      continue;
    uint32_t left = term_size(terms, cell->arguments[0]),
             right = term_size(terms, cell->arguments[1]);
    survey.smaller_sides += left < right ? left : right;
    survey.bare_sides += term_is_variable(cell->arguments[0] | cell->arguments[1]);
  }
  tick(terms->context, 10 + literals.count + survey.tally.symbols / 2);
  return survey;
}

/* The generating inference behind a clause that is kept whole, if there is one. */
static Inference look_through_copy(const ClauseStore *store, Inference origin) {
  const Derivation *derivation = &clause_by_id(store, origin.main)->derivation;
  return origin.rule == RULE_COPY && !derivation->justifier ? derivation->chain[0] : origin;
}

static float share(uint64_t counts, int field, float per_symbol) {
  return (float)(uint16_t)(counts >> field) * per_symbol;
}

static void describe_clause(Advisor *advisor, Inference origin, LiteralSpan literals, float *out) {
  const ClauseStore *store = advisor->store;
  origin = look_through_copy(store, origin);
  Descent descent = descent_of(store, origin);
  Survey survey = survey_clause(advisor, literals);
  const Clause *large = clause_by_id(store, origin.main);
  const Clause *small = origin.partner ? clause_by_id(store, origin.partner) : large;
  if (small->size > large->size)
    small = large, large = clause_by_id(store, origin.partner);
  float per_symbol = 1 / (float)(survey.tally.symbols + !survey.tally.symbols);
  uint64_t counts = survey.tally.counts;
  const float features[] = {
      logarithm(survey.size),
      logarithm(survey.tally.symbols),
      logarithm(survey.tally.distinct),
      logarithm(survey.largest),
      logarithm(survey.depth),
      logarithm(literals.count),
      logarithm(survey.literals[0][0]),
      logarithm(survey.literals[0][1]),
      logarithm(survey.literals[1][0]),
      logarithm(survey.literals[1][1]),
      logarithm((uint32_t)__builtin_popcount(survey.variables)),
      logarithm(survey.ground),
      logarithm(survey.smaller_sides),
      logarithm(survey.bare_sides),
      share(counts, IN_GOAL, per_symbol),
      share(counts, INTRODUCED, per_symbol),
      share(counts, CONSTANT, per_symbol),
      share(counts, RARITY, per_symbol),
      (float)survey.tally.in_goal_terms * per_symbol,
      logarithm(descent.age),
      logarithm(descent.assumptions),
      (float)descent.from_goal,
      (float)descent.from_hypothesis,
      (float)(large->from_goal && small->from_goal),
      (float)(origin.rule == RULE_COPY),
      (float)(origin.rule == RULE_SUPERPOSITION),
      logarithm(large->size),
      logarithm(small->size),
      logarithm(large->age < small->age ? large->age : small->age),
      logarithm(large->length < small->length ? large->length : small->length)};
  _Static_assert(sizeof features == CLAUSE_FEATURES * sizeof(float), "one value for each feature");
  memcpy(out, features, sizeof features);
}

void advisor_describe(Advisor *advisor, Inference origin, LiteralSpan literals,
                      float features[FEATURE_COUNT]) {
  describe_clause(advisor, origin, literals, features);
  memcpy(features + CLAUSE_FEATURES, advisor->problem, sizeof advisor->problem);
}

uint32_t advisor_priority(Advisor *advisor, Inference origin, LiteralSpan literals) {
  float features[CLAUSE_FEATURES], hidden[HIDDEN_UNITS], score = 0;
  describe_clause(advisor, origin, literals, features);
  memcpy(hidden, advisor->biases, sizeof hidden);
  for (uint32_t i = 0; i < CLAUSE_FEATURES; i++)
#pragma GCC unroll 32
    for (uint32_t unit = 0; unit < HIDDEN_UNITS; unit++)
      hidden[unit] += features[i] * NETWORK.weights[i][unit];
  for (uint32_t unit = 0; unit < HIDDEN_UNITS; unit++)
    hidden[unit] = (hidden[unit] > 0 ? hidden[unit] : 0) * NETWORK.outputs[unit];
  for (uint32_t unit = 0; unit < HIDDEN_UNITS; unit++)
    score += hidden[unit];
  score = score > SCORE_RANGE ? SCORE_RANGE : score < -SCORE_RANGE ? -SCORE_RANGE : score;
  return 1 + (uint32_t)((SCORE_RANGE - score) * 256);
}
