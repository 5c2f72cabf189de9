/* A refutation arranged for a person: docs/proofs.md describes what it looks like.
 *
 * The reading has a copy of the proof with the same StepIds, and a Line beside each step. The
 * passes below run in their order here; all take time about linear in the proof, and none trusts
 * that its steps follow. Everything lives in the context. */
#ifndef PROVER_EVIDENCE_RENDER_READING_READING_H
#define PROVER_EVIDENCE_RENDER_READING_READING_H

#include <string.h>

#include "evidence/render/reading/trees.h"
#include "evidence/report.h"

/* One use of an equation. What it rewrites starts `place` nodes into `to` and the term before. */
typedef struct {
  StepId equation;
  bool is_reversed;
  uint32_t place;
  SyntaxTree to;
} Link;

typedef struct {
  SyntaxTree start; /* NULL if there is no chain */
  VEC(Link) links;
} Chain;

typedef enum {
  LINE_INFERENCE,
  LINE_FORMULA,    /* an input or a definition that is no clause to use; it is cited by name */
  LINE_HIDDEN,     /* between a formula and its clauses, or the definition of a case */
  LINE_GIVEN,      /* an input clause, or a clause of a formula */
  LINE_VALID,      /* a clause that holds by the laws of equality alone */
  LINE_REORDERED,  /* its parent with the literals in another order, and cited as that */
  LINE_HYPOTHESIS, /* what a case supposes */
  LINE_SPLIT,      /* says which cases its parent gives */
  LINE_BY_CASES,   /* a clause about cases alone */
  LINE_LEMMA,      /* an equation, with a chain from its left side to its right */
  LINE_GOAL,       /* $false, with a chain between the sides of the disequation `source` */
} LineKind;

typedef struct {
  LineKind kind;
  uint32_t uses;     /* by the steps that the last one rests on */
  bool is_needed;    /* it is shown, or else folded */
  bool is_folded;    /* into the reason of the one step that uses it */
  uint32_t number;   /* as shown. A goal takes two, and a hypothesis has that of its case */
  StepId source;     /* the input, definition or negation that clausification started from */
  StepId split;      /* a LINE_SPLIT of this clause */
  Numbers witnesses; /* the Skolemizations whose symbols this clause is the first to have */
  Numbers cases;     /* that it supposes, ascending. Its formula is without their names */
  Chain chain;
  bool is_turned; /* a lemma is stated right to left, so that its larger side comes first */
} Line;

typedef struct {
  SyntaxTree formula;
  bool is_negated;
  StepId hypothesis; /* 0 if no step supposes it, and the formula is the definition's */
} Case;

typedef struct {
  Context *context;
  Proof *proof;
  StepId last;
  Line *lines;     /* by StepId */
  VEC(Case) cases; /* case n is item n - 1 */
  Map case_of_literal;
  Numbers order; /* the steps that are shown */
} Reading;

/* The proof must have a step. */
Reading *reading_new(Context *context, const Proof *proof);

/* names.c: a copy of the proof in which clauses have the user's variables, and a ground term stands
 * for the constant that the prover defined as it. */
Proof *proof_with_user_names(Context *context, const Proof *proof);

/* A variable called like `wanted` that is not yet in `taken`, and now is. */
SyntaxTree take_variable(Syntax *syntax, Map *taken, SyntaxTree wanted);

/* cases.c: finds the cases, unless their names are used in some other way too. */
void reading_find_cases(Reading *reading);

/* The case that a literal of a LINE_SPLIT or LINE_BY_CASES asserts, or denies; 0 if none. */
uint32_t reading_case(const Reading *reading, SyntaxTree literal, bool denied);

/* chains.c: reading_chain makes a lemma or a goal of the step if it can. */
typedef struct Chains Chains;
Chains *chains_new(Reading *reading);
bool reading_chain(Chains *chains, StepId id);

/* write.c: as text, or as the content of an HTML element that keeps its white space. */
void reading_write(Text *text, const Reading *reading, bool is_markup);

static inline bool step_has_rule(const Step *step, const char *rule) {
  return !strcmp(step->rule, rule);
}

static inline bool step_rewrites(const Step *step) {
  return (step_has_rule(step, "rewriting") || step_has_rule(step, "superposition")) &&
         step->parents.count == 2;
}

/* 0 if there is none. */
static inline StepId step_first_parent(const Step *step) {
  return step->parents.count ? step->parents.items[0].step : 0;
}

static inline bool line_is_given(const Line *line) {
  return (line->kind == LINE_FORMULA || line->kind == LINE_GIVEN) && !line->cases.count;
}

static inline bool line_has_chain(const Line *line) {
  return line->kind == LINE_LEMMA || line->kind == LINE_GOAL;
}

static inline SyntaxTree chain_term(const Chain *chain, uint32_t index) {
  return index ? chain->links.items[index - 1].to : chain->start;
}

#endif
