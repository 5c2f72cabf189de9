/* Whole searches: verdicts, completeness, limits, and the schedules. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "portfolio/attempt.h"
#include "portfolio/schedule.h"
#include "saturate/saturation.h"
#include "tests/support/fixture.h"
#include "tests/support/search.h"

#define GROUP "f(f(X,Y),Z) = f(X,f(Y,Z)); f(e,X) = X; f(i(X),X) = e"
#define EXPONENT_TWO GROUP "; f(X,X) = e; f(a,b) != f(b,a)"

/* Peirce's law does not follow from these two axioms, whose consequences never end. */
#define ENDLESS                                                                                    \
  "t(i(X,i(Y,X))); t(i(i(X,i(Y,Z)),i(i(X,Y),i(X,Z)))); ~t(i(X,Y)) | ~t(X) | t(Y);"                 \
  "~t(i(i(i(a,b),a),a))"

static void test_some_refutations_need_factoring(void **state) {
  (void)state;
  const char *options = "condense=off,cut=off";
  assert_outcome(OUTCOME_REFUTED, (Search){"p(X) | p(Y); ~p(X) | ~p(Y)", .options = options});
  assert_outcome(OUTCOME_REFUTED,
                 (Search){"q(X,Y) | q(Y,X); ~q(X,Y) | ~q(Y,X)", .options = options});
}

static void test_some_refutations_need_equality_factoring(void **state) {
  (void)state;
  assert_outcome(OUTCOME_REFUTED, (Search){"b = c; a = b | a = c; a != b | a != c",
                                           .options = "rewrite=off,cut=off,subsume=off,"
                                                      "precedence=late"});
  assert_outcome(OUTCOME_REFUTED, (Search){"f(X) = a | f(Y) = a; f(X) != a | f(Y) != a",
                                           .options = "condense=off,cut=off"});
}

static void test_the_empty_clause_and_the_empty_set(void **state) {
  (void)state;
  assert_outcome(OUTCOME_REFUTED, (Search){"p; $false", .options = ""});
  assert_outcome(OUTCOME_SATURATED, (Search){"", .options = ""});
}

static void test_completion_of_group_theory_ends(void **state) {
  (void)state;
  const char *options = "ordering=lpo,precedence=unary,rewrite=on,backward_rewrite=on";
  assert_outcome(OUTCOME_SATURATED,
                 (Search){GROUP "; f(a,b) != f(b,a)", options, .ticks = 3000000});
  assert_outcome(OUTCOME_REFUTED, (Search){EXPONENT_TWO, options, .ticks = 3000000});
}

static void test_a_refutation_says_whether_it_uses_the_goal(void **state) {
  (void)state;
  assert_true(
      search_run((Search){"fof(a,axiom,p). fof(g,conjecture,p).", .options = ""}).uses_goal);
  assert_false(
      search_run((Search){"fof(a,axiom,p & ~p). fof(g,conjecture,q).", .options = ""}).uses_goal);
}

static void test_an_incomplete_search_that_runs_dry_gives_up(void **state) {
  (void)state;
  static const char *const INCOMPLETE[] = {"support=goal",      "support=wide", "select=any",
                                           "nuclei=hyper",      "prime=on",     "sine=100",
                                           "nuclei=units_only", "premises=50"};
  const char *text = "cnf(a,axiom,p(X) | ~q(X)). cnf(b,axiom,f(a) = b). cnf(c,axiom,r)."
                     "cnf(g,negated_conjecture,~p(b)).";
  assert_outcome(OUTCOME_SATURATED, (Search){text, .options = ""});
  for (size_t i = 0; i < COUNT_OF(INCOMPLETE); i++) {
    Searched searched = search_run((Search){text, .options = INCOMPLETE[i]});
    assert_int_equal(searched.outcome, OUTCOME_UNKNOWN);
    assert_int_equal(searched.halt, HALT_NONE);
  }
}

