/* Learned clause selection: the features of a clause, the layers, and the embedding. */
#include <math.h>

#include "base/random.h"
#include "logic/clause/conclude.h"
#include "saturate/heuristics/embedding.h"
#include "tests/support/fixture.h"

/* Places among the features. The trained weights depend on them. */
enum { SIZE, SYMBOLS, DISTINCT, LARGEST, DEPTH, LENGTH, POSITIVE, NEGATIVE, EQUATIONS };
enum { VARIABLES = 10, GROUND = 12, GOAL_SYMBOLS = 15, FARTHEST = 21, AGE, FROM_GOAL = 24 };
enum { GOAL_SHARE = 26, STEPS = 29, IS_COPY = 31, IS_SUPERPOSITION, HAS_ONE_PREMISE };

typedef struct {
  float of[CLAUSE_FEATURES];
} Features;

#define assert_near(actual, expected) assert_true(fabs((double)(actual) - (expected)) < 1e-4)

/* The last clause is the goal. */
static FeatureExtractor *extractor_for(Fixture *fixture, const Clauses *inputs) {
  vec_last(inputs)->from_goal = true;
  return feature_extractor_new(fixture->store, count_symbol_uses(fixture->store, inputs), inputs);
}

static Features features_of(FeatureExtractor *extractor, const Clause *clause) {
  Features features;
  clause_features(extractor, inference_copy(clause->id), clause_span(clause), features.of);
  return features;
}

/* A count n is given as log2(1 + n), which is exact for 0, 1, 3 and 7 and linear between them. */
static void test_features_of_a_clause(void **state) {
  Clauses inputs = fixture_clauses(*state, "p(g(X)) | ~q(a,a) | ~r; s; ~p(b)");
  FeatureExtractor *extractor = extractor_for(*state, &inputs);
  Features features = features_of(extractor, inputs.items[0]);
  static const struct {
    unsigned place;
    float value;
  } EXPECTED[] = {{SIZE, 3},      {SYMBOLS, 2.75F}, {DISTINCT, 2.5F}, {LARGEST, 2},
                  {DEPTH, 2},     {LENGTH, 2},      {POSITIVE, 1},    {NEGATIVE, 1.5F},
                  {EQUATIONS, 0}, {VARIABLES, 1},   {GROUND, 1.5F},   {GOAL_SYMBOLS, 1.F / 6},
                  {FARTHEST, 1},  {AGE, 0},         {FROM_GOAL, 0},   {IS_COPY, 1}};
  for (size_t i = 0; i < COUNT_OF(EXPECTED); i++)
    assert_near(features.of[EXPECTED[i].place], EXPECTED[i].value);
  assert_near(features_of(extractor, inputs.items[1]).of[FARTHEST], FAR);
  assert_near(features_of(extractor, inputs.items[2]).of[FARTHEST], 0);
}

static void test_features_of_the_problem(void **state) {
  Clauses inputs = fixture_clauses(*state, "p(X) | p(a); a = b; ~p(b)");
  const float *features = problem_features(extractor_for(*state, &inputs));
  const float expected[PROBLEM_FEATURES] = {2, 1, 2.25F, 0.4F, 0.2F, 0.5F, 0.5F, 0.25F};
  for (unsigned i = 0; i < PROBLEM_FEATURES; i++)
    assert_near(features[i], expected[i]);
}

static void test_a_conclusion_has_the_features_of_its_clause(void **state) {
  Fixture *fixture = *state;
  Clauses inputs = fixture_clauses(fixture, "p(X) | q(X,a); ~p(b)");
  FeatureExtractor *extractor = extractor_for(fixture, &inputs);
  Inference resolution = {inputs.items[0]->id, inputs.items[1]->id, .rule = RULE_RESOLUTION};
  const Clause *resolvent = inference_derive(fixture->store, resolution);
  Features queued, whole = features_of(extractor, resolvent);
  clause_features(extractor, resolution, clause_span(resolvent), queued.of);
  assert_memory_equal(&queued, &whole, sizeof whole);
  assert_near(whole.of[AGE], 1);
  assert_near(whole.of[FROM_GOAL], 1);
  assert_near(whole.of[GOAL_SHARE], 0.5);
  assert_near(whole.of[STEPS], 1.5);
  assert_near(whole.of[IS_COPY] + whole.of[IS_SUPERPOSITION] + whole.of[HAS_ONE_PREMISE], 0);
}

static void test_no_feature_depends_on_a_name(void **state) {
  Fixture *other = fixture_new();
  Clauses first = fixture_clauses(*state, "p(g(X)) | f(X,a) = b; ~p(b)");
  Clauses second = fixture_clauses(other, "big(zip(Y)) | add(Y,two) = one; ~big(one)");
  Features named = features_of(extractor_for(*state, &first), first.items[0]);
  Features renamed = features_of(extractor_for(other, &second), second.items[0]);
  assert_memory_equal(&named, &renamed, sizeof named);
  fixture_free(other);
}

