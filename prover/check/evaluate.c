/* Tarski's definition of truth, arranged so that many variables stay cheap.
 *
 * A formula first becomes a plan of atoms, negations, disjunctions, equivalences and universal
 * quantifiers. Quantifiers move inward on the way, by two laws:
 *
 *     ![X]: (A & B)  is  (![X]: A) & (![X]: B)
 *     ![X]: (A | B)  is  A | ![X]: B             if X is not free in A
 *
 * So a literal is tested as soon as its variables have values, and unconnected parts are tested
 * apart. A quantified part also remembers its truth for each value of its own free variables.
 * The level of a variable is the number of quantifiers around its own, that one included.
 *
 * Truth values are the elements 0 and 1 of $o, so a formula may be a term and a term a formula.
 * What `$let` defines is planned once, on levels that nothing in its scope uses. It is evaluated
 * where it is needed, and remembers its value for each choice of its arguments and free variables.
 */
#include "check/evaluate.h"

#include <stdlib.h>

#include "base/heap.h"
#include "base/order.h"

enum { MOST_REMEMBERED = 1 << 20, MOST_PLANS = 1 << 26 };

/* Twice the index of a plan, plus one if it is negated. */
typedef uint32_t Signed;

typedef struct {
  uint32_t first, count;
} Span;

/* A guide at one quantifier. */
typedef struct {
  const Numbers *values; /* NULL if there is none */
  Span levels;           /* in `levels`: those of its arguments */
} Hint;

typedef enum { PLAN_ATOM, PLAN_ANY, PLAN_SAME, PLAN_EVERY } PlanKind;

typedef struct {
  PlanKind kind;
  uint32_t level; /* of the variable of PLAN_EVERY, which is true if always one of its parts is */
  uint32_t size;  /* of that variable's sort */
  uint32_t atom;  /* in `atoms` */
  Span parts;     /* in `parts` */
  Span levels;    /* in `levels`: those of the free variables, ascending */
  Hint hint;
} Plan;

/* What a `$let` binds. Its parameters have the levels from `first_level` on. */
typedef struct {
  Signed value; /* a PLAN_ATOM, which may be of any sort */
  uint32_t first_level;
  const TptpNode *type;
} Definition;

/* In the copy of an atom, a node of this kind stands for a formula. Its value is a Signed. */
enum { PLANNED = TPTP_NOT };

struct Evaluator {
  Context *context;
  const TptpProblem *problem;
  uint32_t formula, size;
  const SymbolTable *tables;
  uint32_t *level_of;      /* by variable, while planning */
  uint32_t *occurrences;   /* by variable, in the formula at hand */
  uint32_t *definition_of; /* by name, while planning */
  uint32_t depth, deepest;
  Map size_of_sort; /* by the address of its node */
  VEC(Guide) guides;
  Map guide_of; /* by formula and variable; counts from 1 */
  Hint hint;    /* for the quantifier being placed */

  VEC(Plan) plans;
  VEC(TptpNode) atoms;   /* copies, with levels for variables and definitions for local names */
  VEC(TptpNode) copying; /* a stack of unfinished ones */
  VEC(Definition) definitions;
  Numbers parts, levels;
  Numbers values, sizes; /* by level */
  Numbers arguments;     /* a stack */
  Map remembered;        /* one more than the truth value */
  Map calls;             /* a trie over a definition's plan and the values of its free levels */
};

/* ---- Planning. A disjunction under construction is a heap, its deepest part first. */

static const Plan *plan_of(const Evaluator *evaluator, Signed part) {
  return &evaluator->plans.items[part / 2];
}

static void add_part(Evaluator *evaluator, Heap *disjunction, Signed part) {
  Span levels = plan_of(evaluator, part)->levels;
  uint32_t deepest = levels.count ? evaluator->levels.items[levels.first + levels.count - 1] : 0;
  tick(evaluator->context, 2);
  heap_push(evaluator->context, disjunction, ~key_pair(deepest, part));
}

