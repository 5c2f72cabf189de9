/* All answers come from one saturation, so that they share one proof and one set of Skolem
 * functions. It is chosen by a short race of complete strategies, since which of them runs dry
 * depends on the axioms. If none gets to an answer, the strategy of the first proof takes over.
 *
 * Answers go out in batches. The proof is written anew for each, so that whatever ends the search,
 * there is a whole proof of all that has gone out.
 */
#include "portfolio/answers.h"

#include <stdio.h>

#include "logic/clause/replay.h"
#include "portfolio/attempt.h"
#include "prepare/clausify/answer.h"
#include "prepare/clausify/clausify.h"
#include "saturate/answers.h"

/* Forwards from the facts, by the ordering, and in between. Skolem functions are greatest, so that
 * an equation replaces their terms by the user's. */
static const char *const RACERS[] = {
    "select=always,new_symbols=high,condense=on",
    "select=ambiguous,ordering=lpo,precedence=arity,new_symbols=high,condense=on",
    "select=best,prefer=specific,by_support=6,new_symbols=high,condense=on",
};

enum {
  RACER_COUNT = sizeof RACERS / sizeof *RACERS,
  STRIDE = 200000,          /* ticks between two looks at the answers */
  SHORT_RACE = 3000000,     /* ticks that each racer gets to run dry */
  LONG_RACE = 200000000,    /* and to find an answer at all */
  LEAST_WAIT = 50000000,    /* ticks without a plain answer before others go out */
  GRACE_TICKS = 500000,     /* to reach a pause */
  FIRST_BATCH = 64,         /* answers; a later batch at most doubles their number */
  LARGEST_PROOF = 16 << 20, /* bytes */
};

static const double RACE_SHARE = 0.4; /* of the limits, at most */

typedef struct {
  Attempt *attempt; /* NULL once it is out */
  AnswerPool pool;
  bool is_complete; /* it has run dry, and answers_are_all */
  bool refutes_axioms;
} Racer;

typedef struct {
  const AnswerRequest *request;
  PortfolioResult *result;
  Context shared; /* holds the relevance index */
  const RelevanceIndex *relevance;
  Racer racers[RACER_COUNT];
  Racer *chosen;
  Ending ending;
  double began, next_progress;

  uint32_t delivered;
  bool takes_any;       /* the batch in hand is not just of plain answers */
  const Proof *proof;   /* of the batch in hand; NULL if that is empty */
  uint64_t batch_ticks; /* what the last batch took */
  double batch_seconds;
} Enumeration;

static Statistics statistics_so_far(const Enumeration *search) {
  Statistics total = search->result->statistics;
  for (unsigned i = 0; i < RACER_COUNT; i++) {
    Attempt *attempt = search->racers[i].attempt;
    if (!attempt)
      continue;
    attempt->context.statistics.ticks = attempt->context.ticks;
    statistics_add(&total, &attempt->context.statistics);
  }
  return total;
}

/* The attempt then belongs to the caller. */
static Attempt *retire(Enumeration *search, Racer *racer) {
  Attempt *attempt = racer->attempt;
  if (attempt) {
    attempt->context.statistics.ticks = attempt->context.ticks;
    statistics_add(&search->result->statistics, &attempt->context.statistics);
  }
  *racer = (Racer){0};
  return attempt;
}

/* False if there was a halt. Another racer may need less memory, so that ends only the last. */
static bool survive(Enumeration *search, const Context *context, Halt halt) {
  if (halt >= HALT_INPUT) {
    search->result->halt = HALT_FAULT;
    snprintf(search->result->message, sizeof search->result->message, "%s", context->message);
  }
  if (halt && (search->chosen || (halt != HALT_MEMORY && halt != HALT_LIMIT)))
    search->ending = ending_of_halt(halt);
  return !halt;
}

