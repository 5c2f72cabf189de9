/* The simplifying rules: the clauses kept, a clause, and what is left of it. The ordering is KBO
 * with a < b < ... < z. The checker replays every result. */
#include <stdio.h>
#include <string.h>

#include "logic/clause/assumptions.h"
#include "logic/term/walk.h"
#include "saturate/simplify/backward.h"
#include "saturate/simplify/rules.h"
#include "tests/support/fixture.h"
#include "tests/support/textbook.h"

#define DELETED ""
#define COMMUTATIVE "f(X,Y) = f(Y,X)"
#define ASSOCIATIVE "f(f(X,Y),Z) = f(X,f(Y,Z))"

typedef struct {
  Fixture *fixture;
  Strategy strategy;
  Ordering ordering;
  Simplifier *simplifier;
  Draft draft;
} Bench;

/* Call it once everything has been read. */
static void bench_open(Bench *bench, Fixture *fixture, const char *options, Clauses kept) {
  char line[200];
  snprintf(line, sizeof line,
           "rewrite=on,rewrite_unoriented=on,subsume=on,cut=on,condense=off,ac=on,"
           "backward_rewrite=on,backward_subsume=all,substitute=on,%s",
           options);
  *bench = (Bench){fixture, strategy_from(line), fixture_ordering(fixture),
                   .draft = {.store = fixture->store}};
  bench->simplifier = simplifier_new(fixture->store, &bench->ordering, &bench->strategy);
  vec_each (Clause *, clause, &kept)
    simplifier_add(bench->simplifier, *clause);
}

/* False if the clause is deleted; else the bench's draft is what is left. */
static bool simplify(Bench *bench, const Clause *clause, bool may_skip) {
  draft_start(&bench->draft, (Inference){clause->id, .rule = RULE_COPY}, clause_span(clause),
              may_skip);
  while (rewrite_conditionally(bench->simplifier, &bench->draft))
    assert_true(bench->simplifier->lost_completeness);
  return simplify_with_units(bench->simplifier, &bench->draft) &&
         simplify_with_clauses(bench->simplifier, &bench->draft);
}

static void assert_simplifies_under(const char *options, const char *kept, const char *text,
                                    const char *result) {
  Fixture *fixture = fixture_new();
  Clause *clause = fixture_clause(fixture, text);
  Clauses expected = fixture_clauses(fixture, result), actual = {0};
  Bench bench;
  bench_open(&bench, fixture, options, fixture_clauses(fixture, kept));
  if (simplify(&bench, clause, false)) {
    clause = draft_finish(&bench.draft);
    assert_derivation_checks(fixture, clause);
    vec_push(&fixture->context, &actual, clause);
  }
  assert_same_clauses(fixture, actual, expected);
  fixture_free(fixture);
}

#define assert_simplifies(...) assert_simplifies_under("", __VA_ARGS__)
#define assert_stays(kept, text) assert_simplifies(kept, text, text)

static void test_tautologies_and_trivial_literals(void **state) {
  (void)state;
  assert_simplifies("", "p(X) | ~p(X)", DELETED);
  assert_simplifies("", "a = a", DELETED);
  assert_simplifies("", "p(X) | a != a | p(X)", "p(X)");
  assert_simplifies("", "\"a\" = \"b\"", "$false");
  assert_stays("", "\"a\" != \"b\"");
}

static void test_destructive_equality_resolution(void **state) {
  (void)state;
  assert_simplifies("", "X != f(Y) | q(X,Y)", "q(f(Y),Y)");
  assert_simplifies("", "a != X | Y != X | p(Y)", "p(a)");
  assert_simplifies("", "f(X) != f(a)", "$false");
  assert_simplifies_under("substitute=off", "", "X != f(Y) | q(X,Y)", "X != f(Y) | q(X,Y)");
  assert_simplifies_under("substitute=off", "", "X != Y | q(X,Y)", "q(X,X)");
  assert_stays("", "X != f(X) | p(X)");
  assert_stays("", "f(X) != f(a) | p(X)"); /* p(a) is weaker */
}

