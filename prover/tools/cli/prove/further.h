/* --answers and --minimize: the work that follows a verdict. */
#ifndef PROVER_TOOLS_CLI_PROVE_FURTHER_H
#define PROVER_TOOLS_CLI_PROVE_FURTHER_H

#include "resolvent.h"
#include "tools/cli/prove/prove.h"

/* Call it after the status line. But for --json, it prints each answer as it comes. */
void prove_go_further(const ProveSettings *settings, Resolvent *prover);

/* What is left of a rendered result without the lines that were printed then. */
const char *prove_skip_streamed(const ProveSettings *settings, const char *text);

#endif
