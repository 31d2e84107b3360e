#include "app/wl-import-form.h"

#include "app/wl-widgets.h"

#include <glib/gi18n.h>

/* Free text taken for the kind can raise thousands of questions; the rest follow as these go. */
#define MOST_OPEN_KINDS 30

/* A field's choices, in order: no column; each header; then the ones below. */
typedef struct {
    WlImportForm *form;
    WlField field;
    AdwComboRow *row;
    GtkEditable *value_row;
    guint first_fixed; /* one value for every row: typed, or for the kind, one choice a kind */
    guint several;     /* the several columns that were recognised; past the end if not */
    bool chosen;       /* by the user */
} Field;

struct _WlImportForm {
    AdwBin parent_instance;

    AdwPreferencesGroup *kinds, *fields, *life_fields;
    AdwComboRow *unit, *date_order, *decimal;
    GtkSwitch *from_new;

    GStrv headers;
    Field mapping[WL_N_FIELDS];
    GPtrArray *kind_rows;  /* of AdwComboRow, owned by their group; a row's title is its word */
    GtkWidget *first_open; /* the row that asks the first question, or NULL */
    guint frames_to_reveal;
    bool unit_chosen;
    bool showing;
};

G_DEFINE_FINAL_TYPE(WlImportForm, wl_import_form, ADW_TYPE_BIN)

static guint changed_signal;

static void on_edited(WlImportForm *self)
{
    if (!self->showing)
        g_signal_emit(self, changed_signal, 0);
}

static void on_unit_chosen(WlImportForm *self)
{
    self->unit_chosen |= !self->showing;
    on_edited(self);
}

static void on_field_chosen(Field *field)
{
    bool typed = field->field != WL_FIELD_KIND &&
                 adw_combo_row_get_selected(field->row) == field->first_fixed;

    if (field->form->showing)
        return;
    field->chosen = true;
    gtk_widget_set_visible(GTK_WIDGET(field->value_row), typed);
    on_edited(field->form);
}

static void fill_field(const Field *field, WlImportOptions *options)
{
    guint choice = adw_combo_row_get_selected(field->row);
    g_autofree char *value = g_strstrip(g_strdup(gtk_editable_get_text(field->value_row)));
    bool is_header = choice > 0 && choice < field->first_fixed;

    if (!field->chosen || choice == field->several)
        return;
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

void wl_import_form_fill_options(WlImportForm *self, WlImportOptions *options)
{
    options->has_unit = self->unit_chosen;
    options->unit = (WlUnit)adw_combo_row_get_selected(self->unit);
    options->date_order = (WlDateOrder)adw_combo_row_get_selected(self->date_order);
    options->decimal = (WlDecimal)adw_combo_row_get_selected(self->decimal);
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        fill_field(&self->mapping[field], options);
    for (guint i = 0; i < self->kind_rows->len; i++) {
        guint choice = adw_combo_row_get_selected(self->kind_rows->pdata[i]);

        if (choice > 0)
            wl_import_options_set_kind(
                options, adw_preferences_row_get_title(self->kind_rows->pdata[i]), choice - 1);
    }
}

static void offer_columns(Field *field, const WlImport *import)
{
    g_autoptr(GtkStringList) choices = gtk_string_list_new(NULL);
    const GArray *columns = import->mapping[field->field];

    gtk_string_list_append(choices, _("Not in this file"));
    for (guint i = 0; import->headers[i]; i++) {
        gtk_string_list_take(choices, *import->headers[i] ? g_strdup(import->headers[i])
                                                          : g_strdup_printf(_("Column %u"), i + 1));
    }
    field->first_fixed = g_list_model_get_n_items(G_LIST_MODEL(choices));
    if (field->field != WL_FIELD_KIND)
        gtk_string_list_append(choices, _("Same for every row…"));
    for (WlKind kind = 0; field->field == WL_FIELD_KIND && kind < WL_N_KINDS; kind++)
        gtk_string_list_take(choices, g_strdup_printf(_("Always: %s"), wl_kind_get_label(kind)));

    field->several = g_list_model_get_n_items(G_LIST_MODEL(choices));
    if (columns && columns->len > 1) {
        g_autofree const char **headers = g_new0(const char *, columns->len + 1);

        for (guint i = 0; i < columns->len; i++)
            headers[i] = import->headers[g_array_index(columns, guint, i)];
        gtk_string_list_take(choices, g_strjoinv(" + ", (char **)headers));
    }
    adw_combo_row_set_model(field->row, G_LIST_MODEL(choices));
}

/* With a NULL `note`, the row asks nothing. */
static void mark_open(AdwComboRow *row, const char *note)
{
    adw_action_row_set_subtitle(ADW_ACTION_ROW(row), note ? note : "");
    wl_widget_set_css_class(row, "unanswered", note != NULL);
}

static void show_field(Field *field, const WlImport *import)
{
    const GArray *columns = import->mapping[field->field];
    guint n_columns = columns ? columns->len : 0;

    mark_open(field->row, NULL);
    if (field->chosen)
        return;
    if (!adw_combo_row_get_model(field->row) || n_columns > 1)
        offer_columns(field, import);
    adw_combo_row_set_selected(field->row, n_columns == 0   ? 0
                                           : n_columns == 1 ? g_array_index(columns, guint, 0) + 1
                                                            : field->several);
}

static AdwComboRow *new_combo_row(const char *title, const char *name)
{
    AdwComboRow *row = g_object_new(ADW_TYPE_COMBO_ROW, "use-markup", FALSE, "name", name, NULL);

    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(row), title);
    return row;
}

