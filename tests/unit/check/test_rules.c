/* Each rule with a right step, and with the wrong ones that a forger would try. */
#include "tests/unit/check/traces.h"

#define AXIOM(clause) "cnf(a,axiom," clause ")."
#define STEPS(steps) TRACE("Unsatisfiable", ",'steps':[" steps "]")

/* The end is tested last, so that complaint means that every step is right. */
#define RIGHT "the last step is not $false"
#define assert_steps(reason, problem, steps) expect(CHECK_REJECTED, reason, problem, STEPS(steps))
#define assert_from_one(reason, rule, p, conclusion, fields)                                       \
  assert_steps(reason, AXIOM(p), INPUT(1, p) CLAUSE(2, rule, "1", conclusion, fields))
#define assert_from_two(reason, rule, p, q, conclusion, fields)                                    \
  assert_steps(reason, AXIOM(p) AXIOM(q),                                                          \
               INPUT(1, p) INPUT(2, q) CLAUSE(3, rule, "1,2", conclusion, fields))

static void test_resolution(void **state) {
  (void)state;
#define RESOLVE(reason, conclusion, fields)                                                        \
  assert_from_two(reason, "resolution", "p(X,a)|q(X)", "~p(Y,Z)|r(Y,Z)", conclusion, fields)
#define UNIFIER ",'substitutions':[{},{'Y':'X','Z':'a'}]"
  RESOLVE(RIGHT, "r(X,a)|q(X)", ",'literals':[0,0]" UNIFIER);
  RESOLVE("step 3 (resolution): the formula lacks the literal q(X)", "r(X,a)",
          ",'literals':[0,0]" UNIFIER);
  RESOLVE("does not give the literal s", "q(X)|r(X,a)|s", ",'literals':[0,0]" UNIFIER);
  RESOLVE("lacks the literal r(X,a)", "q(X)|r(Y,a)", ",'literals':[0,0]" UNIFIER);
  RESOLVE("not complementary", "q(X)|r(Y,Z)", ",'literals':[0,0]");
  RESOLVE("not complementary", "p(X,a)|r(X,a)", ",'literals':[1,0]" UNIFIER);
  RESOLVE("out of range", "q(X)", ",'literals':[0,2]" UNIFIER);
  RESOLVE("out of range", "q(X)", ",'literals':[-1,0]" UNIFIER);
  RESOLVE("not an integer", "q(X)", ",'literals':[0.5,0]" UNIFIER);
  RESOLVE("must have length 2", "q(X)", ",'literals':[0]" UNIFIER);
  RESOLVE("1 substitutions for 2", "q(X)", ",'literals':[0,0],'substitutions':[{}]");
  RESOLVE("no variable", "q(X)", ",'literals':[0,0],'substitutions':[{'a':'Z'},{}]");
  RESOLVE("bound twice", "q(X)", ",'literals':[0,0],'substitutions':[{'X':'a',' X':'b'},{}]");
  assert_from_two("not complementary", "resolution", "p", "p|q", "q", ",'literals':[0,0]");
  assert_from_two(RIGHT, "resolution", "a=b", "b!=a|q", "q", ",'literals':[0,0]");
#define EXTEND(reason, conclusion, unifier)                                                        \
  assert_from_two(reason, "resolution", "f(a)!=b", "~s(X,Y)|X=Y", conclusion,                      \
                  ",'literals':[0,1],'substitutions':[{}," unifier "]")
  EXTEND(RIGHT, "~s(f(a),b)", "{'X':'f(a)','Y':'b'}");
  EXTEND("not complementary", "~s(a,b)", "{'X':'a','Y':'b'}");
  EXTEND("lacks the literal ~s(f(a),b)", "$false", "{'X':'f(a)','Y':'b'}");
  assert_from_two("not complementary", "resolution", "a!=b", "a=c|q", "q", ",'literals':[0,0]");
  assert_from_two("lacks the literal", "resolution", "p|q", "~p|~q", "$false", ",'literals':[0,0]");
  assert_from_two(RIGHT, "subsumption_resolution", "p(a)|q", "~p(X)|~p(Y)", "q",
                  ",'literals':[0,0],'substitutions':[{},{'X':'a','Y':'a'}]");
}

