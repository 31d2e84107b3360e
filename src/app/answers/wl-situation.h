/* The vehicle that the Policy page is asked about: its components' ages, and what has failed.
 * What the user has set is kept by component name, so it outlasts any one result.
 *
 * Emits "reset" when the result changes, then "changed"; and "changed" alone for anything else. */
#pragma once

#include "study/wl-result.h"

#include <glib-object.h>

#define WL_TYPE_SITUATION (wl_situation_get_type())
G_DECLARE_FINAL_TYPE(WlSituation, wl_situation, WL, SITUATION, GObject)

WlSituation *wl_situation_new(void);

/* Nothing below these two may be used while the result is NULL. */
void wl_situation_set_result(WlSituation *self, WlResult *result);
WlResult *wl_situation_get_result(WlSituation *self);

/* The names of the vehicles in service, in natural order. */
const char *const *wl_situation_get_vehicles(WlSituation *self);
/* NULL where the ages belong to no vehicle. */
const char *wl_situation_get_vehicle(WlSituation *self);
/* A vehicle brings its own ages, with nothing failed. NULL keeps the present ones. */
void wl_situation_set_vehicle(WlSituation *self, const char *name);
/* Whether any age comes from the user, rather than from the records or the opening example. */
bool wl_situation_has_typed_ages(WlSituation *self);

/* In the model's unit; NAN where unknown. */
double wl_situation_get_age(WlSituation *self, guint component);
void wl_situation_set_age(WlSituation *self, guint component, double age);
void wl_situation_set_failed(WlSituation *self, guint component, bool failed);

/* Returns the components of unknown age. Their ages in `state` mean nothing. */
WlSet wl_situation_get_state(WlSituation *self, WlState *state);
/* Takes the ages and failures of these components from `state`, and leaves any vehicle. */
void wl_situation_set_state(WlSituation *self, const WlState *state, WlSet components);

/* The one or two components that the map varies. Setting them emits nothing. */
WlSet wl_situation_get_axes(WlSituation *self);
void wl_situation_set_axes(WlSituation *self, WlSet axes);
