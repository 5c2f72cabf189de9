/* The core with arithmetic against enumeration; the weights of lemmas; counterexamples. */
#include <string.h>

#include "ground/arithmetic/lemma.h"
#include "ground/arithmetic/solver.h"
#include "logic/clause/replay.h"
#include "logic/term/walk.h"
#include "tests/support/numbers.h"

enum { BOX = 3, SIDE = 2 * BOX + 1, PATIENCE_IN_TICKS = 5000000 };

static Term numeral(Point *point, TptpDomain domain, int value) {
  return term_numeral(point->bank, domain, number_of(value));
}

static Clause *clause_of(Point *point, const Literal *literals, uint32_t length) {
  return clause_new_justified(point->fixture->store, literals, length, &point->fixture->given, 0,
                              NULL, 0);
}

/* A sum of multiples of the terms, which are of the domain `own`. */
static Term random_sum(Point *point, const Term *terms, TptpDomain own, TptpDomain domain) {
  Term sum = numeral(point, domain, point_draw(point, 6));
  for (int i = 0; i < CONSTANTS; i++) {
    Term multiple = term_operate(point->bank, TPTP_PRODUCT, own,
                                 numeral(point, own, point_draw(point, 4)), terms[i]);
    sum = term_operate(point->bank, TPTP_SUM, domain, sum,
                       term_widened(point->bank, multiple, own, domain));
  }
  return sum;
}

static Literal random_comparison(Point *point, Term term, TptpDomain domain) {
  TermBank *bank = point->bank;
  Term other = numeral(point, domain, point_draw(point, 2));
  TptpOperation operation = TPTP_LESS + random_below(&point->random, 6);
  Term atom = operation > TPTP_GREATEREQ
                  ? term_sorted_equation(bank, term, other, bank->arithmetic->sorts[domain])
                  : term_operate(bank, operation, domain, term, other);
  return literal_make(atom, !random_below(&point->random, 3));
}

typedef enum { LINEAR, MIXED, PRODUCTS, DIVISIONS } Family;

/* Over the integer constants. */
static Literal random_literal(Point *point, Family family) {
  Random *random = &point->random;
  Term terms[CONSTANTS];
  memcpy(terms, point->constants[TPTP_INT], sizeof terms);
  uint32_t place = random_below(random, CONSTANTS);
  if (family == PRODUCTS)
    terms[place] = term_operate(point->bank, TPTP_PRODUCT, TPTP_INT, terms[place],
                                terms[random_below(random, CONSTANTS)]);
  if (family == DIVISIONS) {
    Term divisor = numeral(point, TPTP_INT, random_below(random, 2) ? 2 : -3);
    terms[place] = term_operate(point->bank, TPTP_QUOTIENT_E + random_below(random, 6), TPTP_INT,
                                terms[place], divisor);
  }
  TptpDomain domain = family == LINEAR ? TPTP_INT : random_below(random, TPTP_DOMAIN_COUNT);
  return random_comparison(point, random_sum(point, terms, TPTP_INT, domain), domain);
}

static bool satisfies_all(Point *point, const Clauses *clauses) {
  vec_each (Clause *const, clause, clauses) {
    bool holds = false;
    for (uint32_t i = 0; i < (*clause)->length; i++)
      holds |= point_satisfies(point, (*clause)->literals[i]);
    if (!holds)
      return false;
  }
  return true;
}

static bool has_solution_in_box(Point *point, const Clauses *clauses) {
  for (int code = 0; code < SIDE * SIDE * SIDE; code++) {
    for (int i = 0, rest = code; i < CONSTANTS; i++, rest /= SIDE)
      point->values[TPTP_INT][i] = number_of(rest % SIDE - BOX);
    if (satisfies_all(point, clauses))
      return true;
  }
  return false;
}

static Clauses random_clauses(Point *point, Family family) {
  Clauses clauses = {0};
  for (int i = 0; i < 6; i++) {
    Literal literals[2];
    literals[0] = random_literal(point, family);
    literals[1] = random_literal(point, family);
    vec_push(point->context, &clauses,
             clause_of(point, literals, 1 + random_below(&point->random, 2)));
  }
  for (int i = 0; i < CONSTANTS; i++) {
    Term size =
        term_operate(point->bank, TPTP_ABS, TPTP_INT, point->constants[TPTP_INT][i], NO_TERM);
    Literal bound =
        term_operate(point->bank, TPTP_LESSEQ, TPTP_INT, size, numeral(point, TPTP_INT, BOX));
    vec_push(point->context, &clauses, clause_of(point, &bound, 1));
  }
  return clauses;
}

