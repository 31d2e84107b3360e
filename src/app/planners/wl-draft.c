#include "app/planners/wl-draft.h"

#include "study/wl-json-writer.h"

#include <glib/gi18n.h>

struct _WlDraft {
    GObject parent_instance;

    const WlFormField *fields;
    JsonNode *root;
};

G_DEFINE_FINAL_TYPE(WlDraft, wl_draft, G_TYPE_OBJECT)

static guint changed_signal;

WlDraft *wl_draft_new(const WlFormField *fields)
{
    WlDraft *self = g_object_new(WL_TYPE_DRAFT, NULL);

    self->fields = fields;
    return self;
}

const WlFormField *wl_draft_get_fields(WlDraft *self)
{
    return self->fields;
}

JsonNode *wl_draft_get_root(WlDraft *self)
{
    return self->root;
}

JsonNode *wl_draft_get(WlDraft *self, const char *path)
{
    return wl_json_path_get(self->root, path);
}

void wl_draft_watch(WlDraft *self, GCallback refresh, gpointer object)
{
    g_signal_connect_object(self, "changed", refresh, object, G_CONNECT_SWAPPED);
    ((void (*)(gpointer))refresh)(object);
}

static JsonNode *new_blank(const WlFormField *fields)
{
    JsonNode *blank = wl_json_new_object();

    for (const WlFormField *field = fields; field->kind != WL_EDIT_END; field++) {
        if (field->kind == WL_EDIT_LIFE)
            wl_json_set(blank, field->key, new_blank(field->fields));
        else if (field->kind == WL_EDIT_TABLE && !field->blank)
            wl_json_set(blank, field->key, wl_json_new_list());
        else if (field->choices && !field->blank)
            wl_json_set_text(blank, field->key, field->choices[0].key);
        else if (field->initial != 0)
            wl_json_set_number(blank, field->key, field->initial);
    }
    return blank;
}

void wl_draft_load(WlDraft *self, JsonNode *problem)
{
    g_autoptr(JsonNode) old = self->root;

    self->root = problem ? wl_json_copy_deeply(problem) : new_blank(self->fields);
    g_signal_emit(self, changed_signal, 0);
}

void wl_draft_set(WlDraft *self, const char *path, JsonNode *value)
{
    wl_json_path_set(self->root, path, value);
    g_signal_emit(self, changed_signal, 0);
}

void wl_draft_remove_field(WlDraft *self, const char *owner, const char *key)
{
    JsonNode *node = wl_draft_get(self, owner);

    if (node && JSON_NODE_HOLDS_OBJECT(node))
        json_object_remove_member(json_node_get_object(node), key);
    g_signal_emit(self, changed_signal, 0);
}

typedef void (*Visit)(const WlFormField *field, JsonNode *owner, gpointer data);

/* Visits each of the fields, and those of every row of their tables. */
static void walk(const WlFormField *fields, JsonNode *owner, Visit visit, gpointer data)
{
    for (const WlFormField *field = fields; field->kind != WL_EDIT_END; field++) {
        JsonNode *list = field->kind == WL_EDIT_TABLE ? wl_json_path_get(owner, field->key) : NULL;

        visit(field, owner, data);
        for (guint i = 0; i < wl_json_path_get_length(list, ""); i++)
            walk(field->fields, wl_json_path_get_item(list, "", i), visit, data);
    }
}

typedef struct {
    const WlFormField *field;
    GPtrArray *rows;
} Gathering;

static void gather(const WlFormField *field, JsonNode *owner, gpointer data)
{
    const Gathering *gathering = data;

    if (field == gathering->field)
        g_ptr_array_add(gathering->rows, owner);
}

/* The rows whose names must differ from that of a row of the list. */
static GPtrArray *gather_rivals(WlDraft *self, const WlFormField *name, const char *list)
{
    Gathering gathering = {name, g_ptr_array_new()};
    JsonNode *rows = wl_draft_get(self, list);

    if (name->unique_throughout)
        walk(self->fields, self->root, gather, &gathering);
    else
        for (guint i = 0; i < wl_json_path_get_length(rows, ""); i++)
            g_ptr_array_add(gathering.rows, wl_json_path_get_item(rows, "", i));
    return gathering.rows;
}

static char *dup_list_of(const char *row)
{
    return g_strndup(row, strrchr(row, '[') - row);
}

