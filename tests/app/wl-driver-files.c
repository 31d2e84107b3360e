/* Answers the file dialog. */
#include "app/wl-driver.h"

#include "app/wl-file-dialog.h"

#ifdef __SANITIZE_ADDRESS__
/* GTK's file chooser leaks, from frames that no suppression can name. So under the sanitizer the
 * linker puts this in place of the program's own dialog. */
static struct {
    GtkWindow *parent;
    WlFileAnswerFunc answer;
    gpointer data;
} waiting;

typeof(wl_file_dialog_ask) __wrap_wl_file_dialog_ask;

void __wrap_wl_file_dialog_ask(GtkWindow *parent, const WlFileQuestion *question,
                               WlFileAnswerFunc answer, gpointer data)
{
    waiting.parent = parent;
    waiting.answer = answer;
    waiting.data = data;
}

void wl_driver_choose_file(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);

    wl_driver_wait_for(waiting.parent);
    waiting.answer(g_steal_pointer(&waiting.parent), file, g_steal_pointer(&waiting.data));
    wl_driver_settle();
}
#else
#define PATIENCE (5 * G_TIME_SPAN_SECOND)

void wl_driver_choose_file(const char *path)
{
    GtkWidget *chooser = wl_driver_find(NULL, "GtkFileChooserDialog");

    wl_driver_press(chooser, "ctrl+l");

    GtkWidget *entry = wl_driver_find(wl_driver_find(chooser, "GtkFileChooserEntry"), "GtkText");
    wl_driver_wait_for(gtk_widget_has_focus(entry));
    wl_driver_write(entry, path);

    /* GTK drops an answer that comes while it is still reading the typed folder. */
    g_object_add_weak_pointer(G_OBJECT(chooser), (gpointer *)&chooser);
    for (gint64 began = g_get_monotonic_time(), pressed = 0;
         chooser && gtk_widget_get_mapped(chooser);) {
        if (g_get_monotonic_time() - pressed > PATIENCE) {
            wl_driver_press(chooser, "Return");
            pressed = g_get_monotonic_time();
        }
        wl_driver_turn(began, "the file chooser to close");
    }
    g_clear_weak_pointer(&chooser);
    wl_driver_settle();
}
#endif
