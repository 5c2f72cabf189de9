/* Resolvent, a theorem prover for first-order logic with equality. docs/library.md is the manual.
 *
 * A Resolvent holds a problem, its options and its latest result. Provers share nothing, so any
 * number may work at once; each is used by one thread at a time, but for resolvent_cancel.
 * The library never prints, exits or installs a signal handler.
 *
 * Text is UTF-8, and formulas are in TPTP's CNF, FOF and TFF. What is passed in is copied. What
 * comes back belongs to the prover. A call that fails returns false or NULL, and resolvent_error
 * says why.
 *
 * Compatibility: functions and the values of constants never change. Later versions may add
 * constants, and may add fields at the end of the structures that are marked "may grow". Those are
 * only ever handed out one at a time, by pointer.
 */
#ifndef RESOLVENT_H
#define RESOLVENT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Goes up whenever this header gains something. */
#define RESOLVENT_INTERFACE 5

typedef struct Resolvent Resolvent;

/* The library's version, as "MAJOR.MINOR.PATCH". */
const char *resolvent_version(void);

/* A prover with an empty problem; NULL when out of memory. Freeing NULL does nothing. */
Resolvent *resolvent_new(void);
void resolvent_free(Resolvent *prover);

/* ---- Statuses and messages ---- */

typedef enum {
  RESOLVENT_UNKNOWN = 0, /* there is no result */

  RESOLVENT_THEOREM = 1,             /* the conjecture follows from the axioms */
  RESOLVENT_COUNTER_SATISFIABLE = 2, /* it does not */
  RESOLVENT_UNSATISFIABLE = 3,       /* there is no conjecture, and the formulas have no model */
  RESOLVENT_SATISFIABLE = 4,         /* there is no conjecture, and they have one */

  RESOLVENT_TIMEOUT = 20,
  RESOLVENT_MEMORY_OUT = 21,
  RESOLVENT_RESOURCE_OUT = 22, /* the ticks ran out */
  RESOLVENT_GAVE_UP = 23,
  RESOLVENT_USER = 24, /* cancelled */

  RESOLVENT_INAPPROPRIATE = 40, /* such as higher-order logic */
  RESOLVENT_SYNTAX_ERROR = 41,
  RESOLVENT_INPUT_ERROR = 42, /* well-formed but unusable; also a bad argument */

  RESOLVENT_FAULT = 60, /* a fault of the prover's own */

  RESOLVENT_TYPE_ERROR = 43, /* ill-typed input */
} ResolventStatus;

/* The SZS word, such as "Theorem". */
const char *resolvent_status_name(ResolventStatus status);

/* Whether the status settles the problem. */
bool resolvent_is_verdict(ResolventStatus status);

/* May grow. No string is NULL. */
typedef struct {
  ResolventStatus status; /* RESOLVENT_UNKNOWN for a warning */
  const char *cause;
  const char *file;
  uint32_t line, column; /* from 1; 0 where there is no place */
  const char *excerpt;   /* the source line, or the part of it around the column */
  uint32_t caret;        /* characters of the excerpt that come before the place */
} ResolventMessage;

/* Why the latest failure happened; NULL if nothing has failed. It holds until the next failure. */
const ResolventMessage *resolvent_error(const Resolvent *prover);

/* ---- Options ----
 * Each holds until it is set again. For the limits, 0 is none. */

/* Wall clock, for each call on its own: reading, proving, building the evidence. Default 60. */
bool resolvent_set_time_limit(Resolvent *prover, double seconds);

/* For all that this prover holds, its problem included. Default 4096 MB. */
bool resolvent_set_memory_limit(Resolvent *prover, size_t bytes);

/* A limit on the search's work that is the same on every machine. A tick is about 10 ns. */
bool resolvent_set_tick_limit(Resolvent *prover, uint64_t ticks);

/* Threads that search at once. Default 1; 0 is one for each core. */
bool resolvent_set_cores(Resolvent *prover, unsigned cores);

/* One strategy, such as "engine=models"; NULL, the default, is the schedule. */
bool resolvent_set_strategy(Resolvent *prover, const char *line);

/* Where includes are looked for, after the including file's folder and before $TPTP; or NULL. */
bool resolvent_set_include_dir(Resolvent *prover, const char *folder);

/* Refuse input that is not standard TPTP, which is otherwise read with a warning. Default off. */
bool resolvent_set_strict(Resolvent *prover, bool wanted);

/* Read several conjectures in one file or text as E does: it is enough to prove one. All but the
 * last are added as their negations, in the role negated_conjecture. Default off. */
