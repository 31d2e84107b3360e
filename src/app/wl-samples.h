/* The sample records that are built into the program. */
#pragma once

#include "import/wl-import.h"

typedef struct {
    const char *file_name;
    /* To be translated. */
    const char *title, *invitation, *description;
} WlSampleFile;

/* Ends with one whose file name is NULL. */
extern const WlSampleFile wl_samples[];

/* In the user's language. Blocks. */
WlRecords *wl_samples_read(const WlSampleFile *sample, WlProgress *progress, GError **error);
