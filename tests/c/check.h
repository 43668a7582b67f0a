// Assertions that NDEBUG does not remove. The first that fails names its place and ends the test.
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vfd.h>

#define CHECK(condition) check_true(__FILE__, __LINE__, #condition, (condition))
#define CHECK_EQUAL(actual, expected)                                                              \
    check_equal(__FILE__, __LINE__, #actual, (long long)(actual), (long long)(expected))
#define CHECK_STRING(actual, expected) check_string(__FILE__, __LINE__, #actual, actual, expected)
#define CHECK_STATUS(call, expected) check_status(__FILE__, __LINE__, #call, call, expected)
#define CHECK_OK(call) CHECK_STATUS(call, VFD_OK)

// Runs a `void test(void)`, and prints its name first so that a crash can be placed.
#define RUN(test) (puts(#test), fflush(stdout), test())

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

static inline void check_true(const char *file, int line, const char *what, bool passed) {
    if (passed) return;
    fprintf(stderr, "%s:%d: %s is false\n", file, line, what);
    exit(EXIT_FAILURE);
}

static inline void check_equal(const char *file, int line, const char *what, long long actual,
                               long long expected) {
    if (actual == expected) return;
    fprintf(stderr, "%s:%d: %s is %lld, not %lld\n", file, line, what, actual, expected);
    exit(EXIT_FAILURE);
}

static inline void check_string(const char *file, int line, const char *what, const char *actual,
                                const char *expected) {
    if (actual && strcmp(actual, expected) == 0) return;
    fprintf(stderr, "%s:%d: %s is\n  %s\nnot\n  %s\n", file, line, what, actual ? actual : "null",
            expected);
    exit(EXIT_FAILURE);
}

static inline void check_status(const char *file, int line, const char *what, vfd_status actual,
                                vfd_status expected) {
    if (actual == expected) return;
    fprintf(stderr, "%s:%d: %s gave %s (%d), not %s\n", file, line, what, vfd_status_name(actual),
            actual, vfd_status_name(expected));
    exit(EXIT_FAILURE);
}

#endif
