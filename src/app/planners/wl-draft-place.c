#include "app/planners/wl-draft-place.h"

#include "app/planners/wl-form-value.h"
#include "fleet/wl-names.h"

#include <glib/gi18n.h>

static const WlFormField *match_field(const WlFormField *fields, const char *rest)
{
    for (const WlFormField *field = fields; field->kind != WL_EDIT_END; field++)
        if (field->key && g_str_has_prefix(rest, field->key) &&
            strchr(".[", rest[strlen(field->key)]))
            return field;
    return NULL;
}

static bool has_sheets(const WlFormField *table)
{
    for (const WlFormField *field = table->fields; field->kind != WL_EDIT_END; field++)
        if (field->fields)
            return true;
    return false;
}

static char *dup_row_words(const WlFormField *table, JsonNode *row, guint index)
{
    const char *name = wl_json_path_get_text(row, "name");
    g_autofree char *brief = name ? wl_form_value_shorten(name) : NULL;

    if (name && g_str_has_prefix(name, _(table->row)))
        return g_steal_pointer(&brief);
    /* Translators: a kind of row and its name or number: Vehicle “7266”, Trip 3. */
    return name ? g_strdup_printf(_("%s “%s”"), _(table->row), brief)
                : g_strdup_printf(_("%s %u"), _(table->row), index + 1);
}

static void replace(char **text, char *taken)
{
    g_free(*text);
    *text = taken;
}

static void enter_row(WlDraftPlace *self, WlDraft *draft, const WlFormField *table, guint index)
{
    replace(&self->table, has_sheets(table) ? NULL : g_strdup(self->path));
    replace(&self->path, wl_json_path_index(self->path, index));
    self->row = index;
    g_ptr_array_add(self->words, dup_row_words(table, wl_draft_get(draft, self->path), index));
    if (has_sheets(table)) {
        replace(&self->sheet, g_strdup(self->path));
        self->sheet_fields = table->fields;
    }
}

WlDraftPlace *wl_draft_place_new(WlDraft *draft, const char *path)
{
    WlDraftPlace *self = g_new0(WlDraftPlace, 1);
    const WlFormField *fields = self->sheet_fields = wl_draft_get_fields(draft);

    self->path = g_strdup("");
    self->sheet = g_strdup("");
    self->words = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    while (fields) {
        const WlFormField *field = match_field(fields, path);

        if (!field && *path != '\0') {
            self->field = NULL;
            self->stray = g_strdup(path);
        }
        if (!field)
            break;
        replace(&self->path, wl_json_path_join(self->path, field->key));
        path += strlen(field->key);
        fields = field->fields;
        self->field = field;
        if (field->kind == WL_EDIT_TABLE && *path == '[') {
            char *end;

            enter_row(self, draft, field, (guint)g_ascii_strtoull(path + 1, &end, 10));
            path = end + (*end == ']');
            self->field = NULL;
        } else if (*field->key != '\0') {
            g_ptr_array_add(self->words, g_strdup(_(field->label)));
            if (field->kind == WL_EDIT_TABLE)
                break;
        }
        path += *path == '.';
    }
    return self;
}

void wl_draft_place_free(WlDraftPlace *self)
{
    g_free(self->path);
    g_ptr_array_unref(self->words);
    g_free(self->sheet);
    g_free(self->table);
    g_free(self->stray);
    g_free(self);
}

char *wl_draft_place_dup_words(const WlDraftPlace *self, const char *separator)
{
    return g_strjoinv(separator, (char **)self->words->pdata);
}

char *wl_draft_dup_name_of(WlDraft *draft, const char *path)
{
    g_autoptr(WlDraftPlace) place = wl_draft_place_new(draft, path);

    return wl_draft_place_dup_words(place, ", ");
}

static bool is_offered(WlDraft *draft, const WlFormField *field, const char *text)
{
    JsonNode *rows = field->target ? wl_draft_get(draft, field->target) : NULL;

    for (const WlFormChoice *choice = field->choices; choice && choice->label; choice++)
        if (g_strcmp0(choice->key, text) == 0)
            return true;
    for (guint i = 0; i < wl_json_path_get_length(rows, ""); i++) {
        const char *name = wl_json_path_get_text(wl_json_path_get_item(rows, "", i), "name");

        if (name && (field->any_case ? wl_name_equal(name, text) : g_str_equal(name, text)))
            return true;
    }
    return false;
}

