/* Each rule on full formulas with right steps, and with the wrong ones that a forger would try. */
#include "tests/unit/check/traces.h"

#define AXIOM(formula) "fof(a,axiom," formula ")."
#define GOAL(role, formula) "fof(a," role "," formula ")."
#define GIVEN(id, formula) INPUT_AS(id, "fof", "axiom", formula)
#define FORMULA(id, rule, parents, formula) STEP(id, rule, parents, "fof", formula, "")

/* The end is tested last, so that complaint means that every step is right. */
#define RIGHT "the last step is not $false"
#define assert_steps(reason, status, problem, steps)                                               \
  expect(CHECK_REJECTED, reason, problem, TRACE(status, ",'steps':[" steps "]"))
/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are string literals, which are joined */
#define assert_after(reason, parent, steps)                                                        \
  assert_steps(reason, "Unsatisfiable", AXIOM(parent), GIVEN(1, parent) steps)
/* NOLINTEND(bugprone-macro-parentheses) */
#define assert_rule(reason, rule, parent, conclusion)                                              \
  assert_after(reason, parent, FORMULA(2, rule, "1", conclusion))

static void test_negation(void **state) {
  (void)state;
#define NEGATE(reason, parents, conclusion)                                                        \
  assert_steps(reason, "Theorem", GOAL("conjecture", "p") "cnf(a,conjecture,q(X)|r(Y,X)).",        \
               INPUT_AS(1, "fof", "conjecture", "p")                                               \
                   INPUT_AS(2, "cnf", "conjecture", "q(X)|r(Y,X)")                                 \
                       FORMULA(3, "negate_conjecture", parents, conclusion))
  NEGATE(RIGHT, "1,2", "~(p & ![X,Y]: (q(X)|r(Y,X)))");
  NEGATE(RIGHT, "2,1", "~((![U,V]: (q(U)|r(V,U))) & p)");
  NEGATE("is not among the parents", "1", "~p");
  NEGATE("where the rule gives", "1,2", "~p");
  NEGATE("where the rule gives", "1,2", "p & ![X,Y]: (q(X)|r(Y,X))");
  NEGATE("where the rule gives", "1,2", "~(p | ![X,Y]: (q(X)|r(Y,X)))");
  NEGATE("where the rule gives", "1,2", "~(p & ?[X,Y]: (q(X)|r(Y,X)))");
  assert_steps("where the rule gives", "Theorem", "cnf(a,conjecture,q(X)).",
               INPUT_AS(1, "cnf", "conjecture", "q(X)")
                   CLAUSE(2, "negate_conjecture", "1", "~q(X)", ""));
  assert_rule("is not a conjecture", "negate_conjecture", "p", "~p");
  assert_steps("may only be negated", "Theorem", GOAL("conjecture", "p"),
               INPUT_AS(1, "fof", "conjecture", "p") FORMULA(2, "nnf", "1", "p"));
}

static void test_normal_form(void **state) {
  (void)state;
  assert_rule(RIGHT, "nnf", "(p => q) & (p <= q) & (p ~| q) & (p ~& q)",
              "(~p | q) & (p | ~q) & ~p & ~q & (~p | ~q)");
  assert_rule(RIGHT, "nnf", "~((p => q) & (p <= q) & (p ~| q) & (p ~& q))",
              "(p & ~q) | (~p & q) | p | q | (p & q)");
  assert_rule(RIGHT, "nnf", "p <=> q", "(~p | q) & (p | ~q)");
  assert_rule(RIGHT, "nnf", "p <~> q", "(p | q) & (~p | ~q)");
  assert_rule(RIGHT, "nnf", "~![X]: ?[Y]: ~~r(X,Y)", "?[X]: ![Y]: ~r(X,Y)");
  assert_rule(RIGHT, "nnf", "(p <=> $false) & (a!=a | q) & ![X]: X=X", "~p & q");
  assert_rule("has ~q where the rule gives q", "nnf", "p => q", "~p | ~q");
  assert_rule("where the rule gives", "nnf", "p => q", "p | ~q");
  assert_rule("where the rule gives", "nnf", "~(p & q)", "~p & ~q");
  assert_rule("where the rule gives", "nnf", "p <~> q", "(~p | q) & (p | ~q)");
  assert_rule("where the rule gives", "nnf", "~![X]: p(X)", "![X]: ~p(X)");
  assert_rule("where the rule gives", "nnf", "![X]: ?[Y]: r(X,Y)", "?[Y]: ![X]: r(X,Y)");
  assert_rule("where the rule gives", "nnf", "a!=b | q", "q");
  assert_rule("where the rule gives", "nnf", "p | $true", "p");
  assert_after("takes 1 parent", "p", FORMULA(2, "nnf", "1,1", "p"));
}

