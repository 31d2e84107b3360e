#include "study/wl-json-syntax.h"

#include "base/wl-error.h"

#include <glib/gi18n.h>
#include <json-glib/json-glib.h>
#include <stdbool.h>
#include <string.h>

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

enum {
    MOST_VALUES = 2000000, /* each takes about 200 bytes once parsed */
    MOST_INTEGER_DIGITS = 18,
    ESCAPE_LENGTH = 6, /* of \u0000 */
};

typedef struct {
    const char *start, *at, *end;
    const char *copied; /* `output` holds the text up to here */
    GString *output;
    GString *path;
    guint n_values;
    GError **error;
} Scan;

static bool scan_value(Scan *scan, guint depth);

static bool fail(Scan *scan, const char *remedy)
{
    guint line = 1;
    for (const char *at = scan->start; at < scan->at; at++)
        line += *at == '\n';
    g_set_error(scan->error, WL_ERROR, WL_ERROR_INPUT, _("Line %u is not valid JSON. %s"), line,
                scan->at < scan->end ? remedy : _("The text ends too early; complete it."));
    return false;
}

static char peek(const Scan *scan)
{
    return scan->at < scan->end ? *scan->at : '\0';
}

static bool take(Scan *scan, const char *word)
{
    const size_t length = strlen(word);
    if ((size_t)(scan->end - scan->at) < length || memcmp(scan->at, word, length) != 0)
        return false;
    scan->at += length;
    return true;
}

static void skip_space(Scan *scan)
{
    while (peek(scan) != '\0' && strchr(" \t\r\n", peek(scan)) != NULL)
        scan->at++;
}

static bool take_mark(Scan *scan, const char *mark)
{
    skip_space(scan);
    return take(scan, mark);
}

static size_t take_digits(Scan *scan)
{
    const char *first = scan->at;
    while (g_ascii_isdigit(peek(scan)))
        scan->at++;
    return (size_t)(scan->at - first);
}

static bool scan_number(Scan *scan)
{
    take(scan, "-");
    const bool zero_first = peek(scan) == '0';
    const size_t digits = take_digits(scan);
    bool valid = digits == 1 || (digits > 1 && !zero_first);
    const char *whole_end = scan->at;
    if (take(scan, "."))
        valid &= take_digits(scan) > 0;
    if (take(scan, "e") || take(scan, "E")) {
        if (!take(scan, "+"))
            take(scan, "-");
        valid &= take_digits(scan) > 0;
    }
    if (!valid)
        return fail(scan, _("Write numbers like 1250 or 0.5."));
    if (scan->at == whole_end && digits > MOST_INTEGER_DIGITS) {
        g_string_append_len(scan->output, scan->copied, scan->at - scan->copied);
        g_string_append(scan->output, ".0");
        scan->copied = scan->at;
    }
    return true;
}

/* The code of a \u escape, or 0. */
static guint take_code(Scan *scan)
{
    if (scan->end - scan->at < ESCAPE_LENGTH || !take(scan, "\\u"))
        return 0;
    guint code = 0;
    for (int i = 0; i < 4; i++) {
        if (!g_ascii_isxdigit(peek(scan)))
            return 0;
        code = 16 * code + g_ascii_xdigit_value(*scan->at++);
    }
    return code;
}

static bool take_escape(Scan *scan)
{
    if (scan->end - scan->at >= 2 && strchr("\"\\/bfnrt", scan->at[1]) != NULL) {
        scan->at += 2;
        return true;
    }
    const guint code = take_code(scan);
    if ((code & 0xfc00) == 0xd800)
        return (take_code(scan) & 0xfc00) == 0xdc00;
    return code != 0 && (code & 0xfc00) != 0xdc00;
}

/* From just after the opening quote. */
static bool scan_string(Scan *scan)
{
    while (!take(scan, "\"")) {
        if ((guchar)peek(scan) < ' ')
            return fail(scan, _("Close the text with a double quote, on the same line."));
        if (peek(scan) != '\\')
            scan->at++;
        else if (!take_escape(scan))
            return fail(scan, _("Mend or remove what follows the backslash."));
    }
    return true;
}

