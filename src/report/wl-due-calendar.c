#include "report/wl-due-calendar.h"

#include "base/wl-error.h"
#include "base/wl-format.h"
#include "chart/wl-output.h"
#include "config.h"

#include <glib/gi18n.h>

#define MOST_OCTETS_A_LINE 75

/* Folds a long line between characters. */
static void add_line(GString *out, const char *line)
{
    gsize room = MOST_OCTETS_A_LINE;
    for (const char *letter = line; *letter != '\0'; letter = g_utf8_next_char(letter)) {
        const gsize size = g_utf8_next_char(letter) - letter;
        if (size > room) {
            g_string_append(out, "\r\n ");
            room = MOST_OCTETS_A_LINE - 1;
        }
        g_string_append_len(out, letter, (gssize)size);
        room -= size;
    }
    g_string_append(out, "\r\n");
}

static void add_text(GString *out, const char *name, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autoptr(GString) line = g_string_new(name);
    g_string_append_c(line, ':');
    for (const char *byte = valid; *byte != '\0'; byte++) {
        if (*byte == '\n') {
            g_string_append(line, "\\n");
            continue;
        }
        if (strchr("\\;,", *byte) != NULL)
            g_string_append_c(line, '\\');
        g_string_append_c(line, g_ascii_iscntrl(*byte) ? ' ' : *byte);
    }
    add_line(out, line->str);
}

static void add_date(GString *out, const char *name, guint32 day, const char *time)
{
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, day);
    g_string_append_printf(out, "%s:%04d%02d%02d%s\r\n", name, g_date_get_year(&date),
                           g_date_get_month(&date), g_date_get_day(&date), time);
}

static char *describe(const WlDueList *list, const WlDueVehicle *vehicle)
{
    g_autofree char *date = wl_format_date(list->day);
    g_autofree char *when = wl_due_vehicle_dup_when(vehicle);
    g_autofree char *opening = g_strdup_printf(_("As of %s: %s."), date, when);
    g_autofree char *caveat = wl_due_vehicle_dup_caveat(vehicle);
    return g_strjoin("\n", opening, caveat, NULL);
}

/* A vehicle keeps its UID, and a later list has a higher SEQUENCE, so that a calendar moves the
 * event. The stamp is the list's day, so that the same input gives the same file. */
static void add_event(GString *out, const WlDueList *list, const WlDueVehicle *vehicle)
{
    const char *name = wl_due_vehicle_get_name(vehicle);
    g_autofree char *folded = wl_name_fold(name);
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, folded, -1);
    g_autofree char *jobs = wl_due_vehicle_dup_jobs(vehicle);
    g_autofree char *summary = g_strdup_printf(_("Service %s: %s"), name, jobs);
    g_autofree char *description = describe(list, vehicle);

    add_line(out, "BEGIN:VEVENT");
    g_string_append_printf(out, "UID:wearline-due-%.32s\r\nSEQUENCE:%u\r\n", digest, list->day);
    add_date(out, "DTSTAMP", list->day, "T000000Z");
    add_date(out, "DTSTART;VALUE=DATE", vehicle->due_by_date, "");
    add_date(out, "DTEND;VALUE=DATE", vehicle->due_by_date + 1, "");
    add_text(out, "SUMMARY", summary);
    add_text(out, "DESCRIPTION", description);
    add_line(out, "TRANSP:TRANSPARENT");
    add_line(out, "END:VEVENT");
}

char *wl_due_calendar_dup_text(const WlDueList *list)
{
    GString *out = g_string_new(NULL);
    add_line(out, "BEGIN:VCALENDAR");
    add_line(out, "VERSION:2.0");
    add_line(out, "PRODID:-//Wearline//Wearline " WL_VERSION "//EN");
    add_line(out, "CALSCALE:GREGORIAN");
    for (guint i = 0; i < list->n_vehicles; i++)
        if (wl_due_list_is_due_within(list, &list->vehicles[i], G_MAXUINT))
            add_event(out, list, &list->vehicles[i]);
    add_line(out, "END:VCALENDAR");
    return g_string_free(out, FALSE);
}

bool wl_due_calendar_write(const WlDueList *list, const char *path, GError **error)
{
    bool has_event = false;
    for (guint i = 0; i < list->n_vehicles && !has_event; i++)
        has_event = wl_due_list_is_due_within(list, &list->vehicles[i], G_MAXUINT);
    if (!has_event) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("No vehicle has a due date, so there is nothing to put in a "
                              "calendar. The due list says why."));
        return false;
    }
    char *text = wl_due_calendar_dup_text(list);
    g_autoptr(GByteArray) bytes = g_byte_array_new_take((guint8 *)text, strlen(text));
    return wl_output_write(path, bytes, CAIRO_STATUS_SUCCESS, error);
}
