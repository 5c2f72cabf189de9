/* What clausification has written to the proof in hand, and the steps with which it starts: the
 * inputs, the negated goal, the definition of a question's answer, and what lifting did. */
#ifndef PROVER_PREPARE_CLAUSIFY_TRANSCRIPT_H
#define PROVER_PREPARE_CLAUSIFY_TRANSCRIPT_H

#include "prepare/clausify/clausifier.h"

/* A closed subformula, and the step that states it with the Skolemizations so far. */
typedef struct {
  Formula *root;
  StepId step;
} Part;

typedef struct Transcript {
  Clausifier *clausifier;
  Proof *proof;
  Syntax *syntax; /* the proof's, which tells it from a later proof in the same place */
  StepId negation, question;
  Map lifted;              /* by input: the first definition of its lifted symbols */
  struct Record **records; /* by origin */
  VEC(Part) parts;         /* a formula's `part` counts from 1 */
  SyntaxTrees images;      /* by level; scratch */
} Transcript;

/* The transcript so far, or a new one if this is another proof. */
Transcript *transcript_for(Clausifier *clausifier, Proof *proof);

/* The step that states the formula with this index as the problem has it. */
Step input_step(const TptpProblem *problem, uint32_t index);

/* Adds input steps to a finished refutation until they mention each of its distinct objects. */
void cite_distinct_objects(const TermBank *bank, Proof *proof);

/* The step that states the formula which the passes start from. */
StepId transcript_premise(Transcript *transcript, const FormulaOrigin *origin);

/* Writes the steps to each sentence of the formula, short of Skolemization, and hands it over with
 * the last of them. The formula itself comes before the halves of its definitions. */
typedef void (*SentenceSink)(void *user, const Sentence *sentence, StepId step);
void transcript_write_sentences(Transcript *transcript, const FormulaOrigin *origin,
                                SentenceSink take, void *user);

/* Notes that the parent's variable is the clause's variable with this number. */
void bind_clause_variable(Proof *proof, StepParent *parent, SyntaxTree variable, uint32_t number);

/* The justifiers of an input clause and of the denial. */
StepId justify_input(Justifier *self, Proof *proof, const Clause *clause, const StepId *parents);
StepId justify_denial(Justifier *self, Proof *proof, const Clause *clause, const StepId *parents);

/* Gives each new symbol that no step introduces a `declaration` before its first use. */
void declare_stray_symbols(const TermBank *bank, Proof *proof);

#endif