static char *dup_unquoted(const char *opening, const char *end)
{
    if (memchr(opening, '\\', end - opening) == NULL)
        return g_strndup(opening + 1, end - opening - 2);
    g_autofree char *quoted = g_strndup(opening, end - opening);
    g_autoptr(JsonNode) node = json_from_string(quoted, NULL);
    return node != NULL ? json_node_dup_string(node) : g_steal_pointer(&quoted);
}

static bool scan_field(Scan *scan, GHashTable *names, guint depth)
{
    if (!take_mark(scan, "\""))
        return fail(scan, _("Put a field's name in double quotes here, or remove the comma."));
    const char *opening = scan->at - 1;
    if (!scan_string(scan))
        return false;
    char *name = dup_unquoted(opening, scan->at);
    g_string_append_printf(scan->path, "%s%s", scan->path->len > 0 ? "." : "", name);
    if (!g_hash_table_add(names, name)) {
        g_set_error(scan->error, WL_ERROR, WL_ERROR_INPUT, "%s: %s", scan->path->str,
                    _("This field is given twice. Keep only one."));
        return false;
    }
    if (!take_mark(scan, ":"))
        return fail(scan, _("Put a colon after the field's name."));
    return scan_value(scan, depth);
}

/* The inside of an object, which has `names`, or of a list. */
static bool scan_members(Scan *scan, GHashTable *names, guint depth)
{
    if (depth > WL_JSON_MOST_DEPTH) {
        g_set_error(scan->error, WL_ERROR, WL_ERROR_TOO_LARGE,
                    _("The JSON is nested more than %d deep. Check that it is the right file."),
                    WL_JSON_MOST_DEPTH);
        return false;
    }
    const char *closing = names != NULL ? "}" : "]";
    if (take_mark(scan, closing))
        return true;
    const size_t path_length = scan->path->len;
    guint index = 0;
    do {
        if (names == NULL)
            g_string_append_printf(scan->path, "[%u]", index++);
        if (names != NULL ? !scan_field(scan, names, depth) : !scan_value(scan, depth))
            return false;
        g_string_truncate(scan->path, path_length);
    } while (take_mark(scan, ","));
    return take(scan, closing) || fail(scan, _("Add the missing comma or closing bracket."));
}

static bool scan_value(Scan *scan, guint depth)
{
    if (++scan->n_values > MOST_VALUES) {
        g_set_error(scan->error, WL_ERROR, WL_ERROR_TOO_LARGE,
                    _("The JSON holds more than %d values. Split the problem into smaller ones."),
                    MOST_VALUES);
        return false;
    }
    if (take_mark(scan, "{")) {
        g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        return scan_members(scan, names, depth + 1);
    }
    if (take(scan, "["))
        return scan_members(scan, NULL, depth + 1);
    if (take(scan, "\""))
        return scan_string(scan);
    if (peek(scan) == '-' || g_ascii_isdigit(peek(scan)))
        return scan_number(scan);
    return take(scan, "true") || take(scan, "false") || take(scan, "null") ||
           fail(scan, _("Put a value here, such as a number or text in double quotes."));
}

GString *wl_json_syntax_check(const char *text, size_t length, GError **error)
{
    if (length > WL_JSON_MOST_BYTES) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_TOO_LARGE,
                            _("The JSON is over 64 MiB. Check that it is the right file."));
        return NULL;
    }
    g_autoptr(GString) output = g_string_new(NULL);
    g_autoptr(GString) path = g_string_new(NULL);
    Scan scan = {text, text, text + length, .output = output, .path = path, .error = error};
    if (!g_utf8_validate_len(text, length, &scan.at)) {
        fail(&scan, _("Save the file as UTF-8 text."));
        return NULL;
    }
    scan.at = text;
    take(&scan, BYTE_ORDER_MARK);
    scan.copied = scan.at;
    if (!scan_value(&scan, 0))
        return NULL;
    skip_space(&scan);
    if (scan.at < scan.end) {
        fail(&scan, _("Remove what follows the last closing bracket."));
        return NULL;
    }
    g_string_append_len(output, scan.copied, scan.end - scan.copied);
    return g_steal_pointer(&output);
}
