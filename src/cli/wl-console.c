#include "cli/wl-console.h"

#include "study/wl-json-writer.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <stdio.h>

static bool is_muted;

void wl_console_set_muted(bool muted)
{
    is_muted = muted;
}

G_GNUC_PRINTF(2, 0)
static void write_line(FILE *stream, const char *format, va_list arguments)
{
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    g_autofree char *text = g_utf8_make_valid(raw, -1);
    g_autoptr(GString) line = g_string_new(NULL);
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        g_string_append_unichar(
            line, g_unichar_iscntrl(character) && character != '\n' ? ' ' : character);
    }
    if (!is_muted)
        fprintf(stream, "%s\n", line->str);
}

void wl_console_print(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    write_line(stdout, format, arguments);
    va_end(arguments);
}

void wl_console_warn(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    write_line(stderr, format, arguments);
    va_end(arguments);
}

void wl_console_print_taken(char *sentence)
{
    if (sentence != NULL && *sentence != '\0')
        wl_console_print("%s", sentence);
    g_free(sentence);
}

void wl_console_print_gap(void)
{
    wl_console_print("%s", "");
}

void wl_console_print_json(JsonNode *node)
{
    g_autofree char *text = wl_json_dup_text(node);
    if (!is_muted)
        puts(text);
    json_node_unref(node);
}

void wl_console_warn_all(const char *label, const GPtrArray *sentences)
{
    for (guint i = 0; i < sentences->len; i++)
        wl_console_warn("%s: %s", label, (const char *)g_ptr_array_index(sentences, i));
}

bool wl_console_finish(GError **error)
{
    const bool flushed = fflush(stdout) == 0;
    if (flushed && !ferror(stdout))
        return true;
    const int cause = flushed ? EIO : errno;
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(cause),
                _("The output could not be written in full: %s."), g_strerror(cause));
    return false;
}
