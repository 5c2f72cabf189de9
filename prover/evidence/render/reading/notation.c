#include "evidence/render/reading/notation.h"

#include <string.h>

#include "base/utf8.h"
#include "evidence/render/reading/trees.h"

enum { ANYWHERE, ADDITIVE, MULTIPLICATIVE, TIGHTEST };
enum { UNMARKED, ABOVE_MARK, MARKED };

static const struct {
  const char *sign, *opposite;
  int precedence;
} INFIX[TPTP_OPERATION_COUNT] = {
    [TPTP_SUM] = {" + ", NULL, ADDITIVE},         [TPTP_DIFFERENCE] = {" - ", NULL, ADDITIVE},
    [TPTP_PRODUCT] = {"*", NULL, MULTIPLICATIVE}, [TPTP_QUOTIENT] = {" / ", NULL, MULTIPLICATIVE},
    [TPTP_LESS] = {" < ", " >= ", ANYWHERE},      [TPTP_LESSEQ] = {" <= ", " > ", ANYWHERE},
    [TPTP_GREATER] = {" > ", " <= ", ANYWHERE},   [TPTP_GREATEREQ] = {" >= ", " < ", ANYWHERE},
    [TPTP_UMINUS] = {"-", NULL, ADDITIVE},
};

void notation_add_string(Notation *notation, const char *string) {
  if (notation->is_markup)
    text_add_markup(notation->text, string);
  else
    text_add(notation->text, string);
}

void notation_add_formula(Notation *notation, SyntaxTree formula) {
  Text plain = {.context = notation->text->context};
  syntax_print(&plain, notation->syntax, formula);
  notation_add_string(notation, text_string(&plain));
  text_free(&plain);
}

void notation_mark(Notation *notation, SyntaxTree tree, SyntaxTree part) {
  Context *context = notation->text->context;
  for (SyntaxTree node = tree; node < part; tick(context, 1))
    if (node + node->size <= part)
      node += node->size;
    else
      *map_at(context, &notation->marks, (uintptr_t)node++) = ABOVE_MARK;
  *map_at(context, &notation->marks, (uintptr_t)part) = MARKED;
}

/* A term, and its number among the shared ones: 0 if it holds no abbreviation. */
typedef struct {
  SyntaxTree tree;
  uint32_t shared;
} Operand;

#define UNKNOWN UINT32_MAX

static void add_term(Notation *notation, Operand term, int least);

static Operand operand(const Notation *notation, Operand term, SyntaxTree child, uint32_t index) {
  if (!term.shared || term.shared == UNKNOWN)
    return (Operand){child, term.shared};
  const Abbreviations *known = notation->abbreviations;
  return (Operand){child,
                   known->arguments.items[known->terms.items[term.shared].arguments + index]};
}

static void add_application(Notation *notation, Operand term) {
  SyntaxTree tree = term.tree;
  const TptpProblem *names = notation->syntax->names;
  if (tree->kind == TPTP_VARIABLE) {
    text_add(notation->text, names->variables[tree->value]);
    return;
  }
  if (tree->kind != TPTP_APPLY || tree_is_equation(tree)) {
    notation_add_formula(notation, tree);
    return;
  }
  notation_add_string(notation, names->symbols[tree->value].name);
  uint32_t index = 0;
  tptp_each_child (argument, tree) {
    text_add(notation->text, index ? "," : "(");
    add_term(notation, operand(notation, term, argument, index++), ANYWHERE);
  }
  text_add(notation->text, index ? ")" : "");
}

/* A numeral such as 1/3 or -2 looks like an operation: x / 1/3 would read as (x / 1) / 3. */
static bool looks_compound(const TptpProblem *names, SyntaxTree term) {
  if (tree_operation(names, term) != TPTP_NUMBER)
    return false;
  const char *name = names->symbols[term->value].name;
  return *name == '-' || strchr(name, '/');
}

/* In parentheses if it binds less tightly than `least`. */
static void spell_out(Notation *notation, Operand term, int least) {
  TptpOperation operation = tree_operation(notation->syntax->names, term.tree);
  int precedence = INFIX[operation].precedence;
  if (precedence == ANYWHERE) {
    bool is_enclosed = least == TIGHTEST && looks_compound(notation->syntax->names, term.tree);
    text_add(notation->text, is_enclosed ? "(" : "");
    add_application(notation, term);
    text_add(notation->text, is_enclosed ? ")" : "");
    return;
  }
  bool is_binary = operation != TPTP_UMINUS;
  text_add(notation->text, precedence < least ? "(" : "");
  if (is_binary)
    add_term(notation, operand(notation, term, term.tree + 1, 0), precedence);
  text_add(notation->text, INFIX[operation].sign);
  add_term(notation, operand(notation, term, tree_side(term.tree, is_binary), is_binary),
           is_binary ? precedence + 1 : TIGHTEST);
  text_add(notation->text, precedence < least ? ")" : "");
}

/* No abbreviation hides a mark. While terms are being counted, long ones are not written. */
static void add_term(Notation *notation, Operand term, int least) {
  Abbreviations *abbreviations = notation->abbreviations;
  context_check_stack(notation->text->context);
  tick(notation->text->context, 1);
  uint32_t mark = map_get(&notation->marks, (uintptr_t)term.tree);
  if (mark == MARKED) {
    text_add(notation->text, notation->is_markup ? "<mark>" : "[");
    spell_out(notation, term, notation->is_markup ? least : ANYWHERE);
    text_add(notation->text, notation->is_markup ? "</mark>" : "]");
    return;
  }
  if (!mark && term.shared == UNKNOWN)
    term.shared = abbreviations ? abbreviations_find(abbreviations, term.tree) : 0;
  SharedTerm *shared = !mark && term.shared ? &abbreviations->terms.items[term.shared] : NULL;
  if (shared && !abbreviations->are_chosen) {
    shared->uses++;
    shared->is_outside_chains |= !notation->is_in_chain;
  } else if (shared && shared->is_abbreviated) {
    abbreviations_add_name(notation->text, abbreviations, term.shared);
  } else {
    spell_out(notation, term, least);
  }
}

void notation_add_term(Notation *notation, SyntaxTree term) {
  add_term(notation, (Operand){term, UNKNOWN}, ANYWHERE);
}

void notation_add_literal(Notation *notation, SyntaxTree literal, bool negated) {
  bool holds = (literal->kind == TPTP_NOT) == negated;
  SyntaxTree atom = tree_atom(literal);
  TptpOperation operation = tree_operation(notation->syntax->names, atom);
  if (!tree_is_equation(atom) && !INFIX[operation].opposite) {
    text_add(notation->text, holds ? "" : "~");
    add_application(notation, (Operand){atom, UNKNOWN});
    return;
  }
  notation_add_term(notation, tree_side(atom, 0));
  if (tree_is_equation(atom))
    text_add(notation->text, holds ? " = " : " != ");
  else
    notation_add_string(notation, holds ? INFIX[operation].sign : INFIX[operation].opposite);
  notation_add_term(notation, tree_side(atom, 1));
}

void notation_add_clause(Notation *notation, SyntaxTree clause) {
  if (clause->kind == TPTP_FALSE)
    text_add(notation->text, "$false");
  clause_each_literal (literal, clause) {
    text_add(notation->text, literal > clause + 1 ? " | " : "");
    notation_add_literal(notation, literal, false);
  }
}

void notation_add_definition(Notation *notation, uint32_t term) {
  abbreviations_add_name(notation->text, notation->abbreviations, term);
  text_add(notation->text, " = ");
  spell_out(notation, (Operand){notation->abbreviations->terms.items[term].tree, term}, ANYWHERE);
}
