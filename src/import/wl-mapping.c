#include "import/wl-mapping.h"

#include "base/wl-format.h"
#include "import/wl-date.h"
#include "import/wl-findings.h"
#include "import/wl-kind-words.h"
#include "import/wl-number.h"
#include "import/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

#define SAMPLE_ROWS 200
#define DISTINCT_ROWS 20000
#define LONGEST_USUAL_JOB 100 /* hours */

/* What a sample of a column's cells hold. */
typedef struct {
    guint filled;
    guint numbers;
    guint large; /* numbers too large for a job's hours */
    guint dates;
    guint units;
    guint kinds;
    guint job_kinds;
    bool is_taken;
} Profile;

typedef struct {
    const WlSheet *sheet;
    const WlImportOptions *options;
    WlImport *import;
    Profile *profiles;
    WlMapping result;
} Mapper;

static void profile_cell(Profile *profile, const WlHeader *header, const char *cell)
{
    if (wl_words_is_empty(cell))
        return;
    profile->filled++;
    WlNumber number;
    WlDate date;
    WlKind kind;
    if (wl_number_scan(cell, &number)) {
        profile->numbers++;
        profile->large += fmax(number.with_point, number.with_comma) > LONGEST_USUAL_JOB;
    }
    profile->dates += wl_date_scan(cell, &date);
    profile->units += header->ranks[WL_ROLE_METER_UNIT] != 0 && wl_measure_find(cell) != NULL;
    if (header->ranks[WL_FIELD_KIND] != 0 && wl_kind_words_recognise(cell, &kind)) {
        profile->kinds++;
        profile->job_kinds += kind == WL_KIND_CORRECTIVE || kind == WL_KIND_PREVENTIVE;
    }
}

static Profile *profile_columns(const WlSheet *sheet)
{
    Profile *profiles = g_new0(Profile, sheet->width);
    const char *cells[WL_TABLE_MAX_COLUMNS];
    const guint64 length = wl_sheet_get_length(sheet);
    const guint64 count = MIN(length, SAMPLE_ROWS);
    for (guint64 step = 0; step < count; step++) {
        wl_table_get_cells(sheet->table, step * length / count, cells, sheet->width);
        for (guint column = 0; column < sheet->width; column++)
            profile_cell(&profiles[column], &sheet->headers[column], cells[column]);
    }
    return profiles;
}

static bool is_most(const Profile *profile, guint count)
{
    return count * 2 > profile->filled;
}

static bool has(const Mapper *self, guint role)
{
    return self->result.columns[role] >= 0 ||
           (role < WL_N_FIELDS && self->options->values[role] != NULL);
}

static bool is_open(const Mapper *self, guint role)
{
    return !has(self, role) && (role >= WL_N_FIELDS || self->options->columns[role] == NULL);
}

static void take(Mapper *self, guint role, guint column)
{
    self->profiles[column].is_taken = true;
    if (self->result.columns[role] < 0)
        self->result.columns[role] = (int)column;
    if (role < WL_N_FIELDS)
        g_array_append_val(self->import->mapping[role], column);
}

static char *list_columns(const Mapper *self, bool unused_only)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (guint column = 0; column < self->sheet->width; column++) {
        const Profile *profile = &self->profiles[column];
        if (unused_only && (profile->is_taken || profile->filled == 0))
            continue;
        g_autofree char *name = wl_words_dup_excerpt(self->sheet->names[column]);
        g_autofree char *quoted = g_strdup_printf(_("“%s”"), name);
        g_strv_builder_add(builder, quoted);
    }
    g_auto(GStrv) names = g_strv_builder_end(builder);
    return names[0] != NULL ? wl_format_list((const char *const *)names) : NULL;
}

static void take_named(Mapper *self, WlField field)
{
    const GPtrArray *names = self->options->columns[field];
    for (guint index = 0; names != NULL && index < names->len; index++) {
        const char *name = g_ptr_array_index(names, index);
        const int column = wl_sheet_find_column(self->sheet, name);
        const bool adds_up =
            field == WL_FIELD_COST || field == WL_FIELD_HOURS || field == WL_FIELD_NOTES;
        if (column < 0) {
            g_autofree char *all = list_columns(self, false);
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
            take(self, field, column);
        }
    }
}

