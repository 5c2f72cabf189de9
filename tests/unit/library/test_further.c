/* All answers and fewer formulas, through the public interface. */
#include "tests/unit/library/provers.h"

static const char PEOPLE[] = "fof(a, axiom, p(ann)). fof(b, axiom, p(bob) | p(cy))."
                             "fof(c, axiom, ![X]: (q(X) => ?[Y]: (r(X,Y) & p(Y))))."
                             "fof(d, axiom, q(eve)).";

static const char CONFLICTS[] = "cnf(a, axiom, p). cnf(b, axiom, ~p | q). cnf(c, axiom, ~q)."
                                "fof(d, axiom, n(z) & ![X]: (n(X) => n(s(X))))."
                                "fof(e, axiom, ~n(s(s(s(s(z)))))).";

static void count_answer(void *count, const ResolventAnswer *answer) {
  *(size_t *)count += answer->tuple_count > 0;
}

static void cancel_at_once(void *prover, const ResolventAnswer *answer) {
  (void)answer;
  resolvent_cancel(prover);
}

static void answers_are_streamed_and_listed(void **state) {
  Resolvent *prover = *state;
  size_t count = 0;
  assert_true(resolvent_set_check(prover, true) && resolvent_add_text(prover, NULL, PEOPLE));
  assert_int_equal(resolvent_ask_question(prover, "?[X]: p(X)"), RESOLVENT_THEOREM);
  assert_non_null(resolvent_found_answer(prover, 0));
  assert_null(resolvent_found_answer(prover, 1));
  assert_int_equal(resolvent_find_answers(prover, 0, count_answer, &count), RESOLVENT_END_COMPLETE);
  assert_int_equal(count, 3);
  assert_string_equal(resolvent_found_answer(prover, 0)->terms[0], "ann");
  assert_string_equal(resolvent_answer(prover, 0, 0), "ann");
  const ResolventAnswer *unnamed = resolvent_found_answer(prover, 1);
  assert_string_equal(unnamed->terms[0], "sK1(eve)");
  assert_string_equal(unnamed->skolems[0]->term, "sK1(X)");
  assert_string_equal(unnamed->skolems[0]->variable, "Y");
  assert_string_equal(unnamed->skolems[0]->formula, "c");
  assert_null(unnamed->skolems[1]);
  assert_int_equal(resolvent_found_answer(prover, 2)->tuple_count, 2);
  assert_null(resolvent_found_answer(prover, 3));
  assert_contains(resolvent_render(prover, "none"), unnamed->text);

  assert_int_equal(resolvent_find_answers(prover, 1, NULL, NULL), RESOLVENT_END_MORE);
  assert_null(resolvent_found_answer(prover, 1));
  assert_int_equal(resolvent_ask_question(prover, "?[X]: s(X)"), RESOLVENT_COUNTER_SATISFIABLE);
  assert_int_equal(resolvent_find_answers(prover, 0, NULL, NULL), RESOLVENT_END_NONE);
  assert_null(resolvent_found_answer(prover, 0));
}

static void a_callback_can_end_endless_answers(void **state) {
  Resolvent *prover = *state;
  assert_true(
      resolvent_add_text(prover, NULL, "cnf(z, axiom, n(z)). cnf(s, axiom, ~n(X)|n(s(X)))."));
  assert_int_equal(resolvent_ask_question(prover, "?[X]: n(X)"), RESOLVENT_THEOREM);
  ResolventEnding ending = resolvent_find_answers(prover, 0, cancel_at_once, prover);
  assert_string_equal(resolvent_ending_name(ending), "interrupt");
  resolvent_resume(prover);
  assert_string_equal(resolvent_found_answer(prover, 0)->terms[0], "z");
  assert_int_equal(resolvent_evidence(prover), RESOLVENT_REFUTATION);
}

static void minimizing_replaces_the_proof_and_leaves_the_problem(void **state) {
  Resolvent *prover = *state;
  assert_true(resolvent_set_check(prover, true) && resolvent_add_text(prover, NULL, CONFLICTS));
  assert_false(resolvent_minimize(prover));
  for (int round = 0; round < 2; round++) {
    assert_int_equal(resolvent_prove_conjecture(prover, "other"), RESOLVENT_THEOREM);
    assert_true(resolvent_ignores_goal(prover));
    assert_non_null(resolvent_used(prover, 2));
    assert_null(resolvent_need(prover, 0));
    assert_true(resolvent_minimize(prover) && resolvent_minimize(prover));
    assert_null(resolvent_used(prover, 2));
    assert_string_equal(resolvent_need(prover, 1)->name, "e");
    assert_int_equal(resolvent_need(prover, 1)->ending, RESOLVENT_END_MODEL);
    assert_null(resolvent_need(prover, 2));
    assert_int_equal(resolvent_smaller_conflict(prover), RESOLVENT_END_COMPLETE);
  }
}

static void each_search_takes_the_place_of_the_other(void **state) {
  Resolvent *prover = *state;
  assert_true(resolvent_add_text(prover, NULL, PEOPLE));
  assert_int_equal(resolvent_ask_question(prover, "?[X]: p(X)"), RESOLVENT_THEOREM);
  assert_int_equal(resolvent_find_answers(prover, 0, NULL, NULL), RESOLVENT_END_COMPLETE);
  assert_true(resolvent_minimize(prover));
  assert_false(resolvent_ignores_goal(prover));
  assert_null(resolvent_found_answer(prover, 1));
  assert_null(strstr(resolvent_render(prover, "json"), "answer_search"));
  assert_int_equal(resolvent_find_answers(prover, 0, NULL, NULL), RESOLVENT_END_COMPLETE);
  assert_null(resolvent_need(prover, 0));
}

/* Whatever memory there is, the verdict stands and nothing false is claimed. */
static void memory_may_run_out_anywhere(void **state) {
  Resolvent *prover = *state;
  size_t complete = 0, cut_short = 0;
  assert_true(resolvent_set_check(prover, true) && resolvent_add_text(prover, NULL, PEOPLE));
  for (size_t limit = 20000; limit < 40000000; limit += limit / 8)
    for (int minimizes = 0; minimizes < 2; minimizes++) {
      resolvent_set_memory_limit(prover, 0);
      assert_int_equal(resolvent_ask_question(prover, "?[X]: p(X)"), RESOLVENT_THEOREM);
      resolvent_set_memory_limit(prover, limit);
      bool is_done = minimizes
                         ? resolvent_minimize(prover)
                         : resolvent_find_answers(prover, 0, NULL, NULL) == RESOLVENT_END_COMPLETE;
      resolvent_set_memory_limit(prover, 0);
      assert_int_equal(resolvent_status(prover), RESOLVENT_THEOREM);
      assert_non_null(resolvent_found_answer(prover, is_done && !minimizes ? 2 : 0));
      assert_non_null(resolvent_render(prover, "json"));
      complete += is_done;
      cut_short += !is_done;
    }
  assert_true(complete && cut_short);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      prover_test(answers_are_streamed_and_listed),
      prover_test(a_callback_can_end_endless_answers),
      prover_test(minimizing_replaces_the_proof_and_leaves_the_problem),
      prover_test(each_search_takes_the_place_of_the_other),
      prover_test(memory_may_run_out_anywhere),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
