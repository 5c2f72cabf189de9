/* The bytes of a file, a pipe or a string, inflated if they are gzip. Nothing here waits for long
 * without asking the stop hook. */
#include "tptp/reader.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

enum { POLL_MILLISECONDS = 10, GZIP_ONLY = 16 + MAX_WBITS };

typedef struct TptpGzip {
  z_stream stream;
  bool between_members; /* `cat a.gz b.gz` is a gzip file too */
  size_t capacity;
  unsigned char packed[];
} TptpGzip;

int tptp_bytes_open(TptpBytes *bytes, const char *path) {
  /* Without O_NONBLOCK, opening a named pipe would wait for its writer. */
  int descriptor = path ? open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC | O_NOCTTY) : STDIN_FILENO;
  if (descriptor < 0)
    return errno;
  struct stat status = {0};
  int problem = fstat(descriptor, &status)        ? errno
                : S_ISDIR(status.st_mode)         ? EISDIR
                : status.st_size > TPTP_MAX_INPUT ? EFBIG
                                                  : 0;
  if (problem && path)
    close(descriptor);
  if (!problem)
    *bytes = (TptpBytes){.descriptor = descriptor,
                         .owned = path != NULL,
                         .may_block = !S_ISREG(status.st_mode),
                         .device = status.st_dev,
                         .inode = status.st_ino};
  return problem;
}

void tptp_bytes_close(const TptpHooks *hooks, TptpBytes *bytes) {
  if (bytes->owned)
    close(bytes->descriptor);
  if (bytes->gzip) {
    inflateEnd(&bytes->gzip->stream);
    tptp_release(hooks, bytes->gzip, sizeof *bytes->gzip + bytes->gzip->capacity);
  }
}

void tptp_fail_system(TptpReader *reader, TptpPlace place, const char *path, int number) {
  if (number == EFBIG)
    tptp_fail_limit(reader, place, "bytes of input", TPTP_MAX_INPUT);
  if (number == EISDIR)
    tptp_fail(reader, TPTP_INPUT_ERROR, place, "'%s' is a folder: name a problem file in it", path);
  char reason[128];
  tptp_fail(reader, TPTP_INPUT_ERROR, place, "cannot read '%s': %s", path,
            strerror_r(number, reason, sizeof reason));
}

static size_t read_plain(TptpReader *reader, TptpBytes *bytes, unsigned char *into,
                         size_t capacity) {
  if (bytes->descriptor < 0) {
    size_t count = bytes->string_length < capacity ? bytes->string_length : capacity;
    if (count) {
      tptp_poll_stop(reader);
      memcpy(into, bytes->string, count);
      bytes->string += count;
      bytes->string_length -= count;
    }
    return count;
  }
  for (;;) {
    tptp_poll_stop(reader);
    struct pollfd wait = {.fd = bytes->descriptor, .events = POLLIN};
    int ready = bytes->may_block ? poll(&wait, 1, POLL_MILLISECONDS) : 1;
    if (ready == 0)
      continue;
    ssize_t count = ready < 0 ? -1 : read(bytes->descriptor, into, capacity);
    if (count >= 0)
      return count;
    if (errno != EINTR && errno != EAGAIN)
      tptp_fail_system(reader, TPTP_NOWHERE, reader->source->name, errno);
  }
}

/* zlib does not say how large a block is when it frees it, so the size goes in front. */
typedef union {
  size_t size;
  max_align_t alignment;
} BlockHeader;

static void *allocate_for_zlib(void *hooks, unsigned count, unsigned item_size) {
  size_t size = sizeof(BlockHeader) + (size_t)count * item_size;
  BlockHeader *header = tptp_allocate(hooks, size);
  if (!header)
    return NULL;
  header->size = size;
  return header + 1;
}

static void release_for_zlib(void *hooks, void *memory) {
  BlockHeader *header = (BlockHeader *)memory - 1;
  tptp_release(hooks, header, header->size);
}

void tptp_bytes_unpack(TptpReader *reader, TptpBytes *bytes, const unsigned char *start,
                       size_t count) {
  size_t capacity = reader->source->raw_capacity;
  TptpGzip *gzip = tptp_allocate(&reader->storage->hooks, sizeof *gzip + capacity);
  tptp_need(reader, gzip);
  *gzip = (TptpGzip){.capacity = capacity,
                     .stream = {.next_in = gzip->packed,
                                .avail_in = count,
                                .zalloc = allocate_for_zlib,
                                .zfree = release_for_zlib,
                                .opaque = &reader->storage->hooks}};
  memcpy(gzip->packed, start, count);
  bytes->gzip = gzip;
  tptp_need(reader, inflateInit2(&gzip->stream, GZIP_ONLY) == Z_OK);
}

static void inflate_some(TptpReader *reader, TptpGzip *gzip) {
  z_stream *stream = &gzip->stream;
  if (gzip->between_members && *stream->next_in == 0) { /* padding, as tapes and tar leave it */
    stream->next_in++;
    stream->avail_in--;
    return;
  }
  tptp_poll_stop(reader);
  int result = inflate(stream, Z_NO_FLUSH);
  tptp_need(reader, result != Z_MEM_ERROR);
  if (result != Z_OK && result != Z_STREAM_END)
    tptp_fail(reader, TPTP_INPUT_ERROR, TPTP_NOWHERE, "the gzip data is damaged (%s)",
              stream->msg ? stream->msg : "unreadable");
  gzip->between_members = result == Z_STREAM_END;
  if (gzip->between_members)
    inflateReset(stream);
}

size_t tptp_bytes_read(TptpReader *reader, TptpBytes *bytes, unsigned char *into, size_t capacity) {
  TptpGzip *gzip = bytes->gzip;
  if (!gzip)
    return read_plain(reader, bytes, into, capacity);
  z_stream *stream = &gzip->stream;
  stream->next_out = into;
  stream->avail_out = capacity;
  while (stream->avail_out == capacity) {
    if (!stream->avail_in) {
      stream->next_in = gzip->packed;
      stream->avail_in = read_plain(reader, bytes, gzip->packed, gzip->capacity);
    }
    if (!stream->avail_in && gzip->between_members)
      break;
    if (!stream->avail_in)
      tptp_fail(reader, TPTP_INPUT_ERROR, TPTP_NOWHERE, "the gzip data is cut short");
    inflate_some(reader, gzip);
  }
  return capacity - stream->avail_out;
}
