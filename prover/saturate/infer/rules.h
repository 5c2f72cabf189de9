/* The generating rules, one to a file, and what they share. Each makes the inferences in which the
 * given clause, which is in the active set already, is a premise. */
#ifndef PROVER_SATURATE_INFER_RULES_H
#define PROVER_SATURATE_INFER_RULES_H

#include "logic/term/unify.h"
#include "saturate/infer/active.h"

void infer_resolution(Active *active, const Clause *given);
void infer_factoring(Active *active, const Clause *given);
void infer_superposition(Active *active, const Clause *given);
void infer_equality_resolution(Active *active, const Clause *given);
void infer_equality_factoring(Active *active, const Clause *given);
void infer_with_nuclei(Active *active, const Clause *given);
void infer_extensionality(Active *active, const Clause *given);

/* These add a clause to the indexes of the last two, or remove it. */
void nuclei_change(Active *active, const Clause *clause, bool add);
void extensionality_change(Active *active, const Clause *clause, bool add);

/* These work under the unifier in the store's substitution, with the clause in that bank. */
bool stays_maximal(Active *active, const Clause *clause, uint32_t literal, uint32_t bank);
bool side_stays_leading(Active *active, const Clause *clause, uint32_t literal, uint32_t side,
                        uint32_t bank);

/* Records the conclusion of an inference whose unifier is in the store's substitution. The
 * second is for a rule that also uses literals which are not eligible. */
void conclude(Active *active, Inference inference);
void conclude_anyway(Active *active, Inference inference);

/* The postings that may unify with the term. They hold until the next call. */
static inline const Postings *find_unifiable(Active *active, const FingerprintIndex *index,
                                             Term term) {
  active->found.count = 0;
  fingerprint_unifiable(index, term, &active->found);
  return &active->found;
}

#endif
