/* The model finder and the instantiation engine on seeded random problems. Every proof and model
 * goes through the checker, so a verdict that comes with one is right. */
#include <stdio.h>
#include <string.h>

#include "resolvent.h"
#include "tests/support/fixture.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef struct {
  ResolventStatus status;
  ResolventEvidence evidence;
  uint32_t size;
} EngineAnswer;

static EngineAnswer ask(const char *problem, const char *strategy, uint64_t ticks) {
  Resolvent *prover = resolvent_new();
  assert_true(resolvent_set_strategy(prover, strategy) && resolvent_set_check(prover, true) &&
              resolvent_set_tick_limit(prover, ticks) && resolvent_add_text(prover, "t", problem));
  EngineAnswer answer = {.status = resolvent_prove(prover)};
  if (answer.status == RESOLVENT_FAULT)
    fail_msg("%s: %s\n%s", strategy, resolvent_error(prover)->cause, problem);
  answer.evidence = resolvent_evidence(prover);
  answer.size = resolvent_model_size(prover);
  resolvent_free(prover);
  return answer;
}

/* Copies a random shape, with a random leaf for each '_'. */
static void add_shape(Text *text, Random *random, const char *shape, const char *const *leaves,
                      uint32_t leaf_count) {
  for (; *shape; shape++)
    if (*shape == '_')
      text_add(text, leaves[random_below(random, leaf_count)]);
    else
      text_append(text, shape, 1);
}

static const char *function_free_problem(Context *context, uint64_t seed) {
  static const char *const shapes[] = {"p(_)",     "~p(_)",     "q(_,_)", "~q(_,_)", "~q(_,_)",
                                       "s(_,_,_)", "~s(_,_,_)", "t(_,_)", "~t(_,_)", "r",
                                       "~r",       "_=_",       "_!=_"};
  static const char *const leaves[] = {"X", "Y", "Z", "a", "b", "X", "c", "d", "\"o\"", "\"u\""};
  Random random = {seed};
  Text text = {.context = context};
  uint32_t shape_count = seed % 3 ? 11 : 13, leaf_count = 3 + random_below(&random, 8);
  for (uint32_t clauses = 4 + random_below(&random, 36); clauses; clauses--) {
    text_add(&text, "cnf(c,axiom,");
    for (uint32_t i = random_below(&random, 5) ? 2 + random_below(&random, 2) : 1; i; i--) {
      add_shape(&text, &random, shapes[random_below(&random, shape_count)], leaves, leaf_count);
      text_add(&text, i > 1 ? " | " : ").\n");
    }
  }
  return text_take(&text);
}

static void function_free_sets_are_decided_with_a_certificate(void **state) {
  static const char *const lines[] = {
      "engine=instances,pure=off",
      "engine=instances,grounding_limit=10",
      "engine=instances,grounding_limit=0,pure=off",
      "engine=instances,grounding_limit=0,instance_selection=negative,split_general=on",
      "engine=instances,grounding_limit=0,instance_selection=positive,eliminate=on",
      "engine=instances,grounding_limit=0,instance_selection=rare,seed=1",
      "engine=models,pure=off",
      "engine=models,model_eager=1,model_sorts=off,blocked=on",
  };
  unsigned satisfiable = 0, problems = 200;
  for (uint64_t seed = 1; seed <= problems; seed++) {
    const char *problem = function_free_problem(&((Fixture *)*state)->context, seed);
    ResolventStatus first = RESOLVENT_UNKNOWN;
    for (size_t i = 0; i < COUNT(lines); i++) {
      EngineAnswer answer = ask(problem, lines[i], 0);
      first = i ? first : answer.status;
      if (answer.status != first ||
          answer.evidence !=
              (first == RESOLVENT_SATISFIABLE ? RESOLVENT_MODEL : RESOLVENT_REFUTATION))
        fail_msg("%s: %s\n%s", lines[i], resolvent_status_name(answer.status), problem);
    }
    satisfiable += first == RESOLVENT_SATISFIABLE;
  }
  assert_in_range(satisfiable, problems / 4, 3 * problems / 4);
}

static void no_two_engines_contradict_each_other(void **state) {
  static const char *const lines[] = {
      "engine=models",    "engine=models,model_eager=4,model_arity=3",
      "engine=instances", "split=off",
      "split=given",      "split=new,ground_check=5"};
  Fixture *fixture = *state;
  unsigned satisfiable = 0, refuted = 0;
  for (uint64_t seed = 1; seed <= 100; seed++) {
    Random random = {seed};
    Text text = {.context = &fixture->context};
    for (uint32_t clauses = 3 + random_below(&random, 12); clauses; clauses--)
      text_format(&text, "cnf(c,axiom,%s).\n",
                  fixture_random_clause(fixture, &random, 1 + random_below(&random, 3),
                                        random_below(&random, 3), 3));
    bool has_model = false, has_proof = false;
    for (size_t i = 0; i < COUNT(lines); i++) {
      ResolventStatus status = ask(text_string(&text), lines[i], 200000).status;
      has_model |= status == RESOLVENT_SATISFIABLE;
      has_proof |= status == RESOLVENT_UNSATISFIABLE;
    }
    if (has_model && has_proof)
      fail_msg("%s", text_string(&text));
    satisfiable += has_model, refuted += has_proof;
  }
  assert_true(satisfiable >= 20 && refuted >= 20);
}

