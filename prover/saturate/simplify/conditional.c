/* Conditional rewriting.
 *
 *     C[ls]     D | l = r
 *     -------------------   ls > rs, and each literal of Ds is another of C, or contradicts a unit
 *            C[rs]          clause; the first premise is deleted
 *
 * Without the units it is subsumption demodulation (Gleiss, Kovács and Rath). With them it reaches
 * the equations that hold only of some things, as in ~set(X) | union(X,X) = X. Every variable of
 * the rule is in l. A whole side of a positive equation is left alone, so that the rule's instances
 * survive, and can rewrite the clauses that were active first. Ds need not be smaller than C, so a
 * step costs completeness.
 */
#include "logic/clause/literal_order.h"
#include "logic/term/sort.h"
#include "logic/term/unify.h"
#include "logic/term/walk.h"
#include "saturate/simplify/rules.h"

enum { MOST_LITERALS = 6, DATE = 1 };

typedef struct {
  Generalizations walk; /* first, so that its callback finds the rest */
  Simplifier *simplifier;
  Draft *draft;
  Inference step;
  const Clause *units[MOST_LITERALS]; /* for each literal of Ds; NULL if it is in C */
  uint32_t conditions;
} Search;

static bool is_left_side(Simplifier *simplifier, const Clause *rule, Literal equation,
                         uint32_t side) {
  const TermBank *terms = simplifier->store->terms;
  Term left = literal_side(terms, equation, side);
  return !term_is_variable(left) &&
         term_variable_mask(terms, left) == variable_bit(rule->variables) - 1 &&
         equation_leading_sides(simplifier->rewriter.ordering, equation) >> side & 1;
}

/* An entry's `side` is twice the literal, plus the side. */
void conditional_change(Simplifier *simplifier, Clause *rule, bool add) {
  const TermBank *terms = simplifier->store->terms;
  if (rule->length > MOST_LITERALS || !rule->variables || rule->variables >= TERM_MASK_VARIABLES)
    return;
  for (uint32_t side = 0; side < 2 * rule->length; side++) {
    Literal equation = rule->literals[side / 2];
    if (!literal_is_positive_equation(terms, equation) ||
        !is_left_side(simplifier, rule, equation, side % 2))
      continue;
    Path path;
    path.length = path.variable_count = 0;
    path_append(&path, terms, literal_side(terms, equation, side % 2), false);
    if (add)
      tree_add(&simplifier->conditional_rules, &path, (TreeEntry){NULL, rule, side, DATE});
    else
      tree_remove(&simplifier->conditional_rules, &path, rule, side);
  }
}

static bool meets_condition(Search *search, Literal condition) {
  const Clause **unit = &search->units[search->conditions++];
  *unit = NULL;
  for (uint32_t i = 0; i < search->draft->literals.count; i++)
    if (search->draft->literals.items[i] == condition && i != search->step.literal)
      return true;
  SubsumerFound found =
      find_unit(search->simplifier, search->draft, literal_negate(condition), false);
  *unit = found.clause;
  return found.clause;
}

static bool try_rule(Generalizations *walk, const TreeEntry *entry, Term term) {
  Search *search = (Search *)walk;
  Substitution *substitution = &search->simplifier->rewriter.substitution;
  const Clause *rule = entry->clause;
  uint32_t equation = entry->side / 2, side = entry->side % 2;
  const Term *sides = literal_cell(substitution->terms, rule->literals[equation])->arguments;
  substitution_reserve(substitution, rule->variables);
  if (rule == draft_original(search->draft) || !match(substitution, sides[side], term))
    return false;
  bool applies = true;
  search->conditions = 0;
  for (uint32_t i = 0; i < rule->length && applies; i++) {
    Literal literal = rule->literals[i];
    if (i != equation)
      applies = meets_condition(
          search, literal_make(substitution_apply_match(substitution, literal_atom(literal)),
                               literal_is_negative(literal)));
  }
  applies = applies && ordering_greater(search->simplifier->rewriter.ordering, term,
                                        substitution_apply_match(substitution, sides[!side]));
  substitution_undo(substitution, 0);
  search->step.partner = rule->id;
  search->step.partner_literal = equation;
  search->step.partner_side = side;
  return applies;
}

/* Looks below the term, which is at that place, innermost first. */
static bool find_step(Search *search, Term term, uint32_t place, bool spares_arguments) {
  const TermBank *terms = search->draft->store->terms;
  const TermCell *cell = term_cell(terms, term);
  place++;
  for (uint32_t i = 0; i < cell->arity; place += term_size(terms, cell->arguments[i++])) {
    Term argument = cell->arguments[i];
    if (term_is_variable(argument) || term_is_sort(terms, argument))
      continue;
    if (find_step(search, argument, place, false))
      return true;
    search->step.at = place;
    if (!spares_arguments && generalizations_find(&search->walk, argument, DATE - 1))
      return true;
  }
  return false;
}

/* The step appends Ds, which is then taken off again. */
static void take_step(Search *search) {
  Draft *draft = search->draft;
  uint32_t length = draft->literals.count;
  if (!draft_apply(draft, search->step))
    context_fail(draft->store->context, HALT_FAULT, "a conditional rule does not match again");
  for (uint32_t i = search->conditions; i--;)
    if (search->units[i])
      cut_literal(draft, length + i, search->units[i]);
  search->simplifier->lost_completeness = true;
  draft->store->context->statistics.rewrites++;
  draft->store->context->statistics.conditional_rewrites++;
}

bool rewrite_conditionally(Simplifier *simplifier, Draft *draft) {
  const TermBank *terms = simplifier->store->terms;
  if (!simplifier->conditional_rules.root.node ||
      literals_size(terms, draft_span(draft)) > TERM_SMALL)
    return false;
  Search search; /* its stack needs no clearing */
  search.walk.tree = &simplifier->conditional_rules;
  search.walk.accept = try_rule;
  search.simplifier = simplifier;
  search.draft = draft;
  for (uint32_t i = 0; i < draft->literals.count; i++) {
    Literal literal = draft->literals.items[i];
    search.step = (Inference){.rule = RULE_REWRITING, .literal = i};
    if (find_step(&search, literal_atom(literal), 0,
                  literal_is_positive_equation(terms, literal))) {
      take_step(&search);
      return true;
    }
  }
  return false;
}
