/* Decides which steps a reader sees, and in what order. */
#include "evidence/render/reading/reading.h"

#include <stdlib.h>

/* The last step, and any other conclusion that no step uses, such as a further answer. */
static void need_results(Reading *reading, const StepId *firsts) {
  const Proof *proof = reading->proof;
  bool *is_used = memory_new(reading->context, bool, proof->steps.count + 1);
  for (StepId id = proof->steps.count; id; id--) {
    const Step *step = proof_step(proof, id);
    vec_each (StepParent, parent, &step->parents)
      is_used[parent->step] = true;
    if (id == proof->steps.count || (!is_used[id] && step->is_clause && step->parents.count)) {
      reading->lines[firsts[id]].is_needed = true;
      reading->lines[firsts[id]].uses = 1;
    }
  }
  memory_free(reading->context, is_used, proof->steps.count + 1);
}

/* Renaming makes more steps alike, and a stored trace may have had repeats from the start. */
static void merge_repeats(Reading *reading) {
  StepId *firsts = proof_first_occurrences(reading->context, reading->proof);
  firsts[reading->last] = reading->last;
  need_results(reading, firsts);
  for (StepId id = reading->last; id; id--) {
    Step *step = proof_step(reading->proof, id);
    Line *line = &reading->lines[id];
    line->is_needed |=
        firsts[id] == id && (step_is_input(step) || step_has_rule(step, "declaration"));
    if (line->uses)
      vec_each (StepParent, parent, &step->parents) {
        parent->step = firsts[parent->step];
        reading->lines[parent->step].uses++;
      }
  }
}

static bool is_valid(const Reading *reading, const Step *step) {
  vec_each (StepParent, parent, &step->parents)
    if (reading->lines[parent->step].kind != LINE_VALID)
      return false;
  return step->parents.count || step_has_rule(step, "tautology");
}

static void classify(Reading *reading, StepId id) {
  const Step *step = proof_step(reading->proof, id);
  Line *line = &reading->lines[id];
  const Line *parent = &reading->lines[step_first_parent(step)];
  bool follows_formula =
      step->parents.count && (parent->kind == LINE_FORMULA || parent->kind == LINE_HIDDEN);
  bool is_formula = (!step->is_clause || step_is_conjecture(step)) && id != reading->last;
  line->source = follows_formula && !step_has_rule(step, "negate_conjecture") ? parent->source : id;
  if (is_formula && !step->parents.count)
    line->kind = LINE_FORMULA;
  else if (follows_formula)
    line->kind = is_formula ? LINE_HIDDEN : LINE_GIVEN;
  else if (step_is_input(step))
    line->kind = LINE_GIVEN;
  else if (is_valid(reading, step))
    line->kind = LINE_VALID;
}

/* An axiom that is its one clause, but for quantifiers, is shown once. */
static void merge_with_axiom(Reading *reading, StepId id) {
  Step *step = proof_step(reading->proof, id);
  StepId source = reading->lines[id].source;
  const Step *axiom = proof_step(reading->proof, source);
  SyntaxTree body = axiom->formula;
  if (source == id || source != step_first_parent(step) || reading->lines[source].uses > 1 ||
      !step_is_input(axiom))
    return;
  while (body->kind == TPTP_FORALL)
    body++;
  if (!syntax_trees_equal(body, step->formula))
    return;
  step->name = axiom->name;
  step->role = axiom->role;
  reading->lines[id].source = id;
  reading->lines[source].kind = LINE_HIDDEN;
}

static void note_witnesses(Reading *reading, StepId id, Map *skolemizations) {
  const Step *step = proof_step(reading->proof, id);
  if (reading->lines[id].kind == LINE_HIDDEN && step->variable && step->term)
    *map_at(reading->context, skolemizations, step->term->value) = id;
  if (reading->lines[id].kind != LINE_GIVEN)
    return;
  for (SyntaxTree node = step->formula; node < step->formula + step->formula->size; node++) {
    StepId witness = node->kind == TPTP_APPLY ? map_get(skolemizations, node->value) : 0;
    if (witness) {
      vec_push(reading->context, &reading->lines[id].witnesses, witness);
      *map_at(reading->context, skolemizations, node->value) = 0;
    }
  }
}

static bool simplifies(const Step *step) {
  return step_has_rule(step, "rewriting") || step_has_rule(step, "subsumption_resolution") ||
         step_has_rule(step, "simplification") || step_has_rule(step, "condensation");
}

/* What a unit propagation takes from a theory, or as an instance, is no result of its own. */
static bool is_auxiliary(const Line *line, const Step *step) {
  if (line->kind != LINE_INFERENCE)
    return line->kind == LINE_VALID;
  return step->parents.count ? step->parents.count == 1 && step_has_rule(step, "instantiation")
                             : step->coefficients.count > 0;
}

