#include "import/wl-notation.h"

#include "import/wl-findings.h"
#include "import/wl-number.h"
#include "import/wl-votes.h"
#include "import/wl-words.h"

#include <glib/gi18n.h>

#define PROGRESS_ROWS 16384

typedef enum {
    TOPIC_NUMBERS,
    TOPIC_DATES,
    N_TOPICS
} Topic;

typedef struct {
    int role; /* -1 unless it holds a field's numbers or dates */
    WlVotes votes[N_TOPICS];
} Column;

typedef struct {
    const WlSheet *sheet;
    const WlMapping *mapping;
    const WlImportOptions *options;
    WlImport *import;
    Column *columns;
    guint n_readings;
    guint unit_counts[WL_N_UNITS];
    GHashTable *currency_counts;
    bool has_scanned_unused;
} Survey;

static bool is_meter(int role)
{
    return role == WL_FIELD_ODOMETER || role == WL_FIELD_AGE || role == WL_FIELD_ENTRY ||
           role == WL_ROLE_FIRST_READING;
}

static Topic get_topic(int role)
{
    return role == WL_FIELD_DATE || role == WL_ROLE_IN_SERVICE || role == WL_ROLE_OUT_OF_SERVICE
               ? TOPIC_DATES
               : TOPIC_NUMBERS;
}

static void count_currency(Survey *self, const char *currency)
{
    const guint count = GPOINTER_TO_UINT(g_hash_table_lookup(self->currency_counts, currency));
    g_hash_table_insert(self->currency_counts, (gpointer)currency, GUINT_TO_POINTER(count + 1));
}

static void survey_row(Survey *self, const char *const *cells)
{
    const int unit_column = self->mapping->columns[WL_ROLE_METER_UNIT];
    const int currency_column = self->mapping->columns[WL_ROLE_CURRENCY];
    for (guint index = 0; index < self->sheet->width; index++) {
        Column *column = &self->columns[index];
        WlNumber number;
        if (column->role < 0 || wl_words_is_empty(cells[index]))
            continue;
        if (get_topic(column->role) == TOPIC_DATES) {
            wl_votes_add_date(&column->votes[TOPIC_DATES], cells[index]);
            continue;
        }
        self->n_readings += is_meter(column->role);
        if (!wl_votes_add_number(&column->votes[TOPIC_NUMBERS], cells[index], &number))
            continue;
        if (is_meter(column->role) && number.measure == NULL && unit_column >= 0)
            number.measure = wl_measure_find(cells[unit_column]);
        if (is_meter(column->role) && number.measure != NULL)
            self->unit_counts[number.measure->unit]++;
        if (column->role == WL_FIELD_COST && number.currency != NULL)
            count_currency(self, number.currency);
    }
    if (currency_column >= 0 && !wl_words_is_empty(cells[currency_column]))
        count_currency(self, cells[currency_column]);
}

/* Only when a used column is left in doubt, as it can take much longer than the rest. */
static void survey_unused(Survey *self)
{
    const char *cells[WL_TABLE_MAX_COLUMNS];
    for (guint row = 0; !self->has_scanned_unused && row < wl_sheet_get_length(self->sheet);
         row++) {
        wl_table_get_cells(self->sheet->table, row, cells, self->sheet->width);
        for (guint index = 0; index < self->sheet->width; index++) {
            WlVotes *votes = self->columns[index].votes;
            WlNumber number;
            /* Names and notes can look like numbers by chance. */
            if (self->columns[index].role >= 0 || wl_words_is_empty(cells[index]) ||
                self->sheet->headers[index].ranks[WL_FIELD_VEHICLE] != 0 ||
                self->sheet->headers[index].ranks[WL_FIELD_GROUP] != 0 ||
                self->sheet->headers[index].ranks[WL_FIELD_NOTES] != 0)
                continue;
            if (votes[TOPIC_NUMBERS].neither == 0)
                wl_votes_add_number(&votes[TOPIC_NUMBERS], cells[index], &number);
            if (votes[TOPIC_DATES].neither == 0)
                wl_votes_add_date(&votes[TOPIC_DATES], cells[index]);
        }
    }
    self->has_scanned_unused = true;
}

/* The way that all the used, or all the unused, columns with a say agree on. */
static WlWay consult(const Survey *self, Topic topic, bool used, bool *has_say)
{
    guint says[3] = {0};
    for (guint index = 0; index < self->sheet->width; index++) {
        const Column *column = &self->columns[index];
        if (used ? column->role >= 0 : column->role < 0 && column->votes[topic].neither == 0)
            says[wl_votes_elect(&column->votes[topic])]++;
    }
    *has_say = says[WL_WAY_FIRST] + says[WL_WAY_SECOND] > 0;
    return wl_way_elect(says[WL_WAY_FIRST], says[WL_WAY_SECOND], WL_TABLE_MAX_COLUMNS);
}

