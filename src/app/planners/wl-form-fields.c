#include "app/planners/wl-form-field.h"
#include "app/planners/wl-form-life.h"
#include "app/planners/wl-json-path.h"
#include "fleet/wl-names.h"

#include <glib/gi18n.h>
#include <math.h>

#define AGE_ABOVE_ZERO .range = WL_JSON_POSITIVE, .measure = WL_IN_AGE
#define AGE .range = WL_JSON_NOT_NEGATIVE, .measure = WL_IN_AGE
#define MONEY .range = WL_JSON_NOT_NEGATIVE, .measure = WL_IN_MONEY
#define HOURS .range = WL_JSON_NOT_NEGATIVE, .measure = WL_IN_HOURS
#define PLAIN .range = WL_JSON_NOT_NEGATIVE

/* clang-format off */
#define NAME {WL_EDIT_NAME, "name", N_("Name")}
#define LIFE {WL_EDIT_LIFE, "life", N_("Life"), .fields = wl_form_life_fields}
#define UNITS \
    {WL_EDIT_HEADING, .label = N_("Units"), \
     N_("These label the figures. Changing them converts nothing.")}, \
    {WL_EDIT_CHOICE, "unit", N_("Unit of age"), N_("For ages, lives and periods of use."), "", \
     .choices = units}, \
    {WL_EDIT_TEXT, "currency", N_("Currency"), N_("A code or a symbol, such as EUR or $."), \
     N_("None")}
/* clang-format on */

static const WlFormChoice units[] = {
    {NULL, N_("Not stated")}, {"km", N_("Kilometres")}, {"mi", N_("Miles")},
    {"h", N_("Hours")},       {"d", N_("Days")},        {0},
};

/* Trips */

static const WlFormChoice objectives[] = {
    {"cost", N_("Least cost")},
    {"time", N_("Least maintenance time")},
    {"reliability", N_("Greatest reliability")},
    {0},
};

static const WlFormField trip_action[] = {
    NAME,
    {WL_EDIT_PERCENT, "age_factor", N_("Age kept"),
     N_("The share of its age that the component keeps.")},
    {WL_EDIT_NUMBER, "cost", N_("Cost"), MONEY},
    {WL_EDIT_NUMBER, "duration", N_("Time taken"), HOURS},
    {0},
};

static const WlFormField trip_component[] = {
    {WL_EDIT_NAME, "name", N_("Name"), .unique_throughout = true},
    {WL_EDIT_NUMBER, "age", N_("Age now"), N_("Its use since new, before the first trip."),
     N_("New"), AGE},
    {WL_EDIT_NUMBER, "repair_cost", N_("Repair cost"),
     N_("For one failure on a trip. The repair makes it no younger."), MONEY},
    LIFE,
    {WL_EDIT_TABLE, "actions", N_("Actions"),
     /* xgettext:no-c-format */
     N_("What can be done to it in a stop. An age kept of 0% makes it as good as new, and 60% "
        "takes two fifths off its age."),
     .fields = trip_action, .row = N_("Action"), .add = N_("Add Action")},
    {0},
};

static const WlFormField trip_subsystem[] = {
    NAME,
    {WL_EDIT_TABLE, "components", N_("Components"),
     N_("They back each other up: the subsystem works so long as one of them does."),
     .fields = trip_component, .row = N_("Component"), .add = N_("Add Component")},
    {0},
};

static const WlFormField trip[] = {
    {WL_EDIT_NUMBER, "length", N_("Length"), AGE_ABOVE_ZERO},
    {WL_EDIT_PERCENT, "min_reliability", N_("Minimum reliability"), .blank = N_("No minimum")},
    {WL_EDIT_NUMBER, "break_after", N_("Stop afterwards"), .blank = N_("No limit"), HOURS},
    {0},
};

