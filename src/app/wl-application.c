#include "config.h"

#include "app/wl-application.h"

#include "app/wl-about.h"
#include "app/wl-loading.h"
#include "app/wl-widgets.h"
#include "app/wl-window-actions.h"

#include <glib/gi18n.h>

struct _WlApplication {
    AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE(WlApplication, wl_application, ADW_TYPE_APPLICATION)

static void activate_about(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    wl_about_present(gtk_application_get_active_window(application));
}

/* Closes the windows and lets the program end by itself, once everything has been saved. */
static void activate_quit(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    g_autolist(GtkWindow) windows = g_list_copy(gtk_application_get_windows(application));

    for (GList *link = windows; link; link = link->next)
        g_object_ref(link->data);
    for (GList *link = windows; link; link = link->next)
        gtk_window_close(link->data);
}

static void wl_application_startup(GApplication *application)
{
    static const GActionEntry actions[] = {{"about", activate_about}, {"quit", activate_quit}};

    G_APPLICATION_CLASS(wl_application_parent_class)->startup(application);

    g_autoptr(GtkCssProvider) style = gtk_css_provider_new();
    gtk_css_provider_load_from_resource(style, WL_RESOURCE("answers/answers.css"));
    gtk_style_context_add_provider_for_display(gdk_display_get_default(), GTK_STYLE_PROVIDER(style),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    gtk_window_set_default_icon_name(WL_APP_ID);
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    gtk_application_set_accels_for_action(GTK_APPLICATION(application), "app.quit",
                                          (const char *[]){"<Control>q", NULL});
}

static void wl_application_activate(GApplication *application)
{
    gtk_window_present(GTK_WINDOW(wl_window_new(GTK_APPLICATION(application))));
}

static void wl_application_open(GApplication *application, GFile **files, int n_files,
                                const char *hint)
{
    for (int i = 0; i < n_files; i++) {
        WlWindow *window = wl_window_new(GTK_APPLICATION(application));

        gtk_window_present(GTK_WINDOW(window));
        wl_window_actions_use_file(window, files[i], wl_loading_open);
    }
}

static int wl_application_handle_local_options(GApplication *application, GVariantDict *options)
{
    if (g_variant_dict_contains(options, "version")) {
        g_print("wearline %s\n", WL_VERSION);
        return EXIT_SUCCESS;
    }
    if (!gtk_init_check()) {
        g_printerr("%s\n", _("wearline: there is no display to open a window on. "
                             "wearline-cli does the same work without one."));
        return EXIT_FAILURE;
    }
    return -1;
}

WlApplication *wl_application_new(void)
{
    /* Each run stands alone, so it needs no session bus and keeps its own folders and locale. */
    return g_object_new(WL_TYPE_APPLICATION, "application-id", WL_APP_ID, "flags",
                        G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE, NULL);
}

static void wl_application_class_init(WlApplicationClass *klass)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(klass);

    application_class->startup = wl_application_startup;
    application_class->activate = wl_application_activate;
    application_class->open = wl_application_open;
    application_class->handle_local_options = wl_application_handle_local_options;
}

static void wl_application_init(WlApplication *self)
{
    GApplication *application = G_APPLICATION(self);

    g_application_set_option_context_parameter_string(application, _("[FILE…]"));
    g_application_set_option_context_summary(
        application,
        _("Opens a project, a CSV file of service records, a model or a planner’s inputs."));
    g_application_add_main_option(application, "version", 0, G_OPTION_FLAG_NONE, G_OPTION_ARG_NONE,
                                  _("Show the version"), NULL);
}
