#include "tools/datalog/prolog/reader.h"

#include <string.h>

#include "tools/datalog/prolog/lexer.h"

/* Gives each spelling a number from 1, and each name and arity a symbol. */
typedef struct Lexicon {
  Map number_of_hash;
  VEC(const char *) spellings;
  Map symbols;
} Lexicon;

typedef struct {
  Symbol predicate;
  size_t offset;
} Call;

typedef struct {
  Program *program;
  Workspace *workspace;
  PrologLexer lexer;
  Goal body;          /* of the clause being read, with its variables */
  Map variable_of;    /* by spelling */
  Map is_called;      /* by predicate */
  VEC(Call) calls;    /* the first of each predicate */
  size_t line_offset; /* lines are counted up to here */
  uint32_t line;
} Reader;

/* A program that defines one of these means its own. */
static const char *const BUILT_IN =
    " abolish/1 abs/2 aggregate_all/3 append/2 append/3 arg/3 assert/1 asserta/1 assertz/1 "
    "atom/1 atom_chars/2 atom_codes/2 atom_concat/3 atom_length/2 atom_number/2 atom_string/2 "
    "atomic/1 bagof/3 between/3 call/1 call/2 call/3 call/4 call/5 call/6 call/7 call/8 "
    "callable/1 catch/3 char_code/2 clause/2 compare/3 compound/1 consult/1 copy_term/2 delete/3 "
    "dif/2 exclude/3 fail/0 false/0 findall/3 findall/4 flatten/2 float/1 foldl/4 forall/2 "
    "format/1 format/2 format/3 freeze/2 functor/3 get_char/1 ground/1 halt/0 halt/1 ignore/1 "
    "include/3 integer/1 is/2 is_list/1 keysort/2 last/2 length/2 maplist/2 maplist/3 maplist/4 "
    "max_list/2 member/2 memberchk/2 min_list/2 msort/2 nb_getval/2 nb_setval/2 nl/0 nl/1 "
    "nonvar/1 not/1 nth0/3 nth1/3 number/1 number_chars/2 number_codes/2 numlist/3 once/1 op/3 "
    "permutation/2 phrase/2 phrase/3 plus/3 print/1 put_char/1 read/1 repeat/0 retract/1 "
    "retractall/1 reverse/2 select/3 setof/3 sort/2 sort/4 string/1 string_concat/3 sub_atom/5 "
    "succ/2 sum_list/2 tab/1 term_variables/2 throw/1 tnot/1 unify_with_occurs_check/2 var/1 "
    "write/1 write/2 write_canonical/1 writeln/1 writeq/1 ";

static const char *const PURE_ONLY = "only pure Prolog is read: facts and rules";

static const char *spelling(const Reader *reader) {
  return text_string(&reader->lexer.spelling);
}

static bool is_at(const Reader *reader, const char *text) {
  return !strcmp(spelling(reader), text);
}

static bool accept(Reader *reader, const char *text) {
  if (!is_at(reader, text))
    return false;
  prolog_advance(&reader->lexer);
  return true;
}

static _Noreturn void refuse_token(Reader *reader, const char *expected) {
  const PrologLexer *lexer = &reader->lexer;
  const char *token = spelling(reader), *what = NULL;
  if (is_at(reader, "="))
    input_refuse(reader->workspace, &lexer->input, lexer->offset,
                 "`=` may stand only between two terms, in a goal or the body of a rule");
  if (is_at(reader, "!"))
    what = "the cut";
  else if (is_at(reader, ";"))
    what = "the built-in disjunction";
  else if (is_at(reader, "is") || is_at(reader, "mod") || is_at(reader, "not") ||
           (lexer->token == PROLOG_OPERATOR && !is_at(reader, ":-") && !is_at(reader, "?-")))
    what = "the built-in operator";
  if (what)
    input_refuse(reader->workspace, &lexer->input, lexer->offset, "%s `%.40s` is not supported; %s",
                 what, token, PURE_ONLY);
  input_refuse(reader->workspace, &lexer->input, lexer->offset, "expected %s%s", expected,
               lexer->token == PROLOG_END ? ", but the text ends" : "");
}

static void expect(Reader *reader, const char *text, const char *expected) {
  if (!accept(reader, text))
    refuse_token(reader, expected);
}

