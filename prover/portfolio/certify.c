/* Plain saturations and the finite model finder take turns, with twice the ticks in each round.
 * The first is the strategy that gave the verdict, as far as the checker can follow it. */
#include "portfolio/certify.h"

#include <stdio.h>

#include "portfolio/attempt.h"
#include "saturate/certificate/certifier.h"

enum { FIRST_TICKS = 250000, MAX_DOUBLINGS = 36 };

/* The preprocessing that is on by default loses the way back to the problem, and the checker does
 * not know the deletion by associativity and commutativity. */
static const char PLAIN[] = "pure=off,unused=off,unfold=off,ac=off";

static const struct {
  const char *line;
  bool follows_winner;
  unsigned share;
} RUNNERS[] = {
    {"", true, 16},
    {"engine=models", false, 8},
    {"split=off", true, 2},
    {"default", false, 2},
    {"split=new,select=always,literals=predicate", false, 2},
    {"ordering=lpo,select=never,literals=predicate", false, 2},
    {"engine=models,model_growth=50,model_patience=3000,model_eager=500", false, 4},
};

enum { RUNNER_COUNT = sizeof RUNNERS / sizeof *RUNNERS };

typedef struct {
  Attempt *attempt; /* NULL before its first turn, and when it is out */
  Certifier *certifier;
  uint64_t until;
  CertifierState state;
  bool is_out;
} Runner;

/* Only what is listed here is taken over, so that a new option of the search stays at its default.
 * These choose the clauses, the ordering, the selection and the order of the work, or replace a
 * clause by a part of it. */
static void follow(Strategy *strategy, const Strategy *winner) {
#define TAKE(option) strategy->option = winner->option
  TAKE(seed);
  TAKE(naming);
  TAKE(miniscoping);
  TAKE(ordering);
  TAKE(precedence);
  TAKE(goal_symbols);
  TAKE(new_symbols);
  TAKE(weights);
  TAKE(weightless);
  TAKE(literals);
  TAKE(prefer);
  TAKE(avoid_heads);
  TAKE(split);
  TAKE(cut);
  TAKE(condense);
  TAKE(by_order);
  TAKE(by_age);
  TAKE(by_weight);
  TAKE(by_goal);
  TAKE(by_length);
  if (winner->select != SELECT_ANY)
    TAKE(select);
#undef TAKE
}

static Strategy strategy_of(unsigned row, const Strategy *winner) {
  Strategy strategy = strategy_default();
  StrategyError error;
  if (RUNNERS[row].follows_winner)
    follow(&strategy, winner);
  bool parsed = strategy_parse(&strategy, RUNNERS[row].line, &error);
  if (strategy.engine == ENGINE_SATURATION)
    parsed &= strategy_parse(&strategy, PLAIN, &error);
  assert(parsed);
  (void)parsed;
  return strategy;
}

/* A model has no answers, so a question needs no predicate for them. */
static const TptpProblem *without_questions(Context *context, const TptpProblem *problem) {
  TptpProblem *copy = memory_copy(context, problem, sizeof *problem);
  copy->formulas = memory_new(context, TptpFormula, problem->formula_count + 1);
  for (uint32_t i = 0; i < problem->formula_count; i++) {
    copy->formulas[i] = problem->formulas[i];
    if (copy->formulas[i].role == TPTP_QUESTION)
      copy->formulas[i].role = TPTP_CONJECTURE;
  }
  return copy;
}

static void prepare_plainly(void *argument) {
  Attempt *attempt = argument;
  attempt->context.statistics.strategies++;
  attempt->problem = without_questions(&attempt->context, attempt->problem);
  attempt->set = prepare(&attempt->context, attempt->problem, NULL, &attempt->strategy);
  assert_pure_predicates(&attempt->set);
}

static void find_witnesses(void *argument) {
  Runner *runner = argument;
  Attempt *attempt = runner->attempt;
  if (!runner->certifier)
    runner->certifier = certifier_new(attempt->saturation);
  runner->state = certifier_run(runner->certifier, runner->until);
  if (runner->state != CERTIFIER_DONE)
    return;
  attempt->proof = certifier_proof(runner->certifier);
  attempt->has_evidence = true;
}

