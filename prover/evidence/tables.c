#include "evidence/tables.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { MOST_EQUAL_ROWS = 4096 };

bool table_is_listed(const Model *model, const ModelTable *table) {
  return table->values || (!table->points.count && !model_has_number_column(model, table) &&
                           model_rows(model, table) <= MOST_EQUAL_ROWS);
}

static uint64_t hash_bytes(const char *bytes, size_t length) {
  uint64_t hash = 1;
  for (size_t i = 0; i < length; i++)
    hash = hash_mix(hash, (unsigned char)bytes[i]);
  return hash;
}

/* Keeps elements from the stem of a name that ends in a number. Equal hashes do no harm. */
static void reserve_stem(Context *context, Map *taken, const char *name) {
  size_t length = strlen(name);
  while (length && isdigit((unsigned char)name[length - 1]))
    length--;
  if (name[length])
    *map_at(context, taken, hash_bytes(name, length)) = true;
}

/* A lower word that ends in an underscore: list(nat) gives list_nat_. */
static const char *make_stem(Context *context, Map *taken, const char *sort) {
  Text stem = {.context = context};
  for (const char *letter = sort; letter == sort || letter[-1]; letter++) {
    bool is_plain = (unsigned char)*letter < 0x80 && isalnum((unsigned char)*letter);
    if (is_plain && !stem.length && !islower((unsigned char)*letter))
      text_add(&stem, "sort_");
    if (is_plain)
      text_append(&stem, letter, 1);
    else if (stem.length && stem.bytes[stem.length - 1] != '_')
      text_add(&stem, "_");
  }
  if (!stem.length)
    text_add(&stem, "sort_");
  while ((*map_at(context, taken, hash_bytes(stem.bytes, stem.length)))++)
    text_add(&stem, "_");
  return text_finish(&stem);
}

ElementNames element_names(Context *context, const Model *model) {
  ElementNames names = {model, .stems = memory_new(context, const char *, model_sort_count(model))};
  if (!model_is_typed(model)) {
    names.stems[0] = "";
    return names;
  }
  Map taken = {0};
  vec_each (ModelTable, table, &model->tables)
    reserve_stem(context, &taken, table->name);
  for (uint32_t i = 0; i < model->input->symbol_count; i++)
    if (model->input->symbols[i].kind == TPTP_SORT)
      reserve_stem(context, &taken, model->input->symbols[i].name);
  for (uint32_t i = 0; i < model->sorts.count; i++)
    if (sort_is_described(model, i))
      names.stems[i] = make_stem(context, &taken, model->sorts.items[i].name);
  map_free(context, &taken);
  return names;
}

static int name_width(const ElementNames *names, uint32_t sort, uint32_t element) {
  return snprintf(NULL, 0, "%s%u", names->stems[sort], element + 1);
}

int element_width(const ElementNames *names, uint32_t sort) {
  return names->stems[sort] ? name_width(names, sort, model_sort_size(names->model, sort) - 1)
                            : (int)strlen("false");
}

static void write_truth(Text *text, uint32_t value, int width) {
  text_format(text, "%*s", width, value ? "true" : "false");
}

void element_write(Text *text, const ElementNames *names, uint32_t sort, uint32_t element,
                   int width) {
  if (model_sort_is_numeric(names->model, sort)) {
    number_print(text, names->model->numbers.items[element].value);
    return;
  }
  if (names->objects) {
    text_add(text, names->objects[element]);
    return;
  }
  if (!names->stems[sort]) {
    write_truth(text, element, width);
    return;
  }
  int padding = width ? width - name_width(names, sort, element) : 0;
  text_format(text, "%*s%s%u", padding > 0 ? padding : 0, "", names->stems[sort], element + 1);
}

void table_write_value(Text *text, const ElementNames *names, const ModelTable *table,
                       uint32_t value, int width) {
  if (table->is_predicate)
    write_truth(text, value, width);
  else
    element_write(text, names, model_column_sort(table, table->arity), value, width);
}

void table_write_label(Text *text, const ElementNames *names, const ModelTable *table,
                       const uint32_t *arguments, bool is_aligned) {
  text_add(text, table->name);
  for (uint32_t i = 0; i < table->arity; i++) {
    uint32_t sort = model_column_sort(table, i);
    text_add(text, i ? "," : "(");
    if (arguments && i + 1 < table->arity)
      element_write(text, names, sort, arguments[i], is_aligned ? element_width(names, sort) : 0);
    else
      text_add(text, table->is_division && i ? "0" : "_");
  }
  if (table->arity)
    text_add(text, ")");
}

void point_write_label(Text *text, const ElementNames *names, const ModelTable *table,
                       const uint32_t *point) {
  text_add(text, table->name);
  for (uint32_t i = 0; i < table->arity; i++) {
    text_add(text, i ? "," : "(");
    element_write(text, names, table->sorts[i], point[i], 0);
  }
  text_add(text, ")");
}

void choices_describe(Text *text, const ElementNames *names, const char *before,
                      const char *after) {
  bool any = false;
  vec_each (const ModelChoice, choice, &names->model->choices) {
    if (choice->formula != MODEL_GOAL)
      continue;
    text_format(text, "%s%s", any ? ", " : before, choice->variable);
    for (uint32_t i = 0; i < choice->values.count; i++) {
      text_add(text, i ? " or " : " = ");
      element_write(text, names, choice->sort, choice->values.items[i], 0);
    }
    any = true;
  }
  if (any)
    text_add(text, after);
}

void elements_describe(Text *text, const ElementNames *names, uint32_t sort) {
  uint32_t size = model_sort_size(names->model, sort);
  text_add(text, size == 1 ? "one element, " : "the elements ");
  element_write(text, names, sort, 0, 0);
  if (size == 1)
    return;
  text_add(text, " to ");
  element_write(text, names, sort, size - 1, 0);
}
