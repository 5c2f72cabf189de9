/* Why a clause follows from the set. Its witness rewrites it with unit equations, until it is a
 * tautology or has an instance of a member among its literals.
 *
 * For the conclusion of an inference, all that is used must be smaller than the main premise, in
 * each ground instance that meets the conditions of the rule. There the conclusion itself is
 * smaller. Each rewrite makes it smaller still, and a part of it is no greater. What remains is to
 * compare the equations: see is_below_premise.
 *
 * A witness is a hint, which is tried on the checker's own conclusion. How it is found needs no
 * trust.
 */
#include <stdio.h>
#include <string.h>

#include "check/saturation/saturation.h"

static const char *const CLAIM_NAMES[] = {
    [CLAIM_RESOLUTION] = "resolution",
    [CLAIM_FACTORING] = "factoring",
    [CLAIM_EQUALITY_RESOLUTION] = "equality_resolution",
    [CLAIM_EQUALITY_FACTORING] = "equality_factoring",
    [CLAIM_SUPERPOSITION] = "superposition",
    [CLAIM_CLAUSE] = "clause",
};

/* Reads the next number of an array. */
static uint32_t take_number(SaturatedSet *set, const cJSON **next, uint32_t bound,
                            const char *what) {
  uint32_t number = field_number(set->checker, *next, bound, what);
  *next = (*next)->next;
  return number;
}

static const cJSON *first_entry(SaturatedSet *set, const cJSON *array) {
  check_require(set->checker, cJSON_IsArray(array), "a place in a witness is no array");
  tick(set->context, 4);
  return array->child;
}

static const Member *member_with_id(SaturatedSet *set, uint32_t id) {
  check_require(set->checker, id && id <= set->members.count,
                "a witness names the clause %u, which the saturated set has not", id);
  return &set->members.items[id - 1];
}

/* ---- Finding the witness */

/* One superposition stands for all occurrences of its overlap. */
static uint64_t claim_key(const Claim *claim) {
  uint64_t main = claim->kind == CLAIM_SUPERPOSITION
                      ? claim->overlap->id
                      : key_pair(claim->main.literal, claim->main.side);
  uint64_t key = hash_mix(hash_mix(1, key_pair(claim->kind, claim->main.clause)), main);
  key = hash_mix(key, key_pair(claim->second.clause, claim->second.literal));
  return hash_mix(key, claim->second.side);
}

/* Returns what follows the clause and the literal. */
static const cJSON *read_place(SaturatedSet *set, const cJSON *array, ClaimPlace *place) {
  const cJSON *next = first_entry(set, array);
  place->clause = take_number(set, &next, UINT32_MAX, "a clause in a witness");
  place->literal = take_number(set, &next, UINT32_MAX, "a literal in a witness");
  place->side = next ? field_number(set->checker, next, UINT32_MAX, "a side in a witness") : 0;
  return next;
}

static Claim read_claim(SaturatedSet *set, const cJSON *witness) {
  Checker *checker = set->checker;
  const char *rule = field_string(checker, witness, "rule");
  Claim claim = {0};
  while (strcmp(CLAIM_NAMES[claim.kind], rule) != 0)
    check_require(checker, claim.kind++ < CLAIM_CLAUSE, "a witness has the unknown rule %s", rule);
  const cJSON *first = field_array(checker, witness, "premises")->child;
  const cJSON *path = read_place(set, first, &claim.main);
  if (first->next)
    read_place(set, first->next, &claim.second);
  if (claim.kind == CLAIM_SUPERPOSITION) {
    const Expressions *literals = &member_with_id(set, claim.main.clause)->literals;
    check_require(checker, claim.main.literal < literals->count,
                  "a witness names a literal that clause %u has not", claim.main.clause);
    claim.overlap = subterm_at(set, atom_of(literals->items[claim.main.literal]), path);
  }
  return claim;
}

void index_witnesses(SaturatedSet *set, const cJSON *witnesses) {
  for (const cJSON *witness = witnesses->child; witness; witness = witness->next) {
    Claim claim = read_claim(set, witness);
    vec_push(set->context, &set->witnesses, witness);
    *map_at(set->context, &set->witness_by_key, claim_key(&claim)) = set->witnesses.count;
  }
}

/* ---- Trying it */

static void require_of(SaturatedSet *set, const Claim *claim, bool holds, const char *complaint) {
  if (holds)
    return;
  if (claim->kind == CLAIM_CLAUSE)
    check_reject(set->checker, "its clause %u is not shown to follow from the saturated set: %s",
                 claim->main.literal, complaint);
  char second[48] = "";
  if (claim->second.clause)
    snprintf(second, sizeof second, " with literal %u of clause %u", claim->second.literal,
             claim->second.clause);
  check_reject(set->checker, "the %s of literal %u of clause %u%s is not shown redundant: %s",
               CLAIM_NAMES[claim->kind], claim->main.literal, claim->main.clause, second,
               complaint);
}

static bool is_tautology(SaturatedSet *set, const Expressions *clause) {
  tick(set->context, 2 * (uint64_t)clause->count);
  const Map *keys = literal_keys(set->checker, clause);
  vec_each (const Expression *, literal, clause)
    if (is_reflexivity(*literal) || map_get(keys, literal_key(*literal) ^ 1))
      return true;
  return false;
}

/* Whether the equation that rewrites a whole side of the conclusion's positive equation is smaller
 * than the main premise. Anywhere else it is smaller than the literal that it rewrites. */
static bool is_below_premise(SaturatedSet *set, const Claim *claim, uint32_t literal,
                             const Expression *equation) {
  /* That literal was s = t with s above t, and s has been made smaller: both sides are below s. */
  if (claim->kind == CLAIM_SUPERPOSITION && literal == claim->main.literal)
    return true;
  return some_literal_exceeds(set, &claim->conclusion, equation) ||
         some_literal_exceeds(set, &claim->premise, equation);
}

