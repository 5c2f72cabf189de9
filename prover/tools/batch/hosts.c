#include "tools/batch/hosts.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/json.h"
#include "tools/batch/escape.h"
#include "tools/batch/logins.h"
#include "tools/batch/process.h"
#include "tools/batch/record.h"
#include "tools/batch/sources.h"
#include "tools/batch/workers.h"

#define JOB_FORMAT "resolvent-job"
/* Version 2 adds `model` and `keep`, and 3 `certify`. A job is sent as the first that can say it.
 */
enum { JOB_VERSION = 3, OPEN_FOLDERS = 16 };

typedef struct {
  Batch *batch;
  const char *hosts;
  unsigned width;
  const ProblemSet *set;
  int output;
  const char *stage, *here; /* the folder of the jobs, and the working folder */
  Sources *sources;
} Shipment;

static const char *search_path(void) {
  const char *folders = getenv("PATH");
  return folders ? folders : "/usr/bin";
}

static void require_tool(Batch *batch, const char *tool, const char *package) {
  char *rest = memory_string(batch->context, search_path());
  while (rest)
    if (!access(string_format(batch->context, "%s/%s", strsep(&rest, ":"), tool), X_OK))
      return;
  batch_fail(batch, "--hosts needs `%s`: install the package %s", tool, package);
}

void hosts_require(Batch *batch, const char *path) {
  logins_count(batch, path);
  require_tool(batch, "parallel", "parallel");
  require_tool(batch, "rsync", "rsync");
}

static const char *absolute(const Shipment *shipment, const char *path) {
  return *path == '/' ? path
                      : string_format(shipment->batch->context, "%s/%s", shipment->here, path);
}

/* Makes the folders on the way to an absolute path under `files`, and returns the path there.
 * A ".." at the top stays at the top, as it does in the real tree. */
static const char *mirror(Batch *batch, const char *files, const char *path) {
  Text place = {.context = batch->context};
  text_add(&place, files);
  for (char *rest = memory_string(batch->context, path); rest;) {
    if (mkdir(text_string(&place), 0700) && errno != EEXIST)
      batch_fail_system(batch, "make", text_string(&place));
    const char *part = strsep(&rest, "/");
    if (!strcmp(part, "..") && place.length > strlen(files)) {
      place.length = (size_t)(strrchr(place.bytes, '/') - place.bytes);
      place.bytes[place.length] = '\0';
    } else if (*part && strcmp(part, ".") != 0 && strcmp(part, "..") != 0) {
      text_format(&place, "/%s", part);
    }
  }
  return text_take(&place);
}

static void link_file(const Shipment *shipment, const char *files, const char *path) {
  const char *source = absolute(shipment, path), *link = mirror(shipment->batch, files, source);
  if (symlink(source, link) && errno != EEXIST)
    batch_fail_system(shipment->batch, "make", link);
}

static void write_file(Batch *batch, const char *path, const char *text) {
  int file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
  if (file < 0 || !write_whole(file, text, strlen(text)) || close(file))
    batch_fail_system(batch, "write", path);
}

static const char *unless_empty(const char *string) {
  return string && *string ? string : NULL;
}

static void stage_job(const Shipment *shipment, const Entry *entry, const char *folder) {
  Batch *batch = shipment->batch;
  const Settings *settings = &batch->settings;
  const char *files = string_format(batch->context, "%s/files", folder), *library = getenv("TPTP");
  if (mkdir(folder, 0700))
    batch_fail_system(batch, "make", folder);
  mirror(batch, files, absolute(shipment, "."));
  link_file(shipment, files, entry->path);
  sources_visit(shipment->sources, entry->path);
  for (uint32_t i = 1; i < shipment->sources->paths.count; i++)
    link_file(shipment, files, shipment->sources->paths.items[i]);

  Text job = {.context = batch->context};
  json_open_object(&job, NULL);
  json_string(&job, "format", JOB_FORMAT);
  json_count(&job, "version",
             settings->certify                           ? 3
             : settings->model || settings->keeps_traces ? 2
                                                         : 1);
  json_bytes(&job, "folder", shipment->here);
  json_bytes(&job, "library", library ? absolute(shipment, library) : NULL);
  json_bytes(&job, "path", absolute(shipment, entry->path));
  json_string(&job, "name", entry->name);
  json_string(&job, "group", entry->group);
  json_string(&job, "expected", unless_empty(entry->expected));
  json_bytes(&job, "prover", settings->prover);
  json_bytes(&job, "strategy", unless_empty(settings->strategy));
  json_number(&job, "seconds", settings->seconds);
  json_count(&job, "megabytes", settings->megabytes);
  json_count(&job, "ticks", settings->ticks);
  json_count(&job, "check", settings->check);
  json_count(&job, "certify", settings->certify);
  json_count(&job, "model", settings->model);
  json_count(&job, "keep", settings->keeps_traces);
  text_add(&job, "}\n");
  write_file(batch, string_format(batch->context, "%s/job.json", folder), text_finish(&job));
}

static bool is_told_to_stop(void) {
  sigset_t pending;
  return !sigpending(&pending) && sigismember(&pending, SIGTERM);
}

static void forward(void *user, const char *bytes, size_t length) {
  const Shipment *shipment = user;
  write_whole(shipment->output, bytes, length);
}

/* The host `:` inherits this PATH, and so runs this very program, installed or not. */
static void offer_own_program(const Shipment *shipment) {
  Batch *batch = shipment->batch;
  const char *link = string_format(batch->context, "%s/resolvent", shipment->stage);
  if (symlink(string_format(batch->context, "/proc/%d/exe", (int)getpid()), link))
    batch_fail_system(batch, "make", link);
  setenv("PATH", string_format(batch->context, "%s:%s", shipment->stage, search_path()), true);
}

