/* The neural network of learned clause selection. `make learn` trains it.
 *
 * Every layer makes a vector from some numbers, its features, and from lists of earlier vectors:
 *
 *     clip(bias + F features + W1 pool(list 1) + W2 pool(list 2) + ...)
 *
 * where clip keeps each component between 0 and CEILING. This file knows nothing of logic. */
#ifndef PROVER_SATURATE_HEURISTICS_NETWORK_H
#define PROVER_SATURATE_HEURISTICS_NETWORK_H

#include "saturate/heuristics/features.h"

enum {
  WIDTH = 32,
  CEILING = 8,
  MOST_SLOTS = 5,
  WEIGHT_UNIT = 1024, /* weights are stored times this, as whole numbers */
};

typedef struct {
  float of[WIDTH];
} Vector;

typedef struct {
  const Vector *const *items;
  uint32_t count;
} Slot;

typedef enum {
#define LAYER(name, features, slots) LAYER_##name,
#include "saturate/heuristics/layers.def"
#undef LAYER
  LAYER_COUNT
} LayerKind;

/* A layer's rows are its bias, the weights of its score, one for each feature, and WIDTH for each
 * slot. */
enum { BIAS_ROW, SCORE_ROW, FEATURE_ROWS };
enum {
#define LAYER(name, features, slots)                                                               \
  FIRST_ROW_##name,                                                                                \
      LAST_ROW_##name =                                                                            \
          FIRST_ROW_##name + FEATURE_ROWS + (features) + (sizeof(slots) - 1) * WIDTH - 1,
#include "saturate/heuristics/layers.def"
#undef LAYER
  NETWORK_ROWS
};

typedef struct {
  uint32_t first_row, features, slots;
  const char *pooling;
} Layer;

extern const Layer LAYERS[LAYER_COUNT];

typedef struct {
  _Alignas(64) Vector rows[NETWORK_ROWS];
} Network;

/* By the value of the option `advisor`. */
extern const Network NETWORKS[];

/* Training looks on through `observe`, which is otherwise NULL. */
typedef struct Evaluator {
  const Network *network;
  Context *context;
  void (*observe)(struct Evaluator *self, LayerKind kind, const float *features, const Slot *slots,
                  const Vector *result);
} Evaluator;

/* The result may be one of the inputs. It is the same on every machine. */
void layer_apply(Evaluator *evaluator, LayerKind kind, const float *features, const Slot *slots,
                 Vector *result);

/* The number that a layer's result stands for. The higher, the likelier a proof is to need it. */
float layer_score(const Network *network, LayerKind kind, const Vector *result);

/* The highest score gets the least priority, which is never 0. */
uint32_t score_priority(float score);

#endif
