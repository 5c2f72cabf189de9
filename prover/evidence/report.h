/* A report is all that is known of one run, and what every format is written from. The library
 * makes one from a search, and trace_read from a stored trace. It owns nothing. */
#ifndef PROVER_EVIDENCE_REPORT_H
#define PROVER_EVIDENCE_REPORT_H

#include "base/text.h"
#include "evidence/tables.h"
#include "logic/proof/further.h"

typedef enum { EVIDENCE_NONE, EVIDENCE_REFUTATION, EVIDENCE_MODEL, EVIDENCE_SATURATION } Evidence;

typedef struct {
  const char *name;
  uint64_t value;
} ReportStatistic;

typedef struct {
  const char *message; /* NULL if there is no error */
  const char *file;    /* may be NULL */
  uint32_t line, column;
} ReportError;

/* The one goal of the problem that a run was about, without the others. */
typedef struct {
  const char *name;
  uint32_t number; /* among the conjectures and questions, from 1; 0 for a run about them all */
} ReportConjecture;

typedef struct {
  const char *problem, *status, *strategy;
  VEC(ReportStatistic) statistics;
  Evidence evidence;
  const Proof *proof; /* a refutation or a saturated set; its answer counts without evidence too */
  const Model *model;
  VEC(const char *) warnings;
  const char *note; /* may be NULL */
  ReportError error;
  const TptpProblem *input; /* for its declarations; NULL leaves them to the proof or the model */
  bool uses_all_input;      /* it was read from a trace, which has only the declarations in use */
  Further further;
  ReportConjecture conjecture;
} Report;

/* The problem, if it is typed, and otherwise NULL. Its symbols have their numbers in the proof. */
const TptpProblem *report_typed_input(const Report *report);

static inline bool is_plain_numeral(const TptpSymbol *symbol) {
  return symbol->kind == TPTP_NUMERAL && symbol->operation != TPTP_NUMBER;
}

/* Whether the problem is typed and has numerals of fof or cnf, which are individuals. */
bool report_has_plain_numerals(const Report *report);

/* The input's declared sorts and symbols that the evidence or the answer mentions, each after the
 * sorts that it needs. A model mentions them all, and an untyped problem has none. */
Numbers report_declarations(Context *context, const Report *report);

/* Appends a type or a sort of the input. */
void report_print_type(Text *text, const Report *report, SyntaxTree type);

/* The trace's word for the evidence, and that of SZS. */
const char *evidence_name(Evidence evidence);
const char *evidence_form(Evidence evidence);

/* Appends `before`, and then a term or formula of the proof. */
static inline void proof_print(Text *text, const char *before, const Proof *proof,
                               SyntaxTree expression) {
  text_add(text, before);
  syntax_print(text, proof->syntax, expression);
}

/* As in "1/2 <= 0". */
static inline void step_print_sum(Text *text, const Step *step) {
  number_print(text, step->sum.constant);
  text_format(text, " %s 0", step->sum.relation);
}

static inline const char *step_role(const Step *step) {
  return step->role ? step->role : "plain";
}

static inline bool step_is_input(const Step *step) {
  return step->name != NULL;
}

#endif