static void test_rewriting(void **state) {
  (void)state;
  assert_simplifies("g(X) = X", "q(g(g(a)),g(Y)) | ~p(g(b))", "q(a,Y) | ~p(b)");
  assert_simplifies("b = c; b = a", "p(f(c))", "p(f(a))");
  assert_simplifies(ASSOCIATIVE, "p(f(f(f(a,b),c),d))", "p(f(a,f(b,f(c,d))))");
  assert_simplifies("g(X) = X", "g(a) != a", "$false");
  assert_simplifies("g(X) = X", "p(g(a)) | ~p(a)", DELETED);
  assert_stays("g(a) = a", "p(g(X))");
  assert_stays("g(X) = X | r", "p(g(a))");
  assert_simplifies_under("rewrite=off", "g(X) = X", "p(g(a))", "p(g(a))");
}

#define assert_conditional(...) assert_simplifies_under("rewrite_conditional=on", __VA_ARGS__)

static void test_conditional_rewriting(void **state) {
  (void)state;
  assert_conditional("~s(X) | g(X) = X", "~s(Y) | p(g(Y))", "~s(Y) | p(Y)");
  assert_conditional("~s(X) | g(X) = X; s(a)", "q(g(g(a)),g(b))", "q(a,g(b))");
  assert_conditional("~s(X) | f(X,Y) = X | ~t(Y); s(X)", "p(f(a,Z)) | ~t(Z)", "p(a) | ~t(Z)");
  assert_conditional("X = a | g(X) = X; b != a", "g(b) != b", "$false");
  assert_conditional("~s(X) | ~s(Y) | " COMMUTATIVE "; s(a); s(b)", "q(f(b,a),f(a,b))",
                     "q(f(a,b),f(a,b))");
}

static void test_conditional_rewriting_needs_every_condition(void **state) {
  (void)state;
  static const char *const CASES[][2] = {
      {"~s(X) | g(X) = X; s(a)", "p(g(X))"},         /* of only one instance */
      {"~s(X) | g(X) = X", "s(a) | p(g(a))"},        /* with the wrong sign */
      {"~s(X) | ~t(X) | g(X) = X; s(a)", "p(g(a))"}, /* one of two */
      {"~s(g(X)) | g(X) = X", "~s(g(a)) | r"},       /* the literal that would change */
      {"~q(X,Y) | g(X) = Y; q(a,a)", "p(g(a))"},     /* Y is not in the left side */
      {"~s(X) | g(X) = X; s(a)", "g(a) = a"}};       /* an instance of the rule survives */
  for (size_t i = 0; i < COUNT_OF(CASES); i++)
    assert_conditional(CASES[i][0], CASES[i][1], CASES[i][1]);
}

static void test_an_unoriented_equation_rewrites_only_downwards(void **state) {
  (void)state;
  assert_simplifies(COMMUTATIVE, "p(f(b,a))", "p(f(a,b))");
  assert_simplifies(COMMUTATIVE, "p(f(g(X),X))", "p(f(X,g(X)))");
  assert_stays(COMMUTATIVE, "p(f(a,b))");
  assert_stays(COMMUTATIVE, "p(f(X,Y))");
  assert_stays("g(X) = f(Y)", "p(g(a))"); /* Y would be unbound */
  assert_simplifies_under("rewrite_unoriented=off", COMMUTATIVE, "p(f(b,a))", "p(f(b,a))");
}

static void test_the_whole_side_of_a_unit_equation(void **state) {
  (void)state;
  assert_simplifies("g(X) = a", "g(X) = b", "a = b");
  assert_simplifies("g(X) = b", "g(c) = a", "b = a");
  assert_stays("g(X) = b", "g(X) = a"); /* the smaller of the two must not go */
  assert_simplifies("g(X) = b", "g(X) != a", "b != a");
}

