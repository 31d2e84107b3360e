#include "dialect.h"

#include "import/wl-import.h"

#define PICK(list) (list)[g_rand_int_range(random, 0, G_N_ELEMENTS(list))]
#define N_LANGUAGES 3
#define N_COLUMNS 9

static const WlField fields[N_COLUMNS] = {WL_FIELD_VEHICLE,  WL_FIELD_GROUP,     WL_FIELD_DATE,
                                          WL_FIELD_ODOMETER, WL_FIELD_COMPONENT, WL_FIELD_KIND,
                                          WL_FIELD_COST,     WL_FIELD_HOURS,     WL_FIELD_NOTES};

static const char *const headers[N_LANGUAGES][N_COLUMNS] = {
    {"Unit No", "Vehicle type", "Service date", "Odometer", "Component", "Type", "Total cost",
     "Downtime", "Comments"},
    {"Placa", "Grupo", "Data", "Hodômetro", "Peça", "Tipo de manutenção", "Valor", "Tempo (h)",
     "Observações"},
    {"Matrícula", "Modelo", "Fecha", "Odómetro", "Componente", "Tipo", "Importe", "Duración",
     "Observaciones"},
};

static const char *const kinds[N_LANGUAGES][WL_KIND_READING + 1] = {
    {"Road call", "PM", "Accident", "Inspection"},
    {"Corretiva", "Programada", "Sinistro", "Inspeção"},
    {"Avería", "Preventivo", "Siniestro", "Lectura"},
};

static const char *const months[N_LANGUAGES] = {
    "Jan Feb Mar Apr May June July Aug Sept October November December",
    "janeiro fev março abr maio jun jul ago set out nov dez",
    "ene febrero marzo abr mayo jun jul agosto septiembre oct nov dic",
};

/* Y and y: the year. M and m: the month, and N its name. D and d: the day. S: the serial. */
static const struct {
    const char *pattern;
    const char *order;
} date_forms[] = {
    {"Y-M-D"},
    {"Y/M/D"},
    {"YMD"},
    {"d N Y"},
    {"D-N-y"},
    {"N d, Y"},
    {"S"},
    {"Y-M"},
    {"N Y"},
    {"D/M/Y", "dmy"},
    {"D.M.Y", "dmy"},
    {"d/m/y", "dmy"},
    {"D-M-y", "dmy"},
    {"M/D/Y", "mdy"},
    {"m/d/y", "mdy"},
    {"y-M-D", "ymd"},
};

static const char *const encodings[][2] = {
    {"UTF-8", ""},          {"UTF-8", "\ufeff"}, {"UTF-16LE", "\ufeff"},
    {"UTF-16BE", "\ufeff"}, {"UTF-16LE", ""},    {"WINDOWS-1252", ""},
};

Dialect dialect_pick(GRand *random)
{
    static const char separators[] = {',', ';', '\t', '|'};
    static const char *const line_ends[] = {"\n", "\r\n", "\r"};
    static const char *const times[] = {"", "", " 14:30", " 2:30:05 PM", " 23:59:59 -03:00"};
    static const char *const empties[] = {"", "NA", "-"};
    Dialect self = {0};
    self.language = g_rand_int_range(random, 0, N_LANGUAGES);
    self.letter_case = g_rand_int_range(random, 0, 3);
    self.encoding = g_rand_int_range(random, 0, G_N_ELEMENTS(encodings));
    self.date_form = g_rand_int_range(random, 0, G_N_ELEMENTS(date_forms));
    self.money_form = g_rand_int_range(random, 0, 4);
    self.hours_form = g_rand_int_range(random, 0, 3);
    self.separator = PICK(separators);
    self.line_end = PICK(line_ends);
    self.time = PICK(times);
    self.empty = PICK(empties);
    bool *const flags[] = {
        &self.has_decimal_comma,  &self.has_unit_in_cells, &self.quotes_all,
        &self.declares_separator, &self.has_title,         &self.repeats_header,
        &self.has_empty_rows,     &self.has_totals,        &self.ends_with_separator};
    for (gsize index = 0; index < G_N_ELEMENTS(flags); index++)
        *flags[index] = g_rand_boolean(random);
    const char *const marks[] = {"",
                                 " ",
                                 "\u00a0",
                                 "'",
                                 self.has_decimal_comma ? "." : ",",
                                 self.has_decimal_comma ? "." : ","};
    self.group_mark = PICK(marks);
    return self;
}

