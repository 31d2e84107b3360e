#include "base/wl-error.h"

G_DEFINE_QUARK(wl - error - quark, wl_error)
