#include "cli/wl-cli-run.h"

#include "study/wl-json-reader.h"

#include <stdlib.h>
#include <string.h>

static GSubprocess *start(const char *line)
{
    g_auto(GStrv) words = NULL;
    g_assert_true(*line == '\0' || g_shell_parse_argv(line, NULL, &words, NULL));
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
    g_autofree char *folder = wl_test_dup_scratch_path("");
    g_subprocess_launcher_set_cwd(launcher, folder);

    g_autoptr(GPtrArray) command = g_ptr_array_new_null_terminated(0, g_free, TRUE);
    g_autofree char *program =
        g_test_build_filename(G_TEST_BUILT, "..", "src", "cli", "wearline-cli", NULL);
    g_ptr_array_add(command, g_canonicalize_filename(program, NULL));
    for (char **word = words; word != NULL && *word != NULL; word++) {
        if (command->len == 1 && g_ascii_isupper(**word)) {
            g_auto(GStrv) setting = g_strsplit(*word, "=", 2);
            g_subprocess_launcher_setenv(launcher, setting[0], setting[1], TRUE);
        } else if (**word == '>') {
            g_autofree char *path = g_canonicalize_filename(*word + 1, folder);
            g_subprocess_launcher_set_flags(launcher, G_SUBPROCESS_FLAGS_STDERR_PIPE);
            g_subprocess_launcher_set_stdout_file_path(launcher, path);
        } else {
            g_ptr_array_add(command,
                            **word == '@' ? wl_test_dup_data_path(*word + 1) : g_strdup(*word));
        }
    }
    g_autoptr(GError) error = NULL;
    GSubprocess *process =
        g_subprocess_launcher_spawnv(launcher, (const char *const *)command->pdata, &error);
    g_assert_no_error(error);
    return process;
}

WlCliRun *wl_cli_run(int status, const char *line)
{
    g_autoptr(GSubprocess) process = start(line);
    WlCliRun *self = g_new0(WlCliRun, 1);
    g_autoptr(GError) error = NULL;
    g_subprocess_communicate_utf8(process, NULL, NULL, &self->out, &self->err, &error);
    g_assert_no_error(error);
    self->status = g_subprocess_get_if_exited(process) ? g_subprocess_get_exit_status(process) : -1;
    /* A sanitizer's report also exits with 1. */
    if (self->status != status || strstr(self->err, "Sanitizer") != NULL)
        g_error("“%s” exited with %d, not %d:\n%s", line, self->status, status, self->err);
    if (status != 0) {
        wl_cli_assert_holds(self->err, "wearline-cli: ");
        g_assert_cmpstr(self->out != NULL ? self->out : "", ==, "");
    }
    return self;
}

void wl_cli_run_free(WlCliRun *self)
{
    g_free(self->out);
    g_free(self->err);
    g_clear_pointer(&self->json, json_node_unref);
    g_free(self);
}

void wl_cli_assert_holds(const char *text, const char *pattern)
{
    g_autofree char *anywhere = g_strconcat("*", pattern, "*", NULL);
    if (!g_pattern_match_simple(anywhere, text))
        g_error("“%s” is not in:\n%s", pattern, text);
}

void wl_cli_expect(int status, const char *line, const char *pattern)
{
    g_autoptr(WlCliRun) run = wl_cli_run(status, line);
    wl_cli_assert_holds(run->err, pattern);
}

JsonNode *wl_cli_get(WlCliRun *self, const char *path)
{
    if (self->json == NULL) {
        g_autoptr(GError) error = NULL;
        g_autoptr(WlJsonReader) reader = wl_json_reader_parse(self->out, strlen(self->out), &error);
        g_assert_no_error(error);
        self->json = json_node_ref(wl_json_reader_get_root(reader).node);
    }
    JsonNode *node = self->json;
    g_auto(GStrv) steps = g_strsplit(path, ".", -1);
    for (char **step = steps; *step != NULL; step++) {
        node = JSON_NODE_HOLDS_ARRAY(node)
                   ? json_array_get_element(json_node_get_array(node), strtoul(*step, NULL, 10))
                   : json_object_get_member(json_node_get_object(node), *step);
        if (node == NULL)
            g_error("%s is not in:\n%s", path, self->out);
    }
    return node;
}

double wl_cli_get_number(WlCliRun *self, const char *path)
{
    JsonNode *node = wl_cli_get(self, path);
    const GType type = json_node_get_value_type(node);
    g_assert_true(type == G_TYPE_DOUBLE || type == G_TYPE_INT64);
    return json_node_get_double(node);
}

guint wl_cli_get_length(WlCliRun *self, const char *path)
{
    JsonNode *node = wl_cli_get(self, path);
    return JSON_NODE_HOLDS_ARRAY(node) ? json_array_get_length(json_node_get_array(node))
                                       : json_object_get_size(json_node_get_object(node));
}

void wl_cli_assert_json(WlCliRun *self, const char *path, const char *expected)
{
    g_autofree char *text = json_to_string(wl_cli_get(self, path), FALSE);
    g_assert_cmpstr(g_strdelimit(text, "\"", '\''), ==, expected);
}

void wl_cli_write_file(const char *name, const char *text)
{
    g_autofree char *path = wl_test_dup_scratch_path(name);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

GBytes *wl_cli_read_file(const char *name)
{
    g_autofree char *path = wl_test_dup_scratch_path(name);
    char *contents = NULL;
    gsize length = 0;
    return g_file_get_contents(path, &contents, &length, NULL) ? g_bytes_new_take(contents, length)
                                                               : NULL;
}
