#include "evidence/render/further.h"

#include "evidence/render/szs.h"

static const char *const CAUSES[ENDING_COUNT] = {
    [ENDING_ENOUGH] = "no more were asked for",
    [ENDING_MODEL] = "a model of the others shows",
    [ENDING_SATURATION] = "a saturation of the others shows",
    [ENDING_TIME] = "the time ran out",
    [ENDING_TICKS] = "the ticks ran out",
    [ENDING_MEMORY] = "the memory ran out",
    [ENDING_SIZE] = "the evidence grew too large",
    [ENDING_INTERRUPT] = "the work was interrupted",
    [ENDING_GAVE_UP] = "the search cannot tell",
};

static void end_line(Text *text, size_t start) {
  szs_keep_to_line(text->bytes + start);
  text_add(text, "\n");
}

void szs_write_answer(Text *text, const Report *report, uint32_t index, const Skolems *skolems) {
  const Answer *answer = proof_answer(report->proof, index);
  text_add(text, answer->count > 1 ? SZS_ANSWER "[(" : SZS_ANSWER "[");
  for (uint32_t i = 0; i < answer->count; i++) {
    const SyntaxTrees *tuple = &answer->items[i];
    text_add(text, i ? "|[" : "[");
    for (uint32_t j = 0; j < tuple->count; j++)
      proof_print(text, j ? "," : "", report->proof, tuple->items[j]);
    text_add(text, "]");
  }
  text_format(text, "%s|_] for %s\n", answer->count > 1 ? ")" : "", report->problem);
  vec_each (const Skolem, skolem, skolems) {
    size_t start = text->length;
    proof_print(text, SKOLEM_LINE, report->proof, skolem->step->term);
    text_format(text, " stands for the %s of %s", skolem->variable, skolem->formula);
    end_line(text, start);
  }
}

static void write_answer_search(Text *text, Ending ending) {
  static const char *const settled[ENDING_COUNT] = {
      [ENDING_COMPLETE] = "there are no more",
      [ENDING_MORE] = "there are more",
      [ENDING_NO_QUESTION] = "no question asks for a variable",
      [ENDING_CONTRADICTION] = "anything is an answer, as the axioms contradict each other",
  };
  if (settled[ending])
    szs_write_comment(text, "Answers", settled[ending]);
  else if (ending)
    text_format(text, "%% Answers: there may be more, as %s\n", CAUSES[ending]);
}

void szs_write_answers(Text *text, const Report *report) {
  uint32_t count = proof_answer_count(report->proof);
  SkolemIndex index = count ? skolem_index(text->context, report->proof) : (SkolemIndex){0};
  for (uint32_t i = 0; i < count; i++) {
    Skolems skolems = skolems_of_answers(&index, i, i + 1);
    szs_write_answer(text, report, i, &skolems);
    vec_free(text->context, &skolems);
  }
  write_answer_search(text, report->further.answers);
}

static uint32_t count_needs(const Minimality *minimality, Ending ending) {
  uint32_t count = 0;
  vec_each (const Need, need, &minimality->needs)
    count += need->ending == ending;
  return count;
}

static void write_needs(Text *text, const Minimality *minimality, Ending ending) {
  if (!count_needs(minimality, ending))
    return;
  size_t start = text->length;
  text_format(text, "%% %s, as %s", ending_is_satisfiable(ending) ? "Needed" : "Undecided",
              CAUSES[ending]);
  const char *joint = ": ";
  vec_each (const Need, need, &minimality->needs) {
    if (need->ending != ending)
      continue;
    text_format(text, "%s%s", joint, need->name);
    joint = ", ";
  }
  end_line(text, start);
}

static void write_minimality(Text *text, const Minimality *minimality) {
  uint32_t left = minimality->needs.count;
  uint32_t open =
      left - count_needs(minimality, ENDING_MODEL) - count_needs(minimality, ENDING_SATURATION);
  text_format(text, "%% Minimized: from %u formula%s to %u, ", minimality->before,
              minimality->before == 1 ? "" : "s", left);
  if (open)
    text_format(text, "of which %u might still go\n", open);
  else
    text_add(text, "of which none can go\n");
  for (Ending ending = ENDING_MODEL; ending < ENDING_COUNT; ending++)
    write_needs(text, minimality, ending);
  if (minimality->smaller == ENDING_COMPLETE)
    szs_write_comment(text, "Conflict", "these contradict each other, and no fewer axioms do");
  else if (minimality->smaller)
    text_format(text, "%% Conflict: these contradict each other; fewer axioms might, as %s\n",
                CAUSES[minimality->smaller]);
}

void szs_write_what_matters(Text *text, const Further *further) {
  if (further->ignores_goal)
    szs_write_comment(text, "Goal", "not used, as the axioms contradict each other");
  if (further->minimality.before)
    write_minimality(text, &further->minimality);
}
