/* A refutation may use a new symbol as just any term of its sort, and then lacks the step that
 * introduced it. In a typed proof such a symbol gets a step that only states its type. */
#include "logic/proof/trees.h"
#include "logic/term/syntax.h"
#include "prepare/clausify/transcript.h"

typedef struct {
  const TermBank *bank;
  Proof *proof;
  Map declared; /* by the address of a new symbol's name */
} Declarations;

static bool is_first_mention(Declarations *declarations, const char *name) {
  return !(*map_at(declarations->proof->context, &declarations->declared, (uintptr_t)name))++;
}

static void declare_symbols(Declarations *declarations, SyntaxTree tree) {
  Proof *proof = declarations->proof;
  tick(proof->context, 1 + tree->size / 8);
  for (SyntaxTree node = tree; node < tree + tree->size; node++) {
    if (node->kind != TPTP_APPLY)
      continue;
    const SymbolInfo *info = symbol_info(declarations->bank, node->value);
    if (info->origin == SYMBOL_INPUT || info->operation ||
        !is_first_mention(declarations, info->name))
      continue;
    Step step = {"declaration", .symbol = info->name,
                 .type = symbol_type_to_syntax(proof->syntax, declarations->bank, node->value)};
    declare_symbols(declarations, step.type);
    syntax_add(proof->syntax, TPTP_TRUE, 0, 0);
    step.formula = syntax_finish(proof->syntax);
    proof_add(proof, &step);
  }
}

static void declare_for_tree(void *declarations, SyntaxTree *tree) {
  declare_symbols(declarations, *tree);
}

static void declare_for_step(Declarations *declarations, Step *step) {
  if (step->symbol)
    is_first_mention(declarations, step->symbol);
  step_visit_trees(step, declare_for_tree, declarations);
}

void declare_stray_symbols(const TermBank *bank, Proof *proof) {
  if (!bank->is_typed)
    return;
  Context *context = proof->context;
  Declarations declarations = {bank, .proof = proof};
  Proof earlier = *proof;
  StepId *renumbered = memory_new(context, StepId, earlier.steps.count + 1);
  proof->steps.items = NULL;
  proof->steps.count = proof->steps.capacity = 0;
  for (StepId id = 1; id <= earlier.steps.count; id++) {
    Step *step = proof_step(&earlier, id);
    declare_for_step(&declarations, step);
    vec_each (StepParent, parent, &step->parents)
      parent->step = renumbered[parent->step];
    vec_push(context, &proof->steps, *step);
    renumbered[id] = proof->steps.count;
  }
  memory_free(context, renumbered, sizeof(StepId) * (earlier.steps.count + 1));
  vec_free(context, &earlier.steps);
  map_free(context, &declarations.declared);
}
