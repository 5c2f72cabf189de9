/* The rules, the indexes and the heuristics on typed and polymorphic clauses. The ordering is KBO
 * with a < b < ... < z. */
#include <stdio.h>
#include <string.h>

#include "logic/clause/replay.h"
#include "logic/clause/steps.h"
#include "logic/clause/trivial.h"
#include "logic/term/sort.h"
#include "saturate/components.h"
#include "saturate/heuristics/features.h"
#include "saturate/heuristics/precedence.h"
#include "saturate/infer/rules.h"
#include "saturate/invariants.h"
#include "saturate/simplify/rules.h"
#include "tests/support/fixture.h"
#include "tests/support/search.h"
#include "tests/support/textbook.h"

#define DELETED ""
#define BOOLEANS "X = $true | X = $false"

static const char DECLARATIONS[] =
    "tff(d,type,s:$tType). tff(d,type,t:$tType). tff(d,type,list:$tType>$tType)."
    "tff(d,type,a:s). tff(d,type,b:s). tff(d,type,c:t). tff(d,type,d:t)."
    "tff(d,type,f:s>t). tff(d,type,g:(s*s)>s). tff(d,type,k:(s*s)>t)."
    "tff(d,type,p:s>$o). tff(d,type,q:t>$o). tff(d,type,r:$o). tff(d,type,holds:$o>$o)."
    "tff(d,type,nil:!>[A:$tType]:list(A)). tff(d,type,count:!>[A:$tType]:t)."
    "tff(d,type,id:!>[A:$tType]:(A>A)). tff(d,type,m:!>[A:$tType]:(A>$o))."
    "tff(d,axiom,\"one\" != \"two\").";

static Fixture *typed_fixture(void) {
  return fixture_new_typed(DECLARATIONS);
}

/* Its replay must arrive at the clause, and declare as many variables. */
static void assert_replays(Fixture *fixture, const Clause *clause) {
  Proof *proof = proof_new(&fixture->context, fixture->problem);
  uint32_t declared = clause_step(proof, "", fixture->store, clause).sorts.count;
  StepId last = replay_derivation(fixture->store, proof, clause);
  assert_int_equal(proof_step(proof, last)->sorts.count, declared);
  assert(clause_is_well_typed(fixture->terms, clause));
}

typedef void Infer(Active *active, const Clause *given);

/* The premises become active in turn, and the last is the given clause. */
static void assert_infers(Infer *rule, const char *first, const char *second,
                          const char *conclusions) {
  Strategy strategy = strategy_from("select=never,flip=none,aftercheck=on,prime=off,nuclei=off");
  Fixture *fixture = typed_fixture();
  Clauses clauses = fixture_clauses(fixture, first), actual = {0};
  Clause *given = fixture_clause(fixture, second);
  vec_push(&fixture->context, &clauses, given);
  Ordering ordering = fixture_ordering(fixture);
  Active active;
  active_init(&active, fixture->store, &ordering, count_symbol_uses(fixture->store, &clauses),
              &strategy);
  vec_each (Clause *, clause, &clauses) {
    select_literals(&active.selector, *clause);
    active_change(&active, *clause, true);
  }
  rule(&active, given);
  vec_each (Conclusion, conclusion, &active.conclusions) {
    const Inference *inference = &conclusion->inference;
    LiteralSpan literals = conclusion_span(&active, conclusion);
    Clause *clause =
        clause_new_derived(fixture->store, literals.items, literals.count, inference, 1);
    assert_replays(fixture, clause);
    if (inference->main != inference->partner &&
        !literals_are_tautology(fixture->store, clause->literals, clause->length))
      vec_push(&fixture->context, &actual, clause);
  }
  assert_same_clauses(fixture, actual, fixture_clauses(fixture, conclusions));
  fixture_free(fixture);
}

/* Leaves out those of a clause with itself. */
static void assert_superpositions(const char *one, const char *other, const char *conclusions) {
  assert_infers(infer_superposition, one, other, conclusions);
  assert_infers(infer_superposition, other, one, conclusions);
}

static void test_superposition_from_a_variable_keeps_to_its_sort(void **state) {
  (void)state;
  assert_superpositions("X = a", "q(c)", "");
  assert_superpositions("X = a", "q(f(b))", "q(f(a))");
  assert_superpositions("eq(s,X,Y)", "c != d", "");
  assert_superpositions("eq(t,X,Y)", "q(f(b))", "q(X); q(X)");
  assert_infers(infer_superposition, "X = a; X = c", "q(f(b))", "q(f(a)); q(c)");
}

