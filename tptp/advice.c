/* Syntax errors that name the mend. The parser says what it expected; the text around the token
 * that it found tells whether the writer used the notation of a paper or of another tool. */
#include "tptp/typed/typed.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { MOST_SHOWN = 60, LONGEST_COMPARED = 64 };

typedef struct {
  const char *spellings; /* with a space between two */
  const char *mend;
} NearMiss;

/* Longer spellings come before their parts. */
static const NearMiss near_misses[] = {
    {"<--> <-> <==> ↔ ⇔ ⟷ ⟺ ≡ iff", "write `<=>` for equivalence"},
    {"--> -> ==> → ⇒ ⟶ ⟹ ⊃ implies", "write `=>` for implication"},
    {"<- ← ⇐ ⟵ ⟸", "write `<=` for reverse implication"},
    {":-", "for Prolog's `head :- body` write `body => head` in fof, or `head | ~body` in cnf"},
    {"&& /\\ ∧ ⋀ ^ and AND", "write `&` for conjunction"},
    {"|| \\/ ∨ ⋁ or OR", "write `|` for disjunction"},
    {"⊕ ⊻ xor", "write `<~>` for exclusive or"},
    {"=/= !== <> /= ~= \\= ≠", "write `!=` for inequality"},
    {"== ≈ ≃", "write `=` for equality"},
    {"\\+ ¬ ∼ ˜ not NOT", "write `~` for negation"},
    {"∀ forall all", "write `![X]: ...` for the universal quantifier"},
    {"∃ exists", "write `?[X]: ...` for the existential quantifier"},
    {"⊤", "write `$true`"},
    {"⊥ □", "write `$false`"},
    {"‘ ’ ‚ ´ ′ `", "replace each curly quote by a straight ', and turn off smart quotes"},
    {"“ ” „ ″ « »", "replace each curly quote by a straight \", and turn off smart quotes"},
    {"// #", "start a comment with `%`"},
    {"*/", "no comment is open here, as comments do not nest"},
    {"- − – —", "write `~` for negation, `_` within a name, and no infix arithmetic"},
    {"+ * / < > ≤ ≥ × ∈ ⊆ ∪ ∩",
     "operators are written as words, such as `plus(X,Y)` or `less(X,Y)`"},
    {"_", "start a variable with a capital letter, and a symbol with a lower-case one"},
    {"{ }", "group with parentheses"},
};

int tptp_token_shown(const TptpReader *reader) {
  const TptpToken *token = &reader->token;
  if (token->length <= MOST_SHOWN)
    return (int)token->length;
  int shown = MOST_SHOWN;
  while (tptp_is_continuation(token->text[shown]))
    shown--;
  return shown;
}

/* Levenshtein's distance, one row at a time. */
unsigned tptp_edit_distance(const char *text, size_t length, const char *word) {
  if (length > LONGEST_COMPARED)
    return (unsigned)length;
  unsigned row[LONGEST_COMPARED + 1];
  for (unsigned i = 0; i <= LONGEST_COMPARED; i++)
    row[i] = i;
  for (; *word; word++) {
    unsigned diagonal = row[0]++;
    for (unsigned i = 1; i <= length; i++) {
      unsigned replace =
          diagonal + (tolower((unsigned char)text[i - 1]) != tolower((unsigned char)*word));
      unsigned insert = 1 + (row[i] < row[i - 1] ? row[i] : row[i - 1]);
      diagonal = row[i];
      row[i] = replace < insert ? replace : insert;
    }
  }
  return row[length];
}

unsigned tptp_token_distance(const TptpReader *reader, const char *word) {
  return tptp_edit_distance(reader->token.text, reader->token.length, word);
}

static bool is_letter(char byte) {
  return isalnum((unsigned char)byte) || byte == '_';
}

/* Whether the spelling covers the token's first byte. A word may also be the one before the token,
 * since `not` in `not p` was read as an atom. */
