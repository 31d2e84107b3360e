#include "app/wl-window.h"

#include "app/answers/wl-components-page.h"
#include "app/answers/wl-evidence-page.h"
#include "app/answers/wl-policy-page.h"
#include "app/answers/wl-strategies-page.h"
#include "app/answers/wl-workshop-page.h"
#include "app/fleet/wl-fleet-page.h"
#include "app/planners/wl-planners-page.h"
#include "app/wl-accessible-names.h"
#include "app/wl-busy-page.h"
#include "app/wl-costs-page.h"
#include "app/wl-gate.h"
#include "app/wl-keyboard.h"
#include "app/wl-leaving.h"
#include "app/wl-records-page.h"
#include "app/wl-rough-bar.h"
#include "app/wl-welcome-page.h"
#include "app/wl-widgets.h"
#include "app/wl-window-actions.h"
#include "app/wl-window-size.h"
#include "app/wl-work.h"
#include "study/wl-due-selection.h"

#include <glib/gi18n.h>

#define TOAST_SECONDS 5

/* In the sidebar's order, which is also that of Alt+1, Alt+2 and so on. */
static const struct {
    const char *name, *title, *icon_name;
    GtkWidget *(*create)(WlSession *session);
    WlPageNeeds needs;
} pages[] = {
    {"fleet", N_("Fleet"), "wl-fleet-symbolic", wl_fleet_page_new, WL_PAGE_NEEDS_RESULT},
    {"policy", N_("Policy"), "wl-policy-symbolic", wl_policy_page_new, WL_PAGE_NEEDS_RESULT},
    {"strategies", N_("Strategies"), "wl-strategies-symbolic", wl_strategies_page_new,
     WL_PAGE_NEEDS_RESULT},
    {"workshop", N_("Workshop Rule"), "wl-workshop-symbolic", wl_workshop_page_new,
     WL_PAGE_NEEDS_RESULT},
    {"evidence", N_("Evidence"), "wl-evidence-symbolic", wl_evidence_page_new, WL_PAGE_NEEDS_STUDY},
    {"components", N_("Components"), "wl-components-symbolic", wl_components_page_new,
     WL_PAGE_NEEDS_STUDY},
    {"records", N_("Records"), "wl-records-symbolic", wl_records_page_new, WL_PAGE_NEEDS_NOTHING},
    {"costs", N_("Costs"), "wl-costs-symbolic", wl_costs_page_new, WL_PAGE_NEEDS_NOTHING},
    {"planners", N_("Planners"), "wl-planners-symbolic", wl_planners_page_new,
     WL_PAGE_NEEDS_NOTHING},
};

struct _WlWindow {
    AdwApplicationWindow parent_instance;

    GtkWidget *sidebar, *import_button, *report_buttons, *welcome;
    GtkListBox *page_list;
    AdwHeaderBar *header;
    AdwWindowTitle *heading;
    AdwToastOverlay *toasts;
    GtkStack *screens, *pages;
    WlBusyPage *busy;
    AdwBin *rough;
    GtkWidget *trouble;
    GtkLabel *trouble_text;

    WlSession *session;
    GtkWidget *shown_pages[G_N_ELEMENTS(pages)]; /* each is made when first chosen */
    WlProgress *work;
    AdwToast *toast; /* the latest */
    WlFileChosenFunc chosen;
};

G_DEFINE_FINAL_TYPE(WlWindow, wl_window, ADW_TYPE_APPLICATION_WINDOW)

static bool shows_project(WlWindow *self)
{
    return self->session && !self->work;
}

static void on_page_selected(WlWindow *self, GtkListBoxRow *row)
{
    if (!row || !self->session)
        return;

    int index = gtk_list_box_row_get_index(row);
    if (!self->shown_pages[index]) {
        self->shown_pages[index] = pages[index].create(self->session);

        GtkWidget *gate = wl_gate_new(self->session, pages[index].needs, self->shown_pages[index]);
        wl_widget_set_accessible_name(gate, _(pages[index].title));
        gtk_stack_add_named(self->pages, gate, pages[index].name);
    }
    gtk_stack_set_visible_child_name(self->pages, pages[index].name);
    wl_window_actions_update(self);
}

