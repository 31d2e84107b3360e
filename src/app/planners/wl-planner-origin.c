#include "app/planners/wl-planner-origin.h"

#include "app/answers/wl-blocks.h"
#include "app/planners/wl-planner-list.h"

#include <glib/gi18n.h>

#define NOTE_CHARACTERS 60

struct _WlPlannerOrigin {
    GtkBox parent_instance;

    GtkLabel *sentence;
    GtkMenuButton *button;
    GtkBox *notes;
};

G_DEFINE_FINAL_TYPE(WlPlannerOrigin, wl_planner_origin, GTK_TYPE_BOX)

void wl_planner_origin_show(WlPlannerOrigin *self, const WlPlannerInputs *inputs)
{
    g_autofree char *sentence = wl_planner_inputs_dup_origin(inputs);
    const bool example = inputs->origin == WL_INPUTS_EXAMPLE;

    gtk_widget_set_visible(GTK_WIDGET(self), sentence != NULL);
    wl_widget_set_css_class(self, "example", example);
    wl_blocks_show_text(self->sentence, sentence);
    gtk_menu_button_set_label(self->button, example ? _("Source") : _("What Was Assumed"));
    gtk_widget_set_visible(GTK_WIDGET(self->button), inputs->notes->len > 0);
    wl_blocks_clear(GTK_WIDGET(self->notes));
    for (guint i = 0; i < inputs->notes->len; i++) {
        GtkWidget *note = wl_blocks_new_paragraph(g_ptr_array_index(inputs->notes, i), NULL);

        /* A scrolled window is as tall as its child is at its narrowest. */
        gtk_label_set_width_chars(GTK_LABEL(note), NOTE_CHARACTERS);
        gtk_label_set_max_width_chars(GTK_LABEL(note), NOTE_CHARACTERS);
        gtk_box_append(self->notes, note);
    }
}

static void wl_planner_origin_class_init(WlPlannerOriginClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_PLANNERS_RESOURCE("wl-planner-origin.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlPlannerOrigin, sentence);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerOrigin, button);
    gtk_widget_class_bind_template_child(widget_class, WlPlannerOrigin, notes);
}

static void wl_planner_origin_init(WlPlannerOrigin *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
