#include "tests/support/search.h"

#include <stdio.h>
#include <string.h>

#include "base/map.h"
#include "check/check.h"
#include "evidence/trace/trace.h"

enum { USUAL_TICKS = 200000000 };

static TptpProblem *read_problem(Context *context, const char *source) {
  Text text = {.context = context};
  if (strstr(source, ")."))
    text_add(&text, source);
  else
    for (size_t length; *source; source += length + (source[length] == ';')) {
      length = strcspn(source, ";");
      text_format(&text, "cnf(c,axiom,%.*s).\n", (int)length, source);
    }
  TptpProblem *problem = tptp_new(NULL);
  tptp_allow_types(problem);
  tptp_allow_arithmetic(problem);
  TptpMessage error;
  if (!tptp_read_text(problem, "test", text_string(&text), text.length, NULL, &error))
    fail_at_length("%s\n%s", error.cause, text_string(&text));
  return problem;
}

static void write_trace(Text *trace, const TptpProblem *problem, PortfolioResult *result) {
  static const char *const STATUSES[2][2] = {{"Satisfiable", "CounterSatisfiable"},
                                             {"Unsatisfiable", "Theorem"}};
  bool has_goal = false;
  for (uint32_t i = 0; i < problem->formula_count; i++)
    has_goal |= tptp_is_goal(problem->formulas[i].role);
  Report report = {.problem = "test",
                   .status = STATUSES[result->outcome == OUTCOME_REFUTED][has_goal],
                   .strategy = result->strategy,
                   .proof = portfolio_proof(result),
                   .model = portfolio_model(result)};
  report.evidence = report.proof ? EVIDENCE_REFUTATION : EVIDENCE_MODEL;
  if (report.proof || report.model)
    trace_write(trace, &report);
}

static const char *options_of(Search search) {
  return search.options ? search.options : "the schedule";
}

Searched search_run(Search search) {
  Budget own = {0}, budget = {.memory_limit = search.memory_limit,
                              .interrupted = search.is_interrupted,
                              .failing_countdown = search.failing_allocation};
  Context context;
  context_open(&context, &own);
  TptpProblem *problem = read_problem(&context, search.text);
  Strategy strategy = strategy_default();
  StrategyError error;
  if (search.options && !(strategy_parse(&strategy, PLAIN_SEARCH, &error) &&
                          strategy_parse(&strategy, search.options, &error)))
    fail_at_length("%s: %s", search.options, error.cause);

  PortfolioResult result;
  portfolio_run(&(PortfolioRequest){.problem = problem,
                                    .budget = &budget,
                                    .strategy = search.options ? &strategy : NULL,
                                    .ticks = search.ticks ? search.ticks : USUAL_TICKS,
                                    .cores = search.cores ? search.cores : 1},
                &result);
  Text trace = {.context = &context};
  write_trace(&trace, problem, &result);
  Searched searched = {result.outcome, result.halt, result.uses_goal, result.statistics, 0};
  if (result.halt == HALT_FAULT)
    fail_at_length("%s\nunder %s:\n%s", result.message, options_of(search), search.text);
  portfolio_release(&result);
  assert_int_equal(budget.memory_used, 0);

  if (trace.length) {
    CheckResult check = check_trace_text(problem, trace.bytes, trace.length, &own);
    if (check.outcome != CHECK_VERIFIED)
      fail_at_length("%s\nunder %s:\n%s", check.reason, options_of(search), search.text);
  } else if (searched.outcome == OUTCOME_REFUTED || searched.outcome == OUTCOME_MODEL) {
    assert_int_equal(searched.halt, HALT_MEMORY);
  }
  for (size_t i = 0; i < trace.length; i++)
    searched.trace_hash = hash_mix(searched.trace_hash, (uint8_t)trace.bytes[i]);
  tptp_free(problem);
  context_close(&context);
  return searched;
}

Statistics assert_outcome(Outcome expected, Search search) {
  static const char *const NAMES[] = {"no verdict", "a refutation", "a saturation", "a model"};
  Searched searched = search_run(search);
  if (searched.outcome != expected)
    fail_at_length("expected %s, got %s (halt %d)\nunder %s:\n%s", NAMES[expected],
                   NAMES[searched.outcome], searched.halt, options_of(search), search.text);
  return searched.statistics;
}

static int random_value(Random *random, const Option *option) {
  uint32_t count = 1;
  for (const char *letter = option->words; letter && *letter; letter++)
    count += *letter == '|';
  if (option->words)
    return (int)random_below(random, count);
  int value = option->least + (int)random_below(random, random_below(random, 2) ? 4 : 300);
  return value < option->most ? value : option->most;
}

void random_options(Random *random, char line[STRATEGY_MAX_LINE]) {
  size_t length = 0;
  line[0] = '\0';
  for (unsigned row = 0; row < option_count(); row++) {
    const Option *option = option_at(row);
    if (strcmp(option->name, "engine") == 0 || random_below(random, 2))
      continue;
    char value[32];
    option_print_value(option, random_value(random, option), value, sizeof value);
    length +=
        (size_t)snprintf(line + length, STRATEGY_MAX_LINE - length, "%s=%s,", option->name, value);
    assert_true(length < STRATEGY_MAX_LINE);
  }
}
