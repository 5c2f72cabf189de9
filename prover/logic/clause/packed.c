/* The words are a list of instructions. Each has a kind and a number in its first word:
 *
 *     a cell     its symbol; then its arguments
 *     a symbol   its arity; then its origin, whether it is a predicate, and its sorts if typed
 *     a clause   its length; then its tag and its literals
 *
 * A term is written as in a bank, but with the place of its cell among those made so far. So a
 * subterm that recurs is built once. */
#include "logic/clause/packed.h"

#include "logic/term/sort.h"

/* A bank has the input's symbols, then the built-in ones, then new ones. A cell's symbol counts
 * from the first of its kind, since another problem may have more of each. */
typedef enum { INPUT_CELL, BUILT_IN_CELL, NEW_CELL, SYMBOL, CLAUSE } Instruction;
enum { KIND_BITS = 3, KIND_MASK = (1 << KIND_BITS) - 1 };

static Symbol first_symbol(const Packer *packer, Instruction kind) {
  if (kind == NEW_CELL)
    return packer->first_new;
  return kind == BUILT_IN_CELL ? packer->bank->signature.problem->symbol_count : 0;
}

static void put(Packer *packer, uint32_t word) {
  vec_push(packer->bank->context, &packer->words, word);
}

static Term reference_of(const Packer *packer, Term term) {
  return term_is_variable(term) ? term : map_get(&packer->references, term);
}

static void pack_term(Packer *packer, Term term) {
  Context *context = packer->bank->context;
  if (reference_of(packer, term))
    return;
  context_check_stack(context);
  const TermCell *cell = term_cell(packer->bank, term);
  tick(context, 1 + cell->arity / 2);
  for (uint32_t i = 0; i < cell->arity; i++)
    pack_term(packer, cell->arguments[i]);
  Instruction kind = NEW_CELL;
  while (cell->symbol < first_symbol(packer, kind))
    kind--;
  put(packer, (cell->symbol - first_symbol(packer, kind)) << KIND_BITS | kind);
  for (uint32_t i = 0; i < cell->arity; i++)
    put(packer, reference_of(packer, cell->arguments[i]));
  Term reference = 2 * (packer->references.count + 1);
  *map_at(context, &packer->references, term) = reference;
}

static void pack_symbol(Packer *packer, Symbol symbol) {
  const TermBank *bank = packer->bank;
  const SymbolInfo *info = symbol_info(bank, symbol);
  uint32_t sorts = bank->is_typed ? info->arity + 1 : 0;
  for (uint32_t i = 0; i < sorts; i++)
    pack_term(packer, symbol_sorts(bank, symbol)[i]);
  put(packer, info->arity << KIND_BITS | SYMBOL);
  put(packer, info->origin);
  put(packer, info->is_predicate);
  for (uint32_t i = 0; i < sorts; i++)
    put(packer, reference_of(packer, symbol_sorts(bank, symbol)[i]));
}

void pack_begin(Packer *packer, Symbol first_new) {
  packer->first_new = first_new;
  packer->words.count = 0;
  map_clear(&packer->references);
  for (Symbol symbol = first_new; symbol < packer->bank->signature.symbols.count; symbol++)
    pack_symbol(packer, symbol);
}

void pack_clause(Packer *packer, const Clause *clause, uint32_t tag) {
  for (uint32_t i = 0; i < clause->length; i++)
    pack_term(packer, literal_atom(clause->literals[i]));
  put(packer, clause->length << KIND_BITS | CLAUSE);
  put(packer, tag);
  for (uint32_t i = 0; i < clause->length; i++) {
    Literal literal = clause->literals[i];
    put(packer,
        literal_make(reference_of(packer, literal_atom(literal)), literal_is_negative(literal)));
  }
}

/* ---- Back. Each of these returns the word after its instruction. */

static Term term_of(const Packer *packer, Term reference) {
  return term_is_variable(reference) ? reference : packer->cells.items[reference / 2 - 1];
}

static const uint32_t *unpack_cell(Packer *packer, Symbol symbol, const uint32_t *word) {
  TermBank *bank = packer->bank;
  uint32_t arity = symbol_info(bank, symbol)->arity;
  for (uint32_t i = 0; i < arity; i++)
    term_push(bank, term_of(packer, *word++));
  Term term = term_make_pushed(bank, symbol, arity);
  vec_push(bank->context, &packer->cells, term);
  return word;
}

static const uint32_t *unpack_symbol(Packer *packer, uint32_t arity, const uint32_t *word) {
  TermBank *bank = packer->bank;
  SymbolOrigin origin = *word++;
  bool is_predicate = *word++;
  for (uint32_t i = packer->parameters.count; i < arity; i++)
    vec_push(bank->context, &packer->parameters, term_variable(i));
  packer->sorts.count = 0;
  for (uint32_t i = 0; i <= arity; i++) {
    Term sort = bank->is_typed ? term_of(packer, *word++) : bank->individuals;
    vec_push(bank->context, &packer->sorts, sort);
  }
  symbol_introduce(bank, origin, packer->parameters.items, arity, packer->sorts.items,
                   is_predicate ? NO_TERM : vec_last(&packer->sorts));
  return word;
}

static const uint32_t *unpack_literals(Packer *packer, uint32_t length, const uint32_t *word) {
  packer->literals.count = 0;
  for (uint32_t i = 0; i < length; i++, word++)
    vec_push(packer->bank->context, &packer->literals,
             literal_make(term_of(packer, literal_atom(*word)), literal_is_negative(*word)));
  return word;
}

void unpack(Packer *packer, const Numbers *words, PackedSink take, void *user) {
  packer->first_new = packer->bank->signature.symbols.count;
  packer->cells.count = 0;
  for (const uint32_t *word = words->items; word < words->items + words->count;) {
    Instruction kind = *word & KIND_MASK;
    uint32_t number = *word++ >> KIND_BITS;
    if (kind == SYMBOL) {
      word = unpack_symbol(packer, number, word);
    } else if (kind == CLAUSE) {
      uint32_t tag = *word++;
      word = unpack_literals(packer, number, word);
      take(user, &packer->literals, tag);
    } else {
      word = unpack_cell(packer, first_symbol(packer, kind) + number, word);
    }
  }
}
