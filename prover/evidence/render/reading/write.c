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
#include <stdlib.h>

#include "evidence/render/reading/reading.h"
#include "evidence/render/words.h"

enum { HANG = 4, CASE_INDENT = 2, WIDEST_COLUMN = 72, MOST_MARKS = 100, LARGEST_RESTATED = 50 };

typedef struct {
  const Reading *reading;
  Text *text;
  Notation notation;
  int width;        /* of the largest number */
  int margin;       /* before a number */
  bool *is_stated;  /* by case */
  uint32_t defined; /* abbreviations */
  Numbers list;     /* scratch */
} Writer;

static const Step *step_at(const Writer *writer, StepId id) {
  return proof_step(writer->reading->proof, id);
}

static const Line *line_at(const Writer *writer, StepId id) {
  return &writer->reading->lines[id];
}

static void add_markup(Writer *writer, const char *markup) {
  text_add(writer->text, writer->notation.is_markup ? markup : "");
}

/* Empties `words`. */
static void add_words(Writer *writer, Text *words) {
  notation_add_string(&writer->notation, text_string(words));
  text_free(words);
}

static void add_origin(Writer *writer, const Step *step) {
  Text words = {.context = writer->text->context};
  words_add_origin(&words, step);
  add_words(writer, &words);
}

static void add_sorts(Writer *writer, const Step *step) {
  Text words = {.context = writer->text->context};
  words_wrap_sorts(&words, "   for all ", writer->reading->proof, step, "");
  add_words(writer, &words);
}

static void new_line(Writer *writer, const char *opening) {
  text_format(writer->text, "\n%*s%s", writer->margin + writer->width + HANG, "", opening);
}

static const char *joint(uint32_t index, uint32_t count) {
  return !index ? "" : index + 1 < count ? ", " : " and ";
}

/* ---- Citations ---- */

static void cite_number(Writer *writer, uint32_t number) {
  if (writer->notation.is_markup)
    text_format(writer->text, "<a href=\"#line%u\">%u</a>", number, number);
  else
    text_format(writer->text, "%u", number);
}

static void cite_formula(Writer *writer, StepId id) {
  const Step *step = step_at(writer, id);
  if (step->name) {
    notation_add_string(&writer->notation, step->name);
  } else if (step->symbol) {
    text_add(writer->text, "the definition of ");
    notation_add_string(&writer->notation, step->symbol);
  } else if (step->parents.count == 1 && step_at(writer, step_first_parent(step))->name) {
    text_add(writer->text, "the negation of ");
    cite_formula(writer, step_first_parent(step));
  } else {
    text_add(writer->text, step->parents.count ? "the negation of the conjectures" : "a formula");
  }
}

static void cite(Writer *writer, StepId id) {
  while (line_at(writer, id)->kind == LINE_REORDERED)
    id = step_first_parent(step_at(writer, id));
  const Line *line = line_at(writer, id);
  if (line->kind == LINE_HYPOTHESIS)
    text_format(writer->text, "case %u", line->number);
  else if (line->kind == LINE_FORMULA || line->kind == LINE_HIDDEN)
    cite_formula(writer, line->source);
  else
    cite_number(writer, line->number);
}

static void cite_list(Writer *writer, const char *opening) {
  for (uint32_t i = 0; i < writer->list.count; i++) {
    text_add(writer->text, i ? joint(i, writer->list.count) : opening);
    cite(writer, writer->list.items[i]);
  }
}

/* ---- Reasons ---- */

static void add_bindings(Writer *writer, const Step *step) {
  const char *opening = "with ";
  vec_each (StepParent, parent, &step->parents) {
    if (!parent->substitution.count)
      continue;
    new_line(writer, opening);
    vec_each (StepBinding, binding, &parent->substitution) {
      text_add(writer->text, binding == parent->substitution.items ? "" : ", ");
      notation_add_term(&writer->notation, binding->variable);
      text_add(writer->text, " := ");
      notation_add_term(&writer->notation, binding->term);
    }
    if (!line_at(writer, parent->step)->is_folded) {
      text_add(writer->text, " in ");
      cite(writer, parent->step);
    }
    opening = " and ";
  }
}

