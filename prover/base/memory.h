/* Memory that belongs to a context. Freeing early is optional, and takes the block's size.
 * Small blocks come from chunks and go back to a free list for their size. Blocks are aligned to
 * eight bytes. Failure unwinds with HALT_MEMORY. */
#ifndef PROVER_BASE_MEMORY_H
#define PROVER_BASE_MEMORY_H

#include "base/context.h"

void *memory_allocate(Context *context, size_t size) __attribute__((returns_nonnull));
void *memory_zeroed(Context *context, size_t size) __attribute__((returns_nonnull));
void *memory_resize(Context *context, void *block, size_t old_size, size_t new_size)
    __attribute__((returns_nonnull));
void *memory_copy(Context *context, const void *source, size_t size)
    __attribute__((returns_nonnull));
char *memory_string(Context *context, const char *string) __attribute__((returns_nonnull));
void memory_free(Context *context, void *block, size_t size);

/* Zeroed room for `count` values of a type. */
#define memory_new(context, Type, count)                                                           \
  ((Type *)memory_zeroed(context, sizeof(Type) * (size_t)(count)))

/* Accounts for memory that is held elsewhere, until it is refunded or the context closes. */
void memory_charge(Context *context, ptrdiff_t bytes);

/* Page faults and address translation take a fifth of a long search without huge pages. */
void memory_prefer_huge_pages(void *block, size_t size);

void memory_release_all(Context *context);

#endif
