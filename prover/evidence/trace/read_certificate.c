#include <string.h>

#include "evidence/trace/certificate.h"

static NumberLists read_lists(Reader *reader, const cJSON *object, const char *key) {
  NumberLists lists = {0};
  for (const cJSON *item = reader_list(reader, object, key); item; item = item->next) {
    Numbers list = reader_as_numbers(reader, item, UINT32_MAX, key);
    vec_push(reader->context, &lists, list);
  }
  return lists;
}

static uint32_t optional_number(Reader *reader, const cJSON *object, const char *key,
                                uint32_t fallback) {
  return reader_field(reader, object, key) ? reader_number(reader, object, key, 0) : fallback;
}

static void read_ordering(Reader *reader, const cJSON *object, Certificate *certificate) {
  const char *kind = reader_string(reader, object, "kind");
  certificate->is_lpo = !strcmp(kind, "lpo");
  if (!certificate->is_lpo && strcmp(kind, "kbo") != 0)
    reader_refuse(reader, "the ordering is neither kbo nor lpo");
  for (const cJSON *item = reader_list(reader, object, "precedence"); item; item = item->next) {
    PrecedenceEntry entry = {.name = reader_string(reader, item, "name"),
                             .kind = reader_string(reader, item, "kind"),
                             .arity = reader_number(reader, item, "arity", 0),
                             .weight = optional_number(reader, item, "weight", 1),
                             .level = optional_number(reader, item, "level", 0)};
    vec_push(reader->context, &certificate->precedence, entry);
  }
}

static void read_skolems(Reader *reader, const cJSON *object, Certificate *certificate) {
  uint32_t id = reader_number(reader, object, "step", 1);
  SkolemTerms skolems = {.step = map_get(&reader->steps, id)};
  if (!skolems.step)
    reader_refuse(reader, "`skolems` names %u, which is no step", id);
  for (const cJSON *item = reader_list(reader, object, "terms"); item; item = item->next) {
    SyntaxTree term = trace_read_term_or_sort(reader, item, "terms");
    vec_push(reader->context, &skolems.terms, term);
  }
  vec_push(reader->context, &certificate->skolems, skolems);
}

static RedundancyWitness read_witness(Reader *reader, const cJSON *object) {
  RedundancyWitness witness = {.rule = reader_string(reader, object, "rule"),
                               .premises = read_lists(reader, object, "premises"),
                               .rewrites = read_lists(reader, object, "rewrites"),
                               .subsumer = optional_number(reader, object, "subsumer", 0),
                               .onto = read_lists(reader, object, "onto")};
  /* The steps are numbered anew as they are read. */
  if (!strcmp(witness.rule, "clause") && witness.premises.count &&
      witness.premises.items[0].count) {
    uint32_t *step = &witness.premises.items[0].items[0];
    *step = map_get(&reader->steps, *step);
  }
  return witness;
}

const Certificate *trace_read_certificate(Reader *reader, const cJSON *object) {
  Certificate *certificate = memory_new(reader->context, Certificate, 1);
  Proof *clauses = reader->proof;
  certificate->derivation = (Proof){reader->context, .syntax = clauses->syntax};
  reader->proof = &certificate->derivation;
  trace_read_steps(reader, reader_list(reader, object, "steps"));
  reader->proof = clauses;
  certificate->is_rewrite_system = cJSON_IsTrue(reader_field(reader, object, "rewrite_system"));
  read_ordering(reader, reader_field(reader, object, "ordering"), certificate);
  certificate->selection = read_lists(reader, object, "selection");
  for (const cJSON *item = reader_list(reader, object, "skolems"); item; item = item->next)
    read_skolems(reader, item, certificate);
  for (const cJSON *item = reader_list(reader, object, "witnesses"); item; item = item->next) {
    RedundancyWitness witness = read_witness(reader, item);
    vec_push(reader->context, &certificate->witnesses, witness);
  }
  return certificate;
}