bool resolvent_set_any_conjecture(Resolvent *prover, bool wanted);

/* What the problem is called in output. Default "problem". */
bool resolvent_set_name(Resolvent *prover, const char *name);

/* Have the independent checker replay each proof and model before its verdict is given. A rejected
 * one is RESOLVENT_FAULT. A verdict that has nothing to replay comes with a warning. Default off.
 */
bool resolvent_set_check(Resolvent *prover, bool wanted);

/* ---- Callbacks and cancelling ----
 * A callback runs during a call on its prover, perhaps on another thread, and never beside another
 * of that prover's. Its argument holds until it returns. Of this prover's functions it may call
 * only resolvent_cancel. NULL removes a callback. */

/* May grow. */
typedef struct {
  double seconds; /* since the search began */
  size_t memory;  /* bytes held */
  uint64_t ticks, strategies, given, generated, kept;
} ResolventProgress;

typedef void ResolventOnProgress(void *user, const ResolventProgress *progress);
typedef void ResolventOnStrategy(void *user, const char *line, uint64_t ticks);
typedef void ResolventOnWarning(void *user, const ResolventMessage *warning);

/* About ten times a second; before each strategy, with its share of ticks; at each warning. */
void resolvent_on_progress(Resolvent *prover, ResolventOnProgress *callback, void *user);
void resolvent_on_strategy(Resolvent *prover, ResolventOnStrategy *callback, void *user);
void resolvent_on_warning(Resolvent *prover, ResolventOnWarning *callback, void *user);

/* Ends the work in progress, and all later work until resolvent_resume, with RESOLVENT_USER. So a
 * cancel that comes just before a call is not lost. Safe in any thread and in a signal handler. */
void resolvent_cancel(Resolvent *prover);
void resolvent_resume(Resolvent *prover);

/* ---- The problem ----
 * Adding, pushing and popping drop the result. An addition that fails adds nothing, and its error
 * becomes the result. */

/* The path "-" is standard input. The file may be compressed with gzip. */
bool resolvent_add_file(Resolvent *prover, const char *path);

/* Annotated formulas, as in a file. `source` stands for the file's name, and may be NULL. */
bool resolvent_add_text(Resolvent *prover, const char *source, const char *text);

/* The sources of the problem, included files too, by the paths that opened them. The list counts
 * from 0, ends with NULL, and holds until the problem changes. */
const char *resolvent_file(const Resolvent *prover, size_t index);

/* A pop forgets the formulas added, and the terms and formulas built, since the matching push. */
bool resolvent_push(Resolvent *prover);
bool resolvent_pop(Resolvent *prover);

/* ---- Building terms and formulas ----
 * What is built never changes, may be used many times, and lasts until its scope is popped.
 * A builder that is given NULL returns NULL and keeps the first error, so only the last call of a
 * nest needs testing. Names are bare: quotes are added where TPTP needs them. */

typedef struct ResolventTerm ResolventTerm;
typedef struct ResolventFormula ResolventFormula;

/* A variable's name is a capital letter, then letters, digits and underscores. */
const ResolventTerm *resolvent_variable(Resolvent *prover, const char *name);
const ResolventTerm *resolvent_constant(Resolvent *prover, const char *name);
const ResolventTerm *resolvent_apply(Resolvent *prover, const char *function, size_t arity,
                                     const ResolventTerm *const *arguments);

/* Constants that are unequal to each other. An integer is only that in an untyped problem, and of
 * the sort $int once the problem is typed. For arithmetic use resolvent_numeral. */
const ResolventTerm *resolvent_distinct_object(Resolvent *prover, const char *text);
const ResolventTerm *resolvent_integer(Resolvent *prover, int64_t value);

const ResolventFormula *resolvent_truth(Resolvent *prover, bool value);
const ResolventFormula *resolvent_atom(Resolvent *prover, const char *predicate, size_t arity,
                                       const ResolventTerm *const *arguments);
const ResolventFormula *resolvent_equal(Resolvent *prover, const ResolventTerm *left,
                                        const ResolventTerm *right);
const ResolventFormula *resolvent_not(Resolvent *prover, const ResolventFormula *formula);

/* The conjunction of nothing is true, and the disjunction of nothing is false. */
const ResolventFormula *resolvent_and(Resolvent *prover, size_t count,
                                      const ResolventFormula *const *parts);
const ResolventFormula *resolvent_or(Resolvent *prover, size_t count,
                                     const ResolventFormula *const *parts);
