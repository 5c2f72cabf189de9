#include "tools/datalog/program.h"

#include "logic/term/unify.h"

void program_add(Program *program, DefiniteClause clause) {
  Workspace *workspace = program->workspace;
  Context *context = workspace->context;
  Symbol predicate = term_cell(workspace->terms, clause.head)->symbol;
  clause.body =
      clause.length ? memory_copy(context, clause.body, clause.length * sizeof(Term)) : NULL;
  vec_push(context, &program->clauses, clause);
  vec_extend(context, &program->defined, (size_t)predicate + 1);
  program->defined.items[predicate]++;
  substitution_reserve(&workspace->substitution, clause.variables);
}

void program_add_reflexivity(Program *program) {
  Term same = term_equation(program->workspace->terms, term_variable(0), term_variable(0));
  program_add(program, (DefiniteClause){.head = same, .variables = 1, .name = "unification"});
}

/* Unifies the sides of the body's equations, and appends its other atoms. */
static bool solve_equations(Workspace *workspace, const DefiniteClause *clause, Terms *others) {
  for (uint32_t i = 0; i < clause->length; i++) {
    const TermCell *atom = term_cell(workspace->terms, clause->body[i]);
    if (atom->symbol != EQUALITY)
      vec_push(workspace->context, others, clause->body[i]);
    else if (!unify(&workspace->substitution, atom->arguments[0], 0, atom->arguments[1], 0))
      return false;
  }
  return true;
}

Program program_solve_equations(const Program *program) {
  Workspace *workspace = program->workspace;
  Substitution *substitution = &workspace->substitution;
  Program solved = {.workspace = workspace, .lexicon = program->lexicon};
  Terms body = {0};
  vec_each (const DefiniteClause, written, &program->clauses) {
    DefiniteClause clause = *written;
    body.count = 0;
    bool is_solvable = solve_equations(workspace, written, &body);
    if (is_solvable && body.count < written->length) {
      substitution_begin_renaming(substitution);
      clause.head = substitution_apply(substitution, clause.head, 0);
      vec_each (Term, atom, &body)
        *atom = substitution_apply(substitution, *atom, 0);
      clause.body = body.items;
      clause.length = body.count;
      clause.variables = substitution->fresh;
    }
    substitution_undo(substitution, 0);
    if (is_solvable)
      program_add(&solved, clause);
  }
  vec_free(workspace->context, &body);
  return solved;
}

const char *program_show(const Program *program, Term term, const char *prefix) {
  Workspace *workspace = program->workspace;
  workspace_require_printable(workspace, term_size(workspace->terms, term));
  workspace->shown.length = 0;
  notation_print(&workspace->shown, &workspace->notation, workspace->terms, term,
                 (Naming){.prefix = prefix});
  return text_string(&workspace->shown);
}

const char *program_cite(const Program *program, const DefiniteClause *clause) {
  return clause->name ? clause->name
                      : string_format(program->workspace->context, "line %u", clause->line);
}
