#include "app/answers/wl-components-page.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-component-dialog.h"
#include "app/answers/wl-component-view.h"
#include "app/answers/wl-listing-view.h"
#include "app/answers/wl-term-button.h"
#include "app/wl-sorting-dialog.h"
#include "base/wl-format.h"
#include "report/wl-fit-listings.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <string.h>

#define MOST_ROWS 64 /* as many as advice can cover; a search finds the rest */
#define COMPONENT_KEY "component"

struct _WlComponentsPage {
    AdwBin parent_instance;
    GtkStack *stack;
    GtkLabel *lead, *alike;
    GtkListBox *list;
    GtkWidget *back, *sort;
    GtkEditable *search;
    GtkLabel *unlisted;
    GtkLabel *title;
    GtkStackSwitcher *switcher;
    WlComponentView *view;
    WlSession *session;
    WlStudy *study; /* the one listed */
    char *opened;   /* the name of the component in view, or NULL */
};

G_DEFINE_FINAL_TYPE(WlComponentsPage, wl_components_page, ADW_TYPE_BIN)

static char *dup_lead(const WlStudy *study)
{
    guint with_life = 0;
    guint wearing = 0;
    for (guint i = 0; i < study->n_components; i++) {
        const WlComponentStudy *component = &study->components[i];
        with_life += component->life_origin != WL_ORIGIN_MISSING;
        wearing += wl_words_wears_out(component);
    }
    if (study->n_components == 0)
        return g_strdup(_("There are no components yet."));
    if (study->n_components == 1)
        return wl_words_dup_component_summary(study, &study->components[0]);
    if (with_life == 0)
        return g_strdup(_("The records do not yet show how long any component lasts."));
    if (wearing == 0)
        return g_strdup(_("No component clearly wears out with use."));
    if (wearing == study->n_components)
        return g_strdup(_("Every component wears out with use."));
    return g_strdup_printf(ngettext("%u of the %u components wears out with use.",
                                    "%u of the %u components wear out with use.", wearing),
                           wearing, study->n_components);
}

static GtkWidget *new_trust_tag(const WlComponentStudy *component)
{
    static const char *const tones[] = {
        [WL_TRUST_NONE] = "error",   [WL_TRUST_LOW] = "warning",   [WL_TRUST_FAIR] = "accent",
        [WL_TRUST_GOOD] = "success", [WL_TRUST_TYPED] = "neutral",
    };
    const WlTrust trust = wl_words_judge_trust(component);
    GtkWidget *tag = gtk_label_new(wl_words_get_trust(trust));
    gtk_widget_set_css_classes(tag, (const char *[]){"tag", tones[trust], NULL});
    gtk_widget_set_valign(tag, GTK_ALIGN_CENTER);
    return tag;
}

static GtkWidget *new_life_summary(const WlStudy *study, const WlComponentStudy *component)
{
    g_autofree char *life = wl_words_dup_typical_life(study, component);
    GtkWidget *figure = g_object_new(GTK_TYPE_LABEL, "label", life, "xalign", 1.0, NULL);
    GtkWidget *wear =
        g_object_new(GTK_TYPE_LABEL, "label", wl_words_get_wear(component), "xalign", 1.0, NULL);
    gtk_widget_set_css_classes(figure, (const char *[]){"heading", "numeric", NULL});
    gtk_widget_set_css_classes(wear, (const char *[]){"caption", "dim-label", NULL});
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    gtk_widget_set_valign(box, GTK_ALIGN_CENTER);
    gtk_box_append(GTK_BOX(box), figure);
    gtk_box_append(GTK_BOX(box), wear);
    return box;
}

static void add_row(WlComponentsPage *self, const WlComponentStudy *component, GtkSizeGroup *tags)
{
    g_autofree char *records = wl_words_dup_records_used(component);
    g_autofree char *standing = wl_words_dup_standing(component);
    g_autofree char *subtitle = g_strjoin("\n", records, standing, NULL);
    AdwActionRow *row = ADW_ACTION_ROW(wl_blocks_new_row(component->name, subtitle, NULL));
    GtkWidget *tag = new_trust_tag(component);
    gtk_size_group_add_widget(tags, tag);
    if (component->life_origin != WL_ORIGIN_MISSING)
        adw_action_row_add_suffix(row, new_life_summary(self->study, component));
    adw_action_row_add_suffix(row, tag);
    adw_action_row_add_suffix(row, gtk_image_new_from_icon_name("go-next-symbolic"));
    gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(row), TRUE);
    g_object_set_data(G_OBJECT(row), COMPONENT_KEY, component->name);
    gtk_list_box_append(self->list, GTK_WIDGET(row));
}

/* Of WlComponentStudy. In a long list, those with a life come first. */
static GPtrArray *find_components(WlComponentsPage *self, bool many)
{
    g_autofree char *wanted = wl_name_fold(many ? gtk_editable_get_text(self->search) : "");
    GPtrArray *found = g_ptr_array_new();
    int with_life = 0;
    for (guint i = 0; i < self->study->n_components; i++) {
        WlComponentStudy *component = &self->study->components[i];
        g_autofree char *name = wl_name_fold(component->name);
        const bool leads = many && component->life_origin != WL_ORIGIN_MISSING;
        if (strstr(name, wanted) != NULL)
            g_ptr_array_insert(found, leads ? with_life++ : -1, component);
    }
    return found;
}

