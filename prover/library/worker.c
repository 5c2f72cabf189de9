#include "library/worker.h"

#include <signal.h>
#include <unistd.h>

#include "base/budget.h"
#include "base/stack.h"

/* Waking a thread on a sleeping core can take longer than a small proof. So a wait starts by
 * polling, unless that has lately been in vain, as it is with long work or no core to spare. */
static const double POLLING_SECONDS = 200e-6;
enum { WAITS_WITHOUT_POLLING = 100, FIRST_WAITS_WITHOUT_POLLING = 10 };

static void gate_init(Gate *gate) {
  sem_init(&gate->semaphore, 0, 0);
  gate->waits_until_polling = FIRST_WAITS_WITHOUT_POLLING;
}

static bool poll_for(Gate *gate) {
  if (gate->waits_until_polling) {
    gate->waits_until_polling--;
    return false;
  }
  for (double end = clock_seconds() + POLLING_SECONDS; clock_seconds() < end;)
    if (!sem_trywait(&gate->semaphore))
      return true;
  gate->waits_until_polling = WAITS_WITHOUT_POLLING;
  return false;
}

static void wait_for(Gate *gate) {
  if (poll_for(gate))
    return;
  while (sem_wait(&gate->semaphore))
    continue; /* a signal handler ran */
}

static void *serve(void *argument) {
  Worker *worker = argument;
  for (wait_for(&worker->posted); worker->work; wait_for(&worker->posted)) {
    worker->work(worker->argument);
    sem_post(&worker->finished.semaphore);
  }
  return NULL;
}

/* The thread and its own threads take none of the host's signals, but for faults of their own. */
static bool start(Worker *worker) {
  sigset_t blocked, before;
  sigfillset(&blocked);
  static const int let_through[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGPROF, SIGTTIN};
  for (size_t i = 0; i < sizeof let_through / sizeof *let_through; i++)
    sigdelset(&blocked, let_through[i]);
  gate_init(&worker->posted);
  gate_init(&worker->finished);
  pthread_sigmask(SIG_BLOCK, &blocked, &before);
  bool started = stack_start_thread(&worker->thread, serve, worker);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  worker->process = started ? getpid() : 0;
  return started;
}

bool worker_run(Worker *worker, void (*work)(void *), void *argument) {
  if (worker->process != getpid() && !start(worker))
    return false;
  worker->work = work;
  worker->argument = argument;
  sem_post(&worker->posted.semaphore);
  wait_for(&worker->finished);
  return true;
}

void worker_stop(Worker *worker) {
  if (worker->process != getpid())
    return;
  worker->work = NULL;
  sem_post(&worker->posted.semaphore);
  pthread_join(worker->thread, NULL);
  sem_destroy(&worker->posted.semaphore);
  sem_destroy(&worker->finished.semaphore);
  worker->process = 0;
}
