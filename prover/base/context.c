#include "base/context.h"

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/stack.h"

enum { TICKS_BETWEEN_POLLS = 1 << 15 };

typedef struct Cleanup {
  struct Cleanup *next;
  void (*release)(void *);
  void *argument;
} Cleanup;

void context_open(Context *context, Budget *budget) {
  *context = (Context){.budget = budget, .tick_limit = UINT64_MAX};
}

void context_close(Context *context) {
  for (Cleanup *cleanup = context->cleanups; cleanup; cleanup = cleanup->next)
    cleanup->release(cleanup->argument);
  context->cleanups = NULL;
  memory_release_all(context);
}

Halt context_run(Context *context, void (*work)(void *), void *argument) {
  jmp_buf exit;
  jmp_buf *outer = context->exit;
  if (!outer)
    context->stack_floor = UINTPTR_MAX;
  context->exit = &exit;
  if (!setjmp(exit)) {
    work(argument);
    context->halt = HALT_NONE;
  }
  context->exit = outer;
  return context->halt;
}

Halt context_run_briefly(Context *context, uint64_t ticks, void (*work)(void *), void *argument) {
  uint64_t limit = context->tick_limit;
  if (context->ticks + ticks < limit)
    context_limit_ticks(context, context->ticks + ticks);
  Halt halt = context_run(context, work, argument);
  context_limit_ticks(context, limit);
  return halt;
}

void context_halt(Context *context, Halt halt) {
  assert(halt != HALT_NONE);
  context->halt = halt;
  if (!context->exit)
    abort(); /* only tests work outside context_run */
  longjmp(*context->exit, 1);
}

void context_fail(Context *context, Halt halt, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(context->message, sizeof context->message, format, arguments);
  va_end(arguments);
  context_halt(context, halt);
}

void context_measure_stack(Context *context) {
  context->stack_floor = stack_floor();
  if ((uintptr_t)__builtin_frame_address(0) < context->stack_floor)
    context_fail(context, HALT_LIMIT, "a term or formula is nested too deeply");
}

void context_defer(Context *context, void (*release)(void *), void *argument) {
  Cleanup *cleanup = memory_allocate(context, sizeof *cleanup);
  *cleanup = (Cleanup){context->cleanups, release, argument};
  context->cleanups = cleanup;
}

void context_limit_ticks(Context *context, uint64_t limit) {
  context->tick_limit = limit;
  context->next_poll = 0;
}

Halt context_status(Context *context) {
  if (context->ticks >= context->tick_limit)
    return HALT_TICKS;
  if (context->superseded && *context->superseded)
    return HALT_SUPERSEDED;
  if (context->on_poll)
    context->on_poll(context->poll_user, context);
  return budget_poll(context->budget);
}

void context_poll(Context *context) {
  Halt halt = context_status(context);
  if (halt)
    context_halt(context, halt);
  uint64_t left = context->tick_limit - context->ticks;
  context->next_poll = context->ticks + (left < TICKS_BETWEEN_POLLS ? left : TICKS_BETWEEN_POLLS);
}
