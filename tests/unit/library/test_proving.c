#include <math.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/unit/library/provers.h"

static Resolvent *with(void **state, const char *text) {
  assert_true(resolvent_add_text(*state, "axioms", text));
  return *state;
}

static bool uses(Resolvent *prover, const char *name) {
  const ResolventStep *step;
  for (size_t i = 0; (step = resolvent_used(prover, i)); i++)
    if (!strcmp(step->name, name))
      return true;
  return false;
}

static void a_new_prover_has_no_result(void **state) {
  assert_int_equal(resolvent_status(*state), RESOLVENT_UNKNOWN);
  assert_null(resolvent_error(*state));
  assert_null(resolvent_step(*state, 0));
  assert_null(resolvent_answer(*state, 0, 0));
  assert_int_equal(resolvent_evidence(*state), RESOLVENT_NO_EVIDENCE);
  assert_int_equal(resolvent_model_size(*state), 0);
  assert_false(resolvent_find_model(*state));
  assert_int_equal(resolvent_prove(*state), RESOLVENT_SATISFIABLE);
}

static void axioms_are_asked_many_conjectures(void **state) {
  Resolvent *prover = with(state, GREEKS);
  resolvent_set_check(prover, true);
  assert_int_equal(resolvent_prove_conjecture(prover, "mortal(socrates)"), RESOLVENT_THEOREM);
  assert_true(uses(prover, "men_die") && uses(prover, "socrates") && uses(prover, "goal"));
  assert_false(uses(prover, "zeus"));
  assert_int_equal(resolvent_prove_conjecture(prover, "man(plato)"), RESOLVENT_COUNTER_SATISFIABLE);
  assert_null(resolvent_used(prover, 0));
  assert_int_equal(resolvent_prove_conjecture(prover, "~man(zeus)"), RESOLVENT_THEOREM);
  assert_int_equal(resolvent_prove(prover), RESOLVENT_SATISFIABLE);
}

static void a_conjecture_is_one_closed_formula(void **state) {
  Resolvent *prover = with(state, GREEKS);
  assert_int_equal(resolvent_prove_conjecture(prover, "p). fof(x, axiom, $false"),
                   RESOLVENT_SYNTAX_ERROR);
  assert_false(resolvent_is_verdict(resolvent_prove_conjecture(prover, "man(Who)")));
  assert_contains(resolvent_error(prover)->cause, "Who");
  assert_int_equal(resolvent_error(prover)->line, 1);
  assert_int_equal(resolvent_error(prover)->column, 5);
  assert_int_equal(resolvent_prove_conjecture(prover, NULL), RESOLVENT_INPUT_ERROR);
  assert_int_equal(resolvent_prove_conjecture(prover, "man(socrates) % so"), RESOLVENT_THEOREM);
}

static void steps_lead_from_inputs_to_false(void **state) {
  Resolvent *prover = with(state, GROUP);
  assert_int_equal(resolvent_prove_conjecture(prover, "![X]: times(X,e) = X"), RESOLVENT_THEOREM);
  assert_int_equal(resolvent_evidence(prover), RESOLVENT_REFUTATION);
  size_t count = resolvent_step_count(prover), bindings = 0;
  for (size_t i = 0; i < count; i++) {
    const ResolventStep *step = resolvent_step(prover, i);
    assert_int_equal(step->id, i + 1);
    assert_int_equal(step->name != NULL, !strcmp(step->rule, "input"));
    for (size_t j = 0; j < step->parents.count; j++) {
      assert_in_range(step->parents.items[j], 1, i);
      bindings += step->substitutions[j].count;
    }
  }
  assert_true(bindings > 0);
  assert_string_equal(resolvent_step(prover, count - 1)->formula, "$false");
  assert_null(resolvent_step(prover, count));
  assert_true(resolvent_statistic(prover, "ticks") > 0);
  assert_int_equal(resolvent_statistic(prover, "no such counter"), 0);
}

