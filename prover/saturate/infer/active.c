#include "logic/term/sort.h"
#include "saturate/infer/rules.h"

enum { MAX_AFTERCHECK_LITERALS = 32 };

static uint32_t count_occurrences(Active *active, const FingerprintIndex *index, Term term) {
  uint32_t count = 0;
  const Postings *found = find_unifiable(active, index, term);
  vec_each (const Posting *, posting, found)
    count += (*posting)->occurrences.count;
  return count;
}

static uint32_t count_rewriters(Active *active, Term term) {
  if (term_is_variable(term) || term_is_sort(active->store->terms, term))
    return 0;
  const TermCell *cell = term_cell(active->store->terms, term);
  uint32_t count = count_occurrences(active, &active->sides, term);
  for (uint32_t i = 0; i < cell->arity && cell->size <= TERM_SMALL; i++)
    count += count_rewriters(active, cell->arguments[i]);
  return count;
}

static uint32_t count_partners(void *user, Literal literal) {
  Active *active = user;
  const TermCell *cell = literal_cell(active->store->terms, literal);
  bool negative = literal_is_negative(literal), is_equation = cell->symbol == EQUALITY;
  uint32_t count = count_occurrences(active, &active->atoms[!negative], literal_atom(literal));
  uint32_t leading = is_equation ? equation_leading_sides(active->selector.ordering, literal) : 0;
  for (uint32_t i = 0; i < cell->arity && active->has_equations; i++) {
    if (is_equation && !(leading >> i & 1))
      continue;
    count += count_rewriters(active, cell->arguments[i]);
    if (is_equation && !negative)
      count += count_occurrences(active, &active->sites, cell->arguments[i]);
  }
  return count;
}

void active_init(Active *active, ClauseStore *store, Ordering *ordering, const SymbolUse *uses,
                 const Strategy *strategy) {
  FingerprintIndex empty = {.terms = store->terms};
  *active = (Active){store,
                     strategy,
                     {store, ordering, strategy, uses, count_partners, .user = active},
                     .has_equations = uses[EQUALITY].literals[0] > 0,
                     .atoms = {empty, empty},
                     .sides = empty,
                     .sites = empty,
                     .nuclei = {empty, empty},
                     .electrons = {empty, empty},
                     .equations = {empty, empty}};
  vec_reserve(store->context, &active->literals, 1);
}

/* Superposition replaces all occurrences of a term at once, so each is listed once. It never
 * replaces a sort. */
static void collect_sites(Active *active, Term term, Occurrence occurrence) {
  if (term_is_variable(term) || term_is_sort(active->store->terms, term))
    return;
  Context *context = active->store->context;
  uint32_t *place = map_at(context, &active->seen, term);
  tick(context, 2);
  if (*place) {
    Occurrence *first = &active->own_sites.items[*place - 1].occurrence;
    if (first->repeated || (first->literal == occurrence.literal && first->side == occurrence.side))
      return;
    first->repeated = true;
  } else {
    vec_push(context, &active->own_sites, (Site){term, occurrence});
    *place = active->own_sites.count;
  }
  const TermCell *cell = term_cell(active->store->terms, term);
  for (uint32_t i = 0; i < cell->arity; i++)
    collect_sites(active, cell->arguments[i], occurrence);
}

static void change_literal(Active *active, const Clause *clause, uint32_t index, bool add) {
  Literal literal = clause->literals[index];
  const TermCell *cell = literal_cell(active->store->terms, literal);
  Occurrence occurrence = {clause->id, .literal = index};
  bool negative = literal_is_negative(literal), is_equation = cell->symbol == EQUALITY;
  if (!is_equation)
    fingerprint_change(&active->atoms[negative], literal_atom(literal), occurrence, add);
  for (uint32_t i = 0; i < cell->arity && active->has_equations; i++) {
    if (is_equation && !(literal_leading_sides(clause, index) >> i & 1))
      continue;
    occurrence.side = is_equation && i;
    collect_sites(active, cell->arguments[i], occurrence);
    if (is_equation && !negative)
      fingerprint_change(&active->sides, cell->arguments[i], occurrence, add);
  }
}

void active_change(Active *active, Clause *clause, bool add) {
  clause->is_referenced = true;
  active->own_sites.count = 0;
  map_clear(&active->seen);
  for (uint32_t i = 0; i < clause->length; i++)
    if (literal_is_eligible(clause, i))
      change_literal(active, clause, i, add);
  vec_each (Site, site, &active->own_sites)
    fingerprint_change(&active->sites, site->term, site->occurrence, add);
  if (active->strategy->nuclei)
    nuclei_change(active, clause, add);
  if (active->strategy->extensionality)
    extensionality_change(active, clause, add);
}

