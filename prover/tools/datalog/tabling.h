/* Backchaining with tables (OLDT resolution), with the occurs check.
 *
 * Each subgoal, up to renaming, is solved once and has a table of its answers. A clause whose next
 * body atom is that subgoal waits on the table, and goes on once with each answer, whenever it
 * comes. So left recursion and cycles end, and on Datalog the search always does. Work is taken
 * first come, first served, so every answer is reached even when there is no end. */
#ifndef PROVER_TOOLS_DATALOG_TABLING_H
#define PROVER_TOOLS_DATALOG_TABLING_H

#include "tools/datalog/program.h"

typedef struct Tabling Tabling;

/* Why an answer holds: a clause, and an answer for each atom of its body, the last one first. */
typedef struct Support {
  Term atom; /* the answer; NO_TERM while some of the body is left */
  const DefiniteClause *clause;
  const struct Support *earlier; /* for the atoms before; NULL when there are none */
  const struct Support *last;    /* NULL when no atom has been solved */
} Support;

/* The goal is the body of `question`, whose head shapes the answers. With `keep_supports`, each
 * answer comes with its proof. Everything lives in the workspace's context. */
Tabling *tabling_new(const Program *program, const DefiniteClause *question, bool keep_supports);

/* Searches until it has the next instance of the question's head, with its variables numbered from
 * 0. NO_TERM when there are no more. */
Term tabling_next(Tabling *tabling, const Support **support);

/* Whether it is known, without more work, that no further answer will come. */
bool tabling_is_exhausted(const Tabling *tabling);

/* All the answers to a call, whose variables are numbered in order of occurrence. This finishes all
 * the work that is left, so it is for a search that has run out of work. */
const Terms *tabling_answers_to(Tabling *tabling, Term call);

#endif
