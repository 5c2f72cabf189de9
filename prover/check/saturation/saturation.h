/* What the files of this folder share. They verify the certificate of a saturation: that a set of
 * clauses has a model, and that this is a model of the problem. docs/checking.md has the theorem.
 *
 * Terms are the checker's expressions, but here a variable is a number and, in a typed problem, has
 * its sort for a child. So it needs no scope, and cannot be quoted in a message.
 */
#ifndef PROVER_CHECK_SATURATION_SATURATION_H
#define PROVER_CHECK_SATURATION_SATURATION_H

#include "check/checker.h"

/* A clause of the saturated set. */
typedef struct {
  uint32_t id;          /* its place in `saturation`, from 1 */
  Expressions literals; /* with even variables, ... */
  Expressions renamed;  /* ... and with odd ones, for use as the second of two premises */
  bool has_selection;
  bool *is_eligible; /* by literal: it is selected, or none is and no other is greater */
} Member;

typedef struct {
  bool is_atom, is_term;    /* how the set uses the symbol */
  const Expression *sample; /* one such use */
  uint32_t rank, weight, level;
} OrderedSymbol;

typedef VEC(const cJSON *) JsonValues;

typedef struct {
  Checker *checker;
  Context *context;
  VEC(Member) members;

  /* ordering.c */
  bool is_lpo;
  OrderedSymbol *symbols; /* by head_of, for the symbols of the set */
  uint32_t symbol_count;
  VEC(int64_t) balance;
  Map path_order;

  /* terms.c */
  Expressions bindings; /* by variable; NULL for a free one */
  Numbers trail;

  /* redundancy.c */
  JsonValues witnesses;
  Map witness_by_key;
  uint64_t inferences;
} SaturatedSet;

/* ---- Terms and literals (terms.c) */

static inline bool is_variable(const Expression *term) {
  return term->kind == TPTP_VARIABLE;
}

static inline bool is_negative(const Expression *literal) {
  return literal->kind == TPTP_NOT;
}

static inline const Expression *atom_of(const Expression *literal) {
  return is_negative(literal) ? literal->children[0] : literal;
}

/* A number for the symbol of a term that is no variable. $false and $true come first. */
enum { TRUTH_VALUES = 2 };
static inline uint32_t head_of(const Expression *term) {
  return is_truth_value(term) ? term->kind == TPTP_TRUE : TRUTH_VALUES + term->value;
}

/* In an untyped problem every sort is NULL. */
const Expression *sorted_variable(SaturatedSet *set, uint32_t number, const Expression *sort);
const Expression *sort_of_term(SaturatedSet *set, const Expression *term);

/* A parsed literal, term or sort in this folder's form. `images` leads from the name of each of its
 * variables to the id of a term. Rejects numbers and their operators. */
const Expression *adopt_term(SaturatedSet *set, const Expression *parsed, const Map *images);

/* Both respect sorts and add to the bindings, also when they fail. */
bool unify_terms(SaturatedSet *set, const Expression *left, const Expression *right);
bool match_term(SaturatedSet *set, const Expression *pattern, const Expression *subject);
void forget_bindings(SaturatedSet *set);

/* The instance after unify_terms, and after match_term; NULL if that left a variable free. */
const Expression *unified_instance(SaturatedSet *set, const Expression *term);
const Expression *matched_instance(SaturatedSet *set, const Expression *pattern);

const Expression *replace_everywhere(SaturatedSet *set, const Expression *term,
                                     const Expression *from, const Expression *to);
const Expression *equation_of(SaturatedSet *set, const Expression *left, const Expression *right);

/* A path is the rest of a JSON array of arguments, and may be NULL. */
const Expression *subterm_at(SaturatedSet *set, const Expression *term, const cJSON *path);
const Expression *replace_at(SaturatedSet *set, const Expression *term, const cJSON *path,
                             const Expression *to);

/* ---- The ordering (ordering.c) */

/* Rejects unless it is admissible, and lists just the symbols that the members use. */
void read_ordering(SaturatedSet *set, const cJSON *ordering);

/* True only if that holds in all ground instances. The symbols must be the members'. */
bool term_exceeds(SaturatedSet *set, const Expression *left, const Expression *right);
bool literal_exceeds(SaturatedSet *set, const Expression *left, const Expression *right);
bool some_literal_exceeds(SaturatedSet *set, const Expressions *clause, const Expression *literal);

/* ---- What must follow from the set (redundancy.c) */

typedef enum {
  CLAIM_RESOLUTION,
  CLAIM_FACTORING,
  CLAIM_EQUALITY_RESOLUTION,
  CLAIM_EQUALITY_FACTORING,
  CLAIM_SUPERPOSITION,
  CLAIM_CLAUSE, /* no inference, but a clause of a step */
} ClaimKind;

typedef struct {
  uint32_t clause, literal; /* for CLAIM_CLAUSE: the step's id, and the number of its clause */
  uint32_t side;            /* of an equation that is factored or superposed from */
} ClaimPlace;

typedef struct {
  ClaimKind kind;
  ClaimPlace main, second;   /* `second` is all zero if the rule has only one place */
  const Expression *overlap; /* the subterm of the main premise that superposition replaces */
  Expressions conclusion;
  Expressions premise; /* of an inference: the main one, after the unifier */
} Claim;

void index_witnesses(SaturatedSet *set, const cJSON *witnesses);

/* Rejects unless the conclusion is a tautology, or its witness shows that it follows from the set;
 * for an inference, from instances that are smaller than the main premise. Changes both clauses. */
void require_redundant(SaturatedSet *set, Claim *claim);

/* ---- The two halves of the theorem */

/* Lists the inferences among the members, and requires each to be redundant (inferences.c). */
void require_saturated(SaturatedSet *set);

/* Rejects unless each model of the members satisfies each clause of the step, where `terms` are
 * put for its existential variables. They are a JSON array, or NULL for none (sentence.c). */
void require_sentence(SaturatedSet *set, const TraceStep *step, const cJSON *terms);

/* Rejects unless the checked steps lead back from such sentences to the whole problem, and to what
 * its truth values and distinct objects mean (problem.c). */
void require_problem_follows(SaturatedSet *set, const cJSON *certificate);

#endif
