/* Lex-leader constraints (Crawford, Ginsberg, Luks and Roy). Read a structure's cells in a fixed
 * order, as a binary number. Among isomorphic structures one has the greatest, and no exchange of
 * two elements makes that greater. Requiring this keeps a member of every class, and few others.
 * Unlike symmetry.h, it looks at the input's symbols alone, and at predicates too. */
#ifndef PROVER_GROUND_MODELS_LEADER_H
#define PROVER_GROUND_MODELS_LEADER_H

#include "ground/models/entries.h"

void leader_require(Entries *entries);

#endif