/* The plan's free levels are those pushed since `first`, without repeats and without its own. */
static Signed add_plan(Evaluator *evaluator, Plan plan, uint32_t first) {
  Numbers *levels = &evaluator->levels;
  uint32_t end = levels->count;
  tick(evaluator->context, 4 + 4 * (uint64_t)(end - first));
  if (end > first)
    qsort(levels->items + first, end - first, sizeof *levels->items, order_uint32);
  levels->count = first;
  for (uint32_t i = first; i < end; i++)
    if (levels->items[i] != plan.level &&
        (levels->count == first || levels->items[i] != vec_last(levels)))
      levels->items[levels->count++] = levels->items[i];
  plan.levels = (Span){first, levels->count - first};
  if (evaluator->plans.count == MOST_PLANS)
    context_halt(evaluator->context, HALT_MEMORY);
  vec_push(evaluator->context, &evaluator->plans, plan);
  return 2 * (evaluator->plans.count - 1);
}

/* Uses up the heap. The shallowest part is put first, to be tested first. */
static Signed join(Evaluator *evaluator, PlanKind kind, uint32_t level, Heap *parts) {
  Context *context = evaluator->context;
  Plan plan = {.kind = kind, .level = level, .parts = {evaluator->parts.count, parts->count}};
  plan.hint = evaluator->hint;
  plan.size = evaluator->sizes.items[level];
  uint32_t first = evaluator->levels.count;
  vec_extend(context, &evaluator->parts, (size_t)plan.parts.first + plan.parts.count);
  while (parts->count) {
    Signed part = (Signed)~heap_pop(parts);
    evaluator->parts.items[plan.parts.first + parts->count] = part;
    Span levels = plan_of(evaluator, part)->levels;
    for (uint32_t i = 0; i < levels.count; i++)
      vec_push(context, &evaluator->levels, evaluator->levels.items[levels.first + i]);
  }
  vec_free(context, parts);
  return add_plan(evaluator, plan, first);
}

static Signed join_any(Evaluator *evaluator, Heap *parts) {
  if (parts->count != 1)
    return join(evaluator, PLAN_ANY, 0, parts);
  Signed only = (Signed)~heap_pop(parts);
  vec_free(evaluator->context, parts);
  return only;
}

static void quantify(Evaluator *evaluator, Heap *disjunction, uint32_t level);

/* The first law. The conjunction is the negation of a disjunction of these `denials`. */
static Signed quantify_conjuncts(Evaluator *evaluator, Span denials, uint32_t level) {
  Heap quantified = {0};
  for (uint32_t i = 0; i < denials.count; i++) {
    Signed conjunct = evaluator->parts.items[denials.first + i] ^ 1;
    Plan plan = *plan_of(evaluator, conjunct);
    bool is_disjunction = plan.kind == PLAN_ANY && conjunct % 2 == 0;
    Heap parts = {0};
    for (uint32_t j = 0; j < (is_disjunction ? plan.parts.count : 1); j++)
      add_part(evaluator, &parts,
               is_disjunction ? evaluator->parts.items[plan.parts.first + j] : conjunct);
    quantify(evaluator, &parts, level);
    add_part(evaluator, &quantified, join_any(evaluator, &parts) ^ 1);
  }
  return join_any(evaluator, &quantified) ^ 1;
}

/* The second law. No deeper level is free in the disjunction. */
static void quantify(Evaluator *evaluator, Heap *disjunction, uint32_t level) {
  context_check_stack(evaluator->context);
  Heap inside = {0};
  while (disjunction->count && ~disjunction->items[0] >> 32 == level)
    heap_push(evaluator->context, &inside, heap_pop(disjunction));
  if (!inside.count)
    return;
  Signed first = (Signed)~inside.items[0];
  Plan plan = *plan_of(evaluator, first);
  bool is_conjunction = inside.count == 1 && plan.kind == PLAN_ANY && first % 2 == 1;
  add_part(evaluator, disjunction,
           is_conjunction ? quantify_conjuncts(evaluator, plan.parts, level)
                          : join(evaluator, PLAN_EVERY, level, &inside));
  vec_free(evaluator->context, &inside);
}

static void gather(Evaluator *evaluator, const TptpNode *node, bool negated, Heap *disjunction);