GtkWidget *wl_window_get_page(WlWindow *self)
{
    GtkListBoxRow *row =
        shows_project(self) ? gtk_list_box_get_selected_row(self->page_list) : NULL;

    return row ? self->shown_pages[gtk_list_box_row_get_index(row)] : NULL;
}

GtkWidget *wl_window_show_page(WlWindow *self, const char *name)
{
    for (guint i = 0; shows_project(self) && i < G_N_ELEMENTS(pages); i++) {
        GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->page_list, (int)i);

        if (g_str_equal(pages[i].name, name)) {
            gtk_widget_grab_focus(GTK_WIDGET(row));
            gtk_list_box_select_row(self->page_list, row);
            on_page_selected(self, row);
            return self->shown_pages[i];
        }
    }
    return NULL;
}

static void activate_show_page(GtkWidget *widget, const char *action, GVariant *name)
{
    wl_window_show_page(WL_WINDOW(widget), g_variant_get_string(name, NULL));
}

static void activate_search(GtkWidget *widget, const char *action, GVariant *parameter)
{
    GtkWidget *page = WL_WINDOW(widget)->shown_pages[0];

    if (wl_keyboard_focus_search(widget))
        return;
    if (WL_IS_FLEET_PAGE(page) && wl_fleet_page_start_search(WL_FLEET_PAGE(page)))
        return;
    page = wl_window_show_page(WL_WINDOW(widget), "records");
    if (page)
        wl_records_page_start_search(WL_RECORDS_PAGE(page));
}

static void activate_switch_pane(GtkWidget *widget, const char *action, GVariant *parameter)
{
    WlWindow *self = WL_WINDOW(widget);

    if (!shows_project(self))
        return;
    if (gtk_widget_get_focus_child(self->sidebar))
        gtk_widget_child_focus(GTK_WIDGET(self->pages), GTK_DIR_TAB_FORWARD);
    else
        gtk_widget_grab_focus(GTK_WIDGET(gtk_list_box_get_selected_row(self->page_list)));
}

static void update_actions(WlWindow *self)
{
    wl_window_actions_update(self);
}

static void show_screen(WlWindow *self)
{
    const char *title = self->session ? wl_session_get_title(self->session) : "Wearline";
    const char *path = self->session ? wl_session_get_path(self->session) : NULL;
    g_autofree char *place = path ? wl_contents_dup_place(path) : NULL;

    gtk_window_set_title(GTK_WINDOW(self), title);
    adw_window_title_set_title(self->heading, title);
    adw_window_title_set_subtitle(self->heading, path ? place
                                                 : self->session
                                                     ? _("A sample; changes are not saved")
                                                     : "");
    gtk_widget_set_visible(self->sidebar, self->session != NULL);
    gtk_widget_set_visible(self->import_button, self->session != NULL);
    gtk_widget_set_visible(self->report_buttons, self->session != NULL);
    adw_header_bar_set_show_start_title_buttons(self->header, !self->session);
    wl_widget_set_css_class(self->header, "flat", !self->session);
    gtk_widget_set_sensitive(GTK_WIDGET(self->page_list), shows_project(self));
    gtk_stack_set_visible_child_name(self->screens, self->work      ? "busy"
                                                    : self->session ? "project"
                                                                    : "welcome");
    update_actions(self);
    if (!self->work && !self->session)
        gtk_widget_grab_focus(self->welcome);
}

static WlProjectLink *get_link(WlWindow *self)
{
    return self->session ? wl_session_get_link(self->session) : NULL;
}

static void show_trouble(WlWindow *self)
{
    WlProjectLink *link = get_link(self);
    const char *trouble = link ? wl_project_link_get_trouble(link) : NULL;
    g_autofree char *text =
        trouble && wl_project_link_has_unsaved(link)
            ? g_strdup_printf(_("Your latest changes are not saved. %s"), trouble)
            : g_strdup(trouble ? trouble : "");

    gtk_label_set_text(self->trouble_text, text);
    gtk_widget_set_visible(self->trouble, trouble != NULL);
}

