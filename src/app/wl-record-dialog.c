#include "app/wl-record-dialog.h"

#include "app/answers/wl-typed-number.h"
#include "app/wl-record-edit.h"
#include "app/wl-widgets.h"
#include "base/wl-format.h"
#include "import/wl-date.h"
#include "study/wl-record-cells.h"

#include <glib/gi18n.h>

#define MOST_COUNT 1000000
#define MOST_CHARACTERS 16000

struct _WlRecordDialog {
    AdwWindow parent_instance;

    GtkListBox *fields;
    GtkLabel *problem;

    WlRecordEdit *original; /* holds the row with its names, and would delete it */
    AdwComboRow *kind;
    GtkEditable *entries[WL_N_FIELDS]; /* NULL for a field that such a row lacks */
    char *first_texts[WL_N_FIELDS];
};

G_DEFINE_FINAL_TYPE(WlRecordDialog, wl_record_dialog, ADW_TYPE_WINDOW)

static WlWindow *get_window(WlRecordDialog *self)
{
    return WL_WINDOW(gtk_window_get_transient_for(GTK_WINDOW(self)));
}

static double *get_number(WlRecord *row, WlField field)
{
    double *numbers[WL_N_FIELDS] = {
        [WL_FIELD_ODOMETER] = &row->odometer, [WL_FIELD_AGE] = &row->age,
        [WL_FIELD_ENTRY] = &row->entry,       [WL_FIELD_COST] = &row->cost,
        [WL_FIELD_HOURS] = &row->hours,
    };

    return numbers[field];
}

/* Digits alone are in the locale's order, unless only one order is possible. */
static bool parse_date(const char *text, guint32 *day)
{
    const bool month_first = wl_format_is_month_first();
    WlDate scanned;
    GDate date = {0};

    *day = 0;
    if (*text == '\0')
        return true;
    /* A lone number would be taken for a spreadsheet's serial date. */
    if (strspn(text, "0123456789") == strlen(text))
        return false;
    if (wl_date_scan(text, &scanned)) {
        *day = (month_first && scanned.month_first) || !scanned.day_first ? scanned.month_first
                                                                          : scanned.day_first;
        return true;
    }
    /* For month names in the user's own language. */
    g_date_set_parse(&date, text);
    if (g_date_valid(&date) && g_date_get_year(&date) >= 1900 && strpbrk(text, "-/") == NULL)
        *day = g_date_get_julian(&date);
    return *day != 0;
}

static char *dup_number_complaint(void)
{
    g_autofree char *example = wl_format_number(1234.5, 1);

    return g_strdup_printf(_("Type a number such as %s, or leave it empty."), example);
}

/* Returns what is wrong with the text, or NULL. */
static char *read_field(WlRecords *rows, WlRecord *row, WlField field, const char *text)
{
    double number = NAN;
    bool refund = field == WL_FIELD_COST && text[0] == '-' && text[1] != '\0';

    switch (field) {
    case WL_FIELD_VEHICLE:
        row->vehicle = wl_names_add(rows->vehicles, text);
        return NULL;
    case WL_FIELD_GROUP:
        row->group = wl_names_add(rows->groups, text);
        return NULL;
    case WL_FIELD_COMPONENT:
        row->component = wl_names_add(rows->components, text);
        return NULL;
    case WL_FIELD_NOTES:
        row->notes = *text ? g_string_chunk_insert(rows->notes, text) : NULL;
        return NULL;
    case WL_FIELD_DATE:
        return parse_date(text, &row->date) ? NULL : g_strdup(_("Type a date such as 2024-09-30."));
    case WL_FIELD_COUNT:
        if (!wl_typed_number_parse(text, &number) || number != floor(number) || number < 1 ||
            number > MOST_COUNT)
            return g_strdup(_("Type a whole number from one to a million."));
        row->count = (guint32)number;
        return NULL;
    default:
        if (!wl_typed_number_parse(text + refund, &number))
            return dup_number_complaint();
        if (field == WL_FIELD_ENTRY && isnan(number))
            number = wl_record_blank().entry;
        *get_number(row, field) = refund ? -number : number;
        return NULL;
    }
}