bool wl_draft_is_name_taken(WlDraft *self, const WlFormField *field, const char *row,
                            const char *name)
{
    g_autofree char *list = dup_list_of(row);
    g_autoptr(GPtrArray) rivals = gather_rivals(self, field, list);
    const JsonNode *own = wl_draft_get(self, row);

    for (guint i = 0; i < rivals->len; i++)
        if (rivals->pdata[i] != own &&
            g_strcmp0(wl_json_path_get_text(rivals->pdata[i], "name"), name) == 0)
            return true;
    return false;
}

typedef struct {
    const char *list, *old_name, *new_name;
} Redirection;

static void redirect(const WlFormField *field, JsonNode *owner, gpointer data)
{
    const Redirection *change = data;

    if (g_strcmp0(field->target, change->list) == 0 &&
        g_strcmp0(wl_json_path_get_text(owner, field->key), change->old_name) == 0)
        wl_json_set_text(owner, field->key, change->new_name);
}

void wl_draft_redirect(WlDraft *self, const char *row, const char *old_name, const char *new_name)
{
    g_autofree char *list = dup_list_of(row);

    walk(self->fields, self->root, redirect, &(Redirection){list, old_name, new_name});
}

/* Names the row `stem` and the first number from `number` on that no rival has. */
static void name_apart(JsonNode *row, const GPtrArray *rivals, const char *stem, guint number)
{
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    g_autofree char *name = NULL;

    for (guint i = 0; i < rivals->len; i++)
        g_hash_table_add(taken, (char *)(wl_json_path_get_text(rivals->pdata[i], "name") ?: ""));
    do {
        g_free(name);
        name = g_strdup_printf("%s %u", stem, number++);
    } while (g_hash_table_contains(taken, name));
    wl_json_path_set(row, "name", wl_json_new_text(name));
}

typedef struct {
    WlDraft *draft;
    const char *list;
    const JsonNode *row;
} Copying;

static void rename_copy(const WlFormField *field, JsonNode *owner, gpointer data)
{
    const Copying *copying = data;
    const char *name = field->kind == WL_EDIT_NAME ? wl_json_path_get_text(owner, "name") : NULL;

    if (name && (owner == copying->row || field->unique_throughout)) {
        g_autoptr(GPtrArray) rivals = gather_rivals(copying->draft, field, copying->list);
        g_autofree char *stem = g_strdup_printf(_("%s, copy"), name);

        name_apart(owner, rivals, stem, 1);
    }
}

JsonNode *wl_draft_new_row(WlDraft *self, const WlFormField *table, const char *owner,
                           JsonNode *original)
{
    g_autofree char *list = wl_json_path_join(owner, table->key);

    if (!original && *table->fields[0].key == '\0')
        return json_node_new(JSON_NODE_NULL);
    JsonNode *row = original ? wl_json_copy_deeply(original) : new_blank(table->fields);
    if (original) {
        walk(table->fields, row, rename_copy, &(Copying){self, list, row});
    } else if (table->fields[0].kind == WL_EDIT_NAME) {
        g_autoptr(GPtrArray) rivals = gather_rivals(self, &table->fields[0], list);

        name_apart(row, rivals, _(table->row), rivals->len + 1);
    }
    return row;
}

void wl_draft_insert_row(WlDraft *self, const WlFormField *table, const char *owner, guint index,
                         JsonNode *row)
{
    g_autofree char *list = wl_json_path_join(owner, table->key);

    wl_json_path_insert(self->root, list, index, row);
    if (table->replaces)
        wl_json_path_set(wl_draft_get(self, owner), table->replaces, NULL);
    g_signal_emit(self, changed_signal, 0);
}

JsonNode *wl_draft_remove_row(WlDraft *self, const WlFormField *table, const char *owner,
                              guint index)
{
    JsonNode *holder = wl_draft_get(self, owner);
    JsonArray *rows = json_node_get_array(wl_json_path_get(holder, table->key));
    JsonNode *row = json_node_ref(json_array_get_element(rows, index));

    json_array_remove_element(rows, index);
    if (table->blank && json_array_get_length(rows) == 0)
        wl_json_path_set(holder, table->key, NULL);
    g_signal_emit(self, changed_signal, 0);
    return row;
}

static void wl_draft_finalize(GObject *object)
{
    json_node_unref(WL_DRAFT(object)->root);
    G_OBJECT_CLASS(wl_draft_parent_class)->finalize(object);
}

static void wl_draft_class_init(WlDraftClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = wl_draft_finalize;
    changed_signal = g_signal_new("changed", WL_TYPE_DRAFT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
}

static void wl_draft_init(WlDraft *self)
{
    self->root = wl_json_new_object();
}
