/* The formulas that matter to a refutation, with the evidence checked if that was asked for. */
#include "portfolio/minimize.h"

#include "library/further.h"

typedef struct {
  Resolvent *prover;
  Minimizer minimizer;
  const Report *report; /* that is being checked */
} Minimizing;

static void verify_report(void *argument) {
  const Minimizing *minimizing = argument;
  further_verify(minimizing->prover, minimizing->minimizer.trials.context, minimizing->report);
}

static void swap_left_out(TptpSymbol *symbols, TptpSymbol *others, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    bool is_left_out = symbols[i].is_left_out;
    symbols[i].is_left_out = others[i].is_left_out;
    others[i].is_left_out = is_left_out;
  }
}

/* The checker reads into its problem, which only the prover's own allows. So for a moment that one
 * has just the formulas and the distinct objects of the part. */
static void verify_model(Minimizing *minimizing, const TptpProblem *part, const Model *model) {
  TptpProblem *problem = minimizing->prover->problem;
  Context *context = minimizing->minimizer.trials.context;
  bool has_goal = false;
  for (uint32_t i = 0; i < part->formula_count; i++)
    has_goal |= tptp_is_goal(part->formulas[i].role);
  Report report = {"part",
                   has_goal ? "CounterSatisfiable" : "Satisfiable",
                   "",
                   .evidence = EVIDENCE_MODEL,
                   .model = model,
                   .input = part};
  TptpProblem whole = *problem;
  problem->formulas = part->formulas;
  problem->formula_count = part->formula_count;
  problem->single_goal = 0;
  swap_left_out(problem->symbols, part->symbols, part->symbol_count);
  minimizing->report = &report;
  Halt halt = context_run(context, verify_report, minimizing);
  minimizing->report = NULL;
  swap_left_out(problem->symbols, part->symbols, part->symbol_count);
  problem->formulas = whole.formulas;
  problem->formula_count = whole.formula_count;
  problem->single_goal = whole.single_goal;
  problem->unchanged = whole.unchanged;
  if (halt)
    context_halt(context, halt);
}

/* A proof is checked against the whole problem. */
static void verify(void *argument, const TptpProblem *part, const Proof *proof,
                   const Model *model) {
  Minimizing *minimizing = argument;
  Context *context = minimizing->minimizer.trials.context;
  if (model) {
    verify_model(minimizing, part, model);
    return;
  }
  Report report = further_report(minimizing->prover, context, proof);
  further_verify(minimizing->prover, context, &report);
}

static void view_needs(void *argument) {
  Result *result = argument;
  vec_reserve(&result->lasting, &result->needs, result->further.minimality.needs.count);
  vec_each (const Need, need, &result->further.minimality.needs)
    result->needs.items[result->needs.count++] =
        (ResolventNeed){need->name, (ResolventEnding)need->ending};
}

static void minimize_result(void *argument) {
  Resolvent *prover = argument;
  Result *result = &prover->result;
  result_build_evidence(prover);
  if (!result->proof)
    return;
  Minimizing minimizing = {.prover = prover};
  Trials *trials = &minimizing.minimizer.trials;
  *trials =
      (Trials){&result->lasting, further_request(prover), prover->options.check ? verify : NULL,
               &minimizing, .hint = result->search.strategy};
  Halt halt = minimize(&minimizing.minimizer, result->proof, &result->further.minimality);
  if (trials->kept.winner) {
    result->further.answers = ENDING_NONE;
    result->answers.count = 0;
  }
  trials->kept.statistics = trials->statistics;
  further_take_search(prover, &trials->kept, halt >= HALT_INPUT ? result->lasting.message : NULL);
  result->needs.count = 0;
  context_run(&result->lasting, view_needs, result);
}

bool resolvent_minimize(Resolvent *prover) {
  const Result *result = &prover->result;
  if (result->status != RESOLVENT_THEOREM && result->status != RESOLVENT_UNSATISFIABLE)
    return false;
  prover_start_clock(prover);
  prover_run_deep(prover, minimize_result, prover);
  bool is_minimal = resolvent_need(prover, 0);
  vec_each (const ResolventNeed, need, &result->needs)
    is_minimal &= ending_is_satisfiable((Ending)need->ending);
  return is_minimal;
}

const ResolventNeed *resolvent_need(const Resolvent *prover, size_t index) {
  const Result *result = &prover->result;
  bool is_listed = resolvent_is_verdict(result->status) && index < result->needs.count;
  return is_listed ? &result->needs.items[index] : NULL;
}

ResolventEnding resolvent_smaller_conflict(const Resolvent *prover) {
  return (ResolventEnding)result_further(&prover->result).minimality.smaller;
}
