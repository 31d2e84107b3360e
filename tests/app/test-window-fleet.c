#include "wl-driver.h"

#include "app/fleet/wl-date-button.h"
#include "base/wl-format.h"
#include "study/wl-forecast.h"
#include "study/wl-words.h"

#define N_VANS 12

static void add_row(GString *text, guint van, guint32 last_day, double distance, const char *rest)
{
    char day[16];
    GDate date = {0};

    /* Each van runs 100 km a day, up to 100,000 km. */
    g_date_set_julian(&date, last_day - (guint32)((100000 - distance) / 100));
    g_date_strftime(day, sizeof day, "%Y-%m-%d", &date);
    g_string_append_printf(text, "van%02u,%s,%.0f,%s\n", van, day, distance, rest);
}

/* Simulated vans whose belts and pumps fail near 20,000 km, in records that end on `last_day`. */
static char *write_vans(guint32 last_day)
{
    g_autoptr(GString) text = g_string_new("vehicle,date,odometer (km),component,kind,cost\n");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    char *path = wl_test_dup_scratch_path("vans.csv");

    for (guint van = 0; van < N_VANS; van++) {
        for (guint part = 0; part < 2; part++) {
            for (int at = 99000 - 2000 * (int)van; at > 0;
                 at -= 100 * g_rand_int_range(random, 140, 260))
                add_row(text, van, last_day, at,
                        part == 0 ? "belt,corrective,900" : "pump,corrective,1200");
        }
        add_row(text, van, last_day, 100000, ",reading,");
    }
    g_assert_true(g_file_set_contents(path, text->str, -1, NULL));
    return path;
}

static WlWindow *open_vans(guint32 last_day)
{
    g_autofree char *path = write_vans(last_day);
    WlWindow *window = wl_driver_open(path);

    wl_driver_find(window, "due-headline");
    return window;
}

/* The session's due list for today, made without the page. */
static WlDueList *new_list(WlWindow *window)
{
    wl_driver_settle();
    return wl_due_list_new_for_result(wl_session_get_final_result(wl_window_get_session(window)),
                                      NULL, wl_due_get_today(), NULL, NULL);
}

static guint count_rows(WlWindow *window)
{
    wl_driver_settle();
    return wl_session_get_records(wl_window_get_session(window))->rows->len;
}

static void open_vehicle(WlWindow *window, const char *name)
{
    wl_driver_type(wl_driver_find(window, "fleet-search"), name);
    wl_driver_press(window, "Return");
    wl_driver_find_text(wl_driver_find(window, "WlVehicleView"), name);
}

static void record(const char *reading)
{
    GtkWidget *dialog = wl_driver_find(NULL, "WlVisitDialog");

    wl_driver_type(wl_driver_find(dialog, "visit-reading"), reading);
    wl_driver_click(wl_driver_find(dialog, "record-visit"));
}

/* The toast slides in, so a click could miss it. */
static void undo(WlWindow *window)
{
    GtkWidget *label = wl_driver_find_text(wl_driver_find(window, "AdwToastWidget"), "Undo");

    g_signal_emit_by_name(gtk_widget_get_ancestor(label, GTK_TYPE_BUTTON), "clicked");
    wl_driver_find_text(window, "The records are as they were");
}

