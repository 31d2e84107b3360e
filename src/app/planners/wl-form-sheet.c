#include "app/planners/wl-form-sheet.h"

#include "app/planners/wl-form-address.h"
#include "app/planners/wl-form-cell.h"
#include "app/planners/wl-form-criteria.h"
#include "app/planners/wl-form-life.h"
#include "app/planners/wl-form-row.h"
#include "app/planners/wl-form-table.h"
#include "app/wl-widgets.h"

#include <glib/gi18n.h>

enum {
    SECTION_SPACING = 24,
    CELL_WIDTH = 130,
    UNIT_CHARACTERS = 4,
};

/* What a widget of the sheet stands for. */
typedef struct {
    WlDraft *draft;
    const WlFormField *field;
    char *owner;
} Tie;

static void free_tie(gpointer data)
{
    Tie *tie = data;

    g_object_unref(tie->draft);
    g_free(tie->owner);
    g_free(tie);
}

static void tie_to(gpointer widget, WlDraft *draft, const WlFormField *field, const char *owner)
{
    const Tie tie = {g_object_ref(draft), field, g_strdup(owner)};

    g_object_set_data_full(widget, "tie", g_memdup2(&tie, sizeof tie), free_tie);
}

static void show_if_it_applies(GtkWidget *row)
{
    const Tie *tie = g_object_get_data(G_OBJECT(row), "tie");
    JsonNode *owner = wl_draft_get(tie->draft, tie->owner);

    gtk_widget_set_visible(row, tie->field->kind == WL_EDIT_KEPT
                                    ? wl_json_path_get(owner, tie->field->key) != NULL
                                    : tie->field->applies(owner, tie->field->key));
}

static void remove_kept(GtkWidget *row)
{
    const Tie *tie = g_object_get_data(G_OBJECT(row), "tie");

    wl_draft_remove_field(tie->draft, tie->owner, tie->field->key);
}

static void show_life_meaning(AdwPreferencesGroup *section)
{
    const Tie *tie = g_object_get_data(G_OBJECT(section), "tie");
    JsonNode *life = wl_json_path_get(wl_draft_get(tie->draft, tie->owner), tie->field->key);
    g_autofree char *meaning = wl_form_life_dup_meaning(life, wl_draft_get_root(tie->draft));
    g_autofree char *markup = g_markup_escape_text(meaning, -1);

    adw_preferences_group_set_description(section, markup);
}

static GtkWidget *new_row(WlDraft *draft, const WlFormField *field, const char *owner)
{
    AdwActionRow *row = wl_plain_row_new(_(field->label), field->help ? _(field->help) : "");
    GtkWidget *unit = wl_form_unit_label_new(draft, field);
    GtkWidget *control;

    if (field->kind == WL_EDIT_KEPT) {
        g_autofree char *path = wl_json_path_join(owner, field->key);

        control = g_object_new(GTK_TYPE_BUTTON, "label", _("Remove"), "name", path, NULL);
        g_signal_connect_swapped(control, "clicked", G_CALLBACK(remove_kept), row);
    } else {
        control = wl_form_cell_new(draft, field, owner);
    }
    g_object_set(control, "valign", GTK_ALIGN_CENTER, "width-request", CELL_WIDTH, NULL);
    g_object_set(unit, "width-chars", UNIT_CHARACTERS, "max-width-chars", UNIT_CHARACTERS, NULL);
    adw_action_row_add_suffix(row, control);
    adw_action_row_add_suffix(row, unit);
    gtk_widget_set_focusable(GTK_WIDGET(row), FALSE);
    if (field->applies || field->kind == WL_EDIT_KEPT) {
        tie_to(row, draft, field, owner);
        wl_draft_watch(draft, G_CALLBACK(show_if_it_applies), row);
    }
    return GTK_WIDGET(row);
}

static AdwPreferencesGroup *add_section(GtkBox *sheet, const WlFormField *field)
{
    AdwPreferencesGroup *section = ADW_PREFERENCES_GROUP(adw_preferences_group_new());

    if (field) {
        g_autofree char *title = g_markup_escape_text(_(field->label), -1);
        g_autofree char *help = g_markup_escape_text(field->help ? _(field->help) : "", -1);

        adw_preferences_group_set_title(section, title);
        adw_preferences_group_set_description(section, help);
    }
    gtk_box_append(sheet, GTK_WIDGET(section));
    return section;
}

static void add_part(GtkBox *sheet, WlDraft *draft, const WlFormField *field, const char *owner)
{
    AdwPreferencesGroup *section = add_section(sheet, field);
    g_autofree char *path = wl_json_path_join(owner, field->key);

    if (field->kind == WL_EDIT_TABLE) {
        adw_preferences_group_add(section, wl_form_table_new(draft, field, owner));
    } else if (field->kind == WL_EDIT_CRITERIA) {
        adw_preferences_group_add(section, wl_form_criteria_new(draft));
    } else {
        wl_form_set_address(section, path);
        for (const WlFormField *part = field->fields; part->kind != WL_EDIT_END; part++)
            adw_preferences_group_add(section, new_row(draft, part, path));
        tie_to(section, draft, field, owner);
        wl_draft_watch(draft, G_CALLBACK(show_life_meaning), section);
    }
}

GtkWidget *wl_form_sheet_new(WlDraft *draft, const WlFormField *fields, const char *owner)
{
    GtkBox *sheet = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, SECTION_SPACING));
    AdwPreferencesGroup *section = NULL;

    for (const WlFormField *field = fields; field->kind != WL_EDIT_END; field++) {
        if (field->kind == WL_EDIT_HEADING) {
            section = add_section(sheet, field);
        } else if (field->fields) {
            add_part(sheet, draft, field, owner);
            section = NULL;
        } else {
            section = section ? section : add_section(sheet, NULL);
            adw_preferences_group_add(section, new_row(draft, field, owner));
        }
    }
    return GTK_WIDGET(sheet);
}
