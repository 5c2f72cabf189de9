#include "prepare/clausify/clausify.h"

#include "logic/clause/packed.h"
#include "logic/clause/trivial.h"
#include "logic/term/syntax.h"
#include "prepare/clausify/clausifier.h"
#include "prepare/clausify/kept.h"
#include "prepare/clausify/witness.h"

typedef struct {
  Clausifier *clausifier;
  ClauseSet set;
  TptpRole role; /* of the input in hand */
  uint16_t level;
  uint32_t next_tag;
  bool keeps_booleans;
  Literals literals;
  VariableNames names;
  Translation translation;
  KeptClauses *kept; /* or NULL */
  Packer packer;
} Output;

static void add_clause(Output *output, const Literals *literals, Justifier *justifier,
                       uint32_t tag) {
  ClauseStore *store = output->set.store;
  Clause *clause =
      clause_new_justified(store, literals->items, literals->count, justifier, tag, NULL, 0);
  clause->relevance = output->level;
  clause->from_goal = output->role == TPTP_NEGATED_CONJECTURE || tptp_is_goal(output->role);
  clause->from_hypothesis = output->role == TPTP_HYPOTHESIS;
  if (store->terms->is_typed && output->set.complete)
    output->set.complete = !clause_has_type_variable(store->terms, clause);
  vec_push(store->context, &output->set.clauses, clause);
}

/* False if a literal is $true. */
static bool read_literals(Output *output, const TptpNode *node) {
  TermBank *bank = output->set.store->terms;
  if (node->kind == TPTP_OR) {
    tptp_each_child (child, node)
      if (!read_literals(output, child))
        return false;
    return true;
  }
  bool negative = false;
  for (; node->kind == TPTP_NOT; node++)
    negative = !negative;
  if (node->kind != TPTP_APPLY)
    return (node->kind == TPTP_TRUE) == negative;
  Literal literal = literal_make(term_from_syntax(bank, node, &output->names), negative);
  vec_push(bank->context, &output->literals, literal);
  return true;
}

static void take_clause(Output *output, uint32_t input) {
  Clausifier *clausifier = output->clausifier;
  const TptpNode *root = clausifier->problem->formulas[input].root;
  tick(clausifier->context, root->size);
  variable_names_clear(&output->names);
  output->literals.count = 0;
  if (read_literals(output, root))
    add_clause(output, &output->literals, &clausifier->of_clauses, input);
}

static void take_distributed(void *user, const Formulas *chosen) {
  Output *output = user;
  ClauseStore *store = output->set.store;
  Literals *literals = &output->literals;
  uint32_t tag = output->next_tag++;
  literals->count = 0;
  vec_each (Formula *, literal, chosen)
    vec_push(store->context, literals, literal_make((*literal)->instance, (*literal)->negated));
  if (literals_are_tautology(store, literals->items, literals->count))
    return;
  literals->count = literals_drop_trivial(store, literals->items, literals->count);
  store->context->statistics.formula_clauses++;
  add_clause(output, literals, &output->clausifier->of_formulas, tag);
}

static FormulaOrigin begin_formula(Output *output, FormulaOrigin origin) {
  Clausifier *clausifier = output->clausifier;
  origin.first_tag = output->next_tag;
  origin.first_symbol = output->set.store->terms->signature.symbols.count;
  vec_push(clausifier->context, &clausifier->origins, origin);
  return origin;
}

static void take_formula(Output *output, FormulaOrigin origin) {
  Clausifier *clausifier = output->clausifier;
  origin = begin_formula(output, origin);
  clausifier->context->statistics.formulas++;
  Translation *translation = &output->translation;
  translation->definitions.count = translation->sentences.count = 0;
  formula_pool_reset(&clausifier->pool);
  translate(clausifier, &origin, translation);
  if (!origin.lifting || output->set.store->terms->arithmetic)
    witnesses_note(&output->set, origin.input, translation);
  vec_each (Sentence, sentence, &translation->sentences)
    distribute(clausifier, sentence->scoped, take_distributed, output);
}

static void take_unpacked(void *user, const Literals *literals, uint32_t place) {
  Output *output = user;
  uint32_t tag = vec_last(&output->clausifier->origins).first_tag + place;
  output->next_tag = tag + 1;
  add_clause(output, literals, &output->clausifier->of_formulas, tag);
}

/* The formula that was taken last, whose clauses start at `first`. Witnesses are noted from its
 * translation, so one that has any is translated each time. */
