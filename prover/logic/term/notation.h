/* Untyped TPTP with two notations of Prolog, for terms that people type and read:
 *
 *     [a,b|T]   is '[|]'(a,'[|]'(b,T)), and [] is '[]'
 *     _         is a new variable each time, shown as _1, _2, ...; _Name is an ordinary variable
 *
 * Text that uses neither is read and printed just as in TPTP. */
#ifndef PROVER_LOGIC_TERM_NOTATION_H
#define PROVER_LOGIC_TERM_NOTATION_H

#include "logic/term/syntax.h"

/* Start from {.context = c, .problem = p}. One serves all the texts that share their variables. */
typedef struct {
  Context *context;
  TptpProblem *problem;
  bool has_lists;
  Symbol list_cell, empty_list;
  uint32_t blanks;      /* the `_` that have been parsed */
  Numbers anonymous;    /* their variables' indices, which rise */
  uint32_t underscores; /* the most that come before a digit at the start of a written name */
} Notation;

/* As tptp_parse. The variables of the tree get their own names back in notation_term. */
const TptpNode *notation_parse(Notation *notation, TptpFragment fragment, const char *name,
                               const char *text, size_t length, TptpMessage *error);

/* As term_from_syntax, for a part of such a tree. Anonymous variables may get other names. */
Term notation_term(Notation *notation, TermBank *bank, const TptpNode *node, VariableNames *names);

bool notation_is_anonymous(const Notation *notation, Term variable);

/* Variable i is called names[i], or without `names` the prefix and i. */
typedef struct {
  const char *const *names;
  const char *prefix;
} Naming;

/* Appends a term or an atom, without spaces. */
void notation_print(Text *text, const Notation *notation, const TermBank *bank, Term term,
                    Naming naming);

#endif
