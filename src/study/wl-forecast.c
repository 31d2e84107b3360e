#include "study/wl-forecast.h"

#include "base/wl-error.h"
#include "base/wl-threads.h"
#include "study/wl-forecast-trip.h"

#include <glib/gi18n.h>
#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

/* Of 20 k - 1 runs, one more falls between the kth lowest and the kth highest 9 times in 10. */
#define RUNS_A_RANK 20
#define MOST_RANK 20
#define VEHICLE_MONTHS_A_RANK 120000 /* large fleets get fewer runs */
#define BOUNDED_WEIGHT 2             /* such a policy is slower to ask */
#define MOST_STAGES 1e6

typedef struct {
    const WlDueVehicle *vehicle;
    guint group;
} Member;

typedef struct {
    WlForecast *forecast;
    GArray *members;
    GPtrArray *groups;
    double month_ends[WL_FORECAST_MOST_MONTHS];
    double *sums; /* by run, then as the forecast's bands are */
} Runs;

static void runs_clear(Runs *runs)
{
    g_array_unref(runs->members);
    g_ptr_array_unref(runs->groups);
    g_free(runs->sums);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Runs, runs_clear)

guint wl_forecast_count_measures(const WlForecast *self)
{
    return WL_FORECAST_COMPONENT_JOBS + self->components->len;
}

static gsize locate(const WlForecast *self, WlForecastPlan plan, guint month, guint measure)
{
    return ((gsize)plan * (self->n_months + 1) + month) * wl_forecast_count_measures(self) +
           measure;
}

static gsize count_bands(const WlForecast *self)
{
    return locate(self, WL_N_FORECAST_PLANS, 0, 0);
}

WlBand wl_forecast_get(const WlForecast *self, WlForecastPlan plan, guint month, guint measure)
{
    g_assert(month <= self->n_months && measure < wl_forecast_count_measures(self));
    return self->bands[locate(self, plan, month, measure)];
}

static int compare_jobs(gconstpointer first, gconstpointer second, gpointer data)
{
    const WlForecast *self = data;
    const WlBand *jobs =
        self->bands + locate(self, WL_FORECAST_POLICY, self->n_months, WL_FORECAST_COMPONENT_JOBS);
    const double difference = jobs[*(const guint *)second].mean - jobs[*(const guint *)first].mean;
    return (difference > 0) - (difference < 0);
}

guint *wl_forecast_dup_busiest_first(const WlForecast *self)
{
    guint *order = g_new(guint, self->components->len);
    for (guint i = 0; i < self->components->len; i++)
        order[i] = i;
    g_qsort_with_data(order, (int)self->components->len, sizeof(guint), compare_jobs,
                      (gpointer)self);
    return order;
}

guint32 wl_forecast_get_month_start(const WlForecast *self, guint month)
{
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, self->day);
    g_date_add_months(&date, month);
    return g_date_get_julian(&date);
}

static void add_once(GPtrArray *texts, const char *text)
{
    if (!g_ptr_array_find_with_equal_func(texts, text, g_str_equal, NULL))
        g_ptr_array_add(texts, g_strdup(text));
}

static guint find_group(Runs *runs, const WlResult *result, WlNames *names)
{
    for (guint i = 0; i < runs->groups->len; i++)
        if (((const WlForecastGroup *)runs->groups->pdata[i])->result == result)
            return i;
    WlForecastGroup *group = wl_forecast_group_new(result, names);
    g_ptr_array_add(runs->groups, group);
    for (guint i = 0; i < result->solution->model->n_components; i++)
        if (!group->parts[i].life_uncertain)
            add_once(runs->forecast->taken_as_exact, wl_names_get(names, group->parts[i].place));
    for (guint i = 0; i < result->study->assumptions->len; i++)
        add_once(runs->forecast->assumptions, result->study->assumptions->pdata[i]);
    return runs->groups->len - 1;
}

