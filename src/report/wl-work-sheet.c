#include "report/wl-work-sheet.h"

#include "base/wl-count.h"
#include "base/wl-error.h"
#include "base/wl-format.h"
#include "report/wl-prose.h"
#include "report/wl-text-row.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

#define BOX_SIZE 10
#define BOX_ROOM 20
/* Past this many components, they are set in columns, to keep to one page. */
#define MOST_IN_ONE_COLUMN 14
#define N_COLUMNS 3
#define LONGEST_NAME 80

typedef struct {
    WlDocument *document;
    const WlDueVehicle *vehicle;
    const WlModel *model;
    WlDueVisit visit;
    double after; /* the use until the visit; 0 where none is foreseen */
} Sheet;

/* Tick boxes for the row that follows. They take no height. */
typedef struct {
    WlBlock parent;
    guint count, n_columns;
    double top;
} Boxes;

static double measure_boxes(const WlBlock *block, double width)
{
    return 0;
}

static void draw_boxes(const WlBlock *block, const WlCanvas *canvas, double width, double from,
                       double to)
{
    const Boxes *self = (const Boxes *)block;
    for (guint i = 0; i < self->count; i++)
        cairo_rectangle(canvas->cr, 0.5 + i * width / self->n_columns, self->top, BOX_SIZE,
                        BOX_SIZE);
    wl_ink_use(WL_INK_TEXT, 1, canvas);
    cairo_set_line_width(canvas->cr, 0.9);
    cairo_stroke(canvas->cr);
}

static void free_boxes(WlBlock *block)
{
    g_free(block);
}

static void add_boxes(const Sheet *sheet, guint count, guint n_columns, double top)
{
    static const WlBlockClass class = {measure_boxes, draw_boxes, free_boxes};
    Boxes *self = g_new(Boxes, 1);
    *self = (Boxes){{&class, .keep_with_next = true}, count, n_columns, top};
    wl_document_add_block(sheet->document, &self->parent);
}

static WlTextCell make_cell(const char *text, double size, bool bold, double share)
{
    return (WlTextCell){text, wl_document_get_font(size, bold), .share = share, .ink = WL_INK_TEXT};
}

static char *describe_age(const Sheet *sheet, guint index)
{
    if (wl_set_has(sheet->vehicle->unknown, index))
        return g_strdup(_("Age unknown"));
    g_autofree char *age =
        wl_unit_format_rounded(sheet->model->unit, sheet->vehicle->ages[index] + sheet->after);
    return g_strdup_printf(_("%s since service"), age);
}

static char *describe_wait(const Sheet *sheet, guint index)
{
    const double wait = sheet->visit.left_for[index];
    const double from = sheet->vehicle->result->solution->plans[index].opportunity_age;
    /* It never brings the vehicle in, but is done when something else does. */
    if (isinf(wait) && from > 0) {
        g_autofree char *age = wl_unit_format_rounded(sheet->model->unit, from);
        return g_strdup_printf(_("Until the first visit past %s of use"), age);
    }
    if (isinf(wait))
        return g_strdup(_("Until it fails"));
    if (isnan(wait))
        return g_strdup(_("Cannot be told"));
    const double reading = sheet->vehicle->odometer + sheet->after + wait;
    const double step = pow(10, floor(log10(sheet->model->stage)));
    g_autofree char *text =
        wl_unit_format(sheet->model->unit, isnan(reading) ? wait : round(reading / step) * step);
    return g_strdup_printf(isnan(reading) ? _("For another %s") : _("Until reading %s"), text);
}

static char *describe_work(const Sheet *sheet, guint index)
{
    if (wl_set_has(sheet->visit.failed, index))
        return g_strdup(_("Repair (failed)"));
    if (wl_set_has(sheet->visit.service, index))
        return g_strdup(_("Service"));
    if (!wl_set_has(sheet->visit.perhaps, index))
        return describe_wait(sheet, index);
    const double from = sheet->vehicle->result->solution->plans[index].opportunity_age;
    if (!wl_set_has(sheet->vehicle->unknown, index) || from == 0)
        return g_strdup(_("Optional"));
    g_autofree char *age = wl_unit_format_rounded(sheet->model->unit, from);
    return g_strdup_printf(_("Service if over %s old"), age);
}

