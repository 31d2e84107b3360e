#include "import/wl-row.h"

#include "import/wl-csv-writer.h"
#include "import/wl-date.h"
#include "import/wl-findings.h"
#include "import/wl-number.h"
#include "import/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

#define LARGEST_NUMBER 1e12
#define SUM_PRECISION 1e6

/* Why a cell cannot be used. */
typedef enum {
    FAULT_NONE,
    FAULT_NOT_DATE,
    FAULT_DATE_ORDER,
    FAULT_NOT_NUMBER,
    FAULT_DECIMAL,
    FAULT_NEGATIVE,
    FAULT_TOO_LARGE,
    FAULT_UNIT,
    FAULT_NO_UNIT,
    FAULT_CURRENCY,
} Fault;

static char *describe(Fault fault, const char *cell)
{
    switch (fault) {
    case FAULT_NOT_DATE:
        return g_strdup_printf(_("“%s” is not a date. Write it like 2024-03-31."), cell);
    case FAULT_DATE_ORDER:
        return g_strdup_printf(_("“%s” has its day and month the other way round from the rest. "
                                 "Write it like 2024-03-31."),
                               cell);
    case FAULT_DECIMAL:
        return g_strdup_printf(_("“%s” does not use the column's decimal mark. Correct it."), cell);
    case FAULT_NEGATIVE:
        return g_strdup_printf(_("“%s” is negative. Correct it or leave it blank."), cell);
    case FAULT_TOO_LARGE:
        return g_strdup_printf(_("“%s” is too large to be right. Correct it."), cell);
    case FAULT_UNIT:
        return g_strdup_printf(_("“%s” is in a unit that does not fit this column. Correct it, or "
                                 "import such rows into a project of their own."),
                               cell);
    case FAULT_NO_UNIT:
        return g_strdup_printf(_("“%s” has no unit, in a column that mixes units. Add it."), cell);
    case FAULT_CURRENCY:
        return g_strdup_printf(_("“%s” is in another currency than the rest. Convert it."), cell);
    default:
        return g_strdup_printf(_("“%s” is not a number. Correct it or leave it blank."), cell);
    }
}

static bool reject_column(const WlRow *self, int column, const char *reason)
{
    wl_findings_note(self->import->rejected, self->line,
                     column >= 0 ? self->sheet->names[column] : "", "%s", reason);
    return false;
}

bool wl_row_reject(const WlRow *self, guint role, const char *reason)
{
    return reject_column(self, self->mapping->columns[role], reason);
}

static bool check(const WlRow *self, int column, const char *cell, Fault fault)
{
    if (fault == FAULT_NONE)
        return true;
    g_autofree char *excerpt = wl_words_dup_excerpt(cell);
    g_autofree char *reason = describe(fault, excerpt);
    return reject_column(self, column, reason);
}

/* Sets `column` to -1 where the text does not come from the file. */
static const char *find_cell(const WlRow *self, guint role, int *column)
{
    *column = self->mapping->columns[role];
    if (*column >= 0 && !wl_words_is_empty(self->cells[*column]))
        return self->cells[*column];
    *column = -1;
    const char *value = role < WL_N_FIELDS ? self->options->values[role] : NULL;
    return value != NULL ? value : "";
}

const char *wl_row_get_cell(const WlRow *self, guint role)
{
    int column = -1;
    return find_cell(self, role, &column);
}

void wl_row_append_text(const WlRow *self, WlField field, GString *text)
{
    const GArray *columns = self->import->mapping[field];
    const gsize start = text->len;
    for (guint index = 0; index < columns->len; index++) {
        const char *cell = self->cells[g_array_index(columns, guint, index)];
        if (wl_words_is_empty(cell))
            continue;
        if (text->len > start)
            g_string_append(text, "; ");
        wl_csv_append_unguarded(text, cell);
    }
    if (text->len == start && self->options->values[field] != NULL)
        g_string_append(text, self->options->values[field]);
}

bool wl_row_read_date(const WlRow *self, guint role, guint32 *day)
{
    int column = -1;
    const char *cell = find_cell(self, role, &column);
    *day = 0;
    WlDate date;
    if (*cell == '\0')
        return true;
    const bool is_date = wl_date_scan(cell, &date);
    const WlDateOrder order =
        column >= 0 ? self->notation->orders[column] : self->options->date_order;
    if (order == WL_DATE_ORDER_YEAR_FIRST && date.short_year_first != 0) {
        *day = date.short_year_first;
        return true;
    }
    if (!is_date)
        return wl_date_is_placeholder(cell) || check(self, column, cell, FAULT_NOT_DATE);
    if (order == WL_DATE_ORDER_YEAR_FIRST && date.day_first != date.month_first)
        return check(self, column, cell, FAULT_NOT_DATE);
    if (order == WL_DATE_ORDER_UNKNOWN && column < 0 && date.day_first != date.month_first)
        return check(self, column, cell, FAULT_NOT_DATE);
    const bool month_first = order == WL_DATE_ORDER_MONTH_FIRST ||
                             (order == WL_DATE_ORDER_UNKNOWN && date.day_first == 0);
    *day = month_first ? date.month_first : date.day_first;
    return check(self, column, cell, *day == 0 ? FAULT_DATE_ORDER : FAULT_NONE);
}

