/* A definition of p is a formula ![X..]: (G => (p(X..) <=> F)) with any number of guards G, where
 * the arguments are different variables that include the free ones of F, p occurs just once, and
 * there is no distinct object. It may have = for <=>, but no other Boolean terms.
 *
 * If p is nowhere else negative, the half F => p can go: making p true wherever F is true restores
 * it, and harms nothing. Likewise p => F if p is nowhere else positive. With a half go the signs
 * that it gave to the predicates of F, which may free further definitions.
 */
#include "prepare/preprocess/unused.h"

#include "prepare/clausify/clausify.h"
#include "prepare/preprocess/repair.h"

/* Sets of signs. A half is known by the sign that it gives to F: p => F is POSITIVE. */
enum { POSITIVE = 1, NEGATIVE = 2, BOTH = 3 };

typedef struct {
  uint32_t formula;
  const TptpNode *equivalence, *head, *body;
  unsigned halves; /* that are still there */
} Definition;

typedef struct {
  uint32_t uses[2];    /* positive and negative, apart from the head of its definition */
  uint32_t definition; /* one more than its place */
} Predicate;

typedef struct {
  uint32_t definition;
  unsigned halves;
} Removal;

struct Unused {
  Context *context;
  const TptpProblem *problem;
  VEC(Definition) definitions;
  VEC(Removal) removals; /* in order */
  Predicate *predicates; /* by symbol */
  Numbers work;          /* definitions to look at */
  Map variables;         /* scratch */
  bool enters_atoms;     /* some formula has Boolean terms */
};

static unsigned opposite(unsigned signs) {
  return (signs & POSITIVE ? NEGATIVE : 0) | (signs & NEGATIVE ? POSITIVE : 0);
}

static unsigned signs_of_child(const TptpNode *node, bool is_first, unsigned signs) {
  switch ((TptpKind)node->kind) {
  case TPTP_NOT:
  case TPTP_NOR:
  case TPTP_NAND:
    return opposite(signs);
  case TPTP_IMPLIES:
    return is_first ? opposite(signs) : signs;
  case TPTP_IMPLIED:
    return is_first ? signs : opposite(signs);
  case TPTP_IFF:
  case TPTP_XOR:
  case TPTP_APPLY: /* of which a formula may be an argument */
  case TPTP_ITE:
  case TPTP_LET:
  case TPTP_LOCAL:
    return signs ? BOTH : 0;
  default:
    return signs;
  }
}

/* Counts the uses in a formula that had the signs `before` and now has those `after`. The subtree
 * `skipped` is left out. */
static void recount(Unused *unused, const TptpNode *node, unsigned before, unsigned after,
                    const TptpNode *skipped) {
  if (before == after || node == skipped)
    return;
  tick(unused->context, 1);
  if (node->kind != TPTP_APPLY || unused->enters_atoms)
    tptp_each_child (child, node)
      recount(unused, child, signs_of_child(node, child == node + 1, before),
              signs_of_child(node, child == node + 1, after), skipped);
  if (node->kind != TPTP_APPLY)
    return;
  Predicate *predicate = &unused->predicates[node->value];
  for (unsigned sign = 0; sign < 2; sign++) {
    predicate->uses[sign] += (after >> sign & 1) - (before >> sign & 1);
    if ((before >> sign & 1) && !predicate->uses[sign] && predicate->definition)
      vec_push(unused->context, &unused->work, predicate->definition - 1);
  }
}

/* What a quantifier or a guard governs, or NULL if the node is neither. */
static const TptpNode *governed(const TptpNode *node) {
  if (node->kind == TPTP_FORALL)
    return node + 1;
  return node->kind == TPTP_IMPLIES ? node + 1 + node[1].size : NULL;
}

/* To mention such objects is to claim that there are that many elements. */
static bool is_distinct_object(const TptpProblem *problem, Symbol symbol) {
  TptpSymbolKind kind = problem->symbols[symbol].kind;
  return kind == TPTP_OBJECT || kind == TPTP_NUMERAL;
}

static bool is_atom(const TptpProblem *problem, const TptpNode *node) {
  return node->kind == TPTP_APPLY && problem->symbols[node->value].kind == TPTP_PREDICATE;
}

static bool defines(Unused *unused, const TptpNode *root, const TptpNode *head,
                    const TptpNode *body) {
  enum { QUANTIFIED = 1, ARGUMENT };
  if (!is_atom(unused->problem, head) || head->value == TPTP_EQUALITY ||
      unused->problem->symbols[head->value].operation || unused->predicates[head->value].definition)
    return false;
  Map *variables = &unused->variables;
  map_clear(variables);
  tick(unused->context, 4 + root->size / 2);
  for (const TptpNode *node = root; node; node = governed(node))
    if (node->kind == TPTP_FORALL)
      *map_at(unused->context, variables, node->value) = QUANTIFIED;
  tptp_each_child (argument, head) {
    if (argument->kind != TPTP_VARIABLE || map_get(variables, argument->value) != QUANTIFIED)
      return false;
    *map_at(unused->context, variables, argument->value) = ARGUMENT;
  }
  for (const TptpNode *node = body; node < body + body->size; node++)
    if (node->kind == TPTP_VARIABLE && map_get(variables, node->value) == QUANTIFIED)
      return false;
  for (const TptpNode *node = root; node < root + root->size; node++)
    if (node->kind == TPTP_APPLY && node != head &&
        (node->value == head->value || is_distinct_object(unused->problem, node->value)))
      return false;
  return true;
}

