/* The phrases and the lines that all parts of a reading are made of. */
#include "evidence/render/reading/writer.h"

#include "evidence/render/words.h"

/* Empties `words`. */
static void add_words(Writer *writer, Text *words) {
  notation_add_string(&writer->notation, text_string(words));
  text_free(words);
}

void writer_add_origin(Writer *writer, const Step *step) {
  Text words = {.context = writer->text->context};
  words_add_origin(&words, step);
  add_words(writer, &words);
}

void writer_add_sorts(Writer *writer, const Step *step) {
  Text words = {.context = writer->text->context};
  words_wrap_sorts(&words, "   for all ", writer->reading->proof, step, "");
  add_words(writer, &words);
}

void writer_add_equation(Writer *writer, SyntaxTree left, SyntaxTree right) {
  notation_add_term(&writer->notation, left);
  text_add(writer->text, " = ");
  notation_add_term(&writer->notation, right);
}

void writer_add_type(Writer *writer, const Step *step) {
  notation_add_string(&writer->notation, step->symbol);
  text_add(writer->text, ": ");
  notation_add_formula(&writer->notation, step->type);
}

void writer_cite_number(Writer *writer, uint32_t number) {
  if (writer->notation.is_markup)
    text_format(writer->text, "<a href=\"#line%u\">%u</a>", number, number);
  else
    text_format(writer->text, "%u", number);
}

void writer_cite_formula(Writer *writer, StepId id) {
  const Step *step = step_at(writer, id);
  if (step->name) {
    notation_add_string(&writer->notation, step->name);
  } else if (step->symbol) {
    text_add(writer->text, "the definition of ");
    notation_add_string(&writer->notation, step->symbol);
  } else if (step->parents.count == 1 && step_at(writer, step_first_parent(step))->name) {
    text_add(writer->text, "the negation of ");
    writer_cite_formula(writer, step_first_parent(step));
  } else {
    text_add(writer->text, step->parents.count ? "the negation of the conjectures" : "a formula");
  }
}

void writer_cite(Writer *writer, StepId id) {
  while (line_at(writer, id)->kind == LINE_REORDERED)
    id = step_first_parent(step_at(writer, id));
  const Line *line = line_at(writer, id);
  if (line->kind == LINE_HYPOTHESIS)
    text_format(writer->text, "case %u", line->number);
  else if (line->kind == LINE_FORMULA || line->kind == LINE_HIDDEN)
    writer_cite_formula(writer, line->source);
  else
    writer_cite_number(writer, line->number);
}

void writer_cite_list(Writer *writer, const char *opening) {
  for (uint32_t i = 0; i < writer->list.count; i++) {
    text_add(writer->text, i ? joint(i, writer->list.count) : opening);
    writer_cite(writer, writer->list.items[i]);
  }
}

void writer_cite_named(Writer *writer, StepId id) {
  const Line *line = line_at(writer, id);
  text_add(writer->text, line->kind == LINE_LEMMA ? "lemma " : "");
  writer_cite(writer, id);
  if (line->kind == LINE_GIVEN && step_at(writer, line->source)->name) {
    text_add(writer->text, " (");
    writer_cite_formula(writer, line->source);
    text_add(writer->text, ")");
  }
}

void writer_begin_line(Writer *writer, uint32_t number, const char *title) {
  if (writer->notation.is_markup)
    text_format(writer->text, "<div id=\"line%u\"><b>", number);
  text_format(writer->text, "%*u. %s", writer->margin + writer->width, number, title);
  add_markup(writer, "</b>");
}

static void add_definitions(Writer *writer) {
  const Numbers *named = &writer->notation.abbreviations->named;
  for (const char *opening = "where "; writer->defined < named->count; opening = "  and ") {
    new_line(writer, opening);
    notation_add_definition(&writer->notation, named->items[writer->defined++]);
  }
}

void writer_end_line(Writer *writer) {
  add_definitions(writer);
  text_add(writer->text, writer->notation.is_markup ? "</div>" : "\n");
}
