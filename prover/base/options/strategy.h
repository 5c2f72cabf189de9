/* A strategy: the value of every option, written as one line such as "loop=otter,ordering=lpo".
 * options.def declares each option once. An option that a line leaves out has its default. */
#ifndef PROVER_BASE_OPTIONS_STRATEGY_H
#define PROVER_BASE_OPTIONS_STRATEGY_H

#include <stdbool.h>
#include <stddef.h>

#include "base/options/choices.h"
#include "base/random.h"

typedef struct {
#define FLAG(name, fallback, help) int name;
#define NUMBER(name, fallback, least, most, help) int name;
#define CHOICE(name, fallback, words, help) int name;
#include "base/options/options.def"
} Strategy;

typedef struct {
  const char *name, *help;
  int fallback, least, most;
  const char *words; /* separated by '|', in the order of their values; NULL for a number */
  size_t offset;
} Option;

enum { STRATEGY_MAX_LINE = 4096 };

typedef struct {
  unsigned column; /* from 1 */
  char cause[512];
} StrategyError;

Strategy strategy_default(void);

/* Applies the line's settings on top of `strategy`. */
bool strategy_parse(Strategy *strategy, const char *line, StrategyError *error);

/* Gives the strategy about half of the other's settings, chosen at random. */
void strategy_cross(Strategy *strategy, Strategy other, Random *random);

/* The options that differ from their defaults, or "default". */
void strategy_print(const Strategy *strategy, char line[STRATEGY_MAX_LINE]);

unsigned option_count(void);
const Option *option_at(unsigned row);

/* The place of a word among `words`, such as "off|on", from 0; or -1. */
int choice_place(const char *words, const char *text, size_t length);

/* Writes a value as a strategy line spells it. */
void option_print_value(const Option *option, int value, char *text, size_t size);

#endif
