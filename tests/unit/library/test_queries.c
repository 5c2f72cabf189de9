/* A prover that answers query after query is compared with a new prover for each query. */
#include <stdarg.h>

#include "base/random.h"
#include "library/prover.h"
#include "tests/unit/library/provers.h"

enum { CLASSES = 120, PEOPLE = 100, MOST_SCOPES = 4, LINE = 200, TICKS = 20000000 };

/* The text of the prover's problem is kept beside it. */
typedef struct {
  Resolvent *prover;
  Random random;
  bool is_typed;
  char text[1 << 16];
  size_t scopes[MOST_SCOPES], depth;
} Session;

static Resolvent *checking_prover(const char *text) {
  Resolvent *prover = resolvent_new();
  assert_true(resolvent_set_check(prover, true) && resolvent_set_tick_limit(prover, TICKS));
  assert_true(resolvent_add_text(prover, NULL, text));
  return prover;
}

__attribute__((format(printf, 2, 3))) static void add(Session *session, const char *format, ...) {
  char *end = session->text + strlen(session->text);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(end, LINE, format, arguments);
  va_end(arguments);
  assert_true(end + 2 * (size_t)LINE < session->text + sizeof session->text);
  assert_true(resolvent_add_text(session->prover, NULL, end));
}

static unsigned pick(Session *session, unsigned bound) {
  return random_below(&session->random, bound);
}

static const char *variable(const Session *session) {
  return session->is_typed ? "X: person" : "X";
}

/* Mostly an ancestor in the tree of classes. */
static unsigned related_class(Session *session, unsigned class) {
  return pick(session, 4) ? class >> pick(session, 5) : pick(session, CLASSES);
}

static void random_formula(Session *session, char *formula) {
  unsigned person = pick(session, PEOPLE), class = pick(session, CLASSES);
  unsigned other = related_class(session, class), own = related_class(session, person);
  const char *x = variable(session);
  switch (pick(session, 6)) {
  case 0:
    snprintf(formula, LINE, "![%s]: (c%u(X) => c%u(X))", x, class, other);
    return;
  case 1:
    snprintf(formula, LINE, "?[%s]: (c%u(X) & c%u(X))", x, class, other);
    return;
  case 2:
    snprintf(formula, LINE, "p%u = p%u => c%u(p%u)", person, class % PEOPLE, own, class % PEOPLE);
    return;
  case 3:
    snprintf(formula, LINE, "~c%u(p%u)", class, person);
    return;
  default:
    snprintf(formula, LINE, "c%u(p%u)", own, person);
  }
}

static void add_random(Session *session, const char *role) {
  char formula[LINE];
  random_formula(session, formula);
  add(session, "%s(f, %s, %s).", session->is_typed ? "tff" : "fof", role, formula);
}

static void begin(Session *session, uint64_t seed, bool is_typed) {
  *session = (Session){checking_prover(""), {seed}, .is_typed = is_typed};
  const char *language = is_typed ? "tff" : "fof";
  if (is_typed)
    add(session, "tff(t, type, person: $tType).");
  for (unsigned i = 0; i < CLASSES; i++) {
    if (is_typed)
      add(session, "tff(t, type, c%u: person > $o). tff(t, type, p%u: person).", i, i);
    add(session, "%s(sub%u, axiom, ![%s]: (c%u(X) => c%u(X))).", language, i, variable(session), i,
        i / 2);
    if (i < PEOPLE)
      add(session, "%s(is%u, axiom, c%u(p%u)).", language, i, i, i);
  }
}

static uint64_t ticks_of(const Resolvent *prover) {
  return resolvent_statistic(prover, "ticks");
}

static bool used_an_excerpt(const Resolvent *prover) {
  return prover->result.search.winner && resolvent_statistic(prover, "irrelevant_formulas");
}

