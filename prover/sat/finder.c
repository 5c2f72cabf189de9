#include "sat/engines.h"

Finding find_finite_model(ClauseSet *set, const Strategy *strategy) {
  (void)set, (void)strategy;
  return (Finding){0};
}
