/* The strategies of later rounds. */
#include "portfolio/draw.h"
#include "tests/support/fixture.h"

static const Schedule SCHEDULE = {{{"ordering=lpo,by_age=7", 1000000, 4000000, 0},
                                   {"engine=models,model_start=3", 1000000, 1000000, 1},
                                   {"ordering=lpo,by_age=7", 4000000, 4000000, 0},
                                   {"split=new,by_age=9", 4000000, 4000000, 3},
                                   {"loop=otter", 4000000, 4000000, 4}},
                                  .count = 5};
static const bool IS_PARENT[] = {true, true, true, true, false};

static void test_a_draw_mixes_parents_of_one_engine(void **state) {
  (void)state;
  unsigned finders = 0, crosses = 0;
  for (uint64_t number = 1; number <= 500; number++) {
    Strategy drawn = draw_strategy(&SCHEDULE, IS_PARENT, number).strategy;
    Strategy again = draw_strategy(&SCHEDULE, IS_PARENT, number).strategy;
    assert_memory_equal(&drawn, &again, sizeof drawn);
    assert_int_not_equal(drawn.seed, 0);
    assert_int_equal(drawn.loop, LOOP_DISCOUNT);
    if (drawn.engine == ENGINE_MODELS)
      assert_true(drawn.model_start == 3 && drawn.by_age == 1 && !drawn.ordering);
    else
      assert_true(drawn.model_start == 1 && (drawn.by_age == 7 || drawn.by_age == 9));
    finders += drawn.engine == ENGINE_MODELS;
    crosses += drawn.ordering == ORDERING_LPO && drawn.split == SPLIT_NEW;
  }
  assert_in_range(finders, 70, 130); /* a fifth, by the roots of the ticks */
  assert_in_range(crosses, 30, 150);
}

static void test_lengths_follow_lubys_sequence(void **state) {
  (void)state;
  static const uint64_t LUBY[] = {1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8, 1};
  uint64_t unit = draw_strategy(&SCHEDULE, IS_PARENT, 1).ticks;
  for (size_t i = 0; i < COUNT_OF(LUBY); i++)
    assert_int_equal(draw_strategy(&SCHEDULE, IS_PARENT, i + 1).ticks, LUBY[i] * unit);
  assert_int_equal(draw_strategy(&SCHEDULE, IS_PARENT, 1023).ticks, 512 * unit);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(test_a_draw_mixes_parents_of_one_engine),
      cmocka_unit_test(test_lengths_follow_lubys_sequence),
  };
  return run_tests_deep(tests);
}
