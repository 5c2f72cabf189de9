#include "base/json.h"
#include "evidence/tables.h"
#include "evidence/trace/model.h"

static void write_element(Text *text, const char *key, const Model *model, uint32_t sort,
                          uint32_t element) {
  if (model_sort_is_numeric(model, sort)) {
    Text number = {.context = text->context};
    number_print(&number, model->numbers.items[element].value);
    json_string(text, key, text_string(&number));
    text_free(&number);
  } else if (sort_is_described(model, sort)) {
    json_count(text, key, element + 1);
  } else {
    json_boolean(text, key, element);
  }
}

static void write_value(Text *text, const char *key, const Model *model, const ModelTable *table,
                        uint32_t value) {
  if (table->is_predicate)
    json_boolean(text, key, value);
  else
    write_element(text, key, model, model_column_sort(table, table->arity), value);
}

static void write_points(Text *text, const Model *model, const ModelTable *table) {
  json_open_array(text, "points");
  for (uint32_t point = 0; point < model_point_count(table); point++) {
    json_open_array(text, NULL);
    for (uint32_t i = 0; i <= table->arity; i++)
      write_element(text, NULL, model, model_column_sort(table, i), model_point(table, point)[i]);
    json_close_array(text);
  }
  json_close_array(text);
}

static void write_table(Text *text, const Model *model, const ModelTable *table) {
  json_line(text);
  json_open_object(text, NULL);
  json_string(text, "name", table->name);
  json_count(text, "arity", table->arity);
  json_string(text, "kind", table->is_predicate ? "predicate" : "function");
  if (table->sorts) {
    json_open_array(text, "sorts");
    for (uint32_t i = 0; i <= table->arity; i++)
      json_string(text, NULL, model->sorts.items[table->sorts[i]].name);
    json_close_array(text);
  }
  if (table_is_listed(model, table)) {
    json_open_array(text, "values");
    for (uint64_t row = 0, rows = model_rows(model, table); row < rows; row++)
      write_value(text, NULL, model, table, model_entry(table, row));
    json_close_array(text);
  } else {
    if (table->points.count)
      write_points(text, model, table);
    write_value(text, "constant", model, table, table->constant);
  }
  json_close_object(text);
}

static void write_witness(Text *text, const Witness *witness) {
  json_line(text);
  json_open_object(text, NULL);
  json_count(text, "formula", witness->formula);
  json_string(text, "variable", witness->variable);
  json_open_array(text, "arguments");
  vec_each (const char *, name, &witness->arguments)
    json_string(text, NULL, *name);
  json_close_array(text);
  json_open_array(text, "values");
  vec_each (uint32_t, value, &witness->values)
    json_count(text, NULL, *value + 1);
  json_close_array(text);
  json_close_object(text);
}

static void write_choice(Text *text, const Model *model, const ModelChoice *choice) {
  json_line(text);
  json_open_object(text, NULL);
  if (choice->formula != MODEL_GOAL)
    json_count(text, "formula", choice->formula);
  json_string(text, "variable", choice->variable);
  json_string(text, "sort", model_sort_name(model, choice->sort));
  json_open_array(text, "values");
  vec_each (uint32_t, value, &choice->values)
    write_element(text, NULL, model, choice->sort, *value);
  json_close_array(text);
  json_close_object(text);
}

static void write_sorts(Text *text, const Model *model) {
  json_open_array(text, "sorts");
  vec_each (ModelSort, sort, &model->sorts) {
    if (!sort->size)
      continue;
    json_line(text);
    json_open_object(text, NULL);
    json_string(text, "name", sort->name);
    json_count(text, "size", sort->size);
    json_close_object(text);
  }
  json_close_array(text);
}

static void write_model(Text *text, const Model *model) {
  json_open_object(text, NULL);
  json_count(text, "size", model->size);
  if (model_is_typed(model))
    write_sorts(text, model);
  json_open_array(text, "tables");
  vec_each (ModelTable, table, &model->tables)
    write_table(text, model, table);
  json_close_array(text);
  if (model->choices.count) {
    json_open_array(text, "choices");
    vec_each (ModelChoice, choice, &model->choices)
      write_choice(text, model, choice);
    json_close_array(text);
  }
  if (model->witnesses.count) {
    json_open_array(text, "witnesses");
    vec_each (Witness, witness, &model->witnesses)
      write_witness(text, witness);
    json_close_array(text);
  }
  json_close_object(text);
}

void trace_write_model(Text *text, const Model *model) {
  json_field(text, "model");
  write_model(text, model);
}

void trace_write_bare_model(Text *text, const Report *report) {
  if (report->evidence == EVIDENCE_MODEL)
    write_model(text, report->model);
  else
    json_raw(text, NULL, "null");
}
