/* The one walk over the terms, formulas and types of a step. */
#ifndef PROVER_LOGIC_PROOF_TREES_H
#define PROVER_LOGIC_PROOF_TREES_H

#include "logic/proof/proof.h"

/* Gets the place of a tree, and may put another one there. */
typedef void TreeVisitor(void *user, SyntaxTree *tree);

/* Visits each tree of the step that can hold a symbol. The type of its new symbol comes first. */
void step_visit_trees(Step *step, TreeVisitor *visit, void *user);

#endif
