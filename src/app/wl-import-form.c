#include "app/wl-import-form-private.h"

#include "app/answers/wl-term-button.h"
#include "app/wl-widgets.h"

#include <glib/gi18n.h>

/* After "Automatic". */
static const struct {
    const char *name;
    const char *label;
} encodings[] = {
    {"UTF-8", N_("UTF-8")},           {"UTF-16LE", N_("UTF-16")},
    {"WINDOWS-1252", N_("Western")},  {"MACINTOSH", N_("Western, Mac")},
    {"CP850", N_("Western, DOS")},    {"WINDOWS-1250", N_("Central European")},
    {"WINDOWS-1251", N_("Cyrillic")}, {"WINDOWS-1253", N_("Greek")},
    {"WINDOWS-1254", N_("Turkish")},  {"CP932", N_("Japanese")},
    {"GB18030", N_("Chinese")},
};

G_DEFINE_FINAL_TYPE(WlImportForm, wl_import_form, ADW_TYPE_BIN)

static guint changed_signal;

void wl_import_form_edited(WlImportForm *self)
{
    if (!self->showing)
        g_signal_emit(self, changed_signal, 0);
}

static void on_unit_chosen(WlImportForm *self)
{
    self->unit_chosen |= !self->showing;
    wl_import_form_edited(self);
}

void wl_import_form_fill_options(WlImportForm *self, WlImportOptions *options)
{
    guint encoding = adw_combo_row_get_selected(self->encoding);

    options->encoding = encoding > 0 ? g_strdup(encodings[encoding - 1].name) : NULL;
    options->has_unit = self->unit_chosen;
    options->unit = (WlUnit)adw_combo_row_get_selected(self->unit);
    options->date_order = (WlDateOrder)adw_combo_row_get_selected(self->date_order);
    options->decimal = (WlDecimal)adw_combo_row_get_selected(self->decimal);
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        wl_import_field_fill(&self->mapping[field], options);
    for (guint i = 0; i < self->kind_rows->len; i++) {
        guint choice = adw_combo_row_get_selected(self->kind_rows->pdata[i]);

        if (choice > 0)
            wl_import_options_set_kind(
                options, adw_preferences_row_get_title(self->kind_rows->pdata[i]), choice - 1);
    }
}

/* A header with accents is about to be spelt differently, so cannot be asked for by name. */
static void on_encoding_chosen(WlImportForm *self)
{
    if (self->showing)
        return;

    g_autofree char *headers = g_strjoinv("", self->headers);
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        self->mapping[field].chosen &= g_str_is_ascii(headers);
    wl_import_form_edited(self);
}

void wl_import_form_show(WlImportForm *self, const WlImport *import)
{
    /* A column that the user names can move the header row, and with it the choices. */
    bool new_headers = !self->headers || !g_strv_equal((const char *const *)self->headers,
                                                       (const char *const *)import->headers);

    self->showing = true;
    if (new_headers) {
        g_strfreev(self->headers);
        self->headers = g_strdupv(import->headers);

        g_autoptr(GtkStringList) choices = wl_import_form_list_headers(self, _("Choose…"));
        adw_combo_row_set_model(self->more_costs, G_LIST_MODEL(choices));
    }
    for (WlImportField *field = self->mapping; field < self->mapping + WL_N_FIELDS; field++) {
        if (new_headers) {
            field->chosen = false;
            gtk_widget_hide(GTK_WIDGET(field->value_row));
            g_array_set_size(field->summed, 0);
            wl_import_field_offer_columns(field);
        }
        wl_import_field_show(field, import);
    }
    if (!self->unit_chosen && import->records)
        adw_combo_row_set_selected(self->unit, import->records->unit);
    wl_import_form_mark_open(self->unit, NULL);
    wl_import_form_mark_open(self->date_order, NULL);
    wl_import_form_mark_open(self->decimal, NULL);
    wl_import_form_show_questions(self, import);
    if (import->unit_assumed)
        wl_import_form_ask(self, self->unit, _("Assumed; the file does not say"));
    wl_import_form_follow_questions(self);
    self->showing = false;
}

void wl_import_form_recall(WlImportForm *self, const WlImportOptions *options)
{
    g_autoptr(GList) words =
        g_list_sort(g_hash_table_get_keys(options->kinds), (GCompareFunc)g_strcmp0);

    self->showing = true;
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        wl_import_field_recall(&self->mapping[field], options);
    for (const GList *word = words; word; word = word->next) {
        AdwComboRow *row = wl_import_form_add_kind_row(self, word->data, NULL);

        adw_combo_row_set_selected(
            row, GPOINTER_TO_UINT(g_hash_table_lookup(options->kinds, word->data)) + 1);
        gtk_widget_show(GTK_WIDGET(self->kinds));
    }
    self->unit_chosen = options->has_unit;
    adw_combo_row_set_selected(self->date_order, options->date_order);
    adw_combo_row_set_selected(self->decimal, options->decimal);
    self->showing = false;
}

bool wl_import_form_get_from_new(WlImportForm *self)
{
    return gtk_switch_get_active(self->from_new);
}

void wl_import_form_set_from_new(WlImportForm *self, bool from_new)
{
    gtk_switch_set_active(self->from_new, from_new);
}

static void wl_import_form_dispose(GObject *object)
{
    WlImportForm *self = WL_IMPORT_FORM(object);

    self->showing = true;
    g_clear_pointer(&self->headers, g_strfreev);
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        g_clear_pointer(&self->mapping[field].summed, g_array_unref);
    g_clear_pointer(&self->kind_rows, g_ptr_array_unref);
    G_OBJECT_CLASS(wl_import_form_parent_class)->dispose(object);
}

static void wl_import_form_class_init(WlImportFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_import_form_dispose;
    changed_signal = g_signal_new("changed", WL_TYPE_IMPORT_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    g_type_ensure(WL_TYPE_TERM_BUTTON);
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-import-form.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, questions);
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, kinds);
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, encoding);
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, fields);
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, life_fields);
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, unit);
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, date_order);
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, decimal);
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, from_new);
    gtk_widget_class_bind_template_callback(widget_class, wl_import_form_edited);
    gtk_widget_class_bind_template_callback(widget_class, on_unit_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_encoding_chosen);
}

static void wl_import_form_init(WlImportForm *self)
{
    /* In the order of WlUnit, WlDateOrder and WlDecimal. */
    const char *const units[] = {_("Kilometres"), _("Miles"), _("Hours"), _("Days"), NULL};
    const char *const orders[] = {_("Automatic"), _("Day first"), _("Month first"), _("Year first"),
                                  NULL};
    const char *const marks[] = {_("Automatic"), _("1,234.50"), _("1.234,50"), NULL};
    const char *letters[G_N_ELEMENTS(encodings) + 2] = {_("Automatic")};

    self->showing = true;
    self->kind_rows = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    wl_combo_row_set_choices(self->unit, units);
    wl_combo_row_set_choices(self->date_order, orders);
    wl_combo_row_set_choices(self->decimal, marks);
    for (guint i = 0; i < G_N_ELEMENTS(encodings); i++)
        letters[i + 1] = _(encodings[i].label);
    wl_combo_row_set_choices(self->encoding, letters);
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        wl_import_form_add_field(self, field);
    self->showing = false;
}