/* Nor is a clause that is only simplified further, or a case that the ending settles on its way. A
 * literal that is about to be contradicted is worth seeing. */
static bool folds(const Reading *reading, StepId id, const StepParent *parent) {
  const Step *step = proof_step(reading->proof, id);
  const Step *used = proof_step(reading->proof, parent->step);
  const Line *line = &reading->lines[parent->step];
  LineKind kind = reading->lines[id].kind;
  if (line->uses > 1)
    return false;
  if (kind == LINE_BY_CASES)
    return line->kind == kind && id == reading->last && used->formula->kind != TPTP_OR;
  if (kind != LINE_INFERENCE)
    return false;
  if (step_has_rule(step, "unit_propagation"))
    return !parent->substitution.count && is_auxiliary(line, used);
  return line->kind == kind && used->parents.count && parent == step->parents.items &&
         simplifies(step) && (step->formula->kind != TPTP_FALSE || step->parents.count == 1);
}

static bool only_reorders(const Reading *reading, StepId id) {
  const Step *step = proof_step(reading->proof, id);
  const Line *line = &reading->lines[id];
  return line->kind == LINE_INFERENCE && !line->split && step_has_rule(step, "instantiation") &&
         step->formula->kind == TPTP_OR && id != reading->last && step->parents.count == 1 &&
         !step->parents.items[0].substitution.count &&
         step->formula->size == proof_step(reading->proof, step_first_parent(step))->formula->size;
}

static void need_premises(Reading *reading, Chains *chains, StepId id) {
  Line *line = &reading->lines[id];
  if (only_reorders(reading, id)) {
    line->kind = LINE_REORDERED;
    line->is_folded = false;
  }
  if (line->kind == LINE_INFERENCE && reading_chain(chains, id)) {
    line->is_folded = false;
    reading->lines[line->source].is_needed = true;
    vec_each (Link, link, &line->chain.links)
      reading->lines[link->equation].is_needed = true;
  } else if (line->kind != LINE_VALID) {
    vec_each (StepParent, parent, &proof_step(reading->proof, id)->parents) {
      reading->lines[parent->step].is_needed = true;
      reading->lines[parent->step].is_folded = folds(reading, id, parent);
    }
  }
}

typedef struct {
  int part; /* what is given, what follows from it, and the ending */
  const Numbers *cases;
  StepId id;
} Place;

/* Sets of cases compare as binary numbers do, so a set comes after all its subsets. */
static int compare_places(const void *first, const void *second) {
  const Place *one = first, *other = second;
  if (one->part != other->part)
    return one->part - other->part;
  uint32_t i = one->cases->count, j = other->cases->count;
  for (; i && j; i--, j--)
    if (one->cases->items[i - 1] != other->cases->items[j - 1])
      return one->cases->items[i - 1] < other->cases->items[j - 1] ? -1 : 1;
  if (i || j)
    return i ? 1 : -1;
  return (one->id > other->id) - (one->id < other->id);
}

static void put_in_order(Reading *reading) {
  VEC(Place) places = {0};
  for (StepId id = 1; id <= reading->last; id++) {
    const Line *line = &reading->lines[id];
    if (!line->is_needed || line->is_folded || line->kind == LINE_HIDDEN ||
        line->kind == LINE_HYPOTHESIS || line->kind == LINE_SPLIT || line->kind == LINE_REORDERED)
      continue;
    int part = line->kind == LINE_BY_CASES || id == reading->last ? 2 : !line_is_given(line);
    vec_push(reading->context, &places, (Place){part, &line->cases, id});
  }
  if (places.count)
    qsort(places.items, places.count, sizeof(Place), compare_places);
  uint32_t number = 0;
  vec_each (Place, place, &places) {
    Line *line = &reading->lines[place->id];
    vec_push(reading->context, &reading->order, place->id);
    number += (line->kind != LINE_FORMULA) + (line->kind == LINE_GOAL);
    line->number = number;
  }
  vec_free(reading->context, &places);
}

Reading *reading_new(Context *context, const Proof *proof) {
  Reading *reading = memory_new(context, Reading, 1);
  *reading = (Reading){context, proof_with_user_names(context, proof), proof->steps.count,
                       .lines = memory_new(context, Line, proof->steps.count + 1)};
  merge_repeats(reading);
  for (StepId id = 1; id <= reading->last; id++)
    classify(reading, id);
  reading_find_cases(reading);
  Chains *chains = chains_new(reading);
  for (StepId id = reading->last; id; id--)
    if (reading->lines[id].is_needed)
      need_premises(reading, chains, id);
  Map skolemizations = {0};
  for (StepId id = 1; id <= reading->last; id++) {
    if (!reading->lines[id].is_needed)
      continue;
    if (reading->lines[id].kind == LINE_GIVEN)
      merge_with_axiom(reading, id);
    note_witnesses(reading, id, &skolemizations);
  }
  put_in_order(reading);
  return reading;
}
