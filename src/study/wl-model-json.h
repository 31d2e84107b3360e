/* Model files. */
#pragma once

#include "policy/wl-model.h"
#include "study/wl-json-reader.h"

/* A wrong, missing or unknown field is refused with its path. */
WlModel *wl_model_json_read(const char *path, GError **error);
WlModel *wl_model_json_parse(const char *text, size_t length, GError **error);

/* A cost that is still unknown is written as null, which reading refuses by name. */
JsonNode *wl_model_json_write(const WlModel *model);
JsonNode *wl_life_json_write(const WlLife *life);
JsonNode *wl_curve_json_write(const WlCurve *curve);

/* The parts of a model, for other documents that hold them. */
WlLife wl_life_json_read(WlJsonValue value);
WlCurve wl_curve_json_read(WlJsonValue value);
WlUnit wl_unit_json_read(WlJsonValue value);

/* A planner's optional "unit" and "currency": WL_N_UNITS and NULL where not given. */
void wl_labels_json_read(WlJsonValue root, WlUnit *unit, char **currency);
void wl_labels_json_write(JsonNode *root, WlUnit unit, const char *currency);

/* "longest" and "sum", by WlDowntime, then NULL. */
extern const char *const wl_downtime_keys[];
/* "mle" and "least-squares", by WlEstimator, then NULL. */
extern const char *const wl_estimator_keys[];
