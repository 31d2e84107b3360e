/* Which columns add up to the cost of a job. */
#include "import/wl-findings.h"
#include "import/wl-mapper.h"

#include <glib/gi18n.h>

void wl_mapper_prefer_total(WlMapper *self)
{
    GArray *costs = self->import->mapping[WL_FIELD_COST];
    for (guint index = 0; index < costs->len; index++) {
        const guint column = g_array_index(costs, guint, index);
        if (self->sheet->headers[column].is_total) {
            g_array_set_size(costs, 0);
            wl_mapper_take(self, WL_FIELD_COST, column);
        }
    }
}

static guint take_all(WlMapper *self, WlRole role, bool dry_run)
{
    guint count = 0;
    for (guint column = 0; column < self->sheet->width; column++) {
        if (wl_mapper_rank_column(self, role, column) == 0)
            continue;
        count++;
        if (!dry_run)
            wl_mapper_take(self, WL_FIELD_COST, column);
    }
    return count;
}

/* A sum of parts is wrong if the file has another part, or a rate, that was not understood. */
static void doubt_sum(WlMapper *self)
{
    for (guint column = 0; column < self->sheet->width; column++) {
        const WlProfile *profile = &self->profiles[column];
        const WlHeader *header = &self->sheet->headers[column];
        if (profile->is_taken || !wl_profile_is_most(profile, profile->numbers) ||
            (!header->is_money && header->ranks[WL_ROLE_UNIT_PRICE] == 0))
            continue;
        wl_findings_ask_field(
            self->import, WL_FIELD_COST,
            g_strdup_printf(_("“%s” may or may not be counted in the other costs. Which columns "
                              "add up to the cost of a job?"),
                            self->sheet->names[column]));
    }
}

void wl_mapper_recognise_costs(WlMapper *self)
{
    if (!wl_mapper_is_open(self, WL_FIELD_COST))
        return;
    const int whole = wl_mapper_find_best(self, WL_FIELD_COST);
    const guint n_parts = take_all(self, WL_ROLE_COST_PART, true);
    const int price = wl_mapper_find_best(self, WL_ROLE_UNIT_PRICE);
    if (whole >= 0 && (n_parts == 0 || self->profiles[whole].filled > 0)) {
        wl_mapper_take(self, WL_FIELD_COST, whole);
        if (n_parts == 1 && !self->sheet->headers[whole].is_total)
            wl_mapper_warn(
                self, whole,
                _("This was taken as the whole cost. If the column for parts or labour comes on "
                  "top of it, name both as the cost."));
    } else if (price >= 0 || n_parts > 0) {
        take_all(self, n_parts > 0 ? WL_ROLE_COST_PART : WL_ROLE_UNIT_PRICE, false);
        take_all(self, WL_ROLE_COST_EXTRA, false);
        doubt_sum(self);
    }
}

void wl_mapper_recognise_quantity(WlMapper *self)
{
    const int quantity = wl_mapper_find_best(self, WL_ROLE_QUANTITY);
    const GArray *costs = self->import->mapping[WL_FIELD_COST];
    for (guint index = 0; quantity >= 0 && index < costs->len; index++) {
        const guint column = g_array_index(costs, guint, index);
        const WlHeader *header = &self->sheet->headers[column];
        if (header->ranks[WL_ROLE_UNIT_PRICE] != 0)
            wl_mapper_take(self, WL_ROLE_QUANTITY, quantity);
        else if (header->ranks[WL_FIELD_COST] != 0 && !header->is_total)
            wl_mapper_warn(
                self, (int)column,
                _("This was taken as the cost of the whole row. If it is the price of one piece, "
                  "call the column “Unit price”, and it will be multiplied by the quantity."));
    }
}
