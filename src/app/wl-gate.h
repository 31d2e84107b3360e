/* Shows a page while what it needs is current, and otherwise says why not, with the remedy. The
 * page stays alive throughout. */
#pragma once

#include "app/wl-session.h"

#include <adwaita.h>

typedef enum {
    WL_PAGE_NEEDS_NOTHING,
    WL_PAGE_NEEDS_STUDY,
    WL_PAGE_NEEDS_RESULT,
} WlPageNeeds;

#define WL_TYPE_GATE (wl_gate_get_type())
G_DECLARE_FINAL_TYPE(WlGate, wl_gate, WL, GATE, AdwBin)

GtkWidget *wl_gate_new(WlSession *session, WlPageNeeds needs, GtkWidget *page);
