/* The answer of a refutation: the tuples for which it uses the denial ~answer(X..).
 *
 * A clause of answer literals, and perhaps ground ones such as assumptions, is a disjunctive answer
 * as it stands. Its tuples are read from the clause and not from the resolutions that remove them
 * one by one, since they may share variables. Any other use of the denial must be ground.
 */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "prepare/clausify.h"

typedef struct {
  Proof *proof;
  StepId denial;
  const SymbolInfo *predicate;
  bool *is_collected; /* by step: a resolution whose answer literals are listed already */
  Map listed;         /* from the hash of a tuple to its place in the answer, counted from 1 */
} Extraction;

/* The end of the term or literal that starts here. Notes a variable in it. */
static const char *skip_item(const char *at, bool *has_variable) {
  bool in_word = false;
  for (size_t depth = 0; *at && (depth || !strchr(",) ", *at)); at++) {
    *has_variable |= !in_word && isupper((unsigned char)*at);
    in_word = isalnum((unsigned char)*at) || *at == '_' || *at == '$';
    depth += *at == '(';
    depth -= *at == ')';
    if (*at == '\'' || *at == '"')
      for (char quote = *at++; *at != quote; at++)
        at += *at == '\\';
  }
  return at;
}

static const char *next_literal(const char *end) {
  return *end ? end + strlen(" | ") : end;
}

/* The first argument, if the literal is a positive answer literal. */
static const char *answer_arguments(const Extraction *extraction, const char *literal) {
  size_t length = strlen(extraction->predicate->name);
  return !strncmp(literal, extraction->predicate->name, length) && literal[length] == '('
             ? literal + length + 1
             : NULL;
}

static bool same_tuple(const AnswerTuple *first, const AnswerTuple *second) {
  for (uint32_t i = 0; i < second->count; i++)
    if (strcmp(first->items[i], second->items[i]) != 0)
      return false;
  return true;
}

static void add_tuple(Extraction *extraction, AnswerTuple tuple) {
  Proof *proof = extraction->proof;
  uint64_t hash = 0;
  vec_each (const char *, term, &tuple)
    for (const char *at = *term; *at; at++)
      hash = hash_mix(hash, (unsigned char)*at);
  uint32_t *place = NULL;
  while (*(place = map_at(proof->context, &extraction->listed, hash++)))
    if (same_tuple(&proof->answer.items[*place - 1], &tuple))
      return;
  vec_push(proof->context, &proof->answer, tuple);
  *place = proof->answer.count;
}

static bool is_answer_clause(const Extraction *extraction, const char *clause) {
  bool has_variable = false, ignored = false;
  while (*clause)
    clause = next_literal(
        skip_item(clause, answer_arguments(extraction, clause) ? &ignored : &has_variable));
  return !has_variable;
}

static void add_tuples_of(Extraction *extraction, const char *clause) {
  Context *context = extraction->proof->context;
  Text text = {.context = context};
  bool ignored = false;
  for (; *clause; clause = next_literal(skip_item(clause, &ignored))) {
    const char *argument = answer_arguments(extraction, clause);
    if (!argument)
      continue;
    AnswerTuple tuple = {0};
    while (tuple.count < extraction->predicate->arity) {
      const char *end = skip_item(argument, &ignored);
      text_append(&text, argument, (size_t)(end - argument));
      const char *term = text_take(&text);
      vec_push(context, &tuple, term);
      argument = end + 1;
    }
    add_tuple(extraction, tuple);
  }
  text_free(&text);
}

/* False if the instance is not ground. */
static bool add_instance(Extraction *extraction, const StepParent *denial) {
  AnswerTuple tuple = {0};
  bool has_variable = false;
  for (uint32_t i = 0; i < extraction->predicate->arity; i++) {
    char variable[16];
    snprintf(variable, sizeof variable, "X%u", i);
    const char *term = "X";
    vec_each (StepBinding, binding, &denial->substitution)
      if (!strcmp(binding->variable, variable))
        term = binding->term;
    tick(extraction->proof->context, 4 + denial->substitution.count);
    skip_item(term, &has_variable);
    vec_push(extraction->proof->context, &tuple, term);
  }
  add_tuple(extraction, tuple);
  return !has_variable;
}

static bool take_use(Extraction *extraction, StepId id, uint32_t place) {
  const Step *step = proof_step(extraction->proof, id);
  if (!strcmp(step->rule, "resolution") || !strcmp(step->rule, "subsumption_resolution")) {
    StepId other = step->parents.items[!place].step;
    const char *clause = proof_step(extraction->proof, other)->formula;
    tick(extraction->proof->context, strlen(clause) / 2);
    extraction->is_collected[id] = is_answer_clause(extraction, clause);
    if (extraction->is_collected[id] && !extraction->is_collected[other])
      add_tuples_of(extraction, clause);
  }
  return extraction->is_collected[id] || add_instance(extraction, &step->parents.items[place]);
}

void clausify_extract_answer(const ClauseSet *set, Proof *proof) {
  if (!set->answer_denial)
    return;
  const TermBank *bank = set->store->terms;
  Symbol symbol = literal_cell(bank, set->answer_denial->literals[0])->symbol;
  Extraction extraction = {.proof = proof, .predicate = symbol_info(bank, symbol)};
  extraction.is_collected = memory_new(proof->context, bool, proof->steps.count + 1);
  proof->answer.count = 0;
  for (StepId id = 1; id <= proof->steps.count; id++) {
    const Step *step = proof_step(proof, id);
    tick(proof->context, 1 + step->parents.count);
    if (!strcmp(step->rule, "deny_answer"))
      extraction.denial = id;
    for (uint32_t place = 0; place < step->parents.count; place++)
      if (step->parents.items[place].step == extraction.denial &&
          !take_use(&extraction, id, place)) {
        proof->answer.count = 0;
        return;
      }
  }
}
