/* A reading as text.
 *
 *     axiom men_die: ![X]: (man(X) => mortal(X))
 *     1. ~man(X) | mortal(X)
 *          from men_die
 *     ...
 *     4. mortal(socrates)
 *          resolution of 1 and 2
 *          with X := socrates in 1
 */
#include <stdio.h>

#include "evidence/render/reading/writer.h"

static void write_formula(Writer *writer, const Step *step) {
  add_markup(writer, "<div>");
  writer_add_origin(writer, step);
  text_add(writer->text, ": ");
  bool is_typed = step->type && step->symbol,
       is_bare = is_typed && step->formula->kind == TPTP_TRUE;
  if (!is_bare)
    notation_add_formula(&writer->notation, step->formula);
  if (is_typed && !is_bare)
    new_line(writer, "with ");
  if (is_typed)
    writer_add_type(writer, step);
  writer_end_line(writer);
}

static void write_step(Writer *writer, StepId id) {
  const Step *step = step_at(writer, id);
  const Line *line = line_at(writer, id);
  writer_begin_line(writer, line->number, "");
  if (line->kind == LINE_BY_CASES && step->formula->kind != TPTP_FALSE)
    writer_add_case_clause(writer, step->formula);
  else if (step->is_clause)
    notation_add_clause(&writer->notation, step->formula);
  else
    notation_add_formula(&writer->notation, step->formula);
  writer_add_sorts(writer, step);
  if (line->kind == LINE_GIVEN)
    writer_add_source(writer, id);
  else if (line->kind == LINE_VALID)
    new_line(writer, step->parents.count ? "by the laws of equality" : "tautology");
  else if (line->kind == LINE_BY_CASES)
    writer_add_by_cases(writer, id);
  else
    writer_add_inferences(writer, id);
}

static void write_lines(Writer *writer) {
  const Line *before = writer->reading->lines;
  writer->is_stated = memory_new(writer->text->context, bool, writer->reading->cases.count + 1);
  vec_each (const StepId, id, &writer->reading->order) {
    const Line *line = line_at(writer, *id);
    writer_add_border(writer, before, line);
    before = line;
    writer->notation.is_in_chain =
        line_has_chain(line) ||
        (line->kind == LINE_GIVEN && tree_is_equation(tree_atom(step_at(writer, *id)->formula)));
    if (line->kind == LINE_FORMULA) {
      write_formula(writer, step_at(writer, *id));
      continue;
    }
    if (line_has_chain(line))
      writer_add_lemma(writer, *id);
    else
      write_step(writer, *id);
    if (line->split)
      writer_add_split(writer, step_at(writer, line->split));
    writer_end_line(writer);
  }
}

void reading_write(Text *text, const Reading *reading, bool is_markup) {
  const Syntax *syntax = reading->proof->syntax;
  Abbreviations abbreviations = {text->context, .syntax = syntax};
  Text trial = {.context = text->context};
  Writer writer = {reading,
                   &trial,
                   {&trial, syntax, is_markup, .abbreviations = &abbreviations},
                   .width = snprintf(NULL, 0, "%u", reading->lines[reading->last].number)};
  write_lines(&writer);
  text_free(&trial);
  abbreviations_choose(&abbreviations);
  writer.text = writer.notation.text = text;
  write_lines(&writer);
}
