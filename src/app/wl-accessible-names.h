/* GTK 4.8 and libadwaita 1.2 give a screen reader a type's name for rows, cells, scroll bars and
 * the insides of their own widgets, and say some names twice. This mends each widget as it is
 * shown. */
#pragma once

/* Call once. A name that the program gives is kept, and a control with no text stays unnamed. */
void wl_accessible_names_install(void);
