/* Runs the real wearline-cli, in the test's scratch folder. */
#pragma once

#include "support/wl-test.h"

#include <json-glib/json-glib.h>

typedef struct {
    int status;
    char *out, *err; /* checked to be UTF-8 */
    JsonNode *json;  /* once asked for */
} WlCliRun;

/* `line` is split as a shell would. A word that begins with @ is a file under tests/data.
 * Leading NAME=VALUE words set the environment, and >FILE takes standard output.
 * Asserts the exit status, and that a failure explains itself and prints no result. */
WlCliRun *wl_cli_run(int status, const char *line);
void wl_cli_run_free(WlCliRun *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlCliRun, wl_cli_run_free)

/* Runs it, and asserts that standard error holds `pattern`, in which * stands for anything. */
void wl_cli_expect(int status, const char *line, const char *pattern);
void wl_cli_assert_holds(const char *text, const char *pattern);

/* From standard output, which must be strict JSON, by a path such as "components.0.life". */
JsonNode *wl_cli_get(WlCliRun *self, const char *path);
double wl_cli_get_number(WlCliRun *self, const char *path);
guint wl_cli_get_length(WlCliRun *self, const char *path);
/* Asserts the value's compact JSON, with ' for ". */
void wl_cli_assert_json(WlCliRun *self, const char *path, const char *expected);

/* Files in the scratch folder. Reading gives NULL for one that is absent. */
void wl_cli_write_file(const char *name, const char *text);
GBytes *wl_cli_read_file(const char *name);
