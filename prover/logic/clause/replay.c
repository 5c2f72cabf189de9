#include "logic/clause/replay.h"

#include <string.h>

#include "logic/clause/assumptions.h"
#include "logic/clause/conclude.h"
#include "logic/clause/steps.h"
#include "logic/term/walk.h"

enum { MANY_CUTS = 32 };

typedef struct {
  ClauseStore *store;
  Proof *proof;
  StepId *steps; /* by clause id; 0 until written */
  /* The main premise of the inference in hand. */
  Literals literals;
  uint32_t variables, assumptions;
  StepId step;
  Terms images; /* of the main premise's variables, then of the partner's */
  Numbers path, parents;
} Replay;

static const char *const RULE_NAMES[] = {
    [RULE_RESOLUTION] = "resolution",
    [RULE_FACTORING] = "factoring",
    [RULE_EQUALITY_RESOLUTION] = "equality_resolution",
    [RULE_EQUALITY_FACTORING] = "equality_factoring",
    [RULE_SUPERPOSITION] = "superposition",
    [RULE_REWRITING] = "rewriting",
    [RULE_SUBSUMPTION_RESOLUTION] = "subsumption_resolution",
    [RULE_CONDENSATION] = "condensation",
    [RULE_SIMPLIFICATION] = "simplification",
};

static void add_position(Replay *replay, Step *step) {
  Context *context = replay->proof->context;
  Numbers *path = &replay->path;
  proof_require_room(replay->proof, (uint64_t)path->count * step->positions.count);
  Numbers copy = {memory_copy(context, path->items, path->count * sizeof(uint32_t)), path->count,
                  path->count};
  vec_push(context, &step->positions, copy);
}

static void add_occurrences(Replay *replay, Step *step, Term term, Term sought, uint32_t turn) {
  Context *context = replay->proof->context;
  tick(context, 1);
  vec_push(context, &replay->path, turn);
  if (term == sought) {
    add_position(replay, step);
  } else if (!term_is_variable(term)) {
    const TermCell *cell = term_cell(replay->store->terms, term);
    for (uint32_t i = 0; i < cell->arity; i++)
      add_occurrences(replay, step, cell->arguments[i], sought, i);
  }
  replay->path.count--;
}

/* The literal of the partner that a subsumption resolution matched to the cut. */
static uint32_t resolving_literal(const Subsumer *subsumer) {
  uint32_t literal = 0;
  while (subsumer->image.items[literal] != subsumer->cut)
    literal++;
  return literal;
}

static void describe_places(Replay *replay, const Inference *inference, Step *step) {
  Context *context = replay->proof->context;
  Rule rule = inference->rule;
  if (rule == RULE_SIMPLIFICATION || rule == RULE_CONDENSATION)
    return;
  vec_push(context, &step->literals, inference->literal);
  if (rule == RULE_SUBSUMPTION_RESOLUTION)
    vec_push(context, &step->literals, resolving_literal(replay->store->subsumer));
  else if (rule != RULE_EQUALITY_RESOLUTION)
    vec_push(context, &step->literals, inference->partner_literal);
  if (rule == RULE_EQUALITY_FACTORING)
    vec_push(context, &step->sides, inference->side);
  if (rule == RULE_EQUALITY_FACTORING || rule == RULE_SUPERPOSITION || rule == RULE_REWRITING)
    vec_push(context, &step->sides, inference->partner_side);
  replay->path.count = 0;
  if (rule == RULE_SUPERPOSITION)
    for (uint32_t i = 0; i < replay->literals.count; i++)
      add_occurrences(replay, step, literal_atom(replay->literals.items[i]), inference->at, i);
  if (rule == RULE_REWRITING) {
    vec_push(context, &replay->path, inference->literal);
    term_at(replay->store->terms, literal_atom(replay->literals.items[inference->literal]),
            inference->at, &replay->path);
    add_position(replay, step);
  }
}

