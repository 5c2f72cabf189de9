/* A report as one HTML page that loads nothing. The page is whole without its script, which adds
 * the graph and the choosing of steps. The script is fixed text: it learns the proof from the page.
 */
#include "evidence/render/page/html.h"

#include "evidence/render/format.h"
#include "evidence/render/words.h"

/* The .css and .js files of this folder; see rules.mk. */
extern const char page_style[], page_marks[], page_layout[], page_graph[], page_steps[],
    page_views[];

void html_take(Text *text, const char *opening, Text *content, const char *closing) {
  text_add_tagged(text, opening, text_string(content), closing);
  text_free(content);
}

void html_add_formula(Text *text, const char *opening, const Proof *proof, SyntaxTree formula) {
  Text content = {.context = text->context};
  syntax_print(&content, proof->syntax, formula);
  html_take(text, opening, &content, "</code>");
}

void html_add_sorts(Text *text, const Proof *proof, const Step *step) {
  Text sorts = {.context = text->context};
  words_add_sorts(&sorts, proof, step);
  if (sorts.length)
    html_take(text, " <span class=\"sorts\">for all <code>", &sorts, "</code></span>");
}

static void write_head(Text *text, const Report *report) {
  text_add(text, "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
                 "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                 "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                 "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n");
  text_add_tagged(text, "<title>", report->problem, ": ");
  text_add_tagged(text, "", report->status, "</title>\n");
  text_format(text, "<style>\n%s</style>\n<body class=\"%s\">\n", page_style,
              evidence_name(report->evidence));
}

static void write_run(Text *text, const Report *report) {
  text_add(text, "<details id=\"run\"><summary>Run</summary><dl>\n");
  text_add_tagged(text, "<dt>strategy</dt><dd>", *report->strategy ? report->strategy : "none",
                  "</dd>\n");
  vec_each (ReportStatistic, statistic, &report->statistics) {
    if (!statistic->value)
      continue;
    text_add_tagged(text, "<dt>", statistic->name, "</dt>");
    text_format(text, "<dd>%llu</dd>\n", (unsigned long long)statistic->value);
  }
  text_add(text, "</dl></details>\n");
}

static void write_declarations(Text *text, const Report *report) {
  Numbers symbols = report_declarations(text->context, report);
  if (!symbols.count)
    return;
  text_add(text, "<details id=\"types\"><summary>Types</summary><ul>\n");
  vec_each (uint32_t, symbol, &symbols) {
    Text declaration = {.context = text->context};
    words_add_declaration(&declaration, report, *symbol);
    html_take(text, "<li><code>", &declaration, "</code></li>\n");
  }
  text_add(text, "</ul></details>\n");
  vec_free(text->context, &symbols);
}

static void write_header(Text *text, const Report *report) {
  text_add_tagged(text, "<header>\n<h1>", report->problem, "</h1>\n");
  text_add_tagged(text, "<span id=\"status\">", report->status, "</span>\n");
  if (report->proof && report->proof->answer.count) {
    Text answer = {.context = text->context};
    words_add_answer(&answer, report->proof);
    html_take(text, "<span id=\"answer\">Answer: <code>", &answer, "</code></span>\n");
  }
  write_declarations(text, report);
  write_run(text, report);
  text_add(text, "</header>\n");
}

static void write_messages(Text *text, const Report *report) {
  const ReportError *error = &report->error;
  text_add(text, "<div id=\"messages\">");
  if (error->message) {
    text_add(text, "<p class=\"error\">");
    if (error->file)
      text_add_tagged(text, "", error->file, ":");
    if (error->line)
      text_format(text, "%u:%u:", error->line, error->column);
    text_add_tagged(text, " ", error->message, "</p>\n");
  }
  vec_each (const char *, warning, &report->warnings)
    text_add_tagged(text, "<p>Warning: ", *warning, "</p>\n");
  if (report->note)
    text_add_tagged(text, "<p>Note: ", report->note, "</p>\n");
  text_add(text, "</div>\n");
}

static void write_saturation(Text *text, const Proof *proof) {
  text_format(text, "<main><p>%s</p>\n<ol id=\"clauses\">\n", words_of_saturation(proof));
  vec_each (Step, step, &proof->steps) {
    html_add_formula(text, "<li><code>", proof, step->formula);
    html_add_sorts(text, proof, step);
    text_add(text, "</li>\n");
  }
  text_add(text, "</ol></main>\n");
}

void html_write(Text *text, const Report *report) {
  write_head(text, report);
  write_header(text, report);
  write_messages(text, report);
  if (report->evidence == EVIDENCE_REFUTATION) {
    html_write_refutation(text, report->proof);
    text_format(text, "<script>\n%s%s%s%s%s</script>\n", page_marks, page_layout, page_graph,
                page_steps, page_views);
  } else if (report->evidence == EVIDENCE_MODEL) {
    html_write_model(text, report->model);
  } else if (report->evidence == EVIDENCE_SATURATION) {
    write_saturation(text, report->proof);
  } else {
    text_add(text, "<main><p>There is no proof or model to show.</p></main>\n");
  }
  text_add(text, "</body>\n</html>\n");
}
