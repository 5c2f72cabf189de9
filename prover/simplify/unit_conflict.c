/* A new unit that resolves with a kept one ends the search, however heavy it is, so it is tried at
 * once rather than when its turn comes. */
#include "simplify/rules.h"

enum {
  MAX_FACTS = 400
}; /* with more units of the other sign, trying each new one costs too much */

static bool resolves(Simplifier *simplifier, Draft *draft, Term atom, bool crosswise) {
  simplifier->found.count = 0;
  fingerprint_unifiable(&simplifier->facts[!literal_is_negative(draft->literals.items[0])], atom,
                        &simplifier->found);
  vec_each (const Posting *, posting, &simplifier->found)
    if (draft_apply(draft, (Inference){.partner = (*posting)->occurrences.items->clause,
                                       .rule = RULE_RESOLUTION,
                                       .partner_side = crosswise}))
      return true;
  return false;
}

void find_unit_conflict(Simplifier *simplifier, Draft *draft) {
  if (draft->literals.count != 1)
    return;
  TermBank *terms = simplifier->store->terms;
  Literal literal = draft->literals.items[0];
  uint32_t facts = simplifier->facts[!literal_is_negative(literal)].count;
  if (!facts || facts > MAX_FACTS || resolves(simplifier, draft, literal_atom(literal), false) ||
      !literal_is_equation(terms, literal))
    return;
  resolves(simplifier, draft,
           term_equation(terms, literal_side(terms, literal, 1), literal_side(terms, literal, 0)),
           true);
}
