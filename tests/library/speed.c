/* Many small proofs in one process, through the shared library. Each has a conjecture of its own,
 * and has its steps read. Fails below the promised rate, or if memory grows. */
#include <resolvent.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>

#include "problems.h"

enum { PROOFS = 10000, SETTLED_AFTER = 1000, LEAST_RATE = 5000, MOST_GROWTH_KB = 256 };

static const char AXIOMS[] =
    GREEKS "fof(parent, axiom, ![X,Y]: (parent(X,Y) => ancestor(X,Y)))."
           "fof(chain, axiom, ![X,Y,Z]: ((parent(X,Y) & ancestor(Y,Z)) => ancestor(X,Z)))."
           "fof(father, axiom, ![X]: parent(father(X),X))."
           "fof(fathers_are_men, axiom, ![X]: man(father(X))).";

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static long peak_kilobytes(void) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_maxrss;
}

static Resolvent *loaded_prover(void) {
  Resolvent *prover = resolvent_new();
  if (!prover || !resolvent_add_text(prover, "axioms", AXIOMS))
    exit(2);
  return prover;
}

static void prove(Resolvent *prover, int number) {
  static const char *const goals[] = {
      "man(p%1$d) => mortal(p%1$d)",
      "ancestor(father(father(p%1$d)),p%1$d)",
      "?[X]: (mortal(X) & ancestor(X,p%1$d))",
      "father(p%1$d) != zeus",
  };
  char goal[100];
  snprintf(goal, sizeof goal, goals[number % 4], number);
  if (resolvent_prove_conjecture(prover, goal) != RESOLVENT_THEOREM ||
      !resolvent_step_count(prover)) {
    fprintf(stderr, "no proof of %s\n", goal);
    exit(2);
  }
}

static bool measure(const char *label, bool reuse, double least_rate) {
  Resolvent *prover = loaded_prover();
  long settled = 0;
  double began = now();
  for (int number = 0; number < PROOFS; number++) {
    prove(prover, number);
    if (!reuse) {
      resolvent_free(prover);
      prover = loaded_prover();
    }
    if (number + 1 == SETTLED_AFTER)
      settled = peak_kilobytes();
  }
  double rate = PROOFS / (now() - began);
  long peak = peak_kilobytes();
  resolvent_free(prover);
  printf("%-24s %6.0f proofs a second; peak %ld KB after %d proofs, %ld KB after %d\n", label, rate,
         settled, SETTLED_AFTER, peak, PROOFS);
  if (rate < least_rate)
    printf("too slow: the goal is %.0f a second\n", least_rate);
  if (peak - settled > MOST_GROWTH_KB)
    printf("memory grows\n");
  return rate >= least_rate && peak - settled <= MOST_GROWTH_KB;
}

int main(void) {
  bool met = measure("axioms loaded once:", true, LEAST_RATE);
  return measure("a new prover each time:", false, 0) && met ? 0 : 1;
}
