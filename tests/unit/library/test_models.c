#include "tests/unit/library/provers.h"

static const char INVOLUTION[] = "fof(a, axiom, ![X]: f(f(X)) = X)."
                                 "fof(g, conjecture, ![X]: f(X) = X).";

static void each_model_is_the_evidence_in_turn(void **state) {
  Resolvent *prover = *state;
  assert_true(resolvent_add_text(prover, NULL, INVOLUTION));
  resolvent_set_check(prover, true);
  assert_int_equal(resolvent_find_models(prover, 4, 4, true), RESOLVENT_COUNTER_SATISFIABLE);
  unsigned moved_counts = 0;
  do {
    unsigned moved = 0;
    assert_int_equal(resolvent_model_size(prover), 4);
    for (uint32_t element = 1; element <= 4; element++)
      moved += resolvent_model_value(prover, 0, &element) != element;
    moved_counts |= 1U << moved;
    uint32_t chosen = (uint32_t)strtoul(resolvent_model_choice(prover, 0)->term, NULL, 10);
    assert_int_not_equal(resolvent_model_value(prover, 0, &chosen), chosen);
    assert_contains(resolvent_render(prover, "model-json"), "{\"size\":4,");
  } while (resolvent_next_model(prover));
  assert_int_equal(moved_counts, 1 << 2 | 1 << 4);
  assert_int_equal(resolvent_models(prover)->count, 2);
  assert_true(resolvent_models(prover)->exhausted);
  assert_int_equal(resolvent_evidence(prover), RESOLVENT_NO_EVIDENCE);
  assert_false(resolvent_next_model(prover));
}

static void the_search_goes_with_the_result(void **state) {
  Resolvent *prover = *state;
  assert_false(resolvent_next_model(prover));
  assert_true(resolvent_add_text(prover, NULL, INVOLUTION));
  assert_int_equal(resolvent_find_models(prover, 1, 9, true), RESOLVENT_COUNTER_SATISFIABLE);
  assert_int_equal(resolvent_models(prover)->none_up_to, 1);
  assert_true(resolvent_add_text(prover, NULL, "fof(b, axiom, $distinct(a,b,c))."));
  assert_null(resolvent_models(prover));
  assert_false(resolvent_next_model(prover));
  assert_int_equal(resolvent_find_models(prover, 1, 2, false), RESOLVENT_GAVE_UP);
  assert_string_equal(resolvent_note(prover), "no model of size 2 or less");
  assert_int_equal(resolvent_find_models(prover, 1, 0, false), RESOLVENT_COUNTER_SATISFIABLE);
  assert_int_equal(resolvent_model_size(prover), 3);
}

static void a_cancel_and_a_bad_range_end_it(void **state) {
  Resolvent *prover = *state;
  assert_true(resolvent_add_text(prover, NULL, INVOLUTION));
  assert_int_equal(resolvent_find_models(prover, 0, 3, false), RESOLVENT_INPUT_ERROR);
  assert_int_equal(resolvent_find_models(prover, 4, 3, false), RESOLVENT_INPUT_ERROR);
  assert_int_equal(resolvent_find_models(prover, 1, 9, true), RESOLVENT_COUNTER_SATISFIABLE);
  resolvent_cancel(prover);
  assert_false(resolvent_next_model(prover));
  assert_int_equal(resolvent_status(prover), RESOLVENT_USER);
  assert_false(resolvent_models(prover)->exhausted);
}

static void cancel_once_there_is_a_model(void *prover, const ResolventProgress *progress) {
  (void)progress;
  if (resolvent_models(prover)->count)
    resolvent_cancel(prover);
}

/* A Latin square is soon filled, and then it is hard to show that fewer letters will not do. */
static void a_cancel_while_sorts_shrink_keeps_the_model(void **state) {
  Resolvent *prover = *state;
  assert_true(resolvent_add_text(
      prover, NULL,
      "tff(t, type, t: $tType). tff(f, type, f: ($i * $i) > t)."
      "tff(d, axiom, $distinct(a,b,c,d,e,g,h,i,j,k,l))."
      "tff(l, axiom, ![X,Y,Z]: ((f(X,Y) = f(X,Z) | f(Y,X) = f(Z,X)) => Y = Z))."));
  resolvent_on_progress(prover, cancel_once_there_is_a_model, prover);
  assert_int_equal(resolvent_find_models(prover, 1, 0, false), RESOLVENT_SATISFIABLE);
  assert_int_equal(resolvent_model_size(prover), 11);
}

static void no_memory_limit_gives_a_wrong_count(void **state) {
  Resolvent *prover = *state;
  assert_true(resolvent_add_text(prover, NULL, INVOLUTION));
  for (size_t limit = 4096;; limit += limit / 8) {
    resolvent_set_memory_limit(prover, limit);
    resolvent_find_models(prover, 1, 7, true);
    while (resolvent_next_model(prover))
      continue;
    if (resolvent_status(prover) != RESOLVENT_MEMORY_OUT)
      break;
    assert_false(resolvent_models(prover) && resolvent_models(prover)->exhausted);
  }
  assert_int_equal(resolvent_models(prover)->count, 12);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      prover_test(each_model_is_the_evidence_in_turn),
      prover_test(the_search_goes_with_the_result),
      prover_test(a_cancel_and_a_bad_range_end_it),
      prover_test(a_cancel_while_sorts_shrink_keeps_the_model),
      prover_test(no_memory_limit_gives_a_wrong_count),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