static void test_breakdown(void)
{
    WlWindow *window = open_vans(wl_due_get_today());
    g_autoptr(WlDueList) before = new_list(window);
    g_autofree char *headline = wl_due_list_dup_headline(before);
    const WlDueVehicle *van = &before->vehicles[0];
    const WlModel *model = van->result->solution->model;
    const char *name = wl_due_vehicle_get_name(van);
    const guint n_rows = count_rows(window);

    g_assert_cmpfloat(van->due_in, ==, 0);
    wl_driver_find_text(window, headline);
    wl_driver_click(wl_driver_find_text(wl_driver_find(window, "due-list"), name));
    wl_driver_click(wl_driver_find(window, "broken-down"));
    GtkWidget *dialog = wl_driver_find(NULL, "WlBreakdownDialog");
    g_assert_false(gtk_widget_is_sensitive(wl_driver_find(dialog, "record-breakdown")));
    wl_driver_click(wl_driver_find_text(dialog, model->components[0].name));

    const WlState state = wl_result_make_state(van->result, van->ages, wl_set_of(0));
    WlChoice choices[2];
    g_assert_cmpuint(wl_policy_rank(van->result->solution->policy, &state, choices, 2), ==, 2);
    g_autofree char *extra = wl_words_dup_set(model, choices[0].service & ~wl_set_of(0));
    g_autofree char *verdict = g_strdup_printf("While it is in, also service %s.", extra);
    g_autofree char *cost = wl_format_money(choices[1].extra_cost, model->currency);
    g_assert_cmpstr(gtk_label_get_text(wl_driver_find(dialog, "breakdown-verdict")), ==, verdict);
    wl_driver_find_text(wl_driver_find(dialog, "breakdown-choices"), cost);

    wl_driver_click(wl_driver_find(dialog, "record-breakdown"));
    record("100,050");
    wl_driver_find_text(window, "Service recorded");
    g_assert_cmpuint(count_rows(window), ==, n_rows + 2);
    g_autoptr(WlDueList) after = new_list(window);
    const WlDueVehicle *serviced = wl_due_list_find(after, van->vehicle);
    g_assert_false(wl_due_list_is_due_within(after, serviced, WL_DUE_SOON_DAYS));
    g_autofree char *when = wl_due_vehicle_dup_when(serviced);
    g_assert_cmpstr(gtk_label_get_text(wl_driver_find(window, "vehicle-when")), ==, when);

    wl_driver_click(wl_driver_find(window, "back-to-fleet"));
    g_assert_cmpstr(gtk_label_get_text(wl_driver_find(window, "due-headline")), !=, headline);
    g_assert_false(wl_driver_shows(wl_driver_find(window, "WlDueRow"), name));

    undo(window);
    g_assert_cmpuint(count_rows(window), ==, n_rows);
    wl_driver_find_text(window, headline);
    g_assert_true(wl_driver_shows(wl_driver_find(window, "WlDueRow"), name));
    wl_driver_close(window);
}

static void test_reading_in_a_sample(void)
{
    WlWindow *window = open_vans(wl_due_get_today() - 3);
    WlSession *project = wl_window_get_session(window);
    g_autoptr(WlSession) sample =
        wl_session_new("Vans", wl_session_get_records(project), wl_session_get_settings(project));

    wl_window_set_session(window, sample);
    const guint n_rows = count_rows(window);
    open_vehicle(window, "van03");
    wl_driver_click(wl_driver_find(window, "record-reading"));
    record("soon");
    wl_driver_find_text(wl_driver_find(NULL, "WlVisitDialog"), "Type the number");
    record("10,300");
    GtkWidget *question = wl_driver_find(NULL, "AdwMessageDialog");
    wl_driver_find_text(question, "below the last reading");
    g_assert_cmpuint(count_rows(window), ==, n_rows);
    wl_driver_press(question, "alt+n");
    wl_driver_find_text(window, "Reading recorded");

    g_assert_cmpuint(count_rows(window), ==, n_rows + 1);
    const WlRecord *row = wl_records_get(wl_session_get_records(sample), n_rows);
    g_assert_cmpfloat(row->odometer, ==, 10300);
    g_assert_cmpint(row->confirmed, ==, WL_CONFIRMED_NEW_METER);
    undo(window);
    g_assert_cmpuint(count_rows(window), ==, n_rows);
    wl_driver_close(window);
}

