/* Reads a stored trace into a report. Writers paste names into TPTP text and index with parents and
 * values, so all of those are tested here. Whether steps follow is not. */
#include <stdio.h>
#include <string.h>

#include "evidence/render/szs.h"
#include "evidence/trace/certificate.h"
#include "evidence/trace/further.h"
#include "evidence/trace/model.h"
#include "tptp/encoding.h"

#define LOWER "abcdefghijklmnopqrstuvwxyz"
#define UPPER "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* Text that no checker can verify must not pass for a line of evidence. So it loses whatever breaks
 * a line or turns it round, and the space by which a script finds an SZS line. NULL stays NULL. */
static const char *as_remark(char *text) {
  if (!text)
    return NULL;
  szs_keep_to_line(text);
  for (char *next = text, *end = text + strlen(text); next < end;) {
    uint32_t code = 0;
    size_t length =
        tptp_decode(TPTP_UTF8, (const unsigned char *)next, (size_t)(end - next), &code);
    if ((code >= 0x80 && code < 0xa0) || (code >= 0x2028 && code <= 0x202e) ||
        (code >= 0x2066 && code <= 0x2069))
      memset(next, ' ', length);
    next += length;
  }
  for (char *mark = text; (mark = strstr(mark, "SZS ")); mark += strlen("SZS "))
    mark[strlen("SZS")] = '_';
  return text;
}

/* ---- TPTP ---- */

static bool is_word(const char *word, const char *first) {
  return strspn(word, first) && !word[strspn(word, LOWER UPPER "0123456789_")];
}

static const char *as_word(Reader *reader, const char *word, const char *first, const char *what) {
  if (!is_word(word, first))
    reader_refuse(reader, "'%.60s' cannot be a %s", word, what);
  return word;
}

static SyntaxTree optional_term(Reader *reader, const cJSON *object, const char *key) {
  const cJSON *value = reader_field(reader, object, key);
  return value ? reader_as_tptp(reader, value, TPTP_A_TERM, key) : NULL;
}

/* An integer keeps its spelling, though numerals of one value share a symbol. */
static const char *name(Reader *reader, const cJSON *object, const char *key) {
  const char *text = reader_string(reader, object, key);
  Reader apart = *reader;
  apart.names = reader->words;
  TptpMark mark = tptp_mark(apart.names);
  SyntaxTree word = reader_parse_tptp(&apart, text, TPTP_A_TERM, key);
  if (text[strspn(text, "+-0123456789")])
    text = syntax_string(reader->context, &(Syntax){.names = apart.names}, word);
  tptp_roll_back(apart.names, mark);
  return text;
}

/* Only a type checker could tell which of the two is meant, and they print alike. */
SyntaxTree trace_read_term_or_sort(Reader *reader, const cJSON *value, const char *what) {
  const char *text = reader_as_string(reader, value, what);
  TptpMessage error;
  SyntaxTree sort = reader->names->is_typed
                        ? tptp_parse(reader->names, TPTP_A_SORT, what, text, strlen(text), &error)
                        : NULL;
  return sort ? sort : reader_parse_tptp(reader, text, TPTP_A_TERM, what);
}

static SyntaxTree as_variable(Reader *reader, const char *text) {
  return reader_parse_tptp(reader, as_word(reader, text, UPPER, "variable"), TPTP_A_TERM,
                           "variable");
}

/* Returns the type. */
static SyntaxTree declare(Reader *reader, const cJSON *object, const char *key) {
  TptpMessage error;
  uint32_t symbol = tptp_declare(reader->names, reader_string(reader, object, key),
                                 reader_string(reader, object, "type"), &error);
  if (symbol == UINT32_MAX && error.status == TPTP_NO_MEMORY)
    context_halt(reader->context, HALT_MEMORY);
  if (symbol == UINT32_MAX)
    reader_refuse(reader, "`%s` and `type` are no declaration: %s", key, error.cause);
  return reader->names->symbols[symbol].type;
}

/* Returns how many symbols there are then. */
static uint32_t read_declarations(Reader *reader) {
  if (!cJSON_IsTrue(reader_field(reader, reader->root, "plain_numerals")))
    tptp_allow_arithmetic(reader->names);
  if (!tptp_begin_types(reader->names))
    context_halt(reader->context, HALT_MEMORY);
  if (!reader_field(reader, reader->root, "declarations"))
    reader_refuse(reader, "a trace of version %u needs `declarations`", TRACE_TYPED);
  uint32_t count = 0;
  for (const cJSON *item = reader_list(reader, reader->root, "declarations"); item;
       item = item->next) {
    snprintf(reader->where, sizeof reader->where, "declaration %u: ", ++count);
    declare(reader, item, "name");
  }
  reader->where[0] = '\0';
  return reader->names->symbol_count;
}

