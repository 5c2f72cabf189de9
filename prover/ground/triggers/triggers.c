/* The core finds an assignment for the ground clauses. A round then adds instances that the
 * assignment does not satisfy: by matching if it can, and else by enumeration. When enumeration
 * over all terms finds every instance true, the classes are a model of the clauses. */
#include "ground/triggers/select.h"
#include "ground/triggers/state.h"
#include "prepare/preprocess/confirm.h"

enum { FIRST_MATCHING_EFFORT = 20000, FIRST_ENUMERATION_EFFORT = 1000, FILLING_EFFORT = 500 };
enum { ENUMERATED_GROWTH = 8 }; /* a round may enlarge the graph by about one part in this many */
enum { PERCENT = 100, WAKING_SHARE = 25, CATCHING_UP_SHARE = 20 };

/* A clause such as X = nil | X = cons(head(X), tail(X)), which lists the cases of a whole sort. */
static bool lists_cases(const TermBank *bank, const Clause *clause) {
  for (uint32_t i = 0; i < clause->length; i++) {
    Literal literal = clause->literals[i];
    if (literal_is_negative(literal) || literal_cell(bank, literal)->symbol != EQUALITY ||
        !(term_is_variable(literal_side(bank, literal, 0)) ||
          term_is_variable(literal_side(bank, literal, 1))))
      return false;
  }
  return clause->variables == 1 && clause->length > 1;
}

static void add_quantified(Triggers *engine, const Clause *clause, const Shift *shift) {
  ClauseStore *store = engine->set->store;
  Quantified quantified = {.clause = clause, .shift = shift, .effort = FIRST_MATCHING_EFFORT};
  const Clause *whole = shift ? shift->original : clause; /* a shift may lose a variable */
  quantified.sorts = literals_variable_sorts(store->terms, whole->literals, whole->length);
  quantified.lists_cases = lists_cases(store->terms, clause);
  if (engine->arithmetic && !shift) {
    quantified.solvable = bare_variables(store->terms, clause, &quantified.sorts, true);
    quantified.bounded = bare_variables(store->terms, clause, &quantified.sorts, false);
  }
  PatternSets triggers = {0};
  select_triggers(store, clause, &engine->strategy, &triggers);
  vec_each (Terms, patterns, &triggers) {
    for (uint32_t first = 0; first < patterns->count; first++)
      vec_push(engine->context, &quantified.programs,
               program_compile(store->terms, patterns, first));
    vec_free(engine->context, patterns);
  }
  vec_free(engine->context, &triggers);
  vec_push(engine->context, &engine->quantified, quantified);
  vec_extend(engine->context, &engine->values, clause->variables);
}

static void add_shifts(Triggers *engine, const Clause *clause) {
  Shifts shifts = shifts_of(engine->set->store->terms, clause);
  vec_each (const Shift, shift, &shifts)
    add_quantified(engine, shift->shifted, shift);
}

static void add_clause(Triggers *engine, const Clause *clause) {
  if (clause->variables) {
    add_quantified(engine, clause, NULL);
    if (engine->arithmetic && engine->strategy.trigger_shift)
      add_shifts(engine, clause);
    return;
  }
  CoreSpan literals = core_add_instance(engine->core, clause, NULL);
  if (literals.count)
    vec_push(engine->context, &engine->view.instances, (Instance){.literals = literals});
}

/* Each is an element of every model, whether or not a clause names it. */
static void add_distinct_objects(Triggers *engine) {
  TermBank *bank = engine->set->store->terms;
  for (Symbol symbol = 0; symbol < bank->signature.symbols.count; symbol++)
    if (symbol_info(bank, symbol)->is_distinct && !symbol_info(bank, symbol)->operation)
      core_node(engine->core, term_make(bank, symbol, NULL));
}

