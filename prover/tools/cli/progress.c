#include "tools/cli/progress.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tools/batch/bar.h"

static bool shown;

bool stderr_is_terminal(void) {
  const char *terminal = getenv("TERM");
  return isatty(STDERR_FILENO) && !(terminal && !strcmp(terminal, "dumb"));
}

bool progress_is_welcome(void) {
  pid_t foreground = tcgetpgrp(STDERR_FILENO);
  return stderr_is_terminal() && (foreground <= 0 || foreground == getpgrp());
}

void progress_show_line(const char *line) {
  if (!progress_is_welcome())
    return;
  fprintf(stderr, PROGRESS_ERASE "%.*s", screen_columns() - 1, line);
  shown = true;
}

void progress_show(void *unused, const ResolventProgress *progress) {
  (void)unused;
  char line[160];
  snprintf(line, sizeof line, "%% %.1f s, strategy %llu: %llu given, %llu generated, %zu MB",
           progress->seconds, (unsigned long long)progress->strategies,
           (unsigned long long)progress->given, (unsigned long long)progress->generated,
           progress->memory >> 20);
  progress_show_line(line);
}

void progress_erase(void) {
  if (shown)
    fputs(PROGRESS_ERASE, stderr);
  shown = false;
}
