#include "saturate/heuristics/precedence.h"
#include "saturate/invariants.h"
#include "saturate/simplify/rules.h"
#include "saturate/state.h"

enum { GROUND_CHECK_CONFLICTS = 1000 };

static void activate(Saturation *saturation, Clause *clause, bool all_literals) {
  assert(clause_state(clause) != STATE_ACTIVE && clause->properties->simplifies);
  (all_literals ? select_all_literals : select_literals)(&saturation->active.selector, clause);
  assert(all_literals || selection_is_admissible(saturation, clause));
  if (saturation->reasoner) {
    reasoner_restrict_selection(saturation->reasoner, clause);
    reasoner_change_active(saturation->reasoner, clause, true);
  }
  clause->properties->state = STATE_ACTIVE;
  active_change(&saturation->active, clause, true);
  backward_change(&saturation->backward, clause, true);
  saturation->activations++;
  saturation->context->statistics.activated++;
}

/* A copy is of a clause that the search has not seen. */
static void admit_inference(Saturation *saturation, Inference inference) {
  LiteralSpan literals = {0};
  if (inference.rule == RULE_COPY || rebuild_conclusion(saturation, inference, &literals))
    admit_conclusion(saturation, inference, literals);
}

static void follow_model(Saturation *saturation) {
  saturation->has_moved = true;
  Splitter *splitter = saturation->splitter;
  saturation->refutation = splitter_update(splitter);
  vec_each (Clause *, clause, &splitter->withdrawn)
    if ((*clause)->properties->simplifies) {
      remove_clause(saturation, *clause);
      splitter_postpone(splitter, *clause);
    }
  vec_each (Inference, inference, &splitter->restored) {
    if (inference->rule == RULE_COPY)
      reinsert_clause(saturation, clause_by_id(saturation->store, inference->main));
    else
      admit_inference(saturation, *inference);
  }
}

/* Shows the given clause to the SAT solver. Returns it, or the part that globally subsumes it. */
static Clause *consult_ground_solver(Saturation *saturation, Clause *given) {
  const Strategy *strategy = saturation->strategy;
  GroundSolver *solver = saturation->ground;
  given->is_referenced = true;
  ground_solver_add(solver, given, false);
  if (strategy->ground_check && given->variables > 1)
    ground_solver_add(solver, given, true);
  if (strategy->ground_check &&
      (saturation->activations + 1) % (uint32_t)strategy->ground_check == 0)
    saturation->refutation = ground_solver_refute(solver, GROUND_CHECK_CONFLICTS);
  Clause *shorter = strategy->global_subsumption ? ground_solver_shorten(solver, given) : NULL;
  return shorter ? shorter : given;
}

static void replace_given(Saturation *saturation, Clause *given, Clause *shorter) {
  saturation->context->statistics.globally_subsumed++;
  shorter->age = given->age;
  shorter->relevance = given->relevance;
  shorter->from_goal |= given->from_goal;
  remove_clause(saturation, given);
  admit_conclusion(saturation, inference_copy(shorter->id), clause_span(shorter));
}

static void delete_joinable(Saturation *saturation, Clause *given) {
  remove_clause(saturation, given);
  simplifier_add_subsumer(saturation->simplifier, given);
  saturation->set->complete = false;
  saturation->context->statistics.joined++;
}

/* For each hundred conclusions that are deferred, `undefer` of the most promising are made. */
static void make_deferred(Saturation *saturation, uint32_t newly_deferred) {
  saturation->deferral_credit += (uint64_t)newly_deferred * (uint32_t)saturation->strategy->undefer;
  Inference entry;
  while (saturation->deferral_credit >= 100 && !saturation->refutation &&
         passive_take_deferred(&saturation->passive, &entry)) {
    saturation->deferral_credit -= 100;
    saturation->context->statistics.undeferred++;
    admit_inference(saturation, entry);
  }
}

static void process_given(Saturation *saturation, Clause *given) {
  Active *active = &saturation->active;
  add_simplifier(saturation, given);
  backward_find(&saturation->backward, given);
  vec_each (Clause *, target, &saturation->backward.targets)
    backward_simplify(saturation, *target);
  activate(saturation, given, false);
  given->properties->was_given = true;
  active->size_limit = deferral_size(saturation, given);
  active_infer(active, given);
  vec_each (Conclusion, conclusion, &active->conclusions)
    if (!saturation->refutation)
      admit_conclusion(saturation, conclusion->inference, conclusion_span(active, conclusion));
  vec_each (Deferred, deferred, &active->deferred)
    admit_deferred(saturation, deferred);
  make_deferred(saturation, active->deferred.count);
  if (saturation->reasoner && !saturation->refutation) {
    const Inferences *inferences = reasoner_infer(saturation->reasoner, given);
    vec_each (Inference, inference, inferences)
      if (!saturation->refutation)
        admit_inference(saturation, *inference);
  }
  passive_end_turn(&saturation->passive);
}

/* A passive entry becomes the given clause, unless it turns out not to be needed. */
static void process_entry(Saturation *saturation, Inference entry) {
  LiteralSpan literals;
  saturation->selections++;
  if (!rebuild_conclusion(saturation, entry, &literals))
    return;
  saturation->context->statistics.given++;
  Simplified result = forward_simplify(saturation, entry, literals);
  if (result.fate != FATE_KEPT)
    return;
  Clause *given = result.clause;
  try_wide_conflict(saturation, given);
  if (saturation->refutation)
    return;
  Clause *part = saturation->ground ? consult_ground_solver(saturation, given) : given;
  if (part != given)
    replace_given(saturation, given, part);
  else if (saturation->strategy->join && is_ground_joinable(saturation->simplifier, given))
    delete_joinable(saturation, given);
  else if (!saturation->refutation)
    process_given(saturation, given);
}

