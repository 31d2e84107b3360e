/* A drawing is gathered in memory, so that a file is replaced only by a whole one. */
#pragma once

#include <cairo.h>
#include <glib.h>
#include <stdbool.h>

/* A cairo_write_func_t over a GByteArray. */
cairo_status_t wl_output_append(void *bytes, const unsigned char *data, unsigned int length);

/* A file that was granted without its folder is written over in place. */
bool wl_output_write_data(const char *path, const void *data, gsize size, GError **error);

/* `status` is how the drawing ended. */
bool wl_output_write(const char *path, const GByteArray *bytes, cairo_status_t status,
                     GError **error);
