#include "prepare/clausify/transcript.h"

#include "logic/clause/steps.h"
#include "logic/clause/trivial.h"

Transcript *transcript_for(Clausifier *clausifier, Proof *proof) {
  if (clausifier->transcript && clausifier->transcript->syntax == proof->syntax)
    return clausifier->transcript;
  Transcript *transcript = clausifier->transcript = memory_new(clausifier->context, Transcript, 1);
  *transcript = (Transcript){clausifier, proof, .syntax = proof->syntax};
  transcript->records =
      memory_new(clausifier->context, struct Record *, clausifier->origins.count + 1);
  syntax_adopt_symbols(proof->syntax, &clausifier->store->terms->signature);
  formula_pool_reset(&clausifier->pool);
  clausifier->chosen.count = 0;
  return transcript;
}

Step input_step(const TptpProblem *problem, uint32_t index) {
  const TptpFormula *input = &problem->formulas[index];
  return (Step){.rule = "input",
                .role = input->role_name,
                .formula = input->root,
                .is_clause = input->is_clause,
                .file = problem->files[input->file],
                .name = input->name};
}

/* `renamed` is the input with other names for its variables, or NULL. */
static StepId write_input(Transcript *transcript, uint32_t index, SyntaxTree renamed) {
  Step step = input_step(transcript->clausifier->problem, index);
  if (renamed)
    step_rename_input(transcript->proof->context, &step, renamed);
  return proof_add(transcript->proof, &step);
}

static StepId write_negation(Transcript *transcript) {
  const Goal *goal = &transcript->clausifier->goal;
  Step step = {
      .rule = "negate_conjecture", .role = "negated_conjecture", .formula = goal->negation};
  if (transcript->negation)
    return transcript->negation;
  vec_each (uint32_t, input, &goal->inputs)
    step_add_parent(transcript->proof->context, &step, write_input(transcript, *input, NULL));
  return transcript->negation = proof_add(transcript->proof, &step);
}

/* A copy of one of the clausifier's trees, which may have names that the proof must learn. */
static SyntaxTree adopt_tree(Transcript *transcript, SyntaxTree tree) {
  const char **names = transcript->clausifier->syntax->names->variables;
  tick(transcript->proof->context, tree->size);
  TptpNode *copy = memory_copy(transcript->proof->context, tree, tree->size * sizeof *tree);
  for (TptpNode *node = copy; node < copy + copy->size; node++)
    if (node_has_variable(node))
      node->value = syntax_variable(transcript->syntax, names[node->value])->value;
  return copy;
}

static StepId define_by_tree(Transcript *transcript, Symbol symbol, SyntaxTree definition) {
  return proof_define_symbol(transcript->proof, transcript->clausifier->store->terms, symbol,
                             adopt_tree(transcript, definition));
}

static StepId write_question(Transcript *transcript) {
  const Goal *goal = &transcript->clausifier->goal;
  if (!transcript->question)
    transcript->question = define_by_tree(transcript, goal->answer, goal->question);
  return transcript->question;
}

static StepId write_premise(Transcript *transcript, uint32_t input) {
  if (!tptp_is_goal(transcript->clausifier->problem->formulas[input].role))
    return write_input(transcript, input, NULL);
  return transcript->clausifier->goal.unknowns ? write_question(transcript)
                                               : write_negation(transcript);
}

/* The definitions of an input's lifted symbols are consecutive steps. Returns the first. */
static StepId write_lifted_symbols(Transcript *transcript, const FormulaOrigin *origin) {
  StepId *first = map_at(transcript->clausifier->context, &transcript->lifted, origin->input);
  if (*first)
    return *first;
  *first = transcript->proof->steps.count + 1;
  vec_each (const LiftedSymbol, lifted, &origin->lifting->symbols)
    define_by_tree(transcript, lifted->symbol, lifted->definition);
  return *first;
}