static void test_subsumption(void **state) {
  (void)state;
  assert_simplifies("p(X)", "p(a) | r", DELETED);
  assert_simplifies("p(X)", "p(Y)", DELETED);
  assert_simplifies("p(X) | q(X,Y)", "q(a,b) | r | p(a)", DELETED);
  assert_simplifies("X != g(X)", "g(a) != a | r", DELETED);
  assert_simplifies(COMMUTATIVE, "g(f(X,Y)) = g(f(Y,X)) | r", DELETED);
  assert_stays(COMMUTATIVE, "h(f(X,Y),a) = h(f(Y,X),b)");
  assert_stays("p(a)", "p(X)");
  assert_stays("p(X) | p(Y)", "p(a) | r");
  assert_simplifies_under("subsume=off", "p(X) | r", "p(a) | r", "p(a) | r");
}

static void test_subsumption_resolution(void **state) {
  (void)state;
  assert_simplifies("~p(X)", "p(a) | r | p(b)", "r");
  assert_simplifies("~p(X) | q(X,Y)", "p(a) | q(a,b) | r", "q(a,b) | r");
  assert_simplifies("~p(X) | r; ~s | r", "p(a) | s | r", "r");
  assert_simplifies("g(X) != a", "a = g(b) | r", "r");
  assert_stays("~p(a)", "p(X) | r");
  assert_stays("~p(X) | q(X,X)", "p(a) | q(b,b)");
  assert_simplifies_under("cut=off", "~p(X) | r", "p(a) | r", "p(a) | r");
}

static void test_unit_conflict(void **state) {
  (void)state;
  assert_simplifies("~q(a,X)", "q(Y,b)", "$false");
  assert_simplifies("f(a,X) != c", "c = f(Y,b)", "$false");
  assert_stays("~q(X,X)", "q(Y,g(Y))");
}

static void test_condensation(void **state) {
  (void)state;
  assert_simplifies_under("condense=on", "", "p(X) | p(a)", "p(a)");
  assert_simplifies_under("condense=on", "", "q(X,Y) | q(Y,Z) | q(U,U) | r", "q(U,U) | r");
  assert_simplifies_under("condense=on", "", "q(X,Y) | q(Y,X)", "q(X,Y) | q(Y,X)");
  assert_simplifies_under("condense=on", "", "p(X) | p(a) | s(X)", "p(X) | p(a) | s(X)");
  assert_stays("", "p(X) | p(a)");
}

static void test_associativity_and_commutativity(void **state) {
  (void)state;
  const char *reversal = "f(X,f(Y,f(Z,U))) = f(U,f(Z,f(Y,X)))";
  assert_simplifies(COMMUTATIVE ";" ASSOCIATIVE, reversal, DELETED);
  assert_stays(COMMUTATIVE, reversal);
  assert_stays(ASSOCIATIVE, reversal);
  assert_simplifies_under("ac=off", COMMUTATIVE ";" ASSOCIATIVE, reversal, reversal);
  assert_stays(COMMUTATIVE ";" ASSOCIATIVE, "f(X,f(Y,Z)) = f(Y,f(X,Z))"); /* needed for sorting */
  assert_stays(COMMUTATIVE ";" ASSOCIATIVE, "f(X,f(X,f(Y,Z))) = f(Y,f(X,f(Y,Z)))");
}

static bool is_joinable(Fixture *fixture, const char *kept, const char *text) {
  Clause *clause = fixture_clause(fixture, text);
  Bench bench;
  bench_open(&bench, fixture, "", fixture_clauses(fixture, kept));
  return is_ground_joinable(bench.simplifier, clause);
}

static void test_ground_joinability(void **state) {
  const char *sorting = COMMUTATIVE ";" ASSOCIATIVE "; f(X,f(Y,Z)) = f(Y,f(X,Z))";
  assert_true(is_joinable(*state, sorting, "f(X,f(Y,Z)) = f(Z,f(Y,X))"));
  assert_false(is_joinable(*state, sorting, "f(X,f(Y,Y)) = f(X,f(X,Y))"));
  assert_false(is_joinable(*state, COMMUTATIVE, "f(X,f(Y,Z)) = f(Z,f(Y,X))"));
}

static void test_a_clause_never_simplifies_itself(void **state) {
  Fixture *fixture = *state;
  Clauses kept = fixture_clauses(fixture, "g(X) = a; p(X) | r; s(X);" COMMUTATIVE);
  Bench bench;
  bench_open(&bench, fixture, "", kept);
  vec_each (Clause *, clause, &kept) {
    assert_true(simplify(&bench, *clause, true));
    assert_ptr_equal(draft_finish(&bench.draft), *clause);
  }
}

