/* A trial is one problem under one strategy and its limits, with the checker switched on. */
#ifndef TESTS_FUZZ_TRIAL_H
#define TESTS_FUZZ_TRIAL_H

#include <stdio.h>

#include "base/options/strategy.h"
#include "resolvent.h"
#include "tests/fuzz/family.h"

typedef struct {
  Strategy strategy;
  bool is_schedule; /* then the strategy does not count */
  uint64_t ticks;
  unsigned megabytes; /* as -m takes them */
  const char *format; /* that the result is also written in */
  bool certifies;     /* a saturation, with the ticks that are left */
} Settings;

/* Draws from the whole table of options, whatever it holds. */
Settings settings_draw(Random *random, Logic logic, const Family *family);

/* Those that must decide a ground linear problem. */
Settings settings_deciding(void);

/* As arguments of `resolvent`. */
void settings_print(FILE *stream, const Settings *settings);

typedef enum {
  ANSWER_NONE,
  ANSWER_REFUTED,   /* and the checker agrees */
  ANSWER_MODEL,     /* likewise */
  ANSWER_SATURATED, /* whether or not a certificate was found afterwards */
  ANSWER_REFUSED,   /* the text is no problem */
  ANSWER_FAULT,     /* resolvent_error says which */
  ANSWER_UNASKED,   /* the problem is not for that judge */
  ANSWER_COUNT
} TrialAnswer;

static inline bool is_satisfiable(TrialAnswer answer) {
  return answer == ANSWER_MODEL || answer == ANSWER_SATURATED;
}

static inline bool contradicts(TrialAnswer one, TrialAnswer other) {
  return (one == ANSWER_REFUTED && is_satisfiable(other)) ||
         (other == ANSWER_REFUTED && is_satisfiable(one));
}

/* The prover keeps the result until its next trial. A trial that outlasts its ticks by far ends the
 * process with SIGPROF. */
TrialAnswer trial_run(Resolvent *prover, const char *problem, const Settings *settings);

bool trial_is_declaration(const char *line);

/* Leaves in the problem, which has a formula on each line, the declarations and what the latest
 * trial used. */
void trial_keep_used(Resolvent *prover, char *problem);

#endif
