/* The saved form is a checksum, a Header, the plans and the policy's own bytes, all as they lie in
 * memory. It is a cache: whatever does not match is solved again. */
#include "policy/wl-solution-private.h"

#include "policy/wl-bounded.h"
#include "policy/wl-exact.h"

/* Raise it whenever the same model would give another grid or other results. */
#define FORMAT_VERSION 2
#define DIGEST_LENGTH 64

typedef struct {
    char fingerprint[DIGEST_LENGTH];
    guint64 method;
    double stage, cost_per_unit, lower_bound, upper_bound, seconds;
    WlStrategy strategies[WL_N_STRATEGIES];
} Header;

static void digest_numbers(GChecksum *digest, const double *numbers, gsize size)
{
    g_checksum_update(digest, (const guchar *)numbers, (gssize)size);
}

static void digest_curve(GChecksum *digest, const WlCurve *curve)
{
    const double numbers[] = {curve->form, curve->a, curve->b, curve->from, curve->to};
    digest_numbers(digest, numbers, sizeof numbers);
}

char *wl_solution_dup_fingerprint(const WlModel *model, const WlSolveOptions *options)
{
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA256);
    const double format[] = {FORMAT_VERSION, sizeof(Header), sizeof(WlComponentPlan)};
    const double vehicle[] = {model->stage, model->downtime_cost_per_hour, model->visit_cost,
                              model->downtime};
    const double asked[] = {options->method,       options->published_probabilities,
                            options->optimal_only, options->coarse,
                            options->skip_proof,   options->fix_window ? options->window : -1};
    digest_numbers(digest, format, sizeof format);
    digest_numbers(digest, vehicle, sizeof vehicle);
    digest_numbers(digest, asked, sizeof asked);
    g_checksum_update(digest, (const guchar *)&options->seed, sizeof options->seed);

    for (guint i = 0; i < model->n_components; i++) {
        const WlModelComponent *component = &model->components[i];
        const double numbers[] = {component->life.family, component->breakdown_cost,
                                  component->max_age, component->current_interval};
        digest_numbers(digest, numbers, sizeof numbers);
        digest_numbers(digest, component->life.parameters,
                       wl_family_get_n_parameters(component->life.family) * sizeof(double));
        digest_curve(digest, &component->corrective_cost);
        digest_curve(digest, &component->preventive_cost);
        digest_curve(digest, &component->hours);
    }
    return g_strdup(g_checksum_get_string(digest));
}

static char *dup_checksum(const guint8 *saved, gsize size)
{
    return g_compute_checksum_for_data(G_CHECKSUM_SHA256, saved + DIGEST_LENGTH,
                                       size - DIGEST_LENGTH);
}

GBytes *wl_solution_save(const WlSolution *self)
{
    g_autoptr(GBytes) policy = self->policy->class->save(self->policy);
    gsize plans_size = self->model->n_components * sizeof *self->plans;
    gsize plans_at = DIGEST_LENGTH + sizeof(Header), policy_at = plans_at + plans_size;
    gsize size = policy_at + g_bytes_get_size(policy);
    guint8 *saved = g_malloc0(size);

    Header header = {.method = self->method,
                     .stage = self->model->stage,
                     .cost_per_unit = self->cost_per_unit,
                     .lower_bound = self->lower_bound,
                     .upper_bound = self->upper_bound,
                     .seconds = self->seconds};
    memcpy(header.fingerprint, self->fingerprint, DIGEST_LENGTH);
    memcpy(header.strategies, self->strategies, sizeof header.strategies);
    memcpy(saved + DIGEST_LENGTH, &header, sizeof header);
    memcpy(saved + plans_at, self->plans, plans_size);
    memcpy(saved + policy_at, g_bytes_get_data(policy, NULL), size - policy_at);
    g_autofree char *checksum = dup_checksum(saved, size);
    memcpy(saved, checksum, DIGEST_LENGTH);
    return g_bytes_new_take(saved, size);
}

WlSolution *wl_solution_restore(const WlModel *model, const WlSolveOptions *options, GBytes *saved)
{
    static const WlSolveOptions defaults = {0};
    options = options != NULL ? options : &defaults;
    gsize size = 0, plans_at = DIGEST_LENGTH + sizeof(Header);
    const guint8 *data = saved != NULL ? g_bytes_get_data(saved, &size) : NULL;
    if (size < plans_at)
        return NULL;

    Header header;
    memcpy(&header, data + DIGEST_LENGTH, sizeof header);
    g_autofree char *checksum = dup_checksum(data, size);
    g_autofree char *fingerprint = wl_solution_dup_fingerprint(model, options);
    if (memcmp(data, checksum, DIGEST_LENGTH) != 0 ||
        memcmp(header.fingerprint, fingerprint, DIGEST_LENGTH) != 0)
        return NULL;

    gsize plans_size = model->n_components * sizeof(WlComponentPlan);
    gsize policy_at = plans_at + plans_size;
    if (model->n_components == 0 || !(header.stage > 0) || size < policy_at)
        return NULL;
    g_autoptr(WlGrid) grid =
        wl_grid_new_trimmed(model, header.stage, options->published_probabilities, NULL);
    if (grid == NULL)
        return NULL;

    WlMethod method = header.method == WL_METHOD_BOUNDED ? WL_METHOD_BOUNDED : WL_METHOD_EXACT;
    g_autoptr(WlSolution) self = wl_solution_begin(model, options, method, grid);
    g_autoptr(GBytes) policy = g_bytes_new_from_bytes(saved, policy_at, size - policy_at);
    self->policy = method == WL_METHOD_BOUNDED
                       ? wl_bounded_restore(model, grid, options->published_probabilities, policy)
                       : wl_exact_restore(grid, policy);
    self->cost_per_unit = header.cost_per_unit;
    self->lower_bound = header.lower_bound;
    self->upper_bound = header.upper_bound;
    self->seconds = header.seconds;
    memcpy(self->strategies, header.strategies, sizeof header.strategies);
    self->plans = g_memdup2(data + plans_at, plans_size);
    return self->policy != NULL ? g_steal_pointer(&self) : NULL;
}
