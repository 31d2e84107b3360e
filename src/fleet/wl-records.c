#include "fleet/wl-records.h"

#include <glib/gi18n.h>
#include <math.h>

static const struct {
    const char *key;
    const char *label;
} kinds[WL_N_KINDS] = {
    [WL_KIND_CORRECTIVE] = {"corrective", N_("Failure")},
    [WL_KIND_PREVENTIVE] = {"preventive", N_("Preventive")},
    [WL_KIND_OTHER] = {"other", N_("Accident or other")},
    [WL_KIND_READING] = {"reading", N_("Reading")},
    [WL_KIND_NEW] = {"new", N_("New vehicle")},
    [WL_KIND_RETIRED] = {"retired", N_("Retired")},
    [WL_KIND_SUSPENSION] = {"suspension", N_("Still running")},
};

const char *wl_kind_get_key(WlKind kind)
{
    return kinds[kind].key;
}

const char *wl_kind_get_label(WlKind kind)
{
    return _(kinds[kind].label);
}

bool wl_kind_parse(const char *key, WlKind *kind)
{
    for (WlKind candidate = 0; candidate < WL_N_KINDS; candidate++) {
        const char *known = kinds[candidate].key;
        if (key != NULL && *key == *known && strcmp(key, known) == 0) {
            *kind = candidate;
            return true;
        }
    }
    return false;
}

const char *wl_confirmed_get_key(WlConfirmed confirmed)
{
    static const char *const keys[] = {
        [WL_CONFIRMED_NOTHING] = "",
        [WL_CONFIRMED_READING] = "reading",
        [WL_CONFIRMED_NEW_METER] = "new meter",
        [WL_CONFIRMED_ALL] = "new meter and reading",
    };
    return keys[confirmed];
}

WlConfirmed wl_confirmed_parse(const char *key)
{
    WlConfirmed confirmed = *key == '\0' ? WL_CONFIRMED_NOTHING : WL_CONFIRMED_ALL;
    while (confirmed != WL_CONFIRMED_NOTHING &&
           g_ascii_strcasecmp(key, wl_confirmed_get_key(confirmed)) != 0)
        confirmed--;
    return confirmed;
}

WlRecord wl_record_blank(void)
{
    return (WlRecord){
        .odometer = NAN,
        .age = NAN,
        .entry = NAN,
        .cost = NAN,
        .hours = NAN,
        .count = 1,
        .vehicle = WL_NO_NAME,
        .group = WL_NO_NAME,
        .component = WL_NO_NAME,
        .kind = WL_KIND_READING,
    };
}

WlRecords *wl_records_new(WlUnit unit)
{
    WlRecords *self = g_atomic_rc_box_new0(WlRecords);
    self->unit = unit;
    self->rows = g_array_new(FALSE, FALSE, sizeof(WlRecord));
    self->vehicles = wl_names_new();
    self->groups = wl_names_new();
    self->components = wl_names_new();
    self->notes = g_string_chunk_new(1 << 16);
    return self;
}

WlRecords *wl_records_ref(WlRecords *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear(gpointer data)
{
    WlRecords *self = data;
    g_free(self->currency);
    g_array_unref(self->rows);
    wl_names_free(self->vehicles);
    wl_names_free(self->groups);
    wl_names_free(self->components);
    g_string_chunk_free(self->notes);
}

void wl_records_unref(WlRecords *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

void wl_records_add(WlRecords *self, const WlRecord *row)
{
    WlRecord copy = *row;
    const bool has_notes = row->notes != NULL && *row->notes != '\0';
    copy.notes = has_notes ? g_string_chunk_insert(self->notes, row->notes) : NULL;
    g_array_append_val(self->rows, copy);
}
