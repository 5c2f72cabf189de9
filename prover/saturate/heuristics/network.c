#include "saturate/heuristics/network.h"

enum { SCORE_RANGE = 4096, LANES = 8, ROWS_PER_TICK = 24 };

const Layer LAYERS[LAYER_COUNT] = {
#define LAYER(name, features, slots) {FIRST_ROW_##name, features, sizeof(slots) - 1, slots},
#include "saturate/heuristics/layers.def"
#undef LAYER
};

const Network NETWORKS[] = {
#include "saturate/heuristics/network.def"
};

#ifdef __clang__ /* it would fuse a product with a sum where the processor can */
#pragma STDC FP_CONTRACT OFF
#endif

/* These are inlined into a copy of `apply` for each width of the processor's vectors. */
#define INLINED static inline __attribute__((always_inline))
#define EACH_UNIT _Pragma("GCC unroll 8") for (uint32_t unit = 0; unit < WIDTH; unit++)

/* Even and odd rows have a sum each, so that one addition need not wait for the other. */
INLINED void add_rows(Vector *restrict even, Vector *restrict odd, const Vector *restrict rows,
                      const float *restrict factors, uint32_t count) {
  for (uint32_t i = 0; i + 1 < count; i += 2) {
    EACH_UNIT even->of[unit] += factors[i] * rows[i].of[unit];
    EACH_UNIT odd->of[unit] += factors[i + 1] * rows[i + 1].of[unit];
  }
  if (count % 2)
    EACH_UNIT even->of[unit] += factors[count - 1] * rows[count - 1].of[unit];
}

INLINED const Vector *pool(Slot slot, bool takes_maximum, Vector *restrict pooled) {
  if (slot.count == 1)
    return slot.items[0];
  *pooled = *slot.items[0];
  for (uint32_t i = 1; i < slot.count; i++) {
    const float *restrict next = slot.items[i]->of;
    if (takes_maximum)
      EACH_UNIT pooled->of[unit] = next[unit] > pooled->of[unit] ? next[unit] : pooled->of[unit];
    else
      EACH_UNIT pooled->of[unit] += next[unit];
  }
  float share = takes_maximum ? 1 : 1 / (float)slot.count;
  EACH_UNIT pooled->of[unit] *= share;
  return pooled;
}

/* The order of the additions is fixed, so registers of any width give the same result. */
INLINED void apply(const Network *network, const Layer *layer, const float *features,
                   const Slot *slots, Vector *result) {
  const Vector *rows = network->rows + layer->first_row;
  Vector even = rows[BIAS_ROW], odd = {{0}}, pooled;
  add_rows(&even, &odd, rows + FEATURE_ROWS, features, layer->features);
  rows += FEATURE_ROWS + layer->features;
  for (uint32_t i = 0; i < layer->slots; i++, rows += WIDTH)
    if (slots[i].count)
      add_rows(&even, &odd, rows, pool(slots[i], layer->pooling[i] == 'x', &pooled)->of, WIDTH);
  EACH_UNIT {
    float sum = (even.of[unit] + odd.of[unit]) * (1.0F / WEIGHT_UNIT);
    sum = sum > 0 ? sum : 0;
    result->of[unit] = sum < CEILING ? sum : CEILING;
  }
}

#ifdef __x86_64__
__attribute__((target("avx512f"))) static void apply_512(const Network *network, const Layer *layer,
                                                         const float *features, const Slot *slots,
                                                         Vector *result) {
  apply(network, layer, features, slots, result);
}

__attribute__((target("avx2"))) static void apply_256(const Network *network, const Layer *layer,
                                                      const float *features, const Slot *slots,
                                                      Vector *result) {
  apply(network, layer, features, slots, result);
}
#endif

static uint64_t ticks_of(const Layer *layer, const Slot *slots) {
  uint64_t rows = ROWS_PER_TICK + layer->features;
  for (uint32_t i = 0; i < layer->slots; i++)
    rows += slots[i].count ? WIDTH + 4 * (uint64_t)slots[i].count : 0;
  return rows / ROWS_PER_TICK;
}

void layer_apply(Evaluator *evaluator, LayerKind kind, const float *features, const Slot *slots,
                 Vector *result) {
  const Layer *layer = &LAYERS[kind];
  tick(evaluator->context, ticks_of(layer, slots));
  if (evaluator->observe)
    evaluator->observe(evaluator, kind, features, slots, result);
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx512f"))
    apply_512(evaluator->network, layer, features, slots, result);
  else if (__builtin_cpu_supports("avx2"))
    apply_256(evaluator->network, layer, features, slots, result);
  else
#endif
    apply(evaluator->network, layer, features, slots, result);
}

float layer_score(const Network *network, LayerKind kind, const Vector *result) {
  const Vector *weights = &network->rows[LAYERS[kind].first_row + SCORE_ROW];
  float sums[LANES] = {0}, score = 0;
  for (uint32_t unit = 0; unit < WIDTH; unit += LANES)
    for (uint32_t lane = 0; lane < LANES; lane++)
      sums[lane] += result->of[unit + lane] * weights->of[unit + lane];
  for (uint32_t lane = 0; lane < LANES; lane++)
    score += sums[lane];
  return score / WEIGHT_UNIT;
}

uint32_t score_priority(float score) {
  score = score > SCORE_RANGE ? SCORE_RANGE : score < -SCORE_RANGE ? -SCORE_RANGE : score;
  return 1 + (uint32_t)((SCORE_RANGE - score) * 256);
}
