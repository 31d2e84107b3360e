/* Marks the rows that ask something, and brings them into view. */
#include "app/wl-import-form-private.h"

#include "app/wl-widgets.h"
#include "base/wl-format.h"

#include <glib/gi18n.h>

/* Free text taken for the kind can raise thousands of questions; the rest follow as these go. */
#define MOST_OPEN_KINDS 30

void wl_import_form_mark_open(AdwComboRow *row, const char *note)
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

void wl_import_form_ask(WlImportForm *self, AdwComboRow *row, const char *note)
{
    wl_import_form_mark_open(row, note);
    raise_row(self, row);
}

/* A row that the user is working on stays where it is. */
static void ask_field(WlImportField *field)
{
    wl_import_form_mark_open(field->row, _("Which column holds it?"));
    if (field->chosen)
        return;
    raise_row(field->form, field->row);
    raise_row(field->form, field->value_row);
    /* A date will do where there is no meter. */
    WlImportField *date = &field->form->mapping[WL_FIELD_DATE];
    if (field->field == WL_FIELD_ODOMETER && date->summed->len == 0) {
        wl_import_form_mark_open(date->row, _("Needed if there is no meter"));
        raise_row(field->form, date->row);
        raise_row(field->form, date->value_row);
    }
}

static gboolean has_title(gconstpointer row, gconstpointer title)
{
    return g_str_equal(adw_preferences_row_get_title((AdwPreferencesRow *)row), title);
}

AdwComboRow *wl_import_form_add_kind_row(WlImportForm *self, const char *word, const char *note)
{
    const char *choices[WL_N_KINDS + 2] = {_("Choose…")};
    g_autofree char *name = g_strconcat("kind-", word, NULL);
    AdwComboRow *row = wl_import_form_new_row(word, name);

    for (WlKind kind = 0; kind < WL_N_KINDS; kind++)
        choices[kind + 1] = wl_kind_get_label(kind);
    wl_combo_row_set_choices(row, choices);
    wl_import_form_mark_open(row, note);
    g_signal_connect_swapped(row, "notify::selected", G_CALLBACK(wl_import_form_edited), self);
    adw_preferences_group_add(self->kinds, GTK_WIDGET(row));
    g_ptr_array_add(self->kind_rows, row);
    return row;
}

static void ask_kind(WlImportForm *self, const WlQuestion *question)
{
    g_autofree char *count = wl_format_number(question->count, 0);
    g_autofree char *note = g_strdup_printf(ngettext("%s row", "%s rows", question->count), count);

    if (!g_ptr_array_find_with_equal_func(self->kind_rows, question->subject, has_title, NULL))
        wl_import_form_add_kind_row(self, question->subject, note);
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

void wl_import_form_follow_questions(WlImportForm *self)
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

void wl_import_form_show_questions(WlImportForm *self, const WlImport *import)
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
            wl_import_form_ask(self, self->date_order, two_ways);
        else if (question->kind == WL_QUESTION_DECIMAL)
            wl_import_form_ask(self, self->decimal, two_ways);
        else if (open_kinds++ < MOST_OPEN_KINDS)
            ask_kind(self, question);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->kinds), self->kind_rows->len > 0);
}
