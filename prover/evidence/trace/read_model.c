#include <stdio.h>
#include <string.h>

#include "evidence/trace/model.h"

static uint32_t as_truth(Reader *reader, const cJSON *value) {
  if (!cJSON_IsBool(value))
    reader_refuse(reader, "a predicate's values are true and false");
  return cJSON_IsTrue(value) ? 1 : 0;
}

static uint32_t as_number(Reader *reader, const cJSON *value, Model *model, const ModelSort *sort) {
  SyntaxTree term = reader_as_tptp(reader, value, TPTP_A_TERM, "values");
  if (term->kind != TPTP_APPLY || reader->names->symbols[term->value].operation != TPTP_NUMBER)
    reader_refuse(reader, "a value of the sort %s is no number", sort->name);
  Number number = number_parse(reader->context, reader->names->symbols[term->value].name);
  if (sort->domain == TPTP_INT && !number_is_integer(number))
    reader_refuse(reader, "a value of the sort $int is no integer");
  return model_number(reader->context, model, sort->domain, number);
}

static uint32_t as_element(Reader *reader, const cJSON *value, Model *model, uint32_t sort) {
  if (model_sort_is_numeric(model, sort))
    return as_number(reader, value, model, &model->sorts.items[sort]);
  if (model_is_typed(model) && model->sorts.items[sort].is_boolean)
    return as_truth(reader, value);
  return reader_as_number(reader, value, 1, model_sort_size(model, sort), "values") - 1;
}

static uint32_t as_value(Reader *reader, const cJSON *value, Model *model,
                         const ModelTable *table) {
  return table->is_predicate
             ? as_truth(reader, value)
             : as_element(reader, value, model, model_column_sort(table, table->arity));
}

static uint64_t sort_key(const Model *model, const Map *places, const char *name) {
  return map_name_key(places, name, model->sorts.items, sizeof(ModelSort));
}

static SyntaxTree as_sort(Reader *reader, const cJSON *name) {
  SyntaxTree sort = reader_as_tptp(reader, name, TPTP_A_SORT, "sorts");
  for (SyntaxTree node = sort; node < sort + sort->size; node++)
    if (node->kind != TPTP_APPLY)
      reader_refuse(reader, "a sort of the model has a variable");
  return sort;
}

/* TPTP_DOMAIN_COUNT for a sort that is not one of numbers. */
static TptpDomain domain_of(const Reader *reader, SyntaxTree sort) {
  for (TptpDomain domain = 0; reader->names->has_arithmetic && domain < TPTP_DOMAIN_COUNT; domain++)
    if (sort->value == reader->names->numbers[domain])
      return domain;
  return TPTP_DOMAIN_COUNT;
}

/* Fills `places`, a map from the names of the sorts. */
static void read_sorts(Reader *reader, const cJSON *object, Model *model, Map *places) {
  bool has_booleans = false;
  model->input = reader->names;
  for (const cJSON *item = reader_list(reader, object, "sorts"); item; item = item->next) {
    SyntaxTree tree = as_sort(reader, reader_field(reader, item, "name"));
    ModelSort sort = {.name = syntax_string(reader->context, reader->proof->syntax, tree),
                      .is_boolean = tree->value == reader->names->booleans};
    if (domain_of(reader, tree) < TPTP_DOMAIN_COUNT)
      reader_refuse(reader, "%s cannot be given a domain", sort.name);
    sort.size =
        reader_as_number(reader, reader_field(reader, item, "size"), sort.is_boolean ? 2 : 1,
                         sort.is_boolean ? 2 : model->size, "size");
    uint32_t *place = map_at(reader->context, places, sort_key(model, places, sort.name));
    if (*place)
      reader_refuse(reader, "the sort %.100s has two domains", sort.name);
    vec_push(reader->context, &model->sorts, sort);
    *place = model->sorts.count;
    has_booleans |= sort.is_boolean;
  }
  if (!has_booleans)
    reader_refuse(reader, "the model's sorts do not include $o");
}

