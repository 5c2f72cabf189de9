/* A variable that only operators of arithmetic stand over is in no trigger, and few terms that are
 * there already would do for it. Arithmetic solves for it, once the others have values. */
#include "ground/triggers/state.h"

enum { EFFORT = 4000, SOME_NODE = 1 };

/* Which variables arithmetic solves for. No trigger has a solvable one, so a trigger can then give
 * the others their values. */
typedef enum { SEEK_SOLVABLE, SEEK_BOUNDED } Seeking;

typedef struct {
  Triggers *engine;
  Quantified *quantified;
  const Numbers *sought;
  Node *instance;
  uint64_t give_up;
  bool is_found;
} Hunt;

static bool solve(void *user) {
  Hunt *hunt = user;
  Triggers *engine = hunt->engine;
  const Quantified *quantified = hunt->quantified;
  for (uint32_t i = 0; i < quantified->clause->variables; i++)
    hunt->instance[i] = engine->values.items[i];
  vec_each (const uint32_t, variable, hunt->sought)
    hunt->instance[*variable] = NO_NODE;
  if (view_evaluate(&engine->view, quantified->clause, hunt->instance) == INSTANCE_TRUE ||
      arithmetic_counterexample(engine->arithmetic, quantified->clause, &quantified->sorts,
                                hunt->instance) != CLAUSE_FALSE)
    return true;
  view_date_nodes(&engine->view, engine->generation);
  hunt->is_found = propose_at_once(engine, quantified, hunt->instance);
  vec_each (const uint32_t, variable, hunt->sought)
    if (hunt->is_found)
      vec_push(engine->context, &engine->view.witnesses, hunt->instance[*variable]);
  return !hunt->is_found;
}

static void fill_and_solve(void *user, uint32_t generation) {
  (void)generation;
  Hunt *hunt = user;
  if (!hunt->is_found)
    values_fill(hunt->engine, hunt->quantified, hunt->give_up, solve, hunt);
}

static void hunt_in(Triggers *engine, Quantified *quantified, Seeking seeking) {
  Context *context = engine->context;
  const Numbers *sought = seeking == SEEK_SOLVABLE ? &quantified->solvable : &quantified->bounded;
  uint32_t variables = quantified->clause->variables;
  Hunt hunt = {engine, quantified, sought, memory_new(context, Node, variables),
               .give_up = context->ticks + EFFORT + engine->effort};
  Matching matching = {&engine->view, values_clear(engine, quantified), .give_up = hunt.give_up,
                       .found = fill_and_solve, .user = &hunt};
  vec_each (const uint32_t, variable, sought)
    matching.values[*variable] = SOME_NODE; /* so that enumeration passes over it */
  if (quantified->programs.count && seeking == SEEK_SOLVABLE)
    program_run(quantified->programs.items, &matching);
  else
    fill_and_solve(&hunt, 0);
  memory_free(context, hunt.instance, variables * sizeof(Node));
}

void propose_counterexamples(Triggers *engine) {
  vec_each (Quantified, quantified, &engine->quantified)
    if (quantified->solvable.count)
      hunt_in(engine, quantified, SEEK_SOLVABLE);
}

/* A claim about all numbers of a range is often needed at an end of it, which no term may name. */
void propose_bounds(Triggers *engine) {
  vec_each (Quantified, quantified, &engine->quantified)
    if (quantified->bounded.count > quantified->solvable.count)
      hunt_in(engine, quantified, SEEK_BOUNDED);
}

bool all_hold_by_arithmetic(Triggers *engine) {
  vec_each (const Quantified, quantified, &engine->quantified)
    if (quantified->solvable.count < quantified->clause->variables)
      return false;
  vec_each (const Quantified, quantified, &engine->quantified)
    if (arithmetic_counterexample(engine->arithmetic, quantified->clause, &quantified->sorts,
                                  values_clear(engine, quantified)) != CLAUSE_TRUE)
      return false;
  return true;
}
