/* Second opinions on a problem, each within a small limit. */
#ifndef TESTS_FUZZ_JUDGE_H
#define TESTS_FUZZ_JUDGE_H

#include "tests/fuzz/trial.h"

typedef enum {
  JUDGE_E,      /* on an untyped problem, or on a typed one's guarded translation */
  JUDGE_GUARDS, /* the prover's own schedule, with the checker, on that translation */
  JUDGE_Z3,     /* these two on the translation to SMT-LIB */
  JUDGE_CVC5,
  JUDGE_COUNT
} Judge;

const char *judge_name(Judge judge);

/* The problem has a formula on each line. ANSWER_UNASKED if it is not for this judge, ANSWER_FAULT
 * if the judge cannot be started, and ANSWER_REFUSED if it cannot read what it is given. */
TrialAnswer judge_ask(Judge judge, const char *problem);

#endif
