/* What to service on one vehicle, and the policy behind that advice. */
#pragma once

#include "app/wl-session.h"

#include <adwaita.h>

#define WL_TYPE_POLICY_PAGE (wl_policy_page_get_type())
G_DECLARE_FINAL_TYPE(WlPolicyPage, wl_policy_page, WL, POLICY_PAGE, GtkBox)

GtkWidget *wl_policy_page_new(WlSession *session);
