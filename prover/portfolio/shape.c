#include "portfolio/shape.h"

enum { THEORY_FORMULAS = 250, LIBRARY_FORMULAS = 10000 };

/* A relevance filter keeps every goal, so it is no help where much of the input is goals. */
enum { LIBRARY_NODES_PER_GOAL_NODE = 10 };

typedef struct {
  bool has_goal, has_formula, has_equality, has_function, has_predicate;
  bool has_long_clause, has_non_horn;
  uint64_t nodes, goal_nodes;
} Features;

static void add_formula(Features *features, const TptpProblem *problem,
                        const TptpFormula *formula) {
  const TptpNode *root = formula->root;
  uint32_t atoms = 0, negations = 0;
  bool is_clausal = true;
  for (const TptpNode *node = root; node < root + root->size; node++) {
    if (node->kind == TPTP_APPLY) {
      const TptpSymbol *symbol = &problem->symbols[node->value];
      bool is_atom = symbol->kind == TPTP_PREDICATE;
      atoms += is_atom;
      features->has_equality |= node->value == TPTP_EQUALITY;
      features->has_predicate |= is_atom && node->value != TPTP_EQUALITY;
      features->has_function |= !is_atom && symbol->arity;
    }
    negations += node->kind == TPTP_NOT;
    is_clausal &= node->kind <= TPTP_NOT || node->kind == TPTP_OR || node->kind == TPTP_FORALL;
    features->has_function |= node->kind == TPTP_EXISTS && formula->role != TPTP_CONJECTURE;
  }
  features->has_goal |= formula->role >= TPTP_CONJECTURE;
  features->nodes += root->size;
  features->goal_nodes += tptp_is_goal(formula->role) ? root->size : 0;
  features->has_formula |= !formula->is_clause;
  features->has_long_clause |= atoms > 1;
  features->has_non_horn |= !is_clausal || atoms > negations + 1;
}

static Features features_of(const TptpProblem *problem) {
  Features features = {0};
  for (uint32_t i = 0; i < problem->formula_count; i++)
    add_formula(&features, problem, &problem->formulas[i]);
  return features;
}

bool shape_has_function(const TptpProblem *problem) {
  return features_of(problem).has_function;
}

Shape shape_of(const TptpProblem *problem) {
  if (problem->has_arithmetic)
    return SHAPE_ARITHMETIC;
  Features features = features_of(problem);
  if (!features.has_long_clause && !features.has_predicate)
    return SHAPE_UNIT;
  if (features.has_goal && features.has_formula && problem->formula_count >= LIBRARY_FORMULAS &&
      features.nodes >= LIBRARY_NODES_PER_GOAL_NODE * features.goal_nodes)
    return SHAPE_LIBRARY;
  if (!features.has_function)
    return SHAPE_FLAT;
  if (features.has_goal && features.has_equality && problem->formula_count >= THEORY_FORMULAS)
    return SHAPE_THEORY;
  if (!features.has_equality)
    return features.has_non_horn ? SHAPE_PLAIN : SHAPE_HORN;
  return features.has_formula ? SHAPE_FORMULAS : SHAPE_CLAUSES;
}

const char *shape_name(Shape shape) {
  static const char *const NAMES[] = {"unit",     "flat",   "horn",    "plain",     "clauses",
                                      "formulas", "theory", "library", "arithmetic"};
  return NAMES[shape];
}
