#include "cli/wl-option.h"

#include <glib/gi18n.h>

static const WlOptionInfo options[WL_N_OPTIONS] = {
    [WL_OPTION_AGE] = {"age", WL_OPTIONS_ADVISE, WL_NEEDS_NOTHING, WL_VALUE_NAMED_NUMBER,
                       "NAME=VALUE", N_("A component's use since its last service")},
    [WL_OPTION_VEHICLE] = {"vehicle", WL_OPTIONS_VEHICLE, WL_NEEDS_RECORDS, WL_VALUE_TEXT, "ID",
                           N_("Take the ages from this vehicle's records")},
    [WL_OPTION_FAILED] = {"failed", WL_OPTIONS_VEHICLE, WL_NEEDS_NOTHING, WL_VALUE_TEXT, "NAME",
                          N_("A component that has just failed")},
    [WL_OPTION_EVALUATE] = {"evaluate", WL_OPTIONS_TRIPS, WL_NEEDS_NOTHING, WL_VALUE_PATH,
                            "PLAN.json", N_("Score this plan, and search for none")},
    [WL_OPTION_WEIGHTS] = {"weights", WL_OPTIONS_INTERVAL, WL_NEEDS_NOTHING, WL_VALUE_CHOICE,
                           "ahp|anp",
                           N_("Weigh by the answers alone, or with their influences too")},
    [WL_OPTION_SCALING] = {"scaling", WL_OPTIONS_INTERVAL, WL_NEEDS_NOTHING, WL_VALUE_CHOICE,
                           "range|share", N_("Score from worst to best, or as a share of the sum")},
    [WL_OPTION_BUDGET] = {"budget", WL_OPTIONS_BUDGET, WL_NEEDS_NOTHING, WL_VALUE_NUMBER, "MONEY",
                          N_("The most to spend on care")},
    [WL_OPTION_ON] = {"on", WL_OPTIONS_DAY, WL_NEEDS_RECORDS, WL_VALUE_DATE, "YYYY-MM-DD",
                      N_("The day to carry the vehicles' ages forward to")},
    [WL_OPTION_MONTHS] = {"months", WL_OPTIONS_FORECAST, WL_NEEDS_NOTHING, WL_VALUE_WHOLE, "N",
                          N_("How far to look ahead; 12 unless given")},
    [WL_OPTION_CSV] = {"csv", WL_OPTIONS_CSV, WL_NEEDS_NOTHING, WL_VALUE_PATH, "FILE.csv",
                       N_("Also write the table for a spreadsheet")},
    [WL_OPTION_ICAL] = {"ical", WL_OPTIONS_CALENDAR, WL_NEEDS_RECORDS, WL_VALUE_PATH, "FILE.ics",
                        N_("Also write the due dates for a calendar")},
    [WL_OPTION_DUE_WITHIN] = {"due-within", WL_OPTIONS_REPORT, WL_NEEDS_RECORDS, WL_VALUE_WHOLE,
                              "DAYS", N_("Write work sheets for the vehicles due within so long")},
    [WL_OPTION_OUTPUT] = {"output", WL_OPTIONS_PDF, WL_NEEDS_NOTHING, WL_VALUE_PATH, "FILE.pdf",
                          N_("Where to write the report")},
    [WL_OPTION_PAPER] = {"paper", WL_OPTIONS_PDF, WL_NEEDS_NOTHING, WL_VALUE_CHOICE, "a4|letter",
                         N_("The size of the pages")},
    [WL_OPTION_RESAMPLES] = {"resamples", WL_OPTIONS_CONFIDENCE, WL_NEEDS_NOTHING, WL_VALUE_WHOLE,
                             "N", N_("How many times to fit again; 200 unless given")},
    [WL_OPTION_SPLIT] = {"split", WL_OPTIONS_PREDICT, WL_NEEDS_RECORDS, WL_VALUE_DATE, "DATE",
                         N_("The first day of the later records")},
    [WL_OPTION_SPLIT_READING] = {"split-reading", WL_OPTIONS_PREDICT, WL_NEEDS_RECORDS,
                                 WL_VALUE_POSITIVE, "READING",
                                 N_("Split every vehicle's history at this meter reading")},
    [WL_OPTION_METHOD] = {"method", WL_OPTIONS_SOLVE, WL_NEEDS_NOTHING, WL_VALUE_CHOICE,
                          "exact|bounded", N_("How to find the policy")},
    [WL_OPTION_OPTIMAL_ONLY] = {"optimal-only", WL_OPTIONS_SOLVE, WL_NEEDS_NOTHING, WL_VALUE_NONE,
                                NULL, N_("Do not work out the simpler strategies")},
    [WL_OPTION_WINDOW] = {"window", WL_OPTIONS_SOLVE, WL_NEEDS_NOTHING, WL_VALUE_NUMBER, "DISTANCE",
                          N_("The window strategy's reach, in place of the best")},
    [WL_OPTION_PUBLISHED_PROBABILITIES] =
        {"published-probabilities", WL_OPTIONS_SOLVE, WL_NEEDS_NOTHING, WL_VALUE_NONE, NULL,
         N_("Use the thesis's failure chances, to check its tables")},
    [WL_OPTION_THREADS] = {"threads", WL_OPTIONS_THREADS, WL_NEEDS_NOTHING, WL_VALUE_WHOLE, "N",
                           N_("How many threads to use; 0 for every core")},
    [WL_OPTION_STAGE] = {"stage", WL_OPTIONS_MODEL, WL_NEEDS_NOTHING, WL_VALUE_POSITIVE, "DISTANCE",
                         N_("The use between one decision and the next")},
    [WL_OPTION_ONLY] = {"only", WL_OPTIONS_MODEL, WL_NEEDS_NOTHING, WL_VALUE_TEXT, "NAME,NAME",
                        N_("Leave the other components out")},
    [WL_OPTION_DOWNTIME_COST] = {"downtime-cost", WL_OPTIONS_MODEL, WL_NEEDS_NOTHING,
                                 WL_VALUE_NUMBER, "MONEY", N_("What an hour off the road costs")},
    [WL_OPTION_VISIT_COST] = {"visit-cost", WL_OPTIONS_MODEL, WL_NEEDS_NOTHING, WL_VALUE_NUMBER,
                              "MONEY", N_("What bringing a vehicle in costs")},
    [WL_OPTION_BREAKDOWN_COST] = {"breakdown-cost", WL_OPTIONS_MODEL, WL_NEEDS_NOTHING,
                                  WL_VALUE_NUMBER, "MONEY",
                                  N_("What any failure costs on top of its repair")},
    [WL_OPTION_DOWNTIME] = {"downtime", WL_OPTIONS_MODEL, WL_NEEDS_NOTHING, WL_VALUE_CHOICE,
                            "longest|sum", N_("Whether jobs are done side by side, or in turn")},
    [WL_OPTION_CURRENCY] = {"currency", WL_OPTIONS_MODEL, WL_NEEDS_NOTHING, WL_VALUE_TEXT, "CODE",
                            N_("How to label money; nothing is converted")},
    [WL_OPTION_CORRECTIVE_COST] = {"corrective-cost", WL_OPTIONS_MODEL, WL_NEEDS_NOTHING,
                                   WL_VALUE_NAMED_NUMBER, "NAME=VALUE",
                                   N_("What repairing a component costs")},
    [WL_OPTION_PREVENTIVE_COST] = {"preventive-cost", WL_OPTIONS_MODEL, WL_NEEDS_NOTHING,
                                   WL_VALUE_NAMED_NUMBER, "NAME=VALUE",
                                   N_("What servicing it before it fails costs")},
    [WL_OPTION_HOURS] = {"hours", WL_OPTIONS_MODEL, WL_NEEDS_NOTHING, WL_VALUE_NAMED_NUMBER,
                         "NAME=VALUE", N_("How long a job on it takes")},
    [WL_OPTION_MAX_AGE] = {"max-age", WL_OPTIONS_MODEL, WL_NEEDS_NOTHING, WL_VALUE_NAMED_NUMBER,
                           "NAME=VALUE", N_("Its mandatory limit; 0 for none")},
    [WL_OPTION_CURRENT_INTERVAL] = {"current-interval", WL_OPTIONS_MODEL, WL_NEEDS_NOTHING,
                                    WL_VALUE_NAMED_NUMBER, "NAME=VALUE",
                                    N_("When it is serviced today; 0 for on failure")},
    [WL_OPTION_GROUP] = {"group", WL_OPTIONS_FIT, WL_NEEDS_RECORDS, WL_VALUE_TEXT, "NAME",
                         N_("Fit one group of vehicles, not the whole fleet")},
    [WL_OPTION_LIFE] = {"life", WL_OPTIONS_FIT, WL_NEEDS_RECORDS, WL_VALUE_CHOICE,
                        "weibull3|weibull2|exponential|lognormal|normal",
                        N_("The life distribution to use")},
    [WL_OPTION_ESTIMATOR] = {"estimator", WL_OPTIONS_FIT, WL_NEEDS_RECORDS, WL_VALUE_CHOICE,
                             "mle|least-squares", N_("How to fit a Weibull life")},
    [WL_OPTION_LOCATION] = {"location", WL_OPTIONS_FIT, WL_NEEDS_RECORDS, WL_VALUE_NAMED_NUMBER,
                            "NAME=VALUE", N_("Hold a component's Weibull location")},
    [WL_OPTION_FAILURES_ONLY] = {"failures-only", WL_OPTIONS_FIT, WL_NEEDS_RECORDS, WL_VALUE_NONE,
                                 NULL, N_("Ignore parts that did not fail; lives will look short")},
    [WL_OPTION_COLUMN] = {"column", WL_OPTIONS_IMPORT, WL_NEEDS_CSV, WL_VALUE_NAMED_TEXT,
                          "FIELD=HEADER", N_("The column that holds a field")},
    [WL_OPTION_SET] = {"set", WL_OPTIONS_IMPORT, WL_NEEDS_CSV, WL_VALUE_NAMED_TEXT, "FIELD=VALUE",
                       N_("One value of a field for the whole file")},
    [WL_OPTION_KIND] = {"kind", WL_OPTIONS_IMPORT, WL_NEEDS_CSV, WL_VALUE_NAMED_WORD, "TEXT=KIND",
                        N_("What a word in the kind column means")},
    [WL_OPTION_UNIT] = {"unit", WL_OPTIONS_IMPORT, WL_NEEDS_CSV, WL_VALUE_CHOICE, "km|mi|h|d",
                        N_("The unit of the file's readings and ages")},
    [WL_OPTION_DATE_ORDER] = {"date-order", WL_OPTIONS_IMPORT, WL_NEEDS_CSV, WL_VALUE_CHOICE,
                              "dmy|mdy|ymd",
                              N_("Whether the day, the month or the year comes first")},
    [WL_OPTION_DECIMAL] = {"decimal", WL_OPTIONS_IMPORT, WL_NEEDS_CSV, WL_VALUE_CHOICE,
                           "point|comma", N_("The file's decimal mark")},
    [WL_OPTION_ENCODING] = {"encoding", WL_OPTIONS_IMPORT, WL_NEEDS_CSV, WL_VALUE_TEXT, "NAME",
                            N_("The file's encoding, such as windows-1252")},
    [WL_OPTION_FROM_NEW] = {"from-new", WL_OPTIONS_IMPORT, WL_NEEDS_RECORDS, WL_VALUE_NONE, NULL,
                            N_("Every vehicle was new at reading 0")},
    [WL_OPTION_RULE] = {"rule", WL_OPTIONS_IMPORT, WL_NEEDS_RECORDS, WL_VALUE_NAMED_TEXT,
                        "WORD=COMPONENT", N_("Sort texts that hold a word into a component")},
    [WL_OPTION_SEARCH_NOTES] = {"search-notes", WL_OPTIONS_IMPORT, WL_NEEDS_RECORDS, WL_VALUE_NONE,
                                NULL, N_("Try the rules on the notes of unsorted jobs too")},
    [WL_OPTION_RENAME] = {"rename", WL_OPTIONS_IMPORT, WL_NEEDS_RECORDS, WL_VALUE_NAMED_WORD,
                          "NAME=COMPONENT", N_("Rename a component, or merge it into another")},
    [WL_OPTION_DROP] = {"drop", WL_OPTIONS_IMPORT, WL_NEEDS_RECORDS, WL_VALUE_TEXT, "NAME",
                        N_("Drop a component; its rows still give readings")},
    [WL_OPTION_DROP_REST] = {"drop-rest", WL_OPTIONS_IMPORT, WL_NEEDS_RECORDS, WL_VALUE_NONE, NULL,
                             N_("Drop what no rule or renaming sorts")},
    [WL_OPTION_RESET_SORTING] = {"reset-sorting", WL_OPTIONS_IMPORT, WL_NEEDS_RECORDS,
                                 WL_VALUE_NONE, NULL,
                                 N_("Start from no sorting, not from the project's")},
    [WL_OPTION_SEED] = {"seed", WL_OPTIONS_SEED, WL_NEEDS_NOTHING, WL_VALUE_WHOLE, "N",
                        N_("Where random numbers start; 0 unless given")},
    [WL_OPTION_JSON] = {"json", WL_OPTIONS_JSON, WL_NEEDS_NOTHING, WL_VALUE_NONE, NULL,
                        N_("Print one JSON value in place of tables")},
};

