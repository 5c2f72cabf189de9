#include "cli/allowance.h"

#include <malloc.h>
#include <sys/resource.h>

/* The program's code, its libraries and its stacks, which no budget counts. */
enum { UNCOUNTED = 4 << 20, AMPLE = 2000 << 20 };

/* Left alone, glibc comes to serve blocks of up to 32 MB from its heap, where they grow by being
 * copied and stay resident when they are freed. Under a small limit that is too much. */
static void map_large_blocks(uint64_t allowance) {
#ifdef M_MMAP_THRESHOLD
  enum { SHARE = 64, LEAST = 128 << 10, MOST = 32 << 20 };
  if (allowance && allowance / SHARE < MOST)
    mallopt(M_MMAP_THRESHOLD, allowance / SHARE > LEAST ? (int)(allowance / SHARE) : LEAST);
#endif
  (void)allowance;
}

size_t memory_allowance(uint64_t megabytes) {
  uint64_t bytes = megabytes << 20;
  bytes -= bytes > 2 * UNCOUNTED ? UNCOUNTED : bytes / 2;
  /* Stacks and term arenas reserve addresses that they never use. */
  struct rlimit addresses;
  if (!getrlimit(RLIMIT_AS, &addresses) && addresses.rlim_cur != RLIM_INFINITY &&
      (!bytes || bytes > addresses.rlim_cur / 2))
    bytes = addresses.rlim_cur / 2;
  map_large_blocks(bytes);
  return bytes < SIZE_MAX ? (size_t)bytes : SIZE_MAX;
}

void keep_freed_memory(uint64_t megabytes) {
#ifdef M_TOP_PAD
  size_t bytes = memory_allowance(megabytes);
  if (bytes && bytes < AMPLE)
    return;
  mallopt(M_TOP_PAD, 8 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif
}

void allow_time(Resolvent *prover, double limit, double spent) {
  const double instant = 1e-9;
  resolvent_set_time_limit(prover, limit == 0 ? 0 : limit > spent ? limit - spent : instant);
}
