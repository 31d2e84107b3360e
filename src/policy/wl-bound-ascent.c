#include "policy/wl-bound-ascent.h"

#include <math.h>

#define MEMORY 12
#define RUN 20 /* steps over which progress is judged */
#define MOST_CUTS 12

/* A past step, and the fall in the slopes over it. */
typedef struct {
    double *step, *fall;
    double product;
} Lesson;

typedef struct {
    WlBoundAscent *problem;
    double height;
    double *slopes, *scales, *direction, *trial, *trial_slopes;
    Lesson lessons[MEMORY]; /* newest first */
    guint n_lessons, n_measured;
} Climb;

/* Four sums run abreast, in a fixed order. */
static double dot(const double *first, const double *second, gsize size)
{
    double sums[4] = {0};
    gsize i = 0;
    for (; i + 4 <= size; i += 4)
        for (gsize lane = 0; lane < 4; lane++)
            sums[lane] += first[i + lane] * second[i + lane];
    for (; i < size; i++)
        sums[0] += first[i] * second[i];
    return sums[0] + sums[1] + sums[2] + sums[3];
}

static void add_multiple(double *sum, double factor, const double *vector, gsize size)
{
#pragma omp simd
    for (gsize i = 0; i < size; i++)
        sum[i] += factor * vector[i];
}

static bool is_pinned(const Climb *climb, gsize variable)
{
    return climb->problem->point[variable] <= 0 && climb->slopes[variable] <= 0;
}

static void zero_pinned(const Climb *climb, double *vector)
{
    for (gsize i = 0; i < climb->problem->n_limited; i++)
        if (is_pinned(climb, i))
            vector[i] = 0;
}

static void find_direction(Climb *climb)
{
    gsize size = climb->problem->size;
    double *direction = climb->direction, weights[MEMORY], stretch = 1;
    climb->problem->scale(climb->problem, climb->scales);
    zero_pinned(climb, climb->scales);
    memcpy(direction, climb->slopes, size * sizeof *direction);
    zero_pinned(climb, direction);

    guint n_lessons = climb->n_lessons;
    for (guint i = 0; i < n_lessons; i++) {
        const Lesson *lesson = &climb->lessons[i];
        weights[i] = dot(lesson->step, direction, size) / lesson->product;
        add_multiple(direction, -weights[i], lesson->fall, size);
    }
    if (n_lessons > 0) {
        const Lesson *newest = &climb->lessons[0];
        double curvature = 0;
        for (gsize i = 0; i < size; i++)
            curvature += newest->fall[i] * newest->fall[i] * climb->scales[i];
        stretch = curvature > 0 ? newest->product / curvature : 1;
    }
    for (gsize i = 0; i < size; i++)
        direction[i] *= stretch * climb->scales[i];
    for (guint i = n_lessons; i-- > 0;) {
        const Lesson *lesson = &climb->lessons[i];
        double weight = weights[i] - dot(lesson->fall, direction, size) / lesson->product;
        add_multiple(direction, weight, lesson->step, size);
    }
    zero_pinned(climb, direction);
}

static void move_to_trial(Climb *climb, double height)
{
    WlBoundAscent *problem = climb->problem;
    Lesson lesson = climb->lessons[MEMORY - 1];
    for (gsize i = 0; i < problem->size; i++) {
        lesson.step[i] = climb->trial[i] - problem->point[i];
        lesson.fall[i] = climb->slopes[i] - climb->trial_slopes[i];
        problem->point[i] = climb->trial[i];
        climb->slopes[i] = climb->trial_slopes[i];
    }
    climb->height = height;
    lesson.product = dot(lesson.step, lesson.fall, problem->size);
    climb->n_lessons = MIN(climb->n_lessons, MEMORY - 1);
    if (lesson.product > 0) {
        memmove(climb->lessons + 1, climb->lessons, (MEMORY - 1) * sizeof lesson);
        climb->lessons[0] = lesson;
        climb->n_lessons++;
    }
}

/* False if no step along the direction goes up. */
static bool take_step(Climb *climb, const WlProgress *progress)
{
    WlBoundAscent *problem = climb->problem;
    double length = 1, rise = dot(climb->direction, climb->slopes, problem->size);
    for (guint cut = 0; cut < MOST_CUTS && rise > 0 && !wl_progress_is_cancelled(progress); cut++) {
        for (gsize i = 0; i < problem->size; i++)
            climb->trial[i] = problem->point[i] + length * climb->direction[i];
        for (gsize i = 0; i < problem->n_limited; i++)
            climb->trial[i] = fmax(0, climb->trial[i]);
        double height = problem->measure(problem, climb->trial, climb->trial_slopes);
        climb->n_measured++;
        if (height > climb->height) {
            move_to_trial(climb, height);
            return true;
        }
        /* The top of the parabola through what is known. */
        length *= fmax(0.1, 0.5 * length * rise / (length * rise + climb->height - height));
    }
    return false;
}

guint wl_bound_ascent_run(WlBoundAscent *self, guint budget, double worthwhile,
                          const WlProgress *progress)
{
    gsize size = self->size;
    g_autofree double *room = g_new0(double, (5 + 2 * MEMORY) * size);
    Climb climb = {.problem = self,
                   .slopes = room,
                   .scales = room + size,
                   .direction = room + 2 * size,
                   .trial = room + 3 * size,
                   .trial_slopes = room + 4 * size,
                   .n_measured = 1};
    for (gsize i = 0; i < MEMORY; i++)
        climb.lessons[i] = (Lesson){room + (5 + 2 * i) * size, room + (6 + 2 * i) * size, 0};

    double earlier = climb.height = self->measure(self, self->point, climb.slopes);
    for (guint step = 1; climb.n_measured < budget; step++) {
        find_direction(&climb);
        if (!take_step(&climb, progress)) {
            if (climb.n_lessons == 0)
                break;
            climb.n_lessons = 0;
        }
        if (step % RUN == 0) {
            if (climb.height - earlier < RUN * worthwhile)
                break;
            earlier = climb.height;
        }
    }
    return climb.n_measured;
}
