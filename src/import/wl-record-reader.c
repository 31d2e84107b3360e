#include "import/wl-record-reader.h"

#include "import/wl-findings.h"
#include "import/wl-kind-reader.h"
#include "import/wl-number.h"
#include "import/wl-reserve.h"
#include "import/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

#define PROGRESS_ROWS 16384
#define LARGEST_COUNT 1e9
#define DELIVERY_DISTANCE 1000 /* the most that the meter of a new vehicle shows */
#define DELIVERY_HOURS 50

typedef struct {
    WlRow *row;
    WlRecords *records;
    GString *text;
    WlKindReader *kinds;
    GHashTable *warned; /* of static reasons */
    WlRecord above;     /* the row that a blank one would continue; line 0 for none */
    guint next_gap;     /* among the rows that the sheet set aside */
    guint n_gaps;
} Reader;

static bool is_job(WlKind kind)
{
    return kind != WL_KIND_READING && kind != WL_KIND_NEW && kind != WL_KIND_RETIRED;
}

static bool is_filled(const Reader *self, guint role)
{
    return *wl_row_get_cell(self->row, role) != '\0';
}

static void warn_once(Reader *self, guint role, const char *reason)
{
    const WlRow *row = self->row;
    const int column = row->mapping->columns[role];
    if (g_hash_table_add(self->warned, (gpointer)reason))
        wl_findings_note(row->import->warnings, row->line,
                         column >= 0 ? row->sheet->names[column] : "", "%s", reason);
}

static const char *get_text(Reader *self, WlField field)
{
    wl_row_append_text(self->row, field, g_string_truncate(self->text, 0));
    return self->text->str;
}

static bool read_kind(Reader *self, WlRecord *record)
{
    const char *text = wl_row_get_cell(self->row, WL_FIELD_KIND);
    record->kind = wl_kind_reader_find(self->kinds, text);
    if (record->kind != WL_KIND_UNKNOWN || *text != '\0')
        return true;
    const int column = self->row->mapping->columns[WL_FIELD_COMPONENT];
    const bool names_work = column >= 0 ? !wl_words_is_empty(self->row->cells[column])
                                        : is_filled(self, WL_FIELD_COMPONENT);
    record->kind = WL_KIND_READING;
    return (!names_work && isnan(record->cost) && isnan(record->age)) ||
           wl_row_reject(self->row, WL_FIELD_KIND,
                         _("The kind of job is blank. Fill in whether it was a failure or "
                           "preventive work."));
}

static bool read_life(Reader *self, WlRecord *record)
{
    const WlRow *row = self->row;
    double count = NAN;
    if (!wl_row_read_number(row, WL_FIELD_AGE, &record->age) ||
        !wl_row_read_number(row, WL_FIELD_ENTRY, &record->entry) ||
        !wl_row_read_number(row, WL_FIELD_COUNT, &count) ||
        !wl_row_read_date(row, WL_FIELD_DATE, &record->date))
        return false;
    if (isnan(record->age))
        return wl_row_reject(row, WL_FIELD_AGE, _("The age is blank. Fill it in."));
    if (record->entry > record->age)
        return wl_row_reject(row, WL_FIELD_ENTRY,
                             _("Observation begins after the life has ended. Correct the age or "
                               "the entry age."));
    if (!isnan(count) && (count < 1 || count > LARGEST_COUNT || count != floor(count)))
        return wl_row_reject(row, WL_FIELD_COUNT,
                             _("The count must be a whole number from 1 to a billion."));
    record->count = isnan(count) ? 1 : (guint32)count;
    return true;
}

/* With its vehicle, date and reading all left blank, a row belongs to the visit above. */
static bool is_continuation(const WlRow *row)
{
    static const WlField places[] = {WL_FIELD_VEHICLE, WL_FIELD_DATE, WL_FIELD_ODOMETER};
    guint n_blank = 0;
    for (gsize index = 0; index < G_N_ELEMENTS(places); index++) {
        const int column = row->mapping->columns[places[index]];
        if (column >= 0 && *row->cells[column] != '\0')
            return false;
        n_blank += column >= 0;
    }
    return n_blank >= 2 && !row->mapping->is_vehicle_list;
}

