#include "policy/wl-model.h"

#include "fleet/wl-names.h"

WlModel *wl_model_new(WlUnit unit)
{
    WlModel *self = g_new0(WlModel, 1);
    self->unit = unit;
    return self;
}

WlModel *wl_model_copy(const WlModel *self)
{
    return wl_model_copy_subset(self, G_MAXUINT64);
}

WlModel *wl_model_copy_subset(const WlModel *self, WlSet kept)
{
    WlModel *copy = g_memdup2(self, sizeof *self);
    copy->currency = g_strdup(self->currency);
    copy->n_components = 0;
    copy->components = NULL;
    for (guint i = 0; i < self->n_components; i++)
        if (wl_set_has(kept, i))
            wl_model_add(copy, &self->components[i]);
    return copy;
}

void wl_model_free(WlModel *self)
{
    if (self == NULL)
        return;
    for (guint i = 0; i < self->n_components; i++)
        g_free(self->components[i].name);
    g_free(self->components);
    g_free(self->currency);
    g_free(self);
}

void wl_model_add(WlModel *self, const WlModelComponent *component)
{
    g_return_if_fail(self->n_components < WL_MAX_COMPONENTS);

    /* Copied first, since it may be one of the model's own, which are about to move. */
    WlModelComponent copy = *component;
    copy.name = g_strdup(component->name);
    self->components = g_renew(WlModelComponent, self->components, self->n_components + 1);
    self->components[self->n_components++] = copy;
}

int wl_model_find(const WlModel *self, const char *name)
{
    for (guint i = 0; i < self->n_components; i++)
        if (wl_name_equal(self->components[i].name, name))
            return (int)i;
    return -1;
}
