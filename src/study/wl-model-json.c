#include "study/wl-model-json.h"

#include "fleet/wl-names.h"
#include "stats/wl-life-fit.h"
#include "study/wl-json-writer.h"

#include <glib/gi18n.h>
#include <math.h>

const char *const wl_downtime_keys[] = {
    [WL_DOWNTIME_LONGEST] = "longest",
    [WL_DOWNTIME_SUM] = "sum",
    NULL,
};

const char *const wl_estimator_keys[] = {
    [WL_ESTIMATOR_MLE] = "mle",
    [WL_ESTIMATOR_LEAST_SQUARES] = "least-squares",
    NULL,
};

WlUnit wl_unit_json_read(WlJsonValue value)
{
    const char *keys[WL_N_UNITS + 1] = {NULL};
    for (WlUnit unit = 0; unit < WL_N_UNITS; unit++)
        keys[unit] = wl_unit_get_key(unit);
    return wl_json_read_choice(value, keys);
}

void wl_labels_json_read(WlJsonValue root, WlUnit *unit, char **currency)
{
    const WlJsonValue currency_field = wl_json_get_field(root, "currency");
    *currency =
        wl_json_is_given(currency_field) ? g_strdup(wl_json_read_text(currency_field)) : NULL;
    const WlJsonValue unit_field = wl_json_get_field(root, "unit");
    *unit = wl_json_is_given(unit_field) ? wl_unit_json_read(unit_field) : WL_N_UNITS;
}

void wl_labels_json_write(JsonNode *root, WlUnit unit, const char *currency)
{
    wl_json_set_text(root, "unit", wl_unit_get_key(unit));
    if (currency != NULL)
        wl_json_set_text(root, "currency", currency);
}

WlLife wl_life_json_read(WlJsonValue value)
{
    const char *families[WL_N_FAMILIES + 1] = {NULL};
    for (WlFamily family = 0; family < WL_N_FAMILIES; family++)
        families[family] = wl_family_get_key(family);
    WlLife life = {.family = wl_json_read_choice(wl_json_get_field(value, "family"), families)};

    const guint n_parameters = wl_family_get_n_parameters(life.family);
    const char *fields[WL_MAX_PARAMETERS + 2] = {"family"};
    for (guint i = 0; i < n_parameters; i++)
        fields[i + 1] = wl_family_get_parameter_key(life.family, i);
    wl_json_expect_fields(value, fields);

    for (guint i = 0; i < n_parameters; i++) {
        const char *key = wl_family_get_parameter_key(life.family, i);
        const WlJsonValue parameter = wl_json_get_field(value, key);
        if (g_str_equal(key, "location"))
            life.parameters[i] = wl_json_read_number_or(parameter, WL_JSON_NOT_NEGATIVE, 0);
        else
            life.parameters[i] = wl_json_read_number(
                parameter, g_str_equal(key, "mu") ? WL_JSON_ANY : WL_JSON_POSITIVE);
    }
    return life;
}

/* In a sum, a negative `a` is only an intercept, so long as `b` can outweigh it. */
static bool is_negative_throughout(const WlCurve *curve)
{
    switch (curve->form) {
    case WL_FORM_LINEAR:
    case WL_FORM_HYPERBOLIC:
        return curve->a <= 0 && curve->b <= 0 && curve->a + curve->b < 0;
    case WL_FORM_LOGARITHMIC:
        return curve->a < 0 && curve->b <= 0;
    default:
        return curve->a < 0;
    }
}