static gboolean has_title(gconstpointer row, gconstpointer title)
{
    return g_str_equal(adw_preferences_row_get_title((AdwPreferencesRow *)row), title);
}

static void ask_kind(WlImportForm *self, const WlQuestion *question)
{
    const char *choices[WL_N_KINDS + 2] = {_("Choose…")};
    g_autofree char *name = g_strconcat("kind-", question->subject, NULL);
    g_autofree char *count =
        g_strdup_printf(ngettext("%u row", "%u rows", question->count), question->count);

    if (g_ptr_array_find_with_equal_func(self->kind_rows, question->subject, has_title, NULL))
        return;

    AdwComboRow *row = new_combo_row(question->subject, name);
    for (WlKind kind = 0; kind < WL_N_KINDS; kind++)
        choices[kind + 1] = wl_kind_get_label(kind);
    wl_combo_row_set_choices(row, choices);
    mark_open(row, count);
    g_signal_connect_swapped(row, "notify::selected", G_CALLBACK(on_edited), self);
    adw_preferences_group_add(self->kinds, GTK_WIDGET(row));
    g_ptr_array_add(self->kind_rows, row);
}

static bool asks_kind(const WlImport *import, AdwComboRow *row)
{
    for (guint i = 0; i < import->questions->len; i++) {
        const WlQuestion *question = &g_array_index(import->questions, WlQuestion, i);

        if (question->kind == WL_QUESTION_KIND && has_title(row, question->subject))
            return true;
    }
    return false;
}

/* Waits for new rows to be laid out, and then scrolls to the first question. */
static gboolean reveal_first_open(GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
    WlImportForm *self = WL_IMPORT_FORM(widget);
    GtkWidget *scrolled = adw_bin_get_child(ADW_BIN(self));
    GtkAdjustment *adjustment = gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(scrolled));
    double top = gtk_adjustment_get_value(adjustment);
    graphene_rect_t bounds;

    if (--self->frames_to_reveal > 0)
        return G_SOURCE_CONTINUE;
    if (self->first_open && gtk_widget_compute_bounds(self->first_open, scrolled, &bounds))
        gtk_adjustment_clamp_page(adjustment, top + bounds.origin.y - 2 * bounds.size.height,
                                  top + bounds.origin.y + 3 * bounds.size.height);
    return G_SOURCE_REMOVE;
}

static GtkWidget *find_first_open(WlImportForm *self)
{
    g_autoptr(GPtrArray) rows = g_ptr_array_copy(self->kind_rows, NULL, NULL);

    g_ptr_array_add(rows, self->date_order);
    g_ptr_array_add(rows, self->decimal);
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        g_ptr_array_add(rows, self->mapping[field].row);
    for (guint i = 0; i < rows->len; i++) {
        if (gtk_widget_has_css_class(rows->pdata[i], "unanswered"))
            return rows->pdata[i];
    }
    return NULL;
}

static void follow_questions(WlImportForm *self)
{
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));
    GtkWidget *first = find_first_open(self);

    if (first != self->first_open && !GTK_IS_EDITABLE(focus)) {
        if (self->frames_to_reveal == 0)
            gtk_widget_add_tick_callback(GTK_WIDGET(self), reveal_first_open, NULL, NULL);
        self->frames_to_reveal = 3;
    }
    self->first_open = first;
}

