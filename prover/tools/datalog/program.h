/* A logic program: definite clauses, each with exactly one positive literal, its head. */
#ifndef PROVER_TOOLS_DATALOG_PROGRAM_H
#define PROVER_TOOLS_DATALOG_PROGRAM_H

#include "tools/explain/workspace.h"

typedef struct {
  Term head;
  const Term *body;
  uint32_t length, variables; /* the variables are 0, 1, ... */
  const char *name;           /* of the TPTP formula; NULL for Prolog */
  uint32_t line;
} DefiniteClause;

/* A conjunction of atoms. Its variables are 0, 1, ...; an anonymous one has the name NULL. */
typedef struct {
  Terms atoms;
  VEC(const char *) names;
} Goal;

/* Start from {.workspace = w}. */
typedef struct {
  Workspace *workspace;
  VEC(DefiniteClause) clauses;
  Numbers defined;         /* by symbol: the clauses that have it in their head */
  struct Lexicon *lexicon; /* the names of a Prolog program; NULL for TPTP */
} Program;

/* Copies the body. */
void program_add(Program *program, DefiniteClause clause);

/* Adds the fact X = X, which makes an equation in a body a call like any other. */
void program_add_reflexivity(Program *program);

/* The same program without equations: a clause that has some gives way to its instance under their
 * unifier, or is left out if there is none. */
Program program_solve_equations(const Program *program);

static inline bool program_defines(const Program *program, Symbol predicate) {
  return predicate < program->defined.count && program->defined.items[predicate];
}

/* A term without spaces, a list as [a,b|T], and variable i as the prefix and i. The text holds
 * until the next call. */
const char *program_show(const Program *program, Term term, const char *prefix);

/* The formula's name, or "line 3". */
const char *program_cite(const Program *program, const DefiniteClause *clause);

#endif