/* The sorts of numbers are not listed: each joins the model when it is first named. */
static uint32_t find_sort(Reader *reader, const cJSON *value, Model *model, Map *places) {
  SyntaxTree tree = as_sort(reader, value);
  ModelSort sort = {.name = syntax_string(reader->context, reader->proof->syntax, tree),
                    .domain = domain_of(reader, tree)};
  uint32_t *place = map_at(reader->context, places, sort_key(model, places, sort.name));
  if (!*place && sort.domain == TPTP_DOMAIN_COUNT)
    reader_refuse(reader, "the model has no domain for the sort %.100s", sort.name);
  if (!*place) {
    vec_push(reader->context, &model->sorts, sort);
    *place = model->sorts.count;
  }
  return *place - 1;
}

static const uint32_t *read_columns(Reader *reader, const cJSON *object, Model *model, Map *places,
                                    const ModelTable *table) {
  Numbers sorts = {0};
  for (const cJSON *item = reader_list(reader, object, "sorts"); item; item = item->next)
    vec_push(reader->context, &sorts, find_sort(reader, item, model, places));
  if (sorts.count != table->arity + 1 ||
      model->sorts.items[vec_last(&sorts)].is_boolean != table->is_predicate)
    reader_refuse(reader, "`sorts` does not fit the table's arity and kind");
  return sorts.items;
}

static void read_points(Reader *reader, const cJSON *object, Model *model, ModelTable *table) {
  Numbers point = {0};
  for (const cJSON *item = reader_list(reader, object, "points"); item; item = item->next) {
    const cJSON *entry = reader_members(reader, item, cJSON_Array, "points");
    for (point.count = 0; entry && point.count <= table->arity; entry = entry->next) {
      uint32_t element = as_element(reader, entry, model, table->sorts[point.count]);
      vec_push(reader->context, &point, element);
    }
    if (entry || point.count <= table->arity || !table->arity)
      reader_refuse(reader, "a point does not have the table's arguments and a value");
    if (!model_add_point(reader->context, table, point.items, vec_last(&point)))
      reader_refuse(reader, "two points have the same arguments");
  }
  vec_free(reader->context, &point);
}

static void read_name(Reader *reader, const cJSON *object, const Model *model, ModelTable *table) {
  const cJSON *name = reader_field(reader, object, "name");
  for (TptpOperation operation = TPTP_QUOTIENT; operation_divides(operation); operation++)
    if (model_is_typed(model) && table->arity == 2 && cJSON_IsString(name) &&
        !strcmp(name->valuestring, tptp_operation_name(operation))) {
      table->name = tptp_operation_name(operation);
      table->is_division = true;
      return;
    }
  Reader apart = *reader; /* where a bare name is not refused for its declared arity */
  apart.names = reader->words;
  SyntaxTree word = reader_as_tptp(&apart, name, TPTP_A_TERM, "name");
  table->name = syntax_string(reader->context, &(Syntax){.names = apart.names}, word);
  TptpSymbolKind named =
      word->kind == TPTP_APPLY ? apart.names->symbols[word->value].kind : TPTP_FUNCTION;
  table->is_distinct =
      !table->arity && !table->is_predicate && (named == TPTP_OBJECT || named == TPTP_NUMERAL);
}

