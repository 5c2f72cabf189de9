/* A saturated set that is a convergent rewrite system, as Knuth-Bendix completion would give it.
 *
 *     1. mult(e,X0) -> X0
 *     2. inverse(inverse(X0)) -> X0
 */
#include <stdio.h>

#include "evidence/render/format.h"
#include "evidence/render/words.h"
#include "logic/proof/certificate.h"

static bool is_equation(SyntaxTree formula) {
  return formula->kind == TPTP_APPLY && formula->value == TPTP_EQUALITY;
}

/* A stored trace may claim anything, so the shapes are looked at too. */
bool plain_has_rules(const Report *report) {
  const Proof *proof = report->proof;
  if (report->evidence != EVIDENCE_SATURATION || !proof->certificate ||
      !proof->certificate->is_rewrite_system)
    return false;
  vec_each (Step, step, &proof->steps)
    if (!is_equation(step->formula + (step->formula->kind == TPTP_NOT)))
      return false;
  return true;
}

static void write_part(Text *text, const Proof *proof, bool of_rules, const char *heading) {
  int width = snprintf(NULL, 0, "%u", proof->steps.count);
  for (StepId id = 1; id <= proof->steps.count; id++) {
    const Step *step = proof_step(proof, id);
    if (is_equation(step->formula) != of_rules)
      continue;
    SyntaxTree left = step->formula + (of_rules ? 1 : 2);
    text_format(text, "%s%*u", heading, width, id);
    proof_print(text, ". ", proof, left);
    proof_print(text, of_rules ? " -> " : " != ", proof, left + left->size);
    words_wrap_sorts(text, "   for all ", proof, step, "");
    text_add(text, "\n");
    heading = "";
  }
}

void plain_write_rules(Text *text, const Report *report) {
  write_part(text, report->proof, true,
             "These rules are a convergent rewrite system: every term has one normal form.\n");
  text_add(text, "The normal forms of the ground terms are the elements of a model.\n");
  write_part(text, report->proof, false, "In it, these sides have different normal forms:\n");
}
