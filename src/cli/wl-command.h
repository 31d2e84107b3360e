/* The commands. Each has a file of its own, and a place in the list in main.c. */
#pragma once

#include "cli/wl-arguments.h"

typedef struct {
    const char *name;
    const char *operands; /* as the help shows them */
    guint least_operands, most_operands;
    WlOptionGroups options;
    const char *summary;  /* not yet translated */
    bool writes_document; /* in the user's locale, even with --json */
    bool (*run)(const WlArguments *arguments, GError **error);
} WlCommand;

extern const WlCommand wl_import_command;
extern const WlCommand wl_export_command;
extern const WlCommand wl_fit_command;
extern const WlCommand wl_model_command;
extern const WlCommand wl_solve_command;
extern const WlCommand wl_advise_command;
extern const WlCommand wl_due_command;
extern const WlCommand wl_forecast_command;
extern const WlCommand wl_report_command;
extern const WlCommand wl_confidence_command;
extern const WlCommand wl_predict_command;
extern const WlCommand wl_sensitivity_command;

extern const WlCommand wl_trips_command;
extern const WlCommand wl_calendar_command;
extern const WlCommand wl_interval_command;
extern const WlCommand wl_budget_command;
