#include "evidence/trace/further.h"

#include <string.h>

#include "base/json.h"
#include "evidence/skolems.h"

/* The fields that can have an ending. */
enum { OF_ANSWERS = 1, OF_NEED = 2, OF_CONFLICT = 4, OF_ALL = 7 };

static const struct {
  const char *name;
  unsigned fields;
} ENDINGS[ENDING_COUNT] = {
    [ENDING_NONE] = {"none", 0},
    [ENDING_COMPLETE] = {"complete", OF_ANSWERS | OF_CONFLICT},
    [ENDING_MORE] = {"more", OF_ANSWERS},
    [ENDING_ENOUGH] = {"enough", OF_ANSWERS},
    [ENDING_NO_QUESTION] = {"no_question", OF_ANSWERS},
    [ENDING_CONTRADICTION] = {"contradiction", OF_ANSWERS},
    [ENDING_MODEL] = {"model", OF_NEED},
    [ENDING_SATURATION] = {"saturation", OF_NEED},
    [ENDING_TIME] = {"time", OF_ALL},
    [ENDING_TICKS] = {"ticks", OF_ALL},
    [ENDING_MEMORY] = {"memory", OF_ALL},
    [ENDING_SIZE] = {"size", OF_ALL},
    [ENDING_INTERRUPT] = {"interrupt", OF_ALL},
    [ENDING_GAVE_UP] = {"gave_up", OF_ALL},
};

const char *ending_name(Ending ending) {
  return ENDINGS[ending].name;
}

/* ---- Writing ---- */

static void write_term(Text *text, const char *key, const Proof *proof, SyntaxTree term) {
  Text scratch = {.context = text->context};
  syntax_print(&scratch, proof->syntax, term);
  json_string(text, key, text_string(&scratch));
  text_free(&scratch);
}

static void write_answers(Text *text, const Proof *proof) {
  json_field(text, "answers");
  json_open_array(text, NULL);
  for (uint32_t i = 0; i < proof_answer_count(proof); i++) {
    if (i)
      json_line(text);
    json_open_array(text, NULL);
    vec_each (SyntaxTrees, tuple, proof_answer(proof, i)) {
      json_open_array(text, NULL);
      vec_each (SyntaxTree, term, tuple)
        write_term(text, NULL, proof, *term);
      json_close_array(text);
    }
    json_close_array(text);
  }
  json_close_array(text);
}

static void write_skolems(Text *text, const Proof *proof) {
  SkolemIndex index = skolem_index(text->context, proof);
  Skolems skolems = skolems_of_answers(&index, 0, proof_answer_count(proof));
  if (!skolems.count)
    return;
  json_field(text, "skolems");
  json_open_array(text, NULL);
  vec_each (const Skolem, skolem, &skolems) {
    json_line(text);
    json_open_object(text, NULL);
    json_string(text, "symbol", skolem->step->symbol);
    write_term(text, "term", proof, skolem->step->term);
    json_string(text, "variable", skolem->variable);
    json_string(text, "formula", skolem->formula);
    json_close_object(text);
  }
  json_close_array(text);
}

static void write_minimality(Text *text, const Minimality *minimality) {
  json_field(text, "minimized");
  json_open_object(text, NULL);
  json_count(text, "from", minimality->before);
  if (minimality->smaller)
    json_string(text, "smaller_search", ending_name(minimality->smaller));
  json_open_array(text, "formulas");
  vec_each (const Need, need, &minimality->needs) {
    json_line(text);
    json_open_object(text, NULL);
    json_string(text, "name", need->name);
    json_string(text, "without", ending_name(need->ending));
    json_close_object(text);
  }
  json_close_array(text);
  json_close_object(text);
}

void trace_write_further(Text *text, const Report *report) {
  const Further *further = &report->further;
  if (proof_answer_count(report->proof)) {
    write_answers(text, report->proof);
    write_skolems(text, report->proof);
  }
  if (further->answers) {
    json_field(text, "answer_search");
    json_string(text, NULL, ending_name(further->answers));
  }
  if (further->ignores_goal) {
    json_field(text, "uses_goal");
    json_boolean(text, NULL, false);
  }
  if (further->minimality.before)
    write_minimality(text, &further->minimality);
}

/* ---- Reading ---- */

static Ending read_ending(Reader *reader, const cJSON *object, const char *key, unsigned field) {
  const char *name = field == OF_NEED ? reader_string(reader, object, key)
                                      : reader_optional_string(reader, object, key);
  if (!name)
    return ENDING_NONE;
  for (Ending ending = ENDING_NONE; ending < ENDING_COUNT; ending++)
    if (ENDINGS[ending].fields & field && !strcmp(ENDINGS[ending].name, name))
      return ending;
  reader_refuse(reader, "`%s` cannot be '%.40s'", key, name);
}

Further trace_read_further(Reader *reader, const char *(*as_remark)(char *text)) {
  const cJSON *uses_goal = reader_field(reader, reader->root, "uses_goal");
  if (uses_goal && !cJSON_IsBool(uses_goal))
    reader_refuse(reader, "`uses_goal` is neither true nor false");
  Further further = {.ignores_goal = cJSON_IsFalse(uses_goal),
                     .answers = read_ending(reader, reader->root, "answer_search", OF_ANSWERS)};
  const cJSON *minimized = reader_field(reader, reader->root, "minimized");
  if (!minimized)
    return further;
  Minimality *minimality = &further.minimality;
  minimality->before = reader_number(reader, minimized, "from", 1);
  minimality->smaller = read_ending(reader, minimized, "smaller_search", OF_CONFLICT);
  for (const cJSON *item = reader_list(reader, minimized, "formulas"); item; item = item->next) {
    Need need = {as_remark(reader_string(reader, item, "name")),
                 read_ending(reader, item, "without", OF_NEED)};
    vec_push(reader->context, &minimality->needs, need);
  }
  return further;
}