static void refuse(WlRecordDialog *self, WlField field, const char *complaint)
{
    GtkWidget *entry = GTK_WIDGET(self->entries[field]);
    /* Translators: the name of a field, and what is wrong with it. */
    g_autofree char *text = g_strdup_printf(_("%s: %s"), wl_field_get_label(field), complaint);

    gtk_label_set_text(self->problem, text);
    gtk_widget_set_visible(GTK_WIDGET(self->problem), TRUE);
    gtk_widget_add_css_class(entry, "error");
    gtk_widget_grab_focus(entry);
}

static bool check_row(WlRecordDialog *self, const WlRecord *row)
{
    bool is_life = self->entries[WL_FIELD_AGE] != NULL;

    if (is_life && isnan(row->age))
        refuse(self, WL_FIELD_AGE, _("A life needs an age."));
    else if (!is_life && row->vehicle == WL_NO_NAME)
        refuse(self, WL_FIELD_VEHICLE, _("Name the vehicle."));
    else if ((is_life || wl_kind_is_job(row->kind)) && row->component == WL_NO_NAME)
        refuse(self, WL_FIELD_COMPONENT, _("Name the component."));
    else
        return true;
    return false;
}

/* The kinds that the row can take, in the order offered; ended by WL_N_KINDS. */
static const WlKind *get_kinds(WlRecordDialog *self)
{
    static const WlKind of_lives[] = {WL_KIND_CORRECTIVE, WL_KIND_PREVENTIVE, WL_KIND_OTHER,
                                      WL_KIND_SUSPENSION, WL_N_KINDS};
    static const WlKind of_histories[] = {WL_KIND_CORRECTIVE, WL_KIND_PREVENTIVE, WL_KIND_OTHER,
                                          WL_KIND_READING,    WL_KIND_NEW,        WL_KIND_RETIRED,
                                          WL_KIND_SUSPENSION, WL_N_KINDS};

    return isnan(wl_records_get(self->original->rows, 0)->age) ? of_histories : of_lives;
}

static void on_save(WlRecordDialog *self)
{
    WlRecords *rows = self->original->rows;
    const WlRecord *before = wl_records_get(rows, 0);
    WlRecord after = *before;

    after.kind = get_kinds(self)[adw_combo_row_get_selected(self->kind)];
    for (WlField field = 0; field < WL_N_FIELDS; field++) {
        GtkEditable *entry = self->entries[field];

        /* Text that was left alone is not read back, as it may show a rounded number. */
        if (!entry || g_str_equal(gtk_editable_get_text(entry), self->first_texts[field]))
            continue;

        g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(entry)));
        g_autofree char *complaint = read_field(rows, &after, field, text);
        if (complaint) {
            refuse(self, field, complaint);
            return;
        }
    }
    if (check_row(self, &after))
        wl_record_edit_apply(wl_record_edit_new(rows, before, &after), get_window(self),
                             GTK_WINDOW(self));
}

static void on_delete(WlRecordDialog *self)
{
    const WlRecords *rows = self->original->rows;

    wl_record_edit_apply(wl_record_edit_new(rows, wl_records_get(rows, 0), NULL), get_window(self),
                         GTK_WINDOW(self));
}

static void on_edited(WlRecordDialog *self, GtkWidget *entry)
{
    if (gtk_widget_has_css_class(entry, "error"))
        gtk_widget_set_visible(GTK_WIDGET(self->problem), FALSE);
    gtk_widget_remove_css_class(entry, "error");
}