static void questions_get_answers(void **state) {
  Resolvent *prover = with(state, "fof(a, axiom, likes(ann,f(bob))). fof(b, axiom, p(a) | p(b)).");
  assert_int_equal(resolvent_ask_question(prover, "?[X,Y]: likes(X,Y)"), RESOLVENT_THEOREM);
  assert_string_equal(resolvent_answer(prover, 0, 0), "ann");
  assert_string_equal(resolvent_answer(prover, 0, 1), "f(bob)");
  assert_null(resolvent_answer(prover, 0, 2));
  assert_null(resolvent_answer(prover, 1, 0));
  assert_int_equal(resolvent_ask_question(prover, "?[X]: p(X)"), RESOLVENT_THEOREM);
  assert_int_equal(*resolvent_answer(prover, 0, 0) + *resolvent_answer(prover, 1, 0), 'a' + 'b');
}

static size_t symbol_named(Resolvent *prover, const char *name) {
  size_t index = 0;
  while (strcmp(resolvent_model_symbol(prover, index)->name, name) != 0)
    index++;
  return index;
}

static void a_model_can_be_read(void **state) {
  Resolvent *prover = with(state, GROUP);
  assert_true(resolvent_set_strategy(prover, "engine=models"));
  assert_int_equal(resolvent_prove_conjecture(prover, "times(a,b) = times(b,a)"),
                   RESOLVENT_COUNTER_SATISFIABLE);
  assert_int_equal(resolvent_model_size(prover), 6);
  size_t times = symbol_named(prover, "times");
  uint32_t a = resolvent_model_value(prover, symbol_named(prover, "a"), NULL);
  uint32_t b = resolvent_model_value(prover, symbol_named(prover, "b"), NULL);
  uint32_t e = resolvent_model_value(prover, symbol_named(prover, "e"), NULL);
  assert_int_not_equal(resolvent_model_value(prover, times, (uint32_t[]){a, b}),
                       resolvent_model_value(prover, times, (uint32_t[]){b, a}));
  for (uint32_t x = 1; x <= 6; x++)
    assert_int_equal(resolvent_model_value(prover, times, (uint32_t[]){e, x}), x);
  assert_int_equal(resolvent_model_value(prover, times, (uint32_t[]){0, 1}), -1);
  assert_int_equal(resolvent_model_value(prover, times, (uint32_t[]){1, 7}), -1);
  assert_int_equal(resolvent_model_value(prover, 99, NULL), -1);
}

static void a_model_takes_the_place_of_a_saturation(void **state) {
  Resolvent *prover = with(state, "cnf(a, axiom, f(X) != X). cnf(b, axiom, f(f(X)) = X).");
  resolvent_set_strategy(prover, "engine=saturation");
  resolvent_set_check(prover, true);
  assert_int_equal(resolvent_prove(prover), RESOLVENT_SATISFIABLE);
  assert_int_equal(resolvent_evidence(prover), RESOLVENT_SATURATION);
  assert_true(resolvent_step_count(prover) > 0);
  assert_contains(resolvent_render(prover, "json"), "not checked");
  assert_contains(resolvent_unchecked(prover), "saturation");
  assert_true(resolvent_find_model(prover));
  assert_int_equal(resolvent_evidence(prover), RESOLVENT_MODEL);
  assert_int_equal(resolvent_model_size(prover), 2);
  assert_int_equal(resolvent_step_count(prover), 0);
  assert_null(resolvent_note(prover));
  assert_null(strstr(resolvent_render(prover, "json"), "not checked"));
  assert_null(resolvent_unchecked(prover));
}

static void without_a_finite_model_the_saturation_stands(void **state) {
  Resolvent *prover = with(state, NUMBERS);
  resolvent_set_strategy(prover, "engine=saturation");
  resolvent_set_tick_limit(prover, 1000000);
  assert_int_equal(resolvent_prove(prover), RESOLVENT_SATISFIABLE);
  assert_false(resolvent_find_model(prover));
  assert_int_equal(resolvent_status(prover), RESOLVENT_SATISFIABLE);
  assert_int_equal(resolvent_evidence(prover), RESOLVENT_SATURATION);
  assert_contains(resolvent_note(prover), "no finite model was found: the ticks ran out");
}

