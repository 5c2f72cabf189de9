/* Each field, step or table has a line of its own, so that two traces compare well line by line. */
#include "base/json.h"
#include "evidence/trace/certificate.h"
#include "evidence/trace/further.h"
#include "evidence/trace/model.h"

typedef struct {
  Text *text;
  const Proof *proof;
  bool is_typed;
  Text scratch;
} Writer;

static void write_expression(Writer *writer, const char *key, SyntaxTree expression) {
  if (!expression)
    return;
  writer->scratch.length = 0;
  syntax_print(&writer->scratch, writer->proof->syntax, expression);
  json_string(writer->text, key, text_string(&writer->scratch));
}

static void write_field(Text *text, const char *key, const char *string) {
  if (!string)
    return;
  json_field(text, key);
  json_string(text, NULL, string);
}

static void open_array_field(Text *text, const char *key) {
  json_field(text, key);
  json_open_array(text, NULL);
}

static void write_numbers(Text *text, const char *key, const Numbers *numbers) {
  json_open_array(text, key);
  vec_each (uint32_t, number, numbers)
    json_count(text, NULL, *number);
  json_close_array(text);
}

static void write_bindings(Writer *writer, const char *key, const StepBinding *bindings,
                           uint32_t count) {
  json_open_object(writer->text, key);
  for (uint32_t i = 0; i < count; i++)
    write_expression(writer, writer->proof->syntax->names->variables[bindings[i].variable->value],
                     bindings[i].term);
  json_close_object(writer->text);
}

static void write_formula(Writer *writer, const Step *step) {
  write_expression(writer, "formula", step->formula);
  if (step->sorts.count)
    write_bindings(writer, "variables", step->sorts.items, step->sorts.count);
}

static void write_premises(Writer *writer, const Step *step) {
  Text *text = writer->text;
  json_open_array(text, "parents");
  vec_each (StepParent, parent, &step->parents)
    json_count(text, NULL, parent->step);
  json_close_array(text);
  if (!step->parents.count)
    return;
  json_open_array(text, "substitutions");
  vec_each (StepParent, parent, &step->parents)
    write_bindings(writer, NULL, parent->substitution.items, parent->substitution.count);
  json_close_array(text);
}

/* As strings, since JSON's numbers are not exact. */
static void write_coefficients(Writer *writer, const Step *step) {
  json_open_array(writer->text, "coefficients");
  vec_each (const Number, coefficient, &step->coefficients) {
    writer->scratch.length = 0;
    number_print(&writer->scratch, *coefficient);
    json_string(writer->text, NULL, text_string(&writer->scratch));
  }
  json_close_array(writer->text);
  if (!step->sum.relation)
    return;
  writer->scratch.length = 0;
  step_print_sum(&writer->scratch, step);
  json_string(writer->text, step->sum.is_rounded ? "rounded_sum" : "sum",
              text_string(&writer->scratch));
}

static void write_step(Writer *writer, StepId id) {
  Text *text = writer->text;
  const Step *step = proof_step(writer->proof, id);
  json_line(text);
  json_open_object(text, NULL);
  json_count(text, "id", id);
  json_string(text, "rule", step->rule);
  write_formula(writer, step);
  json_string(text, "language", step->is_clause ? "cnf" : "fof");
  json_string(text, "role", step_role(step));
  write_premises(writer, step);
  if (step->literals.count)
    write_numbers(text, "literals", &step->literals);
  if (step->sides.count)
    write_numbers(text, "sides", &step->sides);
  if (step->positions.count) {
    json_open_array(text, "positions");
    vec_each (Numbers, position, &step->positions)
      write_numbers(text, NULL, position);
    json_close_array(text);
  }
  if (step->coefficients.count)
    write_coefficients(writer, step);
  if (step_is_input(step)) {
    json_open_object(text, "source");
    json_string(text, "file", step->file);
    json_string(text, "name", step->name);
    if (step->user_names.count) {
      json_open_array(text, "variables");
      vec_each (const SyntaxTree, variable, &step->user_names)
        write_expression(writer, NULL, *variable);
      json_close_array(text);
    }
    json_close_object(text);
  }
  json_string(text, "symbol", step->symbol);
  write_expression(writer, "type", step->type);
  write_expression(writer, "variable", step->variable);
  write_expression(writer, "term", step->term);
  json_close_object(text);
}