static void test_superposition_unifies_sorts_and_never_replaces_one(void **state) {
  (void)state;
  assert_superpositions("eq(s,X,Y)", "m(A,id(A,Z))", "m(s,X); m(s,X)");
  assert_superpositions("eq(list(A),X,Y)", "m(list(s),nil(s))", "m(list(s),X); m(list(s),X)");
  assert_superpositions("eq(list(t),X,Y)", "m(list(s),nil(s))", "");
  assert_superpositions("eq(A,X,Y)", "m(list(s),Z)", "");
  assert_superpositions("id(t,X) = X", "p(id(s,a))", "");
  assert_superpositions("id(A,X) = X", "p(id(s,a))", "p(a)");
}

static void test_the_booleans_are_superposed_only_from_their_variable(void **state) {
  (void)state;
  assert_superpositions(BOOLEANS, "p(a)", "");
  assert_superpositions(BOOLEANS, "holds($true)", "holds($true) | $true = $false");
}

static void test_resolution_and_factoring_keep_sorts(void **state) {
  (void)state;
  assert_infers(infer_resolution, "m(s,X)", "~m(t,c)", "");
  assert_infers(infer_resolution, "m(A,X)", "~m(t,c)", "$false");
  assert_infers(infer_factoring, "", "m(s,X) | m(t,Y)", "");
  assert_infers(infer_factoring, "", "m(A,X) | m(t,Y)", "m(t,X)");
  assert_infers(infer_equality_resolution, "", "id(A,X) != id(A,Y)", "$false");
  assert_infers(infer_equality_resolution, "", "count(s) != count(t)", "");
  assert_infers(infer_equality_factoring, "", "X = a | Y = c", "");
  assert_infers(infer_equality_factoring, "", "eq(s,X,Y) | eq(t,Z,U)", "");
  assert_infers(infer_equality_factoring, "", "g(X,X) = Y | g(X,X) = X",
                "~eq(s,Y,X) | g(X,X) = X; ~eq(s,X,Y) | g(X,X) = Y");
}

static void assert_simplifies(const char *kept_text, const char *text, const char *result) {
  Fixture *fixture = typed_fixture();
  Strategy strategy = strategy_from("rewrite=on,rewrite_unoriented=on,subsume=on,cut=on,ac=on,"
                                    "condense=on,substitute=on");
  Ordering ordering = fixture_ordering(fixture);
  Simplifier *simplifier = simplifier_new(fixture->store, &ordering, &strategy);
  Clauses kept = fixture_clauses(fixture, kept_text), actual = {0};
  vec_each (Clause *, clause, &kept)
    simplifier_add(simplifier, *clause);
  Clause *clause = fixture_clause(fixture, text);
  Draft draft = {.store = fixture->store};
  draft_start(&draft, inference_copy(clause->id), clause_span(clause), false);
  if (simplify_with_units(simplifier, &draft) && simplify_with_clauses(simplifier, &draft)) {
    clause = draft_finish(&draft);
    assert_replays(fixture, clause);
    vec_push(&fixture->context, &actual, clause);
  }
  assert_same_clauses(fixture, actual, fixture_clauses(fixture, result));
  fixture_free(fixture);
}

static void assert_stays(const char *kept, const char *text) {
  assert_simplifies(kept, text, text);
}

static void test_an_equation_of_one_sort_says_nothing_of_another(void **state) {
  (void)state;
  assert_stays("eq(s,X,Y)", "c = d");
  assert_stays("eq(s,X,Y)", "c != d");
  assert_stays("eq(s,X,Y)", "c != d | r");
  assert_stays("eq(s,X,Y) | r", "c = d | r");
  assert_stays("eq(s,X,Y) | r", "c != d | r");
  assert_stays("eq(s,X,Y)", "eq(A,X,Y)");
  assert_stays("", "eq(s,X,Y) | eq(t,Z,U)");
  assert_simplifies("eq(s,X,Y)", "a = b", DELETED);
  assert_simplifies("eq(A,X,Y)", "c = d", DELETED);
  assert_simplifies("eq(s,X,Y)", "a != b", "$false");
  assert_simplifies("eq(s,X,Y) | r", "a != b | r", "r");
  assert_simplifies("", "eq(A,X,Y) | eq(t,Z,U)", "eq(t,X,Y)");
}

