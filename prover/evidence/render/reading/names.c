/* The prover calls the variables of every clause X0, X1, ... A variable gets its name back through
 * the substitutions: it takes that of the first variable of a parent that becomes it. */
#include <ctype.h>
#include <stdio.h>

#include "evidence/render/reading/reading.h"

enum { LARGEST_UNFOLDED = 100, LONGEST_STEM = 100 };

/* A variable that is one of a family's letters prefers the others to a number. */
static const char *const FAMILIES[] = {"XYZUVW", "ABCDE", "PQRST", "IJKMN"};

typedef struct {
  StepBinding *items; /* from the prover's variable to the name shown */
  uint32_t count, capacity;
} Names;

typedef struct {
  const Step *split;      /* the first that uses the definition */
  const StepParent *part; /* where it does */
  bool is_in_formulas;    /* not just components and splits use it */
  bool is_unfolded;
} Use;

typedef struct {
  Context *context;
  const Proof *original;
  Proof *proof;
  Names *names;   /* by clause step */
  StepId *scopes; /* by formula step: the `rectify` that renamed its variables, or 0 */
  Use *uses;      /* by definition */
  Map shown;      /* by step and variable: one more than the variable shown */
  Map taken;      /* in the step in hand */
  Images wishes, renaming, bound, constants;
} Naming;

static SyntaxTree variable_at(Syntax *syntax, uint32_t index) {
  return syntax_variable(syntax, syntax->names->variables[index]);
}

SyntaxTree take_variable(Syntax *syntax, Map *taken, SyntaxTree wanted) {
  const char *name = syntax->names->variables[wanted->value];
  int stem = (int)strnlen(name, LONGEST_STEM);
  while (stem > 1 && isdigit((unsigned char)name[stem - 1]))
    stem--;
  const char *letter = "";
  for (size_t i = 0; stem == 1 && i < sizeof FAMILIES / sizeof *FAMILIES; i++)
    letter = strchr(FAMILIES[i], *name) ? FAMILIES[i] : letter;
  SyntaxTree variable = wanted;
  while (map_get(taken, variable->value)) {
    char other[LONGEST_STEM + 16];
    if (*letter)
      snprintf(other, sizeof other, "%c", *letter++);
    else
      snprintf(other, sizeof other, "%.*s%u", stem, name,
               (*map_at(syntax->context, taken, wanted->value))++);
    variable = syntax_variable(syntax, other);
  }
  *map_at(syntax->context, taken, variable->value) = 1;
  return variable;
}

/* What a variable of an earlier step is called. */
static SyntaxTree shown_in(Naming *naming, StepId id, SyntaxTree variable) {
  StepId scope = proof_step(naming->original, id)->is_clause ? id : naming->scopes[id];
  uint32_t shown = map_get(&naming->shown, key_pair(scope, variable->value));
  return shown ? variable_at(naming->proof->syntax, shown - 1) : variable;
}

static bool is_numbered(const Naming *naming, SyntaxTree variable) {
  const char *name = naming->proof->syntax->names->variables[variable->value];
  return name[0] == 'X' && isdigit((unsigned char)name[1]);
}

static void wish(Naming *naming, SyntaxTree variable, SyntaxTree name) {
  if (variable->kind == TPTP_VARIABLE && !images_get(&naming->wishes, variable))
    images_set(&naming->wishes, variable, name);
}

static void load_bindings(Naming *naming, const StepParent *parent) {
  images_clear(&naming->bound);
  vec_each (StepBinding, binding, &parent->substitution)
    images_set(&naming->bound, binding->variable, binding->term);
}

static SyntaxTree bound_to(const Naming *naming, SyntaxTree variable) {
  SyntaxTree term = images_get(&naming->bound, variable);
  return term ? term : variable;
}

/* A component is called as the part of the clause that was split, if that comes before it. */
static void wish_as_split(Naming *naming, StepId id, const Use *use) {
  StepId clause = step_first_parent(use->split);
  if (clause >= id)
    return;
  load_bindings(naming, use->part);
  SyntaxTree formula = proof_step(naming->original, id)->formula;
  for (SyntaxTree node = formula; node < formula + formula->size; node++)
    if (node->kind == TPTP_VARIABLE && bound_to(naming, node)->kind == TPTP_VARIABLE)
      wish(naming, node, shown_in(naming, clause, bound_to(naming, node)));
}