/* The number of the token's spelling. */
static uint32_t take_spelling(Reader *reader) {
  Context *context = reader->workspace->context;
  Lexicon *lexicon = reader->program->lexicon;
  uint64_t hash = map_name_key(&lexicon->number_of_hash, spelling(reader),
                               (const void *)lexicon->spellings.items, sizeof(const char *));
  uint32_t number = map_get(&lexicon->number_of_hash, hash);
  if (!number) {
    const char *copy = memory_string(context, spelling(reader));
    vec_push(context, &lexicon->spellings, copy);
    number = *map_at(context, &lexicon->number_of_hash, hash) = lexicon->spellings.count;
  }
  prolog_advance(&reader->lexer);
  return number;
}

static Term read_variable(Reader *reader) {
  Context *context = reader->workspace->context;
  bool is_anonymous = is_at(reader, "_");
  uint32_t name = take_spelling(reader);
  Term *variable = map_at(context, &reader->variable_of, name);
  if (!*variable || is_anonymous) {
    *variable = term_variable(reader->body.names.count);
    vec_push(context, &reader->body.names,
             is_anonymous ? NULL : reader->program->lexicon->spellings.items[name - 1]);
  }
  return *variable;
}

static Term read_term(Reader *reader);

/* Pushes the terms on the bank's stack, and returns their number. */
static uint32_t read_terms(Reader *reader) {
  uint32_t count = 0;
  do {
    term_push(reader->workspace->terms, read_term(reader));
    count++;
  } while (accept(reader, ","));
  return count;
}

static Term read_list(Reader *reader) {
  TermBank *terms = reader->workspace->terms;
  const Notation *notation = &reader->workspace->notation;
  Term empty = term_make(terms, notation->empty_list, NULL);
  if (accept(reader, "]"))
    return empty;
  uint32_t count = read_terms(reader);
  bool has_tail = accept(reader, "|");
  Term list = has_tail ? read_term(reader) : empty;
  expect(reader, "]", has_tail ? "`]`" : "`,`, `|` or `]`");
  while (count--) {
    term_push(terms, list);
    list = term_make_pushed(terms, notation->list_cell, 2);
  }
  return list;
}

static Term read_term(Reader *reader) {
  Workspace *workspace = reader->workspace;
  Lexicon *lexicon = reader->program->lexicon;
  PrologToken token = reader->lexer.token;
  context_check_stack(workspace->context);
  if (token == PROLOG_VARIABLE)
    return read_variable(reader);
  if (accept(reader, "["))
    return read_list(reader);
  if (accept(reader, "(")) {
    Term term = read_term(reader);
    expect(reader, ")", "`)`");
    return term;
  }
  if (token != PROLOG_ATOM && token != PROLOG_VALUE)
    refuse_token(reader, "a term");
  uint32_t name = take_spelling(reader), arity = 0;
  if (token == PROLOG_ATOM && accept(reader, "(")) {
    arity = read_terms(reader);
    expect(reader, ")", "`,` or `)`");
  }
  Symbol *symbol = map_at(workspace->context, &lexicon->symbols, key_pair(name, arity));
  if (!*symbol)
    *symbol = workspace_symbol(workspace, lexicon->spellings.items[name - 1], arity);
  return term_make_pushed(workspace->terms, *symbol, arity);
}

/* In a body, that may be an equation. */
static Term read_atom(Reader *reader, bool in_body) {
  size_t offset = reader->lexer.offset;
  bool is_atom = reader->lexer.token == PROLOG_ATOM;
  if (reader->lexer.token == PROLOG_END ||
      (reader->lexer.token == PROLOG_MARK && !is_at(reader, "[")))
    refuse_token(reader, "an atom, such as p(X)");
  Term atom = read_term(reader);
  if (in_body && accept(reader, "="))
    return term_equation(reader->workspace->terms, atom, read_term(reader));
  if (is_atom)
    return atom;
  if (reader->lexer.token == PROLOG_OPERATOR ? !is_at(reader, ":-") : is_at(reader, "is"))
    refuse_token(reader, "an atom");
  input_refuse(reader->workspace, &reader->lexer.input, offset,
               "expected an atom, such as p(X): a predicate starts with a small letter");
}

static void read_body(Reader *reader) {
  Workspace *workspace = reader->workspace;
  context_check_stack(workspace->context);
  do {
    if (accept(reader, "(")) {
      read_body(reader);
      expect(reader, ")", "`,` or `)`");
      continue;
    }
    Call call = {.offset = reader->lexer.offset};
    bool is_true = is_at(reader, "true"), is_not = is_at(reader, "not");
    Term atom = read_atom(reader, true);
    const TermCell *cell = term_cell(workspace->terms, atom);
    if (is_not && !cell->arity && reader->lexer.token == PROLOG_ATOM)
      input_refuse(workspace, &reader->lexer.input, call.offset,
                   "the built-in `not` is not supported; %s", PURE_ONLY);
    if (is_true && !cell->arity)
      continue;
    call.predicate = cell->symbol;
    vec_push(workspace->context, &reader->body.atoms, atom);
    if (!(*map_at(workspace->context, &reader->is_called, call.predicate))++)
      vec_push(workspace->context, &reader->calls, call);
  } while (accept(reader, ","));
}