static void add_equation(Writer *writer, SyntaxTree left, SyntaxTree right) {
  notation_add_term(&writer->notation, left);
  text_add(writer->text, " = ");
  notation_add_term(&writer->notation, right);
}

/* The literal of the first parent that is rewritten, or the whole clause if several are. */
static void add_rewritten(Writer *writer, const Step *step) {
  Context *context = writer->text->context;
  SyntaxTree clause = step_at(writer, step_first_parent(step))->formula, shown = NULL;
  for (uint32_t i = 0; i < step->positions.count && i < MOST_MARKS; i++) {
    const Numbers *position = &step->positions.items[i];
    SyntaxTree literal = tree_literal(context, clause, position->items[0]);
    SyntaxTree term =
        literal ? tree_at(context, tree_atom(literal), position->items + 1, position->count - 1)
                : NULL;
    if (term)
      notation_mark(&writer->notation, literal, term);
    shown = !shown || shown == literal ? literal : clause;
  }
  if (line_at(writer, step_first_parent(step))->is_turned)
    add_equation(writer, tree_side(clause, 1), tree_side(clause, 0));
  else
    notation_add_clause(&writer->notation, shown ? shown : clause);
  map_clear(&writer->notation.marks);
}

static void add_rewriting(Writer *writer, const Step *step, bool continues) {
  bool matches = step_has_rule(step, "rewriting");
  text_add(writer->text, matches ? "rewriting " : "superposition into ");
  add_rewritten(writer, step);
  if (!continues) {
    text_add(writer->text, " in ");
    cite(writer, step_first_parent(step));
  }
  text_add(writer->text, " by ");
  cite(writer, step->parents.items[1].step);
  if (!matches)
    add_bindings(writer, step);
}

static void add_auxiliaries(Writer *writer, const Step *step, const char *opening) {
  vec_each (StepParent, parent, &step->parents) {
    const Step *used = step_at(writer, parent->step);
    if (!line_at(writer, parent->step)->is_folded)
      continue;
    new_line(writer, opening);
    opening = "and ";
    if (line_at(writer, parent->step)->kind == LINE_VALID) {
      text_add(writer->text, used->parents.count ? "a law of equality: " : "a tautology: ");
    } else if (used->parents.count) {
      text_add(writer->text, "an instance of ");
      cite(writer, step_first_parent(used));
      text_add(writer->text, ": ");
    } else {
      text_add(writer->text, "arithmetic: ");
      notation_add_combination(&writer->notation, used);
      continue;
    }
    notation_add_clause(&writer->notation, used->formula);
    add_sorts(writer, used);
  }
}

/* With `continues`, the first parent is what the line before has given. */
static void add_inference(Writer *writer, const Step *step, bool continues) {
  Context *context = writer->text->context;
  new_line(writer, continues ? "then " : "");
  if (step_rewrites(step)) {
    add_rewriting(writer, step, continues);
    return;
  }
  SyntaxTree cut = continues && step->literals.count && step->parents.count == 2
                       ? tree_literal(context, step_at(writer, step_first_parent(step))->formula,
                                      step->literals.items[0])
                       : NULL;
  if (cut) {
    text_add(writer->text, "removing ");
    notation_add_literal(&writer->notation, cut, false);
  } else if (continues && step_has_rule(step, "simplification")) {
    text_add(writer->text, "removing repeated and false literals");
  } else {
    add_origin(writer, step);
  }
  writer->list.count = 0;
  for (uint32_t i = continues; i < step->parents.count; i++)
    if (!line_at(writer, step->parents.items[i].step)->is_folded)
      vec_push(context, &writer->list, step->parents.items[i].step);
  cite_list(writer, continues ? " by " : " of ");
  if (step_has_rule(step, "unit_propagation"))
    add_auxiliaries(writer, step, writer->list.count ? "and " : "of ");
  notation_add_arithmetic(&writer->notation, ": ", step);
  if (!continues)
    add_bindings(writer, step);
}

