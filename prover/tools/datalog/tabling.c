/* What is left of a clause is one term, then(B1, then(B2, Head)), with its variables numbered in
 * order of occurrence. Terms are shared, so variants are the same cell, and B1 names its table. */
#include "tools/datalog/tabling.h"

#include <assert.h>

#include "logic/term/unify.h"
#include "tools/datalog/relation.h"

typedef struct Table {
  Term call;
  uint32_t number; /* from 1 */
  Terms answers;
  VEC(const Support *) supports; /* one for each answer, if they are kept */
  struct Task *idle;             /* the consumers that have had every answer */
} Table;

/* Either the trying of a new table's clauses, or a consumer: the rest of a clause that waits. */
typedef struct Task {
  struct Task *next; /* in the queue, or among the idle */
  Table *owner;      /* where the answers go */
  Table *producer;   /* NULL for trying clauses */
  Term rest;
  uint32_t consumed;
  const Support *support;
} Task;

struct Tabling {
  const Program *program;
  Workspace *workspace;
  Relation *heads; /* by predicate; a row's tag is the clause's number */
  bool *has_rules; /* by predicate: whether it has a clause that is no ground fact */
  Terms chains;    /* by clause */
  Symbol then;
  VEC(Table *) tables;
  Map table_of_call, seen;
  Task *first, **end; /* the queue */
  Table *goal;
  uint32_t delivered;
  bool keep_supports;
};

static void enqueue(Tabling *tabling, Task *task) {
  task->next = NULL;
  *tabling->end = task;
  tabling->end = &task->next;
}

static Task *new_task(Tabling *tabling, Task task) {
  return memory_copy(tabling->workspace->context, &task, sizeof task);
}

static Table *new_table(Tabling *tabling, Term call) {
  Context *context = tabling->workspace->context;
  Table *table = memory_new(context, Table, 1);
  vec_push(context, &tabling->tables, table);
  *table = (Table){.call = call, .number = tabling->tables.count};
  return table;
}

static Table *table_for(Tabling *tabling, Term call) {
  uint32_t *number = map_at(tabling->workspace->context, &tabling->table_of_call, call);
  if (!*number) {
    Table *table = new_table(tabling, call);
    *number = table->number;
    enqueue(tabling, new_task(tabling, (Task){.owner = table}));
  }
  return tabling->tables.items[*number - 1];
}

/* Most terms belong to one table or two. Nothing here rewrites, so the cell's date and link are
 * free to name those, which saves a miss in a large hash table for each answer. */
static bool is_new_to(Tabling *tabling, const Table *table, Term term) {
  TermCell *cell = term_cell(tabling->workspace->terms, term);
  if (cell->date == table->number || cell->link == table->number)
    return false;
  uint32_t *mark = !cell->date   ? &cell->date
                   : !cell->link ? &cell->link
                                 : map_at(tabling->workspace->context, &tabling->seen,
                                          key_pair(table->number, term));
  bool is_new = !*mark;
  *mark = table->number;
  return is_new;
}

/* A ground call can have one answer only. */
static bool is_complete(const Tabling *tabling, const Table *table) {
  return table->answers.count && term_is_ground(tabling->workspace->terms, table->call);
}

static void add_answer(Tabling *tabling, Table *table, Term atom, const Support *support) {
  Context *context = tabling->workspace->context;
  vec_push(context, &table->answers, atom);
  if (support)
    vec_push(context, &table->supports, support);
  assert(table->supports.count == (tabling->keep_supports ? table->answers.count : 0));
  while (table->idle) {
    Task *consumer = table->idle;
    table->idle = consumer->next;
    enqueue(tabling, consumer);
  }
}

static void schedule(Tabling *tabling, Task *consumer) {
  if (consumer->consumed < consumer->producer->answers.count) {
    enqueue(tabling, consumer);
  } else {
    consumer->next = consumer->producer->idle;
    consumer->producer->idle = consumer;
  }
}

static const Support *keep(Tabling *tabling, Support support) {
  return tabling->keep_supports ? memory_copy(tabling->workspace->context, &support, sizeof support)
                                : NULL;
}

/* The instance of `rest`, of bank 0, is an answer, or waits on the table of its first atom. */
static void answer_or_suspend(Tabling *tabling, Table *owner, Term rest, Support support) {
  Workspace *workspace = tabling->workspace;
  rest = workspace_instance(workspace, rest);
  if (!is_new_to(tabling, owner, rest))
    return;
  const TermCell *cell = term_cell(workspace->terms, rest);
  support.atom = cell->symbol == tabling->then ? NO_TERM : rest;
  const Support *kept = keep(tabling, support);
  if (support.atom) {
    add_answer(tabling, owner, rest, kept);
    return;
  }
  Task consumer = {.owner = owner, .rest = rest, .support = kept};
  consumer.producer = table_for(tabling, cell->arguments[0]);
  schedule(tabling, new_task(tabling, consumer));
}

/* Ground facts need no table: the first atom of `rest` is looked up among them on the spot. */
static void join_facts(Tabling *tabling, Table *owner, const TermCell *rest, Support support) {
  Workspace *workspace = tabling->workspace;
  Substitution *substitution = &workspace->substitution;
  Term atom = rest->arguments[0], keys[RELATION_KEYS];
  const TermCell *cell = term_cell(workspace->terms, atom);
  relation_keys(substitution, cell, keys);
  Cursor cursor = relation_find(&tabling->heads[cell->symbol], workspace->terms, keys, UINT32_MAX);
  Support next = {.clause = support.clause, .earlier = keep(tabling, support)};
  uint32_t mark = substitution->trail.count;
  for (Row row; cursor_next(&cursor, &row); substitution_undo(substitution, mark)) {
    if (!unify(substitution, atom, 0, row.atom, 1))
      continue;
    next.last = keep(
        tabling, (Support){.atom = row.atom, .clause = &tabling->program->clauses.items[row.tag]});
    answer_or_suspend(tabling, owner, rest->arguments[1], next);
  }
}

