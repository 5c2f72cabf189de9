#include "tools/tutor/solution.h"

#include "logic/term/walk.h"

enum { DEEPEST_UNFOLDING = 16 };

/* A walk through the bindings that visits each variable and each cell once. */
typedef struct {
  Workspace *workspace;
  Map results;
  Map name_of; /* triangular form: a variable that is bound to this cell */
  Assignments bindings;
  Term sought; /* on a cycle */
  uint32_t through;
} Walk;

static uint32_t recall(Walk *walk, Term term) {
  context_check_stack(walk->workspace->context);
  tick(walk->workspace->context, 2);
  return map_get(&walk->results, term);
}

static uint32_t remember(Walk *walk, Term term, uint32_t result) {
  return *map_at(walk->workspace->context, &walk->results, term) = result;
}

static uint32_t size_of(Walk *walk, Term term) {
  uint64_t size = recall(walk, term);
  if (size)
    return (uint32_t)size;
  if (term_is_variable(term)) {
    Term value = workspace_value(walk->workspace, term);
    return value ? remember(walk, term, size_of(walk, value)) : 1;
  }
  const TermCell *cell = term_cell(walk->workspace->terms, term);
  for (uint32_t i = 0; i < cell->arity; i++)
    size += size_of(walk, cell->arguments[i]);
  return remember(walk, term, size < TERM_HUGE ? (uint32_t)size + 1 : TERM_HUGE);
}

uint64_t solution_size(Workspace *workspace) {
  Walk walk = {.workspace = workspace};
  uint64_t size = 0;
  for (uint32_t i = 0; i < workspace->names.names.count && size < TERM_HUGE; i++)
    if (workspace_value(workspace, term_variable(i)))
      size += size_of(&walk, term_variable(i));
  map_free(workspace->context, &walk.results);
  return size;
}

/* substitution_apply renames the free variables as it meets them. Meeting them first tells which
 * is which, so that they can have their names back. */
Assignments solution_solved(Workspace *workspace) {
  Substitution *substitution = &workspace->substitution;
  Term *original = memory_new(workspace->context, Term, workspace->names.names.count);
  Assignments bindings = {0};
  substitution_begin_renaming(substitution);
  for (uint32_t i = 0; i < workspace->names.names.count; i++) {
    Term variable = term_variable(i), value = workspace_value(workspace, variable);
    if (value)
      vec_push(workspace->context, &bindings, (Assignment){variable, value});
    else
      original[variable_index(substitution_apply(substitution, variable, 0))] = variable;
  }
  vec_each (Assignment, binding, &bindings)
    binding->value = term_instantiate(
        workspace->terms, substitution_apply(substitution, binding->variable, 0), original);
  return bindings;
}

/* The term with variables in place of the subterms that they are bound to, but for the whole
 * value of `owner`. Lists the bindings that it mentions on the way. */
static Term abbreviate(Walk *walk, Term term, Term owner) {
  Term name = term_is_variable(term) ? term : map_get(&walk->name_of, term);
  if (name && (name != owner || name == term)) {
    Term value = workspace_value(walk->workspace, name);
    if (value && !recall(walk, name)) {
      remember(walk, name, 1);
      Assignment binding = {name, abbreviate(walk, value, name)};
      vec_push(walk->workspace->context, &walk->bindings, binding);
    }
    return name;
  }
  TermBank *terms = walk->workspace->terms;
  const TermCell *cell = term_cell(terms, term);
  context_check_stack(terms->context);
  for (uint32_t i = 0; i < cell->arity; i++)
    term_push(terms, abbreviate(walk, cell->arguments[i], NO_TERM));
  return term_make_pushed(terms, cell->symbol, cell->arity);
}

Assignments solution_triangular(Workspace *workspace) {
  Walk walk = {.workspace = workspace};
  for (uint32_t i = workspace->names.names.count; i--;) {
    Term value = workspace_value(workspace, term_variable(i));
    if (value && term_size(workspace->terms, value) > 1)
      *map_at(workspace->context, &walk.name_of, value) = term_variable(i);
  }
  for (uint32_t i = 0; i < workspace->names.names.count; i++)
    abbreviate(&walk, term_variable(i), NO_TERM);
  return walk.bindings;
}

const char *solution_symbols_clash(Workspace *workspace, Term left, Term right) {
  const TermBank *terms = workspace->terms;
  const SymbolInfo *first = symbol_info(terms, term_cell(terms, left)->symbol);
  const SymbolInfo *second = symbol_info(terms, term_cell(terms, right)->symbol);
  if (!first->arity && !second->arity)
    return string_format(workspace->context, "the symbols %s and %s clash", first->name,
                         second->name);
  return string_format(workspace->context, "the symbols %s/%u and %s/%u clash", first->name,
                       first->arity, second->name, second->arity);
}

const char *solution_clash(Workspace *workspace, Term left, Term right) {
  const char *symbols = solution_symbols_clash(workspace, left, right);
  if (!term_cell(workspace->terms, left)->arity && !term_cell(workspace->terms, right)->arity)
    return symbols;
  return string_format(workspace->context, "%s, in %s = %s", symbols,
                       workspace_show_briefly(workspace, left),
                       workspace_show_briefly(workspace, right));
}

/* The term with the bindings applied along one path to the sought variable, down to a depth that
 * can be read; NO_TERM if there is no such path. */
static Term unfold(Walk *walk, Term term, uint32_t depth) {
  if (term == walk->sought)
    return term;
  if (recall(walk, term))
    return NO_TERM;
  remember(walk, term, 1);
  if (term_is_variable(term)) {
    Term value = workspace_value(walk->workspace, term);
    Term unfolded = value ? unfold(walk, value, depth) : NO_TERM;
    walk->through += unfolded && depth > DEEPEST_UNFOLDING;
    return unfolded && depth > DEEPEST_UNFOLDING ? term : unfolded;
  }
  TermBank *terms = walk->workspace->terms;
  const TermCell *cell = term_cell(terms, term);
  for (uint32_t i = 0; i < cell->arity; i++) {
    Term unfolded = unfold(walk, cell->arguments[i], depth + 1);
    if (!unfolded)
      continue;
    for (uint32_t j = 0; j < cell->arity; j++)
      term_push(terms, j == i ? unfolded : cell->arguments[j]);
    return term_make_pushed(terms, cell->symbol, cell->arity);
  }
  return NO_TERM;
}

const char *solution_occurrence(Workspace *workspace, Term variable, Term term) {
  return string_format(workspace->context, "%s occurs in %s, which it must equal",
                       workspace_name(workspace, variable),
                       workspace_show_briefly(workspace, term));
}

const char *solution_cycle(Workspace *workspace, Term variable) {
  Walk walk = {.workspace = workspace, .sought = variable};
  Term value = workspace_value(workspace, variable), unfolded = unfold(&walk, value, 0);
  if (!walk.through)
    return solution_occurrence(workspace, variable, unfolded);
  return string_format(workspace->context, "%s, once the other bindings are applied",
                       solution_occurrence(workspace, variable, value));
}