static void a_saturation_gets_a_certificate(void **state) {
  Resolvent *prover = with(state, NUMBERS);
  assert_false(resolvent_certify(prover));
  resolvent_set_check(prover, true);
  assert_int_equal(resolvent_prove(prover), RESOLVENT_SATISFIABLE);
  assert_non_null(resolvent_unchecked(prover));
  resolvent_set_tick_limit(prover, 1);
  assert_false(resolvent_certify(prover));
  assert_int_equal(resolvent_status(prover), RESOLVENT_SATISFIABLE);
  assert_contains(resolvent_unchecked(prover), "uncertified");
  resolvent_set_tick_limit(prover, 0);
  assert_true(resolvent_certify(prover));
  assert_int_equal(resolvent_evidence(prover), RESOLVENT_SATURATION);
  assert_true(resolvent_step_count(prover) > 0);
  assert_null(resolvent_unchecked(prover));
  assert_null(resolvent_note(prover));
  assert_contains(resolvent_render(prover, "json"), "\"witnesses\"");
  assert_int_equal(resolvent_prove_conjecture(prover, "p(a)"), RESOLVENT_COUNTER_SATISFIABLE);
  assert_true(resolvent_certify(prover));
}

static void pop_forgets_what_was_added(void **state) {
  Resolvent *prover = with(state, GREEKS);
  assert_true(resolvent_push(prover));
  with(state, "fof(plato, axiom, man(plato)).");
  assert_true(resolvent_push(prover));
  with(state, "fof(no, axiom, ~mortal(plato)).");
  assert_int_equal(resolvent_prove(prover), RESOLVENT_UNSATISFIABLE);
  assert_true(resolvent_pop(prover));
  assert_int_equal(resolvent_status(prover), RESOLVENT_UNKNOWN);
  assert_int_equal(resolvent_prove_conjecture(prover, "mortal(plato)"), RESOLVENT_THEOREM);
  assert_true(resolvent_pop(prover));
  assert_int_equal(resolvent_prove_conjecture(prover, "mortal(plato)"),
                   RESOLVENT_COUNTER_SATISFIABLE);
  assert_false(resolvent_pop(prover));
  assert_error(prover, RESOLVENT_INPUT_ERROR, "no push");
}

static void a_failed_addition_adds_nothing(void **state) {
  Resolvent *prover = *state;
  assert_false(resolvent_add_text(prover, "bad", "cnf(a, axiom, $false).\ncnf(b, axiom, p | )."));
  const ResolventMessage *error = resolvent_error(prover);
  assert_string_equal(error->file, "bad");
  assert_int_equal(error->line, 2);
  assert_int_equal(error->column, 19);
  assert_int_equal(error->excerpt[error->caret], ')');
  assert_int_equal(resolvent_status(prover), RESOLVENT_SYNTAX_ERROR);
  assert_false(resolvent_add_text(prover, NULL, "thf(a, type, a: $i)."));
  assert_int_equal(resolvent_status(prover), RESOLVENT_INAPPROPRIATE);
  assert_false(resolvent_add_file(prover, "problems/no such file.p"));
  assert_int_equal(resolvent_status(prover), RESOLVENT_INPUT_ERROR);
  assert_int_equal(resolvent_prove(prover), RESOLVENT_SATISFIABLE);
  assert_true(resolvent_add_file(prover, "problems/puzzles/socrates.p"));
  assert_int_equal(resolvent_prove(prover), RESOLVENT_THEOREM);
}

static void bad_options_are_refused(void **state) {
  Resolvent *prover = with(state, GREEKS);
  assert_true(resolvent_set_strategy(prover, "engine=models"));
  assert_false(resolvent_set_strategy(prover, "engine=steam"));
  assert_false(resolvent_set_time_limit(prover, -1));
  assert_false(resolvent_set_time_limit(prover, NAN));
  assert_false(resolvent_set_cores(prover, 1U << 20));
  assert_null(resolvent_render(prover, "pdf"));
  assert_error(prover, RESOLVENT_INPUT_ERROR, "pdf");
  assert_int_equal(resolvent_prove(prover), RESOLVENT_SATISFIABLE);
  assert_contains(resolvent_strategy(prover), "engine=models");
}

