/* The interval planner's problem as its file states it, and its answer. */
#pragma once

#include "plan/wl-interval-ranking.h"
#include "study/wl-json-reader.h"
#include "study/wl-study.h"

#define WL_INTERVAL_MOST_RANKED 1000

typedef enum {
    WL_WEIGHTING_AHP,
    WL_WEIGHTING_ANP,
    WL_N_WEIGHTINGS,
} WlWeighting;

/* The names that JSON uses, by WlWeighting and by WlScaling, then NULL. */
extern const char *const wl_weighting_keys[];
extern const char *const wl_scaling_keys[];

/* Matrices and weights are by WlCriterion, whatever the file's order. */
typedef struct {
    WlIntervalProblem problem;
    WlUnit unit;    /* WL_N_UNITS for plain numbers */
    char *currency; /* or NULL */
    double repair_hours, use_per_day;
    WlCriteriaMatrix pairwise, influence;
    bool has_influence;
    WlWeighting weighting;
    WlScaling scaling;

    double consistency_ratio;
    bool has_anp; /* false with no influence, or with one that lets all weight drain away */
    WlWeights weights[WL_N_WEIGHTINGS];
    WlCheapest cheapest;
    WlIntervalRanking *ranking;
    WlIntervalRanking *other_ranking; /* the best by the weights not in use; or NULL */
} WlIntervalStudy;

/* Refuses a wrong field by its path, and an impossible problem with WL_ERROR_NO_ANSWER. */
WlIntervalStudy *wl_interval_study_new(WlJsonReader *reader, WlProgress *progress, GError **error);
void wl_interval_study_free(WlIntervalStudy *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlIntervalStudy, wl_interval_study_free)

/* Fills the problem's half of a zeroed study. Any fault is left with the reader. */
void wl_interval_study_read(WlIntervalStudy *self, WlJsonValue root);

/* "840 h". */
char *wl_interval_study_dup_age(const WlIntervalStudy *self, double age);
/* "98.43%", with as many decimals as keep it from reading as 100%. */
char *wl_interval_study_dup_percent(double fraction);
/* "mechanics: 5; specialist: no", or "" where there are no options. */
char *wl_interval_study_dup_crew(const WlIntervalStudy *self, guint crew);
/* Sentences on what limits the answer. */
GPtrArray *wl_interval_study_dup_warnings(const WlIntervalStudy *self);

/* A problem for one component of the study's model. Adds to `notes` where its figures came from. */
JsonNode *wl_interval_json_from_project(const WlStudy *study, const WlComponentStudy *component,
                                        GPtrArray *notes, GError **error);
