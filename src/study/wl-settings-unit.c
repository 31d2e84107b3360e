/* Keeps typed ages meaningful when a project's unit changes. */
#include "study/wl-settings.h"

#include <math.h>

static void scale_life(WlLife *life, double factor)
{
    if (life->family == WL_FAMILY_LOGNORMAL) {
        life->lognormal.mu += log(factor);
        return;
    }
    const guint first_age = life->family == WL_FAMILY_WEIBULL ? 1 : 0;
    for (guint i = first_age; i < wl_family_get_n_parameters(life->family); i++)
        life->parameters[i] *= factor;
}

static void scale_curve(WlCurve *curve, double factor)
{
    curve->from *= factor;
    curve->to *= factor;
    if (curve->form == WL_FORM_LINEAR || curve->form == WL_FORM_EXPONENTIAL)
        curve->b /= factor;
    else if (curve->form == WL_FORM_LOGARITHMIC)
        curve->a -= curve->b * log(factor);
    else if (curve->form == WL_FORM_POWER)
        curve->a /= pow(factor, curve->b);
    else if (curve->form == WL_FORM_HYPERBOLIC)
        curve->b *= factor;
}

/* `factor` is NAN where the units do not convert. Zero is the same in any unit. */
static void change_age(WlSettings *self, double *age, double unset, double factor)
{
    if (!(*age > 0))
        return;
    *age = isnan(factor) ? unset : *age * factor;
    self->ages_cleared |= isnan(factor);
}

static void change_component(WlSettings *self, WlComponentSettings *component, double factor)
{
    change_age(self, &component->max_age, 0, factor);
    change_age(self, &component->current_interval, NAN, factor);
    change_age(self, &component->location, NAN, factor);
    if (component->has_life && isnan(factor)) {
        component->has_life = false;
        self->ages_cleared = true;
    } else if (component->has_life) {
        scale_life(&component->life, factor);
    }
    for (WlQuantity which = 0; which < WL_N_QUANTITIES; which++) {
        if (!component->has_curve[which] || component->curves[which].form == WL_FORM_CONSTANT)
            continue;
        if (isnan(factor)) {
            component->has_curve[which] = false;
            self->ages_cleared = true;
        } else {
            scale_curve(&component->curves[which], factor);
        }
    }
}

void wl_settings_change_unit(WlSettings *self, WlUnit unit)
{
    if (unit == self->unit)
        return;
    const double factor = wl_unit_get_factor(self->unit, unit);
    self->unit = unit;
    change_age(self, &self->stage, 0, factor);
    change_age(self, &self->yearly_use, NAN, factor);
    change_age(self, &self->fit.location, 0, factor);
    for (guint i = 0; i < self->components->len; i++)
        change_component(self, g_ptr_array_index(self->components, i), factor);
}
