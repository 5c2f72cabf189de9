#include <stdlib.h>

#include "logic/clause/trivial.h"
#include "saturate/certificate/claim.h"
#include "saturate/certificate/state.h"
#include "saturate/state.h"

/* Nothing is deleted here, so a set that keeps growing is given up at this size. */
enum { GROWTH_FACTOR = 4, GROWTH_ALLOWANCE = 2000 };

/* ---- Members */

/* A unit equation gets its greater side on the left, as a rule is written. */
static Clause *new_member(Certifier *certifier, LiteralSpan literals) {
  TermBank *terms = certifier->store->terms;
  Literal turned = 0;
  if (literals.count == 1 && literal_is_positive_equation(terms, literals.items[0]) &&
      equation_leading_sides(certifier->ordering, literals.items[0]) == 2) {
    turned = equation_reversed(terms, literals.items[0]);
    literals.items = &turned;
  }
  Clause *member =
      clause_new_justified(certifier->store, literals.items, literals.count, NULL, 0, NULL, 0);
  clause_properties(certifier->store, member);
  vec_push(certifier->context, &certifier->members, member);
  witness_finder_add(&certifier->finder, member);
  if (clause_has_type_variable(terms, member))
    certifier->state = CERTIFIER_FAILED;
  return member;
}

/* The search may pass over a side for reasons other than the ordering, and the checker knows none.
 */
static void mark_like(Certifier *certifier, Clause *member, const Clause *model) {
  member->properties->has_several_maximal = model->properties->has_several_maximal;
  for (uint32_t i = 0; i < member->length; i++) {
    Literal literal = member->literals[i];
    uint32_t marks = literal_is_eligible(model, i) ? MARK_ELIGIBLE : 0;
    if (marks && literal_is_equation(certifier->store->terms, literal))
      marks |= equation_leading_sides(certifier->ordering, literal);
    member->properties->marks[i] = (uint8_t)marks;
  }
}

uint32_t member_selection(const Clause *member) {
  for (uint32_t i = 0; i < member->length && !member->properties->has_several_maximal; i++)
    if (literal_is_eligible(member, i) && literal_is_negative(member->literals[i]))
      return i;
  return NO_LITERAL;
}

/* Makes the finder's clause a member. If it is empty, a search that claimed to be complete was
 * wrong. The certificate then goes out as it is, for the checker to say what it lacks. */
static void admit(Certifier *certifier) {
  Literals literals = {0};
  literals_assign(certifier->context, &literals, literals_span(&certifier->finder.clause));
  literals.count = literals_drop_trivial(certifier->store, literals.items, literals.count);
  if (!literals.count) {
    certifier->state = certifier->set->complete ? CERTIFIER_DONE : CERTIFIER_FAILED;
  } else if (certifier->members.count >= certifier->most_members) {
    certifier->state = CERTIFIER_FAILED;
  } else {
    Clause *member = new_member(certifier, literals_span(&literals));
    select_literals(&certifier->active.selector, member);
    mark_like(certifier, member, member);
  }
  vec_free(certifier->context, &literals);
}

/* ---- Claims */

static bool find_witness(Certifier *certifier, const Claim *claim, RedundancyWitness *witness) {
  WitnessFinder *finder = &certifier->finder;
  if (claim->obligation) {
    literals_assign(certifier->context, &finder->clause, claim->obligation->literals);
    finder->is_conclusion = false;
    finder->premise.count = 0;
  } else {
    claim_inference(finder, claim->inference);
  }
  return witness_find(finder, witness);
}

/* The checker sees by itself that a clause is a tautology. */
static void record(Certifier *certifier, const Claim *claim, RedundancyWitness witness) {
  if (!witness.subsumer && !witness.rewrites.count)
    return;
  if (claim->obligation) {
    witness.rule = "clause";
    number_lists_add(certifier->context, &witness.premises,
                     (uint32_t[]){claim->obligation->step, claim->obligation->number}, 2);
  } else {
    claim_name(&certifier->finder, claim->inference, &witness);
  }
  vec_push(certifier->context, &certifier->certificate.witnesses, witness);
}

