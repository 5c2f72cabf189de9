/* Resolvent is asked for its JSON trace, which the worker checks; so proving and checking are timed
 * apart, and share no memory. Another prover is read for its "SZS status" lines. */
#include "tools/batch/attempt.h"

#include <ctype.h>
#include <fcntl.h>
#include <inttypes.h>
#include <math.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "tools/batch/escape.h"
#include "tools/batch/keep.h"
#include "tools/batch/process.h"
#include "tools/batch/record.h"
#include "tools/batch/script.h"
#include "tools/batch/sources.h"
#include "tools/batch/verify.h"

/* This very program, even if its file has been replaced since the run began. */
static const char self[] = "/proc/self/exe";

/* Resolvent keeps its own limits, and is ended only when it is well past them. */
enum { OWN_GRACE_SECONDS = 5, GRACE_MEGABYTES = 64 };
enum { STATUS_SIZE = 48, MOST_WORDS = 16, OWN_FAULT = 3, SHELL_SIGNALS = 128 };

static ProblemResult result_for(Batch *batch, const Entry *entry) {
  ProblemResult result = result_blank();
  result.problem = entry->name;
  result.group = entry->group;
  result.expected = entry->expected;
  result.fingerprint = sources_visit(&(Sources){.batch = batch}, entry->path);
  result.settings = batch_describe_settings(batch);
  return result;
}

ProblemResult attempt_crashed(Batch *batch, const Entry *entry, const char *message) {
  ProblemResult result = result_for(batch, entry);
  result.status = "Crash";
  result.message = message;
  result.seconds = 0;
  return result;
}

static const char *first_line(Batch *batch, const char *text) {
  text += strspn(text, "\r\n");
  return printable(batch->context,
                   string_format(batch->context, "%.*s", (int)strcspn(text, "\r\n"), text));
}

/* Joins the status that the prover printed, or "", with the way that it ended. */
static void conclude(Batch *batch, ProblemResult *result, const Process *process,
                     const char *status) {
  result->seconds = process->seconds;
  result->cpu_seconds = process->cpu_seconds;
  result->megabytes = round(process->megabytes * 10) / 10;
  result->status = status_named(status) ? status_named(status) : printable(batch->context, status);
  const char *complaint = first_line(batch, process->complaint);
  const char *colon = *process->complaint ? ": " : "";
  if (process->ending != ENDED_BY_ITSELF) {
    if (!status_is_verdict(status))
      result->status = process->ending == ENDED_BY_TIME ? "Timeout" : "MemoryOut";
    result->message = "killed at its limit";
  } else if (process->signal) {
    result->status = "Crash";
    result->message =
        string_format(batch->context, "%s%s%s", strsignal(process->signal), colon, complaint);
  } else if (!*status) {
    result->status = "NoStatus";
    result->message =
        string_format(batch->context, "exit status %d%s%s", process->exit_status, colon, complaint);
  }
  result->judgement = judge(result->expected, result->status);
  if (result->judgement == JUDGED_ERROR && !*result->message)
    result->message = complaint;
}

/* Another prover. */

typedef struct {
  unsigned matched, length; /* of the marker, and of the word after it */
  char word[STATUS_SIZE], status[STATUS_SIZE];
} Scanner;

/* Keeps the first verdict, else the last status: a portfolio prints one for each strategy. */
static void scan(void *user, const char *bytes, size_t length) {
  static const char marker[] = "SZS status ";
  Scanner *scanner = user;
  for (size_t i = 0; i < length; i++) {
    if (marker[scanner->matched]) {
      scanner->matched =
          bytes[i] == marker[scanner->matched] ? scanner->matched + 1 : bytes[i] == 'S';
    } else if (isalpha((unsigned char)bytes[i]) && scanner->length < STATUS_SIZE - 1) {
      scanner->word[scanner->length++] = bytes[i];
    } else if (scanner->length || bytes[i] != ' ') {
      scanner->word[scanner->length] = '\0';
      if (scanner->length && !status_is_verdict(scanner->status))
        memcpy(scanner->status, scanner->word, STATUS_SIZE);
      scanner->matched = scanner->length = 0;
    }
  }
}

