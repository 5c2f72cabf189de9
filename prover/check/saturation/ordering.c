/* The ordering of a certificate: KBO or LPO on terms and atoms, and from that one on literals.
 *
 * The theorem needs it well founded, total on ground terms, and kept by contexts and instances. Any
 * total precedence gives such an LPO. For KBO a variable weighs 1, and each symbol at least that,
 * but for one unary function that is above all symbols of terms.
 *
 * Atoms compare by the levels of their predicates first. Terms have the least level, 0, so an atom
 * is still greater than its arguments.
 */
#include <string.h>

#include "check/saturation/saturation.h"

enum { MAX_WEIGHT = 1 << 20 }; /* so that no sum overflows in the time that there is */

static const OrderedSymbol *symbol_of(const SaturatedSet *set, const Expression *term) {
  return &set->symbols[head_of(term)];
}

/* ---- Reading */

static const char *name_of(const SaturatedSet *set, const Expression *term) {
  return term->kind == TPTP_APPLY  ? set->checker->problem->symbols[term->value].name
         : term->kind == TPTP_TRUE ? "$true"
                                   : "$false";
}

static const char *kind_of(SaturatedSet *set, const OrderedSymbol *symbol) {
  const Expression *sample = symbol->sample;
  if (sample->kind == TPTP_APPLY && set->checker->problem->symbols[sample->value].kind == TPTP_SORT)
    return "sort";
  return symbol->is_atom ? "predicate" : "function";
}

static uint64_t symbol_key(const char *name, uint32_t arity, const char *kind) {
  return hash_mix(hash_mix(hash_string(name), arity), hash_string(kind));
}

/* Each entry goes to one symbol, and no symbol gets two. So the ranks differ, whatever the hash. */
static OrderedSymbol *find_symbol(SaturatedSet *set, const Map *heads, const cJSON *entry) {
  Checker *checker = set->checker;
  const char *name = field_string(checker, entry, "name");
  uint32_t arity = field_number(checker, field_optional(entry, "arity"), UINT32_MAX, "`arity`");
  uint32_t place = map_get(heads, symbol_key(name, arity, field_string(checker, entry, "kind")));
  check_require(checker, place, "the precedence has %s, which the saturated set has not", name);
  check_require(checker, !set->symbols[place - 1].rank, "the precedence has %s twice", name);
  return &set->symbols[place - 1];
}

static uint32_t optional_number(Checker *checker, const cJSON *entry, const char *key,
                                uint32_t bound, uint32_t fallback) {
  const cJSON *value = field_optional(entry, key);
  return value ? field_number(checker, value, bound, key) : fallback;
}

static void read_precedence(SaturatedSet *set, const cJSON *precedence) {
  Checker *checker = set->checker;
  Map heads = {0};
  for (uint32_t head = 0; head < set->symbol_count; head++) {
    const OrderedSymbol *symbol = &set->symbols[head];
    if (symbol->sample)
      *map_at(set->context, &heads,
              symbol_key(name_of(set, symbol->sample), symbol->sample->count,
                         kind_of(set, symbol))) = head + 1;
  }
  uint32_t rank = 0;
  const OrderedSymbol *weightless = NULL;
  for (const cJSON *entry = precedence->child; entry; entry = entry->next) {
    tick(set->context, 10);
    OrderedSymbol *symbol = find_symbol(set, &heads, entry);
    const char *name = name_of(set, symbol->sample);
    symbol->rank = ++rank;
    symbol->weight = optional_number(checker, entry, "weight", MAX_WEIGHT, 1);
    symbol->level = optional_number(checker, entry, "level", UINT32_MAX, 0);
    check_require(checker, symbol->is_atom || !symbol->level,
                  "the ordering is not admissible: %s has a level, but is no predicate", name);
    check_require(checker, !weightless || symbol->is_atom,
                  "the ordering is not admissible: %s weighs nothing, but is below %s",
                  name_of(set, weightless->sample), name);
    check_require(checker, symbol->weight || (symbol->is_term && symbol->sample->count == 1),
                  "the ordering is not admissible: %s weighs nothing, but is no unary function",
                  name);
    if (!symbol->weight)
      weightless = symbol;
  }
  map_free(set->context, &heads);
}

void read_ordering(SaturatedSet *set, const cJSON *ordering) {
  Checker *checker = set->checker;
  const char *kind = field_string(checker, ordering, "kind");
  set->is_lpo = !strcmp(kind, "lpo");
  check_require(checker, set->is_lpo || !strcmp(kind, "kbo"),
                "the ordering is neither kbo nor lpo");
  read_precedence(set, field_array(checker, ordering, "precedence"));
  for (uint32_t head = 0; head < set->symbol_count; head++) {
    const OrderedSymbol *symbol = &set->symbols[head];
    check_require(checker, !symbol->sample || symbol->rank, "the precedence lacks %s",
                  name_of(set, symbol->sample));
  }
}

/* ---- Terms */

/* Of two different terms with one symbol. */
static uint32_t first_different_argument(const Expression *left, const Expression *right) {
  uint32_t i = 0;
  while (left->children[i] == right->children[i])
    i++;
  return i;
}

