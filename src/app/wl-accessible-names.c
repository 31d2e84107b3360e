#include "app/wl-accessible-names.h"

#include "app/wl-widgets.h"

#include <glib/gi18n.h>

#define GIVEN_KEY "wl-given-name"
#define WATCHED_KEY "wl-name-watched"

/* Only GTK's functions for tests can read what a widget tells a screen reader. */
static bool has_label(gpointer widget)
{
    return gtk_test_accessible_has_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL);
}

static bool is_labelled_by_another(gpointer widget)
{
    return gtk_test_accessible_has_relation(widget, GTK_ACCESSIBLE_RELATION_LABELLED_BY);
}

static bool has_name(GtkWidget *widget)
{
    return has_label(widget) || is_labelled_by_another(widget) ||
           gtk_widget_get_tooltip_text(widget);
}

static bool has_own_name(GtkWidget *widget)
{
    const char *given = g_object_get_data(G_OBJECT(widget), GIVEN_KEY);

    if (!given || !has_label(widget))
        return has_name(widget);

    g_autofree char *other = gtk_test_accessible_check_property(
        GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, given);
    return other != NULL;
}

static bool is_named_by_its_text(GtkWidget *widget)
{
    switch (gtk_accessible_get_accessible_role(GTK_ACCESSIBLE(widget))) {
    case GTK_ACCESSIBLE_ROLE_BUTTON:
    case GTK_ACCESSIBLE_ROLE_GRID_CELL:
    case GTK_ACCESSIBLE_ROLE_LIST_ITEM:
    case GTK_ACCESSIBLE_ROLE_ROW:
        return true;
    case GTK_ACCESSIBLE_ROLE_WIDGET:
        return gtk_widget_get_focusable(widget);
    default:
        return false;
    }
}

/* The parent, but not across the edge of a popover. */
static GtkWidget *get_holder(GtkWidget *widget)
{
    return GTK_IS_NATIVE(widget) ? NULL : gtk_widget_get_parent(widget);
}

static void append_text(GString *text, GtkWidget *widget)
{
    const char *own = GTK_IS_LABEL(widget) ? gtk_label_get_text(GTK_LABEL(widget)) : "";

    if (*own)
        g_string_append_printf(text, "%s%s", text->len > 0 ? ", " : "", own);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        if (gtk_widget_get_visible(child) && gtk_widget_get_child_visible(child) &&
            !GTK_IS_NATIVE(child))
            append_text(text, child);
    }
}

static void name_by_text(GtkWidget *widget)
{
    GString *text = g_string_new(NULL);

    if (ADW_IS_PREFERENCES_ROW(widget))
        g_string_append(text, adw_preferences_row_get_title(ADW_PREFERENCES_ROW(widget)));
    if (text->len == 0)
        append_text(text, widget);
    wl_widget_set_accessible_name(widget, text->str);
    g_object_set_data_full(G_OBJECT(widget), GIVEN_KEY, g_string_free(text, FALSE), g_free);
}

static void name_holders(GtkWidget *label)
{
    for (GtkWidget *holder = get_holder(label); holder; holder = get_holder(holder)) {
        if (is_named_by_its_text(holder) && !has_own_name(holder))
            name_by_text(holder);
    }
}

/* GTK would join the two names. The one on the screen is kept. */
static void drop_second_name(GtkWidget *widget)
{
    if (has_label(widget) && is_labelled_by_another(widget))
        gtk_accessible_reset_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL);
}

static void mend_button(GtkWidget *button)
{
    /* The buttons of a toast, a calendar and the shortcuts window. */
    static const struct {
        const char *icon, *name;
    } stock[] = {
        {"window-close-symbolic", N_("Close")},
        {"pan-start-symbolic", N_("Previous")},
        {"pan-end-symbolic", N_("Next")},
        {"edit-find-symbolic", N_("Search")},
    };
    const char *icon = gtk_button_get_icon_name(GTK_BUTTON(button));

    if (!icon)
        drop_second_name(button);
    for (guint i = 0; i < G_N_ELEMENTS(stock); i++) {
        if (g_strcmp0(icon, stock[i].icon) == 0 && !has_label(button))
            wl_widget_set_accessible_name(button, _(stock[i].name));
    }
}