static double plain_pool(Slot slot, char pooling, uint32_t unit) {
  double pooled = 0;
  for (uint32_t i = 0; i < slot.count; i++)
    pooled = pooling == 'm' ? pooled + (double)slot.items[i]->of[unit] / slot.count
                            : fmax(pooled, slot.items[i]->of[unit]);
  return pooled;
}

static double plain_unit(const Network *network, const Layer *layer, const float *features,
                         const Slot *slots, uint32_t unit) {
  const Vector *row = &network->rows[layer->first_row + FEATURE_ROWS];
  double sum = network->rows[layer->first_row + BIAS_ROW].of[unit];
  for (uint32_t i = 0; i < layer->features; i++, row++)
    sum += (double)features[i] * row->of[unit];
  for (uint32_t i = 0; i < layer->slots * WIDTH; i++, row++)
    sum += plain_pool(slots[i / WIDTH], layer->pooling[i / WIDTH], i % WIDTH) * row->of[unit];
  return fmin(fmax(sum / WEIGHT_UNIT, 0), CEILING);
}

static void fill(Random *random, float *numbers, uint32_t count) {
  for (uint32_t i = 0; i < count; i++)
    numbers[i] = (float)random_below(random, 300) / 100;
}

static void test_each_layer_computes_its_definition(void **state) {
  Random random = {1};
  uint32_t unclipped = 0, advisors = (uint32_t)strategy_from("advisor=mixed").advisor + 1;
  for (uint32_t round = 0; round < 400; round++) {
    Evaluator evaluator = {&NETWORKS[random_below(&random, advisors)],
                           .context = &((Fixture *)*state)->context};
    LayerKind kind = round % LAYER_COUNT;
    float features[CLAUSE_FEATURES];
    Vector inputs[4], result;
    const Vector *list[] = {&inputs[0], &inputs[1], &inputs[2], &inputs[3]};
    Slot slots[MOST_SLOTS];
    fill(&random, features, CLAUSE_FEATURES);
    for (uint32_t i = 0; i < COUNT_OF(inputs); i++)
      fill(&random, inputs[i].of, WIDTH);
    for (uint32_t i = 0; i < MOST_SLOTS; i++)
      slots[i] = (Slot){list + i % 2, random_below(&random, COUNT_OF(inputs))};
    layer_apply(&evaluator, kind, features, slots, &result);
    for (uint32_t unit = 0; unit < WIDTH; unit++) {
      assert_near(result.of[unit],
                  plain_unit(evaluator.network, &LAYERS[kind], features, slots, unit));
      unclipped += result.of[unit] > 0 && result.of[unit] < CEILING;
    }
  }
  assert_true(unclipped > 1000);
}

/* Of the first clause. The last is the goal. */
static float score_in(const char *text) {
  Fixture *fixture = fixture_new();
  Clauses inputs = fixture_clauses(fixture, text);
  vec_last(&inputs)->from_goal = true;
  Evaluator evaluator = {&NETWORKS[0], .context = &fixture->context};
  Embedder *embedder =
      embedder_new(&evaluator, fixture->store, count_symbol_uses(fixture->store, &inputs), &inputs);
  Inference first = inference_copy(inputs.items[0]->id);
  float score = embedder_score(embedder, first, clause_span(inputs.items[0]));
  assert_true(score == embedder_score(embedder, first, clause_span(inputs.items[0])));
  embedder_forget_terms(embedder);
  assert_true(score == embedder_score(embedder, first, clause_span(inputs.items[0])));
  fixture_free(fixture);
  return score;
}

static void test_a_score_sees_structure_but_no_name(void **state) {
  (void)state;
  float score = score_in("p(f(g(a))); f(X) = g(g(X)); ~p(a)");
  assert_true(score == score_in("big(zip(add(one))); zip(Y) = add(add(Y)); ~big(one)"));
  /* These have the same features. */
  assert_true(score != score_in("p(g(f(a))); f(X) = g(g(X)); ~p(a)"));
  assert_true(score != score_in("p(f(g(a))); g(X) = g(f(X)); ~p(a)"));
}

static void test_a_higher_score_goes_first_but_never_before_an_urgent_clause(void **state) {
  (void)state;
  assert_true(score_priority(0.51F) < score_priority(0.5F));
  assert_true(score_priority(-1) < score_priority(-1e30F));
  assert_int_equal(score_priority(1e30F), 1);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      fixture_test(test_features_of_a_clause),
      fixture_test(test_features_of_the_problem),
      fixture_test(test_a_conclusion_has_the_features_of_its_clause),
      fixture_test(test_no_feature_depends_on_a_name),
      fixture_test(test_each_layer_computes_its_definition),
      cmocka_unit_test(test_a_score_sees_structure_but_no_name),
      cmocka_unit_test(test_a_higher_score_goes_first_but_never_before_an_urgent_clause),
  };
  return run_tests_deep(tests);
}
