#pragma once

/* Sets the locale and the message catalogue, and stops GSL from aborting. Call first. */
void wl_init(void);
