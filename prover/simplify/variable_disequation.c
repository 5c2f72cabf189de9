/* Destructive equality resolution.
 *
 *     C | X != t
 *     ----------   X does not occur in t; the premise is deleted
 *       C{X/t}
 */
#include "simplify/rules.h"

bool resolve_variable_disequation(Draft *draft) {
  const TermBank *terms = draft->store->terms;
  for (uint32_t i = 0; i < draft->literals.count; i++) {
    Literal literal = draft->literals.items[i];
    if (!literal_is_negative(literal) || !literal_is_equation(terms, literal))
      continue;
    /* A unit that unifies gives the empty clause, so that is worth trying on any sides. */
    bool is_worth = draft->literals.count == 1 || term_is_variable(literal_side(terms, literal, 0) |
                                                                   literal_side(terms, literal, 1));
    if (is_worth && draft_apply(draft, (Inference){.rule = RULE_EQUALITY_RESOLUTION, .literal = i}))
      return true;
  }
  return false;
}