static void take_values(Point *point, Core *core, TptpDomain domain) {
  for (int i = 0; i < CONSTANTS; i++)
    point->values[domain][i] = numeral_value(
        point->bank, core_theory_value(core, core_node(core, point->constants[domain][i])));
}

/* Writing the proof finds the weights of every lemma, and aborts if one has none. */
static void assert_agrees_with_enumeration(Point *point, Family family) {
  ClauseStore *store = point->fixture->store;
  unsigned refuted = 0, open = 0, rounds = 150;
  for (unsigned round = 0; round < rounds; round++) {
    Clauses clauses = random_clauses(point, family);
    Core *core = core_new(store);
    arithmetic_join(core, store, (SolverSettings){0});
    vec_each (Clause *, clause, &clauses)
      core_add_instance(core, *clause, NULL);
    CoreResult result = core_solve(core, point->context->ticks + PATIENCE_IN_TICKS);
    if (result == CORE_PAUSED || result == CORE_ACCEPTED) {
      open++;
      continue;
    }
    assert_int_equal(result, has_solution_in_box(point, &clauses) ? CORE_SATISFIED : CORE_REFUTED);
    if (result == CORE_SATISFIED) {
      take_values(point, core, TPTP_INT);
      assert_true(satisfies_all(point, &clauses));
    } else {
      replay_derivation(store, proof_new(point->context, point->fixture->problem),
                        core_refutation(core));
      refuted++;
    }
  }
  assert_in_range(open, 0, family == PRODUCTS ? rounds / 10 : 0); /* those lemmas need not end */
  assert_in_range(refuted, rounds / 10, rounds - rounds / 10);
}

static void linear_integers(void **state) {
  assert_agrees_with_enumeration(*state, LINEAR);
}

static void integers_in_wider_domains(void **state) {
  assert_agrees_with_enumeration(*state, MIXED);
}

static void products_of_integers(void **state) {
  assert_agrees_with_enumeration(*state, PRODUCTS);
}

static void quotients_and_remainders(void **state) {
  assert_agrees_with_enumeration(*state, DIVISIONS);
}

/* ---- Lemmas */

static const char *weights_of(Point *point, LiteralSpan literals) {
  Proof *proof = proof_new(point->context, point->fixture->problem);
  StepId last = lemma_write(proof, point->fixture->store, LEMMA_LINEAR, literals);
  const Step *step = proof_step(proof, last);
  Text text = {.context = point->context};
  text_add(&text, step->rule);
  vec_each (const Number, weight, &step->coefficients) {
    text_add(&text, " ");
    number_print(&text, *weight);
  }
  return text_string(&text);
}

typedef struct {
  Point *point;
  LiteralSpan literals;
} Claim;

static void write_claim(void *argument) {
  const Claim *claim = argument;
  weights_of(claim->point, claim->literals);
}

/* Writing what is no lemma is a fault. */
static bool is_linear_lemma(Point *point, LiteralSpan literals) {
  Halt halt = context_run(point->context, write_claim, &(Claim){point, literals});
  assert_true(halt == HALT_NONE || halt == HALT_FAULT);
  return halt == HALT_NONE;
}

#define LITERALS(...)                                                                              \
  ((LiteralSpan){(Literal[]){__VA_ARGS__}, COUNT_OF(((Literal[]){__VA_ARGS__}))})

static void lemmas_get_their_weights(void **state) {
  Point *point = *state;
  TermBank *bank = point->bank;
  Term x = point->constants[TPTP_INT][0], y = point->constants[TPTP_INT][1];
  Term twice_x = term_operate(bank, TPTP_SUM, TPTP_INT, x, x),
       twice_y = term_operate(bank, TPTP_SUM, TPTP_INT, y, y);
  Literal less = term_operate(bank, TPTP_LESS, TPTP_INT, x, y);
  Literal greater = term_operate(bank, TPTP_GREATER, TPTP_INT, x, y);
  Literal doubled = term_operate(bank, TPTP_LESS, TPTP_INT, twice_x, twice_y);
  Literal widened =
      term_operate(bank, TPTP_LESS, TPTP_REAL, term_widened(bank, x, TPTP_INT, TPTP_REAL),
                   term_widened(bank, y, TPTP_INT, TPTP_REAL));
  Literal equal = term_sorted_equation(bank, x, y, bank->arithmetic->sorts[TPTP_INT]);
  Literal odd = term_sorted_equation(bank, twice_x, numeral(point, TPTP_INT, 1),
                                     bank->arithmetic->sorts[TPTP_INT]);
  assert_string_equal(weights_of(point, LITERALS(literal_negate(less), doubled)),
                      "linear_arithmetic 2 1");
  assert_string_equal(weights_of(point, LITERALS(literal_negate(less), widened)),
                      "linear_arithmetic 1 1");
  assert_string_equal(weights_of(point, LITERALS(literal_negate(equal), literal_negate(doubled))),
                      "linear_arithmetic -2 1");
  assert_string_equal(weights_of(point, LITERALS(less, literal_negate(odd))),
                      "linear_arithmetic 0 1");
  assert_string_equal(weights_of(point, LITERALS(less, equal, greater)), "unit_propagation");
  assert_false(is_linear_lemma(point, LITERALS(less, greater)));
  assert_false(is_linear_lemma(point, LITERALS(less, equal)));
}

