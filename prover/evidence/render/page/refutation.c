/* The steps of a refutation as a list, and the empty places that steps.js fills.
 * A step's classes give its kind. */
#include "evidence/render/page/html.h"
#include "evidence/render/reading/reading.h"
#include "evidence/render/words.h"

static const char panes[] =
    "<section id=\"picture\" aria-label=\"Graph\" hidden>\n"
    "<div class=\"bar\"><h2>Graph</h2><span id=\"drawn\"></span>\n"
    "<button id=\"out\" aria-label=\"Zoom out\" title=\"Zoom out (-)\">&minus;</button>\n"
    "<button id=\"in\" aria-label=\"Zoom in\" title=\"Zoom in (+)\">+</button>\n"
    "<button id=\"fit\" title=\"Fit the whole graph (0)\">Fit</button></div>\n"
    "<div id=\"canvas\" tabindex=\"0\"><svg id=\"graph\" aria-hidden=\"true\"></svg></div>\n"
    "</section>\n"
    "<section id=\"detail\" aria-label=\"The chosen step\" aria-live=\"polite\" tabindex=\"0\" "
    "hidden></section>\n"
    "</main>\n"
    "<footer hidden><span><kbd>&uarr;</kbd><kbd>&darr;</kbd> step</span>\n"
    "<span><kbd>&larr;</kbd> or <kbd>1</kbd>&ndash;<kbd>9</kbd> parent</span>\n"
    "<span><kbd>&rarr;</kbd> child</span> <span><kbd>Backspace</kbd> back</span>\n"
    "<span><kbd>c</kbd> clausification</span>\n"
    "<span><kbd>+</kbd><kbd>&minus;</kbd><kbd>0</kbd> zoom</span></footer>\n";

/* Tab passes over the links to parents: a long proof has thousands, and keys lead there too. */
static void write_reason(Text *text, const Proof *proof, const Step *step) {
  Text words = {.context = text->context};
  words_add_origin(&words, step);
  html_take(text, "<p><span class=\"origin\">", &words, "</span>");
  for (uint32_t i = 0; i < step->parents.count; i++) {
    StepId parent = step->parents.items[i].step;
    text_format(text, "%s <a href=\"#s%u\" tabindex=\"-1\">%u</a>", i ? "," : " from", parent,
                parent);
  }
  words_add_remark(&words, proof, step);
  if (words.length)
    html_take(text, "<span class=\"remark\">", &words, "</span>");
  text_add(text, "</p>");
}

static void write_unifier(Text *text, const Proof *proof, const Step *step) {
  for (uint32_t i = 0; i < step->parents.count; i++) {
    const StepParent *parent = &step->parents.items[i];
    if (!parent->substitution.count)
      continue;
    text_format(text, "<p class=\"unifier\" data-premise=\"%u\">in %u:", i, parent->step);
    vec_each (StepBinding, binding, &parent->substitution) {
      Text words = {.context = text->context};
      words_add_binding(&words, proof, binding);
      html_take(text, " <code>", &words, "</code>");
    }
    text_add(text, "</p>");
  }
}

/* Inputs and definitions stay in sight: without them a clause's symbols would mean nothing. */
static const char *kind_of(const Step *step, bool is_last) {
  if (is_last)
    return "last";
  if (step_is_input(step))
    return step_is_goal(step) ? "goal" : "input";
  return step->is_clause || !step->parents.count ? "derived" : "clausification";
}

/* A proof with chains has its reading too, which steps.js shows first if the goal is one. */
static void write_lemmas(Text *text, const Proof *proof) {
  const Reading *reading = reading_new(text->context, proof);
  bool has_chains = false;
  vec_each (const StepId, id, &reading->order)
    has_chains |= line_has_chain(&reading->lines[*id]);
  if (!has_chains)
    return;
  text_format(text, "<section id=\"lemmas\" aria-label=\"Lemmas\" tabindex=\"0\"%s>",
              reading->lines[reading->last].kind == LINE_GOAL ? " class=\"equational\"" : "");
  reading_write(text, reading, true);
  text_add(text, "</section>\n");
}

void html_write_refutation(Text *text, const Proof *proof) {
  if (proof->steps.count)
    write_lemmas(text, proof);
  text_format(text,
              "<main>\n<section id=\"list\" aria-label=\"Steps\">\n<div class=\"bar\">"
              "<h2>%u step%s</h2><button id=\"fold\" hidden></button></div>\n"
              "<ol id=\"steps\" tabindex=\"0\">\n",
              proof->steps.count, proof->steps.count == 1 ? "" : "s");
  for (StepId id = 1; id <= proof->steps.count; id++) {
    const Step *step = proof_step(proof, id);
    text_format(text, "<li id=\"s%u\" class=\"%s\"", id, kind_of(step, id == proof->steps.count));
    html_write_marks(text, proof, step);
    text_format(text, "><b>%u</b>", id);
    html_add_formula(text, "<code class=\"formula\">", proof, step->formula);
    html_add_sorts(text, proof, step);
    write_reason(text, proof, step);
    write_unifier(text, proof, step);
    text_add(text, "</li>\n");
  }
  text_add(text, "</ol>\n</section>\n");
  text_add(text, panes);
}
