/* A dialog in which one record is edited or deleted. */
#pragma once

#include "app/wl-window.h"

#define WL_TYPE_RECORD_DIALOG (wl_record_dialog_get_type())
G_DECLARE_FINAL_TYPE(WlRecordDialog, wl_record_dialog, WL, RECORD_DIALOG, AdwWindow)

/* `row` is an index into the records. */
void wl_record_dialog_present(WlWindow *window, const WlRecords *records, guint row);