static Fault convert_reading(const WlRow *self, const WlHeader *header, const WlMeasure *measure,
                             double *value)
{
    const char *row_unit = wl_row_get_cell(self, WL_ROLE_METER_UNIT);
    if (measure == NULL && *row_unit != '\0') {
        measure = wl_measure_find(row_unit);
        if (measure == NULL)
            return FAULT_UNIT;
    }
    if (measure == NULL)
        measure = wl_notation_get_stated(header, self->options);
    if (measure == NULL)
        return self->notation->has_mixed_units ? FAULT_NO_UNIT : FAULT_NONE;
    *value *= measure->factor * wl_unit_get_factor(measure->unit, self->notation->unit);
    return isnan(*value) ? FAULT_UNIT : FAULT_NONE;
}

static Fault convert_hours(const WlMeasure *measure, double *value)
{
    if (measure == NULL)
        return FAULT_NONE;
    *value *= measure->factor;
    return measure->unit == WL_UNIT_HOURS ? FAULT_NONE : FAULT_UNIT;
}

static Fault check_currency(const WlRow *self, const WlHeader *header, const char *currency)
{
    if (currency == self->notation->currency && currency != NULL)
        return FAULT_NONE;
    if (currency == NULL)
        currency = wl_row_get_cell(self, WL_ROLE_CURRENCY);
    if (*currency == '\0')
        currency = header->currency;
    return currency == NULL || self->notation->currency == NULL ||
                   wl_measure_is_same_currency(currency, self->notation->currency)
               ? FAULT_NONE
               : FAULT_CURRENCY;
}

static Fault read_cell(const WlRow *self, WlField field, int column, const char *cell,
                       double *value)
{
    static const WlHeader no_header = {.scale = 1};
    const WlHeader *header = column >= 0 ? &self->sheet->headers[column] : &no_header;
    WlNumber number;
    if (!wl_number_scan(cell, &number))
        return FAULT_NOT_NUMBER;
    const WlDecimal decimal =
        column >= 0 ? self->notation->decimals[column] : self->options->decimal;
    const bool has_comma =
        decimal == WL_DECIMAL_COMMA || (decimal == WL_DECIMAL_UNKNOWN && isnan(number.with_point));
    *value = (has_comma ? number.with_comma : number.with_point) * header->scale;
    if (isnan(*value))
        return FAULT_DECIMAL;
    if (fabs(*value) > LARGEST_NUMBER)
        return FAULT_TOO_LARGE;
    if (field == WL_FIELD_COST)
        return number.measure != NULL ? FAULT_UNIT : check_currency(self, header, number.currency);
    if (number.currency != NULL)
        return FAULT_UNIT;
    if (*value < 0)
        return FAULT_NEGATIVE;
    if (field == WL_FIELD_COUNT)
        return number.measure != NULL ? FAULT_UNIT : FAULT_NONE;
    if (field == WL_FIELD_HOURS)
        return convert_hours(number.measure != NULL ? number.measure : header->measure, value);
    return convert_reading(self, header, number.measure, value);
}

/* An accounting format shows nothing as "$ -". */
static bool is_empty_number(const char *cell)
{
    if (g_ascii_isdigit(*cell))
        return false;
    return wl_words_is_empty(cell) || wl_words_has("$-|$ -|R$ -|R$-|£ -|£-|€ -|- €", cell);
}

bool wl_row_read_role(const WlRow *self, WlRole role, WlField like, double *value)
{
    int column = -1;
    const char *cell = find_cell(self, role, &column);
    *value = NAN;
    return is_empty_number(cell) ||
           check(self, column, cell, read_cell(self, like, column, cell, value));
}

/* The price of one piece counts once for each piece. */
static bool apply_quantity(const WlRow *self, int column, double *cost)
{
    double quantity = NAN;
    if (self->sheet->headers[column].ranks[WL_ROLE_UNIT_PRICE] == 0)
        return true;
    if (!wl_row_read_role(self, WL_ROLE_QUANTITY, WL_FIELD_COUNT, &quantity))
        return false;
    if (!isnan(quantity))
        *cost = round(*cost * quantity * SUM_PRECISION) / SUM_PRECISION;
    return check(self, column, self->cells[column],
                 fabs(*cost) > LARGEST_NUMBER ? FAULT_TOO_LARGE : FAULT_NONE);
}

bool wl_row_read_number(const WlRow *self, WlField field, double *value)
{
    const GArray *columns = self->import->mapping[field];
    *value = NAN;
    for (guint index = 0; index < columns->len; index++) {
        const int column = (int)g_array_index(columns, guint, index);
        const char *cell = self->cells[column];
        double part = NAN;
        if (is_empty_number(cell))
            continue;
        if (!check(self, column, cell, read_cell(self, field, column, cell, &part)) ||
            (field == WL_FIELD_COST && !apply_quantity(self, column, &part)))
            return false;
        /* Rounded, so that 0.1 + 0.2 equals a total written as 0.3. */
        *value = isnan(*value) ? part : round((*value + part) * SUM_PRECISION) / SUM_PRECISION;
    }
    const char *given = self->options->values[field];
    return !isnan(*value) || given == NULL ||
           check(self, -1, given, read_cell(self, field, -1, given, value));
}
