/* Sees to it that a run ends with exactly one status, on time.
 *
 * SIGINT, SIGTERM and SIGXCPU cancel the prover, which then ends in the usual way. Should it be
 * slow to, or overrun its deadline while it frees its memory, a timer writes last words that were
 * prepared beforehand and ends the process. */
#ifndef PROVER_TOOLS_CLI_WATCH_H
#define PROVER_TOOLS_CLI_WATCH_H

#include "resolvent.h"

typedef struct {
  Resolvent *prover; /* or NULL, and then a signal leads to the last words */
  double seconds;    /* until the deadline; 0 is none */
  double slack;      /* how long the prover has to end by itself */
  const char *erase; /* for standard error: what takes the progress line away */
} Watch;

/* The rest of standard output, in memory from malloc, for each cause; and the exit status. */
typedef struct {
  char *timeout, *user;
  int status;
} LastWords;

/* The watch starts out held. It and the prover must last as long as the process. */
void watch_begin(const Watch *watch);

/* Lets the timer end the process with these words, which the watch takes over. If one of them is
 * NULL, it stays held. Flush standard output first. */
void watch_release(LastWords words);

/* What follows all last words when more runs are to come, and the least exit status. */
typedef struct {
  const char *timeout, *user;
  int status;
} Sequel;

/* Sets a new deadline and slack, while the watch is held. The timer that a signal has started goes
 * on. The strings stay the caller's, and must last until the next call. */
void watch_renew(double seconds, double slack, Sequel words);

/* Keeps the timer from writing, so that the caller can. Output that still blocks a second after a
 * signal is given up: the signal then takes its usual course. */
void watch_hold(void);

/* Whether a signal has cancelled the prover. */
bool watch_saw_signal(void);

/* Whether the prover was cancelled because the limit on processor time was reached. */
bool watch_saw_cpu_limit(void);

#endif
