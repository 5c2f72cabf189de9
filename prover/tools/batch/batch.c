#include "tools/batch/batch.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/map.h"
#include "base/utf8.h"
#include "tools/batch/escape.h"

void batch_fail_at(Batch *batch, const char *file, uint32_t line, uint32_t column,
                   const char *format, ...) {
  TptpMessage *error = &batch->error;
  *error = (TptpMessage){.status = TPTP_INPUT_ERROR, .line = line, .column = column};
  snprintf(error->file, sizeof error->file, "%s", file);
  va_list values;
  va_start(values, format);
  vsnprintf(error->cause, sizeof error->cause, format, values);
  va_end(values);
  context_halt(batch->context, HALT_INPUT);
}

void batch_fail_system(Batch *batch, const char *verb, const char *object) {
  batch_fail(batch, "cannot %s %s: %s", verb, object, strerror(errno));
}

const char *batch_describe_settings(Batch *batch) {
  const Settings *settings = &batch->settings;
  Text text = {.context = batch->context};
  text_format(&text, "-t %g -m %" PRIu64, settings->seconds, settings->megabytes);
  if (settings->ticks)
    text_format(&text, " --ticks %" PRIu64, settings->ticks);
  if (settings->check)
    text_add(&text, settings->certify ? " --certify" : " --check");
  if (settings->model)
    text_add(&text, " --model");
  if (settings->strategy)
    text_format(&text, " --strategy %s", shell_quoted(batch->context, settings->strategy));
  if (settings->prover)
    text_format(&text, " --prover %s", shell_quoted(batch->context, settings->prover));
  return printable(batch->context, text_string(&text));
}

Text batch_read(Batch *batch, int file, const char *path) {
  Text text = {.context = batch->context};
  char buffer[1 << 14];
  ssize_t size;
  while ((size = read(file, buffer, sizeof buffer)) > 0)
    text_append(&text, buffer, (size_t)size);
  if (size < 0)
    batch_fail_system(batch, "read", path);
  return text;
}

Text batch_read_path(Batch *batch, const char *path) {
  int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file < 0)
    batch_fail_system(batch, "read", path);
  Text text = batch_read(batch, file, path);
  close(file);
  text_narrow(&text);
  static const char mark[] = "\xef\xbb\xbf";
  if (!strncmp(text_string(&text), mark, strlen(mark))) {
    text.length -= strlen(mark);
    memmove(text.bytes, text.bytes + strlen(mark), text.length + 1);
  }
  return text;
}

const char *folder_of(Batch *batch, const char *path) {
  const char *slash = strrchr(path, '/');
  return !slash          ? "."
         : slash == path ? "/"
                         : string_format(batch->context, "%.*s", (int)(slash - path), path);
}

uint64_t file_identity(const char *path) {
  struct stat file;
  if (stat(path, &file) || !S_ISREG(file.st_mode))
    return 0;
  return hash_mix(hash_mix(1, file.st_dev), file.st_ino);
}

bool is_same_file(const char *first, const char *second) {
  struct stat one, other;
  if (stat(first, &one) || stat(second, &other))
    return !strcmp(first, second);
  return S_ISREG(one.st_mode) && one.st_dev == other.st_dev && one.st_ino == other.st_ino;
}

bool write_whole(int file, const char *bytes, size_t length) {
  while (length) {
    ssize_t size = write(file, bytes, length);
    if (size < 0)
      return false;
    bytes += size;
    length -= (size_t)size;
  }
  return true;
}
