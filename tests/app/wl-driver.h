/* Drives the real window with the X server's pointer and keyboard, and reads its widgets. Every
 * wait is on a condition. Run under tests/support/with-display. */
#pragma once

#include "app/wl-window.h"
#include "support/wl-test.h"

/* wl_test_init(), and starts the application. */
void wl_driver_init(int *argc, char ***argv);
/* g_test_run(), and stops the application. */
int wl_driver_run(void);

/* Runs the main loop until the condition holds; fails the test after two minutes. */
#define wl_driver_wait_for(condition)                                                              \
    for (gint64 wait_began = g_get_monotonic_time(); !(condition);)                                \
    wl_driver_turn(wait_began, G_STRLOC ": " #condition)
void wl_driver_turn(gint64 began, const char *awaited);
/* Waits until no work is left. */
void wl_driver_settle(void);
/* Waits for a few frames of the widget's window. */
void wl_driver_wait_for_layout(gpointer widget);

/* As `wearline PATH` does, or plain `wearline` for NULL; then settles. */
WlWindow *wl_driver_open(const char *path);
void wl_driver_close(WlWindow *window);

/* The first widget on show under `root` with this widget name, form address or type name; NULL if
 * none. */
gpointer wl_driver_peek(gpointer root, const char *name);
/* The same, but waits for it. A NULL `root` stands for every window, and includes the windows. */
gpointer wl_driver_find(gpointer root, const char *name);
/* The first label on show under `root` that holds the text; waits for it. */
GtkWidget *wl_driver_find_text(gpointer root, const char *text);
/* The text of the labels on show under `root`, a line each. */
char *wl_driver_dup_text(gpointer root);
bool wl_driver_shows(gpointer root, const char *text);

/* Scrolls the widget into view, and clicks its middle. */
void wl_driver_click(gpointer widget);
/* Sends keys, such as "ctrl+e", to the widget's window. */
void wl_driver_press(gpointer widget, const char *keys);
/* Types over the text of the entry that has the focus in the widget's window. */
void wl_driver_write(gpointer widget, const char *text);
/* Clicks the first entry in the widget, and types over its text. */
void wl_driver_type(gpointer widget, const char *text);
/* Picks a choice of the named combo row, and settles. */
void wl_driver_choose(gpointer root, const char *name, const char *choice);
void wl_driver_show_page(WlWindow *window, const char *name);
/* Types a path into the file chooser that is opening, and accepts it, by keyboard alone. */
void wl_driver_choose_file(const char *path);

/* The output of a command, which must succeed. */
char *wl_driver_dup_output(const char *const *command);
/* A PDF's text, with each run of spaces and line ends made one space. */
char *wl_driver_dup_pdf_text(const char *path);
char *wl_driver_dup_squeezed(const char *text);