static const WlFormField trips[] = {
    {WL_EDIT_HEADING, .label = N_("Aim and Limits")},
    {WL_EDIT_KEPT, "evaluate", N_("A plan to score"),
     N_("The file holds a plan, which is scored as it is. Remove it to look for the best one.")},
    {WL_EDIT_CHOICE, "objective", N_("Aim"), N_("What makes one plan better than another."),
     .choices = objectives},
    {WL_EDIT_NUMBER, "failure_penalty", N_("Cost of a failed trip"),
     N_("What is lost when the vehicle breaks down, on top of the repairs."), MONEY},
    {WL_EDIT_NUMBER, "budget", N_("Total budget"), N_("The most that the whole plan may cost."),
     N_("No limit"), MONEY},
    {WL_EDIT_NUMBER, "budget_per_break", N_("Budget for each stop"),
     N_("What is not spent carries over to later stops."), N_("No limit"), MONEY},
    {WL_EDIT_TABLE, "subsystems", N_("Subsystems"),
     N_("The vehicle needs every one of them to finish a trip. Open one for its components."),
     .fields = trip_subsystem, .row = N_("Subsystem"), .add = N_("Add Subsystem")},
    {WL_EDIT_TABLE, "trips", N_("Trips"),
     N_("In order. Reliability is the chance of finishing the trip without a breakdown, and the "
        "stop is the time that there is for work before the next."),
     .fields = trip, .row = N_("Trip"), .add = N_("Add Trip")},
    UNITS,
    {0},
};

/* Calendar */

/* The reader's sum, of as much as has been filled in. */
static double derive_improvement(JsonNode *problem, JsonNode *action)
{
    const guint n_activities = wl_json_path_get_length(action, "activities");
    double downtime = 0, gained = 0;

    for (guint s = 0; n_activities > 0 && s < wl_json_path_get_length(problem, "subsystems"); s++) {
        JsonNode *subsystem = wl_json_path_get_item(problem, "subsystems", s);
        const char *name = wl_json_path_get_text(subsystem, "name") ?: "";
        const double own = fmax(0, wl_json_path_get_number(subsystem, "downtime"));

        downtime += own;
        for (guint a = 0; a < n_activities; a++) {
            JsonNode *activity = wl_json_path_get_item(action, "activities", a);

            if (wl_name_equal(wl_json_path_get_text(activity, "subsystem") ?: "", name))
                gained += own * fmax(0, wl_json_path_get_number(activity, "gain"));
        }
    }
    return n_activities == 0 ? NAN : downtime > 0 ? gained / downtime : 0;
}

static const WlFormField activity[] = {
    {WL_EDIT_TEXT, "name", N_("Name")},
    {WL_EDIT_REFERENCE, "subsystem", N_("Subsystem"), .target = "subsystems", .any_case = true},
    {WL_EDIT_PERCENT, "gain", N_("Gain"),
     .remedy = N_("The gains on one subsystem add up to more than 100%. Lower them.")},
    {0},
};

static const WlFormField calendar_action[] = {
    NAME,
    {WL_EDIT_NUMBER, "cost", N_("Cost"), N_("For doing it once."), MONEY},
    {WL_EDIT_PERCENT, "improvement", N_("Improvement"),
     N_("The share of its age that the machine loses. Type it, or list the activities."),
     .derive = derive_improvement},
    {WL_EDIT_TABLE, "activities", N_("Activities"),
     N_("Optional: the jobs that make up this action. A gain is the share of its subsystem’s wear "
        "that the job undoes. Weighed by downtime, they give the improvement, in place of a typed "
        "one. The subsystems are listed one step back."),
     "", .fields = activity, .row = N_("Activity"), .add = N_("Add Activity"),
     .replaces = "improvement"},
    {0},
};

static const WlFormField calendar_subsystem[] = {
    NAME,
    {WL_EDIT_NUMBER, "downtime", N_("Downtime caused"), PLAIN},
    {0},
};

