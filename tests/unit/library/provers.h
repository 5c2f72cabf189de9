/* For cmocka: a test whose state is a new prover. */
#ifndef TESTS_UNIT_LIBRARY_PROVERS_H
#define TESTS_UNIT_LIBRARY_PROVERS_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "resolvent.h"
#include "tests/library/problems.h"
#include "tests/support/test.h"

static inline int new_prover(void **state) {
  *state = resolvent_new();
  return !*state;
}

static inline int free_prover(void **state) {
  resolvent_free(*state);
  return 0;
}

#define prover_test(test) cmocka_unit_test_setup_teardown(test, new_prover, free_prover)

#define assert_contains(text, part)                                                                \
  do {                                                                                             \
    const char *whole = (text);                                                                    \
    if (!whole || !strstr(whole, part))                                                            \
      fail_msg("no `%s` in `%s`", part, whole ? whole : "NULL");                                   \
  } while (0)

#define assert_error(prover, expected, part)                                                       \
  do {                                                                                             \
    assert_non_null(resolvent_error(prover));                                                      \
    assert_contains(resolvent_error(prover)->cause, part);                                         \
    assert_int_equal(resolvent_error(prover)->status, expected);                                   \
  } while (0)

#endif
