#include "support/wl-simulated-fleet.h"

#include <gsl/gsl_randist.h>

#define DAYS_PER_YEAR 365.25
#define DAILY_USE_SPREAD 0.2
#define INTERVAL_SPREAD 0.03
#define COST_SIGMA 0.12
#define HOURS_SIGMA 0.15
#define MAX_DAYS_SINCE_READING 7

typedef struct {
    gsl_rng *random;
    WlRecords *records;
    WlRecord first_row;
    double daily_km;
    double last_odometer;
} Vehicle;

WlSimulatedSpec wl_simulated_spec_get_sample(void)
{
    static const WlSimulatedComponent components[] = {
        {"Brakes", 3.6, 68000, 0, 60000, {1150, 0.006}, {380, 0.002}, {3.0, 0.00002}},
        {"Clutch", 2.2, 58000, 35000, 90000, {2100, 0.007}, {760, 0.003}, {5.0, 0.00002}},
        {"Air compressor", 3.0, 98000, 0, 75000, {1400, 0.005}, {480, 0.002}, {3.5, 0.000015}},
        {"Doors", 1.0, 110000, 0, 0, {320, 0.0005}, {0, 0}, {2.0, 0.000004}},
    };
    static const WlSimulatedGroup groups[] = {
        {"Standard", 40, 101, 200},
        {"Articulated", 20, 201, 170},
    };
    GDate last_day;
    g_date_clear(&last_day, 1);
    g_date_set_dmy(&last_day, 18, G_DATE_DECEMBER, 2026);
    return (WlSimulatedSpec){.components = components,
                             .n_components = G_N_ELEMENTS(components),
                             .groups = groups,
                             .n_groups = G_N_ELEMENTS(groups),
                             .years = 8,
                             .last_day = g_date_get_julian(&last_day),
                             .seed = 3};
}

WlSimulatedSpec wl_simulated_spec_get_trucks(void)
{
    static const WlSimulatedComponent components[] = {
        {"Oil and filters", 4.5, 55000, 0, 30000, {2400, 0}, {380, 0}, {1.5, 0}},
        {"Front brakes", 3.6, 110000, 0, 90000, {1100, 0}, {620, 0}, {3, 0}},
        {"Rear brakes", 3.2, 140000, 0, 120000, {1500, 0}, {880, 0}, {4, 0}},
        {"Steer tyres", 3.9, 150000, 0, 120000, {1500, 0}, {1150, 0}, {1.5, 0}},
        {"Drive tyres", 4.2, 260000, 0, 240000, {4300, 0}, {3600, 0}, {3, 0}},
        {"Belts", 3.0, 190000, 0, 150000, {420, 0}, {160, 0}, {1.5, 0}},
        {"Batteries", 2.6, 230000, 0, 240000, {640, 0}, {560, 0}, {0.8, 0}},
        {"Alternator", 2.2, 330000, 0, 0, {900, 0}, {0, 0}, {2, 0}},
        {"Water pump", 2.8, 380000, 0, 300000, {1700, 0}, {750, 0}, {4.5, 0}},
        {"Clutch", 3.1, 480000, 0, 450000, {3900, 0}, {2500, 0}, {10, 0}},
        {"Air dryer", 2.4, 210000, 0, 180000, {700, 0}, {240, 0}, {1.2, 0}},
        {"Wiring", 0.9, 160000, 0, 0, {350, 0}, {0, 0}, {2.5, 0}},
    };
    static const WlSimulatedGroup groups[] = {
        {"Long haul", 40, 301, 400},
        {"Regional", 20, 401, 280},
    };
    WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    spec.components = components;
    spec.n_components = G_N_ELEMENTS(components);
    spec.groups = groups;
    spec.n_groups = G_N_ELEMENTS(groups);
    spec.seed = 1;
    return spec;
}

static double draw_near(gsl_rng *random, double middle, double spread)
{
    return middle * gsl_ran_flat(random, 1 - spread, 1 + spread);
}

/* Lognormal about the line, which is its mean. */
static double draw_on_line(gsl_rng *random, WlSimulatedLine line, double age, double sigma)
{
    return (line.base + line.per_km * age) * gsl_ran_lognormal(random, -sigma * sigma / 2, sigma);
}

static WlRecord make_row(const Vehicle *vehicle, WlKind kind, double odometer)
{
    WlRecord row = vehicle->first_row;
    row.kind = kind;
    row.odometer = odometer;
    row.date += (guint32)round(odometer / vehicle->daily_km);
    row.notes = NULL;
    return row;
}

/* Returns the part's age at the last reading. */
static double run_component(const Vehicle *vehicle, const WlSimulatedComponent *component,
                            WlName name)
{
    gsl_rng *random = vehicle->random;
    for (double renewed = 0;;) {
        /* No part fails on the day it was fitted, which would read as one visit. */
        const double life =
            fmax(component->location + gsl_ran_weibull(random, component->scale, component->shape),
                 vehicle->daily_km + 1);
        const double due = component->interval > 0
                               ? draw_near(random, component->interval, INTERVAL_SPREAD)
                               : INFINITY;
        const double age = round(fmin(life, due));
        if (renewed + age > vehicle->last_odometer)
            return vehicle->last_odometer - renewed;
        renewed += age;

        const bool failed = life < due;
        const WlSimulatedLine cost =
            failed ? component->corrective_cost : component->preventive_cost;
        WlRecord row = make_row(vehicle, failed ? WL_KIND_CORRECTIVE : WL_KIND_PREVENTIVE, renewed);
        row.component = name;
        row.cost = round(100 * draw_on_line(random, cost, age, COST_SIGMA)) / 100;
        row.hours = round(10 * draw_on_line(random, component->hours, age, HOURS_SIGMA)) / 10;
        wl_records_add(vehicle->records, &row);
    }
}

