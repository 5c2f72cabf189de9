/* Evaluation is semi-naive: a clause fires only with a body atom from the last round. That atom is
 * the trigger. Atoms to its left must be older than the last round, and those to its right need
 * not be, so no combination of atoms is tried twice. */
#include "tools/datalog/fixpoint.h"

#include <assert.h>

#include "logic/term/unify.h"
#include "tools/datalog/relation.h"

enum { LONGEST_PLANNED = 32 };

typedef struct {
  const DefiniteClause *clause;
  uint32_t position;
  uint8_t *order; /* of joining the body, once planned; NULL is the order written */
} Trigger;

typedef struct {
  const Program *program;
  Workspace *workspace;
  Explanation *explanation;
  Terms atoms;         /* in the order found; an atom's tag is its place here */
  uint32_t old, known; /* the last round is the atoms from `old` up to `known` */
  Relation *relations; /* by predicate: the atoms */
  Relation *general;   /* by predicate: the atoms that have variables */
  Relation *patterns;  /* by predicate: the body atoms, each tagged with its trigger */
  VEC(Trigger) triggers;
  Terms universe; /* the constants, unless there are sorts or other function symbols */
  Term *premises; /* the atoms that the body has been joined with, by position */
  uint32_t round;
  bool only_peeking, found_more; /* past the last round that was asked for */
  JsonPart *atom_list, *step_list;
} Evaluation;

static void show_step(Evaluation *evaluation, const DefiniteClause *clause, const char *atom) {
  Explanation *explanation = evaluation->explanation;
  const char *citation = program_cite(evaluation->program, clause);
  if (evaluation->atoms.count == evaluation->known)
    explanation_line(explanation, "round %u", evaluation->round);
  JsonPart *step = explanation_draft(explanation);
  explanation_number(explanation, step, "round", evaluation->round);
  explanation_string(explanation, step, "atom", atom);
  explanation_string(explanation, step, "clause", citation);
  text_format(&explanation->text, "  %s  by %s", atom, citation);
  JsonPart *premises = explanation_list(explanation, step, "from");
  for (uint32_t i = 0; i < clause->length; i++) {
    const char *premise = program_show(evaluation->program, evaluation->premises[i], "X");
    explanation_string(explanation, premises, NULL, premise);
    text_format(&explanation->text, "%s%s", i ? ", " : " from ", premise);
  }
  explanation_accept_draft(explanation, evaluation->step_list, NULL);
}

static bool is_instance_of_known(Evaluation *evaluation, Term atom) {
  Workspace *workspace = evaluation->workspace;
  const TermCell *cell = term_cell(workspace->terms, atom);
  Relation *general = &evaluation->general[cell->symbol];
  if (!general->rows.count)
    return false;
  Cursor cursor = relation_find(general, workspace->terms, cell->arguments, UINT32_MAX);
  bool found = false;
  assert(!workspace->scratch.trail.count);
  for (Row row; !found && cursor_next(&cursor, &row);)
    found = match(&workspace->scratch, row.atom, atom);
  substitution_undo(&workspace->scratch, 0);
  return found;
}

/* Atoms are shared cells, and nothing here rewrites, so a cell's date can say that it is known. */
static void add_atom(Evaluation *evaluation, const DefiniteClause *clause, Term atom) {
  Context *context = evaluation->workspace->context;
  Explanation *explanation = evaluation->explanation;
  TermCell *cell = term_cell(evaluation->workspace->terms, atom);
  if (cell->date || is_instance_of_known(evaluation, atom))
    return;
  evaluation->found_more = true;
  if (evaluation->only_peeking)
    return;
  cell->date = evaluation->round;
  const char *shown = program_show(evaluation->program, atom, "X");
  explanation_string(explanation, evaluation->atom_list, NULL, shown);
  if (explanation->steps)
    show_step(evaluation, clause, shown);
  else
    text_add(&explanation->text, shown);
  explanation_end_line(explanation);
  relation_add(context, &evaluation->relations[cell->symbol], atom, evaluation->atoms.count);
  if (cell->variables) {
    relation_add(context, &evaluation->general[cell->symbol], atom, evaluation->atoms.count);
    substitution_reserve(&evaluation->workspace->scratch,
                         evaluation->workspace->substitution.fresh);
  }
  vec_push(context, &evaluation->atoms, atom);
}

