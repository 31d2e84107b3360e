/* What every test program shares. */
#pragma once

#include <glib.h>
#include <math.h>
#include <stdbool.h>

/* g_test_init() and wl_init(). */
void wl_test_init(int *argc, char ***argv);

/* A file under tests/data. */
char *wl_test_dup_data_path(const char *relative);

/* A file under data/samples. */
char *wl_test_dup_sample_path(const char *name);

/* A file under $WEARLINE_EXTRA_DATA. Without it, marks the test skipped and returns NULL. */
char *wl_test_dup_extra_path(const char *relative);

/* For a test that solves for seconds. If $WEARLINE_SKIP_LONG is set, marks it skipped. */
bool wl_test_skip_if_long(void);

/* A path in a folder of the running test's own, which is removed when the program ends. */
char *wl_test_dup_scratch_path(const char *name);

/* Asserts that two numbers agree to a relative tolerance. */
#define wl_assert_close(actual, expected, relative)                                                \
    g_assert_cmpfloat_with_epsilon(actual, expected, (relative)*fabs((double)(expected)) + 1e-300)
