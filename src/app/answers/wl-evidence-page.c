#include "app/answers/wl-evidence-page.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-brief-panel.h"
#include "report/wl-confidence-brief.h"
#include "report/wl-prediction-brief.h"
#include "report/wl-sensitivity-brief.h"

#include <glib/gi18n.h>

struct _WlEvidencePage {
    AdwBin parent_instance;
    GtkStack *screens, *questions;
    GtkLabel *reason;

    WlBriefPanel *confidence, *prediction, *sensitivity;
    /* Only compared. The panels hold them, so no other can take the same address. */
    const WlStudy *study;
    const WlResult *result;
};

G_DEFINE_FINAL_TYPE(WlEvidencePage, wl_evidence_page, ADW_TYPE_BIN)

static gpointer run_confidence(gpointer result, WlProgress *progress, GError **error)
{
    return wl_confidence_new(result, NULL, progress, error);
}

static gpointer run_prediction(gpointer study, WlProgress *progress, GError **error)
{
    return wl_prediction_new(study, (WlSplitPoint){0}, progress, error);
}

static gpointer run_sensitivity(gpointer result, WlProgress *progress, GError **error)
{
    return wl_sensitivity_new(result, NULL, progress, error);
}

static WlBrief *tell_confidence(gconstpointer answer)
{
    return wl_confidence_brief_new(answer);
}

static WlBrief *tell_prediction(gconstpointer answer)
{
    return wl_prediction_brief_new(answer);
}

static WlBrief *tell_sensitivity(gconstpointer answer)
{
    return wl_sensitivity_brief_new(answer);
}

static const WlBriefJob CONFIDENCE = {run_confidence, tell_confidence,
                                      (GDestroyNotify)wl_result_unref,
                                      (GDestroyNotify)wl_confidence_free};
static const WlBriefJob PREDICTION = {run_prediction, tell_prediction,
                                      (GDestroyNotify)wl_study_unref,
                                      (GDestroyNotify)wl_prediction_free};
static const WlBriefJob SENSITIVITY = {run_sensitivity, tell_sensitivity,
                                       (GDestroyNotify)wl_result_unref,
                                       (GDestroyNotify)wl_sensitivity_free};

/* Predictions need no costs, so they are checked even where there is no plan. */
static void choose_screen(WlEvidencePage *self)
{
    const bool ready = self->result != NULL ||
                       gtk_stack_get_visible_child(self->questions) == GTK_WIDGET(self->prediction);
    gtk_stack_set_visible_child_name(self->screens, ready ? "questions" : "waiting");
}

static const char *get_reason(WlSession *session)
{
    switch (wl_session_get_state(session)) {
    case WL_SESSION_NO_ADVICE:
        return wl_session_get_message(session);
    case WL_SESSION_CANCELLED:
        return _("Its calculation was cancelled. Take it up again on the Policy page.");
    default:
        return _("The plan is still being worked out. The answer will follow by itself.");
    }
}

static void on_session_changed(WlEvidencePage *self, WlSession *session)
{
    WlStudy *study = wl_session_get_study(session);
    WlResult *result = wl_session_get_final_result(session);
    if (study != self->study)
        wl_brief_panel_set_job(self->prediction, &PREDICTION,
                               study != NULL ? wl_study_ref(study) : NULL);
    if (result != self->result) {
        wl_brief_panel_set_job(self->confidence, &CONFIDENCE,
                               result != NULL ? wl_result_ref(result) : NULL);
        wl_brief_panel_set_job(self->sensitivity, &SENSITIVITY,
                               result != NULL ? wl_result_ref(result) : NULL);
    }
    self->study = study;
    self->result = result;
    wl_blocks_show_text(self->reason, get_reason(session));
    choose_screen(self);
}

static WlBriefPanel *add_question(WlEvidencePage *self, const char *question, const char *title,
                                  const char *busy_title)
{
    GtkWidget *panel = wl_brief_panel_new(title, busy_title);
    gtk_stack_add_titled(self->questions, panel, NULL, question);
    return WL_BRIEF_PANEL(panel);
}

GtkWidget *wl_evidence_page_new(WlSession *session)
{
    WlEvidencePage *self = g_object_new(WL_TYPE_EVIDENCE_PAGE, NULL);
    self->confidence = add_question(self, _("How sure is the saving?"), _("How sure the saving is"),
                                    _("Testing the Saving"));
    self->prediction = add_question(self, _("Does the model predict?"),
                                    _("How well the model predicts"), _("Checking Predictions"));
    self->sensitivity = add_question(self, _("Which costs matter?"), _("Which costs matter"),
                                     _("Trying Other Costs"));
    g_signal_connect_object(self->questions, "notify::visible-child", G_CALLBACK(choose_screen),
                            self, G_CONNECT_SWAPPED);
    g_signal_connect_object(session, "changed", G_CALLBACK(on_session_changed), self,
                            G_CONNECT_SWAPPED);
    on_session_changed(self, session);
    return GTK_WIDGET(self);
}

static void wl_evidence_page_class_init(WlEvidencePageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_ANSWERS_RESOURCE("wl-evidence-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlEvidencePage, screens);
    gtk_widget_class_bind_template_child(widget_class, WlEvidencePage, questions);
    gtk_widget_class_bind_template_child(widget_class, WlEvidencePage, reason);
}

static void wl_evidence_page_init(WlEvidencePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
