/* Plain terms and formulas. Each tree is made once, so that comparing two takes one instruction. */
#include <string.h>

#include "check/checker.h"

static bool tree_matches(const Tree *tree, TptpKind kind, uint32_t value, uint32_t count,
                         const Tree *const *children) {
  return tree->kind == kind && tree->value == value && tree->count == count &&
         (!count || !memcmp(tree->children, children, count * sizeof *children));
}

const Tree *tree_make(Checker *checker, TptpKind kind, uint32_t value, uint32_t count,
                      const Tree *const *children) {
  Context *context = checker->context;
  tick(context, 2 + count / 4);
  uint64_t hash = hash_mix(1, key_pair(kind, value));
  bool is_ground = kind != TPTP_VARIABLE && kind != TPTP_FORALL && kind != TPTP_EXISTS;
  for (uint32_t i = 0; i < count; i++) {
    hash = hash_mix(hash, children[i]->id);
    is_ground = is_ground && children[i]->is_ground;
  }
  uint32_t *id = NULL;
  while (*(id = map_at(context, &checker->by_hash, hash++)))
    if (tree_matches(tree_by_id(checker, *id), kind, value, count, children))
      return tree_by_id(checker, *id);

  if (checker->trees.count == INT32_MAX) /* literal_key has 31 bits for an id */
    context_halt(context, HALT_MEMORY);
  Tree *tree = memory_allocate(context, sizeof *tree + count * sizeof *children);
  *tree = (Tree){kind, value, checker->trees.count + 1, count, is_ground};
  for (uint32_t i = 0; i < count; i++)
    tree->children[i] = children[i];
  vec_push(context, &checker->trees, tree);
  *id = tree->id;
  return tree;
}

/* Makes a tree of the children that lie on the stack from `base` on, and pops them. */
static const Tree *make_from_stack(Checker *checker, TptpKind kind, uint32_t value, uint32_t base) {
  uint32_t count = checker->stack.count - base;
  checker->stack.count = base;
  return tree_make(checker, kind, value, count, count ? checker->stack.items + base : NULL);
}

const Tree *tree_from_syntax(Checker *checker, const TptpNode *node) {
  context_check_stack(checker->context);
  uint32_t base = checker->stack.count;
  tptp_each_child (child, node) {
    const Tree *tree = tree_from_syntax(checker, child);
    vec_push(checker->context, &checker->stack, tree);
  }
  TptpKind kind = node->kind;
  bool has_value =
      kind == TPTP_VARIABLE || kind == TPTP_APPLY || kind == TPTP_FORALL || kind == TPTP_EXISTS;
  return make_from_stack(checker, kind, has_value ? node->value : 0, base);
}

const Tree *tree_parse(Checker *checker, TptpFragment fragment, const char *text) {
  TptpProblem *problem = checker->problem;
  TptpMark mark = tptp_mark(problem);
  TptpMessage error;
  const TptpNode *node = tptp_parse(problem, fragment, "trace", text, strlen(text), &error);
  if (!node && error.status == TPTP_NO_MEMORY)
    context_halt(checker->context, HALT_MEMORY);
  if (!node && error.status == TPTP_STOPPED) {
    Halt halt = context_status(checker->context);
    context_halt(checker->context, halt ? halt : HALT_INTERRUPT);
  }
  check_require(checker, node, "`%.80s` does not parse: %s", text, error.cause);
  const Tree *tree = tree_from_syntax(checker, node);
  /* Only new names have to stay in the problem. */
  if (problem->symbol_count == mark.symbols && problem->variable_count == mark.variables)
    tptp_roll_back(problem, mark);
  return tree;
}

/* In the walks below, `bound` counts the enclosing quantifiers of each variable. */

static void require_no_capture(Checker *checker, const Tree *term, const Map *bound) {
  tick(checker->context, 1);
  context_check_stack(checker->context);
  if (term->kind == TPTP_VARIABLE)
    check_require(checker, !map_get(bound, term->value), "a quantifier would capture %s",
                  tree_text(checker, term));
  for (uint32_t i = 0; i < term->count && !term->is_ground; i++)
    require_no_capture(checker, term->children[i], bound);
}