const char *dialect_get_date_order(const Dialect *self)
{
    return date_forms[self->date_form].order;
}

bool dialect_has_days(const Dialect *self)
{
    return strpbrk(date_forms[self->date_form].pattern, "DdS") != NULL;
}

static void write_date(const Dialect *self, GString *out, guint32 julian)
{
    g_autoptr(GDate) date = g_date_new_julian(julian);
    g_autoptr(GDate) origin = g_date_new_dmy(30, G_DATE_DECEMBER, 1899);
    g_auto(GStrv) names = g_strsplit(months[self->language], " ", -1);
    const int year = g_date_get_year(date);
    const int month = g_date_get_month(date);
    const int day = g_date_get_day(date);
    static const char codes[] = "YyMDmdS";
    const int values[] = {
        year, year % 100, month, day, month, day, g_date_days_between(origin, date)};
    const char *pattern = date_forms[self->date_form].pattern;
    for (const char *at = pattern; *at != '\0'; at++) {
        const char *code = strchr(codes, *at);
        if (code != NULL)
            g_string_append_printf(out, "%0*d", *at == 'm' || *at == 'd' ? 1 : 2,
                                   values[code - codes]);
        else if (*at == 'N')
            g_string_append(out, names[month - 1]);
        else
            g_string_append_c(out, *at);
    }
    if (*pattern == 'S' && *self->time != '\0')
        g_string_append(out, self->has_decimal_comma ? ",75" : ".75");
    else if (dialect_has_days(self))
        g_string_append(out, self->time);
}

static void write_number(const Dialect *self, GString *out, double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(text, sizeof text, "%.12g", value);
    const gsize whole = strcspn(text, ".");
    for (gsize at = 0; text[at] != '\0'; at++) {
        if (at > 0 && at < whole && (whole - at) % 3 == 0)
            g_string_append(out, self->group_mark);
        g_string_append_c(out, at == whole && self->has_decimal_comma ? ',' : text[at]);
    }
}

static void write_cost(const Dialect *self, GString *out, double cost)
{
    static const char *const affixes[][4] = {
        {"", "", "-", ""}, {"R$ ", "", "-R$ ", ""}, {"", " €", "-", " €"}, {"$", "", "($", ")"}};
    const char *const *affix = &affixes[self->money_form][cost < 0 ? 2 : 0];
    g_string_append(out, affix[0]);
    write_number(self, out, fabs(cost));
    g_string_append(out, affix[1]);
}

static void write_hours(const Dialect *self, GString *out, double hours)
{
    if (self->hours_form == 0) {
        g_string_append_printf(out, "%d:%02d", (int)hours, (int)(hours * 60) % 60);
        return;
    }
    write_number(self, out, hours);
    g_string_append(out, self->hours_form == 1 ? " h" : "");
}

