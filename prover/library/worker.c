#include "library/worker.h"

#include <signal.h>
#include <unistd.h>

#include "base/stack.h"

static void wait_for(sem_t *semaphore) {
  while (sem_wait(semaphore))
    continue; /* a signal handler ran */
}

static void *serve(void *argument) {
  Worker *worker = argument;
  for (wait_for(&worker->posted); worker->work; wait_for(&worker->posted)) {
    worker->work(worker->argument);
    sem_post(&worker->finished);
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
  sem_init(&worker->posted, 0, 0);
  sem_init(&worker->finished, 0, 0);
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
  sem_post(&worker->posted);
  wait_for(&worker->finished);
  return true;
}

void worker_stop(Worker *worker) {
  if (worker->process != getpid())
    return;
  worker->work = NULL;
  sem_post(&worker->posted);
  pthread_join(worker->thread, NULL);
  sem_destroy(&worker->posted);
  sem_destroy(&worker->finished);
  worker->process = 0;
}
