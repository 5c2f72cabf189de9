/* From the saturated set back to the problem. A refutation needs that each step follows from its
 * parents; here a step must imply its first parent. So truth in the set's model goes from the last
 * steps to the first. These are true:
 *
 *   - one that no other step takes further, by its clauses (sentence.c);
 *   - the parent of `nnf`, `miniscope` or `cases`, since that is equivalent to the step;
 *   - that of `lift`, likewise, if the definitions are true;
 *   - that of `fold`, if each name implies what it stands for, with the sign that it has there.
 */
#include <string.h>

#include "check/formula/shared.h"
#include "check/saturation/saturation.h"

typedef struct {
  bool has_child; /* it is the first parent of a step */
  bool is_true;
  uint32_t directions; /* of a definition: those known to be true */
  const cJSON *terms;  /* for its existential variables */
} Standing;

typedef struct {
  SaturatedSet *set;
  Checker *checker;
  Standing *standings; /* beside the checker's steps */
} Ascent;

static Standing *standing_of(const Ascent *ascent, const TraceStep *step) {
  return &ascent->standings[step - ascent->checker->steps];
}

static bool has_rule(const TraceStep *step, const char *rule) {
  return !strcmp(step->rule, rule);
}

static void read_skolems(const Ascent *ascent, const cJSON *skolems) {
  Checker *checker = ascent->checker;
  for (const cJSON *entry = skolems->child; entry; entry = entry->next) {
    uint32_t id = field_number(checker, field_optional(entry, "step"), UINT32_MAX, "`step`");
    uint32_t place = map_get(&checker->step_by_id, id);
    check_require(checker, place && !ascent->standings[place - 1].terms,
                  "`skolems` names %u, which is no step or comes twice", id);
    ascent->standings[place - 1].terms = field_array(checker, entry, "terms");
  }
}

/* ---- The steps */

static void undo_fold(const Ascent *ascent, const TraceStep *step) {
  Numbers directions = {0};
  vec_each (const TraceStep *, parent, &step->parents)
    vec_push(ascent->checker->context, &directions, standing_of(ascent, *parent)->directions);
  require_unfolding(ascent->checker, step, directions.items);
  vec_free(ascent->checker->context, &directions);
}

static void undo_lift(const Ascent *ascent, const TraceStep *step) {
  for (uint32_t i = 1; i < step->parents.count; i++)
    check_require(ascent->checker, standing_of(ascent, step->parents.items[i])->is_true,
                  "the definition %u is not shown true", step->parents.items[i]->id);
}

/* For a step that is true and has parents. */
static void ascend(const Ascent *ascent, const TraceStep *step) {
  Checker *checker = ascent->checker;
  Standing *parent = standing_of(ascent, step->parents.items[0]);
  if (has_rule(step, "negate_conjecture"))
    return;
  if (has_rule(step, "implication")) {
    require_parents(checker, step, 1);
    parent->directions |= implication_direction(checker, step);
    return;
  }
  if (has_rule(step, "fold"))
    undo_fold(ascent, step);
  else if (has_rule(step, "lift"))
    undo_lift(ascent, step);
  else
    check_require(checker,
                  has_rule(step, "nnf") || has_rule(step, "miniscope") || has_rule(step, "cases"),
                  "the rule has no place in the certificate of a saturation");
  parent->is_true = true;
}

static void require_sentences(const Ascent *ascent) {
  Checker *checker = ascent->checker;
  for (uint32_t i = checker->step_count; i-- > 0;) {
    const TraceStep *step = checker->current = &checker->steps[i];
    Standing *standing = &ascent->standings[i];
    tick(checker->context, 4);
    if (step->parents.count)
      standing_of(ascent, step->parents.items[0])->has_child = true;
    if (standing->has_child || step->is_goal)
      continue;
    require_sentence(ascent->set, step, standing->terms);
    standing->is_true = true;
  }
}

static void find_true_steps(const Ascent *ascent) {
  Checker *checker = ascent->checker;
  require_sentences(ascent);
  for (uint32_t i = checker->step_count; i-- > 0;) {
    checker->current = &checker->steps[i];
    if (checker->current->parents.count && ascent->standings[i].is_true)
      ascend(ascent, checker->current);
  }
  checker->current = NULL;
}

/* ---- What must be among them */

static void require_inputs(const Ascent *ascent) {
  Checker *checker = ascent->checker;
  Map inputs = {0};
  bool denies_goals = false;
  for (uint32_t i = 0; i < checker->step_count; i++) {
    const TraceStep *step = &checker->steps[i];
    if (!ascent->standings[i].is_true)
      continue;
    denies_goals |= has_rule(step, "negate_conjecture");
    if (step->input)
      *map_at(checker->context, &inputs, step->input_index) = 1;
  }
  const TptpFormula *missing = first_missing_input(checker, &inputs, false);
  check_require(checker, !missing, "the formula %s is not shown to follow from the saturated set",
                missing->name);
  check_require(checker, denies_goals || !checker->goal_count,
                "the negated conjecture is not shown to follow from the saturated set");
}

