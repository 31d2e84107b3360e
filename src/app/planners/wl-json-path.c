#include "app/planners/wl-json-path.h"

#include "study/wl-json-writer.h"

#include <math.h>
#include <string.h>

char *wl_json_path_join(const char *path, const char *key)
{
    return g_strconcat(path, *path != '\0' && *key != '\0' ? "." : "", key, NULL);
}

char *wl_json_path_index(const char *path, guint index)
{
    return g_strdup_printf("%s[%u]", path, index);
}

/* Moves past one step. Gives its key, or NULL and its index. */
static char *take_step(const char **path, guint *index)
{
    const char *start = *path + (**path == '.');

    if (*start == '[') {
        *index = (guint)g_ascii_strtoull(start + 1, NULL, 10);
        *path = start + strcspn(start, "]");
        *path += **path == ']';
        return NULL;
    }
    *path = start + strcspn(start, ".[");
    return g_strndup(start, *path - start);
}

static JsonNode *get_child(JsonNode *node, const char *key, guint index)
{
    if (key)
        return JSON_NODE_HOLDS_OBJECT(node)
                   ? json_object_get_member(json_node_get_object(node), key)
                   : NULL;
    return index < wl_json_path_get_length(node, "")
               ? json_array_get_element(json_node_get_array(node), index)
               : NULL;
}

JsonNode *wl_json_path_get(JsonNode *root, const char *path)
{
    JsonNode *node = root;

    while (node && *path != '\0') {
        guint index = 0;
        g_autofree char *key = take_step(&path, &index);

        node = get_child(node, key, index);
    }
    return node && !JSON_NODE_HOLDS_NULL(node) ? node : NULL;
}

const char *wl_json_path_get_text(JsonNode *root, const char *path)
{
    JsonNode *node = wl_json_path_get(root, path);

    return node && json_node_get_value_type(node) == G_TYPE_STRING ? json_node_get_string(node)
                                                                   : NULL;
}

double wl_json_path_get_number(JsonNode *root, const char *path)
{
    JsonNode *node = wl_json_path_get(root, path);
    const GType type = node ? json_node_get_value_type(node) : G_TYPE_NONE;

    return type == G_TYPE_DOUBLE || type == G_TYPE_INT64 ? json_node_get_double(node) : NAN;
}

guint wl_json_path_get_length(JsonNode *root, const char *path)
{
    JsonNode *node = wl_json_path_get(root, path);

    return node && JSON_NODE_HOLDS_ARRAY(node) ? json_array_get_length(json_node_get_array(node))
                                               : 0;
}

JsonNode *wl_json_path_get_item(JsonNode *root, const char *list, guint index)
{
    return json_array_get_element(json_node_get_array(wl_json_path_get(root, list)), index);
}

static JsonNode *make_child(JsonNode *node, const char *key, guint index)
{
    if (key ? !JSON_NODE_HOLDS_OBJECT(node) : !JSON_NODE_HOLDS_ARRAY(node)) {
        g_autoptr(JsonObject) object = json_object_new();
        g_autoptr(JsonArray) array = json_array_new();

        if (key)
            json_node_init_object(node, object);
        else
            json_node_init_array(node, array);
    }
    while (!get_child(node, key, index)) {
        if (key)
            wl_json_set(node, key, NULL);
        else
            wl_json_append(node, NULL);
    }
    return get_child(node, key, index);
}

/* JsonArray can only append. */
static void splice(JsonNode *list, guint index, guint n_removed, JsonNode *item)
{
    JsonArray *array = json_node_get_array(list);
    g_autoptr(GPtrArray) tail = g_ptr_array_new();

    for (guint end = json_array_get_length(array); end > index; end--) {
        if (end > index + n_removed)
            g_ptr_array_add(tail, json_node_ref(json_array_get_element(array, end - 1)));
        json_array_remove_element(array, end - 1);
    }
    wl_json_append(list, item);
    for (guint i = tail->len; i > 0; i--)
        wl_json_append(list, tail->pdata[i - 1]);
}

void wl_json_path_set(JsonNode *root, const char *path, JsonNode *value)
{
    guint index = 0;
    g_autofree char *key = take_step(&path, &index);
    JsonNode *child = make_child(root, key, index);

    if (*path != '\0')
        wl_json_path_set(child, path, value);
    else if (!key)
        splice(root, index, 1, value);
    else if (value)
        wl_json_set(root, key, value);
    else
        json_object_remove_member(json_node_get_object(root), key);
}

void wl_json_path_insert(JsonNode *root, const char *list, guint index, JsonNode *item)
{
    if (wl_json_path_get_length(root, list) == 0)
        wl_json_path_set(root, list, wl_json_new_list());
    splice(wl_json_path_get(root, list), index, 0, item);
}

JsonNode *wl_json_copy_deeply(JsonNode *node)
{
    if (JSON_NODE_HOLDS_OBJECT(node)) {
        JsonNode *copy = wl_json_new_object();
        JsonObject *object = json_node_get_object(node);
        g_autoptr(GList) keys = object ? json_object_get_members(object) : NULL;

        for (const GList *key = keys; key; key = key->next)
            wl_json_set(copy, key->data,
                        wl_json_copy_deeply(json_object_get_member(object, key->data)));
        return copy;
    }
    if (JSON_NODE_HOLDS_ARRAY(node)) {
        JsonNode *copy = wl_json_new_list();
        JsonArray *array = json_node_get_array(node);

        for (guint i = 0; array && i < json_array_get_length(array); i++)
            wl_json_append(copy, wl_json_copy_deeply(json_array_get_element(array, i)));
        return copy;
    }
    return json_node_copy(node);
}
