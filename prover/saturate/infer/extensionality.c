/* Extensionality resolution (Gupta, Kovács, Kragl and Voronkov).
 *
 *     C | t != u     D | X = Y
 *     ------------------------   s = {X/t, Y/u}
 *             (C | D)s
 *
 * The second premise says when two things are equal, as in ~subset(X,Y) | ~subset(Y,X) | X = Y.
 * It is a short clause of the input. X = Y is its only positive equation, and is used though it is
 * never the greatest literal.
 * t != u is eligible, and neither side is a variable. The rule only adds to the complete ones.
 */
#include "saturate/infer/rules.h"

enum { MOST_LITERALS = 6 };

static bool is_bare(const TermBank *terms, Literal equation) {
  return term_is_variable(literal_side(terms, equation, 0)) &&
         term_is_variable(literal_side(terms, equation, 1));
}

static bool is_premise(const TermBank *terms, const Clause *clause, uint32_t index) {
  Literal literal = clause->literals[index];
  if (!literal_is_equation(terms, literal))
    return false;
  if (literal_is_negative(literal))
    return literal_is_eligible(clause, index) &&
           !term_is_variable(literal_side(terms, literal, 0)) &&
           !term_is_variable(literal_side(terms, literal, 1));
  if (clause->length > MOST_LITERALS || !is_bare(terms, literal))
    return false;
  for (uint32_t i = 0; i < clause->length; i++)
    if (i != index && literal_is_positive_equation(terms, clause->literals[i]))
      return false;
  return !clause->age;
}

void extensionality_change(Active *active, const Clause *clause, bool add) {
  for (uint32_t i = 0; i < clause->length; i++)
    if (is_premise(active->store->terms, clause, i))
      fingerprint_change(&active->equations[literal_is_negative(clause->literals[i])],
                         literal_atom(clause->literals[i]), (Occurrence){clause->id, .literal = i},
                         add);
}

static void resolve(Active *active, const Clause *given, uint32_t literal, Occurrence other) {
  if (other.clause == given->id)
    return;
  conclude_anyway(active, (Inference){given->id, other.clause, .rule = RULE_RESOLUTION,
                                      .literal = literal, .partner_literal = other.literal});
  active->store->context->statistics.extensional_resolvents++;
}

void infer_extensionality(Active *active, const Clause *given) {
  Substitution *substitution = &active->store->substitution;
  for (uint32_t i = 0; i < given->length; i++) {
    Literal literal = given->literals[i];
    if (!is_premise(active->store->terms, given, i))
      continue;
    const FingerprintIndex *partners = &active->equations[!literal_is_negative(literal)];
    const Postings *found = find_unifiable(active, partners, literal_atom(literal));
    vec_each (const Posting *, posting, found) {
      if (unify(substitution, literal_atom(literal), 0, (*posting)->term, 1))
        vec_each (Occurrence, other, &(*posting)->occurrences)
          resolve(active, given, i, *other);
      substitution_undo(substitution, 0);
    }
  }
}