static bool gather_vehicles(Runs *runs, const WlDueList *due, GError **error)
{
    WlForecast *self = runs->forecast;
    g_autoptr(WlNames) names = wl_names_new();
    for (guint i = 0; i < due->n_vehicles; i++) {
        const WlDueVehicle *vehicle = &due->vehicles[i];
        const WlStudy *study = vehicle->result->study;
        const char *name = wl_names_get(study->records->vehicles, vehicle->vehicle);
        if (vehicle->dormant) {
            g_ptr_array_add(self->dormant, g_strdup(name));
            continue;
        }
        if (isnan(vehicle->daily_use)) {
            g_ptr_array_add(self->left_out, g_strdup(name));
            continue;
        }
        const double use = vehicle->daily_use * runs->month_ends[self->n_months - 1];
        if (use / vehicle->result->solution->model->stage > MOST_STAGES) {
            g_set_error(error, WL_ERROR, WL_ERROR_TOO_LARGE,
                        _("Vehicle “%s” would run over a million stages in that time. Check its "
                          "readings, or choose a longer stage or fewer months."),
                        name);
            return false;
        }
        Member member = {vehicle, find_group(runs, vehicle->result, names)};
        g_array_append_val(runs->members, member);
        self->n_unknown_ages += (guint)__builtin_popcountll(vehicle->unknown);
        self->n_stale += vehicle->stale;
        if (self->currency == NULL)
            self->currency = g_strdup(study->currency);
    }
    for (WlName name = 0; name < wl_names_get_count(names); name++)
        g_ptr_array_add(self->components, g_strdup(wl_names_get(names, name)));
    self->n_vehicles = runs->members->len;
    if (self->n_vehicles == 0)
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("A forecast needs to know how much the vehicles are used, and no "
                              "vehicle has enough dated readings. Import or record readings on "
                              "different dates for each vehicle."));
    return self->n_vehicles > 0;
}

static guint count_runs(const Runs *runs)
{
    guint weight = 0;
    for (guint i = 0; i < runs->members->len; i++) {
        const WlResult *result = g_array_index(runs->members, Member, i).vehicle->result;
        weight += result->solution->method == WL_METHOD_EXACT ? 1 : BOUNDED_WEIGHT;
    }
    const guint rank = VEHICLE_MONTHS_A_RANK / runs->forecast->n_months / MAX(weight, 1);
    return CLAMP(rank, 1, MOST_RANK) * RUNS_A_RANK - 1;
}

static void run_fleet(const Runs *runs, guint64 seed, WlForecastMemo *memo, double *sums,
                      const WlProgress *progress)
{
    const WlForecast *self = runs->forecast;
    g_autofree WlForecastTruth *truths =
        g_new(WlForecastTruth, (gsize)runs->groups->len * WL_MAX_COMPONENTS);
    for (gsize i = 0; i < runs->groups->len; i++)
        wl_forecast_group_draw_truths(runs->groups->pdata[i], seed, truths + i * WL_MAX_COMPONENTS);

    for (guint i = 0; i < runs->members->len && !wl_progress_is_cancelled(progress); i++) {
        const Member *member = &g_array_index(runs->members, Member, i);
        const WlForecastTrip trip = {
            .vehicle = member->vehicle,
            .group = runs->groups->pdata[member->group],
            .truths = truths + (gsize)member->group * WL_MAX_COMPONENTS,
            .seed = wl_random_branch(seed, member->vehicle->vehicle),
            .n_months = self->n_months,
            .n_measures = wl_forecast_count_measures(self),
            .month_ends = runs->month_ends,
            .memo = memo,
        };
        for (WlForecastPlan plan = 0; plan < WL_N_FORECAST_PLANS; plan++)
            wl_forecast_trip_run(&trip, plan, sums + locate(self, plan, 0, 0));
    }
    for (WlForecastPlan plan = 0; plan < WL_N_FORECAST_PLANS; plan++)
        for (guint month = 0; month < self->n_months; month++)
            for (guint measure = 0; measure < wl_forecast_count_measures(self); measure++)
                sums[locate(self, plan, self->n_months, measure)] +=
                    sums[locate(self, plan, month, measure)];
}

static void simulate(Runs *runs, const WlForecastOptions *options, WlProgress *progress)
{
    const WlForecast *self = runs->forecast;
    runs->sums = g_new0(double, self->n_runs *count_bands(self));
    const guint threads = wl_threads_count(options->threads);
#pragma omp parallel num_threads(MIN(threads, RUNS_A_RANK))
    {
        WlForecastMemo *memo = wl_forecast_memo_new();
#pragma omp for schedule(dynamic)
        for (guint run = 0; run < self->n_runs; run++) {
            wl_progress_report(progress, _("Forecasting"), (double)run / self->n_runs);
            run_fleet(runs, wl_random_branch(options->seed, run), memo,
                      runs->sums + run * count_bands(self), progress);
        }
        g_free(memo);
    }
}

