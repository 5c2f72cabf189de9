#include "tests/fuzz/reach.h"

#include <string.h>

#include "saturate/simplify/wide_conflict.h"

enum {
  UNTYPED = 1 << LOGIC_UNTYPED,
  TYPED = 1 << LOGIC_TYPED,
  ARITHMETIC = 1 << LOGIC_ARITHMETIC,
};

typedef struct {
  Resolvent *prover;
  const Strategy *strategy;
  TrialAnswer answer;
} Verdict;

typedef struct Part {
  const char *name;
  unsigned logics;
  int engine; /* for the tests that ask for one */
  bool (*is_used)(const struct Part *part, const Verdict *verdict);
} Part;

static bool has_step(const Verdict *verdict, const char *rule, size_t least_parents) {
  size_t count = verdict->answer == ANSWER_REFUTED ? resolvent_step_count(verdict->prover) : 0;
  for (size_t i = 0; i < count; i++) {
    const ResolventStep *step = resolvent_step(verdict->prover, i);
    if (!strcmp(step->rule, rule) && step->parents.count >= least_parents)
      return true;
  }
  return false;
}

static bool uses_engine(const Part *part, const Verdict *verdict) {
  return verdict->strategy->engine == part->engine;
}

static bool uses_rule(const Part *part, const Verdict *verdict) {
  return has_step(verdict, part->name, 0);
}

static bool refutes_with_counter(const Part *part, const Verdict *verdict) {
  return verdict->answer == ANSWER_REFUTED && resolvent_statistic(verdict->prover, part->name);
}

static bool has_counter(const Part *part, const Verdict *verdict) {
  return resolvent_statistic(verdict->prover, part->name);
}

/* The triggers have had a round since, so the saturation did not settle it alone. */
static bool uses_lemmas(const Part *part, const Verdict *verdict) {
  return has_counter(part, verdict) && resolvent_statistic(verdict->prover, "trigger_rounds");
}

static bool uses_wide_conflict(const Part *part, const Verdict *verdict) {
  return uses_engine(part, verdict) && has_step(verdict, "unit_propagation", WIDE_CLAUSE + 1);
}

/* Saturation has few other reasons to instantiate a clause. */
static bool uses_type_instances(const Part *part, const Verdict *verdict) {
  if (!uses_engine(part, verdict) || !verdict->strategy->monomorphise)
    return false;
  const ResolventStep *step;
  for (size_t i = 0; (step = resolvent_step(verdict->prover, i)); i++) {
    if (strcmp(step->rule, "instantiation") != 0)
      continue;
    size_t parent = step->parents.items[0] - 1;
    const ResolventBinding *first = resolvent_step_sort(verdict->prover, parent, 0);
    if (first && !strcmp(first->term, "$tType"))
      return true;
  }
  return false;
}

static bool has_several_domains(const Part *part, const Verdict *verdict) {
  return uses_engine(part, verdict) && resolvent_model_sort(verdict->prover, 1);
}

static bool has_answer(const Part *part, const Verdict *verdict) {
  (void)part;
  return resolvent_answer(verdict->prover, 0, 0);
}

static bool has_certified_set(const Part *part, const Verdict *verdict) {
  (void)part;
  return verdict->answer == ANSWER_SATURATED && !resolvent_unchecked(verdict->prover) &&
         resolvent_evidence(verdict->prover) == RESOLVENT_SATURATION;
}

static const Part parts[] = {
    {"engine=saturation", UNTYPED | TYPED | ARITHMETIC, ENGINE_SATURATION, uses_engine},
    {"engine=models", UNTYPED | TYPED, ENGINE_MODELS, uses_engine},
    {"engine=instances", UNTYPED | TYPED, ENGINE_INSTANCES, uses_engine},
    {"engine=triggers", UNTYPED | TYPED | ARITHMETIC, ENGINE_TRIGGERS, uses_engine},
    {"answers", UNTYPED | TYPED | ARITHMETIC, .is_used = has_answer},
    {"certified saturations", UNTYPED | TYPED, .is_used = has_certified_set},
    {"wide conflict", UNTYPED, ENGINE_SATURATION, uses_wide_conflict},
    {"conditional_rewrites", UNTYPED | TYPED | ARITHMETIC, .is_used = refutes_with_counter},
    {"extensional_resolvents", UNTYPED | TYPED, .is_used = refutes_with_counter},
    {"nucleus_resolvents", UNTYPED | TYPED | ARITHMETIC, .is_used = refutes_with_counter},
    {"undeferred", UNTYPED, .is_used = has_counter},
    {"unselected_premises", UNTYPED | TYPED | ARITHMETIC, .is_used = refutes_with_counter},
    {"trigger_lemmas", UNTYPED | TYPED | ARITHMETIC, .is_used = uses_lemmas},
    {"lift", TYPED, .is_used = uses_rule},
    {"cases", TYPED, .is_used = uses_rule},
    {"truth_values", TYPED, .is_used = uses_rule},
    {"monomorphisation", TYPED, ENGINE_SATURATION, uses_type_instances},
    {"several domains", TYPED, ENGINE_MODELS, has_several_domains},
    {"linear_arithmetic", ARITHMETIC, .is_used = uses_rule},
    {"arithmetic_axiom", ARITHMETIC, .is_used = uses_rule},
};

enum { PART_COUNT = sizeof parts / sizeof *parts };
_Static_assert((int)PART_COUNT <= MAX_PARTS, "each part has a counter");

void reach_note(Reach *reach, Resolvent *prover, const Settings *settings, TrialAnswer answer) {
  Verdict verdict = {prover, &settings->strategy, answer};
  for (unsigned i = 0; i < PART_COUNT && answer != ANSWER_NONE && !settings->is_schedule; i++)
    reach->trials[i] += parts[i].is_used(&parts[i], &verdict);
}

bool reach_print(const Reach *reach, Logic logic) {
  bool has_reached_all = true;
  printf("%-24s %8s\n", "with", "verdicts");
  for (unsigned i = 0; i < PART_COUNT; i++) {
    if (!(parts[i].logics & 1U << logic))
      continue;
    printf("%-24s %8llu\n", parts[i].name, (unsigned long long)reach->trials[i]);
    has_reached_all = has_reached_all && reach->trials[i];
  }
  return has_reached_all;
}
