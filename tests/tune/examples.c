#include "tests/tune/examples.h"

#include <stdio.h>
#include <stdlib.h>

#include "logic/clause/conclude.h"
#include "logic/clause/replay.h"
#include "saturate/state.h"
#include "tests/tune/recording.h"

enum { PROOF_SAMPLE = 150, SELECTED_SAMPLE = 200, PASSIVE_SAMPLE = 120 };

typedef struct {
  Evaluator evaluator; /* first, so that its callback finds the rest */
  Saturation *saturation;
  Embedder *embedder;
  Random random;
  Map node_at; /* from the address of a vector to the last node that was put there */
  uint32_t nodes;
  VEC(Word) words;
  VEC(Example) examples;
} Recorder;

static void record_node(Evaluator *evaluator, LayerKind kind, const float *features,
                        const Slot *slots, const Vector *result) {
  Recorder *recorder = (Recorder *)evaluator;
  Context *context = evaluator->context;
  vec_push(context, &recorder->words, (Word){kind});
  for (uint32_t i = 0; i < LAYERS[kind].features; i++)
    vec_push(context, &recorder->words, (Word){.feature = features[i]});
  for (const Slot *slot = slots; slot && slot < slots + LAYERS[kind].slots; slot++) {
    vec_push(context, &recorder->words, (Word){slot->count});
    for (uint32_t i = 0; i < slot->count; i++)
      vec_push(context, &recorder->words,
               (Word){map_get(&recorder->node_at, (uintptr_t)slot->items[i])});
  }
  *map_at(context, &recorder->node_at, (uintptr_t)result) = recorder->nodes++;
}

static void add_example(Recorder *recorder, LayerKind kind, float multiplicity, float score) {
  vec_push(recorder->evaluator.context, &recorder->examples,
           (Example){recorder->nodes - 1, kind, multiplicity, score});
}

/* The estimate is for the conclusion as it was drawn, before any simplification. */
static void record_clause(Recorder *recorder, float multiplicity, Inference origin,
                          LiteralSpan literals) {
  ClauseStore *store = recorder->saturation->store;
  add_example(recorder, LAYER_SCORE, multiplicity,
              embedder_score(recorder->embedder, origin, literals));
  origin = inference_behind(store, origin);
  if (!origin.partner || !rule_generates(origin.rule))
    return;
  LiteralSpan main = clause_span(clause_by_id(store, origin.main));
  inference_bind(store, &origin, main);
  inference_conclude(store, &origin, main);
  substitution_undo(&store->substitution, 0);
  uint32_t size = literals_size(store->terms, literals_span(&store->conclusion));
  add_example(recorder, LAYER_ESTIMATE, multiplicity,
              embedder_estimate(recorder->embedder, origin, size, store->conclusion.count));
}

/* How many of the population the next one stands for; 0 if it is not in the sample. */
static float draw(Recorder *recorder, uint32_t population, uint32_t sample) {
  if (population <= sample)
    return 1;
  return random_below(&recorder->random, population) < sample ? (float)population / (float)sample
                                                              : 0;
}

static bool was_given(const Clause *clause) {
  return clause && clause->properties && clause->properties->was_given;
}

static void record_selected(Recorder *recorder) {
  ClauseStore *store = recorder->saturation->store;
  const uint8_t *is_used = replay_ancestors(store, recorder->saturation->refutation);
  uint32_t counts[2] = {0};
  vec_each (Clause *, clause, &store->clauses)
    if (was_given(*clause))
      counts[is_used[(*clause)->id] != 0]++;
  vec_each (Clause *, clause, &store->clauses) {
    if (!was_given(*clause))
      continue;
    bool used = is_used[(*clause)->id];
    float multiplicity = draw(recorder, counts[used], used ? PROOF_SAMPLE : SELECTED_SAMPLE);
    if (multiplicity > 0)
      record_clause(recorder, used ? 0 : multiplicity, inference_copy((*clause)->id),
                    clause_span(*clause));
  }
}

static void record_passive(Recorder *recorder) {
  Saturation *saturation = recorder->saturation;
  Draft *draft = &saturation->draft;
  vec_each (Inference, entry, &saturation->passive.entries) {
    LiteralSpan literals;
    float multiplicity =
        entry->main ? draw(recorder, saturation->passive.count, PASSIVE_SAMPLE) : 0;
    if (multiplicity == 0 || !rebuild_conclusion(saturation, *entry, &literals))
      continue;
    draft_start(draft, *entry, literals, false);
    if (simplify_with_units(saturation->simplifier, draft) && draft->literals.count)
      record_clause(recorder, multiplicity, *entry, draft_span(draft));
  }
}

void examples_write(Attempt *attempt, const char *path) {
  Saturation *saturation = attempt->saturation;
  Recorder recorder = {{&NETWORKS[attempt->strategy.advisor], &attempt->context, record_node},
                       saturation,
                       .random = {attempt->context.ticks}};
  context_limit_ticks(&attempt->context, UINT64_MAX);
  recorder.embedder = embedder_new(&recorder.evaluator, saturation->store,
                                   saturation->active.selector.uses, &attempt->set.clauses);
  record_selected(&recorder);
  record_passive(&recorder);
  RecordingHeader header = {recorder.examples.count, recorder.nodes, recorder.words.count};
  if (!header.examples)
    return;
  FILE *file = fopen(path, "wb");
  if (!file || !fwrite(&header, sizeof header, 1, file) ||
      !fwrite(recorder.examples.items, header.examples * sizeof(Example), 1, file) ||
      !fwrite(recorder.words.items, header.words * sizeof(Word), 1, file) || fclose(file)) {
    perror(path);
    exit(2);
  }
}
