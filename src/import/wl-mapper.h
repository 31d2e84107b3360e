/* A mapping in the making: ranking the columns for a role, and taking one. Private to
 * wl-mapping.c and wl-mapping-costs.c. */
#pragma once

#include "import/wl-mapping.h"
#include "import/wl-profile.h"

typedef struct {
    const WlSheet *sheet;
    const WlImportOptions *options;
    WlImport *import;
    WlProfile *profiles;
    WlMapping result;
} WlMapper;

/* Whether a column, or a value for the whole file, plays the role. */
bool wl_mapper_has(const WlMapper *self, guint role);
/* Whether the role is still to be filled, and the options leave it to us. */
bool wl_mapper_is_open(const WlMapper *self, guint role);
void wl_mapper_take(WlMapper *self, guint role, guint column);
/* Their quoted names in a list; NULL for none. */
char *wl_mapper_list_columns(const WlMapper *self, bool unused_only);
/* 0 where the column cannot play the role; otherwise the lowest fits best. */
guint wl_mapper_rank_column(const WlMapper *self, guint role, guint column);
/* About a column, or about the file for -1. */
void wl_mapper_warn(WlMapper *self, int column, const char *reason);
/* The column that fits an open role best, or -1. A tie is asked about. */
int wl_mapper_find_best(WlMapper *self, guint role);
/* Takes the best column, if there is one. */
void wl_mapper_recognise(WlMapper *self, guint role);

/* In wl-mapping-costs.c. */
void wl_mapper_prefer_total(WlMapper *self);
void wl_mapper_recognise_costs(WlMapper *self);
void wl_mapper_recognise_quantity(WlMapper *self);