static void add_inferences(Writer *writer, StepId id) {
  Numbers run = {0};
  for (bool continues = true; continues; id = step_first_parent(step_at(writer, id))) {
    vec_push(writer->text->context, &run, id);
    continues = line_at(writer, step_first_parent(step_at(writer, id)))->is_folded &&
                !step_has_rule(step_at(writer, id), "unit_propagation");
  }
  for (uint32_t i = run.count; i--;)
    add_inference(writer, step_at(writer, run.items[i]), i + 1 < run.count);
  vec_free(writer->text->context, &run);
}

static void add_type(Writer *writer, const Step *step) {
  notation_add_string(&writer->notation, step->symbol);
  text_add(writer->text, ": ");
  notation_add_formula(&writer->notation, step->type);
}

static void add_source(Writer *writer, StepId id) {
  const Line *line = line_at(writer, id);
  new_line(writer, line->source == id ? "" : "from ");
  if (line->source == id)
    add_origin(writer, step_at(writer, id));
  else
    cite_formula(writer, line->source);
  for (uint32_t i = 0; i < line->witnesses.count; i++) {
    const Step *witness = step_at(writer, line->witnesses.items[i]);
    text_add(writer->text, i ? joint(i, line->witnesses.count) : ", with ");
    notation_add_formula(&writer->notation, witness->term);
    text_add(writer->text, " for ");
    notation_add_formula(&writer->notation, witness->variable);
    if (witness->type && witness->symbol) {
      text_add(writer->text, " (");
      add_type(writer, witness);
      text_add(writer->text, ")");
    }
  }
}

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

static void add_by_cases(Writer *writer, StepId id) {
  Map listed = {0};
  writer->list.count = 0;
  list_premises(writer, id, &listed);
  sort_list(writer);
  new_line(writer, "by cases");
  cite_list(writer, ", from ");
  map_free(writer->text->context, &listed);
}

static void state_case(Writer *writer, uint32_t number) {
  const Case *supposed = &writer->reading->cases.items[number - 1];
  if (writer->is_stated[number] && supposed->formula->size > LARGEST_RESTATED) {
    text_add(writer->text, "as above");
  } else if (supposed->hypothesis) {
    notation_add_clause(&writer->notation, supposed->formula);
    add_sorts(writer, step_at(writer, supposed->hypothesis));
  } else if (tree_atom(supposed->formula)->kind == TPTP_APPLY) {
    notation_add_literal(&writer->notation, supposed->formula, supposed->is_negated);
  } else {
    text_add(writer->text, supposed->is_negated ? "not " : "");
    notation_add_formula(&writer->notation, supposed->formula);
  }
  writer->is_stated[number] = true;
}

static void add_split(Writer *writer, const Step *split) {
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

/* ---- Chains ---- */

/* What the next link rewrites is marked, unless that is the whole term. */
static void add_chain_term(Writer *writer, const Chain *chain, uint32_t index) {
  SyntaxTree term = chain_term(chain, index);
  if (index < chain->links.count && chain->links.items[index].place)
    notation_mark(&writer->notation, term, term + chain->links.items[index].place);
  notation_add_term(&writer->notation, term);
  map_clear(&writer->notation.marks);
}

/* The number, and the name that the user gave. */
static void cite_named(Writer *writer, StepId id) {
  const Line *line = line_at(writer, id);
  text_add(writer->text, line->kind == LINE_LEMMA ? "lemma " : "");
  cite(writer, id);
  if (line->kind == LINE_GIVEN && step_at(writer, line->source)->name) {
    text_add(writer->text, " (");
    cite_formula(writer, line->source);
    text_add(writer->text, ")");
  }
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
    cite_named(writer, link->equation);
    if (link->is_reversed != line_at(writer, link->equation)->is_turned)
      text_add(writer->text, ", right to left");
  }
  add_markup(writer, "</table>");
}

/* ---- Lines ---- */

static void add_definitions(Writer *writer) {
  const Numbers *named = &writer->notation.abbreviations->named;
  for (const char *opening = "where "; writer->defined < named->count; opening = "  and ") {
    new_line(writer, opening);
    notation_add_definition(&writer->notation, named->items[writer->defined++]);
  }
}

