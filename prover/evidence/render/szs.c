#include "evidence/render/szs.h"

void szs_write_used(Text *text, const Proof *proof) {
  const char *joint = " ";
  text_add(text, "% Used:");
  size_t start = text->length;
  vec_each (Step, step, &proof->steps) {
    if (!step_is_input(step))
      continue;
    text_format(text, "%s%s", joint, step->name);
    joint = ", ";
  }
  szs_keep_to_line(text->bytes + start);
  text_add(text, "\n");
}

void szs_write_comment(Text *text, const char *label, const char *words) {
  size_t start = text->length;
  text_format(text, "%% %s: %s", label, words);
  szs_keep_to_line(text->bytes + start);
  text_add(text, "\n");
}

void szs_keep_to_line(char *string) {
  for (; *string; string++)
    if ((unsigned char)*string < ' ' || *string == '\177')
      *string = ' ';
}
