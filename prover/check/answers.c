/* An answer to the question ?[X..]: F is a list of tuples t1.., ..., tn.. for which
 * F(t1..) | ... | F(tn..) follows from the assumptions. A refutation proves that when it has
 *
 *     ![X..]: (sA(X..) <=> F)     and     sA(t1..) | ... | sA(tn..)
 *
 * among the steps that do not descend from the negated question. The problem alone decides which
 * variables the X.. are. The second step is well typed, and so then are the tuples.
 */
#include <string.h>

#include "check/formula/shared.h"

/* The steps that do not need the goal, in chains by their first literal. A place counts from 1. */
typedef struct {
  Map first;
  uint32_t *next;
} StepIndex;

static StepIndex index_steps(Checker *checker) {
  StepIndex index = {.next = memory_new(checker->context, uint32_t, checker->step_count)};
  for (uint32_t i = 0; i < checker->step_count; i++) {
    const TraceStep *step = &checker->steps[i];
    tick(checker->context, 2);
    if (step->needs_goal || !literal_count(step->formula))
      continue;
    uint32_t *first = map_at(checker->context, &index.first, literal_at(step->formula, 0)->id);
    index.next[i] = *first;
    *first = i + 1;
  }
  return index;
}

static bool is_skolem_name(const char *name) {
  return !strncmp(name, "sK", 2) && name[2] && !name[2 + strspn(name + 2, "0123456789")];
}

/* A trace can make a new symbol mean what it likes, by a definition or by Skolemizing ?[X]: X = t.
 * So such a symbol names nothing, and may only stand in an answer as a Skolem function that every
 * reader knows for one. A symbol that no step introduces is free, like a variable. */
static void require_no_chosen_name(Checker *checker, const Expression *term) {
  tick(checker->context, 1);
  context_check_stack(checker->context);
  uint32_t place = term->kind == TPTP_APPLY ? map_get(&checker->introduced, term->value) : 0;
  if (place) {
    const char *name = checker->problem->symbols[term->value].name;
    check_require(checker, !strcmp(checker->steps[place - 1].rule, "skolemize"),
                  "an answer uses %s, which the trace defines", name);
    check_require(checker, is_skolem_name(name),
                  "an answer uses the Skolem function %s, whose name is not sK and a number", name);
  }
  for (uint32_t i = 0; i < term->count; i++)
    require_no_chosen_name(checker, term->children[i]);
}

/* The clause sA(t1..) | ... | sA(tn..), as a set of atoms and as a list of their ids. False if a
 * tuple has another width. */
static bool read_answer(Checker *checker, const cJSON *answer, const Expression *head, Map *atoms,
                        Numbers *ids) {
  check_require(checker, cJSON_IsArray(answer) && answer->child, "an answer has no tuples");
  const Expression *type = symbol_type(checker, head->value);
  uint32_t type_arguments = type ? head->count + 1 - under_universals(type)->count : 0;
  Expressions terms = {0};
  bool fits = true;
  for (const cJSON *tuple = answer->child; tuple && fits; tuple = tuple->next) {
    check_require(checker, cJSON_IsArray(tuple), "a tuple of an answer is not an array");
    terms.count = 0;
    for (const cJSON *item = tuple->child; item; item = item->next) {
      check_require(checker, cJSON_IsString(item), "a term of an answer is not a string");
      bool is_sort = terms.count < type_arguments;
      const Expression *term =
          expression_parse(checker, is_sort ? TPTP_A_SORT : TPTP_A_TERM, item->valuestring);
      require_no_chosen_name(checker, term);
      vec_push(checker->context, &terms, term);
    }
    fits = terms.count == head->count;
    if (fits) {
      const Expression *atom =
          expression_make(checker, TPTP_APPLY, head->value, terms.count, terms.items);
      *map_at(checker->context, atoms, atom->id) = 1;
      vec_push(checker->context, ids, atom->id);
    }
  }
  vec_free(checker->context, &terms);
  return fits;
}

static bool has_just(Checker *checker, const Expression *clause, const Map *atoms) {
  Map *seen = &checker->literal_set;
  map_clear(seen);
  for (uint32_t i = 0; i < literal_count(clause); i++) {
    uint32_t id = literal_at(clause, i)->id;
    tick(checker->context, 1);
    if (!map_get(atoms, id))
      return false;
    *map_at(checker->context, seen, id) = 1;
  }
  return seen->count == atoms->count;
}

static bool is_proved(Checker *checker, const StepIndex *index, const cJSON *answer,
                      const Expression *head) {
  Map atoms = {0};
  Numbers ids = {0};
  bool proved = false, fits = read_answer(checker, answer, head, &atoms, &ids);
  for (uint32_t i = 0; i < ids.count && fits; i++)
    for (uint32_t place = map_get(&index->first, ids.items[i]); place && !proved;
         place = index->next[place - 1])
      proved = has_just(checker, checker->steps[place - 1].formula, &atoms);
  vec_free(checker->context, &ids);
  map_free(checker->context, &atoms);
  return proved;
}

/* A question asks for its leading existential variables, up to one that is repeated. */
static uint32_t count_unknowns(Checker *checker, const TptpFormula *goal) {
  Map seen = {0};
  uint32_t count = 0;
  while (goal->role == TPTP_QUESTION && goal->root[count].kind == TPTP_EXISTS &&
         !(*map_at(checker->context, &seen, goal->root[count].value))++)
    count++;
  map_free(checker->context, &seen);
  return count;
}

static const Expression *all_goals(Checker *checker, Numbers *unknowns) {
  const TptpProblem *problem = checker->problem;
  Expressions goals = {0};
  for (uint32_t i = 0; i < problem->formula_count; i++)
    if (tptp_is_goal(problem->formulas[i].role)) {
      const Expression *goal = expression_from_syntax(checker, problem->formulas[i].root);
      vec_push(checker->context, &goals, goal);
      uint32_t count = count_unknowns(checker, &problem->formulas[i]);
      vec_push(checker->context, unknowns, count);
    }
  return conjoin_goals(checker, &goals);
}

void check_answers(Checker *checker, const cJSON *answers) {
  if (!answers->child)
    return;
  check_require(checker, checker->goal_count, "answers need a problem with a question");
  Numbers unknowns = {0};
  const Expression *question = all_goals(checker, &unknowns);
  Expressions heads = {0};
  for (uint32_t i = 0; i < checker->step_count; i++) {
    const TraceStep *step = &checker->steps[i];
    const Expression *head =
        step->needs_goal ? NULL : answer_head(checker, step->formula, question, &unknowns);
    if (head)
      vec_push(checker->context, &heads, head);
  }
  StepIndex index = index_steps(checker);
  uint32_t number = 0;
  for (const cJSON *answer = answers->child; answer; answer = answer->next) {
    number++;
    bool proved = false;
    for (uint32_t i = 0; i < heads.count && !proved; i++)
      proved = is_proved(checker, &index, answer, heads.items[i]);
    check_require(checker, proved, "no step proves answer %u", number);
  }
}