static void list_components(WlComponentsPage *self)
{
    if (self->study == NULL)
        return;
    const bool many = self->study->n_components > WL_SORTING_MANY_COMPONENTS;
    g_autoptr(GPtrArray) found = find_components(self, many);
    g_autofree char *lead = dup_lead(self->study);
    gtk_label_set_text(self->lead, lead);
    gtk_label_set_text(self->alike, self->study->alike_names ? self->study->alike_names : "");
    gtk_widget_set_visible(GTK_WIDGET(self->alike), self->study->alike_names != NULL);
    wl_blocks_clear(GTK_WIDGET(self->list));
    gtk_widget_set_visible(GTK_WIDGET(self->list), found->len > 0);
    gtk_widget_set_visible(GTK_WIDGET(self->search), many);
    gtk_widget_set_visible(self->sort, wl_session_get_path(self->session) != NULL &&
                                           wl_session_get_records(self->session)->rows->len > 0);
    g_autoptr(GtkSizeGroup) tags = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    for (guint i = 0; i < MIN(found->len, MOST_ROWS); i++)
        add_row(self, g_ptr_array_index(found, i), tags);

    const guint rest = found->len - MIN(found->len, MOST_ROWS);
    g_autofree char *count = wl_format_number(rest, 0);
    g_autofree char *more = g_strdup_printf(
        ngettext("%s more is not listed. Search for it, or sort the components into fewer.",
                 "%s more are not listed. Search for them, or sort the components into fewer.",
                 rest),
        count);
    gtk_label_set_text(self->unlisted, rest > 0 ? more : _("No component has such a name."));
    gtk_widget_set_visible(GTK_WIDGET(self->unlisted), rest > 0 || (many && found->len == 0));
}

static void show_opened(WlComponentsPage *self)
{
    const WlComponentStudy *component =
        self->opened != NULL ? wl_study_find_component(self->study, self->opened) : NULL;
    gtk_stack_set_visible_child_name(self->stack, component != NULL ? "component" : "list");
    if (component == NULL) {
        g_clear_pointer(&self->opened, g_free);
        return;
    }
    gtk_label_set_text(self->title, component->name);
    wl_component_view_show(self->view, self->study, component,
                           wl_session_get_result(self->session));
}

static void on_session_changed(WlComponentsPage *self)
{
    WlStudy *study = wl_session_get_study(self->session);
    if (study == NULL)
        return;
    if (study != self->study) {
        g_clear_pointer(&self->study, wl_study_unref);
        self->study = wl_study_ref(study);
        list_components(self);
    }
    show_opened(self);
}

static void on_row_activated(WlComponentsPage *self, GtkListBoxRow *row)
{
    g_free(self->opened);
    self->opened = g_strdup(g_object_get_data(G_OBJECT(row), COMPONENT_KEY));
    show_opened(self);
    wl_component_view_rewind(self->view);
    gtk_widget_grab_focus(self->back);
}

static void on_back(WlComponentsPage *self)
{
    g_clear_pointer(&self->opened, g_free);
    show_opened(self);
}

static void on_export(WlComponentsPage *self)
{
    g_autoptr(WlListing) listing = wl_fit_listings_new_overview(self->study);
    wl_listing_view_export(self, listing);
}

static void on_add(WlComponentsPage *self)
{
    wl_component_dialog_present(GTK_WIDGET(self), self->session, NULL);
}

static void on_sort(WlComponentsPage *self)
{
    wl_sorting_dialog_present(GTK_WIDGET(self), self->session);
}

static void on_edit(WlComponentsPage *self)
{
    wl_component_dialog_present(GTK_WIDGET(self), self->session, self->opened);
}

GtkWidget *wl_components_page_new(WlSession *session)
{
    WlComponentsPage *self = g_object_new(WL_TYPE_COMPONENTS_PAGE, NULL);
    self->session = g_object_ref(session);
    g_signal_connect_object(session, "changed", G_CALLBACK(on_session_changed), self,
                            G_CONNECT_SWAPPED);
    on_session_changed(self);
    return GTK_WIDGET(self);
}

static void wl_components_page_dispose(GObject *object)
{
    WlComponentsPage *self = WL_COMPONENTS_PAGE(object);
    g_clear_object(&self->session);
    g_clear_pointer(&self->study, wl_study_unref);
    g_clear_pointer(&self->opened, g_free);
    G_OBJECT_CLASS(wl_components_page_parent_class)->dispose(object);
}

static void wl_components_page_class_init(WlComponentsPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = wl_components_page_dispose;
    g_type_ensure(WL_TYPE_COMPONENT_VIEW);
    g_type_ensure(WL_TYPE_TERM_BUTTON);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_ANSWERS_RESOURCE("wl-components-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlComponentsPage, stack);
    gtk_widget_class_bind_template_child(widget_class, WlComponentsPage, lead);
    gtk_widget_class_bind_template_child(widget_class, WlComponentsPage, alike);
    gtk_widget_class_bind_template_child(widget_class, WlComponentsPage, list);
    gtk_widget_class_bind_template_child(widget_class, WlComponentsPage, back);
    gtk_widget_class_bind_template_child(widget_class, WlComponentsPage, sort);
    gtk_widget_class_bind_template_child(widget_class, WlComponentsPage, search);
    gtk_widget_class_bind_template_child(widget_class, WlComponentsPage, unlisted);
    gtk_widget_class_bind_template_child(widget_class, WlComponentsPage, title);
    gtk_widget_class_bind_template_child(widget_class, WlComponentsPage, switcher);
    gtk_widget_class_bind_template_child(widget_class, WlComponentsPage, view);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_back);
    gtk_widget_class_bind_template_callback(widget_class, on_add);
    gtk_widget_class_bind_template_callback(widget_class, on_export);
    gtk_widget_class_bind_template_callback(widget_class, on_sort);
    gtk_widget_class_bind_template_callback(widget_class, list_components);
    gtk_widget_class_bind_template_callback(widget_class, on_edit);
}

static void wl_components_page_init(WlComponentsPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_stack_switcher_set_stack(self->switcher, wl_component_view_get_tabs(self->view));
}
