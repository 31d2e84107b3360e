/* Each target gives any bytes to a parser, asserts what must hold of the result, and tells whether
 * the parser accepted them. */
#pragma once

#include <glib.h>
#include <stdbool.h>

bool fuzz_dialects(const char *bytes, size_t length);
bool fuzz_numbers(const char *bytes, size_t length);
bool fuzz_dates(const char *bytes, size_t length);
bool fuzz_models(const char *bytes, size_t length);
