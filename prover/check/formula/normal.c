/* The rules that hold because two formulas have one negation normal form. That form has only
 * literals, quantifiers, and flat conjunctions and disjunctions, or else is $true or $false.
 *
 *     A <=> B  is  (~A | B) & (A | ~B)          ~(A <=> B)  is  (A | B) & (~A | ~B)
 *
 * Written out, it is exponential in the nesting of equivalences. Here it is not, since expressions
 * are shared and each is normalized once for each sign.
 */
#include "check/formula/shared.h"

typedef struct {
  Checker *checker;
  Map signed_form; /* from an expression and a sign to the id of its form, not yet flat */
  Map flat_form;
} Normalizer;

static const Expression *with_sign(Normalizer *normalizer, const Expression *expression,
                                   bool negated);

static const Expression *combine(Normalizer *normalizer, TptpKind kind,
                                 const Expression *expression, bool first_negated,
                                 bool rest_negated) {
  Checker *checker = normalizer->checker;
  uint32_t base = checker->stack.count;
  for (uint32_t i = 0; i < expression->count; i++)
    push_operand(checker,
                 with_sign(normalizer, expression->children[i], i ? rest_negated : first_negated));
  return join_operands(checker, kind, base);
}

static const Expression *expand_equivalence(Normalizer *normalizer, const Expression *expression,
                                            bool negated) {
  Checker *checker = normalizer->checker;
  uint32_t base = checker->stack.count;
  push_operand(checker, combine(normalizer, TPTP_OR, expression, !negated, false));
  push_operand(checker, combine(normalizer, TPTP_OR, expression, negated, true));
  return join_operands(checker, TPTP_AND, base);
}

static const Expression *move_sign_inwards(Normalizer *normalizer, const Expression *expression,
                                           bool negated) {
  Checker *checker = normalizer->checker;
  TptpKind all = negated ? TPTP_OR : TPTP_AND, any = negated ? TPTP_AND : TPTP_OR;
  switch (expression->kind) {
  case TPTP_TRUE:
  case TPTP_FALSE:
    return truth_value(checker, (expression->kind == TPTP_TRUE) != negated);
  case TPTP_NOT:
    return with_sign(normalizer, expression->children[0], !negated);
  case TPTP_AND:
    return combine(normalizer, all, expression, negated, negated);
  case TPTP_NOR:
    return combine(normalizer, all, expression, !negated, !negated);
  case TPTP_OR:
    return combine(normalizer, any, expression, negated, negated);
  case TPTP_NAND:
    return combine(normalizer, any, expression, !negated, !negated);
  case TPTP_IMPLIES:
    return combine(normalizer, any, expression, !negated, negated);
  case TPTP_IMPLIED:
    return combine(normalizer, any, expression, negated, !negated);
  case TPTP_IFF:
  case TPTP_XOR:
    return expand_equivalence(normalizer, expression, negated != (expression->kind == TPTP_XOR));
  case TPTP_FORALL:
  case TPTP_EXISTS: {
    const Expression *body = with_sign(normalizer, expression->children[0], negated);
    TptpKind kind = (expression->kind == TPTP_FORALL) != negated ? TPTP_FORALL : TPTP_EXISTS;
    return is_truth_value(body) ? body
                                : expression_quantify(checker, kind, expression->value,
                                                      quantifier_sort(checker, expression), body);
  }
  default:
    if (is_reflexivity(expression))
      return truth_value(checker, !negated);
    return negated ? negation_of(checker, expression) : expression;
  }
}

static void remember(Normalizer *normalizer, const Expression *expression, bool negated,
                     const Expression *form) {
  *map_at(normalizer->checker->context, &normalizer->signed_form,
          key_pair(expression->id, negated)) = form->id;
}

static const Expression *with_sign(Normalizer *normalizer, const Expression *expression,
                                   bool negated) {
  Checker *checker = normalizer->checker;
  tick(checker->context, 2);
  uint32_t known = map_get(&normalizer->signed_form, key_pair(expression->id, negated));
  if (known)
    return expression_by_id(checker, known);
  context_check_stack(checker->context);
  const Expression *form = move_sign_inwards(normalizer, expression, negated);
  remember(normalizer, expression, negated, form);
  return form;
}

static const Expression *flatten(Normalizer *normalizer, const Expression *expression);

static void push_flattened(Normalizer *normalizer, const Expression *expression) {
  tick(normalizer->checker->context, expression->count);
  context_check_stack(normalizer->checker->context);
  for (uint32_t i = 0; i < expression->count; i++)
    if (expression->children[i]->kind == expression->kind)
      push_flattened(normalizer, expression->children[i]);
    else
      push_operand(normalizer->checker, flatten(normalizer, expression->children[i]));
}

