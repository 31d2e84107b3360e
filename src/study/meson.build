core_sources += files('wl-calendar-json.c', 'wl-calendar-project.c')
core_sources += files('wl-budget-fleet.c', 'wl-budget-project.c')
core_sources += files(
  'wl-breakdown.c',
  'wl-caveats.c',
  'wl-component-study.c',
  'wl-due-selection.c',
  'wl-fleet-figures.c',
  'wl-recall.c',
  'wl-remembered.c',
  'wl-result.c',
  'wl-settings-unit.c',
  'wl-settings.c',
  'wl-sorting-store.c',
  'wl-source.c',
  'wl-study.c',
  'wl-terms.c',
  'wl-trips-answer.c',
  'wl-trips-json.c',
  'wl-trips-project.c',
  'wl-trips-words.c',
  'wl-visit.c',
  'wl-words-advice.c',
  'wl-words-component.c',
  'wl-words-decision.c',
  'wl-words-rule.c',
)
core_sources += files(
  'wl-json-name.c',
  'wl-json-reader.c',
  'wl-json-syntax.c',
  'wl-json-writer.c',
  'wl-model-json.c',
  'wl-settings-store.c',
)
core_sources += files('wl-confidence-caveats.c', 'wl-confidence.c', 'wl-resampling.c')
core_sources += files('wl-policy-table.c')
core_sources += files('wl-prediction.c', 'wl-sensitivity.c')
core_sources += files(
  'wl-forecast-group.c',
  'wl-forecast-trip.c',
  'wl-forecast-words.c',
  'wl-forecast.c',
)
core_sources += files(
  'wl-due-visit.c',
  'wl-due-words.c',
  'wl-due.c',
  'wl-fleet-policies.c',
  'wl-fleet-state.c',
)
core_sources += files(
  'wl-interval-json.c',
  'wl-interval-project.c',
  'wl-interval-study.c',
  'wl-interval-words.c',
)
core_sources += files('wl-planner-inputs.c')
