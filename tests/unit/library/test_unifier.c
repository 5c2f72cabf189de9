#include "tests/unit/library/provers.h"

/* "X=a Y=b ", or "no". */
static const char *show(const ResolventUnifier *unifier) {
  static char text[200];
  assert_non_null(unifier);
  size_t length = snprintf(text, sizeof text, "%s", unifier->found ? "" : "no");
  for (size_t i = 0; i < unifier->substitution.count; i++)
    length += snprintf(text + length, sizeof text - length, "%s=%s ",
                       unifier->substitution.bindings[i].variable,
                       unifier->substitution.bindings[i].term);
  return text;
}

static void unifiers_are_fully_applied(void **state) {
  assert_string_equal(show(resolvent_unify(*state, "p(X,a)", "p(b,Y)")), "X=b Y=a ");
  assert_string_equal(show(resolvent_unify(*state, "f(X,Y,W)", "f(g(Y,W),h(Z),W)")),
                      "X=g(h(Z),W) Y=h(Z) ");
  assert_string_equal(show(resolvent_unify(*state, "f(X)", "f(X)")), "");
  assert_string_equal(show(resolvent_unify(*state, "X", "f(X)")), "no");
  assert_string_equal(show(resolvent_unify(*state, "f(X,Y)", "f(Y,g(X))")), "no");
  assert_string_equal(show(resolvent_unify(*state, "f(a)", "f(a,a)")), "no");
  assert_string_equal(show(resolvent_unify(*state, "[_,_H|T]", "[a,b,c,_]")), "_H=b T=[c,_2] ");
}

static void matching_binds_only_the_pattern(void **state) {
  assert_string_equal(show(resolvent_match(*state, "f(X,Y)", "f(g(Z),X)")), "X=g(Z) Y=X ");
  assert_string_equal(show(resolvent_match(*state, "f(X,Y)", "f(Y,X)")), "X=Y Y=X ");
  assert_string_equal(show(resolvent_match(*state, "f(X,Y)", "f(X,a)")), "Y=a ");
  assert_string_equal(show(resolvent_match(*state, "X", "f(X)")), "X=f(X) ");
  assert_string_equal(show(resolvent_match(*state, "f(a)", "f(X)")), "no");
  assert_string_equal(show(resolvent_match(*state, "f(X,X)", "f(Y,Z)")), "no");
  assert_string_equal(show(resolvent_match(*state, "[_,_|T]", "[a,b]")), "T=[] ");
}

static void an_outcome_may_be_fed_back(void **state) {
  const char *term = resolvent_unify(*state, "X", "f(g(a))")->substitution.bindings[0].term;
  assert_string_equal(show(resolvent_match(*state, "f(Y)", term)), "Y=g(a) ");
}

static void the_problem_and_result_are_left_alone(void **state) {
  Resolvent *prover = *state;
  assert_true(resolvent_add_text(prover, NULL, "cnf(a, axiom, $false)."));
  assert_int_equal(resolvent_prove(prover), RESOLVENT_UNSATISFIABLE);
  assert_null(resolvent_unify(prover, "a", "f(a"));
  assert_int_equal(resolvent_error(prover)->status, RESOLVENT_SYNTAX_ERROR);
  assert_string_equal(resolvent_error(prover)->file, "right");
  assert_null(resolvent_match(prover, NULL, "a"));
  assert_int_equal(resolvent_status(prover), RESOLVENT_UNSATISFIABLE);
  assert_string_equal(resolvent_used(prover, 0)->name, "a");
}

static void an_exponential_unifier_is_not_written_out(void **state) {
  char left[1000] = "p(a", right[2000] = "p(a";
  for (int i = 1; i <= 60; i++) {
    snprintf(left + strlen(left), 20, ",X%d%s", i, i == 60 ? ")" : "");
    snprintf(right + strlen(right), 20, ",f(X%d,X%d)%s", i - 1, i - 1, i == 60 ? ")" : "");
  }
  assert_null(resolvent_unify(*state, left, right));
  assert_error(*state, RESOLVENT_GAVE_UP, "too large");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      prover_test(unifiers_are_fully_applied),
      prover_test(matching_binds_only_the_pattern),
      prover_test(an_outcome_may_be_fed_back),
      prover_test(the_problem_and_result_are_left_alone),
      prover_test(an_exponential_unifier_is_not_written_out),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
