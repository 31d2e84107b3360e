/* A pairwise question: which of two criteria matters more, and by how much on Saaty's scale. */
#pragma once

#include "app/planners/wl-draft-criteria.h"

#include <adwaita.h>

#define WL_TYPE_FORM_JUDGEMENT (wl_form_judgement_get_type())
G_DECLARE_FINAL_TYPE(WlFormJudgement, wl_form_judgement, WL, FORM_JUDGEMENT, AdwActionRow)

GtkWidget *wl_form_judgement_new(WlDraft *draft, WlCriterion first, WlCriterion second,
                                 const char *question);