/* Most of the time and of the ticks is for the search that is chosen. */
static bool is_race_over(const Enumeration *search) {
  const PortfolioRequest *request = &search->request->search;
  double deadline = request->budget->deadline;
  double time = deadline > 0 ? (clock_seconds() - search->began) / (deadline - search->began) : 0;
  double ticks =
      request->ticks ? (double)statistics_so_far(search).ticks / (double)request->ticks : 0;
  return time > RACE_SHARE || ticks > RACE_SHARE;
}

/* Time is kept back for writing the last batches and their proof. */
static bool has_time(const Enumeration *search, double batches, double part) {
  double deadline = search->request->search.budget->deadline;
  double reserve = batches * search->batch_seconds + part * (deadline - search->began);
  return deadline <= 0 || clock_seconds() + reserve < deadline;
}

static void report_progress(Enumeration *search) {
  const PortfolioRequest *request = &search->request->search;
  if (!request->progress || clock_seconds() < search->next_progress)
    return;
  search->next_progress = clock_seconds() + 0.1;
  Statistics so_far = statistics_so_far(search);
  request->progress(request->user, &so_far);
}

static void look(void *argument) {
  Racer *racer = argument;
  const Attempt *attempt = racer->attempt;
  answers_collect(&racer->pool);
  racer->is_complete =
      attempt->outcome == OUTCOME_SATURATED && answers_are_all(&racer->pool, &attempt->strategy);
}

static void sort_answers(void *pool) {
  answers_sort(pool);
}

static bool run_beside(Enumeration *search, Racer *racer, void (*work)(void *), void *argument) {
  Context *context = &racer->attempt->context;
  context_limit_ticks(context, UINT64_MAX);
  return survive(search, context, context_run(context, work, argument));
}

/* The proof has the last word: it may need the goal just for the distinct objects in it. */
static void judge_refutation(void *argument) {
  Racer *racer = argument;
  Attempt *attempt = racer->attempt;
  Proof *proof = proof_new(&attempt->context, attempt->problem);
  proof_trim(proof, replay_derivation(attempt->set.store, proof, attempt->finding.refutation));
  clausify_complete_proof(&attempt->set, proof);
  racer->refutes_axioms = !attempt->uses_goal;
  vec_each (const Step, step, &proof->steps)
    racer->refutes_axioms &= !step_is_conjecture(step);
}

/* One stride. False if the racer cannot go on, or the whole search has ended. */
static bool advance(Enumeration *search, Racer *racer) {
  Attempt *attempt = racer->attempt;
  uint64_t limit = search->request->search.ticks, spent = statistics_so_far(search).ticks;
  if (limit && spent >= limit) {
    search->ending = ENDING_TICKS;
    return false;
  }
  uint64_t now = attempt->context.ticks, left = limit ? limit - spent : UINT64_MAX;
  uint64_t stride = left / 16 < STRIDE ? left / 16 + 1 : STRIDE;
  Halt halt = attempt_run(attempt, now + stride,
                          left < UINT64_MAX / 2 ? now + left + GRACE_TICKS : UINT64_MAX);
  report_progress(search);
  if (!survive(search, &attempt->context, halt))
    return false;
  if (!attempt->set.answer_denial) {
    search->ending = ENDING_NO_QUESTION;
  } else if (attempt->outcome == OUTCOME_REFUTED) {
    run_beside(search, racer, judge_refutation, racer);
    if (!search->ending)
      search->ending = racer->refutes_axioms ? ENDING_CONTRADICTION : ENDING_GAVE_UP;
  }
  return !search->ending && run_beside(search, racer, look, racer);
}

/* ---- The race ---- */

static void build_relevance(void *argument) {
  Enumeration *search = argument;
  search->relevance = relevance_index_new(&search->shared, search->request->search.problem);
}

static void enter(Enumeration *search, Racer *racer, const char *line) {
  const PortfolioRequest *request = &search->request->search;
  Strategy strategy = strategy_default();
  StrategyError error;
  if (!strategy_parse(&strategy, line, &error) || strategy.engine != ENGINE_SATURATION)
    return;
  if (prepare_needs_relevance(&strategy) &&
      !survive(search, &search->shared, context_run(&search->shared, build_relevance, search)))
    return;
  racer->attempt = attempt_new(request->problem, search->relevance, &strategy, request->budget);
  if (!racer->attempt)
    return;
  racer->attempt->keeps_answers = true;
  racer->pool.set = &racer->attempt->set;
  if (request->announce)
    request->announce(request->user, line, 0);
}