static Signed plan_formula(Evaluator *evaluator, const TptpNode *node, bool negated) {
  Heap disjunction = {0};
  gather(evaluator, node, negated, &disjunction);
  return join_any(evaluator, &disjunction);
}

static uint32_t sort_size(const Evaluator *evaluator, const TptpNode *sort) {
  return sort ? map_get(&evaluator->size_of_sort, (uintptr_t)sort) : evaluator->size;
}

/* Gives the variable the next level. */
static void bind_variable(Evaluator *evaluator, uint32_t variable, uint32_t size) {
  uint32_t level = ++evaluator->depth;
  evaluator->level_of[variable] = level;
  evaluator->deepest = level > evaluator->deepest ? level : evaluator->deepest;
  vec_extend(evaluator->context, &evaluator->values, level + 1);
  vec_extend(evaluator->context, &evaluator->sizes, level + 1);
  evaluator->sizes.items[level] = size;
}

static Signed plan_atom(Evaluator *evaluator, const TptpNode *atom);

static const TptpNode *binding_head(const TptpNode *binding) {
  return binding + 1 + binding[1].size;
}

/* Leaves the depth beyond every level that the definition uses. */
static void plan_definition(Evaluator *evaluator, const TptpNode *binding, Numbers *planned) {
  Context *context = evaluator->context;
  const TptpNode *head = binding_head(binding), *sort = binding + 2;
  Definition definition = {.first_level = evaluator->depth + 1, .type = binding + 1};
  uint32_t deepest = evaluator->deepest;
  evaluator->deepest = evaluator->depth;
  Numbers outer_levels = {0};
  tptp_each_child (parameter, head) {
    vec_push(context, &outer_levels, evaluator->level_of[parameter->value]);
    bind_variable(evaluator, parameter->value, sort_size(evaluator, sort));
    sort += sort->size;
  }
  definition.value = plan_atom(evaluator, head + head->size);
  for (uint32_t i = 0; i < outer_levels.count; i++)
    evaluator->level_of[head[1 + i].value] = outer_levels.items[i];
  vec_free(context, &outer_levels);
  evaluator->depth = evaluator->deepest;
  evaluator->deepest = deepest > evaluator->deepest ? deepest : evaluator->deepest;
  vec_push(context, planned, evaluator->definitions.count);
  vec_push(context, &evaluator->definitions, definition);
}

typedef struct {
  const TptpNode *let, *body;
  Numbers hidden; /* by binding: the definition of its name that is out of sight */
  uint32_t depth;
} LetScope;

static void swap_definitions(Evaluator *evaluator, LetScope *scope) {
  const TptpNode *binding = scope->let + 1;
  vec_each (uint32_t, hidden, &scope->hidden) {
    uint32_t *visible = &evaluator->definition_of[binding_head(binding)->value];
    uint32_t definition = *visible;
    *visible = *hidden;
    *hidden = definition;
    binding += binding->size;
  }
}

/* The bindings are simultaneous: all are planned before any is visible. */
static LetScope enter_let(Evaluator *evaluator, const TptpNode *let) {
  LetScope scope = {.let = let, .body = let + 1, .depth = evaluator->depth};
  for (; scope.body->kind == TPTP_BINDING; scope.body += scope.body->size)
    plan_definition(evaluator, scope.body, &scope.hidden);
  swap_definitions(evaluator, &scope);
  return scope;
}

static void leave_let(Evaluator *evaluator, LetScope *scope) {
  swap_definitions(evaluator, scope);
  evaluator->depth = scope->depth;
  vec_free(evaluator->context, &scope->hidden);
}

static bool is_constant(const Evaluator *evaluator, const TptpNode *node) {
  return node->kind == TPTP_APPLY && node->value != TPTP_EQUALITY &&
         !evaluator->tables[node->value].values;
}

static bool is_term(const TptpNode *node) {
  return node->kind == TPTP_VARIABLE || node->kind == TPTP_APPLY || node->kind == TPTP_ITE ||
         node->kind == TPTP_LOCAL;
}