static ModelTable read_table(Reader *reader, const cJSON *object, Model *model, Map *places) {
  snprintf(reader->where, sizeof reader->where, "table %u: ", model->tables.count + 1);
  const char *kind = reader_string(reader, object, "kind");
  ModelTable table = {.arity = reader_as_number(reader, reader_field(reader, object, "arity"), 0,
                                                TPTP_MAX_ARITY, "arity"),
                      .is_predicate = !strcmp(kind, "predicate")};
  if (!table.is_predicate && strcmp(kind, "function") != 0)
    reader_refuse(reader, "`kind` is neither function nor predicate");
  read_name(reader, object, model, &table);
  if (model_is_typed(model))
    table.sorts = read_columns(reader, object, model, places, &table);
  if (table.is_division && !model_sort_is_numeric(model, table.sorts[1]))
    reader_refuse(reader, "%s takes numbers", table.name);
  const cJSON *constant = reader_field(reader, object, "constant");
  if (!constant == !reader_field(reader, object, "values"))
    reader_refuse(reader, "a table has either `values` or `constant`");
  if (!constant && table.sorts &&
      (model_has_number_column(model, &table) || reader_field(reader, object, "points")))
    reader_refuse(reader, "a table with numbers or `points` has `constant`, not `values`");
  if (table.sorts)
    read_points(reader, object, model, &table);
  Numbers values = {0};
  for (const cJSON *item = reader_list(reader, object, "values"); item; item = item->next)
    vec_push(reader->context, &values, as_value(reader, item, model, &table));
  if (constant)
    table.constant = as_value(reader, constant, model, &table);
  else if (table.sorts && values.count != model_rows(model, &table))
    reader_refuse(reader, "%u values do not fill a table of these sorts", values.count);
  else if (values.count != model_rows(model, &table))
    reader_refuse(reader, "%u values do not fill a table of arity %u over %u elements",
                  values.count, table.arity, model->size);
  table.values = values.items;
  reader->where[0] = '\0';
  return table;
}

static Witness read_witness(Reader *reader, const cJSON *object, const Model *model) {
  uint32_t largest = model_is_typed(model) && model->size < 2 ? 2 : model->size;
  Witness witness = {.formula = reader_number(reader, object, "formula", 0),
                     .variable = reader_string(reader, object, "variable")};
  for (const cJSON *item = reader_list(reader, object, "arguments"); item; item = item->next)
    vec_push(reader->context, &witness.arguments, reader_as_string(reader, item, "arguments"));
  for (const cJSON *item = reader_list(reader, object, "values"); item; item = item->next)
    vec_push(reader->context, &witness.values,
             reader_as_number(reader, item, 1, largest, "values") - 1);
  return witness;
}

static ModelChoice read_choice(Reader *reader, const cJSON *object, Model *model, Map *places) {
  SyntaxTree variable =
      reader_as_tptp(reader, reader_field(reader, object, "variable"), TPTP_A_TERM, "variable");
  if (variable->kind != TPTP_VARIABLE)
    reader_refuse(reader, "a choice's `variable` is no variable");
  ModelChoice choice = {.formula = MODEL_GOAL};
  choice.variable = syntax_string(reader->context, reader->proof->syntax, variable);
  if (reader_field(reader, object, "formula"))
    choice.formula =
        reader_as_number(reader, reader_field(reader, object, "formula"), 0, INT32_MAX, "formula");
  if (model_is_typed(model))
    choice.sort = find_sort(reader, reader_field(reader, object, "sort"), model, places);
  else if (strcmp(reader_string(reader, object, "sort"), "$i") != 0)
    reader_refuse(reader, "a choice in a model without `sorts` is of the sort $i");
  for (const cJSON *item = reader_list(reader, object, "values"); item; item = item->next)
    vec_push(reader->context, &choice.values, as_element(reader, item, model, choice.sort));
  if (!choice.values.count)
    reader_refuse(reader, "a choice has no `values`");
  return choice;
}

const Model *trace_read_model(Reader *reader, const cJSON *object) {
  Model *model = memory_new(reader->context, Model, 1);
  model->size = reader_number(reader, object, "size", 1);
  Map places = {0};
  if (reader->names->is_typed)
    read_sorts(reader, object, model, &places);
  else if (reader_field(reader, object, "sorts"))
    reader_refuse(reader, "a model with `sorts` needs a trace of version %u", TRACE_TYPED);
  if (!reader_field(reader, object, "tables"))
    reader_refuse(reader, "the model has no `tables`");
  for (const cJSON *item = reader_list(reader, object, "tables"); item; item = item->next) {
    ModelTable table = read_table(reader, item, model, &places);
    vec_push(reader->context, &model->tables, table);
  }
  for (const cJSON *item = reader_list(reader, object, "witnesses"); item; item = item->next)
    vec_push(reader->context, &model->witnesses, read_witness(reader, item, model));
  for (const cJSON *item = reader_list(reader, object, "choices"); item; item = item->next)
    vec_push(reader->context, &model->choices, read_choice(reader, item, model, &places));
  return model;
}