static void refuse_built_ins(Reader *reader) {
  Workspace *workspace = reader->workspace;
  vec_each (Call, call, &reader->calls) {
    const SymbolInfo *info = symbol_info(workspace->terms, call->predicate);
    if (program_defines(reader->program, call->predicate))
      continue;
    tick(workspace->context, 20);
    if (strstr(BUILT_IN, string_format(workspace->context, " %s/%u ", info->name, info->arity)) ||
        (info->name[0] == '\'' && info->name[1] && strchr("=<>\\!;,@", info->name[1])))
      input_refuse(workspace, &reader->lexer.input, call->offset,
                   "the built-in `%.40s/%u` is not supported; %s, so define it if it is pure",
                   info->name, info->arity, PURE_ONLY);
  }
}

/* Every predicate is tabled, and may have its clauses anywhere or none. */
static void skip_declaration(Reader *reader) {
  size_t offset = reader->lexer.offset;
  if (!accept(reader, "table") && !accept(reader, "dynamic") && !accept(reader, "discontiguous"))
    input_refuse(reader->workspace, &reader->lexer.input, offset,
                 "this directive is not supported; %s", PURE_ONLY);
  bool is_enclosed = accept(reader, "(");
  do {
    bool is_plain = reader->lexer.token == PROLOG_ATOM;
    prolog_advance(&reader->lexer);
    if (!is_plain || !accept(reader, "/") || reader->lexer.token != PROLOG_VALUE)
      input_refuse(reader->workspace, &reader->lexer.input, offset,
                   "expected a plain declaration, such as `table path/2`");
    prolog_advance(&reader->lexer);
  } while (accept(reader, ","));
  if (is_enclosed)
    expect(reader, ")", "`,` or `)`");
  expect(reader, ".", "`,` or a full stop");
}

static void read_clause(Reader *reader) {
  for (; reader->line_offset < reader->lexer.offset; reader->line_offset++)
    reader->line += reader->lexer.input.text[reader->line_offset] == '\n';
  if (is_at(reader, "?-"))
    input_refuse(reader->workspace, &reader->lexer.input, reader->lexer.offset,
                 "a goal does not belong in the file: give it to `resolvent query FILE GOAL`");
  map_clear(&reader->variable_of);
  reader->body.atoms.count = reader->body.names.count = 0;
  Term head = read_atom(reader, false);
  bool is_rule = accept(reader, ":-");
  if (!is_rule && (is_at(reader, ";") || is_at(reader, "|")))
    input_refuse(reader->workspace, &reader->lexer.input, reader->lexer.offset,
                 "this is not a definite clause, as it has several heads; write it in TPTP, and "
                 "use `resolvent prove` with a question");
  if (is_rule)
    read_body(reader);
  expect(reader, ".", is_rule ? "`,` or a full stop" : "`:-` or a full stop");
  program_add(reader->program,
              (DefiniteClause){head, reader->body.atoms.items, reader->body.atoms.count,
                               reader->body.names.count, NULL, reader->line});
}

void prolog_read_program(Program *program, InputText input) {
  Workspace *workspace = program->workspace;
  program->lexicon = memory_new(workspace->context, Lexicon, 1);
  workspace->notation.has_lists = true;
  workspace->notation.list_cell = workspace_symbol(workspace, "'[|]'", 2);
  workspace->notation.empty_list = workspace_symbol(workspace, "[]", 0);
  Reader reader = {program, workspace, prolog_lexer(workspace, input), .line = 1};
  while (reader.lexer.token != PROLOG_END) {
    if (accept(&reader, ":-"))
      skip_declaration(&reader);
    else
      read_clause(&reader);
  }
  refuse_built_ins(&reader);
}

Goal prolog_read_goal(Program *program, InputText input) {
  Workspace *workspace = program->workspace;
  Reader reader = {program, workspace, prolog_lexer(workspace, input), .line = 1};
  accept(&reader, "?-");
  do
    read_body(&reader);
  while (accept(&reader, "&"));
  accept(&reader, ".");
  if (reader.lexer.token != PROLOG_END)
    refuse_token(&reader, "`,` or the end of the goal");
  refuse_built_ins(&reader);
  return reader.body;
}
