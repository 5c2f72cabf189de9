/* Clauses and terms as the syntax trees of a proof. A stored trace has no term bank, and its steps
 * may be wrong, so these take any tree. New trees live in the context. */
#ifndef PROVER_EVIDENCE_RENDER_READING_TREES_H
#define PROVER_EVIDENCE_RENDER_READING_TREES_H

#include "base/syntax.h"

/* NOLINTBEGIN(bugprone-macro-parentheses): `literal` is a declarator */
#define clause_each_literal(literal, clause)                                                       \
  for (SyntaxTree literal =                                                                        \
           (clause) + ((clause)->kind == TPTP_OR || (clause)->kind == TPTP_FALSE);                 \
       literal < (clause) + (clause)->size; literal += literal->size)
/* NOLINTEND(bugprone-macro-parentheses) */

static inline bool tree_is_equation(SyntaxTree tree) {
  return tree->kind == TPTP_APPLY && tree->value == TPTP_EQUALITY;
}

static inline TptpOperation tree_operation(const TptpProblem *names, SyntaxTree tree) {
  return tree->kind == TPTP_APPLY ? names->symbols[tree->value].operation : TPTP_UNINTERPRETED;
}

static inline SyntaxTree tree_atom(SyntaxTree literal) {
  return literal + (literal->kind == TPTP_NOT);
}

/* Side 0 or 1 of an equation or another binary node. */
static inline SyntaxTree tree_side(SyntaxTree tree, bool side) {
  return tree + 1 + (side ? tree[1].size : 0);
}

/* These give NULL if there is no such thing. */
SyntaxTree tree_argument(Context *context, SyntaxTree tree, uint32_t index);
SyntaxTree tree_literal(Context *context, SyntaxTree clause, uint32_t index);
SyntaxTree tree_at(Context *context, SyntaxTree tree, const uint32_t *path, uint32_t length);

/* The tree with `replacement` for the subtree that starts `place` nodes in. */
SyntaxTree tree_replace(Context *context, SyntaxTree tree, uint32_t place, SyntaxTree replacement);

/* Whether both terms have that place, and differ nowhere else. */
bool trees_agree_around(SyntaxTree first, SyntaxTree second, uint32_t place);

/* Trees to put for leaves: variables, or constants. A leaf without one stands for itself. */
typedef struct {
  Context *context;
  Map index; /* by leaf: one more than the place in `trees` */
  SyntaxTrees trees;
} Images;

void images_clear(Images *images);
void images_set(Images *images, SyntaxTree leaf, SyntaxTree image);
SyntaxTree images_get(const Images *images, SyntaxTree leaf); /* or NULL */

/* NULL if the instance would have more nodes than `most`. */
SyntaxTree images_apply(const Images *images, SyntaxTree tree, uint64_t most);

/* Where the subtree that starts `place` nodes into the tree starts in its instance. */
uint32_t images_place(const Images *images, SyntaxTree tree, uint32_t place);

/* Adds images of variables that make the pattern the subject. On failure some may remain. */
bool images_match(Images *images, SyntaxTree pattern, SyntaxTree subject);

#endif
