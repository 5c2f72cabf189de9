/* The text is translated to plain TPTP, so that one parser decides what a term is. A variable that
 * TPTP cannot spell gets a U in front and a letter behind: the third `_` is U_3a, and _X is U_Xn.
 * So does a name of that shape, such as U_X, which keeps different variables different. */
#include "logic/term/notation.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/order.h"
#include "base/place.h"

enum { ANONYMOUS = 'a', NAMED = 'n' };

typedef struct {
  uint32_t cells; /* of a list, that are open; 0 for parentheses and a quantifier's brackets */
  bool has_tail;
  char closing; /* of those others */
} Bracket;

typedef struct {
  Notation *notation;
  const char *text;
  size_t length, at, end; /* the token runs from `at` up to `end` */
  char previous;          /* the first byte of the token before it */
  VEC(Bracket) open;
  Text plain;
  Numbers origins; /* by byte of `plain`: the offset of its token */
  bool has_lists;
  const char *fault;
} Translation;

static bool is_letter(char byte) {
  return isalnum((unsigned char)byte) || byte == '_' || byte == '$';
}

static bool is_one_of(char byte, const char *bytes) {
  return byte && strchr(bytes, byte);
}

static bool begins_leaf(char byte) {
  return is_letter(byte) || is_one_of(byte, "'\"+-");
}

static bool needs_disguise(const char *name, size_t length) {
  size_t at = 0;
  while (at < length && name[at] == 'U')
    at++;
  return at < length && name[at] == '_';
}

static bool is_comment(const Translation *translation, size_t at) {
  const char *here = translation->text + at;
  return *here == '%' || (*here == '/' && at + 1 < translation->length && here[1] == '*');
}

/* A comment counts as a token. What is not closed runs to the end, for the parser to refuse. */
static size_t end_of_token(const Translation *translation) {
  const char *text = translation->text;
  size_t length = translation->length, at = translation->at;
  char first = text[at++];
  if (is_comment(translation, at - 1)) {
    const char *closing = first == '%' ? "\n" : "*/";
    at += first == '/';
    const char *end = memmem(text + at, length - at, closing, strlen(closing));
    return end ? (size_t)(end - text) + strlen(closing) : length;
  }
  if (first == '\'' || first == '"') {
    while (at < length && text[at] != first)
      at += text[at] == '\\' ? 2 : 1;
    return at < length ? at + 1 : length;
  }
  bool is_number = is_one_of(first, "0123456789+-");
  while (begins_leaf(first) && at < length && !is_comment(translation, at) &&
         (is_letter(text[at]) || (is_number && is_one_of(text[at], "./+-"))))
    at++;
  return at;
}

static void emit(Translation *translation, const char *string) {
  text_add(&translation->plain, string);
  while (translation->origins.count < translation->plain.length)
    vec_push(translation->notation->context, &translation->origins, (uint32_t)translation->at);
}

static void copy_token(Translation *translation) {
  text_append(&translation->plain, translation->text + translation->at,
              translation->end - translation->at);
  for (size_t at = translation->at; at < translation->end; at++)
    vec_push(translation->notation->context, &translation->origins, (uint32_t)at);
}

static void disguise_variable(Translation *translation) {
  emit(translation, "U");
  copy_token(translation);
  if (translation->end - translation->at == 1)
    text_format(&translation->plain, "%u%c", ++translation->notation->blanks, ANONYMOUS);
  else
    text_format(&translation->plain, "%c", NAMED);
  emit(translation, "");
}

static Bracket *open_list(Translation *translation) {
  Bracket *innermost = translation->open.count ? &vec_last(&translation->open) : NULL;
  return innermost && innermost->cells ? innermost : NULL;
}

static const char *expected_in(const Bracket *list) {
  return list->has_tail ? "expected `]`" : "expected `,`, `|` or `]`";
}

