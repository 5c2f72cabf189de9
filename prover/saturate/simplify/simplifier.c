#include "logic/clause/trivial.h"
#include "saturate/simplify/rules.h"

enum { SUBSUMPTION_PATIENCE = 2000 };

Simplifier *simplifier_new(ClauseStore *store, Ordering *ordering, const Strategy *strategy) {
  Simplifier *simplifier = memory_new(store->context, Simplifier, 1);
  simplifier->store = store;
  simplifier->strategy = strategy;
  rewriter_init(&simplifier->rewriter, ordering);
  simplifier->units.terms = simplifier->clauses.terms = store->terms;
  simplifier->conditional_rules = (DiscriminationTree){.terms = store->terms, .has_dates = true};
  simplifier->unit_atoms[0].terms = simplifier->unit_atoms[1].terms = store->terms;
  simplifier->subsumer =
      (Subsumer){.substitution = &store->substitution, .patience = SUBSUMPTION_PATIENCE};
  simplifier->walk.subsumer = &simplifier->subsumer;
  return simplifier;
}

static void change_unit(Simplifier *simplifier, Clause *unit, bool add) {
  const Strategy *strategy = simplifier->strategy;
  Literal literal = unit->literals[0];
  fingerprint_change(&simplifier->unit_atoms[literal_is_negative(literal)], literal_atom(literal),
                     (Occurrence){.clause = unit->id}, add);
  if (!strategy->rewrite || !literal_is_positive_equation(simplifier->store->terms, literal))
    return;
  if (add)
    rewriter_add(&simplifier->rewriter, unit, strategy->rewrite_unoriented);
  else
    rewriter_remove(&simplifier->rewriter, unit);
  if (add && strategy->ac && !unit->assumptions)
    ac_learn(simplifier, unit);
}

void simplifier_add(Simplifier *simplifier, Clause *clause) {
  assert(clause->length);
  ClauseProperties *properties = clause_properties(simplifier->store, clause);
  if (properties->simplifies)
    return;
  properties->simplifies = true;
  properties->symbols = literals_symbol_mask(simplifier->store->terms, clause_span(clause));
  if (clause->length == 1) {
    subsumers_add(&simplifier->units, clause, 0);
    change_unit(simplifier, clause, true);
  } else if (simplifier->strategy->subsume) {
    subsumers_add(&simplifier->clauses, clause, properties->symbols);
  }
  if (clause->length > 1 && simplifier->strategy->rewrite_conditional)
    conditional_change(simplifier, clause, true);
}

void simplifier_remove(Simplifier *simplifier, Clause *clause) {
  if (!clause->properties || !clause->properties->simplifies)
    return;
  clause->properties->simplifies = false;
  if (clause->length == 1) {
    subsumers_remove(&simplifier->units, clause);
    change_unit(simplifier, clause, false);
  } else if (simplifier->strategy->subsume) {
    subsumers_remove(&simplifier->clauses, clause);
  }
  if (clause->length > 1 && simplifier->strategy->rewrite_conditional)
    conditional_change(simplifier, clause, false);
}

void simplifier_add_subsumer(Simplifier *simplifier, Clause *equation) {
  equation->is_referenced = true;
  subsumers_add(&simplifier->units, equation, 0);
}

static void drop_trivial_literals(Draft *draft) {
  uint32_t before = draft->literals.count;
  draft->literals.count = literals_drop_trivial(draft->store, draft->literals.items, before);
  if (draft->literals.count < before)
    draft_record(draft, (Inference){.rule = RULE_SIMPLIFICATION}, NULL);
}

/* "a" != "b" is a tautology, but the search needs to be told so. */
static bool is_tautology(Simplifier *simplifier, const Draft *draft) {
  if (draft->literals.count == 1 && literal_is_negative(draft->literals.items[0]))
    return false;
  return literals_are_tautology(simplifier->store, draft->literals.items, draft->literals.count) ||
         (simplifier->ac_symbols && ac_is_tautology(simplifier, draft));
}

bool simplify_with_units(Simplifier *simplifier, Draft *draft) {
  do {
    if (draft->literals.count > 1)
      drop_trivial_literals(draft);
    uint32_t steps = draft->chain.count;
    rewrite_draft(&simplifier->rewriter, draft);
    if (draft->chain.count > steps || draft->skipped_steps || draft->literals.count == 1)
      drop_trivial_literals(draft);
  } while (resolve_variable_disequation(simplifier, draft));
  if (is_tautology(simplifier, draft)) {
    simplifier->store->context->statistics.tautologies++;
    return false;
  }
  if (!subsume_with_units(simplifier, draft))
    return false;
  find_unit_conflict(simplifier, draft);
  return true;
}

bool simplify_with_clauses(Simplifier *simplifier, Draft *draft) {
  if (draft->literals.count < 2)
    return true;
  do {
    if (!subsume_with_clauses(simplifier, draft))
      return false;
  } while (simplifier->strategy->condense && condense(simplifier, draft));
  find_unit_conflict(simplifier, draft);
  return true;
}
