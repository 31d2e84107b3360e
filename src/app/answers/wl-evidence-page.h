/* Why believe the advice: how sure the saving is, whether the model predicts, which costs matter.
 */
#pragma once

#include "app/wl-session.h"

#include <adwaita.h>

#define WL_TYPE_EVIDENCE_PAGE (wl_evidence_page_get_type())
G_DECLARE_FINAL_TYPE(WlEvidencePage, wl_evidence_page, WL, EVIDENCE_PAGE, AdwBin)

GtkWidget *wl_evidence_page_new(WlSession *session);
