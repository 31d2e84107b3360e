#include "import/wl-mapping.h"

#include "import/wl-findings.h"
#include "import/wl-kind-words.h"
#include "import/wl-mapper.h"
#include "import/wl-words.h"

#include <glib/gi18n.h>

#define DISTINCT_ROWS 20000

static void take_named(WlMapper *self, WlField field)
{
    const GPtrArray *names = self->options->columns[field];
    for (guint index = 0; names != NULL && index < names->len; index++) {
        const char *name = g_ptr_array_index(names, index);
        const int column = wl_sheet_find_column(self->sheet, name);
        const bool adds_up =
            field == WL_FIELD_COST || field == WL_FIELD_HOURS || field == WL_FIELD_NOTES;
        if (column < 0) {
            g_autofree char *all = wl_mapper_list_columns(self, false);
            wl_findings_ask_field(
                self->import, field,
                g_strdup_printf(_("No column is called “%s”. The file has %s."), name, all));
        } else if (column == self->result.columns[field]) {
            continue;
        } else if (index > 0 && !adds_up) {
            wl_findings_ask_field(self->import, field,
                                  g_strdup_printf(_("“%s” takes one column. Which is it?"),
                                                  wl_field_get_label(field)));
        } else {
            wl_mapper_take(self, field, column);
        }
    }
}

static guint count_distinct(const WlSheet *sheet, guint column)
{
    g_autoptr(WlNames) names = wl_names_new();
    const char *cells[WL_TABLE_MAX_COLUMNS];
    for (guint row = 0; row < MIN(wl_sheet_get_length(sheet), DISTINCT_ROWS); row++) {
        wl_table_get_cells(sheet->table, row, cells, column + 1);
        if (!wl_words_is_empty(cells[column]))
            wl_names_add(names, cells[column]);
    }
    return wl_names_get_count(names);
}

/* Speaks up where a column left unused could have played the role of one that was recognised. */
static void weigh_rivals(WlMapper *self, WlField field)
{
    const int chosen = self->result.columns[field];
    if (chosen < 0 || self->options->columns[field] != NULL)
        return;
    char **names = self->sheet->names;
    for (guint column = 0; column < self->sheet->width; column++) {
        const guint rank = wl_mapper_rank_column(self, field, column);
        if (rank == 0 || rank >= 2 * WL_RANK_WEAK)
            continue;
        if (field != WL_FIELD_VEHICLE) {
            g_autofree char *reason = g_strdup_printf(
                _("This was taken as “%s”. If “%s” is the right column, name it instead."),
                wl_field_get_label(field), names[column]);
            wl_mapper_warn(self, chosen, reason);
            return;
        }
        /* "Vehicle" often holds the make, which would join several vehicles into one. */
        if (count_distinct(self->sheet, column) > count_distinct(self->sheet, chosen))
            wl_findings_ask_field(
                self->import, field,
                g_strdup_printf(
                    _("“%s” tells more vehicles apart than “%s”. Which names the vehicle?"),
                    names[column], names[chosen]));
    }
}

static void recognise_meter(WlMapper *self)
{
    const bool has_history =
        wl_mapper_has(self, WL_FIELD_VEHICLE) && wl_mapper_has(self, WL_FIELD_DATE);
    const int age = wl_mapper_find_best(self, WL_FIELD_AGE);
    const WlMeasure *measure = age >= 0 ? self->sheet->headers[age].measure : NULL;
    /* In a history, an age in years is the vehicle's. */
    if (age >= 0 && !(has_history && measure != NULL && measure->factor > 1))
        wl_mapper_take(self, WL_FIELD_AGE, age);
    wl_mapper_recognise(self, WL_FIELD_ODOMETER);
    if (wl_mapper_has(self, WL_FIELD_AGE)) {
        wl_mapper_recognise(self, WL_FIELD_COUNT);
        wl_mapper_recognise(self, WL_FIELD_ENTRY);
    }
}

static bool has_meter(const WlMapper *self)
{
    const int column = self->result.columns[WL_FIELD_ODOMETER];
    return wl_mapper_has(self, WL_FIELD_AGE) ||
           (column >= 0 && (self->profiles[column].filled > 0 ||
                            self->sheet->headers[column].measure == wl_measure_get(WL_UNIT_DAYS)));
}