/* Sorts `values`. */
static WlBand make_band(double *values, guint n_runs)
{
    const guint rank = (n_runs + 1) / RUNS_A_RANK;
    gsl_sort(values, 1, n_runs);
    return (WlBand){gsl_stats_mean(values, 1, n_runs), values[rank - 1], values[n_runs - rank]};
}

static void find_savings(const Runs *runs)
{
    WlForecast *self = runs->forecast;
    double saved[MOST_RANK * RUNS_A_RANK] = {0}, sorted[MOST_RANK * RUNS_A_RANK];
    for (guint month = 0; month < self->n_months; month++) {
        for (guint run = 0; run < self->n_runs; run++) {
            const double *sums = runs->sums + run * count_bands(self);
            saved[run] += sums[locate(self, WL_FORECAST_CURRENT, month, WL_FORECAST_COST)] -
                          sums[locate(self, WL_FORECAST_POLICY, month, WL_FORECAST_COST)];
            sorted[run] = saved[run];
        }
        self->saved_by[month] = make_band(sorted, self->n_runs);
    }
    self->saving = self->saved_by[self->n_months - 1];
}

/* It lasts from today until the policy has first cost no more than today's practice. */
static WlCatchUp find_catch_up(const WlForecast *self)
{
    WlCatchUp catch_up = {0};
    for (guint month = 0; month < self->n_months; month++) {
        const WlBand saved = self->saved_by[month];
        if (saved.mean >= 0) {
            catch_up.repaid_in = month > 0 ? month + 1 : 0;
            break;
        }
        if (-saved.mean > catch_up.cost.mean)
            catch_up = (WlCatchUp){month + 1, {-saved.mean, 0 - saved.high, 0 - saved.low}, 0};
    }
    return catch_up;
}

static void summarise(const Runs *runs)
{
    WlForecast *self = runs->forecast;
    const gsize n_bands = count_bands(self);
    self->bands = g_new(WlBand, n_bands);
    for (gsize band = 0; band < n_bands; band++) {
        double values[MOST_RANK * RUNS_A_RANK] = {0};
        for (guint run = 0; run < self->n_runs; run++)
            values[run] = runs->sums[run * n_bands + band];
        self->bands[band] = make_band(values, self->n_runs);
    }
    find_savings(runs);
    self->catch_up = find_catch_up(self);
}

WlForecast *wl_forecast_new(const WlDueList *due, const WlForecastOptions *options,
                            WlProgress *progress, GError **error)
{
    g_return_val_if_fail(options->months <= WL_FORECAST_MOST_MONTHS, NULL);
    g_autoptr(WlForecast) self = g_new0(WlForecast, 1);
    self->day = due->day;
    self->n_months = options->months > 0 ? options->months : WL_FORECAST_USUAL_MONTHS;
    self->left_out = g_ptr_array_new_with_free_func(g_free);
    self->dormant = g_ptr_array_new_with_free_func(g_free);
    self->components = g_ptr_array_new_with_free_func(g_free);
    self->taken_as_exact = g_ptr_array_new_with_free_func(g_free);
    self->assumptions = g_ptr_array_new_with_free_func(g_free);
    self->warnings = g_ptr_array_new_with_free_func(g_free);

    g_auto(Runs) runs = {
        .forecast = self,
        .members = g_array_new(FALSE, FALSE, sizeof(Member)),
        .groups = g_ptr_array_new_with_free_func((GDestroyNotify)wl_forecast_group_free),
    };
    for (guint month = 0; month < self->n_months; month++)
        runs.month_ends[month] = wl_forecast_get_month_start(self, month + 1) - due->day;
    if (!gather_vehicles(&runs, due, error))
        return NULL;

    self->n_runs = count_runs(&runs);
    simulate(&runs, options, progress);
    if (!wl_progress_check(progress, error))
        return NULL;
    summarise(&runs);
    wl_due_list_add_fleet_cautions(due, self->warnings);
    wl_forecast_add_warnings(self);
    return g_steal_pointer(&self);
}

void wl_forecast_free(WlForecast *self)
{
    g_free(self->currency);
    g_ptr_array_unref(self->left_out);
    g_ptr_array_unref(self->dormant);
    g_ptr_array_unref(self->components);
    g_ptr_array_unref(self->taken_as_exact);
    g_ptr_array_unref(self->warnings);
    g_ptr_array_unref(self->assumptions);
    g_free(self->bands);
    g_free(self);
}
