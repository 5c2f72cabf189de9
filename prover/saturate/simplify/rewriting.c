/* Each shared term remembers the date at which it was last irreducible, so only newer rules are
 * tried on it, and what it was last rewritten to. A jump along that link leaves no record, so it
 * serves the drafts that are only weighed. */
#include "saturate/simplify/rewriting.h"

#include "logic/clause/equation.h"
#include "logic/clause/literal_order.h"
#include "logic/clause/properties.h"
#include "logic/term/unify.h"
#include "saturate/invariants.h"

enum {
  MAX_SIZE = 1 << 20,  /* a larger term is left alone: recording the steps would unshare it */
  MAX_STEPS = 1 << 21, /* in one draft */
};

static bool is_renaming(const Substitution *substitution) {
  uint64_t seen = 0;
  vec_each (uint32_t, slot, &substitution->trail) {
    Term value = substitution->bindings.items[*slot].value.term;
    if (!term_is_variable(value))
      return false;
    uint64_t bit = variable_index(value) < 64 ? UINT64_C(1) << variable_index(value) : 0;
    if (seen & bit)
      return false;
    seen |= bit;
  }
  return true;
}

static Term instance_if_smaller(Rewriter *rewriter, const Clause *equation, Term term, Term to) {
  Ordering *ordering = rewriter->ordering;
  Substitution *substitution = &rewriter->substitution;
  bool compares = !(equation->properties->rules & RULE_IS_ORIENTED);
  if (compares && !ordering->is_lpo && !kbo_may_exceed_instance(ordering, substitution, term, to))
    return NO_TERM;
  Term result = substitution_apply_match(substitution, to);
  if (compares && !ordering_greater(ordering, term, result))
    return NO_TERM;
  if (rewriter->other_side && is_renaming(substitution) &&
      !ordering_greater(ordering, rewriter->other_side, result))
    return NO_TERM;
  assert(rewrite_decreases(ordering, term, result));
  return result;
}

Term rewriter_step(Rewriter *rewriter, const Clause *equation, uint32_t side, Term term) {
  const TermCell *cell = literal_cell(rewriter->ordering->terms, equation->literals[0]);
  if (!match(&rewriter->substitution, cell->arguments[side], term))
    return NO_TERM;
  Term result = instance_if_smaller(rewriter, equation, term, cell->arguments[!side]);
  substitution_undo(&rewriter->substitution, 0);
  return result;
}

static bool try_rule(Generalizations *walk, const TreeEntry *rule, Term term) {
  Rewriter *rewriter = (Rewriter *)walk;
  rewriter->used = rule;
  rewriter->result = rewriter_step(rewriter, rule->clause, rule->side, term);
  return rewriter->result;
}

void rewriter_init(Rewriter *rewriter, Ordering *ordering) {
  rewriter->walk.tree = &rewriter->rules;
  rewriter->walk.accept = try_rule;
  rewriter->ordering = ordering;
  rewriter->rules = (DiscriminationTree){.terms = ordering->terms, .has_dates = true};
  substitution_init(&rewriter->substitution, ordering->terms);
}

static void change_rules(Rewriter *rewriter, Clause *equation, bool add) {
  const TermBank *terms = rewriter->ordering->terms;
  for (uint32_t side = 0; side < 2; side++) {
    if (!(equation->properties->rules >> side & 1))
      continue;
    Path path;
    path.length = path.variable_count = 0;
    path_append(&path, terms, literal_side(terms, equation->literals[0], side), false);
    if (add)
      tree_add(&rewriter->rules, &path, (TreeEntry){NULL, equation, side, ++rewriter->date});
    else
      tree_remove(&rewriter->rules, &path, equation, side);
  }
  if (!(equation->properties->rules & RULE_IS_ORIENTED))
    rewriter->unoriented += add ? 1 : -1;
}

void rewriter_add(Rewriter *rewriter, Clause *equation, bool even_unoriented) {
  TermBank *terms = rewriter->ordering->terms;
  uint32_t leading = equation_leading_sides(rewriter->ordering, equation->literals[0]);
  uint32_t rules = leading == MARK_SIDES ? 0 : leading | RULE_IS_ORIENTED;
  for (uint32_t side = 0; side < 2 && leading == MARK_SIDES && even_unoriented; side++)
    rules |= equation_side_can_rewrite(terms, equation, side) << side;
  substitution_reserve(&rewriter->substitution, equation->variables);
  if (rules == MARK_SIDES) { /* like commutativity, it may say the same both ways round */
    const TermCell *cell = literal_cell(terms, equation->literals[0]);
    if (match(&rewriter->substitution, cell->arguments[0], cell->arguments[1]) &&
        match(&rewriter->substitution, cell->arguments[1], cell->arguments[0]))
      rules = 1;
    substitution_undo(&rewriter->substitution, 0);
  }
  equation->properties->rules = (uint8_t)rules;
  change_rules(rewriter, equation, true);
}

void rewriter_remove(Rewriter *rewriter, Clause *equation) {
  change_rules(rewriter, equation, false);
  equation->properties->rules = 0;
}

/* A term that is too large to rewrite counts as normal. */
static inline bool is_known_normal(const Rewriter *rewriter, Term term) {
  if (term_is_variable(term))
    return true;
  const TermCell *cell = term_cell(rewriter->rules.terms, term);
  return cell->date == rewriter->date || cell->size > MAX_SIZE;
}

