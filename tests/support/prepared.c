#include "tests/support/prepared.h"

#include <stdlib.h>
#include <string.h>

#include "check/check.h"
#include "evidence/trace/trace.h"
#include "logic/clause/replay.h"
#include "prepare/preprocess/repair.h"
#include "tests/support/print.h"

Prepared *prepared_new(const char *text, const char *options) {
  return prepared_keeping(text, options, NULL);
}

Prepared *prepared_keeping(const char *text, const char *options, struct KeptClauses *kept) {
  Prepared *prepared = calloc(1, sizeof *prepared);
  if (!prepared)
    abort();
  prepared->text = text;
  prepared->options = options;
  context_open(&prepared->context, &prepared->budget);
  prepared->problem = tptp_new(&(TptpHooks){0});
  tptp_allow_types(prepared->problem);
  tptp_allow_arithmetic(prepared->problem);
  TptpMessage message;
  if (!tptp_read_text(prepared->problem, "test", text, strlen(text), &(TptpSearchPath){0},
                      &message))
    fail_msg("%s\n%s", message.cause, text);
  Strategy strategy = strategy_default();
  strategy.pure = strategy.unused = strategy.unfold = 0;
  StrategyError error;
  if (!strategy_parse(&strategy, options, &error))
    fail_msg("%s: %s", options, error.cause);
  const RelevanceIndex *index = prepare_needs_relevance(&strategy)
                                    ? relevance_index_new(&prepared->context, prepared->problem)
                                    : NULL;
  prepared->set = prepare_keeping(&prepared->context, prepared->problem, index, &strategy, kept);
  return prepared;
}

void prepared_free(Prepared *prepared) {
  context_close(&prepared->context);
  tptp_free(prepared->problem);
  free(prepared);
}

const char *prepared_show(Prepared *prepared) {
  Text text = {.context = &prepared->context};
  vec_each (Clause *, clause, &prepared->set.clauses) {
    text_add(&text, text.length ? "; " : "");
    literals_print(&text, prepared->set.store->terms, (*clause)->literals, (*clause)->length);
  }
  return text_take(&text);
}

static CheckResult check_evidence(Prepared *prepared, Report report) {
  static const char *const statuses[2][2] = {{"Unsatisfiable", "Theorem"},
                                             {"Satisfiable", "CounterSatisfiable"}};
  bool has_goal = false;
  for (uint32_t i = 0; i < prepared->problem->formula_count; i++) {
    TptpRole role = prepared->problem->formulas[i].role;
    has_goal |= tptp_is_goal(role);
  }
  report.problem = "test";
  report.input = prepared->problem;
  report.strategy = prepared->options;
  report.status = statuses[report.evidence == EVIDENCE_MODEL][has_goal];
  Text text = {.context = &prepared->context};
  trace_write(&text, &report);
  return check_trace_text(prepared->problem, text_string(&text), text.length, &prepared->budget);
}

static StepId last_parent(Justifier *self, Proof *proof, const Clause *clause,
                          const StepId *parents) {
  (void)self, (void)proof;
  return parents[clause->derivation.count - 1];
}

/* One replay writes all the derivations: that of a stand-in with every clause as a parent. The
 * checker looks for $false only after it has accepted every step. */
void prepared_check_derivations(Prepared *prepared) {
  Numbers ids = {0};
  vec_each (Clause *, clause, &prepared->set.clauses)
    vec_push(&prepared->context, &ids, (*clause)->id);
  if (!ids.count)
    return;
  static Justifier gather = {last_parent};
  Proof proof = *proof_new(&prepared->context, prepared->problem);
  replay_derivation(
      prepared->set.store, &proof,
      clause_new_justified(prepared->set.store, NULL, 0, &gather, 0, ids.items, ids.count));
  CheckResult result =
      check_evidence(prepared, (Report){.evidence = EVIDENCE_REFUTATION, .proof = &proof});
  if (result.outcome != CHECK_VERIFIED && !strstr(result.reason, "the last step is not $false"))
    fail_msg("%s\nunder %s:\n%s", result.reason, prepared->options, prepared->text);
}

static uint32_t power(uint32_t base, uint32_t exponent) {
  uint32_t result = 1;
  while (exponent--)
    result *= base;
  return result;
}

void prepared_check_repair(Prepared *prepared, Model *interpretation) {
  const Model *model = repair_model(&prepared->set, interpretation);
  CheckResult result =
      check_evidence(prepared, (Report){.evidence = EVIDENCE_MODEL, .model = model});
  if (result.outcome != CHECK_VERIFIED)
    fail_msg("%s\nunder %s:\n%s", result.reason, prepared->options, prepared->text);
}

