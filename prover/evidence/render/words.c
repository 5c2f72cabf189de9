#include "evidence/render/words.h"

#include <string.h>

bool step_is_goal(const Step *step) {
  return step_is_conjecture(step) ||
         (step_is_input(step) && !strcmp(step_role(step), "negated_conjecture"));
}

void words_add_origin(Text *text, const Step *step) {
  for (const char *letter = step_is_input(step) ? step_role(step) : step->rule; *letter; letter++)
    text_append(text, *letter == '_' ? " " : letter, 1);
  if (step_is_input(step))
    text_format(text, " %s", step->name);
}

void words_add_remark(Text *text, const Proof *proof, const Step *step) {
  words_add_arithmetic(text, ": ", proof, step);
  if (step->variable && step->term) {
    proof_print(text, ", replacing ", proof, step->variable);
    proof_print(text, " by ", proof, step->term);
  } else if (step->symbol) {
    text_format(text, " of %s", step->symbol);
  }
  if (!step->type)
    return;
  if (step->variable && step->term)
    text_format(text, ", with %s", step->symbol);
  proof_print(text, ": ", proof, step->type);
}

void words_add_binding(Text *text, const Proof *proof, const StepBinding *binding) {
  proof_print(text, "", proof, binding->variable);
  proof_print(text, " := ", proof, binding->term);
}

void words_add_sorts(Text *text, const Proof *proof, const Step *step) {
  if (!step->is_clause || !proof->syntax->names->is_typed)
    return;
  Map seen = {0};
  vec_each (StepBinding, binding, &step->sorts) {
    proof_print(text, seen.count ? ", " : "", proof, binding->variable);
    proof_print(text, ": ", proof, binding->term);
    *map_at(text->context, &seen, binding->variable->value) = 1;
  }
  for (SyntaxTree node = step->formula; node < step->formula + step->formula->size; node++)
    if (node->kind == TPTP_VARIABLE && !(*map_at(text->context, &seen, node->value))++) {
      proof_print(text, seen.count > 1 ? ", " : "", proof, node);
      text_add(text, ": $i");
    }
  map_free(text->context, &seen);
}

void words_wrap_sorts(Text *text, const char *before, const Proof *proof, const Step *step,
                      const char *after) {
  Text sorts = {.context = text->context};
  words_add_sorts(&sorts, proof, step);
  if (sorts.length)
    text_format(text, "%s%s%s", before, text_string(&sorts), after);
  text_free(&sorts);
}

void words_add_declaration(Text *text, const Report *report, uint32_t symbol) {
  const TptpSymbol *declared = &report_typed_input(report)->symbols[symbol];
  text_format(text, "%s: ", declared->name);
  report_print_type(text, report, declared->type);
}

void words_add_answer(Text *text, const Proof *proof) {
  for (uint32_t number = 0; number < proof_answer_count(proof); number++) {
    const Answer *answer = proof_answer(proof, number);
    vec_each (SyntaxTrees, tuple, answer) {
      text_add(text, tuple != answer->items ? " or [" : number ? "; [" : "[");
      for (uint32_t i = 0; i < tuple->count; i++)
        proof_print(text, i ? ", " : "", proof, tuple->items[i]);
      text_add(text, "]");
    }
  }
}

const char *words_of_saturation(const Proof *proof) {
  return proof->steps.count ? "Nothing new follows from these clauses:"
                            : "No clause is left to satisfy.";
}
