/* Seeded random formulas under each option, against their truth over two elements. The checker
 * judges the derivations, and the models that the clauses lead back to. */
#include <string.h>

#include "base/stack.h"
#include "base/text.h"
#include "prepare/clausify/kept.h"
#include "prepare/preprocess/evaluate.h"
#include "tests/support/prepared.h"

enum { FORMULAS = 250, ENTRIES = 10 };

static const char *const option_sets[] = {
    "miniscoping=on",
    "miniscoping=off",
    "naming=1",
    "naming=3,miniscoping=off",
    "naming=2,pure=on",
    "naming=2,unused=on",
    "unfold=all",
    "naming=2,blocked=on",
    "naming=2,eliminate=on,eliminate_growth=4",
    "name_goal=all,split_inequalities=1",
    "naming=4,split_general=on,seed=5",
};

/* Three names, so that quantifiers hide each other; `bound` has a bit for each one in scope. */
static const char *const variables[] = {"X", "Y", "X0"};

static void add_term(Text *text, Random *random, unsigned bound) {
  uint32_t choice = random_below(random, 3);
  if (!random_below(random, 8)) {
    text_add(text, "f(");
    add_term(text, random, bound);
    text_add(text, ")");
  } else {
    text_add(text, bound >> choice & 1 ? variables[choice] : bound & 1 ? "X" : "a");
  }
}

static void add_atom(Text *text, Random *random, unsigned bound) {
  static const char *const shapes[] = {"p(_)",   "p(_)",   "p(_)",   "q(_,_)", "q(_,_)",
                                       "q(_,_)", "q(_,_)", "q(_,_)", "r",      "_=_",
                                       "_!=_",   "$true",  "$false"};
  for (const char *at = shapes[random_below(random, sizeof shapes / sizeof *shapes)]; *at; at++)
    if (*at == '_')
      add_term(text, random, bound);
    else
      text_append(text, at, 1);
}

static void add_formula(Text *text, Random *random, unsigned atoms, unsigned bound) {
  static const char *const connectives[] = {"&",  "&",  "&",   "|",   "|",  "|",
                                            "=>", "<=", "<=>", "<~>", "~|", "~&"};
  text_add(text, random_below(random, 4) ? "(" : "~(");
  if (random_below(random, 8) < (bound == 7 || atoms == 1 ? 1U : 5U)) {
    uint32_t choice = random_below(random, 3);
    text_format(text, "%c[%s]: ", "!?"[random_below(random, 2)], variables[choice]);
    add_formula(text, random, atoms, bound | 1U << choice);
  } else if (atoms > 1) {
    unsigned left = 1 + random_below(random, atoms - 1);
    add_formula(text, random, left, bound);
    text_format(text, " %s ", connectives[random_below(random, 12)]);
    add_formula(text, random, atoms - left, bound);
  } else {
    add_atom(text, random, bound);
  }
  text_add(text, ")");
}

/* An interpretation is a bit for each of these entries. */
static const char *const entries[ENTRIES] = {"r",      "a=1",    "p(0)",   "p(1)",   "f(0)=1",
                                             "f(1)=1", "q(0,0)", "q(0,1)", "q(1,0)", "q(1,1)"};

/* Whether the interpretation is a model of the problem, which has one formula. */
static bool is_model(Prepared *prepared, uint32_t bits) {
  static const char owners[] = "rappffqqqq";
  const TptpProblem *problem = prepared->problem;
  uint32_t values[ENTRIES];
  for (uint32_t i = 0; i < ENTRIES; i++)
    values[i] = bits >> i & 1;
  ModelTable tables[ENTRIES] = {0};
  for (Symbol symbol = EQUALITY + 1; symbol < problem->symbol_count; symbol++)
    tables[symbol].values = values + (strchr(owners, *problem->symbols[symbol].name) - owners);
  Valuation valuation = {prepared->set.store->terms,
                         .interpretation = &(Model){2, .tables.items = tables}};
  bool holds = evaluate_tree(&valuation, problem->formulas[0].root);
  vec_free(&prepared->context, &valuation.values);
  return holds != (problem->formulas[0].role == TPTP_CONJECTURE);
}

static void assert_agrees(const char *text, bool satisfiable, Random *random) {
  for (size_t i = 0; i < sizeof option_sets / sizeof *option_sets; i++) {
    Prepared *prepared = prepared_new(text, option_sets[i]);
    assert_true(prepared->set.complete);
    prepared_check_derivations(prepared);
    Model *model = prepared_find_model(prepared, 2, random);
    if (!model == satisfiable)
      fail_msg("%s changes satisfiability:\n%s\n%s", option_sets[i], text, prepared_show(prepared));
    if (model)
      prepared_check_repair(prepared, model);
    prepared_free(prepared);
  }
}

/* Nearly every random formula is satisfiable, so each is also tried with axioms that leave it one
 * interpretation of the input's symbols. */