static void on_retry(WlWindow *self)
{
    if (wl_project_link_has_unsaved(get_link(self)))
        wl_project_link_save(get_link(self), wl_session_get_settings(self->session));
    wl_session_reload(self->session);
}

static void on_changed_elsewhere(WlWindow *self, const char *news)
{
    /* It stays, since a nightly import happens while nobody is looking. */
    wl_window_show_lasting_toast(self, news);
}

static void release_session(WlWindow *self)
{
    if (!self->session)
        return;
    g_signal_handlers_disconnect_by_data(self->session, self);
    if (get_link(self))
        g_signal_handlers_disconnect_by_data(get_link(self), self);
    wl_session_cancel(self->session);
    g_clear_object(&self->session);
}

static void dismiss_toast(WlWindow *self)
{
    g_autoptr(AdwToast) toast = g_steal_pointer(&self->toast);

    if (toast)
        adw_toast_dismiss(toast);
}

static const char *get_first_page(WlSession *session)
{
    const WlRecords *records = wl_session_get_records(session);
    const WlSettings *settings = wl_session_get_settings(session);

    for (guint i = 0; i < WL_N_PLANNERS; i++) {
        if (settings->planner_inputs[i] && records->rows->len == 0 &&
            settings->components->len == 0)
            return "planners";
    }
    return wl_due_selection_has_history(records) ? "fleet" : "policy";
}

void wl_window_set_session(WlWindow *self, WlSession *session)
{
    GtkWidget *child;

    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    while ((child = gtk_widget_get_first_child(GTK_WIDGET(self->pages))))
        gtk_stack_remove(self->pages, child);
    memset(self->shown_pages, 0, sizeof self->shown_pages);
    /* Its button may act on the project that is being closed. */
    dismiss_toast(self);
    release_session(self);
    adw_bin_set_child(self->rough, session ? wl_rough_bar_new(session) : NULL);

    if (session) {
        self->session = g_object_ref(session);
        g_signal_connect_swapped(session, "changed", G_CALLBACK(update_actions), self);
    }
    if (get_link(self)) {
        g_signal_connect_swapped(get_link(self), "trouble-changed", G_CALLBACK(show_trouble), self);
        g_signal_connect_swapped(get_link(self), "changed-elsewhere",
                                 G_CALLBACK(on_changed_elsewhere), self);
    }
    show_trouble(self);
    show_screen(self);
    if (session)
        wl_window_show_page(self, get_first_page(session));
}

WlSession *wl_window_get_session(WlWindow *self)
{
    return self->session;
}

WlProgress *wl_window_begin_work(WlWindow *self, const char *title)
{
    g_assert(!self->work);
    self->work = wl_progress_new();
    wl_busy_page_watch(self->busy, title, self->work);
    show_screen(self);
    return self->work;
}

bool wl_window_end_work(WlWindow *self, const char *heading, const GError *error)
{
    g_clear_pointer(&self->work, wl_progress_unref);
    wl_busy_page_watch(self->busy, NULL, NULL);
    show_screen(self);
    if (error && !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        wl_show_error(self, heading, error->message);
    return !error;
}

bool wl_window_is_working(WlWindow *self)
{
    return self->work != NULL;
}

static void on_cancel(WlWindow *self)
{
    if (self->work)
        wl_progress_cancel(self->work);
}

static void on_toast_dismissed(WlWindow *self, AdwToast *toast)
{
    if (toast == self->toast)
        g_clear_object(&self->toast);
}

AdwToast *wl_window_show_timed_toast(WlWindow *self, const char *text, guint seconds)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);

    dismiss_toast(self);
    self->toast = adw_toast_new(markup);
    adw_toast_set_timeout(self->toast, seconds);
    g_signal_connect_object(self->toast, "dismissed", G_CALLBACK(on_toast_dismissed), self,
                            G_CONNECT_SWAPPED);
    adw_toast_overlay_add_toast(self->toasts, g_object_ref(self->toast));
    return self->toast;
}

AdwToast *wl_window_show_toast(WlWindow *self, const char *text)
{
    return wl_window_show_timed_toast(self, text, TOAST_SECONDS);
}