static void prefer_total(Mapper *self)
{
    GArray *costs = self->import->mapping[WL_FIELD_COST];
    for (guint index = 0; index < costs->len; index++) {
        const guint column = g_array_index(costs, guint, index);
        if (self->sheet->headers[column].is_total) {
            g_array_set_size(costs, 0);
            take(self, WL_FIELD_COST, column);
        }
    }
}

/* Whether the cells, and the fields found so far, bear out a weak name. */
static bool bears_out(const Mapper *self, guint role, guint column)
{
    const Profile *profile = &self->profiles[column];
    switch (role) {
    case WL_ROLE_METER_UNIT:
        return profile->filled > 0 && profile->units == profile->filled;
    case WL_FIELD_VEHICLE:
        return !is_most(profile, profile->units);
    case WL_FIELD_GROUP:
        return has(self, WL_FIELD_VEHICLE);
    case WL_FIELD_DATE:
        return is_most(profile, profile->dates);
    case WL_FIELD_COMPONENT:
        return profile->filled > 0 && !is_most(profile, profile->numbers);
    case WL_FIELD_KIND:
        /* In a list of vehicles, "Type" is the vehicle's, and "in service" is not an event. */
        return profile->job_kinds > 0 ||
               (has(self, WL_FIELD_COMPONENT) &&
                (profile->kinds > 0 || self->sheet->headers[column].ranks[role] == WL_RANK_WEAK));
    case WL_FIELD_COUNT:
        return !has(self, WL_FIELD_VEHICLE) && is_most(profile, profile->numbers);
    default:
        return profile->filled == 0 || is_most(profile, profile->numbers);
    }
}

/* 0 where the column cannot play the role; otherwise the lowest fits best. */
static guint rank_column(const Mapper *self, guint role, guint column)
{
    const Profile *profile = &self->profiles[column];
    const guint rank = self->sheet->headers[column].ranks[role];
    if (rank == 0 || profile->is_taken || (rank >= WL_RANK_WEAK && !bears_out(self, role, column)))
        return 0;
    const bool belies_name = profile->filled == 0 ||
                             (role == WL_FIELD_KIND && !is_most(profile, profile->kinds)) ||
                             (role == WL_FIELD_DATE && !is_most(profile, profile->dates));
    return belies_name ? rank + 2 * WL_RANK_WEAK : rank;
}

static void warn(Mapper *self, int column, const char *reason)
{
    wl_findings_note(self->import->warnings, self->sheet->header_line,
                     column >= 0 ? self->sheet->names[column] : "", "%s", reason);
}

