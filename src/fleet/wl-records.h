/* Service records in memory: rows of histories and of life tables, in one unit. */
#pragma once

#include "fleet/wl-names.h"
#include "fleet/wl-unit.h"

#include <math.h>

typedef enum {
    WL_KIND_CORRECTIVE,
    WL_KIND_PREVENTIVE,
    WL_KIND_OTHER,
    WL_KIND_READING,
    WL_KIND_NEW,
    WL_KIND_RETIRED,
    WL_KIND_SUSPENSION,
    WL_N_KINDS,
} WlKind;

/* "corrective" and so on: the same in every locale. */
const char *wl_kind_get_key(WlKind kind);
const char *wl_kind_get_label(WlKind kind);
bool wl_kind_parse(const char *key, WlKind *kind);

/* Whether it is work that makes one component as good as new. */
static inline bool wl_kind_is_job(WlKind kind)
{
    return kind == WL_KIND_CORRECTIVE || kind == WL_KIND_PREVENTIVE || kind == WL_KIND_OTHER;
}

/* What the user has said of a row's reading. */
typedef enum {
    WL_CONFIRMED_NOTHING = 0,
    WL_CONFIRMED_READING = 1 << 0, /* it is right, however far out of line */
    WL_CONFIRMED_NEW_METER =
        1 << 1, /* it is the first since the meter was replaced or rolled over */
    WL_CONFIRMED_ALL = WL_CONFIRMED_READING | WL_CONFIRMED_NEW_METER,
} WlConfirmed;

/* "", "reading", "new meter" or "new meter and reading": the same in every locale. */
const char *wl_confirmed_get_key(WlConfirmed confirmed);
/* Any other text confirms nothing. */
WlConfirmed wl_confirmed_parse(const char *key);

/* A row with an `age` belongs to a life table; any other, to a history. Unknown numbers are NAN. */
typedef struct {
    double odometer;
    double age;   /* use since the last service */
    double entry; /* the age at which observation began */
    double cost;
    double hours;
    const char *notes; /* NULL, or owned by the records */
    guint32 id;        /* in the project; 0 until stored */
    guint32 import_id; /* the import that brought it; 0 until stored */
    guint32 line;      /* in the file that it came from */
    guint32 date;      /* GDate Julian day; 0 if unknown */
    guint32 count;     /* how many equal lives the row stands for */
    WlName vehicle;
    WlName group;
    WlName component;
    WlKind kind;
    WlConfirmed confirmed;
} WlRecord;

/* A row with nothing known. */
WlRecord wl_record_blank(void);

/* Whether the row has a place in some vehicle's history. */
static inline bool wl_record_is_history(const WlRecord *row)
{
    return isnan(row->age) && row->vehicle != WL_NO_NAME;
}

/* Filled once, then shared between threads and never changed. */
typedef struct {
    WlUnit unit;    /* in days, ages come from dates and no row has an odometer */
    char *currency; /* as the file showed it, or NULL */
    GArray *rows;   /* of WlRecord */
    WlNames *vehicles;
    WlNames *groups;
    WlNames *components;
    GStringChunk *notes;
} WlRecords;

WlRecords *wl_records_new(WlUnit unit);
WlRecords *wl_records_ref(WlRecords *self);
void wl_records_unref(WlRecords *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlRecords, wl_records_unref)

/* Copies the row and its notes. Its names must come from this set's tables. */
void wl_records_add(WlRecords *self, const WlRecord *row);

static inline const WlRecord *wl_records_get(const WlRecords *self, guint index)
{
    return &g_array_index(self->rows, WlRecord, index);
}
