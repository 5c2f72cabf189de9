/* Proofs for people: a reading, or every step with its rule, its parents and the unifier.
 *
 *     4. mortal(socrates)
 *          resolution of 2 and 3
 *          with X0 := socrates in 2
 */
#include <stdio.h>

#include "evidence/render/format.h"
#include "evidence/render/reading/reading.h"
#include "evidence/render/words.h"

enum { HANG = 4 };

static void write_reason(Text *text, const Proof *proof, const Step *step) {
  words_add_origin(text, step);
  for (uint32_t i = 0; i < step->parents.count; i++) {
    const char *joint = !i ? " of" : i + 1 < step->parents.count ? "," : " and";
    text_format(text, "%s %u", joint, step->parents.items[i].step);
  }
  words_add_remark(text, proof, step);
  text_add(text, "\n");
}

static void write_unifier(Text *text, const Proof *proof, const Step *step, int indent) {
  const char *opening = "with";
  vec_each (StepParent, parent, &step->parents) {
    if (!parent->substitution.count)
      continue;
    text_format(text, "%*s%s", indent, "", opening);
    vec_each (StepBinding, binding, &parent->substitution) {
      text_add(text, binding == parent->substitution.items ? " " : ", ");
      words_add_binding(text, proof, binding);
    }
    text_format(text, " in %u\n", parent->step);
    opening = " and";
  }
}

static void write_declarations(Text *text, const Report *report) {
  Numbers symbols = report_declarations(text->context, report);
  vec_each (uint32_t, symbol, &symbols) {
    words_add_declaration(text, report, *symbol);
    text_add(text, symbol == &vec_last(&symbols) ? "\n\n" : "\n");
  }
  vec_free(text->context, &symbols);
}

void plain_write_steps(Text *text, const Report *report) {
  if (report->evidence == EVIDENCE_MODEL) {
    plain_write_model(text, report->model);
    return;
  }
  write_declarations(text, report);
  if (plain_has_rules(report)) {
    plain_write_rules(text, report);
    return;
  }
  int width = snprintf(NULL, 0, "%u", report->proof->steps.count);
  if (report->evidence == EVIDENCE_SATURATION)
    text_format(text, "%s\n", words_of_saturation(report->proof));
  for (StepId id = 1; id <= report->proof->steps.count; id++) {
    const Step *step = proof_step(report->proof, id);
    text_format(text, "%*u", width, id);
    proof_print(text, ". ", report->proof, step->formula);
    words_wrap_sorts(text, "   for all ", report->proof, step, "");
    text_add(text, "\n");
    if (report->evidence == EVIDENCE_SATURATION)
      continue;
    text_format(text, "%*s", width + HANG, "");
    write_reason(text, report->proof, step);
    write_unifier(text, report->proof, step, width + HANG);
  }
}

void plain_write(Text *text, const Report *report) {
  if (report->evidence != EVIDENCE_REFUTATION || !report->proof->steps.count) {
    plain_write_steps(text, report);
    return;
  }
  write_declarations(text, report);
  reading_write(text, reading_new(text->context, report->proof), false);
}
