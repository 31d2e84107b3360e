/* A table with aligned columns, for standard output. */
#pragma once

#include <glib.h>

typedef struct WlTextTable WlTextTable;

/* `sides` has an l or an r for each column; a header follows for each. */
WlTextTable *wl_text_table_new(const char *sides, ...);
/* The first cells added are its headers. */
WlTextTable *wl_text_table_new_empty(const char *sides);
void wl_text_table_free(WlTextTable *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlTextTable, wl_text_table_free)

/* Cells fill the rows from left to right. */
void wl_text_table_add(WlTextTable *self, const char *text);
void wl_text_table_take(WlTextTable *self, char *text);

/* After an empty line. Prints nothing where there are only headers. */
void wl_text_table_print(const WlTextTable *self);
