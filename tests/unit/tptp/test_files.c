/* Files and includes. Each test runs in a new folder. */
#include "tests/unit/tptp/reading.h"

#include <ftw.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

static int enter_folder(void **state) {
  char *folder = strdup("/tmp/resolvent-XXXXXX");
  *state = folder;
  return !mkdtemp(folder) || chdir(folder);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
  (void)status, (void)kind, (void)walk;
  return remove(path);
}

static int leave_folder(void **state) {
  int failed = chdir("/") || nftw(*state, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
  free(*state);
  return failed;
}

static void save(const char *path, const char *text) {
  for (const char *slash = path; (slash = strchr(slash + 1, '/'));) {
    char folder[256];
    snprintf(folder, sizeof folder, "%.*s", (int)(slash - path), path);
    mkdir(folder, S_IRWXU);
  }
  FILE *file = fopen(path, "w");
  fputs(text, file);
  fclose(file);
}

static void append_packed(const char *path, const char *text) {
  gzFile file = gzopen(path, "a");
  gzputs(file, text);
  gzclose(file);
}

static const TptpSearchPath search = {.include_dir = "option", .tptp_root = "library"};

static void assert_file_reads(const char *path, const char *expected) {
  TptpProblem *problem = tptp_new(NULL);
  TptpMessage error;
  if (!tptp_read_file(problem, path, &search, &error))
    fail_msg("%s", error.cause);
  assert_problem(problem, expected);
  tptp_free(problem);
}

static TptpMessage assert_unusable(const char *path, const char *cause) {
  TptpProblem *problem = tptp_new(NULL);
  TptpMessage error;
  assert_false(tptp_read_file(problem, path, &search, &error));
  assert_contains(error.cause, cause);
  assert_int_equal(error.status, TPTP_INPUT_ERROR);
  tptp_free(problem);
  return error;
}

static void includes_are_looked_for_in_order(void **state) {
  (void)state;
  const char *const places[][2] = {{"tree/Problems/A/a.ax", "beside"},
                                   {"option/a.ax", "option"},
                                   {"library/a.ax", "library"},
                                   {"a.ax", "working"},
                                   {"tree/a.ax", "root"}};
  save("tree/Problems/A/a.p", "include('a.ax').");
  assert_unusable("tree/Problems/A/a.p", "cannot find the included file 'a.ax'");
  for (size_t i = sizeof places / sizeof *places; i-- > 0;) {
    char text[64];
    snprintf(text, sizeof text, "cnf(a,axiom,%s).", places[i][1]);
    save(places[i][0], text);
    assert_file_reads("tree/Problems/A/a.p", places[i][1]);
  }
}

static void selections_filter_nested_includes(void **state) {
  (void)state;
  save("inner.ax", "cnf(1,axiom,one). tff(t,type,a:$i). cnf(2,axiom,two). cnf(3,axiom,three).");
  save("outer.ax", "include('inner.ax',[1,2]). cnf(b,axiom,b). cnf(c,axiom,c).");
  save("a.p", "include('outer.ax',['c',2,c]). cnf(d,axiom,d). include('outer.ax',*).");
  assert_file_reads("a.p", "two; c; d; one; two; b; c");
  save("a.p", "include('outer.ax',[b,3]).");
  assert_int_equal(assert_unusable("a.p", "no formula named `3`").column, 23);
}

static void error_names_the_included_file(void **state) {
  (void)state;
  save("mes théories/it's.ax", "\nfof(a,axiom,p(X)).");
  save("a.p", "include('mes théories/it\\'s.ax').");
  TptpMessage error = assert_unusable("a.p", "unbound");
  assert_string_equal(error.file, "mes théories/it's.ax");
  assert_int_equal(error.line, 2);
}

static void cycles_are_found_under_any_name(void **state) {
  (void)state;
  save("a.p", "include('b.ax').");
  save("b.ax", "include('link.ax').");
  assert_int_equal(symlink("a.p", "link.ax"), 0);
  assert_unusable("a.p", "include cycle");
}

static void include_limits(void **state) {
  (void)state;
  for (int i = 0; i <= TPTP_MAX_INCLUDE_DEPTH; i++) {
    char path[32], text[32];
    snprintf(path, sizeof path, "%d", i);
    snprintf(text, sizeof text, "include('%d').", i + 1);
    save(path, text);
  }
  save("201", "cnf(a,axiom,bottom).");
  assert_file_reads("1", "bottom");
  assert_unusable("0", "too many levels of includes");
  char *text = nest("", "include('201').", "", "", "", TPTP_MAX_INCLUDES + 1);
  assert_refused(text, TPTP_INPUT_ERROR, "too many includes");
  free(text);
}

static void gzip(void **state) {
  (void)state;
  append_packed("a.ax.gz", "cnf(a,axiom,p).\ncnf(b,");
  append_packed("a.ax.gz", "axiom,q).");
  append_packed("a.p", "include('a.ax').");
  assert_file_reads("a.p", "p; q");
  struct stat status;
  assert_int_equal(stat("a.ax.gz", &status), 0);
  assert_int_equal(truncate("a.ax.gz", status.st_size - 8), 0);
  assert_unusable("a.p", "cut short");
  FILE *file = fopen("a.ax.gz", "a");
  fputs("checksum", file);
  fclose(file);
  assert_unusable("a.p", "damaged");
}

static void things_that_are_no_problem_file(void **state) {
  (void)state;
  assert_unusable(".", "is a folder");
  assert_unusable("absent.p", "No such file");
  save("huge.p", "");
  assert_int_equal(truncate("huge.p", TPTP_MAX_INPUT + 1), 0);
  assert_unusable("huge.p", "too many bytes of input");
}

#define folder_test(test) cmocka_unit_test_setup_teardown(test, enter_folder, leave_folder)

int main(void) {
  const struct CMUnitTest tests[] = {
      folder_test(includes_are_looked_for_in_order),
      folder_test(selections_filter_nested_includes),
      folder_test(error_names_the_included_file),
      folder_test(cycles_are_found_under_any_name),
      folder_test(include_limits),
      folder_test(gzip),
      folder_test(things_that_are_no_problem_file),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
