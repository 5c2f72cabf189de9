#include "saturate/invariants.h"

#include "logic/term/sort.h"
#include "saturate/state.h"

#ifndef NDEBUG

enum { ALWAYS_UNTIL = 64, MAX_LITERALS = 16 };

/* What a check looks at, through a view of the ordering and the terms that charges no work. */
typedef struct {
  const Saturation *saturation;
  const Clause *clause;
  Term from, to;
  TermBank terms;
  Ordering ordering;
} Observer;

/* The check has a context of its own. If that runs out of memory, the rest of it is skipped. */
static bool observe(const Ordering *ordering, void (*check)(void *), Observer observer) {
  Budget budget = {0};
  Context context;
  context_open(&context, &budget);
  context.exit = ordering->terms->context->exit; /* a nested run need not measure the stack */
  observer.terms = *ordering->terms;
  observer.terms.context = &context;
  observer.terms.seen = (Map){0};
  observer.ordering =
      (Ordering){&observer.terms, ordering->is_lpo, ordering->ranks, .levels = ordering->levels};
  context_run(&context, check, &observer);
  context_close(&context);
  return true;
}

static void check_rewrite(void *argument) {
  Observer *observer = argument;
  assert(ordering_greater(&observer->ordering, observer->from, observer->to));
}

bool rewrite_decreases(const Ordering *ordering, Term from, Term to) {
  if (term_size(ordering->terms, from) > TERM_SMALL || term_size(ordering->terms, to) > TERM_SMALL)
    return true;
  return observe(ordering, check_rewrite, (Observer){.from = from, .to = to});
}

static bool is_maximal(Ordering *ordering, const Clause *clause, uint32_t literal) {
  for (uint32_t i = 0; i < clause->length; i++)
    if (i != literal && literal_greater(ordering, clause->literals[i], clause->literals[literal]))
      return false;
  return true;
}

static void check_selection(void *argument) {
  Observer *observer = argument;
  const Saturation *saturation = observer->saturation;
  const Clause *clause = observer->clause;
  uint32_t eligible = 0, maximal = 0, selectable = 0; /* a bit for each literal */
  for (uint32_t i = 0; i < clause->length; i++) {
    eligible |= (uint32_t)literal_is_eligible(clause, i) << i;
    maximal |= (uint32_t)is_maximal(&observer->ordering, clause, i) << i;
    if (saturation->strategy->select == SELECT_ANY ||
        selector_reads_negative(&saturation->active.selector, clause->literals[i]))
      selectable |= 1U << i;
  }
  bool one_is_selected = __builtin_popcount(eligible) == 1 && eligible & selectable;
  assert(one_is_selected || eligible == maximal);
}

bool selection_is_admissible(const Saturation *saturation, const Clause *clause) {
  if (clause->length > MAX_LITERALS || clause->size > TERM_SMALL)
    return true;
  return observe(&saturation->ordering, check_selection, (Observer){saturation, .clause = clause});
}

/* Whether each variable is one of the `count` met so far, or the next. */
static bool is_numbered_in_order(const TermBank *terms, Term term, uint32_t *count) {
  if (term_is_variable(term)) {
    *count += variable_index(term) == *count;
    return variable_index(term) < *count;
  }
  const TermCell *cell = term_cell(terms, term);
  for (uint32_t i = 0; i < cell->arity; i++)
    if (!is_numbered_in_order(terms, cell->arguments[i], count))
      return false;
  return true;
}

static bool is_normalised(const TermBank *terms, const Clause *clause) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < clause->length; i++)
    if (!is_numbered_in_order(terms, literal_atom(clause->literals[i]), &count))
      return false;
  return count == clause->variables;
}

/* A sort from a symbol's type, whose variables stand for the `arguments` unless that is NULL.
 * Building the instance would change the bank, which a check must not. */
typedef struct {
  Term term;
  const Term *arguments;
} SortInstance;

static SortInstance look_up(SortInstance sort) {
  return sort.arguments && term_is_variable(sort.term)
             ? (SortInstance){sort.arguments[variable_index(sort.term)], NULL}
             : sort;
}

static bool is_same_sort(const TermBank *terms, SortInstance first, SortInstance second) {
  first = look_up(first);
  second = look_up(second);
  if (term_is_variable(first.term | second.term))
    return first.term == second.term;
  const TermCell *left = term_cell(terms, first.term), *right = term_cell(terms, second.term);
  bool is_same = left->symbol == right->symbol;
  for (uint32_t i = 0; i < left->arity && is_same; i++)
    is_same = is_same_sort(terms, (SortInstance){left->arguments[i], first.arguments},
                           (SortInstance){right->arguments[i], second.arguments});
  return is_same;
}

/* A variable takes the sort of the first place where it stands. */
static bool has_sort(const TermBank *terms, Term term, SortInstance sort, SortInstance *variables) {
  if (term_is_variable(term)) {
    SortInstance *own = &variables[variable_index(term)];
    if (!own->term)
      *own = sort;
    return is_same_sort(terms, *own, sort);
  }
  const TermCell *cell = term_cell(terms, term);
  const Term *sorts = symbol_sorts(terms, cell->symbol);
  for (uint32_t i = 0; i < cell->arity; i++)
    if (!has_sort(terms, cell->arguments[i], (SortInstance){sorts[i], cell->arguments}, variables))
      return false;
  return is_same_sort(terms, (SortInstance){sorts[cell->arity], cell->arguments}, sort);
}