static void test_names(void **state) {
  (void)state;
#define NAMED(reason, rule, parents, conclusion)                                                   \
  assert_after(reason, "![X]: (p(X) | (q(X) & (r | s)))",                                          \
               DEFINE(2, "sP1", "sP1 <=> (r | s)")                                                 \
                   DEFINE(3, "sP2", "![X]: (sP2(X) <=> (q(X) & sP1))")                             \
                       FORMULA(4, rule, parents, conclusion))
  NAMED(RIGHT, "fold", "1,2,3", "![X]: (p(X) | sP2(X))");
  NAMED(RIGHT, "fold", "1,2", "![X]: (p(X) | (q(X) & sP1))");
  NAMED("where the rule gives", "fold", "1,3", "![X]: (p(X) | sP2(X))");
  NAMED("where the rule gives", "fold", "1,2,3", "![X]: (p(X) | ~sP2(X))");
  NAMED("where the rule gives", "fold", "1,2,3", "![X]: (p(X) | sP2(a))");
  NAMED("where the rule gives", "fold", "1,2,3", "![X]: sP2(X)");
  NAMED("does not define a name", "fold", "1,1", "![X]: p(X)");
  NAMED("at least one parent", "fold", "", "$true");
  NAMED(RIGHT, "implication", "3", "![X]: (~sP2(X) | (q(X) & sP1))");
  NAMED(RIGHT, "implication", "3", "![X]: (sP2(X) | ~q(X) | ~sP1)");
  NAMED("neither direction", "implication", "3", "![X]: (sP2(X) | (q(X) & sP1))");
  NAMED("neither direction", "implication", "3", "![X]: (sP2(X) | ~q(X))");
  NAMED("does not define a name", "implication", "1", "![X]: p(X)");
  assert_rule("does not define a name", "implication", "?[X]: (p(X) <=> q)", "![X]: (~p(X) | q)");
  /* An equivalence that mentions its own name is unfolded once, and so cannot loop. */
  assert_after("where the rule gives", "p <=> ~p", FORMULA(2, "fold", "1,1", "q"));
}

static void test_miniscoping(void **state) {
  (void)state;
#define WRONG "does not turn the parent into the formula"
  assert_rule(RIGHT, "miniscope", "![X]: ?[Y]: (q(Y) | p(X))", "![X]: (p(X) | ?[Y]: q(Y))");
  assert_rule(RIGHT, "miniscope", "![X]: (p(X) & q(X))", "(![X]: p(X)) & ![X]: q(X)");
  assert_rule(RIGHT, "miniscope", "?[X]: (p(X) | q(X))", "(?[X]: p(X)) | ?[X]: q(X)");
  assert_rule(RIGHT, "miniscope", "?[X]: (p(X) & r & q(X))", "r & ?[X]: (p(X) & q(X))");
  assert_rule(RIGHT, "miniscope", "?[X]: ![X]: p(X)", "![X]: p(X)");
  assert_rule(WRONG, "miniscope", "![X]: (p(X) | q(X))", "(![X]: p(X)) | ![X]: q(X)");
  assert_rule(WRONG, "miniscope", "(?[X]: p(X)) & ?[X]: q(X)", "?[X]: (p(X) & q(X))");
  assert_rule(WRONG, "miniscope", "![X]: ?[Y]: r(X,Y)", "?[Y]: ![X]: r(X,Y)");
  assert_rule(WRONG, "miniscope", "![X]: ?[X]: p(X)", "![X]: p(X)");
  assert_rule(WRONG, "miniscope", "?[X]: (p(X) => q)", "(?[X]: p(X)) => q");
}

