/* Reads a CSV file into records. Nothing is guessed: what the file leaves open becomes a question,
 * which the options can answer. */
#pragma once

#include "base/wl-progress.h"
#include "fleet/wl-records.h"

typedef enum {
    WL_FIELD_VEHICLE,
    WL_FIELD_GROUP,
    WL_FIELD_DATE,
    WL_FIELD_ODOMETER,
    WL_FIELD_COMPONENT,
    WL_FIELD_KIND,
    WL_FIELD_AGE,
    WL_FIELD_COUNT,
    WL_FIELD_ENTRY,
    WL_FIELD_COST,
    WL_FIELD_HOURS,
    WL_FIELD_NOTES,
    WL_N_FIELDS,
} WlField;

/* "odometer" and so on, and a translated name. */
const char *wl_field_get_key(WlField field);
const char *wl_field_get_label(WlField field);
bool wl_field_parse(const char *key, WlField *field);

typedef enum {
    WL_DATE_ORDER_UNKNOWN,
    WL_DATE_ORDER_DAY_FIRST,
    WL_DATE_ORDER_MONTH_FIRST,
    WL_DATE_ORDER_YEAR_FIRST, /* "24-03-15"; taken only when stated */
} WlDateOrder;

typedef enum {
    WL_DECIMAL_UNKNOWN,
    WL_DECIMAL_POINT,
    WL_DECIMAL_COMMA,
} WlDecimal;

typedef struct {
    bool has_unit; /* the file's unit, as the user states it */
    WlUnit unit;
    WlUnit default_unit; /* for a meter whose unit neither the user nor the file states */
    WlDateOrder date_order;
    WlDecimal decimal;
    char *encoding;                  /* NULL to detect */
    GPtrArray *columns[WL_N_FIELDS]; /* headers; NULL to recognise them, empty for no column */
    char *values[WL_N_FIELDS];       /* one value for the whole file, or NULL */
    GHashTable *kinds;               /* text -> WlKind */
} WlImportOptions;

WlImportOptions *wl_import_options_new(void);
WlImportOptions *wl_import_options_copy(const WlImportOptions *self);
void wl_import_options_free(WlImportOptions *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlImportOptions, wl_import_options_free)

/* Adds a header to those that feed the field; with NULL, no column feeds it. */
void wl_import_options_add_column(WlImportOptions *self, WlField field, const char *header);
void wl_import_options_set_value(WlImportOptions *self, WlField field, const char *value);
void wl_import_options_set_kind(WlImportOptions *self, const char *text, WlKind kind);

/* Something to say about one line of the file. */
typedef struct {
    guint line;
    char *column; /* the header, or "" for the whole row */
    char *reason;
} WlImportNote;

typedef enum {
    WL_QUESTION_FIELD, /* a needed field has no column */
    WL_QUESTION_KIND,
    WL_QUESTION_DATE_ORDER,
    WL_QUESTION_DECIMAL,
} WlQuestionKind;

typedef struct {
    WlQuestionKind kind;
    WlField field;
    char *subject; /* the unknown kind, or a value that reads two ways */
    guint count;   /* rows that it touches */
    char *text;    /* the question in plain words */
    char *option;  /* the command-line option that answers it */
} WlQuestion;

typedef struct {
    GStrv headers;
    GArray *mapping[WL_N_FIELDS]; /* of guint: the columns that feed each field */
    GPtrArray *first_rows;        /* of GStrv: the first rows of data, as text */
    GArray *questions;            /* of WlQuestion; records are whole only when there is none */
    WlRecords *records;
    bool unit_assumed; /* `default_unit` was taken */
    /* How dates and numbers were read, where it mattered; disputed where a question was asked
     * although some cells of the column read only one way. */
    WlDateOrder date_order;
    WlDecimal decimal;
    bool date_order_disputed, decimal_disputed;
    GArray *rejected; /* of WlImportNote: rows set aside */
    GArray *warnings; /* of WlImportNote */
} WlImport;

/* Fails where the file is not a table at all. Otherwise succeeds, perhaps with questions. */
WlImport *wl_import_read(const char *path, const WlImportOptions *options, WlProgress *progress,
                         GError **error);
void wl_import_free(WlImport *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlImport, wl_import_free)

/* Fails, naming every open question with its option, or saying why no row is usable. */
bool wl_import_check(const WlImport *self, GError **error);
