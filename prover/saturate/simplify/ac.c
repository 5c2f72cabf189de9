/* Once a symbol is known to be associative and commutative, an equation whose sides differ only in
 * the order and grouping of its arguments is redundant. Those of up to three arguments stay: with
 * them, ordered rewriting sorts the arguments of any ground term. */
#include <stdlib.h>

#include "base/order.h"
#include "saturate/simplify/rules.h"

enum { COMMUTATIVE = 1, ASSOCIATIVE = 2, BOTH = 3, LAW_SIZE = 5 };

/* The arguments, if the term is symbol(_, _). */
static const Term *arguments_under(const TermBank *terms, Term term, Symbol symbol) {
  if (term_is_variable(term))
    return NULL;
  const TermCell *cell = term_cell(terms, term);
  return cell->symbol == symbol && cell->arity == 2 ? cell->arguments : NULL;
}

static uint32_t law_of(TermBank *terms, Term left, Term right, Symbol symbol) {
  const Term *outer = arguments_under(terms, left, symbol);
  const Term *other = arguments_under(terms, right, symbol);
  if (!outer || !other)
    return 0;
  uint32_t variables = (uint32_t)__builtin_popcount(term_variable_mask(terms, left));
  if (term_size(terms, left) == 3 && variables == 2)
    return outer[0] == other[1] && outer[1] == other[0] ? COMMUTATIVE : 0;
  const Term *first = arguments_under(terms, outer[0], symbol);
  const Term *second = arguments_under(terms, other[1], symbol);
  bool regroups =
      first && second && first[0] == other[0] && first[1] == second[0] && outer[1] == second[1];
  return regroups && term_size(terms, left) == LAW_SIZE && variables == 3 ? ASSOCIATIVE : 0;
}

void ac_learn(Simplifier *simplifier, const Clause *equation) {
  TermBank *terms = simplifier->store->terms;
  const Term *sides = literal_cell(terms, equation->literals[0])->arguments;
  if (term_is_variable(sides[0]))
    return;
  Symbol symbol = term_cell(terms, sides[0])->symbol;
  uint32_t law =
      law_of(terms, sides[0], sides[1], symbol) | law_of(terms, sides[1], sides[0], symbol);
  if (!law)
    return;
  vec_extend(terms->context, &simplifier->laws, terms->signature.symbols.count);
  uint32_t *laws = &simplifier->laws.items[symbol];
  simplifier->ac_symbols += *laws != BOTH && (*laws | law) == BOTH;
  *laws |= law;
}

static Term canonical(Simplifier *simplifier, Term term);

static void push_operands(Simplifier *simplifier, Term term, Symbol symbol) {
  TermBank *terms = simplifier->store->terms;
  const Term *arguments = arguments_under(terms, term, symbol);
  if (!arguments) {
    term_push(terms, canonical(simplifier, term));
    return;
  }
  push_operands(simplifier, arguments[0], symbol);
  push_operands(simplifier, arguments[1], symbol);
}

/* The same term for all that are equal by the two laws. */
static Term canonical(Simplifier *simplifier, Term term) {
  TermBank *terms = simplifier->store->terms;
  if (term_size(terms, term) < 3)
    return term;
  const TermCell *cell = term_cell(terms, term);
  if (simplifier->laws.items[cell->symbol] != BOTH) {
    for (uint32_t i = 0; i < cell->arity; i++)
      term_push(terms, canonical(simplifier, cell->arguments[i]));
    return term_make_pushed(terms, cell->symbol, cell->arity);
  }
  uint32_t base = terms->stack.count;
  push_operands(simplifier, term, cell->symbol);
  qsort(terms->stack.items + base, terms->stack.count - base, sizeof(Term), order_uint32);
  tick(terms->context, 3 * (uint64_t)(terms->stack.count - base));
  while (terms->stack.count > base + 1)
    term_push(terms, term_make_pushed(terms, cell->symbol, 2));
  return vec_pop(&terms->stack);
}

static bool are_equal(Simplifier *simplifier, Term left, Term right, bool is_unit) {
  const TermBank *terms = simplifier->store->terms;
  if (term_is_variable(left | right))
    return false;
  const TermCell *first = term_cell(terms, left), *second = term_cell(terms, right);
  return first->symbol == second->symbol && first->size == second->size &&
         first->variables == second->variables && first->size <= TERM_SMALL &&
         (first->size > LAW_SIZE || !is_unit) &&
         canonical(simplifier, left) == canonical(simplifier, right);
}

bool ac_is_tautology(Simplifier *simplifier, const Draft *draft) {
  const TermBank *terms = simplifier->store->terms;
  vec_each (Literal, literal, &draft->literals)
    if (literal_is_positive_equation(terms, *literal) &&
        are_equal(simplifier, literal_side(terms, *literal, 0), literal_side(terms, *literal, 1),
                  draft->literals.count == 1))
      return true;
  return false;
}