static bool has_positive_equation(SaturatedSet *set, const Expression *sort) {
  vec_each (Member, member, &set->members)
    vec_each (const Expression *, literal, &member->literals) {
      tick(set->context, 1);
      if (is_equation(*literal) && sort_of_term(set, (*literal)->children[0]) == sort)
        return true;
    }
  return false;
}

/* The literal_key of each true step of that rule with one literal. */
static Map true_units(const Ascent *ascent, const char *rule) {
  Checker *checker = ascent->checker;
  Map keys = {0};
  for (uint32_t i = 0; i < checker->step_count; i++)
    if (ascent->standings[i].is_true && has_rule(&checker->steps[i], rule) &&
        is_literal(checker->steps[i].formula))
      *map_at(checker->context, &keys, literal_key(checker->steps[i].formula)) = 1;
  return keys;
}

static bool are_shown_unequal(SaturatedSet *set, const Map *units, const Expression *left,
                              const Expression *right) {
  return map_get(units, literal_key(equation_of(set, left, right)) ^ 1);
}

/* Without a positive equation of their sort, the model makes different constants unequal. */
static void require_distinct_objects(const Ascent *ascent) {
  SaturatedSet *set = ascent->set;
  Checker *checker = ascent->checker;
  Expressions objects = {0};
  for (uint32_t symbol = 0; symbol < checker->problem_symbols; symbol++)
    if (symbol_is_distinct(checker, symbol)) {
      const Expression *object = expression_make(checker, TPTP_APPLY, symbol, 0, NULL);
      check_require(checker, sort_of_term(set, object) == checker->individuals,
                    "%s is no individual", check_quote(checker, object));
      vec_push(set->context, &objects, object);
    }
  if (objects.count < 2 || !has_positive_equation(set, checker->individuals))
    return;
  Map units = true_units(ascent, "distinct_objects");
  for (uint32_t i = 0; i < objects.count; i++)
    for (uint32_t j = 0; j < i; j++)
      check_require(checker, are_shown_unequal(set, &units, objects.items[i], objects.items[j]),
                    "%s and %s are not shown to differ", check_quote(checker, objects.items[j]),
                    check_quote(checker, objects.items[i]));
}

static bool has_booleans(SaturatedSet *set, const Expression *term) {
  if (sort_of_term(set, term) == set->checker->booleans)
    return true;
  tick(set->context, 1);
  context_check_stack(set->context);
  bool found = false;
  for (uint32_t i = 0; !is_variable(term) && i < term->count && !found; i++)
    found = has_booleans(set, term->children[i]);
  return found;
}

static bool set_has_booleans(SaturatedSet *set) {
  vec_each (Member, member, &set->members)
    vec_each (const Expression *, literal, &member->literals)
      for (uint32_t i = 0; i < atom_of(*literal)->count; i++)
        if (has_booleans(set, atom_of(*literal)->children[i]))
          return true;
  return false;
}

/* The elements of $o in the model are the values of the set's ground terms. There must be two. */
static void require_two_truth_values(const Ascent *ascent) {
  SaturatedSet *set = ascent->set;
  Checker *checker = ascent->checker;
  if (!checker->problem->is_typed || !set_has_booleans(set))
    return;
  Map units = true_units(ascent, "truth_values"), two_valued = {0};
  check_require(
      checker,
      are_shown_unequal(set, &units, truth_value(checker, true), truth_value(checker, false)),
      "$true and $false are not shown to differ");
  for (uint32_t i = 0; i < checker->step_count; i++) {
    const TraceStep *step = &checker->steps[i];
    if (!ascent->standings[i].is_true || !has_rule(step, "truth_values") ||
        is_literal(step->formula))
      continue;
    const Expression *term = step->formula->children[0]->children[0];
    if (term->kind == TPTP_APPLY && has_variables_as_arguments(checker, term))
      *map_at(set->context, &two_valued, head_of(term)) = 1;
  }
  for (uint32_t head = TRUTH_VALUES; head < set->symbol_count; head++)
    check_require(checker,
                  !set->symbols[head].is_term || map_get(&two_valued, head) ||
                      sort_of_term(set, set->symbols[head].sample) != checker->booleans,
                  "%s is not shown to have only the values $true and $false",
                  checker->problem->symbols[head - TRUTH_VALUES].name);
}

void require_problem_follows(SaturatedSet *set, const cJSON *certificate) {
  Checker *checker = set->checker;
  Ascent ascent = {set, checker, memory_new(set->context, Standing, checker->step_count + 1)};
  read_skolems(&ascent, field_array(checker, certificate, "skolems"));
  find_true_steps(&ascent);
  require_inputs(&ascent);
  require_distinct_objects(&ascent);
  require_two_truth_values(&ascent);
}
