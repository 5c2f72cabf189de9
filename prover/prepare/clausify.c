#include "prepare/clausify.h"

#include "clause/print.h"

typedef struct {
  Justifier justifier;
  ClauseStore *store;
} Clausifier;

static StepId justify(Justifier *self, Proof *proof, const Clause *clause, uint32_t tag,
                      const StepId *parents, uint32_t parent_count) {
  (void)parents, (void)parent_count;
  ClauseStore *store = ((Clausifier *)self)->store;
  const TptpProblem *problem = store->terms->signature.problem;
  const TptpFormula *input = &problem->formulas[tag];
  Step step = {.rule = "input", .role = input->role_name, .is_clause = true,
               .file = problem->files[input->file], .name = input->name};
  Text text = {.context = proof->context};
  if (!tptp_print(problem, input->root, text_sink, &text))
    context_halt(proof->context, HALT_MEMORY);
  step.formula = text_take(&text);
  StepId id = proof_add(proof, &step);

  step = (Step){.rule = "simplification", .is_clause = true,
                .formula = clause_text(proof, store, clause)};
  StepParent *parent = step_add_parent(proof->context, &step, id);
  Map seen = {0};
  for (const TptpNode *node = input->root; node < input->root + input->root->size; node++)
    if (node->kind == TPTP_VARIABLE && !(*map_at(proof->context, &seen, node->value))++) {
      text_format(&text, "X%u", seen.count - 1);
      StepBinding binding = {problem->variables[node->value], text_take(&text)};
      vec_push(proof->context, &parent->substitution, binding);
    }
  return proof_add(proof, &step);
}

/* False if a literal is true. */
static bool read_literals(TermBank *bank, const TptpNode *node, VariableNames *names,
                          Literals *literals) {
  if (node->kind == TPTP_OR) {
    tptp_each_child (child, node)
      if (!read_literals(bank, child, names, literals))
        return false;
    return true;
  }
  bool negative = false;
  for (; node->kind == TPTP_NOT; node++)
    negative = !negative;
  if (node->kind != TPTP_APPLY)
    return (node->kind == TPTP_TRUE) == negative;
  Literal literal = literal_make(term_from_syntax(bank, node, names), negative);
  vec_push(bank->context, literals, literal);
  return true;
}

ClauseSet clausify(ClauseStore *store, const Strategy *strategy, const uint16_t *levels) {
  (void)strategy;
  const TptpProblem *problem = store->terms->signature.problem;
  Clausifier *clausifier = memory_new(store->context, Clausifier, 1);
  *clausifier = (Clausifier){{justify}, store};
  ClauseSet set = {.store = store, .complete = true};
  VariableNames names = {0};
  Literals literals = {0};
  for (uint32_t i = 0; i < problem->formula_count; i++) {
    const TptpFormula *input = &problem->formulas[i];
    if ((levels && levels[i] == LEVEL_DROPPED) || !input->is_clause ||
        input->role == TPTP_CONJECTURE || input->role == TPTP_QUESTION) {
      set.complete = false;
      continue;
    }
    tick(store->context, input->root->size);
    variable_names_clear(&names);
    literals.count = 0;
    if (!read_literals(store->terms, input->root, &names, &literals))
      continue;
    Clause *clause = clause_new_justified(store, literals.items, literals.count,
                                          &clausifier->justifier, i, NULL, 0);
    clause->relevance = levels ? levels[i] : 0;
    clause->from_goal = input->role == TPTP_NEGATED_CONJECTURE;
    clause->from_hypothesis = input->role == TPTP_HYPOTHESIS;
    vec_push(store->context, &set.clauses, clause);
  }
  return set;
}

void clausify_extract_answer(const ClauseSet *set, Proof *proof) { (void)set, (void)proof; }
