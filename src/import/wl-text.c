#include "import/wl-text.h"

#include "base/wl-error.h"
#include "import/wl-reserve.h"

#include <glib/gi18n.h>
#include <uchardet.h>

#define MAX_BYTES ((gsize)G_MAXUINT32)
#define CHUNK_BYTES (1 << 16)
#define DETECTOR_BYTES (1 << 20)
#define SAMPLE_BYTES 4096
#define WESTERN "WINDOWS-1252"

#define MAGIC(text) text, sizeof(text) - 1

typedef struct {
    const char *bytes;
    gsize length;
    const char *meaning;
} Signature;

static const Signature marks[] = {
    {MAGIC("\xff\xfe\0\0"), "UTF-32LE"},
    {MAGIC("\0\0\xfe\xff"), "UTF-32BE"},
    {MAGIC("\xff\xfe"), "UTF-16LE"},
    {MAGIC("\xfe\xff"), "UTF-16BE"},
    {NULL},
};

static const Signature formats[] = {
    {MAGIC("PK\3\4"), N_("This is a workbook or a ZIP archive, not a CSV file. Open it in a "
                         "spreadsheet and save the sheet as CSV.")},
    {MAGIC("\xd0\xcf\x11\xe0"), N_("This is an Excel workbook, not a CSV file. Open it in a "
                                   "spreadsheet and save the sheet as CSV.")},
    {MAGIC("%PDF-"), N_("This is a PDF document, not a CSV file. Export the records as CSV from "
                        "the program that made it.")},
    {MAGIC("\x1f\x8b"), N_("This is a compressed file. Unpack it and import the CSV file.")},
    {MAGIC("SQLite format 3"), N_("This is a database or a project, not a CSV file. Open it as a "
                                  "project, or export its records as CSV.")},
    {NULL},
};

static const char *find_signature(const Signature *list, const GString *bytes)
{
    for (; list->bytes != NULL; list++) {
        if (bytes->len >= list->length && memcmp(bytes->str, list->bytes, list->length) == 0)
            return list->meaning;
    }
    return NULL;
}

static bool refuse(const char *message, GError **error)
{
    g_set_error_literal(error, WL_ERROR, WL_ERROR_INPUT, message);
    return false;
}

static bool refuse_binary(GError **error)
{
    return refuse(_("This is a binary file, not a CSV file. Export the records as CSV."), error);
}

static bool refuse_zero_byte(const GString *text, GError **error)
{
    guint line = 1;
    for (const char *at = text->str; *at != '\0'; at++)
        line += *at == '\n';
    g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                _("Line %u has a zero byte, so the file is damaged or binary. Export the records "
                  "again as CSV."),
                line);
    return false;
}

static bool check_size(guint64 size, GError **error)
{
    if (size < MAX_BYTES)
        return true;
    g_set_error_literal(error, WL_ERROR, WL_ERROR_TOO_LARGE,
                        _("The file is over the limit of 4 GiB. Split it and import each part."));
    return false;
}

/* By its byte-order mark or, for UTF-16, by the zero half of each Latin letter. */
static const char *find_wide_encoding(const GString *bytes)
{
    const char *marked = find_signature(marks, bytes);
    if (marked != NULL)
        return marked;
    const gsize length = MIN(bytes->len, SAMPLE_BYTES);
    gsize zeros[2] = {0, 0};
    for (gsize at = 0; at < length; at++)
        zeros[at % 2] += bytes->str[at] == '\0';
    if (zeros[1] > length / 4 && zeros[0] <= length / 32)
        return "UTF-16LE";
    if (zeros[0] > length / 4 && zeros[1] <= length / 32)
        return "UTF-16BE";
    return NULL;
}

static bool check_start(const GString *bytes, const char *encoding, GError **error)
{
    const char *format = find_signature(formats, bytes);
    if (format != NULL)
        return refuse(_(format), error);
    if (encoding != NULL || find_wide_encoding(bytes) != NULL)
        return true;
    const gsize length = MIN(bytes->len, SAMPLE_BYTES);
    gsize controls = 0;
    for (gsize at = 0; at < length; at++)
        controls += g_ascii_iscntrl(bytes->str[at]) && !g_ascii_isspace(bytes->str[at]);
    return controls <= 1 + length / 32 || refuse_binary(error);
}

static GString *read_bytes(const char *path, const char *encoding, WlProgress *progress,
                           GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInputStream) stream = g_file_read(file, NULL, error);
    if (stream == NULL)
        return NULL;
    g_autoptr(GFileInfo) info =
        g_file_input_stream_query_info(stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, NULL, NULL);
    const guint64 size = info != NULL ? g_file_info_get_size(info) : 0;
    if (!check_size(size, error))
        return NULL;

    g_autoptr(GString) bytes = g_string_new(NULL);
    for (gsize got = CHUNK_BYTES; got == CHUNK_BYTES;) {
        const gsize start = bytes->len;
        g_string_set_size(bytes, start + CHUNK_BYTES);
        if (!g_input_stream_read_all(G_INPUT_STREAM(stream), bytes->str + start, CHUNK_BYTES, &got,
                                     NULL, error))
            return NULL;
        g_string_truncate(bytes, start + got);
        if ((start == 0 && !check_start(bytes, encoding, error)) ||
            !check_size(bytes->len, error) || !wl_progress_check(progress, error))
            return NULL;
        if (start == 0 && got == CHUNK_BYTES)
            wl_reserve_text(bytes, size + CHUNK_BYTES);
    }
    return g_steal_pointer(&bytes);
}

