/* Charts of one component. Each copies what it shows, and is NULL with nothing to show. */
#pragma once

#include "chart/wl-chart.h"
#include "study/wl-study.h"

/* The share still working by age, with its band, over Kaplan-Meier steps. */
WlChart *wl_survival_chart_new(const WlStudy *study, const WlComponentStudy *component);
WlChart *wl_probability_chart_new(const WlStudy *study, const WlComponentStudy *component);
WlChart *wl_histogram_chart_new(const WlStudy *study, const WlComponentStudy *component);
WlChart *wl_hazard_chart_new(const WlStudy *study, const WlComponentStudy *component);
/* The jobs' costs or hours by age, with the curve in use. */
WlChart *wl_quantity_chart_new(const WlStudy *study, const WlComponentStudy *component,
                               WlQuantity quantity);
