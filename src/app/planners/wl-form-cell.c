#include "app/planners/wl-form-cell.h"

#include "app/planners/wl-draft-place.h"
#include "app/planners/wl-form-address.h"
#include "app/planners/wl-form-life.h"
#include "app/planners/wl-form-value.h"
#include "app/wl-widgets.h"
#include "study/wl-json-writer.h"

#include <glib/gi18n.h>
#include <math.h>

struct _WlFormCell {
    GtkBox parent_instance;

    GtkWidget *control;
    GtkLabel *refusal;

    WlDraft *draft;
    const WlFormField *field;
    char *owner, *path, *label;

    char *shown;     /* the value's text when the entry last agreed with it */
    char *known_as;  /* the name by which others refer to this row, which lags while it is wrong */
    GPtrArray *keys; /* of the list's items; NULL stands for a blank */
    bool busy;       /* writing to the draft or to the control */
    bool typing;     /* half a number is not yet refused */
};

G_DEFINE_FINAL_TYPE(WlFormCell, wl_form_cell, GTK_TYPE_BOX)

static void show_refusal(WlFormCell *self)
{
    g_autofree char *refusal = wl_draft_dup_refusal(self->draft, self->field, self->owner);
    const char *help = self->field->help ? _(self->field->help) : "";

    if (refusal && self->typing && !gtk_widget_get_visible(GTK_WIDGET(self->refusal)))
        return;
    gtk_label_set_text(self->refusal, refusal);
    gtk_widget_set_visible(GTK_WIDGET(self->refusal), refusal != NULL);
    wl_widget_set_css_class(self->control, "error", refusal != NULL);
    gtk_accessible_update_state(
        GTK_ACCESSIBLE(self->control), GTK_ACCESSIBLE_STATE_INVALID,
        refusal ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->control),
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, refusal ? refusal : help,
                                   -1);
}

static bool is_good_name(WlFormCell *self, const char *name)
{
    return self->field->kind == WL_EDIT_NAME && name &&
           !wl_draft_is_name_taken(self->draft, self->field, self->owner, name);
}

static void show_blank(WlFormCell *self, bool blank)
{
    const WlFormField *field = self->field;
    const double derived =
        blank && field->derive
            ? field->derive(wl_draft_get_root(self->draft), wl_draft_get(self->draft, self->owner))
            : NAN;
    g_autoptr(JsonNode) node = wl_json_new_number(derived);
    g_autofree char *text = isnan(derived) ? g_strdup(field->blank ? _(field->blank) : _("Needed"))
                                           : wl_form_value_dup_text(field, node);

    gtk_entry_set_placeholder_text(GTK_ENTRY(self->control), text);
    gtk_editable_set_editable(GTK_EDITABLE(self->control), isnan(derived));
    wl_widget_set_css_class(self->control, "derived", !isnan(derived));
}

static void show_text(WlFormCell *self, JsonNode *node)
{
    g_autofree char *text = wl_form_value_dup_text(self->field, node);

    if (!self->busy && g_strcmp0(text, self->shown) != 0) {
        self->busy = true;
        gtk_editable_set_text(GTK_EDITABLE(self->control), text);
        self->busy = self->typing = false;
        g_clear_pointer(&self->known_as, g_free);
    }
    g_free(self->shown);
    self->shown = g_steal_pointer(&text);
    show_blank(self, node == NULL);
}

static void offer(GPtrArray *keys, GPtrArray *labels, const char *key, char *label)
{
    g_ptr_array_add(keys, g_strdup(key));
    g_ptr_array_add(labels, label);
}

static gboolean same_key(gconstpointer a, gconstpointer b)
{
    return g_strcmp0(a, b) == 0;
}

static bool same_keys(const GPtrArray *a, const GPtrArray *b)
{
    for (guint i = 0; a->len == b->len && i < a->len; i++)
        if (!same_key(a->pdata[i], b->pdata[i]))
            return false;
    return a->len == b->len;
}

static void show_choices(WlFormCell *self, JsonNode *node)
{
    const WlFormField *field = self->field;
    g_autoptr(GPtrArray) keys = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) labels = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    JsonNode *rows = field->target ? wl_draft_get(self->draft, field->target) : NULL;
    const char *key = node ? wl_json_path_get_text(node, "") ?: "?" : NULL;
    guint selected = 0;

    for (const WlFormChoice *choice = field->choices; choice && choice->label; choice++)
        offer(keys, labels, choice->key, g_strdup(_(choice->label)));
    for (guint i = 0; i < wl_json_path_get_length(rows, ""); i++) {
        const char *name = wl_json_path_get_text(wl_json_path_get_item(rows, "", i), "name");

        if (name)
            offer(keys, labels, name, wl_form_value_shorten(name));
    }
    if ((node || !field->blank) &&
        !g_ptr_array_find_with_equal_func(keys, key, same_key, &selected)) {
        selected = keys->len;
        offer(keys, labels, key, key ? wl_form_value_shorten(key) : g_strdup(_("Choose…")));
    }
    self->busy = true;
    if (!same_keys(keys, self->keys)) {
        g_autoptr(GtkStringList) list = gtk_string_list_new((const char *const *)labels->pdata);

        g_ptr_array_unref(self->keys);
        self->keys = g_steal_pointer(&keys);
        gtk_drop_down_set_model(GTK_DROP_DOWN(self->control), G_LIST_MODEL(list));
    }
    gtk_drop_down_set_selected(GTK_DROP_DOWN(self->control), selected);
    self->busy = false;
}