/* Whether the sheet has set a row aside since the one above. */
static bool follows_gap(Reader *self)
{
    const GArray *rejected = self->row->import->rejected;
    const guint start = self->next_gap;
    while (self->next_gap < self->n_gaps &&
           g_array_index(rejected, WlImportNote, self->next_gap).line < self->row->line)
        self->next_gap++;
    return self->next_gap > start;
}

static bool continue_above(Reader *self, WlRecord *record)
{
    const WlRow *row = self->row;
    const int component = row->mapping->columns[WL_FIELD_COMPONENT];
    const int kind = row->mapping->columns[WL_FIELD_KIND];
    if ((component < 0 || *row->cells[component] == '\0') &&
        (kind < 0 || *row->cells[kind] == '\0'))
        return wl_row_reject(
            row, WL_FIELD_VEHICLE,
            _("The row names no vehicle and no job. If it is a total, ignore this."));
    if (self->above.line == 0)
        return wl_row_reject(row, WL_FIELD_VEHICLE,
                             _("The vehicle, date and reading are blank, and there is no sound row "
                               "above to continue. Fill them in."));
    record->vehicle = self->above.vehicle;
    record->group = self->above.group;
    record->date = self->above.date;
    record->odometer = self->above.odometer;
    return true;
}

/* A spreadsheet writes a long number as "1.23E+11", and then several vehicles look like one. */
static bool has_lost_digits(const char *name)
{
    WlNumber number;
    return g_ascii_isdigit(*name) && strstr(name, "E+") != NULL && wl_number_scan(name, &number);
}

/* Vehicle 42 comes out of some programs as "42.0". */
static const char *get_vehicle(Reader *self)
{
    const char *name = get_text(self, WL_FIELD_VEHICLE);
    const char *rest = name;
    while (g_ascii_isdigit(*rest))
        rest++;
    if (rest > name && *rest != '\0' && wl_words_has(".0|.00|,0|,00", rest))
        g_string_truncate(self->text, rest - name);
    return name;
}

static bool read_place(Reader *self, WlRecord *record)
{
    const WlRow *row = self->row;
    if (!is_filled(self, WL_FIELD_VEHICLE))
        return wl_row_reject(row, WL_FIELD_VEHICLE, _("The vehicle is blank. Fill it in."));
    if (has_lost_digits(wl_row_get_cell(row, WL_FIELD_VEHICLE)))
        return wl_row_reject(row, WL_FIELD_VEHICLE,
                             _("A spreadsheet has cut digits off this number. Format the column "
                               "as text and export it again."));
    if (!wl_row_read_date(row, WL_FIELD_DATE, &record->date))
        return false;
    if (self->records->unit != WL_UNIT_DAYS)
        return wl_row_read_number(row, WL_FIELD_ODOMETER, &record->odometer);
    if (is_filled(self, WL_FIELD_ODOMETER))
        warn_once(self, WL_FIELD_ODOMETER,
                  _("Ages in days come from the dates, so this column was not used."));
    return true;
}

static bool check_kind(Reader *self, WlRecord *record)
{
    const WlRow *row = self->row;
    if (!isnan(record->age)) {
        if (record->kind == WL_KIND_RETIRED)
            record->kind = WL_KIND_SUSPENSION;
        if (!is_job(record->kind))
            return wl_row_reject(row, WL_FIELD_KIND,
                                 _("A life ends in a failure, a preventive job or a suspension. "
                                   "Correct the kind."));
    } else if (record->kind == WL_KIND_SUSPENSION) {
        return wl_row_reject(row, WL_FIELD_KIND,
                             _("A suspension needs an age. In a history, call the row a reading."));
    } else if (record->date == 0 && isnan(record->odometer) &&
               (record->kind != WL_KIND_READING || !is_filled(self, WL_FIELD_GROUP))) {
        return wl_row_reject(row, WL_FIELD_DATE,
                             _("The row has neither a date nor a reading. Fill in one of them."));
    }
    if (record->kind == WL_KIND_UNKNOWN) {
        wl_kind_reader_ask(self->kinds, wl_row_get_cell(row, WL_FIELD_KIND));
        return false;
    }
    return !is_job(record->kind) || is_filled(self, WL_FIELD_COMPONENT) ||
           wl_row_reject(row, WL_FIELD_COMPONENT, _("The component is blank. Fill it in."));
}