/* Level 0 is never quantified and has the first element, which serves a sort that has no other.
 * The arguments of a constant table are never read. */
static void copy_term(Evaluator *evaluator, const TptpNode *node) {
  context_check_stack(evaluator->context);
  tick(evaluator->context, 1);
  if (node->kind == TPTP_LET) {
    LetScope scope = enter_let(evaluator, node);
    copy_term(evaluator, scope.body);
    leave_let(evaluator, &scope);
    return;
  }
  TptpNode copy = *node;
  if (!is_term(node)) {
    copy = (TptpNode){.kind = PLANNED, .value = plan_formula(evaluator, node, false)};
  } else if (node->kind == TPTP_LOCAL) {
    copy.value = evaluator->definition_of[node->value];
  } else if (node->kind == TPTP_VARIABLE) {
    uint32_t level = evaluator->level_of[node->value];
    copy.value = evaluator->sizes.items[level] > 1 ? level : 0;
  }
  uint32_t place = evaluator->copying.count;
  vec_push(evaluator->context, &evaluator->copying, copy);
  if (is_term(node) && !is_constant(evaluator, node))
    tptp_each_child (child, node)
      copy_term(evaluator, child);
  evaluator->copying.items[place].size = evaluator->copying.count - place;
}

static void push_levels_below(Evaluator *evaluator, Signed part, uint32_t bound) {
  Span levels = plan_of(evaluator, part)->levels;
  for (uint32_t i = levels.first; i < levels.first + levels.count; i++)
    if (evaluator->levels.items[i] < bound)
      vec_push(evaluator->context, &evaluator->levels, evaluator->levels.items[i]);
}

static Signed plan_atom(Evaluator *evaluator, const TptpNode *atom) {
  uint32_t start = evaluator->copying.count;
  copy_term(evaluator, atom);
  Plan plan = {.kind = PLAN_ATOM, .atom = evaluator->atoms.count};
  uint32_t first = evaluator->levels.count;
  for (uint32_t i = start; i < evaluator->copying.count; i++) {
    TptpNode node = evaluator->copying.items[i];
    vec_push(evaluator->context, &evaluator->atoms, node);
    if (node.kind == TPTP_VARIABLE) {
      vec_push(evaluator->context, &evaluator->levels, node.value);
    } else if (node.kind == PLANNED) {
      push_levels_below(evaluator, node.value, UINT32_MAX);
    } else if (node.kind == TPTP_LOCAL) {
      const Definition *definition = &evaluator->definitions.items[node.value];
      push_levels_below(evaluator, definition->value, definition->first_level);
    }
  }
  evaluator->copying.count = start;
  return add_plan(evaluator, plan, first);
}

static Hint hint_for(Evaluator *evaluator, uint32_t variable) {
  uint32_t number = map_get(&evaluator->guide_of, key_pair(evaluator->formula, variable));
  if (!number)
    return (Hint){0};
  const Guide *guide = &evaluator->guides.items[number - 1];
  Hint hint = {&guide->values, {evaluator->levels.count, guide->arguments.count}};
  vec_each (uint32_t, argument, &guide->arguments)
    vec_push(evaluator->context, &evaluator->levels, evaluator->level_of[*argument]);
  return hint;
}

typedef struct {
  uint32_t name, size;
} Variable;

typedef VEC(Variable) Variables;

/* Gathers ![variables]: body, and frees `variables`. Their order is free to choose: the frequent
 * go outermost, so that the rest fall apart. A name that is listed twice binds as if once. */
static void gather_block(Evaluator *evaluator, Variables *variables, const TptpNode *body,
                         bool negated, Heap *disjunction) {
  Context *context = evaluator->context;
  Heap order = {0};
  Numbers outer_levels = {0}, by_level = {0};
  for (uint32_t i = 0; i < variables->count; i++) {
    heap_push(context, &order, key_pair(~evaluator->occurrences[variables->items[i].name], i));
    vec_push(context, &outer_levels, evaluator->level_of[variables->items[i].name]);
  }
  while (order.count) {
    Variable variable = variables->items[(uint32_t)heap_pop(&order)];
    vec_push(context, &by_level, variable.name);
    bind_variable(evaluator, variable.name, variable.size);
  }
  gather(evaluator, body, negated, disjunction);
  for (uint32_t i = 0; i < variables->count; i++) {
    evaluator->hint = hint_for(evaluator, vec_pop(&by_level));
    quantify(evaluator, disjunction, evaluator->depth--);
    evaluator->level_of[variables->items[i].name] = outer_levels.items[i];
  }
  vec_free(context, &order);
  vec_free(context, &outer_levels);
  vec_free(context, &by_level);
  vec_free(context, variables);
}