static bool run_other(Batch *batch, const Entry *entry, ProblemResult *result) {
  const Settings *settings = &batch->settings;
  const char *words[] = {"sh", "-c", script_for_prover(batch), "sh", entry->path, NULL};
  Scanner scanner = {0};
  Process process = {"/bin/sh", words, .sink = scan, .user = &scanner};
  process.time_limit = settings->seconds > 0 ? settings->seconds * 1.05 + 0.05 : 0;
  process.memory_limit = (double)settings->megabytes * 1.1;
  process_run(batch, &process);
  scan(&scanner, "\n", 1);
  if (process.exit_status > SHELL_SIGNALS && process.exit_status < SHELL_SIGNALS + SIGRTMIN)
    process.signal = process.exit_status - SHELL_SIGNALS;
  /* Some provers leave their time limit to the kernel. */
  if (!process.ending && (process.signal == SIGXCPU || process.signal == SIGALRM))
    process.ending = ENDED_BY_TIME;
  conclude(batch, result, &process, scanner.status);
  return process.ending != ENDED_BY_REQUEST;
}

/* Resolvent. */

/* Then the exit status is 1 in spite of the verdict. Otherwise that is a sanitizer's report. */
static bool says_uncertified(const cJSON *trace) {
  static const char words[] = "the verdict is uncertified";
  bool says = strstr(record_string(trace, "note"), words);
  const cJSON *warning = NULL;
  cJSON_ArrayForEach(warning, cJSON_GetObjectItemCaseSensitive(trace, "warnings")) {
    says |= cJSON_IsString(warning) && strstr(warning->valuestring, words);
  }
  return says;
}

static bool run_resolvent(Batch *batch, const Entry *entry, ProblemResult *result, int runner) {
  const Settings *settings = &batch->settings;
  const char *words[MOST_WORDS] = {"resolvent", "prove", "--json"}, **word = words + 3;
  *word++ = string_format(batch->context, "--time-limit=%.6f", settings->seconds);
  *word++ = string_format(batch->context, "--memory-limit=%" PRIu64, settings->megabytes);
  if (settings->ticks)
    *word++ = string_format(batch->context, "--ticks=%" PRIu64, settings->ticks);
  if (settings->strategy)
    *word++ = string_format(batch->context, "--strategy=%s", settings->strategy);
  if (settings->certify)
    *word++ = "--certify";
  if (settings->model)
    *word++ = "--model";
  if (!settings->check && !settings->keeps_traces)
    *word++ = "--proof=none";
  *word = entry->path;
  Text output = {.context = batch->context};
  Process process = {settings->program ? settings->program : self, words, .sink = text_sink,
                     .user = &output};
  process.time_limit = settings->seconds > 0 ? settings->seconds + OWN_GRACE_SECONDS : 0;
  process.memory_limit =
      settings->megabytes ? (double)settings->megabytes * 1.25 + GRACE_MEGABYTES : 0;
  process_run(batch, &process);

  double start = clock_seconds();
  cJSON *trace = cJSON_Parse(text_string(&output));
  double parsing = clock_seconds() - start;
  const cJSON *error = cJSON_GetObjectItemCaseSensitive(trace, "error");
  result->message = first_line(batch, record_string(error, "message"));
  result->strategy = printable(batch->context, record_string(trace, "strategy"));
  result->ticks = record_number(cJSON_GetObjectItemCaseSensitive(trace, "statistics"), "ticks");
  /* A fault of our own, or a sanitizer's report after a verdict, fails whatever was printed. */
  const char *status = record_string(trace, "status");
  bool is_uncertified = settings->certify && says_uncertified(trace);
  bool faulty = process.exit_status >= OWN_FAULT ||
                (process.exit_status > is_uncertified && status_is_verdict(status));
  conclude(batch, result, &process, faulty && *status ? "Crash" : status);
  bool is_wanted = process.ending != ENDED_BY_REQUEST;
  if (is_wanted && settings->keeps_traces)
    keep_send(batch, runner, entry->name, text_string(&output));
  if (is_wanted && settings->check && status_is_verdict(result->status)) {
    verify(batch, entry->path, trace, result);
    result->check_seconds += parsing;
  }
  cJSON_Delete(trace);
  return is_wanted;
}

/* When the machine runs out of memory, the kernel should pick an attempt rather than the runner. */
static void volunteer_for_memory_shortage(void) {
  int file = open("/proc/self/oom_score_adj", O_WRONLY | O_CLOEXEC);
  if (file < 0)
    return;
  write_whole(file, "500", 3);
  close(file);
}

void attempt(Batch *batch, const Entry *entry, int output) {
  volunteer_for_memory_shortage();
  ProblemResult result = result_for(batch, entry);
  if (batch->settings.prover ? run_other(batch, entry, &result)
                             : run_resolvent(batch, entry, &result, output))
    result_send(batch, output, &result);
}
