/* The definitions of the symbols that lifting brings in. */
#include <stdlib.h>

#include "base/order.h"
#include "logic/term/sort.h"
#include "prepare/booleans/lifter.h"

void copy_built(Syntax *to, const Syntax *from, uint32_t first, uint32_t end) {
  tick(to->context, end - first);
  for (uint32_t i = first; i < end; i++) {
    TptpNode node = from->builder.nodes.items[i];
    syntax_add(to, node.kind, node.value, syntax_mark(to) + 1 - node.size);
  }
}

void add_variables(Syntax *syntax, const Numbers *names) {
  tick(syntax->context, names->count);
  vec_each (const uint32_t, name, names)
    syntax_add(syntax, TPTP_VARIABLE, *name, syntax_mark(syntax));
}

static void take_variables(Lifter *lifter, const TptpNode *nodes, uint32_t count, Terms *arguments);

/* A variable brings the type variables of its sort with it. */
static void take_level(Lifter *lifter, uint32_t level, Terms *arguments) {
  ScopedVariable *variable = &lifter->scope.items[level];
  if (variable->is_argument)
    return;
  variable->is_argument = true;
  vec_push(lifter->context, arguments, term_variable(level));
  if (variable->sort)
    take_variables(lifter, variable->sort, variable->sort->size, arguments);
}

/* Nothing is bound again in its own scope, so the variables that are in scope are the free ones. */
static void take_variables(Lifter *lifter, const TptpNode *nodes, uint32_t count,
                           Terms *arguments) {
  tick(lifter->context, 1 + count / 4);
  for (const TptpNode *node = nodes; node < nodes + count; node++)
    if (node->kind == TPTP_VARIABLE && lifter->levels.items[node->value])
      take_level(lifter, lifter->levels.items[node->value] - 1, arguments);
}

/* The outermost variable comes first. */
static Terms find_arguments(Lifter *lifter, uint32_t first, uint32_t parameters) {
  Terms arguments = {0};
  for (uint32_t level = lifter->scope.count - parameters; level < lifter->scope.count; level++)
    take_level(lifter, level, &arguments);
  take_variables(lifter, lifter->syntax->builder.nodes.items + first,
                 syntax_mark(lifter->syntax) - first, &arguments);
  if (arguments.count)
    qsort(arguments.items, arguments.count, sizeof(Term), order_uint32);
  vec_each (Term, argument, &arguments)
    lifter->scope.items[variable_index(*argument)].is_argument = false;
  return arguments;
}

/* The universal closure of what the spare syntax has built. */
static TptpNode *close_spare(Lifter *lifter, const Terms *arguments) {
  for (uint32_t i = arguments->count; i-- > 0;) {
    uint32_t level = variable_index(arguments->items[i]);
    const ScopedVariable *variable = &lifter->scope.items[level];
    if (lifter->sorts.items[level] != lifter->bank->individuals)
      syntax_add_copy(lifter->spare, variable->sort);
    syntax_add(lifter->spare, TPTP_FORALL, variable->name, 0);
  }
  return syntax_finish(lifter->spare);
}

/* From h = $ite(c, a, b), builds (c => h = a) & (~c => h = b). */
static void add_cases(Syntax *syntax, SyntaxTree equation) {
  SyntaxTree head = equation + 1, condition = head + head->size + 1, branch = condition;
  for (unsigned is_else = 0; is_else < 2; is_else++) {
    uint32_t first = syntax_mark(syntax);
    syntax_add_copy(syntax, condition);
    if (is_else)
      syntax_add(syntax, TPTP_NOT, 0, first);
    uint32_t conclusion = syntax_mark(syntax);
    branch += branch->size;
    syntax_add_copy(syntax, head);
    syntax_add_copy(syntax, branch);
    syntax_add(syntax, TPTP_APPLY, TPTP_EQUALITY, conclusion);
    syntax_add(syntax, TPTP_IMPLIES, 0, first);
  }
  syntax_add(syntax, TPTP_AND, 2, 0);
}

/* Moves what has been built since `first` into a definition. Its head has no symbol yet. */
static TptpNode *draft_definition(Lifter *lifter, uint32_t first, Term sort, const Terms *arguments,
                                  Numbers *names) {
  Syntax *syntax = lifter->syntax, *spare = lifter->spare;
  vec_each (const Term, argument, arguments)
    vec_push(lifter->context, names, lifter->scope.items[variable_index(*argument)].name);
  add_variables(spare, names);
  syntax_add(spare, TPTP_APPLY, 0, 0);
  copy_built(spare, syntax, first, syntax_mark(syntax));
  syntax->builder.nodes.count = first;
  if (sort)
    syntax_add(spare, TPTP_APPLY, TPTP_EQUALITY, 0);
  else
    syntax_add(spare, TPTP_IFF, 0, 0);
  return close_spare(lifter, arguments);
}

static Symbol add_definition(Lifter *lifter, TptpNode *draft, Term sort, const Terms *arguments) {
  TptpNode *core = draft + arguments->count, *head = core + 1;
  head->value = symbol_introduce(lifter->bank, SYMBOL_DEFINITION, arguments->items,
                                 arguments->count, lifter->sorts.items, sort);
  LiftedSymbol lifted = {head->value, draft, draft};
  if (head[head->size].kind == TPTP_ITE) {
    add_cases(lifter->spare, core);
    lifted.plain = close_spare(lifter, arguments);
  }
  vec_push(lifter->context, &lifter->lifting->symbols, lifted);
  return lifted.symbol;
}

Symbol define_built(Lifter *lifter, uint32_t first, Term sort, uint32_t parameters,
                    Numbers *names) {
  Terms arguments = find_arguments(lifter, first, parameters);
  TptpNode *draft = draft_definition(lifter, first, sort, &arguments, names);
  Symbol symbol = add_definition(lifter, draft, sort, &arguments);
  vec_free(lifter->context, &arguments);
  return symbol;
}

/* The symbol of an equal definition, or else a new one. */
static Symbol share_definition(Lifter *lifter, TptpNode *draft, Term sort, const Terms *arguments) {
  uint64_t hash = 1;
  for (SyntaxTree node = draft; node < draft + draft->size; node++)
    hash = hash_mix(hash, key_pair(node->kind, node->value));
  uint32_t *place = map_at(lifter->context, &lifter->named, hash);
  if (*place) {
    const LiftedSymbol *earlier = &lifter->lifting->symbols.items[*place - 1];
    draft[arguments->count + 1].value = earlier->symbol;
    if (syntax_trees_equal(draft, earlier->definition))
      return earlier->symbol;
  }
  *place = lifter->lifting->symbols.count + 1;
  return add_definition(lifter, draft, sort, arguments);
}

void name_built(Lifter *lifter, uint32_t first, Term sort) {
  Terms arguments = find_arguments(lifter, first, 0);
  Numbers names = {0};
  TptpNode *draft = draft_definition(lifter, first, sort, &arguments, &names);
  add_variables(lifter->syntax, &names);
  syntax_add(lifter->syntax, TPTP_APPLY, share_definition(lifter, draft, sort, &arguments), first);
  vec_free(lifter->context, &arguments);
  vec_free(lifter->context, &names);
}
