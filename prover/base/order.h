/* Comparators for qsort and bsearch. */
#ifndef PROVER_BASE_ORDER_H
#define PROVER_BASE_ORDER_H

#include <stdint.h>

/* Rising order of uint32_t, and so of terms, symbols and other references. */
static inline int order_uint32(const void *left, const void *right) {
  uint32_t first = *(const uint32_t *)left, second = *(const uint32_t *)right;
  return (first > second) - (first < second);
}

#endif
