#include "report/wl-due-listing.h"

#include "base/wl-count.h"
#include "base/wl-format.h"

#include <glib/gi18n.h>

/* A report names only this many of the vehicles that are due. */
#define MOST_DUE_SHOWN 100

char *wl_due_listing_dup_chance(double chance)
{
    if (isnan(chance))
        return wl_format_percent(chance);
    if (chance < 0.01)
        return g_strdup(_("under 1%"));
    return chance > 0.99 ? g_strdup(_("over 99%")) : g_strdup_printf(_("%.0f%%"), 100 * chance);
}

static char *dup_remark(const WlDueVehicle *vehicle)
{
    const char *remarks[3] = {NULL};
    guint count = 0;
    if (vehicle->stale)
        remarks[count++] = _("old reading");
    else if (isnan(vehicle->daily_use) || !vehicle->carried)
        remarks[count++] = _("use unknown");
    if (vehicle->unknown != 0)
        remarks[count++] = _("age unknown");
    return g_strjoinv(", ", (GStrv)remarks);
}

static void add_plain_set(WlListing *listing, const WlModel *model, WlSet set)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < model->n_components; i++)
        if (wl_set_has(set, i))
            g_string_append_printf(names, "%s%s", names->len > 0 ? "; " : "",
                                   model->components[i].name);
    wl_listing_add_name(listing, names->str);
}

/* What only the CSV holds, after the vehicle's name. */
static const char *const PLAIN_KEYS[] = {
    "group",       "status",  "odometer",     "due_in", "due_on",    "service", "due_by",
    "due_by_date", "perhaps", "reading_date", "stale",  "daily_use", "unit",
};

static void add_plain_cells(WlListing *listing, const WlDueVehicle *vehicle)
{
    const WlModel *model = vehicle->result->solution->model;
    wl_listing_add_name(listing, wl_names_get(vehicle->result->study->records->groups,
                                              wl_due_vehicle_get_group(vehicle)));
    wl_listing_add_name(listing, wl_due_vehicle_get_status_key(vehicle));
    wl_listing_take_number(listing, NULL, round(vehicle->odometer));
    wl_listing_take_number(listing, NULL, vehicle->due_in);
    wl_listing_add_date(listing, vehicle->due_on);
    add_plain_set(listing, model, vehicle->service);
    wl_listing_take_number(listing, NULL, vehicle->due_by);
    wl_listing_add_date(listing, vehicle->due_by_date);
    add_plain_set(listing, model, vehicle->perhaps);
    wl_listing_add_date(listing, vehicle->reading_date);
    wl_listing_add_name(listing, vehicle->stale ? "true" : "false");
    wl_listing_take_number(listing, NULL, round(100 * vehicle->daily_use) / 100);
    wl_listing_add_name(listing, wl_unit_get_key(model->unit));
}

static void add_columns(WlListing *listing, const WlModel *fleet, bool with_remarks)
{
    wl_listing_add_column(listing, "vehicle", _("Vehicle"), WL_LISTING_WORDS);
    for (guint i = 0; i < G_N_ELEMENTS(PLAIN_KEYS); i++)
        wl_listing_add_column(listing, PLAIN_KEYS[i], NULL, WL_LISTING_WORDS);
    wl_listing_add_column(listing, NULL, _("When"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, NULL, _("Jobs"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "failure_chance", _("Failure risk"), WL_LISTING_FIGURES);
    wl_listing_add_column(listing, NULL, with_remarks ? _("Note") : NULL, WL_LISTING_WORDS);
    for (guint i = 0; i < fleet->n_components; i++) {
        g_autofree char *key = g_strconcat("age: ", fleet->components[i].name, NULL);
        wl_listing_add_column(listing, key, NULL, WL_LISTING_FIGURES);
    }
}

static void add_row(WlListing *listing, const WlModel *fleet, const WlDueVehicle *vehicle)
{
    const WlModel *model = vehicle->result->solution->model;
    wl_listing_add_name(listing, wl_due_vehicle_get_name(vehicle));
    add_plain_cells(listing, vehicle);
    wl_listing_take_words(listing, wl_due_vehicle_dup_when(vehicle), NULL);
    wl_listing_take_words(listing, wl_due_vehicle_dup_jobs(vehicle), NULL);
    wl_listing_take_number(listing, wl_due_listing_dup_chance(vehicle->failure_chance),
                           round(1e4 * vehicle->failure_chance) / 1e4);
    wl_listing_take_words(listing, dup_remark(vehicle), NULL);
    for (guint i = 0; i < fleet->n_components; i++) {
        const char *name = fleet->components[i].name;
        const bool in_place =
            i < model->n_components && g_str_equal(model->components[i].name, name);
        const int index = in_place ? (int)i : wl_model_find(model, name);
        wl_listing_take_number(listing, NULL, index >= 0 ? round(vehicle->ages[index]) : NAN);
    }
    if (vehicle->due_by == 0 && !vehicle->dormant)
        wl_listing_emphasise_row(listing);
}

static GPtrArray *choose_vehicles(const WlDueList *list, bool only_due)
{
    GPtrArray *chosen = g_ptr_array_new();
    for (guint i = 0; i < list->n_vehicles; i++)
        if (!only_due || wl_due_list_is_due_within(list, &list->vehicles[i], WL_DUE_SOON_DAYS))
            g_ptr_array_add(chosen, &list->vehicles[i]);
    return chosen;
}

static WlListing *make_listing(const WlDueList *list, const GPtrArray *vehicles, guint count)
{
    bool with_remarks = false;
    for (guint i = 0; i < count && !with_remarks; i++) {
        g_autofree char *remark = dup_remark(vehicles->pdata[i]);
        with_remarks = *remark != '\0';
    }
    const WlModel *fleet = wl_fleet_policies_get(list->policies, WL_NO_NAME)->solution->model;
    g_autofree char *date = wl_format_date(list->day);
    g_autofree char *title = g_strdup_printf(_("Due list for %s"), date);
    WlListing *listing = wl_listing_new(title);
    add_columns(listing, fleet, with_remarks);
    for (guint i = 0; i < count; i++)
        add_row(listing, fleet, vehicles->pdata[i]);
    return listing;
}

WlListing *wl_due_listing_new(const WlDueList *list)
{
    g_autoptr(GPtrArray) vehicles = choose_vehicles(list, false);
    return make_listing(list, vehicles, vehicles->len);
}

WlBrief *wl_due_brief_new(const WlDueList *list, bool only_due)
{
    WlBrief *brief = wl_brief_new();
    wl_brief_take_lead(brief, wl_due_list_dup_headline(list), NULL);
    g_autoptr(GPtrArray) cautions = wl_due_list_dup_cautions(list);
    wl_brief_add_cautions(brief, cautions);

    g_autoptr(GPtrArray) vehicles = choose_vehicles(list, only_due);
    if (vehicles->len == 0)
        return brief;
    const guint count = only_due ? MIN(vehicles->len, MOST_DUE_SHOWN) : vehicles->len;
    const guint rest = vehicles->len - count;
    wl_brief_take_listing(brief, make_listing(list, vehicles, count));
    if (rest > 0)
        wl_brief_take_text(
            brief, WL_BRIEF_PARAGRAPH,
            g_strdup_printf(ngettext("%s more vehicle is due; the full due list has it.",
                                     "%s more vehicles are due; the full due list has them.", rest),
                            wl_count(rest).text));
    wl_brief_add_text(brief, WL_BRIEF_NOTE,
                      _("Failure risk is the chance that something fails in the next 30 days, if "
                        "nothing is serviced."));
    return brief;
}
