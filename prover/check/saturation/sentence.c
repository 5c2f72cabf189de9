/* A sentence is a formula in negation normal form. It is true if, with some terms for its
 * existential variables, all its clauses are. In this direction any terms will do, so Skolem
 * functions need not be new, nor have the right arguments.
 *
 * The terms come in the order of their quantifiers. In them, Xk is the variable of the k-th
 * universal quantifier of the sentence, which must enclose the existential one.
 */
#include <stdio.h>

#include "check/saturation/saturation.h"

typedef struct {
  SaturatedSet *set;
  const cJSON *next_term;
  uint32_t universals;
  Map images;   /* from a name in the sentence to the id of what it has become */
  Map numbered; /* from the name Xk to the id of that variable, inside its quantifier */
  Expressions chosen;
  Claim claim;
} Sentence;

static void require_sort_of_term(SaturatedSet *set, const Expression *term,
                                 const Expression *sort) {
  Checker *checker = set->checker;
  context_check_stack(set->context);
  check_require(checker,
                term != checker->booleans && term != checker->types &&
                    sort_of_term(set, term) == sort,
                "a term for an existential variable is ill typed");
  for (uint32_t i = 0; !is_variable(term) && i < term->count; i++)
    require_sort_of_term(set, term->children[i], application_sort(checker, term, i));
}

static const Expression *take_term(Sentence *sentence, const Expression *sort) {
  Checker *checker = sentence->set->checker;
  const char *text = cJSON_GetStringValue(sentence->next_term);
  check_require(checker, sentence->next_term && text,
                "`skolems` lacks a term for an existential variable");
  sentence->next_term = sentence->next_term->next;
  const Expression *term =
      expression_parse(checker, sort && sort == checker->types ? TPTP_A_SORT : TPTP_A_TERM, text);
  check_require(checker, is_first_order_term(checker, term), "%s is no first-order term", text);
  term = adopt_term(sentence->set, term, &sentence->numbered);
  if (sort)
    require_sort_of_term(sentence->set, term, sort);
  return term;
}

static uint32_t numbered_name(Checker *checker, uint32_t number) {
  char name[16];
  snprintf(name, sizeof name, "X%u", number);
  return expression_parse(checker, TPTP_A_TERM, name)->value;
}

static const Expression *open_formula(Sentence *sentence, const Expression *formula);

static const Expression *open_quantified(Sentence *sentence, const Expression *formula) {
  SaturatedSet *set = sentence->set;
  const Expression *sort = quantifier_sort(set->checker, formula), *image = NULL;
  if (sort)
    sort = adopt_term(set, sort, &sentence->images);
  bool is_named = formula->kind == TPTP_FORALL && sentence->next_term;
  uint32_t name = is_named ? numbered_name(set->checker, sentence->universals) : 0;
  if (formula->kind == TPTP_FORALL)
    image = sorted_variable(set, sentence->universals++, sort);
  else
    image = take_term(sentence, sort);
  uint32_t outer = map_get(&sentence->images, formula->value);
  *map_at(set->context, &sentence->images, formula->value) = image->id;
  if (is_named)
    *map_at(set->context, &sentence->numbered, name) = image->id;
  const Expression *body = open_formula(sentence, formula->children[0]);
  if (is_named)
    *map_at(set->context, &sentence->numbered, name) = 0;
  *map_at(set->context, &sentence->images, formula->value) = outer;
  return body;
}

/* The formula without quantifiers. Each universal one leaves a variable of its own. */
static const Expression *open_formula(Sentence *sentence, const Expression *formula) {
  Checker *checker = sentence->set->checker;
  context_check_stack(checker->context);
  if (is_quantified(formula))
    return open_quantified(sentence, formula);
  if (is_literal(formula))
    return adopt_term(sentence->set, formula, &sentence->images);
  check_require(checker, is_junction(formula),
                "no step takes the formula further, but it is not in negation normal form");
  uint32_t base = checker->stack.count;
  for (uint32_t i = 0; i < formula->count; i++)
    push_operand(checker, open_formula(sentence, formula->children[i]));
  return expression_from_stack(checker, formula->kind, formula->value, base);
}

/* An untyped clause has no closure. */
static void open_free_variables(Sentence *sentence, const Expression *closure) {
  SaturatedSet *set = sentence->set;
  Numbers names = {0};
  expression_free_variables(set->checker, closure, &names);
  vec_each (uint32_t, name, &names) {
    const Expression *variable = sorted_variable(set, sentence->universals++, NULL);
    *map_at(set->context, &sentence->images, *name) = variable->id;
  }
  vec_free(set->context, &names);
}

/* The operands of a disjunction that the clause has yet to take, and those of the ones around it.
 */
typedef struct Disjuncts {
  const Expression *const *items;
  uint32_t count;
  const struct Disjuncts *rest;
} Disjuncts;

static void require_clause(Sentence *sentence) {
  Claim *claim = &sentence->claim;
  claim->conclusion.count = 0;
  vec_each (const Expression *, literal, &sentence->chosen)
    vec_push(sentence->set->context, &claim->conclusion, *literal);
  require_redundant(sentence->set, claim);
  claim->main.literal++;
}

/* A clause takes every operand of a disjunction and one of a conjunction, from left to right. The
 * literal $false is left out, and $true is a conjunction of nothing. */
static void distribute(Sentence *sentence, Disjuncts open) {
  Context *context = sentence->set->context;
  context_check_stack(context);
  uint32_t base = sentence->chosen.count;
  const Expression *next = NULL;
  while (!next && (open.count || open.rest)) {
    tick(context, 1);
    if (!open.count) {
      open = *open.rest;
      continue;
    }
    const Expression *operand = *open.items++;
    open.count--;
    if (is_junction(operand) || literal_key(operand) == KEY_TRUE)
      next = operand;
    else if (literal_key(operand) != KEY_FALSE)
      vec_push(context, &sentence->chosen, operand);
  }
  if (!next)
    require_clause(sentence);
  else if (next->kind == TPTP_OR)
    distribute(sentence, (Disjuncts){next->children, next->count, &open});
  else
    for (uint32_t i = 0; next->kind == TPTP_AND && i < next->count; i++)
      distribute(sentence, (Disjuncts){&next->children[i], 1, &open});
  sentence->chosen.count = base;
}

void require_sentence(SaturatedSet *set, const TraceStep *step, const cJSON *terms) {
  check_require(set->checker, !step->has_boolean_terms,
                "no step takes the formula further, but it has Boolean terms, $ite or $let");
  Sentence sentence = {set, terms ? terms->child : NULL,
                       .claim = {CLAIM_CLAUSE, .main.clause = step->id}};
  if (step->is_clause)
    open_free_variables(&sentence, step->closure);
  const Expression *matrix = open_formula(&sentence, step->closure);
  check_require(set->checker, !sentence.next_term,
                "`skolems` has more terms than there are existential variables");
  distribute(&sentence, (Disjuncts){&matrix, 1, NULL});
  map_free(set->context, &sentence.images);
  map_free(set->context, &sentence.numbered);
  vec_free(set->context, &sentence.chosen);
  vec_free(set->context, &sentence.claim.conclusion);
}