static void test_substitution_is_simultaneous(void **state) {
  (void)state;
  assert_from_one(RIGHT, "instantiation", "p(X,Y)", "p(Y,f(X))",
                  ",'substitutions':[{'X':'Y','Y':'f(X)'}]");
  assert_from_two("not complementary", "resolution", "p(X,X)", "~p(Y,f(Y))", "$false",
                  ",'literals':[0,0],'substitutions':[{'X':'f(X)'},{'Y':'f(X)'}]");
  assert_from_one("lacks the literal p(a)", "instantiation", "p(a)", "p(X)", "");
}

static void test_factoring_and_condensation(void **state) {
  (void)state;
  assert_from_one(RIGHT, "factoring", "p(X)|p(a)|q(X)", "p(a)|q(a)",
                  ",'literals':[0,1],'substitutions':[{'X':'a'}]");
  assert_from_one("are one", "factoring", "p|q", "q", ",'literals':[0,0]");
  assert_from_one("differ", "factoring", "p|~p", "p", ",'literals':[0,1]");
  assert_from_one(RIGHT, "condensation", "p(X)|p(a)", "p(a)", ",'substitutions':[{'X':'a'}]");
  assert_from_one("lacks", "condensation", "p(b)|p(a)", "p(a)", "");
}

static void test_equality_resolution_and_factoring(void **state) {
  (void)state;
  assert_from_one(RIGHT, "equality_resolution", "X!=a|p(X)", "p(a)",
                  ",'literals':[0],'substitutions':[{'X':'a'}]");
  assert_from_one("t!=t", "equality_resolution", "a=a|p", "p", ",'literals':[0]");
  assert_from_one("t!=t", "equality_resolution", "b!=a|p", "p", ",'literals':[0]");
  assert_from_one(RIGHT, "equality_factoring", "a=b|c=a", "b!=c|c=a",
                  ",'literals':[0,1],'sides':[0,1]");
  assert_from_one("differ", "equality_factoring", "a=b|c=a", "b!=a|c=a",
                  ",'literals':[0,1],'sides':[0,0]");
  assert_from_one("not a positive equation", "equality_factoring", "a=b|c!=a", "b!=c|c!=a",
                  ",'literals':[0,1],'sides':[0,1]");
  assert_from_one("are one", "equality_factoring", "a=b", "b!=b",
                  ",'literals':[0,0],'sides':[0,0]");
}

