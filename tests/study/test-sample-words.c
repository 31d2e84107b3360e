/* Runs in Portuguese. */
#include "import/wl-import.h"
#include "study/wl-json-writer.h"
#include "study/wl-sample-words.h"
#include "support/wl-test.h"

/* Portuguese spells these as English does. */
static bool is_alike_in_both(const char *name)
{
    return g_ascii_isdigit(*name) || g_str_equal(name, "Regional") ||
           g_str_has_prefix(name, "Compressor ");
}

/* No two names may become one, and none may stay English. */
static void assert_translated(const WlNames *english, const WlNames *portuguese)
{
    g_assert_cmpuint(wl_names_get_count(portuguese), ==, wl_names_get_count(english));
    for (WlName name = 0; name < wl_names_get_count(english); name++)
        if (!is_alike_in_both(wl_names_get(english, name)))
            g_assert_cmpstr(wl_names_get(portuguese, name), !=, wl_names_get(english, name));
}

static void test_records(gconstpointer file_name)
{
    g_autofree char *path = wl_test_dup_sample_path(file_name);
    g_autoptr(WlImportOptions) options = wl_import_options_new();
    g_autoptr(WlImport) import = wl_import_read(path, options, NULL, NULL);
    const WlRecords *english = import->records;
    g_autoptr(WlRecords) portuguese = wl_sample_words_translate_records(english);

    assert_translated(english->vehicles, portuguese->vehicles);
    assert_translated(english->groups, portuguese->groups);
    assert_translated(english->components, portuguese->components);
    g_assert_cmpstr(portuguese->currency, ==, english->currency ? "R$" : NULL);
    g_assert_cmpuint(portuguese->rows->len, ==, english->rows->len);
    for (guint i = 0; i < english->rows->len; i++) {
        const WlRecord *before = wl_records_get(english, i), *after = wl_records_get(portuguese, i);

        g_assert_cmpuint(after->component, ==, before->component);
        g_assert_cmpmem(&after->cost, sizeof(double), &before->cost, sizeof(double));
        g_assert_cmpstr(after->notes, ==, before->notes ? "Veículo simulado" : NULL);
    }
}

static WlNames *gather_names(JsonNode *problem)
{
    g_autofree char *text = wl_json_dup_text(problem);
    g_auto(GStrv) parts = g_regex_split_simple("\"(?:name|class)\" *: *\"([^\"]*)\"", text, 0, 0);
    WlNames *names = wl_names_new();

    for (guint i = 1; i < g_strv_length(parts); i += 2)
        wl_names_add(names, parts[i]);
    return names;
}

static void test_problem(gconstpointer file_name)
{
    g_autofree char *path = wl_test_dup_sample_path(file_name);
    g_autoptr(JsonParser) parser = json_parser_new();

    g_assert_true(json_parser_load_from_file(parser, path, NULL));
    g_autoptr(WlNames) english = gather_names(json_parser_get_root(parser));
    wl_sample_words_translate_problem(json_parser_get_root(parser));
    g_autoptr(WlNames) portuguese = gather_names(json_parser_get_root(parser));
    g_assert_cmpuint(wl_names_get_count(english), >, 1);
    assert_translated(english, portuguese);
}

int main(int argc, char **argv)
{
    g_setenv("LANGUAGE", "pt_BR", TRUE);
    wl_test_init(&argc, &argv);
    g_test_add_data_func("/sample-words/buses", "simulated-buses.csv", test_records);
    g_test_add_data_func("/sample-words/trucks", "simulated-trucks.csv", test_records);
    g_test_add_data_func("/sample-words/annex", "thesis-annex.csv", test_records);
    g_test_add_data_func("/sample-words/trips", "planners/trips.json", test_problem);
    g_test_add_data_func("/sample-words/calendar", "planners/calendar.json", test_problem);
    g_test_add_data_func("/sample-words/interval", "planners/interval.json", test_problem);
    g_test_add_data_func("/sample-words/budget", "planners/budget.json", test_problem);
    return g_test_run();
}
