/* Works an answer out off the main thread, once it is on show, and shows its brief with buttons to
 * print and export it. Fills a page.
 *
 * Emits "answered" with the headline, "stopped" with a GError, and "picked" (double x, double y)
 * for a click on the first chart of a current answer. */
#pragma once

#include "base/wl-progress.h"
#include "report/wl-brief.h"

#include <adwaita.h>

typedef struct {
    /* On another thread. Returns the answer, or NULL with an error that says what is missing. */
    gpointer (*run)(gpointer input, WlProgress *progress, GError **error);
    WlBrief *(*new_brief)(gconstpointer answer);
    GDestroyNotify free_input, free_answer;
    /* Optional. Adds to the brief what only paper shows. */
    void (*complete_for_paper)(gconstpointer answer, WlBrief *brief);
    /* Cancel waits for `run`, which may return the best answer so far. */
    bool answers_when_cancelled;
} WlBriefJob;

#define WL_TYPE_BRIEF_PANEL (wl_brief_panel_get_type())
G_DECLARE_FINAL_TYPE(WlBriefPanel, wl_brief_panel, WL, BRIEF_PANEL, AdwBin)

/* `title` heads the printed page, and names its file; `busy_title` shows during the work. */
GtkWidget *wl_brief_panel_new(const char *title, const char *busy_title);

/* Drops what it shows, and any work. The job must be static; the input is taken, and lives as long
 * as the answer. With a NULL input, the panel stays blank. */
void wl_brief_panel_set_job(WlBriefPanel *self, const WlBriefJob *job, gpointer input);
/* The same, but it starts even out of sight, and the old brief keeps its place, dimmed, for as long
 * as the new one may be quick. */
void wl_brief_panel_revise(WlBriefPanel *self, const WlBriefJob *job, gpointer input);

/* "picked" needs this hint, which is static and shows under the chart. */
void wl_brief_panel_invite_picks(WlBriefPanel *self, const char *hint);

/* NULL unless there is a current one, which printing and exporting need. */
gconstpointer wl_brief_panel_get_answer(WlBriefPanel *self);
void wl_brief_panel_print(WlBriefPanel *self);
void wl_brief_panel_export(WlBriefPanel *self);
