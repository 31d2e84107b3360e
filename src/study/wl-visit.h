/* A service or a meter reading that the user enters by hand. */
#pragma once

#include "study/wl-result.h"

/* Sets are by component of the result's model. With nothing serviced, it is only a reading. */
typedef struct {
    WlName vehicle;
    guint32 date;    /* GDate Julian day */
    double odometer; /* NAN where ages are in days */
    WlConfirmed confirmed;
    WlSet serviced;
    WlSet failed; /* among those */
} WlVisit;

typedef enum {
    WL_DOUBT_NONE,
    WL_DOUBT_BELOW_LAST, /* which a new meter would explain */
    WL_DOUBT_OUT_OF_LINE,
} WlDoubt;

/* Compares its reading with the vehicle's last. Sets `*question` to owned text, or to NULL. */
WlDoubt wl_visit_check_reading(const WlVisit *self, const WlStudy *study, char **question);

/* Its rows, with names of their own. */
WlRecords *wl_visit_new_records(const WlVisit *self, const WlResult *result);
/* "Service of 118, 21 Dec 2026": its name among a project's imports. */
char *wl_visit_dup_title(const WlVisit *self, const WlStudy *study);

/* The rows of both, which are in one unit, for records that have no project to add to. */
WlRecords *wl_visit_join_records(const WlRecords *held, const WlRecords *added);
