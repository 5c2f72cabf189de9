/* Splitting as cases. A proof gives each part of a split clause a name, and a clause that supposes
 * a part has the negated name among its literals. Here each such literal becomes a numbered case.
 *
 * The steps that combine cases have no other literals, and no first-order step rests on them. So a
 * proof falls into blocks, one for each set of cases, and an ending. A tree of nested cases could
 * be exponentially larger. */
#include <stdlib.h>

#include "base/order.h"
#include "evidence/render/reading/reading.h"

typedef struct {
  SyntaxTree name;
  bool is_negated;
  uint32_t within; /* the latest case that was supposed where this one arose, or 0 */
  uint32_t size;   /* of the tree that `within` makes below it, with itself */
  uint32_t next;   /* the number of its next child */
} Draft;

typedef struct {
  Reading *reading;
  Map definitions; /* by the symbol of a name */
  bool *is_other;  /* by step: something other than splitting uses it */
  bool *combines;  /* by step */
  Map supposed;    /* by the step in hand */
  VEC(Draft) drafts;
} Finder;

static uint64_t literal_key(SyntaxTree literal, bool denied) {
  return key_pair(tree_atom(literal)->value, (literal->kind == TPTP_NOT) != denied);
}

uint32_t reading_case(const Reading *reading, SyntaxTree literal, bool denied) {
  return map_get(&reading->case_of_literal, literal_key(literal, denied));
}

static StepId definition_of(const Finder *finder, SyntaxTree literal) {
  SyntaxTree atom = tree_atom(literal);
  return atom->kind == TPTP_APPLY ? map_get(&finder->definitions, atom->value) : 0;
}

static void find_names(Finder *finder) {
  Reading *reading = finder->reading;
  for (StepId id = reading->last; id; id--) {
    const Step *step = proof_step(reading->proof, id);
    if (!reading->lines[id].uses)
      continue;
    bool splits = step_has_rule(step, "split") || step_has_rule(step, "component");
    vec_each (StepParent, parent, &step->parents)
      finder->is_other[parent->step] |= !splits || !step->is_clause;
    SyntaxTree name = step->formula + 1;
    if (step_has_rule(step, "definition") && step->formula->kind == TPTP_IFF &&
        name->kind == TPTP_APPLY && name->size == 1 && !finder->is_other[id])
      *map_at(reading->context, &finder->definitions, name->value) = id;
  }
}

static bool keeps_suppositions(Finder *finder, const Step *step) {
  const Proof *proof = finder->reading->proof;
  map_clear(&finder->supposed);
  clause_each_literal (literal, step->formula)
    if (definition_of(finder, literal))
      *map_at(proof->context, &finder->supposed, literal_key(literal, false)) = 1;
  vec_each (StepParent, parent, &step->parents) {
    const Step *premise = proof_step(proof, parent->step);
    if (finder->combines[parent->step])
      return false;
    if (!premise->is_clause)
      continue;
    tick(proof->context, 1 + premise->formula->size / 8);
    clause_each_literal (literal, premise->formula)
      if (definition_of(finder, literal) &&
          !map_get(&finder->supposed, literal_key(literal, false)))
        return false;
  }
  return true;
}

/* Names must come last, since a step counts the literals of its parents. */
static bool fits(Finder *finder, StepId id) {
  const Step *step = proof_step(finder->reading->proof, id);
  uint32_t names = 0, others = 0;
  clause_each_literal (literal, step->formula) {
    bool is_name = definition_of(finder, literal);
    if (names && !is_name)
      return false;
    names += is_name;
    others += !is_name;
  }
  bool splits = step_has_rule(step, "split");
  finder->combines[id] = splits || !keeps_suppositions(finder, step);
  if (splits && (step->parents.count < 2 || names + 1 < step->parents.count))
    return false;
  return !finder->combines[id] || !others;
}

static uint32_t draft_case(Finder *finder, SyntaxTree literal, bool denied, uint32_t within) {
  Reading *reading = finder->reading;
  if (!reading_case(reading, literal, denied)) {
    Draft draft = {tree_atom(literal), (literal->kind == TPTP_NOT) != denied, within, .size = 1};
    vec_push(reading->context, &finder->drafts, draft);
    *map_at(reading->context, &reading->case_of_literal, literal_key(literal, denied)) =
        finder->drafts.count - 1;
  }
  return reading_case(reading, literal, denied);
}

