#include "tests/tune/train/course.h"

#include <fcntl.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MEASURED = 300 }; /* recordings that the scale of the features is taken from */
static const double LEAST_VARIANCE = 0.04;

_Noreturn void refuse(const char *what) {
  (void)fprintf(stderr, "train: cannot use %s\n", what);
  exit(2);
}

static Recording map_recording(const char *path) {
  int file = open(path, O_RDONLY);
  struct stat status;
  if (file < 0 || fstat(file, &status) || (size_t)status.st_size < sizeof(RecordingHeader))
    refuse(path);
  const RecordingHeader *header =
      mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_SHARED, file, 0);
  close(file);
  if (header == MAP_FAILED ||
      sizeof *header + header->examples * sizeof(Example) + header->words * sizeof(Word) !=
          (size_t)status.st_size)
    refuse(path);
  const Example *examples = (const Example *)(header + 1);
  return (Recording){header, examples, (const Word *)(examples + header->examples)};
}

static void read_recordings(Course *course, Learner *learner) {
  char line[4096];
  uint32_t most = 0;
  for (double reach = 0; course->count < MOST_RECORDINGS && fgets(line, sizeof line, stdin);) {
    char *path;
    reach += strtod(line, &path);
    path[strcspn(path, "\n")] = '\0';
    Recording recording = map_recording(path + (*path == ' '));
    most = recording.header->nodes > most ? recording.header->nodes : most;
    course->recordings[course->count] = recording;
    course->reach[course->count++] = reach;
  }
  if (!most || course->reach[course->count - 1] <= 0)
    refuse("a list without a recording to learn from");
  learner->values = aligned_alloc(sizeof(Row), most * sizeof(Row));
  learner->errors = aligned_alloc(sizeof(Row), most * sizeof(Row));
  learner->starts = (const Word **)calloc(most, sizeof(Word *));
  if (!learner->values || !learner->errors || !learner->starts)
    refuse("so large a recording");
}

double course_uniform(Course *course) {
  return (double)(random_next(&course->random) >> 11) * 0x1p-53;
}

const Recording *course_draw(Course *course) {
  double point = course_uniform(course) * course->reach[course->count - 1];
  uint32_t low = 0, high = course->count - 1;
  while (low < high) {
    uint32_t middle = (low + high) / 2;
    if (course->reach[middle] > point)
      high = middle;
    else
      low = middle + 1;
  }
  return &course->recordings[low];
}

static void measure_features(Course *course, Learner *learner) {
  static double sums[NETWORK_ROWS][3];
  for (uint32_t drawn = 0; drawn < MEASURED; drawn++) {
    const Recording *recording = course_draw(course);
    for (const Word *node = recording->words; node < recording->words + recording->header->words;
         node = node_end(node))
      for (uint32_t i = 0; i < LAYERS[node->number].features; i++) {
        double *sum = sums[LAYERS[node->number].first_row + FEATURE_ROWS + i];
        double weight = 1.0 / recording->header->nodes, value = node[1 + i].feature;
        sum[0] += weight;
        sum[1] += weight * value;
        sum[2] += weight * value * value;
      }
  }
  for (uint32_t row = 0; row < NETWORK_ROWS; row++) {
    double mean = sums[row][0] > 0 ? sums[row][1] / sums[row][0] : 0;
    double variance = sums[row][0] > 0 ? sums[row][2] / sums[row][0] - mean * mean : 1;
    learner->means[row] = (float)mean;
    learner->spreads[row] = (float)sqrt(fmax(variance, 0) + LEAST_VARIANCE);
  }
}

void course_read(Course *course, Learner *learner) {
  read_recordings(course, learner);
  measure_features(course, learner);
}

void learner_start_from(Learner *learner, const Network *network) {
  memcpy(&learner->weights, network, sizeof *network);
  for (uint32_t row = 0; row < NETWORK_ROWS; row++)
    learner->weights.rows[row] /= WEIGHT_UNIT;
  for (const Layer *layer = LAYERS; layer < LAYERS + LAYER_COUNT; layer++)
    for (uint32_t i = 0, row = layer->first_row + FEATURE_ROWS; i < layer->features; i++, row++) {
      learner->weights.rows[layer->first_row + BIAS_ROW] +=
          learner->means[row] * learner->weights.rows[row];
      learner->weights.rows[row] *= learner->spreads[row];
    }
}

void learner_print(Learner *learner) {
  Row *rows = learner->weights.rows;
  for (const Layer *layer = LAYERS; layer < LAYERS + LAYER_COUNT; layer++)
    for (uint32_t i = 0, row = layer->first_row + FEATURE_ROWS; i < layer->features; i++, row++) {
      rows[row] /= learner->spreads[row];
      rows[layer->first_row + BIAS_ROW] -= learner->means[row] * rows[row];
    }
  for (uint32_t row = 0; row < NETWORK_ROWS; row++)
    for (uint32_t unit = 0; unit < WIDTH; unit++)
      printf("%s%ld%s",
             unit  ? ","
             : row ? "{{"
                   : "{{{{",
             lroundf(rows[row][unit] * WEIGHT_UNIT),
             unit + 1 < WIDTH         ? ""
             : row + 1 < NETWORK_ROWS ? "}},\n"
                                      : "}}}},\n");
}

const Network *network_read(const char *path) {
  static Network network;
  static char text[NETWORK_ROWS * WIDTH * 16];
  FILE *file = fopen(path, "r");
  if (!file || !fread(text, 1, sizeof text - 1, file) || fclose(file))
    refuse(path);
  char *next = text;
  for (uint32_t i = 0; i < NETWORK_ROWS * WIDTH; i++) {
    next += strcspn(next, "-0123456789");
    if (!*next)
      refuse(path);
    network.rows[i / WIDTH].of[i % WIDTH] = (float)strtol(next, &next, 10);
  }
  return &network;
}
