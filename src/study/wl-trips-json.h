/* The files of the trips planner: its problems and its plans. */
#pragma once

#include "plan/wl-trips.h"
#include "study/wl-json-reader.h"

/* "cost", "time" and "reliability", by WlTripsObjective, then NULL. */
extern const char *const wl_trips_objective_keys[];

/* Lets "currency", "unit" and "evaluate" pass, for the caller to read. */
WlTripsProblem *wl_trips_json_read(WlJsonReader *reader, GError **error);
WlTripsProblem *wl_trips_json_open(const char *path, GError **error);

/* `value` is a list of breaks, or any object that has one as its "plan". */
WlTripsPlan *wl_trips_plan_json_read(WlJsonValue value, const WlTripsProblem *problem,
                                     GError **error);
/* The list of breaks. */
JsonNode *wl_trips_plan_json_write(const WlTripsPlan *plan, const WlTripsProblem *problem);
