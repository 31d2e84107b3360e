/* A row for one number that the user may set. While it is unset, the entry is empty and shows the
 * figure in use, with a badge that says where that came from.
 *
 * Emits "committed" once the user has given a new value: on Enter, on leaving, or after a pause in
 * typing. Bad text is refused in the row, and changes nothing. */
#pragma once

#include "study/wl-study.h"

#include <adwaita.h>

#define WL_TYPE_FIGURE_ROW (wl_figure_row_get_type())
G_DECLARE_FINAL_TYPE(WlFigureRow, wl_figure_row, WL, FIGURE_ROW, AdwActionRow)

/* NAN while unset. Setting it leaves text that is being typed alone. */
double wl_figure_row_get_value(WlFigureRow *self);
void wl_figure_row_set_value(WlFigureRow *self, double value);

/* What stands in while the value is unset. With `overridden`, it is the user's own though not one
 * number, and can be reset. WL_ORIGIN_TYPED shows no badge. */
void wl_figure_row_set_fallback(WlFigureRow *self, const char *text, WlOrigin origin,
                                bool overridden);
/* The same, for a figure of a study. */
void wl_figure_row_set_fallback_figure(WlFigureRow *self, WlFigure figure);

void wl_figure_row_set_unit(WlFigureRow *self, const char *unit);
void wl_figure_row_refuse_zero(WlFigureRow *self);
