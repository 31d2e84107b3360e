/* The main window: the welcome page, or one project's pages. */
#pragma once

#include "app/wl-file-dialog.h"
#include "app/wl-session.h"

#include <adwaita.h>

#define WL_TYPE_WINDOW (wl_window_get_type())
G_DECLARE_FINAL_TYPE(WlWindow, wl_window, WL, WINDOW, AdwApplicationWindow)

WlWindow *wl_window_new(GtkApplication *application);

/* NULL stands for the welcome page. */
WlSession *wl_window_get_session(WlWindow *self);
void wl_window_set_session(WlWindow *self, WlSession *session);

/* Returns the page; NULL where none of that name can be shown. */
GtkWidget *wl_window_show_page(WlWindow *self, const char *name);
/* The page on show, or NULL. */
GtkWidget *wl_window_get_page(WlWindow *self);

/* Between these the window shows only the work's progress. Cancel, or closing the window, cancels
 * the progress, which the window owns. */
WlProgress *wl_window_begin_work(WlWindow *self, const char *title);
/* Shows any error but a cancellation, under `heading`. True where there was no error. */
bool wl_window_end_work(WlWindow *self, const char *heading, const GError *error);
bool wl_window_is_working(WlWindow *self);

/* `text` is plain. Returns the toast, borrowed, for a button to be added. */
AdwToast *wl_window_show_toast(WlWindow *self, const char *text);
/* The same, but it stays until it is dismissed or another takes its place. */
AdwToast *wl_window_show_lasting_toast(WlWindow *self, const char *text);
/* The same, for this long. A toast's time cannot be changed once it is on show. */
AdwToast *wl_window_show_timed_toast(WlWindow *self, const char *text, guint seconds);

typedef void (*WlFileChosenFunc)(WlWindow *window, const char *path);
/* Calls back only if the user picks a file. */
void wl_window_choose_file(WlWindow *self, const WlFileQuestion *question, WlFileChosenFunc chosen);
