#include "search/schedule.h"

#include <string.h>

static const struct {
  Shape shape;
  uint32_t thousands;
  const char *strategy;
} ROWS[] = {
#define SLICE(shape, thousands, strategy) {SHAPE_##shape, thousands, strategy},
#include "search/schedule.def"
#undef SLICE
};

void schedule_for(Shape shape, Schedule *schedule) {
  schedule->count = 0;
  for (size_t row = 0; row < sizeof ROWS / sizeof *ROWS; row++) {
    if (ROWS[row].shape != shape || schedule->count == SCHEDULE_MAX_SLICES)
      continue;
    uint64_t ticks = ROWS[row].thousands * UINT64_C(1000);
    Slice slice = {ROWS[row].strategy, ticks, ticks, schedule->count, true};
    for (Slice *earlier = schedule->slices; earlier < schedule->slices + schedule->count; earlier++)
      if (!strcmp(earlier->strategy, slice.strategy)) {
        earlier->final_ticks = ticks;
        slice.lane = earlier->lane;
        earlier->is_last = false;
      }
    schedule->slices[schedule->count++] = slice;
  }
}
