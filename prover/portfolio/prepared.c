/* A query goes through three stages, until one has the verdict:
 *
 *   1. Brief searches of growing excerpts of the problem, of which only a refutation counts.
 *   2. The strategy that settled an earlier query late in the schedule, on the whole problem.
 *   3. The schedule.
 *
 * The last two take the axioms' clauses from earlier strategies and queries.
 */
#include "portfolio/prepared.h"

#include <string.h>

#include "portfolio/attempt.h"
#include "prepare/premises/rank.h"

enum {
  LEAST_FORMULAS = 200, /* the schedule starts quickly enough on fewer */
  MOST_LOCAL_SEEDS = 32,
  FIRST_NODES = 100,
  GROWTH = 3,
  LAST_NODES = 100000,
  BASE_TICKS = 30000, /* of the search of an excerpt */
  TICKS_PER_NODE = 60,
  INDEX_SHARE = 16,       /* of the memory limit: the schedule gets back an index that is larger */
  FAVOURITE_GAIN = 4,     /* the schedule took so many times the ticks of its winner */
  FAVOURITE_PATIENCE = 2, /* and the favourite gets so many times those */
  FAVOURITE_RATE = 10000000, /* unless that is more for each second left: a tenth of it */
};

/* The first did best on the large problems of the training sets. With numbers the second leads. */
static const char *const EXCERPT_STRATEGIES[] = {
    "naming=8,eliminate=on,inputs_simplify=off,precedence=arity,new_symbols=high,literals=uniform,"
    "avoid_heads=on,backward_subsume=off,by_age=0,by_order=1,by_weight=8,by_goal=10,by_level=2,"
    "levels=on,by_advice=100,costs=leaves,variable_cost=60,split_inequalities=3,substitute=on,"
    "backward_rewrite=off",
    "engine=triggers",
};

typedef struct {
  Prepared *prepared;
  const PortfolioRequest *request;
  PortfolioResult *result;
  uint32_t first_local;
  Context context; /* of the ranking */
  Statistics spent;
  const Numbers *chosen;
  Attempt *attempt;
} Query;

void prepared_open(Prepared *prepared, TptpProblem *problem, Budget *budget) {
  *prepared = (Prepared){.problem = problem};
  context_open(&prepared->context, budget);
  kept_open(&prepared->clauses, budget);
}

void prepared_close(Prepared *prepared) {
  context_close(&prepared->context);
  kept_close(&prepared->clauses);
}

static void drop_index(Prepared *prepared) {
  context_close(&prepared->context);
  context_open(&prepared->context, prepared->context.budget);
  prepared->index = (PremiseIndex){0};
}

static void update_index(void *argument) {
  Prepared *prepared = argument;
  premise_index_update(&prepared->context, &prepared->index, prepared->problem);
}

/* Every goal is among them: a proof of some would not show their conjunction. */
static Numbers list_seeds(Query *query) {
  uint32_t count = query->prepared->problem->formula_count;
  uint32_t first = query->first_local;
  if (first > count || count - first > MOST_LOCAL_SEEDS)
    first = count;
  Numbers seeds = {0};
  vec_each (uint32_t, goal, &query->prepared->index.goals)
    if (*goal < first)
      vec_push(&query->context, &seeds, *goal);
  for (uint32_t i = first; i < count; i++)
    vec_push(&query->context, &seeds, i);
  return seeds;
}

static void make_excerpt(void *argument) {
  Query *query = argument;
  Attempt *attempt = query->attempt;
  attempt->excerpt = excerpt_new(&attempt->context, query->prepared->problem, query->chosen);
  attempt->problem = &attempt->excerpt->problem;
  if (prepare_needs_relevance(&attempt->strategy))
    attempt->relevance = relevance_index_new(&attempt->context, attempt->problem);
}

static void start_attempt(Query *query, const char *line, uint64_t ticks) {
  const PortfolioRequest *request = query->request;
  Strategy strategy = strategy_default();
  StrategyError error;
  if (!strategy_parse(&strategy, line, &error))
    context_fail(&query->context, HALT_FAULT, "%.200s", error.cause);
  query->attempt = attempt_new(request->problem, NULL, &strategy, request->budget);
  if (!query->attempt)
    context_halt(&query->context, HALT_MEMORY);
  strategy_print(&strategy, query->result->strategy);
  if (request->announce)
    request->announce(request->user, query->result->strategy, ticks);
}

/* Whether the search of the chosen formulas came to its end. A limit that stops it is left for the
 * schedule to meet, but a fault must not be hidden. */
static bool search_excerpt(Query *query, const char *line, uint64_t ticks) {
  start_attempt(query, line, ticks);
  Attempt *attempt = query->attempt;
  Halt halt = context_run(&attempt->context, make_excerpt, query);
  if (!halt)
    halt = attempt_run(attempt, ticks, ticks);
  attempt->context.statistics.ticks = attempt->context.ticks;
  statistics_add(&query->spent, &attempt->context.statistics);
  if (halt == HALT_FAULT)
    context_fail(&query->context, halt, "%s", attempt->context.message);
  query->attempt = NULL;
  bool is_finished = !halt && attempt->is_finished;
  if (halt || attempt->outcome != OUTCOME_REFUTED) {
    attempt_free(attempt);
    return is_finished;
  }
  query->result->winner = attempt;
  query->result->outcome = OUTCOME_REFUTED;
  query->result->uses_goal = attempt->uses_goal;
  query->spent.irrelevant_formulas += query->request->problem->formula_count - query->chosen->count;
  return true;
}

