/* Every option of every command. */
#pragma once

#include <glib.h>

typedef enum {
    WL_OPTION_AGE,
    WL_OPTION_VEHICLE,
    WL_OPTION_FAILED,
    WL_OPTION_EVALUATE,
    WL_OPTION_WEIGHTS,
    WL_OPTION_SCALING,
    WL_OPTION_BUDGET,
    WL_OPTION_ON,
    WL_OPTION_MONTHS,
    WL_OPTION_CSV,
    WL_OPTION_ICAL,
    WL_OPTION_OUTPUT,
    WL_OPTION_DUE_WITHIN,
    WL_OPTION_PAPER,
    WL_OPTION_RESAMPLES,
    WL_OPTION_SPLIT,
    WL_OPTION_SPLIT_READING,
    WL_OPTION_METHOD,
    WL_OPTION_OPTIMAL_ONLY,
    WL_OPTION_WINDOW,
    WL_OPTION_PUBLISHED_PROBABILITIES,
    WL_OPTION_THREADS,
    WL_OPTION_STAGE,
    WL_OPTION_ONLY,
    WL_OPTION_DOWNTIME_COST,
    WL_OPTION_VISIT_COST,
    WL_OPTION_BREAKDOWN_COST,
    WL_OPTION_DOWNTIME,
    WL_OPTION_CURRENCY,
    WL_OPTION_CORRECTIVE_COST,
    WL_OPTION_PREVENTIVE_COST,
    WL_OPTION_HOURS,
    WL_OPTION_MAX_AGE,
    WL_OPTION_CURRENT_INTERVAL,
    WL_OPTION_GROUP,
    WL_OPTION_LIFE,
    WL_OPTION_ESTIMATOR,
    WL_OPTION_LOCATION,
    WL_OPTION_FAILURES_ONLY,
    WL_OPTION_COLUMN,
    WL_OPTION_SET,
    WL_OPTION_KIND,
    WL_OPTION_UNIT,
    WL_OPTION_DATE_ORDER,
    WL_OPTION_DECIMAL,
    WL_OPTION_ENCODING,
    WL_OPTION_FROM_NEW,
    WL_OPTION_RULE, /* the first of those that sort components */
    WL_OPTION_SEARCH_NOTES,
    WL_OPTION_RENAME,
    WL_OPTION_DROP,
    WL_OPTION_DROP_REST,
    WL_OPTION_RESET_SORTING, /* the last of them */
    WL_OPTION_SEED,
    WL_OPTION_JSON,
    WL_N_OPTIONS,
} WlOption;

/* A command accepts whole groups of options. */
typedef enum {
    WL_OPTIONS_IMPORT = 1 << 0,
    WL_OPTIONS_FIT = 1 << 1,
    WL_OPTIONS_MODEL = 1 << 2,
    WL_OPTIONS_SOLVE = 1 << 3,
    WL_OPTIONS_ADVISE = 1 << 4,
    WL_OPTIONS_REPORT = 1 << 5,
    WL_OPTIONS_SEED = 1 << 6,
    WL_OPTIONS_JSON = 1 << 7,
    WL_OPTIONS_CONFIDENCE = 1 << 8,
    WL_OPTIONS_PREDICT = 1 << 9,
    WL_OPTIONS_FORECAST = 1 << 10,
    WL_OPTIONS_PDF = 1 << 11,
    WL_OPTIONS_VEHICLE = 1 << 12,
    WL_OPTIONS_DAY = 1 << 13,
    WL_OPTIONS_CSV = 1 << 14,
    WL_OPTIONS_CALENDAR = 1 << 15,
    WL_OPTIONS_THREADS = 1 << 16,
    WL_OPTIONS_TRIPS = 1 << 17,
    WL_OPTIONS_INTERVAL = 1 << 18,
    WL_OPTIONS_BUDGET = 1 << 19,
    WL_OPTIONS_UP_TO_FIT = WL_OPTIONS_IMPORT | WL_OPTIONS_FIT | WL_OPTIONS_SEED | WL_OPTIONS_JSON,
    WL_OPTIONS_UP_TO_MODEL = WL_OPTIONS_UP_TO_FIT | WL_OPTIONS_MODEL,
    WL_OPTIONS_UP_TO_SOLVE = WL_OPTIONS_UP_TO_MODEL | WL_OPTIONS_SOLVE | WL_OPTIONS_THREADS,
    WL_OPTIONS_PLANNER = WL_OPTIONS_PDF | WL_OPTIONS_SEED | WL_OPTIONS_THREADS | WL_OPTIONS_JSON,
} WlOptionGroups;

typedef enum {
    WL_VALUE_NONE,
    WL_VALUE_TEXT,
    WL_VALUE_PATH,
    WL_VALUE_CHOICE, /* one of the placeholder's words, which bars divide */
    WL_VALUE_WHOLE,
    WL_VALUE_DATE,   /* YYYY-MM-DD or "today"; its whole number is a GDate Julian day */
    WL_VALUE_NUMBER, /* zero or more */
    WL_VALUE_POSITIVE,
    WL_VALUE_NAMED_TEXT,   /* NAME=TEXT, divided at the first sign */
    WL_VALUE_NAMED_WORD,   /* NAME=WORD, divided at the last */
    WL_VALUE_NAMED_NUMBER, /* likewise */
} WlValueType;

typedef enum {
    WL_NEEDS_NOTHING,
    WL_NEEDS_RECORDS, /* a CSV file or a project */
    WL_NEEDS_CSV,
} WlOptionNeed;

typedef struct {
    const char *name;
    WlOptionGroups group;
    WlOptionNeed need;
    WlValueType type;
    const char *placeholder;
    const char *description; /* not yet translated */
} WlOptionInfo;

const WlOptionInfo *wl_option_get_info(WlOption option);
/* The heading of one group in the help. */
const char *wl_option_group_get_title(WlOptionGroups group);
