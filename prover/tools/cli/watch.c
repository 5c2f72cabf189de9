#include "tools/cli/watch.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#include "tools/cli/command.h"

static const int STOPPING_SIGNALS[] = {SIGINT, SIGTERM, SIGXCPU};
enum { STOPPING_COUNT = sizeof STOPPING_SIGNALS / sizeof *STOPPING_SIGNALS };

static const double SECONDS_TO_FINISH_WRITING = 1;
static const double LONGEST_TIMER = 1e8; /* seconds: every system takes so many */
static const long NANOSECONDS_BEFORE_KILL = 200000000;

/* The library's threads block these signals, so the handlers run on the main thread, and never
 * beside it. */
static Watch watched;
static LastWords last_words;
static Sequel sequel = {"", "", EXIT_YES};
static atomic_int first_signal;
static atomic_bool held, overdue, has_waited;

static void set_timer(double seconds) {
  struct itimerval timer = {0};
  timer.it_value.tv_sec = (time_t)seconds;
  timer.it_value.tv_usec = (suseconds_t)((seconds - (double)timer.it_value.tv_sec) * 1e6);
  setitimer(ITIMER_REAL, &timer, NULL);
}

static bool write_all(int file, const char *text) {
  return write(file, text, strlen(text)) == (ssize_t)strlen(text);
}

static _Noreturn void say_last_words(void) {
  bool by_user = first_signal && first_signal != SIGXCPU;
  write_all(STDERR_FILENO, watched.erase);
  bool written = write_all(STDOUT_FILENO, by_user ? last_words.user : last_words.timeout) &&
                 write_all(STDOUT_FILENO, by_user ? sequel.user : sequel.timeout);
  int status = sequel.status > last_words.status ? sequel.status : last_words.status;
  _exit(written ? status : EXIT_BAD_INPUT);
}

static void on_timer(int number) {
  (void)number;
  if (!held)
    say_last_words();
  overdue = true;
  if (!first_signal)
    return;
  if (atomic_exchange(&has_waited, true)) {
    signal(first_signal, SIG_DFL);
    raise(first_signal);
  }
  set_timer(SECONDS_TO_FINISH_WRITING);
}

static void on_stop(int number) {
  int saved = errno;
  if (watched.prover)
    resolvent_cancel(watched.prover);
  if (!first_signal) {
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
static void handle_stopping_signals(void) {
  for (int i = 0; i < STOPPING_COUNT; i++) {
    struct sigaction before;
    if (!sigaction(STOPPING_SIGNALS[i], NULL, &before) && before.sa_handler != SIG_IGN)
      handle(STOPPING_SIGNALS[i], on_stop);
  }
}

/* Linux holds RLIMIT_CPU against the time that it samples at each timer interrupt. Under load that
 * runs well ahead of CLOCK_PROCESS_CPUTIME_ID, the scheduler's exact count. The sampled clock has
 * no name: it is the process's clock with zero in the two bits that give the kind. */
static clockid_t clock_of_the_limit(void) {
#ifdef __linux__
  enum { KIND_BITS = 3 };
  clockid_t exact;
  if (!clock_getcpuclockid(0, &exact))
    return exact & ~KIND_BITS;
#endif
  return CLOCK_PROCESS_CPUTIME_ID;
}

static void signal_before(rlim_t seconds, long nanoseconds, int number) {
  struct sigevent event = {.sigev_notify = SIGEV_SIGNAL, .sigev_signo = number};
  struct itimerspec when = {.it_value = {(time_t)seconds - 1, 1000000000 - nanoseconds}};
  timer_t timer;
  if (!timer_create(clock_of_the_limit(), &event, &timer))
    timer_settime(timer, TIMER_ABSTIME, &when, NULL);
}

/* `ulimit -t` sets the hard limit too, at which the system kills without a SIGXCPU. The slack is
 * wall time and may outlast the limit, so the last words get a timer on this clock as well. */
static void warn_before_hard_limit(void) {
  struct rlimit limit;
  if (getrlimit(RLIMIT_CPU, &limit) || limit.rlim_max == RLIM_INFINITY || !limit.rlim_max)
    return;
  if (limit.rlim_cur == limit.rlim_max)
    signal_before(limit.rlim_max, NANOSECONDS_BEFORE_KILL, SIGXCPU);
  signal_before(limit.rlim_max, NANOSECONDS_BEFORE_KILL / 2, SIGALRM);
}

void watch_begin(const Watch *watch) {
  watched = *watch;
  held = true;
  handle(SIGALRM, on_timer);
  sigset_t alarm;
  sigemptyset(&alarm);
  sigaddset(&alarm, SIGALRM);
  sigprocmask(SIG_UNBLOCK, &alarm, NULL);
  if (watch->seconds > 0)
    set_timer(watch->seconds + watch->slack);
  handle_stopping_signals();
  warn_before_hard_limit();
}

void watch_release(LastWords words) {
  held = true;
  free(last_words.timeout);
  free(last_words.user);
  last_words = words;
  if (!words.timeout || !words.user)
    return;
  held = false;
  if (overdue)
    raise(SIGALRM);
}

void watch_renew(double seconds, double slack, Sequel words) {
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &before);
  sequel = words;
  watched.slack = slack;
  if (!first_signal) {
    set_timer(seconds > 0 && seconds < LONGEST_TIMER ? seconds + slack : 0);
    overdue = false;
  }
  pthread_sigmask(SIG_SETMASK, &before, NULL);
}

void watch_hold(void) {
  held = true;
}

bool watch_saw_signal(void) {
  return first_signal;
}

bool watch_saw_cpu_limit(void) {
  return first_signal == SIGXCPU;
}
