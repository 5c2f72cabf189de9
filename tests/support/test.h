/* cmocka, after the headers that it needs, and a way to run it. */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Runs the tests on a deep stack, as the prover runs, and returns how many failed. */
int run_deep(const struct CMUnitTest *tests, size_t count);
#define run_tests_deep(tests) run_deep(tests, COUNT_OF(tests))

#endif