WlCurve wl_curve_json_read(WlJsonValue value)
{
    if (value.node == NULL || !JSON_NODE_HOLDS_OBJECT(value.node))
        return wl_curve_constant(wl_json_read_number(value, WL_JSON_NOT_NEGATIVE));

    const char *forms[WL_N_FORMS + 1] = {NULL};
    for (WlForm form = 0; form < WL_N_FORMS; form++)
        forms[form] = wl_form_get_key(form);
    wl_json_expect_fields(value, WL_JSON_FIELDS("form", "a", "b", "from", "to"));
    WlCurve curve = {.form = wl_json_read_choice(wl_json_get_field(value, "form"), forms)};
    const WlJsonValue first = wl_json_get_field(value, "a");
    const WlJsonValue second = wl_json_get_field(value, "b");
    const WlJsonValue last_age = wl_json_get_field(value, "to");
    curve.a = wl_json_read_number(first, WL_JSON_ANY);
    if (curve.form != WL_FORM_CONSTANT)
        curve.b = wl_json_read_number(second, WL_JSON_ANY);
    else if (wl_json_read_number_or(second, WL_JSON_ANY, 0) != 0)
        wl_json_refuse(second, _("A constant does not use this. Remove it, or change the form."));
    curve.from = wl_json_read_number_or(wl_json_get_field(value, "from"), WL_JSON_NOT_NEGATIVE, 0);
    curve.to = wl_json_read_number_or(last_age, WL_JSON_POSITIVE, 0);

    if (curve.to > 0 && curve.to < curve.from)
        wl_json_refuse(last_age, _("This is below “from”. Swap the two."));
    if (is_negative_throughout(&curve))
        wl_json_refuse(first, _("The curve is negative at every age. Check its signs."));
    return curve;
}

static void read_component(WlJsonValue value, WlModel *model)
{
    wl_json_expect_fields(value,
                          WL_JSON_FIELDS("name", "life", "corrective_cost", "preventive_cost",
                                         "hours", "breakdown_cost", "max_age", "current_interval"));
    const WlJsonValue name_field = wl_json_get_field(value, "name");
    g_autofree char *name = g_strstrip(g_strdup(wl_json_read_text(name_field)));
    if (wl_name_equal(name, ""))
        wl_json_refuse(name_field, _("This is blank. Give the component a name."));
    if (wl_model_find(model, name) >= 0)
        wl_json_refuse(name_field, _("“%s” is already a component. Give each its own name."), name);

    WlModelComponent component = {.name = name};
    component.life = wl_life_json_read(wl_json_get_field(value, "life"));
    component.corrective_cost = wl_curve_json_read(wl_json_get_field(value, "corrective_cost"));
    component.preventive_cost = wl_curve_json_read(wl_json_get_field(value, "preventive_cost"));
    /* Hours may be left out only where they cost nothing. */
    const WlJsonValue hours = wl_json_get_field(value, "hours");
    if (hours.node != NULL || model->downtime_cost_per_hour > 0)
        component.hours = wl_curve_json_read(hours);
    component.breakdown_cost =
        wl_json_read_number_or(wl_json_get_field(value, "breakdown_cost"), WL_JSON_NOT_NEGATIVE, 0);
    component.max_age =
        wl_json_read_number_or(wl_json_get_field(value, "max_age"), WL_JSON_POSITIVE, 0);
    component.current_interval = wl_json_read_number_or(
        wl_json_get_field(value, "current_interval"), WL_JSON_NOT_NEGATIVE, 0);
    if (wl_json_reader_finish(value.reader, NULL))
        wl_model_add(model, &component);
}

