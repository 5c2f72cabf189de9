/* Distinct objects and numerals say something by merely occurring: ![X,Y]: X=Y has a model, but
 * none beside a formula that mentions "a" and "b". So a refutation that speaks of such objects also
 * rests on formulas that mention them, and lists those as inputs, though no step has them as
 * parents.
 */
#include "prepare/clausify/transcript.h"

typedef enum { OBJECT_ABSENT, OBJECT_NEEDED, OBJECT_CITED } ObjectState;

typedef struct {
  const TermBank *bank;
  uint8_t *states; /* an ObjectState for each symbol of the problem */
} Objects;

/* The state of the node's symbol if it is a distinct object, and otherwise NULL. */
static uint8_t *state_of(const Objects *objects, const TptpNode *node) {
  bool is_object = node->kind == TPTP_APPLY &&
                   node->value < objects->bank->signature.problem->symbol_count &&
                   symbol_info(objects->bank, node->value)->is_distinct;
  return is_object ? &objects->states[node->value] : NULL;
}

/* Returns how many objects of the expression were in the state `from`, and moves them on. */
static uint32_t advance(const Objects *objects, SyntaxTree expression, ObjectState from) {
  uint32_t count = 0;
  tick(objects->bank->context, 1 + expression->size / 8);
  for (const TptpNode *node = expression; node < expression + expression->size; node++) {
    uint8_t *state = state_of(objects, node);
    if (state && *state == from) {
      ++*state;
      count++;
    }
  }
  return count;
}

/* Returns how many objects the proof has and its inputs lack. One alone is unequal to nothing. */
static uint32_t find_uncited(const Objects *objects, const Proof *proof) {
  uint32_t needed = 0, cited = 0;
  vec_each (Step, step, &proof->steps) {
    needed += advance(objects, step->formula, OBJECT_ABSENT);
    vec_each (StepParent, parent, &step->parents)
      vec_each (StepBinding, binding, &parent->substitution)
        needed += advance(objects, binding->term, OBJECT_ABSENT);
    if (step->name)
      cited += advance(objects, step->formula, OBJECT_NEEDED);
  }
  return needed > 1 ? needed - cited : 0;
}

void cite_distinct_objects(const TermBank *bank, Proof *proof) {
  const TptpProblem *problem = bank->signature.problem;
  Objects objects = {bank, memory_new(proof->context, uint8_t, problem->symbol_count)};
  uint32_t uncited = find_uncited(&objects, proof);
  Step last = vec_pop(&proof->steps);
  /* A goal comes last, so that it is not listed where the axioms contradict each other. */
  for (unsigned of_goals = 0; of_goals < 2; of_goals++)
    for (uint32_t i = 0; uncited && i < problem->formula_count; i++) {
      if (tptp_is_goal(problem->formulas[i].role) != of_goals)
        continue;
      Step step = input_step(problem, i);
      uint32_t cited = advance(&objects, step.formula, OBJECT_NEEDED);
      if (cited)
        proof_add(proof, &step);
      uncited -= cited;
    }
  vec_push(proof->context, &proof->steps, last);
  memory_free(proof->context, objects.states, problem->symbol_count);
}
