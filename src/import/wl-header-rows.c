#include "import/wl-header-rows.h"

#include "import/wl-header.h"

/* How much a name tells: a role, a unit, a currency. */
static guint weigh(const char *name)
{
    const WlHeader header = wl_header_parse(name);
    return wl_header_is_known(&header) ? 2 + (header.measure != NULL) + (header.currency != NULL)
                                       : 0;
}

/* `heading` is the nearest upper cell at or left of the column, as a merged cell is saved. */
static char *join_cells(const char *heading, const char *upper, const char *lower)
{
    if (*lower == '\0')
        return g_strdup(upper);
    g_autofree char *both = g_strstrip(g_strjoin(" ", heading, lower, NULL));
    if (weigh(both) > 0 || (weigh(lower) == 0 && weigh(upper) == 0))
        return g_steal_pointer(&both);
    /* Under "Cost", "km" would be no meter. */
    const WlHeader header = wl_header_parse(upper);
    const bool is_unit = wl_measure_find(lower) != NULL && header.ranks[WL_FIELD_COST] != 0;
    return g_strdup(weigh(lower) > 0 && !is_unit ? lower : upper);
}

static bool could_be_record(const char *const *cells, guint width)
{
    for (guint column = 0; column < width; column++) {
        /* The only digits in a header are those of a scale, as in "1000 km". */
        if (strpbrk(cells[column], "0123456789") != NULL &&
            (wl_header_parse(cells[column]).scale == 1 ||
             g_ascii_isdigit(cells[column][strlen(cells[column]) - 1])))
            return true;
    }
    return false;
}

GStrv wl_header_rows_join(const char *const *upper, const char *const *lower, guint width)
{
    if (could_be_record(upper, width) || could_be_record(lower, width))
        return NULL;
    g_auto(GStrv) names = g_new0(char *, width + 1);
    const char *heading = "";
    guint upper_weight = 0;
    guint lower_weight = 0;
    guint joined_weight = 0;
    for (guint column = 0; column < width; column++) {
        heading = *upper[column] != '\0' ? upper[column] : heading;
        names[column] = join_cells(heading, upper[column], lower[column]);
        upper_weight += weigh(upper[column]);
        lower_weight += weigh(lower[column]);
        joined_weight += weigh(names[column]);
    }
    return joined_weight > MAX(upper_weight, lower_weight) ? g_steal_pointer(&names) : NULL;
}