/* Goes on with the instance of `rest`, of bank 0, and empties the substitution. */
static void advance(Tabling *tabling, Table *owner, Term rest, Support support) {
  const TermBank *terms = tabling->workspace->terms;
  const TermCell *cell = term_cell(terms, rest);
  if (cell->symbol == tabling->then &&
      !tabling->has_rules[term_cell(terms, cell->arguments[0])->symbol])
    join_facts(tabling, owner, cell, support);
  else
    answer_or_suspend(tabling, owner, rest, support);
  substitution_undo(&tabling->workspace->substitution, 0);
}

static void try_clauses(Tabling *tabling, Table *table) {
  Workspace *workspace = tabling->workspace;
  const TermCell *call = term_cell(workspace->terms, table->call);
  Cursor cursor =
      relation_find(&tabling->heads[call->symbol], workspace->terms, call->arguments, UINT32_MAX);
  for (Row row; cursor_next(&cursor, &row);)
    if (unify(&workspace->substitution, row.atom, 0, table->call, 1))
      advance(tabling, table, tabling->chains.items[row.tag],
              (Support){.clause = &tabling->program->clauses.items[row.tag]});
}

/* Takes a bounded number of answers, so that no consumer keeps the others waiting. An answer is an
 * instance of the call, so matching gives their unifier. */
static void consume(Tabling *tabling, Task *consumer) {
  enum { TURN = 1024 };
  Workspace *workspace = tabling->workspace;
  const TermCell *rest = term_cell(workspace->terms, consumer->rest);
  const Table *producer = consumer->producer;
  uint32_t waiting = producer->answers.count - consumer->consumed;
  for (uint32_t left = waiting < TURN ? waiting : TURN; left; left--, consumer->consumed++) {
    tick(workspace->context, 2);
    if (!match(&workspace->substitution, producer->call,
               producer->answers.items[consumer->consumed]))
      context_fail(workspace->context, HALT_FAULT, "an answer is no instance of its call");
    Support support = {0};
    if (consumer->support)
      support = (Support){.clause = consumer->support->clause,
                          .earlier = consumer->support,
                          .last = producer->supports.items[consumer->consumed]};
    advance(tabling, consumer->owner, rest->arguments[1], support);
  }
  schedule(tabling, consumer);
}

static Term chain_of(Tabling *tabling, const DefiniteClause *clause) {
  Term chain = clause->head;
  for (uint32_t i = clause->length; i--;)
    chain = term_make(tabling->workspace->terms, tabling->then, (Term[]){clause->body[i], chain});
  return chain;
}

Tabling *tabling_new(const Program *program, const DefiniteClause *question, bool keep_supports) {
  Workspace *workspace = program->workspace;
  Context *context = workspace->context;
  Tabling *tabling = memory_new(context, Tabling, 1);
  *tabling = (Tabling){.program = program, .workspace = workspace, .keep_supports = keep_supports};
  tabling->end = &tabling->first;
  tabling->then = workspace_symbol(workspace, "then", 2);
  tabling->heads = memory_new(context, Relation, workspace->terms->signature.symbols.count);
  tabling->has_rules = memory_new(context, bool, workspace->terms->signature.symbols.count);
  vec_each (const DefiniteClause, clause, &program->clauses) {
    Term chain = chain_of(tabling, clause);
    const TermCell *head = term_cell(workspace->terms, clause->head);
    tabling->has_rules[head->symbol] |= clause->length || head->variables;
    relation_add(context, &tabling->heads[head->symbol], clause->head, tabling->chains.count);
    vec_push(context, &tabling->chains, chain);
    tick(context, 2);
  }
  tabling->goal = new_table(tabling, question->head);
  advance(tabling, tabling->goal, chain_of(tabling, question), (Support){.clause = question});
  return tabling;
}

bool tabling_is_exhausted(const Tabling *tabling) {
  return tabling->delivered == tabling->goal->answers.count &&
         (!tabling->first || is_complete(tabling, tabling->goal));
}

static void do_next_task(Tabling *tabling) {
  Task *task = tabling->first;
  tabling->first = task->next;
  if (!tabling->first)
    tabling->end = &tabling->first;
  tick(tabling->workspace->context, 2);
  assert(!tabling->workspace->substitution.trail.count);
  if (!task->producer)
    try_clauses(tabling, task->owner);
  else if (!is_complete(tabling, task->owner))
    consume(tabling, task);
}

const Terms *tabling_answers_to(Tabling *tabling, Term call) {
  const Table *table = table_for(tabling, call);
  while (tabling->first)
    do_next_task(tabling);
  return &table->answers;
}

Term tabling_next(Tabling *tabling, const Support **support) {
  const Table *goal = tabling->goal;
  while (tabling->delivered == goal->answers.count) {
    if (tabling_is_exhausted(tabling))
      return NO_TERM;
    do_next_task(tabling);
  }
  *support = tabling->keep_supports ? goal->supports.items[tabling->delivered] : NULL;
  return goal->answers.items[tabling->delivered++];
}
