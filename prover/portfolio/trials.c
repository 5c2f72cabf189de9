/* A part has all the symbols of the problem, with their types. So a proof of it needs no change to
 * be one of the whole: its new names are new there too. */
#include "portfolio/trials.h"

/* The problem's own tables move when the checker reads into it. */
static void copy_tables(Trials *trials) {
  const TptpProblem *whole = trials->request.problem;
  Context *context = trials->context;
  TptpProblem part = *whole;
  part.formulas = memory_new(context, TptpFormula, whole->formula_count);
  part.symbols = memory_copy(context, whole->symbols, whole->symbol_count * sizeof *whole->symbols);
  const char **names = memory_new(context, const char *, whole->variable_count + whole->file_count);
  part.variables = names;
  part.files = names + whole->variable_count;
  for (uint32_t i = 0; i < whole->variable_count; i++)
    part.variables[i] = whole->variables[i];
  for (uint32_t i = 0; i < whole->file_count; i++)
    part.files[i] = whole->files[i];
  trials->part = part;
}

/* To mention distinct objects is to claim that they differ. That claim goes with the last formula
 * that mentions one. */
static void select_formulas(Trials *trials, const Numbers *formulas) {
  const TptpProblem *whole = trials->request.problem;
  TptpProblem *part = &trials->part;
  if (!part->formulas)
    copy_tables(trials);
  tick(trials->context, 1 + part->symbol_count / 4);
  for (TptpSymbol *symbol = part->symbols; symbol < part->symbols + part->symbol_count; symbol++)
    symbol->is_left_out =
        (symbol->kind == TPTP_OBJECT || symbol->kind == TPTP_NUMERAL) && !symbol->operation;
  part->formula_count = 0;
  vec_each (const uint32_t, index, formulas) {
    SyntaxTree root = whole->formulas[*index].root;
    part->formulas[part->formula_count++] = whole->formulas[*index];
    tick(trials->context, 1 + root->size / 4);
    for (SyntaxTree node = root; node < root + root->size; node++)
      if (node->kind == TPTP_APPLY)
        part->symbols[node->value].is_left_out = false;
  }
}

static void pass_progress(void *argument, const Statistics *so_far) {
  const Trials *trials = argument;
  Statistics total = trials->statistics;
  statistics_add(&total, so_far);
  trials->request.progress(trials->request.user, &total);
}

static void pass_strategy(void *argument, const char *strategy, uint64_t ticks) {
  const Trials *trials = argument;
  trials->request.announce(trials->request.user, strategy, ticks);
}

/* Some halts end only this trial. */
static Ending take_halt(const Trials *trials) {
  Halt halt = trials->latest.halt;
  if (halt == HALT_TIME || halt == HALT_INTERRUPT || halt >= HALT_INPUT)
    context_fail(trials->context, halt, "%s", trials->latest.message);
  return ending_of_halt(halt);
}

static Ending take_model(Trials *trials) {
  if (!trials->verify)
    return ENDING_MODEL;
  const Model *model = portfolio_model(&trials->latest);
  if (!model)
    return take_halt(trials);
  trials->verify(trials->user, &trials->part, NULL, model);
  return ENDING_MODEL;
}

static Ending search(Trials *trials, const Strategy *strategy, uint64_t ticks) {
  uint64_t limit = trials->request.ticks, spent = trials->statistics.ticks;
  if (limit && spent >= limit)
    context_halt(trials->context, HALT_TICKS);
  PortfolioRequest request = {.problem = &trials->part,
                              .budget = trials->request.budget,
                              .strategy = strategy,
                              .ticks = limit && limit - spent < ticks ? limit - spent : ticks,
                              .cores = trials->request.cores,
                              .progress = trials->request.progress ? pass_progress : NULL,
                              .announce = trials->request.announce ? pass_strategy : NULL,
                              .user = trials};
  if (strategy)
    request.cores = 1;
  portfolio_release(&trials->latest);
  portfolio_run(&request, &trials->latest);
  statistics_add(&trials->statistics, &trials->latest.statistics);
  switch (trials->latest.outcome) {
  case OUTCOME_REFUTED:
    return portfolio_proof(&trials->latest) ? ENDING_CONTRADICTION : take_halt(trials);
  case OUTCOME_MODEL:
    return take_model(trials);
  case OUTCOME_SATURATED:
    return ENDING_SATURATION;
  default:
    return take_halt(trials);
  }
}

/* Most formulas of a proof are needed, so the model finder goes first. */
Ending trials_run(Trials *trials, const Numbers *formulas, uint64_t ticks) {
  select_formulas(trials, formulas);
  Strategy finder = strategy_default(), hinted = strategy_default();
  finder.engine = ENGINE_MODELS;
  Ending by_finder = search(trials, &finder, ticks / 4);
  if (by_finder < ENDING_TIME)
    return by_finder;
  StrategyError error;
  if (!trials->request.strategy && trials->hint && strategy_parse(&hinted, trials->hint, &error)) {
    Ending by_hint = search(trials, &hinted, ticks / 4);
    if (by_hint < ENDING_TIME)
      return by_hint;
  }
  Ending ending = search(trials, trials->request.strategy, ticks / 2);
  return ending >= ENDING_TIME && by_finder == ENDING_TICKS ? ENDING_TICKS : ending;
}

void trials_keep(Trials *trials) {
  if (trials->verify)
    trials->verify(trials->user, &trials->part, portfolio_proof(&trials->latest), NULL);
  portfolio_release(&trials->kept);
  trials->kept = trials->latest;
  trials->latest = (PortfolioResult){0};
  trials->hint = trials->kept.strategy;
}

/* Names need not be unique, and a step may have renamed the variables. */
static uint64_t input_key(Context *context, const char *name, SyntaxTree formula) {
  uint64_t key = (uintptr_t)name;
  tick(context, 1 + formula->size / 4);
  for (SyntaxTree node = formula; node < formula + formula->size; node++)
    key = hash_mix(key, key_pair(node->kind, node->kind == TPTP_APPLY ? node->value : 0));
  return key;
}

Numbers trials_used(Trials *trials, const Numbers *formulas, const Proof *proof) {
  Context *context = trials->context;
  const TptpFormula *all = trials->request.problem->formulas;
  Map inputs = {0};
  vec_each (const Step, step, &proof->steps)
    if (step->name)
      *map_at(context, &inputs, input_key(context, step->name, step->formula)) = 1;
  bool uses_goal = false;
  vec_each (const uint32_t, index, formulas)
    uses_goal |= tptp_is_goal(all[*index].role) &&
                 map_get(&inputs, input_key(context, all[*index].name, all[*index].root));
  Numbers used = {0};
  vec_each (const uint32_t, index, formulas) {
    const TptpFormula *formula = &all[*index];
    if (tptp_is_goal(formula->role)
            ? uses_goal
            : map_get(&inputs, input_key(context, formula->name, formula->root)))
      vec_push(context, &used, *index);
  }
  map_free(context, &inputs);
  return used;
}

void trials_end(Trials *trials) {
  portfolio_release(&trials->latest);
}
