/* Has the checker judge a derivation from a fixture's clauses. */
#ifndef TESTS_UNIT_SAT_CHECKED_H
#define TESTS_UNIT_SAT_CHECKED_H

#include <string.h>

#include "check/check.h"
#include "infer/replay.h"
#include "output/trace.h"
#include "tests/support/fixture.h"

/* The problem is made of the clauses that the fixture was given and the refutation uses.
 * Returns how many those are. */
static inline unsigned assert_refutation_checks(Fixture *fixture, Clause *refutation) {
  assert_non_null(refutation);
  Context *context = &fixture->context;
  Proof proof = {.context = context};
  proof_trim(&proof, replay_derivation(fixture->store, &proof, refutation));
  Text input = {.context = context}, trace = {.context = context};
  unsigned used = 0;
  vec_each (Step, step, &proof.steps) {
    if (strcmp(step->rule, "input") != 0)
      continue;
    step->name = "a", step->role = "axiom", step->file = "test";
    text_format(&input, "cnf(a,axiom,%s).\n", step->formula);
    used++;
  }
  trace_write(&trace, &(Report){.problem = "test",
                                .status = "Unsatisfiable",
                                .strategy = "default",
                                .evidence = EVIDENCE_REFUTATION,
                                .proof = &proof});
  TptpProblem *problem = tptp_new(NULL);
  TptpMessage error;
  assert_true(tptp_read_text(problem, "test", text_string(&input), input.length, NULL, &error));
  CheckResult result = check_trace_text(problem, text_string(&trace), trace.length, &(Budget){0});
  tptp_free(problem);
  if (result.outcome != CHECK_VERIFIED)
    fail_msg("%s\n%s", result.reason, text_string(&input));
  return used;
}

#endif