/* The parts of a split come first in its formula, one for each definition among its parents. */
static void draft_parts(Finder *finder, const Step *split) {
  uint32_t within = 0, index = 0;
  clause_each_literal (literal, split->formula)
    if (++index >= split->parents.count) {
      uint32_t supposed = draft_case(finder, literal, true, 0);
      within = supposed > within ? supposed : within;
    }
  index = 0;
  clause_each_literal (literal, split->formula)
    if (++index < split->parents.count)
      draft_case(finder, literal, false, within);
}

static void draft_cases(Finder *finder) {
  Reading *reading = finder->reading;
  vec_extend(reading->context, &finder->drafts, 1);
  for (StepId id = 1; id <= reading->last; id++)
    if (finder->combines[id] && step_has_rule(proof_step(reading->proof, id), "split"))
      draft_parts(finder, proof_step(reading->proof, id));
  for (StepId id = 1; id <= reading->last; id++) {
    const Step *step = proof_step(reading->proof, id);
    if (!reading->lines[id].uses || !step->is_clause)
      continue;
    clause_each_literal (literal, step->formula)
      if (definition_of(finder, literal) &&
          !(finder->combines[id] && reading_case(reading, literal, false)))
        draft_case(finder, literal, true, 0);
  }
}

/* In preorder, so that the cases that arise within one follow it. */
static void number_cases(Finder *finder) {
  Reading *reading = finder->reading;
  Draft *drafts = finder->drafts.items;
  for (uint32_t i = finder->drafts.count; --i;)
    drafts[drafts[i].within].size += drafts[i].size;
  drafts[0].next = 1;
  vec_extend(reading->context, &reading->cases, finder->drafts.count - 1);
  for (Draft *draft = drafts + 1; draft < drafts + finder->drafts.count; draft++) {
    uint32_t number = drafts[draft->within].next;
    drafts[draft->within].next += draft->size;
    draft->next = number + 1;
    *map_at(reading->context, &reading->case_of_literal,
            literal_key(draft->name, draft->is_negated)) = number;
    StepId definition = definition_of(finder, draft->name);
    SyntaxTree meaning = tree_side(proof_step(reading->proof, definition)->formula, 1);
    reading->cases.items[number - 1] = (Case){meaning, .is_negated = draft->is_negated};
    reading->lines[definition].kind = LINE_HIDDEN;
  }
}

static void strip_names(Finder *finder, Step *step, Line *line) {
  Reading *reading = finder->reading;
  Syntax *syntax = reading->proof->syntax;
  clause_each_literal (literal, step->formula)
    if (definition_of(finder, literal))
      vec_push(reading->context, &line->cases, reading_case(reading, literal, true));
  if (!line->cases.count)
    return;
  qsort(line->cases.items, line->cases.count, sizeof(uint32_t), order_uint32);
  uint32_t count = 0;
  clause_each_literal (literal, step->formula)
    if (!definition_of(finder, literal)) {
      syntax_add_copy(syntax, literal);
      count++;
    }
  syntax_add_junction(syntax, TPTP_OR, count, 0);
  step->formula = syntax_finish(syntax);
}

static void place_step(Finder *finder, StepId id) {
  Reading *reading = finder->reading;
  Step *step = proof_step(reading->proof, id);
  Line *line = &reading->lines[id], *parent = &reading->lines[step_first_parent(step)];
  if (finder->combines[id]) {
    bool annotates = step_has_rule(step, "split") && id != reading->last && !parent->split &&
                     parent->kind != LINE_HYPOTHESIS && parent->kind != LINE_SPLIT;
    line->kind = annotates ? LINE_SPLIT : LINE_BY_CASES;
    parent->split = annotates ? id : parent->split;
    return;
  }
  strip_names(finder, step, line);
  if (step_has_rule(step, "component") && line->cases.count == 1 && id != reading->last) {
    line->kind = LINE_HYPOTHESIS;
    line->number = line->cases.items[0];
    reading->cases.items[line->number - 1] = (Case){step->formula, .hypothesis = id};
  }
}

void reading_find_cases(Reading *reading) {
  Context *context = reading->context;
  Finder finder = {reading, .is_other = memory_new(context, bool, reading->last + 1),
                   .combines = memory_new(context, bool, reading->last + 1)};
  find_names(&finder);
  if (!finder.definitions.count)
    return;
  for (StepId id = 1; id <= reading->last; id++)
    if (reading->lines[id].uses && proof_step(reading->proof, id)->is_clause && !fits(&finder, id))
      return;
  draft_cases(&finder);
  number_cases(&finder);
  for (StepId id = 1; id <= reading->last; id++)
    if (reading->lines[id].uses && proof_step(reading->proof, id)->is_clause)
      place_step(&finder, id);
}