/* Whether there is no Boolean term or variable, `$ite` or `$let`, apart from the sides of `core`.
 */
static bool is_plain(const TptpProblem *problem, const TptpNode *root, const TptpNode *core) {
  for (const TptpNode *node = root; node < root + root->size; node++) {
    if (node->kind == TPTP_ITE || node->kind == TPTP_LET ||
        (node->kind == TPTP_APPLY && node->value == problem->booleans))
      return false;
    if (node->kind == TPTP_APPLY && node != core)
      tptp_each_child (argument, node)
        if (argument->kind != TPTP_VARIABLE &&
            (argument->kind != TPTP_APPLY || is_atom(problem, argument)))
          return false;
  }
  return true;
}

static bool add_definition(Unused *unused, uint32_t formula) {
  const TptpNode *root = unused->problem->formulas[formula].root, *core = root;
  while (governed(core))
    core = governed(core);
  bool has_boolean_terms = unused->problem->formulas[formula].has_boolean_terms;
  bool is_equation = core->kind == TPTP_APPLY && core->value == TPTP_EQUALITY;
  if (core->kind != TPTP_IFF && !(has_boolean_terms && is_equation))
    return false;
  if (has_boolean_terms && !is_plain(unused->problem, root, core))
    return false;
  const TptpNode *sides[] = {core + 1, core + 1 + core[1].size};
  for (int side = 0; side < 2; side++)
    if (defines(unused, root, sides[side], sides[!side])) {
      vec_push(unused->context, &unused->work, unused->definitions.count);
      vec_push(unused->context, &unused->definitions,
               (Definition){formula, core, sides[side], sides[!side], BOTH});
      unused->predicates[sides[side]->value].definition = unused->definitions.count;
      recount(unused, root, 0, POSITIVE, sides[side]);
      return true;
    }
  return false;
}

static void drop_unused_halves(Unused *unused, uint32_t place, uint16_t *levels) {
  Definition *definition = &unused->definitions.items[place];
  const uint32_t *uses = unused->predicates[definition->head->value].uses;
  unsigned before = definition->halves;
  definition->halves &= (uses[0] ? POSITIVE : 0) | (uses[1] ? NEGATIVE : 0);
  if (definition->halves == before)
    return;
  vec_push(unused->context, &unused->removals, (Removal){place, before & ~definition->halves});
  unused->context->statistics.unused_definitions += before == BOTH;
  recount(unused, definition->body, before, definition->halves, NULL);
  if (!definition->halves) {
    recount(unused, unused->problem->formulas[definition->formula].root, POSITIVE, 0,
            definition->equivalence);
    levels[definition->formula] = LEVEL_DROPPED;
  }
}

Unused *unused_find(Context *context, const TptpProblem *problem, uint16_t *levels) {
  Unused *unused = memory_new(context, Unused, 1);
  *unused = (Unused){context, problem,
                     .predicates = memory_new(context, Predicate, problem->symbol_count)};
  tick(context, problem->formula_count / 8);
  for (uint32_t i = 0; problem->is_typed && i < problem->formula_count; i++)
    unused->enters_atoms |= problem->formulas[i].has_boolean_terms;
  for (uint32_t i = 0; i < problem->formula_count; i++) {
    const TptpFormula *formula = &problem->formulas[i];
    bool is_goal = tptp_is_goal(formula->role);
    if (levels[i] != LEVEL_DROPPED && (is_goal || !add_definition(unused, i)))
      recount(unused, formula->root, 0, is_goal ? NEGATIVE : POSITIVE, NULL);
  }
  while (unused->work.count)
    drop_unused_halves(unused, vec_pop(&unused->work), levels);
  memory_free(context, unused->predicates, sizeof(Predicate) * problem->symbol_count);
  vec_free(context, &unused->work);
  map_free(context, &unused->variables);
  return unused;
}

void unused_remove(const Unused *unused, ClausePool *pool) {
  vec_each (const Removal, removal, &unused->removals) {
    const Definition *definition = &unused->definitions.items[removal->definition];
    repair_by_formula(pool->set, definition->head, definition->body, removal->halves & NEGATIVE,
                      removal->halves & POSITIVE);
    if (!definition->halves)
      continue;
    /* The clauses of p => F are those in which p is negative. */
    Numbers slots = pool_list(pool, definition->head->value, removal->halves == POSITIVE);
    vec_each (uint32_t, slot, &slots)
      if (clausify_source(pool_clause(pool, *slot)) == definition->formula)
        pool_remove(pool, *slot);
  }
}