static const char *show_draft(Bench *bench) {
  Text text = {.context = &bench->fixture->context};
  literals_print(&text, bench->fixture->terms, bench->draft.literals.items,
                 bench->draft.literals.count);
  return text_string(&text);
}

static void test_a_term_found_irreducible_meets_later_rules(void **state) {
  Fixture *fixture = *state;
  Clause *clause = fixture_clause(fixture, "p(g(c))"), *later = fixture_clause(fixture, "b = a");
  Bench bench;
  bench_open(&bench, fixture, "", fixture_clauses(fixture, "c = b"));
  assert_true(simplify(&bench, clause, true));
  assert_string_equal(show_draft(&bench), "p(g(b))");
  simplifier_add(bench.simplifier, later);
  assert_true(simplify(&bench, clause, true));
  assert_string_equal(show_draft(&bench), "p(g(a))");
}

static void test_a_rewrite_does_not_outlive_its_assumption(void **state) {
  Fixture *fixture = *state;
  Clause *clause = fixture_clause(fixture, "p(g(c))");
  Clauses kept = fixture_clauses(fixture, "b = a; c = b");
  Literal name = fixture_clause(fixture, "name")->literals[0];
  kept.items[0]->assumptions = assumptions_single(fixture->store, name);
  Bench bench;
  bench_open(&bench, fixture, "", kept);
  assert_true(simplify(&bench, clause, false));
  assert_string_equal(fixture_show_clause(fixture, draft_finish(&bench.draft)), "p(g(a)) | ~name");
  assert_int_equal(bench.draft.extra_assumptions.count, 1);
  simplifier_remove(bench.simplifier, kept.items[0]);
  assert_true(simplify(&bench, clause, true));
  assert_string_equal(show_draft(&bench), "p(g(b))");
  assert_int_equal(bench.draft.extra_assumptions.count, 0);
}

static bool is_reducible(Bench *bench, Clauses rules, Term term) {
  TermBank *terms = bench->fixture->terms;
  for (uint32_t place = 1; place < term_size(terms, term); place++)
    for (uint32_t way = 0; way < 2 * rules.count; way++) {
      const Term *sides = literal_cell(terms, rules.items[way / 2]->literals[0])->arguments;
      Term left = sides[way % 2], right = sides[1 - way % 2],
           part = term_at(terms, term, place, NULL);
      Values values = {{NO_TERM}};
      if (!term_is_variable(left) &&
          !(term_variable_mask(terms, right) & ~term_variable_mask(terms, left)) &&
          textbook_match(terms, &values, left, part) &&
          textbook_greater(&bench->ordering, part, textbook_apply(terms, &values, right)))
        return true;
    }
  return false;
}

/* Rules come one at a time, so the dates and links on shared terms are put to use. */
static void test_rewriting_reaches_a_normal_form(void **state) {
  (void)state;
  Random random = {1};
  unsigned changed = 0;
  for (unsigned round = 0; round < 150; round++) {
    Fixture *fixture = fixture_new();
    fixture_clause(fixture, "p(h(f(a,b),g(c),a))");
    Bench bench;
    bench_open(&bench, fixture, "", (Clauses){0});
    bench.ordering.is_lpo = round % 2;
    Clauses rules = {0};
    for (unsigned i = 0; i < 40; i++) {
      Text text = {.context = &fixture->context};
      text_format(&text, i % 8 ? "p(%s)" : "f(%s,",
                  fixture_random_term(fixture, &random, i % 8 ? 3 : 1, 2));
      if (i % 8 == 0) {
        text_format(&text, "%s)=", fixture_random_term(fixture, &random, 0, 2));
        text_add(&text, fixture_random_term(fixture, &random, 1, 2));
      }
      Clause *clause = fixture_clause(fixture, text_string(&text));
      if (i % 8 == 0) {
        simplifier_add(bench.simplifier, clause);
        vec_push(&fixture->context, &rules, clause);
        continue;
      }
      assert_true(simplify(&bench, clause, i % 2));
      assert_false(is_reducible(&bench, rules, bench.draft.literals.items[0]));
      changed += bench.draft.chain.count > 1 || bench.draft.skipped_steps;
      if (bench.draft.chain.count > 1 && !bench.draft.skipped_steps)
        assert_derivation_checks(fixture, draft_finish(&bench.draft));
    }
    fixture_free(fixture);
  }
  assert_in_range(changed, 500, UINT32_MAX);
}

