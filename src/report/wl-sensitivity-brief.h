/* Which costs matter, for people. */
#pragma once

#include "report/wl-brief.h"
#include "study/wl-sensitivity.h"

WlBrief *wl_sensitivity_brief_new(const WlSensitivity *sensitivity);
