/* A recording holds what the network computes on some clauses of a search that found a proof.
 * The probe writes it, and the trainer reads it on the same machine. It is a header, the examples,
 * and the words of the nodes.
 *
 * A node is one application of a layer: its LayerKind, its features, and for each slot a count and
 * that many numbers of earlier nodes. */
#ifndef TESTS_TUNE_RECORDING_H
#define TESTS_TUNE_RECORDING_H

#include <stdint.h>

typedef struct {
  uint32_t examples, nodes, words;
} RecordingHeader;

typedef struct {
  uint32_t node;
  uint32_t kind;      /* LAYER_SCORE or LAYER_ESTIMATE */
  float multiplicity; /* 0 if the proof uses the clause, else how many unused ones it stands for */
  float score;        /* as the prover computed it */
} Example;

typedef union {
  uint32_t number;
  float feature;
} Word;

#endif
