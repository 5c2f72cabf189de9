/* cmocka, after the headers that it needs, and a way to run it. */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include <cmocka.h>

/* Like fail_msg, which cuts a message off after a kilobyte. */
#define fail_at_length(...) (fprintf(stderr, __VA_ARGS__), fputc('\n', stderr), fail())

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Runs the tests on a deep stack, as the prover runs, and returns how many failed. */
int run_deep(const struct CMUnitTest *tests, size_t count);
#define run_tests_deep(tests) run_deep(tests, COUNT_OF(tests))

#endif