/* Half of a limit on ticks is kept for the schedule. */
static bool can_afford(const Query *query, uint64_t ticks) {
  uint64_t limit = query->request->ticks;
  return !limit || query->spent.ticks + query->context.ticks + ticks <= limit / 2;
}

/* Whether more ticks would be of no use. With numbers, one engine's end is not the other's. */
static bool search_chosen(Query *query, uint64_t ticks) {
  bool has_numbers = query->prepared->problem->has_arithmetic, is_finished = false;
  for (unsigned i = 0; i < 2 && can_afford(query, ticks); i++) {
    context_poll(&query->context);
    is_finished = search_excerpt(query, EXCERPT_STRATEGIES[i ^ has_numbers], ticks);
    if (query->result->winner || (is_finished && !has_numbers))
      break;
  }
  return is_finished;
}

/* The sizes stop short of the problem's, so that all this costs about as much as the first slices
 * of the schedule would. */
static void search_excerpts(void *argument) {
  Query *query = argument;
  const TptpProblem *problem = query->prepared->problem;
  const PremiseIndex *index = &query->prepared->index;
  Numbers seeds = list_seeds(query);
  if (!seeds.count)
    return;
  Ranking *ranking = ranking_new(&query->context, index, problem, &seeds);
  uint32_t exhausted = 0; /* the size of an excerpt whose search came to its end */
  for (uint64_t nodes = FIRST_NODES; nodes <= LAST_NODES && nodes <= index->occurrences.count;
       nodes *= GROWTH) {
    uint64_t ticks = BASE_TICKS + TICKS_PER_NODE * nodes;
    if (query->result->winner || !can_afford(query, ticks))
      return;
    query->chosen = ranking_extend(ranking, nodes);
    if (query->chosen->count > problem->formula_count / 2)
      return;
    if (query->chosen->count > exhausted && search_chosen(query, ticks))
      exhausted = query->chosen->count;
  }
}

/* The work of indexing is not counted, as that of reading is not: so the ticks of a query do not
 * depend on the queries before it. */
static bool settle_by_excerpts(Query *query) {
  Prepared *prepared = query->prepared;
  Budget *budget = query->request->budget;
  Halt halt = context_run(&prepared->context, update_index, prepared);
  context_open(&query->context, budget);
  if (!halt)
    halt = context_run(&query->context, search_excerpts, query);
  attempt_free(query->attempt);
  query->spent.ticks += query->context.ticks;
  if (halt == HALT_FAULT)
    memcpy(query->result->message, query->context.message, sizeof query->result->message);
  context_close(&query->context);
  if (query->result->winner)
    return true;
  if (halt == HALT_MEMORY ||
      (budget->memory_limit && prepared->context.memory_used > budget->memory_limit / INDEX_SHARE))
    drop_index(prepared);
  query->result->halt = halt == HALT_MEMORY ? HALT_NONE : halt;
  return query->result->halt;
}

/* Under a limit on ticks there is no favourite, so that the outcome is that of a new prover. */
static bool settle_by_favourite(Query *query) {
  const Prepared *prepared = query->prepared;
  PortfolioRequest request = *query->request;
  Strategy strategy = strategy_default();
  StrategyError error;
  if (request.ticks || !prepared->favourite_ticks ||
      !strategy_parse(&strategy, prepared->favourite, &error))
    return false;
  request.strategy = &strategy;
  request.cores = 1;
  request.ticks = FAVOURITE_PATIENCE * prepared->favourite_ticks;
  double deadline = request.budget->deadline;
  if (deadline && (deadline - clock_seconds()) * FAVOURITE_RATE < (double)request.ticks)
    return false;
  portfolio_run(&request, query->result);
  if (query->result->outcome || query->result->halt == HALT_FAULT)
    return true;
  statistics_add(&query->spent, &query->result->statistics);
  portfolio_release(query->result);
  return false;
}

static void run_schedule(Query *query) {
  Prepared *prepared = query->prepared;
  PortfolioResult *result = query->result;
  PortfolioRequest request = *query->request;
  if (request.ticks)
    request.ticks = request.ticks > query->spent.ticks ? request.ticks - query->spent.ticks : 1;
  portfolio_run(&request, result);
  if (result->winner && result->winner->context.ticks < result->statistics.ticks / FAVOURITE_GAIN) {
    memcpy(prepared->favourite, result->strategy, sizeof prepared->favourite);
    prepared->favourite_ticks = result->winner->context.ticks;
  }
}

void prepared_run(Prepared *prepared, const PortfolioRequest *request, uint32_t first_local,
                  PortfolioResult *result) {
  assert(request->problem == prepared->problem);
  if (request->strategy || request->problem->formula_count < LEAST_FORMULAS) {
    portfolio_run(request, result);
    return;
  }
  *result = (PortfolioResult){0};
  kept_update(&prepared->clauses, prepared->problem);
  PortfolioRequest keeping = *request;
  /* Kept clauses take fewer ticks, so they could change what is found within a limit on those. */
  keeping.kept = request->ticks ? NULL : &prepared->clauses;
  Query query = {prepared, &keeping, result, .first_local = first_local};
  if (!settle_by_excerpts(&query) && !settle_by_favourite(&query))
    run_schedule(&query);
  statistics_add(&result->statistics, &query.spent);
}
