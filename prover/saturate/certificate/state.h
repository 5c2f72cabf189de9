/* The state of a certifier. */
#ifndef PROVER_SATURATE_CERTIFICATE_STATE_H
#define PROVER_SATURATE_CERTIFICATE_STATE_H

#include "prepare/clausify/obligations.h"
#include "saturate/certificate/certifier.h"
#include "saturate/certificate/witness.h"
#include "saturate/infer/active.h"

/* What needs a witness: an obligation, or else an inference. */
typedef struct {
  const Obligation *obligation;
  Inference inference;
  uint32_t size, serial; /* once it has failed to get one: of its normal form, and in that order */
} Claim;

struct Certifier {
  ClauseSet *set;
  ClauseStore *store;
  Context *context;
  Ordering *ordering;
  Certificate certificate;
  WitnessFinder finder;
  Active active;
  Clauses members;
  uint32_t most_members;
  Obligations obligations;
  VEC(Claim) open;                   /* those without a witness */
  uint32_t tried, inferred, settled; /* how many obligations, members and open claims are done */
  CertifierState state;
};

/* The literal that the member selects, or NO_LITERAL. */
uint32_t member_selection(const Clause *member);

#endif