static void test_superposition(void **state) {
  (void)state;
#define SUPERPOSE(reason, equation, conclusion, positions)                                         \
  assert_from_two(reason, "superposition", "~p(f(a),a)|q(a)", equation, conclusion,                \
                  ",'literals':[0,0],'sides':[1],'positions':" positions)
  SUPERPOSE(RIGHT, "b=a|r", "~p(f(b),a)|q(b)|r", "[[0,0,0],[1,0]]");
  SUPERPOSE(RIGHT, "f(a)=a", "~p(f(f(a)),f(a))|q(a)", "[[0,0,0],[0,1],[0,1]]");
  SUPERPOSE("lacks the literal r", "b=a|r", "~p(f(b),a)|q(a)", "[[0,0,0]]");
  SUPERPOSE("lacks the literal ~p(f(b),a)", "b=a", "~p(f(b),b)|q(a)", "[[0,0,0]]");
  SUPERPOSE("holds f(a), not a", "b=a", "~p(b,a)|q(a)", "[[0,0]]");
  SUPERPOSE("holds p(f(a),a), not a", "b=a", "q(a)", "[[0]]");
  SUPERPOSE("not a positive equation", "b!=a", "~p(f(b),a)|q(a)", "[[0,0,0]]");
  SUPERPOSE("out of range", "b=a", "q(a)", "[[0,0,0,0]]");
  SUPERPOSE("no position", "b=a", "~p(f(a),a)|q(b)", "[[1,0]]");
  SUPERPOSE("missing", "b=a", "q(a)", "[[]]");
#define CONDITIONAL(reason, rule, conclusion)                                                      \
  assert_from_two(reason, rule, "p(f(a))", "~s(X)|f(X)=X|~t(X)", conclusion,                       \
                  ",'literals':[0,1],'sides':[0],'positions':[[0,0]],"                             \
                  "'substitutions':[{},{'X':'a'}]")
  CONDITIONAL(RIGHT, "superposition", "p(a)|~s(a)|~t(a)");
  CONDITIONAL("lacks the literal ~t(a)", "superposition", "p(a)|~s(a)");
  CONDITIONAL("lacks the literal ~s(a)", "superposition", "p(a)|~s(b)|~t(a)");
  CONDITIONAL("lacks the literal", "rewriting", "p(a)");
  assert_from_two(RIGHT, "rewriting", "p(f(a))", "f(X)=X", "p(a)",
                  ",'literals':[0,0],'sides':[0],'positions':[[0,0]],"
                  "'substitutions':[{},{'X':'a'}]");
}

static void test_trivial_literals_and_distinct_objects(void **state) {
  (void)state;
  const char *objects = "cnf(a,axiom,\"x\"=\"y\"|1=2|a!=a|~$true|$false|p). cnf(b,axiom,q(a)).";
#define TRIVIAL INPUT(1, "`x`=`y`|1=2|a!=a|~$true|$false|p")
  assert_steps(RIGHT, objects, TRIVIAL CLAUSE(2, "simplification", "1", "p", ""));
  assert_from_one("lacks", "simplification", "1=a|p", "p", "");
  assert_from_one("lacks", "simplification", "1=1|p", "p", "");
  assert_from_one("lacks", "simplification", "1!=2|p", "p", "");
  assert_from_one("lacks", "simplification", "~$false|p", "p", "");
  assert_steps(RIGHT, objects, CLAUSE(1, "distinct_objects", "", "`x`!=`y`", ""));
  assert_steps("is not a!=b", objects, CLAUSE(1, "distinct_objects", "", "`x`!=`x`", ""));
  assert_steps("is not a!=b", objects, CLAUSE(1, "distinct_objects", "", "`x`!=a", ""));
  assert_steps("is not a!=b", objects, CLAUSE(1, "distinct_objects", "", "1!=+1", ""));
  /* X=Y has a model, which objects that only the trace knows must not spoil. */
  assert_steps("is not a!=b", AXIOM("X=Y"), CLAUSE(1, "distinct_objects", "", "1!=2", ""));
}

static void test_unit_propagation(void **state) {
  (void)state;
#define PROPAGATE(reason, parents, conclusion)                                                     \
  assert_steps(reason, AXIOM("p|q") AXIOM("~q|r") AXIOM("~r|~q|s(X)"),                             \
               INPUT(1, "p|q") INPUT(2, "~q|r") INPUT(3, "~r|~q|s(X)")                             \
                   CLAUSE(4, "unit_propagation", parents, conclusion, ""))
  PROPAGATE(RIGHT, "1,2,3", "p|s(X)");
  PROPAGATE("the parent 2 is not a unit", "2,1,3", "p|s(X)");
  PROPAGATE("no parent becomes false", "1,2,3", "p|s(Y)");
  PROPAGATE("no parent becomes false", "1,2,3", "p");
  PROPAGATE("no parent becomes false", "", "$false");
  assert_steps(RIGHT, "", CLAUSE(1, "tautology", "", "p(X)|q|~p(X)", ""));
  assert_steps(RIGHT, "", CLAUSE(1, "tautology", "", "q|f(X)=f(X)", ""));
  assert_steps("both signs", "", CLAUSE(1, "tautology", "", "X!=X|X=Y", ""));
  assert_steps("both signs", "", CLAUSE(1, "tautology", "", "p(X)|~p(Y)", ""));
}