static void try_claim(Certifier *certifier, Claim claim) {
  RedundancyWitness witness = {0};
  if (find_witness(certifier, &claim, &witness)) {
    record(certifier, &claim, witness);
    return;
  }
  vec_each (Numbers, rewrite, &witness.rewrites)
    vec_free(certifier->context, rewrite);
  vec_free(certifier->context, &witness.rewrites);
  claim.size = literals_size(certifier->store->terms, literals_span(&certifier->finder.clause));
  claim.serial = certifier->open.count;
  vec_push(certifier->context, &certifier->open, claim);
}

static void try_inferences(Certifier *certifier, Clause *member) {
  Active *active = &certifier->active;
  active_change(active, member, true);
  active_infer(active, member);
  vec_each (Conclusion, conclusion, &active->conclusions) {
    Claim mirror = {0};
    try_claim(certifier, (Claim){.inference = conclusion->inference});
    if (claim_mirror(certifier->store, conclusion->inference, &mirror.inference))
      try_claim(certifier, mirror);
  }
}

/* A member that was admitted for an earlier claim may serve this one too. */
static void settle(Certifier *certifier, const Claim *claim) {
  RedundancyWitness witness = {0};
  if (!find_witness(certifier, claim, &witness)) {
    admit(certifier);
    if (certifier->state != CERTIFIER_PAUSED)
      return;
    if (!witness_find(&certifier->finder, &witness))
      certifier->state = CERTIFIER_FAILED;
  }
  record(certifier, claim, witness);
}

static int by_size(const void *left, const void *right) {
  const Claim *a = left, *b = right;
  uint64_t first = key_pair(a->size, a->serial), second = key_pair(b->size, b->serial);
  return (first > second) - (first < second);
}

/* The open claims of a round are settled smallest first, and only then do the new members meet. */
static void settle_next(Certifier *certifier) {
  if (!certifier->settled) {
    tick(certifier->context, 10 * (uint64_t)certifier->open.count);
    qsort(certifier->open.items, certifier->open.count, sizeof(Claim), by_size);
  }
  settle(certifier, &certifier->open.items[certifier->settled++]);
  if (certifier->settled == certifier->open.count)
    certifier->settled = certifier->open.count = 0;
}

CertifierState certifier_run(Certifier *certifier, uint64_t until) {
  while (certifier->state == CERTIFIER_PAUSED && certifier->context->ticks < until) {
    if (certifier->tried < certifier->obligations.count)
      try_claim(certifier,
                (Claim){.obligation = &certifier->obligations.items[certifier->tried++]});
    else if (!certifier->settled && certifier->inferred < certifier->members.count)
      try_inferences(certifier, certifier->members.items[certifier->inferred++]);
    else if (certifier->open.count)
      settle_next(certifier);
    else
      certifier->state = CERTIFIER_DONE;
  }
  return certifier->state;
}

Certifier *certifier_new(Saturation *saturation) {
  Context *context = saturation->context;
  ClauseStore *store = saturation->store;
  Certifier *certifier = memory_new(context, Certifier, 1);
  certifier->set = saturation->set;
  certifier->store = store;
  certifier->context = context;
  certifier->ordering = &saturation->ordering;
  certifier->certificate.derivation = *proof_new(context, store->terms->signature.problem);
  certifier->obligations = obligations_write(saturation->set, &certifier->certificate);
  active_init(&certifier->active, store, certifier->ordering, saturation->active.selector.uses,
              saturation->strategy);
  certifier->active.has_equations = true; /* an obligation may bring the first */
  Clauses final = {0};
  saturation_clauses(saturation, &final);
  witness_finder_init(&certifier->finder, store, certifier->ordering);
  vec_each (Clause *, clause, &final)
    mark_like(certifier, new_member(certifier, clause_span(*clause)), *clause);
  certifier->most_members = GROWTH_FACTOR * final.count + GROWTH_ALLOWANCE;
  vec_free(context, &final);
  return certifier;
}
