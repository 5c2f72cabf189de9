/* `resolvent prove`: flags.c turns the command line into settings, and prove.c acts on them. */
#ifndef PROVER_TOOLS_CLI_PROVE_PROVE_H
#define PROVER_TOOLS_CLI_PROVE_PROVE_H

#include "tools/cli/command.h"

typedef struct {
  const Command *command;
  const char *path;                            /* "-" is standard input */
  const char *name;                            /* of the problem, for the status line */
  const char *output, *include_dir, *strategy; /* each may be NULL */
  const char *format;                          /* of the evidence, or of the trace under `json` */
  double seconds;
  uint64_t megabytes, ticks;
  unsigned cores;
  uint64_t answers; /* how many to look for; 0 without --answers */
  bool minimize;
  bool each_conjecture;
  bool json, model, check, certify, strict, any_conjecture, stats, quiet, verbose, print_version;
} ProveSettings;

int prove_run(const ProveSettings *settings);

/* The file's name without its folder, its .gz and its extension. */
void name_problem(char *name, size_t size, const char *path);

/* The command's `respell`, for the command lines of E and Vampire. */
Respelling prove_respell(const char *word, const char *next);

/* Prints the trace of a run that was refused. */
void prove_print_refusal(const ProveSettings *settings, const char *cause);

/* Reports a usage error, as JSON too if the settings ask for it. Returns the exit status. */
int prove_refuse(const ProveSettings *settings, const char *cause);

#endif
