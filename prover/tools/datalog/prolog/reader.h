/* Reads pure Prolog and Datalog from a text in memory.
 *
 *     clause = atom . | atom :- body .        body = atom | term = term | ( body ) | body , body
 *     term   = Variable | number | "string" | name | name(terms) | [] | [terms] | [terms|term]
 *
 * The declarations `table`, `dynamic` and `discontiguous` are skipped. The cut, built-in
 * predicates, other operators and other directives are refused, with workspace_refuse. */
#ifndef PROVER_TOOLS_DATALOG_PROLOG_READER_H
#define PROVER_TOOLS_DATALOG_PROLOG_READER_H

#include "tools/datalog/program.h"
#include "tools/explain/input.h"

/* The program must be empty. No TPTP text may be read into its workspace afterwards. */
void prolog_read_program(Program *program, InputText input);

/* A body, with or without `?-` and the full stop, for a program that was read as Prolog. */
Goal prolog_read_goal(Program *program, InputText input);

#endif