static void add_kind(WlRecordDialog *self, WlKind kind)
{
    const WlKind *kinds = get_kinds(self);
    const char *labels[WL_N_KINDS + 1] = {NULL};
    guint selected = 0;

    for (guint i = 0; kinds[i] != WL_N_KINDS; i++) {
        labels[i] = wl_kind_get_label(kinds[i]);
        selected = kinds[i] == kind ? i : selected;
    }
    self->kind = g_object_new(ADW_TYPE_COMBO_ROW, "name", "kind", "title",
                              wl_field_get_label(WL_FIELD_KIND), NULL);
    wl_combo_row_set_choices(self->kind, labels);
    adw_combo_row_set_selected(self->kind, selected);
    gtk_list_box_append(self->fields, GTK_WIDGET(self->kind));
}

static char *dup_first_text(const WlRecords *rows, WlField field)
{
    WlRecord row = *wl_records_get(rows, 0);
    const double *number = get_number(&row, field);

    if (!number || isnan(*number) || field == WL_FIELD_COST)
        return wl_record_cells_dup_text(rows, 0, field);
    return wl_typed_number_format(*number);
}

static void add_entry(WlRecordDialog *self, WlField field)
{
    const WlRecords *rows = self->original->rows;
    bool in_unit = field == WL_FIELD_ODOMETER || field == WL_FIELD_AGE || field == WL_FIELD_ENTRY;
    g_autofree char *title = in_unit ? g_strdup_printf("%s (%s)", wl_field_get_label(field),
                                                       wl_unit_get_label(rows->unit))
                                     : g_strdup(wl_field_get_label(field));
    g_autofree char *text = dup_first_text(rows, field);
    GtkEditable *entry =
        g_object_new(ADW_TYPE_ENTRY_ROW, "name", wl_field_get_key(field), "use-markup", FALSE,
                     "title", title, "activates-default", TRUE, "text", text, NULL);

    if (g_utf8_strlen(text, -1) <= MOST_CHARACTERS)
        gtk_text_set_max_length(GTK_TEXT(gtk_editable_get_delegate(entry)), MOST_CHARACTERS);
    self->entries[field] = entry;
    self->first_texts[field] = g_strdup(gtk_editable_get_text(entry));
    g_signal_connect_object(entry, "changed", G_CALLBACK(on_edited), self, G_CONNECT_SWAPPED);
    gtk_list_box_append(self->fields, GTK_WIDGET(entry));
}

static bool has_field(const WlRecords *records, const WlRecord *row, WlField field)
{
    switch (field) {
    case WL_FIELD_AGE:
    case WL_FIELD_COUNT:
    case WL_FIELD_ENTRY:
        return !isnan(row->age);
    case WL_FIELD_ODOMETER:
        return isnan(row->age) && records->unit != WL_UNIT_DAYS;
    case WL_FIELD_GROUP:
        return wl_names_get_count(records->groups) > 0;
    default:
        return true;
    }
}

void wl_record_dialog_present(WlWindow *window, const WlRecords *records, guint row)
{
    const WlRecord *record = wl_records_get(records, row);
    WlRecordDialog *self = g_object_new(WL_TYPE_RECORD_DIALOG, "transient-for", window, NULL);

    self->original = wl_record_edit_new(records, record, NULL);
    for (WlField field = 0; field < WL_N_FIELDS; field++) {
        if (field == WL_FIELD_KIND)
            add_kind(self, record->kind);
        else if (has_field(records, record, field))
            add_entry(self, field);
    }
    gtk_window_present(GTK_WINDOW(self));
}

static void wl_record_dialog_finalize(GObject *object)
{
    WlRecordDialog *self = WL_RECORD_DIALOG(object);

    wl_record_edit_free(self->original);
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        g_free(self->first_texts[field]);
    G_OBJECT_CLASS(wl_record_dialog_parent_class)->finalize(object);
}

static void wl_record_dialog_class_init(WlRecordDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = wl_record_dialog_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-record-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlRecordDialog, fields);
    gtk_widget_class_bind_template_child(widget_class, WlRecordDialog, problem);
    gtk_widget_class_bind_template_callback(widget_class, on_save);
    gtk_widget_class_bind_template_callback(widget_class, on_delete);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void wl_record_dialog_init(WlRecordDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