const ResolventFormula *resolvent_implies(Resolvent *prover, const ResolventFormula *premise,
                                          const ResolventFormula *conclusion);
const ResolventFormula *resolvent_iff(Resolvent *prover, const ResolventFormula *left,
                                      const ResolventFormula *right);
const ResolventFormula *resolvent_forall(Resolvent *prover, const ResolventTerm *variable,
                                         const ResolventFormula *body);
const ResolventFormula *resolvent_exists(Resolvent *prover, const ResolventTerm *variable,
                                         const ResolventFormula *body);

/* `role` is TPTP's: "axiom", "hypothesis", "conjecture", "question" and so on. A formula must be
 * closed. A clause is made of atoms, equations and their negations; its variables are universal,
 * and of the sort $i. */
bool resolvent_add_formula(Resolvent *prover, const char *name, const char *role,
                           const ResolventFormula *formula);
bool resolvent_add_clause(Resolvent *prover, const char *name, const char *role, size_t count,
                          const ResolventFormula *const *literals);

/* The term as TPTP text, which holds until the next call of this function. */
const char *resolvent_term_text(Resolvent *prover, const ResolventTerm *term);

/* ---- Building with sorts ----
 * A sort is a term, as in TPTP: a type variable is made by resolvent_variable, and a polymorphic
 * symbol takes sorts as its leading arguments. Sorts are checked when a formula is added, and a
 * wrong one is RESOLVENT_TYPE_ERROR. What is not declared, or bound without a sort, is over $i. */

typedef enum {
  RESOLVENT_INDIVIDUALS = 0, /* $i */
  RESOLVENT_BOOLEANS = 1,    /* $o, the result of a predicate */
  RESOLVENT_TYPES = 2,       /* $tType, the sort of a type variable */
  RESOLVENT_INTEGERS = 3,    /* $int */
  RESOLVENT_RATIONALS = 4,   /* $rat */
  RESOLVENT_REALS = 5,       /* $real */
} ResolventBuiltInSort;

const ResolventTerm *resolvent_built_in_sort(Resolvent *prover, ResolventBuiltInSort which);

/* A declared sort, or a type constructor applied to sorts. */
const ResolventTerm *resolvent_sort(Resolvent *prover, const char *name, size_t arity,
                                    const ResolventTerm *const *arguments);

/* These two add to the problem, as a `type` statement does. A sort with an arity is a type
 * constructor. A symbol's `parameters` are type variables, which its sorts may use. */
bool resolvent_declare_sort(Resolvent *prover, const char *name, size_t arity);
bool resolvent_declare_symbol(Resolvent *prover, const char *name, size_t parameter_count,
                              const ResolventTerm *const *parameters, size_t arity,
                              const ResolventTerm *const *argument_sorts,
                              const ResolventTerm *result_sort);

const ResolventFormula *resolvent_forall_in(Resolvent *prover, const ResolventTerm *variable,
                                            const ResolventTerm *sort,
                                            const ResolventFormula *body);
const ResolventFormula *resolvent_exists_in(Resolvent *prover, const ResolventTerm *variable,
                                            const ResolventTerm *sort,
                                            const ResolventFormula *body);

/* ---- Building with numbers ----
 * docs/arithmetic.md says what the operators mean. All arguments of one are of one sort. */

/* A number of any size, whose spelling gives its sort: "-2" is an $int, "2/3" is a $rat, and "2.0"
 * and "1.5E-3" are $real. */
const ResolventTerm *resolvent_numeral(Resolvent *prover, const char *spelling);

/* RESOLVENT_SUM is TPTP's $sum, and so on. */
typedef enum {
  RESOLVENT_UMINUS = 0,
  RESOLVENT_SUM = 1,
  RESOLVENT_DIFFERENCE = 2,
  RESOLVENT_PRODUCT = 3,
  RESOLVENT_QUOTIENT = 4,
  RESOLVENT_QUOTIENT_E = 5,
  RESOLVENT_QUOTIENT_T = 6,
  RESOLVENT_QUOTIENT_F = 7,
  RESOLVENT_REMAINDER_E = 8,
  RESOLVENT_REMAINDER_T = 9,
  RESOLVENT_REMAINDER_F = 10,
  RESOLVENT_FLOOR = 11,
  RESOLVENT_CEILING = 12,
  RESOLVENT_TRUNCATE = 13,
  RESOLVENT_ROUND = 14,
  RESOLVENT_ABS = 15,
  RESOLVENT_TO_INT = 16,
  RESOLVENT_TO_RAT = 17,
  RESOLVENT_TO_REAL = 18,
  RESOLVENT_LESS = 19, /* from here on, predicates */
  RESOLVENT_LESSEQ = 20,
  RESOLVENT_GREATER = 21,
  RESOLVENT_GREATEREQ = 22,
  RESOLVENT_IS_INT = 23,
  RESOLVENT_IS_RAT = 24,
} ResolventOperator;

