#include "chart/wl-output.h"

#include "base/wl-error.h"
#include "store/wl-grant.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

cairo_status_t wl_output_append(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static bool replace_contents(const char *path, const void *data, gsize size, GError **error)
{
    if (!wl_grant_is_fixed_in_place(path))
        return g_file_set_contents(path, data, (gssize)size, error);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileIOStream) stream = g_file_open_readwrite(file, NULL, error);
    return stream != NULL &&
           g_output_stream_write_all(g_io_stream_get_output_stream(G_IO_STREAM(stream)), data, size,
                                     NULL, NULL, error) &&
           g_seekable_truncate(G_SEEKABLE(stream), (goffset)size, NULL, error) &&
           g_io_stream_close(G_IO_STREAM(stream), NULL, error);
}

bool wl_output_write_data(const char *path, const void *data, gsize size, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    /* Writing replaces what is there, which must never be a folder, a device or a pipe. */
    const bool replaceable =
        !g_file_test(path, G_FILE_TEST_EXISTS) || g_file_test(path, G_FILE_TEST_IS_REGULAR);
    if (!replaceable) {
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                    _("“%s” is not an ordinary file. Choose another name."), name);
        return false;
    }
    g_autoptr(GError) cause = NULL;
    if (replace_contents(path, data, size, &cause))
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

bool wl_output_write(const char *path, const GByteArray *bytes, cairo_status_t status,
                     GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    if (status != CAIRO_STATUS_SUCCESS) {
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT, _("“%s” could not be drawn: %s."), name,
                    cairo_status_to_string(status));
        return false;
    }
    return wl_output_write_data(path, bytes->data, bytes->len, error);
}
