/* How a clause gets into the search, and out of it.
 *
 * A conclusion is simplified and weighed as a draft. Usually only its inference is then kept. It
 * becomes a clause at once if it is to simplify others while passive, or to be split, or is empty.
 */
#include "saturate/invariants.h"
#include "saturate/simplify/rules.h"
#include "saturate/state.h"

enum {
  MAX_NORMALISATIONS = 12, /* of one draft; rewriting need not respect the normal form */
  MAX_CONDITIONAL_STEPS = 50,
};

void add_simplifier(Saturation *saturation, Clause *clause) {
  assert(splitter_assumes(saturation->splitter, clause));
  assert(clause_is_well_typed(saturation->store->terms, clause));
  if (clause->assumptions && !clause_properties(saturation->store, clause)->simplifies)
    splitter_watch(saturation->splitter, clause);
  if (saturation->reasoner && !clause_properties(saturation->store, clause)->simplifies) {
    reasoner_change_simplifier(saturation->reasoner, clause, true);
    reasoner_note(saturation->reasoner, clause);
  }
  simplifier_add(saturation->simplifier, clause);
}

void remove_clause(Saturation *saturation, Clause *clause) {
  if (clause_state(clause) == STATE_ACTIVE) {
    active_change(&saturation->active, clause, false);
    backward_change(&saturation->backward, clause, false);
    if (saturation->reasoner)
      reasoner_change_active(saturation->reasoner, clause, false);
  }
  if (saturation->reasoner && clause->properties && clause->properties->simplifies)
    reasoner_change_simplifier(saturation->reasoner, clause, false);
  simplifier_remove(saturation->simplifier, clause);
  if (clause->properties)
    clause->properties->state = STATE_OUT;
}

/* Under splitting, lists of waiting clauses may still name it. */
static void discard(Saturation *saturation, Clause *clause) {
  remove_clause(saturation, clause);
  if (clause->is_referenced || saturation->splitter)
    return;
  memory_free(saturation->context, clause->properties, properties_size(clause));
  clause_free(saturation->store, clause);
}

static bool is_answer(const Saturation *saturation, LiteralSpan literals) {
  const TermBank *terms = saturation->store->terms;
  const Clause *denial = saturation->set->answer_denial;
  for (uint32_t i = 0; i < literals.count; i++)
    if (!denial || literal_is_negative(literals.items[i]) ||
        literal_cell(terms, literals.items[i])->symbol !=
            literal_cell(terms, denial->literals[0])->symbol)
      return false;
  return true;
}

/* For a new clause. One that is empty or an answer refutes; one that falls apart is split. */
static Simplified split_or_refute(Saturation *saturation, Clause *clause) {
  if (!is_answer(saturation, clause_span(clause)) ||
      (saturation->set->keeps_answers && clause->length)) {
    bool was_split = saturation->splitter && splitter_split(saturation->splitter, clause);
    return was_split ? (Simplified){.fate = FATE_SPLIT} : (Simplified){FATE_KEPT, clause};
  }
  while (clause->length)
    clause = inference_derive(
        saturation->store,
        (Inference){clause->id, saturation->set->answer_denial->id, .rule = RULE_RESOLUTION});
  if (clause->assumptions)
    splitter_refute(saturation->splitter, clause);
  else if (!saturation->refutation)
    saturation->refutation = clause;
  return (Simplified){.fate = FATE_REFUTED};
}

static void make_passive(Saturation *saturation, Inference inference, LiteralSpan literals,
                         bool is_urgent) {
  Priorities priorities = {{0}};
  if (!is_urgent)
    weigh(&saturation->weights, inference, literals, &priorities);
  make_passive_room(saturation);
  passive_add(&saturation->passive, inference, &priorities);
}

static void retain_clause(Saturation *saturation, Clause *clause, bool simplifies, bool is_urgent) {
  assert(clause_state(clause) == STATE_OUT);
  assert(clause_is_well_typed(saturation->store->terms, clause));
  clause_properties(saturation->store, clause)->state = STATE_PASSIVE;
  if (saturation->reasoner)
    reasoner_note(saturation->reasoner, clause);
  if (simplifies)
    add_simplifier(saturation, clause);
  make_passive(saturation, inference_copy(clause->id), clause_span(clause), is_urgent);
}

static bool simplifies_while_passive(const Saturation *saturation, uint32_t length) {
  int loop = saturation->strategy->loop;
  return !saturation->is_short_of_memory &&
         (loop >= LOOP_OTTER || (loop == LOOP_UNITS && length == 1));
}

void reinsert_clause(Saturation *saturation, Clause *clause) {
  if (clause_state(clause) != STATE_OUT)
    return;
  if (splitter_assumes(saturation->splitter, clause))
    retain_clause(saturation, clause, false, false);
  else
    splitter_postpone(saturation->splitter, clause);
}