static bool is_at(const char *window, const char *token, const char *spelling, size_t length) {
  if (!isalpha((unsigned char)*spelling)) {
    for (size_t back = 0; back < length && back <= (size_t)(token - window); back++)
      if (!strncmp(token - back, spelling, length))
        return true;
    return false;
  }
  if (!strncmp(token, spelling, length) && !is_letter(token[length]))
    return true;
  if ((size_t)(token - window) <= length || token[-1] != ' ' || !is_letter(*token))
    return false;
  const char *word = token - 1 - length;
  return !strncmp(word, spelling, length) && (word == window || !is_letter(word[-1]));
}

static void refuse_near_miss(TptpReader *reader) {
  const char *token = tptp_source_text(reader->source, reader->token.place);
  for (size_t i = 0; i < sizeof near_misses / sizeof *near_misses; i++) {
    for (const char *spelling = near_misses[i].spellings; *spelling;) {
      size_t length = strcspn(spelling, " ");
      if (is_at(reader->source->window, token, spelling, length))
        tptp_fail(reader, TPTP_SYNTAX_ERROR, reader->token.place, "`%.*s` is not TPTP: %s",
                  (int)length, spelling, near_misses[i].mend);
      spelling += length + (spelling[length] == ' ');
    }
  }
}

static void refuse_strange_character(TptpReader *reader) {
  const TptpToken *token = &reader->token;
  if (token->kind != TOKEN_OTHER)
    return;
  uint32_t character;
  tptp_decode(TPTP_UTF8, (const unsigned char *)token->text, token->length, &character);
  if (character == '\033' && token->text[1] == '[')
    tptp_fail(reader, TPTP_SYNTAX_ERROR, token->place,
              "this is a terminal's colour code: save the problem without colours");
  if (character < ' ' || character == 0x7f)
    tptp_fail(reader, TPTP_SYNTAX_ERROR, token->place,
              "control character U+%04X: is this a binary file? A problem must be TPTP text",
              character);
  if (character > 0x7f)
    tptp_fail(reader, TPTP_SYNTAX_ERROR, token->place,
              "`%.*s` (U+%04X) is not ASCII: put a name that holds it in single quotes",
              tptp_token_shown(reader), token->text, character);
  if (character >= '0' && character <= '9')
    tptp_fail(
        reader, TPTP_SYNTAX_ERROR, token->place,
        "`%.*s` is not a numeral, and a name cannot start with a digit: put it in single quotes",
        tptp_token_shown(reader), token->text);
}

/* Brings the text after the token into the window, unless that would mean waiting for a pipe. */
static void look_ahead(TptpReader *reader) {
  TptpSource *source = reader->source;
  if (source->bytes.may_block || source->end - source->cursor >= LONGEST_COMPARED)
    return;
  size_t lead = reader->token.text - tptp_source_text(source, reader->token.place);
  uint32_t column_base = source->column_base;
  source->cursor -= reader->token.length + 2 * lead;
  source->column_base = reader->token.place.offset - reader->token.place.column + 1;
  tptp_source_fill(reader);
  source->column_base = column_base;
  reader->token.text = source->cursor + lead;
  source->cursor += reader->token.length + 2 * lead;
}

void tptp_fail_expected(TptpReader *reader, const char *expected) {
  const TptpToken *token = &reader->token;
  if (token->kind == TOKEN_END)
    tptp_fail(reader, TPTP_SYNTAX_ERROR, token->place, "expected %s, but the input ends here",
              expected);
  look_ahead(reader);
  refuse_near_miss(reader);
  refuse_strange_character(reader);
  tptp_fail(reader, TPTP_SYNTAX_ERROR, token->place, "expected %s, but found `%.*s`", expected,
            tptp_token_shown(reader), token->text);
}

