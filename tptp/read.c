/* The entry points of reading. Each read is a transaction: it succeeds, or the problem is rolled
 * back to what it was. */
#include "tptp/reader.h"

#include <string.h>

typedef struct {
  const char *path; /* or NULL for `text` */
  const char *text;
  size_t length;
  bool is_fragment;
  TptpFragment fragment;
  const TptpNode *tree; /* the result, for a fragment */
} Request;

static void open_input(TptpReader *reader, const Request *request) {
  TptpBytes bytes = {.descriptor = -1, .string = request->text, .string_length = request->length};
  bool is_path = request->path && strcmp(request->path, "-") != 0;
  if (request->path && !is_path)
    reader->name = "<stdin>";
  int failure = request->path ? tptp_bytes_open(&bytes, is_path ? request->path : NULL) : 0;
  if (failure)
    tptp_fail_system(reader, TPTP_NOWHERE, reader->name, failure);
  tptp_source_push(reader, bytes, reader->name, is_path);
}

static void parse_input(TptpReader *reader, Request *request) {
  open_input(reader, request);
  if (!reader->is_fragment) {
    uint32_t before = reader->problem->formula_count;
    tptp_parse_statements(reader);
    if (request->path && reader->problem->formula_count == before)
      tptp_warn(reader, TPTP_NOWHERE, "the input holds no formulas");
    return;
  }
  tptp_advance(reader);
  request->tree = tptp_parse_tree(reader, request->fragment);
  if (reader->token.kind != TOKEN_END)
    tptp_fail_expected(reader, "the end of the text");
}

static bool attempt(TptpReader *reader, Request *request) {
  if (setjmp(*reader->failure))
    return false;
  parse_input(reader, request);
  return true;
}

static bool transact(TptpProblem *problem, Request *request, const char *name,
                     const TptpSearchPath *search, TptpMessage *error) {
  jmp_buf failure;
  TptpReader reader = {.problem = problem,
                       .storage = problem->storage,
                       .search = search ? *search : (TptpSearchPath){0},
                       .is_fragment = request->is_fragment,
                       .name = name ? name : "<text>",
                       .error = error,
                       .failure = &failure};
  TptpMark mark = tptp_mark(problem);
  bool succeeded = attempt(&reader, request);
  while (reader.source)
    tptp_source_pop(&reader);
  if (!succeeded) {
    tptp_abandon_tree(problem->storage);
    tptp_roll_back(problem, mark);
  }
  tptp_trim(problem->storage);
  return succeeded;
}

bool tptp_read_file(TptpProblem *problem, const char *path, const TptpSearchPath *search,
                    TptpMessage *error) {
  return transact(problem, &(Request){.path = path}, path, search, error);
}

bool tptp_read_text(TptpProblem *problem, const char *name, const char *text, size_t length,
                    const TptpSearchPath *search, TptpMessage *error) {
  return transact(problem, &(Request){.text = text, .length = length}, name, search, error);
}

const TptpNode *tptp_parse(TptpProblem *problem, TptpFragment fragment, const char *name,
                           const char *text, size_t length, TptpMessage *error) {
  Request request = {.text = text, .length = length, .is_fragment = true, .fragment = fragment};
  return transact(problem, &request, name, NULL, error) ? request.tree : NULL;
}
