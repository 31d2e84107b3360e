<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/wearline/Wearline">
    <file compressed="true">samples/planners/budget.json</file>
    <file compressed="true">samples/planners/calendar.json</file>
    <file compressed="true">samples/planners/interval.json</file>
    <file compressed="true">samples/planners/trips.json</file>
    <file compressed="true">samples/simulated-buses.csv</file>
    <file compressed="true">samples/simulated-trucks.csv</file>
    <file compressed="true">samples/thesis-annex.csv</file>
  </gresource>
  <gresource prefix="/io/github/wearline/Wearline/icons/scalable/apps">
    <file alias="io.github.wearline.Wearline.svg">icons/io.github.wearline.Wearline.svg</file>
  </gresource>
  <gresource prefix="/io/github/wearline/Wearline/icons/scalable/actions">
    <file alias="wl-components-symbolic.svg">icons/wl-components-symbolic.svg</file>
    <file alias="wl-costs-symbolic.svg">icons/wl-costs-symbolic.svg</file>
    <file alias="wl-fleet-symbolic.svg">icons/wl-fleet-symbolic.svg</file>
    <file alias="wl-evidence-symbolic.svg">icons/wl-evidence-symbolic.svg</file>
    <file alias="wl-calendar-symbolic.svg">icons/wl-calendar-symbolic.svg</file>
    <file alias="wl-interval-symbolic.svg">icons/wl-interval-symbolic.svg</file>
    <file alias="wl-planners-symbolic.svg">icons/wl-planners-symbolic.svg</file>
    <file alias="wl-trips-symbolic.svg">icons/wl-trips-symbolic.svg</file>
    <file alias="wl-policy-symbolic.svg">icons/wl-policy-symbolic.svg</file>
    <file alias="wl-records-symbolic.svg">icons/wl-records-symbolic.svg</file>
    <file alias="wl-strategies-symbolic.svg">icons/wl-strategies-symbolic.svg</file>
    <file alias="wl-workshop-symbolic.svg">icons/wl-workshop-symbolic.svg</file>
  </gresource>
</gresources>
