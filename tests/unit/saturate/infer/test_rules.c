/* The generating rules, by premises and conclusions. The ordering is KBO with a < b < ... < z, and
 * nothing is selected unless a test says so. The checker replays every conclusion;
 * tautologies are left out of the lists. */
#include <stdio.h>

#include "logic/clause/trivial.h"
#include "saturate/infer/rules.h"
#include "tests/support/fixture.h"

typedef void Infer(Active *active, const Clause *given);

/* The premises become active in turn, and the last is the given clause. */
static void assert_infers(Infer *rule, const char *options, const char *premises,
                          const char *conclusions) {
  char line[200];
  snprintf(line, sizeof line, "select=never,flip=none,aftercheck=on,prime=off,nuclei=off,%s",
           options);
  Strategy strategy = strategy_from(line);
  Fixture *fixture = fixture_new();
  Clauses clauses = fixture_clauses(fixture, premises), actual = {0};
  Clauses expected = fixture_clauses(fixture, conclusions);
  Ordering ordering = fixture_ordering(fixture);
  Active active;
  active_init(&active, fixture->store, &ordering, count_symbol_uses(fixture->store, &clauses),
              &strategy);
  vec_each (Clause *, clause, &clauses) {
    select_literals(&active.selector, *clause);
    active_change(&active, *clause, true);
  }
  rule(&active, vec_last(&clauses));
  vec_each (Conclusion, conclusion, &active.conclusions) {
    LiteralSpan literals = conclusion_span(&active, conclusion);
    Clause *clause = clause_new_derived(fixture->store, literals.items, literals.count,
                                        &conclusion->inference, 1);
    assert_derivation_checks(fixture, clause);
    if (!literals_are_tautology(fixture->store, clause->literals, clause->length))
      vec_push(&fixture->context, &actual, clause);
  }
  assert_same_clauses(fixture, actual, expected);
  fixture_free(fixture);
}

/* It must not matter which of the two comes last. */
static void assert_either_way(Infer *rule, const char *options, const char *first,
                              const char *second, const char *conclusions) {
  char premises[200];
  snprintf(premises, sizeof premises, "%s; %s", first, second);
  assert_infers(rule, options, premises, conclusions);
  snprintf(premises, sizeof premises, "%s; %s", second, first);
  assert_infers(rule, options, premises, conclusions);
}

#define assert_resolvents(...) assert_either_way(infer_resolution, "", __VA_ARGS__)
#define assert_superpositions(...) assert_either_way(infer_superposition, "", __VA_ARGS__)
#define assert_factors(...) assert_infers(infer_factoring, "", __VA_ARGS__)
#define assert_equality_resolvents(...) assert_infers(infer_equality_resolution, "", __VA_ARGS__)
#define assert_equality_factors(...) assert_infers(infer_equality_factoring, "", __VA_ARGS__)

static void test_resolution(void **state) {
  (void)state;
  assert_either_way(infer_resolution, "select=always", "p(X,a) | q1(X)", "~p(Y,Z) | q2(Y,Z)",
                    "q1(X) | q2(X,a)");
  assert_resolvents("p(a)", "~p(X)", "$false");
  assert_resolvents("p(X)", "~p(f(X))", "$false");
  assert_resolvents("p(X) | p(Y)", "~p(a)", "p(X); p(X)");
  assert_resolvents("p(a)", "~p(b)", "");
  assert_resolvents("p(X)", "p(a)", "");
  assert_resolvents("q(X,X)", "~q(Y,f(Y))", "");
}

#define assert_extensional(...)                                                                    \
  assert_either_way(infer_extensionality, "extensionality=on", __VA_ARGS__)

static void test_extensionality_resolution(void **state) {
  (void)state;
  assert_extensional("~q(X,Y) | ~q(Y,X) | X = Y", "f(Z) != a", "~q(f(Z),a) | ~q(a,f(Z))");
  assert_extensional("~q(X,Y) | X = Y", "X != a", "");
  assert_extensional("~q(X,Y) | X = Y", "b != a | p(f(b))", ""); /* not eligible */
  assert_extensional("~q(X,Y) | X = Y | X = c", "b != a", "");
  assert_extensional("~q(X,Y) | f(X) = Y", "f(b) != a", "");
}

