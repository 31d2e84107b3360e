#include "app/answers/wl-fit-test-view.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-listing-view.h"
#include "report/wl-fit-listings.h"

#include <glib/gi18n.h>
#include <math.h>

#define SIGNIFICANCE 0.05

enum {
    SEED = 1,
};

/* Shared with the worker, which may outlive the view. */
typedef struct {
    WlStudy *study;
    const WlComponentStudy *component;
    WlProgress *progress;
    WlFitTest test;
    WlFitTestView *view; /* main thread only; NULL once it is gone */
} Job;

struct _WlFitTestView {
    GtkBox parent_instance;
    Job *job;
    bool started;
};

G_DEFINE_FINAL_TYPE(WlFitTestView, wl_fit_test_view, GTK_TYPE_BOX)

static void clear_job(gpointer data)
{
    Job *job = data;
    wl_study_unref(job->study);
    wl_progress_unref(job->progress);
}

static void release_job(gpointer job)
{
    g_atomic_rc_box_release_full(job, clear_job);
}

static void run_job(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Job *job = data;
    g_task_return_boolean(task, wl_fit_test_run(job->component->sample, job->component->fits, SEED,
                                                &job->test, job->progress, NULL));
}

static const char *get_conclusion(const WlFitTest *test)
{
    const double p_value = fmin(test->ks_p_value, test->complete ? test->chi_square_p_value : NAN);
    if (isnan(p_value))
        return _("There are too few records to test the fit.");
    if (p_value < SIGNIFICANCE)
        return _("The records stray from this life model by more than chance would explain. Check "
                 "the probability plot, and try another model under Edit.");
    return _("The records agree with this life model, as far as these tests can tell.");
}

static void show_test(GtkBox *box, const WlFitTest *test)
{
    wl_blocks_clear(GTK_WIDGET(box));
    gtk_box_append(box, wl_blocks_new_paragraph(get_conclusion(test), NULL));
    wl_listing_view_add(box, wl_fit_listings_new_tests(test));
    if (test->resamples == 0)
        return;
    g_autofree char *note =
        g_strdup_printf(ngettext("The p-values come from %u simulated sample.",
                                 "The p-values come from %u simulated samples.", test->resamples),
                        test->resamples);
    gtk_box_append(box, wl_blocks_new_paragraph(note, "dim-label"));
}

static void on_job_done(GObject *source, GAsyncResult *outcome, gpointer unused)
{
    const Job *job = g_task_get_task_data(G_TASK(outcome));
    if (g_task_propagate_boolean(G_TASK(outcome), NULL) && job->view != NULL)
        show_test(GTK_BOX(job->view), &job->test);
}

static void wl_fit_test_view_map(GtkWidget *widget)
{
    WlFitTestView *self = WL_FIT_TEST_VIEW(widget);
    GTK_WIDGET_CLASS(wl_fit_test_view_parent_class)->map(widget);
    if (self->started)
        return;
    self->started = true;
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_job_done, NULL);
    g_task_set_task_data(task, g_atomic_rc_box_acquire(self->job), release_job);
    g_task_run_in_thread(task, run_job);
}

GtkWidget *wl_fit_test_view_new(WlStudy *study, const WlComponentStudy *component)
{
    WlFitTestView *self = g_object_new(WL_TYPE_FIT_TEST_VIEW, "orientation",
                                       GTK_ORIENTATION_VERTICAL, "spacing", 8, NULL);
    self->job = g_atomic_rc_box_new(Job);
    *self->job = (Job){
        .study = wl_study_ref(study),
        .component = component,
        .progress = wl_progress_new(),
        .view = self,
    };
    gtk_box_append(GTK_BOX(self), wl_blocks_new_paragraph(_("Testing the fit…"), "dim-label"));
    return GTK_WIDGET(self);
}

static void wl_fit_test_view_dispose(GObject *object)
{
    WlFitTestView *self = WL_FIT_TEST_VIEW(object);
    if (self->job != NULL) {
        self->job->view = NULL;
        wl_progress_cancel(self->job->progress);
        g_clear_pointer(&self->job, release_job);
    }
    G_OBJECT_CLASS(wl_fit_test_view_parent_class)->dispose(object);
}

static void wl_fit_test_view_class_init(WlFitTestViewClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = wl_fit_test_view_dispose;
    GTK_WIDGET_CLASS(klass)->map = wl_fit_test_view_map;
}

static void wl_fit_test_view_init(WlFitTestView *self)
{
}
