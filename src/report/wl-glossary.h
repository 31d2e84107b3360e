#pragma once

#include "report/wl-document.h"

/* Explains, in small print, the terms that the document has used so far. */
void wl_glossary_add(WlDocument *document);
