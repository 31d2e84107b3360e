#include "import/wl-mapper.h"

#include "base/wl-format.h"
#include "import/wl-findings.h"
#include "import/wl-words.h"

#include <glib/gi18n.h>

bool wl_mapper_has(const WlMapper *self, guint role)
{
    return self->result.columns[role] >= 0 ||
           (role < WL_N_FIELDS && self->options->values[role] != NULL);
}

bool wl_mapper_is_open(const WlMapper *self, guint role)
{
    return !wl_mapper_has(self, role) &&
           (role >= WL_N_FIELDS || self->options->columns[role] == NULL);
}

void wl_mapper_take(WlMapper *self, guint role, guint column)
{
    self->profiles[column].is_taken = true;
    if (self->result.columns[role] < 0)
        self->result.columns[role] = (int)column;
    if (role < WL_N_FIELDS)
        g_array_append_val(self->import->mapping[role], column);
}

char *wl_mapper_list_columns(const WlMapper *self, bool unused_only)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (guint column = 0; column < self->sheet->width; column++) {
        const WlProfile *profile = &self->profiles[column];
        if (unused_only && (profile->is_taken || profile->filled == 0))
            continue;
        g_autofree char *name = wl_words_dup_excerpt(self->sheet->names[column]);
        g_autofree char *quoted = g_strdup_printf(_("“%s”"), name);
        g_strv_builder_add(builder, quoted);
    }
    g_auto(GStrv) names = g_strv_builder_end(builder);
    return names[0] != NULL ? wl_format_list((const char *const *)names) : NULL;
}

/* Whether the cells, and the fields found so far, bear out a weak name. */
static bool bears_out(const WlMapper *self, guint role, guint column)
{
    const WlProfile *profile = &self->profiles[column];
    switch (role) {
    case WL_ROLE_METER_UNIT:
        return profile->filled > 0 && profile->units == profile->filled;
    case WL_FIELD_VEHICLE:
        return !wl_profile_is_most(profile, profile->units);
    case WL_FIELD_GROUP:
        return wl_mapper_has(self, WL_FIELD_VEHICLE);
    case WL_FIELD_DATE:
        return wl_profile_is_most(profile, profile->dates);
    case WL_FIELD_COMPONENT:
        return profile->filled > 0 && !wl_profile_is_most(profile, profile->numbers);
    case WL_FIELD_KIND:
        /* In a list of vehicles, "Type" is the vehicle's, and "in service" is not an event. */
        return profile->job_kinds > 0 ||
               (wl_mapper_has(self, WL_FIELD_COMPONENT) &&
                (profile->kinds > 0 || self->sheet->headers[column].ranks[role] == WL_RANK_WEAK));
    case WL_FIELD_COUNT:
        return !wl_mapper_has(self, WL_FIELD_VEHICLE) &&
               wl_profile_is_most(profile, profile->numbers);
    default:
        return profile->filled == 0 || wl_profile_is_most(profile, profile->numbers);
    }
}

guint wl_mapper_rank_column(const WlMapper *self, guint role, guint column)
{
    const WlProfile *profile = &self->profiles[column];
    const guint rank = self->sheet->headers[column].ranks[role];
    if (rank == 0 || profile->is_taken || (rank >= WL_RANK_WEAK && !bears_out(self, role, column)))
        return 0;
    const bool belies_name =
        profile->filled == 0 ||
        (role == WL_FIELD_KIND && !wl_profile_is_most(profile, profile->kinds)) ||
        (role == WL_FIELD_DATE && !wl_profile_is_most(profile, profile->dates));
    return belies_name ? rank + 2 * WL_RANK_WEAK : rank;
}

void wl_mapper_warn(WlMapper *self, int column, const char *reason)
{
    wl_findings_note(self->import->warnings, self->sheet->header_line,
                     column >= 0 ? self->sheet->names[column] : "", "%s", reason);
}

int wl_mapper_find_best(WlMapper *self, guint role)
{
    int best = -1;
    int rival = -1;
    guint best_rank = G_MAXUINT;
    for (guint column = 0; wl_mapper_is_open(self, role) && column < self->sheet->width; column++) {
        const guint rank = wl_mapper_rank_column(self, role, column);
        if (rank == 0 || rank > best_rank)
            continue;
        rival = rank == best_rank ? (int)column : -1;
        best = rank == best_rank ? best : (int)column;
        best_rank = rank;
    }
    if (rival >= 0 && role < WL_FIELD_NOTES && self->profiles[best].filled > 0)
        wl_findings_ask_field(self->import, role,
                              g_strdup_printf(_("Both “%s” and “%s” could be “%s”. Which is it?"),
                                              self->sheet->names[best], self->sheet->names[rival],
                                              wl_field_get_label(role)));
    return best;
}

void wl_mapper_recognise(WlMapper *self, guint role)
{
    const int column = wl_mapper_find_best(self, role);
    if (column >= 0)
        wl_mapper_take(self, role, column);
}