/* The verdict of an ordinary proof, which shares no work. */
static ResolventStatus plain_verdict(const Session *session, const char *goal) {
  char line[2 * LINE];
  snprintf(line, sizeof line, "%s(goal, conjecture, %s).", session->is_typed ? "tff" : "fof", goal);
  Resolvent *prover = checking_prover(session->text);
  assert_true(resolvent_add_text(prover, NULL, line));
  ResolventStatus status = resolvent_prove(prover);
  assert_true(resolvent_is_verdict(status));
  resolvent_free(prover);
  return status;
}

static ResolventStatus compare_query(Session *session) {
  char goal[LINE];
  random_formula(session, goal);
  ResolventStatus status = resolvent_prove_conjecture(session->prover, goal);
  assert_int_equal(status, plain_verdict(session, goal));
  if (session->depth)
    return status; /* a new prover would not know which formulas are local */
  Resolvent *fresh = checking_prover(session->text);
  assert_int_equal(resolvent_prove_conjecture(fresh, goal), status);
  assert_int_equal(ticks_of(fresh), ticks_of(session->prover));
  resolvent_free(fresh);
  return status;
}

static void change_problem(Session *session) {
  unsigned choice = pick(session, 3);
  if (choice == 0 && session->depth < MOST_SCOPES) {
    assert_true(resolvent_push(session->prover));
    session->scopes[session->depth++] = strlen(session->text);
    add_random(session, "axiom");
  } else if (session->depth) {
    assert_true(resolvent_pop(session->prover));
    session->text[session->scopes[--session->depth]] = '\0';
  } else {
    add(session, "%s(more, axiom, c%u(p%u)).", session->is_typed ? "tff" : "fof",
        pick(session, CLASSES), pick(session, PEOPLE));
  }
}

static void verdicts_are_those_of_new_provers(void **state) {
  (void)state;
  static Session session;
  unsigned theorems = 0, others = 0, excerpts = 0;
  for (uint64_t seed = 0; seed < 4; seed++) {
    begin(&session, seed, seed % 2);
    for (unsigned round = 0; round < 40; round++) {
      *(compare_query(&session) == RESOLVENT_THEOREM ? &theorems : &others) += 1;
      excerpts += used_an_excerpt(session.prover);
      if (pick(&session, 2))
        change_problem(&session);
    }
    resolvent_free(session.prover);
  }
  assert_true(theorems > 40 && others > 20 && excerpts > theorems * 3 / 4);
}

/* No limit on ticks, so that a strategy is remembered from one query to the next. */
static void each_conjecture_is_proved_as_if_alone(void **state) {
  (void)state;
  static Session session, axioms;
  enum { GOALS = 30 };
  char goals[GOALS][LINE];
  begin(&session, 7, false);
  begin(&axioms, 7, false);
  assert_true(resolvent_set_tick_limit(session.prover, 0));
  for (unsigned i = 0; i < GOALS; i++) {
    random_formula(&session, goals[i]);
    add(&session, "fof(g%u, conjecture, %s). fof(late, axiom, c%u(p0)).", i, goals[i], 3 * i);
    add(&axioms, "fof(late, axiom, c%u(p0)).", 3 * i);
  }
  char *before = strdup(resolvent_clausify(session.prover, false));
  for (unsigned round = 0; round < 2 * GOALS; round++) {
    unsigned i = pick(&session, GOALS);
    assert_int_equal(resolvent_prove_alone(session.prover, i), plain_verdict(&axioms, goals[i]));
    assert_int_equal(strtoul(resolvent_conjecture(session.prover, i) + 1, NULL, 10), i);
    if (round % 7 == 0)
      assert_string_equal(resolvent_clausify(session.prover, false), before);
  }
  assert_int_equal(resolvent_prove(session.prover), RESOLVENT_COUNTER_SATISFIABLE);
  free(before);
  resolvent_free(session.prover);
  resolvent_free(axioms.prover);
}

