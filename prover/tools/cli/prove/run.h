/* One search of `resolvent prove` with its report, for the files of this folder. */
#ifndef PROVER_TOOLS_CLI_PROVE_RUN_H
#define PROVER_TOOLS_CLI_PROVE_RUN_H

#include "evidence/trace/trace.h"
#include "tools/cli/destination.h"
#include "tools/cli/prove/prove.h"

typedef struct {
  const ProveSettings *settings;
  Resolvent *prover;
  double began, processor_began;
  Destination destination;
  bool is_only_json; /* standard output holds the trace and nothing else */
  /* Under --each-conjecture: the one in hand, and whether any has written to the destination. */
  ReportConjecture conjecture;
  bool has_written;
} ProveRun;

/* Starts the clocks again, proves and reports. Returns the exit status, with the watch held. */
int prove_anew(ProveRun *run);

/* ---- each.c ---- */

/* Makes one line of a trace, in place. */
void join_lines(char *trace);

/* Under --each-conjecture, on one line. */
void print_trace(const ProveSettings *settings, FILE *stream, const char *trace);

/* Calls prove_anew for each conjecture that has been read, and commits the destination. */
int prove_each(ProveRun *run);

#endif
