/* Makes the certificate of a saturation that has run dry.
 *
 * It lists the inferences among the final clauses once more, and finds for each conclusion, and for
 * each clause of the problem, a witness of the kinds that the checker knows. One that has none
 * joins the set. That mends what the search deleted for other reasons, or with clauses that are
 * gone.
 *
 * The set need not follow from the problem: it only has to imply it. So the branch on which a
 * search with splitting ends will do, without its assumptions.
 */
#ifndef PROVER_SATURATE_CERTIFICATE_CERTIFIER_H
#define PROVER_SATURATE_CERTIFICATE_CERTIFIER_H

#include "saturate/saturation.h"

typedef struct Certifier Certifier;

typedef enum {
  CERTIFIER_PAUSED,
  CERTIFIER_DONE,
  CERTIFIER_FAILED, /* the set would need a type variable, or does not stop growing */
} CertifierState;

/* Before the search: each pure predicate gets a unit clause in place of its clauses, which that
 * implies. Merely removing them would leave the set short of the problem. */
void assert_pure_predicates(ClauseSet *set);

/* Lives in the saturation's context, and is the end of that search. Its clauses were made from all
 * formulas of a problem without questions or numbers, and it reads no predicate's signs reversed.
 */
Certifier *certifier_new(Saturation *saturation);

/* Works until the context has counted `until` ticks, or there is nothing left to do. */
CertifierState certifier_run(Certifier *certifier, uint64_t until);

/* When it is done: the set, as steps of the rule "saturation", with its certificate. */
Proof certifier_proof(Certifier *certifier);

#endif