/* Adds the head as it is bound now. Its free variables range over a finite universe. */
static void conclude(Evaluation *evaluation, const DefiniteClause *clause) {
  Workspace *workspace = evaluation->workspace;
  Substitution *substitution = &workspace->substitution;
  Term atom = workspace_instance(workspace, clause->head);
  if (!substitution->fresh || !evaluation->universe.count) {
    add_atom(evaluation, clause, atom);
    return;
  }
  context_check_stack(workspace->context);
  const Term *argument = term_cell(workspace->terms, clause->head)->arguments;
  while (!term_is_variable(*argument) || workspace_value(workspace, *argument))
    argument++;
  uint32_t mark = substitution->trail.count;
  vec_each (Term, constant, &evaluation->universe) {
    substitution_bind(substitution, binding_slot(*argument, 0), (Bound){*constant, 0});
    conclude(evaluation, clause);
    substitution_undo(substitution, mark);
  }
}

/* The clause is in bank 0. Atoms are in bank 1, with their variables from *unused on. */
static bool unify_premise(Evaluation *evaluation, const DefiniteClause *clause, uint32_t position,
                          Term atom, uint32_t *unused) {
  Workspace *workspace = evaluation->workspace;
  evaluation->premises[position] = atom;
  if (!term_is_ground(workspace->terms, atom))
    atom = workspace_shift(workspace, atom, unused);
  if (!*unused) /* every binding so far is ground, so matching does */
    return match(&workspace->substitution, clause->body[position], atom);
  return unify(&workspace->substitution, clause->body[position], 0, atom, 1);
}

static void join(Evaluation *evaluation, const Trigger *trigger, uint32_t done, uint32_t unused) {
  Workspace *workspace = evaluation->workspace;
  Substitution *substitution = &workspace->substitution;
  const DefiniteClause *clause = trigger->clause;
  if (done == clause->length) {
    conclude(evaluation, clause);
    return;
  }
  context_check_stack(workspace->context);
  uint32_t position = trigger->order ? trigger->order[done] : done - (done <= trigger->position);
  const TermCell *pattern = term_cell(workspace->terms, clause->body[position]);
  Term keys[RELATION_KEYS];
  relation_keys(substitution, pattern, keys);
  Cursor cursor = relation_find(&evaluation->relations[pattern->symbol], workspace->terms, keys,
                                position < trigger->position ? evaluation->old : evaluation->known);
  uint32_t mark = substitution->trail.count;
  for (Row row; cursor_next(&cursor, &row); substitution_undo(substitution, mark)) {
    uint32_t still_unused = unused;
    if (unify_premise(evaluation, clause, position, row.atom, &still_unused))
      join(evaluation, trigger, done + 1, still_unused);
  }
}

/* After the trigger come atoms that only test, then those that share a variable with what is
 * bound. That avoids cross products, whatever the order in which the body was written. */
static void plan(Evaluation *evaluation, Trigger *trigger) {
  const TermBank *terms = evaluation->workspace->terms;
  const DefiniteClause *clause = trigger->clause;
  uint32_t bound = 0, placed = 0, best = trigger->position;
  trigger->order = memory_new(terms->context, uint8_t, clause->length);
  for (uint32_t done = 0; done < clause->length; done++) {
    trigger->order[done] = (uint8_t)best;
    placed |= 1U << best;
    bound |= term_variable_mask(terms, clause->body[best]);
    for (uint32_t i = 0, best_score = 0; i < clause->length; i++) {
      uint32_t variables = term_variable_mask(terms, clause->body[i]);
      uint32_t score = !(variables & ~bound) ? 3 : variables & bound ? 2 : 1;
      if (!(placed >> i & 1) && score > best_score) {
        best = i;
        best_score = score;
      }
    }
    tick(terms->context, clause->length);
  }
}

static void fire(Evaluation *evaluation, Term atom) {
  Workspace *workspace = evaluation->workspace;
  const TermCell *cell = term_cell(workspace->terms, atom);
  assert(!workspace->substitution.trail.count);
  Cursor cursor = relation_find(&evaluation->patterns[cell->symbol], workspace->terms,
                                cell->arguments, UINT32_MAX);
  for (Row row; cursor_next(&cursor, &row); substitution_undo(&workspace->substitution, 0)) {
    Trigger *trigger = &evaluation->triggers.items[row.tag];
    uint32_t unused = 0;
    if (!unify_premise(evaluation, trigger->clause, trigger->position, atom, &unused))
      continue;
    if (!trigger->order && trigger->clause->length <= LONGEST_PLANNED)
      plan(evaluation, trigger);
    join(evaluation, trigger, 1, unused);
  }
}