/* "Hours" is the time that a job took, or else an hour meter. */
static void recognise_hours(WlMapper *self)
{
    const int column = wl_mapper_find_best(self, WL_FIELD_HOURS);
    if (column < 0)
        return;
    const WlProfile *profile = &self->profiles[column];
    const char *name = self->sheet->names[column];
    const bool is_weak = self->sheet->headers[column].ranks[WL_FIELD_HOURS] >= WL_RANK_WEAK;
    const bool is_large = wl_profile_is_most(profile, profile->large);
    const bool meter_declined = self->options->columns[WL_FIELD_ODOMETER] != NULL;
    const bool meter_wanted = self->options->has_unit && self->options->unit == WL_UNIT_HOURS;
    if (is_weak && !has_meter(self) && !meter_declined && (is_large || meter_wanted))
        wl_findings_ask_field(
            self->import, wl_mapper_has(self, WL_FIELD_VEHICLE) ? WL_FIELD_ODOMETER : WL_FIELD_AGE,
            g_strdup_printf(_("Is “%s” the hours of use, or the time that each job took? Name it "
                              "as the one or the other."),
                            name));
    else if (is_weak && is_large && !g_str_equal(name, wl_field_get_key(WL_FIELD_HOURS)) &&
             (self->sheet->headers[column].measure == NULL ||
              self->sheet->headers[column].measure->factor == 1))
        wl_mapper_warn(self, column,
                       _("These look too long for the hours of a job, and were not used."));
    else
        wl_mapper_take(self, WL_FIELD_HOURS, column);
}

static void require(WlMapper *self, WlField field, const char *question)
{
    if (!wl_mapper_has(self, field))
        wl_findings_ask_field(self->import, field, g_strdup(question));
}

/* Whether there are kinds, but none that needs a component. */
static bool has_no_jobs(const WlMapper *self)
{
    const int column = self->result.columns[WL_FIELD_KIND];
    WlKind kind = WL_KIND_CORRECTIVE;
    if (column >= 0)
        return self->profiles[column].job_kinds == 0 &&
               self->profiles[column].kinds == self->profiles[column].filled;
    return wl_mapper_has(self, WL_FIELD_KIND) &&
           wl_kind_words_recognise(self->options->values[WL_FIELD_KIND], &kind) &&
           kind >= WL_KIND_READING;
}

static void ask_for_missing(WlMapper *self)
{
    g_autofree char *unused = wl_mapper_list_columns(self, true);
    const bool is_dated = wl_mapper_has(self, WL_FIELD_DATE);
    if (!wl_mapper_has(self, WL_FIELD_AGE)) {
        const bool has_place = is_dated || wl_mapper_has(self, WL_FIELD_ODOMETER);
        if (has_place || wl_mapper_has(self, WL_FIELD_VEHICLE) ||
            !wl_mapper_has(self, WL_FIELD_COMPONENT))
            require(self, WL_FIELD_VEHICLE, _("Which column names the vehicle?"));
        if (has_place && self->options->has_unit && self->options->unit == WL_UNIT_DAYS &&
            !self->result.is_vehicle_list)
            require(self, WL_FIELD_DATE,
                    _("Ages in days come from dates. Which column has the date?"));
        if (!wl_mapper_has(self, WL_FIELD_VEHICLE) && !is_dated)
            require(self, WL_FIELD_AGE,
                    _("If each row is one life of a part, which column has the use since its last "
                      "service?"));
        if (!has_place && !self->result.is_vehicle_list &&
            (wl_mapper_has(self, WL_FIELD_VEHICLE) || !wl_mapper_has(self, WL_FIELD_COMPONENT)))
            require(self, WL_FIELD_ODOMETER,
                    _("Which column has the meter reading? A date will do if there is no meter."));
    }
    if (!self->result.is_vehicle_list) {
        if (!has_no_jobs(self))
            require(self, WL_FIELD_COMPONENT, _("Which column names the component?"));
        require(self, WL_FIELD_KIND,
                _("Which column has the kind of job: a failure, or preventive work?"));
    }
    if (unused == NULL || self->import->questions->len > 0)
        return;
    g_autofree char *reason = NULL;
    if (self->result.is_vehicle_list)
        reason = g_strdup_printf(_("No column names a component or a kind of job, so the rows were "
                                   "taken as readings. Not used: %s."),
                                 unused);
    else if (!has_meter(self))
        reason = g_strdup_printf(_("No meter readings were found, so ages are in days. Not used: "
                                   "%s."),
                                 unused);
    else if (!wl_mapper_has(self, WL_FIELD_COST))
        reason = g_strdup_printf(_("No costs were found. Not used: %s."), unused);
    if (reason != NULL)
        wl_mapper_warn(self, -1, reason);
}

