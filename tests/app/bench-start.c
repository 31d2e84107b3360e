/* From starting a process to a saved project on screen with its answer, beside the empty window.
 * Arguments: wearline-cli, then CSV files. The process measured is this one with "--show". */
#include "app/wl-application.h"
#include "app/wl-window.h"
#include "app/wl-work.h"
#include "base/wl-init.h"
#include "bench/wl-bench.h"

#include <unistd.h>

#define RUNS 5

static const WlBenchFigures target = {.seconds = 1, .megabytes = 300};

static void end_process(GdkFrameClock *clock, GtkWidget *window)
{
    gdk_display_sync(gtk_widget_get_display(window));
    _exit(EXIT_SUCCESS);
}

/* Ends with the first frame that is drawn once no work is left. */
static gboolean on_frame(GtkWidget *window, GdkFrameClock *clock, gpointer has_file)
{
    WlSession *session = wl_window_get_session(WL_WINDOW(window));

    if (!wl_work_is_idle())
        return G_SOURCE_CONTINUE;
    if (has_file && !(session && wl_session_get_final_result(session)))
        _exit(EXIT_FAILURE);
    g_signal_connect_after(clock, "after-paint", G_CALLBACK(end_process), window);
    return G_SOURCE_REMOVE;
}

static void on_window_added(GtkApplication *application, GtkWidget *window, gpointer has_file)
{
    gtk_widget_add_tick_callback(window, on_frame, has_file, NULL);
}

static int show(int argc, char **argv)
{
    wl_init();

    g_autoptr(WlApplication) application = wl_application_new();
    g_signal_connect(application, "window-added", G_CALLBACK(on_window_added),
                     GINT_TO_POINTER(argc > 1));
    g_application_run(G_APPLICATION(application), argc, argv);
    return EXIT_FAILURE;
}

/* A first run fills the caches, and keeps the answer in the project. */
static WlBenchFigures measure(const char *program, const char *name, const char *project)
{
    const char *const command[] = {program, "--show", project, NULL};

    wl_bench_measure(command, 1);

    const WlBenchFigures figures = wl_bench_measure(command, RUNS);
    wl_bench_print(name, figures);
    g_print("  processor time %.3f s\n", figures.processor_seconds);
    return figures;
}

int main(int argc, char **argv)
{
    bool met = true;

    if (argc > 1 && g_str_equal(argv[1], "--show"))
        return show(argc - 1, argv + 1);
    measure(argv[0], "empty window (baseline)", NULL);
    for (int i = 2; i < argc; i++) {
        g_autofree char *name = g_path_get_basename(argv[i]);
        g_autofree char *project = g_strdup_printf("%s/%d.wearline", g_get_user_data_dir(), i);

        wl_bench_measure((const char *[]){argv[1], "import", project, argv[i], NULL}, 1);
        met = wl_bench_judge(measure(argv[0], name, project), target) && met;
    }
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
