#include "tests/unit/library/provers.h"

typedef const ResolventTerm *Term;
typedef const ResolventFormula *Formula;

static Formula holds(Resolvent *prover, const char *predicate, Term argument) {
  return resolvent_atom(prover, predicate, 1, &argument);
}

static void terms_are_written_as_tptp(void **state) {
  Resolvent *prover = *state;
  Term arguments[] = {resolvent_variable(prover, "X_1"),
                      resolvent_constant(prover, "X"),
                      resolvent_constant(prover, "it's \\ é"),
                      resolvent_constant(prover, "$sum"),
                      resolvent_distinct_object(prover, "a \"b\""),
                      resolvent_integer(prover, INT64_MIN)};
  assert_string_equal(resolvent_term_text(prover, resolvent_apply(prover, "f", 6, arguments)),
                      "f(X_1,'X','it\\'s \\\\ é','$sum',\"a \\\"b\\\"\",-9223372036854775808)");
}

static void built_formulas_share_symbols_with_text(void **state) {
  Resolvent *prover = *state;
  Term x = resolvent_variable(prover, "X"), plato = resolvent_constant(prover, "Plato's son");
  assert_true(
      resolvent_add_formula(prover, "men die", "axiom",
                            resolvent_forall(prover, x,
                                             resolvent_implies(prover, holds(prover, "man", x),
                                                               holds(prover, "mortal", x)))));
  assert_true(resolvent_add_formula(prover, "son", "hypothesis", holds(prover, "man", plato)));
  assert_int_equal(resolvent_prove_conjecture(prover, "mortal('Plato\\'s son')"),
                   RESOLVENT_THEOREM);
  assert_contains(resolvent_render(prover, "used"), "'men die'");
}

static void assert_means(Resolvent *prover, Formula formula, const char *text) {
  char goal[200];
  snprintf(goal, sizeof goal, "built <=> (%s)", text);
  assert_true(resolvent_push(prover));
  assert_true(resolvent_add_formula(
      prover, "meaning", "axiom",
      resolvent_iff(prover, resolvent_atom(prover, "built", 0, NULL), formula)));
  assert_int_equal(resolvent_prove_conjecture(prover, goal), RESOLVENT_THEOREM);
  assert_true(resolvent_pop(prover));
}

static void each_connective_has_its_meaning(void **state) {
  Resolvent *prover = *state;
  Term x = resolvent_variable(prover, "X"), a = resolvent_constant(prover, "a");
  Formula p = holds(prover, "p", a), q = holds(prover, "q", a), any = holds(prover, "p", x);
  Formula both[] = {p, q};
  assert_means(prover, resolvent_and(prover, 2, both), "p(a) & q(a)");
  assert_means(prover, resolvent_or(prover, 2, both), "p(a) | q(a)");
  assert_means(prover, resolvent_or(prover, 1, both), "p(a)");
  assert_means(prover, resolvent_and(prover, 0, NULL), "$true");
  assert_means(prover, resolvent_or(prover, 0, NULL), "$false");
  assert_means(prover, resolvent_truth(prover, false), "$false");
  assert_means(prover, resolvent_not(prover, resolvent_implies(prover, p, q)), "p(a) & ~q(a)");
  assert_means(prover, resolvent_implies(prover, resolvent_forall(prover, x, any), q),
               "(?[Y]: ~p(Y)) | q(a)");
  assert_means(prover,
               resolvent_exists(prover, x, resolvent_not(prover, resolvent_equal(prover, x, a))),
               "?[Y]: Y != a");
  assert_means(prover,
               resolvent_equal(prover, resolvent_integer(prover, 1), resolvent_integer(prover, 2)),
               "$false");
}

static void clauses_have_universal_variables(void **state) {
  Resolvent *prover = *state;
  Term x = resolvent_variable(prover, "X"), a = resolvent_constant(prover, "a");
  Formula literals[] = {resolvent_not(prover, resolvent_equal(prover, x, a)),
                        holds(prover, "p", x)};
  assert_true(resolvent_add_clause(prover, "c", "axiom", 2, literals));
  assert_int_equal(resolvent_prove_conjecture(prover, "p(a)"), RESOLVENT_THEOREM);
  assert_int_equal(resolvent_prove_conjecture(prover, "p(b)"), RESOLVENT_COUNTER_SATISFIABLE);
  assert_true(resolvent_add_clause(prover, "empty", "axiom", 0, NULL));
  assert_int_equal(resolvent_prove(prover), RESOLVENT_UNSATISFIABLE);
}