AdwToast *wl_window_show_lasting_toast(WlWindow *self, const char *text)
{
    return wl_window_show_timed_toast(self, text, 0);
}

static void use_chosen_file(GtkWindow *window, GFile *file, gpointer unused)
{
    if (file)
        wl_window_actions_use_file(WL_WINDOW(window), file, WL_WINDOW(window)->chosen);
}

void wl_window_choose_file(WlWindow *self, const WlFileQuestion *question, WlFileChosenFunc chosen)
{
    self->chosen = chosen;
    wl_file_dialog_ask(GTK_WINDOW(self), question, use_chosen_file, NULL);
}

static void add_sidebar_row(WlWindow *self, guint index)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
    g_autofree char *name = g_strconcat("page-", pages[index].name, NULL);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, "name", name, NULL);

    gtk_box_append(GTK_BOX(box), gtk_image_new_from_icon_name(pages[index].icon_name));
    gtk_box_append(GTK_BOX(box), gtk_label_new(_(pages[index].title)));
    wl_widget_set_accessible_name(row, _(pages[index].title));
    gtk_list_box_append(self->page_list, row);
}

WlWindow *wl_window_new(GtkApplication *application)
{
    return g_object_new(WL_TYPE_WINDOW, "application", application, NULL);
}

static void wl_window_dispose(GObject *object)
{
    WlWindow *self = WL_WINDOW(object);

    wl_work_abandon(&self->work);
    release_session(self);
    g_clear_object(&self->toast);
    G_OBJECT_CLASS(wl_window_parent_class)->dispose(object);
}

static void wl_window_class_init(WlWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = wl_window_dispose;
    wl_accessible_names_install();
    g_type_ensure(WL_TYPE_BUSY_PAGE);
    g_type_ensure(WL_TYPE_WELCOME_PAGE);
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-window.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlWindow, sidebar);
    gtk_widget_class_bind_template_child(widget_class, WlWindow, import_button);
    gtk_widget_class_bind_template_child(widget_class, WlWindow, report_buttons);
    gtk_widget_class_bind_template_child(widget_class, WlWindow, welcome);
    gtk_widget_class_bind_template_child(widget_class, WlWindow, page_list);
    gtk_widget_class_bind_template_child(widget_class, WlWindow, header);
    gtk_widget_class_bind_template_child(widget_class, WlWindow, heading);
    gtk_widget_class_bind_template_child(widget_class, WlWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, WlWindow, screens);
    gtk_widget_class_bind_template_child(widget_class, WlWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, WlWindow, busy);
    gtk_widget_class_bind_template_child(widget_class, WlWindow, rough);
    gtk_widget_class_bind_template_child(widget_class, WlWindow, trouble);
    gtk_widget_class_bind_template_child(widget_class, WlWindow, trouble_text);
    gtk_widget_class_bind_template_callback(widget_class, on_retry);
    gtk_widget_class_bind_template_callback(widget_class, on_page_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_cancel);

    wl_window_actions_install(widget_class);
    gtk_widget_class_install_action(widget_class, "win.show-page", "s", activate_show_page);
    gtk_widget_class_install_action(widget_class, "win.search", NULL, activate_search);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_f, GDK_CONTROL_MASK, "win.search",
                                        NULL);
    gtk_widget_class_install_action(widget_class, "win.switch-pane", NULL, activate_switch_pane);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_F6, 0, "win.switch-pane", NULL);
    for (guint i = 0; i < G_N_ELEMENTS(pages); i++) {
        gtk_widget_class_add_binding_action(widget_class, GDK_KEY_1 + i, GDK_ALT_MASK,
                                            "win.show-page", "s", pages[i].name);
    }
}

static void wl_window_init(WlWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (guint i = 0; i < G_N_ELEMENTS(pages); i++)
        add_sidebar_row(self, i);
    wl_window_actions_accept_drops(self);
    wl_keyboard_let_tab_leave_lists(GTK_WINDOW(self));
    wl_window_size_keep(GTK_WINDOW(self));
    wl_leaving_guard(self);
    show_screen(self);
}
