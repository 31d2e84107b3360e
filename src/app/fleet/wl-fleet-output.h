/* Puts the due list and its work sheets on paper or in files. Each function returns at once. */
#pragma once

#include "app/wl-window.h"
#include "study/wl-due.h"

typedef enum {
    WL_OUTPUT_PRINTER,
    WL_OUTPUT_PDF,
} WlOutputTarget;

/* The vehicle's sheet, for a breakdown where anything has `failed`. With a NULL `vehicle`, a sheet
 * for each that is due soon. */
void wl_fleet_output_sheets(WlWindow *window, WlOutputTarget target, WlDueList *list,
                            const WlDueVehicle *vehicle, WlSet failed);

void wl_fleet_output_csv(WlWindow *window, WlDueList *list);
void wl_fleet_output_calendar(WlWindow *window, WlDueList *list);
