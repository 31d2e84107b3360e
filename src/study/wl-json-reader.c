#include "study/wl-json-reader.h"

#include "base/wl-error.h"
#include "study/wl-json-syntax.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    BLOCK_BYTES = 16384,
};

struct WlJsonReader {
    JsonNode *root;
    char *file_name; /* or NULL */
    GStringChunk *paths;
    GError *fault;
};

WlJsonReader *wl_json_reader_parse(const char *text, size_t length, GError **error)
{
    g_autoptr(GString) checked = wl_json_syntax_check(text, length, error);
    if (checked == NULL)
        return NULL;
    g_autoptr(JsonParser) parser = json_parser_new();
    g_autoptr(GError) cause = NULL;
    if (!json_parser_load_from_data(parser, checked->str, (gssize)checked->len, &cause)) {
        g_set_error(error, WL_ERROR, WL_ERROR_INPUT, _("The JSON cannot be read: %s"),
                    cause->message);
        return NULL;
    }
    WlJsonReader *self = g_new0(WlJsonReader, 1);
    self->root = json_node_copy(json_parser_get_root(parser));
    self->paths = g_string_chunk_new(BLOCK_BYTES);
    return self;
}

/* Stops just past the size limit, so that an endless file is refused too. */
static GString *read_file(const char *path, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInputStream) stream = g_file_read(file, NULL, error);
    if (stream == NULL)
        return NULL;
    g_autoptr(GString) text = g_string_new(NULL);
    while (text->len <= WL_JSON_MOST_BYTES) {
        char block[BLOCK_BYTES];
        const gssize got =
            g_input_stream_read(G_INPUT_STREAM(stream), block, sizeof block, NULL, error);
        if (got < 0)
            return NULL;
        if (got == 0)
            break;
        g_string_append_len(text, block, got);
    }
    return g_steal_pointer(&text);
}

WlJsonReader *wl_json_reader_open(const char *path, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(GString) text = read_file(path, &cause);
    if (text == NULL) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_INPUT, cause->message);
        return NULL;
    }
    g_autofree char *file_name = g_filename_display_name(path);
    WlJsonReader *self = wl_json_reader_parse(text->str, text->len, error);
    if (self == NULL)
        g_prefix_error(error, "%s: ", file_name);
    else
        self->file_name = g_steal_pointer(&file_name);
    return self;
}

void wl_json_reader_free(WlJsonReader *self)
{
    json_node_unref(self->root);
    g_free(self->file_name);
    g_string_chunk_free(self->paths);
    g_clear_error(&self->fault);
    g_free(self);
}

bool wl_json_reader_finish(const WlJsonReader *self, GError **error)
{
    if (self->fault == NULL)
        return true;
    g_propagate_error(error, g_error_copy(self->fault));
    if (self->file_name != NULL)
        g_prefix_error(error, "%s: ", self->file_name);
    return false;
}

WlJsonValue wl_json_reader_get_root(WlJsonReader *self)
{
    return (WlJsonValue){self, self->root, ""};
}

void wl_json_refuse(WlJsonValue value, const char *format, ...)
{
    if (value.reader->fault != NULL)
        return;
    va_list arguments;
    va_start(arguments, format);
    value.reader->fault = g_error_new_valist(WL_ERROR, WL_ERROR_INPUT, format, arguments);
    va_end(arguments);
    if (*value.path != '\0')
        g_prefix_error(&value.reader->fault, "%s: ", value.path);
}

bool wl_json_is_given(WlJsonValue value)
{
    return value.node != NULL && !JSON_NODE_HOLDS_NULL(value.node);
}

static GType get_type(WlJsonValue value)
{
    if (!wl_json_is_given(value))
        return G_TYPE_NONE;
    const GType type = json_node_get_value_type(value.node);
    return type == G_TYPE_INT64 ? G_TYPE_DOUBLE : type;
}

/* `remedy` says what belongs here. */
static bool expect(WlJsonValue value, GType type, const char *remedy)
{
    if (get_type(value) == type)
        return value.reader->fault == NULL;
    const char *fault = value.node == NULL         ? _("This field is missing.")
                        : !wl_json_is_given(value) ? _("This has no value yet.")
                                                   : _("This is the wrong kind of value.");
    wl_json_refuse(value, "%s %s", fault, remedy);
    return false;
}

static bool expect_object(WlJsonValue value)
{
    return expect(value, JSON_TYPE_OBJECT, _("Give an object: named fields between { and }."));
}

static WlJsonValue make_value(WlJsonReader *reader, JsonNode *node, char *path_taken)
{
    g_autofree char *path = path_taken;
    return (WlJsonValue){reader, node, g_string_chunk_insert(reader->paths, path)};
}