static void join_arithmetic(Triggers *engine) {
  bool has_variables = false;
  vec_each (Clause *, clause, &engine->set->clauses)
    has_variables |= (*clause)->variables > 0;
  const Strategy *strategy = &engine->strategy;
  SolverSettings settings = {.patience = has_variables ? (uint32_t)strategy->trigger_patience : 0,
                             .equates_all = has_variables && strategy->trigger_equate,
                             .pair_period = (uint32_t)strategy->trigger_pairs};
  engine->arithmetic = arithmetic_join(engine->core, engine->set->store, settings);
}

/* Whether some variable is beyond what arithmetic solves for. */
static bool needs_triggers(const Triggers *engine) {
  TermBank *bank = engine->set->store->terms;
  bool is_needed = false;
  vec_each (Clause *const, place, &engine->set->clauses) {
    const Clause *clause = *place;
    if (is_needed || !clause->variables)
      continue;
    if (!engine->arithmetic)
      return true;
    Terms sorts = literals_variable_sorts(bank, clause->literals, clause->length);
    Numbers solvable = bare_variables(bank, clause, &sorts, true);
    is_needed = solvable.count < clause->variables;
    vec_free(engine->context, &solvable);
    vec_free(engine->context, &sorts);
  }
  return is_needed;
}

Triggers *triggers_new(ClauseSet *set, const Strategy *strategy) {
  Context *context = set->store->context;
  Triggers *engine = memory_new(context, Triggers, 1);
  *engine = (Triggers){.context = context, .set = set, .strategy = *strategy};
  engine->core = core_new(set->store);
  if (set->store->terms->arithmetic)
    join_arithmetic(engine);
  core_set_lazy(engine->core, strategy->trigger_lazy && needs_triggers(engine));
  engine->effort = FIRST_ENUMERATION_EFFORT;
  engine->domains.view = &engine->view;
  view_init(&engine->view, context, engine->core);
  for (int of_goal = true; of_goal >= 0; of_goal--) {
    vec_each (Clause *, clause, &set->clauses)
      if ((*clause)->from_goal == of_goal)
        add_clause(engine, *clause);
    view_date_nodes(&engine->view, of_goal ? 0 : (uint32_t)strategy->trigger_goal);
  }
  add_distinct_objects(engine);
  view_date_nodes(&engine->view, (uint32_t)strategy->trigger_goal);
  return engine;
}

Node *values_clear(Triggers *engine, const Quantified *quantified) {
  for (uint32_t i = 0; i < quantified->clause->variables; i++)
    engine->values.items[i] = NO_NODE;
  return engine->values.items;
}

bool values_fill(Triggers *engine, const Quantified *quantified, uint64_t give_up,
                 bool (*found)(void *), void *user) {
  Enumeration enumeration = {.sorts = &quantified->sorts,
                             .variables = quantified->clause->variables,
                             .values = engine->values.items,
                             .give_up = give_up,
                             .found = found,
                             .user = user};
  return enumerate(&engine->domains, &enumeration);
}

/* One clause's turn in a round. */
typedef struct {
  Triggers *engine;
  Quantified *quantified;
  uint32_t generation, wait, wanted;
  bool all_true;
} Turn;

static bool take_filled(void *user) {
  Turn *turn = user;
  Triggers *engine = turn->engine;
  uint32_t generation = turn->generation;
  for (uint32_t i = 0; i < turn->quantified->clause->variables; i++) {
    uint32_t own = view_of(&engine->view, engine->values.items[i])->generation;
    generation = own > generation ? own : generation;
  }
  propose(engine, turn->quantified, engine->values.items, generation + 1 + turn->wait);
  return true;
}

static void take_match(void *user, uint32_t generation) {
  Turn *turn = user;
  bool is_whole = true;
  for (uint32_t i = 0; i < turn->quantified->clause->variables; i++)
    is_whole &= turn->engine->values.items[i] != NO_NODE;
  turn->generation = generation;
  if (is_whole)
    take_filled(turn);
  else
    values_fill(turn->engine, turn->quantified, turn->engine->context->ticks + FILLING_EFFORT,
                take_filled, turn);
}

