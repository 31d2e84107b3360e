#include "chart/wl-output.h"

#include "base/wl-error.h"

#include <glib/gi18n.h>

cairo_status_t wl_output_append(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

bool wl_output_write(const char *path, const GByteArray *bytes, cairo_status_t status,
                     GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    if (status != CAIRO_STATUS_SUCCESS) {
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT, _("“%s” could not be drawn: %s."), name,
                    cairo_status_to_string(status));
        return false;
    }
    /* Writing replaces what is there, which must never be a folder, a device or a pipe. */
    const bool replaceable =
        !g_file_test(path, G_FILE_TEST_EXISTS) || g_file_test(path, G_FILE_TEST_IS_REGULAR);
    if (!replaceable) {
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                    _("“%s” is not an ordinary file. Choose another name."), name);
        return false;
    }
    g_autoptr(GError) cause = NULL;
    if (g_file_set_contents(path, (const char *)bytes->data, bytes->len, &cause))
        return true;
    if (g_error_matches(cause, G_FILE_ERROR, G_FILE_ERROR_NOENT))
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                    _("“%s” cannot be written, as its folder does not exist. Choose another."),
                    name);
    else
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                    _("“%s” cannot be written. Choose a folder that you may write to and that has "
                      "room. (%s)"),
                    name, cause->message);
    return false;
}
