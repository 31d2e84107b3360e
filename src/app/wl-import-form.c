#include "app/wl-import-form.h"

#include "app/answers/wl-term-button.h"
#include "app/wl-widgets.h"
#include "base/wl-format.h"

#include <glib/gi18n.h>

/* Free text taken for the kind can raise thousands of questions; the rest follow as these go. */
#define MOST_OPEN_KINDS 30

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

/* A field's choices, in order: no column; each header; then the ones below. */
typedef struct {
    WlImportForm *form;
    WlField field;
    AdwComboRow *row;
    GtkEditable *value_row;
    guint first_fixed; /* one value for every row: typed, or for the kind, one choice a kind */
    guint several;     /* the columns of `summed`; past the end unless it has several */
    GArray *summed;    /* of guint: the columns that feed the field */
    bool chosen;       /* by the user */
} Field;

struct _WlImportForm {
    AdwBin parent_instance;

    AdwPreferencesGroup *questions, *kinds, *fields, *life_fields;
    AdwComboRow *unit, *date_order, *decimal, *encoding, *more_costs;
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

void wl_import_form_fill_options(WlImportForm *self, WlImportOptions *options)
{
    guint encoding = adw_combo_row_get_selected(self->encoding);

    options->encoding = encoding > 0 ? g_strdup(encodings[encoding - 1].name) : NULL;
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

static GtkStringList *list_headers(WlImportForm *self, const char *none)
{
    GtkStringList *choices = gtk_string_list_new((const char *[]){none, NULL});

    for (guint i = 0; self->headers[i]; i++) {
        gtk_string_list_take(choices, *self->headers[i] ? g_strdup(self->headers[i])
                                                        : g_strdup_printf(_("Column %u"), i + 1));
    }
    return choices;
}

static void offer_columns(Field *field)
{
    g_autoptr(GtkStringList) choices = list_headers(field->form, _("Not in this file"));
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

/* With a NULL `note`, the row asks nothing. */
static void mark_open(AdwComboRow *row, const char *note)
{
    adw_action_row_set_subtitle(ADW_ACTION_ROW(row), note ? note : "");
    wl_widget_set_css_class(row, "unanswered", note != NULL);
}

/* Moves a row that asks something to the top, where it stays once answered. */
static void raise_row(WlImportForm *self, gpointer row)
{
    GtkWidget *group = gtk_widget_get_ancestor(row, ADW_TYPE_PREFERENCES_GROUP);

    if (group == GTK_WIDGET(self->questions))
        return;
    g_object_ref(row);
    adw_preferences_group_remove(ADW_PREFERENCES_GROUP(group), row);
    adw_preferences_group_add(self->questions, row);
    g_object_unref(row);
    gtk_widget_show(GTK_WIDGET(self->questions));
}

static void ask(WlImportForm *self, AdwComboRow *row, const char *note)
{
    mark_open(row, note);
    raise_row(self, row);
}

/* A row that the user is working on stays where it is. */
static void ask_field(Field *field)
{
    mark_open(field->row, _("Which column holds it?"));
    if (field->chosen)
        return;
    raise_row(field->form, field->row);
    raise_row(field->form, field->value_row);
    /* A date will do where there is no meter. */
    Field *date = &field->form->mapping[WL_FIELD_DATE];
    if (field->field == WL_FIELD_ODOMETER && date->summed->len == 0) {
        mark_open(date->row, _("Needed if there is no meter"));
        raise_row(field->form, date->row);
        raise_row(field->form, date->value_row);
    }
}

static void select_columns(Field *field)
{
    const GArray *columns = field->summed;

    if (columns->len > 1)
        offer_columns(field);
    adw_combo_row_set_selected(field->row, columns->len == 0 ? 0
                                           : columns->len == 1
                                               ? g_array_index(columns, guint, 0) + 1
                                               : field->several);
}

static void show_field(Field *field, const WlImport *import)
{
    const GArray *columns = import->mapping[field->field];

    mark_open(field->row, NULL);
    if (field->chosen)
        return;
    g_array_set_size(field->summed, 0);
    g_array_append_vals(field->summed, columns->data, columns->len);
    select_columns(field);
}

static void on_cost_added(WlImportForm *self)
{
    Field *cost = &self->mapping[WL_FIELD_COST];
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

/* A header with accents is about to be spelt differently, so cannot be asked for by name. */
static void on_encoding_chosen(WlImportForm *self)
{
    if (self->showing)
        return;

    g_autofree char *headers = g_strjoinv("", self->headers);
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        self->mapping[field].chosen &= g_str_is_ascii(headers);
    on_edited(self);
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

static AdwComboRow *add_kind_row(WlImportForm *self, const char *word, const char *note)
{
    const char *choices[WL_N_KINDS + 2] = {_("Choose…")};
    g_autofree char *name = g_strconcat("kind-", word, NULL);
    AdwComboRow *row = new_combo_row(word, name);

    for (WlKind kind = 0; kind < WL_N_KINDS; kind++)
        choices[kind + 1] = wl_kind_get_label(kind);
    wl_combo_row_set_choices(row, choices);
    mark_open(row, note);
    g_signal_connect_swapped(row, "notify::selected", G_CALLBACK(on_edited), self);
    adw_preferences_group_add(self->kinds, GTK_WIDGET(row));
    g_ptr_array_add(self->kind_rows, row);
    return row;
}

static void ask_kind(WlImportForm *self, const WlQuestion *question)
{
    g_autofree char *count = wl_format_number(question->count, 0);
    g_autofree char *note = g_strdup_printf(ngettext("%s row", "%s rows", question->count), count);

    if (!g_ptr_array_find_with_equal_func(self->kind_rows, question->subject, has_title, NULL))
        add_kind_row(self, question->subject, note);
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
    g_autoptr(GPtrArray) rows = g_ptr_array_new();

    for (WlField field = 0; field < WL_N_FIELDS; field++)
        g_ptr_array_add(rows, self->mapping[field].row);
    g_ptr_array_add(rows, self->date_order);
    g_ptr_array_add(rows, self->decimal);
    g_ptr_array_extend(rows, self->kind_rows, NULL, NULL);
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
            ask_field(&self->mapping[question->field]);
        else if (question->kind == WL_QUESTION_DATE_ORDER)
            ask(self, self->date_order, two_ways);
        else if (question->kind == WL_QUESTION_DECIMAL)
            ask(self, self->decimal, two_ways);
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

        g_autoptr(GtkStringList) choices = list_headers(self, _("Choose…"));
        adw_combo_row_set_model(self->more_costs, G_LIST_MODEL(choices));
    }
    for (Field *field = self->mapping; field < self->mapping + WL_N_FIELDS; field++) {
        if (new_headers) {
            field->chosen = false;
            gtk_widget_hide(GTK_WIDGET(field->value_row));
            g_array_set_size(field->summed, 0);
            offer_columns(field);
        }
        show_field(field, import);
    }
    if (!self->unit_chosen && import->records)
        adw_combo_row_set_selected(self->unit, import->records->unit);
    mark_open(self->unit, NULL);
    mark_open(self->date_order, NULL);
    mark_open(self->decimal, NULL);
    show_questions(self, import);
    if (import->unit_assumed)
        ask(self, self->unit, _("Assumed; the file does not say"));
    follow_questions(self);
    self->showing = false;
}

static void recall_field(Field *field, const WlImportOptions *options)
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

void wl_import_form_recall(WlImportForm *self, const WlImportOptions *options)
{
    g_autoptr(GList) words =
        g_list_sort(g_hash_table_get_keys(options->kinds), (GCompareFunc)g_strcmp0);

    self->showing = true;
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        recall_field(&self->mapping[field], options);
    for (const GList *word = words; word; word = word->next) {
        AdwComboRow *row = add_kind_row(self, word->data, NULL);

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
    field->summed = g_array_new(FALSE, FALSE, sizeof(guint));
    field->row = new_combo_row(wl_field_get_label(id), name);
    field->value_row = g_object_new(ADW_TYPE_ENTRY_ROW, "name", value_name, "title", title,
                                    "visible", FALSE, NULL);
    g_signal_connect_swapped(field->row, "notify::selected", G_CALLBACK(on_field_chosen), field);
    g_signal_connect_swapped(field->value_row, "changed", G_CALLBACK(on_edited), self);
    adw_preferences_group_add(group, GTK_WIDGET(field->row));
    adw_preferences_group_add(group, GTK_WIDGET(field->value_row));
    if (id != WL_FIELD_COST)
        return;
    self->more_costs = new_combo_row(_("Add a column to the cost"), "more-costs");
    g_signal_connect_swapped(self->more_costs, "notify::selected", G_CALLBACK(on_cost_added), self);
    adw_preferences_group_add(group, GTK_WIDGET(self->more_costs));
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
    gtk_widget_class_bind_template_callback(widget_class, on_edited);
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
        add_field(self, field);
    self->showing = false;
}
