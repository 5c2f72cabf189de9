/* Why a clause holds: the formula that it is from, or the inferences that gave it. */
#include "evidence/render/reading/writer.h"
#include "evidence/render/words.h"

enum { MOST_MARKS = 100 };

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
      writer_cite(writer, parent->step);
    }
    opening = " and ";
  }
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
    writer_add_equation(writer, tree_side(clause, 1), tree_side(clause, 0));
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
    writer_cite(writer, step_first_parent(step));
  }
  text_add(writer->text, " by ");
  writer_cite(writer, step->parents.items[1].step);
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
      writer_cite(writer, step_first_parent(used));
      text_add(writer->text, ": ");
    } else {
      text_add(writer->text, "arithmetic: ");
      notation_add_combination(&writer->notation, used);
      continue;
    }
    notation_add_clause(&writer->notation, used->formula);
    writer_add_sorts(writer, used);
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
    writer_add_origin(writer, step);
  }
  writer->list.count = 0;
  for (uint32_t i = continues; i < step->parents.count; i++)
    if (!line_at(writer, step->parents.items[i].step)->is_folded)
      vec_push(context, &writer->list, step->parents.items[i].step);
  writer_cite_list(writer, continues ? " by " : " of ");
  if (step_has_rule(step, "unit_propagation"))
    add_auxiliaries(writer, step, writer->list.count ? "and " : "of ");
  notation_add_arithmetic(&writer->notation, ": ", step);
  if (!continues)
    add_bindings(writer, step);
}

void writer_add_inferences(Writer *writer, StepId id) {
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

void writer_add_source(Writer *writer, StepId id) {
  const Line *line = line_at(writer, id);
  new_line(writer, line->source == id ? "" : "from ");
  if (line->source == id)
    writer_add_origin(writer, step_at(writer, id));
  else
    writer_cite_formula(writer, line->source);
  for (uint32_t i = 0; i < line->witnesses.count; i++) {
    const Step *witness = step_at(writer, line->witnesses.items[i]);
    text_add(writer->text, i ? joint(i, line->witnesses.count) : ", with ");
    notation_add_formula(&writer->notation, witness->term);
    text_add(writer->text, " for ");
    notation_add_formula(&writer->notation, witness->variable);
    if (witness->type && witness->symbol) {
      text_add(writer->text, " (");
      writer_add_type(writer, witness);
      text_add(writer->text, ")");
    }
  }
}