/* Calls `mend` now, and whenever the widget's text changes. */
static void watch(GtkWidget *widget, void (*mend)(GtkWidget *widget))
{
    mend(widget);
    if (g_object_get_data(G_OBJECT(widget), WATCHED_KEY))
        return;
    g_object_set_data(G_OBJECT(widget), WATCHED_KEY, widget);
    g_signal_connect(widget, "notify::label", G_CALLBACK(mend), NULL);
}

/* The nearest widget around this one that passes the test; or NULL. */
static GtkWidget *find_around(GtkWidget *widget, bool (*passes)(GtkWidget *widget))
{
    do
        widget = gtk_widget_get_parent(widget);
    while (widget && !passes(widget));
    return widget;
}

static bool can_lend_name(GtkWidget *widget)
{
    return has_label(widget) || ADW_IS_PREFERENCES_ROW(widget);
}

static void borrow_name(GtkWidget *widget)
{
    GtkWidget *lender = find_around(widget, can_lend_name);

    if (ADW_IS_PREFERENCES_ROW(lender))
        wl_widget_set_accessible_name(widget,
                                      adw_preferences_row_get_title(ADW_PREFERENCES_ROW(lender)));
    else if (lender)
        gtk_accessible_update_relation(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                       lender, NULL, -1);
}

static bool is_built_of_lists(GtkWidget *widget)
{
    return ADW_IS_PREFERENCES_ROW(widget) || GTK_IS_COLUMN_VIEW(widget) || GTK_IS_DROP_DOWN(widget);
}

static bool says_what_its_icon_does(GtkWidget *widget)
{
    return is_named_by_its_text(widget) || GTK_IS_EDITABLE(widget) || GTK_IS_SWITCH(widget) ||
           ADW_IS_PREFERENCES_ROW(widget) || ADW_IS_STATUS_PAGE(widget);
}

static void mend_unnamed(GtkWidget *widget)
{
    const bool is_list = GTK_IS_LIST_BOX(widget) || GTK_IS_LIST_VIEW(widget);

    if (GTK_IS_SCROLLED_WINDOW(widget) || GTK_IS_SCROLLBAR(widget) ||
        (is_list && find_around(widget, is_built_of_lists)))
        borrow_name(widget);
    else if (GTK_IS_SEARCH_BAR(widget))
        wl_widget_set_accessible_name(widget, _("Search"));
    else if (GTK_IS_IMAGE(widget) && find_around(widget, says_what_its_icon_does))
        gtk_accessible_update_state(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_STATE_HIDDEN, TRUE, -1);
}

static void mend_widget(GtkWidget *widget)
{
    if (GTK_IS_LABEL(widget))
        watch(widget, name_holders);
    else if (GTK_IS_BUTTON(widget))
        watch(widget, mend_button);
    else if (has_name(widget))
        drop_second_name(widget);
    else
        mend_unnamed(widget);
}

static void mend_within(GtkWidget *widget)
{
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        mend_within(child);
        mend_widget(child);
    }
}

static gboolean on_map(GSignalInvocationHint *hint, guint n_values, const GValue *values,
                       gpointer user_data)
{
    GtkWidget *widget = g_value_get_object(values);

    /* A screen reader can reach what a revealer has yet to show. */
    if (GTK_IS_REVEALER(widget))
        mend_within(widget);
    mend_widget(widget);
    return TRUE;
}

void wl_accessible_names_install(void)
{
    g_signal_add_emission_hook(g_signal_lookup("map", GTK_TYPE_WIDGET), 0, on_map, NULL, NULL);
}
