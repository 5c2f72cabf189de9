#include "tests/support/test.h"

#include "base/stack.h"

typedef struct {
  const struct CMUnitTest *tests;
  size_t count;
  int failed;
} Group;

static void run_group(void *argument) {
  Group *group = argument;
  group->failed = _cmocka_run_group_tests("tests", group->tests, group->count, NULL, NULL);
}

int run_deep(const struct CMUnitTest *tests, size_t count) {
  Group group = {tests, count, 0};
  return stack_run_deep(run_group, &group) ? group.failed : 1;
}
