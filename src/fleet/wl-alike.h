/* Finds names that may be one part written in several ways, as "Brakes" and "brake noise" may. */
#pragma once

#include "fleet/wl-names.h"

typedef struct {
    guint count; /* of names whose words are all in another, or that hold all of another's */
    WlName first, second; /* such a pair, if there is one */
} WlAlike;

/* Words match as keywords do. In a long table, only the first few hundred names are compared. */
WlAlike wl_alike_find(const WlNames *names);
