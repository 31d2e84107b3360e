/* Writes the cells of a comma-separated table. The caller adds the commas and line ends. */
#pragma once

#include <glib.h>

/* Quoted where needed. Text that a spreadsheet would run as a formula, or that an import would take
 * for empty, is guarded with an apostrophe. NULL is empty. */
void wl_csv_append_text(GString *out, const char *text);

/* With a decimal point, in few digits that read back exactly, and never like "1.234", which could
 * be thousands. Nothing for a number that is not finite. */
void wl_csv_append_number(GString *out, double value);

/* The text that a cell stands for: without that guard, or a spreadsheet's own ="0042". */
void wl_csv_append_unguarded(GString *out, const char *cell);
/* A GDate Julian day as "2024-03-15"; nothing for 0. */
void wl_csv_append_date(GString *out, guint32 day);
