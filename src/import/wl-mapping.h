/* Decides which columns feed which fields: by the options, the headers, and what the cells hold. */
#pragma once

#include "import/wl-sheet.h"

typedef struct {
    int columns[WL_N_ROLES]; /* the first that plays each role, or -1 */
    bool is_complete;        /* no field had to be asked for */
    bool is_vehicle_list;    /* vehicles and readings, with no jobs */
} WlMapping;

/* Fills the import's `mapping`, and asks for each needed field that is left open. */
WlMapping wl_mapping_find(const WlSheet *sheet, const WlImportOptions *options, WlImport *import);
