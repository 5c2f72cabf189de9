/* The passive queues, and the weights that order them. */
#include <stdio.h>

#include "saturate/heuristics/weights.h"
#include "saturate/passive.h"
#include "tests/support/fixture.h"

enum { ENTRIES = 1000 };

/* The options, on top of a strategy without queues, in which a clause weighs its size. */
static Strategy strategy_with(const char *options) {
  char line[500];
  snprintf(line, sizeof line,
           "by_order=0,by_age=0,by_weight=0,by_goal=0,by_support=0,by_level=0,by_length=0,"
           "by_advice=0,"
           "costs=uniform,variable_cost=100,literal_cost=0,depth_cost=0,age_cost=0,goal_cost=50,"
           "positive_factor=100,larger_factor=100,axiom_factor=100,shared=off,%s",
           options);
  return strategy_from(line);
}

/* Entry i has `main` i. The later an entry, the lighter it is. */
static void fill(Passive *passive, Fixture *fixture, const char *options) {
  Strategy strategy = strategy_with(options);
  passive_init(passive, &fixture->context, &strategy);
  for (uint32_t i = 1; i <= ENTRIES; i++)
    passive_add(passive, (Inference){i, .rule = i == ENTRIES / 2 ? RULE_COPY : RULE_RESOLUTION},
                &(Priorities){{[QUEUE_WEIGHT] = ENTRIES - i, [QUEUE_AGE] = i / 10}});
}

static uint32_t take(Passive *passive) {
  Inference inference;
  if (!passive_take(passive, &inference))
    return 0;
  passive_end_turn(passive);
  return inference.main;
}

static void test_the_least_goes_first_and_of_equals_the_oldest(void **state) {
  Passive by_age, by_weight, by_nothing;
  fill(&by_age, *state, "by_age=1");
  fill(&by_weight, *state, "by_weight=1");
  fill(&by_nothing, *state, "");
  for (uint32_t i = 1; i <= ENTRIES; i++) {
    assert_int_equal(take(&by_age), i);
    assert_int_equal(take(&by_nothing), i);
    assert_int_equal(take(&by_weight), ENTRIES + 1 - i);
  }
  assert_int_equal(take(&by_age), 0);
}

static void test_deferred_entries_have_a_queue_without_turns(void **state) {
  Passive passive;
  Strategy strategy = strategy_with("by_order=1,undefer=10");
  passive_init(&passive, &((Fixture *)*state)->context, &strategy);
  static const uint32_t ESTIMATES[] = {3, 0, 2, 1, 0}; /* 0 is for one that is made already */
  for (uint32_t i = 0; i < COUNT_OF(ESTIMATES); i++)
    passive_add(&passive, (Inference){i + 1, .rule = RULE_RESOLUTION},
                &(Priorities){{[QUEUE_DEFERRED] = ESTIMATES[i]}});
  Inference entry;
  assert_int_equal(take(&passive), 1);
  assert_true(passive_take_deferred(&passive, &entry) && entry.main == 4);
  assert_true(passive_take_deferred(&passive, &entry) && entry.main == 3);
  assert_false(passive_take_deferred(&passive, &entry));
  assert_int_equal(take(&passive), 2);
  assert_int_equal(take(&passive), 5);
  assert_int_equal(take(&passive), 0);
}

static void test_queues_take_turns_and_give_each_entry_once(void **state) {
  Passive passive;
  fill(&passive, *state, "by_age=1,by_weight=4");
  uint32_t old = 0, light = 0;
  for (uint32_t taken = 1; taken <= ENTRIES; taken++) {
    uint32_t entry = take(&passive);
    if (entry == old + 1)
      old++;
    else
      assert_int_equal(entry, ENTRIES - light++);
    assert_in_range(old + 2, taken / 5 + 1, taken / 5 + 4);
  }
  assert_int_equal(take(&passive), 0);
}

static void test_eviction_keeps_the_front_of_each_queue_and_the_whole_clauses(void **state) {
  Passive passive;
  fill(&passive, *state, "by_age=1,by_weight=1");
  bool is_taken[ENTRIES + 1] = {false};
  for (unsigned i = 0; i < 20; i++)
    is_taken[take(&passive)] = true;
  assert_int_equal(passive_evict(&passive, 200), ENTRIES - 20 - 201);
  for (uint32_t entry; (entry = take(&passive)); is_taken[entry] = true)
    assert_false(is_taken[entry]);
  for (uint32_t entry = 1; entry <= ENTRIES; entry++)
    if (entry <= 105 || entry > ENTRIES - 105 || entry == ENTRIES / 2)
      assert_true(is_taken[entry]);
}

/* Whether the first clause is strictly ahead in that queue. The goal is ~p(b). */
static bool is_ahead(Fixture *fixture, QueueKind queue, const char *options, const char *first,
                     const char *second) {
  Clause *clauses[] = {fixture_clause(fixture, first), fixture_clause(fixture, second),
                       fixture_clause(fixture, "~p(b)")};
  clauses[2]->from_goal = true;
  Strategy strategy = strategy_with(options);
  ClauseWeights weights;
  ClauseSet set = {fixture->store, .clauses = {clauses, 3, 3}};
  clause_weights_init(&weights, &set, count_symbol_uses(fixture->store, &set.clauses), &strategy);
  Priorities priorities[2];
  for (unsigned i = 0; i < 2; i++)
    weigh(&weights, (Inference){clauses[i]->id, .rule = RULE_COPY}, clause_span(clauses[i]),
          &priorities[i]);
  return priorities[0].of[queue] < priorities[1].of[queue];
}

static void test_weights(void **state) {
  assert_true(is_ahead(*state, QUEUE_WEIGHT, "by_weight=1", "p(a)", "p(g(a))"));
  assert_false(is_ahead(*state, QUEUE_WEIGHT, "by_weight=1", "p(b)", "p(a)"));
  assert_true(is_ahead(*state, QUEUE_GOAL, "by_goal=1", "p(b)", "p(a)"));
  assert_true(is_ahead(*state, QUEUE_LENGTH, "by_length=1", "p(g(g(a)))", "r | s"));
}

static void test_each_cost_tips_the_balance(void **state) {
  static const char *const CASES[][3] = {
      {"by_weight=1,variable_cost=50", "p(X)", "p(a)"},
      {"by_weight=1,literal_cost=50", "p(a)", "r | s"},
      {"by_weight=1,depth_cost=50", "q(a,a)", "p(g(a))"},
      {"by_weight=1,positive_factor=200", "~p(a)", "p(a)"},
      {"by_weight=1,larger_factor=200", "g(a) = g(b)", "g(g(a)) = b"},
      {"by_weight=1,shared=on", "q(g(a),g(a))", "q(g(a),g(c))"},
      {"by_weight=1,costs=leaves", "p(g(a))", "q(a,a)"},
  };
  for (size_t i = 0; i < COUNT_OF(CASES); i++) {
    assert_false(is_ahead(*state, QUEUE_WEIGHT, "by_weight=1", CASES[i][1], CASES[i][2]));
    assert_true(is_ahead(*state, QUEUE_WEIGHT, CASES[i][0], CASES[i][1], CASES[i][2]));
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      fixture_test(test_the_least_goes_first_and_of_equals_the_oldest),
      fixture_test(test_deferred_entries_have_a_queue_without_turns),
      fixture_test(test_queues_take_turns_and_give_each_entry_once),
      fixture_test(test_eviction_keeps_the_front_of_each_queue_and_the_whole_clauses),
      fixture_test(test_weights),
      fixture_test(test_each_cost_tips_the_balance),
  };
  return run_tests_deep(tests);
}
