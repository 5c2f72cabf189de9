/* The counters of a run, generated from the table in statistics.def. */
#ifndef PROVER_BASE_STATISTICS_H
#define PROVER_BASE_STATISTICS_H

#include <stdint.h>

typedef struct {
#define STATISTIC(name, help) uint64_t name;
#include "base/statistics.def"
#undef STATISTIC
} Statistics;

void statistics_add(Statistics *total, const Statistics *part);

/* The table, row by row. */
unsigned statistics_count(void);
const char *statistics_name(unsigned row);
const char *statistics_help(unsigned row);
uint64_t statistics_value(const Statistics *statistics, unsigned row);

#endif