static void test_a_clause_resolves_with_itself_once(void **state) {
  (void)state;
  assert_infers(infer_resolution, "", "~q(X,a) | q(b,Y)", "~q(X,a) | q(b,Y)");
}

static void test_resolution_needs_eligible_literals(void **state) {
  (void)state;
  assert_resolvents("p(a) | q(a)", "~q(X)", "p(a)");
  assert_resolvents("p(a) | q(a)", "~p(X)", "");
  assert_resolvents("p(a)", "~p(X) | p(f(X))", "");
  assert_either_way(infer_resolution, "select=always", "p(a)", "~p(X) | p(f(X))", "p(f(a))");
  assert_either_way(infer_resolution, "select=always", "~p(f(a))", "~p(X) | p(f(X))", "");
}

static void test_a_literal_must_stay_maximal_under_the_unifier(void **state) {
  (void)state;
  assert_resolvents("q(X,Y) | q(Y,X)", "~q(b,a)", "q(a,b); q(a,b)");
  assert_resolvents("q(X,Y) | q(Y,X)", "~q(a,b)", "");
  assert_either_way(infer_resolution, "aftercheck=off", "q(X,Y) | q(Y,X)", "~q(a,b)",
                    "q(b,a); q(b,a)");
}

static void test_factoring(void **state) {
  (void)state;
  assert_factors("p(X) | p(Y)", "p(X)");
  assert_factors("q(X,a) | q(b,Y) | p(X)", "q(b,a) | p(b)");
  assert_factors("p(X) | p(f(X))", "");
  assert_factors("p(X) | ~p(Y)", "");
  assert_factors("~p(X) | ~p(Y)", "");
  assert_factors("p(X) | p(Y) | q(X,Y)", "");
  assert_infers(infer_factoring, "flip=all", "~p(X) | ~p(Y)", "~p(X)");
}

static void test_superposition(void **state) {
  (void)state;
  assert_superpositions("f(a) = b", "p(g(f(X)),X)", "p(g(b),a)");
  assert_superpositions("b = f(a)", "~p(f(X))", "~p(b)");
  assert_superpositions("f(a) = c | b = a", "g(f(X)) != X", "g(c) != a | b = a");
  assert_superpositions("g(a) = b", "h(g(a)) = c", "h(b) = c");
  assert_superpositions("f(a) = b", "f(a) = c", "b = c");
}

static void test_superposition_replaces_all_occurrences_at_once(void **state) {
  (void)state;
  assert_superpositions("b = a", "q(b,g(b)) | p(b)", "q(a,g(a)) | p(a)");
}

static void test_superposition_keeps_to_the_ordering(void **state) {
  (void)state;
  assert_superpositions("b = a", "p(a)", "");
  assert_superpositions("b = a", "p(X)", "");
  assert_superpositions("b = a", "g(c) != b", "");
  assert_superpositions("b = a | r", "p(b)", "");
  assert_superpositions("b != a", "p(b)", "");
  assert_superpositions("b = a", "p(b) | q(c)", "");
}

static void test_an_unoriented_equation_is_compared_under_the_unifier(void **state) {
  (void)state;
  assert_infers(infer_superposition, "", "f(X,Y) = f(Y,X); p(f(b,a))", "p(f(a,b)); p(f(a,b))");
  assert_infers(infer_superposition, "", "f(X,Y) = f(Y,X); p(f(a,b))", "");
  assert_infers(infer_superposition, "", "X = b; p(c)", "p(b)");
  assert_infers(infer_superposition, "", "X = b; p(a)", "");
}

static void test_the_critical_pairs_of_group_theory(void **state) {
  (void)state;
  assert_infers(infer_superposition, "", "f(f(X,Y),Z) = f(X,f(Y,Z)); f(i(X),X) = e",
                "f(e,Z) = f(i(X),f(X,Z))");
}