/* Its answers must be as good as the one that is known. */
static bool is_eligible(const Enumeration *search, const Racer *racer) {
  return racer->attempt && racer->pool.waiting.count &&
         (racer->is_complete || racer->pool.plain_waiting || !search->request->knows_plain);
}

static bool is_better(const Racer *racer, const Racer *other) {
  if (racer->is_complete != other->is_complete)
    return racer->is_complete;
  if (racer->pool.plain_waiting != other->pool.plain_waiting)
    return racer->pool.plain_waiting > other->pool.plain_waiting;
  return !racer->is_complete && racer->pool.waiting.count > other->pool.waiting.count;
}

static bool cannot_be_beaten(const Enumeration *search, const Racer *racer) {
  const AnswerPool *pool = &racer->pool;
  return pool->plain_waiting >= search->request->most ||
         (racer->is_complete && pool->plain_waiting == pool->waiting.count);
}

/* False if the racer has dropped out. */
static bool run_until(Enumeration *search, Racer *racer, uint64_t ticks) {
  bool is_well = true;
  while (is_well && !racer->attempt->is_finished && racer->attempt->context.ticks < ticks &&
         !is_race_over(search))
    is_well = advance(search, racer);
  return is_well &&
         (!racer->pool.waiting.count || run_beside(search, racer, sort_answers, &racer->pool));
}

static Racer *race(Enumeration *search) {
  for (unsigned i = 0; i < RACER_COUNT; i++)
    enter(search, &search->racers[i], RACERS[i]);
  for (uint64_t ticks = STRIDE;; ticks += ticks / 4) {
    Racer *best = NULL;
    bool is_running = false;
    for (Racer *racer = search->racers; racer < search->racers + RACER_COUNT; racer++) {
      if (racer->attempt && !run_until(search, racer, ticks))
        attempt_free(retire(search, racer));
      if (search->ending)
        return NULL;
      is_running |= racer->attempt && !racer->attempt->is_finished;
      if (is_eligible(search, racer) && cannot_be_beaten(search, racer))
        return racer;
      if (is_eligible(search, racer) && (!best || is_better(racer, best)))
        best = racer;
    }
    if (!is_running || ticks >= (best ? SHORT_RACE : LONG_RACE) || is_race_over(search))
      return best;
  }
}

static void choose(Enumeration *search) {
  Racer *chosen = search->request->search.strategy ? NULL : race(search);
  for (Racer *racer = search->racers; racer < search->racers + RACER_COUNT; racer++)
    if (racer != chosen)
      attempt_free(retire(search, racer));
  search->chosen = chosen ? chosen : search->racers;
  if (!chosen && !search->ending)
    enter(search, search->chosen, search->request->winner);
  if (!search->chosen->attempt && !search->ending)
    search->ending = ENDING_GAVE_UP;
}

/* ---- The batches ---- */

static void write_batch(void *argument) {
  Enumeration *search = argument;
  AnswerPool *pool = &search->chosen->pool;
  size_t end = search->delivered < FIRST_BATCH ? FIRST_BATCH : 2 * (size_t)search->delivered;
  answers_sort(pool);
  const WaitingAnswer *next;
  while ((next = answers_peek(pool)) && (search->takes_any || next->rank == ANSWER_PLAIN) &&
         pool->taken.count < end && pool->taken.count < search->request->most)
    answers_take(pool);
  search->proof =
      pool->taken.count > search->delivered ? prove_answers(pool->set, &pool->taken) : NULL;
}

