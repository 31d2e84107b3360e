/* Reads the cells of the kind column, by the user's answers and then by the usual words. */
#pragma once

#include "import/wl-row.h"

#define WL_KIND_UNKNOWN WL_N_KINDS

typedef struct WlKindReader WlKindReader;

/* For the row as it moves through its sheet. */
WlKindReader *wl_kind_reader_new(const WlRow *row);
void wl_kind_reader_free(WlKindReader *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlKindReader, wl_kind_reader_free)

/* Or WL_KIND_UNKNOWN. `text` must outlive the reader. */
WlKind wl_kind_reader_find(WlKindReader *self, const char *text);
/* Asks once for each text, and counts its rows. */
void wl_kind_reader_ask(WlKindReader *self, const char *text);
