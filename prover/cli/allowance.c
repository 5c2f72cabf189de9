#include "cli/allowance.h"

#include <sys/resource.h>

/* The program's code, its libraries and its stacks, which no budget counts. */
enum { UNCOUNTED = 4 << 20 };

size_t memory_allowance(uint64_t megabytes) {
  uint64_t bytes = megabytes << 20;
  bytes -= bytes > 2 * UNCOUNTED ? UNCOUNTED : bytes / 2;
  /* Stacks and term arenas reserve addresses that they never use. */
  struct rlimit addresses;
  if (!getrlimit(RLIMIT_AS, &addresses) && addresses.rlim_cur != RLIM_INFINITY &&
      (!bytes || bytes > addresses.rlim_cur / 2))
    bytes = addresses.rlim_cur / 2;
  return bytes < SIZE_MAX ? (size_t)bytes : SIZE_MAX;
}

void allow_time(Resolvent *prover, double limit, double spent) {
  const double instant = 1e-9;
  resolvent_set_time_limit(prover, limit == 0 ? 0 : limit > spent ? limit - spent : instant);
}
