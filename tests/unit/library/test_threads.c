/* Provers at work side by side. `make thread-test` runs this under ThreadSanitizer. */
#include <pthread.h>
#include <semaphore.h>

#include "tests/unit/library/provers.h"

enum { THREADS = 8, ROUNDS = 3 };

/* cmocka's assertions are for one thread, so the others report the line of their first failure. */
#define expect(condition)                                                                          \
  do {                                                                                             \
    if (!(condition))                                                                              \
      return __LINE__;                                                                             \
  } while (0)

typedef struct {
  pthread_t thread;
  pthread_barrier_t *start;
  unsigned number;
  int failed_line;
} Job;

static int use_everything(Resolvent *prover, unsigned cores) {
  expect(resolvent_set_cores(prover, cores) && resolvent_set_check(prover, true));
  expect(resolvent_set_strategy(prover, NULL) && resolvent_push(prover));
  expect(resolvent_add_text(prover, NULL, GREEKS GROUP));
  expect(resolvent_prove_conjecture(prover, "![X]: times(X,e) = X") == RESOLVENT_THEOREM);
  expect(resolvent_used(prover, 0) && strstr(resolvent_render(prover, "json"), "$false"));
  expect(resolvent_ask_question(prover, "?[X]: mortal(X)") == RESOLVENT_THEOREM);
  expect(!strcmp(resolvent_answer(prover, 0, 0), "socrates"));
  expect(resolvent_prove_conjecture(prover, "man(") == RESOLVENT_SYNTAX_ERROR);
  expect(resolvent_set_strategy(prover, "engine=models"));
  expect(resolvent_prove_conjecture(prover, "man(plato)") == RESOLVENT_COUNTER_SATISFIABLE);
  expect(resolvent_model_size(prover) == 2);
  expect(resolvent_pop(prover) && resolvent_push(prover));
  expect(resolvent_add_file(prover, "problems/puzzles/party_of_six.p"));
  expect(resolvent_set_strategy(prover, "engine=instances"));
  expect(resolvent_is_verdict(resolvent_prove(prover)));
  expect(resolvent_add_formula(prover, "true", "axiom", resolvent_truth(prover, true)));
  expect(resolvent_clausify(prover, true) && resolvent_unify(prover, "f(X)", "f(a)")->found);
  expect(resolvent_pop(prover));
  return 0;
}

static void *work(void *argument) {
  Job *job = argument;
  pthread_barrier_wait(job->start);
  Resolvent *prover = resolvent_new();
  for (int round = 0; round < ROUNDS && !job->failed_line; round++)
    job->failed_line = use_everything(prover, 1 + job->number % 2);
  resolvent_free(prover);
  return NULL;
}

static void eight_provers_share_nothing(void **state) {
  (void)state;
  Job jobs[THREADS];
  pthread_barrier_t start;
  pthread_barrier_init(&start, NULL, THREADS);
  for (unsigned i = 0; i < THREADS; i++) {
    jobs[i] = (Job){.start = &start, .number = i};
    assert_int_equal(pthread_create(&jobs[i].thread, NULL, work, &jobs[i]), 0);
  }
  for (unsigned i = 0; i < THREADS; i++)
    pthread_join(jobs[i].thread, NULL);
  pthread_barrier_destroy(&start);
  for (unsigned i = 0; i < THREADS; i++)
    assert_int_equal(jobs[i].failed_line, 0);
}

static void post(void *semaphore, const ResolventProgress *progress) {
  if (progress->seconds > 0.05)
    sem_post(semaphore);
}

static void *prove(void *prover) {
  resolvent_prove(prover);
  return NULL;
}

static void another_thread_cancels(void **state) {
  Resolvent *prover = *state;
  sem_t under_way;
  sem_init(&under_way, 0, 0);
  assert_true(resolvent_add_text(prover, NULL, ENDLESS));
  resolvent_set_cores(prover, 3);
  resolvent_on_progress(prover, post, &under_way);
  pthread_t thread;
  assert_int_equal(pthread_create(&thread, NULL, prove, prover), 0);
  sem_wait(&under_way);
  resolvent_cancel(prover);
  pthread_join(thread, NULL);
  sem_destroy(&under_way);
  assert_int_equal(resolvent_status(prover), RESOLVENT_USER);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(eight_provers_share_nothing),
      prover_test(another_thread_cancels),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
