/* A document's charts, singly or side by side. */
#pragma once

#include "report/wl-block.h"

typedef struct {
    WlChart *chart;    /* NULL is passed over */
    const char *title; /* NULL for the chart's own */
    const char *note;  /* under the title; or NULL */
} WlChartEntry;

/* Takes the charts, and sets them in rows of `across`. */
void wl_chart_row_add(WlDocument *document, const WlChartEntry *entries, guint n_entries,
                      guint across);
