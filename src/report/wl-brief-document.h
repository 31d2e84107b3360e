/* Briefs and listings on paper. */
#pragma once

#include "report/wl-brief.h"
#include "report/wl-document.h"

/* Steals the brief's charts. */
void wl_brief_document_add(WlDocument *document, WlBrief *brief);
/* A document that holds only the brief, which it takes, and is dated today. */
WlDocument *wl_brief_document_new(const char *title, const char *subject, WlBrief *brief);

/* Without its title. A table too wide for the page goes on below, with its first column again. */
void wl_brief_document_add_listing(WlDocument *document, const WlListing *listing);