static WlModel *read_model(WlJsonReader *reader, GError **error)
{
    const WlJsonValue root = wl_json_reader_get_root(reader);
    wl_json_expect_fields(root, WL_JSON_FIELDS("unit", "currency", "stage", "visit_cost",
                                               "downtime_cost_per_hour", "downtime", "components"));
    g_autoptr(WlModel) model = wl_model_new(wl_unit_json_read(wl_json_get_field(root, "unit")));
    const WlJsonValue currency = wl_json_get_field(root, "currency");
    if (wl_json_is_given(currency))
        model->currency = g_strdup(wl_json_read_text(currency));
    model->stage = wl_json_read_number_or(wl_json_get_field(root, "stage"), WL_JSON_POSITIVE, 0);
    model->downtime_cost_per_hour = wl_json_read_number_or(
        wl_json_get_field(root, "downtime_cost_per_hour"), WL_JSON_NOT_NEGATIVE, 0);
    model->visit_cost =
        wl_json_read_number_or(wl_json_get_field(root, "visit_cost"), WL_JSON_NOT_NEGATIVE, 0);
    const WlJsonValue downtime = wl_json_get_field(root, "downtime");
    if (wl_json_is_given(downtime))
        model->downtime = wl_json_read_choice(downtime, wl_downtime_keys);

    const WlJsonValue components = wl_json_get_field(root, "components");
    const guint n_components = wl_json_expect_items(components, 1, WL_MAX_COMPONENTS);
    for (guint i = 0; i < n_components; i++)
        read_component(wl_json_get_item(components, i), model);
    return wl_json_reader_finish(reader, error) ? g_steal_pointer(&model) : NULL;
}

WlModel *wl_model_json_read(const char *path, GError **error)
{
    g_autoptr(WlJsonReader) reader = wl_json_reader_open(path, error);
    return reader != NULL ? read_model(reader, error) : NULL;
}

WlModel *wl_model_json_parse(const char *text, size_t length, GError **error)
{
    g_autoptr(WlJsonReader) reader = wl_json_reader_parse(text, length, error);
    return reader != NULL ? read_model(reader, error) : NULL;
}

static void set_if_positive(JsonNode *object, const char *name, double value)
{
    if (value > 0)
        wl_json_set_number(object, name, value);
}

JsonNode *wl_life_json_write(const WlLife *life)
{
    JsonNode *object = wl_json_new_object();
    wl_json_set_text(object, "family", wl_family_get_key(life->family));
    for (guint i = 0; i < wl_family_get_n_parameters(life->family); i++)
        wl_json_set_number(object, wl_family_get_parameter_key(life->family, i),
                           life->parameters[i]);
    return object;
}

JsonNode *wl_curve_json_write(const WlCurve *curve)
{
    if (curve->form == WL_FORM_CONSTANT)
        return wl_json_new_number(curve->a);
    JsonNode *object = wl_json_new_object();
    wl_json_set_text(object, "form", wl_form_get_key(curve->form));
    wl_json_set_number(object, "a", curve->a);
    wl_json_set_number(object, "b", curve->b);
    set_if_positive(object, "from", curve->from);
    set_if_positive(object, "to", curve->to);
    return object;
}

static JsonNode *write_component(const WlModelComponent *component)
{
    JsonNode *object = wl_json_new_object();
    wl_json_set_text(object, "name", component->name);
    wl_json_set(object, "life", wl_life_json_write(&component->life));
    wl_json_set(object, "corrective_cost", wl_curve_json_write(&component->corrective_cost));
    wl_json_set(object, "preventive_cost", wl_curve_json_write(&component->preventive_cost));
    wl_json_set(object, "hours", wl_curve_json_write(&component->hours));
    wl_json_set_number(object, "breakdown_cost", component->breakdown_cost);
    set_if_positive(object, "max_age", component->max_age);
    set_if_positive(object, "current_interval", component->current_interval);
    return object;
}

JsonNode *wl_model_json_write(const WlModel *model)
{
    JsonNode *root = wl_json_new_object();
    wl_labels_json_write(root, model->unit, model->currency);
    set_if_positive(root, "stage", model->stage);
    wl_json_set_number(root, "downtime_cost_per_hour", model->downtime_cost_per_hour);
    wl_json_set_number(root, "visit_cost", model->visit_cost);
    wl_json_set_text(root, "downtime", wl_downtime_keys[model->downtime]);
    JsonNode *components = wl_json_set(root, "components", wl_json_new_list());
    for (guint i = 0; i < model->n_components; i++)
        wl_json_append(components, write_component(&model->components[i]));
    return root;
}
