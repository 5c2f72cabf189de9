/* Cases as text: where they arise, the headings of their blocks, and the ending. */
#include <stdlib.h>

#include "evidence/render/reading/writer.h"

enum { CASE_INDENT = 2, LARGEST_RESTATED = 50 };

/* A definition of a case says nothing that its heading does not. */
static void list_premises(Writer *writer, StepId id, Map *listed) {
  Context *context = writer->text->context;
  vec_each (StepParent, parent, &step_at(writer, id)->parents) {
    const Line *line = line_at(writer, parent->step);
    StepId cited =
        line->kind == LINE_SPLIT ? step_first_parent(step_at(writer, parent->step)) : parent->step;
    if (line->is_folded)
      list_premises(writer, cited, listed);
    else if (line->kind != LINE_HIDDEN && !(*map_at(context, listed, cited))++)
      vec_push(context, &writer->list, cited);
  }
}

static int compare_keys(const void *first, const void *second) {
  uint64_t one = *(const uint64_t *)first, other = *(const uint64_t *)second;
  return (one > other) - (one < other);
}

static void sort_list(Writer *writer) {
  uint32_t count = writer->list.count;
  uint64_t *keys = memory_new(writer->text->context, uint64_t, count + 1);
  for (uint32_t i = 0; i < count; i++)
    keys[i] = key_pair(line_at(writer, writer->list.items[i])->number, writer->list.items[i]);
  qsort(keys, count, sizeof *keys, compare_keys);
  for (uint32_t i = 0; i < count; i++)
    writer->list.items[i] = (StepId)keys[i];
  memory_free(writer->text->context, keys, (count + 1) * sizeof *keys);
}

void writer_add_by_cases(Writer *writer, StepId id) {
  Map listed = {0};
  writer->list.count = 0;
  list_premises(writer, id, &listed);
  sort_list(writer);
  new_line(writer, "by cases");
  writer_cite_list(writer, ", from ");
  map_free(writer->text->context, &listed);
}

static void state_case(Writer *writer, uint32_t number) {
  const Case *supposed = &writer->reading->cases.items[number - 1];
  if (writer->is_stated[number] && supposed->formula->size > LARGEST_RESTATED) {
    text_add(writer->text, "as above");
  } else if (supposed->hypothesis) {
    notation_add_clause(&writer->notation, supposed->formula);
    writer_add_sorts(writer, step_at(writer, supposed->hypothesis));
  } else if (tree_atom(supposed->formula)->kind == TPTP_APPLY) {
    notation_add_literal(&writer->notation, supposed->formula, supposed->is_negated);
  } else {
    text_add(writer->text, supposed->is_negated ? "not " : "");
    notation_add_formula(&writer->notation, supposed->formula);
  }
  writer->is_stated[number] = true;
}

void writer_add_split(Writer *writer, const Step *split) {
  uint32_t part = 0;
  clause_each_literal (literal, split->formula) {
    if (++part == split->parents.count)
      break;
    uint32_t number = reading_case(writer->reading, literal, false);
    new_line(writer, part == 1 ? "so" : "or");
    text_format(writer->text, " case %u: ", number);
    state_case(writer, number);
  }
}

void writer_add_case_clause(Writer *writer, SyntaxTree clause) {
  clause_each_literal (literal, clause) {
    uint32_t asserted = reading_case(writer->reading, literal, false);
    text_format(writer->text, "%s%scase %u", literal > clause + 1 ? " | " : "",
                asserted ? "" : "not ",
                asserted ? asserted : reading_case(writer->reading, literal, true));
    if (asserted && clause->kind != TPTP_OR) {
      text_add(writer->text, ": ");
      state_case(writer, asserted);
    }
  }
}

static void write_heading(Writer *writer, uint32_t number, const uint32_t *others, uint32_t count) {
  add_gap(writer);
  add_markup(writer, "<div><b>");
  text_format(writer->text, "Case %u", number);
  for (uint32_t i = 0; i < count; i++)
    text_format(writer->text, "%s%u",
                i           ? joint(i, count)
                : count > 1 ? ", within cases "
                            : ", within case ",
                others[i]);
  text_add(writer->text, ": ");
  add_markup(writer, "</b>");
  state_case(writer, number);
  writer_end_line(writer);
}

static bool same_cases(const Numbers *first, const Numbers *second) {
  return first->count == second->count &&
         (!first->count || !memcmp(first->items, second->items, first->count * sizeof(uint32_t)));
}

void writer_add_border(Writer *writer, const Line *before, const Line *line) {
  uint32_t count = line->cases.count;
  writer->margin = count ? CASE_INDENT : 0;
  if (line->kind == LINE_BY_CASES && before->kind != LINE_BY_CASES) {
    for (uint32_t number = 1; number <= writer->reading->cases.count; number++)
      if (!writer->is_stated[number])
        write_heading(writer, number, NULL, 0);
    add_gap(writer);
    add_markup(writer, "<div><b>");
    text_add(writer->text, "All cases together:");
    add_markup(writer, "</b>");
    writer_end_line(writer);
  } else if (count && !same_cases(&before->cases, &line->cases)) {
    for (uint32_t i = 0; i + 1 < count; i++)
      if (!writer->is_stated[line->cases.items[i]])
        write_heading(writer, line->cases.items[i], NULL, 0);
    write_heading(writer, vec_last(&line->cases), line->cases.items, count - 1);
  } else if (before != writer->reading->lines && (line_is_given(before) != line_is_given(line) ||
                                                  line_has_chain(before) || line_has_chain(line))) {
    add_gap(writer);
  }
}
