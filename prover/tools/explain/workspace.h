/* What every explaining command works with: the reader's symbols, a term bank and a substitution.
 * Everything lives in the context. Use it under context_run, on a deep stack. */
#ifndef PROVER_TOOLS_EXPLAIN_WORKSPACE_H
#define PROVER_TOOLS_EXPLAIN_WORKSPACE_H

#include "logic/clause/literal.h"
#include "logic/term/notation.h"
#include "logic/term/substitution.h"

typedef void (*WarningHook)(void *unused, const TptpMessage *warning);

typedef struct Workspace {
  Context *context;
  TptpProblem *problem;
  TermBank *terms;
  Substitution substitution;
  Substitution scratch; /* for use while the other holds bindings; empty between uses */
  VariableNames names;  /* of all the terms read, so that X is the same variable in each */
  Notation notation;    /* of those terms */
  Syntax *syntax;       /* for printing typed clauses */
  Text shown;           /* for a term that is printed, used and forgotten */
  Map tuple_of_arity;
  bool has_own_symbols;
  WarningHook warn;  /* may be NULL */
  TptpMessage error; /* its status is TPTP_OK unless the input was refused */
} Workspace;

Workspace *workspace_new(Context *context, WarningHook warn);

/* Unwinds with HALT_INPUT and the message in `error`, or with the limit that stopped the reader. */
_Noreturn void workspace_refuse(Workspace *workspace, const TptpMessage *error);
void workspace_warn(const Workspace *workspace, const TptpMessage *warning);

/* Brings the symbols that the reader has met into the bank. All TPTP text must have been read
 * before the first call of workspace_symbol or workspace_tuple, whose symbols come after. */
void workspace_adopt_symbols(Workspace *workspace);
Symbol workspace_symbol(Workspace *workspace, const char *name, uint32_t arity);

/* The term or atom for a part of a tree that was parsed in the workspace's notation. */
Term workspace_term(Workspace *workspace, const TptpNode *node);

/* Several terms as one, so that one call of the unifier or one renaming covers them all. */
Term workspace_tuple(Workspace *workspace, const Term *items, uint32_t count);

/* Renames apart: adds *next to each variable's index, then moves *next past the new variables. */
Term workspace_shift(Workspace *workspace, Term term, uint32_t *next);

/* The instance of a term of bank 0, with its free variables numbered from 0. Two terms are
 * variants exactly when these are the same. */
Term workspace_instance(Workspace *workspace, Term term);

/* What a variable of bank 0 is bound to, or NO_TERM. */
static inline Term workspace_value(const Workspace *workspace, Term variable) {
  return workspace->substitution.bindings.items[binding_slot(variable, 0)].value.term;
}

static inline const char *workspace_name(const Workspace *workspace, Term variable) {
  return workspace->names.names.items[variable_index(variable)];
}

/* Unwinds with HALT_LIMIT if a term of that many symbols is too large to write out. */
void workspace_require_printable(Workspace *workspace, uint64_t size);

/* Text that lives as long as the context. The brief form cuts a long term short. */
const char *workspace_show(Workspace *workspace, Term term);
const char *workspace_show_briefly(Workspace *workspace, Term term);
const char *workspace_show_clause(Workspace *workspace, const Literal *literals, uint32_t count);

#endif