char *wl_draft_dup_refusal(WlDraft *draft, const WlFormField *field, const char *owner)
{
    JsonNode *node = wl_json_path_get(wl_draft_get(draft, owner), field->key);
    const char *text = wl_json_path_get_text(node, "");

    if (text && field->kind == WL_EDIT_NAME && wl_draft_is_name_taken(draft, field, owner, text))
        return g_strdup(_("This name is in use. Type another."));
    if (node && (field->choices || field->target) && !(text && is_offered(draft, field, text)))
        return g_strdup(_("This is not in the list. Choose another."));
    return wl_form_value_dup_refusal(field, node);
}

/* The reader speaks of JSON and of fractions; NULL where the form knows no better. */
static char *dup_remedy(WlDraft *draft, const WlDraftPlace *place)
{
    const WlFormField *field = place->field;
    JsonNode *node = wl_draft_get(draft, place->path);

    if (place->stray)
        return g_strdup(_("This planner has no such field. Remove it."));
    if (field && field->kind == WL_EDIT_TABLE)
        return wl_json_path_get_length(node, "") == 0
                   ? g_strdup(_("This list is empty. Add to it."))
                   : NULL;
    if (!field || field->kind == WL_EDIT_LIFE)
        return node && JSON_NODE_HOLDS_OBJECT(node) ? NULL : g_strdup(_("Fill this in."));
    if (!wl_form_field_fits_cell(field) || (!node && field->blank))
        return NULL;
    if (!node)
        return g_strdup(field->choices || field->target ? _("Choose one.") : _("Fill this in."));
    g_autofree char *owner = g_strndup(place->path, strlen(place->path) - strlen(field->key));
    if (g_str_has_suffix(owner, "."))
        owner[strlen(owner) - 1] = '\0';
    return wl_draft_dup_refusal(draft, field, owner);
}

static bool is_real(WlDraft *draft, const WlDraftPlace *place)
{
    JsonNode *owner = wl_draft_get(draft, place->path);

    if (!place->stray)
        return *place->path != '\0';
    return owner && JSON_NODE_HOLDS_OBJECT(owner) &&
           json_object_has_member(json_node_get_object(owner), place->stray);
}

/* A parameter of another family of lives is as stray as a misspelt one. */
static void check_applies(WlDraft *draft, WlDraftPlace *place)
{
    const WlFormField *field = place->field;
    const char *dot = strrchr(place->path, '.');
    g_autofree char *owner = g_strndup(place->path, dot ? dot - place->path : 0);

    if (!field || !field->applies || field->applies(wl_draft_get(draft, owner), field->key))
        return;
    replace(&place->path, g_steal_pointer(&owner));
    g_ptr_array_remove_index(place->words, place->words->len - 1);
    place->stray = g_strdup(field->key);
    place->field = NULL;
}

char *wl_draft_explain(WlDraft *draft, const char *message, WlDraftPlace **place)
{
    /* A stray's key may hold a colon of its own. */
    for (const char *end = strstr(message, ": "); end; end = strstr(end + 1, ": ")) {
        g_autofree char *path = g_strndup(message, end - message);
        g_autoptr(WlDraftPlace) found = wl_draft_place_new(draft, path);

        check_applies(draft, found);
        if (!is_real(draft, found))
            continue;
        if (found->stray) {
            g_autofree char *brief = wl_form_value_shorten(found->stray);

            g_ptr_array_add(found->words, g_strdup_printf(_("“%s”"), brief));
        }
        g_autofree char *words = wl_draft_place_dup_words(found, " › ");
        g_autofree char *remedy = dup_remedy(draft, found);
        if (!remedy && found->field && found->field->remedy)
            remedy = g_strdup(_(found->field->remedy));
        *place = g_steal_pointer(&found);
        return g_strdup_printf(_("%s: %s"), words, remedy ? remedy : end + 2);
    }
    *place = NULL;
    return g_strdup(message);
}