/* A set that the search does not vouch for is tried too: the checker decides. */
static Halt advance(Runner *runner, uint64_t halt_at) {
  Attempt *attempt = runner->attempt;
  bool saturates = attempt->strategy.engine == ENGINE_SATURATION;
  Halt halt = HALT_NONE;
  context_limit_ticks(&attempt->context, halt_at);
  if (saturates && !attempt->set.store)
    halt = context_run(&attempt->context, prepare_plainly, attempt);
  if (!halt && !attempt->is_finished)
    halt = attempt_run(attempt, runner->until, halt_at);
  if (halt || !saturates || !attempt->finding.satisfiable)
    return halt;
  context_limit_ticks(&attempt->context, halt_at);
  return context_run(&attempt->context, find_witnesses, runner);
}

static Outcome outcome_of(const Runner *runner) {
  Outcome outcome = runner->attempt->outcome;
  if (runner->state == CERTIFIER_DONE)
    return OUTCOME_SATURATED;
  return outcome == OUTCOME_SATURATED ? OUTCOME_UNKNOWN : outcome;
}

static void retire(Runner *runner, PortfolioResult *result) {
  if (runner->attempt)
    statistics_add(&result->statistics, &runner->attempt->context.statistics);
  if (runner->attempt != result->winner)
    attempt_free(runner->attempt);
  *runner = (Runner){.is_out = true};
}

/* Returns whether the race goes on. Running out of memory or room ends only this runner. */
static bool take_turn(const PortfolioRequest *request, Runner *runner, PortfolioResult *result) {
  Attempt *attempt = runner->attempt;
  Context *context = &attempt->context;
  strategy_print(&attempt->strategy, result->strategy);
  if (request->announce)
    request->announce(request->user, result->strategy, runner->until);
  uint64_t start = context->ticks, left = request->ticks - result->statistics.ticks;
  Halt halt = advance(runner, request->ticks ? start + left : UINT64_MAX);
  result->statistics.ticks += context->ticks - start;
  result->outcome = halt ? OUTCOME_UNKNOWN : outcome_of(runner);
  if (result->outcome) {
    result->winner = attempt;
    result->halt = HALT_NONE;
    return false;
  }
  if (!halt && request->ticks && result->statistics.ticks >= request->ticks)
    halt = HALT_TICKS;
  if (halt) {
    result->halt = halt;
    snprintf(result->message, sizeof result->message, "%s", context->message);
  }
  if (halt || runner->state == CERTIFIER_FAILED || (attempt->is_finished && !runner->certifier))
    retire(runner, result);
  return !halt || halt == HALT_MEMORY || halt == HALT_LIMIT;
}

static void enter(const PortfolioRequest *request, Runner *runner, Strategy strategy) {
  bool saturates = strategy.engine == ENGINE_SATURATION;
  if (!saturates || !request->problem->has_arithmetic)
    runner->attempt = attempt_new(request->problem, NULL, &strategy, request->budget);
  runner->is_out = !runner->attempt;
  if (runner->attempt && !saturates)
    attempt_pause_anywhere(runner->attempt);
}

void portfolio_certify(const PortfolioRequest *request, const PortfolioResult *verdict,
                       PortfolioResult *result) {
  *result = (PortfolioResult){0};
  Runner runners[RUNNER_COUNT] = {0};
  bool goes_on = true, has_runner = true;
  for (unsigned round = 0; goes_on && has_runner; round += round < MAX_DOUBLINGS) {
    has_runner = false;
    for (unsigned row = 0; row < RUNNER_COUNT && goes_on; row++) {
      Runner *runner = &runners[row];
      if (!round)
        enter(request, runner, strategy_of(row, &verdict->winner->strategy));
      if (runner->is_out)
        continue;
      runner->until += (uint64_t)RUNNERS[row].share * FIRST_TICKS << round;
      goes_on = take_turn(request, runner, result);
      has_runner |= !runner->is_out;
    }
  }
  for (unsigned row = 0; row < RUNNER_COUNT; row++)
    retire(&runners[row], result);
}
