#include "base/json.h"
#include "evidence/trace/certificate.h"

static void write_lists(Text *text, const char *key, const NumberLists *lists) {
  json_open_array(text, key);
  vec_each (Numbers, list, lists) {
    json_open_array(text, NULL);
    vec_each (uint32_t, number, list)
      json_count(text, NULL, *number);
    json_close_array(text);
  }
  json_close_array(text);
}

static void write_skolems(Text *text, const Certificate *certificate) {
  Text term = {.context = text->context};
  json_open_array(text, "skolems");
  vec_each (SkolemTerms, skolems, &certificate->skolems) {
    json_line(text);
    json_open_object(text, NULL);
    json_count(text, "step", skolems->step);
    json_open_array(text, "terms");
    vec_each (SyntaxTree, tree, &skolems->terms) {
      term.length = 0;
      syntax_print(&term, certificate->derivation.syntax, *tree);
      json_string(text, NULL, text_string(&term));
    }
    json_close_array(text);
    json_close_object(text);
  }
  json_close_array(text);
  text_free(&term);
}

static void write_ordering(Text *text, const Certificate *certificate) {
  json_open_object(text, "ordering");
  json_string(text, "kind", certificate->is_lpo ? "lpo" : "kbo");
  json_open_array(text, "precedence");
  vec_each (PrecedenceEntry, entry, &certificate->precedence) {
    json_line(text);
    json_open_object(text, NULL);
    json_string(text, "name", entry->name);
    json_count(text, "arity", entry->arity);
    json_string(text, "kind", entry->kind);
    if (entry->weight != 1)
      json_count(text, "weight", entry->weight);
    if (entry->level)
      json_count(text, "level", entry->level);
    json_close_object(text);
  }
  json_close_array(text);
  json_close_object(text);
}

static void write_witness(Text *text, const RedundancyWitness *witness) {
  json_line(text);
  json_open_object(text, NULL);
  json_string(text, "rule", witness->rule);
  write_lists(text, "premises", &witness->premises);
  if (witness->rewrites.count)
    write_lists(text, "rewrites", &witness->rewrites);
  if (witness->subsumer) {
    json_count(text, "subsumer", witness->subsumer);
    write_lists(text, "onto", &witness->onto);
  }
  json_close_object(text);
}

void trace_write_certificate(Text *text, const Certificate *certificate) {
  json_field(text, "certificate");
  json_open_object(text, NULL);
  if (certificate->is_rewrite_system)
    json_boolean(text, "rewrite_system", true);
  write_ordering(text, certificate);
  write_lists(text, "selection", &certificate->selection);
  json_open_array(text, "steps");
  trace_write_steps(text, &certificate->derivation);
  json_close_array(text);
  write_skolems(text, certificate);
  json_open_array(text, "witnesses");
  vec_each (RedundancyWitness, witness, &certificate->witnesses)
    write_witness(text, witness);
  json_close_array(text);
  json_close_object(text);
}
