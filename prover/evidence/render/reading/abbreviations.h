/* Names for the long terms that recur: t1, t2(X,Y), ... A text is written twice. The first time
 * its terms are counted, then the names are chosen, and the second time they are used. */
#ifndef PROVER_EVIDENCE_RENDER_READING_ABBREVIATIONS_H
#define PROVER_EVIDENCE_RENDER_READING_ABBREVIATIONS_H

#include "base/syntax.h"

enum { MOST_PARAMETERS = 3 };

/* Equal terms have one of these, and its number is larger than those of its arguments. */
typedef struct {
  SyntaxTree tree;
  uint32_t arguments; /* where their numbers start in Abbreviations.arguments */
  uint32_t width;     /* about, in characters */
  uint32_t uses;
  uint32_t name; /* 0 until it is first written */
  uint32_t parameters[MOST_PARAMETERS];
  uint8_t parameter_count; /* its variables; one more than the most stands for any more */
  bool is_outside_chains, is_abbreviated;
} SharedTerm;

typedef struct {
  Context *context;
  const Syntax *syntax;
  VEC(SharedTerm) terms; /* from 1 */
  Numbers arguments, stack;
  Map prefixes; /* a symbol, or a prefix and one more argument, to a prefix */
  Numbers term_of_prefix;
  bool are_chosen;
  const char *stem; /* no symbol is this and a number */
  Numbers named;    /* the terms, by their names */
} Abbreviations;

/* The number of a term; 0 if it is too short to hold an abbreviation. */
uint32_t abbreviations_find(Abbreviations *abbreviations, SyntaxTree term);

void abbreviations_choose(Abbreviations *abbreviations);

/* Appends the name of an abbreviated term. A new one joins `named`. */
void abbreviations_add_name(Text *text, Abbreviations *abbreviations, uint32_t term);

#endif