/* The parser would word these faults in terms of the translation, or miss them. */
static const char *fault_of(Translation *translation, char byte) {
  const Bracket *list = open_list(translation);
  char previous = translation->previous;
  bool after_term = begins_leaf(previous) || is_one_of(previous, ")]");
  if (byte == '(' && is_one_of(previous, "_]"))
    return previous == '_' ? "a variable takes no arguments" : "a list takes no arguments";
  if (!list)
    return after_term && is_one_of(byte, "_[") ? "expected a comma before this term" : NULL;
  if (after_term)
    return is_one_of(byte, list->has_tail ? "(]" : "(],|") ? NULL : expected_in(list);
  return begins_leaf(byte) || byte == '[' || (byte == ']' && previous == '[') ? NULL
                                                                              : "expected a term";
}

static void translate_in_list(Translation *translation, Bracket *list, char byte) {
  if (byte == ',') {
    emit(translation, ",'[|]'(");
    list->cells++;
  } else if (byte == '|') {
    emit(translation, ",");
    list->has_tail = true;
  } else if (translation->previous == '[') {
    emit(translation, "'[]'");
    translation->open.count--;
  } else {
    emit(translation, list->has_tail ? "" : ",'[]'");
    for (uint32_t cells = vec_pop(&translation->open).cells; cells; cells--)
      emit(translation, ")");
  }
}

static void translate_token(Translation *translation, char byte) {
  Context *context = translation->notation->context;
  Bracket *list = open_list(translation);
  if (list && translation->previous == '[' && byte != ']')
    emit(translation, "'[|]'(");
  if (list && is_one_of(byte, ",|]")) {
    translate_in_list(translation, list, byte);
  } else if (byte == '[' && !is_one_of(translation->previous, "?!")) {
    vec_push(context, &translation->open, (Bracket){.cells = 1});
    translation->has_lists = true;
  } else if (needs_disguise(translation->text + translation->at,
                            translation->end - translation->at)) {
    disguise_variable(translation);
  } else {
    copy_token(translation);
    if (is_one_of(byte, "(["))
      vec_push(context, &translation->open, (Bracket){.closing = byte == '(' ? ')' : ']'});
    else if (translation->open.count && byte == vec_last(&translation->open).closing)
      translation->open.count--;
  }
}

/* Stops at the first fault. */
static void translate(Translation *translation) {
  for (; translation->at < translation->length; translation->at = translation->end) {
    char byte = translation->text[translation->at];
    translation->end = end_of_token(translation);
    if (isspace((unsigned char)byte) || is_comment(translation, translation->at)) {
      copy_token(translation);
      continue;
    }
    translation->fault = fault_of(translation, byte);
    if (translation->fault)
      return;
    translate_token(translation, byte);
    translation->previous = byte;
  }
  if (open_list(translation))
    translation->fault = fault_of(translation, '\0');
}

static const TptpNode *parse_translation(Translation *translation, TptpFragment fragment,
                                         const char *name, TptpMessage *error) {
  const char *text = translation->text, *plain = text_string(&translation->plain);
  size_t length = translation->length, plain_length = translation->plain.length;
  if (translation->fault) {
    *error =
        place_message(name, text, length, translation->at, TPTP_SYNTAX_ERROR, translation->fault);
    return NULL;
  }
  const TptpNode *root =
      tptp_parse(translation->notation->problem, fragment, name, plain, plain_length, error);
  if (!root && error->line) {
    size_t at = place_offset(plain, plain_length, error);
    at = at < plain_length ? translation->origins.items[at] : length;
    *error = place_message(name, text, length, at, error->status, error->cause);
  }
  return root;
}

static bool find_list_symbols(Notation *notation, const char *name, TptpMessage *error) {
  static const char list[] = "'[|]'('[]','[]')";
  const TptpNode *root =
      tptp_parse(notation->problem, TPTP_A_TERM, name, list, strlen(list), error);
  if (!root)
    return false;
  notation->has_lists = true;
  notation->list_cell = root[0].value;
  notation->empty_list = root[1].value;
  return true;
}

const TptpNode *notation_parse(Notation *notation, TptpFragment fragment, const char *name,
                               const char *text, size_t length, TptpMessage *error) {
  Context *context = notation->context;
  if (!memchr(text, '[', length) && !memchr(text, '_', length))
    return tptp_parse(notation->problem, fragment, name, text, length, error);
  Translation translation = {notation, text, length, .plain.context = context};
  translate(&translation);
  const TptpNode *root = parse_translation(&translation, fragment, name, error);
  vec_free(context, &translation.open);
  vec_free(context, &translation.origins);
  text_free(&translation.plain);
  if (root && translation.has_lists && !notation->has_lists)
    return find_list_symbols(notation, name, error) ? root : NULL;
  return root;
}

