/* Whatever a user or a file can cause. A message names the place and the remedy.
 * Cancelled work fails with G_IO_ERROR_CANCELLED instead. */
#pragma once

#include <glib.h>

#define WL_ERROR (wl_error_quark())

typedef enum {
    WL_ERROR_INPUT,     /* a file or a value is at fault */
    WL_ERROR_USAGE,     /* the command line is at fault */
    WL_ERROR_QUESTION,  /* a file can be read only once the user has answered something */
    WL_ERROR_NO_ANSWER, /* the input is sound, but cannot support a result */
    WL_ERROR_TOO_LARGE,
    WL_ERROR_PROJECT, /* the project file cannot be read or written */
} WlError;

GQuark wl_error_quark(void);