/* A hidden interpretation, from which clauses that are true in it are drawn. */
enum { MAX_SIZE = 4, MAX_ASSIGNMENTS = MAX_SIZE * MAX_SIZE * MAX_SIZE };

typedef struct {
  Random random;
  uint32_t size;
  uint64_t secret; /* a table's entry is a hash of this, the symbol and the arguments */
  Text text;
} Planter;

typedef struct {
  uint32_t at[MAX_ASSIGNMENTS]; /* under each assignment to X, Y and Z */
} Values;

static Values plant_term(Planter *planter, uint32_t depth);

static Values plant_application(Planter *planter, char symbol, uint32_t arity, uint32_t depth,
                                uint32_t range) {
  Values rows = {0};
  text_format(&planter->text, "%c", symbol);
  for (uint32_t i = 0; i < arity; i++) {
    text_add(&planter->text, i ? "," : "(");
    Values argument = plant_term(planter, depth);
    for (uint32_t j = 0; j < MAX_ASSIGNMENTS; j++)
      rows.at[j] = rows.at[j] * MAX_SIZE + argument.at[j];
  }
  text_add(&planter->text, arity ? ")" : "");
  for (uint32_t j = 0; j < MAX_ASSIGNMENTS; j++)
    rows.at[j] =
        random_below(&(Random){hash_mix(planter->secret, key_pair(symbol, rows.at[j]))}, range);
  return rows;
}

static Values plant_term(Planter *planter, uint32_t depth) {
  uint32_t kind = random_below(&planter->random, depth ? 10 : 6);
  if (kind >= 3)
    return plant_application(planter, "abcghff"[kind - 3], (kind >= 6) + (kind >= 8), depth - 1,
                             planter->size);
  Values values;
  text_format(&planter->text, "%c", "XYZ"[kind]);
  for (uint32_t j = 0; j < MAX_ASSIGNMENTS; j++)
    values.at[j] = (j >> 2 * kind) % MAX_SIZE % planter->size;
  return values;
}

/* The assignments that make the literal true, as bits. */
static uint64_t plant_literal(Planter *planter, bool has_equality) {
  uint32_t kind = random_below(&planter->random, has_equality ? 4 : 2);
  bool negative = random_below(&planter->random, 2);
  Values left, right = {0};
  if (kind < 2) {
    text_add(&planter->text, negative ? "~" : "");
    left = plant_application(planter, "pq"[kind], kind + 1, 2, 2);
  } else {
    left = plant_term(planter, 2);
    text_add(&planter->text, negative ? "!=" : "=");
    right = plant_term(planter, 1);
  }
  uint64_t bits = 0;
  for (uint32_t j = 0; j < MAX_ASSIGNMENTS; j++)
    bits |= (uint64_t)((left.at[j] == right.at[j]) != negative) << j;
  return bits;
}

static const char *planted_problem(Context *context, uint64_t seed, uint32_t size) {
  Planter planter = {{seed}, size, hash_mix(1, seed), {.context = context}};
  for (uint32_t clauses = 10 + random_below(&planter.random, 70); clauses;) {
    size_t start = planter.text.length;
    uint64_t bits = 0;
    text_add(&planter.text, "cnf(c,axiom,");
    for (uint32_t i = 1 + random_below(&planter.random, 3); i; i--) {
      bits |= plant_literal(&planter, seed % 2);
      text_add(&planter.text, i > 1 ? " | " : ").\n");
    }
    if (bits == UINT64_MAX)
      clauses--;
    else
      planter.text.length = start;
  }
  return text_take(&planter.text);
}

/* Sorts, splitting, symmetry breaking and held clauses may lose no model, and no small one. */
static void the_finder_finds_a_model_as_small_as_a_planted_one(void **state) {
  static const char *const lines[] = {"model_sorts=off,model_split=1000000", "model_split=2",
                                      "model_eager=1", "model_stable=off,model_eager=20,seed=2"};
  unsigned large = 0;
  for (uint64_t seed = 1; seed <= 120; seed++) {
    uint32_t size = 2 + seed % 3, least = 0;
    const char *problem = planted_problem(&((Fixture *)*state)->context, seed, size);
    for (size_t i = 0; i < COUNT(lines); i++) {
      char line[128];
      snprintf(line, sizeof line, "engine=models,model_limit=%u,%s", size, lines[i]);
      EngineAnswer answer = ask(problem, line, 0);
      least = i ? least : answer.size;
      if (answer.evidence != RESOLVENT_MODEL || answer.size < least || answer.size > size)
        fail_msg("%s: %s\n%s", line, resolvent_status_name(answer.status), problem);
    }
    large += least >= 3;
  }
  assert_true(large >= 10);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      fixture_test(function_free_sets_are_decided_with_a_certificate),
      fixture_test(no_two_engines_contradict_each_other),
      fixture_test(the_finder_finds_a_model_as_small_as_a_planted_one),
  };
  return run_tests_deep(tests);
}
