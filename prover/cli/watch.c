#include "cli/watch.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

#include "cli/command.h"

static const int STOPPING_SIGNALS[] = {SIGINT, SIGTERM, SIGXCPU};
enum { STOPPING_COUNT = sizeof STOPPING_SIGNALS / sizeof *STOPPING_SIGNALS };

/* The library's threads block these signals, so the handlers run on the main thread, and never
 * beside it. */
static Watch watched;
static volatile sig_atomic_t first_signal, signals_since_claim, claimed;

static void set_timer(double seconds) {
  struct itimerval timer = {0};
  timer.it_value.tv_sec = (time_t)seconds;
  timer.it_value.tv_usec = (suseconds_t)((seconds - (double)timer.it_value.tv_sec) * 1e6);
  setitimer(ITIMER_REAL, &timer, NULL);
}

static bool write_all(int file, const char *text) {
  return write(file, text, strlen(text)) == (ssize_t)strlen(text);
}

static void on_timer(int number) {
  (void)number;
  if (claimed)
    return;
  bool by_user = first_signal && first_signal != SIGXCPU;
  write_all(STDERR_FILENO, watched.erase);
  _exit(write_all(STDOUT_FILENO, by_user ? watched.user : watched.timeout) ? EXIT_NO
                                                                           : EXIT_BAD_INPUT);
}

static void on_stop(int number) {
  int saved = errno;
  resolvent_cancel(watched.prover);
  if (claimed && signals_since_claim++) {
    signal(number, SIG_DFL);
    raise(number);
  } else if (!first_signal) {
    first_signal = number;
    set_timer(watched.slack);
  }
  errno = saved;
}

static void handle(int number, void (*handler)(int)) {
  struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
  sigfillset(&action.sa_mask);
  sigaction(number, &action, NULL);
}

/* A signal that the parent had ignored, as a shell does for a background job, stays ignored. */
static void handle_stopping_signals(void (*handler)(int)) {
  for (int i = 0; i < STOPPING_COUNT; i++) {
    struct sigaction before;
    if (!sigaction(STOPPING_SIGNALS[i], NULL, &before) && before.sa_handler != SIG_IGN)
      handle(STOPPING_SIGNALS[i], handler);
  }
}

void watch_begin(const Watch *watch) {
  watched = *watch;
  handle(SIGALRM, on_timer);
  if (watch->seconds > 0)
    set_timer(watch->seconds + watch->slack);
  handle_stopping_signals(on_stop);
}

void watch_claim_status(void) {
  claimed = true;
}

bool watch_saw_cpu_limit(void) {
  return first_signal == SIGXCPU;
}

void watch_end(void) {
  handle_stopping_signals(SIG_DFL);
  set_timer(0);
}
