#include "tools/batch/verify.h"

#include <signal.h>
#include <stdlib.h>

#include "check/check.h"
#include "tools/batch/escape.h"

enum { EXTRA_SECONDS = 60 };

static void allow_termination(void) {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGTERM);
  signal(SIGTERM, SIG_DFL);
  sigprocmask(SIG_UNBLOCK, &signals, NULL);
}

static void fail(Batch *batch, ProblemResult *result, bool is_rejected, const char *reason) {
  result->check = is_rejected ? "rejected" : "failed";
  result->message = printable(batch->context,
                              string_format(batch->context, "check %s: %s", result->check, reason));
  result->judgement =
      is_rejected || result->judgement == JUDGED_WRONG ? JUDGED_WRONG : JUDGED_ERROR;
}

static void note_no_certificate(const Batch *batch, ProblemResult *result) {
  result->check = "no certificate";
  if (!batch->settings.certify)
    return;
  result->message = "the verdict is uncertified";
  if (result->judgement != JUDGED_WRONG)
    result->judgement = JUDGED_ERROR;
}

void verify(Batch *batch, const char *path, const cJSON *trace, ProblemResult *result) {
  const Settings *settings = &batch->settings;
  allow_termination();
  double start = clock_seconds();
  Budget budget = {.memory_limit = settings->megabytes << 20};
  if (settings->seconds > 0)
    budget.deadline = start + settings->seconds + EXTRA_SECONDS;
  TptpHooks hooks = budget_hooks(&budget);
  TptpProblem *problem = tptp_new(&hooks);
  TptpMessage error = {.cause = "out of memory"};
  if (problem) {
    tptp_allow_types(problem);
    tptp_allow_arithmetic(problem);
  }
  if (problem &&
      tptp_read_file(problem, path, &(TptpSearchPath){.tptp_root = getenv("TPTP")}, &error)) {
    CheckResult check = check_trace(problem, trace, &budget);
    if (check.outcome == CHECK_VERIFIED)
      result->check = "verified";
    else if (check.outcome == CHECK_NO_CERTIFICATE)
      note_no_certificate(batch, result);
    else
      fail(batch, result, check.outcome == CHECK_REJECTED, check.reason);
  } else {
    fail(batch, result, false, error.cause);
  }
  tptp_free(problem);
  result->check_seconds = clock_seconds() - start;
}
