/* Writes a history the way that some workshop might, with none of the product's own code. */
#pragma once

#include "fleet/wl-records.h"

typedef struct {
    int language;
    int letter_case;
    int encoding;
    int date_form;
    char separator;
    const char *line_end;
    const char *time;
    const char *empty;
    const char *group_mark;
    bool has_decimal_comma;
    int money_form;
    int hours_form;
    bool has_unit_in_cells;
    bool quotes_all;
    bool declares_separator;
    bool has_title;
    bool repeats_header;
    bool has_empty_rows;
    bool has_totals;
    bool ends_with_separator;
} Dialect;

Dialect dialect_pick(GRand *random);

/* "dmy", "mdy" or "ymd"; NULL where its dates read only one way. */
const char *dialect_get_date_order(const Dialect *self);
bool dialect_has_days(const Dialect *self);

GBytes *dialect_write(const Dialect *self, const WlRecords *records, GRand *random);
