#include "report/wl-vehicle-history.h"

#include "base/wl-format.h"
#include "chart/wl-vehicle-chart.h"

#include <glib/gi18n.h>

static int compare_oldest_first(gconstpointer first_place, gconstpointer second_place)
{
    const WlRecord *first = *(const WlRecord *const *)first_place;
    const WlRecord *second = *(const WlRecord *const *)second_place;
    const double first_reading = fmax(first->odometer, 0);
    const double second_reading = fmax(second->odometer, 0);

    if (first->date != second->date)
        return first->date < second->date ? -1 : 1;
    return (first_reading > second_reading) - (first_reading < second_reading);
}

static WlListing *new_listing(const WlStudy *study, const GPtrArray *rows)
{
    const bool metered = study->unit != WL_UNIT_DAYS;
    WlListing *listing = wl_listing_new(_("History"));

    wl_listing_add_column(listing, "date", _("Date"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "component", _("Component"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "kind", _("Kind"), WL_LISTING_WORDS);
    wl_listing_add_column(listing, "odometer", metered ? _("Reading") : NULL, WL_LISTING_FIGURES);
    wl_listing_add_column(listing, "cost", _("Cost"), WL_LISTING_FIGURES);
    for (guint i = rows->len; i-- > 0;) {
        const WlRecord *row = rows->pdata[i];

        /* Daily readings would bury the jobs. */
        if (row->kind == WL_KIND_READING && i + 1 < rows->len)
            continue;
        wl_listing_add_date(listing, row->date);
        wl_listing_add_name(listing, wl_names_get(study->records->components, row->component));
        wl_listing_take_words(listing, g_strdup(wl_kind_get_label(row->kind)),
                              wl_kind_get_key(row->kind));
        wl_listing_take_number(
            listing, isnan(row->odometer) ? NULL : wl_unit_format(study->unit, row->odometer),
            row->odometer);
        wl_listing_take_number(
            listing, isnan(row->cost) ? NULL : wl_format_money_exact(row->cost, study->currency),
            row->cost);
    }
    return listing;
}

WlBrief *wl_vehicle_history_new_brief(const WlStudy *study, WlName vehicle)
{
    g_autoptr(GPtrArray) rows = g_ptr_array_new();
    WlBrief *brief = wl_brief_new();

    for (guint i = 0; i < study->records->rows->len; i++) {
        const WlRecord *row = wl_records_get(study->records, i);

        if (row->vehicle == vehicle && wl_record_is_history(row))
            g_ptr_array_add(rows, (gpointer)row);
    }
    g_ptr_array_sort(rows, compare_oldest_first);
    wl_brief_take_chart(brief, wl_vehicle_chart_new(study->records, rows));
    wl_brief_take_listing(brief, new_listing(study, rows));
    return brief;
}