static void assert_backward_targets(const char *options, const char *active, const char *text,
                                    const char *targets) {
  Fixture *fixture = fixture_new();
  Clause *given = fixture_clause(fixture, text);
  Clauses clauses = fixture_clauses(fixture, active), expected = fixture_clauses(fixture, targets);
  Bench bench;
  bench_open(&bench, fixture, options, clauses);
  Backward backward;
  backward_init(&backward, bench.simplifier, true);
  vec_each (Clause *, clause, &clauses)
    backward_change(&backward, *clause, true);
  simplifier_add(bench.simplifier, given);
  backward_find(&backward, given);
  assert_same_clauses(fixture, backward.targets, expected);
  vec_each (Clause *, clause, &clauses)
    backward_change(&backward, *clause, false);
  backward_find(&backward, given);
  assert_int_equal(backward.targets.count, 0);
  fixture_free(fixture);
}

static void test_backward_rewriting(void **state) {
  (void)state;
  assert_backward_targets("", "q(g(a),g(b)); p(a); r | ~p(h(g(X)))", "g(X) = X",
                          "q(g(a),g(b)); r | ~p(h(g(X)))");
  assert_backward_targets("", "p(f(a,b)); p(f(b,a)); p(f(X,Y))", COMMUTATIVE, "p(f(b,a))");
  assert_backward_targets("backward_rewrite=off", "p(g(a))", "g(X) = X", "");
}

static void test_backward_subsumption_and_resolution(void **state) {
  (void)state;
  assert_backward_targets("", "p(g(a)) | r; ~p(g(b)) | s; p(X) | s", "p(g(X))",
                          "p(g(a)) | r; ~p(g(b)) | s");
  assert_backward_targets("", "p(a) | r | s; ~p(a) | r; p(b) | ~r; ~p(c) | ~r; p(d) | s",
                          "p(X) | r", "p(a) | r | s; ~p(a) | r; p(b) | ~r");
  assert_backward_targets("", "a != g(b) | r", "g(X) != a", "a != g(b) | r");
  assert_backward_targets("backward_subsume=units", "p(a) | r | s", "p(X) | r", "");
}

static void test_a_unit_conflict_is_found_among_many_facts(void **state) {
  Text facts = {.context = &((Fixture *)*state)->context};
  for (unsigned i = 0; i < 1000; i++)
    text_format(&facts, "%sq(k%u,X)", i ? ";" : "", i);
  assert_simplifies_under("", text_string(&facts), "~q(X,a)", "$false");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      fixture_test(test_a_unit_conflict_is_found_among_many_facts),
      fixture_test(test_tautologies_and_trivial_literals),
      fixture_test(test_destructive_equality_resolution),
      fixture_test(test_rewriting),
      fixture_test(test_conditional_rewriting),
      fixture_test(test_conditional_rewriting_needs_every_condition),
      fixture_test(test_an_unoriented_equation_rewrites_only_downwards),
      fixture_test(test_the_whole_side_of_a_unit_equation),
      fixture_test(test_subsumption),
      fixture_test(test_subsumption_resolution),
      fixture_test(test_unit_conflict),
      fixture_test(test_condensation),
      fixture_test(test_associativity_and_commutativity),
      fixture_test(test_ground_joinability),
      fixture_test(test_a_clause_never_simplifies_itself),
      fixture_test(test_a_term_found_irreducible_meets_later_rules),
      fixture_test(test_a_rewrite_does_not_outlive_its_assumption),
      fixture_test(test_rewriting_reaches_a_normal_form),
      fixture_test(test_backward_rewriting),
      fixture_test(test_backward_subsumption_and_resolution),
  };
  return run_tests_deep(tests);
}
