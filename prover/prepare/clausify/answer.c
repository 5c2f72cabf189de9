/* The answer of a refutation. An engine uses the denial ~answer(X..) only on a clause that has
 * nothing but positive answer literals, and each of those is a tuple of the answer. They are read
 * from that clause and not from the resolutions that remove them, since they may share variables.
 */
#include "prepare/clausify/answer.h"

#include <string.h>

#include "logic/clause/conclude.h"
#include "logic/clause/replay.h"
#include "prepare/clausify/clausify.h"
#include "prepare/clausify/transcript.h"

static void add_tuple(Proof *proof, Answer *tuples, Symbol answer, SyntaxTree literal) {
  if (literal->kind != TPTP_APPLY || literal->value != answer)
    context_fail(proof->context, HALT_FAULT, "an answer has a literal of another predicate");
  SyntaxTrees tuple = {0};
  tptp_each_child (term, literal)
    vec_push(proof->context, &tuple, term);
  vec_push(proof->context, tuples, tuple);
}

static Answer read_answer(const ClauseSet *set, Proof *proof, SyntaxTree clause) {
  Symbol answer = literal_cell(set->store->terms, set->answer_denial->literals[0])->symbol;
  Answer tuples = {0};
  if (clause->kind != TPTP_OR)
    add_tuple(proof, &tuples, answer, clause);
  else
    tptp_each_child (literal, clause)
      add_tuple(proof, &tuples, answer, literal);
  return tuples;
}

/* The other parent of the first step that uses the denial; NULL if the proof does without it. */
static const Step *find_answer_clause(const Proof *proof) {
  StepId denial = 0;
  for (StepId id = 1; id <= proof->steps.count; id++) {
    const Step *step = proof_step(proof, id);
    tick(proof->context, 1);
    if (!strcmp(step->rule, "deny_answer"))
      denial = id;
    else if (step->parents.count == 2 && step->parents.items[1].step == denial)
      return proof_step(proof, step->parents.items[0].step);
  }
  return NULL;
}

/* A name that lifting made for an `$ite` or the like would tell the user nothing. */
static bool has_defined_name(const TermBank *bank, SyntaxTree clause) {
  tick(bank->context, 1 + clause->size / 8);
  for (SyntaxTree node = clause; node < clause + clause->size; node++)
    if (node->kind == TPTP_APPLY && symbol_info(bank, node->value)->origin == SYMBOL_DEFINITION)
      return true;
  return false;
}

void clausify_complete_proof(const ClauseSet *set, Proof *proof) {
  cite_distinct_objects(set->store->terms, proof);
  declare_stray_symbols(set->store->terms, proof);
  const Step *clause = set->answer_denial ? find_answer_clause(proof) : NULL;
  if (clause && !has_defined_name(set->store->terms, clause->formula))
    proof->answer = read_answer(set, proof, clause->formula);
}

/* A derivation is written for one clause. So the answers get a child in common, whose step holds
 * them together until the proof has been trimmed. */
static StepId join_parents(Justifier *self, Proof *proof, const Clause *clause,
                           const StepId *parents) {
  (void)self;
  Step step = {.rule = "join", .formula = proof_step(proof, parents[0])->formula};
  for (uint32_t i = 0; i < clause->derivation.count; i++)
    step_add_parent(proof->context, &step, parents[i]);
  return proof_add(proof, &step);
}

static const Clause *refute(const ClauseSet *set, const Clause *answer) {
  while (answer->length)
    answer = inference_derive(
        set->store, (Inference){answer->id, set->answer_denial->id, .rule = RULE_RESOLUTION});
  return answer;
}

/* The search goes on, and must not take an empty clause among these for a refutation. */
static void free_clauses(ClauseStore *store, ClauseId first, ClauseId last) {
  for (ClauseId id = first; id <= last; id++) {
    clause_by_id(store, id)->is_referenced = false;
    clause_free(store, clause_by_id(store, id));
  }
}

/* In a typed step a variable has one sort in all parents, so this one's get names from `next` on.
 */
static void rename_apart(Proof *proof, StepParent *parent, uint32_t *next) {
  SyntaxTree clause = proof_step(proof, parent->step)->formula;
  Map seen = {0};
  tick(proof->context, clause->size);
  for (SyntaxTree node = clause; node < clause + clause->size; node++)
    if (node->kind == TPTP_VARIABLE && !(*map_at(proof->context, &seen, node->value))++) {
      StepBinding binding = {node, syntax_numbered_variable(proof->syntax, (*next)++)};
      vec_push(proof->context, &parent->substitution, binding);
    }
  map_free(proof->context, &seen);
}

/* A derivation has one root. So the last resolution, which is of two units, becomes a unit
 * propagation that also cites the further answers. */
static void list_answers(const ClauseSet *set, Proof *proof, const Step *joined, uint32_t unused) {
  Step *last = &vec_last(&proof->steps);
  proof->answer =
      read_answer(set, proof, proof_step(proof, joined->parents.items[1].step)->formula);
  for (uint32_t i = 2; i < joined->parents.count; i++) {
    StepId id = joined->parents.items[i].step;
    Answer answer = read_answer(set, proof, proof_step(proof, id)->formula);
    vec_push(proof->context, &proof->further_answers, answer);
    last->rule = "unit_propagation";
    last->literals.count = 0;
    StepParent *parent = step_add_parent(proof->context, last, id);
    if (set->store->terms->is_typed)
      rename_apart(proof, parent, &unused);
  }
}

Proof *prove_answers(const ClauseSet *set, const Clauses *answers) {
  ClauseStore *store = set->store;
  Context *context = store->context;
  ClauseId first_made = store->clauses.count;
  Numbers parents = {0};
  ClauseId refutation = refute(set, answers->items[0])->id; /* the newest, so its step is last */
  vec_push(context, &parents, refutation);
  vec_each (Clause *, answer, answers)
    vec_push(context, &parents, (*answer)->id);
  Justifier *joiner = memory_copy(context, &(Justifier){join_parents}, sizeof *joiner);
  const Clause *all = clause_new_justified(store, answers->items[0]->literals, 0, joiner, 0,
                                           parents.items, parents.count);
  vec_free(context, &parents);

  Proof *proof = proof_new(context, store->terms->signature.problem);
  proof_trim(proof, replay_derivation(store, proof, all));
  free_clauses(store, first_made, all->id);
  Step joined = vec_pop(&proof->steps);
  list_answers(set, proof, &joined, answers->items[0]->variables + set->answer_denial->variables);
  clausify_complete_proof(set, proof);
  return proof;
}