static bool convert(GString *text, const char *encoding, GError **error)
{
    gsize length = 0;
    g_autoptr(GError) cause = NULL;
    g_autofree char *converted =
        g_convert(text->str, (gssize)text->len, "UTF-8", encoding, NULL, &length, &cause);
    if (converted == NULL) {
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT,
                    _("The file cannot be read as %s (%s). Name its encoding with --encoding, or "
                      "save it as UTF-8."),
                    encoding, cause->message);
        return false;
    }
    g_string_append_len(g_string_truncate(text, 0), converted, (gssize)length);
    return true;
}

/* Keeps what is UTF-8 and reads each other byte as Windows-1252, as in files joined together. */
static void mend(GString *text)
{
    g_autoptr(GString) mended = g_string_sized_new(text->len);
    const char *end = text->str + text->len;
    const char *at = text->str;
    const char *bad = NULL;
    while (!g_utf8_validate_len(at, end - at, &bad)) {
        g_autofree char *letter = g_convert(bad, 1, "UTF-8", WESTERN, NULL, NULL, NULL);
        g_string_append_len(mended, at, bad - at);
        g_string_append(mended, letter != NULL ? letter : "\ufffd");
        at = bad + 1;
    }
    g_string_append_len(mended, at, end - at);
    g_string_append_len(g_string_truncate(text, 0), mended->str, (gssize)mended->len);
}

static bool convert_legacy(GString *text, bool *is_doubtful)
{
    gsize high = 0;
    gsize in_utf8 = 0;
    gsize in_runs = 0;
    const guchar *bytes = (const guchar *)text->str;
    for (gsize at = 0; at < text->len; at++) {
        if (bytes[at] < 0x80)
            continue;
        high++;
        in_runs += bytes[at + 1] >= 0x80 && bytes[at + 2] >= 0x80;
        in_utf8 += g_unichar_validate(g_utf8_get_char_validated(text->str + at, -1));
    }
    /* Latin accents come in ones and twos. On so few, a detector often picks a wrong code page. */
    if (in_runs * 4 < high)
        return in_utf8 * 20 < high && convert(text, WESTERN, NULL);

    *is_doubtful = true;
    uchardet_t detector = uchardet_new();
    uchardet_handle_data(detector, text->str, MIN(text->len, DETECTOR_BYTES));
    uchardet_data_end(detector);
    const char *name = uchardet_get_charset(detector);
    const bool converted = *name != '\0' && convert(text, name, NULL);
    uchardet_delete(detector);
    return converted;
}

static bool decode(GString *text, const char *encoding, bool *is_doubtful, GError **error)
{
    const char *known = encoding != NULL ? encoding : find_wide_encoding(text);
    if (known != NULL && !convert(text, known, error))
        return false;
    /* Old exporters end a file with Ctrl-Z or pad it with zeros. */
    while (text->len > 0 && strchr("\x1a", text->str[text->len - 1]) != NULL)
        g_string_truncate(text, text->len - 1);
    if (strlen(text->str) != text->len)
        return refuse_zero_byte(text, error);
    if (!g_utf8_validate_len(text->str, text->len, NULL) && !convert_legacy(text, is_doubtful)) {
        *is_doubtful = true;
        mend(text);
    }
    if (g_str_has_prefix(text->str, "\ufeff"))
        g_string_erase(text, 0, strlen("\ufeff"));
    return check_size(text->len, error);
}

static void unify_line_ends(GString *text)
{
    char *out = strchr(text->str, '\r');
    if (out == NULL)
        return;
    for (const char *at = out; *at != '\0'; at++) {
        if (*at != '\r')
            *out++ = *at;
        else if (at[1] != '\n' && (at[1] != '\r' || at[2] != '\n'))
            *out++ = '\n';
    }
    g_string_truncate(text, out - text->str);
}

static bool check_not_markup(const GString *text, GError **error)
{
    const char *start = text->str + strspn(text->str, " \t\n");
    static const char *const openings[] = {"<?xml", "<!doctype", "<html", "<table",
                                           "{",     "[{",        "[\n"};
    for (gsize index = 0; index < G_N_ELEMENTS(openings); index++) {
        if (g_ascii_strncasecmp(start, openings[index], strlen(openings[index])) == 0)
            return refuse(*start == '<' ? _("This is a web page or an XML file, not a CSV file. "
                                            "Open it in a spreadsheet and save it as CSV.")
                                        : _("This is a JSON file, not a CSV file. Export the "
                                            "records as CSV."),
                          error);
    }
    return *start != '\0' || refuse(_("The file is empty. Export the records again."), error);
}

GString *wl_text_load(const char *path, const char *encoding, bool *is_doubtful,
                      WlProgress *progress, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(GString) text = read_bytes(path, encoding, progress, &cause);
    if (text == NULL) {
        if (cause->domain == G_IO_ERROR && cause->code != G_IO_ERROR_CANCELLED)
            refuse(cause->message, error);
        else
            g_propagate_error(error, g_steal_pointer(&cause));
        return NULL;
    }
    if (!decode(text, encoding, is_doubtful, error))
        return NULL;
    unify_line_ends(text);
    return check_not_markup(text, error) ? g_steal_pointer(&text) : NULL;
}