static const WlFormField calendar[] = {
    {WL_EDIT_HEADING, .label = N_("The Machine")},
    {WL_EDIT_NUMBER, "period", N_("Use in each period"),
     N_("How much it ages in a week, or in whatever period you plan by."), AGE_ABOVE_ZERO},
    {WL_EDIT_COUNT, "periods", N_("Periods to plan"), N_("How far ahead the calendar goes.")},
    {WL_EDIT_NUMBER, "failure_cost", N_("Cost of a failure"),
     N_("The repair and the work that is lost."), MONEY},
    {WL_EDIT_NUMBER, "age", N_("Age now"), N_("Its use since it was new, or as good as new."),
     N_("New"), AGE},
    {WL_EDIT_PERCENT, "min_reliability", N_("Minimum reliability"),
     N_("Limits its age to what this share of new machines reach without failing."),
     N_("No minimum")},
    LIFE,
    {WL_EDIT_TABLE, "actions", N_("Actions"),
     /* xgettext:no-c-format */
     N_("What can be done at the end of a period. An improvement of 100% makes the machine as "
        "good as new. If you do not know it, list the action’s activities instead."),
     .fields = calendar_action, .row = N_("Action"), .add = N_("Add Action")},
    {WL_EDIT_TABLE, "subsystems", N_("Subsystems"),
     N_("Only for working out an improvement from activities. The more downtime a subsystem has "
        "caused, in hours or any one unit, the more the work on it counts."),
     "", .fields = calendar_subsystem, .row = N_("Subsystem"), .add = N_("Add Subsystem")},
    UNITS,
    {0},
};

/* Interval */

static const WlFormChoice weightings[] = {
    {"ahp", N_("Answers alone (AHP)")},
    {"anp", N_("With influences (ANP)")},
    {0},
};

static const WlFormChoice scalings[] = {
    {"range", N_("Worst to best")},
    {"share", N_("Share of the total")},
    {0},
};

static const WlFormField interval_length[] = {
    {WL_EDIT_NUMBER, "", N_("Interval"), AGE_ABOVE_ZERO},
    {0},
};

static const WlFormField crew_choice[] = {
    NAME,
    {WL_EDIT_NUMBER, "cost_factor", N_("Cost factor"), PLAIN, .initial = 1},
    {WL_EDIT_NUMBER, "time_factor", N_("Time factor"), PLAIN, .initial = 1},
    {0},
};

static const WlFormField crew_option[] = {
    NAME,
    {WL_EDIT_TABLE, "choices", N_("Choices"),
     N_("One of them is picked. Its factors multiply a service’s cost and time: 1 changes "
        "nothing, 1.2 is a fifth more, and 0.8 a fifth less."),
     .fields = crew_choice, .row = N_("Choice"), .add = N_("Add Choice")},
    {0},
};

static const WlFormField criteria[] = {
    {WL_EDIT_KEPT, "order", N_("Questions"),
     .remedy = N_("Choose an answer to each of the three.")},
    {WL_EDIT_KEPT, "pairwise", N_("Questions"),
     .remedy = N_("Choose an answer to each of the three.")},
    {WL_EDIT_KEPT, "influence", N_("Influences")},
    {0},
};