static char *dup_cell(const Dialect *self, const WlRecords *records, const WlRecord *row,
                      WlField field)
{
    const char *const texts[WL_N_FIELDS] = {
        [WL_FIELD_VEHICLE] = wl_names_get(records->vehicles, row->vehicle),
        [WL_FIELD_GROUP] = wl_names_get(records->groups, row->group),
        [WL_FIELD_COMPONENT] = wl_names_get(records->components, row->component),
        [WL_FIELD_KIND] = kinds[self->language][row->kind],
        [WL_FIELD_NOTES] = row->notes,
    };
    GString *out = g_string_new(texts[field]);
    if (field == WL_FIELD_DATE)
        write_date(self, out, row->date);
    if (field == WL_FIELD_COST && !isnan(row->cost))
        write_cost(self, out, row->cost);
    if (field == WL_FIELD_HOURS && !isnan(row->hours))
        write_hours(self, out, row->hours);
    if (field == WL_FIELD_ODOMETER && !isnan(row->odometer)) {
        write_number(self, out, row->odometer);
        if (self->has_unit_in_cells)
            g_string_append_printf(out, " %s", wl_unit_get_key(records->unit));
    }
    if (out->len == 0)
        g_string_append(out, self->empty);
    return g_string_free(out, FALSE);
}

static char *dup_header(const Dialect *self, int column, WlUnit unit)
{
    const char *name = headers[self->language][column];
    g_autofree char *text = fields[column] == WL_FIELD_ODOMETER && !self->has_unit_in_cells
                                ? g_strdup_printf("%s (%s)", name, wl_unit_get_key(unit))
                                : g_strdup(name);
    if (self->letter_case == 0)
        return g_steal_pointer(&text);
    return self->letter_case == 1 ? g_utf8_strup(text, -1) : g_utf8_strdown(text, -1);
}

static void write_row(const Dialect *self, GString *out, const char *const *cells)
{
    for (int column = 0; column < N_COLUMNS; column++) {
        g_autoptr(GString) cell = g_string_new(cells[column]);
        const bool is_quoted = self->quotes_all || strchr(cell->str, self->separator) != NULL ||
                               strpbrk(cell->str, "\"\n") != NULL;
        g_string_replace(cell, "\"", "\"\"", 0);
        g_string_append_printf(out, is_quoted ? "\"%s\"" : "%s", cell->str);
        if (column + 1 < N_COLUMNS || self->ends_with_separator)
            g_string_append_c(out, self->separator);
    }
    g_string_append_c(out, '\n');
}

GBytes *dialect_write(const Dialect *self, const WlRecords *records, GRand *random)
{
    int order[N_COLUMNS] = {0};
    for (int column = 0; column < N_COLUMNS; column++) {
        const int other = g_rand_int_range(random, 0, column + 1);
        order[column] = order[other];
        order[other] = column;
    }
    g_auto(GStrv) header = g_new0(char *, N_COLUMNS + 1);
    for (int column = 0; column < N_COLUMNS; column++)
        header[column] = dup_header(self, order[column], records->unit);

    g_autoptr(GString) out = g_string_new(encodings[self->encoding][1]);
    if (self->declares_separator)
        g_string_append_printf(out, "sep=%c\n", self->separator);
    if (self->has_title) {
        write_row(self, out, (const char *[N_COLUMNS]){"Maintenance report, all depots"});
        g_string_append(out, "Printed 31/12/2024\n\n");
    }
    for (guint index = 0; index < records->rows->len; index++) {
        if (index == 0 || (self->repeats_header && index % 4 == 0))
            write_row(self, out, (const char *const *)header);
        g_auto(GStrv) cells = g_new0(char *, N_COLUMNS + 1);
        for (int column = 0; column < N_COLUMNS; column++)
            cells[column] =
                dup_cell(self, records, wl_records_get(records, index), fields[order[column]]);
        write_row(self, out, (const char *const *)cells);
        if (self->has_empty_rows && index % 3 == 1)
            write_row(self, out, (const char *[N_COLUMNS]){NULL});
    }
    if (self->has_totals)
        write_row(self, out, (const char *[N_COLUMNS]){"TOTAL", NULL, NULL, "98765"});
    g_string_replace(out, "\n", self->line_end, 0);

    gsize length = 0;
    char *bytes =
        g_convert(out->str, -1, encodings[self->encoding][0], "UTF-8", NULL, &length, NULL);
    g_assert_nonnull(bytes);
    return g_bytes_new_take(bytes, length);
}
