#include "tools/datalog/goal_sorts.h"

#include "logic/term/walk.h"

typedef struct {
  Workspace *workspace;
  const InputText *input;
  Map *sort_of_variable;
} Checker;

static Term built_in(Workspace *workspace, Symbol sort) {
  return term_make(workspace->terms, sort, NULL);
}

Term goal_declared_sort(Workspace *workspace, const TptpNode *quantifier) {
  const TptpNode *sort = tptp_quantifier_sort(quantifier);
  return sort ? workspace_term(workspace, sort)
              : built_in(workspace, workspace->problem->individuals);
}

/* The sort of an argument, or at the arity that of the result, under the cell's type arguments. */
static Term sort_at(Workspace *workspace, const TermCell *cell, uint32_t place) {
  const TptpProblem *problem = workspace->problem;
  const TptpSymbol *symbol = &problem->symbols[cell->symbol];
  if (symbol->kind == TPTP_SORT)
    return built_in(workspace, problem->types);
  if (!symbol->type)
    return built_in(workspace, place == cell->arity && symbol->kind == TPTP_PREDICATE
                                   ? problem->booleans
                                   : problem->individuals);
  VariableNames parameters = {0};
  const TptpNode *node = symbol->type;
  for (; node->kind == TPTP_FORALL; node++)
    term_from_syntax(workspace->terms, &(TptpNode){TPTP_VARIABLE, node->value, 1}, &parameters);
  if (place < parameters.names.count)
    return built_in(workspace, problem->types);
  node++;
  tick(workspace->context, place);
  for (uint32_t i = parameters.names.count; i < place; i++)
    node += node->size;
  return term_instantiate(workspace->terms, term_from_syntax(workspace->terms, node, &parameters),
                          cell->arguments);
}

/* NO_TERM for a variable that has none yet. */
static Term sort_of(const Checker *checker, Term term) {
  if (term_is_variable(term))
    return map_get(checker->sort_of_variable, term);
  const TermCell *cell = term_cell(checker->workspace->terms, term);
  return sort_at(checker->workspace, cell, cell->arity);
}

static void require_sort(const Checker *checker, Term term, Term wanted) {
  Workspace *workspace = checker->workspace;
  context_check_stack(workspace->context);
  Term sort = sort_of(checker, term);
  if (sort && sort != wanted)
    input_refuse(workspace, checker->input, checker->input->start,
                 "`%s` is of the sort %s, but stands where %s is needed",
                 workspace_show_briefly(workspace, term), workspace_show_briefly(workspace, sort),
                 workspace_show_briefly(workspace, wanted));
  if (term_is_variable(term)) {
    *map_at(workspace->context, checker->sort_of_variable, term) = wanted;
    return;
  }
  const TermCell *cell = term_cell(workspace->terms, term);
  for (uint32_t i = 0; i < cell->arity; i++)
    require_sort(checker, cell->arguments[i], sort_at(workspace, cell, i));
}

static void check_atom(const Checker *checker, Term atom) {
  Workspace *workspace = checker->workspace;
  const TermCell *cell = term_cell(workspace->terms, atom);
  tick(workspace->context, 1);
  if (cell->symbol != EQUALITY) {
    require_sort(checker, atom, built_in(workspace, workspace->problem->booleans));
    return;
  }
  Term sort = sort_of(checker, cell->arguments[0]);
  sort = sort ? sort : sort_of(checker, cell->arguments[1]);
  if (sort == built_in(workspace, workspace->problem->booleans))
    input_refuse(workspace, checker->input, checker->input->start,
                 "a goal cannot equate formulas; use `resolvent prove` with a question");
  for (uint32_t side = 0; sort && side < 2; side++)
    require_sort(checker, cell->arguments[side], sort);
}

/* An equation between variables may get its sort from a later atom, and then passes it on. */
void goal_check_sorts(Workspace *workspace, const InputText *input, const Terms *atoms,
                      Map *declared) {
  Checker checker = {workspace, input, declared};
  uint32_t known;
  do {
    known = declared->count;
    vec_each (const Term, atom, atoms)
      check_atom(&checker, *atom);
  } while (declared->count > known);
}
