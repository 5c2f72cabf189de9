/* What the files that write a reading share. write.c goes through its lines. */
#ifndef PROVER_EVIDENCE_RENDER_READING_WRITER_H
#define PROVER_EVIDENCE_RENDER_READING_WRITER_H

#include "evidence/render/reading/notation.h"
#include "evidence/render/reading/reading.h"

enum { HANG = 4 }; /* of a reason, beyond the number of its line */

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

static inline const Step *step_at(const Writer *writer, StepId id) {
  return proof_step(writer->reading->proof, id);
}

static inline const Line *line_at(const Writer *writer, StepId id) {
  return &writer->reading->lines[id];
}

static inline const char *joint(uint32_t index, uint32_t count) {
  return !index ? "" : index + 1 < count ? ", " : " and ";
}

static inline void add_markup(Writer *writer, const char *markup) {
  text_add(writer->text, writer->notation.is_markup ? markup : "");
}

static inline void new_line(Writer *writer, const char *opening) {
  text_format(writer->text, "\n%*s%s", writer->margin + writer->width + HANG, "", opening);
}

static inline void add_gap(Writer *writer) {
  text_add(writer->text, "\n");
}

/* ---- writer.c ---- */

void writer_add_origin(Writer *writer, const Step *step);
void writer_add_sorts(Writer *writer, const Step *step);
void writer_add_equation(Writer *writer, SyntaxTree left, SyntaxTree right);
void writer_add_type(Writer *writer, const Step *step);
void writer_cite_number(Writer *writer, uint32_t number);
void writer_cite_formula(Writer *writer, StepId id);
void writer_cite(Writer *writer, StepId id);
void writer_cite_list(Writer *writer, const char *opening);

/* The number, and the name that the user gave. */
void writer_cite_named(Writer *writer, StepId id);

void writer_begin_line(Writer *writer, uint32_t number, const char *title);
void writer_end_line(Writer *writer);

/* ---- write_reasons.c ---- */

void writer_add_inferences(Writer *writer, StepId id);
void writer_add_source(Writer *writer, StepId id);

/* ---- write_cases.c ---- */

void writer_add_by_cases(Writer *writer, StepId id);
void writer_add_split(Writer *writer, const Step *split);
void writer_add_case_clause(Writer *writer, SyntaxTree clause);

/* A heading or an empty line, where one block ends and another begins. */
void writer_add_border(Writer *writer, const Line *before, const Line *line);

/* ---- write_chains.c ---- */

void writer_add_lemma(Writer *writer, StepId id);

#endif
