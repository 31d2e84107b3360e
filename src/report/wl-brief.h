/* An answer with its evidence, put together once and shown in the window, on paper and on the
 * command line. Plain text, never markup. A text that is NULL or empty adds nothing. */
#pragma once

#include "chart/wl-chart.h"
#include "report/wl-listing.h"

typedef enum {
    WL_BRIEF_LEAD, /* the answer, with its `detail` */
    WL_BRIEF_HEADING,
    WL_BRIEF_PARAGRAPH,
    WL_BRIEF_CAUTION, /* what limits the answer */
    WL_BRIEF_NOTE,    /* in small print */
    WL_BRIEF_LISTING,
    WL_BRIEF_CHART, /* left out on the command line */
} WlBriefKind;

typedef struct {
    WlBriefKind kind;
    char *text, *detail;
    WlListing *listing;
    WlChart *chart; /* whoever shows it steals it, so a brief is shown once */
} WlBriefItem;

typedef struct {
    GArray *items; /* of WlBriefItem */
} WlBrief;

WlBrief *wl_brief_new(void);
void wl_brief_free(WlBrief *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlBrief, wl_brief_free)

/* Each takes its arguments. `detail` may be NULL, and a NULL chart adds nothing. */
void wl_brief_take_lead(WlBrief *self, char *headline, char *detail);
void wl_brief_take_text(WlBrief *self, WlBriefKind kind, char *text);
void wl_brief_take_listing(WlBrief *self, WlListing *listing);
void wl_brief_take_chart(WlBrief *self, WlChart *chart);

void wl_brief_add_text(WlBrief *self, WlBriefKind kind, const char *text);
/* A caution for each sentence. */
void wl_brief_add_cautions(WlBrief *self, const GPtrArray *sentences);
