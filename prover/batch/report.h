/* Reports on runs. Each run must be sorted. The caller looks at the stream for write errors. */
#ifndef PROVER_BATCH_REPORT_H
#define PROVER_BATCH_REPORT_H

#include <stdio.h>

#include "batch/result.h"

/* The first run is the subject; the others are there to compare it with. */
typedef struct {
  Batch *batch;
  const Run *runs;
  unsigned count;
} Report;

/* For the terminal: one result; and the failures, the table by group and the other runs. */
void report_result(FILE *stream, const Result *result);
void report_summary(FILE *stream, const Report *report);

/* Lists what was gained, lost and slowed. Returns how many were lost. */
unsigned report_baseline(FILE *stream, const Run *run, const Run *baseline);

/* Of the subject alone. */
void report_results(FILE *stream, const Report *report);
void report_csv(FILE *stream, const Report *report);
void report_junit(FILE *stream, const Report *report);

/* Of all the runs. The plot is one <svg> element: a file of its own, or part of the page. */
void report_plot(FILE *stream, const Report *report);
void report_html(FILE *stream, const Report *report);

#endif
