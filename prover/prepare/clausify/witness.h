/* Which Skolem function stands for which variable of the input. With their tables, the checker
 * need not search a long run of quantifiers for the values that make a formula true. */
#ifndef PROVER_PREPARE_CLAUSIFY_WITNESS_H
#define PROVER_PREPARE_CLAUSIFY_WITNESS_H

#include "logic/clause/problem.h"
#include "prepare/clausify/clausifier.h"

/* Notes the Skolem functions of an input, if its quantifiers are nested deeply or the problem has
 * numbers. */
void witnesses_note(ClauseSet *set, uint32_t input, const Translation *translation);

/* Whether that has noted any for this input, which must be the latest. */
bool witnesses_are_noted(const ClauseSet *set, uint32_t input);

/* Adds the tables of those functions to the model, but for very large ones. */
void witnesses_add(const ClauseSet *set, const Model *by_symbol, Model *model);

/* For a model with numbers: each Skolem function's values, as a choice for its variable. */
typedef VEC(ModelChoice) ModelChoices;
ModelChoices witnesses_as_choices(const ClauseSet *set, const Model *by_symbol);

#endif