static Term normalise(Rewriter *rewriter, Term term, uint32_t place);

static inline Term normalise_arguments(Rewriter *rewriter, Term term, uint32_t place) {
  TermBank *terms = rewriter->rules.terms;
  const TermCell *cell = term_cell(terms, term);
  bool changed = false;
  place++;
  for (uint32_t i = 0; i < cell->arity; i++) {
    Term argument = cell->arguments[i];
    if (!is_known_normal(rewriter, argument))
      argument = normalise(rewriter, argument, place);
    if (argument != cell->arguments[i] && !changed) {
      for (uint32_t earlier = 0; earlier < i; earlier++)
        term_push(terms, cell->arguments[earlier]);
      changed = true;
    }
    if (changed)
      term_push(terms, argument);
    place += term_size(terms, argument);
  }
  return changed ? term_make_pushed(terms, cell->symbol, cell->arity) : term;
}

/* One step at the top of a term, or NO_TERM. */
static inline Term step_at_top(Rewriter *rewriter, Term term, uint32_t place) {
  Draft *draft = rewriter->draft;
  uint32_t since = term_cell(rewriter->rules.terms, term)->date;
  if (!generalizations_find(&rewriter->walk, term, since))
    return NO_TERM;
  const TreeEntry *rule = rewriter->used;
  draft_record(draft,
               (Inference){.rule = RULE_REWRITING,
                           .at = place,
                           .literal = rewriter->literal,
                           .partner_side = rule->side},
               rule->clause);
  rewriter->conditional_steps += rule->clause->assumptions != 0;
  draft->store->context->statistics.rewrites++;
  return rewriter->result;
}

static inline bool has_room(const Rewriter *rewriter, uint32_t place) {
  return place < MAX_SIZE && rewriter->draft->chain.count < MAX_STEPS;
}

/* Innermost first. `place` is the term's place in its atom, as rewritten so far. */
static Term normalise(Rewriter *rewriter, Term term, uint32_t place) {
  const TermBank *terms = rewriter->rules.terms;
  Term start = term;
  uint32_t conditional_steps = rewriter->conditional_steps;
  context_check_stack(terms->context);
  while (!is_known_normal(rewriter, term) && has_room(rewriter, place)) {
    TermCell *cell = term_cell(terms, term);
    tick(terms->context, 1);
    if (cell->link && rewriter->draft->may_skip) {
      rewriter->draft->skipped_steps = true;
      term = cell->link;
      continue;
    }
    Term next = normalise_arguments(rewriter, term, place);
    if (next == term)
      next = step_at_top(rewriter, term, place);
    if (next)
      term = next;
    else
      cell->date = rewriter->date;
  }
  if (term != start && conditional_steps == rewriter->conditional_steps)
    term_cell(terms, start)->link = term;
  return term;
}

static Term normalise_whole_side(Rewriter *rewriter, Term side, uint32_t place, Term other) {
  while (!is_known_normal(rewriter, side) && has_room(rewriter, place)) {
    side = normalise_arguments(rewriter, side, place);
    rewriter->other_side = other;
    rewriter->used = NULL;
    Term next = step_at_top(rewriter, side, place);
    rewriter->other_side = NO_TERM;
    if (!next && !rewriter->used)
      term_cell(rewriter->rules.terms, side)->date = rewriter->date;
    if (!next)
      break;
    side = next;
  }
  return side;
}

static Term normalise_unit_equation(Rewriter *rewriter, Term atom) {
  TermBank *terms = rewriter->rules.terms;
  const Term *sides = term_cell(terms, atom)->arguments;
  Term left = normalise_whole_side(rewriter, sides[0], 1, sides[1]);
  Term right = normalise_whole_side(rewriter, sides[1], 1 + term_size(terms, left), left);
  return left == sides[0] && right == sides[1] ? atom
                                               : equation_with_sides(terms, atom, left, right);
}

void rewrite_draft(Rewriter *rewriter, Draft *draft) {
  if (!rewriter->rules.root.node)
    return;
  const TermBank *terms = rewriter->rules.terms;
  rewriter->draft = draft;
  for (uint32_t i = 0; i < draft->literals.count; i++) {
    Literal literal = draft->literals.items[i];
    Term atom = literal_atom(literal);
    rewriter->literal = i;
    if (term_cell(terms, atom)->size > MAX_SIZE)
      continue;
    if (draft->literals.count == 1 && literal == atom && literal_is_equation(terms, literal))
      atom = normalise_unit_equation(rewriter, atom);
    else
      atom = normalise_arguments(rewriter, atom, 0);
    draft->literals.items[i] = literal_make(atom, literal_is_negative(literal));
  }
}

bool rewriter_reduces(Rewriter *rewriter, Term term) {
  if (is_known_normal(rewriter, term))
    return false;
  TermCell *cell = term_cell(rewriter->rules.terms, term);
  if (cell->link)
    return true;
  for (uint32_t i = 0; i < cell->arity; i++)
    if (rewriter_reduces(rewriter, cell->arguments[i]))
      return true;
  if (!generalizations_find(&rewriter->walk, term, cell->date)) {
    cell->date = rewriter->date;
    return false;
  }
  if (!rewriter->used->clause->assumptions)
    cell->link = rewriter->result;
  return true;
}
