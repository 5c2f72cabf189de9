/* A context owns the memory and counts the work of one computation on one thread.
 *
 * Nothing here returns a failure. Running out of memory, time or ticks unwinds to context_run, and
 * context_close frees whatever was allocated. So code that runs under a context keeps all its
 * memory in it, or registers a cleanup.
 */
#ifndef PROVER_BASE_CONTEXT_H
#define PROVER_BASE_CONTEXT_H

#include <setjmp.h>
#include <stdint.h>

#include "base/budget.h"
#include "base/statistics.h"

enum { MEMORY_GRAIN = 8, MEMORY_SMALL = 512 };

typedef struct Context {
  /* Ticks stand in for time and are the same on every run. One is about 10 ns of work. */
  uint64_t ticks, next_poll;
  uint64_t tick_limit;
  Budget *budget;
  const atomic_bool *superseded;                       /* optional */
  void (*on_poll)(void *user, const struct Context *); /* optional; for progress */
  void *poll_user;
  Statistics statistics;

  jmp_buf *exit;
  uintptr_t stack_floor; /* UINTPTR_MAX until a run needs it: finding it may take 0.1 ms */
  Halt halt;
  char message[256];

  size_t memory_used;
  struct Block *blocks;
  struct Cleanup *cleanups;
  char *chunk, *chunk_end;
  size_t chunk_size;
  void *free_lists[MEMORY_SMALL / MEMORY_GRAIN + 1];
} Context;

void context_open(Context *context, Budget *budget);
void context_close(Context *context);

/* Calls `work` and says how it ended. Runs on one context may nest. */
Halt context_run(Context *context, void (*work)(void *), void *argument);

/* The same for work that may be given up: it halts with HALT_TICKS after that many more. */
Halt context_run_briefly(Context *context, uint64_t ticks, void (*work)(void *), void *argument);

_Noreturn void context_halt(Context *context, Halt halt);
_Noreturn void context_fail(Context *context, Halt halt, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Has context_close call `release`, last registered first, before any memory is freed. */
void context_defer(Context *context, void (*release)(void *), void *argument);

/* Sets the tick count at which work halts; UINT64_MAX is none. */
void context_limit_ticks(Context *context, uint64_t limit);

/* Why work should end now, or HALT_NONE. For callers that must not be unwound through. */
Halt context_status(Context *context);
void context_poll(Context *context);

/* Every loop whose length the input controls ticks, which is how the limits are kept. */
static inline void tick(Context *context, uint64_t count) {
  context->ticks += count;
  if (__builtin_expect(context->ticks >= context->next_poll, 0))
    context_poll(context);
}

/* For recursion that no depth limit bounds. */
void context_measure_stack(Context *context);
static inline void context_check_stack(Context *context) {
  if (__builtin_expect((uintptr_t)__builtin_frame_address(0) < context->stack_floor, 0))
    context_measure_stack(context);
}

#endif
