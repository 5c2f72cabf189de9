/* What a trace claims, and whether its evidence is of the kind that shows it.
 *
 *                    refutation       model, or certified saturation
 *     with a goal    Theorem          CounterSatisfiable
 *     without        Unsatisfiable    Satisfiable
 */
#include <string.h>

#include "check/checker.h"

typedef enum { CLAIMS_NOTHING, CLAIMS_NO_MODEL, CLAIMS_A_MODEL } Claim;

static const struct {
  const char *name;
  Claim claim;
  bool has_goal;
} statuses[] = {
    {"Theorem", CLAIMS_NO_MODEL, true},
    {"Unsatisfiable", CLAIMS_NO_MODEL, false},
    {"CounterSatisfiable", CLAIMS_A_MODEL, true},
    {"Satisfiable", CLAIMS_A_MODEL, false},
    {.name = "Timeout"},
    {.name = "MemoryOut"},
    {.name = "ResourceOut"},
    {.name = "GaveUp"},
    {.name = "User"},
    {.name = "Inappropriate"},
    {.name = "SyntaxError"},
    {.name = "TypeError"},
    {.name = "InputError"},
    {.name = "UsageError"},
    {.name = "Error"},
};

static Claim read_claim(Checker *checker, const char *status) {
  for (size_t i = 0; i < sizeof statuses / sizeof *statuses; i++) {
    if (strcmp(statuses[i].name, status) != 0)
      continue;
    check_require(checker, !statuses[i].claim || statuses[i].has_goal == (checker->goal_count > 0),
                  "the status %s does not fit a problem %s a conjecture", status,
                  checker->goal_count ? "with" : "without");
    return statuses[i].claim;
  }
  check_reject(checker, "the status %s is unknown", status);
}

/* `evidence` is optional, but must not name another kind than the trace holds. */
static void require_evidence(Checker *checker, const cJSON *trace, const char *kind) {
  check_require(checker,
                !field_optional(trace, "evidence") ||
                    !strcmp(field_string(checker, trace, "evidence"), kind),
                "`evidence` must be \"%s\" for this status and these fields", kind);
}

/* Nothing would verify such a field, but a reader would take it for a part of the evidence. */
static void require_absent(Checker *checker, const cJSON *trace, const char *key,
                           const char *kind) {
  check_require(checker, !field_optional(trace, key), "a %s comes without `%s`", kind, key);
}

static void verify_refutation(Checker *checker, const cJSON *trace, const char *status) {
  require_evidence(checker, trace, "refutation");
  require_absent(checker, trace, "saturation", "refutation");
  require_absent(checker, trace, "certificate", "refutation");
  require_absent(checker, trace, "error", "refutation");
  check_refutation(checker, field_array(checker, trace, "steps"));
  if (field_optional(trace, "used"))
    check_used(checker, field_array(checker, trace, "used"));
  if (field_optional(trace, "uses_goal"))
    check_goal_use(checker, field_optional(trace, "uses_goal"));
  if (field_optional(trace, "minimized"))
    check_minimized(checker, field_optional(trace, "minimized"));
  if (field_optional(trace, "answers"))
    check_answers(checker, field_array(checker, trace, "answers"));
  check_conclude(checker, CHECK_VERIFIED, "%s, by a refutation of %u step%s", status,
                 checker->step_count, checker->step_count == 1 ? "" : "s");
}

static void require_nothing_proved(Checker *checker, const cJSON *trace, const char *kind) {
  require_absent(checker, trace, "error", kind);
  require_absent(checker, trace, "uses_goal", kind);
  require_absent(checker, trace, "minimized", kind);
  require_absent(checker, trace, "answer_search", kind);
  check_require(checker, !field_is_stated(trace, "answers"), "a %s proves no answers", kind);
  check_require(checker, !field_is_stated(trace, "used"), "a %s comes without `used`", kind);
}

static void verify_saturation(Checker *checker, const cJSON *trace, const char *status) {
  require_evidence(checker, trace, "saturation");
  require_nothing_proved(checker, trace, "saturation");
  const cJSON *clauses = field_array(checker, trace, "saturation");
  uint64_t inferences = check_saturation(checker, clauses, field_optional(trace, "certificate"));
  int count = cJSON_GetArraySize(clauses);
  check_conclude(checker, CHECK_VERIFIED,
                 "%s, by a saturated set of %d clause%s with %llu redundant inference%s", status,
                 count, count == 1 ? "" : "s", (unsigned long long)inferences,
                 inferences == 1 ? "" : "s");
}

