#include "app/answers/wl-notices.h"

#include "app/answers/wl-blocks.h"
#include "base/wl-format.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

static void add_notice(GtkBox *box, const char *text, const char *explanation, const char *page)
{
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_box_append(GTK_BOX(content), gtk_image_new_from_icon_name("dialog-warning-symbolic"));
    gtk_box_append(GTK_BOX(content), g_object_new(GTK_TYPE_LABEL, "label", text, "ellipsize",
                                                  PANGO_ELLIPSIZE_END, NULL));
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "child", content, "tooltip-text", explanation, NULL);
    gtk_widget_add_css_class(button, "notice");
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", page);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "win.show-page");
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, text,
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, explanation, -1);
    gtk_box_append(box, button);
}

static void add_assumptions(GtkBox *box, const GPtrArray *assumptions)
{
    if (assumptions->len == 0)
        return;
    g_autoptr(GString) explanation = g_string_new(NULL);
    for (guint i = 0; i < assumptions->len; i++)
        g_string_append_printf(explanation, "%s\n", (const char *)assumptions->pdata[i]);
    g_string_append(explanation, _("Click to set your own."));
    g_autofree char *text = g_strdup_printf(
        ngettext("Rests on %u assumed figure", "Rests on %u assumed figures", assumptions->len),
        assumptions->len);
    add_notice(box, text, explanation->str, "costs");
}

static char *dup_names(GPtrArray *names)
{
    return wl_format_list((const char *const *)names->pdata);
}

void wl_notices_show(GtkBox *box, const WlResult *result)
{
    wl_blocks_clear(GTK_WIDGET(box));
    if (result->study->alike_names != NULL)
        add_notice(box, _("One part under several names?"), result->study->alike_names,
                   "components");
    add_assumptions(box, result->study->assumptions);

    g_autoptr(GPtrArray) absent = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    g_autoptr(GPtrArray) shaky = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    for (guint i = 0; i < result->study->n_components; i++) {
        const WlComponentStudy *component = &result->study->components[i];
        if (wl_model_find(result->solution->model, component->name) < 0)
            g_ptr_array_add(absent, component->name);
        else if (wl_words_judge_trust(component) == WL_TRUST_LOW)
            g_ptr_array_add(shaky, component->name);
    }
    if (absent->len > 0) {
        g_autofree char *names = dup_names(absent);
        g_autofree char *text = g_strdup_printf(
            ngettext("Leaves out %u component", "Leaves out %u components", absent->len),
            absent->len);
        g_autofree char *explanation =
            g_strdup_printf(_("The advice does not cover %s. Click to see why."), names);
        add_notice(box, text, explanation, "components");
    }
    if (shaky->len > 0) {
        g_autofree char *names = dup_names(shaky);
        g_autofree char *text =
            g_strdup_printf(ngettext("Little evidence on %u component",
                                     "Little evidence on %u components", shaky->len),
                            shaky->len);
        g_autofree char *explanation =
            g_strdup_printf(_("The records say little about %s. Click to see more."), names);
        add_notice(box, text, explanation, "components");
    }
    gtk_widget_set_visible(GTK_WIDGET(box), gtk_widget_get_first_child(GTK_WIDGET(box)) != NULL);
}
