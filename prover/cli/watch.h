/* Sees to it that a run ends with exactly one status, on time.
 *
 * SIGINT, SIGTERM and SIGXCPU cancel the prover, which then ends in the usual way. Should it be
 * slow to, or overrun its deadline while it frees its memory, a timer writes a status that was
 * prepared beforehand and ends the process. The timer stands down once the status is claimed. */
#ifndef PROVER_CLI_WATCH_H
#define PROVER_CLI_WATCH_H

#include "resolvent.h"

typedef struct {
  Resolvent *prover;
  double seconds;             /* until the deadline; 0 is none */
  double slack;               /* how long the prover has to end by itself */
  const char *timeout, *user; /* the whole of standard output, for each status */
  const char *erase;          /* for standard error: what takes the progress line away */
} Watch;

/* What `watch` points to must last until watch_end. */
void watch_begin(const Watch *watch);

/* The caller will write the status itself. From now on a second signal ends the process at once. */
void watch_claim_status(void);

/* Whether the prover was cancelled because the limit on processor time was reached. */
bool watch_saw_cpu_limit(void);

void watch_end(void);

#endif