static void test_equality_resolution(void **state) {
  (void)state;
  assert_equality_resolvents("f(X) != f(a)", "$false");
  assert_equality_resolvents("f(X,b) != f(a,Y) | X = Y", "a = b");
  assert_equality_resolvents("f(X) != X", "");
  assert_equality_resolvents("f(X) = f(a)", "");
  assert_equality_resolvents("f(X) != f(a) | p(X)", "");
  assert_infers(infer_equality_resolution, "select=always", "f(X) != f(a) | p(X)", "p(a)");
}

static void test_equality_factoring(void **state) {
  (void)state;
  assert_equality_factors("c = b | c = a", "b != a | c = a");
  assert_equality_factors("b = c | c = a", "b != a | c = a");
  assert_equality_factors("f(X) = b | f(c) = a", "b != a | f(c) = a");
  assert_equality_factors("c = a | b = a", "");
  assert_equality_factors("c = b | c != a", "");
  assert_equality_factors("c = b | c = a | r", "");
}

static void test_unit_resulting_resolution(void **state) {
  (void)state;
  assert_infers(infer_with_nuclei, "nuclei=units", "p(a); q(a,b); ~p(X) | ~q(X,Y) | r(Y)", "r(b)");
  assert_infers(infer_with_nuclei, "nuclei=units", "~p(X) | ~q(X,Y) | r(Y); p(a); ~r(b)",
                "~q(a,b)");
  assert_infers(infer_with_nuclei, "nuclei=units", "~p(X) | ~q(X,Y) | r(Y); p(a)", "");
}

static void test_hyperresolution(void **state) {
  (void)state;
  assert_infers(infer_with_nuclei, "nuclei=hyper", "p(a) | o; q(a,b); ~p(X) | ~q(X,Y) | r(Y) | s",
                "r(b) | s | o");
  assert_infers(infer_with_nuclei, "nuclei=hyper", "~p(X) | ~q(X,Y) | r(Y); p(a); q(a,b)", "r(b)");
  assert_infers(infer_with_nuclei, "nuclei=hyper", "~p(X) | ~q(X,Y) | r(Y); p(a); ~r(b)", "");
}

static void test_a_removed_clause_is_no_partner(void **state) {
  Fixture *fixture = *state;
  Strategy strategy = strategy_from("nuclei=off,prime=off");
  Clauses clauses = fixture_clauses(fixture, "~p(b); b = a; p(b)");
  Ordering ordering = fixture_ordering(fixture);
  Active active;
  active_init(&active, fixture->store, &ordering, count_symbol_uses(fixture->store, &clauses),
              &strategy);
  for (uint32_t removed = 0; removed < 3; removed++) {
    for (uint32_t i = removed ? 2 : 0; i < 3; i++) {
      select_literals(&active.selector, clauses.items[i]);
      active_change(&active, clauses.items[i], true);
    }
    active_infer(&active, clauses.items[2]);
    assert_int_equal(active.conclusions.count, 2 - removed);
    active_change(&active, clauses.items[2], false);
    if (removed < 2)
      active_change(&active, clauses.items[removed], false);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(test_resolution),
      cmocka_unit_test(test_extensionality_resolution),
      cmocka_unit_test(test_a_clause_resolves_with_itself_once),
      cmocka_unit_test(test_resolution_needs_eligible_literals),
      cmocka_unit_test(test_a_literal_must_stay_maximal_under_the_unifier),
      cmocka_unit_test(test_factoring),
      cmocka_unit_test(test_superposition),
      cmocka_unit_test(test_superposition_replaces_all_occurrences_at_once),
      cmocka_unit_test(test_superposition_keeps_to_the_ordering),
      cmocka_unit_test(test_an_unoriented_equation_is_compared_under_the_unifier),
      cmocka_unit_test(test_the_critical_pairs_of_group_theory),
      cmocka_unit_test(test_equality_resolution),
      cmocka_unit_test(test_equality_factoring),
      cmocka_unit_test(test_unit_resulting_resolution),
      cmocka_unit_test(test_hyperresolution),
      fixture_test(test_a_removed_clause_is_no_partner),
  };
  return run_tests_deep(tests);
}