static void each_limit_has_its_status(void **state) {
  Resolvent *prover = with(state, ENDLESS);
  resolvent_set_tick_limit(prover, 100000);
  assert_int_equal(resolvent_prove(prover), RESOLVENT_RESOURCE_OUT);
  resolvent_set_tick_limit(prover, 0);
  resolvent_set_time_limit(prover, 0.02);
  assert_int_equal(resolvent_prove(prover), RESOLVENT_TIMEOUT);
  assert_contains(resolvent_render(prover, "json"), "\"Timeout\"");
  resolvent_set_time_limit(prover, 0);
  resolvent_set_memory_limit(prover, 10000);
  assert_int_equal(resolvent_prove(prover), RESOLVENT_MEMORY_OUT);
  assert_contains(resolvent_render(prover, "json"), "\"MemoryOut\"");
}

static void cancel_after_some_work(void *prover, const ResolventProgress *progress) {
  if (progress->ticks > 0 && progress->memory > 0 && progress->seconds > 0)
    resolvent_cancel(prover);
}

static void progress_is_reported_and_may_cancel(void **state) {
  Resolvent *prover = with(state, ENDLESS);
  resolvent_on_progress(prover, cancel_after_some_work, prover);
  assert_int_equal(resolvent_prove(prover), RESOLVENT_USER);
  assert_int_equal(resolvent_prove_conjecture(prover, "$true"), RESOLVENT_USER);
  resolvent_on_progress(prover, NULL, NULL);
  resolvent_resume(prover);
  assert_int_equal(resolvent_prove_conjecture(prover, "$true"), RESOLVENT_THEOREM);
}

/* One strategy has one slice, so these ticks are those of a slice that still runs. */
static void progress_has_the_ticks_of_the_running_strategy(void **state) {
  Resolvent *prover = with(state, ENDLESS);
  resolvent_set_strategy(prover, "engine=models");
  resolvent_on_progress(prover, cancel_after_some_work, prover);
  assert_int_equal(resolvent_prove(prover), RESOLVENT_USER);
}

static void keep_cause(void *cause, const ResolventMessage *warning) {
  snprintf(cause, 200, "%s", warning->cause);
}

static void warnings_go_to_the_callback(void **state) {
  char cause[200] = "";
  resolvent_on_warning(*state, keep_cause, cause);
  Resolvent *prover = with(state, "fof(a, axiom, p & ~p & p(a)).");
  assert_contains(cause, "different symbols");
  assert_int_equal(resolvent_prove_conjecture(prover, "q"), RESOLVENT_THEOREM);
  assert_contains(cause, "the axioms contradict each other");
}

static void a_forked_child_goes_on_proving(void **state) {
#ifdef __SANITIZE_THREAD__
  skip(); /* ThreadSanitizer allows no threads after a fork */
#endif
  Resolvent *prover = with(state, GREEKS);
  pid_t child = fork();
  if (!child)
    _exit(resolvent_prove_conjecture(prover, "mortal(socrates)") != RESOLVENT_THEOREM);
  int status = -1;
  assert_int_equal(waitpid(child, &status, 0), child);
  assert_int_equal(status, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      prover_test(a_new_prover_has_no_result),
      prover_test(axioms_are_asked_many_conjectures),
      prover_test(a_conjecture_is_one_closed_formula),
      prover_test(steps_lead_from_inputs_to_false),
      prover_test(questions_get_answers),
      prover_test(a_model_can_be_read),
      prover_test(a_model_takes_the_place_of_a_saturation),
      prover_test(without_a_finite_model_the_saturation_stands),
      prover_test(a_saturation_gets_a_certificate),
      prover_test(pop_forgets_what_was_added),
      prover_test(a_failed_addition_adds_nothing),
      prover_test(bad_options_are_refused),
      prover_test(each_limit_has_its_status),
      prover_test(progress_is_reported_and_may_cancel),
      prover_test(progress_has_the_ticks_of_the_running_strategy),
      prover_test(warnings_go_to_the_callback),
      prover_test(a_forked_child_goes_on_proving),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