/* False if there was nothing to deliver, or it could not be. */
static bool deliver_batch(Enumeration *search) {
  const AnswerRequest *request = search->request;
  Attempt *attempt = search->chosen->attempt;
  uint64_t ticks = attempt->context.ticks;
  double seconds = clock_seconds();
  if (!run_beside(search, search->chosen, write_batch, search) || !search->proof)
    return false;
  Halt halt = request->deliver(request->user, search->proof, search->delivered);
  if (halt) {
    search->ending = ending_of_halt(halt);
    return false;
  }
  attempt->proof = *search->proof;
  search->delivered = search->chosen->pool.taken.count;
  search->batch_ticks = attempt->context.ticks - ticks;
  search->batch_seconds = clock_seconds() - seconds;
  return true;
}

static void deliver_waiting(Enumeration *search, bool takes_any) {
  const Racer *racer = search->chosen;
  search->takes_any = takes_any;
  while (deliver_batch(search)) {
    bool is_waiting = racer->pool.waiting.count; /* the next of them is new */
    bool is_last = racer->pool.has_everything || (racer->is_complete && !is_waiting);
    if (is_last)
      search->ending = ENDING_COMPLETE;
    else if (search->delivered == search->request->most)
      search->ending = is_waiting ? ENDING_MORE : ENDING_ENOUGH;
    else if (search->proof->bytes > LARGEST_PROOF)
      search->ending = ENDING_SIZE;
    else if (is_waiting && !has_time(search, 3, 0))
      search->ending = ENDING_TIME;
    else
      continue;
    return;
  }
}

/* A plain answer waits until the search has done more work than a batch takes. The others wait
 * until no plain one has come for a long time. */
static void stream(Enumeration *search) {
  Racer *racer = search->chosen;
  const Context *context = &racer->attempt->context;
  uint64_t last_batch = 0, last_plain = 0, last_any = 0;
  while (!search->ending && !racer->attempt->is_finished) {
    uint64_t now = context->ticks;
    bool is_due = now - last_batch >= 3 * search->batch_ticks;
    bool takes_any = now - last_plain > LEAST_WAIT + last_plain && now - last_any > LEAST_WAIT;
    if (is_due && (takes_any ? racer->pool.waiting.count : racer->pool.plain_waiting)) {
      last_plain = racer->pool.plain_waiting ? now : last_plain;
      last_any = takes_any ? now : last_any;
      deliver_waiting(search, takes_any);
      last_batch = context->ticks;
    } else if (!has_time(search, 4, 0.03)) {
      search->ending = ENDING_TIME;
    } else {
      advance(search, racer);
    }
  }
}

/* What has waited goes out at the end, if the limits leave room for it. */
static void finish(Enumeration *search) {
  Ending ending = search->ending;
  if (ending && ending != ENDING_TIME && ending != ENDING_TICKS && ending != ENDING_MEMORY)
    return;
  if (search->chosen->pool.taken.count > search->delivered || !has_time(search, 3, 0)) {
    search->ending = ending ? ending : ENDING_TIME;
    return;
  }
  search->ending = ENDING_NONE;
  if (search->chosen->pool.waiting.count)
    deliver_waiting(search, true);
  if (!search->ending && !ending)
    search->ending = search->chosen->is_complete ? ENDING_COMPLETE : ENDING_GAVE_UP;
  else if (!search->ending)
    search->ending = ending;
}

Ending portfolio_answers(const AnswerRequest *request, PortfolioResult *result) {
  *result = (PortfolioResult){0};
  Enumeration search = {request, result, .began = clock_seconds()};
  context_open(&search.shared, request->search.budget);
  choose(&search);
  if (search.chosen->attempt) {
    stream(&search);
    finish(&search);
  }
  Attempt *attempt = retire(&search, search.chosen);
  context_close(&search.shared);
  if (!attempt || !search.delivered) {
    attempt_free(attempt);
    return search.ending == ENDING_COMPLETE ? ENDING_GAVE_UP : search.ending;
  }
  attempt->has_evidence = true;
  result->winner = attempt;
  result->outcome = OUTCOME_REFUTED;
  result->uses_goal = true;
  strategy_print(&attempt->strategy, result->strategy);
  return search.ending;
}
