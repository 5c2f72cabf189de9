#include "ground/arithmetic/lemma.h"

#include "ground/arithmetic/simplex.h"
#include "logic/arithmetic/polynomial.h"
#include "logic/arithmetic/schema.h"
#include "logic/clause/steps.h"

#define NONE UINT32_MAX

/* The negations of a clause's literals. Any that compares no numbers is 0=0. */
typedef struct {
  Context *context;
  TermBank *bank;
  uint32_t count;
  Comparison *items;
  Number *weights;
} Hypotheses;

static Hypotheses negate_all(TermBank *bank, LiteralSpan literals) {
  Context *context = bank->context;
  Hypotheses hypotheses = {context, bank, literals.count,
                           memory_new(context, Comparison, literals.count),
                           memory_new(context, Number, literals.count)};
  for (uint32_t i = 0; i < literals.count; i++) {
    if (!comparison_of(bank, literal_negate(literals.items[i]), &hypotheses.items[i]))
      hypotheses.items[i] = (Comparison){polynomial_zero(TPTP_INT), RELATION_EQUAL};
    comparison_round(bank, &hypotheses.items[i]);
    hypotheses.weights[i] = number_of(0);
  }
  return hypotheses;
}

static void hypotheses_free(Hypotheses *hypotheses) {
  for (uint32_t i = 0; i < hypotheses->count; i++)
    polynomial_free(hypotheses->context, &hypotheses->items[i].polynomial);
  memory_free(hypotheses->context, hypotheses->items, hypotheses->count * sizeof(Comparison));
  memory_free(hypotheses->context, hypotheses->weights, hypotheses->count * sizeof(Number));
}

/* Each hypothesis bounds a sum of its own, so this alone makes no conflict. A disequation is read
 * as less than 0. */
static void assume(Simplex *simplex, TermBank *bank, Map *unknowns, const Comparison *hypothesis,
                   uint32_t reason) {
  Context *context = simplex->context;
  Entries entries = {0};
  vec_each (const Summand, summand, &hypothesis->polynomial.summands) {
    TptpDomain domain = hypothesis->polynomial.domain;
    Term monomial = monomial_narrowed(bank, &domain, summand->monomial);
    uint32_t *number = map_at(context, unknowns, monomial);
    if (!*number)
      *number = simplex_add_unknown(simplex) + 1;
    vec_push(context, &entries, (Entry){*number - 1, summand->coefficient});
  }
  Unknown sum = simplex_add_sum(simplex, &entries);
  bool is_strict =
      hypothesis->relation == RELATION_LESS || hypothesis->relation == RELATION_UNEQUAL;
  SimplexBound bound = {
      delta_of(number_negate(context, hypothesis->polynomial.constant), -is_strict), reason};
  simplex_bound(simplex, sum, UPPER, bound);
  if (hypothesis->relation == RELATION_EQUAL)
    simplex_bound(simplex, sum, LOWER, bound);
  vec_free(context, &entries);
}

/* Whether the weighted constants add up to 0, as they must beside a disequation. */
static bool cancels(const Hypotheses *hypotheses) {
  Context *context = hypotheses->context;
  Number sum = number_of(0);
  for (uint32_t i = 0; i < hypotheses->count; i++)
    sum = number_add(
        context, sum,
        number_multiply(context, hypotheses->weights[i], hypotheses->items[i].polynomial.constant));
  return !number_sign(sum);
}

/* Sets the weights, from all hypotheses but the disequations, or else from one of those and the
 * equations. They are whole numbers without a common factor. */
static bool find_weights(Hypotheses *hypotheses, uint32_t disequation) {
  Context *context = hypotheses->context;
  Simplex simplex = {.context = context};
  Map unknowns = {0};
  for (uint32_t i = 0; i < hypotheses->count; i++) {
    Relation relation = hypotheses->items[i].relation;
    hypotheses->weights[i] = number_of(0);
    if (i == disequation || relation == RELATION_EQUAL ||
        (disequation == NONE && relation != RELATION_UNEQUAL))
      assume(&simplex, hypotheses->bank, &unknowns, &hypotheses->items[i], i + 1);
  }
  bool is_found = !simplex_check(&simplex);
  Number unit = number_of(0);
  vec_each (const ConflictPart, part, &simplex.conflict)
    unit = number_gcd(context, part->coefficient, unit);
  vec_each (const ConflictPart, part, &simplex.conflict)
    hypotheses->weights[part->reason - 1] = number_divide(
        context, part->coefficient, part->kind == UPPER ? unit : number_negate(context, unit));
  simplex_free(&simplex);
  map_free(context, &unknowns);
  return is_found && (disequation == NONE || cancels(hypotheses));
}

/* Whether one step shows it. */
static bool refute(Hypotheses *hypotheses) {
  for (uint32_t i = 0; i < hypotheses->count; i++)
    if (comparison_truth(&hypotheses->items[i]) < 0) {
      hypotheses->weights[i] = number_of(1);
      return true;
    }
  bool is_refuted = find_weights(hypotheses, NONE);
  for (uint32_t i = 0; i < hypotheses->count && !is_refuted; i++)
    is_refuted = hypotheses->items[i].relation == RELATION_UNEQUAL && find_weights(hypotheses, i);
  return is_refuted;
}

static bool holds_in_one_step(TermBank *bank, LiteralSpan literals) {
  Hypotheses hypotheses = negate_all(bank, literals);
  bool holds = refute(&hypotheses);
  hypotheses_free(&hypotheses);
  return holds;
}

