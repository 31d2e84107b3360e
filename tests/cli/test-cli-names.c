/* Other programs rely on our names, so today's must be exactly those of data/released/names.txt. */
#include "cli/wl-cli-run.h"

#include <stdbool.h>
#include <string.h>

#define BUSES "@../../data/samples/simulated-buses.csv "
#define BRAKES BUSES "--only Brakes --stage 10000 "

/* Between them, these fill every list and leave no object null. */
static const char *const RUNS[] = {
    "import new.wearline @imports/unclosed-quote.csv @imports/reading-typo.csv",
    "fit @published/bus-components.csv",
    "model @released/model.json",
    "solve @released/model.json",
    "advise @released/model.json --only a --age a=50000",
    "report @released/model.json --only a --output report.pdf",
    "due " BRAKES "--on 2026-01-01",
    "forecast " BRAKES "--on 2026-01-01 --months 2 --current-interval Brakes=0",
    "confidence " BRAKES "--resamples 40",
    "predict " BUSES,
    "sensitivity " BRAKES,
    "trips @released/trips.json",
    "trips @released/trips.json --evaluate @released/trips-plan.json",
    "calendar @released/calendar.json",
    "interval @released/interval.json",
    "budget @released/budget.json",
};

/* Objects whose keys are the user's own names. */
static const char *const MAPS[] = {"ages", "assignment", "choices", "jobs_by_component", NULL};

static void add_fields(GHashTable *names, const char *path, JsonNode *node, bool is_map)
{
    if (JSON_NODE_HOLDS_ARRAY(node)) {
        JsonArray *list = json_node_get_array(node);
        g_autofree char *item = g_strconcat(path, "[]", NULL);
        for (guint i = 0; i < json_array_get_length(list); i++)
            add_fields(names, item, json_array_get_element(list, i), false);
    } else if (JSON_NODE_HOLDS_OBJECT(node)) {
        JsonObjectIter iter;
        const char *key = NULL;
        JsonNode *value = NULL;
        json_object_iter_init(&iter, json_node_get_object(node));
        while (json_object_iter_next(&iter, &key, &value)) {
            g_autofree char *field = g_strconcat(path, ".", is_map ? "*" : key, NULL);
            g_hash_table_add(names, g_strdup(field));
            add_fields(names, field, value, g_strv_contains(MAPS, key));
        }
    }
}

static void add_output(GHashTable *names, const char *line)
{
    g_autofree char *with_json = g_strconcat(line, " --json", NULL);
    g_autoptr(WlCliRun) run = wl_cli_run(0, with_json);
    g_autoptr(JsonNode) root = json_from_string(run->out, NULL);
    g_assert_nonnull(root);
    g_autofree char *command = g_strndup(line, strcspn(line, " ") + 1);
    add_fields(names, command, root, false);
}

/* The first group of each match in the help that `line` prints. */
static GStrv search_help(const char *line, const char *pattern)
{
    g_autoptr(WlCliRun) run = wl_cli_run(0, line);
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GStrvBuilder) found = g_strv_builder_new();
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(regex, run->out, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *text = g_match_info_fetch(match, 1);
        g_strv_builder_add(found, text);
    }
    return g_strv_builder_end(found);
}

static void add_options(GHashTable *names, const char *command)
{
    g_autofree char *line = g_strconcat(command, " --help", NULL);
    g_auto(GStrv) options = search_help(line, "^  (--[a-z-]+( [a-z0-9-]+(\\|[a-z0-9-]+)+)?)");
    for (char **option = options; *option != NULL; option++) {
        g_auto(GStrv) words = g_strsplit_set(*option, " |", -1);
        g_hash_table_add(names, g_strjoin(" ", command, words[0], NULL));
        for (char **choice = words + 1; *choice != NULL; choice++)
            g_hash_table_add(names, g_strjoin(" ", command, words[0], *choice, NULL));
    }
}

static GHashTable *gather_names(void)
{
    GHashTable *names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_auto(GStrv) commands = search_help("--help", "^  ([a-z-]+) +[A-Z]");
    for (char **command = commands; *command != NULL; command++) {
        g_hash_table_add(names, g_strdup(*command));
        add_options(names, *command);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(RUNS); i++)
        add_output(names, RUNS[i]);
    return names;
}

static void test_released_names(void)
{
    g_autoptr(GHashTable) names = gather_names();
    g_autofree char *path = wl_test_dup_data_path("released/names.txt");
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_auto(GStrv) released = g_strsplit(g_strchomp(text), "\n", -1);
    for (char **name = released; *name != NULL; name++) {
        if (!g_hash_table_remove(names, *name)) {
            g_test_message("Released, so it must be put back: %s", *name);
            g_test_fail();
        }
    }
    g_autoptr(GList) added = g_list_sort(g_hash_table_get_keys(names), (GCompareFunc)strcmp);
    for (const GList *name = added; name != NULL; name = name->next) {
        g_test_message("New, so add it to names.txt: %s", (const char *)name->data);
        g_test_fail();
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/cli/released-names", test_released_names);
    return g_test_run();
}
