/* Any bytes as a strategy line. A refusal points into the line and changes nothing. What is read
 * prints as a line that reads back the same, and never gives a wrong verdict on two problems. */
#include <string.h>

#include "tests/fuzz/target.h"

#define AXIOMS                                                                                     \
  "fof(a, axiom, ![X]: (p(X) <=> ?[Y]: (f(X,Y) = a & ~q(Y)))). cnf(b, axiom, f(X,Y) = f(Y,X))."    \
  "cnf(c, axiom, ~q(b) | ~q(X)). cnf(d, hypothesis, f(b,c) = a)."

static const char THEOREM[] = AXIOMS "fof(goal, conjecture, p(c)).";
static const char NO_THEOREM[] = AXIOMS "fof(goal, conjecture, p(b)).";

void target_test(const Input *input) {
  Text text = {.context = input->context};
  text_append(&text, input->bytes, input->count);
  const Strategy usual = strategy_default();
  Strategy strategy = usual, again = usual;
  StrategyError error;
  if (!strategy_parse(&strategy, text_string(&text), &error)) {
    promise(error.cause[0] && error.column >= 1 && error.column <= input->count + 1);
    promise(!memcmp(&strategy, &usual, sizeof usual));
    return;
  }
  char line[STRATEGY_MAX_LINE];
  strategy_print(&strategy, line);
  promise(strategy_parse(&again, line, &error) && !memcmp(&strategy, &again, sizeof again));
  const char *source = input->count & 1 ? THEOREM : NO_THEOREM;
  TptpProblem *problem = target_read(input->context, source, strlen(source));
  promise(problem);
  Outcome outcome = target_prove(input->context, problem, &strategy);
  promise(outcome == OUTCOME_UNKNOWN || (outcome == OUTCOME_REFUTED) == (source == THEOREM));
}