/* ---- Evidence ---- */

static void read_premises(Reader *reader, const cJSON *object, Step *step) {
  const cJSON *map = reader_list(reader, object, "substitutions");
  bool has_maps = map != NULL;
  for (const cJSON *item = reader_list(reader, object, "parents"); item; item = item->next) {
    uint32_t id = reader_as_number(reader, item, 1, UINT32_MAX, "parents");
    if (!map_get(&reader->steps, id))
      reader_refuse(reader, "the parent %u is no earlier step", id);
    if (has_maps && !map)
      reader_refuse(reader, "there are fewer substitutions than parents");
    StepParent *parent = step_add_parent(reader->context, step, map_get(&reader->steps, id));
    for (const cJSON *entry = reader_members(reader, map, cJSON_Object, "substitutions"); entry;
         entry = entry->next) {
      StepBinding binding = {as_variable(reader, entry->string),
                             trace_read_term_or_sort(reader, entry, "substitutions")};
      vec_push(reader->context, &parent->substitution, binding);
    }
    map = map ? map->next : NULL;
  }
  if (map)
    reader_refuse(reader, "there are more substitutions than parents");
}

static void read_places(Reader *reader, const cJSON *object, Step *step) {
  step->literals =
      reader_as_numbers(reader, reader_field(reader, object, "literals"), UINT32_MAX, "literals");
  step->sides = reader_as_numbers(reader, reader_field(reader, object, "sides"), 1, "sides");
  for (const cJSON *item = reader_list(reader, object, "positions"); item; item = item->next) {
    Numbers position = reader_as_numbers(reader, item, UINT32_MAX, "positions");
    if (!position.count)
      reader_refuse(reader, "a position is empty");
    vec_push(reader->context, &step->positions, position);
  }
}

static Number as_number(Reader *reader, SyntaxTree term, const char *what) {
  if (term->kind != TPTP_APPLY || reader->names->symbols[term->value].operation != TPTP_NUMBER)
    reader_refuse(reader, "`%s` lacks a number", what);
  return number_parse(reader->context, reader->names->symbols[term->value].name);
}

static void read_sum(Reader *reader, const cJSON *object, Step *step) {
  static const char *const relations[] = {"=", "<=", "<", "!="};
  step->sum.is_rounded = reader_field(reader, object, "rounded_sum") != NULL;
  const char *key = step->sum.is_rounded ? "rounded_sum" : "sum";
  const char *text = reader_optional_string(reader, object, key);
  if (!text)
    return;
  const char *rest = text + strcspn(text, " ");
  for (size_t i = 0; *rest && i < sizeof relations / sizeof *relations; i++) {
    size_t length = strlen(relations[i]);
    if (!strncmp(rest + 1, relations[i], length) && !strcmp(rest + 1 + length, " 0"))
      step->sum.relation = relations[i];
  }
  if (!step->sum.relation)
    reader_refuse(reader, "`%s` is no comparison with 0", key);
  const char *numeral = string_format(reader->context, "%.*s", (int)(rest - text), text);
  step->sum.constant = as_number(reader, reader_parse_tptp(reader, numeral, TPTP_A_TERM, key), key);
}

static void read_coefficients(Reader *reader, const cJSON *object, Step *step) {
  for (const cJSON *item = reader_list(reader, object, "coefficients"); item; item = item->next) {
    SyntaxTree term = reader_as_tptp(reader, item, TPTP_A_TERM, "coefficients");
    Number value = as_number(reader, term, "coefficients");
    vec_push(reader->context, &step->coefficients, value);
  }
  uint32_t literals = step->formula->kind == TPTP_OR ? step->formula->value : 1;
  if (step->coefficients.count && (!step->is_clause || step->coefficients.count != literals))
    reader_refuse(reader, "`coefficients` must have one entry for each literal of a clause");
}

/* The role of a step that states none. NULL is `plain`. */
static const char *role_by_rule(const char *rule) {
  return !strcmp(rule, "negate_conjecture") ? "negated_conjecture"
         : !strcmp(rule, "definition")      ? "definition"
                                            : NULL;
}

