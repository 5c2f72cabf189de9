/* What the parts of the regression runner share: its memory, its way to fail, and the settings.
 *
 *     set -> workers -> attempt -> result -> journal -> reports
 *                   \-> hosts --/
 *
 * Everything is allocated in the batch's context, and lives until that closes. */
#ifndef PROVER_TOOLS_BATCH_BATCH_H
#define PROVER_TOOLS_BATCH_BATCH_H

#include "base/text.h"
#include "base/vec.h"
#include "tptp/tptp.h"

typedef struct {
  const char *prover;   /* a shell command with {file} in it; NULL for Resolvent */
  const char *program;  /* which Resolvent; NULL for this one */
  const char *strategy; /* or NULL */
  double seconds;       /* each limit is for one problem; 0 is none */
  uint64_t megabytes, ticks;
  bool check, certify, model; /* `certify` comes with `check` */
  bool keeps_traces;          /* each is sent ahead of its result */
} Settings;

typedef struct {
  Context *context;
  Settings settings;
  TptpMessage error; /* set by batch_fail; until then its status is TPTP_OK */
} Batch;

/* Unwinds to context_run. Line 0 is no place. */
_Noreturn void batch_fail_at(Batch *batch, const char *file, uint32_t line, uint32_t column,
                             const char *format, ...) __attribute__((format(printf, 5, 6)));
#define batch_fail(batch, ...) batch_fail_at(batch, "", 0, 0, __VA_ARGS__)

/* Fails with "cannot VERB OBJECT", and the cause that errno names. */
_Noreturn void batch_fail_system(Batch *batch, const char *verb, const char *object);

/* The settings that decide a result, as options. Results merge only where these are equal. */
const char *batch_describe_settings(Batch *batch);

/* The bytes of an open file, to its end. `path` names it in a failure. */
Text batch_read(Batch *batch, int file, const char *path);

/* A text file without its byte-order mark. UTF-16 and UTF-32 become UTF-8. Other bytes stay as they
 * are, since they may spell a path. */
Text batch_read_path(Batch *batch, const char *path);

/* "." for a path without a slash. */
const char *folder_of(Batch *batch, const char *path);

/* A key for the regular file that the path leads to, or 0 if it leads to none. */
uint64_t file_identity(const char *path);

/* Whether both lead to one regular file. Paths that lead nowhere are compared as text. */
bool is_same_file(const char *first, const char *second);

/* Writes everything, or returns false with errno set. */
bool write_whole(int file, const char *bytes, size_t length);

#endif
