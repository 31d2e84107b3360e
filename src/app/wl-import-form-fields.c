/* The rows that choose a column for each field. */
#include "app/wl-import-form-private.h"

#include <glib/gi18n.h>

AdwComboRow *wl_import_form_new_row(const char *title, const char *name)
{
    AdwComboRow *row = g_object_new(ADW_TYPE_COMBO_ROW, "use-markup", FALSE, "name", name, NULL);

    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(row), title);
    return row;
}

static void on_field_chosen(WlImportField *field)
{
    bool typed = field->field != WL_FIELD_KIND &&
                 adw_combo_row_get_selected(field->row) == field->first_fixed;

    if (field->form->showing)
        return;
    field->chosen = true;
    gtk_widget_set_visible(GTK_WIDGET(field->value_row), typed);
    wl_import_form_edited(field->form);
}

void wl_import_field_fill(const WlImportField *field, WlImportOptions *options)
{
    guint choice = adw_combo_row_get_selected(field->row);
    g_autofree char *value = g_strstrip(g_strdup(gtk_editable_get_text(field->value_row)));
    bool is_header = choice > 0 && choice < field->first_fixed;

    if (!field->chosen)
        return;
    if (choice == field->several) {
        for (guint i = 0; i < field->summed->len; i++)
            wl_import_options_add_column(
                options, field->field,
                field->form->headers[g_array_index(field->summed, guint, i)]);
        return;
    }
    wl_import_options_add_column(options, field->field,
                                 is_header ? field->form->headers[choice - 1] : NULL);
    if (choice < field->first_fixed)
        return;
    if (field->field == WL_FIELD_KIND)
        wl_import_options_set_value(options, field->field,
                                    wl_kind_get_key(choice - field->first_fixed));
    else if (*value)
        wl_import_options_set_value(options, field->field, value);
}

GtkStringList *wl_import_form_list_headers(WlImportForm *self, const char *none)
{
    GtkStringList *choices = gtk_string_list_new((const char *[]){none, NULL});

    for (guint i = 0; self->headers[i]; i++) {
        gtk_string_list_take(choices, *self->headers[i] ? g_strdup(self->headers[i])
                                                        : g_strdup_printf(_("Column %u"), i + 1));
    }
    return choices;
}

void wl_import_field_offer_columns(WlImportField *field)
{
    g_autoptr(GtkStringList) choices =
        wl_import_form_list_headers(field->form, _("Not in this file"));
    const GArray *columns = field->summed;

    field->first_fixed = g_list_model_get_n_items(G_LIST_MODEL(choices));
    if (field->field != WL_FIELD_KIND)
        gtk_string_list_append(choices, _("Same for every row…"));
    for (WlKind kind = 0; field->field == WL_FIELD_KIND && kind < WL_N_KINDS; kind++)
        gtk_string_list_take(choices, g_strdup_printf(_("Always: %s"), wl_kind_get_label(kind)));

    field->several = g_list_model_get_n_items(G_LIST_MODEL(choices));
    if (columns->len > 1) {
        g_autofree const char **headers = g_new0(const char *, columns->len + 1);

        for (guint i = 0; i < columns->len; i++)
            headers[i] = field->form->headers[g_array_index(columns, guint, i)];
        gtk_string_list_take(choices, g_strjoinv(" + ", (char **)headers));
    }
    adw_combo_row_set_model(field->row, G_LIST_MODEL(choices));
}

static void select_columns(WlImportField *field)
{
    const GArray *columns = field->summed;

    if (columns->len > 1)
        wl_import_field_offer_columns(field);
    adw_combo_row_set_selected(field->row, columns->len == 0 ? 0
                                           : columns->len == 1
                                               ? g_array_index(columns, guint, 0) + 1
                                               : field->several);
}

void wl_import_field_show(WlImportField *field, const WlImport *import)
{
    const GArray *columns = import->mapping[field->field];

    wl_import_form_mark_open(field->row, NULL);
    if (field->chosen)
        return;
    g_array_set_size(field->summed, 0);
    g_array_append_vals(field->summed, columns->data, columns->len);
    select_columns(field);
}

static void on_cost_added(WlImportForm *self)
{
    WlImportField *cost = &self->mapping[WL_FIELD_COST];
    guint added = adw_combo_row_get_selected(self->more_costs);
    guint choice = adw_combo_row_get_selected(cost->row);
    bool is_new = true;

    if (self->showing || added == 0)
        return;
    if (choice != cost->several)
        g_array_set_size(cost->summed, 0);
    if (choice > 0 && choice < cost->first_fixed)
        g_array_append_vals(cost->summed, &(guint){choice - 1}, 1);
    for (guint i = 0; i < cost->summed->len; i++)
        is_new &= g_array_index(cost->summed, guint, i) != added - 1;
    if (is_new)
        g_array_append_vals(cost->summed, &(guint){added - 1}, 1);

    self->showing = true;
    select_columns(cost);
    adw_combo_row_set_selected(self->more_costs, 0);
    self->showing = false;
    on_field_chosen(cost);
}

void wl_import_field_recall(WlImportField *field, const WlImportOptions *options)
{
    const char *value = options->values[field->field];
    WlKind kind = 0;

    field->chosen = value || options->columns[field->field];
    if (!value)
        return;
    if (field->field == WL_FIELD_KIND) {
        field->chosen = wl_kind_parse(value, &kind);
    } else {
        gtk_editable_set_text(field->value_row, value);
        gtk_widget_show(GTK_WIDGET(field->value_row));
    }
    if (field->chosen)
        adw_combo_row_set_selected(field->row, field->first_fixed + kind);
}

void wl_import_form_add_field(WlImportForm *self, WlField id)
{
    WlImportField *field = &self->mapping[id];
    bool of_lives = id == WL_FIELD_AGE || id == WL_FIELD_COUNT || id == WL_FIELD_ENTRY;
    AdwPreferencesGroup *group = of_lives ? self->life_fields : self->fields;
    g_autofree char *name = g_strconcat("column-", wl_field_get_key(id), NULL);
    g_autofree char *value_name = g_strconcat("value-", wl_field_get_key(id), NULL);
    g_autofree char *title = g_strdup_printf(_("%s, for every row"), wl_field_get_label(id));

    field->form = self;
    field->field = id;
    field->summed = g_array_new(FALSE, FALSE, sizeof(guint));
    field->row = wl_import_form_new_row(wl_field_get_label(id), name);
    field->value_row = g_object_new(ADW_TYPE_ENTRY_ROW, "name", value_name, "title", title,
                                    "visible", FALSE, NULL);
    g_signal_connect_swapped(field->row, "notify::selected", G_CALLBACK(on_field_chosen), field);
    g_signal_connect_swapped(field->value_row, "changed", G_CALLBACK(wl_import_form_edited), self);
    adw_preferences_group_add(group, GTK_WIDGET(field->row));
    adw_preferences_group_add(group, GTK_WIDGET(field->value_row));
    if (id != WL_FIELD_COST)
        return;
    self->more_costs = wl_import_form_new_row(_("Add a column to the cost"), "more-costs");
    g_signal_connect_swapped(self->more_costs, "notify::selected", G_CALLBACK(on_cost_added), self);
    adw_preferences_group_add(group, GTK_WIDGET(self->more_costs));
}