static void end_line(Writer *writer) {
  add_definitions(writer);
  text_add(writer->text, writer->notation.is_markup ? "</div>" : "\n");
}

static void add_gap(Writer *writer) {
  text_add(writer->text, "\n");
}

static void begin_line(Writer *writer, uint32_t number, const char *title) {
  if (writer->notation.is_markup)
    text_format(writer->text, "<div id=\"line%u\"><b>", number);
  text_format(writer->text, "%*u. %s", writer->margin + writer->width, number, title);
  add_markup(writer, "</b>");
}

static void write_formula(Writer *writer, const Step *step) {
  add_markup(writer, "<div>");
  add_origin(writer, step);
  text_add(writer->text, ": ");
  bool is_typed = step->type && step->symbol,
       is_bare = is_typed && step->formula->kind == TPTP_TRUE;
  if (!is_bare)
    notation_add_formula(&writer->notation, step->formula);
  if (is_typed && !is_bare)
    new_line(writer, "with ");
  if (is_typed)
    add_type(writer, step);
  end_line(writer);
}

static void write_lemma(Writer *writer, StepId id) {
  const Line *line = line_at(writer, id);
  bool is_goal = line->kind == LINE_GOAL;
  begin_line(writer, line->number - is_goal, is_goal ? "Goal: " : "Lemma: ");
  add_equation(writer, line->chain.start, vec_last(&line->chain.links).to);
  add_sorts(writer, step_at(writer, id));
  add_chain(writer, &line->chain);
  if (!is_goal)
    return;
  end_line(writer);
  begin_line(writer, line->number, "");
  text_add(writer->text, "$false");
  new_line(writer, "");
  cite_number(writer, line->number - 1);
  text_add(writer->text, " contradicts ");
  cite_named(writer, line->source);
}

static void add_case_clause(Writer *writer, SyntaxTree clause) {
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

static void write_step(Writer *writer, StepId id) {
  const Step *step = step_at(writer, id);
  const Line *line = line_at(writer, id);
  begin_line(writer, line->number, "");
  if (line->kind == LINE_BY_CASES && step->formula->kind != TPTP_FALSE)
    add_case_clause(writer, step->formula);
  else if (step->is_clause)
    notation_add_clause(&writer->notation, step->formula);
  else
    notation_add_formula(&writer->notation, step->formula);
  add_sorts(writer, step);
  if (line->kind == LINE_GIVEN)
    add_source(writer, id);
  else if (line->kind == LINE_VALID)
    new_line(writer, step->parents.count ? "by the laws of equality" : "tautology");
  else if (line->kind == LINE_BY_CASES)
    add_by_cases(writer, id);
  else
    add_inferences(writer, id);
}

/* ---- Cases ---- */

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
  end_line(writer);
}

static bool same_cases(const Numbers *first, const Numbers *second) {
  return first->count == second->count &&
         (!first->count || !memcmp(first->items, second->items, first->count * sizeof(uint32_t)));
}

/* A heading or an empty line, where one block ends and another begins. */
static void write_border(Writer *writer, const Line *before, const Line *line) {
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
    end_line(writer);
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

static void write_lines(Writer *writer) {
  const Line *before = writer->reading->lines;
  writer->is_stated = memory_new(writer->text->context, bool, writer->reading->cases.count + 1);
  vec_each (const StepId, id, &writer->reading->order) {
    const Line *line = line_at(writer, *id);
    write_border(writer, before, line);
    before = line;
    writer->notation.is_in_chain =
        line_has_chain(line) ||
        (line->kind == LINE_GIVEN && tree_is_equation(tree_atom(step_at(writer, *id)->formula)));
    if (line->kind == LINE_FORMULA) {
      write_formula(writer, step_at(writer, *id));
      continue;
    }
    if (line_has_chain(line))
      write_lemma(writer, *id);
    else
      write_step(writer, *id);
    if (line->split)
      add_split(writer, step_at(writer, line->split));
    end_line(writer);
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
