#include "base/statistics.h"

#include <stddef.h>

static const struct {
  const char *name, *help;
  size_t offset;
} rows[] = {
#define STATISTIC(name, help) {#name, help, offsetof(Statistics, name)},
#include "base/statistics.def"
#undef STATISTIC
};

void statistics_add(Statistics *total, const Statistics *part) {
#define STATISTIC(name, help) total->name += part->name;
#include "base/statistics.def"
#undef STATISTIC
}

unsigned statistics_count(void) {
  return sizeof rows / sizeof *rows;
}
const char *statistics_name(unsigned row) {
  return rows[row].name;
}
const char *statistics_help(unsigned row) {
  return rows[row].help;
}

uint64_t statistics_value(const Statistics *statistics, unsigned row) {
  return *(const uint64_t *)((const char *)statistics + rows[row].offset);
}
