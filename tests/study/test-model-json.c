#include "base/wl-error.h"
#include "study/wl-json-syntax.h"
#include "study/wl-json-writer.h"
#include "study/wl-model-json.h"
#include "support/wl-test.h"

#include <string.h>

#define COMPONENT                                                                                  \
    "{'name': 'b', 'life': {'family': 'weibull', 'shape': 2, 'scale': 9}, "                        \
    "'corrective_cost': 7, 'preventive_cost': {'form': 'linear', 'a': 1, 'b': 3}}"
#define MODEL                                                                                      \
    "{'unit': 'h', 'components': [{'name': 'a', 'life': {'family': 'exponential', 'mean': 5}, "    \
    "'corrective_cost': 4, 'preventive_cost': 4},\n" COMPONENT "]}"

/* Parses MODEL with one piece replaced; ' stands for ". */
static WlModel *parse_changed(const char *piece, const char *replacement, GError **error)
{
    g_autoptr(GString) text = g_string_new(MODEL);
    g_assert_cmpuint(g_string_replace(text, piece, replacement, 1), ==, 1);
    g_strdelimit(text->str, "'", '"');
    return wl_model_json_parse(text->str, text->len, error);
}

static void test_reads_the_bus(void)
{
    g_autofree char *path = wl_test_dup_data_path("models/bus-3.json");
    g_autoptr(WlModel) model = wl_model_json_read(path, NULL);
    g_assert_cmpuint(model->n_components, ==, 3);
    g_assert_cmpstr(model->currency, ==, "BRL");
    g_assert_cmpfloat(model->stage, ==, 1000);
    g_assert_cmpfloat(model->downtime_cost_per_hour, ==, 15);
    const WlModelComponent *electrical = &model->components[1];
    g_assert_cmpfloat(electrical->life.weibull.location, ==, 6738.307);
    g_assert_cmpint(electrical->corrective_cost.form, ==, WL_FORM_POWER);
    g_assert_cmpfloat(electrical->hours.b, ==, 0.000507);
    g_assert_cmpfloat(electrical->max_age, ==, 20000);
    g_assert_cmpfloat(electrical->current_interval, ==, 14000);
}

static void test_defaults(void)
{
    g_autoptr(WlModel) model = parse_changed("{", "\xef\xbb\xbf{'currency': null, ", NULL);
    g_assert_cmpint(model->unit, ==, WL_UNIT_HOURS);
    g_assert_null(model->currency);
    g_assert_cmpfloat(model->stage + model->visit_cost + model->downtime_cost_per_hour, ==, 0);
    g_assert_cmpint(model->downtime, ==, WL_DOWNTIME_LONGEST);
    g_assert_cmpfloat(model->components[1].life.weibull.location, ==, 0);
    g_assert_cmpfloat(model->components[1].max_age, ==, 0);
}

static void test_round_trip(void)
{
    g_autoptr(WlModel) model = parse_changed("'b'", "'\\'é\\\\\\u0001\\ud83d\\ude8c'", NULL);
    g_assert_cmpstr(model->components[1].name, ==, "\"é\\\001🚌");
    for (int i = 0; i < 300; i++) {
        const double value = i < 30 ? pow(10, i) : exp(g_test_rand_double_range(-200, 200));
        model->visit_cost = value;
        model->components[1].preventive_cost.b = -value / 3;
        g_autoptr(JsonNode) node = wl_model_json_write(model);
        g_autofree char *text = wl_json_dup_text(node);
        g_autoptr(WlModel) again = wl_model_json_parse(text, strlen(text), NULL);
        g_assert_cmpfloat(again->visit_cost, ==, value);
        g_assert_cmpfloat(again->components[1].preventive_cost.b, ==, -value / 3);
        g_assert_cmpstr(again->components[1].name, ==, model->components[1].name);
    }
}

static void test_long_whole_number(void)
{
    g_autoptr(WlModel) model = parse_changed("9", "100000000000000000000000", NULL);
    g_assert_cmpfloat(model->components[1].life.weibull.scale, ==, 1e23);
}