/* Each connective is a disjunction, an equivalence, a universal quantifier or $false, once the
 * whole, the first operand or the later ones are negated. */
static const struct {
  bool whole, first, later;
} negations[] = {
    [TPTP_TRUE] = {true, false, false},    [TPTP_FALSE] = {false, false, false},
    [TPTP_AND] = {true, true, true},       [TPTP_OR] = {false, false, false},
    [TPTP_IMPLIES] = {false, true, false}, [TPTP_IMPLIED] = {false, false, true},
    [TPTP_IFF] = {false, false, false},    [TPTP_XOR] = {false, true, false},
    [TPTP_NOR] = {true, false, false},     [TPTP_NAND] = {false, true, true},
    [TPTP_FORALL] = {false, false, false}, [TPTP_EXISTS] = {true, true, false},
};

/* Adds the formula, or its negation, to a disjunction. */
static void gather(Evaluator *evaluator, const TptpNode *node, bool negated, Heap *disjunction) {
  context_check_stack(evaluator->context);
  TptpKind kind = node->kind;
  bool first = kind <= TPTP_EXISTS && negations[kind].first;
  if (kind == TPTP_LET) {
    LetScope scope = enter_let(evaluator, node);
    gather(evaluator, scope.body, negated, disjunction);
    leave_let(evaluator, &scope);
  } else if (is_term(node)) {
    add_part(evaluator, disjunction, plan_atom(evaluator, node) ^ negated);
  } else if (kind == TPTP_NOT) {
    gather(evaluator, node + 1, !negated, disjunction);
  } else if (negated != negations[kind].whole) {
    add_part(evaluator, disjunction, plan_formula(evaluator, node, !negated) ^ 1);
  } else if (kind == TPTP_IFF || kind == TPTP_XOR) {
    Heap sides = {0};
    add_part(evaluator, &sides, plan_formula(evaluator, node + 1, first));
    add_part(evaluator, &sides, plan_formula(evaluator, node + 1 + node[1].size, false));
    add_part(evaluator, disjunction, join(evaluator, PLAN_SAME, 0, &sides));
  } else if (kind == TPTP_FORALL || kind == TPTP_EXISTS) {
    Variables variables = {0};
    for (; node->kind == kind; node++)
      vec_push(evaluator->context, &variables,
               (Variable){node->value, sort_size(evaluator, tptp_quantifier_sort(node))});
    gather_block(evaluator, &variables, node, first, disjunction);
  } else {
    tptp_each_child (child, node)
      gather(evaluator, child, child == node + 1 ? first : negations[kind].later, disjunction);
  }
}

/* ---- Evaluation */

static bool holds(Evaluator *evaluator, Signed part);
static uint32_t value_of(Evaluator *evaluator, const TptpNode *node);

/* Where the value of that plan is remembered, plus one, for the present values of its levels. */
static uint32_t *call_entry(Evaluator *evaluator, Signed part) {
  Span levels = plan_of(evaluator, part)->levels;
  uint64_t key = key_pair(0, part);
  tick(evaluator->context, 1 + levels.count);
  for (uint32_t i = levels.first; i < levels.first + levels.count; i++) {
    uint32_t *branch = map_at(evaluator->context, &evaluator->calls, key);
    if (!*branch)
      *branch = evaluator->calls.count;
    key = key_pair(*branch, evaluator->values.items[evaluator->levels.items[i]]);
  }
  return map_at(evaluator->context, &evaluator->calls, key);
}