static void conjectures_are_listed_and_named(void **state) {
  Resolvent *prover = *state;
  assert_null(resolvent_conjecture(prover, 0));
  assert_true(resolvent_add_text(prover, NULL,
                                 "fof(one, conjecture, p(a)). fof(a, axiom, p(a))."
                                 "fof('two too', question, ?[X]: p(X))."));
  assert_true(resolvent_push(prover));
  assert_true(resolvent_add_text(prover, NULL, "fof(three, conjecture, q)."));
  assert_int_equal(resolvent_prove_alone(prover, 2), RESOLVENT_COUNTER_SATISFIABLE);
  assert_int_equal(resolvent_prove_alone(prover, 1), RESOLVENT_THEOREM);
  assert_contains(resolvent_render(prover, "none"), "[[a]|_] for problem:'two too'");
  assert_true(resolvent_pop(prover));
  assert_int_equal(resolvent_prove_conjecture(prover, "p(a)"), RESOLVENT_THEOREM);
  assert_string_equal(resolvent_conjecture(prover, 1), "'two too'");
  assert_string_equal(resolvent_conjecture(prover, 0), "one");
  assert_null(resolvent_conjecture(prover, 2));
  assert_null(resolvent_conjecture(prover, SIZE_MAX));
  assert_int_equal(resolvent_prove_alone(prover, 2), RESOLVENT_INPUT_ERROR);
  assert_error(prover, RESOLVENT_INPUT_ERROR, "no conjecture with the index 2");
}

static const char EASY[] = "c3(p99)";

static void an_easy_query_costs_a_small_part_of_a_plain_proof(void **state) {
  (void)state;
  static Session session;
  begin(&session, 0, false);
  assert_int_equal(resolvent_prove_conjecture(session.prover, EASY), RESOLVENT_THEOREM);
  uint64_t as_query = ticks_of(session.prover);
  assert_true(resolvent_push(session.prover));
  add(&session, "fof(denial, axiom, ~%s).", EASY);
  assert_int_equal(resolvent_prove(session.prover), RESOLVENT_UNSATISFIABLE);
  assert_true(used_an_excerpt(session.prover));
  Resolvent *plain = checking_prover(session.text);
  assert_int_equal(resolvent_prove(plain), RESOLVENT_UNSATISFIABLE);
  assert_true(2 * as_query < ticks_of(plain));
  assert_int_equal(plain->prepared.context.memory_used, 0);
  resolvent_free(plain);
  resolvent_free(session.prover);
}

static void set_favourite(Resolvent *prover, const char *line) {
  snprintf(prover->prepared.favourite, sizeof prover->prepared.favourite, "%s", line);
  prover->prepared.favourite_ticks = TICKS;
}

static void the_favourite_comes_before_the_schedule(void **state) {
  (void)state;
  static const char FALSE_GOAL[] = "c5(p99)", FINDER[] = "engine=models,seed=77";
  static Session session;
  begin(&session, 0, false);
  Resolvent *prover = session.prover;
  set_favourite(prover, FINDER);
  assert_int_equal(resolvent_prove_conjecture(prover, FALSE_GOAL), RESOLVENT_COUNTER_SATISFIABLE);
  assert_null(strstr(resolvent_strategy(prover), "seed=77")); /* there is a limit on ticks */
  assert_true(resolvent_set_tick_limit(prover, 0) && resolvent_set_time_limit(prover, 0));
  set_favourite(prover, FINDER);
  assert_int_equal(resolvent_prove_conjecture(prover, FALSE_GOAL), RESOLVENT_COUNTER_SATISFIABLE);
  assert_contains(resolvent_strategy(prover), "seed=77");
  set_favourite(prover, "sine=100,sine_most=1"); /* which gives up */
  assert_int_equal(resolvent_prove_conjecture(prover, FALSE_GOAL), RESOLVENT_COUNTER_SATISFIABLE);
  resolvent_free(prover);
}

