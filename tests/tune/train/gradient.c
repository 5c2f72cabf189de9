/* Within each search, a softmax over all its clauses should put its mass on those of the proof.
 * A search lasts until the worst of those is taken, so the worse ones count for more. */
#include "tests/tune/train/gradient.h"

#include <math.h>
#include <string.h>

/* A sampled clause counts for a little less than those it stands for. */
static const float TEMPER = 0.8F;
static const float WORRY = 0.3F; /* 0 would count all clauses of the proof alike */

const Word *node_end(const Word *node) {
  const Layer *layer = &LAYERS[node->number];
  node += 1 + layer->features;
  for (uint32_t i = 0; i < layer->slots; i++)
    node += 1 + node->number;
  return node;
}

void learner_transpose(Learner *learner) {
  for (const Layer *layer = LAYERS; layer < LAYERS + LAYER_COUNT; layer++)
    for (uint32_t slot = 0; slot < layer->slots; slot++) {
      uint32_t first = layer->first_row + FEATURE_ROWS + layer->features + slot * WIDTH;
      for (uint32_t i = 0; i < WIDTH; i++)
        for (uint32_t j = 0; j < WIDTH; j++)
          learner->transposed.rows[first + i][j] = learner->weights.rows[first + j][i];
    }
}

static inline void add_combination(Row *sum, const Row *rows, const float *factors,
                                   uint32_t count) {
  Row parts[4] = {*sum};
  for (uint32_t i = 0; i < count / 4 * 4; i += 4)
#pragma GCC unroll 4
    for (uint32_t part = 0; part < 4; part++)
      parts[part] += factors[i + part] * rows[i + part];
  for (uint32_t i = count / 4 * 4; i < count; i++)
    parts[0] += factors[i] * rows[i];
  *sum = (parts[0] + parts[1]) + (parts[2] + parts[3]);
}

static inline void add_outer_product(Row *restrict rows, const float *restrict factors,
                                     uint32_t count, const Row *restrict error) {
#pragma GCC unroll 4
  for (uint32_t i = 0; i < count; i++)
    rows[i] += factors[i] * *error;
}

static inline void scale_features(const Learner *learner, const Word *node,
                                  float *restrict scaled) {
  const Layer *layer = &LAYERS[node->number];
  const float *means = learner->means + layer->first_row + FEATURE_ROWS;
  const float *spreads = learner->spreads + layer->first_row + FEATURE_ROWS;
  for (uint32_t i = 0; i < layer->features; i++)
    scaled[i] = (node[1 + i].feature - means[i]) / spreads[i];
}

/* The slot is a count and that many nodes. */
static inline void pool(const Learner *learner, const Word *slot, char pooling,
                        float *restrict pooled) {
  memcpy(pooled, &learner->values[slot[1].number], sizeof(Row));
  for (uint32_t i = 2; i <= slot->number; i++) {
    const float *next = (const float *)&learner->values[slot[i].number];
    for (uint32_t unit = 0; unit < WIDTH; unit++)
      pooled[unit] = pooling == 'm'              ? pooled[unit] + next[unit]
                     : next[unit] > pooled[unit] ? next[unit]
                                                 : pooled[unit];
  }
  float share = pooling == 'm' ? 1 / (float)slot->number : 1;
  for (uint32_t unit = 0; unit < WIDTH; unit++)
    pooled[unit] *= share;
}

static void forward(Learner *learner, const Word *node, float *restrict value) {
  const Layer *layer = &LAYERS[node->number];
  const Row *rows = learner->weights.rows + layer->first_row;
  Row sum = rows[BIAS_ROW];
  _Alignas(Row) float inputs[CLAUSE_FEATURES + WIDTH];
  scale_features(learner, node, inputs);
  add_combination(&sum, rows + FEATURE_ROWS, inputs, layer->features);
  rows += FEATURE_ROWS + layer->features;
  const Word *slot = node + 1 + layer->features;
  for (uint32_t i = 0; i < layer->slots; i++, rows += WIDTH, slot += 1 + slot->number)
    if (slot->number) {
      pool(learner, slot, layer->pooling[i], inputs);
      add_combination(&sum, rows, inputs, WIDTH);
    }
  memcpy(value, &sum, sizeof sum);
  for (uint32_t unit = 0; unit < WIDTH; unit++) {
    float positive = value[unit] > 0 ? value[unit] : 0;
    value[unit] = positive < CEILING ? positive : CEILING;
  }
}

/* A maximum passes its error to the first input that reaches it. */
static inline void unpool(Learner *learner, const Word *slot, char pooling, const float *pooled,
                          Row *error) {
  if (pooling == 'm')
    *error *= 1 / (float)slot->number;
  for (uint32_t i = 1; i <= slot->number; i++) {
    if (pooling == 'm') {
      learner->errors[slot[i].number] += *error;
      continue;
    }
    const float *restrict value = (const float *)&learner->values[slot[i].number];
    float *restrict to = (float *)&learner->errors[slot[i].number], *restrict left = (float *)error;
    for (uint32_t unit = 0; unit < WIDTH; unit++) {
      float part = value[unit] == pooled[unit] ? left[unit] : 0;
      to[unit] += part;
      left[unit] -= part;
    }
  }
}

