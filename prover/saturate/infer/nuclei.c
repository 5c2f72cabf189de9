/* Rules that resolve several literals of one clause, the nucleus, with as many electrons.
 *
 *     unit-resulting resolution   the electrons are units, and at most one literal remains
 *     hyperresolution             the electrons are positive, and no negative literal remains
 *
 * Each is a chain of binary resolutions whose intermediate clauses are not kept.
 */
#include <string.h>

#include "saturate/infer/rules.h"

enum {
  MAX_STEPS = 12,
  MAX_LITERALS = 48,
  MAX_TICKS = 400000, /* for one given clause */
};
#define NONE UINT32_MAX

typedef struct {
  Active *active;
  bool is_hyper;
  uint64_t deadline;
  Inference chain[MAX_STEPS];
  Postings found[MAX_STEPS];
} Join;

/* Hyperresolution leaves negative equations to superposition. */
static bool is_resolved_away(const Active *active, Literal literal) {
  return active->strategy->nuclei != NUCLEI_HYPER ||
         (selector_reads_negative(&active->selector, literal) &&
          !literal_is_equation(active->store->terms, literal));
}

static bool is_electron(const Active *active, const Clause *clause) {
  if (active->strategy->nuclei != NUCLEI_HYPER)
    return clause->length == 1;
  for (uint32_t i = 0; i < clause->length; i++)
    if (is_resolved_away(active, clause->literals[i]))
      return false;
  return true;
}

void nuclei_change(Active *active, const Clause *clause, bool add) {
  bool electron = is_electron(active, clause);
  FingerprintIndex *indexes = electron ? active->electrons : active->nuclei;
  for (uint32_t i = 0; i < clause->length && clause->length <= MAX_LITERALS; i++) {
    Literal literal = clause->literals[i];
    if (electron ? literal_is_eligible(clause, i) : is_resolved_away(active, literal))
      fingerprint_change(&indexes[literal_is_negative(literal)], literal_atom(literal),
                         (Occurrence){clause->id, .literal = i}, add);
  }
}

/* The literal with the fewest variables narrows the search most. */
static uint32_t next_literal(const Join *join, LiteralSpan clause, uint32_t spared) {
  uint32_t best = NONE;
  int64_t best_score = INT64_MIN;
  for (uint32_t i = 0; i < clause.count; i++) {
    const TermCell *cell = literal_cell(join->active->store->terms, clause.items[i]);
    int64_t score = (int64_t)cell->size - 64 * (int64_t)__builtin_popcount(cell->variables);
    if (i != spared && score > best_score && is_resolved_away(join->active, clause.items[i])) {
      best = i;
      best_score = score;
    }
  }
  return best;
}

static void extend(Join *join, LiteralSpan clause, uint32_t spared, uint32_t steps);

static void resolve(Join *join, LiteralSpan clause, uint32_t literal, Occurrence electron,
                    uint32_t spared, uint32_t steps) {
  ClauseStore *store = join->active->store;
  Inference *inference = &join->chain[steps];
  *inference = (Inference){join->chain[0].main, electron.clause, .rule = RULE_RESOLUTION,
                           .literal = literal, .partner_literal = electron.literal};
  if (store->context->ticks > join->deadline || !inference_bind(store, inference, clause))
    return;
  inference_conclude(store, inference, clause);
  substitution_undo(&store->substitution, 0);
  Literal rest[MAX_LITERALS];
  uint32_t count = store->conclusion.count;
  if (count > MAX_LITERALS)
    return;
  memcpy(rest, store->conclusion.items, count * sizeof(Literal));
  extend(join, (LiteralSpan){rest, count}, spared - (spared != NONE && spared > literal),
         steps + 1);
}

/* `spared` is the literal that unit-resulting resolution has chosen to leave, if any. */
static void extend(Join *join, LiteralSpan clause, uint32_t spared, uint32_t steps) {
  uint32_t next = next_literal(join, clause, spared);
  if (next == NONE) {
    Clause *result =
        clause_new_derived(join->active->store, clause.items, clause.count, join->chain, steps);
    conclude(join->active, inference_copy(result->id));
    join->active->store->context->statistics.nucleus_resolvents++;
    return;
  }
  if (!join->is_hyper && spared == NONE) {
    extend(join, clause, next, steps);
    if (clause.count == 1)
      return;
  }
  if (steps == MAX_STEPS)
    return;
  Literal literal = clause.items[next];
  Postings *found = &join->found[steps];
  found->count = 0;
  fingerprint_unifiable(&join->active->electrons[!literal_is_negative(literal)],
                        literal_atom(literal), found);
  vec_each (const Posting *, posting, found)
    vec_each (Occurrence, electron, &(*posting)->occurrences)
      resolve(join, clause, next, *electron, spared, steps);
}

static void join_electron(Join *join, const Clause *given, uint32_t index) {
  Active *active = join->active;
  Literal literal = given->literals[index];
  const FingerprintIndex *nuclei = &active->nuclei[!literal_is_negative(literal)];
  const Postings *found = find_unifiable(active, nuclei, literal_atom(literal));
  vec_each (const Posting *, posting, found)
    vec_each (Occurrence, nucleus, &(*posting)->occurrences) {
      join->chain[0].main = nucleus->clause;
      resolve(join, clause_span(clause_by_id(active->store, nucleus->clause)), nucleus->literal,
              (Occurrence){given->id, .literal = index}, NONE, 0);
    }
}

void infer_with_nuclei(Active *active, const Clause *given) {
  Context *context = active->store->context;
  Join join = {active, active->strategy->nuclei == NUCLEI_HYPER, context->ticks + MAX_TICKS,
               .chain = {{given->id}}};
  if (!is_electron(active, given))
    extend(&join, clause_span(given), NONE, 0);
  else
    for (uint32_t i = 0; i < given->length; i++)
      if (literal_is_eligible(given, i))
        join_electron(&join, given, i);
  for (uint32_t i = 0; i < MAX_STEPS; i++)
    vec_free(context, &join.found[i]);
}