/* False if its effort did not suffice. */
static bool match_clause(Triggers *engine, Quantified *quantified, bool only_new) {
  Turn turn = {.engine = engine, .quantified = quantified};
  bool is_done = true;
  uint64_t effort = only_new ? (uint64_t)engine->strategy.trigger_effort : quantified->effort;
  vec_each (Program, program, &quantified->programs) {
    Matching matching = {.view = &engine->view,
                         .values = values_clear(engine, quantified),
                         .only_new = only_new,
                         .give_up = engine->context->ticks + effort,
                         .found = take_match,
                         .user = &turn};
    is_done &= program_run(program, &matching);
  }
  return is_done;
}

static void propose_cases(Triggers *engine, Quantified *quantified) {
  Turn turn = {.engine = engine,
               .quantified = quantified,
               .wait = (uint32_t)engine->strategy.trigger_cases - 1};
  values_clear(engine, quantified);
  values_fill(engine, quantified, engine->context->ticks + quantified->effort, take_filled, &turn);
}

/* Takes a new view, and proposes what matches in it for the first time. */
static void look(Triggers *engine, bool everything) {
  view_take(&engine->view, everything);
  engine->domains.is_current = false;
  tick(engine->context, 2 * (uint64_t)engine->quantified.count);
  vec_each (Quantified, quantified, &engine->quantified) {
    quantified->is_behind |= !match_clause(engine, quantified, true);
    if (quantified->lists_cases && quantified->programs.count && engine->strategy.trigger_cases)
      propose_cases(engine, quantified);
  }
}

static void catch_up(Triggers *engine) {
  vec_each (Quantified, quantified, &engine->quantified)
    if (quantified->is_behind) {
      quantified->is_behind = !match_clause(engine, quantified, false);
      quantified->effort += quantified->effort / 2;
    }
}

static bool take_enumerated(void *user) {
  Turn *turn = user;
  Triggers *engine = turn->engine;
  const Node *values = engine->values.items;
  if (view_evaluate(&engine->view, turn->quantified->clause, values) == INSTANCE_TRUE)
    return true;
  turn->all_true = false;
  turn->wanted -= propose_at_once(engine, turn->quantified, values);
  return turn->wanted > 0;
}

/* Whether every instance over the visible classes is true. */
static bool enumerate_clause(Triggers *engine, Quantified *quantified) {
  uint64_t cost = (uint64_t)quantified->clause->size * engine->quantified.count;
  uint32_t wanted = 1 + (uint32_t)(engine->view.nodes.count / ENUMERATED_GROWTH / cost);
  Turn turn = {.engine = engine, .quantified = quantified, .wanted = wanted, .all_true = true};
  values_clear(engine, quantified);
  return values_fill(engine, quantified, engine->context->ticks + engine->effort, take_enumerated,
                     &turn) &&
         turn.all_true;
}

static bool enumerate_all(Triggers *engine) {
  bool all_true = true;
  vec_each (Quantified, quantified, &engine->quantified)
    all_true &= quantified->shift || enumerate_clause(engine, quantified);
  return all_true;
}

static void enumerate_some(Triggers *engine) {
  enumerate_all(engine);
}

/* Does the work if it has had less than this share of the ticks. */
static void do_in_share(Triggers *engine, void (*work)(Triggers *), uint64_t *due, int percent) {
  uint64_t start = engine->context->ticks;
  if (!percent || start < *due)
    return;
  work(engine);
  *due = start + (engine->context->ticks - start) * PERCENT / (uint64_t)percent;
}

static void choose_matches(Triggers *engine) {
  if (engine->arithmetic)
    do_in_share(engine, propose_counterexamples, &engine->next_solving,
                engine->strategy.trigger_solve);
  if (engine->arithmetic)
    do_in_share(engine, propose_bounds, &engine->next_bounds, engine->strategy.trigger_bounds);
  do_in_share(engine, proposals_wake, &engine->next_waking, WAKING_SHARE);
  do_in_share(engine, catch_up, &engine->next_catching_up, CATCHING_UP_SHARE);
  proposals_choose(engine);
  if (engine->batch.count)
    return;
  proposals_wake(engine);
  proposals_choose(engine);
}

