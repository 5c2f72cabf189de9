/* The words that the formats for people share: text, DOT and HTML. */
#ifndef PROVER_EVIDENCE_RENDER_WORDS_H
#define PROVER_EVIDENCE_RENDER_WORDS_H

#include "evidence/render/reading/notation.h"
#include "evidence/report.h"

/* Whether the step is an input that states the goal or its negation. */
bool step_is_goal(const Step *step);

/* "axiom men_are_mortal" for an input, otherwise the rule, as in "equality resolution". */
void words_add_origin(Text *text, const Step *step);

/* ", replacing Y by sK1(X)", " of sP1", or nothing. In a typed proof the new symbol's type
 * follows. */
void words_add_remark(Text *text, const Proof *proof, const Step *step);

/* Why a step of arithmetic holds, after `before`; for any other step, nothing (arithmetic.c). A
 * remark includes it. */
void words_add_arithmetic(Text *text, const char *before, const Proof *proof, const Step *step);
void notation_add_arithmetic(Notation *notation, const char *before, const Step *step);

/* Why a linear lemma holds: "(x < y) plus 2 times (y <= x) would give 0 < 0", or just "2 != 0". */
void notation_add_combination(Notation *notation, const Step *step);

/* "X := a". */
void words_add_binding(Text *text, const Proof *proof, const StepBinding *binding);

/* "A: $tType, X: list(A), Y: $i" for a clause of a typed proof, and otherwise nothing. */
void words_add_sorts(Text *text, const Proof *proof, const Step *step);

/* The same between `before` and `after`, which come only if it is not empty. */
void words_wrap_sorts(Text *text, const char *before, const Proof *proof, const Step *step,
                      const char *after);

/* "cons: (elem * list) > list", for a symbol of report_declarations. */
void words_add_declaration(Text *text, const Report *report, uint32_t symbol);

/* "[a, b]", or "[a] or [b]" for a disjunction; several answers have "; " between them. */
void words_add_answer(Text *text, const Proof *proof);

/* What stands above a saturated set. */
const char *words_of_saturation(const Proof *proof);

#endif