static void run_parallel(Shipment *shipment, const char *jobs) {
  Batch *batch = shipment->batch;
  const char *program = batch->settings.program ? batch->settings.program : "resolvent";
  Survey usable = logins_survey(batch, shipment->hosts, shipment->stage, !shipment->width);
  if (!*usable.text)
    return;
  const char *logins = string_format(batch->context, "%s/logins", shipment->stage);
  write_file(batch, logins, usable.text);
  if (!batch->settings.program)
    offer_own_program(shipment);
  /* A job is retried where it has not yet failed, so this many tries go round every host twice. */
  unsigned tries = 2 * logins_count(batch, logins) + 1;
  /* clang-format off */
  const char *common[] = {
      "parallel", "--plain",
      "--sshloginfile", logins,
      "--jobs", shipment->width ? string_format(batch->context, "%u", shipment->width) : "100%",
      "--retries", string_format(batch->context, "%u", tries),
      "--tmpdir", shipment->stage,
      "--arg-file", jobs, NULL};
  const char *remote[] = {
      "--workdir", "...", /* a folder of its own for each job, which --cleanup removes */
      "--transferfile", string_format(batch->context, "%s/./{}", shipment->stage),
      "--rsync-opts", "--recursive --relative --copy-links --compress",
      "--cleanup", NULL};
  const char *local[] = {"--workdir", shipment->stage, NULL};
  const char *command[] = {
      shell_quoted(batch->context, program), "batch", "--job", "{}",
      string_format(batch->context, "%s/{}", shell_quoted(batch->context, shipment->stage)), NULL};
  /* clang-format on */
  Words words = {0};
  words_add(batch, &words, common);
  words_add(batch, &words, usable.has_remote ? remote : local);
  words_add(batch, &words, command);
  Process process = {"parallel", words.items, .shows_errors = true, .sink = forward,
                     .user = shipment};
  process_run(batch, &process);
}

static void ship(void *argument) {
  Shipment *shipment = argument;
  Batch *batch = shipment->batch;
  Text names = {.context = batch->context};
  for (uint32_t i = 0; i < shipment->set->count; i++) {
    if (is_told_to_stop())
      return;
    stage_job(shipment, &shipment->set->items[i],
              string_format(batch->context, "%s/%u", shipment->stage, i));
    text_format(&names, "%u\n", i);
  }
  const char *jobs = string_format(batch->context, "%s/jobs", shipment->stage);
  write_file(batch, jobs, text_string(&names));
  run_parallel(shipment, jobs);
}

static int remove_item(const char *path, const struct stat *about, int kind, struct FTW *place) {
  (void)about;
  (void)kind;
  (void)place;
  remove(path);
  return 0;
}

static const char *working_folder(Batch *batch) {
  char folder[PATH_MAX];
  if (!getcwd(folder, sizeof folder))
    batch_fail_system(batch, "find", "the working folder");
  return memory_string(batch->context, folder);
}

void hosts_run(Batch *batch, const char *path, unsigned width, const ProblemSet *set, int output) {
  Shipment shipment = {batch,
                       path,
                       width,
                       set,
                       output,
                       .here = working_folder(batch),
                       .sources = &(Sources){.batch = batch}};
  const char *temporary = getenv("TMPDIR");
  char *stage = string_format(batch->context, "%s/resolvent-XXXXXX",
                              temporary && *temporary ? absolute(&shipment, temporary) : "/tmp");
  if (!mkdtemp(stage))
    batch_fail_system(batch, "make", stage);
  shipment.stage = stage;
  Halt halt = context_run(batch->context, ship, &shipment);
  nftw(stage, remove_item, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
  if (halt)
    context_halt(batch->context, halt);
}

static void delete_job(void *job) {
  cJSON_Delete(job);
}

Entry hosts_enter_job(Batch *batch, const char *folder) {
  const char *path = string_format(batch->context, "%s/job.json", folder);
  Text text = batch_read_path(batch, path);
  cJSON *job = cJSON_Parse(text_string(&text));
  context_defer(batch->context, delete_job, job);
  double seconds = record_number(job, "seconds"), megabytes = record_number(job, "megabytes"),
         ticks = record_number(job, "ticks"), version = record_number(job, "version");
  if (strcmp(record_string(job, "format"), JOB_FORMAT) != 0 || version < 1 ||
      version > JOB_VERSION || seconds < 0 || megabytes < 0 || ticks < 0)
    batch_fail_at(batch, path, 1, 1, "this is not a job of version 1 to %d", JOB_VERSION);
  batch->settings = (Settings){.prover = unless_empty(record_string(job, "prover")),
                               .strategy = unless_empty(record_string(job, "strategy")),
                               .seconds = seconds,
                               .megabytes = (uint64_t)megabytes,
                               .ticks = (uint64_t)ticks,
                               .check = record_number(job, "check") > 0,
                               .certify = record_number(job, "certify") > 0,
                               .model = record_number(job, "model") > 0,
                               .keeps_traces = record_number(job, "keep") > 0};
  if (chdir(folder))
    batch_fail_system(batch, "enter", folder);
  const char *files = string_format(batch->context, "%s/files", working_folder(batch));
  const char *inside = string_format(batch->context, "%s%s", files, record_string(job, "folder"));
  if (chdir(inside))
    batch_fail_system(batch, "enter", inside);
  if (*record_string(job, "library"))
    setenv("TPTP", string_format(batch->context, "%s%s", files, record_string(job, "library")),
           true);
  return (Entry){string_format(batch->context, "%s%s", files, record_string(job, "path")),
                 record_string(job, "name"), record_string(job, "group"),
                 record_string(job, "expected")};
}
