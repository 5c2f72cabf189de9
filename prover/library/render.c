/* The result as text. It is made whole before any of it is handed out. */
#include "evidence/render/szs.h"
#include "library/further.h"

typedef struct {
  Resolvent *prover;
  const Format *format;
  const char *text;
} Rendering;

const char *result_name(const Resolvent *prover, Context *context) {
  const char *name = prover->options.name ? prover->options.name : "problem";
  const TptpFormula *goal = tptp_goal(prover->problem, prover->problem->single_goal);
  if (!goal)
    return name;
  char *both = string_format(context, "%s:%s", name, goal->name);
  szs_keep_to_line(both);
  return both;
}

Report result_report(const Resolvent *prover, Context *context) {
  const Result *result = &prover->result;
  const TptpMessage *error = &result->error;
  Report report = {.problem = result_name(prover, context),
                   .status = resolvent_status_name(result->status),
                   .strategy = resolvent_strategy(prover),
                   .evidence = result->evidence,
                   .proof = result->proof,
                   .model = result->model,
                   .note = resolvent_note(prover),
                   .further = result_further(result)};
  uint32_t single = prover->problem->single_goal;
  if (single)
    report.conjecture = (ReportConjecture){tptp_goal(prover->problem, single)->name, single};
  if (error->cause[0])
    report.error = (ReportError){error->cause, error->file[0] ? error->file : NULL, error->line,
                                 error->column};
  for (unsigned row = 0; row < statistics_count(); row++)
    vec_push(
        context, &report.statistics,
        (ReportStatistic){statistics_name(row), statistics_value(&result->search.statistics, row)});
  for (const Warning *warning = prover->warnings; warning; warning = warning->older)
    vec_push(context, &report.warnings, NULL);
  for (const Warning *warning = prover->warnings; warning; warning = warning->older)
    report.warnings.items[warning->number - 1] = warning->text;
  for (unsigned i = 0; i < result->unmentioned_count; i++)
    vec_push(context, &report.warnings, result->unmentioned[i]);
  if (result->warning)
    vec_push(context, &report.warnings, result->warning);
  if (result->unchecked)
    vec_push(context, &report.warnings, result->unchecked);
  return report;
}

static void render(void *argument) {
  Rendering *rendering = argument;
  Text text = {.context = &rendering->prover->rendering};
  Report report = result_report(rendering->prover, text.context);
  format_write(&text, rendering->format, &report);
  rendering->text = text_string(&text);
}

static bool render_under(Rendering *rendering, Budget *budget) {
  Context *context = &rendering->prover->rendering;
  context_close(context);
  context_open(context, budget);
  return !context_run(context, render, rendering) ||
         prover_fail_halted(rendering->prover, context->halt, context->message);
}

/* Evidence that does not fit the limits gives way to a note, which needs none of them. */
static void render_what_fits(void *argument) {
  Rendering *rendering = argument;
  Resolvent *prover = rendering->prover;
  const Result *result = &prover->result;
  bool shows_evidence = rendering->format->shows_evidence;
  if (shows_evidence || (result->has_question && result->status == RESOLVENT_THEOREM))
    result_build_evidence(prover);
  if (shows_evidence && result->evidence) {
    if (render_under(rendering, &prover->budget))
      return;
    result_leave_out_evidence(prover);
  }
  render_under(rendering, &prover->spare);
}

const char *resolvent_render(Resolvent *prover, const char *format) {
  Rendering rendering = {.prover = prover, .format = format ? format_named(format) : NULL};
  if (!rendering.format) {
    prover_fail(prover, RESOLVENT_INPUT_ERROR, "there is no format '%.80s'", format ? format : "");
    return NULL;
  }
  prover_start_clock(prover);
  prover_run_deep(prover, render_what_fits, &rendering);
  return rendering.text;
}
