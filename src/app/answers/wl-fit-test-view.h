/* Tests a component's fitted life off the main thread, once it is first on screen. */
#pragma once

#include "study/wl-study.h"

#include <gtk/gtk.h>

#define WL_TYPE_FIT_TEST_VIEW (wl_fit_test_view_get_type())
G_DECLARE_FINAL_TYPE(WlFitTestView, wl_fit_test_view, WL, FIT_TEST_VIEW, GtkBox)

GtkWidget *wl_fit_test_view_new(WlStudy *study, const WlComponentStudy *component);