/* What each variable of the premises stands for in the conclusion just made. */
static void find_images(Replay *replay, Rule rule, const Clause *partner) {
  Substitution *substitution = &replay->store->substitution;
  replay->images.count = 0;
  for (uint32_t i = 0; i < replay->variables + (partner ? partner->variables : 0); i++) {
    bool of_partner = i >= replay->variables;
    Term image = term_variable(of_partner ? i - replay->variables : i);
    if (rule_generates(rule))
      image = substitution_apply(substitution, image, of_partner);
    else if (of_partner || rule == RULE_CONDENSATION)
      image = substitution_apply_match(substitution, image);
    vec_push(replay->proof->context, &replay->images, image);
  }
  substitution_reserve(substitution, replay->images.count);
}

/* Their sizes are added up before any is written, since they may double from each to the next. */
static void rename_images(Replay *replay) {
  uint64_t size = 0;
  vec_each (Term, image, &replay->images) {
    *image = substitution_apply(&replay->store->substitution, *image, 0);
    size += term_size(replay->store->terms, *image);
  }
  proof_require_room(replay->proof, size);
}

/* The step concludes the literals in hand. */
static void add_step(Replay *replay, Step *step) {
  Step stated = literals_step(replay->proof, step->rule, replay->store, replay->literals.items,
                              replay->literals.count, replay->assumptions);
  step->formula = stated.formula;
  step->sorts = stated.sorts;
  replay->step = proof_add(replay->proof, step);
}

static void replay_inference(Replay *replay, const Inference *inference) {
  ClauseStore *store = replay->store;
  Proof *proof = replay->proof;
  const Clause *partner = clause_by_id(store, inference->partner);
  LiteralSpan main = literals_span(&replay->literals);
  if (!inference_bind(store, inference, main))
    context_fail(store->context, HALT_FAULT, "a %s step cannot be repeated",
                 RULE_NAMES[inference->rule]);
  bool has_conditions = inference->rule == RULE_REWRITING && partner->length > 1;
  Step step = {.rule = RULE_NAMES[has_conditions ? RULE_SUPERPOSITION : inference->rule],
               .is_clause = true};
  describe_places(replay, inference, &step);
  inference_conclude(store, inference, main);
  find_images(replay, inference->rule, partner);
  substitution_undo(&store->substitution, 0);

  uint32_t main_variables = replay->variables;
  literals_assign(proof->context, &replay->literals, literals_span(&store->conclusion));
  replay->variables = literals_rename(store, replay->literals.items, replay->literals.count);
  step_add_parent(proof->context, &step, replay->step);
  if (partner) {
    step_add_parent(proof->context, &step, replay->steps[partner->id]);
    replay->assumptions = assumptions_union(store, replay->assumptions, partner->assumptions);
  }
  rename_images(replay);
  for (uint32_t i = 0; i < replay->images.count; i++) {
    bool of_partner = i >= main_variables;
    step_bind(proof, store->terms, &step.parents.items[of_partner],
              of_partner ? i - main_variables : i, replay->images.items[i]);
  }
  add_step(replay, &step);
}

/* How many inferences in a row delete a literal with a unit clause. */
static uint32_t count_unit_cuts(const ClauseStore *store, const Inference *chain, uint32_t count) {
  uint32_t cuts = 0;
  while (cuts < count && chain[cuts].rule == RULE_SUBSUMPTION_RESOLUTION &&
         clause_by_id(store, chain[cuts].partner)->length == 1)
    cuts++;
  return cuts;
}

/* Carries out one cut, and appends the images of the unit's variables. */
static void cut_with_unit(Replay *replay, const Inference *cut) {
  ClauseStore *store = replay->store;
  const Clause *unit = clause_by_id(store, cut->partner);
  Literal *place = &replay->literals.items[cut->literal];
  if (!subsumption_resolves(store->subsumer, clause_span(unit), (LiteralSpan){place, 1}, 0))
    context_fail(store->context, HALT_FAULT, "a unit deletion cannot be repeated");
  for (uint32_t i = 0; i < unit->variables; i++)
    vec_push(store->context, &replay->images,
             substitution_apply_match(&store->substitution, term_variable(i)));
  substitution_undo(&store->substitution, 0);
  uint32_t after = --replay->literals.count - cut->literal;
  memmove(place, place + 1, after * sizeof *place);
  tick(store->context, after / 64);
  replay->assumptions = assumptions_union(store, replay->assumptions, unit->assumptions);
}