static void bad_parts_are_refused(void **state) {
  Resolvent *prover = *state;
  assert_null(resolvent_not(prover, NULL));
  assert_error(prover, RESOLVENT_INPUT_ERROR, "NULL");
  assert_null(resolvent_constant(prover, ""));
  assert_null(resolvent_constant(prover, NULL));
  assert_null(resolvent_constant(prover, "two\nlines"));
  assert_null(resolvent_distinct_object(prover, "caf\xe9"));
  assert_error(prover, RESOLVENT_INPUT_ERROR, "UTF-8");
  assert_null(resolvent_apply(prover, "f", 2, NULL));
  Term a = resolvent_constant(prover, "a");
  Formula p = holds(prover, "p", a);
  assert_null(resolvent_forall(prover, a, p));
  assert_error(prover, RESOLVENT_INPUT_ERROR, "binds a variable");
  Formula twice = resolvent_not(prover, resolvent_not(prover, p));
  assert_false(resolvent_add_clause(prover, "c", "axiom", 1, &twice));
  assert_error(prover, RESOLVENT_INPUT_ERROR, "literal");
  assert_false(resolvent_add_formula(prover, "a", "axiom, $false). fof(b, axiom", p));
  assert_false(resolvent_add_formula(prover, "a", "axoim", p));
  assert_false(resolvent_add_formula(prover, NULL, "axiom", p));
  assert_false(resolvent_add_formula(prover, "open", "axiom",
                                     holds(prover, "p", resolvent_variable(prover, "Free"))));
  assert_contains(resolvent_error(prover)->cause, "Free");
  assert_string_equal(resolvent_clausify(prover, false), "");
}

static void the_first_error_of_a_nest_is_kept(void **state) {
  Resolvent *prover = *state;
  Formula nest = resolvent_not(prover, holds(prover, "p", resolvent_variable(prover, "x")));
  assert_false(resolvent_add_formula(prover, "a", "axiom", nest));
  assert_error(prover, RESOLVENT_INPUT_ERROR, "capital letter");
  assert_int_equal(resolvent_status(prover), RESOLVENT_INPUT_ERROR);
}

static void depth_and_size_are_bounded(void **state) {
  Resolvent *prover = *state;
  Term deep = resolvent_constant(prover, "a"), wide = deep;
  for (int i = 0; i < 100000; i++)
    deep = resolvent_apply(prover, "f", 1, &deep);
  assert_true(resolvent_add_formula(prover, "deep", "axiom", holds(prover, "p", deep)));
  assert_int_equal(resolvent_prove_conjecture(prover, "?[X]: p(X)"), RESOLVENT_THEOREM);
  for (int i = 0; i < 100000; i++)
    deep = resolvent_apply(prover, "f", 1, &deep);
  assert_null(deep);
  assert_error(prover, RESOLVENT_INPUT_ERROR, "deep");
  for (int i = 0; i < 200; i++)
    wide = resolvent_apply(prover, "g", 2, (Term[]){wide, wide});
  assert_false(resolvent_add_formula(prover, "wide", "axiom", holds(prover, "p", wide)));
  assert_error(prover, RESOLVENT_INPUT_ERROR, "too large");
}

static void what_is_built_outlives_a_result(void **state) {
  Resolvent *prover = *state;
  assert_int_equal(resolvent_prove_conjecture(prover, "p(a) | p"), RESOLVENT_COUNTER_SATISFIABLE);
  Formula p = holds(prover, "p", resolvent_constant(prover, "a"));
  assert_true(resolvent_add_formula(prover, "p", "axiom", p));
  assert_int_equal(resolvent_prove_conjecture(prover, "p(a)"), RESOLVENT_THEOREM);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      prover_test(terms_are_written_as_tptp),
      prover_test(built_formulas_share_symbols_with_text),
      prover_test(each_connective_has_its_meaning),
      prover_test(clauses_have_universal_variables),
      prover_test(bad_parts_are_refused),
      prover_test(the_first_error_of_a_nest_is_kept),
      prover_test(depth_and_size_are_bounded),
      prover_test(what_is_built_outlives_a_result),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