#define OPEN UINT32_MAX

typedef struct {
  const ClauseSet *set;
  Model *interpretation;
  Random *random;
  uint32_t *open, range; /* the open entry that evaluation met last, and how many values it has */
} Backtracking;

/* The variables' values are the digits of `instance`. */
static uint32_t value_of(Backtracking *search, Term term, uint32_t instance) {
  uint32_t size = search->interpretation->size, entry = 0;
  if (term_is_variable(term))
    return instance / power(size, variable_index(term)) % size;
  const TermBank *bank = search->set->store->terms;
  const TermCell *cell = term_cell(bank, term);
  uint32_t arity = cell->symbol == EQUALITY ? 2 : cell->arity;
  for (uint32_t i = 0; i < arity; i++) {
    uint32_t value = value_of(search, cell->arguments[i], instance);
    if (value == OPEN)
      return OPEN;
    entry = entry * size + value;
  }
  if (cell->symbol == EQUALITY)
    return entry / size == entry % size;
  uint32_t *place = &search->interpretation->tables.items[cell->symbol].values[entry];
  if (*place == OPEN) {
    search->open = place;
    search->range = symbol_info(bank, cell->symbol)->is_predicate ? 2 : size;
  }
  return *place;
}

/* How many literals of the instance are open, or OPEN if one is true. */
static uint32_t count_open(Backtracking *search, const Clause *clause, uint32_t instance) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < clause->length; i++) {
    uint32_t value = value_of(search, literal_atom(clause->literals[i]), instance);
    if (value == !literal_is_negative(clause->literals[i]))
      return OPEN;
    count += value == OPEN;
  }
  return count;
}

/* Branches on an entry of the instance with the fewest open literals. */
static bool extend(Backtracking *search) {
  uint32_t fewest = OPEN, *entry = NULL, range = 0;
  vec_each (Clause *const, clause, &search->set->clauses)
    for (uint32_t i = power(search->interpretation->size, (*clause)->variables); i--;) {
      uint32_t count = count_open(search, *clause, i);
      if (!count)
        return false;
      if (count < fewest) {
        fewest = count;
        entry = search->open;
        range = search->range;
      }
    }
  if (!entry)
    return true;
  for (uint32_t i = 0, first = random_below(search->random, range); i < range; i++) {
    *entry = (first + i) % range;
    if (extend(search))
      return true;
  }
  *entry = OPEN;
  return false;
}

static Model *model_of_size(TermBank *bank, uint32_t size) {
  if (!model_can_interpret(bank))
    return model_new(&bank->signature, size);
  Model *model = model_for_bank(bank);
  for (uint32_t sort = 0; sort < model_sort_count(model); sort++)
    if (!model_is_typed(model) || !model->sorts.items[sort].is_boolean)
      model_resize_sort(model, sort, size);
  return model;
}

Model *prepared_find_model(Prepared *prepared, uint32_t size, Random *random) {
  Context *context = &prepared->context;
  TermBank *bank = prepared->set.store->terms;
  uint32_t symbols = bank->signature.symbols.count, objects = 0, sorts = 0;
  Model *interpretation = model_of_size(bank, size);
  for (Symbol symbol = 0; symbol < symbols; symbol++) {
    const SymbolInfo *info = symbol_info(bank, symbol);
    uint32_t *values = memory_new(context, uint32_t, power(size, info->arity));
    for (uint32_t i = 0; i < power(size, info->arity); i++)
      values[i] = info->is_distinct ? objects++ : OPEN;
    if (info->is_sort)
      values[0] = size > 1 ? sorts++ % size : 0;
    if (info->origin == SYMBOL_TRUTH)
      values[0] = symbol == term_cell(bank, bank->truth[true])->symbol;
    interpretation->tables.items[symbol].values = values;
  }
  const Clause *denial = prepared->set.answer_denial;
  if (denial) {
    const TermCell *answer = term_cell(bank, literal_atom(denial->literals[0]));
    memset(interpretation->tables.items[answer->symbol].values, 0,
           power(size, answer->arity) * sizeof(uint32_t));
  }
  if (objects > size || !extend(&(Backtracking){&prepared->set, interpretation, .random = random}))
    return NULL;
  for (Symbol symbol = 0; symbol < symbols; symbol++) {
    const SymbolInfo *info = symbol_info(bank, symbol);
    uint32_t *values = interpretation->tables.items[symbol].values;
    for (uint32_t i = 0; i < power(size, info->arity); i++)
      if (values[i] == OPEN)
        values[i] = random_below(random, info->is_predicate ? 2 : size);
  }
  return interpretation;
}
