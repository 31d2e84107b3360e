/* Briefs and listings on the terminal. Cautions go to standard error. */
#pragma once

#include "report/wl-brief.h"

void wl_brief_text_print(const WlBrief *brief);
/* Without its title. */
void wl_brief_text_print_listing(const WlListing *listing);
