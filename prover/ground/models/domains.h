/* The sizes of the declared sorts that make up a model of a given size, which is that of its
 * largest sort but $o. Unlike sizes.h, this passes over no size. */
#ifndef PROVER_GROUND_MODELS_DOMAINS_H
#define PROVER_GROUND_MODELS_DOMAINS_H

#include "ground/models/symmetry.h"

typedef struct {
  uint32_t size;        /* the one at hand */
  uint32_t least, most; /* that a model can have */
  uint32_t enough;      /* any model can be cut down to this; UINT32_MAX if functions may not fit */
  bool is_rigid;        /* otherwise a model stays one when an element is copied */
  bool is_boolean;
} Domain;

typedef struct {
  const FlatSet *set;
  VEC(Domain) all;       /* by the sort of the model */
  Numbers domain_of;     /* by inferred sort; UINT32_MAX for one that nothing has */
  bool is_contradictory; /* no sizes fit the bounds */
} Domains;

Domains domains_new(const FlatSet *set, const SortConstants *plan, const uint32_t *bounds,
                    const Model *model);

/* Step through the sizes for a model of that size, and are false after the last. A domain that is
 * not rigid takes only the largest, which has a model if any has. */
bool domains_first(Domains *domains, uint32_t size);
bool domains_next(Domains *domains, uint32_t size);

/* The largest size that a model can have, or that the smallest model can have. */
uint32_t domains_limit(const Domains *domains, bool of_smallest);

/* Fills the sizes by inferred sort. */
void domains_spread(const Domains *domains, uint32_t *sizes);

#endif
