#include "import/wl-reserve.h"

#include <sys/mman.h>

#define HUGE_PAGE ((gsize)2 << 20)

/* Only advice: where the system declines it, nothing changes. */
static void prefer_huge_pages(char *start, gsize size)
{
#ifdef MADV_HUGEPAGE
    const gsize skipped = -(guintptr)start % HUGE_PAGE;
    if (size >= skipped + HUGE_PAGE)
        madvise(start + skipped, (size - skipped) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#endif
}

void wl_reserve_text(GString *text, gsize length)
{
    const gsize used = text->len;
    g_string_truncate(g_string_set_size(text, MAX(used, length)), used);
    prefer_huge_pages(text->str, length);
}

void wl_reserve_array(GArray *array, guint length)
{
    const guint used = array->len;
    g_array_set_size(array, MAX(used, length));
    g_array_set_size(array, used);
    prefer_huge_pages(array->data, (gsize)length * g_array_get_element_size(array));
}