WlJsonValue wl_json_get_field(WlJsonValue object, const char *name)
{
    JsonNode *node = expect_object(object)
                         ? json_object_get_member(json_node_get_object(object.node), name)
                         : NULL;
    return make_value(object.reader, node,
                      g_strconcat(object.path, *object.path != '\0' ? "." : "", name, NULL));
}

void wl_json_expect_fields(WlJsonValue object, const char *const *known)
{
    if (!expect_object(object))
        return;
    g_autoptr(GList) names = json_object_get_members(json_node_get_object(object.node));
    for (const GList *name = names; name != NULL; name = name->next) {
        if (g_strv_contains(known, name->data))
            continue;
        g_autofree char *list = g_strjoinv(", ", (char **)known);
        wl_json_refuse(wl_json_get_field(object, name->data),
                       _("This field is unknown. Remove it, or use one of: %s."), list);
        return;
    }
}

guint wl_json_expect_items(WlJsonValue list, guint least, guint most)
{
    if (!expect(list, JSON_TYPE_ARRAY, _("Give a list, between [ and ].")))
        return 0;
    const guint length = json_array_get_length(json_node_get_array(list.node));
    if (length >= least && length <= most)
        return length;
    if (length < least)
        wl_json_refuse(list, _("This list is too short. Give it at least %u."), least);
    else
        wl_json_refuse(list, _("This list is too long. Give it at most %u."), most);
    return 0;
}

WlJsonValue wl_json_get_item(WlJsonValue list, guint index)
{
    JsonNode *node = index < wl_json_expect_items(list, 0, G_MAXUINT)
                         ? json_array_get_element(json_node_get_array(list.node), index)
                         : NULL;
    return make_value(list.reader, node, g_strdup_printf("%s[%u]", list.path, index));
}

double wl_json_read_number(WlJsonValue value, WlJsonRange range)
{
    static const struct {
        double least, most;
        const char *remedy;
    } ranges[] = {
        [WL_JSON_ANY] = {-G_MAXDOUBLE, G_MAXDOUBLE, N_("Give a number.")},
        [WL_JSON_NOT_NEGATIVE] = {0, G_MAXDOUBLE, N_("Give a number, zero or more.")},
        [WL_JSON_POSITIVE] = {G_MINDOUBLE, G_MAXDOUBLE, N_("Give a number above zero.")},
        [WL_JSON_FRACTION] = {0, 1, N_("Give a number from 0 to 1.")},
    };
    const char *remedy = _(ranges[range].remedy);
    if (!expect(value, G_TYPE_DOUBLE, remedy))
        return 1;
    const double number = json_node_get_double(value.node);
    if (number >= ranges[range].least && number <= ranges[range].most)
        return number;
    wl_json_refuse(value, "%s %s", _("This is out of range."), remedy);
    return 1;
}

double wl_json_read_number_or(WlJsonValue value, WlJsonRange range, double fallback)
{
    return wl_json_is_given(value) ? wl_json_read_number(value, range) : fallback;
}

gint64 wl_json_read_integer(WlJsonValue value, gint64 least, gint64 most)
{
    const double number = wl_json_read_number(value, WL_JSON_ANY);
    const bool exact = number == trunc(number) && fabs(number) <= 0x1p53;
    if (!exact || (gint64)number < least || (gint64)number > most)
        wl_json_refuse(value, _("Give a whole number from %lld to %lld."), (long long)least,
                       (long long)most);
    return value.reader->fault == NULL ? (gint64)number : least;
}

bool wl_json_read_boolean(WlJsonValue value)
{
    return expect(value, G_TYPE_BOOLEAN, _("Give true or false.")) &&
           json_node_get_boolean(value.node);
}

const char *wl_json_read_text(WlJsonValue value)
{
    return expect(value, G_TYPE_STRING, _("Give text, in double quotes."))
               ? json_node_get_string(value.node)
               : "";
}

guint wl_json_read_choice(WlJsonValue value, const char *const *keys)
{
    g_autofree char *list = g_strjoinv(", ", (char **)keys);
    g_autofree char *remedy = g_strdup_printf(_("Use one of: %s."), list);
    if (!expect(value, G_TYPE_STRING, remedy))
        return 0;
    const char *text = json_node_get_string(value.node);
    for (guint i = 0; keys[i] != NULL; i++)
        if (g_str_equal(text, keys[i]))
            return i;
    wl_json_refuse(value, _("“%s” is not known here. %s"), text, remedy);
    return 0;
}