/* The draft replaces the clause that it started as, if any; a redundant one just deletes it. */
static Simplified finish_draft(Saturation *saturation, bool is_redundant) {
  Draft *draft = &saturation->draft;
  Clause *original = draft_original(draft);
  if (draft->extra_assumptions.count)
    splitter_freeze(saturation->splitter, draft);
  Clause *clause = is_redundant ? NULL : draft_finish(draft);
  if (original && clause == original)
    return (Simplified){FATE_KEPT, clause};
  if (!is_redundant && draft->is_instance)
    reasoner_mark_instance(saturation->reasoner, clause->id);
  if (original)
    discard(saturation, original);
  return is_redundant ? (Simplified){.fate = FATE_REDUNDANT} : split_or_refute(saturation, clause);
}

static void start_draft(Saturation *saturation, Inference inference, LiteralSpan literals,
                        bool may_skip) {
  draft_start(&saturation->draft, inference, literals, may_skip);
  if (saturation->reasoner && inference.rule == RULE_COPY)
    saturation->draft.is_instance = reasoner_is_instance(saturation->reasoner, inference.main);
  if (!is_arithmetic_inference(inference))
    return;
  if (may_skip)
    saturation->draft.skipped_steps = true;
  else
    draft_continue(&saturation->draft, reasoner_derive(saturation->reasoner, inference));
}

/* Arithmetic and the unit clauses take turns. False if the draft is redundant. */
static bool simplify_cheaply(Saturation *saturation) {
  Draft *draft = &saturation->draft;
  if (!saturation->reasoner)
    return simplify_with_units(saturation->simplifier, draft);
  for (uint32_t round = 0; round < MAX_NORMALISATIONS; round++) {
    DraftChange change = reasoner_simplify(saturation->reasoner, draft);
    if (change == DRAFT_REDUNDANT || (round && change == DRAFT_UNCHANGED))
      return change != DRAFT_REDUNDANT;
    uint32_t steps = draft->chain.count;
    if (!simplify_with_units(saturation->simplifier, draft))
      return false;
    if (draft->chain.count == steps && !draft->skipped_steps)
      break;
  }
  return true;
}

Simplified forward_simplify(Saturation *saturation, Inference inference, LiteralSpan literals) {
  start_draft(saturation, inference, literals, false);
  bool is_needed = simplify_cheaply(saturation);
  for (uint32_t step = 0; is_needed && step < MAX_CONDITIONAL_STEPS &&
                          rewrite_conditionally(saturation->simplifier, &saturation->draft);
       step++)
    is_needed = simplify_cheaply(saturation);
  is_needed = is_needed && simplify_with_clauses(saturation->simplifier, &saturation->draft);
  return finish_draft(saturation, !is_needed);
}

/* A clause that the search has not seen yet may split or refute even if nothing simplifies it. */
static Simplified simplify_new(Saturation *saturation, ClauseId id) {
  LiteralSpan literals = clause_span(clause_by_id(saturation->store, id));
  Simplified result = forward_simplify(saturation, inference_copy(id), literals);
  if (result.fate == FATE_KEPT && result.clause->id == id)
    return split_or_refute(saturation, result.clause);
  return result;
}

void try_wide_conflict(Saturation *saturation, const Clause *clause) {
  Clause *conclusion = wide_conflict_find(&saturation->wide_conflict, clause);
  if (conclusion)
    split_or_refute(saturation, conclusion);
}

static bool is_assumed(const void *splitter, const Clause *clause) {
  return splitter_assumes(splitter, clause);
}

bool try_theory_conflict(Saturation *saturation, bool is_last) {
  Splitter *splitter = saturation->splitter;
  Clause *empty =
      reasoner_check_branch(saturation->reasoner, saturation->has_moved, is_assumed, splitter);
  saturation->has_moved = false;
  if (!empty)
    empty = reasoner_check_ground(saturation->reasoner,
                                  splitter ? &splitter->components.justifier : NULL, is_last);
  if (empty)
    split_or_refute(saturation, empty);
  return empty;
}

void admit_input(Saturation *saturation, Clause *clause) {
  try_wide_conflict(saturation, clause);
  if (saturation->refutation)
    return;
  Simplified result = simplify_new(saturation, clause->id);
  if (result.fate == FATE_KEPT)
    retain_clause(saturation, result.clause,
                  saturation->strategy->inputs_simplify ||
                      simplifies_while_passive(saturation, result.clause->length),
                  saturation->strategy->inputs_first);
}

/* Units that shorten a wide clause tend to come in numbers. If it were activated again after each,
 * the work would be quadratic, so it waits for a time in proportion to its length. */
static void rest_clause(Saturation *saturation, Clause *clause) {
  clause_properties(saturation->store, clause)->state = STATE_PASSIVE;
  add_simplifier(saturation, clause);
  vec_push(saturation->context, &saturation->resting,
           (Resting){clause->id, saturation->selections + clause->length / 2});
}

void backward_simplify(Saturation *saturation, Clause *clause) {
  assert(clause_state(clause) == STATE_ACTIVE);
  Simplified result = forward_simplify(saturation, inference_copy(clause->id), clause_span(clause));
  if (result.clause == clause)
    return;
  saturation->context->statistics.revised++;
  if (result.fate != FATE_KEPT)
    return;
  if (result.clause->length >= WIDE_CLAUSE)
    rest_clause(saturation, result.clause);
  else
    retain_clause(saturation, result.clause, true, false);
}

