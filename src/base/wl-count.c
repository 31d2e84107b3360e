#include "base/wl-count.h"

#include "base/wl-format.h"

WlCount wl_count(guint count)
{
    WlCount result;
    g_autofree char *text = wl_format_number(count, 0);
    g_strlcpy(result.text, text, sizeof result.text);
    return result;
}