/* They have more underscores than any name of their shape that was written. */
static void name_anonymous(Notation *notation, VariableNames *names, uint32_t first) {
  Text name = {.context = notation->context};
  for (uint32_t i = first; i < notation->anonymous.count; i++) {
    tick(notation->context, 1 + notation->underscores);
    for (uint32_t count = 0; count < notation->underscores; count++)
      text_add(&name, "_");
    text_format(&name, "_%u", i + 1);
    names->names.items[notation->anonymous.items[i]] = text_take(&name);
  }
  text_free(&name);
}

Term notation_term(Notation *notation, TermBank *bank, const TptpNode *node, VariableNames *names) {
  uint32_t known = names->names.count, first_unnamed = notation->anonymous.count;
  Term term = term_from_syntax(bank, node, names);
  for (uint32_t i = known; i < names->names.count; i++) {
    const char *name = names->names.items[i];
    size_t length = strlen(name);
    if (!needs_disguise(name, length))
      continue;
    if (name[length - 1] == ANONYMOUS) {
      vec_push(notation->context, &notation->anonymous, i);
      continue;
    }
    name = string_format(notation->context, "%.*s", (int)length - 2, name + 1);
    names->names.items[i] = name;
    uint32_t underscores = (uint32_t)strspn(name, "_");
    if (isdigit((unsigned char)name[underscores]) && underscores > notation->underscores) {
      notation->underscores = underscores;
      first_unnamed = 0;
    }
  }
  name_anonymous(notation, names, first_unnamed);
  return term;
}

bool notation_is_anonymous(const Notation *notation, Term variable) {
  uint32_t index = variable_index(variable);
  return notation->anonymous.count &&
         bsearch(&index, notation->anonymous.items, notation->anonymous.count, sizeof index,
                 order_uint32);
}

typedef struct {
  Text *text;
  const Notation *notation;
  const TermBank *bank;
  Naming naming;
} Printer;

static bool is_list_of(const Printer *printer, Term term, Symbol symbol) {
  return printer->notation->has_lists && !term_is_variable(term) &&
         term_cell(printer->bank, term)->symbol == symbol;
}

static void print(const Printer *printer, Term term);

static void print_list(const Printer *printer, Term list) {
  text_add(printer->text, "[");
  for (const char *mark = ""; is_list_of(printer, list, printer->notation->list_cell); mark = ",") {
    text_add(printer->text, mark);
    print(printer, term_cell(printer->bank, list)->arguments[0]);
    list = term_cell(printer->bank, list)->arguments[1];
  }
  if (!is_list_of(printer, list, printer->notation->empty_list)) {
    text_add(printer->text, "|");
    print(printer, list);
  }
  text_add(printer->text, "]");
}

static void print(const Printer *printer, Term term) {
  Text *text = printer->text;
  if (term_is_variable(term)) {
    if (printer->naming.names)
      text_add(text, printer->naming.names[variable_index(term)]);
    else
      text_format(text, "%s%u", printer->naming.prefix, variable_index(term));
    return;
  }
  const TermCell *cell = term_cell(printer->bank, term);
  context_check_stack(printer->bank->context);
  if (is_list_of(printer, term, printer->notation->list_cell) ||
      is_list_of(printer, term, printer->notation->empty_list)) {
    print_list(printer, term);
  } else if (cell->symbol == EQUALITY) {
    print(printer, cell->arguments[0]);
    text_append(text, "=", 1);
    print(printer, cell->arguments[1]);
  } else {
    text_add(text, symbol_info(printer->bank, cell->symbol)->name);
    for (uint32_t i = 0; i < cell->arity; i++) {
      text_append(text, i ? "," : "(", 1);
      print(printer, cell->arguments[i]);
    }
    if (cell->arity)
      text_append(text, ")", 1);
  }
}

void notation_print(Text *text, const Notation *notation, const TermBank *bank, Term term,
                    Naming naming) {
  print(&(Printer){text, notation, bank, naming}, term);
}
