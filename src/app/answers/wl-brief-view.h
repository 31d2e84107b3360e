/* A brief on screen. */
#pragma once

#include "report/wl-brief.h"

#include <gtk/gtk.h>

/* Appends its items to a vertical box, and steals its charts. Returns the first WlChartView, or
 * NULL. */
GtkWidget *wl_brief_view_fill(GtkBox *box, WlBrief *brief);
