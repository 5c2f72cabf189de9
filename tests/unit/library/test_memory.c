/* Fails each allocation of a session in turn: first in the budget, then in malloc itself.
 * Every call must give the right outcome or MemoryOut, and nothing may be left behind. */
#include "library/prover.h"
#include "tests/unit/library/provers.h"

#if defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define SANITIZED
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define SANITIZED
#endif
#ifndef SANITIZED
#include "tests/library/failing_malloc.h"
#endif

/* Each returns false as soon as a call fails. */
typedef bool Session(Resolvent *prover);

static bool is(ResolventStatus status, ResolventStatus expected) {
  if (status != RESOLVENT_MEMORY_OUT)
    assert_int_equal(status, expected);
  return status == expected;
}

static bool shows(Resolvent *prover, const char *format, const char *part) {
  const char *text = resolvent_render(prover, format);
  if (!text || resolvent_evidence(prover) == RESOLVENT_NO_EVIDENCE)
    return false;
  assert_contains(text, part);
  return true;
}

static bool refute(Resolvent *prover) {
  return resolvent_set_name(prover, "greeks") && resolvent_set_check(prover, true) &&
         resolvent_set_strategy(prover, "engine=saturation") &&
         resolvent_add_text(prover, NULL, GREEKS "fof(namesake, axiom, man).") &&
         is(resolvent_ask_question(prover, "?[X]: mortal(X)"), RESOLVENT_THEOREM) &&
         resolvent_used(prover, 0) && shows(prover, "tstp", "[[socrates]|_]") &&
         shows(prover, "text", "$false") && shows(prover, "json", "$false");
}

static bool build(Resolvent *prover) {
  if (!resolvent_push(prover))
    return false;
  const ResolventTerm *x = resolvent_variable(prover, "X");
  const ResolventFormula *atom = resolvent_atom(prover, "P", 1, &x);
  return resolvent_add_formula(prover, "some", "axiom", resolvent_exists(prover, x, atom)) &&
         resolvent_add_clause(prover, "all", "axiom", 1, &atom) && resolvent_term_text(prover, x) &&
         resolvent_add_file(prover, "problems/puzzles/socrates.p") &&
         resolvent_clausify(prover, true) && resolvent_pop(prover) &&
         resolvent_unify(prover, "f(X,a)", "f(g(Y),Y)") && resolvent_match(prover, "X", "a");
}

static bool use_sorts(Resolvent *prover) {
  if (!resolvent_push(prover))
    return false;
  const ResolventTerm *a = resolvent_variable(prover, "A"), *x = resolvent_variable(prover, "X");
  const ResolventTerm *box = resolvent_sort(prover, "box", 1, &a), *both[] = {a, x};
  const ResolventFormula *all = resolvent_forall_in(
      prover, a, resolvent_built_in_sort(prover, RESOLVENT_TYPES),
      resolvent_forall_in(prover, x, box, resolvent_atom(prover, "shut", 2, both)));
  return resolvent_declare_sort(prover, "box", 1) &&
         resolvent_declare_symbol(prover, "shut", 1, &a, 1, &box,
                                  resolvent_built_in_sort(prover, RESOLVENT_BOOLEANS)) &&
         resolvent_add_formula(prover, "all", "axiom", all) &&
         resolvent_set_any_conjecture(prover, true) &&
         resolvent_set_strategy(prover, "engine=saturation") &&
         resolvent_add_text(prover, NULL,
                            "tff(one, conjecture, rain)."
                            "tff(other, conjecture, ![X: box($i)]: shut($i, X)).") &&
         resolvent_clausify(prover, false) && is(resolvent_prove(prover), RESOLVENT_THEOREM) &&
         resolvent_step(prover, 0) && resolvent_pop(prover);
}

static bool find_a_model(Resolvent *prover) {
  return resolvent_set_strategy(prover, "engine=saturation") &&
         resolvent_add_text(prover, NULL, "cnf(a, axiom, f(X) != X).") &&
         is(resolvent_prove(prover), RESOLVENT_SATISFIABLE) && resolvent_find_model(prover) &&
         resolvent_model_size(prover) == 2 && shows(prover, "tstp", "interpretation");
}

static bool certify_a_saturation(Resolvent *prover) {
  return resolvent_set_strategy(prover, "engine=saturation") &&
         resolvent_add_text(prover, NULL, "fof(a, axiom, ![X]: ?[Y]: (f(Y) = X & g(Y) != X)).") &&
         is(resolvent_prove(prover), RESOLVENT_SATISFIABLE) && resolvent_certify(prover);
}

static void run(Session *session, Resolvent *prover) {
  if (!session(prover))
    assert_error(prover, RESOLVENT_MEMORY_OUT, "");
}

/* Afterwards the same prover must still work. */
static void fail_each_charge(Session *session) {
  long turn = 1;
  for (bool failed = true; failed; turn++) {
    Resolvent *prover = resolvent_new();
    prover->budget.failing_countdown = turn;
    run(session, prover);
    failed = !prover->budget.failing_countdown;
    assert_true(failed || !resolvent_error(prover));
    prover->budget.failing_countdown = 0;
    assert_int_equal(resolvent_prove_conjecture(prover, "q => q"), RESOLVENT_THEOREM);
    resolvent_free(prover);
  }
  assert_true(turn > 10);
}

static void each_charge_may_fail(void **state) {
  (void)state;
  fail_each_charge(refute);
  fail_each_charge(build);
  fail_each_charge(use_sorts);
  fail_each_charge(find_a_model);
  fail_each_charge(certify_a_saturation);
}

#ifndef SANITIZED
static bool run_failing(Session *session, long turn) {
  malloc_countdown = turn;
  Resolvent *prover = resolvent_new();
  if (prover)
    run(session, prover);
  resolvent_free(prover);
  return !atomic_exchange(&malloc_countdown, 0);
}

/* The first run fills the C library's caches. */
static void fail_each_allocation(Session *session, bool may_leak) {
  run_failing(session, 0);
  long turn = 1;
  for (long before = live_blocks; run_failing(session, turn); turn++)
    if (!may_leak && live_blocks != before)
      fail_msg("%ld blocks leak when allocation %ld fails", live_blocks - before, turn);
  assert_true(turn > 10);
}

/* CaDiCaL cannot be destroyed safely after malloc has failed inside it. */
static void each_allocation_may_fail(void **state) {
  (void)state;
  fail_each_allocation(refute, false);
  fail_each_allocation(build, false);
  fail_each_allocation(use_sorts, false);
  fail_each_allocation(find_a_model, true);
  fail_each_allocation(certify_a_saturation, true);
}
#endif

static void memory_stays_flat(void **state) {
  Resolvent *prover = *state;
  assert_true(resolvent_add_text(prover, NULL, GREEKS));
  size_t settled = 0;
  for (int i = 100; i < 200; i++) {
    char goal[60];
    snprintf(goal, sizeof goal, "man(greek%d) => mortal(greek%d)", i, i);
    assert_true(build(prover));
    assert_int_equal(resolvent_prove_conjecture(prover, goal), RESOLVENT_THEOREM);
    assert_non_null(resolvent_render(prover, "json"));
    assert_true(resolvent_push(prover) && resolvent_pop(prover));
    if (i == 110)
      settled = prover->budget.memory_used;
  }
  assert_int_equal(prover->budget.memory_used, settled);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_charge_may_fail),
#ifndef SANITIZED
      cmocka_unit_test(each_allocation_may_fail),
#endif
      prover_test(memory_stays_flat),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
