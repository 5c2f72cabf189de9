/* Seeded pseudo-random numbers (SplitMix64), the same on every machine. */
#ifndef PROVER_BASE_RANDOM_H
#define PROVER_BASE_RANDOM_H

#include <stdint.h>

typedef struct {
  uint64_t state; /* the seed, to begin with */
} Random;

static inline uint64_t random_next(Random *random) {
  uint64_t value = random->state += 0x9e3779b97f4a7c15U;
  value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9U;
  value = (value ^ (value >> 27)) * 0x94d049bb133111ebU;
  return value ^ (value >> 31);
}

static inline uint32_t random_below(Random *random, uint32_t bound) {
  return (uint32_t)((random_next(random) >> 32) * bound >> 32);
}

#endif
