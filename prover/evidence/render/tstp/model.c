/* A model as one TPTP formula of the role `interpretation`: the domain, then every table.
 *
 * Element N is the distinct object "N". A distinct object or numeral of the input cannot equal
 * another one, so it is itself the name of the element that it denotes.
 *
 * With sorts, the elements are new constants, declared after the input's symbols. Only fof reads a
 * numeral as an individual, so those have a formula of their own. A list of points is followed by
 * a clause for all other arguments.
 */
#include <stdlib.h>
#include <string.h>

#include "evidence/render/format.h"
#include "evidence/tables.h"
#include "logic/term/interpreted.h"

/* How many underscores after its number keep an element apart from the input's objects. */
static size_t padding_needed(const Model *model) {
  size_t needed = 0;
  vec_each (ModelTable, table, &model->tables) {
    if (!table->is_distinct || table->name[0] != '"')
      continue;
    char *end;
    unsigned long number = strtoul(table->name + 1, &end, 10);
    size_t padding = strspn(end, "_");
    bool names_itself = !padding && number == model_entry(table, 0) + 1UL;
    if (number && end[padding] == '"' && !names_itself && padding >= needed)
      needed = padding + 1;
  }
  return needed;
}

static const char **name_elements(Context *context, const Model *model) {
  const char **names = memory_new(context, const char *, model->size);
  vec_each (ModelTable, table, &model->tables)
    if (table->is_distinct)
      names[model_entry(table, 0)] = table->name;
  size_t padding = padding_needed(model);
  Text name = {.context = context};
  for (uint32_t element = 0; element < model->size; element++) {
    if (names[element])
      continue;
    text_format(&name, "\"%u", element + 1);
    for (size_t i = 0; i < padding; i++)
      text_add(&name, "_");
    text_add(&name, "\"");
    names[element] = text_take(&name);
  }
  return names;
}

typedef struct {
  Text *text;
  const Model *model;
  ElementNames names;
} Writer;

static void write_element(Writer *writer, uint32_t sort, uint32_t element) {
  if (model_sort_is_numeric(writer->model, sort)) {
    ModelNumber number = writer->model->numbers.items[element];
    spell_numeral(writer->text, number.domain, number.value);
    return;
  }
  if (!sort_is_described(writer->model, sort))
    text_add(writer->text, "$");
  element_write(writer->text, &writer->names, sort, element, 0);
}

/* Without `arguments`, they are variables. */
static void write_fact(Writer *writer, const ModelTable *table, const uint32_t *arguments,
                       uint32_t value) {
  Text *text = writer->text;
  text_format(text, "%s%s", table->is_predicate && !value ? "~" : "", table->name);
  for (uint32_t i = 0; i < table->arity; i++) {
    text_add(text, i ? "," : "(");
    if (arguments)
      write_element(writer, model_column_sort(table, i), arguments[i]);
    else
      text_format(text, "X%u", i + 1);
  }
  if (table->arity)
    text_add(text, ")");
  if (table->is_predicate)
    return;
  text_add(text, "=");
  write_element(writer, model_column_sort(table, table->arity), value);
}

static void write_row(Writer *writer, const ModelTable *table, const uint32_t *arguments,
                      uint32_t value) {
  text_add(writer->text, "\n  & ");
  write_fact(writer, table, arguments, value);
}

/* The disjuncts that say where the table's `constant` does not apply. */
static void write_exceptions(Writer *writer, const ModelTable *table) {
  Text *text = writer->text;
  if (table->is_division) {
    text_add(text, "X2!=");
    spell_numeral(text, writer->model->sorts.items[table->sorts[1]].domain, number_of(0));
    text_add(text, "|");
  }
  for (uint32_t point = 0; point < model_point_count(table); point++) {
    for (uint32_t i = 0; i < table->arity; i++) {
      text_format(text, "%sX%u=", i ? "&" : table->arity > 1 ? "(" : "", i + 1);
      write_element(writer, table->sorts[i], model_point(table, point)[i]);
    }
    text_add(text, table->arity > 1 ? ")|" : "|");
  }
}

