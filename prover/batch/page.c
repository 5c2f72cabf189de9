/* The HTML report: one page that loads nothing. Its tables are whole without the script, which only
 * sorts and filters them. Names reach the page through write_markup alone, never the script. */
#include "batch/escape.h"
#include "batch/report.h"

static const char opening[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
    "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
    "<title>Resolvent batch report</title>\n"
    "<style>\n"
    ":root { color-scheme: light dark; --paper: #fff; --ink: #1f2328; --faint: #5c6670;\n"
    "  --rule: #d8dce0; --good: #136c34; --bad: #b3261e }\n"
    "@media (prefers-color-scheme: dark) { :root { --paper: #14171a; --ink: #e4e7ea;\n"
    "  --faint: #9aa4ae; --rule: #394047; --good: #62c987; --bad: #ff8f87 } }\n"
    "body { font: 15px/1.4 system-ui, sans-serif; margin: 1.5rem 2rem;\n"
    "  background: var(--paper); color: var(--ink) }\n"
    "h1 { font-size: 1.5rem } h2 { font-size: 1.15rem; margin-top: 1.8rem }\n"
    "svg { max-width: 100%; height: auto }\n"
    "table { border-collapse: collapse; font-variant-numeric: tabular-nums }\n"
    "th, td { padding: .25rem .6rem; text-align: left; vertical-align: top;\n"
    "  border-bottom: 1px solid var(--rule) }\n"
    "thead { position: sticky; top: 0; background: var(--paper) }\n"
    "th button { font: inherit; color: inherit; background: none; border: 0; padding: 0;\n"
    "  cursor: pointer; text-align: inherit }\n"
    "[aria-sort=ascending] button::after { content: ' \\25b2' }\n"
    "[aria-sort=descending] button::after { content: ' \\25bc' }\n"
    "small { display: block; max-width: 22rem; color: var(--faint); font-weight: normal }\n"
    "input { font: inherit; margin: 0 .5rem .6rem }\n"
    ".number { text-align: right } .solved { color: var(--good) }\n"
    ".unsolved { color: var(--faint) } .wrong, .error { color: var(--bad); font-weight: bold }\n"
    "</style>\n"
    "<h1>Resolvent batch report</h1>\n";

/* Empty cells sort last in both directions. */
static const char closing[] =
    "<script>\n"
    "const collator = new Intl.Collator('en', {numeric: true});\n"
    "function sortBy(heading) {\n"
    "  const body = heading.closest('table').tBodies[0];\n"
    "  const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;\n"
    "  const compare = heading.matches('.number') ? (a, b) => a - b : collator.compare;\n"
    "  const keyed = Array.from(body.rows, row => {\n"
    "    const cell = row.cells[heading.cellIndex];\n"
    "    return [cell.dataset.key ?? cell.textContent, row];\n"
    "  });\n"
    "  keyed.sort(([a], [b]) => a && b ? sign * compare(a, b) : !a - !b);\n"
    "  for (const other of heading.parentNode.cells) other.removeAttribute('aria-sort');\n"
    "  heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');\n"
    "  body.replaceChildren();\n"
    "  for (const [, row] of keyed) body.append(row);\n"
    "}\n"
    "for (const heading of document.querySelectorAll('thead th'))\n"
    "  heading.addEventListener('click', () => sortBy(heading));\n"
    "document.getElementById('filter').addEventListener('input', event => {\n"
    "  const words = event.target.value.toLowerCase().split(' ');\n"
    "  const rows = Array.from(document.getElementById('problems').tBodies[0].rows);\n"
    "  for (const row of rows) {\n"
    "    const cells = Array.from(row.cells, cell => cell.textContent);\n"
    "    const text = cells.join(' ').toLowerCase();\n"
    "    row.hidden = !words.every(word => text.includes(word));\n"
    "  }\n"
    "  const shown = rows.filter(row => !row.hidden).length;\n"
    "  document.getElementById('shown').textContent = `${shown} of ${rows.length}`;\n"
    "});\n"
    "</script>\n</html>\n";

static void write_note(FILE *stream, const char *note) {
  if (!*note)
    return;
  fputs("<small>", stream);
  write_markup(stream, note);
  fputs("</small>", stream);
}

static void write_heading(FILE *stream, const char *label, const char *note, bool is_number) {
  fprintf(stream, "<th scope=\"col\"%s><button>", is_number ? " class=\"number\"" : "");
  write_note(stream, note);
  fprintf(stream, "%s</button></th>", label);
}

static void write_text_cell(FILE *stream, const char *text) {
  fputs("<td>", stream);
  write_markup(stream, text);
  fputs("</td>", stream);
}

static void write_number_cell(FILE *stream, double number, int digits) {
  if (number < 0)
    fputs("<td></td>", stream);
  else
    fprintf(stream, "<td class=\"number\" data-key=\"%.15g\">%.*f</td>", number, digits, number);
}

static void write_runs(FILE *stream, const Report *report) {
  static const char *const counts[] = {"Problems", "Solved", "Unsolved",
                                       "Wrong",    "Errors", "Seconds"};
  fputs("<table id=\"runs\">\n<thead><tr>", stream);
  write_heading(stream, "Run", "", false);
  for (unsigned i = 0; i < sizeof counts / sizeof *counts; i++)
    write_heading(stream, counts[i], "", true);
  write_heading(stream, "Settings", "", false);
  fputs("</tr></thead>\n<tbody>\n", stream);
  for (const Run *run = report->runs; run < report->runs + report->count; run++) {
    Tally tally = tally_of(run->results.items, run->results.count);
    fputs("<tr>", stream);
    write_text_cell(stream, run->name);
    write_number_cell(stream, tally.problems, 0);
    for (Outcome outcome = 0; outcome < OUTCOMES; outcome++)
      write_number_cell(stream, tally.outcomes[outcome], 0);
    write_number_cell(stream, tally.seconds, 2);
    write_text_cell(stream, tally.problems ? run->results.items->settings : "");
    fputs("</tr>\n", stream);
  }
  fputs("</tbody></table>\n", stream);
}

static bool has_ticks(const Run *run) {
  vec_each (const Result, result, &run->results)
    if (result->ticks >= 0)
      return true;
  return false;
}

/* A status sorts by its outcome first, and a failure says so in words as well as in colour. */
static void write_result_cells(FILE *stream, const Result *result, bool with_ticks) {
  if (result) {
    const char *outcome = outcome_name(result->outcome);
    fprintf(stream, "<td class=\"%s\" data-key=\"%u ", outcome, result->outcome);
    write_markup(stream, result->status);
    fputs("\" title=\"", stream);
    write_markup(stream, result->strategy);
    fputs("\">", stream);
    if (result->outcome >= OUTCOME_WRONG)
      fprintf(stream, "%s: ", outcome);
    write_markup(stream, result->status);
    write_note(stream, result->outcome >= OUTCOME_WRONG ? result->message : "");
    fputs("</td>", stream);
  } else {
    fputs("<td></td>", stream);
  }
  write_number_cell(stream, result ? result->seconds : -1, 3);
  if (with_ticks)
    write_number_cell(stream, result ? result->ticks : -1, 0);
}

static void write_problems(FILE *stream, const Report *report) {
  bool *with_ticks = memory_new(report->batch->context, bool, report->count);
  Run all = {0};
  fputs("<table id=\"problems\">\n<thead><tr>", stream);
  write_heading(stream, "Problem", "", false);
  write_heading(stream, "Folder", "", false);
  write_heading(stream, "Expected", "", false);
  for (unsigned i = 0; i < report->count; i++) {
    const Run *run = &report->runs[i];
    const char *note = report->count > 1 ? run->name : "";
    with_ticks[i] = has_ticks(run);
    write_heading(stream, "Status", note, false);
    write_heading(stream, "Seconds", note, true);
    if (with_ticks[i])
      write_heading(stream, "Ticks", note, true);
    vec_each (const Result, result, &run->results)
      run_add(report->batch, &all, result);
  }
  fputs("</tr></thead>\n<tbody>\n", stream);
  run_sort(report->batch, &all);
  vec_each (const Result, row, &all.results) {
    fputs("<tr>", stream);
    write_text_cell(stream, row->problem);
    write_text_cell(stream, row->group);
    write_text_cell(stream, row->expected);
    for (unsigned i = 0; i < report->count; i++)
      write_result_cells(stream, run_find(&report->runs[i], row->problem), with_ticks[i]);
    fputs("</tr>\n", stream);
  }
  fputs("</tbody></table>\n", stream);
}

void report_html(FILE *stream, const Report *report) {
  fputs(opening, stream);
  write_runs(stream, report);
  fputs("<h2>Solved against time</h2>\n", stream);
  report_plot(stream, report);
  fputs("<h2>Problems</h2>\n<label>Filter<input id=\"filter\" type=\"search\"></label>"
        "<output id=\"shown\"></output>\n",
        stream);
  write_problems(stream, report);
  fputs(closing, stream);
}
