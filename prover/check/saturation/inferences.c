/* Lists every inference of the superposition calculus among the members. With s the unifier:
 *
 *     resolution            C | ~A     D | B         gives  (C | D)s                s = mgu(A, B)
 *     factoring             C | A | B                gives  (C | A)s                s = mgu(A, B)
 *     equality resolution   C | t != u               gives  Cs                      s = mgu(t, u)
 *     equality factoring    C | l = r | t = u        gives  (C | r != u | t = u)s   s = mgu(l, t)
 *     superposition         M[t]       D | l = r     gives  (M[r] | D)s             s = mgu(t, l)
 *
 * The first premise is the main one. Superposition replaces every occurrence of t, which is no
 * variable. An inference is left out only if no ground instance meets its conditions: a literal
 * that it uses is not selected and another is selected or greater, or a side is not the greater
 * one.
 *
 * A conclusion has the literals of the main premise, then those of the other, each in their order.
 */
#include "check/saturation/saturation.h"

/* An eligible positive literal: an atom, or the side of an equation that may be the greater. */
typedef struct {
  const Member *member;
  uint32_t literal, side;
} Source;

typedef VEC(Source) Sources;

typedef struct {
  SaturatedSet *set;
  Sources *by_head;
  Sources variables; /* the sides without a head */
  Claim claim;
  Expressions second; /* the second premise, after the unifier */
  Map seen;           /* the subterms of the side or atom in hand */
} Listing;

static bool may_be_greater(SaturatedSet *set, const Expression *equation, uint32_t side) {
  const Expression *own = equation->children[side], *other = equation->children[!side];
  return own != other && !term_exceeds(set, other, own);
}

static void instantiate(SaturatedSet *set, const Expressions *literals, Expressions *instance) {
  instance->count = 0;
  vec_reserve(set->context, instance, (size_t)literals->count + 1);
  vec_each (const Expression *, literal, literals) {
    const Expression *image = unified_instance(set, *literal);
    vec_push(set->context, instance, image);
  }
}

/* Instantiates the main premise, and says whether its literal is still eligible. */
static bool take_main(Listing *listing, const Member *member, uint32_t literal) {
  Expressions *premise = &listing->claim.premise;
  instantiate(listing->set, &member->literals, premise);
  listing->claim.conclusion.count = 0;
  return member->has_selection ||
         !some_literal_exceeds(listing->set, premise, premise->items[literal]);
}

static bool take_second(Listing *listing, Source source) {
  instantiate(listing->set, &source.member->renamed, &listing->second);
  return !some_literal_exceeds(listing->set, &listing->second,
                               listing->second.items[source.literal]);
}

static void conclude_without(Listing *listing, const Expressions *premise, uint32_t left_out) {
  for (uint32_t i = 0; i < premise->count; i++)
    if (i != left_out)
      vec_push(listing->set->context, &listing->claim.conclusion, premise->items[i]);
}

static void submit(Listing *listing, ClaimKind kind, ClaimPlace main, ClaimPlace second) {
  listing->claim.kind = kind;
  listing->claim.main = main;
  listing->claim.second = second;
  listing->set->inferences++;
  forget_bindings(listing->set);
  require_redundant(listing->set, &listing->claim);
}

static ClaimPlace place_of(Source source) {
  return (ClaimPlace){source.member->id, source.literal, source.side};
}

/* ---- The rules */

static void resolve(Listing *listing, const Member *member, uint32_t i) {
  SaturatedSet *set = listing->set;
  const Expression *atom = atom_of(member->literals.items[i]);
  vec_each (Source, source, &listing->by_head[head_of(atom)]) {
    if (unify_terms(set, atom, source->member->renamed.items[source->literal]) &&
        take_main(listing, member, i) && take_second(listing, *source)) {
      conclude_without(listing, &listing->claim.premise, i);
      conclude_without(listing, &listing->second, source->literal);
      submit(listing, CLAIM_RESOLUTION, (ClaimPlace){member->id, i, 0}, place_of(*source));
    }
    forget_bindings(set);
  }
}

/* If the unified literals are maximal, both were eligible. So each pair comes once. */
static void factor(Listing *listing, const Member *member, uint32_t i) {
  const Expression *const *literals = member->literals.items;
  for (uint32_t j = i + 1; j < member->literals.count; j++) {
    if (unify_terms(listing->set, literals[i], literals[j]) && take_main(listing, member, i)) {
      conclude_without(listing, &listing->claim.premise, j);
      submit(listing, CLAIM_FACTORING, (ClaimPlace){member->id, i, 0},
             (ClaimPlace){member->id, j, 0});
    }
    forget_bindings(listing->set);
  }
}

static void resolve_equality(Listing *listing, const Member *member, uint32_t i) {
  const Expression *const *sides = atom_of(member->literals.items[i])->children;
  if (unify_terms(listing->set, sides[0], sides[1]) && take_main(listing, member, i)) {
    conclude_without(listing, &listing->claim.premise, i);
    submit(listing, CLAIM_EQUALITY_RESOLUTION, (ClaimPlace){member->id, i, 0}, (ClaimPlace){0});
  }
  forget_bindings(listing->set);
}

