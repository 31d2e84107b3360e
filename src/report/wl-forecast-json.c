#include "report/wl-forecast-json.h"

#include "study/wl-json-writer.h"

static const char *const MEASURE_KEYS[WL_FORECAST_COMPONENT_JOBS] = {
    [WL_FORECAST_JOBS] = "jobs",     [WL_FORECAST_FAILURES] = "failures",
    [WL_FORECAST_VISITS] = "visits", [WL_FORECAST_HOURS] = "hours",
    [WL_FORECAST_SPEND] = "spend",   [WL_FORECAST_COST] = "cost",
};

const char *wl_forecast_json_get_measure_key(WlForecastMeasure measure)
{
    return MEASURE_KEYS[measure];
}

const char *wl_forecast_json_get_plan_key(WlForecastPlan plan)
{
    return plan == WL_FORECAST_POLICY ? "optimal" : "current";
}

static JsonNode *write_band(WlBand band)
{
    JsonNode *node = wl_json_new_object();
    wl_json_set_number(node, "mean", band.mean);
    wl_json_set_number(node, "low", band.low);
    wl_json_set_number(node, "high", band.high);
    return node;
}

static JsonNode *write_period(const WlForecast *forecast, WlForecastPlan plan, guint month)
{
    const bool total = month == forecast->n_months;
    JsonNode *node = wl_json_new_object();
    wl_json_set_date(node, "from", wl_forecast_get_month_start(forecast, total ? 0 : month));
    wl_json_set_date(node, "to",
                     wl_forecast_get_month_start(forecast, total ? month : month + 1) - 1);
    for (guint measure = 0; measure < WL_FORECAST_COMPONENT_JOBS; measure++)
        wl_json_set(node, MEASURE_KEYS[measure],
                    write_band(wl_forecast_get(forecast, plan, month, measure)));
    JsonNode *jobs = wl_json_set(node, "jobs_by_component", wl_json_new_object());
    for (guint i = 0; i < forecast->components->len; i++)
        wl_json_set(
            jobs, forecast->components->pdata[i],
            write_band(wl_forecast_get(forecast, plan, month, WL_FORECAST_COMPONENT_JOBS + i)));
    return node;
}

static JsonNode *write_plan(const WlForecast *forecast, WlForecastPlan plan)
{
    JsonNode *node = wl_json_new_object();
    wl_json_set(node, "total", write_period(forecast, plan, forecast->n_months));
    JsonNode *months = wl_json_set(node, "months", wl_json_new_list());
    for (guint month = 0; month < forecast->n_months; month++)
        wl_json_append(months, write_period(forecast, plan, month));
    return node;
}

static JsonNode *write_catch_up(const WlCatchUp *catch_up)
{
    if (catch_up->months == 0)
        return NULL;
    JsonNode *node = wl_json_new_object();
    wl_json_set_number(node, "months", catch_up->months);
    wl_json_set(node, "cost", write_band(catch_up->cost));
    wl_json_set(node, "repaid_in",
                catch_up->repaid_in > 0 ? wl_json_new_number(catch_up->repaid_in) : NULL);
    return node;
}

JsonNode *wl_forecast_json_write(const WlForecast *forecast)
{
    JsonNode *node = wl_json_new_object();
    wl_json_set_date(node, "on", forecast->day);
    wl_json_set_text(node, "currency", forecast->currency);
    wl_json_set_number(node, "runs", forecast->n_runs);
    wl_json_set_number(node, "vehicles", forecast->n_vehicles);
    wl_json_set(node, "left_out", wl_json_new_texts(forecast->left_out));
    wl_json_set(node, "dormant", wl_json_new_texts(forecast->dormant));
    wl_json_set_number(node, "unknown_ages", forecast->n_unknown_ages);
    wl_json_set(node, "lives_taken_as_exact", wl_json_new_texts(forecast->taken_as_exact));
    wl_json_set(node, "saving", write_band(forecast->saving));
    wl_json_set(node, "catch_up", write_catch_up(&forecast->catch_up));
    for (WlForecastPlan plan = 0; plan < WL_N_FORECAST_PLANS; plan++)
        wl_json_set(node, wl_forecast_json_get_plan_key(plan), write_plan(forecast, plan));
    wl_json_set(node, "assumptions", wl_json_new_texts(forecast->assumptions));
    wl_json_set(node, "warnings", wl_json_new_texts(forecast->warnings));
    return node;
}