static void test_rectifying_and_conjuncts(void **state) {
  (void)state;
  assert_rule(RIGHT, "rectify", "![X]: (p(X) | ?[X]: q(X))", "![X0]: (p(X0) | ?[X1]: q(X1))");
  assert_rule("more than the names", "rectify", "![X]: ?[X]: p(X)", "![X0]: ?[X1]: p(X0)");
  assert_rule("more than the names", "rectify", "![X]: ?[Y]: r(X,Y)", "![X]: ?[X]: r(X,X)");
  assert_rule(RIGHT, "conjunct", "p & (q & (r | s))", "r | s");
  assert_rule("no conjunct", "conjunct", "p & (q & (r | s))", "r");
  assert_rule("no conjunct", "conjunct", "~(p & q)", "p");
}

#define SKOLEMIZE(id, parent, symbol, variable, term, conclusion)                                  \
  STEP(id, "skolemize", parent, "fof", conclusion,                                                 \
       ",'symbol':'" symbol "','variable':'" variable "','term':'" term "'")
#define assert_skolem(reason, parent, symbol, term, conclusion)                                    \
  assert_after(reason, parent, SKOLEMIZE(2, "1", symbol, "Y", term, conclusion))

static void test_skolem_arguments(void **state) {
  (void)state;
#define SERIAL "![X,Z]: (p(Z) | ?[Y]: r(X,Y))"
  assert_skolem(RIGHT, SERIAL, "sK1", "sK1(X)", "![X,Z]: (p(Z) | r(X,sK1(X)))");
  assert_skolem(RIGHT, SERIAL, "sK1", "sK1(Z,X)", "![X,Z]: (p(Z) | r(X,sK1(Z,X)))");
  assert_skolem("lacks the argument X", SERIAL, "sK1", "sK1", "![X,Z]: (p(Z) | r(X,sK1))");
  assert_skolem("lacks the argument X", SERIAL, "sK1", "sK1(Z)", "![X,Z]: (p(Z) | r(X,sK1(Z)))");
  assert_skolem("not different variables", SERIAL, "sK1", "sK1(f(X))",
                "![X,Z]: (p(Z) | r(X,sK1(f(X))))");
  assert_skolem("has r(X,sK1(Z)) where the rule gives r(X,sK1(X))", SERIAL, "sK1", "sK1(X)",
                "![X,Z]: (p(Z) | r(X,sK1(Z)))");
  /* The inner witness depends on the outer one, and so on what that depends on. */
  assert_skolem("lacks the argument U", "![X]: ?[U]: (r(X,U) & ?[Y]: r(U,Y))", "sK1", "sK1",
                "![X]: ?[U]: (r(X,U) & r(U,sK1))");
  assert_skolem("would capture X", "![X]: ?[Y]: (p(X) & ![X]: r(X,Y))", "sK1", "sK1(X)",
                "![X]: (p(X) & ![X]: r(X,sK1(X)))");
}

static void test_skolem_places_and_freshness(void **state) {
  (void)state;
  assert_skolem("has no ?[Y]", "![Y]: p(Y)", "sK1", "sK1", "p(sK1)");
  assert_skolem("has no ?[Y]", "~?[Y]: p(Y)", "sK1", "sK1", "~p(sK1)");
  assert_skolem("where the rule gives", "(?[Y]: p(Y)) & ?[Y]: ~p(Y)", "sK1", "sK1",
                "p(sK1) & ~p(sK1)");
  assert_skolem("is not new", "~p(a) & ?[Y]: p(Y)", "a", "a", "~p(a) & p(a)");
  assert_skolem("does not begin with", "~p(a) & ?[Y]: p(Y)", "sK1", "a", "~p(a) & p(a)");
  assert_skolem("has a meaning already", "?[Y]: p(Y)", "1", "1", "p(1)");
  assert_after("step 3 (skolemize): sK1 is not new", "(?[Y]: p(Y)) & ?[Z]: ~p(Z)",
               SKOLEMIZE(2, "1", "sK1", "Y", "sK1", "p(sK1) & ?[Z]: ~p(Z)")
                   SKOLEMIZE(3, "2", "sK1", "Z", "sK1", "p(sK1) & ~p(sK1)"));
  assert_after("is no variable", "?[Y]: p(Y)", SKOLEMIZE(2, "1", "sK1", "a", "sK1", "p(sK1)"));
}