const WlOptionInfo *wl_option_get_info(WlOption option)
{
    g_assert(option < WL_N_OPTIONS);
    return &options[option];
}

const char *wl_option_group_get_title(WlOptionGroups group)
{
    switch (group) {
    case WL_OPTIONS_IMPORT:
        return _("Reading a CSV file:");
    case WL_OPTIONS_FIT:
        return _("Fitting lives:");
    case WL_OPTIONS_MODEL:
        return _("Costs and limits:");
    case WL_OPTIONS_PREDICT:
        return _("Earlier and later records:");
    case WL_OPTIONS_SOLVE:
    case WL_OPTIONS_THREADS:
        return _("Solving:");
    case WL_OPTIONS_DAY:
        return _("The date:");
    case WL_OPTIONS_CSV:
    case WL_OPTIONS_CALENDAR:
        return _("Files:");
    case WL_OPTIONS_ADVISE:
    case WL_OPTIONS_VEHICLE:
        return _("The vehicle's state:");
    case WL_OPTIONS_FORECAST:
        return _("The forecast:");
    case WL_OPTIONS_PDF:
    case WL_OPTIONS_REPORT:
        return _("The report:");
    case WL_OPTIONS_CONFIDENCE:
        return _("Resampling:");
    case WL_OPTIONS_TRIPS:
    case WL_OPTIONS_INTERVAL:
    case WL_OPTIONS_BUDGET:
        return _("In place of what the file says:");
    default:
        return _("General:");
    }
}
