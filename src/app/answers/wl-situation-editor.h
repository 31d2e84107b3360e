/* Chooses a vehicle, or takes typed ages and failures. */
#pragma once

#include "app/answers/wl-situation.h"

#include <adwaita.h>

#define WL_TYPE_SITUATION_EDITOR (wl_situation_editor_get_type())
G_DECLARE_FINAL_TYPE(WlSituationEditor, wl_situation_editor, WL, SITUATION_EDITOR, AdwBin)

GtkWidget *wl_situation_editor_new(WlSituation *situation);