static void test_definitions(void **state) {
  (void)state;
  const char *problem = AXIOM("p(a)|unused(a,a)");
  assert_steps(RIGHT, problem, DEFINE(1, "d", "![X,Y]: (d(Y,X) <=> ?[Z]: (p(X) & p(Z)))"));
  assert_steps(RIGHT, problem,
               DEFINE(1, "d", "![X]: d(X) = f(X)") CLAUSE(2, "component", "1", "d(X)=f(X)", ""));
  assert_steps("not new", problem, DEFINE(1, "unused", "unused <=> $false"));
  assert_steps("not new", problem, DEFINE(1, "d", "d <=> $true") DEFINE(2, "d", "d <=> $false"));
  assert_steps("not new", problem, DEFINE(1, "d", "d <=> ~e") DEFINE(2, "e", "e <=> d"));
  assert_steps("does not begin", problem, DEFINE(1, "d", "p(a) <=> d"));
  assert_steps("does not begin", problem, DEFINE(1, " p", "![X]: (p(X) <=> $false)"));
  assert_steps("right side", problem, DEFINE(1, "d", "d <=> ~d"));
  assert_steps("free on the right", problem, DEFINE(1, "d", "![X]: (d <=> p(X))"));
  assert_steps("free on the right", problem, DEFINE(1, "d", "![X]: d = X"));
  assert_steps("different variables", problem, DEFINE(1, "d", "![X]: d(f(X)) = X"));
  assert_steps("equivalence or an equation", problem, DEFINE(1, "d", "d & $false"));
  assert_steps("not bound", problem, DEFINE(1, "d", "d(X) <=> p(X)"));
  assert_steps("has a meaning", problem, DEFINE(1, "7", "7 = a"));
}

static void test_components(void **state) {
  (void)state;
#define COMPONENT(reason, definition, conclusion)                                                  \
  assert_steps(reason, "", DEFINE(1, "d", definition) CLAUSE(2, "component", "1", conclusion, ""))
  COMPONENT(RIGHT, "d <=> ![X]: (p(X)|q(X))", "p(X)|q(X)|~d");
  COMPONENT(RIGHT, "d <=> ~p(a)", "p(a)|d");
  COMPONENT(RIGHT, "![Y]: (d(Y) <=> p(Y))", "~p(Y)|d(Y)");
  COMPONENT("lacks", "d <=> ![X]: p(X)", "~p(X)|d");
  COMPONENT("lacks", "d <=> ![X]: (p(X)|q(X))", "p(X)|q(Y)|~d");
  COMPONENT("lacks", "d <=> p", "p");
  COMPONENT("not a literal", "d <=> ?[X]: p(X)", "p(X)|~d");
}