static void test_reversed_equations_bind_type_variables(void **state) {
  (void)state;
  assert_simplifies("id(A,X) = Y | r", "a = id(s,b) | r", DELETED);
  assert_simplifies("id(A,X) = Y", "a != id(s,b) | r", "r");
  assert_simplifies("id(s,a) != X", "Y = id(A,Z)", "$false");
  assert_stays("eq(A,X,Y) | m(A,Z)", "a = b | m(t,c)");
}

static void test_rewriting_keeps_sorts(void **state) {
  (void)state;
  assert_simplifies("id(A,X) = X", "id(t,f(id(s,a))) = c", "f(a) = c");
  assert_simplifies("id(A,X) = X", "id(s,X) = id(s,Y)", "eq(s,X,Y)");
  assert_stays("id(t,X) = X", "p(id(s,a))");
  assert_stays("id(t,X) = X", "m(A,id(A,X))");
  assert_stays("X = a", "q(c)");
}

static void test_an_equation_subsumes_below_a_symbol_only_at_its_sort(void **state) {
  (void)state;
  assert_simplifies("g(X,Y) = g(Y,X); eq(s,X,Y)", "f(X) = f(Y)", DELETED);
  assert_stays("g(X,Y) = g(Y,X); eq($i,X,Y)", "f(X) = f(Y)");
  assert_stays("g(X,Y) = g(Y,X); eq(list(A),X,Y)", "count(A) = count(B)");
}

static void test_trivial_typed_literals_go(void **state) {
  (void)state;
  assert_simplifies("", "\"one\" = \"two\" | r", "r");
  assert_simplifies("", "a = b | b != a", DELETED);
  assert_simplifies("", "~eq(A,X,Y) | m(A,X)", "m(A,X)");
  assert_simplifies("g(X,Y) = g(Y,X); g(g(X,Y),Z) = g(X,g(Y,Z))",
                    "g(X,g(Y,g(Z,U))) = g(U,g(Z,g(Y,X)))", DELETED);
}

static void test_components_of_different_sorts_have_different_names(void **state) {
  (void)state;
  Fixture *fixture = typed_fixture();
  Clauses clauses =
      fixture_clauses(fixture, "eq(s,X,Y) | eq(t,Z,U) | m(A,V); eq(t,X,Y) | r; m(A,X) | ~m(A,Y)");
  Components components;
  components_init(&components, fixture->store);
  const Clause *first = components_name(&components, clauses.items[0]);
  const Clause *second = components_name(&components, clauses.items[1]);
  assert_int_equal(components.names.count, 4);
  assert_int_equal(first->literals[1], second->literals[0]);
  assert_int_equal(components_count(&components, clause_span(clauses.items[2])), 1);
  assert_replays(fixture, first);
  fixture_free(fixture);
}

#ifndef NDEBUG
static void test_the_assertion_finds_ill_typed_clauses(void **state) {
  (void)state;
  Fixture *fixture = typed_fixture();
  Clauses bad = fixture_clauses(fixture, "p(c); p(X) | q(X); a = c; m(s,nil(s)); m(A,A);"
                                         "m(A,X) | m(B,X); m(list(t),nil(s))");
  vec_each (Clause *, clause, &bad)
    assert_false(clause_is_well_typed(fixture->terms, *clause));
  assert_true(clause_is_well_typed(fixture->terms, fixture_clause(fixture, "m(list(A),nil(A))")));
  fixture_free(fixture);
}
#endif

/* Over these literals a variable keeps one sort: X and Y have s, Z and U have t, V and W have A. */
static Clause *random_clause(Fixture *fixture, Random *random) {
  static const char *const LITERALS[] = {
      "eq(s,X,Y)",       "eq(s,X,a)",    "eq(s,b,a)", "eq(s,g(X,Y),Y)",
      "eq(s,a,id(s,b))", "eq(t,Z,U)",    "eq(t,c,Z)", "eq(t,d,c)",
      "eq(t,f(X),Z)",    "eq(t,c,f(a))", "eq(A,V,W)", "eq(A,id(A,V),W)",
      "eq(t,Z,id(t,c))", "m(A,V)",       "m(s,X)",    "m(t,c)"};
  Text text = {.context = &fixture->context};
  for (uint32_t rest = 1 + random_below(random, 3); rest--;)
    text_format(&text, "%s%s%s", random_below(random, 4) ? "" : "~",
                LITERALS[random_below(random, sizeof LITERALS / sizeof *LITERALS)],
                rest ? " | " : "");
  return fixture_clause(fixture, text_string(&text));
}

