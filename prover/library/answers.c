/* All answers to a question, in the public structures and as they come. */
#include "portfolio/answers.h"

#include "evidence/render/further.h"
#include "library/further.h"

typedef struct {
  Resolvent *prover;
  size_t most;
  ResolventOnAnswer *callback;
  void *user;
  const Proof *proof; /* whose answers are to be viewed */
  bool is_verified;
} Answering;

static const ResolventSkolem *const *view_skolems(Context *context, const Proof *proof,
                                                  const Skolems *skolems) {
  const ResolventSkolem **views = memory_new(context, const ResolventSkolem *, skolems->count + 1);
  for (uint32_t i = 0; i < skolems->count; i++) {
    const Skolem *skolem = &skolems->items[i];
    ResolventSkolem view = {memory_string(context, skolem->step->symbol),
                            syntax_string(context, proof->syntax, skolem->step->term),
                            memory_string(context, skolem->variable),
                            memory_string(context, skolem->formula)};
    views[i] = memory_copy(context, &view, sizeof view);
  }
  return views;
}

static const ResolventAnswer *view_answer(Context *context, const Report *report,
                                          SkolemIndex *index, uint32_t number) {
  const Answer *answer = proof_answer(report->proof, number);
  uint32_t width = answer->items[0].count;
  const char **terms = memory_new(context, const char *, (size_t)answer->count *width);
  const char **next = terms;
  vec_each (const SyntaxTrees, tuple, answer)
    vec_each (const SyntaxTree, term, tuple)
      *next++ = syntax_string(context, report->proof->syntax, *term);
  Skolems skolems = skolems_of_answers(index, number, number + 1);
  Text text = {.context = context};
  szs_write_answer(&text, report, number, &skolems);
  ResolventAnswer view = {answer->count, width, terms,
                          view_skolems(context, report->proof, &skolems), text_finish(&text)};
  return memory_copy(context, &view, sizeof view);
}

/* Views the answers that have no view yet. */
static void view_answers(void *argument) {
  const Answering *answering = argument;
  Result *result = &answering->prover->result;
  Context *context = &result->lasting;
  Report report = further_report(answering->prover, context, answering->proof);
  if (!answering->is_verified)
    further_verify(answering->prover, context, &report);
  SkolemIndex index = skolem_index(context, report.proof);
  for (uint32_t i = result->answers.count; i < proof_answer_count(report.proof); i++) {
    const ResolventAnswer *view = view_answer(context, &report, &index, i);
    vec_push(context, &result->answers, view);
  }
  skolem_index_free(&index);
}

static Halt deliver(void *argument, const Proof *proof, uint32_t first) {
  Answering *answering = argument;
  Result *result = &answering->prover->result;
  answering->proof = proof;
  Halt halt = context_run(&result->lasting, view_answers, answering);
  if (halt)
    result->answers.count = first;
  for (uint32_t i = first; answering->callback && i < result->answers.count; i++)
    answering->callback(answering->user, result->answers.items[i]);
  return halt;
}

/* The answers of the result's own proof. They are known already, so no deadline holds. */
static void deliver_known(void *argument) {
  Answering *answering = argument;
  Resolvent *prover = answering->prover;
  result_build_evidence(prover);
  answering->is_verified = true;
  double deadline = prover->budget.deadline;
  prover->budget.deadline = 0;
  if (proof_answer_count(prover->result.proof))
    deliver(answering, prover->result.proof, 0);
  prover->budget.deadline = deadline;
}

static bool has_plain_answer(Resolvent *prover) {
  Result *result = &prover->result;
  deliver_known(&(Answering){.prover = prover});
  const ResolventAnswer *first = result->answers.count ? result->answers.items[0] : NULL;
  result->answers.count = 0;
  return first && first->tuple_count == 1 && !first->skolems[0];
}

static Ending search_answers(Answering *answering) {
  Resolvent *prover = answering->prover;
  Result *result = &prover->result;
  AnswerRequest request = {.search = further_request(prover),
                           .winner = result->search.strategy,
                           .knows_plain = has_plain_answer(prover),
                           .most = answering->most,
                           .deliver = deliver,
                           .user = answering};
  PortfolioResult found;
  result->lasting.halt = HALT_NONE;
  Ending ending = portfolio_answers(&request, &found);
  const char *fault = found.halt == HALT_FAULT             ? found.message
                      : result->lasting.halt == HALT_FAULT ? result->lasting.message
                                                           : NULL;
  if (found.winner) {
    result->further.minimality = (Minimality){0};
    result->needs.count = 0;
  }
  further_take_search(prover, &found, fault);
  return ending;
}

static void find_answers(void *argument) {
  Answering *answering = argument;
  Resolvent *prover = answering->prover;
  Result *result = &prover->result;
  result->answers.count = 0;
  if (result->has_question)
    result_build_evidence(prover);
  if (!result->has_question)
    result->further.answers = ENDING_NO_QUESTION;
  else if (resolvent_ignores_goal(prover))
    result->further.answers = ENDING_CONTRADICTION;
  else
    result->further.answers = search_answers(answering);
  if (!result->answers.count && result->has_question)
    deliver_known(answering);
}

ResolventEnding resolvent_find_answers(Resolvent *prover, size_t most, ResolventOnAnswer *callback,
                                       void *user) {
  Result *result = &prover->result;
  if (result->status != RESOLVENT_THEOREM && result->status != RESOLVENT_UNSATISFIABLE)
    return RESOLVENT_END_NONE;
  Answering answering = {prover, most ? most : SIZE_MAX, callback, user,
                         .is_verified = !prover->options.check};
  prover_start_clock(prover);
  if (!prover_run_deep(prover, find_answers, &answering))
    result->further.answers = ENDING_MEMORY;
  return (ResolventEnding)result_further(result).answers;
}

const ResolventAnswer *resolvent_found_answer(Resolvent *prover, size_t index) {
  Result *result = &prover->result;
  if (result->status != RESOLVENT_THEOREM || !result->has_question)
    return NULL;
  if (!result->answers.count) {
    prover_start_clock(prover);
    prover_run_deep(prover, deliver_known, &(Answering){.prover = prover});
  }
  return index < result->answers.count ? result->answers.items[index] : NULL;
}