static void run_vehicle(WlSimulatedFleet *self, const WlSimulatedSpec *spec,
                        const WlSimulatedGroup *group, guint number, gsl_rng *random)
{
    Vehicle vehicle = {.random = random, .records = self->records, .first_row = wl_record_blank()};
    vehicle.daily_km = draw_near(random, group->daily_km, DAILY_USE_SPREAD);
    const guint32 days = (guint32)(spec->years * DAYS_PER_YEAR * gsl_ran_flat(random, 0.5, 1));
    const guint32 days_since_reading = gsl_rng_uniform_int(random, MAX_DAYS_SINCE_READING);
    vehicle.last_odometer = round(days * vehicle.daily_km);

    g_autofree char *name = g_strdup_printf("%u", number);
    WlRecord *first = &vehicle.first_row;
    first->vehicle = wl_names_add(self->records->vehicles, name);
    first->group = wl_names_add(self->records->groups, group->name);
    first->kind = WL_KIND_NEW;
    first->date = spec->last_day - days_since_reading - days;
    first->odometer = 0;
    first->notes = "Simulated vehicle";
    wl_records_add(self->records, first);

    for (guint component = 0; component < spec->n_components; component++)
        self->final_ages[first->vehicle * spec->n_components + component] =
            run_component(&vehicle, &spec->components[component], component);
    const WlRecord reading = make_row(&vehicle, WL_KIND_READING, vehicle.last_odometer);
    wl_records_add(self->records, &reading);
}

static int order_rows(const void *first_row, const void *second_row)
{
    const WlRecord *first = first_row, *second = second_row;
    if (first->date != second->date)
        return first->date < second->date ? -1 : 1;
    if (first->vehicle != second->vehicle)
        return first->vehicle < second->vehicle ? -1 : 1;
    return (first->odometer > second->odometer) - (first->odometer < second->odometer);
}

WlSimulatedFleet *wl_simulated_fleet_new(const WlSimulatedSpec *spec)
{
    WlSimulatedFleet *self = g_new(WlSimulatedFleet, 1);
    self->records = wl_records_new(WL_UNIT_KM);
    self->records->currency = g_strdup("$");
    for (guint component = 0; component < spec->n_components; component++)
        wl_names_add(self->records->components, spec->components[component].name);
    gsize n_vehicles = 0;
    for (guint group = 0; group < spec->n_groups; group++)
        n_vehicles += spec->groups[group].n_vehicles;
    self->final_ages = g_new(double, n_vehicles * spec->n_components);

    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(random, spec->seed);
    for (const WlSimulatedGroup *group = spec->groups; group < spec->groups + spec->n_groups;
         group++) {
        for (guint index = 0; index < group->n_vehicles; index++)
            run_vehicle(self, spec, group, group->first_number + index, random);
    }
    gsl_rng_free(random);

    g_array_sort(self->records->rows, order_rows);
    for (guint index = 0; index < self->records->rows->len; index++)
        g_array_index(self->records->rows, WlRecord, index).line = index + 2;
    return self;
}

void wl_simulated_fleet_free(WlSimulatedFleet *self)
{
    wl_records_unref(self->records);
    g_free(self->final_ages);
    g_free(self);
}

static void append_number(GString *csv, const char *format, double number)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    if (!isnan(number))
        g_string_append(csv, g_ascii_formatd(text, sizeof text, format, number));
    g_string_append_c(csv, ',');
}

char *wl_simulated_fleet_dup_csv(const WlSimulatedFleet *self)
{
    const WlRecords *records = self->records;
    GString *csv =
        g_string_new("vehicle,group,date,odometer (km),component,kind,cost ($),hours,notes\n");
    for (guint index = 0; index < records->rows->len; index++) {
        const WlRecord *row = wl_records_get(records, index);
        GDate date;
        g_date_clear(&date, 1);
        g_date_set_julian(&date, row->date);
        g_string_append_printf(csv, "%s,%s,%04d-%02d-%02d,",
                               wl_names_get(records->vehicles, row->vehicle),
                               wl_names_get(records->groups, row->group), g_date_get_year(&date),
                               g_date_get_month(&date), g_date_get_day(&date));
        append_number(csv, "%.0f", row->odometer);
        g_string_append_printf(csv, "%s,%s,", wl_names_get(records->components, row->component),
                               wl_kind_get_key(row->kind));
        append_number(csv, "%.2f", row->cost);
        append_number(csv, "%.1f", row->hours);
        g_string_append_printf(csv, "%s\n", row->notes != NULL ? row->notes : "");
    }
    return g_string_free(csv, FALSE);
}
