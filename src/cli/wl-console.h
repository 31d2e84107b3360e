/* Standard output and standard error, in UTF-8 whatever the locale. Control characters from a
 * user's files never reach the terminal. */
#pragma once

#include <json-glib/json-glib.h>
#include <stdbool.h>

/* Each ends the line. */
void wl_console_print(const char *format, ...) G_GNUC_PRINTF(1, 2);
void wl_console_warn(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Prints the sentence and frees it; NULL and "" print nothing. */
void wl_console_print_taken(char *sentence);
void wl_console_print_gap(void);
/* Prints the value and frees it. */
void wl_console_print_json(JsonNode *node);

/* Each sentence on standard error, as "Label: sentence". */
void wl_console_warn_all(const char *label, const GPtrArray *sentences);

/* While muted, nothing is printed. */
void wl_console_set_muted(bool muted);

/* Fails if anything written to standard output was lost. */
bool wl_console_finish(GError **error);
