/* Adds to what an import has to say and to ask. */
#pragma once

#include "import/wl-import.h"

/* With no headers and no records yet. */
WlImport *wl_findings_new(void);

/* `notes` is an import's `rejected` or `warnings`. */
void wl_findings_note(GArray *notes, guint line, const char *column, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* Takes the question's strings. A field is asked for only once. */
void wl_findings_ask(WlImport *import, WlQuestion question);
/* Asks which column holds a field. Takes `text`. */
void wl_findings_ask_field(WlImport *import, WlField field, char *text);