static void test_a_conditional_rewrite_costs_the_saturation(void **state) {
  (void)state;
  const char *text = "~s(X) | g(X) = X; s(a); p(f(f(g(a))))";
  assert_outcome(OUTCOME_SATURATED, (Search){text, .options = ""});
  assert_outcome(OUTCOME_UNKNOWN, (Search){text, .options = "rewrite_conditional=on"});
  assert_outcome(OUTCOME_SATURATED,
                 (Search){"~s(X) | g(X) = X; p(g(a))", .options = "rewrite_conditional=on"});
}

static void test_premise_selection_keeps_the_goal_and_its_share(void **state) {
  (void)state;
  const char *text = "cnf(a,axiom,p(a)). cnf(b,axiom,q(b)). cnf(c,axiom,r(c)). cnf(d,axiom,s(d))."
                     "cnf(g,negated_conjecture,~t(e)). cnf(h,negated_conjecture,t(X)).";
  assert_int_equal(assert_outcome(OUTCOME_REFUTED, (Search){text, .options = "premises=1"}).initial,
                   3);
  assert_int_equal(
      assert_outcome(OUTCOME_REFUTED, (Search){text, .options = "premises=50"}).initial, 4);
}

static void test_lemmas_come_before_the_triggers(void **state) {
  (void)state;
  const char *options = "engine=triggers,trigger_lemmas=1000,select=any";
  Statistics refuted = assert_outcome(OUTCOME_REFUTED, (Search){EXPONENT_TWO, .options = options});
  assert_true(refuted.given && !refuted.trigger_rounds);
  /* The saturation is incomplete, but the triggers have the whole input. */
  Statistics satisfied =
      assert_outcome(OUTCOME_MODEL, (Search){"p(a); ~p(X) | q(X)", .options = options});
  assert_true(satisfied.given && satisfied.trigger_rounds);
}

static void test_a_saturation_never_makes_distinct_objects_equal(void **state) {
  (void)state;
  static const char *const UNSATISFIABLE[] = {"X = Y; p(\"a\") | p(\"b\")",
                                              "X = a | X = b; p(1,2,3)", "c = \"a\"; c = \"b\"",
                                              "f(X) = X; f(1) = 2 | f(2) = 1"};
  for (size_t i = 0; i < COUNT_OF(UNSATISFIABLE); i++)
    assert_int_not_equal(
        search_run((Search){UNSATISFIABLE[i], .options = "", .ticks = 300000}).outcome,
        OUTCOME_SATURATED);
}

static void test_limits_end_the_search(void **state) {
  (void)state;
  Searched searched = search_run((Search){ENDLESS, "select=always", .ticks = 500000});
  assert_int_equal(searched.halt, HALT_TICKS);
  assert_in_range(searched.statistics.ticks, 500000, 550000);
  assert_int_equal(search_run((Search){ENDLESS, .is_interrupted = true}).halt, HALT_INTERRUPT);
  assert_int_equal(search_run((Search){ENDLESS, .memory_limit = 20000}).halt, HALT_MEMORY);
}

/* Searches until it has dropped a conclusion, after which it may not claim a saturation. */
static Statistics search_until_a_drop(const char *options, size_t memory_limit) {
  Fixture *fixture = fixture_new();
  ClauseSet set = {fixture->store, fixture_clauses(fixture, ENDLESS), .complete = true};
  Strategy strategy = strategy_from(options);
  fixture->budget.memory_limit = memory_limit;
  Saturation *saturation = saturation_new(&set, &strategy);
  while (!fixture->context.statistics.dropped) {
    assert_true(set.complete);
    assert_in_range(fixture->context.ticks, 0, 50000000);
    assert_false(saturation_run(saturation, fixture->context.ticks + 1000, &(Finding){0}));
  }
  assert_false(set.complete);
  Statistics statistics = fixture->context.statistics;
  fixture_free(fixture);
  return statistics;
}