static void a_lemma_is_true_at_every_point(void **state) {
  Point *point = *state;
  unsigned lemmas = 0;
  for (int round = 0; round < 3000; round++) {
    TptpDomain domain = round % TPTP_DOMAIN_COUNT;
    Term x = point->constants[domain][0];
    Literal literals[3];
    for (size_t i = 0; i < COUNT_OF(literals); i++)
      literals[i] =
          random_comparison(point, random_sum(point, (Term[]){x, x, x}, domain, domain), domain);
    if (!is_linear_lemma(point, (LiteralSpan){literals, COUNT_OF(literals)}))
      continue;
    lemmas++;
    for (int trial = 0; trial < 50; trial++) {
      point_move(point);
      assert_true(point_satisfies(point, literals[0]) || point_satisfies(point, literals[1]) ||
                  point_satisfies(point, literals[2]));
    }
  }
  assert_in_range(lemmas, 300, 2700);
}

/* ---- Counterexamples */

static Solver *solver_at_random_point(Point *point, Core *core, TptpDomain domain) {
  TermBank *bank = point->bank;
  Solver *solver = arithmetic_join(core, point->fixture->store, (SolverSettings){0});
  for (int i = 0; i < CONSTANTS; i++) {
    Literal fixed = term_sorted_equation(bank, point->constants[domain][i],
                                         numeral(point, domain, point_draw(point, 5)),
                                         bank->arithmetic->sorts[domain]);
    core_add_instance(core, clause_of(point, &fixed, 1), NULL);
  }
  assert_int_equal(core_solve(core, UINT64_MAX), CORE_SATISFIED);
  take_values(point, core, domain);
  return solver;
}

static bool is_false_at(Point *point, const Clause *clause, Term value) {
  for (uint32_t i = 0; i < clause->length; i++) {
    Literal literal = clause->literals[i];
    Term atom = term_instantiate(point->bank, literal_atom(literal), &value);
    if (point_satisfies(point, literal_make(atom, literal_is_negative(literal))))
      return false;
  }
  return true;
}

static void a_counterexample_makes_its_clause_false(void **state) {
  Point *point = *state;
  unsigned found = 0;
  for (int round = 0; round < 600; round++) {
    TptpDomain domain = round % TPTP_DOMAIN_COUNT;
    Core *core = core_new(point->fixture->store);
    Solver *solver = solver_at_random_point(point, core, domain);
    Term terms[] = {term_variable(0), point->constants[domain][0], point->constants[domain][1]};
    Literal literals[3];
    for (size_t i = 0; i < COUNT_OF(literals); i++)
      literals[i] = random_comparison(point, random_sum(point, terms, domain, domain), domain);
    Clause *clause = clause_of(point, literals, COUNT_OF(literals));
    Terms sorts = {0};
    vec_push(point->context, &sorts, point->bank->arithmetic->sorts[domain]);
    assert_int_equal(bare_variables(point->bank, clause, &sorts, true).count, 1);
    Node value = NO_NODE;
    if (arithmetic_counterexample(solver, clause, &sorts, &value) == CLAUSE_FALSE) {
      assert_true(is_false_at(point, clause, node_info(core_graph(core), value)->term));
      found++;
    } else {
      for (int other = -50; other <= 50; other++)
        assert_false(is_false_at(point, clause, numeral(point, domain, other)));
    }
  }
  assert_in_range(found, 60, 540);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      point_test(linear_integers),
      point_test(integers_in_wider_domains),
      point_test(products_of_integers),
      point_test(quotients_and_remainders),
      point_test(lemmas_get_their_weights),
      point_test(a_lemma_is_true_at_every_point),
      point_test(a_counterexample_makes_its_clause_false),
  };
  return run_tests_deep(tests);
}
