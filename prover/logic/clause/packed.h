/* Clauses as plain words, so that they can outlive their bank and be built again in another.
 *
 * Both banks must be of problems with the same logic and built-in sorts, in which the clauses'
 * symbols have the same numbers. Symbols that were introduced for the clauses travel with them. */
#ifndef PROVER_LOGIC_CLAUSE_PACKED_H
#define PROVER_LOGIC_CLAUSE_PACKED_H

#include "logic/clause/clause.h"

/* All zero but for the bank. It is scratch, and serves any number of packs. */
typedef struct {
  TermBank *bank;
  Symbol first_new;
  Numbers words;
  Map references; /* by term */
  Terms cells;    /* in the order in which the words make them */
  Terms parameters, sorts;
  Literals literals;
} Packer;

/* Starts `words` afresh, with the bank's symbols from `first_new` on. The clauses may have no
 * other symbols than those, the input's and the built-in ones. */
void pack_begin(Packer *packer, Symbol first_new);
void pack_clause(Packer *packer, const Clause *clause, uint32_t tag);

/* Introduces the new symbols, and calls `take` for each clause. */
typedef void (*PackedSink)(void *user, const Literals *literals, uint32_t tag);
void unpack(Packer *packer, const Numbers *words, PackedSink take, void *user);

#endif
