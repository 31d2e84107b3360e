/* Lives, with where on its vehicle's meter each one ended. */
#pragma once

#include "fleet/wl-lives.h"

typedef struct {
    double position;
    guint32 meter; /* counts the breaks before it */
} WlSpot;

/* Appends a WlSpot to `ends[component]` for each span of a history. Those spans come first. */
WlLives *wl_lives_new_placed(const WlRecords *records, bool from_new, GArray **ends);
