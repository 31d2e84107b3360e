/* A component's fitted lives and regressions, laid out for the engineer who checks them. */
#pragma once

#include "study/wl-study.h"

#include <gtk/gtk.h>

/* The life in use, the fits' parameters with their bounds, and their ranking. */
void wl_fit_sections_add_lives(GtkBox *parent, const WlStudy *study,
                               const WlComponentStudy *component);

/* The curve in use, its scatter and its five regressions. */
void wl_fit_sections_add_quantity(GtkBox *parent, const WlStudy *study,
                                  const WlComponentStudy *component, WlQuantity quantity);
