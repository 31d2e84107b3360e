#include "app/answers/wl-workshop-page.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-listing-view.h"
#include "app/answers/wl-notices.h"
#include "report/wl-result-listings.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

struct _WlWorkshopPage {
    AdwBin parent_instance;
    GtkBox *column;
};

G_DEFINE_FINAL_TYPE(WlWorkshopPage, wl_workshop_page, ADW_TYPE_BIN)

static void add_table(GtkBox *parent, const WlSolution *solution)
{
    g_autoptr(WlListing) listing = wl_result_listings_new_rule(solution);
    GtkWidget *table = wl_listing_view_new(listing);
    gtk_widget_set_name(table, "workshop-rule");
    gtk_widget_add_css_class(table, "rule");
    gtk_box_append(parent, table);
}

static void on_session_changed(WlWorkshopPage *self, WlSession *session)
{
    const WlResult *result = wl_session_get_result(session);
    if (result == NULL)
        return;
    const WlSolution *solution = result->solution;
    g_autofree char *headline = solution->model->n_components > 1
                                    ? wl_words_dup_rule_cost(result)
                                    : wl_words_dup_component_rule(solution, 0);
    GtkBox *notices = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6));
    wl_notices_show(notices, result);

    wl_blocks_clear(GTK_WIDGET(self->column));
    gtk_box_append(
        self->column,
        wl_blocks_new_explained(wl_blocks_new_paragraph(headline, "title-3"),
                                wl_terms_from_ids("policy workshop-rule age mandatory-limit")));
    gtk_box_append(self->column, wl_blocks_new_paragraph(wl_words_get_rule_guide(solution), NULL));
    gtk_box_append(self->column, GTK_WIDGET(notices));
    add_table(self->column, solution);
    gtk_box_append(
        self->column,
        wl_blocks_new_paragraph(_("The printed report has this table, to pin up."), "dim-label"));
}

GtkWidget *wl_workshop_page_new(WlSession *session)
{
    WlWorkshopPage *self = g_object_new(WL_TYPE_WORKSHOP_PAGE, NULL);
    g_signal_connect_object(session, "changed", G_CALLBACK(on_session_changed), self,
                            G_CONNECT_SWAPPED);
    on_session_changed(self, session);
    return GTK_WIDGET(self);
}

static void wl_workshop_page_class_init(WlWorkshopPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_ANSWERS_RESOURCE("wl-workshop-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlWorkshopPage, column);
}

static void wl_workshop_page_init(WlWorkshopPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
