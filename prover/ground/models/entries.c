#include "ground/models/entries.h"

static void add_entries(Entries *entries, uint32_t number) {
  const Cells *cells = entries->cells;
  const Relation *relation = &cells->set->relations.items[number];
  const uint32_t *first_element = entries->first_element.items;
  Entry entry = {number, relation->columns - relation->is_function,
                 .first_entry = entries->all.count};
  if (relation->is_function) {
    entry.first_value = first_element[relation_value_sort(relation)];
    entry.values = cells->sizes[relation_value_sort(relation)];
  }
  for (entry.cell = cells->first.items[number]; entry.cell < cells->first.items[number + 1];
       entry.cell += entry.values ? (Cell)entry.values : 1) {
    entry.arguments = entries->arguments.count;
    vec_extend(cells->context, &entries->arguments, (size_t)entry.arguments + entry.arity);
    for (uint32_t i = entry.arity, rest = entries->all.count - entry.first_entry; i--;) {
      InferredSort sort = relation->sorts[i];
      entries->arguments.items[entry.arguments + i] =
          first_element[sort] + rest % cells->sizes[sort];
      rest /= cells->sizes[sort];
    }
    vec_push(cells->context, &entries->all, entry);
    tick(cells->context, 2 + entry.arity);
  }
}

Entries entries_new(Cells *cells, const TermBank *terms) {
  Entries entries = {.cells = cells};
  uint32_t sorts = cells->set->sorts->sorts.count;
  vec_extend(cells->context, &entries.named, sorts);
  vec_extend(cells->context, &entries.first_element, sorts + 1);
  vec_reserve(cells->context, &entries.arguments, 1);
  for (InferredSort sort = 0; sort < sorts; sort++)
    entries.first_element.items[sort + 1] = entries.first_element.items[sort] + cells->sizes[sort];
  for (Symbol symbol = EQUALITY + 1; symbol < terms->signature.symbols.count; symbol++) {
    const Relation *relation = &cells->set->relations.items[symbol];
    if (relation->is_distinct) {
      uint32_t *named = &entries.named.items[*relation->sorts];
      for (uint32_t value = 0; value < cells->sizes[*relation->sorts]; value++) {
        Cell cell = cells->first.items[symbol] + (Cell)value;
        cells_require(cells, &(Cell){value == *named ? cell : -cell}, 1);
      }
      ++*named;
    } else if (relation->sorts && symbol_info(terms, symbol)->origin == SYMBOL_INPUT) {
      add_entries(&entries, symbol);
    }
  }
  return entries;
}

void entries_free(Entries *entries) {
  Context *context = entries->cells->context;
  vec_free(context, &entries->all);
  vec_free(context, &entries->arguments);
  vec_free(context, &entries->first_element);
  vec_free(context, &entries->named);
}

uint32_t entry_renamed(const Entries *entries, const Entry *entry, const uint32_t *renaming) {
  const InferredSort *sorts = entries->cells->set->relations.items[entry->relation].sorts;
  const uint32_t *arguments = entry_arguments(entries, entry);
  uint32_t row = 0;
  for (uint32_t i = 0; i < entry->arity; i++)
    row = row * entries->cells->sizes[sorts[i]] + renaming[arguments[i]] -
          entries->first_element.items[sorts[i]];
  return entry->first_entry + row;
}

void entries_read(const Entries *entries, Numbers *structure) {
  const Cells *cells = entries->cells;
  structure->count = 0;
  vec_each (const Entry, entry, &entries->all) {
    uint32_t value = 0;
    while (value + 1 < entry->values && !cells_true(cells, entry->cell + (Cell)value))
      value++;
    vec_push(cells->context, structure,
             entry->values ? entry->first_value + value : cells_true(cells, entry->cell));
    tick(cells->context, 1 + value / 8);
  }
}

void entries_exclude(Entries *entries, const Numbers *structure) {
  Context *context = entries->cells->context;
  CellList clause = {0};
  for (uint32_t i = 0; i < structure->count; i++) {
    const Entry *entry = &entries->all.items[i];
    uint32_t value = structure->items[i];
    if (entry->values)
      vec_push(context, &clause, -(entry->cell + (Cell)(value - entry->first_value)));
    else
      vec_push(context, &clause, value ? -entry->cell : entry->cell);
  }
  cells_require(entries->cells, clause.items, clause.count);
  vec_free(context, &clause);
}