static void read_formula(Reader *reader, const cJSON *object, Step *step) {
  step->formula = reader_as_tptp(reader, reader_field(reader, object, "formula"),
                                 step->is_clause ? TPTP_A_CLAUSE : TPTP_A_FORMULA, "formula");
  if (!reader->names->is_typed || !step->is_clause)
    return;
  const cJSON *sorts = reader_field(reader, object, "variables");
  for (const cJSON *entry = reader_members(reader, sorts, cJSON_Object, "variables"); entry;
       entry = entry->next) {
    StepBinding binding = {as_variable(reader, entry->string),
                           reader_as_tptp(reader, entry, TPTP_A_SORT, "variables")};
    vec_push(reader->context, &step->sorts, binding);
  }
}

/* The checker passes over this remark, so a trace that it verifies may have anything here. */
static void read_user_names(Reader *reader, const cJSON *source, Step *step) {
  const cJSON *names = reader_field(reader, source, "variables");
  for (const cJSON *item = cJSON_IsArray(names) ? names->child : NULL; item; item = item->next) {
    if (!cJSON_IsString(item) || !is_word(item->valuestring, UPPER)) {
      step->user_names.count = 0;
      return;
    }
    SyntaxTree variable = as_variable(reader, item->valuestring);
    vec_push(reader->context, &step->user_names, variable);
  }
}

static void read_step(Reader *reader, const cJSON *object) {
  snprintf(reader->where, sizeof reader->where,
           "entry %u of `steps`: ", reader->proof->steps.count + 1);
  uint32_t id = reader_number(reader, object, "id", 1);
  snprintf(reader->where, sizeof reader->where, "step %u: ", id);
  if (map_get(&reader->steps, id))
    reader_refuse(reader, "an earlier step has this id");
  const char *language = reader_string(reader, object, "language");
  const char *role = reader_optional_string(reader, object, "role");
  const char *rule = as_word(reader, reader_string(reader, object, "rule"), LOWER, "rule");
  Step step = {.rule = rule,
               .role = role ? as_word(reader, role, LOWER, "role") : role_by_rule(rule),
               .is_clause = !strcmp(language, "cnf")};
  if (!step.is_clause && strcmp(language, "fof") != 0)
    reader_refuse(reader, "`language` is neither cnf nor fof");
  if (reader->names->is_typed && reader_field(reader, object, "type"))
    step.type = declare(reader, object, "symbol");
  read_formula(reader, object, &step);
  read_premises(reader, object, &step);
  read_places(reader, object, &step);
  read_coefficients(reader, object, &step);
  read_sum(reader, object, &step);
  const cJSON *source = reader_field(reader, object, "source");
  if (source) {
    step.file = as_remark(reader_optional_string(reader, source, "file"));
    step.name = name(reader, source, "name");
    read_user_names(reader, source, &step);
  }
  step.symbol = reader_field(reader, object, "symbol") ? name(reader, object, "symbol") : NULL;
  step.variable = optional_term(reader, object, "variable");
  step.term = optional_term(reader, object, "term");
  StepId added = proof_add(reader->proof, &step);
  *map_at(reader->context, &reader->steps, id) = added;
  reader->where[0] = '\0';
}

void trace_read_steps(Reader *reader, const cJSON *first) {
  for (; first; first = first->next)
    read_step(reader, first);
}

static void read_saturated_clause(Reader *reader, const cJSON *item) {
  Step step = {.rule = "saturation", .is_clause = true};
  if (reader->names->is_typed)
    read_formula(reader, item, &step);
  else
    step.formula = reader_as_tptp(reader, item, TPTP_A_CLAUSE, "saturation");
  proof_add(reader->proof, &step);
}

static void read_evidence(Reader *reader, Report *report) {
  const cJSON *steps = reader_list(reader, reader->root, "steps");
  const cJSON *model = reader_field(reader, reader->root, "model");
  const cJSON *saturation = reader_field(reader, reader->root, "saturation");
  if (!!steps + !!model + !!saturation > 1)
    reader_refuse(reader, "a trace has at most one of `steps`, `model` and `saturation`");
  report->evidence = steps        ? EVIDENCE_REFUTATION
                     : model      ? EVIDENCE_MODEL
                     : saturation ? EVIDENCE_SATURATION
                                  : EVIDENCE_NONE;
  const char *claim = reader_optional_string(reader, reader->root, "evidence");
  bool is_unlisted = claim && !report->evidence && !strcmp(claim, "saturation");
  if (claim && !is_unlisted && strcmp(claim, evidence_name(report->evidence)) != 0)
    reader_refuse(reader, "`evidence` is '%.40s', but the trace holds %s", claim,
                  report->evidence ? "another kind" : "none");
  trace_read_steps(reader, steps);
  const cJSON *certificate = reader_field(reader, reader->root, "certificate");
  if (certificate && saturation)
    reader->proof->certificate = trace_read_certificate(reader, certificate);
  if (model)
    report->model = trace_read_model(reader, model);
  for (const cJSON *item = reader_members(reader, saturation, cJSON_Array, "saturation"); item;
       item = item->next)
    read_saturated_clause(reader, item);
}