static void test_faults(void)
{
    static const char *const faults[][3] = {
        {"'shape': 2", "'shape': '2'", "components[1].life.shape: This is the wrong kind"},
        {"'shape': 2", "'shape': 0", "components[1].life.shape: This is out of range"},
        {"'shape': 2", "'shape': 1e999", "components[1].life.shape: This is out of range"},
        {"'shape': 2, ", "", "components[1].life.shape: This field is missing"},
        {"'shape'", "'shap'", "components[1].life.shap: This field is unknown"},
        {"'scale'", "'sh\\u0061pe'", "components[1].life.shape: This field is given twice"},
        {"'weibull'", "'gamma'", "components[1].life.family: *weibull, exponential"},
        {"7", "-7", "components[1].corrective_cost: This is out of range"},
        {"7", "null", "components[1].corrective_cost: This has no value yet"},
        {"'a': 1, 'b': 3", "'a': -1, 'b': -3", "components[1].preventive_cost.a: *negative"},
        {"'b': 3", "'b': 3, 'from': 5, 'to': 4", "components[1].preventive_cost.to"},
        {"'linear'", "'constant'", "components[1].preventive_cost.b"},
        {"'name': 'b'", "'name': ' Á'", "components[1].name: *already"},
        {"'name': 'b'", "'name': ' '", "components[1].name: *blank"},
        {"'h'", "'h', 'downtime_cost_per_hour': 1", "components[0].hours: *missing"},
        {"'h'", "'h', 'stage': 0", "stage: "},
        {"'h'", "'furlong'", "unit: *km, mi, h, d"},
        {COMPONENT, "3", "components[1]: *object"},
        {MODEL, "{'unit': 'h', 'components': []}", "components: *too short"},
        {MODEL, "[]", "*object"},
        {MODEL, "", "Line 1 *ends too early"},
        {"]}", "]", "Line 2 *ends too early"},
        {"]}", ",]}", "Line 2 "},
        {"]}", "]} {}", "Line 2 "},
        {"9", "NaN", "Line 2 "},
        {"9", "010", "Line 2 "},
        {"9", "9,5", "Line 2 "},
        {"9", "9 /* km */", "Line 2 "},
        {"'b'", "'\\ud83d\\u0041'", "Line 2 "},
        {"'b'", "'b\\u0000'", "Line 2 "},
        {"'b'", "'\xe9'", "Line 2 *UTF-8"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(parse_changed(faults[i][0], faults[i][1], &error));
        g_assert_error(error, WL_ERROR, WL_ERROR_INPUT);
        g_autofree char *pattern = g_strconcat(faults[i][2], "*", NULL);
        if (!g_pattern_match_simple(pattern, error->message))
            g_test_fail_printf("%s gave: %s", faults[i][1], error->message);
    }
}

static void test_too_many_components(void)
{
    g_autoptr(GString) components = g_string_new(COMPONENT);
    for (int i = 1; i < WL_MAX_COMPONENTS; i++)
        g_string_append(components, "," COMPONENT);
    g_autoptr(GError) error = NULL;
    g_assert_null(parse_changed(COMPONENT, components->str, &error));
    g_assert_cmpstr(error->message, ==, "components: This list is too long. Give it at most 64.");
}

static bool parses_nested(size_t depth, GError **error)
{
    g_autofree char *text = g_strnfill(2 * depth, ']');
    memset(text, '[', depth);
    g_autoptr(WlJsonReader) reader = wl_json_reader_parse(text, 2 * depth, error);
    return reader != NULL;
}

static void test_limits(void)
{
    g_autoptr(GError) error = NULL;
    g_assert_true(parses_nested(WL_JSON_MOST_DEPTH, NULL));
    g_assert_false(parses_nested(WL_JSON_MOST_DEPTH + 1, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_TOO_LARGE);
    g_clear_error(&error);
    g_assert_null(wl_json_reader_open("/dev/zero", &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_TOO_LARGE);
}

static void test_integers(void)
{
    static const char text[] = "[3, 2.5]";
    g_autoptr(WlJsonReader) reader = wl_json_reader_parse(text, strlen(text), NULL);
    const WlJsonValue list = wl_json_reader_get_root(reader);
    g_assert_cmpint(wl_json_read_integer(wl_json_get_item(list, 0), 1, 3), ==, 3);
    g_assert_true(wl_json_reader_finish(reader, NULL));
    wl_json_read_integer(wl_json_get_item(list, 1), 1, 3);
    g_autoptr(GError) error = NULL;
    g_assert_false(wl_json_reader_finish(reader, &error));
    g_assert_cmpstr(error->message, ==, "[1]: Give a whole number from 1 to 3.");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/model-json/reads-the-bus", test_reads_the_bus);
    g_test_add_func("/model-json/defaults", test_defaults);
    g_test_add_func("/model-json/round-trip", test_round_trip);
    g_test_add_func("/model-json/long-whole-number", test_long_whole_number);
    g_test_add_func("/model-json/faults", test_faults);
    g_test_add_func("/model-json/too-many-components", test_too_many_components);
    g_test_add_func("/json-reader/limits", test_limits);
    g_test_add_func("/json-reader/integers", test_integers);
    return g_test_run();
}