static void test_splits(void **state) {
  (void)state;
#define SPLIT(reason, clause, definition, substitution, conclusion)                                \
  assert_steps(reason, AXIOM(clause),                                                              \
               INPUT(1, clause) DEFINE(2, "d", definition) CLAUSE(                                 \
                   3, "split", "1,2", conclusion, ",'substitutions':[{},{" substitution "}]"))
  SPLIT(RIGHT, "p(Y)|q(X)", "d <=> ![X]: p(X)", "'X':'Y'", "d|q(X)");
  SPLIT(RIGHT, "~p(a)|q", "d <=> p(a)", "", "~d|q");
  SPLIT(RIGHT, "p(X,f(Z))|q(Z)", "![Y]: (d(Y) <=> ![X]: p(X,Y))", "'Y':'f(Z)'", "d(f(Z))|q(Z)");
  SPLIT("shares the variable X", "p(X)|q(X)", "d <=> ![X]: p(X)", "", "d|q(X)");
  SPLIT("no variable", "p(a)|q", "d <=> ![X]: p(X)", "'X':'a'", "d|q");
  SPLIT("two variables", "p(X,X)|q", "d <=> ![X,Y]: p(X,Y)", "'Y':'X'", "d|q");
  SPLIT("the clause lacks", "~p(X)|q", "d <=> ![X]: ~r(X)", "", "d|q");
  SPLIT("the clause lacks", "~p|r", "d <=> (p|q)", "", "~d|r");
  SPLIT("shares the variable X", "p(X,X)|q", "![Y]: (d(Y) <=> ![X]: p(X,Y))", "'Y':'X'", "d(X)|q");
  SPLIT("no variable", "p(a)|q", "![X]: (d(X) <=> ![X]: p(X))", "'X':'a'", "d(a)|q");
  assert_steps("two variables", AXIOM("p(X)|q(X)"),
               INPUT(1, "p(X)|q(X)") DEFINE(2, "d", "d <=> ![X]: p(X)")
                   DEFINE(3, "e", "e <=> ![X]: q(X)") CLAUSE(4, "split", "1,2,3", "d|e", ""));
}

static void test_inputs(void **state) {
  (void)state;
  const char *problem = AXIOM("p(X,Y)") "fof(a,axiom,![X]: ?[Y]: q(X,Y)). cnf(b,axiom,r).";
  assert_steps(RIGHT, problem,
               INPUT(1, "p(Y,Z)") INPUT_AS(2, "fof", "axiom", "![Y]: ?[X]: q(Y,X)"));
  assert_steps("has no cnf formula", problem, INPUT(1, "p(X,X)"));
  assert_steps("has no cnf formula", problem, INPUT(1, "r"));
  assert_steps("has no cnf formula", AXIOM("p(X,X)"), INPUT(1, "p(X,Y)"));
  assert_steps("has no cnf formula", problem, INPUT_AS(1, "cnf", "hypothesis", "p(X,Y)"));
  assert_steps("has no fof formula", problem, INPUT_AS(1, "fof", "axiom", "![X]: ?[Y]: q(Y,X)"));
  assert_steps("has no fof formula", problem, INPUT_AS(1, "fof", "axiom", "![X]: ?[X]: q(X,X)"));
}

static void test_order_of_steps(void **state) {
  (void)state;
  const char *problem = AXIOM("p");
  assert_steps("the parent 1 is not an earlier", problem,
               CLAUSE(1, "instantiation", "1", "$false", ""));
  assert_steps("the parent 2 is not an earlier", problem,
               CLAUSE(1, "instantiation", "2", "p", "") INPUT(2, "p"));
  assert_steps("has this id", problem, INPUT(1, "p") INPUT(1, "p"));
  assert_steps("ids count from 1", problem, INPUT(0, "p"));
  assert_steps("takes 2 parents", problem, INPUT(1, "p") CLAUSE(2, "resolution", "1", "p", ""));
  assert_steps("does not parse", problem, INPUT(1, "p). cnf(b,axiom,$false"));
  assert_steps("no steps", problem, "");
  CheckResult result = assert_steps("step 7 (magic): the rule is unknown", problem,
                                    CLAUSE(7, "magic", "", "$false", ""));
  assert_int_equal(result.step, 7);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(test_resolution),
      cmocka_unit_test(test_substitution_is_simultaneous),
      cmocka_unit_test(test_factoring_and_condensation),
      cmocka_unit_test(test_equality_resolution_and_factoring),
      cmocka_unit_test(test_superposition),
      cmocka_unit_test(test_trivial_literals_and_distinct_objects),
      cmocka_unit_test(test_unit_propagation),
      cmocka_unit_test(test_definitions),
      cmocka_unit_test(test_components),
      cmocka_unit_test(test_splits),
      cmocka_unit_test(test_inputs),
      cmocka_unit_test(test_order_of_steps),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