static void add_wide_row(const Sheet *sheet, guint index, bool ticked)
{
    g_autofree char *name =
        wl_text_dup_shortened(sheet->model->components[index].name, LONGEST_NAME);
    g_autofree char *work = describe_work(sheet, index);
    g_autofree char *age = describe_age(sheet, index);
    WlTextCell cells[] = {
        make_cell("", WL_BODY_SIZE, false, 1),
        make_cell(name, ticked ? 11 : WL_BODY_SIZE, ticked, 4),
        make_cell(work, ticked ? 11 : WL_BODY_SIZE, false, 3.6),
        make_cell(age, ticked ? 11 : WL_BODY_SIZE, false, 3.2),
    };
    cells[0].width = BOX_ROOM - 8;
    cells[3].ink = WL_INK_DIM_TEXT;
    cells[3].font.alignment = PANGO_ALIGN_RIGHT;
    const double padding = ticked ? 4.5 : 3;
    const WlTextRowLook look = {
        .above = padding, .below = padding, .gap = 8, .rule = 0.6, .rule_ink = WL_INK_GRID};
    if (ticked)
        add_boxes(sheet, 1, 1, padding + 2);
    wl_text_row_add(sheet->document, &look, cells, G_N_ELEMENTS(cells));
}

static void add_narrow_row(const Sheet *sheet, const guint *indexes, guint count, bool ticked)
{
    g_auto(GStrv) texts = g_new0(char *, N_COLUMNS + 1);
    WlTextCell cells[2 * N_COLUMNS];
    for (gsize i = 0; i < N_COLUMNS; i++) {
        if (i < count) {
            g_autofree char *work = describe_work(sheet, indexes[i]);
            g_autofree char *name =
                wl_text_dup_shortened(sheet->model->components[indexes[i]].name, LONGEST_NAME / 2);
            texts[i] = g_strdup_printf(_("%s: %s"), name, work);
        }
        cells[2 * i] = make_cell("", 8, false, 1);
        cells[2 * i].width = ticked ? BOX_ROOM - 5 : 1;
        cells[2 * i + 1] = make_cell(texts[i], ticked ? 8 : 7.5, false, 1);
    }
    if (ticked)
        add_boxes(sheet, count, N_COLUMNS, 2);
    wl_text_row_add(sheet->document, &(WlTextRowLook){.above = 2, .below = 1.5}, cells,
                    G_N_ELEMENTS(cells));
}

static void add_section(const Sheet *sheet, const char *heading, WlSet set, bool ticked)
{
    guint indexes[WL_MAX_COMPONENTS];
    guint count = 0;
    const WlSet turns[] = {set & sheet->visit.failed, set & ~sheet->visit.failed};
    for (guint turn = 0; turn < G_N_ELEMENTS(turns); turn++)
        for (guint i = 0; i < sheet->model->n_components; i++)
            if (wl_set_has(turns[turn], i))
                indexes[count++] = i;
    if (count > 0)
        wl_prose_add_subheading(sheet->document, heading);
    const bool wide = sheet->model->n_components <= MOST_IN_ONE_COLUMN;
    for (guint i = 0; i < count; i += wide ? 1 : N_COLUMNS) {
        if (wide)
            add_wide_row(sheet, indexes[i], ticked);
        else
            add_narrow_row(sheet, indexes + i, MIN(N_COLUMNS, count - i), ticked);
    }
}

static char *describe_reading(const Sheet *sheet)
{
    const WlDueVehicle *vehicle = sheet->vehicle;
    if (isnan(vehicle->odometer))
        return NULL;
    g_autofree char *reading = wl_unit_format(sheet->model->unit, round(vehicle->odometer));
    return g_strdup_printf(vehicle->carried ? _("Estimated reading on the date above: %s.")
                                            : _("Last reading: %s."),
                           reading);
}

