#include "tools/cli/prove/further.h"

#include <string.h>

#include "evidence/render/further.h"
#include "tools/cli/progress.h"

/* The search ends when nobody reads on. */
static void print_answer(void *prover, const ResolventAnswer *answer) {
  progress_erase();
  fputs(answer->text, stdout);
  if (fflush(stdout))
    resolvent_cancel(prover);
}

void prove_go_further(const ProveSettings *settings, Resolvent *prover) {
  if (settings->answers)
    resolvent_find_answers(prover, settings->answers, settings->json ? NULL : print_answer, prover);
  if (settings->minimize)
    resolvent_minimize(prover);
  progress_erase();
  resolvent_resume(prover); /* what was found before an interrupt is still to be written */
}

static bool starts_with(const char *text, const char *start) {
  return !strncmp(text, start, strlen(start));
}

const char *prove_skip_streamed(const ProveSettings *settings, const char *text) {
  while (settings->answers && (starts_with(text, SZS_ANSWER) || starts_with(text, SKOLEM_LINE)))
    text = strchr(text, '\n') + 1;
  return text;
}
