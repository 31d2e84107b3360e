/* The forecast as an answer, for the window, paper and the command line. */
#pragma once

#include "report/wl-brief.h"
#include "report/wl-document.h"
#include "study/wl-forecast.h"

WlBrief *wl_forecast_brief_new(const WlForecast *forecast);

/* A row for each plan and month, whose CSV has every figure of the forecast. */
WlListing *wl_forecast_listing_new(const WlForecast *forecast);

/* `subject` names the project or file. */
WlDocument *wl_forecast_document_new(const WlForecast *forecast, const char *subject);