/* An argument may use the same definition, so all are evaluated before a parameter is set. */
static uint32_t value_of_local(Evaluator *evaluator, const TptpNode *node) {
  const Definition *definition = &evaluator->definitions.items[node->value];
  uint32_t start = evaluator->arguments.count, level = definition->first_level;
  tptp_each_child (argument, node) {
    uint32_t value = value_of(evaluator, argument);
    vec_push(evaluator->context, &evaluator->arguments, value);
  }
  const TptpNode *sort = definition->type + 1;
  for (uint32_t i = start; i < evaluator->arguments.count; i++, level++, sort += sort->size) {
    evaluator->values.items[level] = evaluator->arguments.items[i];
    evaluator->sizes.items[level] = sort_size(evaluator, sort);
  }
  evaluator->arguments.count = start;
  uint32_t known = *call_entry(evaluator, definition->value);
  if (known)
    return known - 1;
  uint32_t value =
      value_of(evaluator, &evaluator->atoms.items[plan_of(evaluator, definition->value)->atom]);
  if (evaluator->calls.count >= MOST_REMEMBERED)
    map_clear(&evaluator->calls);
  *call_entry(evaluator, definition->value) = value + 1;
  return value;
}

static uint32_t value_of(Evaluator *evaluator, const TptpNode *node) {
  if (node->kind == TPTP_VARIABLE)
    return evaluator->values.items[node->value];
  tick(evaluator->context, 1);
  context_check_stack(evaluator->context);
  if (node->kind == PLANNED)
    return holds(evaluator, node->value);
  if (node->kind == TPTP_LOCAL)
    return value_of_local(evaluator, node);
  if (node->kind == TPTP_ITE) {
    const TptpNode *then = node + 1 + node[1].size;
    return value_of(evaluator, value_of(evaluator, node + 1) ? then : then + then->size);
  }
  if (node->value == TPTP_EQUALITY)
    return value_of(evaluator, node + 1) == value_of(evaluator, node + 1 + node[1].size);
  const SymbolTable *table = &evaluator->tables[node->value];
  if (!table->values)
    return table->constant;
  size_t row = 0;
  const uint32_t *size = table->sizes;
  tptp_each_child (argument, node)
    row = row * (size ? *size++ : evaluator->size) + value_of(evaluator, argument);
  return table->values[row];
}

static bool any_holds(Evaluator *evaluator, Span parts) {
  for (uint32_t i = 0; i < parts.count; i++)
    if (holds(evaluator, evaluator->parts.items[parts.first + i]))
      return true;
  return false;
}

/* A guide knows nothing of sorts, so it may have no such row, or no element there. */
static uint32_t first_to_try(const Evaluator *evaluator, const Plan *plan) {
  Hint hint = plan->hint;
  size_t row = 0;
  for (uint32_t i = 0; i < hint.levels.count; i++) {
    uint32_t level = evaluator->levels.items[hint.levels.first + i];
    row = row * evaluator->sizes.items[level] + evaluator->values.items[level];
  }
  return hint.values && row < hint.values->count ? hint.values->items[row] % plan->size : 0;
}

static bool always_holds(Evaluator *evaluator, uint32_t index) {
  const Plan *plan = &evaluator->plans.items[index];
  /* A plan that depends on all the outer variables never meets the same values twice. */
  bool remembers = plan->levels.count + 1 < plan->level;
  uint64_t row = 0;
  for (uint32_t i = 0; i < plan->levels.count && remembers; i++) {
    uint32_t level = evaluator->levels.items[plan->levels.first + i];
    row = row * evaluator->sizes.items[level] + evaluator->values.items[level];
    remembers = row <= UINT32_MAX;
  }
  uint64_t key = key_pair(index, (uint32_t)row);
  uint32_t known = remembers ? map_get(&evaluator->remembered, key) : 0;
  if (known)
    return known - 1;
  bool truth = true;
  uint32_t element = first_to_try(evaluator, plan);
  evaluator->sizes.items[plan->level] = plan->size;
  for (uint32_t tried = 0; tried < plan->size && truth; tried++) {
    evaluator->values.items[plan->level] = element;
    element = element + 1 < plan->size ? element + 1 : 0;
    truth = any_holds(evaluator, plan->parts);
  }
  if (evaluator->remembered.count >= MOST_REMEMBERED)
    map_clear(&evaluator->remembered);
  if (remembers)
    *map_at(evaluator->context, &evaluator->remembered, key) = truth + 1;
  return truth;
}

