#include "logic/clause/equation.h"

#include "logic/term/sort.h"
#include "logic/term/walk.h"

bool equation_side_can_rewrite(TermBank *terms, const Clause *equation, uint32_t side) {
  Term left = literal_side(terms, equation->literals[0], side);
  for (uint32_t i = 0; i < equation->variables; i++)
    if (!term_contains(terms, left, term_variable(i)))
      return false;
  return !term_is_variable(left);
}

Term equation_narrow(TermBank *terms, Literal equation, uint32_t *argument) {
  const Term *sides = literal_cell(terms, equation)->arguments;
  if (term_is_variable(sides[0] | sides[1]))
    return NO_TERM;
  const TermCell *left = term_cell(terms, sides[0]), *right = term_cell(terms, sides[1]);
  uint32_t differences = 0, at = 0;
  for (uint32_t i = 0; i < left->arity && left->symbol == right->symbol; i++)
    if (left->arguments[i] != right->arguments[i]) {
      at = i;
      differences++;
    }
  if (differences != 1 || argument_is_sort(terms, left->symbol, at))
    return NO_TERM;
  *argument = at;
  return term_sorted_equation(terms, left->arguments[at], right->arguments[at],
                              terms->is_typed ? argument_sort(terms, sides[0], at) : NO_TERM);
}
