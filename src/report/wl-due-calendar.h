/* The due list as an iCalendar file (RFC 5545): an all-day event for each vehicle with a date. */
#pragma once

#include "study/wl-due.h"

char *wl_due_calendar_dup_text(const WlDueList *list);
/* Replaces the file only once the whole of it is ready. Fails where no vehicle has a date. */
bool wl_due_calendar_write(const WlDueList *list, const char *path, GError **error);
