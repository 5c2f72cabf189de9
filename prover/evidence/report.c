#include "evidence/report.h"

#include "logic/proof/trees.h"

static const struct {
  const char *name, *form;
} evidences[] = {
    [EVIDENCE_NONE] = {"none", "None"},
    [EVIDENCE_REFUTATION] = {"refutation", "CNFRefutation"},
    [EVIDENCE_MODEL] = {"model", "FiniteModel"},
    [EVIDENCE_SATURATION] = {"saturation", "Saturation"},
};

const char *evidence_name(Evidence evidence) {
  return evidences[evidence].name;
}

const char *evidence_form(Evidence evidence) {
  return evidences[evidence].form;
}

const TptpProblem *report_typed_input(const Report *report) {
  const TptpProblem *input = report->input;
  if (!input && report->proof)
    input = report->proof->syntax->names;
  if (!input && report->model)
    input = report->model->input;
  return input && input->is_typed ? input : NULL;
}

bool report_has_plain_numerals(const Report *report) {
  const TptpProblem *input = report_typed_input(report);
  if (!input || input->has_arithmetic)
    return false;
  const TptpProblem *names = report->proof ? report->proof->syntax->names : input;
  for (uint32_t i = 0; i < names->symbol_count; i++)
    if (is_plain_numeral(&names->symbols[i]))
      return true;
  return false;
}

typedef struct {
  Context *context;
  const TptpProblem *input;
  bool *is_mentioned; /* by symbol */
} Mentions;

static void mention(const Mentions *mentions, SyntaxTree tree) {
  if (!tree)
    return;
  tick(mentions->context, tree->size);
  for (const TptpNode *node = tree; node < tree + tree->size; node++)
    if (node->kind == TPTP_APPLY && node->value < mentions->input->symbol_count)
      mentions->is_mentioned[node->value] = true;
}

static void mention_at(void *mentions, SyntaxTree *tree) {
  mention(mentions, *tree);
}

Numbers report_declarations(Context *context, const Report *report) {
  const TptpProblem *input = report_typed_input(report);
  if (!input)
    return (Numbers){0};
  Mentions mentions = {context, input, memory_new(context, bool, input->symbol_count)};
  if (report->proof) {
    for (uint32_t i = 0; i < proof_answer_count(report->proof); i++)
      vec_each (SyntaxTrees, tuple, proof_answer(report->proof, i))
        vec_each (SyntaxTree, term, tuple)
          mention(&mentions, *term);
    for (uint32_t i = 0; report->evidence && i < report->proof->steps.count; i++)
      step_visit_trees(&report->proof->steps.items[i], mention_at, &mentions);
  }
  bool mentions_all = report->evidence == EVIDENCE_MODEL || report->uses_all_input ||
                      (report->evidence && report->proof && report->proof->certificate);
  for (uint32_t i = 0; i < input->symbol_count; i++) {
    mentions.is_mentioned[i] |= mentions_all;
    if (mentions.is_mentioned[i])
      mention(&mentions, input->symbols[i].type);
  }
  Numbers symbols = {0};
  for (int of_sorts = true; of_sorts >= 0; of_sorts--)
    for (uint32_t i = 0; i < input->symbol_count; i++)
      if (mentions.is_mentioned[i] && input->symbols[i].type && !input->symbols[i].operation &&
          (input->symbols[i].kind == TPTP_SORT) == of_sorts)
        vec_push(context, &symbols, i);
  memory_free(context, mentions.is_mentioned, input->symbol_count * sizeof(bool));
  return symbols;
}

void report_print_type(Text *text, const Report *report, SyntaxTree type) {
  syntax_print(text, &(Syntax){.names = report_typed_input(report)}, type);
}
