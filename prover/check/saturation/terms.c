/* Unification, matching and replacement, as in the textbook. */
#include "check/saturation/saturation.h"

const Expression *sorted_variable(SaturatedSet *set, uint32_t number, const Expression *sort) {
  vec_extend(set->context, &set->bindings, number + 1);
  return expression_make(set->checker, TPTP_VARIABLE, number, sort != NULL, &sort);
}

const Expression *sort_of_term(SaturatedSet *set, const Expression *term) {
  Checker *checker = set->checker;
  if (!checker->problem->is_typed)
    return NULL;
  if (is_variable(term))
    return term->children[0];
  return is_truth_value(term) ? checker->booleans : application_sort(checker, term, term->count);
}

const Expression *adopt_term(SaturatedSet *set, const Expression *parsed, const Map *images) {
  Checker *checker = set->checker;
  context_check_stack(set->context);
  if (is_variable(parsed)) {
    uint32_t id = map_get(images, parsed->value);
    check_require(checker, id, "the variable %s is not bound here", check_quote(checker, parsed));
    return expression_by_id(checker, id);
  }
  check_require(checker, !expression_operation(checker, parsed),
                "a saturation shows nothing about numbers");
  uint32_t base = checker->stack.count;
  for (uint32_t i = 0; i < parsed->count; i++)
    push_operand(checker, adopt_term(set, parsed->children[i], images));
  return expression_from_stack(checker, parsed->kind, parsed->value, base);
}

static bool have_one_head(const Expression *left, const Expression *right) {
  return left->kind == right->kind && left->value == right->value && left->count == right->count;
}

static bool bind(SaturatedSet *set, const Expression *variable, const Expression *term) {
  if (sort_of_term(set, variable) != sort_of_term(set, term))
    return false;
  set->bindings.items[variable->value] = term;
  vec_push(set->context, &set->trail, variable->value);
  return true;
}

void forget_bindings(SaturatedSet *set) {
  while (set->trail.count)
    set->bindings.items[vec_pop(&set->trail)] = NULL;
}

static const Expression *resolve(const SaturatedSet *set, const Expression *term) {
  while (is_variable(term) && set->bindings.items[term->value])
    term = set->bindings.items[term->value];
  return term;
}

static bool occurs(SaturatedSet *set, const Expression *variable, const Expression *term) {
  tick(set->context, 1);
  context_check_stack(set->context);
  term = resolve(set, term);
  if (is_variable(term) || term->is_ground)
    return term == variable;
  for (uint32_t i = 0; i < term->count; i++)
    if (occurs(set, variable, term->children[i]))
      return true;
  return false;
}

bool unify_terms(SaturatedSet *set, const Expression *left, const Expression *right) {
  tick(set->context, 1);
  context_check_stack(set->context);
  left = resolve(set, left);
  right = resolve(set, right);
  if (left == right || (left->is_ground && right->is_ground))
    return left == right;
  if (is_variable(left))
    return !occurs(set, left, right) && bind(set, left, right);
  if (is_variable(right))
    return !occurs(set, right, left) && bind(set, right, left);
  bool fits = have_one_head(left, right);
  for (uint32_t i = 0; i < left->count && fits; i++)
    fits = unify_terms(set, left->children[i], right->children[i]);
  return fits;
}

/* The subject's variables are never looked up, so they may have the numbers of the pattern's. */
bool match_term(SaturatedSet *set, const Expression *pattern, const Expression *subject) {
  tick(set->context, 1);
  context_check_stack(set->context);
  if (pattern->is_ground)
    return pattern == subject;
  if (is_variable(pattern)) {
    const Expression *bound = set->bindings.items[pattern->value];
    return bound ? bound == subject : bind(set, pattern, subject);
  }
  bool fits = have_one_head(pattern, subject);
  for (uint32_t i = 0; i < pattern->count && fits; i++)
    fits = match_term(set, pattern->children[i], subject->children[i]);
  return fits;
}

const Expression *unified_instance(SaturatedSet *set, const Expression *term) {
  term = resolve(set, term);
  if (is_variable(term) || term->is_ground)
    return term;
  context_check_stack(set->context);
  uint32_t base = set->checker->stack.count;
  for (uint32_t i = 0; i < term->count; i++)
    push_operand(set->checker, unified_instance(set, term->children[i]));
  return expression_from_stack(set->checker, term->kind, term->value, base);
}

const Expression *matched_instance(SaturatedSet *set, const Expression *pattern) {
  if (pattern->is_ground)
    return pattern;
  if (is_variable(pattern))
    return set->bindings.items[pattern->value];
  context_check_stack(set->context);
  uint32_t base = set->checker->stack.count;
  for (uint32_t i = 0; i < pattern->count; i++) {
    const Expression *argument = matched_instance(set, pattern->children[i]);
    if (!argument) {
      set->checker->stack.count = base;
      return NULL;
    }
    push_operand(set->checker, argument);
  }
  return expression_from_stack(set->checker, pattern->kind, pattern->value, base);
}

const Expression *replace_everywhere(SaturatedSet *set, const Expression *term,
                                     const Expression *from, const Expression *to) {
  if (term == from)
    return to;
  if (is_variable(term) || term->id < from->id) /* a term is made after its subterms */
    return term;
  context_check_stack(set->context);
  uint32_t base = set->checker->stack.count;
  for (uint32_t i = 0; i < term->count; i++)
    push_operand(set->checker, replace_everywhere(set, term->children[i], from, to));
  return expression_from_stack(set->checker, term->kind, term->value, base);
}

const Expression *equation_of(SaturatedSet *set, const Expression *left, const Expression *right) {
  return expression_make(set->checker, TPTP_APPLY, TPTP_EQUALITY, 2,
                         (const Expression *[]){left, right});
}

static uint32_t argument_at(SaturatedSet *set, const Expression *term, const cJSON *path) {
  return field_number(set->checker, path, is_variable(term) ? 0 : term->count,
                      "an argument in a witness");
}

const Expression *subterm_at(SaturatedSet *set, const Expression *term, const cJSON *path) {
  for (; path; path = path->next) {
    tick(set->context, 1);
    term = term->children[argument_at(set, term, path)];
  }
  return term;
}

const Expression *replace_at(SaturatedSet *set, const Expression *term, const cJSON *path,
                             const Expression *to) {
  if (!path)
    return to;
  context_check_stack(set->context);
  uint32_t base = set->checker->stack.count, place = argument_at(set, term, path);
  for (uint32_t i = 0; i < term->count; i++)
    push_operand(set->checker, i == place ? replace_at(set, term->children[i], path->next, to)
                                          : term->children[i]);
  return expression_from_stack(set->checker, term->kind, term->value, base);
}