static void rewrite(SaturatedSet *set, Claim *claim, const Member *rule, uint32_t side,
                    uint32_t index, const cJSON *path) {
  const Expression *equation = rule->literals.items[0];
  const Expression *literal = claim->conclusion.items[index], *atom = atom_of(literal);
  require_of(set, claim, rule->literals.count == 1 && is_equation(equation),
             "it is rewritten with a clause that is no unit equation");
  require_of(set, claim, path, "a whole atom is rewritten");
  const Expression *from = subterm_at(set, atom, path);
  const Expression *to = match_term(set, equation->children[side], from)
                             ? matched_instance(set, equation->children[!side])
                             : NULL;
  forget_bindings(set);
  require_of(set, claim, to, "an equation does not apply where it is to rewrite");
  if (claim->kind != CLAIM_CLAUSE) {
    require_of(set, claim, term_exceeds(set, from, to), "a rewrite does not decrease");
    require_of(set, claim,
               !is_equation(literal) || path->next ||
                   is_below_premise(set, claim, index, equation_of(set, from, to)),
               "it is rewritten with an equation that is not smaller than the main premise");
  }
  atom = replace_at(set, atom, path, to);
  claim->conclusion.items[index] = is_negative(literal) ? negation_of(set->checker, atom) : atom;
}

static void replace_in_clause(SaturatedSet *set, Expressions *clause, const Expression *from,
                              const Expression *to) {
  vec_each (const Expression *, literal, clause)
    *literal = replace_everywhere(set, *literal, from, to);
}

/* C | X != t follows from its instance with t for X, since it can only be false where the two are
 * equal. If t is a variable, a false ground instance stays false, and grows no greater, when both
 * variables get the lesser of their values. */
static void eliminate_variable(SaturatedSet *set, Claim *claim, uint32_t side, uint32_t index) {
  const Expression *literal = claim->conclusion.items[index], *atom = atom_of(literal);
  require_of(set, claim,
             is_negative(literal) && is_equation(atom) && is_variable(atom->children[side]),
             "a literal that is to bind a variable is no X != t");
  const Expression *variable = atom->children[side], *term = atom->children[!side];
  require_of(set, claim, claim->kind == CLAIM_CLAUSE || is_variable(term),
             "a variable is replaced by a term that may be greater");
  replace_in_clause(set, &claim->conclusion, variable, term);
  replace_in_clause(set, &claim->premise, variable, term);
}

static void apply_rewrite(SaturatedSet *set, Claim *claim, const cJSON *array) {
  const cJSON *next = first_entry(set, array);
  uint32_t id = take_number(set, &next, UINT32_MAX, "a clause in a witness");
  uint32_t side = take_number(set, &next, 2, "a side in a witness");
  uint32_t literal = take_number(set, &next, claim->conclusion.count, "a literal in a witness");
  if (id)
    rewrite(set, claim, member_with_id(set, id), side, literal, next);
  else
    eliminate_variable(set, claim, side, literal);
}

/* l = r also covers u[l] = u[r], which it implies and does not exceed. `place` is that of l. */
static bool covers(SaturatedSet *set, const Expression *general, const Expression *special,
                   const cJSON *place) {
  if (!place)
    return match_term(set, general, special);
  if (is_negative(general) != is_negative(special) || !is_equation(atom_of(general)) ||
      !is_equation(atom_of(special)))
    return false;
  uint32_t side = take_number(set, &place, 2, "a side in a witness");
  const Expression *left = atom_of(special)->children[side];
  const Expression *right = atom_of(special)->children[!side];
  const Expression *inner = subterm_at(set, right, place);
  return !(place && is_negative(special)) && replace_at(set, left, place, inner) == right &&
         match_term(set, atom_of(general)->children[0], subterm_at(set, left, place)) &&
         match_term(set, atom_of(general)->children[1], inner);
}

/* No literal serves twice. Otherwise p(X) | p(Y) would make its own factor redundant. */
static void require_subsumed(SaturatedSet *set, Claim *claim, const cJSON *witness) {
  Checker *checker = set->checker;
  const Member *subsumer = member_with_id(
      set, field_number(checker, field_optional(witness, "subsumer"), UINT32_MAX, "`subsumer`"));
  const cJSON *place = field_array(checker, witness, "onto")->child;
  vec_each (const Expression *, general, &subsumer->literals) {
    require_of(set, claim, place, "`onto` lacks a literal of the subsumer");
    const cJSON *next = first_entry(set, place);
    uint32_t index = take_number(set, &next, claim->conclusion.count, "a literal in a witness");
    const Expression **special = &claim->conclusion.items[index];
    require_of(set, claim, *special, "two literals of the subsumer go onto one");
    require_of(set, claim, covers(set, *general, *special, next), "the subsumer does not match");
    *special = NULL;
    place = place->next;
  }
  forget_bindings(set);
}

void require_redundant(SaturatedSet *set, Claim *claim) {
  if (is_tautology(set, &claim->conclusion))
    return;
  uint32_t place = map_get(&set->witness_by_key, claim_key(claim));
  require_of(set, claim, place, "it has no witness");
  const cJSON *witness = set->witnesses.items[place - 1];
  if (field_optional(witness, "rewrites"))
    for (const cJSON *step = field_array(set->checker, witness, "rewrites")->child; step;
         step = step->next)
      apply_rewrite(set, claim, step);
  if (field_optional(witness, "subsumer"))
    require_subsumed(set, claim, witness);
  else
    require_of(set, claim, is_tautology(set, &claim->conclusion),
               "its witness ends in no tautology, and has no subsumer");
}
