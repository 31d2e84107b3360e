#pragma once

/* Sets the locale and the message catalogue, and stops GSL from aborting. Call first. */
void wl_init(void);
/* From here on, words, numbers and dates are as in the C locale. Not while other threads run. */
void wl_init_leave_locale(void);
