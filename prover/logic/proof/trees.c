#include "logic/proof/trees.h"

void step_visit_trees(Step *step, TreeVisitor *visit, void *user) {
  if (step->type)
    visit(user, &step->type);
  visit(user, &step->formula);
  vec_each (StepBinding, variable, &step->sorts)
    visit(user, &variable->term);
  vec_each (StepParent, parent, &step->parents)
    vec_each (StepBinding, binding, &parent->substitution)
      visit(user, &binding->term);
  if (step->term)
    visit(user, &step->term);
}
