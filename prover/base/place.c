#include "base/place.h"

#include <ctype.h>
#include <stdio.h>

#include "tptp/encoding.h"

enum { AROUND_CARET = 100 };

TptpMessage place_message(const char *name, const char *text, size_t length, size_t offset,
                          TptpStatus status, const char *cause) {
  TptpMessage message = {.status = status, .line = 1, .column = 1};
  snprintf(message.file, sizeof message.file, "%s", name);
  snprintf(message.cause, sizeof message.cause, "%s", cause);
  size_t first = 0, used = 0;
  for (size_t at = 0; at < offset; at++) {
    message.column += !tptp_is_continuation(text[at]);
    if (text[at] == '\n') {
      message.line++;
      message.column = 1;
      first = at + 1;
    }
  }
  if (offset - first > AROUND_CARET)
    first = offset - AROUND_CARET;
  while (first < offset && tptp_is_continuation(text[first]))
    first++;
  for (size_t at = first; at < length && text[at] != '\n'; at++) {
    if (used + 1 == sizeof message.excerpt ||
        (at > offset + AROUND_CARET && !tptp_is_continuation(text[at])))
      break;
    message.excerpt[used++] = iscntrl((unsigned char)text[at]) ? ' ' : text[at];
    message.caret += at < offset && !tptp_is_continuation(text[at]);
  }
  return message;
}

size_t place_offset(const char *text, size_t length, const TptpMessage *message) {
  size_t at = 0;
  for (uint32_t line = message->line; at < length && line > 1; at++)
    line -= text[at] == '\n';
  for (uint32_t column = message->column; at < length && column > 1; column--)
    do
      at++;
    while (at < length && tptp_is_continuation(text[at]));
  return at;
}
