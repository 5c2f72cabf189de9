#include "tests/support/textbook.h"

Term textbook_apply(TermBank *terms, const Values *values, Term term) {
  if (term_is_variable(term))
    return values->of[variable_index(term)] ? values->of[variable_index(term)] : term;
  const TermCell *cell = term_cell(terms, term);
  for (uint32_t i = 0; i < cell->arity; i++)
    term_push(terms, textbook_apply(terms, values, cell->arguments[i]));
  return term_make_pushed(terms, cell->symbol, cell->arity);
}

Term textbook_shift(TermBank *terms, Term term, uint32_t offset) {
  Values values;
  for (uint32_t i = 0; i < TEXTBOOK_VARIABLES; i++)
    values.of[i] = term_variable(i + offset);
  return textbook_apply(terms, &values, term);
}

static unsigned occurrences(const TermBank *terms, Term variable, Term term) {
  if (term_is_variable(term))
    return term == variable;
  const TermCell *cell = term_cell(terms, term);
  unsigned count = 0;
  for (uint32_t i = 0; i < cell->arity; i++)
    count += occurrences(terms, variable, cell->arguments[i]);
  return count;
}

static bool eliminate(TermBank *terms, Values *values, Term variable, Term term) {
  if (occurrences(terms, variable, term))
    return false;
  Values single = {{NO_TERM}};
  single.of[variable_index(variable)] = term;
  for (uint32_t i = 0; i < TEXTBOOK_VARIABLES; i++)
    if (values->of[i])
      values->of[i] = textbook_apply(terms, &single, values->of[i]);
  values->of[variable_index(variable)] = term;
  return true;
}

bool textbook_unify(TermBank *terms, Values *values, Term left, Term right) {
  left = textbook_apply(terms, values, left), right = textbook_apply(terms, values, right);
  if (left == right)
    return true;
  if (term_is_variable(left))
    return eliminate(terms, values, left, right);
  if (term_is_variable(right))
    return eliminate(terms, values, right, left);
  const TermCell *first = term_cell(terms, left), *second = term_cell(terms, right);
  bool unifies = first->symbol == second->symbol;
  for (uint32_t i = 0; i < first->arity && unifies; i++)
    unifies = textbook_unify(terms, values, first->arguments[i], second->arguments[i]);
  return unifies;
}

bool textbook_match(TermBank *terms, Values *values, Term pattern, Term subject) {
  if (term_is_variable(pattern)) {
    Term *value = &values->of[variable_index(pattern)];
    *value = *value ? *value : subject;
    return *value == subject;
  }
  if (term_is_variable(subject))
    return false;
  const TermCell *first = term_cell(terms, pattern), *second = term_cell(terms, subject);
  bool matches = first->symbol == second->symbol;
  for (uint32_t i = 0; i < first->arity && matches; i++)
    matches = textbook_match(terms, values, first->arguments[i], second->arguments[i]);
  return matches;
}

static unsigned weight(const TermBank *terms, Term term) {
  if (term_is_variable(term))
    return 1;
  const TermCell *cell = term_cell(terms, term);
  unsigned sum = symbol_info(terms, cell->symbol)->weight;
  for (uint32_t i = 0; i < cell->arity; i++)
    sum += weight(terms, cell->arguments[i]);
  return sum;
}

/* Whether each variable of `part` occurs in `left` at least as often as in `right`. */
static bool has_enough_variables(const TermBank *terms, Term left, Term right, Term part) {
  if (term_is_variable(part))
    return occurrences(terms, part, left) >= occurrences(terms, part, right);
  const TermCell *cell = term_cell(terms, part);
  for (uint32_t i = 0; i < cell->arity; i++)
    if (!has_enough_variables(terms, left, right, cell->arguments[i]))
      return false;
  return true;
}

/* By the symbols, and then by the first arguments that differ. */
static bool starts_greater(const Ordering *ordering, const TermCell *left, const TermCell *right) {
  if (left->symbol != right->symbol)
    return ordering->ranks.items[left->symbol] > ordering->ranks.items[right->symbol];
  for (uint32_t i = 0; i < left->arity; i++)
    if (left->arguments[i] != right->arguments[i])
      return textbook_greater(ordering, left->arguments[i], right->arguments[i]);
  return false;
}

bool textbook_greater(const Ordering *ordering, Term left, Term right) {
  const TermBank *terms = ordering->terms;
  if (term_is_variable(left))
    return false;
  if (term_is_variable(right))
    return occurrences(terms, right, left) > 0;
  const TermCell *first = term_cell(terms, left), *second = term_cell(terms, right);
  if (!ordering->is_lpo)
    return has_enough_variables(terms, left, right, right) &&
           (weight(terms, left) == weight(terms, right)
                ? starts_greater(ordering, first, second)
                : weight(terms, left) > weight(terms, right));
  for (uint32_t i = 0; i < first->arity; i++)
    if (first->arguments[i] == right || textbook_greater(ordering, first->arguments[i], right))
      return true;
  for (uint32_t i = 0; i < second->arity; i++)
    if (!textbook_greater(ordering, left, second->arguments[i]))
      return false;
  return starts_greater(ordering, first, second);
}
