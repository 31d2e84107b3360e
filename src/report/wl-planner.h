/* A planner, as both programs see it: from the JSON of a problem to an answer in words. Whatever
 * the user chooses is a field of that JSON; the command line's options set those fields. */
#pragma once

#include "base/wl-progress.h"
#include "report/wl-brief.h"
#include "study/wl-json-reader.h"
#include "study/wl-study.h"

/* All zeros is the default. */
typedef struct {
    guint64 seed;
    guint threads; /* 0 for every core */
} WlPlannerOptions;

/* What a project offers a planner. */
typedef struct {
    WlStudy *study;
    const WlComponentStudy *component; /* of the study's model, for a planner that is about one */
} WlPlannerSource;

typedef struct {
    const char *key;      /* "trips": its command, and its example's file */
    const char *question; /* not yet translated */
    const char *summary;  /* likewise; when to use it, in a sentence */
    bool about_one_component;

    /* Reads the problem, refusing a wrong field by its path, and solves it. An impossible one fails
     * with WL_ERROR_NO_ANSWER. Cancelled with a plan in hand, it returns that plan, which says so.
     * The answer keeps nothing of the reader's. */
    gpointer (*solve)(WlJsonReader *problem, const WlPlannerOptions *options, WlProgress *progress,
                      GError **error);
    GDestroyNotify free_answer;
    JsonNode *(*new_json)(gconstpointer answer);
    WlBrief *(*new_brief)(gconstpointer answer);
    /* Adds the problem to a brief, for paper. */
    void (*add_inputs)(gconstpointer answer, WlBrief *brief);

    /* A problem that `solve` accepts. Adds to `notes` a sentence for what was taken from where, and
     * for each figure assumed. Fails with WL_ERROR_NO_ANSWER, saying what the project lacks. */
    JsonNode *(*new_from_project)(const WlPlannerSource *source, GPtrArray *notes, GError **error);
    /* Optional. Changes the problem for a click on the brief's first chart, in the axes' values. */
    void (*pick)(gconstpointer answer, double x, double y, JsonNode *problem);
} WlPlanner;

extern const WlPlanner wl_trips_planner;
extern const WlPlanner wl_calendar_planner;
extern const WlPlanner wl_interval_planner;
extern const WlPlanner wl_budget_planner;
