/* A finished derivation: what every output format is written from.
 * docs/trace.md says what each rule needs. Everything lives in the proof's context. */
#ifndef PROVER_LOGIC_PROOF_PROOF_H
#define PROVER_LOGIC_PROOF_PROOF_H

#include "base/number/number.h"
#include "base/syntax.h"

/* Steps count from 1, and parents come before children. */
typedef uint32_t StepId;

typedef struct {
  SyntaxTree variable, term;
} StepBinding;

/* A variable of the parent that has no binding stands for itself. */
typedef struct {
  StepId step;
  VEC(StepBinding) substitution;
} StepParent;

/* The false comparison with 0 that the hypotheses of a linear lemma add up to. */
typedef struct {
  const char *relation; /* "=", "<=", "<" or "!="; NULL if the sum is not known */
  Number constant;
  bool is_rounded; /* the hypotheses over integers were rounded first */
} StepSum;

typedef struct {
  const char *rule;
  const char *role; /* NULL is "plain" */
  SyntaxTree formula;
  bool is_clause; /* CNF, with free variables; otherwise a closed FOF formula */
  VEC(StepParent) parents;
  Numbers literals;          /* the literals used, each counted from 0 in its parent */
  Numbers sides;             /* the sides of equations used: 0 is left, 1 is right */
  VEC(Numbers) positions;    /* each a literal, then a path of arguments, all counted from 0 */
  VEC(Number) coefficients;  /* of a lemma of linear arithmetic, one for each literal */
  StepSum sum;               /* that the coefficients give */
  const char *file, *name;   /* of an input formula */
  SyntaxTrees user_names;    /* of a renamed input clause's variables, by first occurrence */
  const char *symbol;        /* the new symbol of a definition or Skolemization */
  SyntaxTree variable, term; /* what a Skolemization replaces, and by what */
  SyntaxTree type;           /* of the new symbol, in a typed proof */
  VEC(StepBinding)
  sorts; /* of a clause's variables, type variables first; those of $i are left out */
} Step;

/* Tuples with a term for each variable asked for; a disjunction. */
typedef VEC(SyntaxTrees) Answer;

typedef struct {
  Context *context;
  Syntax *syntax; /* has the names of the symbols and variables in the steps */
  VEC(Step) steps;
  Answer answer;
  VEC(Answer) further_answers;           /* the last step cites those that derive them */
  size_t bytes;                          /* about what the steps so far take as text */
  const struct Certificate *certificate; /* of a saturated set, or NULL; see certificate.h */
} Proof;

/* A proof that would be longer than this is not written out. */
#define PROOF_MAX_BYTES ((size_t)256 << 20)

/* An empty proof, whose steps may use the problem's trees. */
Proof *proof_new(Context *context, const TptpProblem *problem);

/* Appends the step, whose strings and vectors must live as long as the context.
 * Unwinds with HALT_LIMIT past PROOF_MAX_BYTES. */
StepId proof_add(Proof *proof, const Step *step);
StepId proof_add_definition(Proof *proof, const char *symbol, SyntaxTree formula);

/* Unwinds with HALT_LIMIT unless that many more symbols or numbers may fit. Call it before making a
 * tree of a shared term, which may be exponentially larger. */
void proof_require_room(Proof *proof, uint64_t symbols);

static inline Step *proof_step(const Proof *proof, StepId id) {
  return &proof->steps.items[id - 1];
}

/* Makes an input clause state `renamed`, which differs just in the names of its variables. */
void step_rename_input(Context *context, Step *step, SyntaxTree renamed);

/* Appends a parent without bindings, and returns it. */
StepParent *step_add_parent(Context *context, Step *step, StepId parent);

/* Says that the step uses the left side of its second parent's literal `equation` at one place. */
void step_rewrites_at(Context *context, Step *step, Numbers position, uint32_t equation);

/* Whether the step is an input that is to be proved, and so is not assumed. */
bool step_is_conjecture(const Step *step);

/* For each step, the first that can stand in for it: the same clause, however it was derived, or
 * the same formula by the same inference. The array is indexed by StepId. */
StepId *proof_first_occurrences(Context *context, const Proof *proof);

/* Drops the steps that `last` does not depend on and those that repeat an earlier one, and numbers
 * the rest anew. */
void proof_trim(Proof *proof, StepId last);

#endif