static void refuse_other_language(TptpReader *reader) {
  static const struct {
    const char *openings, *cause; /* with a comma between two openings */
  } languages[] = {
      {"p cnf,p wcnf,c ,c\t,c\n", "DIMACS, not TPTP: give it to a SAT solver, or write a clause "
                                  "such as `1 -2 0` as `cnf(c1, axiom, p1 | ~p2).`"},
      {"(set-,(declare-,(define-,(assert,(check-sat,;",
       "SMT-LIB, not TPTP: give it to an SMT solver, or write `fof(name, axiom, formula).`"},
      {"formulas(,set(,assign(,list(",
       "input for Prover9 or Otter, not TPTP: write `fof(name, axiom, formula).`"},
      {"begin_problem", "input for SPASS, not TPTP: write `fof(name, axiom, formula).`"},
      {"input_clause,input_formula", "the TPTP of before 2005: write `cnf(...)` or `fof(...)`"},
      {"<!,<html,<HTML,<?xml", "a web page or XML, not TPTP: save the problem as plain text"},
      {"{", "JSON, not TPTP: name the problem file"},
  };
  const char *text = reader->token.text;
  for (size_t i = 0; i < sizeof languages / sizeof *languages; i++) {
    for (const char *opening = languages[i].openings; *opening;) {
      size_t length = strcspn(opening, ",");
      if (!strncmp(text, opening, length))
        tptp_fail(reader, TPTP_SYNTAX_ERROR, reader->token.place, "this looks like %s",
                  languages[i].cause);
      opening += length + (opening[length] == ',');
    }
  }
}

void tptp_fail_statement(TptpReader *reader) {
  static const char *const keywords[] = {"cnf", "fof", "include", "tff", "thf", "tcf"};
  look_ahead(reader);
  if (reader->token.place.column == 1 || reader->token.kind != TOKEN_OTHER)
    refuse_other_language(reader);
  for (unsigned distance = 0; distance <= 1; distance++)
    for (size_t i = 0; i < sizeof keywords / sizeof *keywords; i++)
      if (tptp_token_distance(reader, keywords[i]) == distance)
        tptp_fail(reader, TPTP_SYNTAX_ERROR, reader->token.place,
                  "`%.*s` is not a keyword: write `%s`%s", tptp_token_shown(reader),
                  reader->token.text, keywords[i], distance ? "" : ", in lower case");
  tptp_fail_expected(reader, "`fof(name, role, formula).`, `cnf(name, role, clause).`, "
                             "`include('file').` or a comment after `%`");
}

void tptp_fail_defined_sort(TptpReader *reader) {
  bool is_misspelt = tptp_token_distance(reader, "$ttype") <= 1;
  tptp_fail(reader, is_misspelt ? TPTP_SYNTAX_ERROR : TPTP_INAPPROPRIATE, reader->token.place,
            "`%.*s` is not supported: the built-in sorts are `$i`, `$o`, `$tType`, `$int`, `$rat` "
            "and `$real`",
            tptp_token_shown(reader), reader->token.text);
}

void tptp_fail_defined(TptpReader *reader) {
  const TptpToken *token = &reader->token;
  int shown = tptp_token_shown(reader);
  if (tptp_number_sort(reader) != TPTP_NONE)
    tptp_fail_expected(reader, "a formula, not a sort");
  if (tptp_token_is(reader, "$distinct"))
    tptp_fail(
        reader, TPTP_INAPPROPRIATE, token->place,
        "`$distinct` is a conjunction, not a literal or a term: write it as a formula of fof");
  if (tptp_token_is(reader, "$true") || tptp_token_is(reader, "$false"))
    tptp_fail(reader, TPTP_SYNTAX_ERROR, token->place,
              "`%.*s` is a formula, and cannot stand as a term: use a constant such as `%.*s`",
              shown, token->text, shown - 1, token->text + 1);
  const char *name = token->text + strspn(token->text, "$");
  if (!tptp_is_lower_word(name, 1) || tptp_token_distance(reader, "$true") <= 1 ||
      tptp_token_distance(reader, "$false") <= 1)
    tptp_fail(reader, TPTP_SYNTAX_ERROR, token->place,
              "`%.*s` is not TPTP: the truth values are `$true` and `$false`", shown, token->text);
  tptp_fail(reader, TPTP_INAPPROPRIATE, token->place,
            "`%.*s` is not supported: the words with `$` are `$true`, `$false` and `$distinct`, "
            "and in tff `$ite`, `$let` and the operators of arithmetic",
            shown, token->text);
}
