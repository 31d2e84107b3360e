/* The day on which a due list opens, and the vehicles that a search finds in it. */
#pragma once

#include "study/wl-due.h"

/* Whether any row belongs to a vehicle's history, as a due list needs. */
bool wl_due_selection_has_history(const WlRecords *records);

/* Whether most of its readings are stale, and no record is recent. */
bool wl_due_selection_is_outdated(const WlDueList *list);
/* As of today, or of the last record where today's list would be outdated. */
WlDueList *wl_due_selection_new_list(WlFleetPolicies *policies, guint32 today, WlProgress *progress,
                                     GError **error);

/* Of guint: the places in the list of the vehicles whose name, group or jobs hold the text,
 * compared as names are. Blank text finds all. */
GArray *wl_due_selection_search(const WlDueList *list, const char *text);