static int find_best(Mapper *self, guint role)
{
    int best = -1;
    int rival = -1;
    guint best_rank = G_MAXUINT;
    for (guint column = 0; is_open(self, role) && column < self->sheet->width; column++) {
        const guint rank = rank_column(self, role, column);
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

static void recognise(Mapper *self, guint role)
{
    const int column = find_best(self, role);
    if (column >= 0)
        take(self, role, column);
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
static void weigh_rivals(Mapper *self, WlField field)
{
    const int chosen = self->result.columns[field];
    if (chosen < 0 || self->options->columns[field] != NULL)
        return;
    char **names = self->sheet->names;
    for (guint column = 0; column < self->sheet->width; column++) {
        const guint rank = rank_column(self, field, column);
        if (rank == 0 || rank >= 2 * WL_RANK_WEAK)
            continue;
        if (field != WL_FIELD_VEHICLE) {
            g_autofree char *reason = g_strdup_printf(
                _("This was taken as “%s”. If “%s” is the right column, name it instead."),
                wl_field_get_label(field), names[column]);
            warn(self, chosen, reason);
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

static void recognise_meter(Mapper *self)
{
    const bool has_history = has(self, WL_FIELD_VEHICLE) && has(self, WL_FIELD_DATE);
    const int age = find_best(self, WL_FIELD_AGE);
    const WlMeasure *measure = age >= 0 ? self->sheet->headers[age].measure : NULL;
    /* In a history, an age in years is the vehicle's. */
    if (age >= 0 && !(has_history && measure != NULL && measure->factor > 1))
        take(self, WL_FIELD_AGE, age);
    recognise(self, WL_FIELD_ODOMETER);
    if (has(self, WL_FIELD_AGE)) {
        recognise(self, WL_FIELD_COUNT);
        recognise(self, WL_FIELD_ENTRY);
    }
}

static bool has_meter(const Mapper *self)
{
    const int column = self->result.columns[WL_FIELD_ODOMETER];
    return has(self, WL_FIELD_AGE) ||
           (column >= 0 && (self->profiles[column].filled > 0 ||
                            self->sheet->headers[column].measure == wl_measure_get(WL_UNIT_DAYS)));
}

/* "Hours" is the time that a job took, or else an hour meter. */
static void recognise_hours(Mapper *self)
{
    const int column = find_best(self, WL_FIELD_HOURS);
    if (column < 0)
        return;
    const Profile *profile = &self->profiles[column];
    const char *name = self->sheet->names[column];
    const bool is_weak = self->sheet->headers[column].ranks[WL_FIELD_HOURS] >= WL_RANK_WEAK;
    const bool is_large = is_most(profile, profile->large);
    const bool meter_declined = self->options->columns[WL_FIELD_ODOMETER] != NULL;
    const bool meter_wanted = self->options->has_unit && self->options->unit == WL_UNIT_HOURS;
    if (is_weak && !has_meter(self) && !meter_declined && (is_large || meter_wanted))
        wl_findings_ask_field(
            self->import, has(self, WL_FIELD_VEHICLE) ? WL_FIELD_ODOMETER : WL_FIELD_AGE,
            g_strdup_printf(_("Is “%s” the hours of use, or the time that each job took? Name it "
                              "as the one or the other."),
                            name));
    else if (is_weak && is_large && !g_str_equal(name, wl_field_get_key(WL_FIELD_HOURS)) &&
             (self->sheet->headers[column].measure == NULL ||
              self->sheet->headers[column].measure->factor == 1))
        warn(self, column, _("These look too long for the hours of a job, and were not used."));
    else
        take(self, WL_FIELD_HOURS, column);
}

static guint take_all(Mapper *self, WlRole role, bool dry_run)
{
    guint count = 0;
    for (guint column = 0; column < self->sheet->width; column++) {
        if (rank_column(self, role, column) == 0)
            continue;
        count++;
        if (!dry_run)
            take(self, WL_FIELD_COST, column);
    }
    return count;
}

/* A sum of parts is wrong if the file has another part, or a rate, that was not understood. */
static void doubt_sum(Mapper *self)
{
    for (guint column = 0; column < self->sheet->width; column++) {
        const Profile *profile = &self->profiles[column];
        const WlHeader *header = &self->sheet->headers[column];
        if (profile->is_taken || !is_most(profile, profile->numbers) ||
            (!header->is_money && header->ranks[WL_ROLE_UNIT_PRICE] == 0))
            continue;
        wl_findings_ask_field(
            self->import, WL_FIELD_COST,
            g_strdup_printf(_("“%s” may or may not be counted in the other costs. Which columns "
                              "add up to the cost of a job?"),
                            self->sheet->names[column]));
    }
}

static void recognise_costs(Mapper *self)
{
    if (!is_open(self, WL_FIELD_COST))
        return;
    const int whole = find_best(self, WL_FIELD_COST);
    const guint n_parts = take_all(self, WL_ROLE_COST_PART, true);
    const int price = find_best(self, WL_ROLE_UNIT_PRICE);
    if (whole >= 0 && (n_parts == 0 || self->profiles[whole].filled > 0)) {
        take(self, WL_FIELD_COST, whole);
        if (n_parts == 1 && !self->sheet->headers[whole].is_total)
            warn(self, whole,
                 _("This was taken as the whole cost. If the column for parts or labour comes on "
                   "top of it, name both as the cost."));
    } else if (price >= 0 || n_parts > 0) {
        take_all(self, n_parts > 0 ? WL_ROLE_COST_PART : WL_ROLE_UNIT_PRICE, false);
        take_all(self, WL_ROLE_COST_EXTRA, false);
        doubt_sum(self);
    }
}

static void recognise_quantity(Mapper *self)
{
    const int quantity = find_best(self, WL_ROLE_QUANTITY);
    const GArray *costs = self->import->mapping[WL_FIELD_COST];
    for (guint index = 0; quantity >= 0 && index < costs->len; index++) {
        const guint column = g_array_index(costs, guint, index);
        const WlHeader *header = &self->sheet->headers[column];
        if (header->ranks[WL_ROLE_UNIT_PRICE] != 0)
            take(self, WL_ROLE_QUANTITY, quantity);
        else if (header->ranks[WL_FIELD_COST] != 0 && !header->is_total)
            warn(self, (int)column,
                 _("This was taken as the cost of the whole row. If it is the price of one piece, "
                   "call the column “Unit price”, and it will be multiplied by the quantity."));
    }
}

static void require(Mapper *self, WlField field, const char *question)
{
    if (!has(self, field))
        wl_findings_ask_field(self->import, field, g_strdup(question));
}

/* Whether there are kinds, but none that needs a component. */
static bool has_no_jobs(const Mapper *self)
{
    const int column = self->result.columns[WL_FIELD_KIND];
    WlKind kind = WL_KIND_CORRECTIVE;
    if (column >= 0)
        return self->profiles[column].job_kinds == 0 &&
               self->profiles[column].kinds == self->profiles[column].filled;
    return has(self, WL_FIELD_KIND) &&
           wl_kind_words_recognise(self->options->values[WL_FIELD_KIND], &kind) &&
           kind >= WL_KIND_READING;
}

static void ask_for_missing(Mapper *self)
{
    g_autofree char *unused = list_columns(self, true);
    const bool is_dated = has(self, WL_FIELD_DATE);
    if (!has(self, WL_FIELD_AGE)) {
        const bool has_place = is_dated || has(self, WL_FIELD_ODOMETER);
        if (has_place || has(self, WL_FIELD_VEHICLE) || !has(self, WL_FIELD_COMPONENT))
            require(self, WL_FIELD_VEHICLE, _("Which column names the vehicle?"));
        if (has_place && self->options->has_unit && self->options->unit == WL_UNIT_DAYS &&
            !self->result.is_vehicle_list)
            require(self, WL_FIELD_DATE,
                    _("Ages in days come from dates. Which column has the date?"));
        if (!has(self, WL_FIELD_VEHICLE) && !is_dated)
            require(self, WL_FIELD_AGE,
                    _("If each row is one life of a part, which column has the use since its last "
                      "service?"));
        if (!has_place && !self->result.is_vehicle_list &&
            (has(self, WL_FIELD_VEHICLE) || !has(self, WL_FIELD_COMPONENT)))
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
    else if (!has(self, WL_FIELD_COST))
        reason = g_strdup_printf(_("No costs were found. Not used: %s."), unused);
    if (reason != NULL)
        warn(self, -1, reason);
}

static bool find_vehicle_list(Mapper *self)
{
    if (has(self, WL_FIELD_COMPONENT) || has(self, WL_FIELD_AGE) || has(self, WL_FIELD_COST) ||
        has(self, WL_FIELD_KIND))
        return false;
    for (guint role = WL_ROLE_IN_SERVICE; role <= WL_ROLE_CONDITION; role++) {
        if (role <= WL_ROLE_OUT_OF_SERVICE || has(self, WL_ROLE_IN_SERVICE))
            recognise(self, role);
    }
    return has(self, WL_FIELD_ODOMETER) || has(self, WL_ROLE_IN_SERVICE) ||
           has(self, WL_ROLE_OUT_OF_SERVICE) ||
           (has(self, WL_FIELD_GROUP) && self->sheet->width == 2);
}

WlMapping wl_mapping_find(const WlSheet *sheet, const WlImportOptions *options, WlImport *import)
{
    g_autofree Profile *profiles = profile_columns(sheet);
    Mapper self = {sheet, options, import, profiles};
    for (guint role = 0; role < WL_N_ROLES; role++)
        self.result.columns[role] = -1;
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        take_named(&self, field);
    prefer_total(&self);

    /* In this order: what a weak name means depends on the fields before it. */
    static const guint plain_roles[] = {WL_ROLE_METER_UNIT, WL_ROLE_CURRENCY, WL_FIELD_VEHICLE,
                                        WL_FIELD_GROUP,     WL_FIELD_DATE,    WL_FIELD_COMPONENT,
                                        WL_FIELD_KIND,      WL_FIELD_NOTES};
    for (gsize index = 0; index < G_N_ELEMENTS(plain_roles); index++)
        recognise(&self, plain_roles[index]);
    recognise(&self, WL_ROLE_CONFIRMED);
    recognise_meter(&self);
    recognise_hours(&self);
    recognise_costs(&self);
    recognise_quantity(&self);
    weigh_rivals(&self, WL_FIELD_VEHICLE);
    weigh_rivals(&self, WL_FIELD_DATE);
    weigh_rivals(&self, WL_FIELD_ODOMETER);

    self.result.is_vehicle_list = find_vehicle_list(&self);
    ask_for_missing(&self);
    self.result.is_complete = import->questions->len == 0;
    return self.result;
}