/* The step cites the definitions of the let-bound names first, and then the others. */
static StepId write_lifting(Transcript *transcript, const FormulaOrigin *origin) {
  Context *context = transcript->proof->context;
  const Lifting *lifting = origin->lifting;
  Step step = {.rule = "lift", .formula = adopt_tree(transcript, lifting->formula)};
  step_add_parent(context, &step, write_premise(transcript, origin->input));
  StepId first = write_lifted_symbols(transcript, origin);
  bool *is_local = memory_new(context, bool, lifting->symbols.count + 1);
  vec_each (const uint32_t, place, &lifting->locals) {
    is_local[*place] = true;
    step_add_parent(context, &step, first + *place);
  }
  for (uint32_t place = 0; place < lifting->symbols.count; place++)
    if (!is_local[place])
      step_add_parent(context, &step, first + place);
  return proof_add(transcript->proof, &step);
}

StepId transcript_premise(Transcript *transcript, const FormulaOrigin *origin) {
  if (!origin->lifting)
    return write_premise(transcript, origin->input);
  if (!origin->lifted)
    return write_lifting(transcript, origin);
  const LiftedSymbol *lifted = &origin->lifting->symbols.items[origin->lifted - 1];
  StepId definition = write_lifted_symbols(transcript, origin) + origin->lifted - 1;
  if (lifted->plain == lifted->definition)
    return definition;
  Step step = {.rule = "cases", .formula = adopt_tree(transcript, lifted->plain)};
  step_add_parent(transcript->proof->context, &step, definition);
  return proof_add(transcript->proof, &step);
}

void bind_clause_variable(Proof *proof, StepParent *parent, SyntaxTree variable, uint32_t number) {
  StepBinding binding = {variable, syntax_numbered_variable(proof->syntax, number)};
  if (!syntax_trees_equal(binding.variable, binding.term))
    vec_push(proof->context, &parent->substitution, binding);
}

/* Whether the clause is its input but for the names of the variables. */
static bool is_verbatim(const TermBank *bank, const Clause *clause, const TptpNode *root) {
  uint64_t nodes = (uint64_t)clause->size + (clause->length != 1);
  for (uint32_t i = 0; i < clause->length; i++) {
    nodes += literal_is_negative(clause->literals[i]);
    if (bank->is_typed && literal_is_equation(bank, clause->literals[i]))
      nodes -= term_size(bank, equation_sort(bank, clause->literals[i]));
  }
  return nodes == root->size;
}

/* An input clause has lost only its truth constants. A simplification would also take t!=t and
 * equations between distinct objects, so with one of those the step must be an instantiation. */
static const char *rule_for_input(const TermBank *bank, const Clause *clause) {
  for (uint32_t i = 0; i < clause->length; i++)
    if (literal_is_always(bank, clause->literals[i], false))
      return "instantiation";
  return "simplification";
}

StepId justify_input(Justifier *self, Proof *proof, const Clause *clause, const StepId *parents) {
  (void)parents;
  Clausifier *clausifier = clausifier_of(self, of_clauses);
  Transcript *transcript = transcript_for(clausifier, proof);
  uint32_t index = clause->derivation.tag;
  const TptpNode *root = clausifier->problem->formulas[index].root;
  const char *rule = rule_for_input(clausifier->store->terms, clause);
  Step step = clause_step(proof, rule, clausifier->store, clause);
  if (is_verbatim(clausifier->store->terms, clause, root))
    return write_input(transcript, index, step.formula);
  StepParent *parent = step_add_parent(proof->context, &step, write_input(transcript, index, NULL));
  Map seen = {0};
  for (const TptpNode *node = root; node < root + root->size; node++)
    if (node->kind == TPTP_VARIABLE && !(*map_at(proof->context, &seen, node->value))++)
      bind_clause_variable(proof, parent, node, seen.count - 1);
  map_free(proof->context, &seen);
  return proof_add(proof, &step);
}

StepId justify_denial(Justifier *self, Proof *proof, const Clause *clause, const StepId *parents) {
  (void)parents;
  Clausifier *clausifier = clausifier_of(self, of_denial);
  Transcript *transcript = transcript_for(clausifier, proof);
  Step step = clause_step(proof, "deny_answer", clausifier->store, clause);
  step_add_parent(proof->context, &step, write_negation(transcript));
  step_add_parent(proof->context, &step, write_question(transcript));
  return proof_add(proof, &step);
}