/* A step for each of many cuts would make the proof quadratic in the clause's length. */
static void replay_unit_cuts(Replay *replay, const Inference *cuts, uint32_t count) {
  ClauseStore *store = replay->store;
  Proof *proof = replay->proof;
  replay->images.count = 0;
  for (uint32_t i = 0; i < count; i++)
    cut_with_unit(replay, &cuts[i]);
  uint32_t main_variables = replay->variables, next = 0;
  replay->variables = literals_rename(store, replay->literals.items, replay->literals.count);
  Step step = {.rule = "unit_propagation", .is_clause = true};
  for (uint32_t i = 0; i <= count; i++) {
    const Clause *unit = i < count ? clause_by_id(store, cuts[i].partner) : NULL;
    StepParent *parent =
        step_add_parent(proof->context, &step, unit ? replay->steps[unit->id] : replay->step);
    for (uint32_t variable = 0; variable < (unit ? unit->variables : main_variables); variable++) {
      Term image = unit ? replay->images.items[next++] : term_variable(variable);
      step_bind(proof, store->terms, parent, variable,
                substitution_apply(&store->substitution, image, 0));
    }
  }
  add_step(replay, &step);
}

static StepId replay_chain(Replay *replay, const Clause *clause) {
  const Derivation *derivation = &clause->derivation;
  const Clause *main = clause_by_id(replay->store, derivation->chain->main);
  literals_assign(replay->proof->context, &replay->literals, clause_span(main));
  replay->variables = main->variables;
  replay->assumptions = main->assumptions;
  replay->step = replay->steps[main->id];
  for (uint32_t i = 0; i < derivation->count;) {
    const Inference *next = &derivation->chain[i];
    uint32_t cuts = count_unit_cuts(replay->store, next, derivation->count - i);
    if (cuts >= MANY_CUTS)
      replay_unit_cuts(replay, next, cuts);
    else if (next->rule != RULE_COPY)
      replay_inference(replay, next);
    i += cuts >= MANY_CUTS ? cuts : 1;
  }
  if (replay->literals.count != clause->length || replay->assumptions != clause->assumptions ||
      memcmp(replay->literals.items, clause->literals, clause->length * sizeof(Literal)) != 0)
    context_fail(replay->store->context, HALT_FAULT, "a derivation leads to another clause");
  return replay->step;
}

static StepId replay_clause(Replay *replay, const Clause *clause) {
  const Derivation *derivation = &clause->derivation;
  if (!derivation->justifier)
    return replay_chain(replay, clause);
  replay->parents.count = 0;
  for (uint32_t i = 0; i < derivation->count; i++)
    vec_push(replay->proof->context, &replay->parents, replay->steps[derivation->parents[i]]);
  return derivation->justifier->justify(derivation->justifier, replay->proof, clause,
                                        replay->parents.items);
}

uint8_t *replay_ancestors(ClauseStore *store, const Clause *clause) {
  uint8_t *is_ancestor = memory_new(store->context, uint8_t, store->clauses.count);
  Numbers pending = {0};
  vec_push(store->context, &pending, clause->id);
  while (pending.count) {
    ClauseId id = vec_pop(&pending);
    if (!is_ancestor[id])
      clause_parents(store, clause_by_id(store, id), &pending);
    is_ancestor[id] = true;
    tick(store->context, 2);
  }
  vec_free(store->context, &pending);
  return is_ancestor;
}

StepId replay_derivation(ClauseStore *store, Proof *proof, const Clause *clause) {
  substitution_undo(&store->substitution, 0);
  const uint8_t *is_ancestor = replay_ancestors(store, clause);
  Replay replay = {store, proof, .steps = memory_new(store->context, StepId, clause->id + 1)};
  for (ClauseId id = 1; id <= clause->id; id++) /* parents are older than their children */
    if (is_ancestor[id])
      replay.steps[id] = replay_clause(&replay, clause_by_id(store, id));
  return replay.steps[clause->id];
}