static const WlFormField interval[] = {
    {WL_EDIT_CRITERIA, "criteria", N_("What Matters Most"),
     N_("Availability is the share of time in service. Reliability is the chance of reaching the "
        "next service without a failure."),
     .fields = criteria, .remedy = N_("Answer the three questions.")},
    {WL_EDIT_HEADING, .label = N_("Scoring")},
    {WL_EDIT_CHOICE, "weights", N_("Weights"), N_("Whether the influences above are used."), "",
     .choices = weightings},
    {WL_EDIT_CHOICE, "scaling", N_("Scores"),
     N_("Scoring from worst to best gives your weights the most say."), "", .choices = scalings},
    {WL_EDIT_PERCENT, "min_reliability", N_("Minimum reliability"),
     N_("Intervals that fall below it are ruled out."), N_("No minimum")},
    {WL_EDIT_HEADING, .label = N_("Costs and Times")},
    {WL_EDIT_NUMBER, "preventive_cost", N_("Cost of a service"),
     N_("For one planned job, before the crew’s factors."), MONEY},
    {WL_EDIT_NUMBER, "corrective_cost", N_("Cost of a repair"), N_("For mending one failure."),
     MONEY},
    {WL_EDIT_NUMBER, "incident_cost", N_("Other costs of a failure"),
     N_("Towing, damage and lost work."), MONEY},
    {WL_EDIT_NUMBER, "repair_hours", N_("Time out of service"),
     N_("For one job, before the crew’s factors."), HOURS},
    {WL_EDIT_NUMBER, "horizon", N_("Use to plan for"), N_("Costs are added up over this much use."),
     AGE_ABOVE_ZERO},
    {WL_EDIT_NUMBER, "use_per_day", N_("Use in a day"),
     N_("Needed where ages are distances, to weigh them against the hours lost."), N_("All day"),
     AGE_ABOVE_ZERO},
    LIFE,
    {WL_EDIT_TABLE, "intervals", N_("Intervals"), N_("The gaps between services to compare."),
     .fields = interval_length, .row = N_("Interval"), .add = N_("Add Interval")},
    {WL_EDIT_TABLE, "options", N_("Crew Options"),
     N_("What else there is to decide, such as the number of mechanics. Open one for its choices."),
     .fields = crew_option, .row = N_("Option"), .add = N_("Add Option")},
    UNITS,
    {0},
};

/* Budget */

static const WlFormField care_level[] = {
    NAME,
    {WL_EDIT_NUMBER, "ageing_factor", N_("Ageing factor"), PLAIN, .initial = 1},
    {WL_EDIT_NUMBER, "cost", N_("Cost for a vehicle"), MONEY},
    {0},
};

static const WlFormField vehicle_class[] = {
    NAME,
    LIFE,
    {0},
};

static const WlFormField vehicle[] = {
    NAME,
    {WL_EDIT_REFERENCE, "class", N_("Class"), .target = "classes"},
    {WL_EDIT_NUMBER, "age", N_("Age now"), AGE},
    {WL_EDIT_NUMBER, "failure_cost", N_("Cost of a failure"), MONEY},
    {0},
};

static const WlFormField budget[] = {
    {WL_EDIT_HEADING, .label = N_("Money and Time")},
    {WL_EDIT_NUMBER, "budget", N_("Budget"),
     N_("The most to spend on care. Leave it blank to see what each sum would buy."), N_("Not set"),
     MONEY},
    {WL_EDIT_NUMBER, "horizon", N_("Use to plan for"),
     N_("How much use each vehicle gets while this budget lasts."), AGE_ABOVE_ZERO},
    {WL_EDIT_TABLE, "plans", N_("Levels of Care"),
     N_("Each vehicle gets one. With an ageing factor of 1 it ages as it is used, and with 2 "
        "twice as fast."),
     .fields = care_level, .row = N_("Level"), .add = N_("Add Level")},
    {WL_EDIT_TABLE, "classes", N_("Classes"), N_("Kinds of vehicle that last about as long."),
     .fields = vehicle_class, .row = N_("Class"), .add = N_("Add Class")},
    {WL_EDIT_TABLE, "vehicles", N_("Vehicles"),
     N_("The older a vehicle and the dearer its failure, the more its care can save."),
     .fields = vehicle, .row = N_("Vehicle"), .add = N_("Add Vehicle")},
    UNITS,
    {0},
};

const WlFormField *wl_form_fields_get(const char *planner_key)
{
    static const struct {
        const char *key;
        const WlFormField *fields;
    } planners[] = {
        {"trips", trips}, {"calendar", calendar}, {"interval", interval}, {"budget", budget}};

    for (guint i = 0; i < G_N_ELEMENTS(planners); i++)
        if (g_str_equal(planners[i].key, planner_key))
            return planners[i].fields;
    g_assert_not_reached();
}
