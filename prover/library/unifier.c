/* Unification and matching of terms given as text, which are read into a problem of their own. */
#include <string.h>

#include "library/prover.h"
#include "logic/term/notation.h"
#include "logic/term/unify.h"

typedef struct {
  Resolvent *prover;
  const char *texts[2], *labels[2];
  bool is_match;
  Context *context;
  ResolventUnifier *outcome; /* NULL if a term could not be read */
} Request;

static bool is_free(const Substitution *substitution, uint32_t variable) {
  Bound bound = substitution_resolve(substitution, (Bound){term_variable(variable), 0});
  return bound.term == term_variable(variable);
}

/* Applying a unifier renumbers the free variables. Returns their names by the new numbers. */
static const char **renumber_free(Substitution *substitution, const VariableNames *variables) {
  const char **names =
      memory_new(substitution->terms->context, const char *, variables->names.count);
  substitution_begin_renaming(substitution);
  for (uint32_t i = 0; i < variables->names.count; i++)
    if (is_free(substitution, i))
      names[variable_index(substitution_apply(substitution, term_variable(i), 0))] =
          variables->names.items[i];
  return names;
}

static ResolventSubstitution write_bindings(Substitution *substitution, const Notation *notation,
                                            const VariableNames *variables, bool is_match) {
  Context *context = substitution->terms->context;
  const char **names = is_match ? variables->names.items : renumber_free(substitution, variables);
  ResolventBinding *bindings = memory_new(context, ResolventBinding, variables->names.count);
  Term *values = memory_new(context, Term, variables->names.count);
  uint64_t size = 0;
  size_t count = 0;
  for (uint32_t i = 0; i < variables->names.count; i++) {
    if (is_free(substitution, i) || notation_is_anonymous(notation, term_variable(i)))
      continue;
    values[count] = is_match ? substitution_apply_match(substitution, term_variable(i))
                             : substitution_apply(substitution, term_variable(i), 0);
    size += term_size(substitution->terms, values[count]);
    bindings[count++].variable = variables->names.items[i];
  }
  if (2 * size > PROOF_MAX_BYTES)
    context_fail(context, HALT_LIMIT, "the terms unify, but the unifier is too large to write out");
  tick(context, size);
  Text text = {.context = context};
  for (size_t i = 0; i < count; i++) {
    notation_print(&text, notation, substitution->terms, values[i], (Naming){.names = names});
    bindings[i].term = text_take(&text);
  }
  return (ResolventSubstitution){count, bindings};
}

static void solve(void *argument) {
  Request *request = argument;
  Context *context = request->context;
  TptpProblem *problem = syntax_new_problem(context, budget_hooks(context->budget));
  Notation notation = {.context = context, .problem = problem};
  const TptpNode *trees[2];
  for (int i = 0; i < 2; i++) {
    TptpMessage error;
    trees[i] = notation_parse(&notation, TPTP_A_TERM, request->labels[i], request->texts[i],
                              strlen(request->texts[i]), &error);
    if (!trees[i]) {
      prover_fail_reading(request->prover, &error);
      return;
    }
  }
  TermBank *bank = term_bank_new(context, problem);
  VariableNames variables = {0};
  Term left = notation_term(&notation, bank, trees[0], &variables);
  Term right = notation_term(&notation, bank, trees[1], &variables);
  Substitution substitution;
  substitution_init(&substitution, bank);
  substitution_reserve(&substitution, variables.names.count);
  ResolventUnifier *outcome = memory_new(context, ResolventUnifier, 1);
  outcome->found = request->is_match ? match(&substitution, left, right)
                                     : unify(&substitution, left, 0, right, 0);
  if (outcome->found)
    outcome->substitution = write_bindings(&substitution, &notation, &variables, request->is_match);
  request->outcome = outcome;
}

/* A term may be part of the last outcome, so that is freed only afterwards. */
static const ResolventUnifier *run(Request request) {
  Resolvent *prover = request.prover;
  if (!request.texts[0] || !request.texts[1]) {
    prover_fail(prover, RESOLVENT_INPUT_ERROR, "a term is NULL");
    return NULL;
  }
  prover->unifying_turn = !prover->unifying_turn;
  request.context = &prover->unifying[prover->unifying_turn];
  prover_run(prover, request.context, solve, &request);
  context_close(&prover->unifying[!prover->unifying_turn]);
  return request.outcome;
}

const ResolventUnifier *resolvent_unify(Resolvent *prover, const char *left, const char *right) {
  return run((Request){prover, {left, right}, {"left", "right"}, .is_match = false});
}

const ResolventUnifier *resolvent_match(Resolvent *prover, const char *pattern,
                                        const char *subject) {
  return run((Request){prover, {pattern, subject}, {"pattern", "subject"}, .is_match = true});
}