/* Returns how many formulas the query clausified. Its evidence is checked. */
static uint64_t ask(Session *session, const char *goal, ResolventStatus expected) {
  assert_true(resolvent_set_tick_limit(session->prover, 0));
  set_favourite(session->prover, "engine=instances");
  assert_int_equal(resolvent_prove_conjecture(session->prover, goal), expected);
  assert_null(resolvent_unchecked(session->prover));
  return resolvent_statistic(session->prover, "formulas");
}

static void the_axioms_are_clausified_once(void **state) {
  (void)state;
  static Session session;
  begin(&session, 0, false);
  uint64_t first = ask(&session, "c5(p99)", RESOLVENT_COUNTER_SATISFIABLE);
  assert_int_equal(ask(&session, "c5(p99)", RESOLVENT_COUNTER_SATISFIABLE),
                   first - CLASSES - PEOPLE);
  resolvent_free(session.prover);
}

/* The scopes' axioms take one place in turn, and no symbol leads an excerpt to them. The later
 * scopes make the problem typed, with other numbers for the built-in sorts each time. */
static void kept_clauses_go_with_their_formula_and_their_logic(void **state) {
  (void)state;
  static const char *const scopes[] = {
      "fof(s, axiom, ![X,Y]: X = Y).", "fof(s, axiom, ?[X,Y]: X != Y).",
      "tff(s, axiom, ![X,Y]: X = Y).", "fof(o, axiom, o(k)). tff(s, axiom, ?[X,Y]: X != Y)."};
  enum { SCOPES = sizeof scopes / sizeof *scopes, BURIED = 40 };
  static Session session;
  begin(&session, 0, false);
  add(&session, "fof(e, axiom, ![X]: ?[Y]: X = Y).");
  for (unsigned round = 0; round < 2 * SCOPES; round++) {
    assert_true(resolvent_push(session.prover));
    add(&session, "%s", scopes[round % SCOPES]);
    for (unsigned i = 0; i < BURIED; i++)
      add(&session, "cnf(f, axiom, far).");
    for (unsigned again = 0; again < 2; again++)
      ask(&session, "c5(p99)", round % 2 ? RESOLVENT_COUNTER_SATISFIABLE : RESOLVENT_THEOREM);
    assert_true(resolvent_pop(session.prover));
  }
  resolvent_free(session.prover);
}

static void an_excerpt_has_every_goal(void **state) {
  (void)state;
  static Session session;
  begin(&session, 0, false);
  add(&session, "fof(false, conjecture, c5(p99)).");
  assert_int_equal(resolvent_prove_conjecture(session.prover, EASY), RESOLVENT_COUNTER_SATISFIABLE);
  assert_true(resolvent_push(session.prover));
  add(&session, "fof(true, conjecture, %s).", EASY);
  assert_int_equal(resolvent_prove(session.prover), RESOLVENT_COUNTER_SATISFIABLE);
  assert_int_equal(resolvent_prove_alone(session.prover, 1), RESOLVENT_THEOREM);
  assert_int_equal(resolvent_prove(session.prover), RESOLVENT_COUNTER_SATISFIABLE);
  resolvent_free(session.prover);
}

/* No symbol leads from the goal to the axiom that it needs. */
static void a_proof_beyond_the_excerpts_is_found(void **state) {
  (void)state;
  static Session session;
  begin(&session, 0, false);
  add(&session, "fof(one, axiom, ![X,Y]: X = Y).");
  assert_int_equal(resolvent_prove_conjecture(session.prover, "c5(p99)"), RESOLVENT_THEOREM);
  assert_contains(resolvent_render(session.prover, "used"), "one");
  resolvent_free(session.prover);
}