/* The model that a saturated set describes may make two distinct objects equal. */
static bool may_confuse_objects(const Saturation *saturation) {
  uint32_t objects = 0;
  vec_each (SymbolInfo, info, &saturation->store->terms->signature.symbols)
    objects += info->is_distinct;
  return objects > 1 && saturation->active.sides.count;
}

bool saturation_run(Saturation *saturation, uint64_t until, Finding *finding) {
  while (!saturation->refutation) {
    if (saturation->context->ticks >= until)
      return false;
    manage_resources(saturation);
    if (saturation->splitter && saturation->splitter->is_stale) {
      follow_model(saturation);
      continue;
    }
    assert(search_is_consistent(saturation));
    if (saturation->reasoner && try_theory_conflict(saturation, false))
      continue;
    Inference entry;
    if (take_entry(saturation, &entry))
      process_entry(saturation, entry);
    else if (!saturation->reasoner || !try_theory_conflict(saturation, true))
      break;
  }
  saturation->set->complete &=
      !may_confuse_objects(saturation) && !saturation->simplifier->lost_completeness;
  *finding =
      (Finding){.refutation = saturation->refutation, .satisfiable = !saturation->refutation};
  return true;
}

static bool has_goal(const ClauseSet *set) {
  vec_each (Clause *, clause, &set->clauses)
    if ((*clause)->from_goal)
      return true;
  return false;
}

/* NULL if nothing is left to make active. */
static Clause *normalise_axiom(Saturation *saturation, Clause *axiom) {
  draft_start(&saturation->draft, inference_copy(axiom->id), clause_span(axiom), false);
  if (reasoner_simplify(saturation->reasoner, &saturation->draft) == DRAFT_REDUNDANT &&
      !saturation->draft.extra_assumptions.count)
    return NULL;
  if (!saturation->draft.extra_assumptions.count && saturation->draft.literals.count)
    return draft_finish(&saturation->draft);
  admit_input(saturation, axiom);
  return NULL;
}

/* Under a set of support the axioms are active from the start, and so never meet each other. */
static void admit_inputs(Saturation *saturation) {
  ClauseSet *set = saturation->set;
  int support = has_goal(set) ? saturation->strategy->support : SUPPORT_OFF;
  vec_each (Clause *, clause, &saturation->store->clauses)
    if (*clause)
      (*clause)->is_referenced = true;
  for (uint32_t units = 2; units--;) /* units first, since they simplify the rest */
    vec_each (Clause *, input, &set->clauses) {
      Clause *clause = *input;
      if ((clause->length <= 1) != units || saturation->refutation || clause->properties)
        continue;
      if (!support || clause->from_goal || clause->from_hypothesis || !clause->length) {
        admit_input(saturation, clause);
        continue;
      }
      set->complete = false;
      if (saturation->reasoner && !(clause = normalise_axiom(saturation, clause)))
        continue;
      add_simplifier(saturation, clause);
      activate(saturation, clause, support == SUPPORT_WIDE);
    }
}

static bool is_reducible(void *rewriter, Term term) {
  return rewriter_reduces(rewriter, term);
}

Saturation *saturation_new(ClauseSet *set, const Strategy *strategy) {
  ClauseStore *store = set->store;
  Saturation *saturation = memory_new(store->context, Saturation, 1);
  *saturation = (Saturation){set, store, store->context, strategy, .draft = {.store = store}};
  const SymbolUse *uses = count_symbol_uses(store, &set->clauses);
  saturation->ordering = ordering_choose(store->terms, uses, strategy);
  active_init(&saturation->active, store, &saturation->ordering, uses, strategy);
  passive_init(&saturation->passive, store->context, strategy);
  clause_weights_init(&saturation->weights, set, uses, strategy);
  saturation->simplifier = simplifier_new(store, &saturation->ordering, strategy);
  if (store->terms->arithmetic && strategy->arithmetic)
    saturation->reasoner =
        reasoner_new(&saturation->active, saturation->simplifier, &saturation->weights);
  saturation->active.is_reducible = is_reducible;
  saturation->active.rewriter = &saturation->simplifier->rewriter;
  backward_init(&saturation->backward, saturation->simplifier, saturation->active.has_equations);
  wide_conflict_init(&saturation->wide_conflict, saturation->simplifier, set->answer_denial);
  if (strategy->split && !set->answer_denial) /* an answer must stay in one clause */
    saturation->splitter = splitter_new(store);
  if (strategy->ground_check || strategy->global_subsumption)
    saturation->ground = ground_solver_new(store);
  set->complete &= strategy->select != SELECT_ANY && strategy->nuclei < NUCLEI_HYPER &&
                   !(strategy->prime && saturation->active.has_equations);
  resources_init(saturation);
  saturation->simplifier->is_reading_input = true;
  admit_inputs(saturation);
  saturation->simplifier->is_reading_input = false;
  return saturation;
}

void saturation_clauses(const Saturation *saturation, Clauses *clauses) {
  vec_each (Clause *, clause, &saturation->store->clauses)
    if (*clause && clause_state(*clause) == STATE_ACTIVE)
      vec_push(saturation->context, clauses, *clause);
}
