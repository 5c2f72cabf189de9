#include "saturate/certificate/witness.h"

#include "logic/clause/equation.h"
#include "logic/term/unify.h"
#include "logic/term/walk.h"

enum { SUBSUMPTION_PATIENCE = 100000 };
enum { PLACE_MEMBER, PLACE_SIDE, PLACE_LITERAL, PLACE_PATH }; /* the parts of a rewrite */

/* ---- Subsumption */

/* An equation between distinct objects is not plainly true or false to the checker. */
static bool is_tautology(WitnessFinder *finder) {
  ClauseStore *store = finder->store;
  map_clear(&store->seen);
  tick(store->context, 2 * (uint64_t)finder->clause.count);
  vec_each (Literal, literal, &finder->clause) {
    uint64_t key = literal_atom(*literal);
    if (literal_is_equation(store->terms, *literal)) {
      Term left = literal_side(store->terms, *literal, 0);
      Term right = literal_side(store->terms, *literal, 1);
      if (left == right && !literal_is_negative(*literal))
        return true;
      key = left < right ? key_pair(left, right) : key_pair(right, left);
    }
    uint32_t *signs = map_at(store->context, &store->seen, key);
    *signs |= 1U << literal_is_negative(*literal);
    if (*signs == 3)
      return true;
  }
  return false;
}

/* On success the match is left in the substitution. */
static const Clause *find_subsumer(WitnessFinder *finder, LiteralSpan literals) {
  if (!finder->members.root.node)
    return NULL;
  SubsumerQuery query = {literals, .symbol_mask = UINT32_MAX};
  const Clause *found = subsumers_find(&finder->subsumer_walk, &finder->members, query).clause;
  return found && subsumes(&finder->subsumer, clause_span(found), literals) ? found : NULL;
}

static bool is_matched_crosswise(WitnessFinder *finder, Literal general, Literal special) {
  return literal_is_equation(finder->store->terms, general) &&
         substitution_apply_match(&finder->store->substitution, literal_atom(general)) !=
             literal_atom(special);
}

static bool subsume_whole(WitnessFinder *finder, RedundancyWitness *witness) {
  const Clause *subsumer = find_subsumer(finder, literals_span(&finder->clause));
  if (!subsumer)
    return false;
  witness->subsumer = member_number(finder, subsumer->id);
  for (uint32_t i = 0; i < subsumer->length; i++) {
    uint32_t target = finder->subsumer.image.items[i];
    bool crosswise =
        is_matched_crosswise(finder, subsumer->literals[i], finder->clause.items[target]);
    number_lists_add(finder->store->context, &witness->onto, (uint32_t[]){target, 1},
                     1 + crosswise);
  }
  substitution_undo(&finder->store->substitution, 0);
  return true;
}

/* A unit l = r subsumes u[l] = u[r] too, whichever side is the greater. */
static bool subsume_inside(WitnessFinder *finder, uint32_t index, RedundancyWitness *witness) {
  TermBank *terms = finder->store->terms;
  Literal inner = finder->clause.items[index];
  Numbers *place = &finder->place;
  place->count = 0;
  vec_extend(terms->context, place, 2);
  for (uint32_t at = 0; (inner = equation_narrow(terms, inner, &at));) {
    vec_push(terms->context, place, at);
    const Clause *unit = find_subsumer(finder, (LiteralSpan){&inner, 1});
    if (!unit)
      continue;
    place->items[0] = index;
    place->items[1] = is_matched_crosswise(finder, unit->literals[0], inner);
    substitution_undo(&finder->store->substitution, 0);
    witness->subsumer = member_number(finder, unit->id);
    number_lists_add(terms->context, &witness->onto, place->items, place->count);
    return true;
  }
  return false;
}

static bool subsume(WitnessFinder *finder, RedundancyWitness *witness) {
  if (subsume_whole(finder, witness))
    return true;
  for (uint32_t i = 0; i < finder->clause.count; i++)
    if (literal_is_positive_equation(finder->store->terms, finder->clause.items[i]) &&
        subsume_inside(finder, i, witness))
      return true;
  return false;
}

/* ---- C | X != t */

static void replace_variable(TermBank *terms, Literals *literals, Term variable, Term term) {
  vec_each (Literal, literal, literals)
    *literal = literal_make(term_replace(terms, literal_atom(*literal), variable, term),
                            literal_is_negative(*literal));
}

static bool eliminate_variable(WitnessFinder *finder, RedundancyWitness *witness) {
  TermBank *terms = finder->store->terms;
  for (uint32_t i = 0; i < finder->clause.count; i++) {
    Literal literal = finder->clause.items[i];
    if (!literal_is_negative(literal) || !literal_is_equation(terms, literal))
      continue;
    uint32_t side = !term_is_variable(literal_side(terms, literal, 0));
    Term variable = literal_side(terms, literal, side), term = literal_side(terms, literal, !side);
    if (!term_is_variable(variable) || (finder->is_conclusion && !term_is_variable(term)) ||
        term_contains(terms, term, variable))
      continue;
    replace_variable(terms, &finder->clause, variable, term);
    replace_variable(terms, &finder->premise, variable, term);
    number_lists_add(terms->context, &witness->rewrites, (uint32_t[]){0, side, i}, PLACE_PATH);
    return true;
  }
  return false;
}

/* ---- Rewriting */

static bool has_greater(Ordering *ordering, const Literals *literals, Literal literal) {
  vec_each (Literal, other, literals)
    if (literal_greater(ordering, *other, literal))
      return true;
  return false;
}