static void collect_wishes(Naming *naming, StepId id) {
  const Step *step = proof_step(naming->original, id);
  images_clear(&naming->wishes);
  for (SyntaxTree node = step->formula; node < step->formula + step->formula->size; node++)
    if (naming->wishes.trees.count < step->user_names.count)
      wish(naming, node, step->user_names.items[naming->wishes.trees.count]);
  vec_each (StepParent, parent, &step->parents) {
    load_bindings(naming, parent);
    vec_each (StepBinding, name, &naming->names[parent->step])
      wish(naming, bound_to(naming, name->variable), name->term);
    vec_each (StepBinding, binding, &parent->substitution)
      wish(naming, binding->term, shown_in(naming, parent->step, binding->variable));
  }
  const Use *use = &naming->uses[step_first_parent(step)];
  if (step_has_rule(step, "component") && use->split)
    wish_as_split(naming, id, use);
}

static SyntaxTree wished_name(Naming *naming, const Step *step, SyntaxTree variable) {
  SyntaxTree name = images_get(&naming->wishes, variable);
  if (name || step_is_input(step))
    return name ? name : variable;
  name = step->parents.count ? shown_in(naming, step_first_parent(step), variable) : variable;
  bool is_users = step_has_rule(step, "clausify") || !is_numbered(naming, name);
  return is_users ? name : syntax_variable(naming->proof->syntax, "X");
}

/* Those whose wish is free come first, so that a made-up name never displaces one of the user's. */
static void name_variables(Naming *naming, const Step *step, SyntaxTree tree) {
  for (int must = false; must <= true; must++)
    for (SyntaxTree node = tree; node < tree + tree->size; node++) {
      if (node->kind != TPTP_VARIABLE || images_get(&naming->renaming, node))
        continue;
      SyntaxTree name = wished_name(naming, step, node);
      if (must || !map_get(&naming->taken, name->value))
        images_set(&naming->renaming, node,
                   take_variable(naming->proof->syntax, &naming->taken, name));
    }
}

static SyntaxTree renamed(Naming *naming, const Step *step, SyntaxTree tree) {
  name_variables(naming, step, tree);
  tree = images_apply(&naming->renaming, tree, UINT64_MAX);
  if (!naming->constants.trees.count)
    return tree;
  SyntaxTree unfolded = images_apply(&naming->constants, tree, UINT64_MAX);
  return unfolded ? unfolded : tree;
}

static void record_names(Naming *naming, StepId id, SyntaxTree tree) {
  for (SyntaxTree node = tree; node < tree + tree->size; node++) {
    if (node->kind != TPTP_VARIABLE || map_get(&naming->shown, key_pair(id, node->value)))
      continue;
    StepBinding name = {node, images_get(&naming->renaming, node)};
    *map_at(naming->context, &naming->shown, key_pair(id, node->value)) = name.term->value + 1U;
    vec_push(naming->context, &naming->names[id], name);
  }
}

/* The parent of a clause from a formula has no names, and so gets no bindings. */
static void rename_bindings(Naming *naming, const Step *step, const StepParent *from,
                            StepParent *to) {
  load_bindings(naming, from);
  vec_each (StepBinding, name, &naming->names[from->step]) {
    StepBinding binding = {name->term, renamed(naming, step, bound_to(naming, name->variable))};
    if (!syntax_trees_equal(binding.variable, binding.term))
      vec_push(naming->context, &to->substitution, binding);
  }
}

static void rename_clause(Naming *naming, StepId id, Step *copy) {
  const Step *step = proof_step(naming->original, id);
  collect_wishes(naming, id);
  images_clear(&naming->renaming);
  map_clear(&naming->taken);
  copy->formula = renamed(naming, step, step->formula);
  record_names(naming, id, step->formula);
  vec_each (StepBinding, sort, &step->sorts) {
    StepBinding own = {renamed(naming, step, sort->variable), renamed(naming, step, sort->term)};
    record_names(naming, id, sort->variable);
    vec_push(naming->context, &copy->sorts, own);
  }
  for (uint32_t i = 0; i < step->parents.count; i++)
    rename_bindings(naming, step, &step->parents.items[i], &copy->parents.items[i]);
}