static void test_a_search_short_of_memory_collects_and_sheds(void **state) {
  (void)state;
  assert_true(search_until_a_drop(PLAIN_SEARCH ",select=always", 2 << 20).collections);
}

static void test_the_limited_loop_drops_what_it_cannot_reach(void **state) {
  (void)state;
  assert_true(search_until_a_drop(PLAIN_SEARCH ",select=always,loop=limited,horizon=1", 0).kept);
}

static void test_any_allocation_may_fail(void **state) {
  (void)state;
  static const char *const OPTIONS[] = {"loop=otter", "split=new,ground_check=2"};
  const char *text = "f(X) = a | f(Y) = b; p(f(c)); ~p(a) | ~p(f(d)); ~p(b) | ~p(f(d))";
  for (size_t i = 0; i < COUNT_OF(OPTIONS); i++) {
    Searched searched = {.halt = HALT_MEMORY};
    long failing = 0;
    while (searched.halt == HALT_MEMORY)
      searched = search_run((Search){text, OPTIONS[i], .failing_allocation = ++failing});
    assert_int_equal(searched.outcome, OUTCOME_REFUTED);
    assert_true(failing > 3);
  }
}

static void test_the_schedule_gives_the_same_proof_on_every_run(void **state) {
  (void)state;
  Search search = {EXPONENT_TWO, .ticks = 100000000};
  Searched first = search_run(search), second = search_run(search);
  assert_int_equal(first.outcome, OUTCOME_REFUTED);
  assert_int_equal(first.trace_hash, second.trace_hash);
  assert_memory_equal(&first.statistics, &second.statistics, sizeof(Statistics));
}

static void test_the_schedule_does_the_same_work_on_every_run(void **state) {
  (void)state;
  Search search = {ENDLESS "; ~l(X,X); l(X,s(X)); ~l(X,Y) | ~l(Y,Z) | l(X,Z)", .ticks = 8000000};
  Searched first = search_run(search), second = search_run(search);
  assert_in_range(first.statistics.strategies, 2, UINT32_MAX);
  assert_memory_equal(&first.statistics, &second.statistics, sizeof(Statistics));
}

static void test_several_cores_reach_the_same_verdicts(void **state) {
  (void)state;
  for (unsigned cores = 2; cores <= 4; cores++) {
    assert_outcome(OUTCOME_REFUTED, (Search){EXPONENT_TWO, .cores = cores});
    Outcome outcome = search_run((Search){"p(X) | p(f(X)); ~p(a)", .cores = cores}).outcome;
    assert_true(outcome == OUTCOME_SATURATED || outcome == OUTCOME_MODEL);
    assert_int_equal(search_run((Search){ENDLESS, .cores = cores, .is_interrupted = true}).halt,
                     HALT_INTERRUPT);
  }
}

static void forbid_inferences_among_axioms(Strategy *strategy) {
  *strategy = strategy_from(PLAIN_SEARCH ",support=goal");
}

/* The schedule finds that these clauses have a model, which no incomplete strategy can. */
static void test_the_caller_may_adapt_every_strategy(void **state) {
  (void)state;
  const char *text = "cnf(a,axiom,p(X) | ~q(X)). cnf(b,axiom,f(a) = b). cnf(c,axiom,r)."
                     "cnf(g,negated_conjecture,~p(b)).";
  TptpProblem *problem = tptp_new(NULL);
  assert_true(tptp_read_text(problem, "test", text, strlen(text), NULL, &(TptpMessage){0}));
  PortfolioRequest request = {.problem = problem, .budget = &(Budget){0}, .cores = 1};
  PortfolioResult result;
  portfolio_run(&request, &result);
  assert_int_not_equal(result.outcome, OUTCOME_UNKNOWN);
  portfolio_release(&result);
  request.adapt = forbid_inferences_among_axioms;
  portfolio_run(&request, &result);
  assert_int_equal(result.outcome, OUTCOME_UNKNOWN);
  assert_int_equal(result.halt, HALT_NONE);
  assert_in_range(result.statistics.strategies, 2, SCHEDULE_MAX_SLICES);
  portfolio_release(&result);
  tptp_free(problem);
}

