#include "tools/explain/input.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/place.h"
#include "tptp/encoding.h"

enum { BLOCK = 1 << 16, PATIENCE_MILLISECONDS = 50 };

InputText input_of_text(const char *name, const char *text, size_t length) {
  return (InputText){name, text, length, 0, length};
}

InputText input_of_string(const char *name, const char *string) {
  return input_of_text(name, string, strlen(string));
}

InputText input_of_bytes(Workspace *workspace, const char *name, const char *bytes, size_t count) {
  const unsigned char *raw = (const unsigned char *)bytes;
  TptpEncoding encoding = count ? tptp_detect_encoding(raw, count) : TPTP_UTF8;
  Text text = {.context = workspace->context};
  uint32_t character = 0;
  for (size_t at = 0; at < count;) {
    bool is_first = !at, after_return = character == '\r';
    char encoded[TPTP_LONGEST_CHARACTER];
    at += tptp_decode(encoding, raw + at, count - at, &character);
    if (!character || character == TPTP_NO_CHARACTER) {
      InputText good = input_of_text(name, text_string(&text), text.length);
      input_refuse(workspace, &good, good.end, "this is a binary or packed file: it must be text");
    }
    if (!(is_first && character == TPTP_BYTE_ORDER_MARK) && !(after_return && character == '\n'))
      text_append(&text, encoded, tptp_encode(character == '\r' ? '\n' : character, encoded));
  }
  return input_of_text(name, text_string(&text), text.length);
}

static _Noreturn void refuse_file(Workspace *workspace, const char *name) {
  TptpMessage error = {.status = TPTP_INPUT_ERROR};
  snprintf(error.cause, sizeof error.cause, "cannot read it: %s", strerror(errno));
  snprintf(error.file, sizeof error.file, "%s", name);
  workspace_refuse(workspace, &error);
}

static void close_file(void *descriptor) {
  if (*(int *)descriptor > STDIN_FILENO)
    close(*(int *)descriptor);
}

/* Whether a zero character stands at or after *checked, which moves on to the end. */
static bool has_zero(const Text *text, size_t *checked) {
  static const char zero[TPTP_LONGEST_CHARACTER] = {0};
  if (text->length < sizeof zero)
    return false;
  size_t width = tptp_detect_encoding((const unsigned char *)text->bytes, text->length).width;
  for (; *checked + width <= text->length; *checked += width)
    if (!text->bytes[*checked] && !memcmp(text->bytes + *checked, zero, width))
      return true;
  return false;
}

InputText input_of_file(Workspace *workspace, const char *path) {
  Context *context = workspace->context;
  bool is_standard = !strcmp(path, "-");
  const char *name = is_standard ? "<stdin>" : path;
  int *descriptor = memory_new(context, int, 1);
  context_defer(context, close_file, descriptor);
  *descriptor = is_standard ? STDIN_FILENO : open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  if (*descriptor < 0)
    refuse_file(workspace, name);
  Text text = {.context = context};
  char block[BLOCK];
  size_t checked = 0;
  /* Binary input may never end, and what has come of it is enough to refuse it. */
  for (ssize_t count = -1; count && !has_zero(&text, &checked);) {
    context_poll(context); /* the limits hold while a pipe is silent */
    if (poll(&(struct pollfd){.fd = *descriptor, .events = POLLIN}, 1, PATIENCE_MILLISECONDS) < 1)
      continue;
    count = read(*descriptor, block, sizeof block);
    if (count < 0 && errno != EINTR && errno != EAGAIN)
      refuse_file(workspace, name);
    if (count > 0)
      text_append(&text, block, (size_t)count);
  }
  InputText input = input_of_bytes(workspace, name, text_string(&text), text.length);
  text_free(&text);
  return input;
}

static TptpMessage message_at(const InputText *input, size_t offset, TptpStatus status,
                              const char *cause) {
  return place_message(input->name, input->text, input->length, offset, status, cause);
}

