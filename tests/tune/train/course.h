/* The recordings that a network learns from, and the network as text. */
#ifndef TESTS_TUNE_TRAIN_COURSE_H
#define TESTS_TUNE_TRAIN_COURSE_H

#include "base/random.h"
#include "tests/tune/train/gradient.h"

enum { MOST_RECORDINGS = 100000 };

typedef struct {
  Recording recordings[MOST_RECORDINGS];
  double reach[MOST_RECORDINGS]; /* the sum of the importances up to each */
  uint32_t count;
  Random random;
} Course;

static inline bool course_holds_out(const Course *course, uint32_t index) {
  return course->reach[index] == (index ? course->reach[index - 1] : 0);
}

/* Ends the program with a message. */
_Noreturn void refuse(const char *what);

/* Reads the list on standard input, and gives the learner its room and the scale of the features.
 */
void course_read(Course *course, Learner *learner);

/* By importance. */
const Recording *course_draw(Course *course);

/* From 0 to 1. */
double course_uniform(Course *course);

/* A Network takes raw features, so the scaling comes out of its weights, and goes back into them.
 * The text is one initializer of network.def. */
void learner_start_from(Learner *learner, const Network *network);
void learner_print(Learner *learner);
const Network *network_read(const char *path);

#endif
