/* Imports files and text, with options written as "column vehicle=Bus;unit h". */
#pragma once

#include "import/wl-import.h"

WlImport *import_path(const char *path, const char *options);
WlImport *import_bytes(const char *bytes, gssize length, const char *options, GError **error);

/* The exported records, followed by "! LINE COLUMN" for each rejected row. With questions, only
 * "? OPTION" for each. */
char *describe_import(const WlImport *import);

/* In everything but the currency and the lines. */
void assert_same_records(const WlRecords *copy, const WlRecords *records);

/* Asserts that exporting the records and importing them again changes nothing. */
void assert_round_trip(const WlRecords *records);
