/* What the passes of clausification share. A formula of the input goes through
 *
 *     read -> name -> expand -> miniscope -> skolemize -> distribute
 *
 * and nothing of it is kept but its clauses. When a proof needs one of those, the same passes run
 * again with the same new symbols, and the steps are written from what they leave. A formula with
 * Boolean terms is first lifted, and then it and each of its definitions go that way.
 */
#ifndef PROVER_PREPARE_CLAUSIFY_CLAUSIFIER_H
#define PROVER_PREPARE_CLAUSIFY_CLAUSIFIER_H

#include "base/options/strategy.h"
#include "logic/clause/problem.h"
#include "prepare/booleans/lift.h"
#include "prepare/clausify/formula.h"

/* The conjectures and questions, taken together. */
typedef struct {
  Numbers inputs;
  SyntaxTree negation; /* ~(G1 & ... & Gn) */
  bool has_boolean_terms;
  uint32_t unknowns;   /* how many variables the questions ask for */
  SyntaxTree question; /* if there are any: ![X..]: (answer(X..) <=> G1 & ... & Gn) */
  Symbol answer;
} Goal;

/* Where the clauses of one formula came from. */
typedef struct {
  uint32_t input;     /* the first of the goal's inputs stands for all */
  uint32_t first_tag; /* its clauses have the tags from this one on */
  Symbol first_symbol;
  uint32_t lifted;        /* 0 for the input itself; else one of its lifted symbols, from 1 */
  const Lifting *lifting; /* NULL if the input has no Boolean terms */
} FormulaOrigin;

/* Each Skolemization step of a proof repeats its sentence, and each resolution with the clause of
 * the questions repeats that. Past this many of either, the formula is cut up by names. */
enum { WIDE_FORMULA = 128 };

/* A formula's polarities, as a set. */
enum { POSITIVE = 1, NEGATIVE = 2, BOTH_POLARITIES = 3 };

typedef struct {
  Term head; /* the name, applied to the free variables of the body */
  Formula *body;
  const Formula **binders; /* the quantifiers of the head's arguments */
  unsigned polarities;
} Definition;

/* A closed formula in negation normal form: the input with names, or one half of a definition. */
typedef struct {
  Formula *normal;
  Formula *scoped;     /* after miniscoping, with the Skolem terms noted; may be `normal` */
  uint32_t definition; /* counted from 1; 0 for the input */
  uint32_t universals; /* the variables that Skolemization gave out */
} Sentence;

/* All that one formula of the input turns into. */
typedef struct {
  VEC(Definition) definitions; /* each uses only those before it */
  VEC(Sentence) sentences;
  uint32_t levels; /* the deepest nesting of quantifiers */
  bool is_wide;    /* some definitions only serve to cut the formula up */
} Translation;

typedef struct Clausifier {
  Justifier of_formulas, of_clauses, of_denial;
  Context *context;
  ClauseStore *store;
  const TptpProblem *problem;
  Syntax *syntax; /* has further names of variables, for the goal and from lifting */
  Lifter *lifter; /* made when it is first needed */
  uint32_t naming_threshold;
  bool miniscoping;
  Goal goal;
  VEC(FormulaOrigin) origins;
  struct Transcript *transcript; /* what has been written to the proof in hand */

  FormulaPool pool;
  Symbol next_symbol; /* while a formula is translated again; 0 at the first time */
  Numbers level_of;   /* by name: the level of the innermost quantifier that binds it */
  Formulas binder_at; /* by level */
  Terms sort_at;      /* by level; in Skolemization, by universal variable */
  Terms values;       /* by level: what Skolemization puts for the variable */
  VEC(struct Operand) operands;
  Formulas chosen; /* the literals of the clause being distributed */
} Clausifier;

/* ---- The passes */

/* A new symbol, or the one that was made at this point the first time, applied to the variables in
 * ascending order. Their sorts are in `sort_at`. The `result` of a predicate is NO_TERM. */
Term clausifier_introduce(Clausifier *clausifier, SymbolOrigin origin, VariableSet variables,
                          Term result);

/* All passes but the last, for one formula. `translation` must be empty. */
void translate(Clausifier *clausifier, const FormulaOrigin *origin, Translation *translation);

/* The closed formula that is assumed for an input. Sets `levels`. */
Formula *read_input(Clausifier *clausifier, const FormulaOrigin *origin, uint32_t *levels);

/* Replaces subformulas by names, in place, and appends their definitions. */
void name_subformulas(Clausifier *clausifier, Formula *formula, Translation *translation);

/* The universal closure of a formula over the arguments of a definition's head. */
Formula *definition_close(FormulaPool *pool, const Definition *definition, Formula *formula);

/* A copy in negation normal form: no <=>, and no negation but of atoms. */
Formula *expand(FormulaPool *pool, const Formula *formula, bool negated);

/* Returns the formula itself if no quantifier moves. */
Formula *miniscope(FormulaPool *pool, Formula *formula);

/* Sets the `instance` of each literal and quantifier. Returns the number of variables used. */
uint32_t skolemize(Clausifier *clausifier, Formula *formula);

/* Calls `emit` with the literals of each clause, in the same order every time. */
typedef void (*ClauseSink)(void *user, const Formulas *literals);
void distribute(Clausifier *clausifier, Formula *formula, ClauseSink emit, void *user);

/* ---- Around them */

/* Whether the formula is the definition of the answer to a question. */
static inline bool origin_is_question(const Clausifier *clausifier, const FormulaOrigin *origin) {
  return clausifier->goal.unknowns && !origin->lifted &&
         tptp_is_goal(clausifier->problem->formulas[origin->input].role);
}

/* What is assumed for an input: itself, the negated goal, or the definition of the answer. */
SyntaxTree input_premise(const Clausifier *clausifier, uint32_t input);

/* Fills in the goal, if the problem has one. */
void goal_gather(Clausifier *clausifier);

/* Adds a != b for the distinct objects and numerals of the formulas that are taken. */
void add_distinct_objects(Clausifier *clausifier, const Strategy *strategy, const uint16_t *levels,
                          ClauseSet *set);

/* Sets the justifiers of formulas, clauses and the denial. */
void justifiers_init(Clausifier *clausifier);

#define clausifier_of(self, member) ((Clausifier *)((char *)(self)-offsetof(Clausifier, member)))

#endif
