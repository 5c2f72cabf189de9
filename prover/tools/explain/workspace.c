#include "tools/explain/workspace.h"

#include <assert.h>

#include "logic/term/walk.h"
#include "tptp/encoding.h"

enum { MOST_PRINTED = 1 << 24, BRIEF = 200 };

Workspace *workspace_new(Context *context, WarningHook warn) {
  Workspace *workspace = memory_new(context, Workspace, 1);
  *workspace = (Workspace){.context = context, .warn = warn, .shown.context = context};
  TptpHooks hooks = budget_hooks(context->budget);
  hooks.warn = warn;
  workspace->problem = syntax_new_problem(context, hooks);
  workspace->notation = (Notation){.context = context, .problem = workspace->problem};
  workspace->syntax = syntax_new(context, workspace->problem);
  workspace->terms = term_bank_new(context, workspace->problem);
  substitution_init(&workspace->substitution, workspace->terms);
  substitution_init(&workspace->scratch, workspace->terms);
  return workspace;
}

void workspace_refuse(Workspace *workspace, const TptpMessage *error) {
  if (error->status == TPTP_NO_MEMORY)
    context_halt(workspace->context, HALT_MEMORY);
  if (error->status == TPTP_STOPPED)
    context_halt(workspace->context, budget_poll(workspace->context->budget));
  workspace->error = *error;
  context_fail(workspace->context, HALT_INPUT, "%.200s", error->cause);
}

void workspace_warn(const Workspace *workspace, const TptpMessage *warning) {
  if (workspace->warn)
    workspace->warn(NULL, warning);
}

static Symbol add_symbol(Workspace *workspace, const char *name, uint32_t arity) {
  Signature *signature = &workspace->terms->signature;
  vec_push(workspace->context, &signature->symbols,
           (SymbolInfo){.name = name, .arity = arity, .weight = 1});
  return signature->symbols.count - 1;
}

void workspace_adopt_symbols(Workspace *workspace) {
  assert(!workspace->has_own_symbols);
  const TptpProblem *problem = workspace->problem;
  for (Symbol next = workspace->terms->signature.symbols.count; next < problem->symbol_count;
       next++) {
    add_symbol(workspace, problem->symbols[next].name, problem->symbols[next].arity);
    symbol_info(workspace->terms, next)->is_predicate =
        problem->symbols[next].kind == TPTP_PREDICATE;
  }
  if (workspace->notation.has_lists)
    symbol_info(workspace->terms, workspace->notation.empty_list)->name = "[]";
}

Symbol workspace_symbol(Workspace *workspace, const char *name, uint32_t arity) {
  if (arity > TPTP_MAX_ARITY)
    context_fail(workspace->context, HALT_LIMIT, "more than %d terms stand side by side",
                 TPTP_MAX_ARITY);
  workspace->has_own_symbols = true;
  return add_symbol(workspace, name, arity);
}

Term workspace_term(Workspace *workspace, const TptpNode *node) {
  Term term = notation_term(&workspace->notation, workspace->terms, node, &workspace->names);
  substitution_reserve(&workspace->substitution, workspace->names.names.count);
  return term;
}

Term workspace_tuple(Workspace *workspace, const Term *items, uint32_t count) {
  Symbol *symbol = map_at(workspace->context, &workspace->tuple_of_arity, count);
  if (!*symbol)
    *symbol = workspace_symbol(workspace, "", count);
  return term_make(workspace->terms, *symbol, items);
}

Term workspace_shift(Workspace *workspace, Term term, uint32_t *next) {
  uint32_t limit = term_variable_limit(workspace->terms, term);
  if (!limit)
    return term;
  assert(!workspace->scratch.trail.count);
  substitution_reserve(&workspace->scratch, limit);
  for (uint32_t i = 0; i < limit; i++)
    substitution_bind(&workspace->scratch, binding_slot(term_variable(i), 0),
                      (Bound){term_variable((*next)++), 1});
  tick(workspace->context, limit);
  term = substitution_apply_match(&workspace->scratch, term);
  substitution_undo(&workspace->scratch, 0);
  substitution_reserve(&workspace->substitution, *next);
  return term;
}

Term workspace_instance(Workspace *workspace, Term term) {
  Substitution *substitution = &workspace->substitution;
  substitution_begin_renaming(substitution);
  term = substitution_apply(substitution, term, 0);
  if (substitution->fresh > TERM_MASK_VARIABLES)
    substitution_reserve(substitution, substitution->fresh);
  return term;
}

void workspace_require_printable(Workspace *workspace, uint64_t size) {
  if (size > MOST_PRINTED)
    context_fail(workspace->context, HALT_LIMIT,
                 "a term has more than %d symbols when it is written out", MOST_PRINTED);
}

static void print(Text *text, Workspace *workspace, Term term) {
  workspace_require_printable(workspace, term_size(workspace->terms, term));
  tick(workspace->context, term_size(workspace->terms, term));
  notation_print(text, &workspace->notation, workspace->terms, term,
                 (Naming){.names = workspace->names.names.items});
}

static void print_literal(Text *text, Workspace *workspace, Literal literal) {
  if (literal_is_negative(literal) && literal_is_equation(workspace->terms, literal)) {
    print(text, workspace, literal_side(workspace->terms, literal, 0));
    text_add(text, "!=");
    print(text, workspace, literal_side(workspace->terms, literal, 1));
  } else {
    text_add(text, literal_is_negative(literal) ? "~" : "");
    print(text, workspace, literal_atom(literal));
  }
}

static Text printed(Workspace *workspace, Term term) {
  Text text = {.context = workspace->context};
  print(&text, workspace, term);
  return text;
}

const char *workspace_show(Workspace *workspace, Term term) {
  Text text = printed(workspace, term);
  return text_string(&text);
}

const char *workspace_show_clause(Workspace *workspace, const Literal *literals, uint32_t count) {
  Text text = {.context = workspace->context};
  for (uint32_t i = 0; i < count; i++) {
    text_add(&text, i ? " | " : "");
    print_literal(&text, workspace, literals[i]);
  }
  return count ? text_string(&text) : "$false";
}

const char *workspace_show_briefly(Workspace *workspace, Term term) {
  Text text = printed(workspace, term);
  if (text.length > BRIEF) {
    for (text.length = BRIEF; tptp_is_continuation(text.bytes[text.length]);)
      text.length--;
    text_add(&text, "...");
  }
  return text_string(&text);
}