static void write_points(Writer *writer, const ModelTable *table) {
  Text *text = writer->text;
  for (uint32_t i = 0; i < model_point_count(table); i++)
    write_row(writer, table, model_point(table, i), model_point(table, i)[table->arity]);
  text_add(text, "\n  & ");
  for (uint32_t i = 0; i < table->arity; i++) {
    text_format(text, "%sX%u", i ? "," : "![", i + 1);
    if (table->sorts)
      text_format(text, ":%s", writer->model->sorts.items[table->sorts[i]].name);
    text_add(text, i + 1 == table->arity ? "]:" : "");
  }
  bool has_exceptions = table->points.count || table->is_division;
  text_add(text, has_exceptions ? "(" : "");
  write_exceptions(writer, table);
  write_fact(writer, table, NULL, table->constant);
  text_add(text, has_exceptions ? ")" : "");
}

static void write_table(Writer *writer, const ModelTable *table) {
  if (!table_is_listed(writer->model, table)) {
    write_points(writer, table);
    return;
  }
  uint32_t *arguments = memory_new(writer->text->context, uint32_t, table->arity);
  for (uint64_t row = 0, rows = model_rows(writer->model, table); row < rows; row++) {
    write_row(writer, table, arguments, model_entry(table, row));
    model_next_row(writer->model, table, arguments);
  }
  memory_free(writer->text->context, arguments, table->arity * sizeof *arguments);
}

/* Every element of the sort, each after `first` or `later`. */
static void write_elements(Writer *writer, uint32_t sort, const char *first, const char *later) {
  for (uint32_t element = 0; element < model_sort_size(writer->model, sort); element++) {
    text_add(writer->text, element ? later : first);
    write_element(writer, sort, element);
  }
  text_add(writer->text, ")");
}

static void declare_elements(Writer *writer) {
  for (uint32_t i = 0; i < writer->model->sorts.count; i++) {
    const ModelSort *sort = &writer->model->sorts.items[i];
    for (uint32_t element = 0; !sort->is_boolean && element < sort->size; element++) {
      text_add(writer->text, "tff(element_");
      write_element(writer, i, element);
      text_add(writer->text, ",type,");
      write_element(writer, i, element);
      text_format(writer->text, ":%s).\n", sort->name);
    }
  }
}

static void write_domains(Writer *writer) {
  bool any = false;
  for (uint32_t i = 0; i < writer->model->sorts.count; i++) {
    const ModelSort *sort = &writer->model->sorts.items[i];
    if (!sort_is_described(writer->model, i))
      continue;
    text_format(writer->text, "%s![X:%s]:(", any ? "\n  & " : "  ( ", sort->name);
    write_elements(writer, i, "X=", "|X=");
    any = true;
    if (sort->size > 1)
      write_elements(writer, i, "\n  & $distinct(", ",");
  }
  if (!any)
    text_add(writer->text, "  ( $true");
}

static bool is_numeral(const ModelTable *table) {
  return table->is_distinct && table->name[0] != '"';
}

static void write_choices(Writer *writer) {
  choices_describe(writer->text, &writer->names, "% The conjecture fails for ", ".\n");
}

static void write_typed(Writer *writer) {
  declare_elements(writer);
  write_choices(writer);
  text_add(writer->text, "tff(model,interpretation,\n");
  write_domains(writer);
  bool has_numerals = false;
  vec_each (ModelTable, table, &writer->model->tables) {
    has_numerals |= is_numeral(table);
    if (!is_numeral(table))
      write_table(writer, table);
  }
  if (!has_numerals)
    return;
  text_add(writer->text, " )).\nfof(model_numerals,interpretation,\n  ( $true");
  vec_each (ModelTable, table, &writer->model->tables)
    if (is_numeral(table))
      write_table(writer, table);
}

static void write_untyped(Writer *writer) {
  writer->names.objects = name_elements(writer->text->context, writer->model);
  write_choices(writer);
  text_add(writer->text, "fof(model,interpretation,\n  ( ![X]:(");
  write_elements(writer, 0, "X=", "|X=");
  vec_each (ModelTable, table, &writer->model->tables)
    write_table(writer, table);
}

void tstp_write_model(Text *text, const Model *model) {
  Writer writer = {text, model, .names = element_names(text->context, model)};
  if (model_is_typed(model))
    write_typed(&writer);
  else
    write_untyped(&writer);
  text_add(text, " )).\n");
}
