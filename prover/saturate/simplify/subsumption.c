/* Forward subsumption deletes D when an instance of a kept clause C is part of it.
 * Subsumption resolution deletes one literal:
 *
 *     D | L     C | ~K
 *     ----------------   Ks = L, and Cs is part of D; the first premise is deleted
 *            D
 *
 * A unit equation l = r also subsumes a clause with the literal u[ls] = u[rs].
 */
#include <string.h>

#include "logic/clause/equation.h"
#include "saturate/simplify/rules.h"

static bool report_subsumed(Draft *draft, const Clause *subsumer) {
  draft_add_assumptions(draft, subsumer);
  draft->store->context->statistics.subsumed++;
  return false;
}

void cut_literal(Draft *draft, uint32_t index, const Clause *partner) {
  draft_record(draft, (Inference){.rule = RULE_SUBSUMPTION_RESOLUTION, .literal = index}, partner);
  Literal *place = draft->literals.items + index;
  uint32_t after = --draft->literals.count - index;
  memmove(place, place + 1, after * sizeof *place);
  tick(draft->store->context, 1 + after / 64);
  draft->store->context->statistics.cut_literals++;
}

SubsumerFound find_unit(Simplifier *simplifier, const Draft *draft, Literal literal, bool may_cut) {
  SubsumerQuery query = {{&literal, 1}, UINT32_MAX, draft_original(draft), may_cut};
  return subsumers_find(&simplifier->walk, &simplifier->units, query);
}

static const Clause *find_inner_equation(Simplifier *simplifier, const Draft *draft,
                                         Literal literal) {
  TermBank *terms = simplifier->store->terms;
  if (!simplifier->rewriter.unoriented || !literal_is_positive_equation(terms, literal))
    return NULL;
  const Clause *found = NULL;
  uint32_t argument = 0;
  for (Term inner = literal; !found && (inner = equation_narrow(terms, inner, &argument));)
    found = find_unit(simplifier, draft, inner, false).clause;
  return found;
}

bool subsume_with_units(Simplifier *simplifier, Draft *draft) {
  for (uint32_t i = draft->literals.count; i-- && simplifier->units.root.node;) {
    Literal literal = draft->literals.items[i];
    SubsumerFound found = find_unit(simplifier, draft, literal, true);
    if (found.clause && found.cut != ANY_LITERAL) {
      cut_literal(draft, i, found.clause);
      continue;
    }
    const Clause *subsumer =
        found.clause ? found.clause : find_inner_equation(simplifier, draft, literal);
    if (subsumer && draft_yields_to(draft, subsumer))
      return report_subsumed(draft, subsumer);
  }
  return true;
}

bool subsume_with_clauses(Simplifier *simplifier, Draft *draft) {
  if (!simplifier->clauses.root.node)
    return true;
  SubsumerQuery query = {draft_span(draft),
                         literals_symbol_mask(simplifier->store->terms, draft_span(draft)),
                         draft_original(draft), simplifier->strategy->cut};
  while (query.literals.count > 1) {
    SubsumerFound found = subsumers_find(&simplifier->walk, &simplifier->clauses, query);
    if (!found.clause)
      break;
    if (found.cut == ANY_LITERAL)
      return !draft_yields_to(draft, found.clause) || report_subsumed(draft, found.clause);
    cut_literal(draft, found.cut, found.clause);
    query.literals = draft_span(draft);
  }
  return true;
}
