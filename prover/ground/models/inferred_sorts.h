/* Sort inference (Claessen and Sörensson). Two argument or result places have the same sort when a
 * term, a variable or an equation connects them. A model that gives each sort a domain of its own
 * is a model in the plain sense once those of each declared sort are equally large.
 * In ground/, "sort" means such an inferred one, and a declared sort is called a domain. An untyped
 * problem has one domain. That of $o is never divided. */
#ifndef PROVER_GROUND_MODELS_INFERRED_SORTS_H
#define PROVER_GROUND_MODELS_INFERRED_SORTS_H

#include "logic/clause/clause.h"
#include "logic/proof/model.h"

typedef uint32_t InferredSort;

typedef struct {
  bool is_equated; /* some positive equation is of this sort */
  /* A variable of the sort is a side of a positive equation, which may limit the domain's size.
   * Any other sort's domain can be enlarged by copying an element. */
  bool is_rigid;
  uint32_t domain; /* its place in `domains` */
} InferredSortInfo;

typedef struct {
  VEC(InferredSortInfo) sorts;
  Terms domains;  /* NO_TERM if untyped, and for the sort of the distinct objects if it is unused */
  Numbers places; /* the sort of each place and of each variable */
  uint32_t *first_place;    /* by symbol; 0 if it does not occur. A function's result comes last */
  uint32_t *first_variable; /* by the clause's position in the list */
  bool has_equality;
  bool has_functions; /* other than constants */
} InferredSorts;

/* All the distinct objects of the signature count as occurring, and have one sort. So do $false and
 * $true. */
InferredSorts infer_sorts(ClauseStore *store, const Clauses *clauses);

/* The sorts of a model by symbol instead, under the numbers that they have there. They cover every
 * symbol, and each counts as rigid. */
InferredSorts declared_sorts(ClauseStore *store, const Clauses *clauses, const Model *model);

/* Leaves one sort for each domain. */
void inferred_sorts_merge(InferredSorts *sorts);

static inline bool inferred_sorts_cover(const InferredSorts *sorts, Symbol symbol) {
  return sorts->first_place[symbol] != 0;
}

/* Of the arguments, then of the result. */
static inline const InferredSort *inferred_sorts_of(const InferredSorts *sorts, Symbol symbol) {
  return sorts->places.items + sorts->first_place[symbol];
}

/* Of the variables in the clause at this position. */
static inline const InferredSort *inferred_sorts_in(const InferredSorts *sorts, uint32_t position) {
  return sorts->places.items + sorts->first_variable[position];
}

#endif
