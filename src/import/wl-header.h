/* What a column's header says by itself. wl-mapping.h weighs that against the rest of the file. */
#pragma once

#include "import/wl-import.h"
#include "import/wl-measure.h"

/* Below WL_N_FIELDS, a role is that WlField. */
typedef enum {
    WL_ROLE_IN_SERVICE = WL_N_FIELDS, /* the dates of a vehicle list */
    WL_ROLE_OUT_OF_SERVICE,
    WL_ROLE_FIRST_READING, /* these three tell whether a listed vehicle came new */
    WL_ROLE_MODEL_YEAR,
    WL_ROLE_CONDITION,
    WL_ROLE_UNIT_PRICE,
    WL_ROLE_QUANTITY,
    WL_ROLE_METER_UNIT, /* each row's own */
    WL_ROLE_CURRENCY,
    WL_ROLE_CONFIRMED,  /* as exported: what the user has said of the reading */
    WL_ROLE_COST_PART,  /* parts or labour */
    WL_ROLE_COST_EXTRA, /* taxes and fees, which count only beside those */
    WL_N_ROLES,
} WlRole;

/* From here on, a rank marks a word that often means something else. Its cells must bear it out. */
#define WL_RANK_WEAK 1000

typedef struct {
    guint ranks[WL_N_ROLES];  /* 0 where it cannot play the role; otherwise the lowest fits best */
    const WlMeasure *measure; /* or NULL */
    double scale;             /* 1,000 for "thousand km" */
    const char *currency;     /* interned, or NULL */
    bool is_total;
    bool is_money; /* by some word of it, even if it has no role */
} WlHeader;

WlHeader wl_header_parse(const char *text);
bool wl_header_is_known(const WlHeader *self);