static void show_questions(WlImportForm *self, const WlImport *import)
{
    guint open_kinds = 0;

    for (guint i = self->kind_rows->len; i-- > 0;) {
        AdwComboRow *row = self->kind_rows->pdata[i];
        bool open = adw_combo_row_get_selected(row) == 0;

        wl_widget_set_css_class(row, "unanswered", open);
        if (open && !asks_kind(import, row))
            adw_preferences_group_remove(self->kinds, g_ptr_array_steal_index(self->kind_rows, i));
    }
    for (guint i = 0; i < import->questions->len; i++) {
        const WlQuestion *question = &g_array_index(import->questions, WlQuestion, i);
        g_autofree char *two_ways =
            g_strdup_printf(_("“%s” reads two ways"), question->subject ? question->subject : "");

        if (question->kind == WL_QUESTION_FIELD)
            mark_open(self->mapping[question->field].row, _("Needed"));
        else if (question->kind == WL_QUESTION_DATE_ORDER)
            mark_open(self->date_order, two_ways);
        else if (question->kind == WL_QUESTION_DECIMAL)
            mark_open(self->decimal, two_ways);
        else if (open_kinds++ < MOST_OPEN_KINDS)
            ask_kind(self, question);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->kinds), self->kind_rows->len > 0);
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
    }
    for (Field *field = self->mapping; field < self->mapping + WL_N_FIELDS; field++) {
        if (new_headers) {
            field->chosen = false;
            gtk_widget_hide(GTK_WIDGET(field->value_row));
            offer_columns(field, import);
        }
        show_field(field, import);
    }
    if (!self->unit_chosen && import->records)
        adw_combo_row_set_selected(self->unit, import->records->unit);
    mark_open(self->unit, import->unit_assumed ? _("Assumed; the file does not say") : NULL);
    mark_open(self->date_order, NULL);
    mark_open(self->decimal, NULL);
    show_questions(self, import);
    follow_questions(self);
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

static void add_field(WlImportForm *self, WlField id)
{
    Field *field = &self->mapping[id];
    bool of_lives = id == WL_FIELD_AGE || id == WL_FIELD_COUNT || id == WL_FIELD_ENTRY;
    AdwPreferencesGroup *group = of_lives ? self->life_fields : self->fields;
    g_autofree char *name = g_strconcat("column-", wl_field_get_key(id), NULL);
    g_autofree char *value_name = g_strconcat("value-", wl_field_get_key(id), NULL);
    g_autofree char *title = g_strdup_printf(_("%s, for every row"), wl_field_get_label(id));

    field->form = self;
    field->field = id;
    field->row = new_combo_row(wl_field_get_label(id), name);
    field->value_row = g_object_new(ADW_TYPE_ENTRY_ROW, "name", value_name, "title", title,
                                    "visible", FALSE, NULL);
    g_signal_connect_swapped(field->row, "notify::selected", G_CALLBACK(on_field_chosen), field);
    g_signal_connect_swapped(field->value_row, "changed", G_CALLBACK(on_edited), self);
    adw_preferences_group_add(group, GTK_WIDGET(field->row));
    adw_preferences_group_add(group, GTK_WIDGET(field->value_row));
}

static void wl_import_form_dispose(GObject *object)
{
    WlImportForm *self = WL_IMPORT_FORM(object);

    self->showing = true;
    g_clear_pointer(&self->headers, g_strfreev);
    g_clear_pointer(&self->kind_rows, g_ptr_array_unref);
    G_OBJECT_CLASS(wl_import_form_parent_class)->dispose(object);
}

static void wl_import_form_class_init(WlImportFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_import_form_dispose;
    changed_signal = g_signal_new("changed", WL_TYPE_IMPORT_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-import-form.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, kinds);
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, fields);
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, life_fields);
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, unit);
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, date_order);
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, decimal);
    gtk_widget_class_bind_template_child(widget_class, WlImportForm, from_new);
    gtk_widget_class_bind_template_callback(widget_class, on_edited);
    gtk_widget_class_bind_template_callback(widget_class, on_unit_chosen);
}

static void wl_import_form_init(WlImportForm *self)
{
    /* In the order of WlUnit, WlDateOrder and WlDecimal. */
    const char *const units[] = {_("Kilometres"), _("Miles"), _("Hours"), _("Days"), NULL};
    const char *const orders[] = {_("Automatic"), _("Day first"), _("Month first"), _("Year first"),
                                  NULL};
    const char *const marks[] = {_("Automatic"), _("1,234.50"), _("1.234,50"), NULL};

    self->showing = true;
    self->kind_rows = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    wl_combo_row_set_choices(self->unit, units);
    wl_combo_row_set_choices(self->date_order, orders);
    wl_combo_row_set_choices(self->decimal, marks);
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        add_field(self, field);
    self->showing = false;
}