void active_infer(Active *active, Clause *given) {
  active->conclusions.count = active->literals.count = active->deferred.count = 0;
  if (active->strategy->nuclei < NUCLEI_HYPER)
    infer_resolution(active, given);
  infer_factoring(active, given);
  infer_equality_resolution(active, given);
  if (active->has_equations) {
    infer_superposition(active, given);
    infer_equality_factoring(active, given);
  }
  if (active->strategy->nuclei)
    infer_with_nuclei(active, given);
  if (active->strategy->extensionality)
    infer_extensionality(active, given);
  active->store->context->statistics.generated +=
      active->conclusions.count + active->deferred.count;
}

bool stays_maximal(Active *active, const Clause *clause, uint32_t literal, uint32_t bank) {
  if (!clause->properties->has_several_maximal || !active->strategy->aftercheck ||
      clause->length > MAX_AFTERCHECK_LITERALS)
    return true;
  Substitution *substitution = &active->store->substitution;
  substitution_begin_renaming(substitution);
  Literal instance = literal_apply(substitution, clause->literals[literal], bank);
  for (uint32_t i = 0; i < clause->length; i++)
    if (i != literal && literal_is_eligible(clause, i) &&
        literal_greater(active->selector.ordering,
                        literal_apply(substitution, clause->literals[i], bank), instance))
      return false;
  return true;
}

bool side_stays_leading(Active *active, const Clause *clause, uint32_t literal, uint32_t side,
                        uint32_t bank) {
  if (literal_leading_sides(clause, literal) != MARK_SIDES)
    return true;
  Substitution *substitution = &active->store->substitution;
  const TermCell *cell = literal_cell(active->store->terms, clause->literals[literal]);
  substitution_begin_renaming(substitution);
  Term own = substitution_apply(substitution, cell->arguments[side], bank);
  Term other = substitution_apply(substitution, cell->arguments[!side], bank);
  return own != other && !ordering_greater(active->selector.ordering, other, own);
}

static int64_t instance_size(Substitution *substitution, const Clause *clause, uint32_t left_out,
                             uint32_t bank) {
  int64_t size = 0;
  for (uint32_t i = 0; i < clause->length; i++)
    if (i != left_out)
      size += substitution_size(substitution, literal_atom(clause->literals[i]), bank);
  return size;
}

/* Most conclusions are far larger than the clauses being selected. Their size is known from the
 * unifier, at a small part of the cost of building them. */
static bool defer(Active *active, Inference inference) {
  Substitution *substitution = &active->store->substitution;
  const Clause *main = clause_by_id(active->store, inference.main);
  const Clause *partner = clause_by_id(active->store, inference.partner);
  bool resolves = inference.rule == RULE_RESOLUTION;
  substitution_begin_renaming(substitution);
  int64_t size = instance_size(substitution, main, resolves ? inference.literal : UINT32_MAX, 0) +
                 instance_size(substitution, partner, inference.partner_literal, 1);
  if (!resolves) {
    Term to = literal_side(substitution->terms, partner->literals[inference.partner_literal],
                           !inference.partner_side);
    size += (int64_t)substitution_size(substitution, to, 1) -
            substitution_size(substitution, inference.at, 0);
  }
  tick(active->store->context, 2);
  if (size <= active->size_limit)
    return false;
  vec_push(active->store->context, &active->deferred,
           (Deferred){inference, at_most_huge((uint64_t)size),
                      main->length + partner->length - 1 - resolves});
  return true;
}

void conclude(Active *active, Inference inference) {
  assert(inference.rule == RULE_COPY ||
         literal_is_eligible(clause_by_id(active->store, inference.main), inference.literal));
  assert(!inference.partner || literal_is_eligible(clause_by_id(active->store, inference.partner),
                                                   inference.partner_literal));
  conclude_anyway(active, inference);
}

void conclude_anyway(Active *active, Inference inference) {
  ClauseStore *store = active->store;
  if (active->size_limit && inference.partner && defer(active, inference))
    return;
  inference_conclude(store, &inference, clause_span(clause_by_id(store, inference.main)));
  Literals *literals = &active->literals;
  vec_push(store->context, &active->conclusions,
           (Conclusion){inference, literals->count, store->conclusion.count});
  vec_reserve(store->context, literals, (size_t)literals->count + store->conclusion.count);
  vec_each (Literal, literal, &store->conclusion)
    literals->items[literals->count++] = *literal;
}
