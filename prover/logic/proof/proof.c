#include "logic/proof/proof.h"

#include <assert.h>
#include <string.h>

Proof *proof_new(Context *context, const TptpProblem *problem) {
  Proof proof = {context, .syntax = syntax_new(context, problem)};
  return memory_copy(context, &proof, sizeof proof);
}

/* A symbol takes at least a letter and a separator. */
void proof_require_room(Proof *proof, uint64_t symbols) {
  if (symbols > PROOF_MAX_BYTES || proof->bytes + 2 * symbols > PROOF_MAX_BYTES)
    context_fail(proof->context, HALT_LIMIT, "the proof would take more than %zu MB to write out",
                 PROOF_MAX_BYTES >> 20);
}

static void count_bytes(Proof *proof, SyntaxTree expression) {
  const TptpProblem *names = proof->syntax->names;
  for (const TptpNode *node = expression; node < expression + expression->size; node++) {
    size_t length = node->kind == TPTP_APPLY      ? strlen(names->symbols[node->value].name)
                    : node->kind == TPTP_VARIABLE ? strlen(names->variables[node->value])
                                                  : 1;
    proof->bytes += length + 1;
    proof_require_room(proof, 0);
  }
}

StepId proof_add(Proof *proof, const Step *step) {
  vec_each (Numbers, position, &step->positions)
    proof->bytes += 2 * (size_t)position->count;
  vec_each (StepParent, parent, &step->parents) {
    assert(parent->step && parent->step <= proof->steps.count);
    vec_each (StepBinding, binding, &parent->substitution)
      count_bytes(proof, binding->term);
  }
  count_bytes(proof, step->formula);
  vec_push(proof->context, &proof->steps, *step);
  return proof->steps.count;
}

StepId proof_add_definition(Proof *proof, const char *symbol, SyntaxTree formula) {
  return proof_add(proof, &(Step){"definition", "definition", formula, .symbol = symbol});
}

void step_rewrites_at(Context *context, Step *step, Numbers position, uint32_t equation) {
  vec_push(context, &step->literals, position.items[0]);
  vec_push(context, &step->literals, equation);
  vec_push(context, &step->sides, 0);
  vec_push(context, &step->positions, position);
}

void step_rename_input(Context *context, Step *step, SyntaxTree renamed) {
  Map seen = {0};
  for (SyntaxTree node = step->formula; node < step->formula + step->formula->size; node++)
    if (node->kind == TPTP_VARIABLE && !(*map_at(context, &seen, node->value))++)
      vec_push(context, &step->user_names, node);
  map_free(context, &seen);
  step->formula = renamed;
}

StepParent *step_add_parent(Context *context, Step *step, StepId parent) {
  vec_push(context, &step->parents, (StepParent){.step = parent});
  return &vec_last(&step->parents);
}

static bool same_sorts(const Step *first, const Step *second) {
  if (first->sorts.count != second->sorts.count)
    return false;
  for (uint32_t i = 0; i < first->sorts.count; i++) {
    StepBinding one = first->sorts.items[i], other = second->sorts.items[i];
    if (!syntax_trees_equal(one.variable, other.variable) ||
        !syntax_trees_equal(one.term, other.term))
      return false;
  }
  return true;
}

/* The rules on full formulas ask where a parent comes from, so there that must agree too. */
static bool repeats(const Step *step, const Step *earlier, const StepId *firsts) {
  if (step->is_clause != earlier->is_clause || !syntax_trees_equal(step->formula, earlier->formula))
    return false;
  if (step->is_clause)
    return same_sorts(step, earlier);
  bool is_same =
      !strcmp(step->rule, earlier->rule) && step->parents.count == earlier->parents.count;
  for (uint32_t i = 0; is_same && i < step->parents.count; i++)
    is_same = firsts[step->parents.items[i].step] == firsts[earlier->parents.items[i].step];
  return is_same;
}

static uint64_t hash_tree(Context *context, uint64_t hash, SyntaxTree tree) {
  tick(context, 1 + tree->size / 8);
  for (SyntaxTree node = tree; node < tree + tree->size; node++)
    hash = hash_mix(hash, key_pair(node->kind, node->value));
  return hash;
}

static uint64_t hash_step(Context *context, const Step *step, const StepId *firsts) {
  uint64_t hash = hash_tree(context, step->is_clause, step->formula);
  vec_each (StepBinding, variable, &step->sorts)
    hash = hash_tree(context, hash, variable->term);
  for (uint32_t i = 0; !step->is_clause && i < step->parents.count; i++)
    hash = hash_mix(hash, firsts[step->parents.items[i].step]);
  return hash;
}

bool step_is_conjecture(const Step *step) {
  return step->name && step->role &&
         (!strcmp(step->role, "conjecture") || !strcmp(step->role, "question"));
}

StepId *proof_first_occurrences(Context *context, const Proof *proof) {
  StepId *firsts = memory_new(context, StepId, proof->steps.count + 1);
  Map by_hash = {0}; /* different steps with one hash take the keys after it */
  for (StepId id = 1; id <= proof->steps.count; id++) {
    const Step *step = proof_step(proof, id);
    firsts[id] = id;
    if (step->symbol || step_is_conjecture(step) || (step->name && !step->is_clause))
      continue;
    uint64_t key = hash_step(context, step, firsts);
    StepId earlier = map_get(&by_hash, key);
    while (earlier && !repeats(step, proof_step(proof, earlier), firsts))
      earlier = map_get(&by_hash, ++key);
    if (earlier)
      firsts[id] = earlier;
    else
      *map_at(context, &by_hash, key) = id;
  }
  map_free(context, &by_hash);
  return firsts;
}

static void keep_ancestors(Proof *proof, StepId last) {
  StepId *renumbered = memory_new(proof->context, StepId, last + 1);
  renumbered[last] = 1;
  for (StepId id = last; id; id--)
    if (renumbered[id])
      vec_each (StepParent, parent, &proof_step(proof, id)->parents)
        renumbered[parent->step] = 1;
  uint32_t count = 0;
  for (StepId id = 1; id <= last; id++) {
    if (!renumbered[id])
      continue;
    vec_each (StepParent, parent, &proof_step(proof, id)->parents)
      parent->step = renumbered[parent->step];
    renumbered[id] = ++count;
    *proof_step(proof, count) = *proof_step(proof, id);
  }
  proof->steps.count = count;
  memory_free(proof->context, renumbered, sizeof(StepId) * (last + 1));
}

void proof_trim(Proof *proof, StepId last) {
  keep_ancestors(proof, last);
  uint32_t count = proof->steps.count;
  StepId *firsts = proof_first_occurrences(proof->context, proof);
  vec_each (Step, step, &proof->steps)
    vec_each (StepParent, parent, &step->parents)
      parent->step = firsts[parent->step];
  keep_ancestors(proof, firsts[count]);
  memory_free(proof->context, firsts, sizeof(StepId) * (count + 1));
}