static void keep_formula(Output *output, KeptKey key, uint32_t first) {
  const FormulaOrigin *origin = &vec_last(&output->clausifier->origins);
  if (witnesses_are_noted(&output->set, origin->input))
    return;
  pack_begin(&output->packer, origin->first_symbol);
  for (uint32_t i = first; i < output->set.clauses.count; i++) {
    const Clause *clause = output->set.clauses.items[i];
    pack_clause(&output->packer, clause, clause->derivation.tag - origin->first_tag);
  }
  kept_add(output->kept, key, output->translation.definitions.count, &output->packer.words);
}

/* A proof cannot tell kept clauses from fresh ones: it translates their formula again anyway. */
static void take_kept(Output *output, uint32_t input) {
  const Clausifier *clausifier = output->clausifier;
  KeptKey key = {input, clausifier->naming_threshold, clausifier->miniscoping};
  const Numbers *words = kept_find(output->kept, key);
  if (words) {
    begin_formula(output, (FormulaOrigin){.input = input});
    unpack(&output->packer, words, take_unpacked, output);
    return;
  }
  uint32_t first = output->set.clauses.count;
  take_formula(output, (FormulaOrigin){.input = input});
  keep_formula(output, key, first);
}

static void take_lifted(Output *output, uint32_t input) {
  Clausifier *clausifier = output->clausifier;
  bool is_goal = tptp_is_goal(clausifier->problem->formulas[input].role);
  SyntaxTree premise = input_premise(clausifier, input);
  if (!clausifier->lifter)
    clausifier->lifter = lifter_new(clausifier->store->terms, clausifier->syntax);
  const Lifting *lifting =
      lift(clausifier->lifter, premise, is_goal ? clausifier->goal.unknowns : 0);
  output->keeps_booleans |= lifting->keeps_booleans;
  for (uint32_t lifted = 0; lifted <= lifting->symbols.count; lifted++)
    take_formula(output, (FormulaOrigin){input, .lifted = lifted, .lifting = lifting});
}

static Clause *deny_answer(Clausifier *clausifier) {
  TermBank *bank = clausifier->store->terms;
  uint32_t arity = clausifier->goal.unknowns;
  for (uint32_t i = 0; i < arity; i++)
    term_push(bank, term_variable(i));
  Literal literal = literal_make(term_make_pushed(bank, clausifier->goal.answer, arity), true);
  Clause *denial =
      clause_new_justified(clausifier->store, &literal, 1, &clausifier->of_denial, 0, NULL, 0);
  denial->from_goal = true;
  return denial;
}

static Clausifier *clausifier_new(ClauseStore *store, const Strategy *strategy) {
  Context *context = store->context;
  Clausifier *clausifier = memory_new(context, Clausifier, 1);
  *clausifier = (Clausifier){.context = context,
                             .store = store,
                             .problem = store->terms->signature.problem,
                             .syntax = syntax_new(context, store->terms->signature.problem),
                             .naming_threshold = (uint32_t)strategy->naming,
                             .miniscoping = strategy->miniscoping,
                             .pool = {.context = context, .terms = store->terms}};
  justifiers_init(clausifier);
  goal_gather(clausifier);
  return clausifier;
}

ClauseSet clausify(ClauseStore *store, const Strategy *strategy, const uint16_t *levels) {
  return clausify_keeping(store, strategy, levels, NULL);
}

ClauseSet clausify_keeping(ClauseStore *store, const Strategy *strategy, const uint16_t *levels,
                           KeptClauses *kept) {
  Clausifier *clausifier = clausifier_new(store, strategy);
  Output output = {.clausifier = clausifier,
                   .set = {.store = store, .clausifier = clausifier},
                   .kept = kept,
                   .packer.bank = store->terms};
  output.set.complete = !store->terms->arithmetic; /* no engine has all that holds of numbers */
  bool has_goal = false;
  for (uint32_t i = 0; i < clausifier->problem->formula_count; i++) {
    const TptpFormula *input = &clausifier->problem->formulas[i];
    bool is_goal = tptp_is_goal(input->role);
    output.role = input->role;
    output.level = levels ? levels[i] : 0;
    tick(store->context, 1);
    if (output.level == LEVEL_DROPPED || (is_goal && has_goal))
      continue;
    has_goal |= is_goal;
    if (is_goal ? clausifier->goal.has_boolean_terms : input->has_boolean_terms)
      take_lifted(&output, i);
    else if (input->is_clause && !is_goal)
      take_clause(&output, i);
    else if (kept && !is_goal)
      take_kept(&output, i);
    else
      take_formula(&output, (FormulaOrigin){.input = i});
  }
  if (has_goal && clausifier->goal.unknowns)
    output.set.answer_denial = deny_answer(clausifier);
  if (output.keeps_booleans)
    add_boolean_axioms(&output.set, strategy);
  add_distinct_objects(clausifier, strategy, levels, &output.set);
  formula_pool_release(&clausifier->pool);
  return output.set;
}