void input_refuse(Workspace *workspace, const InputText *input, size_t offset, const char *format,
                  ...) {
  char cause[sizeof workspace->error.cause];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  TptpMessage error = message_at(input, offset, TPTP_INPUT_ERROR, cause);
  workspace_refuse(workspace, &error);
}

/* The offset after the closed comment that starts at `at`, or `at` if none does. */
static size_t after_comment(const InputText *input, size_t at) {
  const char *here = input->text + at;
  size_t left = input->end - at;
  if (*here == '%') {
    const char *end = memchr(here, '\n', left);
    return end ? (size_t)(end - input->text) : input->end;
  }
  if (left < 2 || here[0] != '/' || here[1] != '*')
    return at;
  const char *end = memmem(here + 2, left - 2, "*/", 2);
  return end ? (size_t)(end + 2 - input->text) : at;
}

size_t input_skip_blanks(const InputText *input, size_t at) {
  while (at < input->end) {
    size_t next = isspace((unsigned char)input->text[at]) ? at + 1 : after_comment(input, at);
    if (next == at)
      break;
    at = next;
  }
  return at;
}

size_t input_find(const InputText *input, const char *marks) {
  size_t depth = 0;
  char quote = 0;
  for (size_t at = input->start; at < input->end; at++) {
    char byte = input->text[at];
    if (quote) {
      at += byte == '\\';
      if (byte == quote)
        quote = 0;
    } else if (byte == '%' || (byte == '/' && at + 1 < input->end && input->text[at + 1] == '*')) {
      size_t next = after_comment(input, at);
      at = (next > at ? next : input->end) - 1;
    } else if (!depth && byte && strchr(marks, byte)) {
      return at;
    } else if (byte == '\'' || byte == '"') {
      quote = byte;
    } else {
      depth += byte == '(' || byte == '[';
      depth -= depth && (byte == ')' || byte == ']');
    }
  }
  return input->end;
}

bool input_split(InputText *input, const char *separators, InputText *piece) {
  input->start = input_skip_blanks(input, input->start);
  if (input->start == input->end)
    return false;
  *piece = *input;
  piece->end = input_find(input, separators);
  input->start = piece->end + (piece->end < input->end);
  return true;
}

const TptpNode *input_parse(Workspace *workspace, const InputText *input, TptpFragment fragment) {
  TptpMessage error;
  const char *text = input->text + input->start;
  size_t length = input->end - input->start;
  tick(workspace->context, 20 + length);
  const TptpNode *root =
      notation_parse(&workspace->notation, fragment, input->name, text, length, &error);
  if (!root) {
    if (error.line)
      error = message_at(input, input->start + place_offset(text, length, &error), error.status,
                         error.cause);
    workspace_refuse(workspace, &error);
  }
  workspace_adopt_symbols(workspace);
  return root;
}

Term input_term(Workspace *workspace, const InputText *input) {
  return workspace_term(workspace, input_parse(workspace, input, TPTP_A_TERM));
}

Literals input_clause(Workspace *workspace, const InputText *input) {
  const TptpNode *root = input_parse(workspace, input, TPTP_A_CLAUSE);
  Literals literals = {0};
  for (const TptpNode *node = root + (root->kind == TPTP_OR); node < root + root->size;
       node += node->size) {
    bool negative = node->kind == TPTP_NOT;
    if (node[negative].kind == TPTP_APPLY) {
      Term atom = workspace_term(workspace, node + negative);
      vec_push(workspace->context, &literals, literal_make(atom, negative));
    } else if ((node[negative].kind == TPTP_TRUE) != negative) {
      input_refuse(workspace, input, input->start,
                   "this clause has a literal that is always true: leave it out");
    }
  }
  return literals;
}

void input_read_problem(Workspace *workspace, const char *path, const TptpSearchPath *search) {
  TptpMessage error;
  if (!tptp_read_file(workspace->problem, path, search, &error))
    workspace_refuse(workspace, &error);
}
