#include "tests/fuzz/trial.h"

#include <stdlib.h>
#include <string.h>
#include <sys/time.h>

#include "tools/cli/allowance.h"

enum {
  HANG_SECONDS = 10, /* of processor time; a trial should take a hundredth of a second */
  BALLAST_TICKS = 1000000,
};

/* A number is mostly near its least or its default value, and otherwise of any magnitude. */
static int draw_value(Random *random, const Option *option) {
  if (option->words) {
    uint32_t count = 1;
    for (const char *at = option->words; *at; at++)
      count += *at == '|';
    return (option->fallback + 1 + (int)random_below(random, count - 1)) % (int)count;
  }
  uint32_t span = chance(random, 45)   ? 4
                  : chance(random, 50) ? 2 * (uint32_t)option->fallback + 8
                                       : UINT32_C(1) << random_below(random, 31);
  int64_t value = option->least + (int64_t)random_below(random, span);
  return value < option->most ? (int)value : option->most;
}

/* Options that do something only together, or only in a small part of their range. */
static const char *draw_combination(Random *random, const Family *family) {
  static const char *const lines[] = {"engine=triggers,trigger_lemmas=1",
                                      "engine=triggers,trigger_lemmas=8", "nuclei=units_only",
                                      "extensionality=on", "premises=80"};
  if (family->options && chance(random, 50))
    return family->options;
  return chance(random, 10) ? lines[random_below(random, sizeof lines / sizeof *lines)] : "";
}

/* Little memory makes even a short search collect terms and shed clauses. */
Settings settings_draw(Random *random, Logic logic, const Family *family) {
  static const unsigned boldness[] = {4, 8, 12, 16, 25, 50};
  static const int engines[2][5] = {
      {ENGINE_SATURATION, ENGINE_MODELS, ENGINE_INSTANCES, ENGINE_TRIGGERS, ENGINE_SATURATION},
      {ENGINE_SATURATION, ENGINE_TRIGGERS, ENGINE_SATURATION, ENGINE_TRIGGERS, ENGINE_TRIGGERS}};
  static const char *const formats[] = {"tstp", "text", "dot", "html", "used"};
  Settings settings = {.strategy = strategy_default(), .is_schedule = chance(random, 2)};
  settings.ticks = chance(random, 2) ? 2000000 : UINT64_C(40000) << random_below(random, 4);
  settings.megabytes = chance(random, 25) ? 1 + random_below(random, 4) : 256;
  settings.format = chance(random, 10) ? formats[random_below(random, 5)] : "none";
  settings.certifies = true;
  unsigned percent = boldness[random_below(random, 6)];
  for (unsigned row = 0; row < option_count(); row++)
    if (chance(random, percent))
      *(int *)((char *)&settings.strategy + option_at(row)->offset) =
          draw_value(random, option_at(row));
  if (logic != LOGIC_UNTYPED && chance(random, 70))
    settings.strategy.engine = engines[logic == LOGIC_ARITHMETIC][random_below(random, 5)];
  if (family->polymorphism && chance(random, 35))
    settings.strategy.monomorphise = 1 + (int)random_below(random, 3);
  const char *line = draw_combination(random, family);
  StrategyError error;
  if (!strategy_parse(&settings.strategy, line, &error))
    abort();
  if (family->has_ballast && line == family->options)
    settings.ticks += BALLAST_TICKS;
  return settings;
}

Settings settings_deciding(void) {
  Settings settings = {strategy_default(), .ticks = 50000000, .megabytes = 256, .format = "none"};
  settings.strategy.engine = ENGINE_TRIGGERS;
  return settings;
}

void settings_print(FILE *stream, const Settings *settings) {
  char line[STRATEGY_MAX_LINE];
  strategy_print(&settings->strategy, line);
  fprintf(stream, "%s --proof %s --ticks %llu -m %u", settings->certifies ? "--certify" : "--check",
          settings->format, (unsigned long long)settings->ticks, settings->megabytes);
  if (!settings->is_schedule)
    fprintf(stream, " --strategy %s", line);
}

static TrialAnswer prove(Resolvent *prover, const Settings *settings) {
  ResolventStatus status = resolvent_prove(prover);
  if (status >= RESOLVENT_INAPPROPRIATE)
    return status == RESOLVENT_FAULT ? ANSWER_FAULT : ANSWER_REFUSED;
  if (!resolvent_is_verdict(status))
    return ANSWER_NONE;
  resolvent_set_memory_limit(prover, 0);
  bool is_saturated = resolvent_evidence(prover) == RESOLVENT_SATURATION;
  bool is_model = resolvent_evidence(prover) == RESOLVENT_MODEL;
  if (settings->certifies && is_saturated)
    resolvent_certify(prover);
  if (resolvent_status(prover) != status || !resolvent_render(prover, settings->format))
    return ANSWER_FAULT;
  if (status == RESOLVENT_THEOREM || status == RESOLVENT_UNSATISFIABLE)
    return ANSWER_REFUTED;
  return is_model ? ANSWER_MODEL : ANSWER_SATURATED;
}

TrialAnswer trial_run(Resolvent *prover, const char *problem, const Settings *settings) {
  char line[STRATEGY_MAX_LINE];
  strategy_print(&settings->strategy, line);
  setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_sec = HANG_SECONDS}, NULL);
  resolvent_pop(prover); /* there is nothing to pop before the first trial */
  bool is_ready = resolvent_set_time_limit(prover, 0) && resolvent_set_check(prover, true) &&
                  resolvent_set_tick_limit(prover, settings->ticks) &&
                  resolvent_set_strategy(prover, settings->is_schedule ? NULL : line) &&
                  resolvent_push(prover) && resolvent_add_text(prover, "random.p", problem) &&
                  resolvent_set_memory_limit(prover, memory_allowance(settings->megabytes));
  TrialAnswer answer = is_ready ? prove(prover, settings) : ANSWER_REFUSED;
  resolvent_set_memory_limit(prover, 0);
  setitimer(ITIMER_PROF, &(struct itimerval){0}, NULL);
  return answer;
}

bool trial_is_declaration(const char *line) {
  return !strncmp(strchr(line, ','), ", type,", strlen(", type,"));
}

static bool is_used(Resolvent *prover, const char *line) {
  const char *name = line + strlen("cnf(");
  const ResolventStep *used;
  for (size_t i = 0; (used = resolvent_used(prover, i)); i++)
    if (!strncmp(name, used->name, strlen(used->name)) && name[strlen(used->name)] == ',')
      return true;
  return false;
}

void trial_keep_used(Resolvent *prover, char *problem) {
  for (char *line = problem; *line;) {
    char *next = strchr(line, '\n') + 1;
    if (trial_is_declaration(line) || is_used(prover, line))
      line = next;
    else
      memmove(line, next, strlen(next) + 1);
  }
}
