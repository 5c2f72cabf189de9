/* Seeded properties: printing then reading is the identity, and damaged text is either refused at
 * a place or read as something that prints and reads back. */
#include "base/random.h"
#include "tests/unit/tptp/reading.h"

#define PICK(random, array) ((array)[random_below(random, sizeof(array) / sizeof *(array))])

static const char *const variables[] = {"X", "Y", "Z_1"};

static void write_term(Random *random, FILE *out, unsigned depth) {
  static const char *const leaves[] = {"X",   "Y",         "Z_1",   "a",  "'a'", "'B c'",
                                       "fof", "'it\\'s%'", "\"o\"", "-3", "2/4", "1.5E-3"};
  static const char *const heads[] = {"f", "'G'", "a"};
  if (!depth || random_below(random, 2)) {
    fputs(PICK(random, leaves), out);
    return;
  }
  fputs(PICK(random, heads), out);
  for (uint32_t i = 0, arity = 1 + random_below(random, 3); i < arity; i++) {
    fputs(i ? " ," : "( ", out);
    write_term(random, out, depth - 1);
  }
  fputs(")", out);
}

static void write_atom(Random *random, FILE *out) {
  static const char *const simple[] = {"$true", "$false", "p", "'Q'"};
  static const char *const shapes[][3] = {{"", "=", ""}, {"", " != ", ""}, {"r(", ",", ")"}};
  if (!random_below(random, 3)) {
    fputs(PICK(random, simple), out);
    return;
  }
  const char *const *shape = PICK(random, shapes);
  fputs(shape[0], out);
  write_term(random, out, 2);
  fputs(shape[1], out);
  write_term(random, out, 2);
  fputs(shape[2], out);
}

static void write_unit(Random *random, FILE *out, unsigned depth) {
  static const char *const connectives[] = {"&", "|", "=>", "<=", "<=>", "<~>", "~|", "~&"};
  uint32_t choice = depth ? random_below(random, 6) : 0;
  if (choice == 0) {
    write_atom(random, out);
  } else if (choice == 1) {
    fputs("~", out);
    write_unit(random, out, depth - 1);
  } else if (choice <= 3) {
    fprintf(out, "%c[%s]:", choice == 2 ? '!' : '?', PICK(random, variables));
    write_unit(random, out, depth - 1);
  } else {
    const char *connective = PICK(random, connectives);
    for (uint32_t i = 0, count = connective[1] ? 2 : 1 + random_below(random, 4); i < count; i++) {
      fputs(i ? connective : "(/* ) */", out);
      write_unit(random, out, depth - 1);
    }
    fputs(")", out);
  }
}

static char *random_statement(Random *random) {
  char *text;
  size_t length;
  FILE *out = open_memstream(&text, &length);
  if (random_below(random, 4)) {
    fputs("fof(f,axiom,![X,Y,Z_1]:", out);
    write_unit(random, out, 5);
  } else {
    for (uint32_t i = 0, count = 1 + random_below(random, 4); i < count; i++) {
      fprintf(out, "%s%s", i ? "|" : "cnf(c,axiom,", random_below(random, 2) ? "~" : "");
      write_atom(random, out);
    }
  }
  fputs(",file('a',[b])).", out);
  fclose(out);
  return text;
}

static void assert_round_trip(TptpProblem *problem) {
  assert_int_equal(problem->formula_count, 1);
  const TptpFormula *formula = &problem->formulas[0];
  char *printed = show_problem(problem);
  const TptpNode *again = tptp_parse(problem, formula->is_clause ? TPTP_A_CLAUSE : TPTP_A_FORMULA,
                                     NULL, printed, strlen(printed), NULL);
  assert_non_null(again);
  assert_int_equal(again->size, formula->root->size);
  assert_memory_equal(again, formula->root, again->size * sizeof *again);
  free(printed);
}

static void printing_then_reading_is_the_identity(void **state) {
  (void)state;
  Random random = {1};
  for (int round = 0; round < 5000; round++) {
    char *text = random_statement(&random);
    TptpProblem *problem = read_text(text);
    assert_round_trip(problem);
    tptp_free(problem);
    free(text);
  }
}

static void damaged_text_is_refused_or_read_consistently(void **state) {
  (void)state;
  Random random = {2};
  for (int round = 0; round < 20000; round++) {
    char *text = random_statement(&random);
    size_t length = strlen(text), kept = strlen("fof(");
    text[kept + random_below(&random, length - kept)] = (char)(1 + random_below(&random, 255));
    TptpProblem *problem = tptp_new(NULL);
    TptpMessage error;
    if (tptp_read_text(problem, "text", text, length, NULL, &error))
      assert_round_trip(problem);
    else
      assert_true(error.line && error.column && *error.cause);
    tptp_free(problem);
    free(text);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(printing_then_reading_is_the_identity),
      cmocka_unit_test(damaged_text_is_refused_or_read_consistently),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