/* The failure strikes in the index, the ranking, an excerpt, its search, or the proof. */
static void a_query_that_runs_out_of_memory_harms_no_later_one(void **state) {
  (void)state;
  static Session session;
  begin(&session, 0, true);
  assert_int_equal(resolvent_prove_conjecture(session.prover, EASY), RESOLVENT_THEOREM);
  uint64_t ticks = ticks_of(session.prover);
  for (long countdown = 1, left = 0; !left; countdown++) {
    Resolvent *prover = checking_prover(session.text);
    prover->budget.failing_countdown = countdown;
    ResolventStatus status = resolvent_prove_conjecture(prover, EASY);
    assert_true(status == RESOLVENT_THEOREM || status == RESOLVENT_MEMORY_OUT);
    left = prover->budget.failing_countdown;
    prover->budget.failing_countdown = 0;
    assert_int_equal(resolvent_prove_conjecture(prover, EASY), RESOLVENT_THEOREM);
    assert_int_equal(ticks_of(prover), ticks);
    resolvent_free(prover);
  }
  resolvent_free(session.prover);
}

static void cancel(void *prover, const char *line, uint64_t ticks) {
  (void)line;
  (void)ticks;
  resolvent_cancel(prover);
}

static void a_cancelled_query_harms_no_later_one(void **state) {
  (void)state;
  static Session session;
  begin(&session, 0, false);
  resolvent_on_strategy(session.prover, cancel, session.prover);
  assert_int_equal(resolvent_prove_conjecture(session.prover, "c5(p99)"), RESOLVENT_USER);
  resolvent_on_strategy(session.prover, NULL, NULL);
  resolvent_resume(session.prover);
  for (unsigned round = 0; round < 5; round++)
    compare_query(&session);
  resolvent_free(session.prover);
}

static void update_index(void *argument) {
  Prepared *prepared = argument;
  premise_index_update(&prepared->context, &prepared->index, prepared->problem);
}

static void indexing_goes_on_where_it_was_stopped(void **state) {
  (void)state;
  static Session session;
  begin(&session, 0, false);
  Prepared *prepared = &session.prover->prepared;
  unsigned stops = 0;
  do {
    context_limit_ticks(&prepared->context, prepared->context.ticks + 37);
    stops++;
  } while (context_run(&prepared->context, update_index, prepared));
  context_limit_ticks(&prepared->context, UINT64_MAX);
  assert_true(stops > 10);
  assert_int_equal(prepared->index.occurrences.count, 2 * (CLASSES + PEOPLE));
  for (unsigned round = 0; round < 5; round++)
    compare_query(&session);
  resolvent_free(session.prover);
}

static void memory_stays_flat(void **state) {
  (void)state;
  static Session session;
  begin(&session, 0, false);
  size_t used = 0;
  for (unsigned round = 0; round < 50; round++) {
    assert_int_equal(resolvent_prove_conjecture(session.prover, EASY), RESOLVENT_THEOREM);
    if (round == 2)
      used = session.prover->budget.memory_used;
  }
  assert_int_equal(session.prover->budget.memory_used, used);
  assert_true(session.prover->prepared.context.memory_used > 0);
  resolvent_free(session.prover);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(verdicts_are_those_of_new_provers),
      cmocka_unit_test(each_conjecture_is_proved_as_if_alone),
      prover_test(conjectures_are_listed_and_named),
      cmocka_unit_test(an_easy_query_costs_a_small_part_of_a_plain_proof),
      cmocka_unit_test(the_favourite_comes_before_the_schedule),
      cmocka_unit_test(the_axioms_are_clausified_once),
      cmocka_unit_test(kept_clauses_go_with_their_formula_and_their_logic),
      cmocka_unit_test(an_excerpt_has_every_goal),
      cmocka_unit_test(a_proof_beyond_the_excerpts_is_found),
      cmocka_unit_test(a_query_that_runs_out_of_memory_harms_no_later_one),
      cmocka_unit_test(a_cancelled_query_harms_no_later_one),
      cmocka_unit_test(indexing_goes_on_where_it_was_stopped),
      cmocka_unit_test(memory_stays_flat),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
