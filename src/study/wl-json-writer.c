#include "study/wl-json-writer.h"

#include "import/wl-csv-writer.h"

#include <math.h>

enum {
    INDENT = 2,
    MOST_ON_ONE_LINE = 5,
};

JsonNode *wl_json_new_object(void)
{
    g_autoptr(JsonObject) object = json_object_new();
    return json_node_init_object(json_node_alloc(), object);
}

JsonNode *wl_json_new_list(void)
{
    g_autoptr(JsonArray) array = json_array_new();
    return json_node_init_array(json_node_alloc(), array);
}

JsonNode *wl_json_new_number(double value)
{
    return isfinite(value) ? json_node_init_double(json_node_alloc(), value)
                           : json_node_new(JSON_NODE_NULL);
}

JsonNode *wl_json_new_text(const char *text)
{
    if (text == NULL)
        return json_node_new(JSON_NODE_NULL);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    return json_node_init_string(json_node_alloc(), valid);
}

JsonNode *wl_json_new_boolean(bool value)
{
    return json_node_init_boolean(json_node_alloc(), value);
}

JsonNode *wl_json_new_texts(const GPtrArray *texts)
{
    JsonNode *list = wl_json_new_list();
    for (guint i = 0; texts != NULL && i < texts->len; i++)
        wl_json_append(list, wl_json_new_text(g_ptr_array_index(texts, i)));
    return list;
}

JsonNode *wl_json_new_strv(const char *const *texts)
{
    JsonNode *list = wl_json_new_list();
    for (size_t i = 0; texts != NULL && texts[i] != NULL; i++)
        wl_json_append(list, wl_json_new_text(texts[i]));
    return list;
}

JsonNode *wl_json_set(JsonNode *object, const char *name, JsonNode *value)
{
    JsonNode *node = value != NULL ? value : json_node_new(JSON_NODE_NULL);
    json_object_set_member(json_node_get_object(object), name, node);
    return node;
}

JsonNode *wl_json_append(JsonNode *list, JsonNode *value)
{
    JsonNode *node = value != NULL ? value : json_node_new(JSON_NODE_NULL);
    json_array_add_element(json_node_get_array(list), node);
    return node;
}

void wl_json_set_number(JsonNode *object, const char *name, double value)
{
    wl_json_set(object, name, wl_json_new_number(value));
}

void wl_json_set_text(JsonNode *object, const char *name, const char *text)
{
    wl_json_set(object, name, wl_json_new_text(text));
}

void wl_json_set_date(JsonNode *object, const char *name, guint32 day)
{
    g_autoptr(GString) text = g_string_new(NULL);
    wl_csv_append_date(text, day);
    wl_json_set_text(object, name, day != 0 ? text->str : NULL);
}

void wl_json_set_boolean(JsonNode *object, const char *name, bool value)
{
    wl_json_set(object, name, wl_json_new_boolean(value));
}

/* JsonGenerator would write 0.1 as 0.10000000000000001, and a count as 40.0. */
static void print_number(GString *text, double value)
{
    static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++) {
        g_ascii_formatd(digits, sizeof digits, formats[i], value == 0 ? 0 : value);
        if (g_ascii_strtod(digits, NULL) == value)
            break;
    }
    g_string_append(text, digits);
}

static void print_string(GString *text, const char *string)
{
    g_string_append_c(text, '"');
    for (const char *at = string; *at != '\0'; at++) {
        if (g_ascii_iscntrl(*at))
            g_string_append_printf(text, "\\u%04x", (guint)*at);
        else if (*at == '"' || *at == '\\')
            g_string_append_printf(text, "\\%c", *at);
        else
            g_string_append_c(text, *at);
    }
    g_string_append_c(text, '"');
}

static bool fits_one_line(const GList *values)
{
    guint count = 0;
    for (const GList *value = values; value != NULL; value = value->next) {
        JsonNode *node = value->data;
        if (++count > MOST_ON_ONE_LINE || JSON_NODE_HOLDS_OBJECT(node) ||
            JSON_NODE_HOLDS_ARRAY(node))
            return false;
    }
    return true;
}

static void print_node(GString *text, JsonNode *node, int indent);

/* `names` is NULL for a list. */
static void print_members(GString *text, const GList *names, const GList *values, int indent)
{
    const bool one_line = fits_one_line(values);
    for (const GList *value = values; value != NULL; value = value->next) {
        if (value != values)
            g_string_append(text, one_line ? ", " : ",");
        if (!one_line)
            g_string_append_printf(text, "\n%*s", indent + INDENT, "");
        if (names != NULL) {
            print_string(text, names->data);
            g_string_append(text, ": ");
            names = names->next;
        }
        print_node(text, value->data, indent + INDENT);
    }
    if (!one_line)
        g_string_append_printf(text, "\n%*s", indent, "");
}

static void print_node(GString *text, JsonNode *node, int indent)
{
    if (JSON_NODE_HOLDS_OBJECT(node)) {
        g_autoptr(GList) names = json_object_get_members(json_node_get_object(node));
        g_autoptr(GList) values = json_object_get_values(json_node_get_object(node));
        g_string_append_c(text, '{');
        print_members(text, names, values, indent);
        g_string_append_c(text, '}');
    } else if (JSON_NODE_HOLDS_ARRAY(node)) {
        g_autoptr(GList) values = json_array_get_elements(json_node_get_array(node));
        g_string_append_c(text, '[');
        print_members(text, NULL, values, indent);
        g_string_append_c(text, ']');
    } else if (JSON_NODE_HOLDS_NULL(node)) {
        g_string_append(text, "null");
    } else if (json_node_get_value_type(node) == G_TYPE_STRING) {
        print_string(text, json_node_get_string(node));
    } else if (json_node_get_value_type(node) == G_TYPE_BOOLEAN) {
        g_string_append(text, json_node_get_boolean(node) ? "true" : "false");
    } else {
        print_number(text, json_node_get_double(node));
    }
}

char *wl_json_dup_text(JsonNode *node)
{
    GString *text = g_string_new(NULL);
    print_node(text, node, 0);
    return g_string_free(text, FALSE);
}
