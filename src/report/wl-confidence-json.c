#include "report/wl-confidence-json.h"

#include "study/wl-json-writer.h"

static const char *const VERDICT_KEYS[] = {
    [WL_CONFIDENCE_SAVES] = "saves", [WL_CONFIDENCE_UNCLEAR] = "unclear",
    [WL_CONFIDENCE_LOSES] = "loses", [WL_CONFIDENCE_SAME] = "same",
    [WL_CONFIDENCE_TYPED] = "typed",
};

static JsonNode *write_range(WlSavingRange range, double as_fitted)
{
    JsonNode *node = wl_json_new_object();
    wl_json_set_number(node, "low", range.low);
    wl_json_set_number(node, "middle", range.middle);
    wl_json_set_number(node, "high", range.high);
    wl_json_set_number(node, "as_fitted", as_fitted);
    return node;
}

JsonNode *wl_confidence_json_write(const WlConfidence *confidence)
{
    const WlStudy *study = confidence->result->study;
    const WlSaving *saving = &confidence->result->saving;
    const bool includes_zero = confidence->per_unit.low <= 0 && confidence->per_unit.high >= 0;
    JsonNode *node = wl_json_new_object();
    wl_json_set_text(node, "unit", wl_unit_get_key(study->unit));
    wl_json_set_text(node, "currency", study->currency);
    wl_json_set_text(node, "against", wl_strategy_get_key(saving->baseline));
    wl_json_set_text(node, "verdict", VERDICT_KEYS[confidence->verdict]);
    wl_json_set_number(node, "level", WL_CONFIDENCE_LEVEL);
    wl_json_set(node, "includes_zero",
                confidence->savings->len > 0 ? wl_json_new_boolean(includes_zero) : NULL);
    wl_json_set(node, "per_unit", write_range(confidence->per_unit, saving->per_unit));
    wl_json_set(node, "fraction", write_range(confidence->fraction, saving->fraction));
    wl_json_set(node, "per_year", write_range(confidence->per_year, saving->per_year));
    wl_json_set_number(node, "optimism", confidence->optimism);
    wl_json_set_number(node, "share_saving", confidence->share_saving);
    wl_json_set_number(node, "resamples", confidence->savings->len + confidence->n_dropped);
    wl_json_set_number(node, "incomplete", confidence->n_incomplete);
    wl_json_set_number(node, "dropped", confidence->n_dropped);
    wl_json_set_number(node, "vehicles", confidence->n_vehicles);
    wl_json_set_number(node, "lives", confidence->n_lives);
    wl_json_set(node, "warnings", wl_json_new_texts(confidence->warnings));
    JsonNode *savings = wl_json_set(node, "savings", wl_json_new_list());
    for (guint i = 0; i < confidence->savings->len; i++)
        wl_json_append(savings, wl_json_new_number(g_array_index(confidence->savings, double, i)));
    return node;
}
