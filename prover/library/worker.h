/* A thread with a deep stack that does one prover's recursive work while the caller waits.
 * Starting such a thread costs as much as a small proof, so it is kept from call to call.
 * All zero is a worker that has not started. */
#ifndef PROVER_LIBRARY_WORKER_H
#define PROVER_LIBRARY_WORKER_H

#include <pthread.h>
#include <semaphore.h>
#include <stdbool.h>
#include <sys/types.h>

/* One thread waits here for the other. */
typedef struct {
  sem_t semaphore;
  unsigned waits_until_polling;
} Gate;

typedef struct {
  pid_t process; /* where the thread lives; a forked child starts its own */
  pthread_t thread;
  Gate posted, finished;
  void (*work)(void *); /* NULL tells the thread to end */
  void *argument;
} Worker;

/* False if the thread could not be started. */
bool worker_run(Worker *worker, void (*work)(void *), void *argument);
void worker_stop(Worker *worker);

#endif
