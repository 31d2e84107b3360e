/* Asks the user for a file, through the desktop's own dialog where it has one. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    const char *title;
    const char *accept; /* the button's label, or NULL for the usual one */
    const char *name;   /* suggested for a file to save; NULL to open one */
    const char *folder; /* to start in; or NULL */
    const char *filter; /* the name of the kind of file */
    const char *const *suffixes;
} WlFileQuestion;

/* `file` is NULL where the user chose none. */
typedef void (*WlFileAnswerFunc)(GtkWindow *parent, GFile *file, gpointer data);

/* Calls back once; with no file, and no parent, if that goes first. */
void wl_file_dialog_ask(GtkWindow *parent, const WlFileQuestion *question, WlFileAnswerFunc answer,
                        gpointer data);
