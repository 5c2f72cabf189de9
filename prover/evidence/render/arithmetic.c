/* The steps of arithmetic in words. */
#include <string.h>
#include <strings.h>

#include "evidence/render/reading/trees.h"
#include "evidence/render/words.h"

/* ---- Linear arithmetic ---- */

static bool compares_numerals(const TptpProblem *names, SyntaxTree clause) {
  SyntaxTree atom = tree_atom(clause);
  return atom->kind == TPTP_APPLY && atom->size == 3 &&
         tree_operation(names, atom + 1) == TPTP_NUMBER &&
         tree_operation(names, atom + 2) == TPTP_NUMBER;
}

void notation_add_combination(Notation *notation, const Step *step) {
  Text *text = notation->text;
  SyntaxTree clause = step->formula, literal = clause + (clause->kind == TPTP_OR);
  bool is_first = true;
  if (compares_numerals(notation->syntax->names, clause)) {
    notation_add_literal(notation, clause, false);
    return;
  }
  vec_each (const Number, coefficient, &step->coefficients) {
    if (number_sign(*coefficient)) {
      Number size = number_absolute(text->context, *coefficient);
      text_add(text, is_first ? "" : " ");
      text_add(text, number_sign(*coefficient) < 0 ? "minus " : is_first ? "" : "plus ");
      if (!number_is(size, 1)) {
        number_print(text, size);
        text_add(text, " times ");
      }
      text_add(text, "(");
      notation_add_literal(notation, literal, true);
      text_add(text, ")");
      is_first = false;
    }
    literal += literal->size;
  }
  text_add(text, step->sum.is_rounded ? ", rounded to integers, would give " : " would give ");
  Text sum = {.context = text->context};
  if (step->sum.relation)
    step_print_sum(&sum, step);
  notation_add_string(notation, sum.length ? text_string(&sum) : "a contradiction");
  text_free(&sum);
}

/* ---- Axioms. A trace does not name the schema, so the clause is matched against each. Only the
 * wording depends on that, and any numeral passes for ZERO, ONE and HALF. ---- */

static const struct {
  TptpOperation operation;
  const char *words;
} SCHEMAS[] = {
#define SCHEMA(operation, domains, ...) {TPTP_##operation, #__VA_ARGS__},
#include "logic/arithmetic/schemas.def"
#undef SCHEMA
};

static const char *const LAWS[TPTP_OPERATION_COUNT] = {
    [TPTP_UNINTERPRETED] = "two numbers are equal, or one is less than the other",
    [TPTP_PRODUCT] = "the sign of a product follows from those of its factors",
    [TPTP_QUOTIENT] = "a quotient times its divisor is the dividend",
    [TPTP_QUOTIENT_E] = "a law of Euclidean division, whose remainder is never negative",
    [TPTP_QUOTIENT_T] = "a law of division that rounds toward zero",
    [TPTP_QUOTIENT_F] = "a law of division that rounds down",
    [TPTP_TO_INT] = "a number lies between its integer part and the next integer",
    [TPTP_FLOOR] = "the floor of a number is its integer part",
    [TPTP_CEILING] = "the ceiling of a number is minus the floor of its negative",
    [TPTP_TRUNCATE] = "truncation rounds toward zero",
    [TPTP_ROUND] = "rounding gives the nearest integer, and of two the even one",
    [TPTP_ABS] = "the absolute value of a number is that number without its sign",
    [TPTP_IS_INT] = "a number is whole just if it equals its integer part",
    [TPTP_IS_RAT] = "integers and fractions are rational",
    [TPTP_TO_RAT] = "a rational number keeps its value as a fraction",
};

typedef struct {
  const TptpProblem *names;
  const char *next;  /* word of the schema */
  unsigned mirrored; /* a bit for each equation to come */
  SyntaxTree x, y;
} Matching;

static bool accept_word(Matching *matching, const char *word) {
  size_t length = strcspn(matching->next, ",");
  if (strlen(word) != length || strncasecmp(matching->next, word, length) != 0)
    return false;
  matching->next += length + strspn(matching->next + length, ", ");
  return true;
}

static bool agrees(SyntaxTree *image, SyntaxTree term) {
  if (!*image)
    *image = term;
  return (*image)->size == term->size && !memcmp(*image, term, term->size * sizeof *term);
}

static bool match(Matching *matching, SyntaxTree node) {
  TptpOperation operation = tree_operation(matching->names, node);
  bool converts = operation == TPTP_TO_RAT || operation == TPTP_TO_REAL;
  if (accept_word(matching, "X"))
    return agrees(&matching->x, node);
  if (accept_word(matching, "Y"))
    return agrees(&matching->y, node);
  if (accept_word(matching, "ZERO") || accept_word(matching, "ONE") ||
      accept_word(matching, "HALF"))
    return operation == TPTP_NUMBER;
  if (accept_word(matching, "NOT"))
    return node->kind == TPTP_NOT && match(matching, node + 1);
  if (accept_word(matching, "LIFT") || accept_word(matching, "EXACT")) {
    Matching inside = *matching;
    if (!converts || !match(&inside, node + 1))
      return match(matching, node);
    *matching = inside;
    return true;
  }
  if (tree_is_equation(node) && accept_word(matching, "EQ")) {
    SyntaxTree sides[] = {node + 1, tree_side(node, 1)};
    bool first = matching->mirrored & 1;
    matching->mirrored >>= 1;
    return match(matching, sides[first]) && match(matching, sides[!first]);
  }
  return operation > TPTP_NUMBER && accept_word(matching, tptp_operation_name(operation) + 1) &&
         match(matching, node + 1) &&
         (tptp_operation_arity(operation) == 1 || match(matching, tree_side(node, 1)));
}

static bool match_clause(Matching matching, SyntaxTree clause) {
  SyntaxTree literal = clause + (clause->kind == TPTP_OR), end = clause + clause->size;
  while (literal < end && match(&matching, literal))
    literal += literal->size;
  return literal == end && !*matching.next;
}

static const char *law_of(const TptpProblem *names, SyntaxTree clause) {
  enum { WAYS_TO_MIRROR = 1 << 3 };
  const char *law = NULL;
  size_t longest = 0; /* the most specific schema has the most to say */
  for (size_t i = 0; i < sizeof SCHEMAS / sizeof *SCHEMAS; i++) {
    size_t length = strlen(SCHEMAS[i].words);
    for (unsigned way = 0; way < WAYS_TO_MIRROR && length > longest; way++) {
      if (match_clause((Matching){names, SCHEMAS[i].words, way, NULL, NULL}, clause)) {
        law = LAWS[SCHEMAS[i].operation];
        longest = length;
      }
    }
  }
  return law;
}

void notation_add_arithmetic(Notation *notation, const char *before, const Step *step) {
  Text *text = notation->text;
  if (step->coefficients.count) {
    if (compares_numerals(notation->syntax->names, step->formula))
      return;
    text_format(text, "%sif it were false, ", before);
    notation_add_combination(notation, step);
  } else if (!strcmp(step->rule, "arithmetic_axiom")) {
    const char *law = law_of(notation->syntax->names, step->formula);
    if (law)
      text_format(text, "%s%s", before, law);
  }
}

void words_add_arithmetic(Text *text, const char *before, const Proof *proof, const Step *step) {
  notation_add_arithmetic(&(Notation){text, .syntax = proof->syntax}, before, step);
}
