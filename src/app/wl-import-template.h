/* Offers the template CSV to someone who has no records yet. */
#pragma once

#include <adwaita.h>

/* Asks where to save it, over the window of `widget`. */
void wl_import_template_offer(GtkWidget *widget);
