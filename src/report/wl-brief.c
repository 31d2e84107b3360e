#include "report/wl-brief.h"

static void clear_item(gpointer data)
{
    WlBriefItem *item = data;
    g_free(item->text);
    g_free(item->detail);
    g_clear_pointer(&item->listing, wl_listing_unref);
    g_clear_pointer(&item->chart, wl_chart_free);
}

WlBrief *wl_brief_new(void)
{
    WlBrief *self = g_new(WlBrief, 1);
    self->items = g_array_new(FALSE, FALSE, sizeof(WlBriefItem));
    g_array_set_clear_func(self->items, clear_item);
    return self;
}

void wl_brief_free(WlBrief *self)
{
    g_array_unref(self->items);
    g_free(self);
}

static void take_item(WlBrief *self, WlBriefItem item)
{
    if (item.listing != NULL || item.chart != NULL || (item.text != NULL && *item.text != '\0'))
        g_array_append_val(self->items, item);
    else
        clear_item(&item);
}

void wl_brief_take_lead(WlBrief *self, char *headline, char *detail)
{
    take_item(self, (WlBriefItem){.kind = WL_BRIEF_LEAD, .text = headline, .detail = detail});
}

void wl_brief_take_text(WlBrief *self, WlBriefKind kind, char *text)
{
    g_assert(kind != WL_BRIEF_LISTING && kind != WL_BRIEF_CHART);
    take_item(self, (WlBriefItem){.kind = kind, .text = text});
}

void wl_brief_take_listing(WlBrief *self, WlListing *listing)
{
    take_item(self, (WlBriefItem){.kind = WL_BRIEF_LISTING, .listing = listing});
}

void wl_brief_take_chart(WlBrief *self, WlChart *chart)
{
    take_item(self, (WlBriefItem){.kind = WL_BRIEF_CHART, .chart = chart});
}

void wl_brief_add_text(WlBrief *self, WlBriefKind kind, const char *text)
{
    wl_brief_take_text(self, kind, g_strdup(text));
}

void wl_brief_add_cautions(WlBrief *self, const GPtrArray *sentences)
{
    for (guint i = 0; sentences != NULL && i < sentences->len; i++)
        wl_brief_add_text(self, WL_BRIEF_CAUTION, g_ptr_array_index(sentences, i));
}