/* Names are taken last, so that a row set aside leaves none behind. */
static void add(Reader *self, WlRecord *record)
{
    WlRecords *records = self->records;
    if (record->vehicle == WL_NO_NAME)
        record->vehicle = wl_names_add(records->vehicles, get_vehicle(self));
    if (is_filled(self, WL_FIELD_GROUP))
        record->group = wl_names_add(records->groups, get_text(self, WL_FIELD_GROUP));
    const int column = self->row->mapping->columns[WL_FIELD_COMPONENT];
    if (is_job(record->kind) || (column >= 0 && !wl_words_is_empty(self->row->cells[column])))
        record->component = wl_names_add(records->components, get_text(self, WL_FIELD_COMPONENT));
    if (record->kind == WL_KIND_NEW && record->component != WL_NO_NAME)
        warn_once(self, WL_FIELD_KIND,
                  _("This kind means a new vehicle, and renews every component. If only the part "
                    "was new, say which kind of job it stands for."));
    record->notes = get_text(self, WL_FIELD_NOTES);
    record->confirmed = wl_confirmed_parse(wl_row_get_cell(self->row, WL_ROLE_CONFIRMED));
    wl_records_add(records, record);
}

/* Entering service is no proof of being new. The first reading, the condition or the year is. */
static bool came_new(const Reader *self, const WlRecord *entered)
{
    const char *condition = wl_row_get_cell(self->row, WL_ROLE_CONDITION);
    if (wl_words_has("used|second-hand|second hand|usado|usada|seminovo|seminuevo", condition))
        return false;
    if (!isnan(entered->odometer))
        return entered->odometer <=
               (self->records->unit == WL_UNIT_HOURS ? DELIVERY_HOURS : DELIVERY_DISTANCE);
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, entered->date);
    const guint64 built =
        g_ascii_strtoull(wl_row_get_cell(self->row, WL_ROLE_MODEL_YEAR), NULL, 10);
    return wl_words_has("new|novo|nova|nuevo|nueva", condition) || built >= g_date_get_year(&date);
}

static void add_entry(Reader *self, WlRecord *entered)
{
    if (came_new(self, entered)) {
        entered->kind = WL_KIND_NEW;
        entered->odometer = isnan(entered->odometer) ? 0 : entered->odometer;
    } else if (isnan(entered->odometer) && !is_filled(self, WL_ROLE_CONDITION)) {
        warn_once(self, WL_ROLE_IN_SERVICE,
                  _("Nothing shows that the vehicle was new on this date, so it was not taken as "
                    "new. If it was, add a column “Condition” that says “new”."));
    }
    if (self->records->unit == WL_UNIT_DAYS)
        entered->odometer = NAN;
    add(self, entered);
}

