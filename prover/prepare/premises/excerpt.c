#include "prepare/premises/excerpt.h"

#include <stdlib.h>
#include <string.h>

#include "base/order.h"
#include "logic/proof/trees.h"

typedef struct {
  Context *context;
  Excerpt *excerpt;
  Map numbers; /* by symbol of the whole: 0 if it is not needed; in the end, its new number */
} Copying;

static void need_tree(Copying *copying, SyntaxTree tree);

static void need_symbol(Copying *copying, uint32_t symbol) {
  if ((*map_at(copying->context, &copying->numbers, symbol))++)
    return;
  vec_push(copying->context, &copying->excerpt->symbols, symbol);
  SyntaxTree type = copying->excerpt->whole->symbols[symbol].type;
  if (type)
    need_tree(copying, type);
}

static void need_tree(Copying *copying, SyntaxTree tree) {
  tick(copying->context, tree->size);
  for (SyntaxTree node = tree; node < tree + tree->size; node++)
    if (node->kind == TPTP_APPLY)
      need_symbol(copying, node->value);
}

static SyntaxTree copy_tree(const Copying *copying, SyntaxTree tree) {
  tick(copying->context, tree->size);
  TptpNode *copy = memory_copy(copying->context, tree, tree->size * sizeof *tree);
  for (TptpNode *node = copy; node < copy + tree->size; node++)
    if (node->kind == TPTP_APPLY)
      node->value = map_get(&copying->numbers, node->value);
  return copy;
}

static void sort_numbers(Context *context, Numbers *numbers) {
  assert(numbers->count);
  tick(context, 4 * (uint64_t)numbers->count);
  qsort(numbers->items, numbers->count, sizeof *numbers->items, order_uint32);
}

/* The symbols keep their order, in which a sort comes before what it is the sort of. */
static void copy_symbols(Copying *copying) {
  Excerpt *excerpt = copying->excerpt;
  TptpProblem *problem = &excerpt->problem;
  uint32_t *built_in[] = {
      &problem->individuals,       &problem->booleans,          &problem->types,
      &problem->numbers[TPTP_INT], &problem->numbers[TPTP_RAT], &problem->numbers[TPTP_REAL]};
  enum { BUILT_IN = sizeof built_in / sizeof *built_in };
  need_symbol(copying, TPTP_EQUALITY); /* which also stands for a sort that is not there */
  for (unsigned i = 0; i < BUILT_IN; i++)
    need_symbol(copying, *built_in[i]);
  sort_numbers(copying->context, &excerpt->symbols);
  problem->symbol_count = excerpt->symbols.count;
  for (uint32_t i = 0; i < problem->symbol_count; i++)
    *map_at(copying->context, &copying->numbers, excerpt->symbols.items[i]) = i;
  for (unsigned i = 0; i < BUILT_IN; i++)
    *built_in[i] = map_get(&copying->numbers, *built_in[i]);
  problem->symbols = memory_new(copying->context, TptpSymbol, problem->symbol_count);
  for (uint32_t i = 0; i < problem->symbol_count; i++) {
    TptpSymbol *symbol = &problem->symbols[i];
    *symbol = excerpt->whole->symbols[excerpt->symbols.items[i]];
    if (symbol->type)
      symbol->type = copy_tree(copying, symbol->type);
  }
}

const Excerpt *excerpt_new(Context *context, const TptpProblem *whole, const Numbers *formulas) {
  Excerpt *excerpt = memory_new(context, Excerpt, 1);
  *excerpt = (Excerpt){*whole, .whole = whole};
  Copying copying = {context, .excerpt = excerpt};
  vec_each (uint32_t, formula, formulas) {
    vec_push(context, &excerpt->formulas, *formula);
    need_tree(&copying, whole->formulas[*formula].root);
  }
  sort_numbers(context, &excerpt->formulas);
  copy_symbols(&copying);
  TptpProblem *problem = &excerpt->problem;
  problem->formula_count = formulas->count;
  problem->formulas = memory_new(context, TptpFormula, formulas->count);
  for (uint32_t i = 0; i < formulas->count; i++) {
    problem->formulas[i] = whole->formulas[excerpt->formulas.items[i]];
    problem->formulas[i].root = copy_tree(&copying, problem->formulas[i].root);
  }
  map_free(context, &copying.numbers);
  return excerpt;
}

