/* Terms and clauses as people write them: infix arithmetic, marks and abbreviations. */
#ifndef PROVER_EVIDENCE_RENDER_READING_NOTATION_H
#define PROVER_EVIDENCE_RENDER_READING_NOTATION_H

#include "evidence/render/reading/abbreviations.h"

/* Only the first two are needed. */
typedef struct {
  Text *text;
  const Syntax *syntax;
  bool is_markup; /* HTML, in which a mark is an element and not a pair of brackets */
  bool is_in_chain;
  Abbreviations *abbreviations;
  Map marks; /* by the address of a node */
} Notation;

/* Appends a string of the user's, escaped if need be. */
void notation_add_string(Notation *notation, const char *string);

/* Appends a tree as TPTP has it. */
void notation_add_formula(Notation *notation, SyntaxTree formula);

void notation_add_term(Notation *notation, SyntaxTree term);
void notation_add_clause(Notation *notation, SyntaxTree clause);

/* A negated comparison is written as the opposite one. */
void notation_add_literal(Notation *notation, SyntaxTree literal, bool negated);

/* "t1(X) = f(X,a)", for an abbreviated term. */
void notation_add_definition(Notation *notation, uint32_t term);

/* Marks a subtree of `tree`, until the marks are cleared. */
void notation_mark(Notation *notation, SyntaxTree tree, SyntaxTree part);

#endif