/* A vehicle list's row stands for up to three events. */
static void read_listed_vehicle(Reader *self, WlRecord *reading)
{
    WlRecord entered = *reading;
    WlRecord left = *reading;
    if (!wl_row_read_date(self->row, WL_ROLE_IN_SERVICE, &entered.date) ||
        !wl_row_read_role(self->row, WL_ROLE_FIRST_READING, WL_FIELD_ODOMETER, &entered.odometer) ||
        !wl_row_read_date(self->row, WL_ROLE_OUT_OF_SERVICE, &left.date))
        return;
    if (left.date != 0 && left.date < entered.date) {
        wl_row_reject(self->row, WL_ROLE_OUT_OF_SERVICE,
                      _("The vehicle leaves service before it enters. Correct the dates."));
        return;
    }
    if (entered.date != 0)
        add_entry(self, &entered);
    const bool has_events = entered.date != 0 || left.date != 0;
    if (reading->date != 0 || (left.date == 0 && !isnan(reading->odometer)) ||
        (!has_events && check_kind(self, reading)))
        add(self, reading);
    if (left.date != 0) {
        left.kind = WL_KIND_RETIRED;
        left.odometer = reading->date == 0 ? reading->odometer : NAN;
        add(self, &left);
    }
}

/* Beside a vehicle's reading, an age that nobody asked for may well be the vehicle's own. */
static bool is_life(Reader *self)
{
    const WlRow *row = self->row;
    if (!is_filled(self, WL_FIELD_AGE))
        return row->mapping->columns[WL_FIELD_AGE] >= 0 &&
               (row->options->columns[WL_FIELD_AGE] != NULL ||
                row->mapping->columns[WL_FIELD_VEHICLE] < 0 ||
                (row->mapping->columns[WL_FIELD_ODOMETER] < 0 && row->notation->has_meter));
    if (row->options->columns[WL_FIELD_AGE] != NULL || !is_filled(self, WL_FIELD_VEHICLE) ||
        !is_filled(self, WL_FIELD_ODOMETER))
        return true;
    warn_once(self, WL_FIELD_AGE,
              _("Lives are measured from the meter readings, so this column was not used."));
    return false;
}

static void doubt_repeated_cost(Reader *self, const WlRecord *record, const WlRecord *above)
{
    if (record->cost > 0 && record->cost == above->cost && record->vehicle == above->vehicle &&
        record->date == above->date && record->component != above->component &&
        (record->date != 0 || record->odometer == above->odometer))
        warn_once(self, WL_FIELD_COST,
                  _("Two jobs of one visit have the same cost. If this is the total of the visit, "
                    "it was counted for each: name the column with each job's own cost."));
}

static void read_row(Reader *self)
{
    const WlRow *row = self->row;
    WlRecord record = wl_record_blank();
    record.line = row->line;
    if (follows_gap(self))
        self->above.line = 0;
    const bool life = is_life(self);
    const bool continues = !life && is_continuation(row);
    if (!continues)
        self->above.line = 0;
    if (life ? !read_life(self, &record)
             : !(continues ? continue_above(self, &record) : read_place(self, &record)))
        return;
    if (row->mapping->is_vehicle_list) {
        read_listed_vehicle(self, &record);
        return;
    }
    if (!wl_row_read_number(row, WL_FIELD_COST, &record.cost) ||
        !wl_row_read_number(row, WL_FIELD_HOURS, &record.hours) || !read_kind(self, &record) ||
        !check_kind(self, &record))
        return;
    add(self, &record);
    if (life)
        return;
    doubt_repeated_cost(self, &record, &self->above);
    self->above = record;
}

bool wl_record_reader_run(WlRow *row, WlProgress *progress, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(WlKindReader) kinds = wl_kind_reader_new(row);
    g_autoptr(GHashTable) warned = g_hash_table_new(NULL, NULL);
    Reader self = {
        row, row->import->records, text, kinds, warned, .n_gaps = row->import->rejected->len};
    const WlSheet *sheet = row->sheet;
    wl_reserve_array(self.records->rows, wl_sheet_get_length(sheet));
    for (guint index = 0; index < wl_sheet_get_length(sheet); index++) {
        if (index % PROGRESS_ROWS == 0) {
            wl_progress_report(progress, _("Reading the records"),
                               (double)index / wl_sheet_get_length(sheet));
            if (!wl_progress_check(progress, error))
                return false;
        }
        row->line = wl_table_get_row(sheet->table, index)->line;
        wl_table_get_cells(sheet->table, index, row->cells, sheet->width);
        read_row(&self);
    }
    return true;
}
