/* Any bytes as a TPTP problem. What is read prints as text that reads back the same, and a short
 * search of it has evidence that the checker accepts. */
#include <string.h>

#include "tests/fuzz/target.h"

static void read_back(Context *context, TptpProblem *problem, const TptpFormula *formula) {
  Text text = {.context = context};
  promise(tptp_print(problem, formula->root, text_sink, &text));
  TptpMark mark = tptp_mark(problem);
  TptpMessage error;
  const TptpNode *again = tptp_parse(problem, formula->is_clause ? TPTP_A_CLAUSE : TPTP_A_FORMULA,
                                     "printed", text.bytes, text.length, &error);
  promise(again && again->size == formula->root->size);
  promise(!memcmp(again, formula->root, again->size * sizeof *again));
  tptp_roll_back(problem, mark);
}

void target_test(const Input *input) {
  TptpProblem *problem = target_read(input->context, input->bytes, input->count);
  if (!problem)
    return;
  for (uint32_t i = 0; i < problem->formula_count; i++)
    read_back(input->context, problem, &problem->formulas[i]);
  Strategy strategy = strategy_default();
  strategy.engine = input->count % 4 ? ENGINE_SATURATION : ENGINE_MODELS;
  target_prove(input->context, problem, &strategy);
}