static void test_old_records(void)
{
    const guint32 last_day = wl_due_get_today() - 400;
    WlWindow *window = open_vans(last_day);

    g_assert_cmpuint(wl_date_button_get_day(wl_driver_find(window, "as-of")), ==, last_day);
    g_assert_false(wl_driver_shows(window, "Not read since"));
    wl_driver_click(wl_driver_find(window, "switch-day"));
    wl_driver_find_text(window, "Not read since");
    g_assert_cmpuint(wl_date_button_get_day(wl_driver_find(window, "as-of")), ==, last_day + 400);
    wl_driver_click(wl_driver_find(window, "switch-day"));
    wl_driver_find_text(window, "as of its last record");
    wl_driver_close(window);
}

static char *export(WlWindow *window, const char *action, const char *name)
{
    char *path = wl_test_dup_scratch_path(name);

    g_assert_true(gtk_widget_activate_action(wl_driver_find(window, "WlFleetPage"), action, NULL));
    wl_driver_choose_file(path);
    return path;
}

static void test_exports(void)
{
    WlWindow *window = open_vans(wl_due_get_today());
    g_autofree char *csv = export(window, "fleet.export-csv", "due.csv");
    g_autofree char *calendar = export(window, "fleet.export-calendar", "due.ics");
    g_autofree char *all = export(window, "fleet.export-sheets", "all.pdf");
    open_vehicle(window, "van00");
    g_autofree char *one = export(window, "fleet.export-sheets", "one.pdf");
    g_autofree char *rows = NULL, *events = NULL;
    g_autofree char *all_text = wl_driver_dup_pdf_text(all);
    g_autofree char *one_text = wl_driver_dup_pdf_text(one);

    g_assert_true(g_file_get_contents(csv, &rows, NULL, NULL));
    g_assert_true(g_file_get_contents(calendar, &events, NULL, NULL));
    g_assert_nonnull(strstr(rows, "van00,"));
    g_assert_nonnull(strstr(events, "BEGIN:VEVENT"));
    /* The first van was serviced last, and the last is overdue. */
    g_assert_nonnull(strstr(all_text, "van11"));
    g_assert_null(strstr(all_text, "van00"));
    g_assert_nonnull(strstr(one_text, "van00"));
    g_assert_null(strstr(one_text, "van11"));
    wl_driver_close(window);
}

static void find_forecast(WlWindow *window, guint32 day)
{
    WlResult *result = wl_session_get_final_result(wl_window_get_session(window));
    g_autoptr(WlDueList) due = wl_due_list_new_for_result(result, NULL, day, NULL, NULL);
    g_autoptr(WlForecast) forecast = wl_forecast_new(due, &(WlForecastOptions){0}, NULL, NULL);
    g_autofree char *headline = wl_forecast_dup_headline(forecast);

    wl_driver_find_text(wl_driver_find(window, "WlForecastView"), headline);
}

static void test_forecast_follows_the_day(void)
{
    const guint32 last_day = wl_due_get_today() - 400;
    WlWindow *window = open_vans(last_day);

    wl_driver_click(wl_driver_find_text(wl_driver_find(window, "fleet-views"), "Forecast"));
    find_forecast(window, last_day);
    wl_driver_click(wl_driver_find(window, "switch-day"));
    find_forecast(window, last_day + 400);
    wl_driver_find_text(window, "12 vehicles have no recent reading");
    wl_driver_close(window);
}

static void test_model(void)
{
    g_autofree char *path = wl_test_dup_data_path("models/bus-3.json");
    WlWindow *window = wl_driver_open(path);

    wl_driver_find(window, "verdict");
    wl_driver_press(window, "alt+1");
    wl_driver_find_text(window, "needs a history");
    wl_driver_close(window);
}

int main(int argc, char **argv)
{
    wl_driver_init(&argc, &argv);
    g_test_add_func("/window-fleet/breakdown", test_breakdown);
    g_test_add_func("/window-fleet/reading-in-a-sample", test_reading_in_a_sample);
    g_test_add_func("/window-fleet/old-records", test_old_records);
    g_test_add_func("/window-fleet/exports", test_exports);
    g_test_add_func("/window-fleet/forecast", test_forecast_follows_the_day);
    g_test_add_func("/window-fleet/model", test_model);
    return wl_driver_run();
}