/* A rectified formula is its parent, node for node. */
static void undo_rectify(Naming *naming, StepId id, StepId parent) {
  SyntaxTree after = proof_step(naming->original, id)->formula;
  SyntaxTree before = proof_step(naming->original, parent)->formula;
  naming->scopes[id] = id;
  for (uint32_t i = 0; before->size == after->size && i < after->size; i++)
    if (tptp_is_quantifier(after[i].kind) && before[i].kind == after[i].kind) {
      SyntaxTree name = shown_in(naming, parent, &before[i]);
      *map_at(naming->context, &naming->shown, key_pair(id, after[i].value)) = name->value + 1U;
    }
}

static SyntaxTree renamed_in_formula(Naming *naming, StepId id, SyntaxTree term) {
  images_clear(&naming->renaming);
  for (SyntaxTree node = term; node < term + term->size; node++)
    if (node->kind == TPTP_VARIABLE)
      images_set(&naming->renaming, node, shown_in(naming, id, node));
  return images_apply(&naming->renaming, term, UINT64_MAX);
}

static bool is_ground_term(SyntaxTree term) {
  for (SyntaxTree node = term; node < term + term->size; node++)
    if (node->kind != TPTP_APPLY || tree_is_equation(node))
      return false;
  return true;
}

/* Such a definition steers the search, and to a reader only hides the goal's terms. */
static bool unfold(Naming *naming, const Step *step) {
  SyntaxTree formula = step->formula;
  if (!step_has_rule(step, "definition") || !tree_is_equation(formula) || formula[1].size > 1 ||
      !is_ground_term(formula + 1) || !is_ground_term(formula + 2))
    return false;
  SyntaxTree term = images_apply(&naming->constants, formula + 2, LARGEST_UNFOLDED);
  if (term)
    images_set(&naming->constants, formula + 1, term);
  return term != NULL;
}

static void rename_formula(Naming *naming, StepId id, Step *copy) {
  StepId parent = step_first_parent(copy);
  naming->scopes[id] = naming->scopes[parent];
  if (parent && step_has_rule(copy, "rectify"))
    undo_rectify(naming, id, parent);
  if (copy->variable && copy->term) {
    copy->variable = renamed_in_formula(naming, id, copy->variable);
    copy->term = renamed_in_formula(naming, id, copy->term);
  }
}

static void find_uses(Naming *naming) {
  vec_each (const Step, step, &naming->original->steps)
    vec_each (const StepParent, parent, &step->parents) {
      Use *use = &naming->uses[parent->step];
      if (!step_has_rule(step, "split")) {
        use->is_in_formulas |= !step_has_rule(step, "component");
      } else if (!use->split) {
        use->split = step;
        use->part = parent;
      }
    }
}

static Step copy_step(Naming *naming, StepId id) {
  const Step *step = proof_step(naming->original, id);
  Step copy = *step;
  memset(&copy.parents, 0, sizeof copy.parents);
  memset(&copy.sorts, 0, sizeof copy.sorts);
  vec_each (StepParent, parent, &step->parents)
    step_add_parent(naming->context, &copy, parent->step);
  if (step->is_clause)
    rename_clause(naming, id, &copy);
  else
    rename_formula(naming, id, &copy);
  naming->uses[id].is_unfolded = !naming->uses[id].is_in_formulas && unfold(naming, step);
  if (naming->uses[step_first_parent(step)].is_unfolded)
    return (Step){"tautology", .formula = copy.formula, .is_clause = true};
  return copy;
}

Proof *proof_with_user_names(Context *context, const Proof *proof) {
  uint32_t count = proof->steps.count;
  Naming naming = {context,
                   proof,
                   proof_new(context, proof->syntax->names),
                   memory_new(context, Names, count + 1),
                   memory_new(context, StepId, count + 1),
                   memory_new(context, Use, count + 1),
                   .wishes.context = context,
                   .renaming.context = context,
                   .bound.context = context,
                   .constants.context = context};
  find_uses(&naming);
  vec_extend(context, &naming.proof->steps, count);
  for (StepId id = 1; id <= count; id++)
    *proof_step(naming.proof, id) = copy_step(&naming, id);
  return naming.proof;
}
