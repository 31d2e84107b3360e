#include "app/wl-problem-row.h"

#include "app/wl-record-dialog.h"
#include "app/wl-record-edit.h"
#include "app/wl-widgets.h"
#include "fleet/wl-remedy.h"
#include "study/wl-record-cells.h"

#include <glib/gi18n.h>

#define ACTION_KEY "wl-problem-action"

/* What a button does: a remedy, or without one, the dialog. */
typedef struct {
    WlRecords *records;
    guint row;
    GArray *remedies;
    const WlRemedy *remedy;
} Action;

static gint64 get_place(const WlRecords *records, guint row, bool by_date)
{
    return (by_date ? (gint64)wl_records_get(records, row)->date << 32 : 0) + row;
}

WlNeighbours wl_problem_row_find_neighbours(const WlRecords *records, guint row)
{
    const WlRecord *own = wl_records_get(records, row);
    bool by_date = own->date != 0;
    gint64 own_place = get_place(records, row, by_date);
    WlNeighbours found;

    for (guint i = 0; i < G_N_ELEMENTS(found.rows); i++)
        found.rows[i] = i == WL_NEIGHBOURS_A_SIDE ? row : WL_NO_ROW;
    for (guint i = 0; wl_record_is_history(own) && i < records->rows->len; i++) {
        const WlRecord *other = wl_records_get(records, i);

        if (other->vehicle != own->vehicle || i == row || isnan(other->odometer) ||
            (by_date && !other->date))
            continue;

        /* Takes the nearest place that it deserves, and pushes the holder outwards. */
        int side = get_place(records, i, by_date) < own_place ? -1 : 1;
        guint moving = i;
        for (int step = 1; step <= WL_NEIGHBOURS_A_SIDE && moving != WL_NO_ROW; step++) {
            guint *slot = &found.rows[WL_NEIGHBOURS_A_SIDE + side * step];
            guint holder = *slot;

            if (holder == WL_NO_ROW || side * get_place(records, moving, by_date) <
                                           side * get_place(records, holder, by_date)) {
                *slot = moving;
                moving = holder;
            }
        }
    }
    return found;
}

static GtkWidget *add_label(GtkWidget *box, const char *text, const char *css_class)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize",
                                    PANGO_ELLIPSIZE_END, NULL);

    gtk_widget_add_css_class(label, css_class);
    gtk_box_append(GTK_BOX(box), label);
    return label;
}

static GtkWidget *new_readings(const WlRecords *records, const WlNeighbours *neighbours)
{
    GtkWidget *strip = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);

    for (guint i = 0; i < G_N_ELEMENTS(neighbours->rows); i++) {
        if (neighbours->rows[i] == WL_NO_ROW)
            continue;

        bool own = i == WL_NEIGHBOURS_A_SIDE;
        g_autofree char *date =
            wl_record_cells_dup_text(records, neighbours->rows[i], WL_FIELD_DATE);
        g_autofree char *reading =
            wl_record_cells_dup_text(records, neighbours->rows[i], WL_FIELD_ODOMETER);
        GtkWidget *cell = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);

        add_label(cell, *date ? date : _("No date"), "caption");
        add_label(cell, *reading ? reading : _("No reading"), own ? "heading" : "numeric");
        gtk_widget_add_css_class(cell, "reading");
        wl_widget_set_css_class(cell, "warning", own);
        gtk_box_append(GTK_BOX(strip), cell);
    }
    gtk_widget_set_visible(strip,
                           gtk_widget_get_first_child(strip) != gtk_widget_get_last_child(strip));
    return strip;
}

static void free_action(gpointer data)
{
    Action *action = data;

    wl_records_unref(action->records);
    g_array_unref(action->remedies);
    g_free(action);
}

static void on_clicked(GtkWidget *button, const Action *action)
{
    WlWindow *window = WL_WINDOW(gtk_widget_get_root(button));
    const WlRemedy *remedy = action->remedy;

    if (!wl_record_edit_check_window(window))
        return;
    if (remedy)
        wl_record_edit_apply(wl_record_edit_new(action->records,
                                                wl_records_get(action->records, action->row),
                                                remedy->deletes ? NULL : &remedy->mended),
                             window, NULL);
    else
        wl_record_dialog_present(window, action->records, action->row);
}

static GtkWidget *new_buttons(WlRecords *records, const WlProblem *problem, const char *title)
{
    g_autoptr(GArray) remedies = wl_remedy_list(problem, records);
    GtkWidget *buttons = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);

    for (guint i = 0; i <= remedies->len; i++) {
        const WlRemedy *remedy = i < remedies->len ? &g_array_index(remedies, WlRemedy, i) : NULL;
        GtkWidget *button = gtk_button_new_with_label(remedy ? remedy->label : _("Edit…"));
        g_autofree char *name = remedy ? g_strdup_printf("remedy-%u", i) : g_strdup("edit-problem");
        Action *action = g_new(Action, 1);

        *action = (Action){wl_records_ref(records), problem->row, g_array_ref(remedies), remedy};
        g_object_set_data_full(G_OBJECT(button), ACTION_KEY, action, free_action);
        g_signal_connect(button, "clicked", G_CALLBACK(on_clicked), action);
        gtk_widget_set_name(button, name);
        gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))),
                                PANGO_ELLIPSIZE_END);
        gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                       title, -1);
        wl_widget_set_css_class(button, "suggested-action", remedy && i == 0 && !remedy->deletes);
        gtk_box_append(GTK_BOX(buttons), button);
    }
    return buttons;
}

static char *dup_title(const WlRecords *records, guint row)
{
    static const WlField fields[] = {WL_FIELD_VEHICLE, WL_FIELD_DATE, WL_FIELD_COMPONENT,
                                     WL_FIELD_KIND};
    GString *title = g_string_new(NULL);

    for (guint i = 0; i < G_N_ELEMENTS(fields); i++) {
        g_autofree char *cell = wl_record_cells_dup_text(records, row, fields[i]);

        if (*cell)
            g_string_append_printf(title, "%s%s", title->len > 0 ? " · " : "", cell);
    }
    return g_string_free(title, FALSE);
}

GtkWidget *wl_problem_row_new(WlRecords *records, const WlProblem *problem,
                              const WlNeighbours *neighbours, const char *file_name)
{
    g_autofree char *title = dup_title(records, problem->row);
    g_autofree char *text = wl_problem_dup_text(problem, records);
    g_autofree char *line = wl_record_cells_dup_text(records, problem->row, WL_COLUMN_LINE);
    g_autofree char *place = file_name ? g_strdup_printf(_("Line %s of %s"), line, file_name)
                                       : g_strdup_printf(_("Line %s"), line);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 8);
    GtkWidget *top = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, "activatable", FALSE, NULL);

    gtk_widget_set_hexpand(add_label(top, title, "heading"), TRUE);
    add_label(top, place, "dim-label");
    gtk_box_append(GTK_BOX(box), top);
    g_object_set(add_label(box, text, "body"), "ellipsize", PANGO_ELLIPSIZE_NONE, "wrap", TRUE,
                 "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
    gtk_box_append(GTK_BOX(box), new_readings(records, neighbours));
    gtk_box_append(GTK_BOX(box), new_buttons(records, problem, title));
    gtk_widget_add_css_class(row, "problem-row");
    wl_widget_set_accessible_name(row, title);
    gtk_accessible_update_property(GTK_ACCESSIBLE(row), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text,
                                   -1);
    return row;
}