static void random_formulas_keep_their_truth(void **state) {
  (void)state;
  Budget budget = {0};
  Context context;
  context_open(&context, &budget);
  Random random = {4};
  unsigned unsatisfiable = 0, true_when_fixed = 0;
  for (int round = 0; round < FORMULAS; round++) {
    Text text = {.context = &context};
    text_add(&text, round % 2 ? "fof(a,axiom," : "fof(a,conjecture,");
    add_formula(&text, &random, 2 + random_below(&random, 7), 0);
    text_add(&text, ").\n");
    Prepared *plain = prepared_new(text_string(&text), "seed=0");
    bool satisfiable = false;
    for (uint32_t bits = 0; bits < 1 << ENTRIES && !satisfiable; bits++)
      satisfiable = is_model(plain, bits);
    uint32_t fixed = random_below(&random, 1 << ENTRIES);
    bool holds = is_model(plain, fixed);
    prepared_free(plain);
    assert_agrees(text_string(&text), satisfiable, &random);

    text_add(&text, "cnf(d,axiom,0!=1).\n");
    for (uint32_t i = 0; i < ENTRIES; i++)
      text_format(&text, "fof(d,axiom,%s(%s)).\n", fixed >> i & 1 ? "" : "~", entries[i]);
    assert_agrees(text_string(&text), holds, &random);
    unsatisfiable += !satisfiable;
    true_when_fixed += holds;
  }
  assert_in_range(unsatisfiable, FORMULAS / 50, FORMULAS / 2);
  assert_in_range(true_when_fixed, FORMULAS / 3, FORMULAS - FORMULAS / 3);
  context_close(&context);
}

/* Too large for brute force, and large enough for conjuncts to be taken apart. */
static void large_random_formulas_have_derivations(void **state) {
  (void)state;
  static const char *const roles[] = {"axiom", "conjecture", "question"};
  Budget budget = {0};
  Context context;
  context_open(&context, &budget);
  Random random = {5};
  for (int round = 0; round < FORMULAS / 4; round++) {
    Text text = {.context = &context};
    for (int formula = 0; formula < 2; formula++) {
      text_format(&text, "fof(a,%s,?[X]: (", roles[random_below(&random, 3)]);
      for (int part = 0; part < 4; part++) {
        text_add(&text, part ? " & " : "");
        add_formula(&text, &random, 1 + random_below(&random, 30), 1);
      }
      text_add(&text, ")).\n");
    }
    Prepared *prepared = prepared_new(text_string(&text), option_sets[round % 4]);
    prepared_check_derivations(prepared);
    prepared_free(prepared);
  }
  context_close(&context);
}

/* The second goal has more symbols than the first, and takes two names that new ones had. */
static void assert_kept_as_fresh(Context *context, const char *axioms, bool is_typed) {
  static const char *const goals[] = {"?[X]: p(X)", "![X]: (sP1(X) => p(sK1))"};
  KeptClauses kept;
  kept_open(&kept, context->budget);
  for (unsigned goal = 0; goal < 2; goal++)
    for (size_t i = sizeof option_sets / sizeof *option_sets; i--;) {
      Text text = {.context = context};
      text_format(&text, "%s %s(g,conjecture,%s).", axioms, is_typed ? "tff" : "fof", goals[goal]);
      Prepared *fresh = prepared_new(text_string(&text), option_sets[i]);
      Prepared *keeping = prepared_keeping(text_string(&text), option_sets[i], &kept);
      assert_string_equal(prepared_show(keeping), prepared_show(fresh));
      assert_int_equal(keeping->set.complete, fresh->set.complete);
      assert_true(!goal || keeping->context.statistics.formulas == 1);
      prepared_check_derivations(keeping);
      prepared_free(fresh);
      prepared_free(keeping);
    }
  kept_close(&kept);
}

static void kept_clauses_are_those_of_a_fresh_translation(void **state) {
  (void)state;
  Budget budget = {0};
  Context context;
  context_open(&context, &budget);
  Random random = {6};
  for (int round = 0; round < FORMULAS / 10; round++) {
    Text text = {.context = &context};
    for (int formula = 0; formula < 4; formula++) {
      text_format(&text, "%s(a,axiom,", round % 2 ? "tff" : "fof");
      add_formula(&text, &random, 1 + random_below(&random, 16), 0);
      text_add(&text, ").\n");
    }
    assert_kept_as_fresh(&context, text_string(&text), round % 2);
  }
  assert_kept_as_fresh(
      &context,
      "tff(t,type,list: $tType > $tType). tff(t,type,in: !>[A: $tType]: ((A * list(A)) > $o))."
      "tff(a,axiom,![A: $tType, X: A]: ?[L: list(A)]: (in(A,X,L) <=> ![Y: A]: (X = Y <=> "
      "in(A,Y,L))))."
      "tff(b,axiom,?[A: $tType]: ?[X: A]: ![L: list(A)]: in(A,X,L)).",
      true);
  assert_kept_as_fresh(
      &context, "tff(a,axiom,![X: $int, Y: $real]: ($less(X,$sum(X,1)) & $less(Y,$sum(Y,0.5)))).",
      true);
  context_close(&context);
}

static void run_all(void *failures) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(random_formulas_keep_their_truth),
      cmocka_unit_test(large_random_formulas_have_derivations),
      cmocka_unit_test(kept_clauses_are_those_of_a_fresh_translation),
  };
  *(int *)failures = cmocka_run_group_tests(tests, NULL, NULL);
}

/* On a deep stack, the checker need not start a thread for each trace. */
int main(void) {
  int failures = 1;
  return !stack_run_deep(run_all, &failures) || failures;
}
