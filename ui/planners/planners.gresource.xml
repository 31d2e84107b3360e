<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/wearline/Wearline/planners">
    <file preprocess="xml-stripblanks">wl-planner-desk.ui</file>
    <file preprocess="xml-stripblanks">wl-planner-origin.ui</file>
    <file preprocess="xml-stripblanks">wl-planner-start.ui</file>
    <file preprocess="xml-stripblanks">wl-planner-view.ui</file>
    <file preprocess="xml-stripblanks">wl-planners-page.ui</file>
    <file preprocess="xml-stripblanks">wl-form-cell.ui</file>
    <file preprocess="xml-stripblanks">wl-form-criteria.ui</file>
    <file preprocess="xml-stripblanks">wl-form-judgement.ui</file>
    <file preprocess="xml-stripblanks">wl-form-table.ui</file>
    <file preprocess="xml-stripblanks">wl-planner-form.ui</file>
  </gresource>
</gresources>