static TptpProblem *read_problem(const char *text) {
  TptpProblem *problem = tptp_new(NULL);
  assert_true(tptp_read_text(problem, "test", text, strlen(text), NULL, &(TptpMessage){0}));
  return problem;
}

static void assert_shape(Shape expected, const char *text) {
  TptpProblem *problem = read_problem(text);
  assert_string_equal(shape_name(shape_of(problem)), shape_name(expected));
  tptp_free(problem);
}

static void test_shapes(void **state) {
  (void)state;
  assert_shape(SHAPE_UNIT, "cnf(a,axiom,f(X) = X). cnf(g,negated_conjecture,a != b).");
  assert_shape(SHAPE_FLAT, "cnf(a,axiom,p(X) | q(X,a)).");
  assert_shape(SHAPE_HORN, "cnf(a,axiom,~p(X) | p(f(X))).");
  assert_shape(SHAPE_PLAIN, "cnf(a,axiom,p(X) | p(f(X))).");
  assert_shape(SHAPE_CLAUSES, "cnf(a,axiom,~p(X) | f(X) = X).");
  assert_shape(SHAPE_FORMULAS, "fof(a,axiom,![X]: (p(X) => f(X) = X)).");
}

static void test_every_slice_parses_and_goes_on_from_its_last_one(void **state) {
  (void)state;
  for (Shape shape = 0; shape < SHAPE_COUNT; shape++) {
    Schedule schedule;
    schedule_for(shape, &schedule);
    assert_in_range(schedule.count, 1, SCHEDULE_MAX_SLICES);
    uint64_t ticks_so_far[SCHEDULE_MAX_SLICES] = {0};
    for (const Slice *slice = schedule.slices; slice < schedule.slices + schedule.count; slice++) {
      strategy_from(slice->strategy);
      assert_string_equal(schedule.slices[slice->lane].strategy, slice->strategy);
      assert_true(slice->ticks > ticks_so_far[slice->lane]);
      ticks_so_far[slice->lane] = slice->ticks;
    }
  }
}

/* Given time and memory, it refutes every unsatisfiable set: it loses nothing, and is fair. */
static bool is_complete(Strategy strategy) {
  return strategy.engine == ENGINE_SATURATION && strategy.loop != LOOP_LIMITED &&
         !strategy.support && strategy.select != SELECT_ANY && strategy.nuclei < NUCLEI_HYPER &&
         strategy.premises == 100 && !strategy.rewrite_conditional && !strategy.prime &&
         !strategy.substitute && !strategy.join && !strategy.sine && !strategy.equality_proxy &&
         (strategy.by_age || strategy.by_order);
}

static void test_every_schedule_holds_a_complete_strategy(void **state) {
  (void)state;
  for (Shape shape = 0; shape < SHAPE_COUNT; shape++) {
    Schedule schedule;
    schedule_for(shape, &schedule);
    bool has_complete = false;
    for (unsigned i = 0; i < schedule.count; i++)
      has_complete |= is_complete(strategy_from(schedule.slices[i].strategy));
    if (!has_complete)
      fail_msg("the schedule for %s has no complete strategy", shape_name(shape));
  }
}

static void test_every_schedule_holds_the_plain_strategies(void **state) {
  (void)state;
  assert_true(is_complete(strategy_from(plain_line(PLAIN_SATURATION))));
  for (Shape shape = 0; shape < SHAPE_COUNT; shape++) {
    Schedule schedule;
    schedule_for(shape, &schedule);
    for (PlainStrategy plain = 0; plain < PLAIN_COUNT; plain++)
      assert_string_equal(schedule.slices[schedule.plain_lanes[plain]].strategy, plain_line(plain));
  }
}