/* The first is for the functions, and the second for the predicates. */
const ResolventTerm *resolvent_operator_term(Resolvent *prover, ResolventOperator which,
                                             size_t arity, const ResolventTerm *const *arguments);
const ResolventFormula *resolvent_operator_atom(Resolvent *prover, ResolventOperator which,
                                                size_t arity,
                                                const ResolventTerm *const *arguments);

/* ---- Proving ---- */

/* Searches, and replaces the result. Several conjectures mean their conjunction. */
ResolventStatus resolvent_prove(Resolvent *prover);

/* The same with one more conjecture or question: a bare formula such as "?[X]: p(X)", which is
 * named "goal". It goes with the result, so the next one is asked of the same axioms. */
ResolventStatus resolvent_prove_conjecture(Resolvent *prover, const char *formula);
ResolventStatus resolvent_ask_question(Resolvent *prover, const char *formula);

/* The names of the problem's conjectures and questions. The list counts from 0, ends with NULL, and
 * holds until the problem changes. */
const char *resolvent_conjecture(Resolvent *prover, size_t index);

/* Proves the one with that index as if the others were not there. The output calls the problem
 * NAME:CONJECTURE. */
ResolventStatus resolvent_prove_alone(Resolvent *prover, size_t index);

/* Where the verdict rests on a saturation, looks for a finite model to take its place. Returns
 * whether the result now has a model. Without one the verdict stands, and resolvent_note says why.
 */
bool resolvent_find_model(Resolvent *prover);

/* Has the checker verify the verdict. A saturation first gives way to a finite model or to a
 * saturation with a certificate, whichever is found first. Returns whether it is verified. If not,
 * the verdict stands and resolvent_unchecked says why; but rejected evidence is RESOLVENT_FAULT. */
bool resolvent_certify(Resolvent *prover);

/* The problem as TPTP clauses, with its conjecture negated; `preprocessed` gives those that the
 * strategy's search starts from. It drops the result. The text holds until the next call. */
const char *resolvent_clausify(Resolvent *prover, bool preprocessed);

/* ---- The result ----
 * Everything here holds until the result is dropped. Lists count from 0 and end with NULL. */

ResolventStatus resolvent_status(const Resolvent *prover);

/* The strategy that gave the verdict, else the last one tried, else "". */
const char *resolvent_strategy(const Resolvent *prover);

/* Why there is no verdict or no evidence, where the status does not say; or NULL. */
const char *resolvent_note(const Resolvent *prover);

/* Why the verdict was not checked although resolvent_set_check or resolvent_certify asked for it;
 * or NULL. */
const char *resolvent_unchecked(const Resolvent *prover);

/* The search's counters. An unknown name reads as 0. */
const char *resolvent_statistic_name(size_t index);
const char *resolvent_statistic_help(size_t index);
uint64_t resolvent_statistic(const Resolvent *prover, const char *name);

typedef enum {
  RESOLVENT_NO_EVIDENCE = 0,
  RESOLVENT_REFUTATION = 1,
  RESOLVENT_MODEL = 2,
  RESOLVENT_SATURATION = 3, /* the steps are the saturated clauses; see resolvent_certify */
} ResolventEvidence;

/* The evidence is built by the first of the following calls that needs it. If it does not fit the
 * limits, the verdict stands, there is no evidence, and resolvent_note says why. */
ResolventEvidence resolvent_evidence(Resolvent *prover);

typedef struct {
  const char *variable, *term;
} ResolventBinding;

/* A variable without a binding stands for itself. */
typedef struct {
  size_t count;
  const ResolventBinding *bindings;
} ResolventSubstitution;

typedef struct {
  size_t count;
  const uint32_t *items;
} ResolventNumbers;