static const Tree *substitute(Checker *checker, const Tree *tree, const Map *bindings, Map *bound) {
  if (tree->is_ground)
    return tree;
  if (tree->kind == TPTP_VARIABLE) {
    uint32_t id = map_get(bindings, tree->value);
    if (!id || map_get(bound, tree->value))
      return tree;
    if (bound->count)
      require_no_capture(checker, tree_by_id(checker, id), bound);
    return tree_by_id(checker, id);
  }
  context_check_stack(checker->context);
  uint32_t base = checker->stack.count;
  if (tree_is_quantified(tree))
    ++*map_at(checker->context, bound, tree->value);
  for (uint32_t i = 0; i < tree->count; i++) {
    const Tree *child = substitute(checker, tree->children[i], bindings, bound);
    vec_push(checker->context, &checker->stack, child);
  }
  if (tree_is_quantified(tree))
    --*map_at(checker->context, bound, tree->value);
  return make_from_stack(checker, tree->kind, tree->value, base);
}

const Tree *tree_substitute(Checker *checker, const Tree *tree, const Map *bindings) {
  if (!bindings->count)
    return tree;
  Map bound = {0};
  tree = substitute(checker, tree, bindings, &bound);
  map_free(checker->context, &bound);
  return tree;
}

/* A variable that was found counts as bound from then on, so it is found once. */
static void collect_free(Checker *checker, const Tree *tree, Map *bound, Numbers *variables) {
  Context *context = checker->context;
  tick(context, 1);
  if (tree->is_ground)
    return;
  context_check_stack(context);
  if (tree->kind == TPTP_VARIABLE && !map_get(bound, tree->value)) {
    *map_at(context, bound, tree->value) = 1;
    vec_push(context, variables, tree->value);
  }
  if (tree_is_quantified(tree))
    ++*map_at(context, bound, tree->value);
  for (uint32_t i = 0; i < tree->count; i++)
    collect_free(checker, tree->children[i], bound, variables);
  if (tree_is_quantified(tree))
    --*map_at(context, bound, tree->value);
}

void tree_free_variables(Checker *checker, const Tree *tree, Numbers *variables) {
  Map bound = {0};
  collect_free(checker, tree, &bound, variables);
  map_free(checker->context, &bound);
}

bool tree_has_symbol(Checker *checker, const Tree *tree, uint32_t symbol) {
  tick(checker->context, 1);
  context_check_stack(checker->context);
  bool found = tree->kind == TPTP_APPLY && tree->value == symbol;
  for (uint32_t i = 0; i < tree->count && !found; i++)
    found = tree_has_symbol(checker, tree->children[i], symbol);
  return found;
}

/* Two variables correspond when they carry the same tag. A pair of quantifiers gives a new tag to
 * its variables, and so does the first meeting of two free ones. */
typedef struct {
  Map left, right;
  uint32_t tags;
} Pairing;

static void set_tags(Checker *checker, Pairing *pairing, const Tree *left, uint32_t left_tag,
                     const Tree *right, uint32_t right_tag) {
  *map_at(checker->context, &pairing->left, left->value) = left_tag;
  *map_at(checker->context, &pairing->right, right->value) = right_tag;
}

static bool correspond(Checker *checker, const Tree *left, const Tree *right, Pairing *pairing) {
  tick(checker->context, 1);
  if (left->is_ground || left->kind != right->kind || left->count != right->count)
    return left == right;
  context_check_stack(checker->context);
  if (left->kind != TPTP_VARIABLE && !tree_is_quantified(left)) {
    bool same = left->value == right->value;
    for (uint32_t i = 0; i < left->count && same; i++)
      same = correspond(checker, left->children[i], right->children[i], pairing);
    return same;
  }
  uint32_t left_tag = map_get(&pairing->left, left->value);
  uint32_t right_tag = map_get(&pairing->right, right->value);
  if (left->kind == TPTP_VARIABLE && (left_tag || right_tag))
    return left_tag == right_tag;
  pairing->tags++;
  set_tags(checker, pairing, left, pairing->tags, right, pairing->tags);
  if (left->kind == TPTP_VARIABLE)
    return true;
  bool same = correspond(checker, left->children[0], right->children[0], pairing);
  set_tags(checker, pairing, left, left_tag, right, right_tag);
  return same;
}

bool tree_is_variant(Checker *checker, const Tree *left, const Tree *right) {
  Pairing pairing = {0};
  bool same = left == right || correspond(checker, left, right, &pairing);
  map_free(checker->context, &pairing.left);
  map_free(checker->context, &pairing.right);
  return same;
}