bool take_entry(Saturation *saturation, Inference *entry) {
  if (saturation->woken == saturation->resting.count ||
      (saturation->passive.count &&
       saturation->selections < saturation->resting.items[saturation->woken].until))
    return passive_take(&saturation->passive, entry);
  *entry = inference_copy(saturation->resting.items[saturation->woken++].clause);
  return true;
}

static bool must_be_clause(Saturation *saturation, LiteralSpan literals) {
  return is_answer(saturation, literals) || simplifies_while_passive(saturation, literals.count) ||
         (saturation->strategy->split == SPLIT_NEW && saturation->splitter && literals.count > 1 &&
          !saturation->is_short_of_memory &&
          components_count(&saturation->splitter->components, literals) > 1);
}

static void drop(Saturation *saturation) {
  saturation->set->complete = false;
  saturation->context->statistics.dropped++;
}

void admit_deferred(Saturation *saturation, const Deferred *deferred) {
  saturation->context->statistics.deferred++;
  if (saturation->strategy->loop == LOOP_LIMITED && deferred->size > saturation->size_limit &&
      saturation->size_limit < SIZE_CLASSES) {
    drop(saturation);
    return;
  }
  Priorities priorities;
  weigh_deferred(&saturation->weights, deferred->inference, deferred->size, deferred->length,
                 &priorities);
  make_passive_room(saturation);
  passive_add(&saturation->passive, deferred->inference, &priorities);
}

/* The option `screen` brings simplify_with_clauses forward, to before a conclusion is queued. */
static Simplified simplify_conclusion(Saturation *saturation, Inference inference,
                                      LiteralSpan literals) {
  Draft *draft = &saturation->draft;
  Simplifier *simplifier = saturation->simplifier;
  bool is_eager = saturation->strategy->screen;
  start_draft(saturation, inference, literals, true);
  if (!simplify_cheaply(saturation) || (is_eager && !simplify_with_clauses(simplifier, draft)))
    return finish_draft(saturation, true);
  if (saturation->strategy->loop == LOOP_LIMITED) {
    uint32_t size = literals_size(saturation->store->terms, draft_span(draft));
    size = size < SIZE_CLASSES ? size : SIZE_CLASSES - 1;
    if (size > saturation->size_limit) {
      drop(saturation);
      return (Simplified){.fate = FATE_DROPPED};
    }
    saturation->sizes[size]++;
  }
  if (!must_be_clause(saturation, draft_span(draft))) {
    make_passive(saturation, inference, draft_span(draft), false);
    return (Simplified){.fate = FATE_QUEUED};
  }
  if (!is_eager && !simplify_with_clauses(simplifier, draft))
    return finish_draft(saturation, true);
  if (draft->skipped_steps) /* a clause needs every step, for its proof */
    return forward_simplify(saturation, inference, literals);
  return finish_draft(saturation, false);
}

void admit_conclusion(Saturation *saturation, Inference inference, LiteralSpan literals) {
  Simplified result = inference.rule == RULE_COPY
                          ? simplify_new(saturation, inference.main)
                          : simplify_conclusion(saturation, inference, literals);
  if (result.fate == FATE_KEPT)
    retain_clause(saturation, result.clause,
                  simplifies_while_passive(saturation, result.clause->length), false);
}

static bool is_usable_premise(const Saturation *saturation, const Clause *premise) {
  if (!premise || clause_state(premise) == STATE_ACTIVE)
    return true;
  return !saturation->strategy->orphans && splitter_assumes(saturation->splitter, premise);
}

bool rebuild_conclusion(Saturation *saturation, Inference inference, LiteralSpan *literals) {
  ClauseStore *store = saturation->store;
  Clause *main = clause_by_id(store, inference.main);
  if (inference.rule == RULE_COPY) {
    if (!main || clause_state(main) != STATE_PASSIVE)
      return false;
    *literals = clause_span(main);
    if (splitter_assumes(saturation->splitter, main))
      return true;
    splitter_postpone(saturation->splitter, main);
    remove_clause(saturation, main);
    return false;
  }
  if (!is_usable_premise(saturation, main) ||
      !is_usable_premise(saturation, clause_by_id(store, inference.partner))) {
    saturation->context->statistics.orphans++;
    return false;
  }
  if (is_arithmetic_inference(inference)) {
    bool applies = reasoner_conclude(saturation->reasoner, inference, &saturation->rebuilt);
    *literals = literals_span(&saturation->rebuilt);
    return applies;
  }
  inference_bind(store, &inference, clause_span(main));
  inference_conclude(store, &inference, clause_span(main));
  substitution_undo(&store->substitution, 0);
  literals_assign(store->context, &saturation->rebuilt, literals_span(&store->conclusion));
  *literals = literals_span(&saturation->rebuilt);
  return true;
}
