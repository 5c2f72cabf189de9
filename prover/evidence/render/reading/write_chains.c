/* Lemmas and goals as text: a term a line, with the equation that leads to it. */
#include "evidence/render/reading/writer.h"

enum { WIDEST_COLUMN = 72 };

/* What the next link rewrites is marked, unless that is the whole term. */
static void add_chain_term(Writer *writer, const Chain *chain, uint32_t index) {
  SyntaxTree term = chain_term(chain, index);
  if (index < chain->links.count && chain->links.items[index].place)
    notation_mark(&writer->notation, term, term + chain->links.items[index].place);
  notation_add_term(&writer->notation, term);
  map_clear(&writer->notation.marks);
}

/* Where the reasons start, after terms that are not too long to be lined up. */
static size_t column_of(Writer *writer, const Chain *chain) {
  size_t column = 0;
  Text trial = {.context = writer->text->context};
  writer->notation.text = &trial;
  for (uint32_t i = 0; i <= chain->links.count; i++) {
    add_chain_term(writer, chain, i);
    column = i && trial.length > column && trial.length <= WIDEST_COLUMN ? trial.length : column;
    text_free(&trial);
  }
  writer->notation.text = writer->text;
  return column;
}

static void add_chain(Writer *writer, const Chain *chain) {
  bool is_markup = writer->notation.is_markup;
  size_t column =
      is_markup || !writer->notation.abbreviations->are_chosen ? 0 : column_of(writer, chain);
  add_markup(writer, "<table class=\"chain\">");
  for (uint32_t i = 0; i <= chain->links.count; i++) {
    if (is_markup)
      text_format(writer->text, "<tr><td>%s<td>", i ? "=" : "");
    else
      new_line(writer, i ? "= " : "  ");
    size_t end = writer->text->length + column;
    add_chain_term(writer, chain, i);
    if (!i)
      continue;
    int gap = 2 + (end > writer->text->length ? (int)(end - writer->text->length) : 0);
    text_format(writer->text, "%*sby ", is_markup ? 0 : gap, is_markup ? "<td>" : "");
    const Link *link = &chain->links.items[i - 1];
    writer_cite_named(writer, link->equation);
    if (link->is_reversed != line_at(writer, link->equation)->is_turned)
      text_add(writer->text, ", right to left");
  }
  add_markup(writer, "</table>");
}

void writer_add_lemma(Writer *writer, StepId id) {
  const Line *line = line_at(writer, id);
  bool is_goal = line->kind == LINE_GOAL;
  writer_begin_line(writer, line->number - is_goal, is_goal ? "Goal: " : "Lemma: ");
  writer_add_equation(writer, line->chain.start, vec_last(&line->chain.links).to);
  writer_add_sorts(writer, step_at(writer, id));
  add_chain(writer, &line->chain);
  if (!is_goal)
    return;
  writer_end_line(writer);
  writer_begin_line(writer, line->number, "");
  text_add(writer->text, "$false");
  new_line(writer, "");
  writer_cite_number(writer, line->number - 1);
  text_add(writer->text, " contradicts ");
  writer_cite_named(writer, line->source);
}
