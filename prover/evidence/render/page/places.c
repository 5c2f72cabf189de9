/* Where a step's literals and subterms lie in the text of its parents, for marks.js. */
#include "base/json.h"
#include "evidence/render/page/html.h"
#include "evidence/render/reading/trees.h"

typedef struct {
  Text *text;
  SyntaxTree clause;
  SyntaxTrees literals;
  TptpSpan *spans; /* by node */
} Premise;

static void write_span(const Premise *premise, SyntaxTree node) {
  json_open_array(premise->text, NULL);
  json_count(premise->text, NULL, premise->spans[node - premise->clause].start);
  json_count(premise->text, NULL, premise->spans[node - premise->clause].end);
  json_close_array(premise->text);
}

/* A stored trace may have places that lead nowhere, and those mark nothing. */
static void write_place(const Premise *premise, uint32_t index, const uint32_t *path,
                        uint32_t length) {
  if (index >= premise->literals.count)
    return;
  SyntaxTree literal = premise->literals.items[index];
  SyntaxTree term = tree_at(premise->text->context, tree_atom(literal), path, length);
  json_open_array(premise->text, NULL);
  write_span(premise, literal);
  if (term && length)
    write_span(premise, term);
  json_close_array(premise->text);
}

/* The literals, sides and positions of a step mean what docs/trace.md says. */
static void write_places(const Premise *premise, const Step *step, uint32_t parent) {
  for (uint32_t i = 0; i < step->literals.count; i++) {
    uint32_t side = i - (step->positions.count > 0);
    bool has_side = side < step->sides.count;
    if (parent == (i < step->parents.count ? i : step->parents.count - 1))
      write_place(premise, step->literals.items[i], has_side ? &step->sides.items[side] : NULL,
                  has_side);
  }
  vec_each (Numbers, position, &step->positions)
    if (!parent)
      write_place(premise, position->items[0], position->items + 1, position->count - 1);
}

void html_write_marks(Text *text, const Proof *proof, const Step *step) {
  Context *context = text->context;
  Text marks = {.context = context};
  for (uint32_t i = 0; step->literals.count && i < step->parents.count; i++) {
    SyntaxTree clause = proof_step(proof, step->parents.items[i].step)->formula;
    Premise premise = {&marks, clause, .spans = memory_new(context, TptpSpan, clause->size)};
    tick(context, clause->size);
    if (!tptp_locate(proof->syntax->names, clause, premise.spans))
      context_halt(context, HALT_MEMORY);
    for (SyntaxTree node = clause + (clause->kind == TPTP_OR); node < clause + clause->size;
         node += node->size)
      vec_push(context, &premise.literals, node);
    json_open_array(&marks, NULL);
    write_places(&premise, step, i);
    json_close_array(&marks);
    vec_free(context, &premise.literals);
    memory_free(context, premise.spans, clause->size * sizeof *premise.spans);
  }
  if (marks.length)
    html_take(text, " data-marks=\"[", &marks, "]\"");
}