static bool holds(Evaluator *evaluator, Signed part) {
  tick(evaluator->context, 1);
  context_check_stack(evaluator->context);
  const Plan *plan = plan_of(evaluator, part);
  bool negated = part % 2;
  if (plan->kind == PLAN_ATOM)
    return value_of(evaluator, &evaluator->atoms.items[plan->atom]) != negated;
  if (plan->kind == PLAN_ANY)
    return any_holds(evaluator, plan->parts) != negated;
  if (plan->kind == PLAN_EVERY)
    return always_holds(evaluator, part / 2) != negated;
  const Signed *sides = &evaluator->parts.items[plan->parts.first];
  return (holds(evaluator, sides[0]) == holds(evaluator, sides[1])) != negated;
}

Evaluator *evaluator_new(Context *context, const TptpProblem *problem, uint32_t size,
                         const SymbolTable *tables) {
  Evaluator *evaluator = memory_new(context, Evaluator, 1);
  *evaluator = (Evaluator){
      .context = context,
      .problem = problem,
      .size = size,
      .tables = tables,
      .level_of = memory_new(context, uint32_t, problem->variable_count + 1),
      .occurrences = memory_new(context, uint32_t, problem->variable_count + 1),
      .definition_of = memory_new(context, uint32_t, problem->variable_count + 1),
  };
  vec_push(context, &evaluator->values, 0);
  vec_push(context, &evaluator->sizes, 1);
  return evaluator;
}

void evaluator_size_sort(Evaluator *evaluator, const TptpNode *sort, uint32_t size) {
  *map_at(evaluator->context, &evaluator->size_of_sort, (uintptr_t)sort) = size;
}

void evaluator_guide(Evaluator *evaluator, uint32_t formula, uint32_t variable, Guide guide) {
  vec_push(evaluator->context, &evaluator->guides, guide);
  *map_at(evaluator->context, &evaluator->guide_of, key_pair(formula, variable)) =
      evaluator->guides.count;
}

static bool satisfies(Evaluator *evaluator, uint32_t place, const TptpNode *root, bool is_clause) {
  evaluator->formula = place;
  evaluator->plans.count = evaluator->atoms.count = 0;
  evaluator->parts.count = evaluator->levels.count = 0;
  map_clear(&evaluator->remembered);
  map_clear(&evaluator->calls);
  evaluator->definitions.count = 0;
  Variables free_variables = {0};
  for (const TptpNode *node = root; node < root + root->size; node++)
    if (node->kind == TPTP_VARIABLE && !evaluator->occurrences[node->value]++ && is_clause)
      vec_push(evaluator->context, &free_variables, (Variable){node->value, evaluator->size});
  Heap disjunction = {0};
  gather_block(evaluator, &free_variables, root, false, &disjunction);
  for (const TptpNode *node = root; node < root + root->size; node++)
    if (node->kind == TPTP_VARIABLE)
      evaluator->occurrences[node->value] = 0;
  return holds(evaluator, join_any(evaluator, &disjunction));
}

bool evaluator_satisfies(Evaluator *evaluator, uint32_t place) {
  const TptpFormula *formula = &evaluator->problem->formulas[place];
  return satisfies(evaluator, place, formula->root, formula->is_clause);
}

bool evaluator_satisfies_part(Evaluator *evaluator, uint32_t place, const TptpNode *root,
                              const Assignments *assignments) {
  tick(evaluator->context, assignments->count);
  vec_each (const Assignment, assigned, assignments) {
    bind_variable(evaluator, assigned->variable, assigned->size);
    evaluator->values.items[evaluator->depth] = assigned->value;
  }
  bool truth = satisfies(evaluator, place, root, false);
  evaluator->depth = 0;
  return truth;
}