static void verify_model(Checker *checker, const cJSON *trace, const char *status) {
  require_evidence(checker, trace, "model");
  require_absent(checker, trace, "saturation", "model");
  require_absent(checker, trace, "certificate", "model");
  require_nothing_proved(checker, trace, "model");
  const cJSON *model = field_optional(trace, "model");
  check_model(checker, model);
  if (checker->problem->is_typed)
    check_conclude(checker, CHECK_VERIFIED, "%s, by a %s", status,
                   checker->problem->has_arithmetic ? "model with numbers" : "finite model");
  else
    check_conclude(checker, CHECK_VERIFIED, "%s, by a model of size %d", status,
                   field_optional(model, "size")->valueint);
}

static void report_no_certificate(Checker *checker, const cJSON *trace, const char *status,
                                  Claim claim) {
  const char *evidence = cJSON_GetStringValue(field_optional(trace, "evidence"));
  const char *note = cJSON_GetStringValue(field_optional(trace, "note"));
  if (claim == CLAIMS_NOTHING) {
    require_evidence(checker, trace, "none");
    check_conclude(checker, CHECK_NO_CERTIFICATE, "%s is no verdict, so there is nothing to check",
                   status);
  } else if (evidence && !strcmp(evidence, "saturation")) {
    check_require(checker, claim == CLAIMS_A_MODEL, "a saturation does not show %s", status);
    check_conclude(checker, CHECK_NO_CERTIFICATE,
                   "%s by saturation has no certificate, so it was not checked", status);
  } else {
    bool says_so = note || (evidence && !strcmp(evidence, "none"));
    check_require(checker, says_so, "the status is %s, but the trace has no %s", status,
                  claim == CLAIMS_A_MODEL ? "model" : "steps");
    check_conclude(checker, CHECK_NO_CERTIFICATE,
                   "%s was not checked, since the trace leaves its evidence out%s%s", status,
                   note ? ": " : "", note ? note : "");
  }
}

void check_verdict(Checker *checker, const cJSON *trace) {
  const char *format = cJSON_GetStringValue(field_optional(trace, "format"));
  check_require(checker, format && !strcmp(format, "resolvent-trace"),
                "this is not a trace: `format` is not \"resolvent-trace\"");
  uint32_t version =
      field_number(checker, field_optional(trace, "version"), UINT32_MAX, "`version`");
  check_require(checker, version == 1 || version == 2,
                "the trace has version %u, but only versions 1 and 2 are known", version);
  require_unique_keys(checker, trace);

  const char *status = field_string(checker, trace, "status");
  Claim claim = read_claim(checker, status);
  bool has_steps = field_optional(trace, "steps"), has_model = field_optional(trace, "model");
  check_require(checker, !has_steps || claim == CLAIMS_NO_MODEL,
                "a refutation does not show the status %s", status);
  check_require(checker, !has_model || claim == CLAIMS_A_MODEL,
                "a model does not show the status %s", status);
  bool has_certificate = field_optional(trace, "certificate");
  check_require(checker, !has_certificate || claim == CLAIMS_A_MODEL,
                "a saturation does not show the status %s", status);
  /* A run that ends before it knows its problem writes version 1, without evidence. */
  bool is_typed = checker->problem->is_typed;
  bool has_evidence = has_steps || has_model || has_certificate;
  check_require(checker, version == 2 ? is_typed : !is_typed || !has_evidence,
                "the trace has version %u, but the problem is %s", version,
                is_typed ? "typed" : "untyped");
  check_require(checker,
                !cJSON_IsTrue(field_optional(trace, "plain_numerals")) ||
                    !checker->problem->has_arithmetic,
                "`plain_numerals` is stated, but the problem has arithmetic");
  if (version == 2)
    check_declarations(checker, field_array(checker, trace, "declarations"));
  if (has_steps)
    verify_refutation(checker, trace, status);
  else if (has_model)
    verify_model(checker, trace, status);
  else if (has_certificate)
    verify_saturation(checker, trace, status);
  else
    report_no_certificate(checker, trace, status, claim);
}
