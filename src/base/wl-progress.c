#include "base/wl-progress.h"

#include <glib/gi18n.h>

struct WlProgress {
    const char *_Atomic step;
    _Atomic double fraction;
    _Atomic bool cancelled;
};

WlProgress *wl_progress_new(void)
{
    WlProgress *self = g_atomic_rc_box_new0(WlProgress);
    self->step = "";
    return self;
}

WlProgress *wl_progress_ref(WlProgress *self)
{
    return g_atomic_rc_box_acquire(self);
}

void wl_progress_unref(WlProgress *self)
{
    g_atomic_rc_box_release(self);
}

void wl_progress_report(WlProgress *self, const char *step, double fraction)
{
    if (self == NULL)
        return;
    self->step = step;
    self->fraction = CLAMP(fraction, 0.0, 1.0);
}

bool wl_progress_is_cancelled(const WlProgress *self)
{
    return self != NULL && self->cancelled;
}

bool wl_progress_check(const WlProgress *self, GError **error)
{
    if (!wl_progress_is_cancelled(self))
        return true;
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _("The work was cancelled."));
    return false;
}

void wl_progress_cancel(WlProgress *self)
{
    self->cancelled = true;
}

const char *wl_progress_get_step(const WlProgress *self)
{
    return self->step;
}

double wl_progress_get_fraction(const WlProgress *self)
{
    return self->fraction;
}