static void ask(Survey *self, guint index, Topic topic)
{
    const Column *column = &self->columns[index];
    const WlVotes *votes = &column->votes[topic];
    const char *name = self->sheet->names[index];
    const char *example = votes->example != NULL ? votes->example : "";
    WlQuestion question = {.field = column->role < WL_N_FIELDS ? column->role : WL_FIELD_DATE,
                           .subject = g_strdup(example),
                           .count = votes->either + votes->only_first + votes->only_second};
    *(topic == TOPIC_NUMBERS ? &self->import->decimal_disputed
                             : &self->import->date_order_disputed) |=
        votes->only_first + votes->only_second > 0;
    if (topic == TOPIC_NUMBERS) {
        question.kind = WL_QUESTION_DECIMAL;
        question.option = g_strdup("--decimal point|comma");
        question.text = g_strdup_printf(
            _("In “%s”, as in %s, is the decimal mark a point or a comma?"), name, example);
    } else {
        question.kind = WL_QUESTION_DATE_ORDER;
        question.option = g_strdup(wl_votes_may_be_year_first(votes) ? "--date-order dmy|mdy|ymd"
                                                                     : "--date-order dmy|mdy");
        question.text =
            wl_votes_may_be_year_first(votes)
                ? g_strdup_printf(
                      _("In “%s”, as in %s, does the day, the month or the year come first?"), name,
                      example)
                : g_strdup_printf(_("In “%s”, as in %s, does the day or the month come first?"),
                                  name, example);
    }
    wl_findings_ask(self->import, question);
}

/* No meter shows three decimals, so other columns are not enough to make "45.210" a small reading.
 */
static bool shrinks_readings(const Survey *self, guint index, WlWay way)
{
    const Column *column = &self->columns[index];
    const WlVotes *votes = &column->votes[TOPIC_NUMBERS];
    return column->role == WL_FIELD_ODOMETER && self->sheet->headers[index].scale == 1 &&
           votes->either > 0 && strchr(votes->example, way == WL_WAY_FIRST ? '.' : ',') != NULL;
}

static WlWay decide(Survey *self, guint index, Topic topic)
{
    const WlWay stated =
        topic == TOPIC_DATES ? (WlWay)self->options->date_order : (WlWay)self->options->decimal;
    const WlVotes *votes = &self->columns[index].votes[topic];
    const bool has_votes = votes->only_first + votes->only_second > 0;
    if (stated != WL_WAY_UNKNOWN ||
        (!has_votes && votes->either == 0 && !wl_votes_may_be_year_first(votes)))
        return stated;
    WlWay way = wl_votes_elect(votes);
    if (way == WL_WAY_UNKNOWN && (!has_votes || votes->either == 0)) {
        bool has_say = false;
        way = consult(self, topic, true, &has_say);
        if (!has_say) {
            survey_unused(self);
            way = consult(self, topic, false, &has_say);
        }
        if (shrinks_readings(self, index, way))
            way = WL_WAY_UNKNOWN;
    }
    if (way != WL_WAY_UNKNOWN && !wl_votes_may_be_year_first(votes))
        return way;
    ask(self, index, topic);
    return WL_WAY_UNKNOWN;
}

const WlMeasure *wl_notation_get_stated(const WlHeader *header, const WlImportOptions *options)
{
    if (options->has_unit && (header->measure == NULL || header->measure->unit != options->unit))
        return wl_measure_get(options->unit);
    return header->measure;
}

static void decide_unit(const Survey *self, WlNotation *notation)
{
    const WlImportOptions *options = self->options;
    notation->has_meter = self->n_readings > 0 || options->values[WL_FIELD_ODOMETER] != NULL ||
                          options->values[WL_FIELD_AGE] != NULL;
    notation->unit = WL_UNIT_DAYS;
    if (!notation->has_meter)
        return;
    static const guint meters[] = {WL_FIELD_ODOMETER, WL_FIELD_AGE, WL_FIELD_ENTRY,
                                   WL_ROLE_FIRST_READING};
    for (gsize index = 0; index < G_N_ELEMENTS(meters); index++) {
        const int column = self->mapping->columns[meters[index]];
        const WlMeasure *measure = column >= 0 ? self->sheet->headers[column].measure : NULL;
        if (measure == NULL || self->columns[column].votes[TOPIC_NUMBERS].total == 0)
            continue;
        notation->unit = options->has_unit ? options->unit : measure->unit;
        if (notation->unit != measure->unit)
            wl_findings_note(self->import->warnings, self->sheet->header_line,
                             self->sheet->names[column],
                             _("The header says %s, but the file was read in %s, as asked."),
                             wl_unit_get_label(measure->unit), wl_unit_get_label(notation->unit));
        return;
    }
    /* A file of readings gives a meter to a project that has only dates. */
    const bool only_readings = self->mapping->columns[WL_FIELD_COMPONENT] < 0 &&
                               options->values[WL_FIELD_COMPONENT] == NULL &&
                               self->mapping->columns[WL_FIELD_AGE] < 0;
    WlUnit commonest =
        only_readings && options->default_unit == WL_UNIT_DAYS ? WL_UNIT_KM : options->default_unit;
    guint n_units = 0;
    for (WlUnit unit = 0; unit < WL_N_UNITS; unit++) {
        n_units += self->unit_counts[unit] > 0;
        if (self->unit_counts[unit] > self->unit_counts[commonest])
            commonest = unit;
    }
    notation->unit = options->has_unit ? options->unit : commonest;
    notation->unit_assumed = !options->has_unit && n_units == 0;
    notation->has_mixed_units = !options->has_unit && n_units > 1;
}

