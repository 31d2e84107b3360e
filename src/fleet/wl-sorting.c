#include "fleet/wl-sorting.h"

#include "base/wl-error.h"
#include "fleet/wl-keyword.h"

#include <glib/gi18n.h>

static void free_step(gpointer data)
{
    WlSortingStep *step = data;
    g_free(step->text);
    g_free(step->component);
    g_free(step);
}

static void set_component(WlSortingStep *step, const char *component)
{
    const bool drops = component == NULL || wl_name_equal(component, "");
    char *copy = drops ? NULL : g_strstrip(g_strdup(component));
    g_free(step->component);
    step->component = copy;
}

static gpointer copy_step(gconstpointer source, gpointer unused)
{
    const WlSortingStep *step = source;
    return g_memdup2(&(WlSortingStep){g_strdup(step->text), g_strdup(step->component)},
                     sizeof *step);
}

WlSorting *wl_sorting_new(void)
{
    WlSorting *self = g_new0(WlSorting, 1);
    self->rules = g_ptr_array_new_with_free_func(free_step);
    self->renamings = g_ptr_array_new_with_free_func(free_step);
    return self;
}

WlSorting *wl_sorting_copy(const WlSorting *self)
{
    WlSorting *copy = g_memdup2(self, sizeof *self);
    copy->rules = g_ptr_array_copy(self->rules, copy_step, NULL);
    copy->renamings = g_ptr_array_copy(self->renamings, copy_step, NULL);
    return copy;
}

void wl_sorting_free(WlSorting *self)
{
    g_ptr_array_unref(self->rules);
    g_ptr_array_unref(self->renamings);
    g_free(self);
}

bool wl_sorting_is_empty(const WlSorting *self)
{
    return self->rules->len == 0 && self->renamings->len == 0 && !self->drop_rest;
}

/* The step whose text folds as this one does; added, as one that changes nothing, if absent. */
static WlSortingStep *ensure_step(GPtrArray *steps, const char *text, char *(*fold)(const char *))
{
    g_autofree char *wanted = fold(text);
    for (guint i = 0; i < steps->len; i++) {
        WlSortingStep *step = g_ptr_array_index(steps, i);
        g_autofree char *folded = fold(step->text);
        if (g_str_equal(folded, wanted))
            return step;
    }
    WlSortingStep *step = g_new0(WlSortingStep, 1);
    step->text = g_strstrip(g_strdup(text));
    set_component(step, text);
    g_ptr_array_add(steps, step);
    return step;
}

bool wl_sorting_add_rule(WlSorting *self, const char *keyword, const char *component,
                         GError **error)
{
    g_autofree char *folded = wl_keyword_fold(keyword);
    if (*folded == '\0') {
        g_set_error(error, WL_ERROR, WL_ERROR_USAGE,
                    _("“%s” has no word to look for. Give a word or a phrase, such as brake pad."),
                    keyword);
        return false;
    }
    set_component(ensure_step(self->rules, keyword, wl_keyword_fold), component);
    return true;
}

void wl_sorting_rename(WlSorting *self, const char *name, const char *component)
{
    ensure_step(self->renamings, name, wl_name_fold);
    for (guint i = 0; i < self->renamings->len; i++) {
        WlSortingStep *step = g_ptr_array_index(self->renamings, i);
        if (step->component != NULL && wl_name_equal(step->component, name))
            set_component(step, component);
    }
}

void wl_sorting_set_renaming(WlSorting *self, const char *text, const char *component)
{
    set_component(ensure_step(self->renamings, text, wl_name_fold), component);
}
