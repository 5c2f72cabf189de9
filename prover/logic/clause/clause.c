#include "logic/clause/clause.h"

#include <string.h>

#include "logic/clause/assumptions.h"
#include "logic/clause/subsume.h"
#include "logic/term/sort.h"
#include "logic/term/walk.h"

ClauseStore *clause_store_new(Context *context, const TptpProblem *problem) {
  ClauseStore *store = memory_new(context, ClauseStore, 1);
  store->context = context;
  store->terms = term_bank_new(context, problem);
  substitution_init(&store->substitution, store->terms);
  store->subsumer = memory_new(context, Subsumer, 1);
  store->subsumer->substitution = &store->substitution;
  vec_push(context, &store->clauses, NULL);
  vec_push(context, &store->assumption_sets, 0);
  vec_reserve(context, &store->conclusion, 16);
  return store;
}

uint32_t literals_rename(ClauseStore *store, Literal *literals, uint32_t length) {
  Substitution *substitution = &store->substitution;
  assert(!substitution->trail.count);
  for (uint32_t i = 0; i < length; i++)
    if (literal_cell(store->terms, literals[i])->variables >> TERM_MASK_VARIABLES)
      substitution_reserve(substitution,
                           term_variable_limit(store->terms, literal_atom(literals[i])));
  substitution_begin_renaming(substitution);
  for (uint32_t i = 0; i < length; i++)
    literals[i] = literal_apply(substitution, literals[i], 0);
  substitution_reserve(substitution, substitution->fresh);
  return substitution->fresh;
}

static Clause *clause_new(ClauseStore *store, const Literal *literals, uint32_t length) {
  Context *context = store->context;
  if (length > CLAUSE_MAX_LITERALS)
    context_fail(context, HALT_LIMIT, "a clause has more than %d literals", CLAUSE_MAX_LITERALS);
  Clause *clause = memory_allocate(context, sizeof(Clause) + length * sizeof(Literal));
  *clause = (Clause){.id = store->clauses.count, .length = length};
  if (length)
    memcpy(clause->literals, literals, length * sizeof(Literal));
  clause->variables = literals_rename(store, clause->literals, length);
  clause->size = literals_size(store->terms, clause_span(clause));
  vec_push(context, &store->clauses, clause);
  tick(context, 8 + length);
  return clause;
}

static void inherit(Clause *clause, Clause *parent, bool is_ancestor) {
  parent->is_referenced = true;
  clause->from_goal |= parent->from_goal;
  clause->from_hypothesis |= parent->from_hypothesis;
  if (!is_ancestor)
    return;
  if (parent->age > clause->age)
    clause->age = parent->age;
  if (parent->relevance && (!clause->relevance || parent->relevance < clause->relevance))
    clause->relevance = parent->relevance;
}

Clause *clause_new_justified(ClauseStore *store, const Literal *literals, uint32_t length,
                             Justifier *justifier, uint32_t tag, const ClauseId *parents,
                             uint32_t parent_count) {
  Clause *clause = clause_new(store, literals, length);
  clause->derivation = (Derivation){.justifier = justifier, .tag = tag, .count = parent_count};
  if (parent_count)
    clause->derivation.parents =
        memory_copy(store->context, parents, parent_count * sizeof *parents);
  for (uint32_t i = 0; i < parent_count; i++)
    inherit(clause, clause_by_id(store, parents[i]), true);
  return clause;
}

Clause *clause_new_derived(ClauseStore *store, const Literal *literals, uint32_t length,
                           const Inference *chain, uint32_t count) {
  Clause *clause = clause_new(store, literals, length), *main = clause_by_id(store, chain->main);
  clause->derivation.count = count;
  clause->derivation.chain = memory_copy(store->context, chain, count * sizeof *chain);
  inherit(clause, main, true);
  clause->assumptions = main->assumptions;
  for (uint32_t i = 0; i < count; i++) {
    Clause *partner = clause_by_id(store, chain[i].partner);
    if (!partner)
      continue;
    inherit(clause, partner, rule_generates(chain[i].rule));
    clause->assumptions = assumptions_union(store, clause->assumptions, partner->assumptions);
  }
  clause->age += rule_generates(chain->rule);
  return clause;
}

void clause_parents(const ClauseStore *store, const Clause *clause, Numbers *parents) {
  const Derivation *derivation = &clause->derivation;
  if (!derivation->justifier)
    vec_push(store->context, parents, derivation->chain->main);
  for (uint32_t i = 0; i < derivation->count; i++) {
    ClauseId parent = derivation->justifier ? derivation->parents[i] : derivation->chain[i].partner;
    if (parent)
      vec_push(store->context, parents, parent);
  }
}

void clause_free(ClauseStore *store, Clause *clause) {
  assert(!clause->is_referenced);
  const Derivation *derivation = &clause->derivation;
  if (derivation->justifier)
    memory_free(store->context, derivation->parents, derivation->count * sizeof(ClauseId));
  else
    memory_free(store->context, derivation->chain, derivation->count * sizeof(Inference));
  store->clauses.items[clause->id] = NULL;
  memory_free(store->context, clause, sizeof(Clause) + clause->length * sizeof(Literal));
}

Terms literals_variable_sorts(TermBank *bank, const Literal *literals, uint32_t length) {
  Terms sorts = {0};
  for (uint32_t i = 0; bank->is_typed && i < length; i++)
    term_variable_sorts(bank, literal_atom(literals[i]), &sorts);
  return sorts;
}

bool clause_has_type_variable(TermBank *bank, const Clause *clause) {
  Terms sorts = literals_variable_sorts(bank, clause->literals, clause->length);
  bool found = false;
  vec_each (Term, sort, &sorts)
    found |= *sort == bank->types;
  vec_free(bank->context, &sorts);
  return found;
}