static void add_lead(const Sheet *sheet)
{
    const WlDueVehicle *vehicle = sheet->vehicle;
    const WlName group = wl_due_vehicle_get_group(vehicle);
    g_autofree char *name = wl_text_dup_shortened(wl_due_vehicle_get_name(vehicle), LONGEST_NAME);
    g_autofree char *headline =
        group == WL_NO_NAME
            ? g_strdup_printf(_("Vehicle %s"), name)
            : g_strdup_printf(_("Vehicle %s (%s)"), name,
                              wl_names_get(vehicle->result->study->records->groups, group));
    g_autofree char *when = sheet->visit.failed != 0 ? g_strdup(_("In the shop with a failure"))
                                                     : wl_due_vehicle_dup_when(vehicle);
    g_autofree char *reading = describe_reading(sheet);
    g_autofree char *detail = g_strjoin("\n", when, reading, NULL);
    wl_prose_add_lead(sheet->document, headline, detail);
    g_autofree char *caveat = wl_due_vehicle_dup_caveat(vehicle);
    wl_prose_add_caution(sheet->document, caveat);
}

static void add_signature(const Sheet *sheet)
{
    WlTextCell cells[] = {
        make_cell(_("Date"), WL_SMALL_SIZE, false, 2),
        make_cell(sheet->model->unit != WL_UNIT_DAYS ? _("Reading") : "", WL_SMALL_SIZE, false, 2),
        make_cell(_("Hours"), WL_SMALL_SIZE, false, 1.5),
        make_cell(_("Done by"), WL_SMALL_SIZE, false, 3),
    };
    const WlTextRowLook look = {22, .below = 16, .rule = 0.9, .rule_ink = WL_INK_DIM_TEXT};
    wl_text_row_add(sheet->document, &look, cells, G_N_ELEMENTS(cells));
}

static void add_sheet(WlDocument *document, const WlDueVehicle *vehicle, WlSet failed)
{
    Sheet sheet = {document, vehicle, vehicle->result->solution->model,
                   wl_due_vehicle_plan_visit(vehicle, failed)};
    const bool foreseen = isfinite(sheet.visit.after);
    sheet.after = foreseen ? sheet.visit.after : 0;
    if (!foreseen)
        sheet.visit.perhaps = 0;
    add_lead(&sheet);
    add_section(&sheet, _("Do"), sheet.visit.service, true);
    add_section(&sheet, _("Depends on an age that the records lack"), sheet.visit.perhaps, true);
    add_section(&sheet, _("Leave"), ~(sheet.visit.service | sheet.visit.perhaps), false);
    if (foreseen) {
        wl_prose_add_note(document, _("To service a part is to replace it, or to make it as good "
                                      "as new. An inspection does not count."));
        add_signature(&sheet);
    }
    wl_document_end_page(document);
}

WlDocument *wl_work_sheet_new(const WlDueList *list, const WlDueVehicle *vehicle, WlSet failed)
{
    WlDocument *document = wl_document_new(_("Work sheet"), NULL, list->day);
    add_sheet(document, vehicle, failed);
    return document;
}

WlDocument *wl_work_sheet_new_for_due(const WlDueList *list, guint days, GError **error)
{
    g_autofree char *date = wl_format_date(list->day);
    WlDocument *document = NULL;
    for (guint i = 0; i < list->n_vehicles; i++) {
        if (!wl_due_list_is_due_within(list, &list->vehicles[i], days))
            continue;
        if (document == NULL) {
            document = wl_work_sheet_new(list, &list->vehicles[i], 0);
        } else {
            wl_prose_add_title(document, wl_document_get_title(document), "", date);
            add_sheet(document, &list->vehicles[i], 0);
        }
    }
    if (document == NULL)
        g_set_error(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                    ngettext("No vehicle is known to be due within %s day of %s, so there are no "
                             "work sheets.",
                             "No vehicle is known to be due within %s days of %s, so there are no "
                             "work sheets.",
                             days),
                    wl_count(days).text, date);
    return document;
}
