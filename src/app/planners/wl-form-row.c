#include "app/planners/wl-form-row.h"

#include "app/planners/wl-draft-place.h"
#include "app/planners/wl-form-address.h"
#include "app/planners/wl-form-cell.h"
#include "app/planners/wl-form-life.h"
#include "app/planners/wl-form-value.h"
#include "app/wl-widgets.h"
#include "base/wl-format.h"

#include <glib/gi18n.h>

enum {
    NUMBER_COLUMN = 0, /* for rows that have no name */
    FIRST_COLUMN,
};

enum {
    MOST_NAMES_LISTED = 12,
};

static void show_unit(GtkLabel *label, WlDraft *draft)
{
    const WlFormField *field = g_object_get_data(G_OBJECT(label), "field");

    gtk_label_set_text(label, wl_form_value_get_unit(field, wl_draft_get_root(draft)));
}

GtkWidget *wl_form_unit_label_new(WlDraft *draft, const WlFormField *field)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                    "max-width-chars", 5, NULL);

    gtk_widget_add_css_class(label, "dim-label");
    g_object_set_data(G_OBJECT(label), "field", (gpointer)field);
    g_signal_connect_object(draft, "changed", G_CALLBACK(show_unit), label, G_CONNECT_SWAPPED);
    show_unit(GTK_LABEL(label), draft);
    return label;
}

void wl_form_row_add_headings(GtkGrid *grid, WlDraft *draft, const WlFormField *table)
{
    int column = FIRST_COLUMN;

    for (const WlFormField *field = table->fields; field->kind != WL_EDIT_END; field++) {
        GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
        const char *title = field->kind == WL_EDIT_LIFE ? _("Typical life") : _(field->label);

        gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0,
                                                  "wrap", TRUE, NULL));
        gtk_box_append(GTK_BOX(box), wl_form_unit_label_new(draft, field));
        gtk_widget_add_css_class(box, "form-heading");
        gtk_widget_set_tooltip_text(box, field->help ? _(field->help) : NULL);
        gtk_grid_attach(grid, box, column++, 0, 1, 1);
    }
}

static GtkWidget *new_opener(void)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);

    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize",
                                PANGO_ELLIPSIZE_END, "max-width-chars", 12, NULL));
    gtk_box_append(GTK_BOX(box), gtk_image_new_from_icon_name("go-next-symbolic"));
    return g_object_new(GTK_TYPE_BUTTON, "child", box, "valign", GTK_ALIGN_START, NULL);
}

static GtkWidget *new_tool(const char *icon, const char *tooltip)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", tooltip,
                                     "valign", GTK_ALIGN_START, NULL);

    gtk_widget_add_css_class(button, "flat");
    return button;
}

void wl_form_row_add(GtkGrid *grid, int line, WlDraft *draft, const WlFormField *table,
                     const char *list, guint index)
{
    g_autofree char *row = wl_json_path_index(list, index);
    int column = FIRST_COLUMN;

    if (table->fields[0].kind != WL_EDIT_NAME) {
        GtkWidget *number =
            g_object_new(GTK_TYPE_LABEL, "xalign", 1.0, "valign", GTK_ALIGN_START, NULL);

        gtk_widget_add_css_class(number, "form-row-number");
        gtk_grid_attach(grid, number, NUMBER_COLUMN, line, 1, 1);
    }
    for (const WlFormField *field = table->fields; field->kind != WL_EDIT_END; field++) {
        GtkWidget *widget = field->fields ? new_opener() : wl_form_cell_new(draft, field, row);

        gtk_widget_set_hexpand(widget, TRUE);
        gtk_grid_attach(grid, widget, column++, line, 1, 1);
    }
    gtk_grid_attach(grid, new_tool("edit-copy-symbolic", _("Duplicate")), column++, line, 1, 1);
    gtk_grid_attach(grid, new_tool("user-trash-symbolic", _("Remove")), column, line, 1, 1);
}

static char *dup_summary(WlDraft *draft, const WlFormField *field, JsonNode *node)
{
    const guint length = wl_json_path_get_length(node, "");
    g_autoptr(GString) names = g_string_new(NULL);

    if (field->kind == WL_EDIT_LIFE)
        return wl_form_life_dup_typical(node, wl_draft_get_root(draft)) ?: g_strdup(_("Set…"));
    if (length == 0)
        return g_strdup(_("Add…"));
    for (guint i = 0; i < MIN(length, MOST_NAMES_LISTED); i++) {
        JsonNode *row = wl_json_path_get_item(node, "", i);
        g_autofree char *name = wl_form_value_shorten(wl_json_path_get_text(row, "name") ?: "?");

        g_string_append_printf(names, "%s%s", i > 0 ? ", " : "", name);
    }
    if (length > MOST_NAMES_LISTED)
        g_string_append(names, "…");
    return g_strdup(names->str);
}

static void show_opener(GtkWidget *button, WlDraft *draft, const WlFormField *field,
                        const char *row)
{
    g_autofree char *path = wl_json_path_join(row, field->key);
    g_autofree char *summary = dup_summary(draft, field, wl_draft_get(draft, path));
    g_autofree char *place = wl_draft_dup_name_of(draft, path);
    g_autofree char *name = g_strdup_printf(_("%s: %s"), place, summary);

    gtk_label_set_text(
        GTK_LABEL(gtk_widget_get_first_child(gtk_button_get_child(GTK_BUTTON(button)))), summary);
    wl_widget_set_accessible_name(button, name);
    wl_form_set_address(button, path);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", path);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "form.show");
}

static void show_tool(GtkWidget *button, const char *action, const char *row, guint index,
                      char *name_taken)
{
    g_autofree char *name = name_taken;
    g_autofree char *address = g_strconcat(action, " ", row, NULL);

    wl_widget_set_accessible_name(button, name);
    wl_form_set_address(button, address);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "u", index);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
}

void wl_form_row_show(GtkGrid *grid, int line, WlDraft *draft, const WlFormField *table,
                      const char *list, guint index)
{
    const bool exists = index < wl_json_path_get_length(wl_draft_get_root(draft), list);
    GtkWidget *number = gtk_grid_get_child_at(grid, NUMBER_COLUMN, line);
    g_autofree char *row = wl_json_path_index(list, index);
    g_autofree char *name = wl_draft_dup_name_of(draft, row);
    int column = FIRST_COLUMN;

    for (int i = number ? NUMBER_COLUMN : FIRST_COLUMN; gtk_grid_get_child_at(grid, i, line); i++)
        gtk_widget_set_visible(gtk_grid_get_child_at(grid, i, line), exists);
    if (number) {
        g_autofree char *text = wl_format_number(index + 1, 0);

        gtk_label_set_text(GTK_LABEL(number), text);
    }
    for (const WlFormField *field = table->fields; field->kind != WL_EDIT_END; field++) {
        GtkWidget *widget = gtk_grid_get_child_at(grid, column++, line);

        if (field->fields)
            show_opener(widget, draft, field, row);
        else
            wl_form_cell_set_owner(WL_FORM_CELL(widget), row);
    }
    show_tool(gtk_grid_get_child_at(grid, column, line), "table.duplicate", row, index,
              g_strdup_printf(_("Duplicate %s"), name));
    show_tool(gtk_grid_get_child_at(grid, column + 1, line), "table.remove", row, index,
              g_strdup_printf(_("Remove %s"), name));
}

GtkWidget *wl_form_row_get_cell(GtkGrid *grid, int line)
{
    return gtk_grid_get_child_at(grid, FIRST_COLUMN, line);
}