void trace_write_steps(Text *text, const Proof *proof) {
  Writer writer = {text, proof, .scratch.context = text->context};
  for (StepId id = 1; id <= proof->steps.count; id++)
    write_step(&writer, id);
  text_free(&writer.scratch);
}

static void write_refutation(Writer *writer) {
  open_array_field(writer->text, "used");
  vec_each (Step, step, &writer->proof->steps)
    json_string(writer->text, NULL, step->name);
  json_close_array(writer->text);
  open_array_field(writer->text, "steps");
  trace_write_steps(writer->text, writer->proof);
  json_close_array(writer->text);
}

static void write_saturation(Writer *writer) {
  open_array_field(writer->text, "saturation");
  vec_each (Step, step, &writer->proof->steps) {
    json_line(writer->text);
    if (writer->is_typed) {
      json_open_object(writer->text, NULL);
      write_formula(writer, step);
      json_close_object(writer->text);
    } else {
      write_expression(writer, NULL, step->formula);
    }
  }
  json_close_array(writer->text);
  if (writer->proof->certificate)
    trace_write_certificate(writer->text, writer->proof->certificate);
}

static void write_declarations(Writer *writer, const Report *report) {
  Text *text = writer->text;
  Numbers symbols = report_declarations(text->context, report);
  if (report_has_plain_numerals(report)) {
    json_line(text);
    json_boolean(text, "plain_numerals", true);
  }
  open_array_field(text, "declarations");
  vec_each (uint32_t, index, &symbols) {
    const TptpSymbol *symbol = &report_typed_input(report)->symbols[*index];
    writer->scratch.length = 0;
    report_print_type(&writer->scratch, report, symbol->type);
    json_line(text);
    json_open_object(text, NULL);
    json_string(text, "name", symbol->name);
    json_string(text, "type", text_string(&writer->scratch));
    json_close_object(text);
  }
  json_close_array(text);
  vec_free(text->context, &symbols);
}

static void write_messages(Text *text, const Report *report) {
  if (report->error.message) {
    json_field(text, "error");
    json_open_object(text, NULL);
    json_string(text, "message", report->error.message);
    json_string(text, "file", report->error.file);
    if (report->error.line) {
      json_count(text, "line", report->error.line);
      json_count(text, "column", report->error.column);
    }
    json_close_object(text);
  }
  if (report->warnings.count) {
    open_array_field(text, "warnings");
    vec_each (const char *, warning, &report->warnings)
      json_string(text, NULL, *warning);
    json_close_array(text);
  }
  write_field(text, "note", report->note);
}

static void write_conjecture(Text *text, ReportConjecture conjecture) {
  if (!conjecture.number)
    return;
  json_field(text, "conjecture");
  json_open_object(text, NULL);
  json_string(text, "name", conjecture.name);
  json_count(text, "number", conjecture.number);
  json_close_object(text);
}

void trace_write(Text *text, const Report *report) {
  Writer writer = {
      text, report->proof, report_typed_input(report) != NULL, {.context = text->context}};
  json_open_object(text, NULL);
  write_field(text, "format", TRACE_FORMAT);
  json_field(text, "version");
  json_count(text, NULL, writer.is_typed ? TRACE_TYPED : TRACE_UNTYPED);
  write_field(text, "problem", report->problem);
  write_conjecture(text, report->conjecture);
  write_field(text, "status", report->status);
  write_field(text, "strategy", report->strategy);
  json_field(text, "statistics");
  json_open_object(text, NULL);
  vec_each (ReportStatistic, statistic, &report->statistics)
    json_count(text, statistic->name, statistic->value);
  json_close_object(text);
  write_messages(text, report);
  if (writer.is_typed)
    write_declarations(&writer, report);
  trace_write_further(text, report);
  write_field(text, "evidence", evidence_name(report->evidence));
  if (report->evidence == EVIDENCE_MODEL)
    trace_write_model(text, report->model);
  else if (report->evidence == EVIDENCE_REFUTATION && report->proof)
    write_refutation(&writer);
  else if (report->evidence == EVIDENCE_SATURATION && report->proof)
    write_saturation(&writer);
  text_add(text, "\n}\n");
  text_free(&writer.scratch);
}
