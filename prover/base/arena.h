/* Large ranges of zeroed addresses, of which only the pages touched take memory. */
#ifndef PROVER_BASE_ARENA_H
#define PROVER_BASE_ARENA_H

#include "base/budget.h"

/* NULL if there is no room. */
char *arena_reserve(Budget *budget, size_t size);

/* Only the first `used` bytes may have been written. */
void arena_release(Budget *budget, char *arena, size_t size, size_t used);

void arena_drop_idle(Budget *budget);

#endif
