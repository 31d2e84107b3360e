/* The commands. Each has a file of its own, and a place in the list in main.c. */
#pragma once

#include "cli/wl-arguments.h"

/* JSON is in English in every locale, yet a PDF or a calendar written beside it is not. */
typedef enum {
    WL_SENTENCES_EARLY, /* those in the JSON are worded as the work is done */
    WL_SENTENCES_LATE,  /* the command calls wl_init_leave_locale() before it words any */
} WlSentences;

typedef struct {
    const char *name;
    const char *operands; /* as the help shows them */
    guint least_operands, most_operands;
    WlOptionGroups options;
    const char *summary; /* not yet translated */
    WlSentences sentences;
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
