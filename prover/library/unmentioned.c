/* A goal often fails for a misspelt name. So when it is not proved, the symbols in it that no axiom
 * mentions get a warning. A proved goal may well have such symbols, and costs nothing here. */
#include <stdio.h>
#include <string.h>

#include "library/prover.h"
#include "tptp/encoding.h"

enum { MOST_COMPARED = 16 }; /* symbols of the goal that are compared with all others */

typedef struct {
  const TptpFormula *goal;
  const TptpSymbol *symbol;
  const TptpSymbol *nearest; /* NULL if no name is near */
} Unmentioned;

typedef struct {
  Resolvent *prover;
  Context context;
  bool *is_mentioned; /* by symbol */
} Survey;

static bool is_named(const TptpProblem *problem, uint32_t index) {
  const TptpSymbol *symbol = &problem->symbols[index];
  return index != TPTP_EQUALITY && symbol->kind != TPTP_SORT && symbol->kind != TPTP_NUMERAL &&
         !symbol->operation;
}

/* False if there are no axioms. */
static bool mark_mentioned(Survey *survey) {
  const TptpProblem *problem = survey->prover->problem;
  bool has_axioms = false;
  for (uint32_t i = 0; i < problem->formula_count; i++) {
    const TptpNode *root = problem->formulas[i].root;
    if (tptp_is_goal(problem->formulas[i].role))
      continue;
    has_axioms = true;
    for (const TptpNode *node = root; node < root + root->size; node++)
      if (node->kind == TPTP_APPLY)
        survey->is_mentioned[node->value] = true;
  }
  return has_axioms;
}

/* A name is near if about a quarter of its letters differ, and never all. Among equally near ones,
 * a symbol that could stand in the same place wins. */
static const TptpSymbol *nearest_mentioned(const Survey *survey, const TptpSymbol *symbol) {
  const TptpProblem *problem = survey->prover->problem;
  const TptpSymbol *nearest = NULL;
  size_t length = strlen(symbol->name), most = length > 1 ? 1 + length / 4 : 0, best = SIZE_MAX;
  for (uint32_t i = 0; i < problem->symbol_count; i++) {
    const TptpSymbol *other = &problem->symbols[i];
    if (!survey->is_mentioned[i] || !is_named(problem, i) || strlen(other->name) > length + most ||
        strlen(other->name) + most < length)
      continue;
    size_t distance = tptp_edit_distance(symbol->name, length, other->name);
    size_t rank = 2 * distance + (other->kind != symbol->kind || other->arity != symbol->arity);
    if (distance <= most && rank < best) {
      nearest = other;
      best = rank;
    }
  }
  return nearest;
}

static void warn(Survey *survey, const Unmentioned *found) {
  Result *result = &survey->prover->result;
  if (result->unmentioned_count == MOST_UNMENTIONED)
    return;
  const TptpFormula *goal = found->goal;
  Text cause = {.context = &survey->context};
  text_format(&cause, "no axiom mentions `%s`", found->symbol->name);
  if (found->nearest && strcmp(found->nearest->name, found->symbol->name) != 0)
    text_format(&cause, ": did you mean `%s`?", found->nearest->name);
  else if (found->nearest)
    text_format(&cause, " as a %s of arity %u",
                found->symbol->kind == TPTP_PREDICATE ? "predicate" : "function",
                found->symbol->arity);
  TptpMessage warning = {.status = TPTP_WARNING, .line = goal->line, .column = goal->column};
  tptp_copy_utf8(warning.file, sizeof warning.file, survey->prover->problem->files[goal->file]);
  tptp_copy_utf8(warning.cause, sizeof warning.cause, text_string(&cause));
  prover_announce_warning(survey->prover, &warning);
  tptp_copy_utf8(result->unmentioned[result->unmentioned_count++], sizeof *result->unmentioned,
                 goal->line ? string_format(&survey->context, "%s:%u:%u: %s", warning.file,
                                            goal->line, goal->column, warning.cause)
                            : warning.cause);
}

static void survey_goals(void *argument) {
  Survey *survey = argument;
  const TptpProblem *problem = survey->prover->problem;
  survey->is_mentioned = memory_new(&survey->context, bool, problem->symbol_count);
  bool *is_listed = memory_new(&survey->context, bool, problem->symbol_count);
  if (!mark_mentioned(survey))
    return;
  Unmentioned all[MOST_COMPARED];
  uint32_t count = 0;
  for (uint32_t i = 0; i < problem->formula_count; i++) {
    const TptpFormula *goal = &problem->formulas[i];
    const TptpNode *end = tptp_is_goal(goal->role) ? goal->root + goal->root->size : goal->root;
    for (const TptpNode *node = goal->root; node < end && count < MOST_COMPARED; node++) {
      if (node->kind != TPTP_APPLY || !is_named(problem, node->value) ||
          survey->is_mentioned[node->value] || is_listed[node->value])
        continue;
      is_listed[node->value] = true;
      const TptpSymbol *symbol = &problem->symbols[node->value];
      all[count++] = (Unmentioned){goal, symbol, nearest_mentioned(survey, symbol)};
    }
  }
  for (int is_near = true; is_near >= 0; is_near--)
    for (uint32_t i = 0; i < count; i++)
      if ((all[i].nearest != NULL) == is_near)
        warn(survey, &all[i]);
}

/* The limits may have run out by now, and the work is small beside reading the problem. */
void result_warn_of_unmentioned(Resolvent *prover) {
  Survey survey = {.prover = prover};
  context_open(&survey.context, &prover->spare);
  context_run(&survey.context, survey_goals, &survey);
  context_close(&survey.context);
}