/* May grow. docs/trace.md gives the rules, and what each does with its literals and positions. */
typedef struct {
  uint32_t id; /* one more than the step's index; parents come before children */
  const char *rule, *role, *formula;
  bool is_clause;
  ResolventNumbers parents;                   /* their ids */
  const ResolventSubstitution *substitutions; /* one for each parent */
  ResolventNumbers literals, sides;
  size_t position_count;
  const ResolventNumbers *positions;
  const char *file, *name;     /* of an input formula; else NULL */
  const char *symbol;          /* that a definition or Skolemization introduces; else NULL */
  const char *variable, *term; /* what a Skolemization replaces, and by what; else NULL */
} ResolventStep;

size_t resolvent_step_count(Resolvent *prover);
const ResolventStep *resolvent_step(Resolvent *prover, size_t index);

/* For a clause of a typed proof: each variable that is not of the sort $i, with its sort as the
 * `term`. Type variables come first. The list is empty for every other step. */
const ResolventBinding *resolvent_step_sort(Resolvent *prover, size_t index, size_t variable);

/* The type of the step's new symbol in a typed proof, such as "(nat * nat) > $o"; else NULL. */
const char *resolvent_step_type(Resolvent *prover, size_t index);

/* The input formulas that the refutation uses. */
const ResolventStep *resolvent_used(Resolvent *prover, size_t index);

/* A question's answer is a disjunction of tuples, mostly of just one. A tuple has a term for each
 * variable that the question asks for. */
const char *resolvent_answer(Resolvent *prover, size_t tuple, size_t variable);

/* May grow. */
typedef struct {
  const char *name; /* as TPTP writes it */
  uint32_t arity;
  bool is_predicate;
} ResolventSymbol;

/* A model's elements are 1 to its size, which is 0 if there is no model. In a typed model each sort
 * counts its own elements from 1, and this is the size of the largest finite sort but $o. */
uint32_t resolvent_model_size(Resolvent *prover);
const ResolventSymbol *resolvent_model_symbol(Resolvent *prover, size_t index);

/* May grow. The elements of $o are 1 for false and 2 for true. */
typedef struct {
  const char *name; /* as TPTP writes it, such as "list(nat)" */
  uint32_t size;    /* 0 for $int, $rat and $real */
} ResolventSort;

/* An untyped model has the one sort $i. */
const ResolventSort *resolvent_model_sort(Resolvent *prover, size_t index);

/* The sorts of the arguments of the symbol with that index, and then that of a function's result.
 */
const ResolventSort *resolvent_model_symbol_sort(Resolvent *prover, size_t index, size_t place);

/* The value of the symbol with that index at as many elements as its arity: an element, or 0 or 1
 * for a predicate. It is -1 if there is no such symbol or element, or the symbol takes or gives a
 * number. */
int64_t resolvent_model_value(Resolvent *prover, size_t index, const uint32_t *elements);

/* May grow. A number is written as "3" or "-1/2", an element of a finite sort as "1", "2" and so
 * on, and a truth value as "true" or "false". */
typedef struct {
  const char *const *arguments; /* as many as the arity; NULL stands for all that are not listed */
  const char *value;
} ResolventPoint;

/* The values of the symbol with that index, if it takes or gives a number. The last point has no
 * arguments. A division such as $quotient is among the symbols for its divisors of zero alone. */
const ResolventPoint *resolvent_model_point(Resolvent *prover, size_t index, size_t point);

/* The values of its variables at which the conjecture fails in the model, written as in
 * a point. A variable is listed once for each value that it needs. */
const ResolventBinding *resolvent_model_choice(Resolvent *prover, size_t index);

/* The result as text, which holds until the next call of this function. "json" is the whole trace,
 * and "brief-json" the trace without evidence. "tstp", "text", "used" and "none" are what the
 * command line prints after the status line under that --proof. docs/library.md lists every format.
 */
const char *resolvent_render(Resolvent *prover, const char *format);

/* ---- All answers, and the formulas that matter ----
 * docs/answers.md is the manual. Both searches go on from a refutation and replace its proof. Each
 * has the time limit anew, and the ticks that are left. What they hand out goes with the result. */

/* How such a search ended. From RESOLVENT_END_TIME on, it has shown nothing. */
typedef enum {
  RESOLVENT_END_NONE = 0,          /* there was no such search */
  RESOLVENT_END_COMPLETE = 1,      /* there is no other answer, or no smaller conflict */
  RESOLVENT_END_MORE = 2,          /* enough answers were given, and another is known */
  RESOLVENT_END_ENOUGH = 3,        /* enough answers were given */
  RESOLVENT_END_NO_QUESTION = 4,   /* there is nothing to answer */
  RESOLVENT_END_CONTRADICTION = 5, /* the axioms contradict each other, so anything is an answer */
  RESOLVENT_END_MODEL = 6,         /* the formula is needed: the others have a model */
  RESOLVENT_END_SATURATION = 7,    /* it is needed: the others saturate */
  RESOLVENT_END_TIME = 8,
  RESOLVENT_END_TICKS = 9,
  RESOLVENT_END_MEMORY = 10,
  RESOLVENT_END_SIZE = 11, /* a proof or a term grew too large */
  RESOLVENT_END_INTERRUPT = 12,
  RESOLVENT_END_GAVE_UP = 13,
} ResolventEnding;