static bool is_below_premise(WitnessFinder *finder, Term from, Term to) {
  Literal rewritten = finder->clause.items[finder->place.items[PLACE_LITERAL]];
  Literal equation = equation_with_sides(finder->store->terms, rewritten, from, to);
  return has_greater(finder->ordering, &finder->clause, equation) ||
         has_greater(finder->ordering, &finder->premise, equation);
}

static bool try_rule(Generalizations *walk, const TreeEntry *rule, Term term) {
  WitnessFinder *finder = (WitnessFinder *)walk;
  Substitution *substitution = &finder->store->substitution;
  const Term *sides = literal_cell(finder->store->terms, rule->clause->literals[0])->arguments;
  if (!match(substitution, sides[rule->side], term))
    return false;
  finder->result = substitution_apply_match(substitution, sides[!rule->side]);
  substitution_undo(substitution, 0);
  if (!ordering_greater(finder->ordering, term, finder->result))
    return false;
  if (finder->needs_comparison && !is_below_premise(finder, term, finder->result)) {
    finder->was_refused = true;
    return false;
  }
  finder->place.items[PLACE_MEMBER] = member_number(finder, rule->clause->id);
  finder->place.items[PLACE_SIDE] = rule->side;
  return true;
}

static Term rewrite_once(WitnessFinder *finder, Term term, bool needs_comparison);

/* The term after one step in an argument, whose path is then in `place`; or NO_TERM. */
static Term rewrite_argument(WitnessFinder *finder, Term term, bool needs_comparison) {
  TermBank *terms = finder->store->terms;
  const TermCell *cell = term_cell(terms, term);
  for (uint32_t i = 0; i < cell->arity; i++) {
    vec_push(terms->context, &finder->place, i);
    Term argument = rewrite_once(finder, cell->arguments[i], needs_comparison);
    if (argument) {
      for (uint32_t k = 0; k < cell->arity; k++)
        term_push(terms, k == i ? argument : cell->arguments[k]);
      return term_make_pushed(terms, cell->symbol, cell->arity);
    }
    finder->place.count--;
  }
  return NO_TERM;
}

static Term rewrite_once(WitnessFinder *finder, Term term, bool needs_comparison) {
  Context *context = finder->store->context;
  tick(context, 2);
  if (term_is_variable(term) || map_get(&finder->irreducible, term))
    return NO_TERM;
  context_check_stack(context);
  Term result = rewrite_argument(finder, term, false);
  if (result)
    return result;
  finder->needs_comparison = needs_comparison;
  finder->was_refused = false;
  if (generalizations_find(&finder->walk, term, 0))
    return finder->result;
  if (!finder->was_refused)
    *map_at(context, &finder->irreducible, term) = true;
  return NO_TERM;
}

static bool rewrite(WitnessFinder *finder, RedundancyWitness *witness) {
  TermBank *terms = finder->store->terms;
  Numbers *place = &finder->place;
  for (uint32_t i = 0; i < finder->clause.count && finder->rules.root.node; i++) {
    Literal literal = finder->clause.items[i];
    place->count = 0;
    vec_extend(terms->context, place, PLACE_PATH);
    place->items[PLACE_LITERAL] = i;
    Term atom = rewrite_argument(finder, literal_atom(literal),
                                 finder->is_conclusion && i != finder->lowered &&
                                     literal_is_positive_equation(terms, literal));
    if (!atom)
      continue;
    finder->clause.items[i] = literal_make(atom, literal_is_negative(literal));
    number_lists_add(terms->context, &witness->rewrites, place->items, place->count);
    return true;
  }
  return false;
}

/* A subsumer may be reducible in the instance that is needed, so one is sought after each step. */
bool witness_find(WitnessFinder *finder, RedundancyWitness *witness) {
  while (!is_tautology(finder) && !subsume(finder, witness))
    if (!eliminate_variable(finder, witness) && !rewrite(finder, witness))
      return false;
  return true;
}

/* ---- The members */

void witness_finder_add(WitnessFinder *finder, Clause *member) {
  TermBank *terms = finder->store->terms;
  subsumers_add(&finder->members, member, 0);
  Literal literal = member->literals[0];
  if (member->length > 1 || !literal_is_positive_equation(terms, literal))
    return;
  uint32_t leading = equation_leading_sides(finder->ordering, literal);
  for (uint32_t side = 0; side < 2; side++) {
    if (!(leading >> side & 1) || !equation_side_can_rewrite(terms, member, side))
      continue;
    Path path;
    path.length = path.variable_count = 0;
    path_append(&path, terms, literal_side(terms, literal, side), false);
    tree_add(&finder->rules, &path, (TreeEntry){NULL, member, side, 1});
    map_clear(&finder->irreducible);
  }
}

void witness_finder_init(WitnessFinder *finder, ClauseStore *store, Ordering *ordering) {
  finder->walk.tree = &finder->rules;
  finder->walk.accept = try_rule;
  finder->store = store;
  finder->ordering = ordering;
  finder->before_first = store->clauses.count - 1;
  finder->rules = (DiscriminationTree){.terms = store->terms, .has_dates = true};
  finder->members.terms = store->terms;
  finder->subsumer =
      (Subsumer){.substitution = &store->substitution, .patience = SUBSUMPTION_PATIENCE};
  finder->subsumer_walk.subsumer = &finder->subsumer;
}