static void factor_equations(Listing *listing, Source first, Source second) {
  SaturatedSet *set = listing->set;
  const Expression *const *literals = first.member->literals.items;
  const Expressions *premise = &listing->claim.premise;
  if (unify_terms(set, literals[first.literal]->children[first.side],
                  literals[second.literal]->children[second.side]) &&
      take_main(listing, first.member, first.literal) &&
      may_be_greater(set, premise->items[first.literal], first.side)) {
    conclude_without(listing, premise, UINT32_MAX);
    listing->claim.conclusion.items[first.literal] = negation_of(
        set->checker, equation_of(set, premise->items[first.literal]->children[!first.side],
                                  premise->items[second.literal]->children[!second.side]));
    submit(listing, CLAIM_EQUALITY_FACTORING, place_of(first), place_of(second));
  }
  forget_bindings(set);
}

static void factor_equality(Listing *listing, Source first) {
  const Member *member = first.member;
  tick(listing->set->context, member->literals.count);
  for (uint32_t j = 0; j < member->literals.count; j++)
    for (uint32_t side = 0; side < 2; side++)
      if (j != first.literal && is_equation(member->literals.items[j]))
        factor_equations(listing, first, (Source){member, j, side});
}

static bool side_stays_greater(Listing *listing, const Expressions *premise, Source place) {
  const Expression *atom = atom_of(premise->items[place.literal]);
  return !is_equation(atom) || may_be_greater(listing->set, atom, place.side);
}

static void superpose(Listing *listing, Source into, const Expression *overlap, Source from) {
  SaturatedSet *set = listing->set;
  const Expression *const *sides = from.member->renamed.items[from.literal]->children;
  if (unify_terms(set, overlap, sides[from.side]) && take_second(listing, from) &&
      side_stays_greater(listing, &listing->second, from) &&
      take_main(listing, into.member, into.literal) &&
      side_stays_greater(listing, &listing->claim.premise, into)) {
    vec_each (const Expression *, literal, &into.member->literals) {
      const Expression *image =
          unified_instance(set, replace_everywhere(set, *literal, overlap, sides[!from.side]));
      vec_push(set->context, &listing->claim.conclusion, image);
    }
    conclude_without(listing, &listing->second, from.literal);
    listing->claim.overlap = overlap;
    submit(listing, CLAIM_SUPERPOSITION, place_of(into), place_of(from));
  }
  forget_bindings(set);
}

/* No side of an equation unifies with a type argument, as their sorts differ. */
static void superpose_into(Listing *listing, Source into, const Expression *term) {
  Context *context = listing->set->context;
  tick(context, 1);
  if (is_variable(term) || (*map_at(context, &listing->seen, term->id))++)
    return;
  context_check_stack(context);
  vec_each (Source, from, &listing->by_head[head_of(term)])
    superpose(listing, into, term, *from);
  vec_each (Source, from, &listing->variables)
    superpose(listing, into, term, *from);
  for (uint32_t i = 0; i < term->count; i++)
    superpose_into(listing, into, term->children[i]);
}

/* ---- All of them */

static void infer_with_equation(Listing *listing, const Member *member, uint32_t i) {
  const Expression *literal = member->literals.items[i], *atom = atom_of(literal);
  if (is_negative(literal))
    resolve_equality(listing, member, i);
  for (uint32_t side = 0; side < 2; side++) {
    if (!may_be_greater(listing->set, atom, side))
      continue;
    if (!is_negative(literal))
      factor_equality(listing, (Source){member, i, side});
    map_clear(&listing->seen);
    superpose_into(listing, (Source){member, i, side}, atom->children[side]);
  }
}

static void infer_with_atom(Listing *listing, const Member *member, uint32_t i) {
  const Expression *literal = member->literals.items[i], *atom = atom_of(literal);
  if (is_negative(literal))
    resolve(listing, member, i);
  else
    factor(listing, member, i);
  map_clear(&listing->seen);
  for (uint32_t argument = 0; argument < atom->count; argument++)
    superpose_into(listing, (Source){member, i, 0}, atom->children[argument]);
}

static void index_source(Listing *listing, Source source, const Expression *term) {
  Sources *sources = is_variable(term) ? &listing->variables : &listing->by_head[head_of(term)];
  vec_push(listing->set->context, sources, source);
}

/* No symbol heads both an atom and a term, so one table serves both. */
static void index_sources(Listing *listing, const Member *member) {
  for (uint32_t i = 0; i < member->literals.count; i++) {
    const Expression *literal = member->literals.items[i];
    if (!member->is_eligible[i] || is_negative(literal))
      continue;
    if (!is_equation(literal))
      index_source(listing, (Source){member, i, 0}, literal);
    for (uint32_t side = 0; is_equation(literal) && side < 2; side++)
      if (may_be_greater(listing->set, literal, side))
        index_source(listing, (Source){member, i, side}, literal->children[side]);
  }
}

void require_saturated(SaturatedSet *set) {
  Listing listing = {set, .by_head = memory_new(set->context, Sources, set->symbol_count)};
  vec_each (Member, member, &set->members)
    index_sources(&listing, member);
  vec_each (Member, member, &set->members)
    for (uint32_t i = 0; i < member->literals.count; i++) {
      if (!member->is_eligible[i])
        continue;
      if (is_equation(atom_of(member->literals.items[i])))
        infer_with_equation(&listing, member, i);
      else
        infer_with_atom(&listing, member, i);
    }
}