/* Tries every pairing, each way round, by matching whole atoms. */
static bool plainly_subsumes(TermBank *terms, const Clause *general, const Clause *special,
                             uint32_t next, uint32_t used, const Values *values) {
  if (next == general->length)
    return true;
  Literal pattern = general->literals[next];
  for (uint32_t i = 0; i < 2 * special->length; i++) {
    Literal subject = special->literals[i / 2];
    Term atom = i % 2 && literal_is_equation(terms, subject) ? equation_reversed(terms, subject)
                                                             : literal_atom(subject);
    Values extended = *values;
    if (!(used >> i / 2 & 1) && !literal_is_negative(pattern ^ subject) &&
        textbook_match(terms, &extended, literal_atom(pattern), atom) &&
        plainly_subsumes(terms, general, special, next + 1, used | 1U << i / 2, &extended))
      return true;
  }
  return false;
}

static void test_the_indexes_agree_with_a_scan(void **state) {
  (void)state;
  enum { ROUNDS = 3000, APART = 8 };
  Fixture *fixture = typed_fixture();
  TermBank *terms = fixture->terms;
  SubsumerWalk walk = {.subsumer = fixture->store->subsumer};
  Random random = {1};
  unsigned subsumed = 0, unifiable = 0;
  for (unsigned round = 0; round < ROUNDS; round++) {
    Clause *kept = random_clause(fixture, &random), *query = random_clause(fixture, &random);
    DiscriminationTree tree = {.terms = terms};
    subsumers_add(&tree, kept, literals_symbol_mask(terms, clause_span(kept)));
    SubsumerQuery sought = {clause_span(query), literals_symbol_mask(terms, clause_span(query)),
                            NULL, false};
    bool expected = plainly_subsumes(terms, kept, query, 0, 0, &(Values){{NO_TERM}});
    assert_int_equal(subsumers_find(&walk, &tree, sought).clause != NULL, expected);
    subsumed += expected;

    Term stored = literal_atom(kept->literals[0]), atom = literal_atom(query->literals[0]);
    FingerprintIndex index = {.terms = terms};
    Postings unifiers = {0}, instances = {0};
    fingerprint_add(&index, stored, (Occurrence){.clause = kept->id});
    fingerprint_unifiable(&index, atom, &unifiers);
    fingerprint_instances(&index, atom, &instances);
    if (textbook_unify(terms, &(Values){{NO_TERM}}, atom, textbook_shift(terms, stored, APART)))
      assert_int_equal(unifiers.count, 1);
    if (textbook_match(terms, &(Values){{NO_TERM}}, atom, stored))
      assert_int_equal(instances.count, 1);
    unifiable += unifiers.count;
  }
  assert_in_range(subsumed, ROUNDS / 30, ROUNDS / 2);
  assert_in_range(unifiable, ROUNDS / 30, ROUNDS / 2);
  fixture_free(fixture);
}

static void features_of(Fixture *fixture, const char *text, float *features) {
  Clauses clauses = fixture_clauses(fixture, text);
  FeatureExtractor *extractor =
      feature_extractor_new(fixture->store, count_symbol_uses(fixture->store, &clauses), &clauses);
  clause_features(extractor, inference_copy(clauses.items[0]->id), clause_span(clauses.items[0]),
                  features);
  fixture_free(fixture);
}

static void test_the_network_sees_no_sorts(void **state) {
  (void)state;
  float typed[CLAUSE_FEATURES], untyped[CLAUSE_FEATURES];
  features_of(typed_fixture(), "eq(s,X,Y) | f(g(X,a)) != c | p(Y); a = b", typed);
  features_of(fixture_new(), "X = Y | f(g(X,a)) != c | p(Y); a = b", untyped);
  assert_memory_equal(typed, untyped, sizeof typed);
  features_of(typed_fixture(), "id(list(A),X) = nil(A) | m(s,a); m(A,X)", typed);
  features_of(fixture_new(), "id(X) = nil | m(a); m(X)", untyped);
  assert_memory_equal(typed, untyped, sizeof typed);
}

