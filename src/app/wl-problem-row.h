/* One problem as a list's row: where it is, the readings around it, and a button for each remedy.
 */
#pragma once

#include "fleet/wl-lives.h"

#include <gtk/gtk.h>

#define WL_NEIGHBOURS_A_SIDE 2
#define WL_NO_ROW G_MAXUINT

/* A row, in the middle of its vehicle's nearest readings in order of date; WL_NO_ROW for none. */
typedef struct {
    guint rows[2 * WL_NEIGHBOURS_A_SIDE + 1];
} WlNeighbours;

/* Reads every record, so belongs off the main thread. */
WlNeighbours wl_problem_row_find_neighbours(const WlRecords *records, guint row);

/* `file_name` may be NULL. The row must be put within a WlWindow. */
GtkWidget *wl_problem_row_new(WlRecords *records, const WlProblem *problem,
                              const WlNeighbours *neighbours, const char *file_name);