/* Such a column may be when the next job is due, so it is never taken unasked. */
static void point_out_unused_dates(WlMapper *self)
{
    if (!wl_mapper_is_open(self, WL_FIELD_DATE) || !wl_mapper_has(self, WL_FIELD_ODOMETER) ||
        self->result.is_vehicle_list)
        return;
    for (guint column = 0; column < self->sheet->width; column++) {
        const WlProfile *profile = &self->profiles[column];
        if (!profile->is_taken && wl_profile_is_most(profile, profile->dates) &&
            !wl_profile_is_most(profile, profile->numbers)) {
            wl_mapper_warn(self, (int)column,
                           _("These dates were not used. If they say when each job was done, name "
                             "this column as the date: the due list needs it to give days."));
            return;
        }
    }
}

static bool find_vehicle_list(WlMapper *self)
{
    if (wl_mapper_has(self, WL_FIELD_COMPONENT) || wl_mapper_has(self, WL_FIELD_AGE) ||
        wl_mapper_has(self, WL_FIELD_COST) || wl_mapper_has(self, WL_FIELD_KIND))
        return false;
    for (guint role = WL_ROLE_IN_SERVICE; role <= WL_ROLE_CONDITION; role++) {
        if (role <= WL_ROLE_OUT_OF_SERVICE || wl_mapper_has(self, WL_ROLE_IN_SERVICE))
            wl_mapper_recognise(self, role);
    }
    return wl_mapper_has(self, WL_FIELD_ODOMETER) || wl_mapper_has(self, WL_ROLE_IN_SERVICE) ||
           wl_mapper_has(self, WL_ROLE_OUT_OF_SERVICE) ||
           (wl_mapper_has(self, WL_FIELD_GROUP) && self->sheet->width == 2);
}

WlMapping wl_mapping_find(const WlSheet *sheet, const WlImportOptions *options, WlImport *import)
{
    g_autofree WlProfile *profiles = wl_profile_columns(sheet);
    WlMapper self = {sheet, options, import, profiles};
    for (guint role = 0; role < WL_N_ROLES; role++)
        self.result.columns[role] = -1;
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        take_named(&self, field);
    wl_mapper_prefer_total(&self);

    /* In this order: what a weak name means depends on the fields before it. */
    static const guint plain_roles[] = {WL_ROLE_METER_UNIT, WL_ROLE_CURRENCY, WL_FIELD_VEHICLE,
                                        WL_FIELD_GROUP,     WL_FIELD_DATE,    WL_FIELD_COMPONENT,
                                        WL_FIELD_KIND,      WL_FIELD_NOTES};
    for (gsize index = 0; index < G_N_ELEMENTS(plain_roles); index++)
        wl_mapper_recognise(&self, plain_roles[index]);
    wl_mapper_recognise(&self, WL_ROLE_CONFIRMED);
    recognise_meter(&self);
    recognise_hours(&self);
    wl_mapper_recognise_costs(&self);
    wl_mapper_recognise_quantity(&self);
    weigh_rivals(&self, WL_FIELD_VEHICLE);
    weigh_rivals(&self, WL_FIELD_DATE);
    weigh_rivals(&self, WL_FIELD_ODOMETER);

    self.result.is_vehicle_list = find_vehicle_list(&self);
    ask_for_missing(&self);
    point_out_unused_dates(&self);
    self.result.is_complete = import->questions->len == 0;
    return self.result;
}
