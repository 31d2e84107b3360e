/* How many threads to work with. */
#pragma once

#include <glib.h>

#define WL_MOST_THREADS 256

/* 0 asks for one on every core. */
static inline guint wl_threads_count(guint asked)
{
    return asked > 0 ? MIN(asked, WL_MOST_THREADS) : g_get_num_processors();
}
