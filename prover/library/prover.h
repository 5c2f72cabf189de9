/* What lies behind resolvent.h, shared by the files of this folder. */
#ifndef PROVER_LIBRARY_PROVER_H
#define PROVER_LIBRARY_PROVER_H

#include "check/check.h"
#include "evidence/render/format.h"
#include "library/worker.h"
#include "portfolio/prepared.h"
#include "resolvent.h"
#include "tptp/recipe.h"

/* Memory that lasts from call to call. The blocks form a stack, which a pop cuts back. */
typedef struct Kept {
  struct Kept *older;
  size_t size;
} Kept;

typedef struct Warning {
  const struct Warning *older;
  uint32_t number; /* from 1 */
  char text[];
} Warning;

/* A point that the problem can go back to. */
typedef struct Scope {
  const struct Scope *outer;
  TptpMark mark;
  Kept *kept;
  const Warning *warnings;
} Scope;

typedef struct {
  double seconds;
  uint64_t ticks;
  unsigned cores;
  bool has_strategy, check, any_conjecture;
  Strategy strategy;        /* the default one unless `has_strategy` */
  char *include_dir, *name; /* from malloc, or NULL */
} Options;

typedef struct {
  ResolventOnProgress *progress;
  ResolventOnStrategy *strategy;
  ResolventOnWarning *warning;
  void *progress_user, *strategy_user, *warning_user;
  pthread_mutex_t turn; /* the search reports from several threads */
} Callbacks;

/* A message and the strings that its public view points to. */
typedef struct {
  TptpMessage text;
  ResolventMessage view;
} Message;

/* What a typed proof adds to a ResolventStep. */
typedef struct {
  ResolventSubstitution sorts;
  const char *type;
} StepTypes;

enum { MOST_UNMENTIONED = 3 };

typedef struct {
  ResolventStatus status;
  TptpMessage error;   /* its cause is empty unless the status is an error */
  const char *warning; /* about the verdict; or NULL */
  const char *unchecked;
  char unmentioned[MOST_UNMENTIONED][400]; /* warnings about symbols of the goal */
  unsigned unmentioned_count;
  char note[400], uncertified[400];
  bool is_certified;
  double began;

  bool has_goal; /* the problem ends in a goal that goes with the result, back to `before_goal` */
  TptpMark before_goal;
  bool has_question, searched;
  PortfolioResult search;

  bool evidence_tried;
  Evidence evidence;
  const Proof *proof;
  const Model *model;

  bool viewed; /* the evidence in the public structures, which live in `context` */
  Context context;
  VEC(ResolventStep) steps;
  const StepTypes *step_types; /* beside `steps` */
  Numbers used;
  VEC(const char *) answer; /* tuple after tuple */
  VEC(ResolventSymbol) symbols;
  VEC(ResolventSort) sorts;
  VEC(ResolventPoint) points; /* symbol after symbol */
  Numbers first_points;       /* by symbol, and one more for the end */
  VEC(ResolventBinding) choices;

  Further further;
  Context lasting; /* for what outlives a change of `search`: `further` and these views of it */
  VEC(const ResolventAnswer *) answers;
  VEC(ResolventNeed) needs;
  struct ModelSearch *models; /* of resolvent_find_models; it lives in `lasting` too */
} Result;

struct Resolvent {
  Budget budget;
  Budget spare; /* without limits: a status can be written out when all else has run out */
  Worker worker;
  Options options;
  Callbacks callbacks;
  Message error;

  TptpProblem *problem;
  const Scope *scope;
  Kept *kept;
  const Warning *warnings;
  Result result;
  Prepared prepared;

  /* Each holds the outcome of the latest call of its kind. */
  Context rendering, printing, clausifying;
  Context unifying[2]; /* used in turn */
  bool unifying_turn;
};

/* ---- prover.c ---- */

/* Zeroed memory until the scope is popped. NULL after recording the error. */
void *prover_keep(Resolvent *prover, size_t size);

/* Frees what was kept after `last`. */
void prover_release(Resolvent *prover, const Kept *last);

/* Starts the time limit anew. */
void prover_start_clock(Resolvent *prover);

/* Does the work on the deep stack. False after recording the error, if there is no such stack. */
bool prover_run_deep(Resolvent *prover, void (*work)(void *), void *argument);

/* The same under the time limit, in a context that is emptied first. False if the work unwinds. */
bool prover_run(Resolvent *prover, Context *context, void (*work)(void *), void *argument);

/* ---- status.c: each of the failures records the error and returns false ---- */

ResolventStatus status_of_halt(Halt halt);
const char *halt_cause(Halt halt, const char *message);
bool prover_fail(Resolvent *prover, ResolventStatus status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
bool prover_fail_halted(Resolvent *prover, Halt halt, const char *message);
bool prover_fail_reading(Resolvent *prover, const TptpMessage *message);
void prover_announce_warning(Resolvent *prover, const TptpMessage *warning);

/* ---- problem.c ---- */

/* The reader's `warn` hook: announces the warning and keeps it for the trace. */
void problem_warn(void *budget, const TptpMessage *warning);

bool problem_add_recipe(Resolvent *prover, TptpFormula heading, const TptpRecipe *recipe);
bool problem_declare(Resolvent *prover, const char *name, const TptpRecipe *type);

/* Adds the formula for the next result only. Call it on the deep stack. */
bool problem_add_goal(Resolvent *prover, TptpFormula heading, const char *formula);

/* ---- prove.c ---- */

/* A search of the problem under the options and callbacks. Progress is timed from now. */
PortfolioRequest prover_request(Resolvent *prover, const Strategy *strategy, uint64_t ticks);

/* Has the checker replay the evidence of a verdict. If that fails, the error becomes the result. */
void result_check(Resolvent *prover);

/* Warns, once, if the result is a Theorem whose search did without the goal. */
void result_warn_of_unused_goal(Resolvent *prover);

/* Announces a warning about the verdict, and returns it. */
const char *prove_warn(Resolvent *prover, const char *cause);

/* What the checker says of the evidence that has been built. Without any, that is a halt. */
CheckResult prove_replay(Resolvent *prover);

/* ---- result.c ---- */

void result_drop(Resolvent *prover);

/* The same, but a goal that is singled out stays so. */
void result_clear(Resolvent *prover);

/* Keeps the verdict, and takes over another search that came to it, with that one's evidence. */
void result_replace_search(Resolvent *prover, const PortfolioResult *search);

/* Makes the latest error's cause the result's note, after these words. */
void result_note_error(Resolvent *prover, const char *opening);

/* Keeps the verdict, and notes the latest error as the reason why it has no evidence. */
void result_leave_out_evidence(Resolvent *prover);

/* Makes the latest error the result, and returns false. */
bool result_take_error(Resolvent *prover);

/* Builds the evidence if nobody has tried to. Call it on the deep stack. */
void result_build_evidence(void *argument);

/* ---- unmentioned.c ---- */

/* Warns of the symbols of the goal that no axiom mentions. */
void result_warn_of_unmentioned(Resolvent *prover);

/* ---- render.c ---- */

/* What the output calls the problem: NAME, or NAME:CONJECTURE. */
const char *result_name(const Resolvent *prover, Context *context);
Report result_report(const Resolvent *prover, Context *context);

#endif
