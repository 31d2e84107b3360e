#include "study/wl-calendar-json.h"

#include "study/wl-json-name.h"
#include "study/wl-model-json.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_SUBSYSTEMS 200
#define MOST_ACTIVITIES 2000
/* Keeps every sum and product of the inputs finite. */
#define LARGEST 1e15
/* Past this, adding a period to an age loses too many digits. */
#define MOST_PERIODS_OF_AGE 1e6

typedef struct {
    guint count;
    const char *names[MOST_SUBSYSTEMS];
    double downtimes[MOST_SUBSYSTEMS];
    double downtime;
} Subsystems;

static double read_amount(WlJsonValue object, const char *field, WlJsonRange range)
{
    const WlJsonValue value = wl_json_get_field(object, field);
    const double amount = wl_json_read_number(value, range);
    if (amount > LARGEST)
        wl_json_refuse(value, _("This is too large. Use a larger unit, to keep it under 10^15."));
    return amount;
}

/* `count` where it is absent. */
static guint find_name(const char *const *names, guint count, const char *name)
{
    guint index = 0;
    while (index < count && !wl_name_equal(names[index], name))
        index++;
    return index;
}

static guint count_optional_items(WlJsonValue list, guint most)
{
    return wl_json_is_given(list) ? wl_json_expect_items(list, 0, most) : 0;
}

static void read_subsystems(WlJsonValue list, Subsystems *subsystems)
{
    subsystems->count = count_optional_items(list, MOST_SUBSYSTEMS);
    for (guint index = 0; index < subsystems->count; index++) {
        const WlJsonValue item = wl_json_get_item(list, index);
        wl_json_expect_fields(item, WL_JSON_FIELDS("name", "downtime"));
        subsystems->names[index] = wl_json_read_name(item, subsystems->names, index);
        subsystems->downtimes[index] = read_amount(item, "downtime", WL_JSON_NOT_NEGATIVE);
        subsystems->downtime += subsystems->downtimes[index];
    }
}

/* Returns the improvement that the activities add up to. */
static double read_activities(WlJsonValue list, guint count, const Subsystems *subsystems,
                              guint action, GArray *activities)
{
    double gains[MOST_SUBSYSTEMS] = {0};
    double improvement = 0;
    for (guint index = 0; index < count; index++) {
        const WlJsonValue item = wl_json_get_item(list, index);
        wl_json_expect_fields(item, WL_JSON_FIELDS("name", "subsystem", "gain"));
        const char *name = wl_json_read_name(item, NULL, 0);
        const WlJsonValue where = wl_json_get_field(item, "subsystem");
        const char *wanted = wl_json_read_text(where);
        const guint found = find_name(subsystems->names, subsystems->count, wanted);
        if (found == subsystems->count) {
            wl_json_refuse(where, _("There is no subsystem “%s”. Add it to the subsystems."),
                           wanted);
            return 0;
        }
        if (subsystems->downtime == 0) {
            wl_json_refuse(where, _("No subsystem has any downtime, so their shares are unknown. "
                                    "Enter the downtime that each has caused."));
            return 0;
        }
        const WlJsonValue gain_value = wl_json_get_field(item, "gain");
        const double gain = wl_json_read_number(gain_value, WL_JSON_FRACTION);
        gains[found] += gain;
        if (gains[found] > 1 + WL_CALENDAR_TOLERANCE)
            wl_json_refuse(gain_value,
                           _("This action’s gains on “%s” add up to more than 1, which would make "
                             "it better than new. Lower them."),
                           wanted);
        const WlCalendarActivity activity = {
            action, g_strdup(name), g_strdup(subsystems->names[found]),
            subsystems->downtimes[found] / subsystems->downtime, gain};
        g_array_append_val(activities, activity);
        improvement += activity.share * gain;
    }
    return fmin(improvement, 1);
}