/* Returns the weight, and adds `change` to the balance of a variable for each occurrence. */
static uint64_t weigh(SaturatedSet *set, const Expression *term, int change) {
  tick(set->context, 1);
  context_check_stack(set->context);
  if (is_variable(term)) {
    set->balance.items[term->value] += change;
    return 1;
  }
  uint64_t weight = symbol_of(set, term)->weight;
  for (uint32_t i = 0; i < term->count; i++)
    weight += weigh(set, term->children[i], change);
  return weight;
}

/* Resets the balance of the term's variables, and says whether one was negative. */
static bool settle(SaturatedSet *set, const Expression *term) {
  if (term->is_ground)
    return false;
  bool is_short = false;
  if (is_variable(term)) {
    is_short = set->balance.items[term->value] < 0;
    set->balance.items[term->value] = 0;
    return is_short;
  }
  context_check_stack(set->context);
  for (uint32_t i = 0; i < term->count; i++)
    is_short |= settle(set, term->children[i]);
  return is_short;
}

static bool kbo_exceeds(SaturatedSet *set, const Expression *left, const Expression *right) {
  vec_extend(set->context, &set->balance, set->bindings.count);
  while (left != right && !is_variable(left)) {
    uint64_t left_weight = weigh(set, left, 1), right_weight = weigh(set, right, -1);
    bool lacks_a_variable = settle(set, right);
    settle(set, left);
    if (lacks_a_variable || left_weight < right_weight)
      return false;
    if (left_weight > right_weight || is_variable(right))
      return true;
    if (head_of(left) != head_of(right))
      return symbol_of(set, left)->rank > symbol_of(set, right)->rank;
    uint32_t i = first_different_argument(left, right);
    left = left->children[i];
    right = right->children[i];
  }
  return false;
}

static bool lpo_exceeds(SaturatedSet *set, const Expression *left, const Expression *right);

static bool lpo_decide(SaturatedSet *set, const Expression *left, const Expression *right) {
  for (uint32_t i = 0; i < left->count; i++)
    if (left->children[i] == right || lpo_exceeds(set, left->children[i], right))
      return true;
  if (is_variable(right))
    return false;
  bool leads = symbol_of(set, left)->rank > symbol_of(set, right)->rank;
  if (head_of(left) == head_of(right)) {
    uint32_t i = first_different_argument(left, right);
    leads = lpo_exceeds(set, left->children[i], right->children[i]);
  }
  for (uint32_t i = 0; i < right->count && leads; i++)
    leads = lpo_exceeds(set, left, right->children[i]);
  return leads;
}

/* Each pair is decided once, since the definition alone takes exponential time. */
static bool lpo_exceeds(SaturatedSet *set, const Expression *left, const Expression *right) {
  enum { NO = 1, YES };
  tick(set->context, 2);
  if (left == right || is_variable(left))
    return false;
  uint64_t key = key_pair(left->id, right->id);
  uint32_t answer = map_get(&set->path_order, key);
  if (!answer) {
    context_check_stack(set->context);
    answer = lpo_decide(set, left, right) ? YES : NO;
    *map_at(set->context, &set->path_order, key) = answer;
  }
  return answer == YES;
}

static uint32_t level_of(const SaturatedSet *set, const Expression *term) {
  return is_variable(term) ? 0 : symbol_of(set, term)->level;
}

bool term_exceeds(SaturatedSet *set, const Expression *left, const Expression *right) {
  if (level_of(set, left) != level_of(set, right))
    return level_of(set, left) > level_of(set, right);
  map_clear(&set->path_order);
  return set->is_lpo ? lpo_exceeds(set, left, right) : kbo_exceeds(set, left, right);
}

/* ---- Literals: s = t is the multiset {s, t}, and s != t is {s, s, t, t}. An atom A is A = true,
 * where true, here NULL, is less than all else. */

typedef struct {
  const Expression *items[4];
  uint32_t count;
} Multiset;

static Multiset multiset_of(const Expression *literal) {
  const Expression *atom = atom_of(literal);
  const Expression *left = is_equation(atom) ? atom->children[0] : atom;
  const Expression *right = is_equation(atom) ? atom->children[1] : NULL;
  return (Multiset){{left, right, left, right}, is_negative(literal) ? 4 : 2};
}

static bool take_out(Multiset *multiset, const Expression *term) {
  for (uint32_t i = 0; i < multiset->count; i++)
    if (multiset->items[i] == term) {
      multiset->items[i] = multiset->items[--multiset->count];
      return true;
    }
  return false;
}

static bool dominates(SaturatedSet *set, const Multiset *multiset, const Expression *term) {
  for (uint32_t i = 0; i < multiset->count; i++)
    if (multiset->items[i] && (!term || term_exceeds(set, multiset->items[i], term)))
      return true;
  return false;
}

bool literal_exceeds(SaturatedSet *set, const Expression *left, const Expression *right) {
  Multiset greater = multiset_of(left), all = multiset_of(right), lesser = {0};
  tick(set->context, 2);
  for (uint32_t i = 0; i < all.count; i++)
    if (!take_out(&greater, all.items[i]))
      lesser.items[lesser.count++] = all.items[i];
  bool exceeds = greater.count > 0;
  for (uint32_t i = 0; i < lesser.count && exceeds; i++)
    exceeds = dominates(set, &greater, lesser.items[i]);
  return exceeds;
}

bool some_literal_exceeds(SaturatedSet *set, const Expressions *clause, const Expression *literal) {
  vec_each (const Expression *, other, clause)
    if (literal_exceeds(set, *other, literal))
      return true;
  return false;
}
