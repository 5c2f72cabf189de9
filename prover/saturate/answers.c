#include "saturate/answers.h"

#include <stdlib.h>

#include "logic/clause/properties.h"

static uint32_t count_answer_literals(const ClauseSet *set, const Clause *clause) {
  const TermBank *terms = set->store->terms;
  Symbol answer = literal_cell(terms, set->answer_denial->literals[0])->symbol;
  uint32_t count = 0;
  tick(terms->context, 1 + clause->length / 4);
  for (uint32_t i = 0; i < clause->length; i++)
    count += literal_cell(terms, clause->literals[i])->symbol == answer;
  return count;
}

/* A bit for each SymbolOrigin in the term. */
static unsigned origins_in(const TermBank *terms, Term term) {
  if (term_is_variable(term))
    return 0;
  tick(terms->context, 1);
  context_check_stack(terms->context);
  const TermCell *cell = term_cell(terms, term);
  unsigned origins = 1U << symbol_info(terms, cell->symbol)->origin;
  for (uint32_t i = 0; i < cell->arity; i++)
    origins |= origins_in(terms, cell->arguments[i]);
  return origins;
}

static AnswerRank rank_of(const TermBank *terms, const Clause *answer) {
  enum { HUGE_ANSWER = 1000000 };
  if (answer->size > HUGE_ANSWER)
    return ANSWER_UNFIT;
  unsigned origins = 0;
  for (uint32_t i = 0; i < answer->length; i++)
    origins |= origins_in(terms, literal_atom(answer->literals[i]));
  if (origins & 1U << SYMBOL_DEFINITION)
    return ANSWER_UNFIT;
  if (origins & 1U << SYMBOL_SKOLEM)
    return answer->length > 1 ? ANSWER_DISJUNCTIVE_WITH_SKOLEM : ANSWER_WITH_SKOLEM;
  return answer->length > 1 ? ANSWER_DISJUNCTIVE : ANSWER_PLAIN;
}

void answers_collect(AnswerPool *pool) {
  ClauseStore *store = pool->set->store;
  for (; pool->next_unseen < store->clauses.count; pool->next_unseen++) {
    Clause *clause = clause_by_id(store, pool->next_unseen);
    if (!clause || clause_state(clause) == STATE_OUT ||
        count_answer_literals(pool->set, clause) < clause->length)
      continue;
    WaitingAnswer answer = {clause, rank_of(store->terms, clause)};
    if (answer.rank == ANSWER_UNFIT)
      continue;
    clause->is_referenced = true;
    vec_push(store->context, &pool->waiting, answer);
    pool->plain_waiting += answer.rank == ANSWER_PLAIN;
  }
}

/* The best comes last. An answer is better than each that it properly subsumes. */
static int compare_answers(const void *first, const void *second) {
  const WaitingAnswer *a = first, *b = second;
  int64_t differences[] = {
      (int64_t)a->rank - b->rank, (int64_t)a->clause->length - b->clause->length,
      (int64_t)a->clause->size - b->clause->size,
      (int64_t)b->clause->variables - a->clause->variables, (int64_t)a->clause->id - b->clause->id};
  for (size_t i = 0; i < sizeof differences / sizeof *differences; i++)
    if (differences[i])
      return differences[i] < 0 ? 1 : -1;
  return 0;
}

void answers_sort(AnswerPool *pool) {
  uint32_t kept = pool->plain_waiting = 0;
  vec_each (WaitingAnswer, answer, &pool->waiting) {
    if (clause_state(answer->clause) == STATE_OUT)
      continue;
    pool->plain_waiting += answer->rank == ANSWER_PLAIN;
    pool->waiting.items[kept++] = *answer;
  }
  pool->waiting.count = kept;
  if (kept)
    qsort(pool->waiting.items, kept, sizeof *pool->waiting.items, compare_answers);
  tick(pool->set->store->context, 20 * (uint64_t)kept);
}

static bool is_subsumed(AnswerPool *pool, const Clause *answer) {
  ClauseStore *store = pool->set->store;
  for (uint32_t i = 0; i < answer->length; i++)
    if (map_get(&pool->ground_tuples, answer->literals[i]))
      return true;
  pool->subsumer.substitution = &store->substitution;
  vec_each (Clause *, taken, &pool->others) {
    tick(store->context, 1);
    if (subsumes(&pool->subsumer, clause_span(*taken), clause_span(answer))) {
      substitution_undo(&store->substitution, 0);
      return true;
    }
  }
  return false;
}

static Clause *pop_waiting(AnswerPool *pool) {
  WaitingAnswer answer = vec_pop(&pool->waiting);
  pool->plain_waiting -= answer.rank == ANSWER_PLAIN;
  return answer.clause;
}

const WaitingAnswer *answers_peek(AnswerPool *pool) {
  while (pool->waiting.count && is_subsumed(pool, vec_last(&pool->waiting).clause))
    pop_waiting(pool);
  return pool->waiting.count ? &vec_last(&pool->waiting) : NULL;
}

void answers_take(AnswerPool *pool) {
  Context *context = pool->set->store->context;
  Clause *answer = pop_waiting(pool);
  vec_push(context, &pool->taken, answer);
  if (answer->length == 1 && !answer->variables)
    *map_at(context, &pool->ground_tuples, answer->literals[0]) = 1;
  else
    vec_push(context, &pool->others, answer);
  pool->has_everything |= answer->length == 1 && answer->size == 1 + answer->variables;
}

/* These keep the clauses satisfiable, but perhaps not with the same tuples for answers. */
static bool keeps_all_answers(const Strategy *strategy) {
  return !strategy->blocked && !strategy->eliminate && !strategy->equality_proxy &&
         !strategy->split_general && !strategy->split_inequalities && !strategy->monomorphise &&
         !strategy->flip && strategy->literals != LITERALS_UNIFORM;
}

/* A saturated set describes a model, in which an atom is true only if it is the greatest literal
 * of a clause. Answer literals are the least, so only the answers make any of them true.
 *
 * That argument needs equations below all other atoms. It fails for  a = b | answer(a),  which
 * beside answer(b) hides the answer a. Any other clause has the same inferences in either order. */
static bool may_hide_answer(const TermBank *terms, const Clause *clause) {
  for (uint32_t i = 0; i < clause->length; i++)
    if (literal_is_eligible(clause, i) && literal_is_positive_equation(terms, clause->literals[i]))
      return true;
  return false;
}

bool answers_are_all(const AnswerPool *pool, const Strategy *strategy) {
  const ClauseStore *store = pool->set->store;
  vec_each (Clause *, each, &store->clauses) {
    const Clause *clause = *each;
    if (!clause || clause_state(clause) != STATE_ACTIVE)
      continue;
    uint32_t answers = count_answer_literals(pool->set, clause);
    if (answers == clause->length ? rank_of(store->terms, clause) == ANSWER_UNFIT
                                  : answers && may_hide_answer(store->terms, clause))
      return false;
  }
  return keeps_all_answers(strategy);
}