static const Expression *flatten(Normalizer *normalizer, const Expression *expression) {
  Checker *checker = normalizer->checker;
  if (is_literal(expression))
    return expression;
  uint32_t known = map_get(&normalizer->flat_form, expression->id);
  if (known)
    return expression_by_id(checker, known);
  context_check_stack(checker->context);
  const Expression *form = NULL;
  if (is_quantified(expression)) {
    const Expression *body = flatten(normalizer, expression->children[0]);
    form = with_body(checker, expression, body);
  } else {
    uint32_t base = checker->stack.count;
    push_flattened(normalizer, expression);
    form = join_operands(checker, expression->kind, base);
  }
  *map_at(checker->context, &normalizer->flat_form, expression->id) = form->id;
  return form;
}

static const Expression *normal_form(Normalizer *normalizer, const Expression *expression) {
  return flatten(normalizer, with_sign(normalizer, expression, false));
}

/* Wherever such a name is well typed, all variables of its meaning have the sorts that they have in
 * the definition. */
static void require_name_shows_sorts(Checker *checker, const Expression *definition) {
  const Expression *name = definition->children[0];
  check_require(checker, !is_equation(name), "an equation is no name");
  const char *missing = missing_argument(checker, name, definition->children[1]);
  check_require(checker, !missing, "%s lacks the argument %s", check_quote(checker, name), missing);
}

/* A normalizer for which the name that each parent after the first defines stands for its meaning.
 * The two agree whatever values the variables have, so it does not matter what binds those. */
static Normalizer unfolding_definitions(Checker *checker, const TraceStep *step) {
  check_require(checker, step->parents.count, "the rule takes at least one parent");
  Normalizer normalizer = {.checker = checker};
  for (uint32_t i = 1; i < step->parents.count; i++) {
    const Expression *definition = read_equivalence(checker, step->parents.items[i]);
    if (checker->problem->is_typed)
      require_name_shows_sorts(checker, definition);
    const Expression *meaning = with_sign(&normalizer, definition->children[1], false);
    const Expression *opposite = with_sign(&normalizer, definition->children[1], true);
    remember(&normalizer, definition->children[0], false, meaning);
    remember(&normalizer, definition->children[0], true, opposite);
  }
  return normalizer;
}

static void normalizer_free(Normalizer *normalizer) {
  map_free(normalizer->checker->context, &normalizer->signed_form);
  map_free(normalizer->checker->context, &normalizer->flat_form);
}

void rule_fold(Checker *checker, TraceStep *step) {
  Normalizer normalizer = unfolding_definitions(checker, step);
  const Expression *expected = normal_form(&normalizer, step->parents.items[0]->formula);
  require_same_formula(checker, normal_form(&normalizer, step->formula), expected);
  normalizer_free(&normalizer);
}

void rule_nnf(Checker *checker, TraceStep *step) {
  require_parents(checker, step, 1);
  rule_fold(checker, step);
}

/* The formula with `direction` for the <=> under its universal quantifiers. */
static const Expression *half_of(Checker *checker, const Expression *formula, TptpKind direction) {
  if (formula->kind == TPTP_IFF)
    return expression_make(checker, direction, 0, 2, formula->children);
  context_check_stack(checker->context);
  const Expression *body = half_of(checker, formula->children[0], direction);
  return with_body(checker, formula, body);
}

uint32_t implication_direction(Checker *checker, const TraceStep *step) {
  Normalizer normalizer = unfolding_definitions(checker, step);
  const TraceStep *parent = step->parents.items[0];
  read_equivalence(checker, parent);
  const Expression *stated = normal_form(&normalizer, step->formula);
  uint32_t direction = 0;
  if (stated == normal_form(&normalizer, half_of(checker, parent->formula, TPTP_IMPLIES)))
    direction = NAME_IMPLIES_MEANING;
  else if (stated == normal_form(&normalizer, half_of(checker, parent->formula, TPTP_IMPLIED)))
    direction = MEANING_IMPLIES_NAME;
  normalizer_free(&normalizer);
  return direction;
}

void rule_implication(Checker *checker, TraceStep *step) {
  check_require(checker, implication_direction(checker, step),
                "the formula is neither direction of the equivalence");
}

/* A formula in normal form stays true when a literal gives way to what it implies. */
void require_unfolding(Checker *checker, const TraceStep *step, const uint32_t *directions) {
  Normalizer plain = {.checker = checker}, weakening = {.checker = checker};
  for (uint32_t i = 1; i < step->parents.count; i++) {
    const Expression *const *sides = read_equivalence(checker, step->parents.items[i])->children;
    for (int negated = false; negated <= true; negated++)
      if (directions[i] & (negated ? MEANING_IMPLIES_NAME : NAME_IMPLIES_MEANING))
        remember(&weakening, sides[0], negated, with_sign(&weakening, sides[1], negated));
  }
  check_require(checker,
                normal_form(&weakening, step->formula) ==
                    normal_form(&plain, step->parents.items[0]->formula),
                "a direction of a definition is not shown true, which the parent needs");
  normalizer_free(&plain);
  normalizer_free(&weakening);
}