/* The word that a trace has for it, such as "complete". */
const char *resolvent_ending_name(ResolventEnding ending);

/* May grow. The `term`, such as "sK1(X)", stands for that variable of the formula of that name. */
typedef struct {
  const char *symbol, *term, *variable, *formula;
} ResolventSkolem;

/* May grow. A disjunction of tuples, each with a term for every variable asked for. */
typedef struct {
  size_t tuple_count, width;
  const char *const *terms;              /* tuple after tuple */
  const ResolventSkolem *const *skolems; /* those in the terms; ends with NULL */
  const char *text;                      /* the lines that the command prints for it */
} ResolventAnswer;

typedef void ResolventOnAnswer(void *user, const ResolventAnswer *answer);

/* Finds different answers to the question of a Theorem, at most `most` unless that is 0. The
 * callback, which may be NULL, gets each as soon as it is proved, and checked if that is set. */
ResolventEnding resolvent_find_answers(Resolvent *prover, size_t most, ResolventOnAnswer *callback,
                                       void *user);

/* The answers that it found; before such a search, the one of the proof. */
const ResolventAnswer *resolvent_found_answer(Resolvent *prover, size_t index);

/* Shrinks the formulas that the refutation uses until none can go. Returns whether each that is
 * left was shown to be needed. */
bool resolvent_minimize(Resolvent *prover);

/* May grow. A formula that is left, and how the search without it ended. */
typedef struct {
  const char *name;
  ResolventEnding ending;
} ResolventNeed;

const ResolventNeed *resolvent_need(const Resolvent *prover, size_t index);

/* Where those formulas are axioms that contradict each other: how the search for fewer ended. */
ResolventEnding resolvent_smaller_conflict(const Resolvent *prover);

/* Whether the result is a Theorem whose proof does not use the conjecture. */
bool resolvent_ignores_goal(const Resolvent *prover);

/* ---- Models by size ----
 * docs/models.md is the manual. A model makes the axioms true and the conjecture false, and its
 * size is that of resolvent_model_size. Each in turn is the result's evidence. */

#define RESOLVENT_LARGEST_SIZE 1000000

/* Replaces the result with a smallest model among those of a size from `least` to `most`. If `most`
 * is 0, the first size that has a model is the last. Without a model the status is GaveUp or that
 * of a limit, and resolvent_note says which sizes have none. The strategy and cores play no part.
 */
ResolventStatus resolvent_find_models(Resolvent *prover, uint32_t least, uint32_t most, bool all);

/* Under `all`, goes on to a model that is isomorphic to none before it. It has the time limit anew,
 * and the ticks that are left. After false there is no model, and the status may be a limit's. */
bool resolvent_next_model(Resolvent *prover);

/* May grow. */
typedef struct {
  uint64_t count;      /* of the models so far */
  uint32_t size;       /* that the search has come to */
  uint32_t none_up_to; /* there is no model of this size or less; 0 says nothing */
  bool exhausted;      /* those sizes have no further model */
} ResolventModels;

/* How far that search is; NULL if the result is not of one. The progress callback may call this. */
const ResolventModels *resolvent_models(const Resolvent *prover);

/* ---- Unification and matching ----
 * These take terms as text and leave the problem and the result alone. A term may have Prolog's
 * lists, such as [a,b|T], and `_`, a new variable whose own binding is left out. */

/* May grow. */
typedef struct {
  bool found;
  ResolventSubstitution substitution; /* to be applied all at once */
} ResolventUnifier;

/* A most general unifier, with the occurs check; a name is the same variable in both terms.
 * Matching binds only the pattern's variables, and reads the subject's as constants.
 * The outcome holds until the next call of either. NULL is a failure, not a "no". */
const ResolventUnifier *resolvent_unify(Resolvent *prover, const char *left, const char *right);
const ResolventUnifier *resolvent_match(Resolvent *prover, const char *pattern,
                                        const char *subject);

#ifdef __cplusplus
}
#endif

#endif