/* False if an argument is a compound term, which makes the universe infinite. */
static bool gather_constants(Evaluation *evaluation, Map *seen, Term atom) {
  const TermBank *terms = evaluation->workspace->terms;
  const TermCell *cell = term_cell(terms, atom);
  tick(terms->context, 1 + cell->arity);
  for (uint32_t i = 0; i < cell->arity; i++)
    if (!term_is_variable(cell->arguments[i]) && !map_get(seen, cell->arguments[i])) {
      *map_at(terms->context, seen, cell->arguments[i]) = 1;
      vec_push(terms->context, &evaluation->universe, cell->arguments[i]);
    }
  return cell->size == cell->arity + 1U;
}

/* From the program as it was written, so that the constants of its equations count. */
static void gather_universe(Evaluation *evaluation, const Program *written) {
  Map seen = {0};
  bool is_datalog = !evaluation->workspace->problem->is_typed;
  vec_each (const DefiniteClause, clause, &written->clauses) {
    is_datalog &= gather_constants(evaluation, &seen, clause->head);
    for (uint32_t i = 0; i < clause->length; i++)
      is_datalog &= gather_constants(evaluation, &seen, clause->body[i]);
  }
  if (!is_datalog)
    evaluation->universe.count = 0;
  map_free(evaluation->workspace->context, &seen);
}

static void index_program(Evaluation *evaluation) {
  Context *context = evaluation->workspace->context;
  const TermBank *terms = evaluation->workspace->terms;
  evaluation->relations = memory_new(context, Relation, terms->signature.symbols.count);
  evaluation->general = memory_new(context, Relation, terms->signature.symbols.count);
  evaluation->patterns = memory_new(context, Relation, terms->signature.symbols.count);
  uint32_t longest = 0;
  vec_each (const DefiniteClause, clause, &evaluation->program->clauses) {
    longest = clause->length > longest ? clause->length : longest;
    for (uint32_t i = 0; i < clause->length; i++) {
      relation_add(context, &evaluation->patterns[term_cell(terms, clause->body[i])->symbol],
                   clause->body[i], evaluation->triggers.count);
      vec_push(context, &evaluation->triggers, (Trigger){clause, i, NULL});
    }
  }
  evaluation->premises = memory_new(context, Term, longest);
}

bool fixpoint_explain(const Program *program, Explanation *explanation, uint64_t most_rounds) {
  Program solved = program_solve_equations(program);
  Evaluation evaluation = {
      .program = &solved, .workspace = program->workspace, .explanation = explanation};
  evaluation.atom_list = explanation_list(explanation, explanation->root, "atoms");
  JsonPart *exhausted = explanation_boolean(explanation, explanation->root, "exhausted", false);
  evaluation.step_list =
      explanation->steps ? explanation_list(explanation, explanation->root, "steps") : NULL;
  gather_universe(&evaluation, program);
  index_program(&evaluation);
  evaluation.round = 1;
  vec_each (const DefiniteClause, clause, &solved.clauses)
    if (!clause->length)
      conclude(&evaluation, clause);
  while (evaluation.found_more) {
    if (evaluation.only_peeking)
      context_fail(explanation->context, HALT_LIMIT, "the limit of rounds was reached");
    evaluation.only_peeking = evaluation.round == most_rounds;
    evaluation.round++;
    evaluation.found_more = false;
    evaluation.old = evaluation.known;
    evaluation.known = evaluation.atoms.count;
    for (uint32_t i = evaluation.old; i < evaluation.known; i++)
      fire(&evaluation, evaluation.atoms.items[i]);
  }
  if (explanation->steps)
    explanation_line(explanation, "round %u adds nothing: the least model has %u atom%s",
                     evaluation.round, evaluation.atoms.count,
                     evaluation.atoms.count == 1 ? "" : "s");
  explanation_affirm(exhausted);
  return true;
}
