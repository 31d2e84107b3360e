/* The caveats that go beside any advice: alike names, assumed costs, omissions, shaky lives. */
#pragma once

#include "study/wl-result.h"

#include <gtk/gtk.h>

/* Refills `box` with a link for each, to the page that can mend it. Hides it if there is none. */
void wl_notices_show(GtkBox *box, const WlResult *result);