/* Finds a literal s=t such that the clause holds with ~(s<t) in its place, and with ~(t<s). Returns
 * that place, and writes s=t | s<t | t<s. */
static uint32_t find_cases(TermBank *bank, LiteralSpan literals,
                           Literal trichotomy[SCHEMA_MAX_LITERALS]) {
  Literals changed = {0};
  uint32_t place = NONE;
  literals_assign(bank->context, &changed, literals);
  for (uint32_t i = 0; i < literals.count && place == NONE; i++) {
    Literal literal = literals.items[i];
    TptpDomain domain;
    if (!literal_is_positive_equation(bank, literal) ||
        !sort_is_numeric(bank, equation_sort(bank, literal), &domain))
      continue;
    schema_instance(bank, SCHEMA_TRICHOTOMY, domain, literal_side(bank, literal, 0),
                    literal_side(bank, literal, 1), trichotomy);
    place = i;
    for (uint32_t side = 1; side <= 2 && place == i; side++) {
      changed.items[i] = literal_negate(trichotomy[side]);
      place = holds_in_one_step(bank, literals_span(&changed)) ? i : NONE;
    }
    changed.items[i] = literal;
  }
  vec_free(bank->context, &changed);
  return place;
}

static StepId write_cases(Proof *proof, ClauseStore *store, LiteralSpan literals) {
  Literal trichotomy[SCHEMA_MAX_LITERALS];
  uint32_t place = find_cases(store->terms, literals, trichotomy);
  if (place == NONE)
    context_fail(store->context, HALT_FAULT, "a lemma of arithmetic does not hold");
  Step step = literals_step(proof, "unit_propagation", store, literals.items, literals.count, 0);
  Literals changed = {0};
  literals_assign(store->context, &changed, literals);
  for (uint32_t side = 1; side <= 2; side++) {
    changed.items[place] = literal_negate(trichotomy[side]);
    step_add_parent(proof->context, &step,
                    lemma_write(proof, store, LEMMA_LINEAR, literals_span(&changed)));
  }
  step_add_parent(proof->context, &step,
                  lemma_write(proof, store, LEMMA_AXIOM, (LiteralSpan){trichotomy, 3}));
  vec_free(store->context, &changed);
  return proof_add(proof, &step);
}

/* The weighted sum of the negated literals, if it is a false comparison of numbers. */
static StepSum add_up(TermBank *bank, LiteralSpan literals, const Number *weights,
                      bool is_rounded) {
  static const struct {
    const char *sign;
    int rank; /* a sum has the highest relation among its parts */
  } relations[] = {[RELATION_EQUAL] = {"=", 0},
                   [RELATION_AT_MOST] = {"<=", 1},
                   [RELATION_LESS] = {"<", 2},
                   [RELATION_UNEQUAL] = {"!=", 3}};
  Comparison total = {polynomial_zero(TPTP_REAL), RELATION_EQUAL};
  for (uint32_t i = 0; i < literals.count; i++) {
    Comparison part;
    if (!number_sign(weights[i]) || !comparison_of(bank, literal_negate(literals.items[i]), &part))
      continue;
    if (is_rounded)
      comparison_round(bank, &part);
    if (relations[part.relation].rank > relations[total.relation].rank)
      total.relation = part.relation;
    total.polynomial.domain = part.polynomial.domain;
    polynomial_add(bank->context, &total.polynomial, weights[i], &part.polynomial);
    polynomial_free(bank->context, &part.polynomial);
  }
  StepSum sum = {0};
  if (comparison_truth(&total) < 0)
    sum = (StepSum){relations[total.relation].sign, total.polynomial.constant, is_rounded};
  polynomial_free(bank->context, &total.polynomial);
  return sum;
}

StepId lemma_write(Proof *proof, ClauseStore *store, LemmaKind kind, LiteralSpan literals) {
  Step step = literals_step(proof, kind == LEMMA_AXIOM ? "arithmetic_axiom" : "linear_arithmetic",
                            store, literals.items, literals.count, 0);
  if (kind == LEMMA_AXIOM)
    return proof_add(proof, &step);
  Hypotheses hypotheses = negate_all(store->terms, literals);
  bool is_refuted = refute(&hypotheses);
  for (uint32_t i = 0; is_refuted && i < literals.count; i++)
    vec_push(proof->context, &step.coefficients, hypotheses.weights[i]);
  if (is_refuted)
    step.sum = add_up(store->terms, literals, hypotheses.weights, false);
  if (is_refuted && !step.sum.relation)
    step.sum = add_up(store->terms, literals, hypotheses.weights, true);
  hypotheses_free(&hypotheses);
  return is_refuted ? proof_add(proof, &step) : write_cases(proof, store, literals);
}

typedef struct {
  Justifier justifier;
  ClauseStore *store;
} Lemma;

static StepId justify(Justifier *self, Proof *proof, const Clause *clause, const StepId *parents) {
  (void)parents;
  return lemma_write(proof, ((Lemma *)self)->store, (LemmaKind)clause->derivation.tag,
                     (LiteralSpan){clause->literals, clause->length});
}

Clause *lemma_clause(ClauseStore *store, LemmaKind kind, LiteralSpan literals) {
  Lemma *lemma = memory_new(store->context, Lemma, 1);
  *lemma = (Lemma){{justify}, store};
  return clause_new_justified(store, literals.items, literals.count, &lemma->justifier, kind, NULL,
                              0);
}