/* It has only infinite models, and no engine comes to an end on it. */
#define UNDECIDED                                                                                  \
  "cnf(k,axiom,t(i(X,i(Y,X)))). cnf(s,axiom,t(i(i(X,i(Y,Z)),i(i(X,Y),i(X,Z)))))."                  \
  "cnf(d,axiom,~t(i(X,Y)) | ~t(X) | t(Y)). cnf(g,axiom,~t(i(i(i(a,b),a),a)))."                     \
  "cnf(e,axiom,~t(i(X,Y)) | ~t(i(Y,Z)) | t(i(X,Z)))."                                              \
  "cnf(a,axiom,~l(X,X)). cnf(b,axiom,l(X,s(X))). cnf(c,axiom,~l(X,Y) | ~l(Y,Z) | l(X,Z))."

static void note_plain_ticks(void *user, const char *strategy, uint64_t ticks) {
  uint64_t *given = user;
  for (PlainStrategy plain = 0; plain < PLAIN_COUNT; plain++)
    if (!strcmp(strategy, plain_line(plain)))
      given[plain] = ticks;
}

static void test_each_plain_strategy_gets_its_share(void **state) {
  (void)state;
  enum { TICKS = 240000000 };
  uint64_t given[PLAIN_COUNT] = {0};
  TptpProblem *problem = read_problem(UNDECIDED);
  PortfolioRequest request = {
      problem,      &(Budget){0}, .ticks = TICKS, .cores = 1, .announce = note_plain_ticks,
      .user = given};
  PortfolioResult result;
  portfolio_run(&request, &result);
  assert_int_equal(result.halt, HALT_TICKS);
  for (PlainStrategy plain = 0; plain < PLAIN_COUNT; plain++)
    assert_in_range(given[plain], TICKS / (plain == PLAIN_MODELS ? 6 : 48), TICKS / 2);
  portfolio_release(&result);
  tptp_free(problem);
}

static void test_the_callers_strategy_gets_all_ticks_on_any_number_of_cores(void **state) {
  (void)state;
  enum { TICKS = 200000 };
  TptpProblem *problem = read_problem(UNDECIDED);
  Strategy strategy = strategy_from("select=always");
  for (unsigned cores = 1; cores <= 3; cores++) {
    PortfolioRequest request = {problem, &(Budget){0}, &strategy, TICKS, .cores = cores};
    PortfolioResult result;
    portfolio_run(&request, &result);
    assert_int_equal(result.halt, HALT_TICKS);
    assert_int_equal(result.statistics.strategies, 1);
    assert_in_range(result.statistics.ticks, TICKS, TICKS + TICKS / 10);
    assert_string_equal(result.strategy, "select=always");
    portfolio_release(&result);
  }
  tptp_free(problem);
}

static void test_pauses_change_no_engines_work(void **state) {
  (void)state;
  enum { TICKS = 2000000, STEP = 100000 };
  TptpProblem *problem = read_problem(UNDECIDED);
  for (PlainStrategy plain = 0; plain < PLAIN_COUNT; plain++) {
    Budget budget = {0};
    Strategy strategy = strategy_from(plain_line(plain));
    Attempt *whole = attempt_new(problem, NULL, &strategy, &budget);
    Attempt *paused = attempt_new(problem, NULL, &strategy, &budget);
    assert_int_equal(attempt_run(whole, UINT64_MAX, TICKS), HALT_TICKS);
    attempt_pause_anywhere(paused);
    for (uint64_t ticks = STEP; ticks <= TICKS / 2; ticks += STEP) {
      assert_int_equal(attempt_run(paused, ticks, TICKS), HALT_NONE);
      assert_in_range(paused->context.ticks, ticks, ticks + STEP);
    }
    assert_int_equal(attempt_run(paused, UINT64_MAX, TICKS), HALT_TICKS);
    assert_int_equal(paused->context.ticks, whole->context.ticks);
    assert_memory_equal(&paused->context.statistics, &whole->context.statistics,
                        sizeof(Statistics));
    attempt_free(whole);
    attempt_free(paused);
  }
  tptp_free(problem);
}