static void refresh(WlFormCell *self)
{
    JsonNode *node = wl_draft_get(self->draft, self->path);
    g_autofree char *name = wl_draft_dup_name_of(self->draft, self->path);

    if (GTK_IS_ENTRY(self->control))
        show_text(self, node);
    else if (!self->busy)
        show_choices(self, node);
    wl_widget_set_accessible_name(self->control, self->label ? self->label : name);
    show_refusal(self);
}

/* References pass over a name that is blank or another row's, as names are on the way to being
 * typed, so that two rows' references never merge. */
static void redirect(WlFormCell *self, const char *name)
{
    const char *old_name = wl_json_path_get_text(wl_draft_get_root(self->draft), self->path);

    if (is_good_name(self, old_name)) {
        g_free(self->known_as);
        self->known_as = g_strdup(old_name);
    }
    if (self->known_as && is_good_name(self, name))
        wl_draft_redirect(self->draft, self->owner, self->known_as, name);
}

static void write_value(WlFormCell *self, const char *path, JsonNode *value)
{
    self->busy = true;
    wl_draft_set(self->draft, path, value);
    self->busy = false;
}

static void on_typed(WlFormCell *self)
{
    if (self->busy)
        return;
    JsonNode *value =
        wl_form_value_parse(self->field, gtk_editable_get_text(GTK_EDITABLE(self->control)));
    redirect(self, wl_json_path_get_text(value, ""));
    self->typing = true;
    write_value(self, self->path, value);
}

static void on_typing_ended(WlFormCell *self)
{
    if (!self->typing)
        return;
    self->typing = false;
    show_refusal(self);
}

static void on_chosen(WlFormCell *self)
{
    const guint index = gtk_drop_down_get_selected(GTK_DROP_DOWN(self->control));

    if (self->busy || index >= self->keys->len)
        return;
    const char *key = self->keys->pdata[index];
    if (self->field->kind == WL_EDIT_FAMILY)
        write_value(self, self->owner,
                    wl_form_life_convert(wl_draft_get(self->draft, self->owner), key));
    else
        write_value(self, self->path, key ? wl_json_new_text(key) : NULL);
}

static GtkWidget *new_entry(WlFormCell *self)
{
    const bool text = self->field->kind == WL_EDIT_TEXT || self->field->kind == WL_EDIT_NAME;
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "width-chars", 7, "max-width-chars",
                                    g_str_equal(self->field->key, "name") ? 24 : 12, NULL);
    GtkEventController *focus = gtk_event_controller_focus_new();

    if (!text) {
        gtk_entry_set_input_purpose(GTK_ENTRY(entry), GTK_INPUT_PURPOSE_NUMBER);
        gtk_widget_add_css_class(entry, "numeric");
    }
    g_signal_connect_object(entry, "changed", G_CALLBACK(on_typed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(entry, "activate", G_CALLBACK(on_typing_ended), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(focus, "leave", G_CALLBACK(on_typing_ended), self, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(entry, focus);
    return entry;
}

static void bind(WlFormCell *self, const char *owner)
{
    g_free(self->owner);
    g_free(self->path);
    g_clear_pointer(&self->shown, g_free);
    self->owner = g_strdup(owner);
    self->path = wl_json_path_join(owner, self->field->key);
    wl_form_set_address(self, self->path);
    gtk_widget_remove_css_class(GTK_WIDGET(self), WL_FORM_MARK);
}

GtkWidget *wl_form_cell_new(WlDraft *draft, const WlFormField *field, const char *owner)
{
    WlFormCell *self = g_object_new(WL_TYPE_FORM_CELL, NULL);

    self->draft = g_object_ref(draft);
    self->field = field;
    if (field->choices || field->target) {
        self->control = gtk_drop_down_new(NULL, NULL);
        g_signal_connect_object(self->control, "notify::selected", G_CALLBACK(on_chosen), self,
                                G_CONNECT_SWAPPED);
    } else {
        self->control = new_entry(self);
    }
    gtk_box_prepend(GTK_BOX(self), self->control);
    bind(self, owner);
    wl_draft_watch(draft, G_CALLBACK(refresh), self);
    return GTK_WIDGET(self);
}

void wl_form_cell_set_owner(WlFormCell *self, const char *owner)
{
    if (g_str_equal(owner, self->owner))
        return;
    bind(self, owner);
    refresh(self);
}

void wl_form_cell_set_label(WlFormCell *self, const char *label)
{
    g_free(self->label);
    self->label = g_strdup(label);
    wl_widget_set_accessible_name(self->control, label);
}

static gboolean wl_form_cell_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(WL_FORM_CELL(widget)->control);
}

static void wl_form_cell_finalize(GObject *object)
{
    WlFormCell *self = WL_FORM_CELL(object);

    g_object_unref(self->draft);
    g_free(self->owner);
    g_free(self->path);
    g_free(self->label);
    g_free(self->shown);
    g_free(self->known_as);
    g_ptr_array_unref(self->keys);
    G_OBJECT_CLASS(wl_form_cell_parent_class)->finalize(object);
}

static void wl_form_cell_class_init(WlFormCellClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = wl_form_cell_finalize;
    widget_class->grab_focus = wl_form_cell_grab_focus;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_RESOURCE("planners/wl-form-cell.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlFormCell, refusal);
}

static void wl_form_cell_init(WlFormCell *self)
{
    self->keys = g_ptr_array_new_with_free_func(g_free);
    gtk_widget_init_template(GTK_WIDGET(self));
}
