#include "import/wl-profile.h"

#include "import/wl-date.h"
#include "import/wl-kind-words.h"
#include "import/wl-number.h"
#include "import/wl-words.h"

#include <math.h>

#define SAMPLE_ROWS 200
#define LONGEST_USUAL_JOB 100 /* hours */

static void profile_cell(WlProfile *profile, const WlHeader *header, const char *cell)
{
    if (wl_words_is_empty(cell))
        return;
    profile->filled++;
    WlNumber number;
    WlDate date;
    WlKind kind;
    if (wl_number_scan(cell, &number)) {
        profile->numbers++;
        profile->large += fmax(number.with_point, number.with_comma) > LONGEST_USUAL_JOB;
    }
    profile->dates += wl_date_scan(cell, &date);
    profile->units += header->ranks[WL_ROLE_METER_UNIT] != 0 && wl_measure_find(cell) != NULL;
    if (header->ranks[WL_FIELD_KIND] != 0 && wl_kind_words_recognise(cell, &kind)) {
        profile->kinds++;
        profile->job_kinds += kind == WL_KIND_CORRECTIVE || kind == WL_KIND_PREVENTIVE;
    }
}

WlProfile *wl_profile_columns(const WlSheet *sheet)
{
    WlProfile *profiles = g_new0(WlProfile, sheet->width);
    const char *cells[WL_TABLE_MAX_COLUMNS];
    const guint64 length = wl_sheet_get_length(sheet);
    const guint64 count = MIN(length, SAMPLE_ROWS);
    for (guint64 step = 0; step < count; step++) {
        wl_table_get_cells(sheet->table, step * length / count, cells, sheet->width);
        for (guint column = 0; column < sheet->width; column++)
            profile_cell(&profiles[column], &sheet->headers[column], cells[column]);
    }
    return profiles;
}

bool wl_profile_is_most(const WlProfile *profile, guint count)
{
    return count * 2 > profile->filled;
}