static void test_a_paused_attempt_can_be_freed(void **state) {
  (void)state;
  TptpProblem *problem = read_problem(UNDECIDED);
  for (PlainStrategy plain = 0; plain < PLAIN_COUNT; plain++)
    for (uint64_t ticks = 0; ticks <= 1000000; ticks += 250000) {
      Budget budget = {0};
      Strategy strategy = strategy_from(plain_line(plain));
      Attempt *attempt = attempt_new(problem, NULL, &strategy, &budget);
      attempt_pause_anywhere(attempt);
      assert_int_equal(attempt_run(attempt, ticks, UINT64_MAX), HALT_NONE);
      attempt_free(attempt);
      assert_int_equal(budget.memory_used, 0);
    }
  tptp_free(problem);
}

static uint64_t ticks_for_goals(unsigned count) {
  char *text = NULL;
  size_t length = 0;
  FILE *file = open_memstream(&text, &length);
  fputs("fof(r,axiom,![X]: (p(X) => q(X))).", file);
  for (unsigned i = 0; i < count; i++)
    fprintf(file, "fof(a%u,axiom,p(c%u)). fof(g%u,conjecture,q(c%u)).", i, i, i, i);
  fclose(file);
  Search search = {text, "engine=instances", .ticks = 100000000};
  uint64_t ticks = assert_outcome(OUTCOME_REFUTED, search).ticks;
  free(text);
  return ticks;
}

static void test_a_long_clause_is_falsified_in_linear_work(void **state) {
  (void)state;
  assert_in_range(ticks_for_goals(8000), 1, 5 * ticks_for_goals(2000));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(test_some_refutations_need_factoring),
      cmocka_unit_test(test_some_refutations_need_equality_factoring),
      cmocka_unit_test(test_the_empty_clause_and_the_empty_set),
      cmocka_unit_test(test_completion_of_group_theory_ends),
      cmocka_unit_test(test_a_refutation_says_whether_it_uses_the_goal),
      cmocka_unit_test(test_an_incomplete_search_that_runs_dry_gives_up),
      cmocka_unit_test(test_a_conditional_rewrite_costs_the_saturation),
      cmocka_unit_test(test_premise_selection_keeps_the_goal_and_its_share),
      cmocka_unit_test(test_lemmas_come_before_the_triggers),
      cmocka_unit_test(test_a_saturation_never_makes_distinct_objects_equal),
      cmocka_unit_test(test_limits_end_the_search),
      cmocka_unit_test(test_a_search_short_of_memory_collects_and_sheds),
      cmocka_unit_test(test_the_limited_loop_drops_what_it_cannot_reach),
      cmocka_unit_test(test_any_allocation_may_fail),
      cmocka_unit_test(test_the_schedule_gives_the_same_proof_on_every_run),
      cmocka_unit_test(test_the_schedule_does_the_same_work_on_every_run),
      cmocka_unit_test(test_several_cores_reach_the_same_verdicts),
      cmocka_unit_test(test_the_caller_may_adapt_every_strategy),
      cmocka_unit_test(test_shapes),
      cmocka_unit_test(test_every_slice_parses_and_goes_on_from_its_last_one),
      cmocka_unit_test(test_every_schedule_holds_a_complete_strategy),
      cmocka_unit_test(test_every_schedule_holds_the_plain_strategies),
      cmocka_unit_test(test_each_plain_strategy_gets_its_share),
      cmocka_unit_test(test_the_callers_strategy_gets_all_ticks_on_any_number_of_cores),
      cmocka_unit_test(test_pauses_change_no_engines_work),
      cmocka_unit_test(test_a_paused_attempt_can_be_freed),
      cmocka_unit_test(test_a_long_clause_is_falsified_in_linear_work),
  };
  return run_tests_deep(tests);
}