static void test_clauses(void **state) {
  (void)state;
#define assert_clause(reason, parent, clause, bindings)                                            \
  assert_after(reason, parent,                                                                     \
               CLAUSE(2, "clausify", "1", clause, ",'substitutions':[{" bindings "}]"))
#define MATRIX "![X]: ((p(X) & q(X)) | ![Y]: (r(X,Y) & ?[Z]: s(Z)))"
#define NONE "contains no clause of its parent"
  assert_clause(RIGHT, MATRIX, "q(X0) | r(X0,X1)", "'X':'X0','Y':'X1'");
  assert_clause(RIGHT, MATRIX, "r(X,Y) | p(X)", "");
  assert_clause(NONE, MATRIX, "p(X) | q(X)", "");
  assert_clause(NONE, MATRIX, "p(X) | ~r(X,Y)", "");
  assert_clause(NONE, MATRIX, "p(X) | s(Z)", "");
  assert_clause(NONE, MATRIX, "p(X0) | r(X1,X1)", "'X':'X0','Y':'X1'");
  assert_clause(NONE, "p => q", "q", "");
  assert_clause(NONE, "~(p & q)", "~p", "");
  assert_clause(NONE, "$true", "$false", "");
  assert_clause(RIGHT, "1=2 | a=b", "b=a", "");
  assert_clause(NONE, "1=1 | p", "p", "");
  assert_clause(NONE, "1=a | p", "p", "");
  assert_clause(NONE, "![X]: (X=1 | p)", "p", "'X':'2'");
  assert_rule("must be a clause", "clausify", "p & q", "p");
}

static void test_denial(void **state) {
  (void)state;
#define QUESTION "?[X,Y]: r(X,Y)"
#define DENY(reason, definition, conclusion)                                                       \
  assert_steps(reason, "Theorem", GOAL("question", QUESTION),                                      \
               INPUT_AS(1, "fof", "question", QUESTION)                                            \
                   FORMULA(2, "negate_conjecture", "1", "~" QUESTION) DEFINE(3, "sP1", definition) \
                       CLAUSE(4, "deny_answer", "2,3", conclusion, ""))
#define OTHER "does not deny what the second defines"
  DENY(RIGHT, "![X,Y]: (sP1(X,Y) <=> r(X,Y))", "~sP1(X0,X1)");
  DENY(RIGHT, "![X]: (sP1(X) <=> ?[Y]: r(X,Y))", "~sP1(X0)");
  DENY("where the rule gives", "![X,Y]: (sP1(X,Y) <=> r(X,Y))", "sP1(X0,X1)");
  DENY("where the rule gives", "![X,Y]: (sP1(X,Y) <=> r(X,Y))", "~r(X0,X1)");
  DENY(OTHER, "![X,Y]: (sP1(X,Y) <=> ~r(X,Y))", "~sP1(X0,X1)");
  DENY(OTHER, "![X,Y]: (sP1(X,Y) <=> $true)", "~sP1(X0,X1)");
  DENY(OTHER, "![X,Y,Z]: (sP1(X,Y,Z) <=> r(X,Y))", "~sP1(X0,X1,X2)");
  assert_after(OTHER, "~((?[X]: p(X)) & q)",
               DEFINE(2, "sP1", "![X]: (sP1(X) <=> (p(X) & $true))")
                   CLAUSE(3, "deny_answer", "1,2", "~sP1(X)", ""));
  assert_after(RIGHT, "~((?[X]: p(X)) & q)",
               DEFINE(2, "sP1", "![X]: (sP1(X) <=> (p(X) & q))")
                   CLAUSE(3, "deny_answer", "1,2", "~sP1(X)", ""));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(test_negation),
      cmocka_unit_test(test_normal_form),
      cmocka_unit_test(test_names),
      cmocka_unit_test(test_miniscoping),
      cmocka_unit_test(test_rectifying_and_conjuncts),
      cmocka_unit_test(test_skolem_arguments),
      cmocka_unit_test(test_skolem_places_and_freshness),
      cmocka_unit_test(test_clauses),
      cmocka_unit_test(test_denial),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
