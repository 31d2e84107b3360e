/* Cuts the vehicles' histories in two. A part that runs across the cut is still running in the
 * earlier half, and enters the later half at that age. */
#pragma once

#include "fleet/wl-lives.h"

/* At most one is set; with neither, two thirds of the jobs fall before the cut. */
typedef struct {
    guint32 date;   /* the first day of the later half, as a GDate Julian day; or 0 */
    double reading; /* the last of the earlier half, on every vehicle's meter; or 0 */
} WlSplitPoint;

typedef struct {
    WlSplitPoint point; /* as used */
    WlRecords *earlier; /* a life table, whose names are numbered as the source's */
    guint n_components;
    GArray **later;    /* by component, of WlSpan */
    guint left_out;    /* lives of life tables, and of undated vehicles in a cut by date */
    bool ends_at_jobs; /* most histories do, so the use since then is unknown */
} WlSplit;

/* Fails with WL_ERROR_NO_ANSWER where there are no histories that can be cut that way. */
WlSplit *wl_split_new(const WlRecords *records, bool from_new, WlSplitPoint point, GError **error);
void wl_split_free(WlSplit *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlSplit, wl_split_free)
