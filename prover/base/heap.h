/* A priority queue of 64-bit keys, least first: an array heap with four children a node, so that
 * siblings share a cache line. All zero is an empty one. */
#ifndef PROVER_BASE_HEAP_H
#define PROVER_BASE_HEAP_H

#include "base/vec.h"

typedef VEC(uint64_t) Heap;

void heap_push(Context *context, Heap *heap, uint64_t key);
uint64_t heap_pop(Heap *heap);

/* Makes a heap again of items that were changed in place. */
void heap_restore(Heap *heap);

#endif
