#include "study/wl-sample-words.h"

#include <glib/gi18n.h>

/* For xgettext. The test sample-words finds any that is missing. */
static const char *const words[] = {
    /* Translators: the currency of the simulated fleets, as a symbol and as a code. */
    NC_("sample", "$"),
    NC_("sample", "USD"),
    NC_("sample", "Simulated vehicle"),
    NC_("sample", "Standard"),
    NC_("sample", "Articulated"),
    NC_("sample", "Long haul"),
    NC_("sample", "Regional"),
    NC_("sample", "Air compressor"),
    NC_("sample", "Air dryer"),
    NC_("sample", "Alternator"),
    NC_("sample", "Batteries"),
    NC_("sample", "Belts"),
    NC_("sample", "Brakes"),
    NC_("sample", "Clutch"),
    NC_("sample", "Doors"),
    NC_("sample", "Drive tyres"),
    NC_("sample", "Front brakes"),
    NC_("sample", "Oil and filters"),
    NC_("sample", "Rear brakes"),
    NC_("sample", "Steer tyres"),
    NC_("sample", "Water pump"),
    NC_("sample", "Wiring"),
    NC_("sample", "mechanical"),
    NC_("sample", "electrical"),
    NC_("sample", "pneumatic"),
    NC_("sample", "Power"),
    NC_("sample", "Cooling"),
    NC_("sample", "Air"),
    NC_("sample", "Generator"),
    NC_("sample", "Pump"),
    NC_("sample", "Compressor"),
    NC_("sample", "Adjust"),
    NC_("sample", "Service"),
    NC_("sample", "Replace"),
    NC_("sample", "Overhaul"),
    NC_("sample", "service"),
    NC_("sample", "overhaul"),
    NC_("sample", "mechanics"),
    NC_("sample", "specialist"),
    NC_("sample", "yes"),
    NC_("sample", "no"),
    NC_("sample", "City bus"),
    NC_("sample", "Articulated bus"),
    NC_("sample", "Minibus"),
    NC_("sample", "Basic"),
    NC_("sample", "Intensive"),
    NC_("sample", "Simulated"),
    NULL,
};

/* A number at the end, as in "Pump 2", is kept. */
static char *translate(const char *text)
{
    int length = (int)strcspn(text, "0123456789");

    if (length > 0 && text[length - 1] == ' ')
        length--;

    g_autofree char *word = g_strdup_printf("%.*s", length, text);
    if (!g_strv_contains(words, word))
        return g_strdup(text);
    return g_strconcat(g_dpgettext2(NULL, "sample", word), text + length, NULL);
}

static WlName translate_name(const WlNames *from, WlName name, WlNames *to)
{
    g_autofree char *text = translate(wl_names_get(from, name));

    return wl_names_add(to, text);
}

WlRecords *wl_sample_words_translate_records(const WlRecords *records)
{
    WlRecords *translated = wl_records_new(records->unit);

    translated->currency = records->currency ? translate(records->currency) : NULL;
    for (guint i = 0; i < records->rows->len; i++) {
        WlRecord row = *wl_records_get(records, i);
        g_autofree char *notes = row.notes ? translate(row.notes) : NULL;

        row.notes = notes;
        row.vehicle = translate_name(records->vehicles, row.vehicle, translated->vehicles);
        row.group = translate_name(records->groups, row.group, translated->groups);
        row.component = translate_name(records->components, row.component, translated->components);
        wl_records_add(translated, &row);
    }
    return translated;
}

static void translate_element(JsonArray *list, guint index, JsonNode *node, gpointer unused)
{
    wl_sample_words_translate_problem(node);
}

static void translate_member(JsonObject *object, const char *key, JsonNode *node, gpointer unused)
{
    static const char *const keys[] = {"name", "class", "currency", NULL};

    if (g_strv_contains(keys, key)) {
        g_autofree char *text = translate(json_node_get_string(node));

        json_node_set_string(node, text);
    } else {
        wl_sample_words_translate_problem(node);
    }
}

void wl_sample_words_translate_problem(JsonNode *problem)
{
    if (JSON_NODE_HOLDS_OBJECT(problem))
        json_object_foreach_member(json_node_get_object(problem), translate_member, NULL);
    else if (JSON_NODE_HOLDS_ARRAY(problem))
        json_array_foreach_element(json_node_get_array(problem), translate_element, NULL);
}