/* Fills the batch, or else raises the effort. True if the classes are a model. */
static bool find_instances(Triggers *engine) {
  if (engine->strategy.trigger_relevancy) {
    look(engine, false);
    choose_matches(engine);
    if (!engine->batch.count)
      enumerate_all(engine);
    if (engine->batch.count)
      return false;
  }
  uint32_t nodes = engine->view.nodes.count;
  look(engine, true);
  choose_matches(engine);
  if (engine->batch.count)
    return false;
  if (engine->arithmetic && engine->strategy.trigger_solve)
    propose_counterexamples(engine);
  if (engine->arithmetic && engine->strategy.trigger_solve)
    propose_bounds(engine);
  if (!engine->batch.count && enumerate_all(engine) && nodes == engine->view.nodes.count) {
    bool is_complete = !core_is_lazy(engine->core);
    core_set_lazy(engine->core, false);
    return is_complete;
  }
  if (!engine->batch.count)
    engine->effort *= 2;
  return false;
}

static void add_instances(Triggers *engine) {
  vec_each (Quantified, quantified, &engine->quantified)
    if (!quantified->programs.count && !quantified->shift)
      enumerate_clause(engine, quantified);
  do_in_share(engine, enumerate_some, &engine->next_enumeration,
              engine->strategy.trigger_enumerate);
  if (engine->strategy.trigger_restart)
    core_restart(engine->core);
  proposals_make(engine);
}

/* The instances of a definition soon suffice for a model with numbers, though they never end. So
 * the assignment is tried on the input in the first rounds, and then ever more rarely. */
static Model *guess_model(Triggers *engine) {
  enum { EARLY_ROUNDS = 16, LEAST_EFFORT = 50000 };
  uint64_t round = engine->context->statistics.trigger_rounds;
  if (!engine->set->seeks_numbers || !engine->quantified.count ||
      (round > EARLY_ROUNDS && (round & (round - 1))))
    return NULL;
  return confirm_model(engine->set, core_model(engine->core),
                       LEAST_EFFORT + engine->context->ticks / EARLY_ROUNDS);
}

/* The classes say nothing of the values that a theory adds to a sort, nor of other type instances.
 */
static Finding conclude_model(Triggers *engine, CoreResult result) {
  if (engine->set->seeks_numbers)
    return (Finding){.confirmed = confirm_model(engine->set, core_model(engine->core), UINT64_MAX)};
  if (result != CORE_SATISFIED || core_has_theories(engine->core) ||
      !model_can_interpret(engine->set->store->terms))
    return (Finding){0};
  return (Finding){.satisfiable = true, .model = core_model(engine->core)};
}

bool triggers_run(Triggers *engine, uint64_t pause_at, Finding *finding) {
  *finding = (Finding){0};
  if (engine->set->answer_denial) /* answers are read off resolutions, and this engine makes none */
    return true;
  for (;;) {
    CoreResult result = core_solve(engine->core, pause_at);
    if (result == CORE_PAUSED)
      return false;
    if (result == CORE_REFUTED) {
      finding->refutation = core_refutation(engine->core);
      return true;
    }
    finding->confirmed = guess_model(engine);
    if (finding->confirmed)
      return true;
    bool is_irrefutable =
        engine->arithmetic && result == CORE_SATISFIED && all_hold_by_arithmetic(engine);
    view_date_nodes(&engine->view, engine->generation); /* those that a theory has made */
    engine->context->statistics.trigger_rounds++;
    if (is_irrefutable || !engine->quantified.count || find_instances(engine)) {
      *finding = conclude_model(engine, result);
      finding->is_irrefutable = is_irrefutable;
      return true;
    }
    add_instances(engine);
  }
}
