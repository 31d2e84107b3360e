#include "app/planners/wl-draft-criteria.h"

#include "study/wl-json-writer.h"

#include <math.h>

#define ORDER_PATH "criteria.order"
/* An eighth may be written as 0.13. */
#define MIRROR_SLACK 0.05

static guint find_in_order(WlDraft *draft, WlCriterion criterion)
{
    guint place = 0;

    for (; place < WL_N_CRITERIA; place++) {
        g_autofree char *path = wl_json_path_index(ORDER_PATH, place);

        if (g_strcmp0(wl_json_path_get_text(wl_draft_get_root(draft), path),
                      wl_criterion_keys[criterion]) == 0)
            break;
    }
    return place;
}

static bool has_order(WlDraft *draft)
{
    for (WlCriterion criterion = 0; criterion < WL_N_CRITERIA; criterion++)
        if (find_in_order(draft, criterion) == WL_N_CRITERIA)
            return false;
    return wl_json_path_get_length(wl_draft_get_root(draft), ORDER_PATH) == WL_N_CRITERIA;
}

static char *dup_path(const char *matrix, guint row, guint column)
{
    return g_strdup_printf("%s[%u][%u]", matrix, row, column);
}

char *wl_draft_dup_entry_path(WlDraft *draft, const char *matrix, WlCriterion row,
                              WlCriterion column)
{
    return has_order(draft)
               ? dup_path(matrix, find_in_order(draft, row), find_in_order(draft, column))
               : dup_path(matrix, row, column);
}

double wl_draft_get_entry(WlDraft *draft, const char *matrix, WlCriterion row, WlCriterion column)
{
    g_autofree char *path = wl_draft_dup_entry_path(draft, matrix, row, column);

    return has_order(draft) ? wl_json_path_get_number(wl_draft_get_root(draft), path) : NAN;
}

/* As for the reader, the larger of the two entries is the judgement. */
double wl_draft_get_judgement(WlDraft *draft, WlCriterion row, WlCriterion column)
{
    const double entry = wl_draft_get_entry(draft, WL_PAIRWISE_PATH, row, column);
    const double mirror = wl_draft_get_entry(draft, WL_PAIRWISE_PATH, column, row);

    if (!(entry > 0 && fabs(entry * mirror - 1) < MIRROR_SLACK))
        return NAN;
    return entry >= mirror ? entry : 1 / mirror;
}

/* Ones on the diagonal, and elsewhere what `old` has there, or else `fallback`. */
static JsonNode *new_matrix(JsonNode *old, double fallback)
{
    JsonNode *matrix = wl_json_new_list();

    for (guint row = 0; row < WL_N_CRITERIA; row++)
        for (guint column = 0; column < WL_N_CRITERIA; column++) {
            g_autofree char *path = dup_path("", row, column);
            const double entry = row == column ? 1 : wl_json_path_get_number(old, path);

            wl_json_path_set(matrix, path, wl_json_new_number(isnan(entry) ? fallback : entry));
        }
    return matrix;
}

void wl_draft_set_judgement(WlDraft *draft, WlCriterion row, WlCriterion column, double judgement)
{
    const bool ordered = has_order(draft);
    JsonNode *matrix = new_matrix(ordered ? wl_draft_get(draft, WL_PAIRWISE_PATH) : NULL, NAN);
    g_autofree char *path = wl_draft_dup_entry_path(draft, "", row, column);
    g_autofree char *mirror = wl_draft_dup_entry_path(draft, "", column, row);

    if (!ordered)
        wl_json_path_set(wl_draft_get_root(draft), ORDER_PATH, wl_json_new_strv(wl_criterion_keys));
    wl_json_path_set(matrix, path, wl_json_new_number(judgement));
    wl_json_path_set(matrix, mirror, wl_json_new_number(1 / judgement));
    wl_draft_set(draft, WL_PAIRWISE_PATH, matrix);
}

void wl_draft_add_influence(WlDraft *draft)
{
    wl_draft_set(draft, WL_INFLUENCE_PATH, new_matrix(NULL, 0));
}