typedef struct {
  Context *context;
  const Excerpt *excerpt;
  SyntaxTrees restored;
  Map places; /* by the address of a tree: the place of its restored form, from 1 */
} Restoring;

/* Steps may share their bindings, so a restored tree can come up again. */
static void note_restored(Restoring *restoring, SyntaxTree tree, SyntaxTree restored) {
  vec_push(restoring->context, &restoring->restored, restored);
  *map_at(restoring->context, &restoring->places, (uintptr_t)tree) = restoring->restored.count;
  *map_at(restoring->context, &restoring->places, (uintptr_t)restored) = restoring->restored.count;
}

/* The symbols that the search introduced come after those of the whole. */
static uint32_t restore_symbol(const Excerpt *excerpt, uint32_t symbol) {
  uint32_t own = excerpt->symbols.count;
  return symbol < own ? excerpt->symbols.items[symbol]
                      : symbol - own + excerpt->whole->symbol_count;
}

static void restore_tree(void *user, SyntaxTree *tree) {
  Restoring *restoring = user;
  uint32_t place = map_get(&restoring->places, (uintptr_t)*tree), size = (*tree)->size;
  tick(restoring->context, 1 + size / 2);
  if (place) {
    assert(place <= restoring->restored.count);
    *tree = restoring->restored.items[place - 1];
    return;
  }
  if ((*tree)->kind == TPTP_VARIABLE)
    return;
  TptpNode *copy = memory_copy(restoring->context, *tree, size * sizeof *copy);
  for (TptpNode *node = copy; node < copy + size; node++)
    if (node->kind == TPTP_APPLY)
      node->value = restore_symbol(restoring->excerpt, node->value);
  note_restored(restoring, *tree, copy);
  *tree = copy;
}

static void restore_names(const Excerpt *excerpt, Syntax *syntax) {
  const TptpProblem *whole = excerpt->whole;
  TptpProblem old = *syntax->names;
  syntax->extended = *whole;
  syntax->extended.variables = old.variables;
  syntax->extended.variable_count = old.variable_count;
  syntax->names = &syntax->extended;
  uint32_t room = whole->symbol_count + old.symbol_count;
  tick(syntax->context, room / 4);
  TptpSymbol *symbols = memory_allocate(syntax->context, room * sizeof *symbols);
  memcpy(symbols, whole->symbols, whole->symbol_count * sizeof *symbols);
  syntax->extended.symbols = syntax->symbols.items = symbols;
  syntax->symbols.count = whole->symbol_count;
  syntax->symbols.capacity = room;
  for (uint32_t i = excerpt->symbols.count; i < old.symbol_count; i++)
    syntax_append_symbol(syntax, old.symbols[i]);
}

void excerpt_restore_proof(const Excerpt *excerpt, Proof *proof) {
  Restoring restoring = {proof->context, .excerpt = excerpt};
  for (uint32_t i = 0; i < excerpt->formulas.count; i++)
    note_restored(&restoring, excerpt->problem.formulas[i].root,
                  excerpt->whole->formulas[excerpt->formulas.items[i]].root);
  vec_each (Step, step, &proof->steps)
    step_visit_trees(step, restore_tree, &restoring);
  assert(!proof->further_answers.count); /* those are sought in the whole */
  vec_each (SyntaxTrees, tuple, &proof->answer)
    vec_each (SyntaxTree, term, tuple)
      restore_tree(&restoring, term);
  restore_names(excerpt, proof->syntax);
  vec_free(proof->context, &restoring.restored);
  map_free(proof->context, &restoring.places);
}