static void read_action(WlJsonValue item, guint index, const Subsystems *subsystems,
                        WlCalendarInput *input)
{
    wl_json_expect_fields(item, WL_JSON_FIELDS("name", "improvement", "activities", "cost"));
    input->action_names[index] =
        g_strdup(wl_json_read_name(item, (const char *const *)input->action_names, index));
    const WlJsonValue improvement = wl_json_get_field(item, "improvement");
    const WlJsonValue activities = wl_json_get_field(item, "activities");
    const guint n_activities = count_optional_items(activities, MOST_ACTIVITIES);
    if (n_activities > 0 && wl_json_is_given(improvement))
        wl_json_refuse(improvement, _("Give either an improvement or the activities from which it "
                                      "is worked out, not both."));

    WlCalendarAction *action = &input->problem.actions[index];
    action->improvement = n_activities > 0 ? read_activities(activities, n_activities, subsystems,
                                                             index, input->activities)
                                           : wl_json_read_number(improvement, WL_JSON_FRACTION);
    action->cost = read_amount(item, "cost", WL_JSON_NOT_NEGATIVE);
}

static void read_machine(WlJsonValue root, WlCalendarProblem *problem)
{
    problem->life = wl_life_json_read(wl_json_get_field(root, "life"));
    problem->period = read_amount(root, "period", WL_JSON_POSITIVE);
    if (problem->period < 1 / LARGEST)
        wl_json_refuse(wl_json_get_field(root, "period"),
                       _("This is too small. Use a smaller unit."));
    problem->n_periods = (guint)wl_json_read_integer(wl_json_get_field(root, "periods"), 1,
                                                     WL_CALENDAR_MOST_PERIODS);
    problem->failure_cost = read_amount(root, "failure_cost", WL_JSON_NOT_NEGATIVE);
    problem->min_reliability =
        wl_json_read_number_or(wl_json_get_field(root, "min_reliability"), WL_JSON_FRACTION, 0);
    const WlJsonValue age = wl_json_get_field(root, "age");
    problem->age = wl_json_read_number_or(age, WL_JSON_NOT_NEGATIVE, 0);
    if (problem->age > MOST_PERIODS_OF_AGE * problem->period)
        wl_json_refuse(age, _("This is over a million periods. Check that the age and the period "
                              "are in the same unit."));
}

static void clear_activity(gpointer data)
{
    WlCalendarActivity *activity = data;
    g_free(activity->name);
    g_free(activity->subsystem);
}

WlCalendarInput *wl_calendar_json_read(WlJsonReader *reader, GError **error)
{
    const WlJsonValue root = wl_json_reader_get_root(reader);
    wl_json_expect_fields(root, WL_JSON_FIELDS("life", "period", "periods", "failure_cost",
                                               "actions", "min_reliability", "age", "subsystems",
                                               "currency", "unit"));
    g_autoptr(WlCalendarInput) input = g_new0(WlCalendarInput, 1);
    input->activities = g_array_new(FALSE, FALSE, sizeof(WlCalendarActivity));
    g_array_set_clear_func(input->activities, clear_activity);
    read_machine(root, &input->problem);

    Subsystems subsystems = {0};
    read_subsystems(wl_json_get_field(root, "subsystems"), &subsystems);
    const WlJsonValue actions = wl_json_get_field(root, "actions");
    input->problem.n_actions = wl_json_expect_items(actions, 0, WL_CALENDAR_MOST_ACTIONS);
    for (guint index = 0; index < input->problem.n_actions; index++)
        read_action(wl_json_get_item(actions, index), index, &subsystems, input);

    wl_labels_json_read(root, &input->unit, &input->currency);
    return wl_json_reader_finish(reader, error) ? g_steal_pointer(&input) : NULL;
}

void wl_calendar_input_free(WlCalendarInput *self)
{
    if (!self)
        return;
    for (guint action = 0; action < self->problem.n_actions; action++)
        g_free(self->action_names[action]);
    g_array_unref(self->activities);
    g_free(self->currency);
    g_free(self);
}
