#include "app/answers/wl-brief-view.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-chart-view.h"
#include "app/answers/wl-listing-view.h"

#include <glib/gi18n.h>

/* Those of its running text; tables and charts explain their own. */
static WlTerms find_terms(const WlBrief *brief)
{
    WlTerms terms = 0;
    for (guint i = 0; i < brief->items->len; i++) {
        const WlBriefItem *item = &g_array_index(brief->items, WlBriefItem, i);
        terms |= wl_terms_find(item->text) | wl_terms_find(item->detail);
    }
    return terms;
}

static GtkWidget *new_lead(const WlBrief *brief, const WlBriefItem *item)
{
    GtkWidget *lead = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);
    gtk_widget_set_name(lead, "brief-lead");
    gtk_box_append(
        GTK_BOX(lead),
        wl_blocks_new_explained(wl_blocks_new_paragraph(item->text, "title-3"), find_terms(brief)));
    if (item->detail != NULL && *item->detail != '\0')
        gtk_box_append(GTK_BOX(lead), wl_blocks_new_paragraph(item->detail, NULL));
    return lead;
}

static GtkWidget *new_caution(const char *text)
{
    GtkWidget *caution = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 10);
    GtkWidget *icon = gtk_image_new_from_icon_name("dialog-warning-symbolic");
    gtk_widget_add_css_class(caution, "caution");
    wl_widget_set_accessible_name(icon, _("Warning"));
    gtk_box_append(GTK_BOX(caution), icon);
    gtk_box_append(GTK_BOX(caution), wl_blocks_new_paragraph(text, NULL));
    return caution;
}

/* Returns the view of a chart, else NULL. */
static GtkWidget *add_item(GtkBox *box, const WlBrief *brief, WlBriefItem *item)
{
    switch (item->kind) {
    case WL_BRIEF_LEAD:
        gtk_box_append(box, new_lead(brief, item));
        break;
    case WL_BRIEF_HEADING:
        gtk_box_append(box, wl_blocks_new_paragraph(item->text, "brief-heading"));
        break;
    case WL_BRIEF_PARAGRAPH:
        gtk_box_append(box, wl_blocks_new_paragraph(item->text, NULL));
        break;
    case WL_BRIEF_CAUTION:
        gtk_box_append(box, new_caution(item->text));
        break;
    case WL_BRIEF_NOTE:
        gtk_box_append(box, wl_blocks_new_paragraph(item->text, "dim-label"));
        break;
    case WL_BRIEF_LISTING:
        wl_listing_view_add(box, wl_listing_ref(item->listing));
        break;
    case WL_BRIEF_CHART:
        return wl_chart_view_add_card(box, g_steal_pointer(&item->chart));
    }
    return NULL;
}

GtkWidget *wl_brief_view_fill(GtkBox *box, WlBrief *brief)
{
    GtkWidget *first_chart = NULL;
    for (guint i = 0; i < brief->items->len; i++) {
        GtkWidget *chart = add_item(box, brief, &g_array_index(brief->items, WlBriefItem, i));
        if (first_chart == NULL)
            first_chart = chart;
    }
    return first_chart;
}
