#include "evidence/skolems.h"

#include <string.h>

static bool has_rule(const Step *step, const char *rule) {
  return !strcmp(step->rule, rule);
}

/* A formula's steps have it as their first parent. The negated goal may be of several. */
SkolemIndex skolem_index(Context *context, const Proof *proof) {
  SkolemIndex index = {context, proof, .roots = memory_new(context, StepId, proof->steps.count + 1),
                       .users = memory_new(context, StepId, proof->steps.count + 1)};
  for (StepId id = 1; id <= proof->steps.count; id++) {
    const Step *step = proof_step(proof, id);
    tick(context, 2 + step->parents.count);
    bool is_root = !step->parents.count || has_rule(step, "negate_conjecture");
    index.roots[id] = is_root ? id : index.roots[step->parents.items[0].step];
    for (uint32_t i = 1; i < step->parents.count; i++)
      if (!index.users[step->parents.items[i].step])
        index.users[step->parents.items[i].step] = id;
    if (has_rule(step, "skolemize") && step->symbol && step->variable && step->term &&
        step->variable->kind == TPTP_VARIABLE && step->term->kind == TPTP_APPLY)
      *map_at(context, &index.step_of_symbol, step->term->value) = id;
  }
  return index;
}

/* The input or negated goal that the step comes from. A definition names a part of some formula,
 * and so comes from that one. A stored trace may lead in circles. */
static const Step *find_origin(const SkolemIndex *index, StepId id) {
  id = index->roots[id];
  for (uint32_t turns = index->proof->steps.count; turns; turns--) {
    tick(index->context, 1);
    if (!has_rule(proof_step(index->proof, id), "definition") || !index->users[id])
      break;
    id = index->roots[index->users[id]];
  }
  return proof_step(index->proof, id);
}

/* The variable of the quantifier that stands in `before` where that of `variable` does in `after`.
 */
static uint32_t before_renaming(SyntaxTree before, SyntaxTree after, uint32_t variable) {
  for (uint32_t i = 0; i < before->size && i < after->size; i++)
    if (tptp_is_quantifier(after[i].kind) && after[i].value == variable &&
        before[i].kind == after[i].kind)
      return before[i].value;
  return variable;
}

/* The variable that the step replaces, by the name that it had before any `rectify`. */
static const char *replaced_variable(const SkolemIndex *index, const Step *step) {
  uint32_t variable = step->variable->value;
  while (step->parents.count) {
    const Step *parent = proof_step(index->proof, step->parents.items[0].step);
    tick(index->context, has_rule(step, "rectify") ? step->formula->size : 1);
    if (has_rule(step, "rectify"))
      variable = before_renaming(parent->formula, step->formula, variable);
    step = parent;
  }
  return index->proof->syntax->names->variables[variable];
}

/* Clausification makes Y_2 of a Y that it has to keep apart from another. The formula's own name
 * for the variable, or NULL if it binds none such. */
static const char *own_name(const SkolemIndex *index, const Step *input, const char *variable) {
  const char *found = NULL;
  tick(index->context, input->formula->size);
  for (SyntaxTree node = input->formula; node < input->formula + input->formula->size; node++) {
    if (!node_has_variable(node))
      continue;
    const char *name = index->proof->syntax->names->variables[node->value];
    size_t length = strlen(name);
    bool fits =
        !strncmp(name, variable, length) &&
        (!variable[length] ||
         (variable[length] == '_' && !variable[length + strspn(variable + length, "_0123456789")]));
    if (fits && (!found || length > strlen(found)))
      found = name;
  }
  return found;
}

/* Several goals are negated together, so all that have the variable are named. */
static Skolem explain(const SkolemIndex *index, StepId id) {
  const Proof *proof = index->proof;
  const Step *origin = find_origin(index, id);
  Skolem skolem = {.step = proof_step(proof, id)};
  const char *variable = replaced_variable(index, skolem.step);
  for (uint32_t i = 0; i < (origin->parents.count ? origin->parents.count : 1); i++) {
    const Step *input =
        origin->parents.count ? proof_step(proof, origin->parents.items[i].step) : origin;
    const char *name = input->name ? own_name(index, input, variable) : NULL;
    if (name && skolem.formula)
      skolem.formula = string_format(index->context, "%s or %s", skolem.formula, input->name);
    else if (name)
      skolem = (Skolem){skolem.step, name, input->name};
  }
  if (!skolem.formula)
    skolem = (Skolem){skolem.step, variable, string_format(index->context, "step %u", id)};
  return skolem;
}

static void list_skolems(SkolemIndex *index, SyntaxTree term, Skolems *skolems) {
  tick(index->context, term->size);
  for (SyntaxTree node = term; node < term + term->size; node++) {
    StepId id = node->kind == TPTP_APPLY ? map_get(&index->step_of_symbol, node->value) : 0;
    if (id && !(*map_at(index->context, &index->listed, id))++) {
      Skolem skolem = explain(index, id);
      vec_push(index->context, skolems, skolem);
    }
  }
}

Skolems skolems_of_answers(SkolemIndex *index, uint32_t first, uint32_t end) {
  Skolems skolems = {0};
  map_clear(&index->listed);
  for (uint32_t i = first; i < end; i++)
    vec_each (SyntaxTrees, tuple, proof_answer(index->proof, i))
      vec_each (SyntaxTree, term, tuple)
        list_skolems(index, *term, &skolems);
  return skolems;
}

void skolem_index_free(SkolemIndex *index) {
  size_t size = (index->proof->steps.count + 1) * sizeof(StepId);
  memory_free(index->context, index->roots, size);
  memory_free(index->context, index->users, size);
  map_free(index->context, &index->step_of_symbol);
  map_free(index->context, &index->listed);
}
