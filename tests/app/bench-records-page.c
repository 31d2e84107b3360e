/* The longest that the Records page keeps the main loop busy, on simulated fleets of two sizes. */
#include "wl-driver.h"

#include "app/wl-work.h"
#include "base/wl-format.h"
#include "support/wl-simulated-fleet.h"

#include <time.h>

#define SCROLL_JUMPS 20
#define SETTLING_FRAMES 20

static gint64 woke, woke_cpu, longest, longest_cpu;

static gint64 get_thread_microseconds(void)
{
    struct timespec now;

    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * G_USEC_PER_SEC + now.tv_nsec / 1000;
}

static void wake(void)
{
    woke = g_get_monotonic_time();
    woke_cpu = get_thread_microseconds();
}

/* A stall lasts from one poll to the next. */
static int poll_and_time(GPollFD *descriptors, guint count, int timeout)
{
    longest = MAX(longest, g_get_monotonic_time() - woke);
    longest_cpu = MAX(longest_cpu, get_thread_microseconds() - woke_cpu);

    int ready = g_poll(descriptors, count, timeout);
    wake();
    return ready;
}

static void finish_step(WlWindow *window, const char *name)
{
    wl_driver_settle();
    for (guint i = 0; i < SETTLING_FRAMES; i += 4)
        wl_driver_wait_for_layout(window);
    if (name)
        g_print("  %-7s longest stall %4.0f ms (%4.0f ms of processor time)\n", name,
                (double)longest / 1000, (double)longest_cpu / 1000);
    longest = longest_cpu = 0;
    wake();
}

static WlSimulatedFleet *simulate(guint n_rows)
{
    WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    WlSimulatedGroup group = spec.groups[0];

    spec.groups = &group;
    spec.n_groups = 1;

    g_autoptr(WlSimulatedFleet) trial = wl_simulated_fleet_new(&spec);
    group.n_vehicles = (guint)ceil((double)n_rows * group.n_vehicles / trial->records->rows->len);
    return wl_simulated_fleet_new(&spec);
}

static void measure(guint n_rows)
{
    g_autoptr(WlSimulatedFleet) fleet = simulate(n_rows);
    g_autoptr(WlSettings) settings = wl_settings_new();
    g_autoptr(WlSession) session = wl_session_new("Simulated", fleet->records, settings);
    WlWindow *window = wl_driver_open(NULL);

    g_print("%u simulated rows\n", fleet->records->rows->len);
    wl_window_set_session(window, session);
    wl_driver_wait_for(wl_session_get_study(session) || wl_work_is_idle());
    wl_session_cancel(session);
    finish_step(window, NULL);

    gtk_widget_activate_action(GTK_WIDGET(window), "win.show-page", "s", "records");
    finish_step(window, "open");

    GtkColumnView *view = wl_driver_find(wl_driver_find(window, "records-table"), "GtkColumnView");
    GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(view));
    for (guint i = 1; i <= SCROLL_JUMPS; i++) {
        gtk_adjustment_set_value(adjustment,
                                 gtk_adjustment_get_upper(adjustment) * i / SCROLL_JUMPS);
        wl_driver_wait_for_layout(window);
    }
    g_autofree char *last_reading = wl_format_number(
        wl_records_get(fleet->records, fleet->records->rows->len - 1)->odometer, 0);
    wl_driver_find_text(view, last_reading);
    finish_step(window, "scroll");

    g_autoptr(GtkColumnViewColumn) column =
        g_list_model_get_item(gtk_column_view_get_columns(view), 1);
    gtk_column_view_sort_by_column(view, column, GTK_SORT_DESCENDING);
    finish_step(window, "sort");

    GtkEditable *search = wl_driver_find(window, "records-search");
    gtk_editable_set_text(search, "corrective");
    g_signal_emit_by_name(search, "search-changed");
    finish_step(window, "search");
    wl_driver_close(window);
}

int main(int argc, char **argv)
{
    wl_driver_init(&argc, &argv);
    g_main_context_set_poll_func(NULL, poll_and_time);
    measure(1000);
    measure(1000000);
    return 0;
}
