#include "ground/models/inferred_sorts.h"

#include "base/union_find.h"
#include "logic/term/sort.h"

typedef struct {
  TermBank *terms;
  InferredSorts sorts;
  uint32_t variables;     /* the place of the current clause's first variable */
  Map seen;               /* large terms of the current clause */
  Numbers equated, rigid; /* places */
  Terms declared;         /* by place, where it is known; empty in an untyped bank */
  uint32_t boolean_place; /* 0 until there is one */
} Inferrer;

static void declare_place(Inferrer *inferrer, uint32_t place, Term sort) {
  vec_extend(inferrer->terms->context, &inferrer->declared, place + 1);
  inferrer->declared.items[place] = sort;
  if (sort != inferrer->terms->booleans)
    return;
  if (!inferrer->boolean_place)
    inferrer->boolean_place = place;
  union_find_join(&inferrer->sorts.places, inferrer->boolean_place, place);
}

static uint32_t places_of(Inferrer *inferrer, Symbol symbol) {
  const SymbolInfo *info = symbol_info(inferrer->terms, symbol);
  InferredSorts *sorts = &inferrer->sorts;
  if (!sorts->first_place[symbol]) {
    sorts->first_place[symbol] =
        union_find_add(inferrer->terms->context, &sorts->places, info->arity + !info->is_predicate);
    sorts->has_functions |= info->arity && !info->is_predicate;
    for (uint32_t i = 0; inferrer->terms->is_typed && i < info->arity + !info->is_predicate; i++)
      declare_place(inferrer, sorts->first_place[symbol] + i,
                    symbol_sorts(inferrer->terms, symbol)[i]);
  }
  return sorts->first_place[symbol];
}

/* Connects the places within a term or an atom. Returns the place of a term's value. */
static uint32_t connect_term(Inferrer *inferrer, Term term) {
  if (term_is_variable(term))
    return inferrer->variables + variable_index(term);
  Context *context = inferrer->terms->context;
  const TermCell *cell = term_cell(inferrer->terms, term);
  uint32_t first = places_of(inferrer, cell->symbol);
  if (cell->size <= TERM_SMALL || !map_get(&inferrer->seen, term)) {
    if (cell->size > TERM_SMALL)
      *map_at(context, &inferrer->seen, term) = true;
    context_check_stack(context);
    tick(context, 1 + cell->arity);
    for (uint32_t i = 0; i < cell->arity; i++)
      union_find_join(&inferrer->sorts.places, first + i,
                      connect_term(inferrer, cell->arguments[i]));
  }
  return first + cell->arity;
}

static void connect_literal(Inferrer *inferrer, Literal literal) {
  TermBank *terms = inferrer->terms;
  if (!literal_is_equation(terms, literal)) {
    connect_term(inferrer, literal_atom(literal));
    return;
  }
  Term left = literal_side(terms, literal, 0), right = literal_side(terms, literal, 1);
  uint32_t place = connect_term(inferrer, left);
  union_find_join(&inferrer->sorts.places, place, connect_term(inferrer, right));
  inferrer->sorts.has_equality = true;
  if (terms->is_typed)
    declare_place(inferrer, place, literal_cell(terms, literal)->arguments[EQUATION_SORT]);
  if (literal_is_negative(literal))
    return;
  vec_push(terms->context, &inferrer->equated, place);
  if (term_is_variable(left) || term_is_variable(right))
    vec_push(terms->context, &inferrer->rigid, place);
}

/* After the sorts have their numbers. */
static void find_domains(Inferrer *inferrer) {
  Context *context = inferrer->terms->context;
  InferredSorts *sorts = &inferrer->sorts;
  Terms declared = {0}; /* by sort */
  Map numbers = {0};
  vec_extend(context, &declared, sorts->sorts.count);
  for (uint32_t place = 0; place < inferrer->declared.count; place++)
    if (inferrer->declared.items[place])
      declared.items[sorts->places.items[place]] = inferrer->declared.items[place];
  for (InferredSort sort = 0; sort < sorts->sorts.count; sort++) {
    uint32_t *number = map_at(context, &numbers, declared.items[sort]);
    if (!*number) {
      vec_push(context, &sorts->domains, declared.items[sort]);
      *number = sorts->domains.count;
    }
    sorts->sorts.items[sort].domain = *number - 1;
  }
  vec_free(context, &declared);
  vec_free(context, &inferrer->declared);
  map_free(context, &numbers);
}

