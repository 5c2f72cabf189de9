#include "base/options/strategy.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const Option options[] = {
#define FLAG(name, fallback, help)                                                                 \
  {#name, help, fallback, 0, 1, "off|on", offsetof(Strategy, name)},
#define NUMBER(name, fallback, least, most, help)                                                  \
  {#name, help, fallback, least, most, NULL, offsetof(Strategy, name)},
#define CHOICE(name, fallback, words, help)                                                        \
  {#name, help, fallback, 0, 0, words, offsetof(Strategy, name)},
#include "base/options/options.def"
};

static const char SEPARATORS[] = ", \t\r\n";

unsigned option_count(void) {
  return sizeof options / sizeof *options;
}
const Option *option_at(unsigned row) {
  return &options[row];
}

static int *field(Strategy *strategy, const Option *option) {
  return (int *)((char *)strategy + option->offset);
}

Strategy strategy_default(void) {
  Strategy strategy;
  for (unsigned row = 0; row < option_count(); row++)
    *field(&strategy, &options[row]) = options[row].fallback;
  return strategy;
}

void strategy_cross(Strategy *strategy, Strategy other, Random *random) {
  for (const Option *option = options; option < options + option_count(); option++)
    if (random_below(random, 2))
      *field(strategy, option) = *field(&other, option);
}

static bool is_word(const char *text, size_t length, const char *word, size_t word_length) {
  return length == word_length && !memcmp(text, word, length);
}

int choice_place(const char *words, const char *text, size_t length) {
  for (int place = 0;; place++) {
    size_t word_length = strcspn(words, "|");
    if (is_word(text, length, words, word_length))
      return place;
    if (!words[word_length])
      return -1;
    words += word_length + 1;
  }
}

static bool parse_value(const Option *option, const char *text, size_t length, int *value) {
  if (option->words) {
    *value = choice_place(option->words, text, length);
    return *value >= 0;
  }
  char *end;
  long number = strtol(text, &end, 10);
  *value = (int)number;
  return length && end == text + length && number >= option->least && number <= option->most;
}

__attribute__((format(printf, 3, 4))) static bool refuse(StrategyError *error, size_t offset,
                                                         const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(error->cause, sizeof error->cause, format, arguments);
  va_end(arguments);
  error->column = (unsigned)offset + 1;
  return false;
}

static bool parse_setting(Strategy *strategy, const char *line, size_t at, size_t length,
                          StrategyError *error) {
  const char *name = line + at, *equals = memchr(name, '=', length);
  size_t name_length = equals ? (size_t)(equals - name) : length;
  const Option *option = NULL;
  for (unsigned row = 0; row < option_count() && !option; row++)
    if (is_word(name, name_length, options[row].name, strlen(options[row].name)))
      option = &options[row];
  if (!option)
    return refuse(error, at, "unknown strategy option '%.*s'",
                  (int)(name_length < 60 ? name_length : 60), name);
  int value;
  if (equals && parse_value(option, equals + 1, length - name_length - 1, &value)) {
    *field(strategy, option) = value;
    return true;
  }
  at += name_length + (equals != NULL);
  if (option->words)
    return refuse(error, at, "write %s=%s", option->name, option->words);
  return refuse(error, at, "write %s=N, with N from %d to %d", option->name, option->least,
                option->most);
}

bool strategy_parse(Strategy *strategy, const char *line, StrategyError *error) {
  Strategy parsed = *strategy;
  for (size_t at = strspn(line, SEPARATORS); line[at]; at += strspn(line + at, SEPARATORS)) {
    size_t length = strcspn(line + at, SEPARATORS);
    if (!is_word(line + at, length, "default", strlen("default")) &&
        !parse_setting(&parsed, line, at, length, error))
      return false;
    at += length;
  }
  *strategy = parsed;
  return true;
}

void option_print_value(const Option *option, int value, char *text, size_t size) {
  if (!option->words) {
    snprintf(text, size, "%d", value);
    return;
  }
  const char *word = option->words;
  while (value-- && strchr(word, '|'))
    word = strchr(word, '|') + 1;
  snprintf(text, size, "%.*s", (int)strcspn(word, "|"), word);
}

void strategy_print(const Strategy *strategy, char line[STRATEGY_MAX_LINE]) {
  Strategy values = *strategy;
  size_t length = 0;
  snprintf(line, STRATEGY_MAX_LINE, "default");
  for (const Option *option = options; option < options + option_count(); option++) {
    char value[32];
    if (*field(&values, option) == option->fallback || length >= STRATEGY_MAX_LINE)
      continue;
    option_print_value(option, *field(&values, option), value, sizeof value);
    length += (size_t)snprintf(line + length, STRATEGY_MAX_LINE - length, "%s%s=%s",
                               length ? "," : "", option->name, value);
  }
}
