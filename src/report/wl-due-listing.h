/* The due list as a table, and as an answer. */
#pragma once

#include "report/wl-brief.h"
#include "study/wl-due.h"

/* Every vehicle. Its CSV also holds each component's age. */
WlListing *wl_due_listing_new(const WlDueList *list);

/* The headline and the cautions, over every vehicle or only those due within 30 days. */
WlBrief *wl_due_brief_new(const WlDueList *list, bool only_due);

/* A chance of failure, which never reads as impossible or certain. */
char *wl_due_listing_dup_chance(double chance);
