#include "evidence/render/format.h"

#include <string.h>

#include "evidence/render/further.h"
#include "evidence/render/szs.h"
#include "evidence/trace/model.h"

static const Format formats[] = {
    {"tstp", tstp_write, .shows_evidence = true},
    {"text", plain_write, .shows_evidence = true, .verbose = "full-text"},
    {"full-text", plain_write_steps, .shows_evidence = true},
    {"dot", dot_write, .shows_evidence = true, .is_document = true},
    {"html", html_write, .shows_evidence = true, .is_document = true},
    {"none", NULL, .shows_evidence = false},
    {"used", NULL, .shows_evidence = true},
    {"json", trace_write, .shows_evidence = true, .is_document = true},
    {"brief-json", trace_write, .is_document = true},
    {"model-json", trace_write_bare_model, .shows_evidence = true, .is_document = true},
};

const Format *format_named(const char *name) {
  for (size_t row = 0; row < sizeof formats / sizeof *formats; row++)
    if (!strcmp(formats[row].name, name))
      return &formats[row];
  return NULL;
}

const Format *format_chosen(const char *name, bool verbose) {
  const Format *format = format_named(name);
  return format && verbose && format->verbose ? format_named(format->verbose) : format;
}

void format_write(Text *text, const Format *format, const Report *report) {
  Report shown = *report;
  if (!format->shows_evidence)
    shown.evidence = EVIDENCE_NONE;
  if (format->is_document) {
    format->write(text, &shown);
    return;
  }
  szs_write_answers(text, &shown);
  if (shown.evidence && format->write) {
    text_format(text, SZS_OUTPUT_START, evidence_form(shown.evidence), shown.problem);
    format->write(text, &shown);
    text_format(text, SZS_OUTPUT_END, evidence_form(shown.evidence), shown.problem);
  }
  if (shown.evidence == EVIDENCE_REFUTATION)
    szs_write_used(text, shown.proof);
  szs_write_what_matters(text, &shown.further);
  if (shown.note)
    szs_write_comment(text, "Note", shown.note);
}
