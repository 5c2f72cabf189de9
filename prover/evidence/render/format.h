/* The formats that a report can be written in. A new one is a file with a writer, a row in
 * format.c, and a word in PROOF_FORMATS. */
#ifndef PROVER_EVIDENCE_RENDER_FORMAT_H
#define PROVER_EVIDENCE_RENDER_FORMAT_H

#include "evidence/report.h"

/* The formats that --proof offers. */
#define PROOF_FORMATS "tstp|text|dot|html|used|none"

typedef struct {
  const char *name;
  void (*write)(Text *text, const Report *report);
  bool shows_evidence;
  /* A document stands alone, and its writer takes any report. Other writers give just the
   * evidence, and are called only when there is some. */
  bool is_document;
  const char *verbose; /* of a brief format, which names no strategy: the one that -v gives */
} Format;

/* NULL if there is none of that name. */
const Format *format_named(const char *name);

/* The format of that name, or under -v its full form. */
const Format *format_chosen(const char *name, bool verbose);

/* A document, or else the SZS lines that follow the status: the answers, the evidence between its
 * start and end lines, the inputs that a refutation uses, and the note. */
void format_write(Text *text, const Format *format, const Report *report);

void tstp_write(Text *text, const Report *report);
void tstp_write_model(Text *text, const Model *model);
void dot_write(Text *text, const Report *report);
void html_write(Text *text, const Report *report);
void plain_write(Text *text, const Report *report);
void plain_write_steps(Text *text, const Report *report);
void plain_write_model(Text *text, const Model *model);

/* For a saturated set that is a convergent rewrite system. */
bool plain_has_rules(const Report *report);
void plain_write_rules(Text *text, const Report *report);

#endif