InferredSorts infer_sorts(ClauseStore *store, const Clauses *clauses) {
  Context *context = store->context;
  uint32_t symbols = store->terms->signature.symbols.count;
  Inferrer inferrer = {.terms = store->terms,
                       .sorts = {.first_place = memory_new(context, uint32_t, symbols),
                                 .first_variable = memory_new(context, uint32_t, clauses->count)}};
  InferredSorts *sorts = &inferrer.sorts;
  union_find_add(context, &sorts->places, 1); /* place 0 has the sort of the distinct objects */
  for (Symbol symbol = 0; symbol < symbols; symbol++)
    if (symbol_info(store->terms, symbol)->is_distinct)
      union_find_join(&sorts->places, 0, places_of(&inferrer, symbol));
  for (int value = 0; store->terms->is_typed && value < 2; value++)
    places_of(&inferrer, term_cell(store->terms, store->terms->truth[value])->symbol);
  for (uint32_t i = 0; i < clauses->count; i++) {
    const Clause *clause = clauses->items[i];
    inferrer.variables = union_find_add(context, &sorts->places, clause->variables);
    sorts->first_variable[i] = inferrer.variables;
    map_clear(&inferrer.seen);
    for (uint32_t j = 0; j < clause->length; j++)
      connect_literal(&inferrer, clause->literals[j]);
  }
  uint32_t count = union_find_number(&sorts->places);
  vec_extend(context, &sorts->sorts, count);
  const InferredSort *sort_of = sorts->places.items;
  vec_each (uint32_t, place, &inferrer.equated)
    sorts->sorts.items[sort_of[*place]].is_equated = true;
  vec_each (uint32_t, place, &inferrer.rigid)
    sorts->sorts.items[sort_of[*place]].is_rigid = true;
  find_domains(&inferrer);
  return *sorts;
}

InferredSorts declared_sorts(ClauseStore *store, const Clauses *clauses, const Model *model) {
  Context *context = store->context;
  InferredSorts sorts = {.first_place = memory_new(context, uint32_t, model->tables.count),
                         .first_variable = memory_new(context, uint32_t, clauses->count)};
  for (uint32_t sort = 0; sort < model_sort_count(model); sort++) {
    vec_push(context, &sorts.sorts, (InferredSortInfo){true, true, sort});
    vec_push(context, &sorts.domains,
             model_is_typed(model) ? model->sorts.items[sort].term : NO_TERM);
  }
  vec_push(context, &sorts.places, 0); /* no symbol's first place is 0 */
  for (Symbol symbol = EQUALITY + 1; symbol < model->tables.count; symbol++) {
    const ModelTable *table = &model->tables.items[symbol];
    if (model_is_typed(model) && !table->sorts)
      continue;
    sorts.first_place[symbol] = sorts.places.count;
    tick(context, 1 + table->arity);
    for (uint32_t column = 0; column <= table->arity; column++)
      vec_push(context, &sorts.places, model_column_sort(table, column));
  }
  for (uint32_t i = 0; i < clauses->count; i++) {
    const Clause *clause = clauses->items[i];
    Terms terms = literals_variable_sorts(store->terms, clause->literals, clause->length);
    sorts.first_variable[i] = sorts.places.count;
    for (uint32_t variable = 0; variable < clause->variables; variable++)
      vec_push(context, &sorts.places,
               terms.count ? model_find_sort(model, terms.items[variable]) : 0);
    vec_free(context, &terms);
  }
  return sorts;
}

/* Domains are numbered in the order of their first sorts, so no sort is overwritten too early. */
void inferred_sorts_merge(InferredSorts *sorts) {
  vec_each (uint32_t, place, &sorts->places)
    *place = sorts->sorts.items[*place].domain;
  uint32_t count = 0;
  vec_each (InferredSortInfo, sort, &sorts->sorts) {
    InferredSortInfo *merged = &sorts->sorts.items[sort->domain];
    if (sort->domain == count) {
      *merged = *sort;
      count++;
    }
    merged->is_equated |= sort->is_equated;
    merged->is_rigid |= sort->is_rigid;
  }
  sorts->sorts.count = count;
}
