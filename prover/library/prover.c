/* A prover's life, its memory, and the way onto its deep stack. */
#include "library/prover.h"

#include <assert.h>
#include <stdlib.h>

#include "base/arena.h"

enum { DEFAULT_SECONDS = 60 };
static const uint64_t DEFAULT_MEMORY = (uint64_t)4096 << 20;

typedef struct {
  Context *context;
  void (*work)(void *);
  void *argument;
} Call;

const char *resolvent_version(void) {
  return RESOLVENT_VERSION;
}

Resolvent *resolvent_new(void) {
  Resolvent *prover = calloc(1, sizeof *prover);
  if (!prover)
    return NULL;
  prover->budget.memory_limit = DEFAULT_MEMORY < SIZE_MAX ? DEFAULT_MEMORY : SIZE_MAX;
  prover->budget.keeps_arena = true;
  prover->options =
      (Options){.seconds = DEFAULT_SECONDS, .cores = 1, .strategy = strategy_default()};
  pthread_mutex_init(&prover->callbacks.turn, NULL);
  context_open(&prover->result.context, &prover->budget);
  context_open(&prover->result.lasting, &prover->budget);
  context_open(&prover->rendering, &prover->budget);
  context_open(&prover->printing, &prover->budget);
  context_open(&prover->clausifying, &prover->budget);
  context_open(&prover->unifying[0], &prover->budget);
  context_open(&prover->unifying[1], &prover->budget);
  TptpHooks hooks = budget_hooks(&prover->budget);
  hooks.warn = problem_warn;
  prover->problem = tptp_new(&hooks);
  prepared_open(&prover->prepared, prover->problem, &prover->budget);
  if (!prover->problem) {
    resolvent_free(prover);
    return NULL;
  }
  tptp_allow_types(prover->problem);
  tptp_allow_arithmetic(prover->problem);
  return prover;
}

void resolvent_free(Resolvent *prover) {
  if (!prover)
    return;
  result_drop(prover);
  worker_stop(&prover->worker);
  context_close(&prover->rendering);
  context_close(&prover->printing);
  context_close(&prover->clausifying);
  context_close(&prover->unifying[0]);
  context_close(&prover->unifying[1]);
  prepared_close(&prover->prepared);
  prover_release(prover, NULL);
  arena_drop_idle(&prover->budget);
  tptp_free(prover->problem);
  pthread_mutex_destroy(&prover->callbacks.turn);
  free(prover->options.include_dir);
  free(prover->options.name);
  free(prover);
}

void *prover_keep(Resolvent *prover, size_t size) {
  size += sizeof(Kept);
  if (budget_charge(&prover->budget, (ptrdiff_t)size)) {
    Kept *block = calloc(1, size);
    if (block) {
      *block = (Kept){prover->kept, size};
      prover->kept = block;
      return block + 1;
    }
    budget_charge(&prover->budget, -(ptrdiff_t)size);
  }
  prover_fail_halted(prover, HALT_MEMORY, "");
  return NULL;
}

void prover_release(Resolvent *prover, const Kept *last) {
  while (prover->kept != last) {
    Kept *block = prover->kept;
    assert(block); /* `last` is on the stack */
    prover->kept = block->older;
    budget_charge(&prover->budget, -(ptrdiff_t)block->size);
    free(block);
  }
}

void prover_start_clock(Resolvent *prover) {
  double seconds = prover->options.seconds;
  prover->budget.deadline = seconds > 0 ? clock_seconds() + seconds : 0;
}

bool prover_run_deep(Resolvent *prover, void (*work)(void *), void *argument) {
  return worker_run(&prover->worker, work, argument) ||
         prover_fail(prover, RESOLVENT_MEMORY_OUT, "there is no memory for a thread and its stack");
}

static void run_in_context(void *argument) {
  Call *call = argument;
  context_run(call->context, call->work, call->argument);
}

bool prover_run(Resolvent *prover, Context *context, void (*work)(void *), void *argument) {
  Budget *budget = context->budget;
  context_close(context);
  context_open(context, budget);
  prover_start_clock(prover);
  return prover_run_deep(prover, run_in_context, &(Call){context, work, argument}) &&
         (!context->halt || prover_fail_halted(prover, context->halt, context->message));
}

void resolvent_cancel(Resolvent *prover) {
  prover->budget.interrupted = true;
}

void resolvent_resume(Resolvent *prover) {
  prover->budget.interrupted = false;
}