static const char *decide_currency(const Survey *self)
{
    const GArray *costs = self->import->mapping[WL_FIELD_COST];
    for (guint index = 0; index < costs->len; index++) {
        const char *stated = self->sheet->headers[g_array_index(costs, guint, index)].currency;
        if (stated != NULL)
            return stated;
    }
    const char *commonest = NULL;
    guint most = 0;
    GHashTableIter iter;
    gpointer currency = NULL;
    gpointer value = NULL;
    g_hash_table_iter_init(&iter, self->currency_counts);
    while (g_hash_table_iter_next(&iter, &currency, &value)) {
        const guint count = GPOINTER_TO_UINT(value);
        if (count > most || (count == most && g_strcmp0(currency, commonest) < 0)) {
            most = count;
            commonest = currency;
        }
    }
    return g_intern_string(commonest);
}

static Column *list_columns(const WlSheet *sheet, const WlMapping *mapping, const WlImport *import)
{
    Column *columns = g_new0(Column, sheet->width);
    for (guint index = 0; index < sheet->width; index++)
        columns[index].role = -1;
    static const WlField fields[] = {WL_FIELD_DATE,  WL_FIELD_COST,  WL_FIELD_HOURS,
                                     WL_FIELD_COUNT, WL_FIELD_ENTRY, WL_FIELD_ODOMETER,
                                     WL_FIELD_AGE};
    for (gsize field = 0; field < G_N_ELEMENTS(fields); field++) {
        const GArray *feeds = import->mapping[fields[field]];
        for (guint index = 0; index < feeds->len; index++)
            columns[g_array_index(feeds, guint, index)].role = fields[field];
    }
    static const WlRole roles[] = {WL_ROLE_IN_SERVICE, WL_ROLE_OUT_OF_SERVICE,
                                   WL_ROLE_FIRST_READING, WL_ROLE_QUANTITY};
    for (gsize index = 0; index < G_N_ELEMENTS(roles); index++) {
        if (mapping->columns[roles[index]] >= 0)
            columns[mapping->columns[roles[index]]].role = roles[index];
    }
    return columns;
}

WlNotation *wl_notation_infer(const WlSheet *sheet, const WlMapping *mapping,
                              const WlImportOptions *options, WlImport *import,
                              WlProgress *progress, GError **error)
{
    g_autofree Column *columns = list_columns(sheet, mapping, import);
    g_autoptr(GHashTable) currency_counts = g_hash_table_new(g_str_hash, g_str_equal);
    Survey survey = {sheet, mapping, options, import, columns, .currency_counts = currency_counts};
    const char *cells[WL_TABLE_MAX_COLUMNS];
    for (guint row = 0; row < wl_sheet_get_length(sheet); row++) {
        if (row % PROGRESS_ROWS == 0) {
            wl_progress_report(progress, _("Checking numbers and dates"),
                               (double)row / wl_sheet_get_length(sheet));
            if (!wl_progress_check(progress, error))
                return NULL;
        }
        wl_table_get_cells(sheet->table, row, cells, sheet->width);
        survey_row(&survey, cells);
    }

    WlNotation *self = g_new0(WlNotation, 1);
    self->decimals = g_new0(WlDecimal, sheet->width);
    self->orders = g_new0(WlDateOrder, sheet->width);
    for (guint index = 0; index < sheet->width; index++) {
        if (columns[index].role < 0)
            continue;
        if (get_topic(columns[index].role) == TOPIC_DATES)
            self->orders[index] = (WlDateOrder)decide(&survey, index, TOPIC_DATES);
        else
            self->decimals[index] = (WlDecimal)decide(&survey, index, TOPIC_NUMBERS);
        if (self->orders[index] != WL_DATE_ORDER_UNKNOWN)
            import->date_order = self->orders[index];
        if (self->decimals[index] != WL_DECIMAL_UNKNOWN)
            import->decimal = self->decimals[index];
    }
    decide_unit(&survey, self);
    self->currency = decide_currency(&survey);
    return self;
}

void wl_notation_free(WlNotation *self)
{
    g_free(self->decimals);
    g_free(self->orders);
    g_free(self);
}