/* ---- The rest ---- */

static Answer as_answer(Reader *reader, const cJSON *value) {
  Answer answer = {0};
  for (const cJSON *item = reader_members(reader, value, cJSON_Array, "answers"); item;
       item = item->next) {
    SyntaxTrees tuple = {0};
    for (const cJSON *term = reader_members(reader, item, cJSON_Array, "answers"); term;
         term = term->next)
      vec_push(reader->context, &tuple, trace_read_term_or_sort(reader, term, "answers"));
    vec_push(reader->context, &answer, tuple);
  }
  return answer;
}

static void read_answers(Reader *reader) {
  for (const cJSON *item = reader_list(reader, reader->root, "answers"); item; item = item->next) {
    Answer answer = as_answer(reader, item);
    if (!reader->proof->answer.count)
      reader->proof->answer = answer;
    else if (answer.count)
      vec_push(reader->context, &reader->proof->further_answers, answer);
  }
}

static void read_statistics(Reader *reader, Report *report) {
  const cJSON *all = reader_field(reader, reader->root, "statistics");
  for (const cJSON *item = reader_members(reader, all, cJSON_Object, "statistics"); item;
       item = item->next) {
    if (!cJSON_IsNumber(item) || !(item->valuedouble >= 0 && item->valuedouble < 0x1p64))
      reader_refuse(reader, "the statistic `%.60s` is not a count", item->string);
    vec_push(reader->context, &report->statistics,
             (ReportStatistic){item->string, (uint64_t)item->valuedouble});
  }
}

static void read_messages(Reader *reader, Report *report) {
  for (const cJSON *item = reader_list(reader, reader->root, "warnings"); item; item = item->next)
    vec_push(reader->context, &report->warnings,
             as_remark(reader_as_string(reader, item, "warnings")));
  report->note = as_remark(reader_optional_string(reader, reader->root, "note"));
  const cJSON *error = reader_field(reader, reader->root, "error");
  if (!error)
    return;
  report->error.message = reader_string(reader, error, "message");
  report->error.file = reader_optional_string(reader, error, "file");
  if (reader_field(reader, error, "line"))
    report->error.line = reader_number(reader, error, "line", 1);
  if (reader_field(reader, error, "column"))
    report->error.column = reader_number(reader, error, "column", 0);
}

Report trace_read(Context *context, const char *json, size_t length, JsonPlace *place) {
  Reader *reader = memory_new(context, Reader, 1);
  TptpHooks hooks = budget_hooks(context->budget);
  hooks.stop = NULL; /* the context is polled instead */
  *reader = (Reader){.context = context, .names = syntax_new_problem(context, hooks)};
  reader->words = syntax_new_problem(context, hooks);
  reader->proof = proof_new(context, reader->names);
  reader->root = parse_json(context, "the trace", json, length, place);
  const char *format = cJSON_GetStringValue(reader_field(reader, reader->root, "format"));
  if (!format || strcmp(format, TRACE_FORMAT) != 0)
    reader_refuse(reader, "this is no trace: its `format` is not \"" TRACE_FORMAT "\"");
  uint32_t version = reader_number(reader, reader->root, "version", 1);
  if (version > TRACE_TYPED)
    reader_refuse(reader, "the trace has version %u, and this program reads versions %u and %u",
                  version, TRACE_UNTYPED, TRACE_TYPED);
  uint32_t declared = version == TRACE_TYPED ? read_declarations(reader) : 0;
  Report report = {.proof = reader->proof, .uses_all_input = true};
  report.problem = as_remark(reader_string(reader, reader->root, "problem"));
  report.status = as_word(reader, reader_string(reader, reader->root, "status"), UPPER, "status");
  report.strategy = as_remark(reader_string(reader, reader->root, "strategy"));
  const cJSON *conjecture = reader_field(reader, reader->root, "conjecture");
  if (conjecture)
    report.conjecture = (ReportConjecture){reader_string(reader, conjecture, "name"),
                                           reader_number(reader, conjecture, "number", 1)};
  read_statistics(reader, &report);
  read_messages(reader, &report);
  read_answers(reader);
  report.further = trace_read_further(reader, as_remark);
  read_evidence(reader, &report);
  TptpProblem input = *reader->names;
  input.symbol_count = declared; /* the later ones are new, or have no type */
  report.input = memory_copy(context, &input, sizeof input);
  return report;
}