static void backward(Learner *learner, uint32_t number, Weights *gradient) {
  const Word *node = learner->starts[number];
  const Layer *layer = &LAYERS[node->number];
  const float *value = (const float *)&learner->values[number];
  Row error = learner->errors[number];
  float *units = (float *)&error;
  for (uint32_t unit = 0; unit < WIDTH; unit++)
    units[unit] = (value[unit] > 0) & (value[unit] < CEILING) ? units[unit] : 0;
  uint32_t row = layer->first_row + FEATURE_ROWS;
  _Alignas(Row) float inputs[CLAUSE_FEATURES + WIDTH];
  gradient->rows[layer->first_row + BIAS_ROW] += error;
  scale_features(learner, node, inputs);
  add_outer_product(gradient->rows + row, inputs, layer->features, &error);
  row += layer->features;
  const Word *slot = node + 1 + layer->features;
  for (uint32_t i = 0; i < layer->slots; i++, row += WIDTH, slot += 1 + slot->number)
    if (slot->number) {
      Row back = {0};
      pool(learner, slot, layer->pooling[i], inputs);
      add_outer_product(gradient->rows + row, inputs, WIDTH, &error);
      add_combination(&back, learner->transposed.rows + row, units, WIDTH);
      unpool(learner, slot, layer->pooling[i], inputs, &back);
    }
}

float learner_score(const Learner *learner, const Example *example) {
  Row products = learner->values[example->node] *
                 learner->weights.rows[LAYERS[example->kind].first_row + SCORE_ROW];
  float score = 0;
  for (uint32_t unit = 0; unit < WIDTH; unit++)
    score += products[unit];
  return score;
}

static double mass_of(const Example *example) {
  return example->multiplicity > 1 ? pow((double)example->multiplicity, TEMPER) : 1;
}

/* The sums that the loss of one kind of example is made of. */
typedef struct {
  double all, all_at_random; /* of mass times exp(score), and of mass */
  double used, used_count;   /* of exp(-WORRY score) over the proof */
} Sums;

static Sums sums_of(const Learner *learner, const Recording *recording, LayerKind kind) {
  Sums sums = {0};
  for (const Example *example = recording->examples;
       example < recording->examples + recording->header->examples; example++) {
    if (example->kind != kind)
      continue;
    double score = learner_score(learner, example);
    sums.all += mass_of(example) * exp(score);
    sums.all_at_random += mass_of(example);
    sums.used += example->multiplicity == 0 ? exp(-WORRY * score) : 0;
    sums.used_count += example->multiplicity == 0;
  }
  return sums;
}

static double loss_of(Sums sums) {
  return sums.used_count > 0
             ? log(sums.all / sums.all_at_random) + log(sums.used / sums.used_count) / WORRY
             : 0;
}

Loss learner_loss(Learner *learner, const Recording *recording) {
  const Word *node = recording->words;
  for (uint32_t number = 0; number < recording->header->nodes; number++, node = node_end(node)) {
    learner->starts[number] = node;
    forward(learner, node, (float *)&learner->values[number]);
  }
  return (Loss){loss_of(sums_of(learner, recording, LAYER_SCORE)),
                loss_of(sums_of(learner, recording, LAYER_ESTIMATE))};
}

static void set_errors(Learner *learner, const Recording *recording, LayerKind kind, float share,
                       Weights *gradient) {
  Sums sums = sums_of(learner, recording, kind);
  uint32_t row = LAYERS[kind].first_row + SCORE_ROW;
  for (const Example *example = recording->examples;
       example < recording->examples + recording->header->examples; example++) {
    if (example->kind != kind || sums.used_count == 0)
      continue;
    double score = learner_score(learner, example);
    double slope = mass_of(example) * exp(score) / sums.all -
                   (example->multiplicity == 0 ? exp(-WORRY * score) / sums.used : 0);
    learner->errors[example->node] = share * (float)slope * learner->weights.rows[row];
    gradient->rows[row] += share * (float)slope * learner->values[example->node];
  }
}

void learner_add_gradient(Learner *learner, const Recording *recording, Weights *gradient) {
  memset(learner->errors, 0, recording->header->nodes * sizeof(Row));
  set_errors(learner, recording, LAYER_SCORE, 1, gradient);
  set_errors(learner, recording, LAYER_ESTIMATE, ESTIMATE_SHARE, gradient);
  static const Row ZERO;
  for (uint32_t number = recording->header->nodes; number--;)
    if (memcmp((const char *)&learner->errors[number], (const char *)&ZERO, sizeof ZERO) != 0)
      backward(learner, number, gradient);
}