static void test_the_truth_values_are_the_least_terms(void **state) {
  (void)state;
  static const char *const LINES[] = {"ordering=kbo,weights=random,precedence=random,seed=1",
                                      "ordering=kbo,weights=constants,precedence=late",
                                      "ordering=lpo,precedence=common,goal_symbols=low"};
  for (size_t i = 0; i < sizeof LINES / sizeof *LINES; i++) {
    Fixture *fixture = typed_fixture();
    TermBank *terms = fixture->terms;
    Clauses clauses = fixture_clauses(fixture, BOOLEANS "; $true != $false; m(s,a)");
    Strategy strategy = strategy_from(LINES[i]);
    Ordering ordering =
        ordering_choose(terms, count_symbol_uses(fixture->store, &clauses), &strategy);
    Term ascending[] = {terms->truth[false], terms->truth[true], fixture_term(fixture, "s"),
                        fixture_term(fixture, "a")};
    for (uint32_t j = 0; j < 3; j++)
      assert_true(ordering_greater(&ordering, ascending[j + 1], ascending[j]));
    fixture_free(fixture);
  }
}

/* The checker reads each refutation. */
static void test_whole_searches(void **state) {
  (void)state;
  static const char *const LINES[] = {"", "split=new,condense=on", "loop=otter,ordering=lpo",
                                      "split=given,select=never,by_advice=100"};
  static const struct {
    Outcome outcome;
    const char *formula;
  } CASES[] = {{OUTCOME_SATURATED, "(![X:s,Y:s]: X = Y) & c != d"},
               {OUTCOME_SATURATED, "(![X:s]: X = a) & f(b) != c & c != d"},
               {OUTCOME_REFUTED, "(![X:s,Y:s]: X = Y) & q(f(a)) & ~q(f(b))"},
               {OUTCOME_REFUTED, "(![X:s,Y:s,Z:t,U:t]: (X = Y | Z = U)) & f(a) != f(b)"},
               {OUTCOME_REFUTED, "(![A:$tType,X:A,Y:A]: (X = Y | r)) & ~r & q(c) & ~q(d)"},
               {OUTCOME_REFUTED,
                "(![A:$tType,B:$tType,X:list(A),Y:B]: (X = nil(A) | m(B,Y))) & ~m(s,a) & "
                "(?[L:list(t)]: (m(list(t),L) & ~m(list(t),nil(t))))"}};
  for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++)
    for (size_t j = 0; j < sizeof LINES / sizeof *LINES; j++) {
      char text[sizeof DECLARATIONS + 200];
      int declared = (int)(strstr(DECLARATIONS, "tff(d,axiom") - DECLARATIONS);
      snprintf(text, sizeof text, "%.*s tff(a,axiom,%s).", declared, DECLARATIONS,
               CASES[i].formula);
      assert_outcome(CASES[i].outcome, (Search){text, .options = LINES[j]});
    }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(test_superposition_from_a_variable_keeps_to_its_sort),
      cmocka_unit_test(test_superposition_unifies_sorts_and_never_replaces_one),
      cmocka_unit_test(test_the_booleans_are_superposed_only_from_their_variable),
      cmocka_unit_test(test_resolution_and_factoring_keep_sorts),
      cmocka_unit_test(test_an_equation_of_one_sort_says_nothing_of_another),
      cmocka_unit_test(test_reversed_equations_bind_type_variables),
      cmocka_unit_test(test_rewriting_keeps_sorts),
      cmocka_unit_test(test_an_equation_subsumes_below_a_symbol_only_at_its_sort),
      cmocka_unit_test(test_trivial_typed_literals_go),
      cmocka_unit_test(test_components_of_different_sorts_have_different_names),
#ifndef NDEBUG
      cmocka_unit_test(test_the_assertion_finds_ill_typed_clauses),
#endif
      cmocka_unit_test(test_the_indexes_agree_with_a_scan),
      cmocka_unit_test(test_the_network_sees_no_sorts),
      cmocka_unit_test(test_the_truth_values_are_the_least_terms),
      cmocka_unit_test(test_whole_searches),
  };
  return run_tests_deep(tests);
}
