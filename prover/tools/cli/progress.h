/* One line on a terminal's standard error that is rewritten as the search goes on. */
#ifndef PROVER_TOOLS_CLI_PROGRESS_H
#define PROVER_TOOLS_CLI_PROGRESS_H

#include "resolvent.h"

#define PROGRESS_ERASE "\r\033[K"

/* Whether standard error is a terminal that understands control sequences. */
bool stderr_is_terminal(void);

/* The same, with this process in the foreground. */
bool progress_is_welcome(void);

void progress_show_line(const char *line);

/* A ResolventOnProgress. */
void progress_show(void *unused, const ResolventProgress *progress);

/* Takes the line away, if it is there. Call it before any other output. */
void progress_erase(void);

#endif
