/* What a sample of each column's cells hold. */
#pragma once

#include "import/wl-sheet.h"

typedef struct {
    guint filled;
    guint numbers;
    guint large; /* numbers too large for a job's hours */
    guint dates;
    guint units;
    guint kinds;
    guint job_kinds;
    bool is_taken;
} WlProfile;

/* One for each column; free with g_free(). */
WlProfile *wl_profile_columns(const WlSheet *sheet);
/* Whether `count` is over half of the filled cells. */
bool wl_profile_is_most(const WlProfile *profile, guint count);