bool clause_is_well_typed(const TermBank *terms, const Clause *clause) {
  if (!terms->is_typed || clause->size > TERM_SMALL)
    return true;
  SortInstance variables[TERM_SMALL] = {{0}};
  for (uint32_t i = 0; i < clause->length; i++)
    if (!has_sort(terms, literal_atom(clause->literals[i]), (SortInstance){terms->booleans, NULL},
                  variables))
      return false;
  return true;
}

/* The entries that the indexes should have, by the clauses' own properties. */
typedef struct {
  uint32_t units, non_units, rules, atoms, eligible_atoms, sides;
} Entries;

static void check_clause(const Saturation *saturation, const Clause *clause, Entries *entries) {
  const TermBank *terms = saturation->store->terms;
  const ClauseProperties *properties = clause->properties;
  bool is_active = properties->state == STATE_ACTIVE;
  assert(clause->size == literals_size(terms, clause_span(clause)));
  assert(clause->size > TERM_SMALL || is_normalised(terms, clause));
  assert(!is_active || (properties->simplifies && clause->is_referenced));
  if (!properties->simplifies)
    return;
  assert(properties->state != STATE_OUT);
  assert(splitter_assumes(saturation->splitter, clause));
  entries->units += clause->length == 1;
  entries->non_units += clause->length > 1 && saturation->strategy->subsume;
  entries->rules += (uint32_t)__builtin_popcount(properties->rules & MARK_SIDES);
  for (uint32_t i = 0; i < clause->length && is_active; i++) {
    Literal literal = clause->literals[i];
    entries->atoms += saturation->strategy->backward_subsume != 0;
    entries->eligible_atoms +=
        literal_is_eligible(clause, i) && !literal_is_equation(terms, literal);
    if (!literal_is_negative(literal) && saturation->active.has_equations)
      entries->sides += (uint32_t)__builtin_popcount(literal_leading_sides(clause, i));
  }
}

/* Counts the occurrences in that many indexes. Each must be of a clause that simplifies, and has
 * come at least as far as `state`. */
static uint32_t check_indexes(Observer *observer, const FingerprintIndex *indexes, uint32_t count,
                              ClauseState state) {
  Postings all = {0};
  for (uint32_t i = 0; i < count; i++) {
    FingerprintIndex view = indexes[i];
    view.terms = &observer->terms;
    fingerprint_unifiable(&view, term_variable(0), &all);
  }
  uint32_t occurrences = 0;
  vec_each (const Posting *, posting, &all)
    vec_each (Occurrence, occurrence, &(*posting)->occurrences) {
      const Clause *clause = clause_by_id(observer->saturation->store, occurrence->clause);
      assert(clause && clause_state(clause) >= state && clause->properties->simplifies);
      occurrences++;
    }
  return occurrences;
}

static uint32_t tree_entries(const DiscriminationTree *tree) {
  return tree->root.node ? tree->root.node->live : 0;
}

static void check_membership(void *argument) {
  Observer *observer = argument;
  const Saturation *saturation = observer->saturation;
  const Simplifier *simplifier = saturation->simplifier;
  const Active *active = &saturation->active;
  Entries entries = {0};
  vec_each (Clause *, clause, &saturation->store->clauses)
    if (*clause && (*clause)->properties)
      check_clause(saturation, *clause, &entries);
  assert(tree_entries(&simplifier->units) ==
         entries.units + saturation->context->statistics.joined);
  assert(tree_entries(&simplifier->clauses) == entries.non_units);
  assert(tree_entries(&simplifier->rewriter.rules) == entries.rules);
  assert(check_indexes(observer, simplifier->unit_atoms, 2, STATE_PASSIVE) == entries.units);
  assert(check_indexes(observer, saturation->backward.atoms, 2, STATE_ACTIVE) == entries.atoms);
  assert(check_indexes(observer, active->atoms, 2, STATE_ACTIVE) == entries.eligible_atoms);
  assert(check_indexes(observer, &active->sides, 1, STATE_ACTIVE) == entries.sides);
  check_indexes(observer, &saturation->backward.subterms, 1, STATE_ACTIVE);
  check_indexes(observer, &active->sites, 1, STATE_ACTIVE);
  check_indexes(observer, active->nuclei, 2, STATE_ACTIVE);
  check_indexes(observer, active->electrons, 2, STATE_ACTIVE);
  check_indexes(observer, active->equations, 2, STATE_ACTIVE);
}

static void check_passive(const Passive *passive) {
  uint32_t waiting = 0;
  vec_each (Inference, entry, &passive->entries)
    waiting += entry->main != 0;
  assert(waiting == passive->count);
  for (uint32_t i = 0; i < passive->queue_count; i++)
    assert(!passive->queues[i].turns || passive->queues[i].heap.count >= waiting);
}

bool search_is_consistent(const Saturation *saturation) {
  const ClauseStore *store = saturation->store;
  assert(!store->substitution.trail.count);
  assert(!saturation->simplifier->rewriter.substitution.trail.count);
  assert(!store->terms->stack.count);
  if (saturation->selections > ALWAYS_UNTIL && __builtin_popcount(saturation->selections) > 2)
    return true;
  assert(term_bank_is_consistent(store->terms));
  check_passive(&saturation->passive);
  return observe(&saturation->ordering, check_membership, (Observer){.saturation = saturation});
}

#endif
