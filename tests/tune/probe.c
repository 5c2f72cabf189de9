/* Runs strategies for the tuner, reading each problem only once. A line of input is
 *
 *     problem TAB ticks TAB strategy [TAB file]
 *
 * and the line of output has the outcome, the ticks used, the processor's seconds and the problem's
 * shape. With a file, the examples that a proof gives for learning are written to it. */
#include <inttypes.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "base/stack.h"
#include "portfolio/attempt.h"
#include "portfolio/shape.h"
#include "tests/tune/examples.h"

enum { MAX_PROBLEMS = 20000, MEMORY_LIMIT = 2000 << 20 };

typedef struct {
  char *path;
  TptpProblem *problem; /* NULL if it is in a logic that the prover does not take */
  Shape shape;
  RelevanceIndex *relevance;
} Known;

typedef struct {
  Budget budget;
  Context context;
  Known known[MAX_PROBLEMS];
  size_t count;
} Probe;

static const Known *load(Probe *probe, const char *path) {
  for (size_t i = 0; i < probe->count; i++)
    if (!strcmp(probe->known[i].path, path))
      return &probe->known[i];
  if (probe->count == MAX_PROBLEMS)
    abort();
  Known *known = &probe->known[probe->count++];
  *known = (Known){memory_string(&probe->context, path), .problem = tptp_new(&(TptpHooks){0})};
  TptpMessage error;
  tptp_allow_types(known->problem);
  tptp_allow_arithmetic(known->problem);
  if (!tptp_read_file(known->problem, path, &(TptpSearchPath){.tptp_root = getenv("TPTP")},
                      &error)) {
    fprintf(stderr, "%s:%u:%u: %s\n", error.file, error.line, error.column, error.cause);
    if (error.status != TPTP_INAPPROPRIATE)
      exit(2);
    tptp_free(known->problem);
    known->problem = NULL;
    return known;
  }
  known->shape = shape_of(known->problem);
  known->relevance = relevance_index_new(&probe->context, known->problem);
  return known;
}

static void run(const Known *known, uint64_t ticks, const Strategy *strategy,
                const char *examples) {
  static const char *const OUTCOMES[] = {"unknown", "refuted", "satisfied", "satisfied"};
  if (!known->problem) {
    puts("exhausted\t0\t0\t");
    return;
  }
  Budget budget = {.memory_limit = MEMORY_LIMIT};
  clock_t start = clock();
  Attempt *attempt = attempt_new(known->problem, known->relevance, strategy, &budget);
  Halt halt = attempt_run(attempt, ticks, ticks);
  bool is_over = halt ? halt != HALT_TICKS : attempt->is_finished;
  const char *outcome = halt == HALT_FAULT             ? "fault"
                        : !attempt->outcome && is_over ? "exhausted"
                                                       : OUTCOMES[attempt->outcome];
  uint64_t used = attempt->context.ticks;
  if (examples && attempt->outcome == OUTCOME_REFUTED && attempt->saturation)
    examples_write(attempt, examples);
  attempt_free(attempt);
  printf("%s\t%" PRIu64 "\t%.4f\t%s\n", outcome, used, (double)(clock() - start) / CLOCKS_PER_SEC,
         shape_name(known->shape));
}

static void serve(void *argument) {
  Probe *probe = argument;
  char line[3 * STRATEGY_MAX_LINE];
  context_open(&probe->context, &probe->budget);
  while (fgets(line, sizeof line, stdin)) {
    char *rest = NULL, *path = strtok_r(line, "\t\n", &rest);
    const char *ticks = strtok_r(NULL, "\t\n", &rest), *settings = strtok_r(NULL, "\t\n", &rest);
    Strategy strategy = strategy_default();
    StrategyError error = {.cause = "a field is missing"};
    if (!settings || !strategy_parse(&strategy, settings, &error)) {
      fprintf(stderr, "probe: %s\n", error.cause);
      exit(2);
    }
    run(load(probe, path), strtoull(ticks, NULL, 10), &strategy, strtok_r(NULL, "\t\n", &rest));
    fflush(stdout);
  }
}

int main(void) {
  static Probe probe;
  mallopt(M_TRIM_THRESHOLD, 256 << 20); /* the next run uses the same pages */
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  return !stack_run_deep(serve, &probe);
}
